//! Runs git, jj or hg, and reads the answer.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::cli::exit::Failure;

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<Vec<u8>, Failure> {
    let program = command.get_program().to_string_lossy().into_owned();
    let ended = command.stdin(Stdio::null()).output();
    let ended = ended.map_err(|error| Failure::Other(format!("cannot run {program}: {error}")))?;
    if ended.status.success() {
        return Ok(ended.stdout);
    }
    let complaint = String::from_utf8_lossy(&ended.stderr);
    let cause = complaint.lines().next().map_or_else(|| ended.status.to_string(), str::to_owned);
    Err(Failure::Other(format!("{program}: {cause}")))
}

/// The one line that a command prints, without its line end.
pub fn line(command: &mut Command) -> Result<Vec<u8>, Failure> {
    let mut text = output(command)?;
    text.pop_if(|last| *last == b'\n');
    Ok(text)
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
