//! Reads files and folders, with errors that name them.

use std::fs;
use std::path::{Path, PathBuf};

use super::Failure;

pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    fs::read(path).map_err(|error| Failure::io(path, error))
}

pub fn read_text(path: &Path) -> Result<String, Failure> {
    text_of(path, read(path)?)
}

pub fn text_of(path: &Path, bytes: Vec<u8>) -> Result<String, Failure> {
    String::from_utf8(bytes).map_err(|_| Failure::at(path, "the file is not UTF-8"))
}

/// The entries of a folder, sorted.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| Failure::io(folder, error))?;
    paths.sort();
    Ok(paths)
}
