//! The only code that runs git. No command leaves this module: others ask a [`Repository`] questions and get values.
//!
//! For a whole merge, [`merge_tree`] asks what git makes of it, [`store`] reads its trees, [`writer`] adds objects, and
//! `checkout` brings it into the work tree. For one file of a merge that has stopped, there are [`index`] and [`blobs`].
//! `history` and `objects` read past merges.

pub mod attributes;
mod batch;
mod blobs;
#[cfg(feature = "cli")]
pub mod caller;
#[cfg(feature = "cli")]
pub mod checkout;
pub mod config;
#[cfg(feature = "cli")]
pub mod history;
pub mod index;
pub mod merge_tree;
#[cfg(feature = "cli")]
pub mod objects;
pub mod operation;
#[cfg(feature = "cli")]
pub mod rebase;
pub mod reflog;
mod repository;
pub mod revision;
mod store;
pub mod subprocess;
pub mod tree;
pub mod writer;

pub use repository::{GitFeature, Prefix, Repository};
pub use subprocess::{VcsError, spelled};
