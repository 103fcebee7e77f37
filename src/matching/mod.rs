//! Says which child of one version is which child of another.

mod changes;
mod entry;
mod pairing;
mod similarity;

pub use changes::{FreshList, fresh_lists, is_shift};
pub use entry::{Entries, Entry};
pub use pairing::{Link, Matcher, OverBudget, Pairing};
