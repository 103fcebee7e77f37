//! Pairs the entries of two versions of a node: by hash, then by key, then by similarity.

use std::cell::{LazyCell, OnceCell};
use std::hash::Hash;
use std::ops::Range;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::assignment::{best_in_any_order, best_in_order, longest_rising};
use super::codes::entry_numbers;
use super::entry::Entry;
use super::renames::Remainder;
use crate::language::grammar::{Children, Reach, Rule};
use crate::limits;
use crate::options::Lookahead;
use crate::text::diff::Hunk;
use crate::text::similarity::SIMILAR;
use crate::text::words::{Bag, dice, words};
use crate::text::{self, diff};
use crate::tree::{Key, Node};

/// Comments are paired on less evidence than code.
const COMMENT_SIMILARITY: f32 = 0.4;
/// What it adds to their similarity that two overloads have one name.
const SAME_NAME_BONUS: f32 = 0.25;
/// Of two equally similar entries, the one that stands in the old one's place is taken.
const SAME_PLACE_BONUS: f32 = 0.004;

/// Finding similar entries would take too long.
#[derive(Clone, Copy, Debug)]
pub struct OverBudget;

/// What became of an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub to: usize,
    /// It passed other entries.
    pub moved: bool,
    /// Something unlike it took its place.
    pub replaced: bool,
}

#[derive(Default)]
pub struct Pairing {
    /// For each old entry.
    pub forward: Vec<Option<Link>>,
    /// For each new entry, the old one.
    pub backward: Vec<Option<usize>>,
}

impl Pairing {
    pub fn empty(old: usize, new: usize) -> Pairing {
        Pairing { forward: vec![None; old], backward: vec![None; new] }
    }

    /// Links the entries whose numbers a diff leaves unchanged.
    pub fn of_unchanged([old, new]: [Vec<u64>; 2]) -> Pairing {
        let mut pairing = Pairing::empty(old.len(), new.len());
        let unchanged = diff::unchanged(&diff::diff(old, new), pairing.forward.len());
        unchanged.into_iter().for_each(|(old, new)| pairing.link(old, new));
        pairing
    }

    pub fn link(&mut self, old: usize, new: usize) {
        self.forward[old] = Some(Link { to: new, moved: false, replaced: false });
        self.backward[new] = Some(old);
    }

    pub fn unlink(&mut self, old: usize) {
        if let Some(link) = self.forward[old].take() {
            self.backward[link.to] = None;
        }
    }

    /// Marks as moved the fewest entries that explain the new order.
    pub fn mark_moves(&mut self) {
        let targets: Vec<usize> = self.forward.iter().flatten().map(|link| link.to).collect();
        let stays = if targets.is_sorted() { vec![true; targets.len()] } else { longest_rising(&targets) };
        self.forward.iter_mut().flatten().zip(stays).for_each(|(link, stays)| link.moved = !stays);
    }

    /// Marks the given old entries as moved, and then the fewest others that explain the new order.
    pub fn mark_moves_after(&mut self, moved: &[usize]) {
        let links: Vec<Option<Link>> = moved.iter().map(|&old| self.forward[old].take()).collect();
        self.mark_moves();
        for (&old, link) in moved.iter().zip(links) {
            self.forward[old] = link.map(|link| Link { moved: true, ..link });
        }
    }

    /// The old and new position of each entry that is in both versions and did not move.
    pub fn staying(&self) -> impl Iterator<Item = (usize, usize)> {
        self.forward.iter().enumerate().filter_map(|(old, link)| Some((old, link.filter(|link| !link.moved)?.to)))
    }

    /// What both versions have before each entry that stays, and then after the last.
    pub fn between_staying(&self) -> impl Iterator<Item = Hunk> {
        let mut from = (0, 0);
        self.staying().chain([(self.forward.len(), self.backward.len())]).map(move |to| {
            let (old, new) = std::mem::replace(&mut from, (to.0 + 1, to.1 + 1));
            Hunk { before: old..to.0, after: new..to.1 }
        })
    }

