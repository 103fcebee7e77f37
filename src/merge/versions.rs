//! The three versions of a run of entries, paired with each other.

use std::cell::OnceCell;

use foldhash::{HashMap, HashMapExt, HashSet};

use crate::grammar::{Children, Rule};
use crate::matching::{Entry, Link, Matcher, OverBudget, Pairing, is_shift};
use crate::sides::{Side, Sides};
use crate::text::hash_without_space;
use crate::text::words::{Bag, words};
use crate::tree::{Key, Node};

/// What makes two additions one.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Key(Key),
    Code(u64),
}

/// Whether a statement that seems edited stands nearby, unchanged, as often as before. Then it
/// changed places with a similar one, as when two branches are swapped.
fn went_elsewhere(old: Node<'_>, new: Node<'_>) -> bool {
    const NEARBY: usize = 600;
    let copies = |around: Node<'_>| {
        let (text, span) = (around.source.text, around.span());
        memchr::memmem::find_iter(
            &text[span.start.saturating_sub(NEARBY)..text.len().min(span.end + NEARBY)],
            old.text(),
        )
        .count()
    };
    old.is_statement()
        && words(old.text()).count() > 1
        && copies(old) == 1
        && copies(new) == 1
        && memchr::memmem::find(new.text(), old.text()).is_none()
}

/// Which entry is which.
#[derive(Default)]
pub struct Links {
    /// From the base to each branch. The base's own is empty.
    pairings: Sides<Pairing>,
    /// For each entry that a branch added, the same addition in the other branch.
    twins: Sides<HashMap<usize, usize>>,
    /// Entries whose place the sides disagree about.
    disputed: Sides<HashSet<usize>>,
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
        let mut versions =
            Versions { rule, entries, links: Links { pairings: pairings.transpose()?, ..Links::default() } };
        versions.drop_false_links();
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

    pub fn origin(&self, side: Side, at: usize) -> Option<usize> {
        self.links.pairings[side].backward[at]
    }

    pub fn twin(&self, side: Side, at: usize) -> Option<usize> {
        self.links.twins[side].get(&at).copied()
    }

    pub fn is_disputed(&self, side: Side, at: usize) -> bool {
        self.links.disputed[side].contains(&at)
    }

    /// Whether the entry's place among its siblings is meaning.
    pub fn keeps_order(&self, entry: &Entry<'t>) -> bool {
        entry.rule_id().is_some_and(|id| self.rule.keeps_order(id))
    }

    /// For an optional part of a fixed node, its place among those.
    pub fn role(&self, entry: &Entry<'t>) -> Option<usize> {
        self.rule.optional_parts.iter().position(|&part| Some(part) == entry.rule_id()).filter(|_| !self.rule.is_list())
    }

    fn added(&self, side: Side) -> impl Iterator<Item = (usize, &'v Entry<'t>)> {
        self.entries[side].iter().enumerate().filter(move |&(at, _)| self.origin(side, at).is_none())
    }

    /// Undoes the links that would carry one side's edit into other code than it was made to.
    fn drop_false_links(&mut self) {
        for (base, old) in self.entries.base.iter().enumerate() {
            let links = Sides::from_fn(|side| if side == Side::Base { None } else { self.link(side, base) });
            let entries = Sides::from_fn(|side| links[side].map(|link| &self.entries[side][link.to]));
            let agree = || entries.left.zip(entries.right).is_some_and(|(a, b)| a.code_hash() == b.code_hash());
            for side in Side::BRANCHES {
                let (Some(link), Some(new)) = (links[side], entries[side]) else { continue };
                let other = entries[side.other()];
                let edited_too = || other.is_none_or(|other| !other.same_text(old) && !other.same_content(old));
                let is_other_code = || {
                    let nodes = old.node.zip(new.node);
                    link.replaced || nodes.is_some_and(|(old, new)| is_shift(old, new) || went_elsewhere(old, new))
                };
                // In a separated list, such as of arguments, the place may be what the other side's edit is about.
                let passes_edit = || {
                    (base.saturating_sub(1)..self.entries.base.len().min(base + 2)).any(|at| {
                        let new = self.link(side.other(), at).map(|link| &self.entries[side.other()][link.to]);
                        new.is_some_and(|new| new.code_hash() != self.entries.base[at].code_hash())
                    })
                };
                let contested_move = link.moved
                    && self.keeps_order(old)
                    && (links[side.other()].is_none_or(|link| link.moved)
                        || (self.rule.separator.is_some() && old.unique_key().is_none() && passes_edit()));
                if contested_move {
                    self.links.disputed[side].insert(link.to);
                }
                let changed_by_both = self.rule.is_list()
                    && old.text() != new.text()
                    && other.is_none_or(|other| other.text() != old.text());
                if contested_move || (changed_by_both && is_other_code() && edited_too() && !agree()) {
                    self.links.pairings[side].unlink(base);
                }
            }
        }
    }

