//! Lets one version of a file take over the members of another that it has unchanged, so that
//! most text is parsed once and not four times.

use super::parser::RawNode;
use crate::language::grammar::OpId;
use crate::text::diff::Hunk;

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
pub struct Earlier<'a> {
    nodes: &'a [RawNode],
    /// Sorted by their start.
    rounds: &'a [Round],
    /// From the earlier text to this one, in whole lines.
    hunks: &'a [Hunk],
    /// Where in `rounds` the last search ended.
    last: usize,
}

impl<'a> Earlier<'a> {
    pub fn new(nodes: &'a [RawNode], rounds: &'a [Round], hunks: &'a [Hunk]) -> Self {
        Earlier { nodes, rounds, hunks, last: 0 }
    }

    /// The number of the first round that starts at `start` or later. That is mostly just after the last one.
    fn first_from(&mut self, start: usize) -> usize {
        let is_before = |round: &Round| (round.start as usize) < start;
        let (mut from, mut step) = (if self.rounds.get(self.last).is_some_and(is_before) { self.last } else { 0 }, 2);
        while self.rounds.get(from + step).is_some_and(is_before) {
            (from, step) = (from + step, 2 * step);
        }
        self.last = from + self.rounds[from..self.rounds.len().min(from + step)].partition_point(is_before);
        self.last
    }

    /// The round that would give the same at `at`, and its nodes. The parser notes where it tried a token, not
    /// how far that read: `look` bytes at most.
    pub fn find(&mut self, context: Context, at: usize, look: usize) -> Option<(&'a Round, &'a [RawNode])> {
        let next = self.hunks.partition_point(|hunk| hunk.after.end <= at);
        let start = self.hunks[..next].last().map_or(at, |hunk| hunk.before.end + (at - hunk.after.end));
        let unchanged_until = self.hunks.get(next).map_or(usize::MAX, |hunk| hunk.before.start);
        let from = self.first_from(start);
        let mut here = self.rounds[from..].iter().take_while(|round| round.start as usize == start);
        let round =
            here.find(|round| round.context == context && self.nodes.get(round.index as usize) == Some(&round.node))?;
        let nodes = &self.nodes[(round.index - round.node.descendants) as usize..=round.index as usize];
        // At the very start of a file, `SOI` may have mattered.
        (round.examined as usize + look < unchanged_until && start.min(at) > 3).then_some((round, nodes))
    }
}
