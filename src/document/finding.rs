//! Something that a merge broke, or may have broken. Every check gives this one type, and every report takes it.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::fault::Fault;
use super::model::Cause;
use super::outcome::{ConflictKind, Severity};
use crate::options::Options;
use crate::text::reason::Reason;
use crate::text::sides::{Side, Sides};
use crate::text::{Span, excerpt};

/// Something that a merge broke, or may have broken.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The file in the result. Empty where only one file was merged or checked.
    #[serde(skip)]
    pub path: PathBuf,
    /// The line in the result, from 1.
    pub line: usize,
    /// The enclosing declaration. Empty if there is none.
    pub declaration: String,
    /// What sort of thing is wrong.
    pub kind: ConflictKind,
    /// Whether it stops the merge.
    pub severity: Severity,
    /// The finding in words.
    pub cause: String,
    /// What `cause` was printed from.
    #[serde(skip)]
    pub(crate) reason: Reason,
    #[serde(skip)]
    pub(crate) fault: Fault,
    #[serde(skip)]
    pub(crate) evidence: Evidence,
    /// Where in the decoded result, if more than the line is known. An empty span is the place of something that is gone.
    #[serde(skip)]
    pub(crate) spans: Vec<Span>,
    /// The statements or members that hold the spans.
    #[serde(skip)]
    pub(crate) statements: Vec<Span>,
    #[serde(skip)]
    pub(crate) fix: Option<Fix>,
    #[serde(skip)]
    pub(crate) across: Option<Across>,
}

impl Finding {
    /// For a finding across files, the file and line of the other side's change.
    pub fn other(&self) -> Option<(&Path, usize)> {
        self.across.as_ref().map(|across| (across.other.path.as_path(), across.other.line))
    }

    /// For a finding across files, what the name is called now, if it was renamed or moved.
    pub fn new_name(&self) -> Option<&str> {
        self.across.as_ref()?.new_name.as_deref()
    }

    /// A proved finding. Its line is set when it is reported.
    pub(crate) fn new(fault: Fault, spans: Vec<Span>) -> Finding {
        let (path, line, declaration, statements, fix, across) = Default::default();
        let (kind, reason, severity, evidence) = (fault.kind(), fault.reason(), Severity::Stop, Evidence::Proof);
        let cause = reason.to_string();
        Finding {
            path,
            line,
            declaration,
            kind,
            severity,
            cause,
            reason,
            fault,
            evidence,
            spans,
            statements,
            fix,
            across,
        }
    }

    pub(crate) fn at(fault: Fault, span: Span) -> Finding {
        Finding::new(fault, Vec::from([span]))
    }

    /// A proved finding that no rule of the check has words for.
    pub(crate) fn at_line(kind: ConflictKind, line: usize, cause: impl Into<Reason>) -> Finding {
        Finding { line, ..Finding::new(Fault::Other(kind, cause.into()), Vec::new()) }
    }

    pub(crate) fn on(self, evidence: Evidence) -> Finding {
        let severity = if evidence == Evidence::Proof { Severity::Stop } else { Severity::Warning };
        Finding { evidence, severity, ..self }
    }

    /// With each side in its `cause` called by its label.
    pub(crate) fn named(self, labels: &Sides<Vec<u8>>) -> Finding {
        Finding { cause: self.reason.named(labels).to_string(), ..self }
    }

    pub(crate) fn start(&self) -> usize {
        self.spans.first().map_or(0, |span| span.start)
    }

    pub(crate) fn rename(&self) -> Option<&Rename> {
        if let Some(Fix::Rename(rename)) = &self.fix { Some(rename) } else { None }
    }

    /// The cause of the conflict that it makes.
    pub(crate) fn conflict_cause(&self) -> Cause {
        let cause = Cause::new(self.kind.of_conflict(), self.declaration.clone(), self.reason.clone());
        Cause { is_finding: true, rename: self.rename().cloned(), ..cause }
    }

    /// Its line among [`Merged::warnings`](super::outcome::Merged::warnings).
    pub(crate) fn warning(&self) -> String {
        format!("line {}: {}", self.line, self.cause)
    }
}

/// How sure a finding is, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Enough to stop a merge that git would make.
    Proof,
    /// Too little for that, but enough not to go on where git would stop.
    Suspicion,
    /// Mostly harmless.
    Hint,
}

impl Evidence {
    /// The burden of proof. `is_only_obstacle` says that git would stop, and that nothing else stops this result.
    pub fn stops(self, options: &Options, is_only_obstacle: bool) -> bool {
        options.strict || self == Evidence::Proof || (self == Evidence::Suspicion && is_only_obstacle)
    }

    pub fn proof_if(is_proved: bool) -> Evidence {
        if is_proved { Evidence::Proof } else { Evidence::Suspicion }
    }
}

/// What would make a finding go away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fix {
    /// Keep this declaration of a side, which the other side deleted.
    Keep(Side, Span),
    /// Leave out this declaration of a side.
    Drop(Side, Span),
    Rename(Rename),
    /// Of two additions at one place, put the one with the first code hash above the other.
    Order([u64; 2]),
}

/// `author` added a use of `old`, which the other side has made `new`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rename {
    pub author: Side,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

impl Rename {
    /// The old and the new name, from the reason on a marker in a file, which is all that a later command has.
    pub(super) fn names_in(reason: &str) -> Option<(&str, &str)> {
        let (old, rest) = reason.strip_prefix('`')?.split_once("` is now `")?;
        Some((old, rest.split_once('`')?.0))
    }
}

impl fmt::Display for Rename {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` is now `{}`", excerpt(&self.old), excerpt(&self.new))
    }
}

impl From<&Rename> for Finding {
    fn from(rename: &Rename) -> Finding {
        let finding = Finding::at_line(ConflictKind::Name, 0, rename.to_string());
        Finding { fix: Some(Fix::Rename(rename.clone())), ..finding }
    }
}

/// What the check across files knows about a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Across {
    /// The side that wrote the code at the finding's place.
    pub side: Side,
    /// The name concerned, with its owner if it has one.
    pub name: String,
    /// What it is called now, if it was renamed or moved.
    pub new_name: Option<String>,
    /// The other side's change, in that side's version. What was removed has its place in the base.
    pub other: Place,
    /// The line of each further use of the name in the finding's file, which is broken in the same way.
    pub more_lines: Vec<usize>,
}

/// A line in one version of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub side: Side,
    pub path: PathBuf,
    /// From 1.
    pub line: usize,
}
