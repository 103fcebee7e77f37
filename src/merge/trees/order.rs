//! The order of what both sides put at one place: left's first, unless the list says otherwise.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::Range;

use foldhash::HashSet;

use super::slot::Slot;
use super::sorting::{COLLATIONS, SortKey, fixed_end, in_one_paragraph, sort_keys, sort_together};
use super::versions::Versions;
use crate::language::grammar::Stands;
use crate::language::handler::Set;
use crate::merge::matching::Entry;
use crate::text::common_prefix;
use crate::text::sides::{Side, Sides};
use crate::tree::{Key, SortedBy};

/// A slot that one side brings.
pub struct Arrival {
    pub slot: Slot,
    /// Its position in that side.
    pub at: usize,
    /// Twice its position among the base's entries. A replacement stands in the middle of what it replaces.
    pub place: usize,
}

/// Fewer entries of an ordered list, such as the rows of a table, are too often in order by chance.
const FEWEST_SORTED_ROWS: usize = 3;

/// What its paragraph says about an entry that may be sorted.
#[derive(Clone)]
struct Sorting {
    key: SortKey,
    /// The collations by which the paragraph is sorted.
    collations: [bool; COLLATIONS.len()],
    /// Whether the paragraph goes on to an entry that all versions have.
    has_old_above: bool,
    has_old_below: bool,
}