    /// The new entries that stand right beside what became of an old one.
    pub fn inserted_beside(&self, old: usize) -> impl Iterator<Item = usize> {
        let beside = self.forward[old].into_iter().flat_map(|link| [link.to.checked_sub(1), Some(link.to + 1)]);
        beside.flatten().filter(|&at| self.backward.get(at) == Some(&None))
    }

    fn loose(&self, old: Range<usize>, new: Range<usize>) -> (Vec<usize>, Vec<usize>) {
        (
            old.filter(|&at| self.forward[at].is_none()).collect(),
            new.filter(|&at| self.backward[at].is_none()).collect(),
        )
    }

    fn all_loose(&self) -> (Vec<usize>, Vec<usize>) {
        self.loose(0..self.forward.len(), 0..self.backward.len())
    }

    /// The loose entries between each two that stay, where both versions have some.
    fn gaps(&mut self) -> Vec<(Vec<usize>, Vec<usize>)> {
        self.mark_moves();
        let gaps = self.between_staying().filter(|it| !it.before.is_empty() && !it.after.is_empty());
        let gaps = gaps.map(|it| self.loose(it.before, it.after));
        gaps.filter(|(old, new)| !old.is_empty() && !new.is_empty()).collect()
    }

    /// The loose entries, each with its version and its position, if both versions have some.
    fn candidates<'a, 't>(&self, old: &'a [Entry<'t>], new: &'a [Entry<'t>]) -> Vec<(EntryIndex, &'a Entry<'t>)> {
        let loose = Some(self.all_loose()).filter(|(old, new)| !old.is_empty() && !new.is_empty()).unwrap_or_default();
        let old = loose.0.into_iter().map(|at| ((0, at), &old[at]));
        old.chain(loose.1.into_iter().map(|at| ((1, at), &new[at]))).collect()
    }

    fn link_unique<'t, I: Hash + Eq>(
        &mut self,
        old: &[Entry<'t>],
        new: &[Entry<'t>],
        identity: impl Fn(&Entry<'_>) -> Option<I>,
    ) {
        let candidates = self.candidates(old, new).into_iter();
        self.link_alone(candidates.filter_map(|(position, entry)| Some((position, identity(entry)?))));
    }

    fn link_same_code<'t>(&mut self, old: &[Entry<'t>], new: &[Entry<'t>]) {
        let keyless = self.candidates(old, new).into_iter().filter(|(_, entry)| !entry.has_unique_key());
        let (positions, entries): (Vec<_>, Vec<_>) = keyless.unzip();
        self.link_alone(positions.into_iter().zip(entry_numbers(&entries)));
    }

    /// Links the entries that are alone in their version to have their identity.
    fn link_alone<I: Hash + Eq>(&mut self, identities: impl Iterator<Item = (EntryIndex, I)>) {
        // For each version, how many have the identity, and the last of them.
        let mut groups: HashMap<I, [(usize, usize); 2]> = HashMap::new();
        for ((version, at), identity) in identities {
            let group = &mut groups.entry(identity).or_default()[version];
            *group = (group.0 + 1, at);
        }
        for group in groups.into_values() {
            if let [(1, old), (1, new)] = group {
                self.link(old, new);
            }
        }
    }
}

/// The version, 0 for the old and 1 for the new, and an entry's place in it.
type EntryIndex = (usize, usize);

