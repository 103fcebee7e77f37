//! A finding of any check, with its file.

use std::path::{Path, PathBuf};

use crate::document::outcome::{ConflictKind, Finding, Severity};
use crate::link::{self, Place};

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

    /// Adds the findings across files, but not those that the check of one file has made at the same line.
    pub fn with_across(mut problems: Vec<Problem>, across: Vec<link::Finding>) -> Vec<Problem> {
        let is_new = |new: &link::Finding| {
            let mut there = problems.iter().filter(|it| (&it.path, it.line) == (&new.at.path, new.at.line));
            !there.any(|it| {
                it.severity == Severity::Stop || (it.severity == new.severity && it.kind == ConflictKind::Name.name())
            })
        };
        let new: Vec<Problem> = across.into_iter().filter(is_new).map(Problem::from).collect();
        problems.extend(new);
        problems.sort_by(|a, b| (&a.path, a.line).cmp(&(&b.path, b.line)));
        problems
    }

    /// The other side's change, if it is in another place.
    pub fn cause(&self) -> Option<&Place> {
        self.across.as_ref().filter(|finding| finding.kind != link::Kind::Unchecked).map(|finding| &finding.cause)
    }
}

impl From<link::Finding> for Problem {
    fn from(it: link::Finding) -> Problem {
        let problem = Problem::new(&it.at.path, it.at.line, it.kind.name(), it.severity, it.message.clone());
        Problem { across: Some(it), ..problem }
    }
}
