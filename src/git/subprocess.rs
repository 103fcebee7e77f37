//! Runs git, jj or hg, and reads the answer.

use std::io;
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};

/// Why a program gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum ProgramError {
    #[error("cannot run {program}: {source}")]
    CannotRun { program: String, source: io::Error },
    /// With the first line that it wrote to standard error.
    #[error("{program}: {complaint}")]
    Complained { program: String, complaint: String },
    #[error("{program}: {status}")]
    Failed { program: String, status: ExitStatus },
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<Vec<u8>, ProgramError> {
    let program = command.get_program().to_string_lossy().into_owned();
    let ended = match command.stdin(Stdio::null()).output() {
        Ok(ended) if ended.status.success() => return Ok(ended.stdout),
        Ok(ended) => ended,
        Err(source) => return Err(ProgramError::CannotRun { program, source }),
    };
    Err(match String::from_utf8_lossy(&ended.stderr).lines().next() {
        Some(line) => ProgramError::Complained { program, complaint: line.to_owned() },
        None => ProgramError::Failed { program, status: ended.status },
    })
}

/// The one line that a command prints, without its line end.
pub fn line(command: &mut Command) -> Result<Vec<u8>, ProgramError> {
    let mut text = output(command)?;
    text.pop_if(|last| *last == b'\n');
    Ok(text)
}

/// Like [`line`], for an answer that is no path.
pub fn text(command: &mut Command) -> Result<String, ProgramError> {
    Ok(String::from_utf8_lossy(&line(command)?).into_owned())
}

/// The fields of an answer that ends each with a zero byte.
pub fn fields(answer: &[u8]) -> impl Iterator<Item = &[u8]> {
    answer.split_inclusive(|&byte| byte == 0).filter_map(|field| field.strip_suffix(b"\0"))
}

/// A path as a program printed it.
pub fn path(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}
