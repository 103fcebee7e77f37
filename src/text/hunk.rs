//! What a diff is made of.

use std::ops::Range;

/// A run of items that differs between two sequences.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hunk {
    pub before: Range<usize>,
    pub after: Range<usize>,
}