/// The numbers by which entries are paired first. Bytes are cheaper to compare than code, which may have to be
/// parsed. So code is asked only of the entries that have no unique key and no copy in the other version.
fn first_numbers<'t>(parent: &Rule, old: &[Entry<'t>], new: &[Entry<'t>]) -> [Vec<u64>; 2] {
    let mut numbers = [old, new].map(|all| all.iter().map(|entry| text::hash(entry.text())).collect::<Vec<_>>());
    let texts = numbers.each_ref().map(|all| LazyCell::new(|| all.iter().copied().collect::<HashSet<u64>>()));
    let goes_by_text = |rule: &Rule| !parent.is_list() || (rule.key.is_some() && rule.repeats.is_empty());
    let needs_code = |((version, at), entry): &(EntryIndex, &Entry<'t>)| {
        !entry.rule().is_some_and(goes_by_text) && !texts[1 - version].contains(&numbers[*version][*at])
    };
    let all = (0..).zip([old, new]).flat_map(|(version, all)| (0..).map(move |at| (version, at)).zip(all));
    let (positions, entries): (Vec<EntryIndex>, Vec<_>) = all.filter(needs_code).unzip();
    drop(texts);
    positions.into_iter().zip(entry_numbers(&entries)).for_each(|((version, at), code)| numbers[version][at] = code);
    numbers
}

/// What similarity looks at.
struct Profile<'t> {
    node: Option<Node<'t>>,
    key: Option<Key>,
    /// The first part of a key that has several, such as a method's name.
    name: Option<&'t [u8]>,
    text: &'t [u8],
    word_count: usize,
    words: OnceCell<Bag>,
}

impl<'t> Profile<'t> {
    fn of(entry: &Entry<'t>) -> Self {
        let first_of_several = |node: Node<'t>| match node.rule().key.as_deref()? {
            [first, _, ..] => Some(node.select(first).first()?.text()),
            _ => None,
        };
        Profile {
            node: entry.node,
            key: entry.key(),
            name: entry.node.and_then(first_of_several),
            text: entry.text(),
            word_count: words(entry.text()).count(),
            words: OnceCell::new(),
        }
    }

    fn words(&self) -> &Bag {
        self.words.get_or_init(|| Bag::of(self.text))
    }
}

#[derive(Clone, Copy)]
pub struct Matcher {
    pub lookahead: Lookahead,
}

impl Matcher {
    /// How far nodes of `rule` are followed.
    pub fn reach(self, rule: &Rule) -> Option<Reach> {
        let reach = rule.lookahead?;
        match self.lookahead {
            Lookahead::Grammar => Some(reach),
            Lookahead::Off => None,
            Lookahead::Depth(depth) => Some(Reach { depth, ..reach }),
            Lookahead::Full => Some(Reach { depth: u16::MAX, ..reach }),
        }
    }

