//! Why work on files or on a repository could not be done.

use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};

use super::catalog::LanguageError;
use crate::git::VcsError;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{file}: {cause}")]
    File { file: String, cause: String },
    #[error("{}: {source}", path.display())]
    Io { path: PathBuf, source: io::Error },
    #[error(transparent)]
    Language(#[from] LanguageError),
    #[error(transparent)]
    Vcs(#[from] VcsError),
    #[error("{0}")]
    Other(String),
}

impl Failure {
    pub fn io(path: &Path, source: io::Error) -> Failure {
        Failure::Io { path: path.to_owned(), source }
    }

    pub fn cannot_write(path: &Path, cause: impl Display) -> Failure {
        Failure::at(path, format_args!("cannot write: {cause}"))
    }

    pub fn at(path: &Path, cause: impl Display) -> Failure {
        Failure::File { file: path.display().to_string(), cause: cause.to_string() }
    }
}
