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
// Only the command calls some of the library so far, and exporting that would freeze it as public API.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod budget;
mod changeset;
mod check;
mod choices;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod difference;
mod disk;
mod git;
mod grammar;
mod guard;
mod handler;
mod inputs;
mod language;
mod limits;
mod link;
mod matching;
mod merge;
mod names;
mod obstacle;
mod options;
mod outcome;
mod pipeline;
mod program;
mod reading;
mod render;
mod settings;
mod sides;
#[cfg(feature = "cli")]
mod study;
mod text;
mod tree;
mod tuning;
mod verify;
mod workers;
mod write;

pub use changeset::library::{FileFinding, MergedSnapshot, Snapshot, check_snapshots, merge_snapshots};
pub use grammar::GrammarError;
pub use handler::{Handler, Handlers};
pub use language::Language;
pub use options::{ConflictStyle, DiffAlgorithm, Favor, Lookahead, Mode, Options};
pub use outcome::{Conflict, ConflictKind, Finding, MergeError, Merged, Resolution, Severity};
pub use pipeline::merge;
pub use sides::Sides;
pub use verify::{CheckError, check};

#[cfg(test)]
#[path = "../tests/internal/mod.rs"]
mod internal_tests;
