//! The order of what both sides put at one place: left's first, unless the list says otherwise.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::Range;

use foldhash::HashSet;

use super::slot::Slot;
use super::versions::Versions;
use crate::language::grammar::Stands;
use crate::language::handler::Set;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};
use crate::text::{common_prefix, count_newlines};
use crate::tree::{Key, SortedBy};

/// A slot that one side brings.
pub struct Arrival {
    pub slot: Slot,
    /// Its position in that side.
    pub at: usize,
    /// Twice its position among the base's entries. A replacement stands in the middle of what it replaces.
    pub place: usize,
}

type Collation = fn(&[u8], &[u8]) -> Ordering;

/// The ways in which people sort: by bytes, ignoring case, and capitals before or after other words.
const COLLATIONS: [Collation; 4] = [
    |a, b| a.cmp(b),
    |a, b| a.iter().map(u8::to_ascii_lowercase).cmp(b.iter().map(u8::to_ascii_lowercase)),
    |a, b| case_class(a).cmp(&case_class(b)).then_with(|| COLLATIONS[1](a, b)),
    |a, b| case_class(b).cmp(&case_class(a)).then_with(|| a.cmp(b)),
];

/// `CAPITALS`, then `Mixed`, then `small`.
fn case_class(text: &[u8]) -> (bool, bool) {
    (text.iter().any(u8::is_ascii_lowercase), text.first().is_some_and(u8::is_ascii_lowercase))
}

/// For an entry that may be sorted: its key, and the collations by which its paragraph is sorted.
type Sorting = Option<(Vec<u8>, [bool; COLLATIONS.len()])>;

pub struct Orderer<'p, 'v, 't> {
    versions: &'p Versions<'v, 't>,
    set: Option<&'p Set>,
    sortings: OnceCell<Sides<Vec<Sorting>>>,
    sorted_by: OnceCell<SortedBy>,
}

impl<'p, 'v, 't> Orderer<'p, 'v, 't> {
    pub fn new(versions: &'p Versions<'v, 't>, set: Option<&'p Set>) -> Self {
        Orderer { versions, set, sortings: OnceCell::new(), sorted_by: OnceCell::new() }
    }

    /// The order from which the two sides stray less.
    fn sorted_by(&self) -> SortedBy {
        let strays = |by: SortedBy| {
            let in_side = |side: Side| {
                let nodes = self.versions.entries[side].iter().filter_map(|entry| entry.node);
                let keys = nodes.filter(|node| node.rule().or_sorted_by.is_some()).filter_map(|it| it.sorting_key(by));
                keys.collect::<Vec<_>>().windows(2).filter(|pair| pair[0].text > pair[1].text).count()
            };
            in_side(Side::Left) + in_side(Side::Right)
        };
        let better =
            || if strays(SortedBy::OtherPath) < strays(SortedBy::Key) { SortedBy::OtherPath } else { SortedBy::Key };
        *self.sorted_by.get_or_init(better)
    }

    /// Keeps each side's order. What both added stands where left has it, and holds right's
    /// neighbours near it.
    pub fn interleave(&self, left: Vec<Arrival>, right: Vec<Arrival>) -> Vec<Slot> {
        let is_twin = |item: &Arrival| item.slot.is_added_by_both();
        let twin_at = |item: &Arrival| item.slot.range(Side::Right).start;
        let twins = |items: &[Arrival]| {
            items
                .iter()
                .filter(|item| is_twin(item) && !self.is_better_placed_by_right(&item.slot))
                .map(twin_at)
                .collect::<HashSet<_>>()
        };
        let mut awaited: HashSet<usize> = twins(&left).intersection(&twins(&right)).copied().collect();
        let mut slots = Vec::with_capacity(left.len() + right.len());
        let (mut left, mut right) = (VecDeque::from(left), VecDeque::from(right));
        let mut last_side = None;
        loop {
            let waits = |item: &Arrival| is_twin(item) && awaited.contains(&twin_at(item));
            let side = match (left.front(), right.front()) {
                (Some(a), _) if is_twin(a) && self.is_better_placed_by_right(&a.slot) => {
                    left.pop_front();
                    continue;
                }
                (_, Some(b)) if is_twin(b) && !waits(b) && !self.is_better_placed_by_right(&b.slot) => {
                    right.pop_front();
                    continue;
                }
                (None, None) => return slots,
                (Some(_), None) => Side::Left,
                (None, Some(_)) => Side::Right,
                (Some(_), Some(b)) if waits(b) => Side::Left,
                (Some(a), Some(_)) if waits(a) => Side::Right,
                (Some(a), Some(b)) => self.first(a, b, last_side),
            };
            let Some(item) = (if side == Side::Left { left.pop_front() } else { right.pop_front() }) else {
                return slots;
            };
            if is_twin(&item) {
                awaited.remove(&twin_at(&item));
            }
            // A comment stays above what it was written for.
            last_side = self.versions.entries[side][item.at].node.is_none().then_some(side);
            slots.push(item.slot);
        }
    }

