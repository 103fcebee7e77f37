//! Merges of many files. It writes no file and prints nothing.
//!
//! [`inventory`] lists a folder, and [`renames`] finds what a side renamed. [`follow`] says where a
//! renamed file ends, for folders and for git's trees alike. [`plan`] says which files belong
//! together, and [`item`] merges each of them. What markers cannot show is a [`dispute`].
//!
//! [`folders`] runs those steps, for the command and for the [`library`].
//! `commits` does the same for two commits, with git's help. Both end in [`whole`], which sees all files at once.

pub mod catalog;
pub mod config_dirs;
mod content;
pub mod disk;
mod dispute;
mod folder_files;
pub mod folders;
mod follow;
mod inventory;
mod item;
pub mod library;
pub mod patterns;
mod plan;
mod renames;
pub mod settings;
pub mod whole;

pub use follow::Destination;
pub use inventory::{File, FileOrLink, Inventory};
pub use item::MergedItem;
pub use plan::Changeset;
pub use renames::TooManyFiles;
