//! Finds the types from which one side took a supertype, while the other worked in them.

use super::exam::CheckContext;
use crate::names::{header, spellings};
use crate::text::sides::Side;
use crate::tree::Node;

#[derive(Clone, Copy)]
pub struct Rebased<'t> {
    /// The side that left the supertypes alone.
    pub author: Side,
    /// The type in that side's version, and in the result.
    pub before: Node<'t>,
    pub now: Node<'t>,
}

pub fn rebased_types<'t>(exam: &CheckContext<'t, '_>) -> Vec<Rebased<'t>> {
    let rebased = |author: Side, now: Node<'t>| {
        let paths = &now.rule().supertypes;
        (!paths.is_empty() && exam.result.touched_by(author.other(), &header(now))).then_some(())?;
        let name = now.rule().declares.iter().find_map(|it| now.select(&it.name).pop())?;
        let own = exam.names_of(author)?;
        let before =
            own.declarations_of(name.text(), own.root.span()).find(|it| it.node.rule_id() == now.rule_id())?.node;
        let kept = spellings(now, paths);
        spellings(before, paths).iter().any(|it| !kept.contains(it)).then_some(Rebased { author, before, now })
    };
    let (mut found, mut pending) = (Vec::new(), vec![exam.names.root]);
    while let Some(node) = pending.pop() {
        pending.extend(node.children_backwards().filter(|it| !it.is_leaf() && exam.result.touched_by_both(&it.span())));
        found.extend(Side::BRANCHES.into_iter().filter_map(|author| rebased(author, node)));
    }
    found
}
