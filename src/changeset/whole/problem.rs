//! A finding of any check, with its file.

use std::path::{Path, PathBuf};

use crate::link::{self, Place};
use crate::outcome::{Finding, Severity};

#[derive(Clone)]
pub struct Problem {
    pub path: PathBuf,
    /// In the result, from 1.
    pub line: usize,
    pub severity: Severity,
    pub kind: &'static str,
    pub declaration: String,
    pub message: String,
    /// What a finding across files knows beyond that.
    pub across: Option<link::Finding>,
}

impl Problem {
    pub fn new(path: &Path, line: usize, kind: &'static str, severity: Severity, message: String) -> Problem {
        Problem { path: path.to_owned(), line, severity, kind, declaration: String::new(), message, across: None }
    }

    pub fn in_file(path: &Path, it: Finding) -> Problem {
        Problem { declaration: it.declaration, ..Problem::new(path, it.line, it.kind.name(), it.severity, it.cause) }
    }

    /// The other side's change, if it is in another place.
    pub fn cause(&self) -> Option<&Place> {
        self.across.as_ref().map(|finding| &finding.cause)
    }
}

impl From<link::Finding> for Problem {
    fn from(it: link::Finding) -> Problem {
        let problem = Problem::new(&it.at.path, it.at.line, it.kind.name(), it.severity, it.message.clone());
        Problem { across: Some(it), ..problem }
    }
}
