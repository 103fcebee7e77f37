//! One thing that both sides added in two forms, which keys and bytes do not show.
//!
//! Left adds a method, and right adds it under an `#if`. Or both add one guard to a block, and only left's has the name
//! that left gave to a member.

use foldhash::HashMap;

use super::lists::SharedList;
use crate::check::context::CheckContext;
use crate::document::{Evidence, Fault, Finding, successor};
use crate::language::grammar::names::ScopeKind;
use crate::text;
use crate::text::sides::Side;
use crate::text::words::{is_word_byte, words};
use crate::tree::Node;

/// Of each side's new statements in one block.
const MOST_COMPARED: usize = 50;
/// A shorter statement is often written twice on purpose.
const FEWEST_WORDS: usize = 3;

/// Where something stands in a new entry.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nesting {
    /// It is that entry.
    None,
    /// In a branch of conditional compilation.
    Compiled,
    /// In a statement, but in the same scope.
    Statement,
    Scope,
}

pub fn find(context: &CheckContext<'_, '_>, list: &SharedList<'_>) -> Vec<Finding> {
    let [lefts, rights] = Side::BRANCHES.map(|side| list.added_by(side).map(|entry| entry.node).collect::<Vec<_>>());
    if lefts.is_empty() || rights.is_empty() {
        return Vec::new();
    }
    let mut pairs = nested_twins(context, &lefts, &rights);
    for &left in lefts.iter().filter(|it| is_distinctive(**it)).take(MOST_COMPARED) {
        let twin = rights.iter().take(MOST_COMPARED).find(|&&right| is_respelt(context, left, right));
        pairs.extend(twin.map(|&right| [left, right]));
    }
    let finding = |mut pair: [Node<'_>; 2]| {
        pair.sort_by_key(|node| node.span().start);
        let fault = match pair[0].label().filter(|_| !pair[0].is_statement()) {
            Some(label) => Fault::DuplicateKey { label },
            None => Fault::DoubledStatement { code: pair[0].text().to_vec() },
        };
        Finding::new(fault, pair.map(Node::span).into()).on(Evidence::Suspicion)
    };
    pairs.into_iter().map(finding).collect()
}

/// Whether it is a statement that is neither short nor a jump.
fn is_distinctive(node: Node<'_>) -> bool {
    node.is_statement() && node.rule().needs.is_empty() && words(node.text()).nth(FEWEST_WORDS - 1).is_some()
}

/// What both sides added, at least one of them under a condition.
fn nested_twins<'t>(context: &CheckContext<'_, '_>, lefts: &[Node<'t>], rights: &[Node<'t>]) -> Vec<[Node<'t>; 2]> {
    let [lefts, rights] = [lefts, rights].map(|entries| {
        let mut all = Vec::new();
        entries.iter().for_each(|entry| gather(*entry, Nesting::None, &mut all));
        all
    });
    if lefts.iter().chain(&rights).all(|(_, nesting)| *nesting == Nesting::None) {
        return Vec::new();
    }
    let identity = |node: Node<'_>| node.key().map_or_else(|| node.code_hash(), |key| text::hash(&key.text));
    let mut by_identity: HashMap<u64, Vec<(Node<'t>, Nesting)>> = HashMap::default();
    rights.into_iter().for_each(|it| by_identity.entry(identity(it.0)).or_default().push(it));
    let is_new = |node: Node<'_>| memchr::memmem::find(context.inputs.texts.base, node.text()).is_none();
    let twin = |(left, ours): (Node<'t>, Nesting)| {
        let is_twin = |&&(right, theirs): &&(Node<'t>, Nesting)| {
            let is_named_alike = || left.has_unique_key() && left.key() == right.key();
            match (ours.min(theirs), ours.max(theirs)) {
                (Nesting::None, Nesting::None) => false,
                (Nesting::None, Nesting::Compiled | Nesting::Statement) if is_named_alike() => true,
                (Nesting::None | Nesting::Compiled, Nesting::Compiled) => left.same_code(right) && is_new(left),
                (Nesting::None, _) => is_distinctive(left) && left.same_code(right) && is_new(left),
                _ => false,
            }
        };
        Some([left, by_identity.get(&identity(left))?.iter().take(MOST_COMPARED).find(is_twin)?.0])
    };
    lefts.into_iter().filter_map(twin).collect()
}

/// Adds an entry, and those that it holds if it is a statement or a condition.
fn gather<'t>(entry: Node<'t>, nesting: Nesting, all: &mut Vec<(Node<'t>, Nesting)>) {
    let is_branch = |node: Node<'_>| node.rule().scope == Some(ScopeKind::Conditional);
    let is_compiled = is_branch(entry) || (entry.rule().scope.is_none() && entry.children_backwards().any(is_branch));
    if !is_compiled {
        all.push((entry, nesting));
    }
    let inside = nesting.max(if is_compiled { Nesting::Compiled } else { Nesting::Statement });
    let mut pending = Vec::from_iter((is_compiled || entry.is_statement()).then_some((entry, inside)));
    while let Some((node, nesting)) = pending.pop() {
        let rule = node.rule();
        let nesting = if rule.scope.is_some() && !is_branch(node) { Nesting::Scope } else { nesting };
        for child in node.children_backwards().filter(|child| !rule.deferred && !rule.is_framed_by(child.rule_id())) {
            let is_entry = rule.block && (is_branch(node) || child.is_statement() || child.has_unique_key());
            if is_entry { gather(child, nesting, all) } else { pending.push((child, nesting)) }
        }
    }
}

/// Whether two statements differ, but only in layout, in the case of words, and in words that the other side replaced.
fn is_respelt<'t>(context: &CheckContext<'_, '_>, left: Node<'t>, right: Node<'t>) -> bool {
    let signs = |node: Node<'t>| text::without_space(node.text()).filter(|it| !is_word_byte(*it));
    let texts = context.inputs.texts;
    let is_same = |(ours, theirs): (&[u8], &[u8])| {
        ours.eq_ignore_ascii_case(theirs)
            || successor(texts.base, texts.left, theirs) == Some(ours)
            || successor(texts.base, texts.right, ours) == Some(theirs)
    };
    left.text() != right.text()
        && signs(left).eq(signs(right))
        && words(left.text()).count() == words(right.text()).count()
        && words(left.text()).zip(words(right.text())).all(is_same)
}
