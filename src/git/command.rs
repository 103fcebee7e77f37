//! Sets up every git command.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::program::{self, ProgramError};

pub const GIT: &str = "git";

/// Why git gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum GitError {
    #[error(transparent)]
    Here(#[from] ProgramError),
    /// In a repository that the user named.
    #[error("{}: {source}", folder.display())]
    At { folder: PathBuf, source: ProgramError },
}

/// A command for the repository around the current directory. It takes no path for a pattern.
pub fn here(arguments: &[&str]) -> Command {
    let mut git = Command::new(GIT);
    git.arg("--literal-pathspecs").args(arguments);
    git
}

/// A command that only reads the repository at `folder`.
pub fn reading(folder: &Path) -> Command {
    let mut git = Command::new(GIT);
    if folder != Path::new(".") {
        git.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE");
    }
    // A partial clone would otherwise fetch what it lacks, and so be written to.
    git.arg("-C").arg(folder).env("GIT_NO_LAZY_FETCH", "1").env("GIT_OPTIONAL_LOCKS", "0");
    git
}

/// The path that a command prints.
pub fn path_from(arguments: &[&str]) -> Result<PathBuf, GitError> {
    Ok(program::path(&program::line(&mut here(arguments))?))
}
