//! Lets one version of a file take over the members of another that it has unchanged, so that
//! most text is parsed once and not four times.

use super::raw::RawNode;
use crate::grammar::OpId;
use crate::text::diff::Hunk;

/// The parser notes where it tried a token, not how far that token read. No token reads farther than this.
pub const LONGEST_LOOK: usize = 128;

/// What a round of a member list depends on, apart from the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Context {
    pub op: OpId,
    pub mode: u8,
    pub depth: u16,
    /// A hash of pest's stack.
    pub stack: u64,
}

/// One round of a member list that made one node.
#[derive(Clone, Copy)]
pub struct Round {
    pub context: Context,
    pub start: u32,
    pub end: u32,
    /// The farthest place at which the parser tried anything.
    pub examined: u32,
    /// Where the node was put, and the node. Backtracking may have taken it away since.
    pub index: u32,
    pub node: RawNode,
}

/// An earlier parse of a similar text.
#[derive(Clone, Copy)]
pub struct Earlier<'a> {
    pub nodes: &'a [RawNode],
    /// Sorted by their start.
    pub rounds: &'a [Round],
    /// From the earlier text to this one, in whole lines.
    pub hunks: &'a [Hunk],
}

impl<'a> Earlier<'a> {
    /// The round that would give the same at `at`, and its nodes.
    pub fn find(&self, context: Context, at: usize) -> Option<(&'a Round, &'a [RawNode])> {
        let next = self.hunks.partition_point(|hunk| hunk.after.end <= at);
        let start = self.hunks[..next].last().map_or(at, |hunk| hunk.before.end + (at - hunk.after.end));
        let unchanged_until = self.hunks.get(next).map_or(usize::MAX, |hunk| hunk.before.start);
        let from = self.rounds.partition_point(|round| (round.start as usize) < start);
        let mut here = self.rounds[from..].iter().take_while(|round| round.start as usize == start);
        let round =
            here.find(|round| round.context == context && self.nodes.get(round.index as usize) == Some(&round.node))?;
        let nodes = &self.nodes[(round.index - round.node.descendants) as usize..=round.index as usize];
        // At the very start of a file, `SOI` may have mattered.
        (round.examined as usize + LONGEST_LOOK < unchanged_until && start.min(at) > 3).then_some((round, nodes))
    }
}
