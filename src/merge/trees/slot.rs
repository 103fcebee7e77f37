//! The places of a merged list, by the entries of each version that fill them.

use std::ops::Range;

use crate::document::outcome::ConflictKind;
use crate::text::sides::{Side, Sides};

/// One place in the result.
#[derive(Clone, Debug)]
pub enum Slot {
    /// One entry, by its position in each version that has it.
    Entry(Sides<Option<usize>>),
    Conflict(Chunk, ConflictKind),
}

impl Slot {
    /// The entries of `side` that the slot stands for.
    pub fn range(&self, side: Side) -> Range<usize> {
        match self {
            Slot::Entry(at) => at[side].map_or(0..0, |at| at..at + 1),
            Slot::Conflict(ranges, _) => ranges[side].clone(),
        }
    }

    /// Counts positions from an earlier start.
    pub fn offset(self, by: Sides<usize>) -> Slot {
        match self {
            Slot::Entry(at) => Slot::Entry(Sides::from_fn(|side| at[side].map(|at| at + by[side]))),
            Slot::Conflict(ranges, kind) => Slot::Conflict(offset(&ranges, by), kind),
        }
    }

    /// The positions of an entry that `side` has at `at`.
    pub fn of(side: Side, at: usize, base: Option<usize>, other: Option<usize>) -> Sides<Option<usize>> {
        let mut positions = Sides::new(base, other, other);
        positions[side] = Some(at);
        positions
    }

    /// A conflict over one entry that `side` has, and the other side has not at this place.
    pub fn lone_conflict(side: Side, at: usize, base: Option<usize>, kind: ConflictKind) -> Slot {
        let entry = Slot::Entry(Slot::of(side, at, base, None));
        Slot::Conflict(Sides::from_fn(|side| entry.range(side)), kind)
    }

    pub fn is_conflict(&self) -> bool {
        matches!(self, Slot::Conflict(..))
    }

    pub fn is_added_by_both(&self) -> bool {
        matches!(self, Slot::Entry(Sides { base: None, left: Some(_), right: Some(_) }))
    }
}

/// The entries between two that stay in place on both sides.
pub type Chunk = Sides<Range<usize>>;

pub fn offset(chunk: &Chunk, by: Sides<usize>) -> Chunk {
    Sides::from_fn(|side| chunk[side].start + by[side]..chunk[side].end + by[side])
}
