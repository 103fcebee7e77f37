//! Merges of many files. It reads folders, and writes and prints nothing.
//!
//! [`snapshot`] lists a folder, and [`renames`] finds what a side renamed. [`follow`] says where a
//! renamed file ends, for folders and for git's trees alike. [`plan`] says which files belong
//! together, and [`item`] merges each of them. What markers cannot show is a [`dispute`].

mod content;
mod dispute;
mod follow;
mod item;
mod plan;
mod renames;
mod snapshot;

pub use follow::Destination;
pub use item::MergedItem;
pub use plan::{Changeset, Item, settle_names};
pub use renames::TooManyFiles;
pub use snapshot::{File, FileOrLink, Snapshot};
