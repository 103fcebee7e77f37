//! Text that has to wait for the sums that stand above it.

use std::io::{self, BufRead, BufReader, Seek, Write};

use tempfile::SpooledTempFile;

use crate::cli::exit::Failure;
use crate::cli::files;

/// Past this many bytes the text waits on disk.
const IN_MEMORY: usize = 1 << 20;

pub struct Spool(SpooledTempFile);

impl Default for Spool {
    fn default() -> Self {
        Spool(SpooledTempFile::new(IN_MEMORY))
    }
}

impl Spool {
    pub fn push(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.0.write_all(bytes).map_err(failure)
    }

    pub fn into_reader(mut self) -> Result<impl BufRead, Failure> {
        self.0.rewind().map_err(failure)?;
        Ok(BufReader::new(self.0))
    }

    pub fn print(self) -> Result<(), Failure> {
        let mut reader = self.into_reader()?;
        loop {
            let piece = reader.fill_buf().map_err(failure)?;
            let length = piece.len();
            if length == 0 {
                return Ok(());
            }
            files::print(piece)?;
            reader.consume(length);
        }
    }
}

fn failure(error: io::Error) -> Failure {
    Failure::at(&std::env::temp_dir(), format_args!("cannot use a temporary file: {error}"))
}
