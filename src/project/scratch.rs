//! Writes files. A result waits in a scratch file until it is whole, so that a killed run leaves as little as it can.
//!
//! No signal handler sees SIGKILL. So a file has no name while it is written, where the system
//! allows that. Whatever does have a name is locked while its process lives, and the next run that
//! writes in that folder removes what is not locked.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::thread;
use std::time::Duration;

use tempfile::{Builder, NamedTempFile};

use super::Failure;

/// What stands before and after the random part in the name of an unfinished result.
const SCRATCH_AFFIXES: (&str, &str) = (".pleach-", ".partial");

/// Whether `name` is that of an unfinished result, which is none of the user's files.
pub fn is_scratch(name: &OsStr) -> bool {
    let (prefix, suffix) = SCRATCH_AFFIXES;
    name.to_str().is_some_and(|name| name.starts_with(prefix) && name.ends_with(suffix))
}

/// Replaces the file whole or not at all. It keeps its permissions, and a symbolic link stays one.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    write_from(path, bytes)
}

/// Like [`write`], for content that need not be in memory.
pub fn write_from(path: &Path, mut content: impl Read) -> Result<(), Failure> {
    replace(path, &mut content).map_err(|error| Failure::cannot_write(path, error))
}

fn replace(path: &Path, content: &mut impl Read) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        // A device or a pipe cannot be swapped for a file.
        Some(old) if !old.is_file() => {
            return io::copy(content, &mut fs::OpenOptions::new().write(true).open(path)?).map(drop);
        }
        Some(old) if old.permissions().readonly() => return Err(io::Error::other("the file is read-only")),
        _ => {}
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let scratch = ScratchFile::new(folder_of(&target))?;
    if let Some(old) = old {
        scratch.file().set_permissions(old.permissions())?;
    }
    io::copy(content, &mut scratch.file())?;
    scratch.persist(&target)
}

/// A file that is not yet in its place.
enum ScratchFile {
    #[cfg(target_os = "linux")]
    Unnamed(File),
    Named(NamedTempFile),
}

impl ScratchFile {
    pub fn new(folder: &Path) -> io::Result<ScratchFile> {
        remove_abandoned(folder);
        #[cfg(target_os = "linux")]
        if let Some(file) = unnamed::create(folder) {
            lock(&file);
            return Ok(ScratchFile::Unnamed(file));
        }
        loop {
            let file = builder().make_in(folder, |path| File::create_new(path))?;
            lock(file.as_file());
            // Another run may have taken it for abandoned, just before the lock.
            if file.path().try_exists()? {
                return Ok(ScratchFile::Named(file));
            }
        }
    }

    pub fn file(&self) -> &File {
        match self {
            #[cfg(target_os = "linux")]
            ScratchFile::Unnamed(file) => file,
            ScratchFile::Named(file) => file.as_file(),
        }
    }

    /// Puts the file at `target` in one step. That must be in the folder that it was made for.
    pub fn persist(self, target: &Path) -> io::Result<()> {
        match self {
            // A link cannot replace a file, so then it has a name of its own between two calls.
            #[cfg(target_os = "linux")]
            ScratchFile::Unnamed(file) => unnamed::link(&file, target).or_else(|_| {
                let linked = builder().make_in(folder_of(target), |path| unnamed::link(&file, path))?;
                Ok(linked.persist(target)?)
            }),
            ScratchFile::Named(file) => persist_patiently(file, target),
        }
    }
}

/// Windows cannot replace a file that is open, and a virus scanner opens each new one for a moment.
fn persist_patiently(mut file: NamedTempFile, target: &Path) -> io::Result<()> {
    let pauses: &[u64] = if cfg!(windows) { &[1, 10, 50, 200, 700] } else { &[] };
    for &milliseconds in pauses {
        match file.persist(target) {
            Ok(_) => return Ok(()),
            Err(refusal) => file = refusal.file,
        }
        thread::sleep(Duration::from_millis(milliseconds));
    }
    Ok(file.persist(target).map(drop)?)
}

/// A folder that is removed when this is dropped.
#[cfg(feature = "cli")]
pub struct ScratchFolder {
    folder: tempfile::TempDir,
    _locked: Option<File>,
}

#[cfg(feature = "cli")]
impl ScratchFolder {
    pub fn new(parent: &Path) -> io::Result<ScratchFolder> {
        loop {
            let folder = builder().tempdir_in(parent)?;
            let locked = File::open(folder.path()).ok().inspect(lock);
            // Another run may have taken it for abandoned, just before the lock.
            if folder.path().try_exists()? {
                return Ok(ScratchFolder { folder, _locked: locked });
            }
        }
    }

    /// One in the system's temporary folder.
    pub fn temporary() -> Result<ScratchFolder, Failure> {
        let parent = std::env::temp_dir();
        remove_abandoned(&parent);
        ScratchFolder::new(&parent)
            .map_err(|error| Failure::at(&parent, format_args!("cannot make a temporary folder: {error}")))
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Removes what killed runs have left in `folder`. What cannot be removed is no reason to stop.
pub fn remove_abandoned(folder: &Path) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    for entry in entries.filter(|entry| is_scratch(&entry.file_name())) {
        let Some(kind) = entry.file_type().ok().filter(|kind| kind.is_file() || kind.is_dir()) else { continue };
        if let Some(_locked) = File::open(entry.path()).ok().filter(try_lock) {
            let _ = if kind.is_dir() { fs::remove_dir_all(entry.path()) } else { fs::remove_file(entry.path()) };
        }
    }
}

fn builder() -> Builder<'static, 'static> {
    let mut builder = Builder::new();
    builder.prefix(SCRATCH_AFFIXES.0).suffix(SCRATCH_AFFIXES.1);
    builder
}

/// Where there are no locks, [`try_lock`] fails too, and nothing is taken for abandoned.
#[cfg(unix)]
fn lock(file: &File) {
    let _ = rustix::fs::flock(file, rustix::fs::FlockOperation::LockExclusive);
}

#[cfg(unix)]
fn try_lock(file: &File) -> bool {
    rustix::fs::flock(file, rustix::fs::FlockOperation::NonBlockingLockExclusive).is_ok()
}

#[cfg(not(unix))]
fn lock(_: &File) {}

#[cfg(not(unix))]
fn try_lock(_: &File) -> bool {
    false
}

#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    /// `None` if the file system has no such files, or there is no `/proc` to link one by.
    pub fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?);
        handle(&file).exists().then_some(file)
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(CWD, handle(file), CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }

    fn handle(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }
}