pub struct Orderer<'p, 'v, 't> {
    versions: &'p Versions<'v, 't>,
    set: Option<&'p Set>,
    sortings: OnceCell<Sides<Vec<Option<Sorting>>>>,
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
        let all_twins = |items: &[Arrival]| items.iter().filter(|it| is_twin(it)).map(twin_at).collect::<HashSet<_>>();
        let shared = &all_twins(&left) & &all_twins(&right);
        // A side that has all that the other brings here, and more, has given them their order.
        let fuller = (shared.len() == left.len().min(right.len())).then(|| left.len().cmp(&right.len()));
        let is_rights = |item: &Arrival| match fuller {
            Some(order) if order.is_ne() && shared.contains(&twin_at(item)) => order.is_lt(),
            _ => self.is_better_placed_by_right(&item.slot),
        };
        let twins = |items: &[Arrival]| {
            items.iter().filter(|item| is_twin(item) && !is_rights(item)).map(twin_at).collect::<HashSet<_>>()
        };
        let mut awaited: HashSet<usize> = twins(&left).intersection(&twins(&right)).copied().collect();
        let mut slots = Vec::with_capacity(left.len() + right.len());
        let (mut left, mut right) = (VecDeque::from(left), VecDeque::from(right));
        let mut last_side = None;
        loop {
            let waits = |item: &Arrival| is_twin(item) && awaited.contains(&twin_at(item));
            let side = match (left.front(), right.front()) {
                (Some(a), _) if is_twin(a) && is_rights(a) => {
                    left.pop_front();
                    continue;
                }
                (_, Some(b)) if is_twin(b) && !waits(b) && !is_rights(b) => {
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
        let nodes = around.filter(|entry| sort_together(entry, &entries[at])).filter_map(|entry| entry.node);
        let keys: Vec<SortKey> = nodes.filter_map(|node| SortKey::of(node, self.sorted_by())).collect();
        let is_kept = |index: usize| index == 0 || self.sorting(side, at).is_some_and(|it| it.collations[index]);
        (0..COLLATIONS.len()).any(|index| COLLATIONS[index].strays(&keys) == 0 && is_kept(index))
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
            let node = |side: Side| versions.entries[side][at[side]?].node.filter(|node| node.rule().sorted);
            Sides::from_fn(|side| node(side)?.sorting_key(self.sorted_by())).pick()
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
        let stand_alike = || fixed_end(a) == fixed_end(b);
        let by_paragraph = || self.by_paragraph(left.at, right.at).filter(|_| stand_alike());
        let by_sorting = || self.by_sorting(left.at, right.at).filter(|_| stand_alike() && may_sort());
        let by_role = || Some(self.versions.role(a)?.cmp(&self.versions.role(b)?));
        // Two old entries that were moved to one place keep the order that both sides give them.
        let by_agreement = || {
            let (Slot::Entry(a), Slot::Entry(b)) = (&left.slot, &right.slot) else { return None };
            let (a, b) = (a.all()?, b.all()?);
            Some(a.left.cmp(&b.left)).filter(|order| *order == a.right.cmp(&b.right))
        };
        let by_habit = || {
            let is_fixed = fixed_end(a).is_ne() || fixed_end(b).is_ne();
            let by_place = if is_fixed { Ordering::Equal } else { left.place.cmp(&right.place) };
            let by_lead = || self.leads(Side::Right, right.at, a).cmp(&self.leads(Side::Left, left.at, b));
            let sticks = |side: Side| after_comment_of != Some(side);
            let by_comment = || sticks(Side::Left).cmp(&sticks(Side::Right));
            let by_precedence = || precedence(a).cmp(&precedence(b)).then_with(|| by_condition(a, b));
            by_place.then_with(by_lead).then_with(by_precedence).then_with(by_comment)
        };
        let decided = by_rank().or_else(by_role).or_else(by_paragraph).or_else(by_sorting).or_else(by_agreement);
        let order = decided.unwrap_or_else(by_habit);
        if order.is_gt() { Side::Right } else { Side::Left }
    }

    /// Whether a side put an entry above all its sorted entries like `other`, as it would a setting for what it imports.
    fn leads(&self, side: Side, at: usize, other: &Entry<'t>) -> bool {
        let entries = self.versions.entries[side];
        other.is_sorted()
            && fixed_end(other).is_ge()
            && !entries[at].is_sorted()
            && entries.iter().position(|entry| sort_together(entry, other)).is_some_and(|first| at < first)
    }

    /// An entry that ends the paragraph above comes before a new paragraph, and that before the start of the one below.
    fn by_paragraph(&self, left: usize, right: usize) -> Option<Ordering> {
        let pull = |side: Side, at: usize| {
            let is_new = self.versions.origin(side, at).is_none();
            self.versions.entries[side][at].rule().filter(|rule| is_new && rule.is_sorted_by_tools())?;
            let sorting = self.sorting(side, at).filter(|it| !(it.has_old_above && it.has_old_below))?;
            Some((sorting.has_old_below, !sorting.has_old_above))
        };
        sort_together(&self.versions.entries.left[left], &self.versions.entries.right[right]).then_some(())?;
        Some(pull(Side::Left, left)?.cmp(&pull(Side::Right, right)?)).filter(|order| order.is_ne())
    }

    fn by_sorting(&self, left: usize, right: usize) -> Option<Ordering> {
        let (ours, theirs) = (&self.versions.entries.left[left], &self.versions.entries.right[right]);
        (ours.is_sorted() && sort_together(ours, theirs)).then_some(())?;
        let (a, b) = (self.sorting(Side::Left, left)?, self.sorting(Side::Right, right)?);
        let collation = COLLATIONS[(0..COLLATIONS.len()).find(|&index| a.collations[index] && b.collations[index])?];
        Some(collation.compare(&a.key, &b.key).then_with(|| collation.0(ours.text(), theirs.text())))
    }

    fn sorting(&self, side: Side, at: usize) -> Option<&Sorting> {
        let of_branches = || Sides::new(Vec::new(), self.sortings(Side::Left), self.sortings(Side::Right));
        self.sortings.get_or_init(of_branches)[side][at].as_ref()
    }

    fn sortings(&self, side: Side) -> Vec<Option<Sorting>> {
        let (versions, mut sortings) = (self.versions, Vec::new());
        let is_old =
            |at: &usize| versions.origin(side, *at).is_some_and(|base| versions.link(side.other(), base).is_some());
        for paragraph in versions.entries[side].chunk_by(in_one_paragraph) {
            let range = sortings.len()..sortings.len() + paragraph.len();
            if !paragraph[0].is_sorted() {
                sortings.resize(range.end, None);
                continue;
            }
            let keys = sort_keys(paragraph, self.sorted_by());
            // In a long run, a few entries out of place do not hide that it is meant to be sorted.
            let tolerated = if keys.len() < 10 { 0 } else { keys.len() / 3 };
            let is_telling = keys.len() >= FEWEST_SORTED_ROWS || !matches!(paragraph[0].stands(), Some(Stands::Freely));
            let collations = COLLATIONS.map(|collation| is_telling && collation.strays(&keys) <= tolerated);
            let (first_old, last_old) = (range.clone().find(is_old), range.clone().rfind(is_old));
            sortings.extend(range.zip(keys).map(|(at, key)| {
                let (has_old_above, has_old_below) = (first_old.is_some_and(|it| it < at), last_old > Some(at));
                Some(Sorting { key, collations, has_old_above, has_old_below })
            }));
        }
        sortings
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

/// What must open the file comes first, then a heading comment, then what there is only one of, then what must stand
/// first, then sorted entries such as imports, then the rest.
fn precedence(entry: &Entry<'_>) -> u8 {
    let is_single = entry.rule().is_some_and(|it| it.key.as_ref().is_some_and(Vec::is_empty) && it.repeats.is_empty());
    match fixed_end(entry) {
        Ordering::Less if is_single && entry.starts_file() => 0,
        _ if entry.node.is_none() && entry.starts_file() => 1,
        _ if is_single => 2,
        Ordering::Less => 3,
        Ordering::Equal if entry.is_sorted() => 4,
        Ordering::Equal => 5,
        Ordering::Greater => 6,
    }
}

/// Of two entries of one rule that stand at the same end, the one that meets an earlier condition goes further.
fn by_condition(a: &Entry<'_>, b: &Entry<'_>) -> Ordering {
    let rank = |entry: &Entry<'_>| {
        let node = entry.node?;
        node.rule().stands.iter().position(|it| !matches!(it, Stands::If(condition, _) if !node.meets(condition)))
    };
    match fixed_end(a) {
        Ordering::Less if a.rule_id() == b.rule_id() => rank(a).cmp(&rank(b)),
        Ordering::Greater if a.rule_id() == b.rule_id() => rank(b).cmp(&rank(a)),
        _ => Ordering::Equal,
    }
}
