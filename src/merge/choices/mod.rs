//! What a person can do about the conflicts that a merge leaves.
//!
//! For each conflict of a [`Document`](crate::document::Document), a [`Chooser`] gives the text of every [`Choice`],
//! and what parsing and checking the file say of it. The file itself is the only state: the document is read from
//! it, and written back after each choice.

mod both;
mod choice;
mod offer;
mod words;

pub use choice::Choice;
pub use offer::{Chooser, Offer, Proposal};
