//! What the annotations say about a node's place among its siblings.

use super::node::Node;
use crate::language::grammar::{Children, Rule, Stands};

impl<'t> Node<'t> {
    /// The values of its rule's `stands` that apply, without the conditions around them.
    fn standings(self) -> impl Iterator<Item = &'t Stands> {
        self.rule().stands.iter().filter_map(move |mut stands| {
            while let Stands::If(condition, inner) = stands {
                stands = self.meets(condition).then_some(inner)?;
            }
            Some(stands)
        })
    }

    pub fn stands(self) -> Option<&'t Stands> {
        self.standings().find(|stands| !matches!(stands, Stands::ByPattern(_) | Stands::Consuming(_)))
    }

    /// Its parts that are patterns, which its list tries from the top.
    pub fn patterns(self) -> Vec<Node<'t>> {
        let paths = self.standings().flat_map(|it| if let Stands::ByPattern(paths) = it { &paths[..] } else { &[] });
        paths.flat_map(|path| self.select(path)).collect()
    }

    /// The names in it whose values it uses up.
    pub fn consumed(self) -> Vec<Node<'t>> {
        let paths = self.standings().flat_map(|it| if let Stands::Consuming(paths) = it { &paths[..] } else { &[] });
        paths.flat_map(|path| self.select(path)).collect()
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
