//! Reads from a node what the fields of its facts point to.

use super::data::Marks;
use super::expression::{Arguments, More};
use crate::language::grammar::Path;
use crate::language::grammar::across::{Define, Fact, Link};
use crate::text;
use crate::tree::Node;

/// The facts whose conditions hold for this node.
pub fn facts<'t>(node: Node<'t>) -> impl Iterator<Item = &'t Fact<Path>> {
    node.rule().across.iter().filter(move |fact| {
        let (when, unless) = fact.conditions();
        when.is_none_or(|paths| node.has_any(paths)) && !node.has_any(unless)
    })
}

/// The nodes at any of `paths`, from first to last.
pub fn nodes<'t>(node: Node<'t>, paths: &[Path]) -> Vec<Node<'t>> {
    let mut found = Vec::new();
    paths.iter().for_each(|path| node.select_backwards(path, &mut |it| found.push(it)));
    found.sort_by_key(|it| it.span().start);
    found.dedup();
    found
}

/// A node's text without layout and quotes.
pub fn name(node: Node<'_>) -> String {
    let text: Vec<u8> = text::without_space(node.text()).collect();
    let unquoted = match text.as_slice() {
        [first, inside @ .., last] if first == last && matches!(first, b'"' | b'\'' | b'`') => inside,
        whole => whole,
    };
    String::from_utf8_lossy(unquoted).into_owned()
}

pub fn names(node: Node<'_>, paths: &[Path]) -> Vec<String> {
    nodes(node, paths).into_iter().map(name).collect()
}

pub fn marks(node: Node<'_>, define: &Define<Path>) -> Marks {
    let mut marks = Marks::default();
    define.marks.iter().filter(|(_, paths)| node.has_any(paths)).for_each(|(mark, _)| marks.add(*mark));
    marks
}

pub fn arguments(node: Node<'_>, call: &Link<Path>) -> Arguments {
    let (spread, rest) = (nodes(node, &call.spread), nodes(node, &call.rest));
    let more = match (spread.is_empty(), rest.is_empty()) {
        (true, true) => More::Nothing,
        (true, false) => More::Rest,
        (false, _) => More::Spread,
    };
    let keywords = names(node, &call.keywords);
    let counted = nodes(node, &call.at).into_iter().filter(|it| !spread.contains(it) && !rest.contains(it));
    Arguments { positional: counted.count().saturating_sub(keywords.len()), keywords, more }
}
