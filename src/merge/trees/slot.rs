//! The places of a merged list, by the entries of each version that fill them.

use std::ops::Range;

use crate::document::outcome::ConflictKind;
use crate::text::sides::{Side, Sides};

/// One place in the result.
#[derive(Clone, Debug)]
pub enum Slot {
    /// One entry, by its position in each version that has it.
    Entry(Sides<Option<usize>>),
    Clash(Sides<Range<usize>>, ConflictKind),
}

impl Slot {
    /// The entries of `side` that the slot stands for.
    pub fn range(&self, side: Side) -> Range<usize> {
        match self {
            Slot::Entry(at) => at[side].map_or(0..0, |at| at..at + 1),
            Slot::Clash(ranges, _) => ranges[side].clone(),
        }
    }

    /// Counts positions from an earlier start.
    pub fn offset(self, by: Sides<usize>) -> Slot {
        match self {
            Slot::Entry(at) => Slot::Entry(Sides::from_fn(|side| at[side].map(|at| at + by[side]))),
            Slot::Clash(ranges, kind) => {
                Slot::Clash(Sides::from_fn(|side| ranges[side].start + by[side]..ranges[side].end + by[side]), kind)
            }
        }
    }

    /// The positions of an entry that `side` has at `at`.
    pub fn of(side: Side, at: usize, base: Option<usize>, other: Option<usize>) -> Sides<Option<usize>> {
        let mut positions = Sides::new(base, other, other);
        positions[side] = Some(at);
        positions
    }
}

/// The entries between two that stay in place on both sides.
pub type Chunk = Sides<Range<usize>>;
