//! How a command ends.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

use crate::document::outcome::MergeError;
use crate::git::GitError;
use crate::git::commits::MergeFailure;
use crate::git::subprocess::ProgramError;
use crate::project::catalog::LanguageError;
use crate::project::disk::ReadError;
use crate::study::InputError;
use crate::text::sides::{Side, Sides};

/// The exit codes of every command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// 0: a clean merge, or nothing to report.
    Clean,
    /// 1: conflicts are left, or a test or check found something.
    Conflicts,
    /// 2: the command could not do its work, and changed no file.
    Error,
    /// The code of another program, for a command that stands in for it.
    Code(u8),
}

impl Exit {
    pub fn clean_if(clean: bool) -> Exit {
        if clean { Exit::Clean } else { Exit::Conflicts }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> ExitCode {
        ExitCode::from(match exit {
            Exit::Clean => 0,
            Exit::Conflicts => 1,
            Exit::Error => 2,
            Exit::Code(code) => code,
        })
    }
}

/// Why a command could not do its work.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{file}: {cause}")]
    File { file: String, cause: String },
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Language(#[from] LanguageError),
    #[error(transparent)]
    Git(#[from] GitError),
    #[error(transparent)]
    Merge(#[from] MergeFailure),
    #[error(transparent)]
    Program(#[from] ProgramError),
    #[error(transparent)]
    Input(#[from] InputError),
    #[error("{0}")]
    Other(String),
}

impl Failure {
    pub fn at(path: &Path, cause: impl Display) -> Failure {
        Failure::File { file: path.display().to_string(), cause: cause.to_string() }
    }

    /// Blames the file that `error` is about.
    pub fn refusal(error: &MergeError, paths: Sides<&Path>) -> Failure {
        let (MergeError::Binary { side } | MergeError::TooLarge { side }) = error;
        let side = Side::ALL.into_iter().find(|known| known.name() == *side).unwrap_or(Side::Left);
        Failure::at(paths[side], format_args!("cannot merge: {error}"))
    }
}
