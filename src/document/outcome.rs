//! What a merge gives back.

use std::time::Duration;

use serde::Serialize;
use strum::IntoStaticStr;

pub use super::finding::Finding;
use super::model::Document;
use crate::options::Mode;
use crate::text::reason::Reason;
use crate::text::sides::Sides;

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
    /// What `text` was printed from, if that has conflicts.
    #[serde(skip)]
    pub(crate) document: Option<Box<Document>>,
    /// Whether another conflict style would have led to another result. Of two results, the one with fewer lines in
    /// conflict wins, and the styles show different lines.
    #[serde(skip)]
    pub(crate) depends_on_style: bool,
    /// What `warnings` were printed from.
    #[serde(skip)]
    pub(crate) warning_reasons: Vec<Reason>,
}

impl Merged {
    pub(crate) fn clean(text: Vec<u8>, mode: Mode) -> Merged {
        let (conflicts, resolutions, warnings, suspicions, times, document, warning_reasons) = Default::default();
        Merged {
            text,
            mode,
            conflicts,
            resolutions,
            warnings,
            suspicions,
            times,
            document,
            depends_on_style: false,
            warning_reasons,
        }
    }

    /// Whether no conflict is left.
    pub fn is_clean(&self) -> bool {
        self.conflicts.is_empty()
    }

    pub(crate) fn warn(&mut self, reason: Reason) {
        self.warnings.push(reason.to_string());
        self.warning_reasons.push(reason);
    }

    /// Prints the messages anew, with each side called by its label, as the markers call it.
    pub(crate) fn name_sides(&mut self, labels: &Sides<Vec<u8>>) {
        let causes = self.conflicts.iter_mut().map(|it| (&mut it.cause, &it.reason));
        let reasons = self.resolutions.iter_mut().map(|it| (&mut it.reason, &it.why));
        let suspicions = self.suspicions.iter_mut().map(|it| (&mut it.cause, &it.reason));
        for (message, reason) in causes.chain(reasons).chain(suspicions) {
            *message = reason.named(labels).to_string();
        }
        for warning in &mut self.warnings {
            if let Some(reason) = self.warning_reasons.iter().find(|reason| ***reason == **warning) {
                *warning = reason.named(labels).to_string();
            }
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
    /// What sort of conflict this is.
    pub kind: ConflictKind,
    /// The conflict in words.
    pub cause: String,
    /// What `cause` was printed from.
    #[serde(skip)]
    pub(crate) reason: Reason,
    /// Whether the check found it.
    #[serde(skip)]
    pub(crate) is_finding: bool,
    /// Whether it is over code that one side moved to another file.
    #[serde(skip)]
    pub(crate) has_moved_away: bool,
}

impl Conflict {
    pub(crate) fn set_reason(&mut self, reason: Reason) {
        (self.cause, self.reason) = (reason.to_string(), reason);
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

/// The sorts of conflict and of finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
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
    /// Across files: a name that is used was removed.
    Removed,
    /// Across files: it was renamed.
    Renamed,
    /// Across files: it was moved.
    Moved,
    /// Across files: it is no longer visible from there.
    Hidden,
    /// Across files: a call no longer fits the parameters, or the result.
    Signature,
    /// Across files: a member overrides nothing any more.
    Override,
    /// Across files: a type lacks a member that its supertype demands.
    Unimplemented,
    /// The check could not run, so anything may be wrong.
    Unchecked,
    /// A conflict marker is left in a resolved file.
    Markers,
    /// A resolution by hand left out an edit of one side.
    Dropped,
}

impl ConflictKind {
    /// The name used in explanations and in JSON.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The kind of the conflict that a finding of this kind makes. Conflicts do not tell the changes to a name apart.
    pub(crate) fn of_conflict(self) -> ConflictKind {
        use ConflictKind::*;
        match self {
            Removed | Renamed | Moved | Hidden | Signature | Override | Unimplemented | Unchecked => Name,
            Markers => Syntax,
            other => other,
        }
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
    /// What `reason` was printed from.
    #[serde(skip)]
    pub(super) why: Reason,
}

impl Resolution {
    /// For a note of a [`Document`], any `line` will do, since printing sets it.
    pub(crate) fn new(line: usize, declaration: String, rule: &'static str, reason: impl Into<Reason>) -> Resolution {
        let why = reason.into();
        Resolution { line, declaration, rule, reason: why.to_string(), why }
    }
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
