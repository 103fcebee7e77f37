//! Keeps merged files in one file without a name, which the system removes however the process ends.

use std::collections::HashMap;
use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use crate::project::folders::inventory::{File, FileOrLink};

pub struct Held {
    contents: fs::File,
    entries: HashMap<usize, HeldEntry>,
}

#[derive(Clone)]
enum HeldEntry {
    File { start: u64, length: usize, permissions: Option<Permissions> },
    Link(PathBuf),
}

impl Held {
    /// `folder` chooses the disk. The system's temporary folder may be small, or be memory.
    pub fn new(folder: &Path) -> io::Result<Held> {
        Ok(Held { contents: tempfile::tempfile_in(folder)?, entries: HashMap::new() })
    }

    pub fn put(&mut self, number: usize, entry: &FileOrLink) -> io::Result<()> {
        let entry = match entry {
            FileOrLink::File(File { bytes, permissions }) => {
                let start = self.contents.seek(SeekFrom::End(0))?;
                self.contents.write_all(bytes)?;
                HeldEntry::File { start, length: bytes.len(), permissions: permissions.clone() }
            }
            FileOrLink::Link(target) => HeldEntry::Link(target.clone()),
        };
        self.entries.insert(number, entry);
        Ok(())
    }

    pub fn get(&mut self, number: usize) -> io::Result<FileOrLink> {
        match self.entries.get(&number).cloned().ok_or(ErrorKind::NotFound)? {
            HeldEntry::File { start, length, permissions } => {
                let mut bytes = vec![0; length];
                self.contents.seek(SeekFrom::Start(start))?;
                self.contents.read_exact(&mut bytes)?;
                Ok(FileOrLink::File(File { bytes, permissions }))
            }
            HeldEntry::Link(target) => Ok(FileOrLink::Link(target)),
        }
    }
}
