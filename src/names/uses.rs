//! The uses of names, as the nodes of a tree give them.

use super::symbol::Arguments;
use crate::grammar::{Declares, Uses};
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

    /// `None` if this is no call, or the number of its arguments is unknown.
    pub fn arguments(&self) -> Option<Arguments<'t>> {
        let arguments = self.node.select(self.uses.arguments.as_ref()?);
        let keywords = self.uses.keywords.iter().flat_map(|path| self.node.select(path)).map(Node::text).collect();
        let is_counted = arguments.iter().all(|argument| !self.uses.spread.contains(&argument.rule_id()));
        is_counted.then(|| Arguments { count: arguments.len() + usize::from(self.uses.receiver), keywords })
    }
}

/// Calls `visit` with the place of each name that `node` itself uses.
pub fn each_name<'t>(node: Node<'t>, visit: &mut impl FnMut(&'t Uses, Span)) {
    for uses in &node.rule().uses {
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
