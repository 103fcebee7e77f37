//! Sees where one side put a node inside another, or took a part out of it, while the other side edited it.

use crate::language::grammar::Children;
use crate::merge::matching::Entries;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

pub enum Wrapping<'t> {
    /// The side's node holds the base's code as this descendant.
    Wrapped(Node<'t>),
    /// The side kept just one part, which the other side has edited into this.
    Unwrapped(Node<'t>),
}

/// The side that changed what is around the other's edit, and how.
pub fn find_wrapping(nodes: Sides<Node<'_>>) -> Option<(Side, Wrapping<'_>)> {
    Side::BRANCHES.into_iter().find_map(|side| {
        let edited = nodes[side.other()];
        if !are_alike([nodes.base, edited].into_iter()) || nodes.base.rule().children == Children::Whole {
            return None;
        }
        if let Some(inner) = only_copy_of(nodes.base, nodes[side]) {
            return Some((side, Wrapping::Wrapped(inner)));
        }
        let narrower = std::iter::successors(narrow(nodes.base, edited), |&(base, edited)| narrow(base, edited));
        let mut narrower = narrower.take_while(|&(base, edited)| are_alike([base, edited].into_iter()));
        narrower.find(|(base, _)| base.same_content(nodes[side])).map(|(_, part)| (side, Wrapping::Unwrapped(part)))
    })
}

/// Of two nodes that differ only in blocks around single statements, the one that has those blocks.
pub fn more_braced<'t>(left: Node<'t>, right: Node<'t>) -> Option<(Side, Node<'t>)> {
    let mut both = [(Side::Left, left, right), (Side::Right, right, left)].into_iter();
    let (side, braced, _) =
        both.find(|&(_, braced, bare)| !bare.same_code(braced) && only_adds_blocks(bare, braced))?;
    [left, right].iter().all(|node| node.comments().is_empty()).then_some((side, braced))
}

fn only_adds_blocks(bare: Node<'_>, braced: Node<'_>) -> bool {
    let (rule, old, new) = (bare.deep().rule(), bare.deep().children(), braced.deep().children());
    // Among statements a further block is a scope, and as the body of a function it gives no value.
    let may_brace = !rule.is_list() && !rule.deferred;
    let is_same = |(&bare, &braced): (&Node<'_>, &Node<'_>)| {
        let sole_statement = || {
            let statement = sole_part(braced).filter(|it| braced.deep().rule().block && it.is_statement());
            statement.filter(|_| may_brace && !braced.rule().deferred)
        };
        let code = |statement| [Some(statement), sole_part(statement).filter(|it| it.span() == statement.span())];
        only_adds_blocks(bare, braced)
            || sole_statement().into_iter().flat_map(code).flatten().any(|inner| only_adds_blocks(bare, inner))
    };
    bare.same_code(braced)
        || (bare.rule_id() == braced.rule_id()
            && !old.is_empty()
            && old.len() == new.len()
            && old.iter().zip(&new).all(is_same))
}

/// The node's only child that is no token.
pub fn sole_part(node: Node<'_>) -> Option<Node<'_>> {
    let mut parts = node.deep().children_backwards().filter(|child| !child.is_token());
    parts.next().filter(|_| parts.next().is_none())
}

/// Whether nodes are of one sort and have children to superimpose.
pub fn are_alike<'t>(mut nodes: impl Iterator<Item = Node<'t>> + Clone) -> bool {
    let sort = |node: Node<'t>| (node.rule().namespace, node.rule().children);
    let first = nodes.clone().next().map(sort);
    nodes.all(|node| (!node.is_leaf() || node.rule().is_list()) && Some(sort(node)) == first)
}

/// The one child in which two versions of a node differ, if all else is the same but for layout.
pub fn narrow<'t>(base: Node<'t>, edited: Node<'t>) -> Option<(Node<'t>, Node<'t>)> {
    let (old, new) = (Entries::of(base.deep()).all, Entries::of(edited.deep()).all);
    let mut differing = old.iter().zip(&new).filter(|(old, new)| !old.same_content(new));
    let (a, b) = differing.next().filter(|_| old.len() == new.len() && base.rule_id() == edited.rule_id())?;
    let alone = differing.next().is_none() && a.same_comments(b) && base.rule().children != Children::Whole;
    a.node.zip(b.node).filter(|_| alone)
}

/// The one descendant of `outer` that has the code of `inner`, outside any formula.
fn only_copy_of<'t>(inner: Node<'t>, outer: Node<'t>) -> Option<Node<'t>> {
    let (mut pending, mut copies) = (vec![outer], Vec::new());
    while let Some(node) = pending.pop() {
        if node != outer && node.deep().rule_id() == inner.rule_id() && node.same_code(inner) {
            copies.push(node.deep());
        } else if node.rule().children != Children::Whole {
            pending.extend(node.deep().children_backwards());
        }
    }
    copies.pop().filter(|_| copies.is_empty())
}
