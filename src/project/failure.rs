//! Why work on files or on a repository could not be done.

use std::fmt::Display;
use std::path::Path;

use super::catalog::LanguageError;
use super::disk::ReadError;
use crate::git::VcsError;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{file}: {cause}")]
    File { file: String, cause: String },
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Language(#[from] LanguageError),
    #[error(transparent)]
    Vcs(#[from] VcsError),
    #[error("{0}")]
    Other(String),
}

impl Failure {
    pub fn at(path: &Path, cause: impl Display) -> Failure {
        Failure::File { file: path.display().to_string(), cause: cause.to_string() }
    }
}
