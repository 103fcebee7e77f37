//! Undoes the links that would carry one side's edit into other code than it was made to.
//!
//! A wrong link does no harm while one side alone changed the entry, since its text is then copied.
//! So evidence is asked for only where the other side changed the entry too.

use std::cell::{LazyCell, OnceCell};
use std::iter::successors;

use foldhash::{HashMap, HashMapExt, HashSet};
use memchr::memmem;

use crate::language::grammar::Rule;
use crate::merge::matching::{
    Entry, Link, Pairing, RecordIdentity, Remainder, Rivals, has_same_name, is_rename, is_repurposed, is_shift,
    record_identity, surroundings,
};
use crate::text::lines;
use crate::text::sides::{Side, Sides};
use crate::text::similarity::{SIMILAR, VERY_SIMILAR};
use crate::text::words::{Bag, words};
use crate::tree::Node;

/// What is remembered of the links that were undone.
#[derive(Default)]
pub struct WeakMatches {
    /// Entries whose place the sides disagree about.
    pub place_conflicts: Sides<HashSet<usize>>,
    /// For a base entry whose link had too little evidence, the entry that it led to.
    pub look_alikes: Sides<HashMap<usize, usize>>,
}

/// Why a link is undone.
enum Weakness {
    Place,
    OtherCode,
    LookAlike,
}

pub fn drop_false_links<'t>(rule: &Rule, entries: Sides<&[Entry<'t>]>, pairings: &mut Sides<Pairing>) -> WeakMatches {
    Side::BRANCHES.into_iter().for_each(|side| blame_moves_on_dropped_entries(rule, entries.base, side, pairings));
    let is_lost = |base: usize| Side::BRANCHES.iter().all(|&side| pairings[side].forward[base].is_none());
    let any_lost = (0..entries.base.len()).any(|base| is_lost(base) && entries.base[base].node.is_some());
    let review =
        LinkReview { rule, entries, pairings, any_lost, rivals: Sides::default(), remainders: OnceCell::new() };
    let links = (0..entries.base.len()).flat_map(|base| Side::BRANCHES.map(|side| (side, base)));
    let undone = links.filter_map(|(side, base)| {
        let link = review.link(side, base)?;
        Some((side, base, link.to, review.weakness(side, base, link)?))
    });
    let mut weak = WeakMatches::default();
    for (side, base, at, weakness) in undone.collect::<Vec<_>>() {
        pairings[side].unlink(base);
        match weakness {
            Weakness::Place => weak.place_conflicts[side].extend([at]),
            Weakness::LookAlike => weak.look_alikes[side].extend([(base, at)]),
            Weakness::OtherCode => {}
        }
    }
    weak
}

/// Of two entries that changed places, either may be the one that moved. If the other side dropped a
/// sorted one, it is that one, and nothing is left of the move.
fn blame_moves_on_dropped_entries(rule: &Rule, base: &[Entry<'_>], side: Side, pairings: &mut Sides<Pairing>) {
    if pairings[side].forward.iter().flatten().any(|link| link.moved) {
        let is_dropped = |&at: &usize| base[at].is_sorted() && pairings[side.other()].forward[at].is_none();
        let dropped: Vec<usize> =
            (0..base.len()).filter(|&at| base[at].keeps_order_in(rule)).filter(is_dropped).collect();
        pairings[side].mark_moves_after(&dropped);
    }
}

struct LinkReview<'a, 't> {
    rule: &'a Rule,
    entries: Sides<&'a [Entry<'t>]>,
    pairings: &'a Sides<Pairing>,
    /// Whether some entry of the base is in neither branch.
    any_lost: bool,
    rivals: Sides<OnceCell<Rivals<'a, 't>>>,
    /// How many of the base's entries say the same beside their keys.
    remainders: OnceCell<HashMap<u64, usize>>,
}

impl<'a, 't> LinkReview<'a, 't> {
    fn link(&self, side: Side, base: usize) -> Option<Link> {
        self.pairings[side].forward[base]
    }

    fn version(&self, side: Side, base: usize) -> Option<&'a Entry<'t>> {
        self.link(side, base).map(|link| &self.entries[side][link.to])
    }

    fn rivals(&self, side: Side) -> &Rivals<'a, 't> {
        self.rivals[side].get_or_init(|| Rivals::new(self.entries.base, self.entries[side], &self.pairings[side]))
    }

