//! A three-way merge that understands code.
//!
//! ```
//! use pleach::{Language, Options, Sides, merge};
//!
//! let versions = Sides::new("[1, 2, 3]", "[0, 2, 3]", "[1, 2, 4]").map(str::as_bytes);
//! let language = Language::for_path("numbers.json".as_ref());
//! let merged = merge(versions, language.as_ref(), &Options::default())?;
//! assert!(merged.is_clean());
//! assert_eq!(merged.text, b"[0, 2, 4]");
//! # Ok::<(), pleach::MergeError>(())
//! ```

#![warn(missing_docs)]

mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod document;
mod git;
mod language;
mod limits;
mod merge;
mod names;
mod options;
mod project;
#[cfg(feature = "cli")]
mod study;
mod text;
mod tree;

pub use document::outcome::{Conflict, ConflictKind, Finding, MergeError, Merged, Resolution, Severity};
pub use git::Repository;
pub use language::Language;
pub use language::grammar::GrammarError;
pub use language::handler::{Handler, Handlers};
pub use merge::pipeline::merge;
pub use merge::verify::{CheckError, check};
pub use options::{ConflictStyle, Favor, Lookahead, Mode, Options};
pub use project::Project;
pub use project::library::{CheckReport, CommitMerge, Error};
pub use project::records::Record;
pub use project::snapshots::{FileFinding, MergedSnapshot, Snapshot, check_snapshots, merge_snapshots};
pub use project::solve::automatic::FileState;
pub use project::solve::listing::{OpenChoice, OpenConflict, OpenConflicts, OpenFile, OpenProblem};
pub use project::solve::remaining::Taken;
pub use text::diff::DiffAlgorithm;
pub use text::sides::Sides;
pub use tree::Survey;

#[cfg(test)]
#[path = "../tests/internal/mod.rs"]
mod internal_tests;
