//! What the check across files finds.

use std::path::PathBuf;

use crate::document::Rename;
use crate::document::outcome::Severity;
use crate::text::sides::Side;
use crate::text::words::words;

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
    /// The line of each further use of the name in that file, which is broken in the same way.
    pub more_lines: Vec<usize>,
    /// The other side's change, as a place in that side's version. What was removed has its place in the base.
    pub cause: Place,
    /// One sentence, which names the sides and `cause`, but not `at`.
    pub message: String,
}

impl Finding {
    /// The word to replace and its successor, without their owners.
    pub(crate) fn rename(&self) -> Option<Rename> {
        let word = |name: &str| words(name.split('(').next()?.as_bytes()).last().map(<[u8]>::to_vec);
        let (old, new) = (word(&self.name)?, word(self.new_name.as_ref()?)?);
        (self.kind == Kind::Renamed && old != new).then_some(Rename { author: self.at.side, old, new })
    }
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
