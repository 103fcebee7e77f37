//! What a folder holds.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::fs::{self, Permissions};
use std::io;
use std::ops::Bound::{Excluded, Unbounded};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::link::{Files, FolderEntry};
use crate::project::disk::{self, ReadError};
use crate::project::scratch;

/// These hold a repository's history, which is no part of its files.
const SKIPPED: [&str; 3] = [".git", ".hg", ".jj"];

/// All paths are from `root`.
pub struct Inventory {
    pub root: PathBuf,
    /// Regular files and symbolic links. Links are never followed.
    pub files: BTreeSet<PathBuf>,
    pub folders: BTreeSet<PathBuf>,
    pub empty_folders: BTreeSet<PathBuf>,
    /// The contents, if they are not on disk.
    held: Option<Arc<BTreeMap<PathBuf, Vec<u8>>>>,
}

impl Inventory {
    pub fn of(root: &Path) -> Result<Inventory, ReadError> {
        let (files, folders, empty_folders) = Default::default();
        let mut inventory = Inventory { root: root.to_owned(), files, folders, empty_folders, held: None };
        let mut pending = vec![PathBuf::new()];
        while let Some(folder) = pending.pop() {
            let entries = disk::list(&root.join(&folder))?;
            if entries.is_empty() {
                inventory.empty_folders.insert(folder.clone());
            }
            for entry in entries {
                let is_skipped = |name: &OsStr| SKIPPED.iter().any(|it| *it == name) || scratch::is_scratch(name);
                let Some(name) = entry.file_name().filter(|name| !is_skipped(name)) else {
                    continue;
                };
                match entry.symlink_metadata().map_err(|error| ReadError::at(&entry, error))?.file_type() {
                    kind if kind.is_dir() => pending.push(folder.join(name)),
                    kind if kind.is_file() || kind.is_symlink() => drop(inventory.files.insert(folder.join(name))),
                    _ => return Err(ReadError::Special { path: entry }),
                }
            }
            inventory.folders.insert(folder);
        }
        Ok(inventory)
    }

    pub fn in_memory(held: Arc<BTreeMap<PathBuf, Vec<u8>>>) -> Inventory {
        let folders = held.keys().flat_map(|path| path.ancestors().skip(1)).map(Path::to_owned).collect();
        let files = held.keys().cloned().collect();
        Inventory { root: PathBuf::new(), files, folders, empty_folders: BTreeSet::new(), held: Some(held) }
    }

    pub fn read(&self, path: &Path) -> Result<FileOrLink, ReadError> {
        if let Some(held) = &self.held {
            let bytes = held.get(path).ok_or_else(|| ReadError::at(path, io::ErrorKind::NotFound.into()))?;
            return Ok(FileOrLink::File(File { bytes: bytes.clone(), permissions: None }));
        }
        let path = self.root.join(path);
        FileOrLink::read(&path).map_err(|error| ReadError::at(&path, error))
    }
}

/// A file or a symbolic link.
#[derive(Clone, PartialEq, Eq)]
pub enum FileOrLink {
    File(File),
    Link(PathBuf),
}

#[derive(Clone, Eq)]
pub struct File {
    pub bytes: Vec<u8>,
    /// `None` for a file that was never on disk.
    pub permissions: Option<Permissions>,
}

/// As in git, only the run bit is a change. The other permissions differ between any two checkouts.
impl PartialEq for File {
    fn eq(&self, other: &File) -> bool {
        self.is_executable() == other.is_executable() && self.bytes == other.bytes
    }
}

impl File {
    pub fn is_executable(&self) -> bool {
        #[cfg(unix)]
        return self.permissions.as_ref().is_some_and(|it| std::os::unix::fs::PermissionsExt::mode(it) & 0o100 != 0);
        #[cfg(not(unix))]
        return false;
    }
}

impl FileOrLink {
    pub fn read(path: &Path) -> io::Result<FileOrLink> {
        let metadata = path.symlink_metadata()?;
        match metadata.file_type() {
            kind if kind.is_symlink() => fs::read_link(path).map(FileOrLink::Link),
            kind if kind.is_file() => {
                Ok(FileOrLink::File(File { bytes: fs::read(path)?, permissions: Some(metadata.permissions()) }))
            }
            _ => Err(io::Error::other("it is neither a file nor a link")),
        }
    }

    pub fn write(&self, path: &Path) -> io::Result<()> {
        match self {
            FileOrLink::File(file) => {
                fs::write(path, &file.bytes)?;
                file.permissions.clone().map_or(Ok(()), |permissions| fs::set_permissions(path, permissions))
            }
            #[cfg(unix)]
            FileOrLink::Link(target) => std::os::unix::fs::symlink(target, path),
            #[cfg(windows)]
            FileOrLink::Link(target) => std::os::windows::fs::symlink_file(target, path),
        }
    }

    pub fn file(&self) -> Option<&File> {
        match self {
            FileOrLink::File(file) => Some(file),
            FileOrLink::Link(_) => None,
        }
    }

    /// A file's bytes, or a link's target.
    pub fn content(&self) -> &[u8] {
        match self {
            FileOrLink::File(file) => &file.bytes,
            FileOrLink::Link(target) => target.as_os_str().as_encoded_bytes(),
        }
    }
}

/// Reads the file at a path, given its number.
type Reader<'a> = Box<dyn Fn(&Path, usize) -> Result<FileOrLink, ReadError> + Sync + 'a>;

/// A folder, or a result that is not written yet, as files to read.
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
