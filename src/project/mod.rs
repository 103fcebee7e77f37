//! A project's languages and settings, and merges of many files. Nothing here prints.
//!
//! A [`Project`] gives the language and the options for a path. [`folders`] merges three folders and [`commits`] two
//! commits, and both end in [`whole`], which sees all files at once. [`solve`] goes on where a merge has stopped, and
//! [`records`] keeps what was decided. [`library`] and [`snapshots`] offer all of that to other programs.

pub mod catalog;
pub mod commits;
pub mod config_dirs;
pub mod disk;
mod failure;
pub mod folders;
pub mod library;
#[cfg(feature = "cli")]
pub mod meanings;
#[cfg(feature = "cli")]
pub mod patterns;
mod policy;
pub mod records;
pub mod scratch;
pub mod settings;
pub mod snapshots;
pub mod solve;
pub mod whole;
pub mod wording;

pub use failure::Failure;
pub use policy::{Driver, Project};
pub use settings::Choices;
