//! Where the parts of the current repository are.

use std::env;
use std::path::{Path, PathBuf};

use super::command::{self, GitError, path_from};
use crate::git::subprocess;

/// The git directory of this work tree.
pub fn directory() -> Result<PathBuf, GitError> {
    match evident_directory() {
        Some(directory) => Ok(directory),
        None => path_from(&["rev-parse", "--git-dir"]),
    }
}

/// The git directory, where it takes no process to find it. That holds wherever git runs a driver in a work tree.
pub(super) fn evident_directory() -> Option<PathBuf> {
    let directory = env::var_os("GIT_DIR").map_or_else(|| PathBuf::from(".git"), PathBuf::from);
    directory.join("HEAD").is_file().then_some(directory)
}

/// The top of the work tree.
pub fn top() -> Result<PathBuf, GitError> {
    path_from(&["rev-parse", "--show-toplevel"])
}

/// The current directory, from the top of the work tree.
pub fn prefix() -> Result<PathBuf, GitError> {
    path_from(&["rev-parse", "--show-prefix"])
}

/// The paths of the tracked files below `folder`, from there.
pub fn tracked_files(folder: &Path) -> Result<Vec<Vec<u8>>, GitError> {
    let answer = subprocess::output(command::here(&["ls-files", "-z"]).current_dir(folder))?;
    Ok(subprocess::fields(&answer).map(<[u8]>::to_vec).collect())
}
