//! Nodes whose children must not be merged one by one.

use crate::grammar::Children;
use crate::sides::{Side, Sides};
use crate::tree::Node;

/// Whether each side's change may only make sense with the rest of the node as that side had it.
pub fn is_indivisible(nodes: Sides<Node<'_>>) -> bool {
    is_formula_changed_twice(nodes) || is_call_changed_twice(nodes)
}

/// Whether merging inside would make a formula that nobody wrote. It would not if both sides
/// left all of it alone but one operand.
fn is_formula_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    if nodes.base.rule().children != Children::Whole || nodes.map(Node::code_hash).winner().is_some() {
        return false;
    }
    let parts = nodes.map(|node| node.children_backwards().map(Node::code_hash).collect::<Vec<_>>());
    let is_changed = |&at: &usize| parts.iter().any(|version| version.get(at) != parts.base.get(at));
    parts.iter().any(|version| version.len() != parts.base.len())
        || (0..parts.base.len()).filter(is_changed).count() > 1
}

/// Whether one side calls something else, and the other changes the number of arguments.
fn is_call_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    nodes.base.rule().uses.iter().any(|uses| {
        let Some(arguments) = &uses.arguments else { return false };
        let names = nodes.map(|node| node.select(&uses.name).into_iter().map(Node::text).collect::<Vec<_>>());
        let counts = nodes.map(|node| node.select(arguments).len());
        let alone = |side: Side| names[side] != names.base && names[side.other()] == names.base;
        Side::BRANCHES
            .into_iter()
            .any(|side| alone(side) && counts[side.other()] != counts.base && counts.left != counts.right)
    })
}