    /// Whether an entry stands between the neighbours that it sorts between.
    fn is_in_order(&self, side: Side, at: usize) -> bool {
        let entries = self.versions.entries[side];
        let around = entries[at.saturating_sub(1)..entries.len().min(at + 2)].iter();
        around
            .filter(|entry| entry.rule_id() == entries[at].rule_id())
            .filter_map(|entry| entry.node?.sorting_key(self.sorted_by()))
            .map(|key| key.text)
            .is_sorted()
    }

    /// Whether both sides have a sorted entry, and only right has it in order.
    pub fn is_better_placed_by_right(&self, slot: &Slot) -> bool {
        let is_in_order = |side: Side| self.is_in_order(side, slot.range(side).start);
        let is_sorted = self.versions.entries.left[slot.range(Side::Left).start].is_sorted();
        is_sorted && !is_in_order(Side::Left) && is_in_order(Side::Right)
    }

    /// Where one side put the sorted entries in a new order, the other side's additions are
    /// sorted in, since the place that they were given is gone.
    pub fn follow_reordering(&self, slots: &mut Vec<Slot>) {
        const MOST_MOVED: usize = 100;
        let versions = self.versions;
        let key = |slot: &Slot| {
            let Slot::Entry(at) = slot else { return None };
            let entry = Side::BRANCHES.into_iter().find_map(|side| Some(&versions.entries[side][at[side]?]))?;
            entry.rule().filter(|rule| rule.sorted).and_then(|_| entry.node?.sorting_key(self.sorted_by()))
        };
        for side in Side::BRANCHES {
            let is_sorted = |base: usize| versions.entries.base[base].is_sorted();
            let moved =
                |base: usize| versions.link(side.other(), base).is_some_and(|link| link.moved) && is_sorted(base);
            if !(0..versions.entries.base.len()).any(moved) {
                continue;
            }
            let lost_neighbour = |at: usize| {
                let origin =
                    |at: usize| versions.origin(side, at).filter(|&base| versions.link(side.other(), base).is_some());
                let before = (0..at).rev().take(MOST_MOVED).find_map(origin);
                let after = (at..versions.entries[side].len()).take(MOST_MOVED).find_map(origin);
                before.into_iter().chain(after).any(moved)
            };
            let is_added = |slot: &Slot| {
                let Slot::Entry(at) = slot else { return false };
                at.base.is_none() && at[side.other()].is_none() && at[side].is_some_and(lost_neighbour)
            };
            let mut keyed: Vec<(Slot, Option<Key>)> = slots.drain(..).map(|slot| (slot.clone(), key(&slot))).collect();
            let added: Vec<Range<usize>> = keyed
                .iter()
                .filter(|(slot, key)| is_added(slot) && key.is_some())
                .map(|(slot, _)| slot.range(side))
                .collect();
            for range in added.into_iter().take(MOST_MOVED) {
                let Some(from) = keyed.iter().position(|(slot, _)| slot.range(side) == range) else { continue };
                let item = keyed.remove(from);
                let to = item.1.as_ref().and_then(|key| sorted_place(&keyed, key)).unwrap_or(from);
                keyed.insert(to, item);
            }
            slots.extend(keyed.into_iter().map(|(slot, _)| slot));
        }
    }

