//! The only code that runs git. No command leaves this module: others ask questions and get values.
//!
//! [`history`] and [`objects`] read any repository, and never write to it. The others are about the
//! repository around the current directory. For a whole merge, [`merge_tree`] asks what git makes of
//! it, [`store`] reads its trees, `writer` adds objects, and [`checkout`] brings it into the work tree.
//! For one file of a merge that has stopped, there are [`index`] and [`blobs`].

pub mod attributes;
mod batch;
pub mod blobs;
pub mod caller;
pub mod checkout;
mod command;
#[cfg(feature = "cli")]
pub mod commits;
pub mod config;
pub mod history;
pub mod index;
pub mod merge_attributes;
pub mod merge_tree;
pub mod objects;
pub mod operation;
#[cfg(feature = "cli")]
pub mod pending;
pub mod rebase;
pub mod reflog;
pub mod revision;
pub mod stages;
pub mod stand_in;
pub mod store;
pub mod subprocess;
pub mod tree;
pub mod version;
pub mod work_tree;
#[cfg(feature = "cli")]
pub mod writer;

pub use command::{GitError, spelled};
