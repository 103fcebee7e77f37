//! Superimposes three trees into a [`MergedTree`]. It chooses no white space and no separator,
//! and words no message: that is left to `write`.
//!
//! [`superimpose`] merges one node. For a node with children, [`versions`] pairs the entries,
//! [`plan`] decides which stay and in what order, and [`layout`] adds the frame. An edit whose place
//! is gone is an *orphan*. [`relocate`] looks for its code in the other side, and merges it there as a *graft*.

mod adjacent_tokens;
mod destinations;
mod detached_comments;
mod frames;
mod indent;
mod indivisible;
mod layout;
mod line_starts;
mod node;
mod order;
mod plan;
mod precedence;
mod relocate;
mod reorderings;
mod replacements;
mod shared_additions;
mod slot;
mod sorting;
mod spelling;
mod split_entries;
mod superimpose;
mod texts;
mod tree;
mod versions;
mod weak_matches;
mod wrapping;

pub use indent::{Levels, Shift, Shifts};
pub use layout::ListLayout;
pub use node::{ConflictCause, Decision, Filling, MergedEntry, MergedList, MergedNode, TextKind};
pub use slot::{Chunk, Slot};
pub use sorting::{COLLATIONS, Collation, SortKey, fixed_end, in_one_paragraph, sort_keys, sort_together};
pub use tree::{Descent, MergedTree, TreeRequest};
