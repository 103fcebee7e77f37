//! What the annotations say about a node's place among its siblings.

use super::node::Node;
use crate::language::grammar::{Children, Rule, Stands};

impl<'t> Node<'t> {
    /// The first value of its rule's `stands` that applies, without the conditions around it.
    pub fn stands(self) -> Option<&'t Stands> {
        self.rule().stands.iter().find_map(|mut stands| {
            while let Stands::If(condition, inner) = stands {
                stands = self.meets(condition).then_some(inner)?;
            }
            Some(stands)
        })
    }

    /// Whether its place among the children of a `parent` has meaning.
    pub fn keeps_order_in(self, parent: &Rule) -> bool {
        parent.children != Children::Unordered
            || parent.keep_order.contains(&self.rule_id())
            || parent.barriers.contains(&self.rule_id())
            || matches!(self.stands(), Some(Stands::InOrder | Stands::Apart))
    }

    /// Whether no child of a `parent` may pass it.
    pub fn is_barrier_in(self, parent: &Rule) -> bool {
        parent.barriers.contains(&self.rule_id()) || matches!(self.stands(), Some(Stands::Apart))
    }
}