    fn weakness(&self, side: Side, base: usize, link: Link) -> Option<Weakness> {
        if self.is_place_contested(side, base, link) {
            return Some(Weakness::Place);
        }
        let (old, new) = (&self.entries.base[base], &self.entries[side][link.to]);
        if !self.rule.is_list() || old.text() == new.text() {
            return None;
        }
        let other = self.version(side.other(), base);
        if other.is_some_and(|other| other.text() == old.text() || other.same_content(old)) {
            // The other side left this entry alone, but it may have deleted the true origin.
            let is_lost = |at: usize| Side::BRANCHES.iter().all(|&side| self.link(side, at).is_none());
            let may_be_lost =
                self.any_lost && old.keeps_order_in(self.rule) && self.rivals(side).has_equal_origin(base, is_lost);
            let is_contested =
                self.is_wrapped_around_insertion(side, base, link) || self.is_inserted_too(side, base, link);
            return (may_be_lost || is_contested).then_some(Weakness::OtherCode);
        }
        let nodes = old.node.zip(new.node);
        let is_other_code = (link.replaced && !nodes.is_some_and(|(old, new)| differs_mostly_in_comments(old, new)))
            || nodes
                .is_some_and(|(old, new)| is_shift(old, new) || went_elsewhere(old, new) || is_nested_anew(old, new));
        // Against a deletion the link makes a conflict, which needs no evidence.
        let is_look_alike =
            || other.zip(nodes).is_some_and(|(other, nodes)| self.is_look_alike(side, base, nodes, other));
        let weakness =
            if is_other_code { Weakness::OtherCode } else { is_look_alike().then_some(Weakness::LookAlike)? };
        other.is_none_or(|other| !other.same_code(new)).then_some(weakness)
    }

    /// Whether what one side put in place of an entry is much like what the other put beside it. Both may
    /// have meant one thing, and the result would have it twice.
    fn is_inserted_too(&self, side: Side, base: usize, link: Link) -> bool {
        let (other, words) = (side.other(), LazyCell::new(|| Bag::of(self.entries[side][link.to].text())));
        let mut inserted = self.pairings[other].inserted_beside(base).map(|at| self.entries[other][at].text());
        link.replaced && inserted.any(|text| words.similarity(&Bag::of(text)) >= VERY_SIMILAR)
    }

    /// Whether the other side put something between this statement and a neighbour, while this side
    /// took both into one new entry. What stands in their places then marks no place for it.
    fn is_wrapped_around_insertion(&self, side: Side, base: usize, link: Link) -> bool {
        let (old, new) = (self.entries.base, self.entries[side]);
        let is_parted = |first: &usize| {
            let to = |at: usize| self.link(side.other(), at).map(|link| link.to);
            first + 1 < old.len() && to(*first).zip(to(first + 1)).is_some_and(|(a, b)| b > a + 1)
        };
        let holds = |entry: &Entry<'t>, at: usize| {
            let first_line = lines(old[at].text()).next().unwrap_or_default();
            memmem::find(entry.text(), first_line).is_some()
        };
        let near = &new[link.to.saturating_sub(1)..new.len().min(link.to + 2)];
        old[base].node.is_some_and(Node::is_statement)
            && (base.saturating_sub(1)..=base)
                .filter(is_parted)
                .any(|first| near.iter().any(|entry| holds(entry, first) && holds(entry, first + 1)))
    }

    fn is_place_contested(&self, side: Side, base: usize, link: Link) -> bool {
        let (old, other) = (&self.entries.base[base], self.link(side.other(), base));
        if !(link.moved || link.to != base) || !old.keeps_order_in(self.rule) {
            return false;
        }
        // In a separated list, such as of arguments, the place may be what the other side's edit is about.
        let is_positional = || self.rule.separator.is_some() && !old.has_unique_key();
        let is_edited =
            |at: usize| self.version(side.other(), at).is_some_and(|new| !new.same_code(&self.entries.base[at]));
        if !link.moved {
            // `[10, 20]` to `[20, 30]` may be two edits in place, and the `20` the same by chance.
            let is_value = || other.is_some_and(|other| other.replaced) || old.node.is_some_and(Node::is_leaf);
            let kept_length = self.entries[side].len() == self.entries.base.len();
            return kept_length && is_positional() && is_value() && is_edited(base);
        }
        let passes_edit = || (base.saturating_sub(1)..self.entries.base.len().min(base + 2)).any(is_edited);
        other.map_or(!old.is_sorted(), |other| other.moved) || (is_positional() && passes_edit())
    }

    /// Whether only their likeness ties two nodes, where the other side made `other` of the old one.
    fn is_look_alike(&self, side: Side, base: usize, (old, new): (Node<'t>, Node<'t>), other: &Entry<'t>) -> bool {
        let key = new.key();
        let is_rekeyed = old.key().zip(key.as_ref()).is_some_and(|(before, now)| before != *now);
        if (!is_rekeyed && old.has_unique_key()) || (is_rekeyed && other.key() == key) || old.same_code(new) {
            return false;
        }
        let identity = |new: Node<'t>| record_identity(self.rule, self.entries.base, base, new);
        let has_rival = || self.rivals(side).has_other_origin(base) || self.rivals(side).has_other_fate(base);
        (is_rekeyed && !self.is_renamed(old, new, other.node))
            || is_repurposed(old, new)
            || match if is_rekeyed { RecordIdentity::Unknown } else { identity(new) } {
                RecordIdentity::Same => self.rivals(side).has_other_fate(base),
                // If both sides changed what names the record, they agree on it or conflict there.
                RecordIdentity::Other if other.node.map(identity) != Some(RecordIdentity::Other) => true,
                _ => has_rival(),
            }
    }

    fn is_renamed(&self, old: Node<'t>, new: Node<'t>, edited: Option<Node<'t>>) -> bool {
        // Where order is meaning, the place tells a node from the siblings that say the same.
        let is_known = || old.keeps_order_in(self.rule) || self.is_distinctive(old);
        // What the other side took out too is no loss.
        has_same_name(old, new) || (is_known() && [old].into_iter().chain(edited).any(|old| is_rename(old, new)))
    }

    /// Whether the node says more than one value beside its key or repeats its name, and no sibling says the same.
    fn is_distinctive(&self, old: Node<'t>) -> bool {
        let count = || {
            let mut counts = HashMap::new();
            let keyed =
                self.entries.base.iter().filter_map(|entry| entry.node).filter(|node| node.rule().key.is_some());
            keyed.for_each(|node| *counts.entry(Remainder::of(node).hash).or_default() += 1);
            counts
        };
        let remainder = Remainder::of(old);
        (remainder.repeats_key() || Remainder::has_values(old, 2))
            && self.remainders.get_or_init(count).get(&remainder.hash) == Some(&1)
    }
}

