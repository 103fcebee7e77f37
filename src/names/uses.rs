//! The uses of names, as the nodes of a tree give them.

use super::symbol::Arguments;
use crate::language::grammar::{Declares, Uses};
use crate::text::Span;
use crate::text::words::word_spans;
use crate::tree::Node;

/// One use of a name.
#[derive(Clone)]
pub struct Use<'t> {
    /// A node's text, or a word inside a string that holds code.
    pub name: &'t [u8],
    pub span: Span,
    pub uses: &'t Uses,
    /// The node that uses the name.
    pub node: Node<'t>,
    /// The nodes from the root down to `node`.
    pub path: Vec<Node<'t>>,
    /// It is a member of something that this file does not declare.
    pub is_foreign: bool,
}

impl<'t> Use<'t> {
    /// The outermost declaration around the use whose code runs later, such as its method.
    pub fn member(&self) -> Option<Span> {
        self.path.iter().find(|node| node.rule().deferred).map(|node| node.span())
    }

    pub fn is_like(&self, other: &Use<'_>) -> bool {
        self.uses.kinds == other.uses.kinds
            && self.uses.member == other.uses.member
            && self.uses.qualified == other.uses.qualified
    }

    pub fn is_related_to(&self, declares: &Declares) -> bool {
        self.uses.kinds.contains(&declares.kind)
    }

    /// Whether an operator beside the name changes what it holds.
    pub fn is_write(&self) -> bool {
        let (text, span) = (self.node.source.text, self.node.span());
        let (before, after) = (text[..span.start].trim_ascii_end(), text[span.end..].trim_ascii_start());
        let assigns = &self.node.source.grammar.header.assigns;
        // Only an operator that is a leaf counts: `=` also starts `==`, and `++` may stand in front.
        let is_leaf_at = |at: usize, operator: &[u8]| {
            let around = self.path.iter().rev().find(|node| node.span().contains(&at));
            let leaf = around.and_then(|node| node.subtree().find(|it| it.is_leaf() && it.span().contains(&at)));
            leaf.is_some_and(|leaf| leaf.text() == operator)
        };
        assigns.iter().map(String::as_bytes).any(|operator| {
            let is_doubled = matches!(operator, [a, b] if a == b);
            (after.starts_with(operator) && is_leaf_at(text.len() - after.len(), operator))
                || (is_doubled && before.ends_with(operator) && is_leaf_at(before.len() - 1, operator))
        })
    }

    /// The name that stands first in the chain of which this use is the second link.
    pub fn operand(&self) -> Option<Node<'t>> {
        operand_of(&self.path)
    }

    /// `None` if this is no call, or the number of its arguments is unknown.
    pub fn arguments(&self) -> Option<Arguments<'t>> {
        let path = self.uses.arguments.as_ref()?;
        // The list may be a terminal that is parsed on demand, as the elements of a literal are.
        let arguments = match path.split_last() {
            Some((last, to_list)) => {
                let lists = self.node.select(to_list).into_iter();
                lists.flat_map(|list| inside(list).select(std::slice::from_ref(last))).collect()
            }
            None => vec![self.node],
        };
        let keywords = self.uses.keywords.iter().flat_map(|path| self.node.select(path)).map(Node::text).collect();
        let is_counted = arguments.iter().all(|argument| !self.uses.spread.contains(&argument.rule_id()));
        is_counted.then(|| Arguments { count: arguments.len() + usize::from(self.uses.receiver), keywords })
    }
}

fn inside(list: Node<'_>) -> Node<'_> {
    let deep = list.deep();
    let mut children = deep.children_backwards();
    children.next().filter(|only| deep != list && only.rule().is_list() && children.next().is_none()).unwrap_or(deep)
}

/// The leaf before the last node of `path`, if nothing else comes before that in its parent.
pub fn operand_of<'t>(path: &[Node<'t>]) -> Option<Node<'t>> {
    let [.., parent, node] = *path else { return None };
    // Nodes are stored children first.
    let mut links = parent.subtree();
    links.next().filter(|_| links.next() == node.subtree().next())
}

/// Calls `visit` with the place of each name that `node` itself uses.
pub fn each_name<'t>(node: Node<'t>, visit: &mut impl FnMut(&'t Uses, Span)) {
    for uses in node.rule().uses.iter().filter(|uses| uses.when.as_ref().is_none_or(|paths| node.has_any(paths))) {
        node.select_backwards(&uses.name, &mut |name| match uses.between {
            None => visit(uses, name.span()),
            Some(ends) => code_words(name, ends).for_each(|span| visit(uses, span)),
        });
    }
}

/// The words in the code that a string holds, but for those that are members of something else.
fn code_words(string: Node<'_>, (open, close): (char, char)) -> impl Iterator<Item = Span> {
    let (text, start) = (string.text(), string.span().start);
    let is = |byte: u8, end: char| u32::from(byte) == u32::from(end);
    // How many opening characters the last bracket was one of. A doubled one is text.
    let (mut opens, mut done) = (0, 0);
    word_spans(text).filter_map(move |word| {
        for at in done..word.start {
            if is(text[at], open) {
                opens = if at > 0 && is(text[at - 1], open) { opens + 1 } else { 1 };
            } else if is(text[at], close) {
                opens = 0;
            }
        }
        done = word.end;
        (opens % 2 == 1 && word.end < text.len() && text[word.start - 1] != b'.')
            .then(|| start + word.start..start + word.end)
    })
}
