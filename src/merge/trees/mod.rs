//! Superimposes three trees into a [`MergedTree`]. It chooses no white space and no separator,
//! and words no message: that is left to `write`.
//!
//! [`superimpose`] merges one node. For a node with children, [`versions`] pairs the entries,
//! [`plan`] decides which stay and in what order, and [`layout`] adds the frame. An edit whose place
//! is gone is an orphan, for which [`relocate`] looks for a graft.

mod adjacent_tokens;
mod amendments;
mod counterparts;
mod destinations;
mod detached_comments;
mod embedded;
mod frames;
mod indent;
mod indivisible;
mod layout;
mod levels;
mod node;
mod order;
mod plan;
mod reasons;
mod relocate;
mod reorderings;
mod replacements;
mod request;
mod slot;
mod superimpose;
mod texts;
mod tree;
mod two_way;
mod versions;
mod weak_matches;
mod wrapping;

pub use indent::{Shift, Shifts};
pub use layout::Layout;
pub use levels::Levels;
pub use node::{Filling, MergedEntry, MergedList, MergedNode};
pub use reasons::{Decision, Dispute, Subject};
pub use request::{Descent, MergeFile, Request};
pub use slot::{Chunk, Slot};
pub use tree::MergedTree;
