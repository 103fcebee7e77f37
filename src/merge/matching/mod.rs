//! Says which child of one version is which child of another, and what evidence there is for it.

mod branches;
mod changes;
mod codes;
mod entry;
mod pairing;
mod renames;
mod rivals;
mod similarity;

pub use branches::is_repurposed;
pub use changes::{FreshList, fresh_lists, is_shift};
pub use entry::{Entries, Entry};
pub use pairing::{Link, Matcher, OverBudget, Pairing};
pub use renames::{Remainder, has_same_name, is_rename};
pub use rivals::Rivals;
