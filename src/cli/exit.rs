//! How a command ends.

use std::path::Path;
use std::process::ExitCode;

use crate::document::outcome::MergeError;
pub use crate::project::Failure;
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

impl Failure {
    /// Blames the file that `error` is about.
    pub(super) fn refusal(error: &MergeError, paths: Sides<&Path>) -> Failure {
        let (MergeError::Binary { side } | MergeError::TooLarge { side }) = error;
        let side = Side::ALL.into_iter().find(|known| known.name() == *side).unwrap_or(Side::Left);
        Failure::at(paths[side], format_args!("cannot merge: {error}"))
    }
}
