//! Nodes whose children must not be merged one by one.

use foldhash::HashSet;

use super::wrapping::{narrow, sole_part};
use crate::language::grammar::Children;
use crate::language::grammar::names::UseStep;
use crate::merge::matching::Remainder;
use crate::names::syntax;
use crate::text::sides::{Side, Sides};
use crate::text::tokens::tokens;
use crate::text::words::{Bag, is_word_byte, words};
use crate::text::{is_blank, without_space};
use crate::tree::Node;

/// A longer line is minified code, not one statement.
const LONGEST_LINE: usize = 400;

/// Whether each side's change may only make sense with the rest of the node as that side had it.
pub fn is_indivisible(nodes: Sides<Node<'_>>) -> bool {
    is_formula_changed_twice(nodes)
        || is_call_changed_twice(nodes)
        || is_receiver_changed_under_call(nodes)
        || is_parallel_list_changed(nodes)
        || is_set_emptied(nodes)
}

/// Whether the sides put the same tokens into one line of code at different places, as `const T x` and `T const x`
/// do. The entries of a list may each gain them.
pub fn is_one_insertion_twice(nodes: Sides<Node<'_>>) -> bool {
    let rule = nodes.base.rule();
    let is_list =
        rule.separator.is_some() || rule.children == Children::Unordered || (rule.block && rule.uses.is_empty());
    if is_list || nodes.base.text().len() > LONGEST_LINE || nodes.base.text().contains(&b'\n') {
        return false;
    }
    let lengths = nodes.map(|node| without_space(node.text()).count());
    if lengths.left != lengths.right || lengths.left <= lengths.base {
        return false;
    }
    let bags = nodes.map(|node| Bag::of_words(tokens(node.text()).filter(|token| !is_blank(token))));
    bags.left.distance(&bags.right) == 0
        && bags.left.shared(&bags.base) == bags.base.len()
        && !nodes.left.same_code(nodes.right)
        && (nodes.left.rule_id() != nodes.base.rule_id() || narrow(nodes.left, nodes.right).is_none())
}

/// Whether each side kept some of a set of names, and dropped all that the other kept. An import that is left
/// without names goes as a whole.
fn is_set_emptied(nodes: Sides<Node<'_>>) -> bool {
    let rule = nodes.base.rule();
    let is_name = |node: Node<'_>| !node.is_quoted() && !node.rule().defines_names() && !Remainder::has_values(node, 1);
    let members = |side: Side| nodes[side].children_backwards().filter(|child| !rule.is_framed_by(child.rule_id()));
    if rule.children != Children::Unordered || rule.separator.is_none() || !members(Side::Base).all(is_name) {
        return false;
    }
    let codes = Sides::from_fn(|side| members(side).map(Node::code_hash).collect::<HashSet<u64>>());
    codes.left.is_disjoint(&codes.right)
        && Side::BRANCHES.into_iter().all(|side| !codes[side].is_empty() && codes[side].is_subset(&codes.base))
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

/// Whether one operator joins all operands, and either only quoted ones changed, or an unchanged quoted one stands
/// between the sides' changes.
fn is_text_reworded(nodes: Sides<Node<'_>>) -> bool {
    let parts = nodes.map(Node::children);
    let changed = |side: Side| {
        let parts = &parts;
        (0..parts.base.len()).filter(move |&at| !parts.base[at].same_code(parts[side][at]))
    };
    let is_requoted = |side: Side| changed(side).all(|at| parts.base[at].is_quoted() && parts[side][at].is_quoted());
    let is_fixed_text = |at: usize| parts.iter().all(|all| all[at].is_quoted() && all[at].same_code(parts.base[at]));
    let [left, right] = Side::BRANCHES.map(|side| {
        let changed: HashSet<usize> = changed(side).collect();
        let pieces = (0..parts.base.len()).scan(0, |piece, at| {
            *piece += usize::from(is_fixed_text(at));
            Some((at, *piece))
        });
        pieces.filter(|(at, _)| changed.contains(at)).map(|(_, piece)| piece).collect::<HashSet<usize>>()
    });
    let mut operators = parts.iter().flat_map(|all| all.iter().skip(1).step_by(2)).map(|operator| operator.text());
    operators.next().is_some_and(|first| operators.all(|operator| operator == first))
        && (Side::BRANCHES.into_iter().all(is_requoted) || left.is_disjoint(&right))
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
        let mut wrapped = std::iter::successors(Some(last), |node| sole_part(*node)).map(Node::rule);
        wrapped.any(|rule| rule.children == Children::Ordered && rule.separator.is_some())
    };
    Side::BRANCHES
        .into_iter()
        .any(|side| is_permuted(side) && is_sequence(lasts.base) && !lasts[side.other()].same_code(lasts.base))
}

/// How many arguments a call step has in `node`, and how many of them are spread.
fn passing(node: Node<'_>, step: &UseStep) -> [usize; 2] {
    [&step.operands().at, &step.operands().spread].map(|paths| syntax::nodes(node, paths).len())
}

/// Whether one side calls something else, and the other changes the number of arguments or spreads one.
fn is_call_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    nodes.base.rule().uses.windows(2).filter(|steps| steps[1].is_call()).any(|steps| {
        let names = nodes.map(|node| syntax::nodes(node, &steps[0].operands().at));
        let names = names.map(|all| all.into_iter().map(Node::text).collect::<Vec<_>>());
        let counts = nodes.map(|node| passing(node, &steps[1]));
        let alone = |side: Side| names[side] != names.base && names[side.other()] == names.base;
        Side::BRANCHES
            .into_iter()
            .any(|side| alone(side) && counts[side.other()] != counts.base && counts.left != counts.right)
    })
}

/// The same for a link of a chain, where one side makes the call on a member of its receiver, or on its owner.
fn is_receiver_changed_under_call<'t>(nodes: Sides<Node<'t>>) -> bool {
    if !nodes.base.rule().uses.iter().any(|step| matches!(step, UseStep::Chain(_))) {
        return false;
    }
    let links = nodes.map(Node::children);
    let call = |link: Node<'t>| link.rule().uses.iter().find(|step| step.is_call()).map(|step| passing(link, step));
    let is_member = |link: Node<'t>| {
        call(link).is_none_or(|[arguments, _]| arguments == 0) && link.text().last().is_some_and(|&it| is_word_byte(it))
    };
    Side::BRANCHES.into_iter().any(|side| {
        let (old, new, edited) = (&links.base, &links[side], &links[side.other()]);
        let is_passed_anew = |&at: &usize| call(old[at]).zip(call(edited[at])).is_some_and(|(a, b)| a != b);
        let is_redirected = |at: usize| {
            let now = (at + new.len()).checked_sub(old.len()).filter(|&now| now > 0 && new[now].same_code(old[at]));
            now.map(|now| [old[at - 1], new[now - 1]]).is_some_and(|receivers| {
                let [a, b] = receivers.map(|it| words(it.text()).last());
                a != b && receivers.into_iter().all(is_member)
            })
        };
        old.len() == edited.len() && old.len() != new.len() && (1..old.len()).filter(is_passed_anew).any(is_redirected)
    })
}