/// Whether a statement is like the old one, though the comments in either hide that.
fn differs_mostly_in_comments(old: Node<'_>, new: Node<'_>) -> bool {
    let code = |node: Node<'_>| {
        let mut leaves = Vec::new();
        node.each_leaf(&mut |leaf| leaves.push(leaf.text()));
        Bag::of_words(leaves.into_iter().flat_map(words))
    };
    old.is_statement()
        && old.rule_id() == new.rule_id()
        && [old, new].iter().any(|node| !node.comments().is_empty())
        && code(old).similarity(&code(new)) >= old.rule().lookahead.map_or(SIMILAR, |reach| reach.similarity)
}

/// Whether a declaration that seems renamed was put inside a new one, or taken out of its old one.
fn is_nested_anew(old: Node<'_>, new: Node<'_>) -> bool {
    let holds = |outer: Node<'_>, inner: Node<'_>| {
        let is_namesake = |part: Node<'_>| part.rule_id() == inner.rule_id() && part.key() == inner.key();
        let has_namesake = |node: Node<'_>| node.deep().subtree().rev().skip(1).any(is_namesake);
        has_namesake(outer) && !has_namesake(inner)
    };
    !old.is_leaf() && old.key() != new.key() && (holds(new, old) || holds(old, new))
}

/// Whether a statement or record that seems edited stands nearby, unchanged, as often as before. Then it
/// changed places with a similar one, as when two branches are swapped.
fn went_elsewhere(old: Node<'_>, new: Node<'_>) -> bool {
    const OPENING: usize = 32;
    let copies = |around: Node<'_>| {
        let nearby = &around.source.text[surroundings(around)];
        // Preparing a search for all of a long text costs more than trying each place where it may start.
        let opening = &old.text()[..old.text().len().min(OPENING)];
        let starts = &nearby[..(nearby.len() + opening.len()).saturating_sub(old.text().len())];
        let finder = memmem::Finder::new(opening);
        let from = |at: usize| Some(at + finder.find(starts.get(at..)?)?);
        let is_possible = successors(from(0), |at| from(at + 1)).any(|at| nearby[at..].starts_with(old.text()));
        if is_possible { memmem::find_iter(nearby, old.text()).count() } else { 0 }
    };
    let is_record = old.rule().separator.is_some() && old.rule().key.is_none();
    (old.is_statement() || is_record)
        && words(old.text()).nth(1).is_some()
        && copies(new) == 1
        && copies(old) == 1
        && memmem::find(new.text(), old.text()).is_none()
}
