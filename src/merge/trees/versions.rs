//! The three versions of a run of entries, paired with each other.

use std::cell::OnceCell;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::shared_additions::reconcile_links;
use super::weak_matches::{WeakMatches, drop_false_links};
use super::wrapping::more_braced;
use crate::language::grammar::{Children, Rule};
use crate::merge::matching::{Entry, Link, Matcher, OverBudget, Pairing};
use crate::text::sides::{Side, Sides};
use crate::text::words::{Bag, words};
use crate::tree::{Key, Node};

/// What makes two additions one.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Key(Key),
    Code(u64),
}

/// Which entry is which.
#[derive(Default)]
pub struct Links {
    /// From the base to each branch. The base's own is empty.
    pub pairings: Sides<Pairing>,
    /// For each entry that a branch added, the same addition in the other branch.
    twins: Sides<HashMap<usize, usize>>,
    pub weak: WeakMatches,
}

pub struct Versions<'v, 't> {
    pub rule: &'t Rule,
    pub entries: Sides<&'v [Entry<'t>]>,
    pub links: Links,
}

impl<'v, 't> Versions<'v, 't> {
    pub fn new(matcher: Matcher, rule: &'t Rule, entries: Sides<&'v [Entry<'t>]>) -> Result<Self, OverBudget> {
        let pairings = Sides::from_fn(|side| match side {
            Side::Base => Ok(Pairing::default()),
            _ => matcher.pair(rule, entries.base, entries[side]),
        });
        let mut pairings = pairings.transpose()?;
        reconcile_links(rule, entries, &mut pairings);
        let weak = drop_false_links(rule, entries, &mut pairings);
        let links = Links { pairings, twins: Sides::default(), weak };
        let mut versions = Versions { rule, entries, links };
        versions.find_twins();
        Ok(versions)
    }

    pub fn link(&self, side: Side, base: usize) -> Option<Link> {
        self.links.pairings[side].forward[base]
    }

    /// Where a base entry is in `side`, if it is there and did not move.
    pub fn stays(&self, side: Side, base: usize) -> Option<usize> {
        self.link(side, base).filter(|link| !link.moved).map(|link| link.to)
    }

    /// The positions of the entries that stay in place on both sides.
    pub fn stable(&self) -> impl Iterator<Item = Sides<usize>> {
        (0..self.entries.base.len())
            .filter_map(|base| Some(Sides::new(base, self.stays(Side::Left, base)?, self.stays(Side::Right, base)?)))
    }

    pub fn origin(&self, side: Side, at: usize) -> Option<usize> {
        self.links.pairings[side].backward[at]
    }

    pub fn twin(&self, side: Side, at: usize) -> Option<usize> {
        self.links.twins[side].get(&at).copied()
    }

    fn link_twins(&mut self, left: usize, right: usize) {
        self.links.twins.left.insert(left, right);
        self.links.twins.right.insert(right, left);
    }

    pub fn has_place_conflict(&self, side: Side, at: usize) -> bool {
        self.links.weak.place_conflicts[side].contains(&at)
    }

    /// Whether the entry's place among its siblings is meaning.
    pub fn keeps_order(&self, entry: &Entry<'t>) -> bool {
        entry.keeps_order_in(self.rule)
    }

    /// For an optional part of a fixed node, its place among those.
    pub fn role(&self, entry: &Entry<'t>) -> Option<usize> {
        self.rule.optional_parts.iter().position(|&part| Some(part) == entry.rule_id()).filter(|_| !self.rule.is_list())
    }

    fn added(&self, side: Side) -> impl Iterator<Item = (usize, &'v Entry<'t>)> {
        self.entries[side].iter().enumerate().filter(move |&(at, _)| self.origin(side, at).is_none())
    }

    fn identity(&self, entry: &Entry<'t>) -> Option<Identity> {
        match entry.node {
            // Neither of two short frames could hold the other's entries.
            Some(node) if node.rule().elastic && node.has_any(&node.rule().repeats) => {
                Some(Identity::Code(node.code_hash()))
            }
            Some(node) if node.rule().unite || (node.rule().unites_parts && !self.rule.is_list()) => {
                Some(node.key().map_or(Identity::Code(node.rule_id().0.into()), Identity::Key))
            }
            _ if !self.rule.is_list() => None,
            _ => Some(entry.unique_key().map_or_else(|| Identity::Code(entry.code_hash()), Identity::Key)),
        }
    }

    /// Pairs what both sides added. Where order is meaning and the addition has no key, the plan
    /// pairs those at one place, and any others conflict.
    fn find_twins(&mut self) {
        if self.added(Side::Left).next().is_none() && self.added(Side::Right).next().is_none() {
            return;
        }
        self.follow_agreed_keys();
        if self.added(Side::Left).next().is_none() || self.added(Side::Right).next().is_none() {
            return;
        }
        let mut by_identity: HashMap<Identity, Vec<usize>> = HashMap::new();
        for (at, entry) in self.added(Side::Right).collect::<Vec<_>>().into_iter().rev() {
            if let Some(identity) = self.identity(entry) {
                by_identity.entry(identity).or_default().push(at);
            }
        }
        let (base, hashes) = (self.entries.base, OnceCell::new());
        let unnamed = || base.iter().filter(|old| !old.has_unique_key());
        let old_code = || hashes.get_or_init(|| unnamed().map(Entry::code_hash).collect::<HashSet<u64>>());
        let is_in_all = |&at: &usize| Side::BRANCHES.iter().all(|&side| self.link(side, at).is_some());
        let barriers: Vec<usize> =
            (0..base.len()).filter(|&at| base[at].is_barrier_in(self.rule)).filter(is_in_all).collect();
        for (left, entry) in self.added(Side::Left).collect::<Vec<_>>() {
            let Some(right) = self.identity(entry).and_then(|identity| by_identity.get_mut(&identity)?.pop()) else {
                continue;
            };
            if self.barrier_above(Side::Left, left, &barriers) != self.barrier_above(Side::Right, right, &barriers) {
                continue;
            }
            let unites = entry.rule().is_some_and(|rule| rule.unite || rule.unites_parts);
            if unites || !self.keeps_order(entry) {
                self.link_twins(left, right);
            } else if entry.has_unique_key() || (self.is_distinctive(entry) && !old_code().contains(&entry.code_hash()))
            {
                self.links.weak.place_conflicts.left.insert(left);
                self.links.weak.place_conflicts.right.insert(right);
            }
        }
        self.pair_similar_additions();
        self.pair_braced_statements();
    }

    /// Pairs the statements that are all that each side inserted at one place, and that differ only in optional blocks.
    fn pair_braced_statements(&mut self) {
        let places: Vec<Sides<usize>> = self.stable().chain([self.entries.map(<[_]>::len)]).collect();
        let mut from = Sides::new(0, 0, 0);
        for to in places {
            let inserted = |side: Side| {
                let is_alone = to[side] == from[side] + 1 && self.origin(side, from[side]).is_none();
                is_alone.then(|| self.entries[side][from[side]].node)?.filter(|node| node.is_statement())
            };
            let both = inserted(Side::Left).zip(inserted(Side::Right)).filter(|_| to.base == from.base);
            let is_free = Side::BRANCHES.into_iter().all(|side| self.twin(side, from[side]).is_none());
            if is_free && both.is_some_and(|(left, right)| more_braced(left, right).is_some()) {
                self.link_twins(from.left, from.right);
            }
            from = to.map(|at| at + 1);
        }
    }

    /// Pairs the additions that are alone on each side to have a key that may repeat. Where both sides added the whole
    /// file, each one's `namespace Shop` or `impl Cart` is a version of the other's, and no second block.
    pub fn pair_namesakes(&mut self) {
        let mut by_key: HashMap<Key, Sides<Vec<usize>>> = HashMap::new();
        for side in Side::BRANCHES {
            let unpaired =
                self.added(side).filter(|&(at, entry)| self.twin(side, at).is_none() && !self.keeps_order(entry));
            for (at, entry) in unpaired.filter(|(_, entry)| entry.rule().is_some_and(|rule| !rule.elastic)) {
                entry.key().into_iter().for_each(|key| by_key.entry(key).or_default()[side].push(at));
            }
        }
        for namesakes in by_key.values() {
            if let (&[left], &[right]) = (&namesakes.left[..], &namesakes.right[..]) {
                self.link_twins(left, right);
            }
        }
    }

    /// The nearest barrier above an entry, among the base's `barriers`. On its two sides, one entry means two things.
    fn barrier_above(&self, side: Side, at: usize, barriers: &[usize]) -> Option<usize> {
        let above = barriers.iter().filter_map(|&base| Some((self.link(side, base)?.to, base)));
        above.filter(|&(to, _)| to < at).max().map(|(_, base)| base)
    }

    /// Whether the entry is unlikely to be written twice by chance.
    fn is_distinctive(&self, entry: &Entry<'t>) -> bool {
        self.rule.separator.is_some() || words(entry.text()).count() > 2
    }

    /// Members without keys are never doubled: two that are alike are one member, added twice.
    fn pair_similar_additions(&mut self) {
        const MOST_COMPARED: usize = 50;
        if self.rule.children != Children::Unordered {
            return;
        }
        let candidates = |side: Side| {
            let keyless = |node: &Node<'t>| node.rule().never_doubled().is_some();
            let nodes = self.added(side).filter_map(|(at, entry)| Some((at, entry.node.filter(keyless)?)));
            nodes.take(MOST_COMPARED).map(|(at, node)| (at, node, Bag::of(node.text()))).collect::<Vec<_>>()
        };
        let rights = candidates(Side::Right);
        for (left, node, words) in candidates(Side::Left) {
            let threshold = node.rule().never_doubled().unwrap_or(1.0);
            let twin = rights.iter().find(|(right, other, other_words)| {
                other.rule_id() == node.rule_id()
                    && words.similarity(other_words) >= threshold
                    && self.twin(Side::Right, *right).is_none()
            });
            if let Some(&(right, ..)) = twin.filter(|_| self.twin(Side::Left, left).is_none()) {
                self.link_twins(left, right);
                self.links.weak.place_conflicts.left.remove(&left);
                self.links.weak.place_conflicts.right.remove(&right);
            }
        }
    }

    /// If one side gave an entry a new key and the other side has an entry with that key, the
    /// two are the same, however little that one is like the base.
    fn follow_agreed_keys(&mut self) {
        for side in Side::BRANCHES {
            let other = side.other();
            let added: HashMap<Key, usize> =
                self.added(other).filter_map(|(at, entry)| Some((entry.unique_key()?, at))).collect();
            if added.is_empty() {
                continue;
            }
            let mut has_linked = false;
            for (base, old) in self.entries.base.iter().enumerate() {
                let new = self
                    .link(side, base)
                    .map(|link| &self.entries[side][link.to])
                    .filter(|new| new.text() != old.text() && new.key() != old.key());
                let Some(&at) = new.and_then(|new| added.get(&new.unique_key()?)) else { continue };
                match self.link(other, base) {
                    None if self.origin(other, at).is_none() => {
                        self.links.pairings[other].link(base, at);
                        has_linked = true;
                    }
                    // The other side has both, so this was no rename.
                    _ => self.links.pairings[side].unlink(base),
                }
            }
            if has_linked {
                self.links.pairings[other].mark_moves();
            }
        }
    }
}