    fn first(&self, left: &Arrival, right: &Arrival, after_comment_of: Option<Side>) -> Side {
        let (a, b) = (&self.versions.entries.left[left.at], &self.versions.entries.right[right.at]);
        let by_rank = || Some(self.set?.rank(a.text()).cmp(&self.set?.rank(b.text()))).filter(|order| order.is_ne());
        // Entries that were given different places keep them, unless those places follow from sorting.
        let may_sort = || {
            left.place == right.place
                || (self.is_in_order(Side::Left, left.at) && self.is_in_order(Side::Right, right.at))
        };
        let by_sorting = || self.by_sorting(left.at, right.at).filter(|_| may_sort());
        let by_role = || Some(self.versions.role(a)?.cmp(&self.versions.role(b)?));
        // Two old entries that were moved to one place keep the order that both sides give them.
        let by_agreement = || {
            let (Slot::Entry(a), Slot::Entry(b)) = (&left.slot, &right.slot) else { return None };
            let (a, b) = (a.all()?, b.all()?);
            Some(a.left.cmp(&b.left)).filter(|order| *order == a.right.cmp(&b.right))
        };
        let order = by_rank().or_else(by_role).or_else(by_sorting).or_else(by_agreement).unwrap_or_else(|| {
            let sticks = |side: Side| after_comment_of != Some(side);
            let by_comment = || sticks(Side::Left).cmp(&sticks(Side::Right));
            let by_precedence = || precedence(a).cmp(&precedence(b));
            let is_fixed = [a, b].iter().any(|entry| matches!(entry.stands(), Some(Stands::First | Stands::Last)));
            let by_place = if is_fixed { Ordering::Equal } else { left.place.cmp(&right.place) };
            by_place.then_with(by_precedence).then_with(by_comment)
        });
        if order.is_gt() { Side::Right } else { Side::Left }
    }

    fn by_sorting(&self, left: usize, right: usize) -> Option<Ordering> {
        let entries = self.versions.entries;
        let (ours, theirs) = (&entries.left[left], &entries.right[right]);
        (ours.is_sorted() && ours.rule_id() == theirs.rule_id()).then_some(())?;
        let sortings = self.sortings.get_or_init(|| {
            Sides::new(Vec::new(), sortings(entries.left, self.sorted_by()), sortings(entries.right, self.sorted_by()))
        });
        let ((a, a_sorted), (b, b_sorted)) = (sortings.left[left].as_ref()?, sortings.right[right].as_ref()?);
        let collate = COLLATIONS[(0..COLLATIONS.len()).find(|&index| a_sorted[index] && b_sorted[index])?];
        Some(collate(a, b).then_with(|| collate(ours.text(), theirs.text())))
    }
}

/// The place beside the key that is next to `new` in order and shares the longer start with it.
fn sorted_place(slots: &[(Slot, Option<Key>)], new: &Key) -> Option<usize> {
    let keys = slots
        .iter()
        .enumerate()
        .filter_map(|(at, (_, key))| Some((&key.as_ref().filter(|key| key.namespace == new.namespace)?.text, at)));
    let before = keys.clone().filter(|(text, _)| **text <= new.text).max().map(|(text, at)| (text, at + 1));
    let after = keys.filter(|(text, _)| **text > new.text).min();
    after.into_iter().chain(before).max_by_key(|(text, _)| common_prefix(text, &new.text)).map(|(_, at)| at)
}

/// A heading comment comes first, then what there is only one of, then what must stand first, then
/// sorted entries such as imports, then the rest.
fn precedence(entry: &Entry<'_>) -> u8 {
    match entry.rule() {
        None if entry.starts_file() => 0,
        Some(rule) if rule.key.as_ref().is_some_and(Vec::is_empty) && rule.repeats.is_empty() => 1,
        _ if matches!(entry.stands(), Some(Stands::First)) => 2,
        _ if matches!(entry.stands(), Some(Stands::Last)) => 5,
        Some(rule) if rule.sorted => 3,
        _ => 4,
    }
}

fn sortings(entries: &[Entry<'_>], by: SortedBy) -> Vec<Sorting> {
    let together = |a: &Entry<'_>, b: &Entry<'_>| {
        // Blank lines part groups of names, but releases are one series.
        let is_series = b.rule().is_some_and(|rule| rule.by_version || rule.downwards);
        a.rule_id() == b.rule_id() && (is_series || count_newlines(b.slice(&b.gap)) < 2)
    };
    let of_paragraph = |paragraph: &[Entry<'_>]| -> Vec<Sorting> {
        if !paragraph[0].is_sorted() {
            return vec![None; paragraph.len()];
        }
        let key = |entry: &Entry<'_>| Some(entry.node?.sorting_key(by)?.text);
        let keys: Vec<Vec<u8>> = paragraph.iter().map(|entry| key(entry).unwrap_or_default()).collect();
        // In a long run, a few entries out of place do not hide that it is meant to be sorted.
        let strays =
            |collation: Collation| keys.windows(2).filter(|pair| collation(&pair[0], &pair[1]).is_gt()).count();
        let tolerated = if keys.len() < 10 { 0 } else { keys.len() / 3 };
        let sorted = COLLATIONS.map(|collation| strays(collation) <= tolerated);
        keys.into_iter().map(|key| Some((key, sorted))).collect()
    };
    entries.chunk_by(together).flat_map(of_paragraph).collect()
}