    fn identity(&self, entry: &Entry<'t>) -> Option<Identity> {
        match entry.node {
            Some(node) if node.rule().unite => {
                Some(node.key().map_or(Identity::Code(node.rule_id().0.into()), Identity::Key))
            }
            _ if !self.rule.is_list() => None,
            _ => Some(entry.unique_key().map_or_else(|| Identity::Code(entry.code_hash()), Identity::Key)),
        }
    }

    /// Pairs what both sides added. Where order is meaning and the addition has no key, the plan
    /// pairs those at one place, and any others are disputed.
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
        let unnamed = || base.iter().filter(|old| old.unique_key().is_none());
        let old_code = || hashes.get_or_init(|| unnamed().map(Entry::code_hash).collect::<HashSet<u64>>());
        for (left, entry) in self.added(Side::Left).collect::<Vec<_>>() {
            let Some(right) = self.identity(entry).and_then(|identity| by_identity.get_mut(&identity)?.pop()) else {
                continue;
            };
            let unites = entry.rule().is_some_and(|rule| rule.unite);
            if unites || !self.keeps_order(entry) {
                self.links.twins.left.insert(left, right);
                self.links.twins.right.insert(right, left);
            } else if entry.unique_key().is_some()
                || (self.is_distinctive(entry) && !old_code().contains(&entry.code_hash()))
            {
                self.links.disputed.left.insert(left);
                self.links.disputed.right.insert(right);
            }
        }
        self.dispute_similar_additions();
    }

    /// Whether the entry is unlikely to be written twice by chance.
    fn is_distinctive(&self, entry: &Entry<'t>) -> bool {
        self.rule.separator.is_some() || words(entry.text()).count() > 2
    }

    /// Members without keys are never doubled: two that are alike are one member, added twice.
    fn dispute_similar_additions(&mut self) {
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
                self.links.twins.left.insert(left, right);
                self.links.twins.right.insert(right, left);
                self.links.disputed.left.remove(&left);
                self.links.disputed.right.remove(&right);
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
            for (base, old) in self.entries.base.iter().enumerate() {
                let new = self
                    .link(side, base)
                    .map(|link| &self.entries[side][link.to])
                    .filter(|new| new.text() != old.text() && new.key() != old.key());
                let Some(&at) = new.and_then(|new| added.get(&new.unique_key()?)) else { continue };
                match self.link(other, base) {
                    None if self.origin(other, at).is_none() => self.links.pairings[other].link(base, at),
                    // The other side has both, so this was no rename.
                    _ => self.links.pairings[side].unlink(base),
                }
            }
            self.links.pairings[other].mark_moves();
        }
    }

    /// The hashes of comments that stand above one entry in the base and above another in a
    /// branch, where something was inserted below them or deleted from under them.
    pub fn wandering_comments(&self) -> HashSet<u64> {
        let lead = |entry: &Entry<'t>| entry.slice(&entry.lead);
        let mut wandering = HashSet::default();
        for side in Side::BRANCHES {
            let comment = |entry: &Entry<'t>| if entry.node.is_none() { entry.text() } else { lead(entry) };
            let strays = |from: Side, to: Side, partner: &dyn Fn(usize) -> Option<usize>| -> HashSet<u64> {
                let entries = self.entries[from].iter().enumerate().filter(|(_, entry)| !comment(entry).is_empty());
                let kept = |at: usize, entry: &Entry<'t>| match partner(at).map(|at| &self.entries[to][at]) {
                    Some(other) => {
                        comment(other) == comment(entry)
                            || hash_without_space(comment(other)) == hash_without_space(comment(entry))
                    }
                    None => false,
                };
                entries
                    .filter(|&(at, entry)| !kept(at, entry))
                    .map(|(_, entry)| hash_without_space(comment(entry)))
                    .collect()
            };
            let lost = strays(Side::Base, side, &|at| self.link(side, at).map(|link| link.to));
            if !lost.is_empty() {
                wandering.extend(lost.intersection(&strays(side, Side::Base, &|at| self.origin(side, at))));
            }
        }
        wandering
    }
}
