//! The way between a blob and a file of the work tree: line ends, encodings and filters.
//!
//! `git hash-object` takes a `path` from the repository's folder, and `git cat-file` a `full_name` from the top.

use std::ffi::OsString;
use std::path::Path;

use super::subprocess::{self, Run};
use super::tree::Id;
use super::{Prefix, Repository, VcsError};

impl Repository {
    /// Stores `bytes` as they are.
    pub(crate) fn write_blob(&self, bytes: &[u8]) -> Result<Id, VcsError> {
        Ok(subprocess::text(self.git(&["hash-object", "-w", "--no-filters", "--stdin"]).feed(bytes)?.trim_ascii()))
    }

    /// The blob that the merge wrote. Only some git commands keep that.
    pub(crate) fn as_git_left_it(&self, full_name: &Path) -> Option<Vec<u8>> {
        self.in_commit("AUTO_MERGE", full_name)
    }

    /// `None` if the commit or tree has no such file.
    pub(crate) fn in_commit(&self, commit: &str, full_name: &Path) -> Option<Vec<u8>> {
        self.git(&["cat-file", "blob"]).arg(joined(&format!("{commit}:"), full_name)).bytes().ok()
    }

    /// What git would store for a file at `path` that holds `bytes`.
    pub(crate) fn to_stored(&self, path: &Path, bytes: &[u8]) -> Result<Vec<u8>, VcsError> {
        self.read(&self.clean(path.strip_prefix(&self.folder).unwrap_or(path), bytes)?)
    }

    /// What git would write to the work tree for a blob that holds `bytes`.
    pub(crate) fn to_work_tree(&self, full_name: &Path, bytes: &[u8]) -> Result<Vec<u8>, VcsError> {
        self.smudge(full_name, &self.write_blob(bytes)?)
    }

    /// The blob that git would store today, had `id` been checked out at `full_name`.
    pub(crate) fn renormalized(&self, id: &str, full_name: &Path, prefix: &Prefix) -> Result<Id, VcsError> {
        self.clean(&prefix.to_here(full_name), &self.smudge(full_name, id)?)
    }

    fn clean(&self, path: &Path, bytes: &[u8]) -> Result<Id, VcsError> {
        let mut git = self.git(&["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin"]);
        Ok(subprocess::text(git.arg(joined("--path=", path)).feed(bytes)?.trim_ascii()))
    }

    fn smudge(&self, full_name: &Path, id: &str) -> Result<Vec<u8>, VcsError> {
        self.git(&["cat-file", "--filters"]).arg(joined("--path=", full_name)).arg(id).bytes()
    }
}

fn joined(start: &str, path: &Path) -> OsString {
    [start.as_ref(), path.as_os_str()].into_iter().collect()
}
