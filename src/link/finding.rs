//! What the check across files finds.

use std::path::PathBuf;

use crate::outcome::Severity;
use crate::sides::Side;

/// Two changes, one by each side, that do not fit together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub severity: Severity,
    pub kind: Kind,
    /// The name at stake, with its owner if it has one.
    pub name: String,
    /// What it is called now, if it was renamed or moved.
    pub new_name: Option<String>,
    /// The code that no longer holds, as a place in the merged version, and the side that wrote it.
    pub at: Place,
    /// The other side's change, as a place in that side's version. What was removed has its place in the base.
    pub cause: Place,
    /// One sentence, which names the sides and `cause`, but not `at`.
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub side: Side,
    pub path: PathBuf,
    /// From 1.
    pub line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Removed,
    Renamed,
    Moved,
    /// It is no longer visible from there.
    Hidden,
    /// A call no longer fits the parameters, or the result.
    Signature,
    /// A member overrides nothing any more.
    Override,
    /// A type lacks a member that its supertype demands.
    Unimplemented,
    Duplicate,
    /// The check broke off, so that anything may be wrong.
    Unchecked,
}

impl Kind {
    /// The name used in reports.
    pub fn name(self) -> &'static str {
        match self {
            Kind::Removed => "removed",
            Kind::Renamed => "renamed",
            Kind::Moved => "moved",
            Kind::Hidden => "hidden",
            Kind::Signature => "signature",
            Kind::Override => "override",
            Kind::Unimplemented => "unimplemented",
            Kind::Duplicate => "duplicate",
            Kind::Unchecked => "unchecked",
        }
    }
}
