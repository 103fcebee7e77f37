//! Pairs the entries of two versions of a node: by hash, then by key, then by similarity.

use std::hash::Hash;
use std::ops::Range;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::entry::Entry;
use super::renames::Remainder;
use super::similarity::{best_in_any_order, best_in_order, longest_rising};
use crate::grammar::{Children, Reach, Rule};
use crate::limits;
use crate::options::Lookahead;
use crate::text::words::{Bag, words};
use crate::text::{self, diff};
use crate::tree::{Key, Node};

/// The share of words that two nodes must have in common, unless their rule says otherwise.
const USUAL_SIMILARITY: f32 = 0.5;
const COMMENT_SIMILARITY: f32 = 0.4;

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
        let mut from = (0, 0);
        let gaps = self.staying().chain([(self.forward.len(), self.backward.len())]).filter_map(|to| {
            let (old, new) = (from.0..to.0, from.1..to.1);
            from = (to.0 + 1, to.1 + 1);
            (!old.is_empty() && !new.is_empty()).then(|| self.loose(old, new))
        });
        gaps.filter(|(old, new)| !old.is_empty() && !new.is_empty()).collect()
    }

    /// Links the loose entries that are alone in their version to have their identity.
    fn link_unique<I: Hash + Eq>(
        &mut self,
        old: &[Entry<'_>],
        new: &[Entry<'_>],
        identity: impl Fn(&Entry<'_>) -> Option<I>,
    ) {
        let loose = self.all_loose();
        if loose.0.is_empty() || loose.1.is_empty() {
            return;
        }
        let mut groups: HashMap<I, [Vec<usize>; 2]> = HashMap::new();
        for (version, (entries, loose)) in [(old, loose.0), (new, loose.1)].into_iter().enumerate() {
            for at in loose {
                if let Some(identity) = identity(&entries[at]) {
                    groups.entry(identity).or_default()[version].push(at);
                }
            }
        }
        for [old, new] in groups.into_values() {
            if let ([old], [new]) = (&old[..], &new[..]) {
                self.link(*old, *new);
            }
        }
    }
}

/// What similarity looks at.
struct Profile<'t> {
    node: Option<Node<'t>>,
    key: Option<Key>,
    /// The first part of a key that has several, such as a method's name.
    name: Option<&'t [u8]>,
    words: Bag,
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
            words: Bag::of(entry.text()),
        }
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
    pub fn pair(self, parent: &Rule, old: &[Entry<'_>], new: &[Entry<'_>]) -> Result<Pairing, OverBudget> {
        let mut pairing = Pairing::empty(old.len(), new.len());
        if !parent.is_list() && have_same_roles(old, new) {
            (0..old.len()).for_each(|at| pairing.link(at, at));
            return Ok(pairing);
        }
        // Bytes are cheaper to compare than code, which may have to be parsed first. So code is asked
        // only of the entries that have no unique key and no copy in the other version.
        let texts = [old, new].map(|all| all.iter().map(|entry| text::hash(entry.text())).collect::<Vec<_>>());
        let [in_old, in_new] = texts.each_ref().map(|all| all.iter().copied().collect::<HashSet<u64>>());
        let first_hash = |(entry, &text): (&Entry<'_>, &u64)| match entry.rule() {
            Some(rule) if !parent.is_list() || (rule.key.is_some() && rule.repeats.is_empty()) => text,
            _ if in_old.contains(&text) && in_new.contains(&text) => text,
            _ => entry.code_hash(),
        };
        let hunks = diff::diff(old.iter().zip(&texts[0]).map(first_hash), new.iter().zip(&texts[1]).map(first_hash));
        diff::unchanged(&hunks, old.len()).into_iter().for_each(|(old, new)| pairing.link(old, new));

        let unordered = parent.children == Children::Unordered;
        if parent.is_list() {
            pairing.link_unique(old, new, |entry| if unordered { entry.key() } else { entry.unique_key() });
            pairing.link_unique(old, new, |entry| entry.unique_key().is_none().then(|| entry.code_hash()));
        }
        if unordered {
            pairing.link_unique(old, new, |entry| self.distinctive_remainder(entry.node?));
        }
        let bytes: usize = old.iter().chain(new).map(|entry| entry.body.len()).sum();
        let mut likening = Likening { matcher: self, parent, old, new, steps_left: limits::comparison_steps(bytes) };
        for (old_gap, new_gap) in pairing.gaps() {
            let has_place = |entry: &Entry<'_>| entry.rule_id().is_none_or(|id| parent.keeps_order(id));
            let old_gap: Vec<usize> = old_gap.into_iter().filter(|&at| has_place(&old[at])).collect();
            let new_gap: Vec<usize> = new_gap.into_iter().filter(|&at| has_place(&new[at])).collect();
            likening.link_similar(&mut pairing, &old_gap, &new_gap, true)?;
        }
        if unordered {
            let (mut old_loose, mut new_loose) = pairing.all_loose();
            let may_roam =
                |entry: &Entry<'_>| entry.rule().is_some_and(|rule| rule.key.is_some() || rule.lookahead.is_some());
            old_loose.retain(|&at| may_roam(&old[at]));
            new_loose.retain(|&at| may_roam(&new[at]));
            likening.link_similar(&mut pairing, &old_loose, &new_loose, false)?;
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
            && old.unique_key().is_some()
            && self.reach(old.rule()).is_some_and(|reach| reach.depth > 0)
            && count > 2
            && count == words(new.text()).count()
            && changes().all(|change| Some(change) == changes().next())
    }

    /// How alike two entries are, or 0 if they must not be taken for each other.
    fn score(self, parent: &Rule, old: &Profile<'_>, new: &Profile<'_>) -> f32 {
        let similarity = old.words.similarity(&new.words);
        let above = |threshold: f32, score: f32| if score >= threshold { score } else { 0.0 };
        let (a, b) = match (old.node, new.node) {
            (Some(a), Some(b)) => (a, b),
            (None, None) => return above(COMMENT_SIMILARITY, similarity),
            _ => return 0.0,
        };
        let same_sort = a.rule().namespace == b.rule().namespace;
        match () {
            _ if a.is_token() || b.is_token() => f32::from(a.text() == b.text()),
            _ if !parent.is_list() => {
                if same_sort {
                    1.0 + similarity
                } else {
                    0.0
                }
            }
            _ if a.rule().error || b.rule().error => above(USUAL_SIMILARITY, similarity),
            _ if !same_sort => 0.0,
            _ if old.key.is_none() => {
                above(a.rule().lookahead.map_or(USUAL_SIMILARITY, |reach| reach.similarity), similarity)
            }
            _ if old.key == new.key => 1.0 + similarity,
            _ => {
                let same_name = old.name.is_some() && old.name == new.name;
                let bonus = if same_name { 0.25 } else { 0.0 };
                self.reach(a.rule()).map_or(0.0, |reach| above(reach.similarity, similarity + bonus))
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
    let has_place = |entry: &Entry<'_>| entry.rule_id().is_some_and(|id| parent.keeps_order(id));
    for (mut old_gap, mut new_gap) in pairing.gaps() {
        old_gap.retain(|&at| has_place(&old[at]));
        new_gap.retain(|&at| has_place(&new[at]));
        if old_gap.len() == new_gap.len() {
            for (from, to) in old_gap.into_iter().zip(new_gap) {
                pairing.forward[from] = Some(Link { to, moved: false, replaced: parent.is_list() });
                pairing.backward[to] = Some(from);
            }
        }
    }
}

/// Links entries by their similarity, within a budget.
struct Likening<'a, 'o, 'n> {
    matcher: Matcher,
    parent: &'a Rule,
    old: &'a [Entry<'o>],
    new: &'a [Entry<'n>],
    steps_left: usize,
}

impl Likening<'_, '_, '_> {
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
        let size = |profiles: &[Profile<'_>]| profiles.iter().map(|profile| profile.words.len() + 1).sum::<usize>();
        let steps = size(&rows).saturating_mul(columns.len()).saturating_add(size(&columns).saturating_mul(rows.len()));
        self.steps_left = self.steps_left.checked_sub(steps).ok_or(OverBudget)?;
        let score = |row: usize, column: usize| self.matcher.score(self.parent, &rows[row], &columns[column]);
        let pairs = match in_order {
            true => best_in_order(rows.len(), columns.len(), score),
            false => best_in_any_order(rows.len(), columns.len(), score),
        };
        pairs.into_iter().for_each(|(row, column)| pairing.link(old[row], new[column]));
        Ok(())
    }
}