    /// Pairs two versions of the entries of a node of rule `parent`.
    pub fn pair<'t>(self, parent: &Rule, old: &[Entry<'t>], new: &[Entry<'t>]) -> Result<Pairing, OverBudget> {
        if !parent.is_list() && have_same_roles(old, new) {
            let mut pairing = Pairing::empty(old.len(), new.len());
            (0..old.len()).for_each(|at| pairing.link(at, at));
            return Ok(pairing);
        }
        let mut pairing = Pairing::of_unchanged(first_numbers(parent, old, new));
        let unordered = parent.children == Children::Unordered;
        if parent.is_list() {
            pairing.link_unique(old, new, |entry| if unordered { entry.key() } else { entry.unique_key() });
            pairing.link_same_code(old, new);
        }
        if unordered {
            pairing.link_unique(old, new, |entry| self.distinctive_remainder(entry.node?));
        }
        let bytes: usize = old.iter().chain(new).map(|entry| entry.body.len()).sum();
        let mut similar =
            SimilarityPass { matcher: self, parent, old, new, steps_left: limits::comparison_steps(bytes) };
        for (old_gap, new_gap) in pairing.gaps() {
            let has_place = |entry: &Entry<'_>| entry.node.is_none_or(|node| node.keeps_order_in(parent));
            let old_gap: Vec<usize> = old_gap.into_iter().filter(|&at| has_place(&old[at])).collect();
            let new_gap: Vec<usize> = new_gap.into_iter().filter(|&at| has_place(&new[at])).collect();
            similar.link_similar(&mut pairing, &old_gap, &new_gap, true)?;
        }
        if unordered {
            let (mut old_loose, mut new_loose) = pairing.all_loose();
            let may_roam =
                |entry: &Entry<'_>| entry.rule().is_some_and(|rule| rule.key.is_some() || rule.lookahead.is_some());
            old_loose.retain(|&at| may_roam(&old[at]));
            new_loose.retain(|&at| may_roam(&new[at]));
            similar.link_similar(&mut pairing, &old_loose, &new_loose, false)?;
        }
        for (old_gap, new_gap) in pairing.gaps() {
            if let (&[from], &[to]) = (&old_gap[..], &new_gap[..])
                && old[from].node.zip(new[to].node).is_some_and(|(a, b)| self.is_only_renamed(a, b))
            {
                pairing.link(from, to);
            }
        }
        link_replacements(&mut pairing, parent, old, new);
        pairing.mark_moves();
        Ok(pairing)
    }

    /// The hash of what a node says beside its key, if that is enough to know it by under another key.
    fn distinctive_remainder(self, node: Node<'_>) -> Option<u64> {
        const FEWEST_WORDS: usize = 4;
        // Where less than all words will do, similarity finds the pair, and weighs the key too.
        self.reach(node.rule()).filter(|reach| reach.similarity >= 1.0).and(node.unique_key())?;
        let remainder = Remainder::of(node);
        (remainder.words >= FEWEST_WORDS && Remainder::has_values(node, 2)).then_some(remainder.hash)
    }

    /// Whether a declaration is another with one word changed throughout. A short one has too few
    /// words for similarity to show that.
    fn is_only_renamed(self, old: Node<'_>, new: Node<'_>) -> bool {
        let changes = || words(old.text()).zip(words(new.text())).filter(|(a, b)| a != b);
        let count = words(old.text()).count();
        old.rule_id() == new.rule_id()
            && old.has_unique_key()
            && self.reach(old.rule()).is_some_and(|reach| reach.depth > 0)
            && count > 2
            && count == words(new.text()).count()
            && changes().all(|change| Some(change) == changes().next())
    }

    /// What it takes for two entries to be each other's versions.
    fn requirement(self, parent: &Rule, old: &Profile<'_>, new: &Profile<'_>) -> Requirement {
        let similar = |least: f32| Requirement::Similarity { least, bonus: 0.0 };
        let (a, b) = match (old.node, new.node) {
            (Some(a), Some(b)) => (a, b),
            (None, None) => return similar(COMMENT_SIMILARITY),
            _ => return Requirement::Impossible,
        };
        let same_sort = a.rule().namespace == b.rule().namespace;
        match () {
            _ if a.is_token() || b.is_token() => Requirement::SameText,
            _ if !parent.is_list() && same_sort => Requirement::Nothing,
            _ if !parent.is_list() => Requirement::Impossible,
            _ if a.rule().error || b.rule().error => similar(SIMILAR),
            _ if !same_sort => Requirement::Impossible,
            _ if old.key.is_none() => similar(a.rule().lookahead.map_or(SIMILAR, |reach| reach.similarity)),
            _ if old.key == new.key => Requirement::Nothing,
            _ => {
                let bonus = if old.name.is_some() && old.name == new.name { SAME_NAME_BONUS } else { 0.0 };
                self.reach(a.rule())
                    .map_or(Requirement::Impossible, |it| Requirement::Similarity { least: it.similarity, bonus })
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Requirement {
    Impossible,
    SameText,
    Similarity { least: f32, bonus: f32 },
    Nothing,
}

impl Requirement {
    /// How alike two entries are, or 0 if they must not be taken for each other.
    fn score(self, old: &Profile<'_>, new: &Profile<'_>) -> f32 {
        let similarity = || old.words().similarity(new.words());
        match self {
            Requirement::Impossible => 0.0,
            Requirement::SameText => f32::from(old.text == new.text),
            Requirement::Nothing => 1.0 + similarity(),
            Requirement::Similarity { least, bonus } => {
                let best = dice(old.word_count.min(new.word_count), old.word_count + new.word_count);
                (best + bonus >= least).then(|| similarity() + bonus).filter(|&score| score >= least).unwrap_or(0.0)
            }
        }
    }
}

fn have_same_roles(old: &[Entry<'_>], new: &[Entry<'_>]) -> bool {
    let same = |(a, b): (&Entry<'_>, &Entry<'_>)| {
        a.rule_id() == b.rule_id() && (a.node.is_none_or(|node| !node.is_token()) || a.text() == b.text())
    };
    old.len() == new.len() && old.iter().zip(new).all(same)
}

/// Where as many entries went as came, and order is meaning, each took the place of one.
fn link_replacements(pairing: &mut Pairing, parent: &Rule, old: &[Entry<'_>], new: &[Entry<'_>]) {
    for (mut old_gap, mut new_gap) in pairing.gaps() {
        old_gap.retain(|&at| old[at].keeps_order_in(parent));
        new_gap.retain(|&at| new[at].keeps_order_in(parent));
        if old_gap.len() == new_gap.len() {
            for (from, to) in old_gap.into_iter().zip(new_gap) {
                pairing.forward[from] = Some(Link { to, moved: false, replaced: parent.is_list() });
                pairing.backward[to] = Some(from);
            }
        }
    }
}

/// Links entries by their similarity, within a budget.
struct SimilarityPass<'a, 'o, 'n> {
    matcher: Matcher,
    parent: &'a Rule,
    old: &'a [Entry<'o>],
    new: &'a [Entry<'n>],
    steps_left: usize,
}

