//! A tree of git as files to read.

use std::path::Path;
use std::sync::OnceLock;

use crate::git::GitError;
use crate::git::store::Store;
use crate::git::subprocess;
use crate::git::tree::{Entry, FOLDER};
use crate::link::{self, Files};

pub struct TreeFiles<'a> {
    pub store: &'a Store,
    pub root: &'a str,
    /// The first error. A file that cannot be read looks deleted, so what was made of it must be thrown away.
    pub failure: &'a OnceLock<GitError>,
}

impl TreeFiles<'_> {
    fn noted<T>(&self, result: Result<T, GitError>) -> Option<T> {
        result.map_err(|error| self.failure.set(error)).ok()
    }

    fn entry(&self, path: &Path) -> Option<Entry> {
        self.noted(self.store.entry(self.root, path))?
    }
}

impl Files for TreeFiles<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        self.noted(self.store.read(&self.entry(path).filter(Entry::is_file)?.id))
    }

    fn list(&self, folder: &Path) -> Vec<link::FolderEntry> {
        let tree = self.entry(folder).filter(Entry::is_folder).and_then(|it| self.noted(self.store.tree(&it.id)));
        let entries = tree.iter().flat_map(|tree| tree.iter());
        entries
            .map(|it| link::FolderEntry { name: subprocess::path(it.name).into(), is_folder: it.mode == FOLDER })
            .collect()
    }
}
