//! What a caller can choose about a merge.

use std::fmt;
use std::str::FromStr;

use serde::Serialize;

use crate::text::diff::DiffAlgorithm;
use crate::text::sides::Sides;

/// How much of the code's structure a merge uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mode {
    /// Lines only, with the result that git gives. Never checked.
    Line,
    /// Declarations as trees, their bodies as lines.
    Semistructured,
    /// Trees down to expressions.
    Structured,
    /// The cheapest of the other three that gives a clean, checked result.
    Auto,
}

impl Mode {
    pub(crate) const ALL: [Mode; 4] = [Mode::Line, Mode::Semistructured, Mode::Structured, Mode::Auto];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Mode::Line => "line",
            Mode::Semistructured => "semistructured",
            Mode::Structured => "structured",
            Mode::Auto => "auto",
        }
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Mode {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Mode::ALL
            .into_iter()
            .find(|mode| mode.name() == text)
            .ok_or_else(|| format!("expected one of {}", Mode::ALL.map(Mode::name).join(", ")))
    }
}

/// How far to search for code that was renamed, moved or shifted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lookahead {
    /// As far as each rule of the grammar says.
    #[default]
    Grammar,
    /// Not at all: a renamed declaration is one deleted and one added.
    Off,
    /// Through this many levels of nesting.
    Depth(u16),
    /// Through any nesting.
    Full,
}

impl FromStr for Lookahead {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "off" => Ok(Lookahead::Off),
            "full" => Ok(Lookahead::Full),
            _ => text.parse().map(Lookahead::Depth).map_err(|_| "expected off, full or a number".to_owned()),
        }
    }
}

/// How conflicts are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConflictStyle {
    /// Left and right.
    #[default]
    Merge,
    /// Left, base and right.
    Diff3,
    /// Left, base and right, with the lines that left and right share moved outside.
    Zdiff3,
}

impl ConflictStyle {
    pub(crate) const ALL: [ConflictStyle; 3] = [ConflictStyle::Merge, ConflictStyle::Diff3, ConflictStyle::Zdiff3];
}

/// What to write in place of conflict markers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Favor {
    /// Left's lines.
    Left,
    /// Right's lines.
    Right,
    /// Left's lines, then right's.
    Union,
}

/// What becomes of two different versions at a place that a grammar marks as one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum VersionPolicy {
    #[default]
    Conflict,
    Higher,
    /// Left's.
    Ours,
}

/// Settings of a merge. Start from `Options::default()` and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Tried in order until one is clean.
    pub modes: Vec<Mode>,
    /// How far to search for renamed, moved and shifted code.
    pub lookahead: Lookahead,
    /// Whether results go through the safety check.
    pub check: bool,
    /// Whether the check's warnings stop the merge too.
    pub strict: bool,
    /// How conflicts are written.
    pub style: ConflictStyle,
    /// Settles each conflict without markers, but for those that the check found.
    pub favor: Option<Favor>,
    /// The length of a conflict marker.
    pub marker_size: usize,
    /// The text after each marker.
    pub labels: Sides<Vec<u8>>,
    /// The way lines are compared.
    pub algorithm: DiffAlgorithm,
    pub(crate) versions: VersionPolicy,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            modes: vec![Mode::Auto],
            lookahead: Lookahead::default(),
            check: true,
            strict: false,
            style: ConflictStyle::default(),
            favor: None,
            marker_size: 7,
            labels: Sides::from_fn(|side| side.name().into()),
            algorithm: DiffAlgorithm::default(),
            versions: VersionPolicy::default(),
        }
    }
}
