//! Chooses between the tree merge and the line merge for each place.
//!
//! Trees settle most of what lines cannot, but where they fail, their conflict may be a whole
//! statement of which git would have merged all or most. Such a conflict is merged by lines.

use foldhash::{HashMap, HashSet};

use crate::document::outcome::ConflictKind;
use crate::document::{ConflictBlock, Document};
use crate::text::diff::DiffAlgorithm;
use crate::text::line_merge::{Alignment, Change, Stretch};
use crate::text::sides::{Side, Sides};
use crate::text::words::{sifted, words};
use crate::text::{hash, lines, mix};
use crate::tree::inputs::Inputs;

/// The document with each conflict as small as lines make it, as far as either choice still parses.
pub fn narrow_by_lines(inputs: &Inputs<'_>, document: Document, algorithm: DiffAlgorithm) -> Document {
    // Each try parses the file twice.
    const MOST_TRIES: usize = 4;
    let git = inputs.alignment;
    let regions = git.regions.iter().filter(|region| region.change == Change::Both && !document.conflicts.is_empty());
    let contested: HashSet<&[u8]> =
        regions.flat_map(|it| Side::ALL.map(|side| git.slices(it)[side])).flat_map(lines_with_words).collect();
    let mut owners: HashMap<&[u8], usize> = HashMap::default();
    document
        .conflicts
        .iter()
        .flat_map(|conflict| unshared(conflict.texts.bytes()))
        .for_each(|line| *owners.entry(line).or_default() += 1);

    let gains = |conflict: &ConflictBlock| {
        // Code that moved is in two conflicts, and settling one would double or lose it.
        unshared(conflict.texts.bytes()).iter().all(|line| owners[line] == 1).then_some(())?;
        let alignment = Alignment::of_lines(conflict.texts.bytes(), algorithm);
        let mut changed = alignment.regions.iter().flat_map(|it| Side::ALL.map(|side| alignment.slices(it)[side]));
        let is_gain = match alignment.has_conflicts() {
            true => alignment.regions.iter().any(|region| matches!(region.change, Change::One(_))),
            false => {
                Side::BRANCHES.iter().all(|&side| conflict.texts[side] != conflict.texts.base)
                    && !changed.any(|text| lines_with_words(text).any(|line| contested.contains(line)))
            }
        };
        Some(is_gain)
    };
    let mut candidates: Vec<usize> =
        (0..document.conflicts.len()).filter(|&at| gains(&document.conflicts[at]) == Some(true)).collect();
    let with = |chosen: &[usize]| {
        let document = document.rewritten(&document.conflicts, |index, conflict, new| {
            if chosen.binary_search(&index).is_err() {
                return new.push_again(conflict);
            }
            for stretch in Alignment::of_lines(conflict.texts.bytes(), algorithm).stretches() {
                match stretch {
                    Stretch::Settled(text) => new.push(text),
                    Stretch::Contested(texts) => _ = new.push_conflict(texts, conflict.cause.clone()),
                }
            }
        });
        Side::BRANCHES.iter().all(|&side| inputs.parses_as_well(side, &document.choose(side))).then_some(document)
    };
    if candidates.is_empty() {
        return document;
    }
    if let Some(narrowed) = with(&candidates) {
        return narrowed;
    }
    let size = |at: &usize| document.conflicts[*at].texts.iter().map(Vec::len).sum::<usize>();
    candidates.sort_by_key(|at| std::cmp::Reverse(size(at)));
    let (mut chosen, mut best) = (Vec::new(), None);
    for &next in candidates.iter().take(if candidates.len() > 1 { MOST_TRIES } else { 0 }) {
        let mut more = [&chosen[..], &[next]].concat();
        more.sort_unstable();
        if let Some(narrowed) = with(&more) {
            (chosen, best) = (more, Some(narrowed));
        }
    }
    best.unwrap_or(document)
}

/// Whether each of git's conflicts has a line that is in conflict in the document too.
pub fn solves_nothing(git: &Alignment<'_>, document: &Document) -> bool {
    let open: HashSet<&[u8]> =
        document.conflicts.iter().flat_map(|conflict| unshared(conflict.texts.bytes())).collect();
    git.contested().all(|region| unshared(git.slices(region)).iter().any(|line| open.contains(line)))
}

/// Whether the document has a conflict between two additions, none of whose lines git has in conflict.
pub fn sees_more(git: &Alignment<'_>, document: &Document) -> bool {
    let open: HashSet<&[u8]> = git.contested().flat_map(|region| unshared(git.slices(region))).collect();
    let mut twice = document.conflicts.iter().filter(|conflict| conflict.cause.kind == ConflictKind::AddAdd);
    twice.any(|conflict| !unshared(conflict.texts.bytes()).iter().any(|line| open.contains(line)))
}

/// Whether some word that a side brought into the file is nowhere in the document.
pub fn loses_words(inputs: &Inputs<'_>, document: &Document, dropped: &[&[u8]]) -> bool {
    let git = inputs.alignment;
    let changed = |side: Side| git.regions.iter().flat_map(move |region| words(git.slices(region)[side]));
    let mut wanted: HashSet<&[u8]> = Side::BRANCHES.into_iter().flat_map(changed).collect();
    let rights = document.conflicts.iter().map(|conflict| &conflict.texts.right[..]);
    for word in changed(Side::Base).chain(rights.chain(dropped.iter().copied()).flat_map(words)) {
        wanted.remove(word);
    }
    for text in [&document.text[..], inputs.texts.base] {
        for word in sifted(text, &wanted) {
            if wanted.is_empty() {
                return false;
            }
            wanted.remove(word);
        }
    }
    !wanted.is_empty()
}

/// Whether some line that each side has once is in the document twice, whichever side is chosen in its conflicts. Without a
/// base, nothing shows that a member was renamed or moved, and its two versions would both be kept.
pub fn doubles_shared_line(inputs: &Inputs<'_>, document: &Document) -> bool {
    let counts = |text: &[u8]| {
        let mut counts: HashMap<u64, usize> = HashMap::default();
        for line in lines(text).filter(|line| words(line).nth(1).is_some()) {
            *counts.entry(words(line).map(hash).fold(0, mix)).or_default() += 1;
        }
        counts
    };
    let [left, right] = Side::BRANCHES.map(|side| counts(inputs.texts[side]));
    let [ours, theirs] = Side::BRANCHES.map(|side| counts(&document.choose(side)));
    let is_doubled = |line: &u64| [&ours, &theirs].iter().all(|chosen| chosen.get(line) > Some(&1));
    left.iter().any(|(line, &count)| count == 1 && right.get(line) == Some(&1) && is_doubled(line))
}

/// The lines that have a word, without their indentation.
fn lines_with_words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    lines(text).map(<[u8]>::trim_ascii).filter(|line| words(line).next().is_some())
}

/// The lines of a conflict that one side has and the other has not.
fn unshared(texts: Sides<&[u8]>) -> Vec<&[u8]> {
    let Sides { left, right, .. } = texts.map(|text| lines_with_words(text).collect::<HashSet<_>>());
    left.symmetric_difference(&right).copied().filter(|line| words(line).nth(1).is_some()).collect()
}
