//! The result as far as it is known.

use std::path::Path;

use super::request::{FileMerges, Revised};
use crate::names::{Files, FolderEntry};

/// The result with the revised files in it.
pub struct Overlay<'a> {
    below: &'a dyn Files,
    files: &'a FileMerges,
    /// The version that stands in for each file that is in conflict.
    favoured: Option<&'a dyn Files>,
}

impl<'a> Overlay<'a> {
    pub fn new(below: &'a dyn Files, files: &'a FileMerges) -> Self {
        Overlay { below, files, favoured: None }
    }

    pub fn favouring(self, version: &'a dyn Files) -> Self {
        Overlay { favoured: Some(version), ..self }
    }
}

impl Files for Overlay<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        let file = self.files.get(path);
        if let Some(version) = self.favoured.filter(|_| file.is_some_and(|file| !file.is_clean())) {
            return version.read(path);
        }
        match file.map(|file| &file.revised) {
            Some(Revised::Text(text)) => Some(text.clone()),
            Some(Revised::Deleted) => None,
            Some(Revised::No) | None => self.below.read(path),
        }
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let mut entries = self.below.list(folder);
        entries.retain(|entry| {
            !self.files.get(&folder.join(&entry.name)).is_some_and(|file| matches!(file.revised, Revised::Deleted))
        });
        entries
    }
}
