//! Says which child of one version is which child of another, and what evidence there is for it.

mod assignment;
mod branches;
mod codes;
mod entry;
mod new_entries;
mod pairing;
mod records;
mod renames;
mod rivals;

pub use branches::{is_repurposed, surroundings};
pub use entry::{Entries, Entry};
pub use new_entries::{FreshList, fresh_lists, is_shift};
pub use pairing::{Link, Matcher, OverBudget, Pairing};
pub use records::{RecordIdentity, record_identity};
#[cfg(feature = "cli")]
pub use renames::key_parts;
pub use renames::{Remainder, has_same_name, is_rename};
pub use rivals::Rivals;
