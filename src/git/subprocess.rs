//! Runs git, jj or hg, and reads the answer.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Output, Stdio};

/// Why a version control system gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum VcsError {
    #[error("cannot run {program}: {source}")]
    CannotRun { program: String, source: io::Error },
    #[error("{program}: {complaint}")]
    Complained { program: String, complaint: String },
    /// In a repository that the user named.
    #[cfg(feature = "cli")]
    #[error("{}: {source}", folder.display())]
    At { folder: PathBuf, source: Box<VcsError> },
    #[error("{purpose} needs git {needed} or newer, and this is git {found}")]
    TooOld { purpose: &'static str, needed: String, found: String },
    #[error("`{name}` names no {kind} in this repository")]
    Unknown { name: String, kind: &'static str },
    #[error("git: the object {id} is missing or damaged")]
    Damaged { id: String },
    #[error("git {command} gave an answer that pleach cannot read")]
    Unreadable { command: &'static str },
    #[error("cannot write a temporary file: {0}")]
    Scratch(#[source] io::Error),
    #[error("refusing to merge unrelated histories: {left} and {right} have no merge base")]
    Unrelated { left: String, right: String },
    #[error(
        "this clone is shallow, and lacks {lacking}; run `git fetch --unshallow`, or `git fetch --deepen=N` until it \
         is there (for actions/checkout, set `fetch-depth: 0`)"
    )]
    Shallow { lacking: String },
    #[error("{name} moved while it was being merged; try again")]
    Moved { name: String },
}

impl VcsError {
    pub(super) fn cannot_run(command: &Command, source: io::Error) -> VcsError {
        VcsError::CannotRun { program: command.get_program().display().to_string(), source }
    }

    /// Why a command failed, in the words that it wrote to standard error.
    pub(super) fn complaint(command: &Command, stderr: &[u8], status: ExitStatus) -> VcsError {
        let said = String::from_utf8_lossy(stderr);
        let cause = said.lines().find(|line| line.starts_with("fatal") || line.starts_with("error"));
        let complaint = cause.or(said.lines().next()).map_or_else(|| status.to_string(), str::to_owned);
        VcsError::Complained { program: command.get_program().display().to_string(), complaint }
    }
}

/// Ways to run a command that must succeed.
pub trait Run {
    /// Gives it `input`, and returns its standard output.
    fn feed(&mut self, input: &[u8]) -> Result<Vec<u8>, VcsError>;

    fn bytes(&mut self) -> Result<Vec<u8>, VcsError> {
        self.feed(b"")
    }

    /// The one line that it prints, without its line end.
    fn line(&mut self) -> Result<Vec<u8>, VcsError> {
        let mut line = self.bytes()?;
        line.pop_if(|last| *last == b'\n');
        Ok(line)
    }

    fn text(&mut self) -> Result<String, VcsError> {
        Ok(text(&self.line()?))
    }

    fn path(&mut self) -> Result<PathBuf, VcsError> {
        Ok(path(&self.line()?))
    }

    /// The [`fields`] of its output.
    fn list<T>(&mut self, read: impl Fn(&[u8]) -> T) -> Result<Vec<T>, VcsError> {
        Ok(fields(&self.bytes()?).map(read).collect())
    }
}

impl Run for Command {
    fn feed(&mut self, input: &[u8]) -> Result<Vec<u8>, VcsError> {
        let ended = finish(self, input)?;
        if ended.status.success() {
            Ok(ended.stdout)
        } else {
            Err(VcsError::complaint(self, &ended.stderr, ended.status))
        }
    }
}

/// Starts a command with a pipe for each of its three streams.
pub(super) fn start(command: &mut Command) -> Result<Child, VcsError> {
    let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    child.map_err(|source| VcsError::cannot_run(command, source))
}

/// Runs a command to its end, whatever its exit code.
pub(super) fn finish(command: &mut Command, input: &[u8]) -> Result<Output, VcsError> {
    let mut child = start(command)?;
    let ended = std::thread::scope(|scope| {
        if let Some(mut stdin) = child.stdin.take().filter(|_| !input.is_empty()) {
            // If the program stops reading, its own complaint says why.
            scope.spawn(move || stdin.write_all(input));
        }
        child.wait_with_output()
    });
    ended.map_err(|source| VcsError::cannot_run(command, source))
}

/// The fields of an answer that ends each with a zero byte.
pub fn fields(answer: &[u8]) -> impl Iterator<Item = &[u8]> {
    answer.split_inclusive(|&byte| byte == 0).filter_map(|field| field.strip_suffix(b"\0"))
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// A path as a program printed it.
pub fn path(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return text(bytes).into();
}

/// A path as git spells it on every system.
pub fn spelled(path: &Path) -> Vec<u8> {
    path.iter().map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
}
