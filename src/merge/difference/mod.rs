//! What changed between two versions of a file, node by node.
//!
//! From `{ a(); b(1); }` to `{ if (c) { a(); } b(2); }`, [`walk`] pairs the blocks and the calls of
//! `b`, and finds that `1` changed. `a();` and the `if` are left over as strays. [`strays`] then
//! finds `a();` inside the `if`, so it was shifted, and only the `if` was added.

mod change;
mod comments;
mod places;
mod strays;
mod walk;

use serde::Serialize;

use crate::tree::Source;
pub use change::{ChangeKind, NodeChange, NodePlace};
use walk::size;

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
        Difference { nodes, changes: places::describe(walk.changes, [old, new]) }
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
