//! Does to a clean result what the project's formatter would, where both sides changed the same list.
//!
//! Each side's edit may be well formatted and their sum not: two new names make a line too long, or a renamed import
//! ends up out of order. The grammar says which lists a formatter keeps, and the sides must show that one did.

use std::borrow::Cow;

use super::{columns, line_breaks, sorted_lines};
use crate::language::Language;
use crate::language::grammar::Feature;
use crate::text::Span;
use crate::text::diff::{Hunk, Mapping, changed_bytes_of_each};
use crate::text::sides::Sides;
use crate::tree::{Node, Source};

/// New text for a part of the result.
pub type Replacement = (Span, Vec<u8>);

/// A pass runs once those before it have nothing left to do.
const PASSES: [fn(&Comparison<'_>) -> Vec<Replacement>; 3] =
    [sorted_lines::replacements, line_breaks::replacements, columns::replacements];

/// One change may call for another, as when a list is sorted and then filled.
const MOST_ROUNDS: usize = 6;

/// A side, and the lines in which the result differs from it.
pub struct Branch<'t> {
    pub root: Node<'t>,
    pub hunks: Vec<Hunk>,
}

impl Branch<'_> {
    /// Whether the result differs at this span of the side.
    pub fn differs_at(&self, span: &Span) -> bool {
        !Mapping::forward(&self.hunks).touching(span).is_empty()
    }
}

/// The result beside both sides.
pub struct Comparison<'t> {
    pub root: Node<'t>,
    pub branches: [Branch<'t>; 2],
    /// Whether a list inside a terminal may need formatting, so that the terminal is worth parsing.
    parses_terminals: bool,
}

impl<'t> Comparison<'t> {
    /// Whether this span of the result is as neither side has it.
    pub fn is_new(&self, span: &Span) -> bool {
        self.branches.iter().all(|branch| !Mapping::backward(&branch.hunks).touching(span).is_empty())
    }

    /// The nodes of the result that are as neither side has them, each before those in it.
    pub fn new_nodes(&self) -> Vec<Node<'t>> {
        self.nodes(self.root, |node| self.is_new(&node.span()))
    }

    /// All nodes of a side, but for those inside terminals that the result has unchanged.
    pub fn nodes_of(&self, branch: &Branch<'t>) -> Vec<Node<'t>> {
        self.nodes(branch.root, |node| !node.rule().terminal || branch.differs_at(&node.span()))
    }

    pub fn nodes(&self, root: Node<'t>, wanted: impl Fn(Node<'t>) -> bool) -> Vec<Node<'t>> {
        let (mut found, mut pending) = (Vec::new(), vec![root]);
        while let Some(node) = pending.pop() {
            let node = if self.parses_terminals { node.deep() } else { node };
            pending.extend(node.children_backwards().filter(|child| !child.is_token() && wanted(*child)));
            found.push(node);
        }
        found
    }
}

/// The clean `text` of a merge of `versions` in a better layout, if there is one.
pub fn reformat(language: &Language, versions: Sides<Node<'_>>, text: &[u8]) -> Option<Vec<u8>> {
    let grammar = &language.grammar;
    grammar.has(Feature::Formatted).then_some(())?;
    let parses_terminals = grammar.rules_with(Feature::Formatted).any(|it| it.aligned || it.line_breaking.is_some());
    let mut text = Cow::Borrowed(text);
    for _ in 0..MOST_ROUNDS {
        let [left, right] = changed_bytes_of_each([versions.left.source.text, versions.right.source.text], &text);
        let merged = Source::parse_like(&text, grammar, versions.left.source, &left).ok()?;
        let branches = [Branch { root: versions.left, hunks: left }, Branch { root: versions.right, hunks: right }];
        let comparison = Comparison { root: merged.root(), branches, parses_terminals };
        let Some(replacements) = PASSES.iter().map(|pass| pass(&comparison)).find(|found| !found.is_empty()) else {
            break;
        };
        let replaced = replace(&text, replacements);
        drop(merged);
        text = Cow::Owned(replaced);
    }
    match text {
        Cow::Borrowed(_) => None,
        Cow::Owned(text) => Some(text),
    }
}

/// A replacement inside another is left to the next round.
fn replace(text: &[u8], mut replacements: Vec<Replacement>) -> Vec<u8> {
    replacements.sort_by_key(|(span, _)| span.start);
    let (mut replaced, mut done) = (Vec::with_capacity(text.len()), 0);
    for (span, new) in replacements {
        if let Some(between) = text.get(done..span.start) {
            replaced.extend_from_slice(between);
            replaced.extend(new);
            done = span.end;
        }
    }
    replaced.extend_from_slice(&text[done..]);
    replaced
}
