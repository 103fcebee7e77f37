//! What a folder holds.

use std::collections::{BTreeSet, HashMap};
use std::ffi::OsStr;
use std::fs::{self, Permissions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Bound::{Excluded, Unbounded};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::SpooledTempFile;

use crate::names::{Files, FolderEntry};
use crate::project::{Failure, disk, scratch};

/// These hold a repository's history, which is no part of its files.
const SKIPPED: [&str; 3] = [".git", ".hg", ".jj"];

type Reader<'a> = Box<dyn Fn(&Path) -> Result<FileOrLink, Failure> + Sync + 'a>;

/// All paths are from `root`.
pub struct Inventory<'a> {
    pub root: PathBuf,
    /// Regular files and symbolic links. Links are never followed.
    pub files: BTreeSet<PathBuf>,
    pub folders: BTreeSet<PathBuf>,
    pub empty_folders: BTreeSet<PathBuf>,
    pub read: Reader<'a>,
    /// To the whole merge, a file that cannot be read looks deleted, so what was made of it must be thrown away.
    failure: Mutex<Option<Failure>>,
}

impl<'a> Inventory<'a> {
    /// For files that are in no folder on disk.
    pub fn new(files: BTreeSet<PathBuf>, read: impl Fn(&Path) -> Result<FileOrLink, Failure> + Sync + 'a) -> Self {
        let folders = files.iter().flat_map(|path| path.ancestors().skip(1)).collect::<BTreeSet<_>>();
        let folders = folders.into_iter().map(Path::to_owned).collect();
        let (root, empty_folders, failure) = Default::default();
        Inventory { root, files, folders, empty_folders, read: Box::new(read), failure }
    }

    pub fn of(root: &'a Path) -> Result<Self, Failure> {
        let read = |path: &Path| FileOrLink::read(&root.join(path)).map_err(|it| Failure::io(&root.join(path), it));
        let mut inventory = Inventory { root: root.to_owned(), ..Inventory::new(BTreeSet::new(), read) };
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
                match entry.symlink_metadata().map_err(|error| Failure::io(&entry, error))?.file_type() {
                    kind if kind.is_dir() => pending.push(folder.join(name)),
                    kind if kind.is_file() || kind.is_symlink() => drop(inventory.files.insert(folder.join(name))),
                    _ => return Err(Failure::at(&entry, "cannot merge a device, a pipe or a socket")),
                }
            }
            inventory.folders.insert(folder);
        }
        Ok(inventory)
    }

    /// The first file that could not be read as one of [`Files`].
    pub fn failure(&self) -> Result<(), Failure> {
        self.failure.lock().unwrap_or_else(PoisonError::into_inner).take().map_or(Ok(()), Err)
    }
}

impl Files for Inventory<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        let note = |error| _ = self.failure.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(error);
        (self.read)(self.files.get(path)?).map_err(note).ok()?.into_bytes()
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let after = self.files.range::<Path, _>((Excluded(folder), Unbounded));
        let inside = after.map_while(|path| path.strip_prefix(folder).ok());
        let entries: BTreeSet<_> =
            inside.filter_map(|it| Some((it.iter().next()?, it.iter().nth(1).is_some()))).collect();
        entries.into_iter().map(|(name, is_folder)| FolderEntry { name: name.to_owned(), is_folder }).collect()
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

    #[cfg(feature = "cli")]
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

    /// `None` for a link.
    pub fn into_bytes(self) -> Option<Vec<u8>> {
        if let FileOrLink::File(file) = self { Some(file.bytes) } else { None }
    }

    /// A file's bytes, or a link's target.
    pub fn content(&self) -> &[u8] {
        match self {
            FileOrLink::File(file) => &file.bytes,
            FileOrLink::Link(target) => target.as_os_str().as_encoded_bytes(),
        }
    }
}

/// Keeps the files of a result, each under a number, until they have their names.
pub struct ResultStore {
    /// What errors call it.
    pub root: PathBuf,
    /// The bytes of all files, and the entries.
    held: Mutex<(SpooledTempFile, HashMap<usize, HeldEntry>)>,
}

/// An entry without its bytes, and their place.
type HeldEntry = (FileOrLink, Range<u64>);

impl ResultStore {
    pub fn new(root: PathBuf, contents: SpooledTempFile) -> ResultStore {
        ResultStore { root, held: Mutex::new((contents, HashMap::new())) }
    }

    pub fn put(&self, number: usize, mut entry: FileOrLink) -> Result<(), Failure> {
        let (contents, entries) = &mut *self.held.lock().unwrap_or_else(PoisonError::into_inner);
        let bytes = if let FileOrLink::File(file) = &mut entry { std::mem::take(&mut file.bytes) } else { Vec::new() };
        let start = contents.seek(SeekFrom::End(0)).and_then(|start| contents.write_all(&bytes).map(|()| start));
        let start = start.map_err(|error| Failure::cannot_write(&self.root, error))?;
        entries.insert(number, (entry, start..start + bytes.len() as u64));
        Ok(())
    }

    pub fn get(&self, number: usize) -> io::Result<FileOrLink> {
        let (contents, entries) = &mut *self.held.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut entry, place) = entries.get(&number).cloned().ok_or(io::ErrorKind::NotFound)?;
        if let FileOrLink::File(file) = &mut entry {
            file.bytes.resize((place.end - place.start) as usize, 0);
            contents.seek(SeekFrom::Start(place.start))?;
            contents.read_exact(&mut file.bytes)?;
        }
        Ok(entry)
    }
}
