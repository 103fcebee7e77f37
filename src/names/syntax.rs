//! What the annotations for names say about one node, and the ways to the nodes at a place.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use crate::language::grammar::Path;
use crate::language::grammar::names::{Condition, Context, Define, Mark, UseStep};
use crate::limits::budget;
use crate::text::{self, Span};
use crate::tree::Node;

/// Whether an optional `when` holds for this node.
pub fn holds(condition: &Option<Condition>, node: Node<'_>) -> bool {
    condition.as_ref().is_none_or(|condition| node.meets(condition))
}

/// `None` if the entry does not list the mark.
pub fn mark(node: Node<'_>, define: &Define, mark: Mark) -> Option<bool> {
    define.marks.get(&mark).map(|condition| node.meets(condition))
}

pub fn defines<'t>(node: Node<'t>) -> impl Iterator<Item = &'t Define> {
    node.rule().defines.iter().filter(move |define| holds(&define.when, node))
}

pub fn steps<'t>(node: Node<'t>) -> impl Iterator<Item = &'t UseStep> {
    node.rule().uses.iter().filter(move |step| holds(&step.operands().when, node))
}

/// The nodes at any of `paths`, from first to last.
pub fn nodes<'p, 't>(node: Node<'t>, paths: impl IntoIterator<Item = &'p Path>) -> Vec<Node<'t>> {
    let mut found = Vec::new();
    paths.into_iter().for_each(|path| node.select_backwards(path, &mut |it| found.push(it)));
    found.sort_by_key(|it| it.span().start);
    found.dedup();
    found
}

/// The nodes of the names that a node defines.
pub fn defined_names(node: Node<'_>) -> impl Iterator<Item = (&Define, Node<'_>)> {
    defines(node).flat_map(move |define| nodes(node, &define.name).into_iter().map(move |name| (define, name)))
}

/// A node's text without layout and quotes.
pub fn name(node: Node<'_>) -> String {
    let text: Vec<u8> = match node.text() {
        [first, inside @ .., last] if first == last && matches!(first, b'"' | b'\'' | b'`') => inside,
        whole => whole,
    }
    .iter()
    .copied()
    .filter(|byte| !byte.is_ascii_whitespace())
    .collect();
    String::from_utf8(text).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

/// What stands at `paths`, without its layout.
pub fn spellings<'p>(node: Node<'_>, paths: impl IntoIterator<Item = &'p Path>) -> Vec<Vec<u8>> {
    let spelling = |part: Node<'_>| {
        let mut text = Vec::new();
        part.spell(&[], &mut text);
        text
    };
    paths.into_iter().flat_map(|path| node.select(path)).map(spelling).collect()
}

/// The supertypes that a node names.
pub fn supertypes(node: Node<'_>) -> Vec<Vec<u8>> {
    spellings(node, defines(node).flat_map(Define::all_supertypes))
}

/// A node without its body, if it has one.
pub fn header(node: Node<'_>) -> Span {
    let rule = node.rule();
    // Such a list is its own body.
    if rule.block && !rule.head.is_empty() {
        let frame = node.children().into_iter().take_while(|child| rule.is_framed_by(child.rule_id()));
        return node.span().start..frame.last().map_or(node.span().start + 1, |last| last.span().end);
    }
    let is_body = |child: &Node<'_>| {
        let rule = child.rule();
        rule.structure.is_some() || child.is_statement() || (rule.block && !rule.unite)
    };
    let body = node.children_backwards().find(|child| !child.is_token()).filter(is_body);
    node.span().start..body.map_or(node.span().end, |body| body.span().start).max(node.span().start + 1)
}

/// The part of a definition that uses rely on. The fields of a record may stand in its body.
pub fn signature_span(node: Node<'_>, define: &Define) -> Span {
    let (header, mut end) = (header(node), 0);
    for path in define.parameters.iter().flatten() {
        node.select_backwards(path, &mut |it| end = end.max(it.span().end));
    }
    header.start..header.end.max(end)
}

/// The nearest node around some code that has a say about a context.
#[derive(Clone, Copy)]
pub struct Provider<'t> {
    pub node: Node<'t>,
    pub context: &'t Context,
    /// How many more there are around it.
    pub depth: usize,
}

impl<'t> Provider<'t> {
    /// For the last node of `path`.
    pub fn around(path: &[Node<'t>], name: &str) -> Option<Self> {
        let provided = |node: &Node<'t>| Some((*node, node.rule().provides.iter().find(|it| it.name == name)?));
        let mut providers = path.split_last()?.1.iter().rev().filter_map(provided);
        let (node, context) = providers.next()?;
        Some(Provider { node, context, depth: providers.count() })
    }

    /// Whether it gives the context. If not, it also hides those further out, as a static method does.
    pub fn is_open(self) -> bool {
        holds(&self.context.when, self.node)
    }
}

/// Finds the nodes at a place in a tree.
pub struct Locator<'t> {
    pub root: Node<'t>,
    /// The children of large nodes, so that the way down is a binary search.
    children: RefCell<HashMap<usize, Rc<[Node<'t>]>>>,
}

impl<'t> Locator<'t> {
    pub fn new(root: Node<'t>) -> Self {
        Locator { root, children: RefCell::default() }
    }

    /// Calls `visit` on each child of `node` that overlaps `span`, from last to first.
    fn each_child_in(&self, node: Node<'t>, span: &Span, mut visit: impl FnMut(Node<'t>)) {
        const MANY_DESCENDANTS: usize = 500;
        let (starts_in_time, ends_in_time) =
            (|child: &Node<'t>| child.span().start < span.end, |child: &Node<'t>| child.span().end > span.start);
        if node.is_leaf() {
            Some(node.deep()).filter(|deep| *deep != node).into_iter().for_each(visit);
        } else if node.subtree().size_hint().0 < MANY_DESCENDANTS {
            node.children_backwards().take_while(ends_in_time).filter(starts_in_time).for_each(visit);
        } else {
            let children =
                self.children.borrow_mut().entry(node.address()).or_insert_with(|| node.children().into()).clone();
            let before = &children[..children.partition_point(starts_in_time)];
            before.iter().copied().rev().take_while(ends_in_time).for_each(&mut visit);
        }
    }

    /// The nodes from the root down to the innermost one that holds `span`.
    pub fn path_to(&self, span: &Span) -> Vec<Node<'t>> {
        let down = |&node: &Node<'t>| {
            let mut holder = None;
            self.each_child_in(node, &(span.start..span.start + 1), |child| holder = Some(child));
            holder.filter(|child| text::contains(&child.span(), span))
        };
        std::iter::successors(Some(self.root), down).collect()
    }

    /// Calls `visit` with the way from the root to each node that overlaps `span`, tokens aside.
    pub fn each_in(&self, span: &Span, visit: &mut impl FnMut(&[Node<'t>])) {
        self.walk(span, &mut |path| {
            visit(path);
            true
        });
    }

    /// Like [`Self::each_in`], but goes into a node only if `visit` says so. That may spare parsing a body.
    pub fn walk(&self, span: &Span, visit: &mut impl FnMut(&[Node<'t>]) -> bool) {
        self.descend(&mut vec![self.root], span, visit);
    }

    fn descend(&self, path: &mut Vec<Node<'t>>, span: &Span, visit: &mut impl FnMut(&[Node<'t>]) -> bool) {
        budget::spend(budget::ITEM);
        let Some(&node) = path.last().filter(|_| visit(path)) else { return };
        self.each_child_in(node, span, |child| {
            if !child.is_token() {
                path.push(child);
                self.descend(path, span, visit);
                path.pop();
            }
        });
    }
}
