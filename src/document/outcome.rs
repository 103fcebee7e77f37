//! What a merge gives back.

use std::fmt;
use std::time::Duration;

use serde::Serialize;

use crate::document::naming::with_names;
use crate::options::Mode;
use crate::text::excerpt;
use crate::text::sides::{Side, Sides};

/// The result of a merge.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Merged {
    /// The merged file, with markers around each conflict.
    #[serde(skip)]
    pub text: Vec<u8>,
    /// The mode that made `text`.
    pub mode: Mode,
    /// The marked conflicts, from the top of the file.
    pub conflicts: Vec<Conflict>,
    /// What was decided that a line merge leaves in conflict or gets wrong.
    pub resolutions: Vec<Resolution>,
    /// One line for each of the `suspicions`, and for each reason why less structure was used than asked for.
    pub warnings: Vec<String>,
    /// What the check found and did not stop for, from the top of the file.
    pub suspicions: Vec<Finding>,
    #[serde(skip)]
    pub(crate) times: StageTimes,
}

impl Merged {
    pub(crate) fn clean(text: Vec<u8>, mode: Mode) -> Merged {
        let (conflicts, resolutions, warnings, suspicions) = Default::default();
        Merged { text, mode, conflicts, resolutions, warnings, suspicions, times: StageTimes::default() }
    }

    /// Whether no conflict is left.
    pub fn is_clean(&self) -> bool {
        self.conflicts.is_empty()
    }

    /// Makes the messages call each side by its label, as the markers do.
    pub(crate) fn name_sides(&mut self, labels: &Sides<Vec<u8>>) {
        let causes = self.conflicts.iter_mut().map(|it| &mut it.cause);
        let reasons = self.resolutions.iter_mut().map(|it| &mut it.reason);
        let suspicions = self.suspicions.iter_mut().map(|it| &mut it.cause);
        for message in causes.chain(reasons).chain(suspicions).chain(&mut self.warnings) {
            *message = with_names(message, labels);
        }
    }

    /// The time of each stage, for the benchmark. A terminal's parse counts in the stage that needs it.
    #[doc(hidden)]
    pub fn stage_times(&self) -> [(&'static str, Duration); 5] {
        let StageTimes { lines, parse, matching, merge, check } = self.times;
        [("lines", lines), ("parse", parse), ("match", matching), ("merge", merge), ("check", check)]
    }

    /// Left's and right's lines inside all conflicts.
    pub fn conflict_lines(&self) -> usize {
        self.conflicts.iter().map(|conflict| conflict.lines).sum()
    }
}

/// The time that each stage of a merge took.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct StageTimes {
    pub lines: Duration,
    pub parse: Duration,
    pub matching: Duration,
    pub merge: Duration,
    pub check: Duration,
}

/// One marked conflict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Conflict {
    /// The line of the opening marker, from 1.
    pub line: usize,
    /// Left's and right's lines between the markers.
    pub lines: usize,
    /// Left's and right's words and punctuation marks between the markers.
    pub tokens: usize,
    /// The enclosing declaration, such as `Stack.pop()`. Empty if none is known.
    pub declaration: String,
    /// What sort of clash this is.
    pub kind: ConflictKind,
    /// The clash in words.
    pub cause: String,
    /// Whether the check found it.
    #[serde(skip)]
    pub(crate) is_finding: bool,
    #[serde(skip)]
    pub(crate) rename: Option<Rename>,
    /// Whether it is over code that one side moved to another file.
    #[serde(skip)]
    pub(crate) has_moved_away: bool,
}

/// `author` added a use of `old`, which the other side has made `new`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rename {
    pub author: Side,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

impl Rename {
    /// The old and the new name, from a reason on a marker.
    pub fn names_in(reason: &str) -> Option<(&str, &str)> {
        let (old, rest) = reason.strip_prefix('`')?.split_once("` is now `")?;
        Some((old, rest.split_once('`')?.0))
    }
}

impl fmt::Display for Rename {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` is now `{}`", excerpt(&self.old), excerpt(&self.new))
    }
}

/// Something that a merge broke, or may have broken.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The line in the result, from 1.
    pub line: usize,
    /// The enclosing declaration. Empty if there is none.
    pub declaration: String,
    /// What sort of conflict it makes, if it stops the merge.
    pub kind: ConflictKind,
    /// Whether it does.
    pub severity: Severity,
    /// The finding in words.
    pub cause: String,
}

impl Finding {
    /// Its line among [`Merged::warnings`].
    pub(crate) fn warning(&self) -> String {
        format!("line {}: {}", self.line, self.cause)
    }
}

/// What a finding does to a merge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The merge goes on.
    Warning,
    /// The merge stops with a conflict.
    Stop,
}

/// The sorts of conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[serde(into = "&'static str")]
#[non_exhaustive]
pub enum ConflictKind {
    /// Both sides changed the same or neighbouring lines.
    Lines,
    /// Both sides changed the same code in different ways.
    EditEdit,
    /// One side deleted what the other changed.
    DeleteEdit,
    /// Both sides added different things under one name.
    AddAdd,
    /// Both sides inserted at one place, and order matters there.
    Order,
    /// A handler refused.
    Handler,
    /// The check: the result would not parse.
    Syntax,
    /// The check: something would be lost, brought back or doubled.
    Content,
    /// The check: something unique would be there twice.
    Duplicate,
    /// The check: a name would no longer mean what it meant.
    Name,
}

impl ConflictKind {
    /// The name used in explanations and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            ConflictKind::Lines => "lines",
            ConflictKind::EditEdit => "edit-edit",
            ConflictKind::DeleteEdit => "delete-edit",
            ConflictKind::AddAdd => "add-add",
            ConflictKind::Order => "order",
            ConflictKind::Handler => "handler",
            ConflictKind::Syntax => "syntax",
            ConflictKind::Content => "content",
            ConflictKind::Duplicate => "duplicate",
            ConflictKind::Name => "name",
        }
    }
}

impl From<ConflictKind> for &'static str {
    fn from(kind: ConflictKind) -> Self {
        kind.name()
    }
}

/// One decision that needed the code's structure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Resolution {
    /// The line in the result, from 1.
    pub line: usize,
    /// The enclosing declaration. Empty if there is none.
    pub declaration: String,
    /// The name of the rule that decided, such as `union` or `rename`.
    pub rule: &'static str,
    /// The decision in words.
    pub reason: String,
}

/// Why three files cannot be merged at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MergeError {
    /// A version is not text.
    #[error("the {side} version is binary")]
    Binary {
        /// `base`, `left` or `right`.
        side: &'static str,
    },
    /// A version is larger than even the line merge takes.
    #[error("the {side} version is larger than the limit of 1 GiB")]
    TooLarge {
        /// `base`, `left` or `right`.
        side: &'static str,
    },
}