impl SimilarityPass<'_, '_, '_> {
    fn link_similar(
        &mut self,
        pairing: &mut Pairing,
        old: &[usize],
        new: &[usize],
        in_order: bool,
    ) -> Result<(), OverBudget> {
        if old.is_empty() || new.is_empty() {
            return Ok(());
        }
        let rows: Vec<Profile<'_>> = old.iter().map(|&at| Profile::of(&self.old[at])).collect();
        let columns: Vec<Profile<'_>> = new.iter().map(|&at| Profile::of(&self.new[at])).collect();
        let size = |profiles: &[Profile<'_>]| profiles.iter().map(|profile| profile.word_count + 1).sum::<usize>();
        let steps = size(&rows).saturating_mul(columns.len()).saturating_add(size(&columns).saturating_mul(rows.len()));
        self.steps_left = self.steps_left.checked_sub(steps).ok_or(OverBudget)?;
        let requirement =
            |row: usize, column: usize| self.matcher.requirement(self.parent, &rows[row], &columns[column]);
        let score = |row: usize, column: usize| requirement(row, column).score(&rows[row], &columns[column]);
        let pairs = match in_order {
            _ if rows.len() + columns.len() == 2 && requirement(0, 0) == Requirement::Nothing => vec![(0, 0)],
            true => best_in_order(rows.len(), columns.len(), score),
            false => {
                let staying: Vec<(usize, usize)> = pairing.staying().collect();
                let old_gaps: Vec<usize> = old.iter().map(|&at| staying.partition_point(|it| it.0 < at)).collect();
                let new_gaps: Vec<usize> = new.iter().map(|&at| staying.partition_point(|it| it.1 < at)).collect();
                best_in_any_order(rows.len(), columns.len(), |row, column| match score(row, column) {
                    score if score > 0.0 && old_gaps[row] == new_gaps[column] => score + SAME_PLACE_BONUS,
                    score => score,
                })
            }
        };
        pairs.into_iter().for_each(|(row, column)| pairing.link(old[row], new[column]));
        Ok(())
    }
}
