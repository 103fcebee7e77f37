//! All that a choice may change of one path: its file and its entries in the index.

use std::fs::{self, Permissions};
use std::io::ErrorKind;
use std::path::PathBuf;

use super::Target;
use crate::git::index::Indexed;
use crate::project::{Failure, disk};

#[derive(Clone, PartialEq, Eq)]
pub enum Content {
    Missing,
    File(Vec<u8>, Permissions),
    Link(PathBuf),
    /// A submodule, or a folder that is in the file's way.
    Folder,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Checkpoint {
    pub content: Content,
    pub entries: Option<Indexed>,
}

impl Checkpoint {
    pub fn of(target: &Target) -> Result<Checkpoint, Failure> {
        let path = &target.path;
        let failure = |error| Failure::at(path, error);
        // A file that is only named is read through a link, as any program would read it.
        let found = if target.is_unmerged { fs::symlink_metadata(path) } else { fs::metadata(path) };
        let content = match found {
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Content::Missing,
            Err(error) => return Err(failure(error)),
            Ok(found) if found.is_symlink() => Content::Link(fs::read_link(path).map_err(failure)?),
            Ok(found) if found.is_dir() => Content::Folder,
            Ok(found) => Content::File(disk::read(path)?, found.permissions()),
        };
        Ok(Checkpoint { content, entries: target.entries()? })
    }

    /// What git would hash.
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            Content::File(bytes, _) => bytes,
            Content::Link(to) => to.as_os_str().as_encoded_bytes(),
            Content::Missing | Content::Folder => b"",
        }
    }

    /// Fails if the path is no longer as this has it.
    pub fn confirm(&self, target: &Target) -> Result<(), Failure> {
        match Checkpoint::of(target)? == *self {
            true => Ok(()),
            false => Err(Failure::at(&target.path, "it was changed meanwhile, so nothing was done")),
        }
    }

    /// Goes back to this from `now`, unless something else has changed the path since.
    #[cfg(feature = "cli")]
    pub fn restore(&self, target: &Target, now: &Checkpoint) -> Result<(), Failure> {
        now.confirm(target)?;
        // The index comes first. A kill in between then leaves a file that is still to be confirmed.
        if let Some(entries) = &self.entries {
            target.repository.set_entries(entries)?;
        }
        let (path, failure) = (&target.path, |error| Failure::at(&target.path, error));
        match (&self.content, &now.content) {
            (old, new) if old == new => return Ok(()),
            (Content::File(..), Content::File(..)) | (_, Content::Missing | Content::Folder) => {}
            _ => fs::remove_file(path).map_err(failure)?,
        }
        match &self.content {
            Content::File(bytes, permissions) => {
                crate::project::scratch::write(path, bytes)?;
                fs::set_permissions(path, permissions.clone()).map_err(failure)
            }
            Content::Link(to) => crate::project::folders::FileOrLink::Link(to.clone()).write(path).map_err(failure),
            Content::Missing | Content::Folder => Ok(()),
        }
    }
}
