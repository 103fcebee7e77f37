//! One change, as it is found and as it is reported.

use serde::Serialize;

use crate::text::Span;
use crate::tree::Node;

#[derive(Debug, Serialize)]
pub struct NodeChange {
    pub kind: ChangeKind,
    /// The grammar's name for the node, or `comment`.
    pub rule: String,
    pub old: Option<NodePlace>,
    pub new: Option<NodePlace>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum ChangeKind {
    Added,
    Deleted,
    Changed,
    Renamed,
    /// It passed its siblings, or went to another list.
    Moved,
    /// It stayed, and what is around it came or went.
    Shifted,
}

/// A node in one version.
#[derive(Debug, Serialize)]
pub struct NodePlace {
    pub line: usize,
    pub last_line: usize,
    /// The dotted keys of the declarations around it.
    pub within: String,
    pub key: Option<String>,
    /// The start of its text.
    pub text: String,
}

impl ChangeKind {
    pub const ALL: [ChangeKind; 6] = [
        ChangeKind::Added,
        ChangeKind::Deleted,
        ChangeKind::Changed,
        ChangeKind::Renamed,
        ChangeKind::Moved,
        ChangeKind::Shifted,
    ];

    pub fn name(self) -> &'static str {
        match self {
            ChangeKind::Added => "added",
            ChangeKind::Deleted => "deleted",
            ChangeKind::Changed => "changed",
            ChangeKind::Renamed => "renamed",
            ChangeKind::Moved => "moved",
            ChangeKind::Shifted => "shifted",
        }
    }
}

/// A [`NodeChange`] whose places are still bytes.
pub struct RawChange<'t> {
    pub kind: ChangeKind,
    /// In the old version and in the new.
    pub parts: [Option<Part<'t>>; 2],
    /// Where it is, or would be, in the new version.
    pub near: usize,
}

pub enum Part<'t> {
    Node(Node<'t>),
    Comment(Span),
}

impl Part<'_> {
    pub fn span(&self) -> Span {
        match self {
            Part::Node(node) => node.span(),
            Part::Comment(span) => span.clone(),
        }
    }
}
