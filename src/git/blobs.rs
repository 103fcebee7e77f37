//! Single blobs, and the way between a blob and a file of the work tree: line ends, encodings and filters.
//!
//! `git hash-object` takes a `path` from the current directory, and `git cat-file` a `full_name` from the top.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use super::command::{self, GitError};
use super::revision::Prefix;
use super::tree::Id;
use crate::git::subprocess;

/// Stores `bytes` as they are.
pub fn write(bytes: &[u8]) -> Result<Id, GitError> {
    hash(&mut command::here(&["hash-object", "-w", "--no-filters", "--stdin"]), bytes)
}

pub fn read(id: &str) -> Result<Vec<u8>, GitError> {
    Ok(subprocess::output(&mut command::here(&["cat-file", "blob", id]))?)
}

/// The blob that the merge wrote. Only some git commands keep that.
pub fn as_git_left_it(full_name: &Path) -> Option<Vec<u8>> {
    in_commit("AUTO_MERGE", full_name)
}

/// `None` if the commit or tree has no such file.
pub fn in_commit(commit: &str, full_name: &Path) -> Option<Vec<u8>> {
    subprocess::output(command::here(&["cat-file", "blob"]).arg(joined(&format!("{commit}:"), full_name))).ok()
}

/// What git would store for a file at `path` that holds `bytes`.
pub fn to_stored(path: &Path, bytes: &[u8]) -> Result<Vec<u8>, GitError> {
    read(&clean(path, bytes)?)
}

/// What git would write to the work tree for a blob that holds `bytes`.
pub fn to_work_tree(full_name: &Path, bytes: &[u8]) -> Result<Vec<u8>, GitError> {
    smudge(full_name, &write(bytes)?)
}

/// The blob that git would store today, had `id` been checked out at `full_name`.
pub fn renormalized(id: &str, full_name: &Path, prefix: &Prefix) -> Result<Id, GitError> {
    clean(&prefix.to_here(full_name), &smudge(full_name, id)?)
}

fn clean(path: &Path, bytes: &[u8]) -> Result<Id, GitError> {
    let mut git = command::here(&["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin"]);
    hash(git.arg(joined("--path=", path)), bytes)
}

fn smudge(full_name: &Path, id: &str) -> Result<Vec<u8>, GitError> {
    Ok(subprocess::output(command::here(&["cat-file", "--filters"]).arg(joined("--path=", full_name)).arg(id))?)
}

fn hash(git: &mut Command, bytes: &[u8]) -> Result<Id, GitError> {
    Ok(String::from_utf8_lossy(command::feed(git, bytes)?.trim_ascii()).into_owned())
}

fn joined(start: &str, path: &Path) -> OsString {
    let mut joined = OsString::from(start);
    joined.push(path);
    joined
}
