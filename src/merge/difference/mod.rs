//! What changed between two versions of a file, node by node.
//!
//! From `{ a(); b(1); }` to `{ if (c) { a(); } b(2); }`, [`walk`] pairs the blocks and the calls of
//! `b`, and finds that `1` changed. `a();` and the `if` are left over as strays. [`strays`] then
//! finds `a();` inside the `if`, so it was shifted, and only the `if` was added.

mod comments;
mod describe;
mod strays;
mod walk;

use serde::Serialize;
use strum::IntoStaticStr;

use self::walk::size;
use crate::text::Span;
use crate::tree::{Node, Source};

/// All changes from one version to another.
#[derive(Debug, Serialize)]
pub struct Difference {
    pub nodes: Counts,
    /// In the order of the new version.
    pub changes: Vec<NodeChange>,
}

/// Numbers of nodes. Punctuation, keywords and comments do not count.
#[derive(Debug, Serialize)]
pub struct Counts {
    pub old: usize,
    pub new: usize,
    /// The pairs of an old node and the new one that it became.
    pub matched: usize,
}

impl Difference {
    /// Recurses as deep as the trees, so it needs [`crate::limits::guard::on_large_stack`].
    pub fn between<'t>(old: &'t Source<'t>, new: &'t Source<'t>) -> Difference {
        let (old, new) = (old.root(), new.root());
        let mut walk = walk::Walk::default();
        walk.nodes(old, new);
        // A pair of strays may hold strays of its own. Those are smaller, so this ends.
        while walk.strays.iter().any(|strays| !strays.is_empty()) {
            strays::settle(&mut walk);
        }
        let nodes = Counts { old: size(old), new: size(new), matched: walk.matched };
        Difference { nodes, changes: describe::describe(walk.changes, [old, new]) }
    }
}

impl Counts {
    /// The share of both versions' nodes that are matched, from 0 to 1.
    pub fn share(&self) -> f64 {
        match self.old + self.new {
            0 => 1.0,
            all => 2.0 * self.matched as f64 / all as f64,
        }
    }
}

#[derive(Debug, Serialize)]
pub struct NodeChange {
    pub kind: ChangeKind,
    /// The grammar's name for the node, or `comment`.
    pub rule: String,
    pub old: Option<NodePlace>,
    pub new: Option<NodePlace>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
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
        self.into()
    }
}

/// A [`NodeChange`] whose places are still bytes.
pub struct RawChange<'t> {
    pub kind: ChangeKind,
    /// In the old version and in the new.
    pub parts: [Option<ChangedPart<'t>>; 2],
    /// Where it is, or would be, in the new version.
    pub near: usize,
}

pub enum ChangedPart<'t> {
    Node(Node<'t>),
    Comment(Span),
}

impl ChangedPart<'_> {
    pub fn span(&self) -> Span {
        match self {
            ChangedPart::Node(node) => node.span(),
            ChangedPart::Comment(span) => span.clone(),
        }
    }
}
