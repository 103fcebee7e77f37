//! A handle on one node, and the ways to walk from it.

use super::error::{Failure, ParseError};
use super::parser::RawNode;
use super::places::Plain;
use super::source::{Source, Tree};
use crate::language::grammar::names::{Clause, Condition};
use crate::language::grammar::{Feature, Path, Rule, RuleId, Step};
use crate::limits::budget;
use crate::text::Span;

#[derive(Clone, Copy)]
pub struct Node<'t> {
    pub source: &'t Source<'t>,
    pub(super) tree: &'t Tree,
    pub(super) id: u32,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.tree, other.tree) && self.id == other.id
    }
}

impl Source<'_> {
    pub fn root(&self) -> Node<'_> {
        Node::root_of(self, &self.tree)
    }
}

impl<'t> Node<'t> {
    fn root_of(source: &'t Source<'t>, tree: &'t Tree) -> Self {
        Node { source, tree, id: tree.nodes.len() as u32 - 1 }
    }

    /// Another node of the same tree.
    #[inline]
    fn visit(self, id: u32) -> Self {
        budget::spend(budget::NODE);
        Node { id, ..self }
    }

    fn raw(self) -> &'t RawNode {
        &self.tree.nodes[self.id as usize]
    }

    /// Tells this node from every other in all open files.
    pub fn address(self) -> usize {
        std::ptr::from_ref(self.raw()).addr()
    }

    pub fn rule_id(self) -> RuleId {
        self.raw().rule
    }

    /// The annotation of the node's rule, or the one that its place gives it.
    pub fn rule(self) -> &'t Rule {
        self.source.grammar.rule(self.tree.variants.get(self.id as usize).copied().unwrap_or_else(|| self.rule_id()))
    }

    /// Whether the node or one in it has one of `features`, by its rule or by its place.
    #[inline]
    pub fn holds_any(self, features: &[Feature]) -> bool {
        let (grammar, ids) = (self.source.grammar, (self.id - self.raw().descendants) as usize..=self.id as usize);
        let has = |rule: RuleId| features.iter().any(|&feature| grammar.rule_has(rule, feature));
        match self.tree.variants.get(ids.clone()) {
            Some(variants) => variants.iter().copied().rev().any(has),
            None => self.tree.nodes[ids].iter().rev().any(|node| has(node.rule)),
        }
    }

    fn plain(self) -> Plain<'t> {
        Plain { grammar: self.source.grammar, text: self.source.text, nodes: &self.tree.nodes }
    }

    /// Whether this is punctuation or a keyword.
    pub fn is_token(self) -> bool {
        self.rule_id() == RuleId::TOKEN
    }

    pub fn is_leaf(self) -> bool {
        self.raw().descendants == 0
    }

    pub fn span(self) -> Span {
        self.raw().start as usize..self.raw().end as usize
    }

    pub fn text(self) -> &'t [u8] {
        &self.source.text[self.span()]
    }

    /// The children from last to first, which is the order that costs nothing.
    pub fn children_backwards(self) -> impl Iterator<Item = Node<'t>> {
        self.plain().children_backwards(self.id).map(move |id| self.visit(id))
    }

    pub fn children(self) -> Vec<Node<'t>> {
        let mut children: Vec<_> = self.children_backwards().collect();
        children.reverse();
        children
    }

    /// The node that holds this one. It is searched for from the root.
    pub fn parent(self) -> Option<Node<'t>> {
        let holds = |node: &Node<'t>| crate::text::contains(&node.span(), &self.span());
        let mut above =
            std::iter::successors(Some(self.source.root()), |node| Some(node.children_backwards().find(holds)?.deep()));
        above.find(|node| node.children_backwards().any(|child| child == self))
    }

    /// This node and its descendants, children first, without looking into terminals' deeper rules.
    pub fn subtree(self) -> impl DoubleEndedIterator<Item = Node<'t>> {
        (self.id - self.raw().descendants..=self.id).map(move |id| self.visit(id))
    }

    /// This terminal parsed by its deeper rule, or the node itself if it names none.
    pub fn try_deep(self) -> Result<Node<'t>, ParseError> {
        match self.source.deeper(self.tree, self.id) {
            Some(Ok(tree)) => Ok(Node::root_of(self.source, tree)),
            Some(Err(error)) => Err(*error),
            None => Ok(self),
        }
    }

    /// Like [`Self::try_deep`], but a terminal with a syntax error stays a leaf.
    pub fn deep(self) -> Node<'t> {
        self.try_deep().unwrap_or(self)
    }

    /// Calls `visit` on each leaf from first to last, inside terminals too.
    pub fn each_leaf(self, visit: &mut impl FnMut(Node<'t>)) {
        for leaf in self.subtree().filter(|node| node.is_leaf()) {
            match leaf.deep() {
                deep if deep.is_leaf() => visit(leaf),
                deep => deep.each_leaf(visit),
            }
        }
    }

    /// The comments inside this node, from first to last.
    pub fn comments(self) -> Vec<Span> {
        let (mut comments, mut done) = (Vec::new(), self.span().start);
        self.each_leaf(&mut |leaf| {
            comments.extend(self.source.comments_in(done..leaf.span().start));
            done = leaf.span().end;
        });
        comments.extend(self.source.comments_in(done..self.span().end));
        comments
    }

    /// The nodes that `path` leads to, from first to last.
    pub fn select(self, path: &[Step]) -> Vec<Node<'t>> {
        let mut found = Vec::new();
        self.select_backwards(path, &mut |node| found.push(node));
        found.reverse();
        found
    }

    /// Like [`Self::select`], from last to first and without allocating.
    pub fn select_backwards(self, path: &[Step], visit: &mut impl FnMut(Node<'t>)) {
        self.plain().select_backwards(self.id, path, &mut |id| visit(Node { id, ..self }));
    }

    /// Whether any of `paths` leads somewhere.
    pub fn has_any(self, paths: &[Path]) -> bool {
        self.plain().has_any(self.id, paths)
    }

    /// Whether a condition of an annotation holds for the node.
    pub fn meets(self, condition: &Condition) -> bool {
        let has = |Clause((path, _)): &Clause| self.has_any(std::slice::from_ref(path));
        let mut wanted = condition.iter().filter(|it| !it.0.1).peekable();
        (if wanted.peek().is_some() { wanted.any(has) } else { !condition.is_empty() })
            && !condition.iter().filter(|it| it.0.1).any(has)
    }

    /// How many things the node lists, if it is only a separated list in brackets or the like. Otherwise one.
    pub fn width(self) -> usize {
        let mut parts = self.children_backwards().filter(|child| !child.is_token());
        match (&self.rule().separator, parts.next(), parts.next()) {
            (Some(_), last, second) => last.into_iter().chain(second).chain(parts).count(),
            (None, Some(only), None) => only.width(),
            (None, ..) => 1,
        }
    }

    /// Whether the node runs on into its next sibling.
    pub fn falls_through(self) -> bool {
        let Some(exits) = &self.rule().falls_through_unless else { return false };
        let end = self.subtree().rfind(|leaf| leaf.is_leaf() && !leaf.is_token()).map_or(0, |last| last.span().end);
        !exits.iter().flat_map(|path| self.select(path)).any(|exit| end <= exit.span().end)
    }

    /// The first syntax error among the nodes whose spans `wanted` accepts, inside terminals too.
    pub fn first_error(self, wanted: &impl Fn(Span) -> bool) -> Option<ParseError> {
        self.subtree().filter(|node| node.is_leaf()).find_map(|leaf| match leaf.rule() {
            Rule { error: true, .. } if wanted(leaf.span()) => Some(leaf.error_inside()),
            Rule { structure: Some(_), .. } if wanted(leaf.span()) => {
                leaf.try_deep().map_or_else(Some, |deep| deep.first_error(wanted))
            }
            _ => None,
        })
    }

    /// The error in a node that an error rule matched: as far as any keyed rule gets in it.
    fn error_inside(self) -> ParseError {
        let rules = self.source.grammar.parsed_rules().filter(|(_, rule)| rule.key.is_some() && !rule.error);
        let at = self.source.stumbling_point(self.span(), rules.map(|(id, _)| id));
        ParseError { at, failure: Failure::Syntax }
    }
}
