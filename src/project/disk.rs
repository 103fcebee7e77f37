//! Reads files and folders, with errors that name them.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// Why a file or a folder cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("{}: {source}", path.display())]
    Io { path: PathBuf, source: io::Error },
    #[error("{}: the file is not UTF-8", path.display())]
    NotUtf8 { path: PathBuf, source: std::str::Utf8Error },
    #[error("{}: cannot merge a device, a pipe or a socket", path.display())]
    Special { path: PathBuf },
}

impl ReadError {
    pub fn at(path: &Path, source: io::Error) -> ReadError {
        ReadError::Io { path: path.to_owned(), source }
    }
}

pub fn read(path: &Path) -> Result<Vec<u8>, ReadError> {
    fs::read(path).map_err(|error| ReadError::at(path, error))
}

pub fn read_text(path: &Path) -> Result<String, ReadError> {
    String::from_utf8(read(path)?)
        .map_err(|error| ReadError::NotUtf8 { path: path.to_owned(), source: error.utf8_error() })
}

/// The entries of a folder, sorted.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>, ReadError> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| ReadError::at(folder, error))?;
    paths.sort();
    Ok(paths)
}
