//! How a node is stored.

use crate::language::grammar::RuleId;

/// A node as the parser leaves it. Nodes are stored children first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RawNode {
    pub start: u32,
    pub end: u32,
    pub descendants: u32,
    pub rule: RuleId,
    /// How many rules were open above it.
    pub depth: u16,
}
