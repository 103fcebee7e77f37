//! Finds where both sides reordered a list, and the plan cannot keep both orders.
//!
//! Left makes `a b c` into `b c a`, and right into `a c b`. Each put something after `c`, and neither
//! said how the two should stand there. Even in an unordered list, dropping one order loses an edit.

use super::slot::{Chunk, Slot};
use super::versions::Versions;
use crate::text::sides::{Side, Sides};

/// With more pairs to compare than this, two different reorderings conflict unseen.
const MOST_PAIRS: usize = 1_000_000;

/// The range of each version that holds the entries whose order conflicts.
pub fn contested_order(versions: &Versions<'_, '_>, slots: &[Slot]) -> Option<Chunk> {
    let is_free = |base: usize| {
        let entry = &versions.entries.base[base];
        entry.node.is_some() && !entry.is_sorted()
    };
    let has_moved = |side: Side, base: usize| versions.link(side, base).is_some_and(|link| link.moved);
    let reorders = |side: Side| (0..versions.entries.base.len()).any(|base| has_moved(side, base) && is_free(base));
    if !Side::BRANCHES.into_iter().all(reorders) {
        return None;
    }
    let in_all = slots.iter().filter_map(|slot| if let Slot::Entry(at) = slot { at.all() } else { None });
    let result: Vec<Sides<usize>> = in_all.filter(|at| is_free(at.base)).collect();
    if result.is_sorted_by_key(|at| at.left) && result.is_sorted_by_key(|at| at.right) {
        return None;
    }
    let stable: Vec<Sides<usize>> = versions.stable().collect();
    // Between which stable entries a side put an entry that it moved.
    let target = |side: Side, at: Sides<usize>| {
        has_moved(side, at.base).then(|| stable.partition_point(|anchor| anchor[side] < at[side]))
    };
    let targets: Vec<_> = result.iter().map(|&at| Side::BRANCHES.map(|side| target(side, at))).collect();
    let moved: Vec<usize> = (0..result.len()).filter(|&index| targets[index] != [None, None]).collect();
    let is_wrong = |one: usize, other: usize| {
        let precedes = Sides::from_fn(|side| result[one][side] < result[other][side]);
        // Which of two that meet comes first would depend on which side is called left.
        let meet = |a: usize, b: usize| targets[a][0].is_some() && targets[a][0] == targets[b][1];
        (precedes.left != precedes.right && (meet(one, other) || meet(other, one)))
            || precedes.winner().is_some_and(|side| precedes[side] != (one < other))
    };
    let is_contested = |&index: &usize| {
        let [left, right] = targets[index];
        left.zip(right).is_some_and(|(left, right)| left != right)
            || moved.len().saturating_mul(result.len()) > MOST_PAIRS
            || (0..result.len()).any(|other| is_wrong(index, other))
    };
    let contested = moved.iter().copied().filter(is_contested).map(|index| result[index].map(|at| at..at + 1));
    contested.reduce(|a, b| Sides::from_fn(|side| a[side].start.min(b[side].start)..a[side].end.max(b[side].end)))
}
