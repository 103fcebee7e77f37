//! What a person can do about the conflicts that a merge leaves.
//!
//! A [`Sheet`] is a file with markers as a value. For each of its conflicts, a [`Chooser`] gives the text
//! of every [`Choice`], and what parsing and checking the file say of it. The file itself is the only
//! state: a sheet is read from it, and written back after each choice.

mod both;
mod choice;
mod offer;
mod sheet;
mod words;

pub use choice::Choice;
pub use offer::{ChoiceProblem, Chooser, Offer, Proposal};
pub use sheet::Sheet;
