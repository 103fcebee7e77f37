//! Writing and printing, with errors that name the file.

use std::fmt::Display;
use std::fs;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use super::exit::Failure;
use super::scratch::{self, ScratchFile};

/// Replaces the file whole or not at all. It keeps its permissions, and a symbolic link stays one.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    write_from(path, bytes)
}

/// Like [`write`], for content that need not be in memory.
pub fn write_from(path: &Path, mut content: impl Read) -> Result<(), Failure> {
    replace(path, &mut content).map_err(|error| Failure::at(path, format_args!("cannot write: {error}")))
}

fn replace(path: &Path, content: &mut impl Read) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    match &old {
        // A device or a pipe cannot be swapped for a file.
        Some(old) if !old.is_file() => {
            return io::copy(content, &mut fs::OpenOptions::new().write(true).open(path)?).map(drop);
        }
        Some(old) if old.permissions().readonly() => return Err(io::Error::other("the file is read-only")),
        _ => {}
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let scratch = ScratchFile::new(scratch::folder_of(&target))?;
    if let Some(old) = old {
        scratch.file().set_permissions(old.permissions())?;
    }
    io::copy(content, &mut scratch.file())?;
    scratch.persist(&target)
}

/// Writes to standard output. A reader that has gone away is no error.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Other(format!("standard output: {error}"))),
        _ => Ok(()),
    }
}

/// Writes one line to standard error. If that fails there is nowhere left to say so.
pub fn tell(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

pub fn warn(message: impl Display) {
    tell(format_args!("pleach: {message}"));
}

/// Passes on what another program wrote to standard error.
pub fn relay(said: &[u8]) {
    let _ = io::stderr().write_all(said);
}
