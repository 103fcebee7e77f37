//! Folders, and a result that is not written yet, as files to read.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Excluded, Unbounded};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::inventory::{FileOrLink, Inventory};
use crate::link::{Files, FolderEntry};
use crate::project::disk::ReadError;

/// Reads the file at a path, given its number.
type Reader<'a> = Box<dyn Fn(&Path, usize) -> Result<FileOrLink, ReadError> + Sync + 'a>;

pub struct FolderFiles<'a> {
    numbers: BTreeMap<PathBuf, usize>,
    read: Reader<'a>,
    /// The first error. A file that cannot be read looks deleted, so what was made of it must be thrown away.
    pub failure: &'a OnceLock<ReadError>,
}

impl<'a> FolderFiles<'a> {
    pub fn new(numbers: BTreeMap<PathBuf, usize>, read: Reader<'a>, failure: &'a OnceLock<ReadError>) -> Self {
        FolderFiles { numbers, read, failure }
    }

    pub fn of(inventory: &'a Inventory, failure: &'a OnceLock<ReadError>) -> Self {
        let numbers = inventory.files.iter().cloned().zip(0..).collect();
        FolderFiles::new(numbers, Box::new(|path, _| inventory.read(path)), failure)
    }
}

impl Files for FolderFiles<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        match (self.read)(path, *self.numbers.get(path)?).map_err(|error| self.failure.set(error)).ok()? {
            FileOrLink::File(file) => Some(file.bytes),
            FileOrLink::Link(_) => None,
        }
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let after = self.numbers.range::<Path, _>((Excluded(folder), Unbounded));
        let inside = after.map_while(|(path, _)| path.strip_prefix(folder).ok());
        let entries: BTreeSet<_> =
            inside.filter_map(|it| Some((it.iter().next()?, it.iter().nth(1).is_some()))).collect();
        entries.into_iter().map(|(name, is_folder)| FolderEntry { name: name.to_owned(), is_folder }).collect()
    }
}
