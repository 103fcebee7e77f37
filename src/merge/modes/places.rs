//! Chooses between the tree merge and the line merge for each place.
//!
//! Trees settle most of what lines cannot, but where they fail, their conflict may be a whole
//! statement of which git would have merged all or most. Such a conflict is merged by lines.

use foldhash::{HashMap, HashSet};

use crate::document::outcome::ConflictKind;
use crate::document::{LineClash, Page, Piece};
use crate::text::diff::DiffAlgorithm;
use crate::text::line_merge::{Alignment, Change, Stretch};
use crate::text::sides::{Side, Sides};
use crate::text::words::{sifted, words};
use crate::text::{hash, lines, mix};
use crate::tree::inputs::Inputs;

/// The page with each conflict as small as lines make it, as far as either choice still parses.
pub fn narrow_by_lines(inputs: &Inputs<'_>, page: Page, algorithm: DiffAlgorithm) -> Page {
    // Each try parses the file twice.
    const MOST_TRIES: usize = 4;
    let git = inputs.alignment;
    let regions = git.regions.iter().filter(|region| region.change == Change::Both && !page.clashes.is_empty());
    let contested: HashSet<&[u8]> =
        regions.flat_map(|it| Side::ALL.map(|side| git.slices(it)[side])).flat_map(telling).collect();
    let mut owners: HashMap<&[u8], usize> = HashMap::default();
    page.clashes
        .iter()
        .flat_map(|clash| unshared(clash.texts.bytes()))
        .for_each(|line| *owners.entry(line).or_default() += 1);

    let narrowed = |clash: &LineClash| {
        // Code that moved is in two conflicts, and settling one would double or lose it.
        unshared(clash.texts.bytes()).iter().all(|line| owners[line] == 1).then_some(())?;
        let alignment = Alignment::of_lines(clash.texts.bytes(), algorithm);
        let mut changed = alignment.regions.iter().flat_map(|it| Side::ALL.map(|side| alignment.slices(it)[side]));
        let is_gain = match alignment.has_conflicts() {
            true => alignment.regions.iter().any(|region| matches!(region.change, Change::One(_))),
            false => {
                Side::BRANCHES.iter().all(|&side| clash.texts[side] != clash.texts.base)
                    && !changed.any(|text| telling(text).any(|line| contested.contains(line)))
            }
        };
        let piece = |stretch: Stretch<'_>| match stretch {
            Stretch::Settled(text) => Piece::Settled(text.to_vec()),
            Stretch::Contested(texts) => Piece::Open(texts.map(<[u8]>::to_vec)),
        };
        is_gain.then(|| alignment.stretches().into_iter().map(piece).collect::<Vec<_>>())
    };
    let mut candidates: Vec<usize> =
        (0..page.clashes.len()).filter(|&at| narrowed(&page.clashes[at]).is_some()).collect();
    let with = |chosen: &[usize]| {
        let mut index = 0;
        let page = page.clone().rewritten(|clash| {
            index += 1;
            let pieces = chosen.binary_search(&(index - 1)).ok().and_then(|_| narrowed(clash));
            pieces.unwrap_or_else(|| vec![Piece::Open(clash.texts.clone())])
        });
        Side::BRANCHES.iter().all(|&side| inputs.parses_as_well(side, &page.choose(side))).then_some(page)
    };
    if candidates.is_empty() {
        return page;
    }
    if let Some(narrowed) = with(&candidates) {
        return narrowed;
    }
    let size = |at: &usize| page.clashes[*at].texts.iter().map(Vec::len).sum::<usize>();
    candidates.sort_by_key(|at| std::cmp::Reverse(size(at)));
    let (mut chosen, mut best) = (Vec::new(), None);
    for &next in candidates.iter().take(if candidates.len() > 1 { MOST_TRIES } else { 0 }) {
        let mut more = [&chosen[..], &[next]].concat();
        more.sort_unstable();
        if let Some(narrowed) = with(&more) {
            (chosen, best) = (more, Some(narrowed));
        }
    }
    best.unwrap_or(page)
}

/// Whether each of git's conflicts has a line that is in conflict on the page too.
pub fn solves_nothing(git: &Alignment<'_>, page: &Page) -> bool {
    let open: HashSet<&[u8]> = page.clashes.iter().flat_map(|clash| unshared(clash.texts.bytes())).collect();
    git.stretches().into_iter().all(|stretch| match stretch {
        Stretch::Settled(_) => true,
        Stretch::Contested(texts) => unshared(texts).iter().any(|line| open.contains(line)),
    })
}

/// Whether the page disputes two additions of which git disputes no line.
pub fn sees_more(git: &Alignment<'_>, page: &Page) -> bool {
    let stretches = git.stretches().into_iter();
    let contested = stretches.filter_map(|it| if let Stretch::Contested(texts) = it { Some(texts) } else { None });
    let open: HashSet<&[u8]> = contested.flat_map(unshared).collect();
    let mut twice = page.clashes.iter().filter(|clash| clash.cause.kind == ConflictKind::AddAdd);
    twice.any(|clash| !unshared(clash.texts.bytes()).iter().any(|line| open.contains(line)))
}

/// Whether some word that a side brought into the file is nowhere on the page.
pub fn loses_words(inputs: &Inputs<'_>, page: &Page, dropped: &[&[u8]]) -> bool {
    let git = inputs.alignment;
    let changed = |side: Side| git.regions.iter().flat_map(move |region| words(git.slices(region)[side]));
    let mut wanted: HashSet<&[u8]> = Side::BRANCHES.into_iter().flat_map(changed).collect();
    let rights = page.clashes.iter().map(|clash| &clash.texts.right[..]);
    for word in changed(Side::Base).chain(rights.chain(dropped.iter().copied()).flat_map(words)) {
        wanted.remove(word);
    }
    for text in [&page.text[..], inputs.texts.base] {
        for word in sifted(text, &wanted) {
            if wanted.is_empty() {
                return false;
            }
            wanted.remove(word);
        }
    }
    !wanted.is_empty()
}

/// Whether some line that each side has once is on the page twice, whichever side is chosen in its conflicts. Without a
/// base, nothing shows that a member was renamed or moved, and its two versions would both be kept.
pub fn doubles_shared_line(inputs: &Inputs<'_>, page: &Page) -> bool {
    let counts = |text: &[u8]| {
        let mut counts: HashMap<u64, usize> = HashMap::default();
        for line in lines(text).filter(|line| words(line).nth(1).is_some()) {
            *counts.entry(words(line).map(hash).fold(0, mix)).or_default() += 1;
        }
        counts
    };
    let [left, right] = Side::BRANCHES.map(|side| counts(inputs.texts[side]));
    let [ours, theirs] = Side::BRANCHES.map(|side| counts(&page.choose(side)));
    let is_doubled = |line: &u64| [&ours, &theirs].iter().all(|chosen| chosen.get(line) > Some(&1));
    left.iter().any(|(line, &count)| count == 1 && right.get(line) == Some(&1) && is_doubled(line))
}

/// The lines that have a word, without their indentation.
fn telling(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    lines(text).map(<[u8]>::trim_ascii).filter(|line| words(line).next().is_some())
}

/// The lines of a conflict that one side has and the other has not.
fn unshared(texts: Sides<&[u8]>) -> Vec<&[u8]> {
    let Sides { left, right, .. } = texts.map(|text| telling(text).collect::<HashSet<_>>());
    left.symmetric_difference(&right).copied().filter(|line| words(line).nth(1).is_some()).collect()
}
