//! Writing and printing, with errors that name the file.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use super::exit::Failure;
pub use crate::project::scratch::{write, write_from};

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

pub fn json(value: &impl serde::Serialize) -> Result<String, Failure> {
    serde_json::to_string(value).map_err(|error| Failure::Other(format!("cannot write JSON: {error}")))
}
