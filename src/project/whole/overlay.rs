//! The result with the revised files in it.

use std::path::Path;

use super::request::{FileMerges, Revised};
use crate::link::{Files, FolderEntry};

pub struct Overlay<'a> {
    pub below: &'a dyn Files,
    pub files: &'a FileMerges,
}

impl Files for Overlay<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        match self.files.get(path).map(|file| &file.revised) {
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
