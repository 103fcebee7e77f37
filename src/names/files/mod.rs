//! The source files of a project in the four versions of a merge, and the ways to find one from an import or a name.

mod file_set;
pub mod modules;
pub mod namespaces;
pub mod sources;
mod store;
mod unit;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use store::{FileStore, Version};
pub use unit::{Dialect, Item, SourceFile, Unit, folder_of, stem_of};

use crate::language::Language;
use crate::text::sides::Sides;

/// One version of a repository, read on demand. Paths start at its top, and the top itself is the empty path.
pub trait Files: Sync {
    /// The bytes of a regular file. `None` for anything else, links included.
    fn read(&self, path: &Path) -> Option<Vec<u8>>;

    /// What a folder holds directly, in any order. Empty if there is no such folder.
    fn list(&self, folder: &Path) -> Vec<FolderEntry>;
}

/// A file or a folder in a folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FolderEntry {
    pub name: OsString,
    pub is_folder: bool,
}

/// A whole merge.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub versions: Sides<&'a dyn Files>,
    pub merged: &'a dyn Files,
    /// Each file that left added, deleted or changed since the base. A rename is both of its paths.
    pub changed_by_left: &'a [PathBuf],
    pub changed_by_right: &'a [PathBuf],
    /// The files of `merged` that are in conflict. What they declare counts as unknown.
    pub conflicted: &'a [PathBuf],
    /// Asked for every file that is considered, so it should tell by the path alone.
    pub language_of: &'a (dyn Fn(&Path) -> Option<Arc<Language>> + Sync),
}
