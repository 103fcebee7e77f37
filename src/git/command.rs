//! Sets up every git command.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::OnceLock;

use crate::git::subprocess::{self, ProgramError};

pub const GIT: &str = "git";

/// Why git gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum GitError {
    #[error(transparent)]
    Here(#[from] ProgramError),
    /// In a repository that the user named.
    #[error("{}: {source}", folder.display())]
    At { folder: PathBuf, source: ProgramError },
    #[error("{purpose} needs git {needed} or newer, and this is git {found}")]
    TooOld { purpose: &'static str, needed: String, found: String },
    #[error("`{name}` names no {kind} in this repository")]
    Unknown { name: String, kind: &'static str },
    #[error("git: the object {id} is missing or damaged")]
    Damaged { id: String },
    #[error("git {command} gave an answer that pleach cannot read")]
    Unreadable { command: &'static str },
    #[error("cannot write a temporary file: {0}")]
    Scratch(#[source] std::io::Error),
}

/// A command for the repository around the current directory. It takes no path for a pattern.
pub fn here(arguments: &[&str]) -> Command {
    let mut git = STAND_IN.get().map_or_else(|| Command::new(GIT), |directory| unconfigured(directory));
    git.arg("--literal-pathspecs").args(arguments);
    git
}

/// The git directory that takes the place of the current one, for the rest of the process.
pub static STAND_IN: OnceLock<PathBuf> = OnceLock::new();

/// A command for the git directory at the absolute path `directory`, whatever repository the environment names.
pub fn apart(directory: &Path) -> Command {
    let mut git = Command::new(GIT);
    for name in ["GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "GIT_ATTR_SOURCE"] {
        git.env_remove(name);
    }
    git.current_dir(directory).env("GIT_DIR", directory);
    git
}

/// Without the user's settings and attributes, so it runs no driver, filter or hook.
fn unconfigured(directory: &Path) -> Command {
    let mut git = apart(directory);
    git.env_remove("GIT_CONFIG_PARAMETERS").env_remove("GIT_CONFIG_COUNT");
    git.env("GIT_CONFIG_NOSYSTEM", "1").env("GIT_ATTR_NOSYSTEM", "1");
    git.env("GIT_CONFIG_GLOBAL", directory.join("none")).env("XDG_CONFIG_HOME", directory.join("none"));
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
    Ok(subprocess::path(&subprocess::line(&mut here(arguments))?))
}

/// A path as git spells it on every system.
pub fn spelled(path: &Path) -> Vec<u8> {
    path.iter().map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
}

/// Runs a command that must succeed, and gives it `input`.
pub fn feed(git: &mut Command, input: &[u8]) -> Result<Vec<u8>, GitError> {
    let cannot_run = |source| ProgramError::CannotRun { program: GIT.to_owned(), source };
    let mut child =
        git.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(cannot_run)?;
    let stdin = child.stdin.take();
    let ended = std::thread::scope(|scope| {
        // If git stops reading, its own complaint says why.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output()
    });
    let ended = ended.map_err(cannot_run)?;
    if ended.status.success() { Ok(ended.stdout) } else { Err(complaint(&ended)) }
}

/// Why a command failed, in git's words.
pub fn complaint(ended: &Output) -> GitError {
    let (program, said) = (GIT.to_owned(), String::from_utf8_lossy(&ended.stderr));
    let is_cause = |line: &&str| line.starts_with("fatal") || line.starts_with("error");
    GitError::Here(match said.lines().find(is_cause).or(said.lines().next()) {
        Some(line) => ProgramError::Complained { program, complaint: line.to_owned() },
        None => ProgramError::Failed { program, status: ended.status },
    })
}
