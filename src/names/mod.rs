//! One model of names: what a use refers to, in one version of one file or of many.
//!
//! ```text
//! tree ─▶ Summary ─▶ Resolver::meaning(use) ─▶ Meaning
//! ```
//!
//! A [`summary`] says what one file defines, imports and uses. The [`resolver`] looks a use up in the scopes around it,
//! and then in the [`files`] of its project, which it opens as it needs them. A lone file is a project of one file.
//! Nothing here does I/O or knows of merging: `check` compares the meanings in two versions.

pub mod evaluation;
pub mod files;
pub mod resolver;
pub mod summary;
pub mod syntax;

pub use files::{Files, FolderEntry, Request};
