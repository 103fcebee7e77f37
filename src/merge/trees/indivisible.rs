//! Nodes whose children must not be merged one by one.

use crate::language::grammar::Children;
use crate::language::grammar::names::UseStep;
use crate::names::syntax;
use crate::text::sides::{Side, Sides};
use crate::text::words::{Bag, words};
use crate::tree::Node;

/// Whether each side's change may only make sense with the rest of the node as that side had it.
pub fn is_indivisible(nodes: Sides<Node<'_>>) -> bool {
    is_formula_changed_twice(nodes) || is_call_changed_twice(nodes) || is_parallel_list_changed(nodes)
}

/// Whether merging inside would make a formula that nobody wrote. It would not if both sides
/// left all of it alone but one operand, or only reworded the pieces of a text.
fn is_formula_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    if nodes.base.rule().children != Children::Whole || nodes.map(Node::code_hash).winner().is_some() {
        return false;
    }
    let parts = nodes.map(|node| node.children_backwards().map(Node::code_hash).collect::<Vec<_>>());
    let is_changed = |&at: &usize| parts.iter().any(|version| version.get(at) != parts.base.get(at));
    parts.iter().any(|version| version.len() != parts.base.len())
        || ((0..parts.base.len()).filter(is_changed).count() > 1 && !is_text_reworded(nodes))
}

/// Whether one operator joins all operands, and only quoted ones changed.
fn is_text_reworded(nodes: Sides<Node<'_>>) -> bool {
    let parts = nodes.map(Node::children);
    let is_quoted = |node: Node<'_>| node.is_leaf() && (node.rule().escapes || !node.rule().quotes.is_empty());
    let is_harmless = |(old, new): (&Node<'_>, &Node<'_>)| old.same_code(*new) || (is_quoted(*old) && is_quoted(*new));
    let mut operators = parts.base.iter().skip(1).step_by(2).map(|operator| operator.text());
    operators.next().is_some_and(|first| operators.all(|operator| operator == first))
        && Side::BRANCHES.into_iter().all(|side| parts.base.iter().zip(&parts[side]).all(is_harmless))
}

/// Whether one side changed the sequence that a node ends in, and the other put the words before it in
/// another order. In `a, b = 1, 2`, the place of a value says whose it is.
fn is_parallel_list_changed<'t>(nodes: Sides<Node<'t>>) -> bool {
    let parts = |node: Node<'t>| node.children_backwards().filter(|child| !child.is_token());
    let lasts = nodes.map(|node| parts(node).next().filter(|_| !node.rule().is_list())).all();
    let Some(lasts) = lasts else { return false };
    let before = Sides::from_fn(|side| &nodes[side].source.text[nodes[side].span().start..lasts[side].span().start]);
    let is_permuted = |side: Side| {
        !words(before[side]).eq(words(before.base))
            && !words(before.left).eq(words(before.right))
            && Bag::of(before[side]).distance(&Bag::of(before.base)) == 0
    };
    let is_sequence = |last: Node<'t>| {
        let only_part = |node: &Node<'t>| parts(*node).next().filter(|_| parts(*node).nth(1).is_none());
        let mut wrapped = std::iter::successors(Some(last), only_part).map(Node::rule);
        wrapped.any(|rule| rule.children == Children::Ordered && rule.separator.is_some())
    };
    Side::BRANCHES
        .into_iter()
        .any(|side| is_permuted(side) && is_sequence(lasts.base) && !lasts[side.other()].same_code(lasts.base))
}

/// Whether one side calls something else, and the other changes the number of arguments.
fn is_call_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    nodes.base.rule().uses.windows(2).filter(|steps| steps[1].is_call()).any(|steps| {
        let at = |step: &UseStep| nodes.map(|node| syntax::nodes(node, &step.operands().at));
        let names = at(&steps[0]).map(|all| all.into_iter().map(Node::text).collect::<Vec<_>>());
        let counts = at(&steps[1]).map(|all| all.len());
        let alone = |side: Side| names[side] != names.base && names[side.other()] == names.base;
        Side::BRANCHES
            .into_iter()
            .any(|side| alone(side) && counts[side.other()] != counts.base && counts.left != counts.right)
    })
}
