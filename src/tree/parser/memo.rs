//! What rules with `memo` gave at each place, so that alternatives which start alike parse it once.

use std::ops::Range;

use foldhash::HashMap;

use super::RawNode;
use crate::language::grammar::OpId;

/// All that the outcome of a rule depends on, apart from the text.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Situation {
    pub op: OpId,
    pub at: usize,
    pub mode: u8,
    /// A hash of pest's stack.
    pub stack: u64,
}

#[derive(Clone, Copy)]
pub struct Outcome {
    pub end: Option<usize>,
    /// The farthest place at which anything was tried.
    pub examined: usize,
    pub steps: u64,
}

#[derive(Default)]
pub struct Memo {
    known: HashMap<Situation, (Outcome, Range<usize>)>,
    nodes: Vec<RawNode>,
    /// For each operation, the steps that remembering it has saved.
    pub saved: HashMap<OpId, u64>,
}

impl Memo {
    pub fn recall(&mut self, situation: Situation) -> Option<(Outcome, &[RawNode])> {
        let (outcome, nodes) = self.known.get(&situation)?;
        *self.saved.entry(situation.op).or_default() += outcome.steps;
        Some((*outcome, &self.nodes[nodes.clone()]))
    }

    pub fn note(&mut self, situation: Situation, outcome: Outcome, nodes: &[RawNode]) {
        /// The parser seldom goes back far, so a full memo is simply emptied.
        const MOST_KEPT: usize = 1 << 18;
        if self.nodes.len() + self.known.len() > MOST_KEPT {
            self.known.clear();
            self.nodes.clear();
        }
        self.known.insert(situation, (outcome, self.nodes.len()..self.nodes.len() + nodes.len()));
        self.nodes.extend_from_slice(nodes);
    }
}
