//! The order of what both sides put at one place: left's first, unless the list says otherwise.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::collections::VecDeque;

use foldhash::HashSet;

use super::plan::Slot;
use super::versions::Versions;
use crate::handler::Set;
use crate::matching::Entry;
use crate::sides::{Side, Sides};
use crate::text::count_newlines;

/// A slot that one side brings.
pub struct Item {
    pub slot: Slot,
    /// Its position in that side.
    pub at: usize,
    /// Twice its position among the base's entries. A replacement stands in the middle of what it replaces.
    pub place: usize,
}

type Collation = fn(&[u8], &[u8]) -> Ordering;

/// The ways in which people sort: by bytes, ignoring case, and capitals before other words.
const COLLATIONS: [Collation; 3] = [
    |a, b| a.cmp(b),
    |a, b| a.iter().map(u8::to_ascii_lowercase).cmp(b.iter().map(u8::to_ascii_lowercase)),
    |a, b| {
        let class =
            |text: &[u8]| (text.iter().any(u8::is_ascii_lowercase), text.first().is_some_and(u8::is_ascii_lowercase));
        class(a).cmp(&class(b)).then_with(|| COLLATIONS[1](a, b))
    },
];

/// For an entry that may be sorted: its key, and the collations by which its paragraph is sorted.
type Sorting = Option<(Vec<u8>, [bool; COLLATIONS.len()])>;

pub struct Orderer<'p, 'v, 't> {
    versions: &'p Versions<'v, 't>,
    set: Option<&'p Set>,
    sortings: OnceCell<Sides<Vec<Sorting>>>,
}

impl<'p, 'v, 't> Orderer<'p, 'v, 't> {
    pub fn new(versions: &'p Versions<'v, 't>, set: Option<&'p Set>) -> Self {
        Orderer { versions, set, sortings: OnceCell::new() }
    }

    /// Keeps each side's order. What both added stands where left has it, and holds right's
    /// neighbours near it.
    pub fn interleave(&self, left: Vec<Item>, right: Vec<Item>) -> Vec<Slot> {
        let is_twin =
            |item: &Item| matches!(item.slot, Slot::Entry(Sides { base: None, left: Some(_), right: Some(_) }));
        let twin_at = |item: &Item| item.slot.range(Side::Right).start;
        let twins = |items: &[Item]| items.iter().filter(|item| is_twin(item)).map(twin_at).collect::<HashSet<_>>();
        let mut awaited: HashSet<usize> = twins(&left).intersection(&twins(&right)).copied().collect();
        let mut slots = Vec::with_capacity(left.len() + right.len());
        let (mut left, mut right) = (VecDeque::from(left), VecDeque::from(right));
        let mut last_side = None;
        loop {
            let waits = |item: &Item| is_twin(item) && awaited.contains(&twin_at(item));
            let side = match (left.front(), right.front()) {
                (_, Some(b)) if is_twin(b) && !waits(b) => {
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

    fn first(&self, left: &Item, right: &Item, after_comment_of: Option<Side>) -> Side {
        let (a, b) = (&self.versions.entries.left[left.at], &self.versions.entries.right[right.at]);
        let by_rank = || Some(self.set?.rank(a.text()).cmp(&self.set?.rank(b.text()))).filter(|order| order.is_ne());
        let order = by_rank().or_else(|| self.by_sorting(left.at, right.at)).unwrap_or_else(|| {
            let sticks = |side: Side| after_comment_of != Some(side);
            let by_comment = || sticks(Side::Left).cmp(&sticks(Side::Right));
            let by_precedence = || precedence(a, left.at).cmp(&precedence(b, right.at));
            left.place.cmp(&right.place).then_with(by_precedence).then_with(by_comment)
        });
        if order.is_gt() { Side::Right } else { Side::Left }
    }

    fn by_sorting(&self, left: usize, right: usize) -> Option<Ordering> {
        let entries = self.versions.entries;
        entries.left[left]
            .rule()
            .filter(|rule| rule.sorted && entries.left[left].rule_id() == entries.right[right].rule_id())?;
        let sortings =
            self.sortings.get_or_init(|| Sides::new(Vec::new(), sortings(entries.left), sortings(entries.right)));
        let ((a, a_sorted), (b, b_sorted)) = (sortings.left[left].as_ref()?, sortings.right[right].as_ref()?);
        let collation = (0..COLLATIONS.len()).find(|&index| a_sorted[index] && b_sorted[index])?;
        Some(COLLATIONS[collation](a, b))
    }
}

/// A heading comment comes first, then what there is only one of, then sorted entries such as
/// imports, then the rest.
fn precedence(entry: &Entry<'_>, at: usize) -> u8 {
    match entry.rule() {
        None if at == 0 && entry.gap.start == entry.source.root().span().start => 0,
        Some(rule) if rule.key.as_ref().is_some_and(Vec::is_empty) && rule.repeats.is_empty() => 1,
        Some(rule) if rule.sorted => 2,
        _ => 3,
    }
}

fn sortings(entries: &[Entry<'_>]) -> Vec<Sorting> {
    let together = |a: &Entry<'_>, b: &Entry<'_>| a.rule_id() == b.rule_id() && count_newlines(b.slice(&b.gap)) < 2;
    let of_paragraph = |paragraph: &[Entry<'_>]| -> Vec<Sorting> {
        if paragraph[0].rule().is_none_or(|rule| !rule.sorted) {
            return vec![None; paragraph.len()];
        }
        let keys: Vec<Vec<u8>> =
            paragraph.iter().map(|entry| entry.key().map(|key| key.text).unwrap_or_default()).collect();
        let sorted = COLLATIONS.map(|collation| keys.is_sorted_by(|a, b| collation(a, b).is_le()));
        keys.into_iter().map(|key| Some((key, sorted))).collect()
    };
    entries.chunk_by(together).flat_map(of_paragraph).collect()
}
