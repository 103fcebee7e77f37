//! Re-indents text that lands at another depth than it was written at.

use std::borrow::Cow;
use std::rc::Rc;

use crate::text::sides::Sides;
use crate::text::{self, Span};
use crate::tree::Node;

/// A change of indentation, or none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shift(Option<Rc<(Vec<u8>, Vec<u8>)>>);

/// For each version, how its lines move to stand in the result.
pub type Shifts = Sides<Shift>;

impl Shift {
    pub fn new(from: &[u8], to: &[u8]) -> Shift {
        Shift((from != to).then(|| Rc::new((from.to_vec(), to.to_vec()))))
    }

    pub fn indentation<'a>(&self, old: &'a [u8]) -> Cow<'a, [u8]> {
        let Some((from, to)) = self.0.as_deref() else { return Cow::Borrowed(old) };
        let Some(deeper) = old.strip_prefix(from.as_slice()) else { return Cow::Borrowed(old) };
        let all = |text: &[u8], byte: u8| !text.is_empty() && text.iter().all(|&found| found == byte);
        // Where tabs became spaces or spaces tabs, the deeper levels follow.
        let deeper = if all(from, b'\t') && all(to, b' ') && to.len() % from.len() == 0 {
            let width = to.len() / from.len();
            deeper.iter().flat_map(|&byte| std::iter::repeat_n(b' ', if byte == b'\t' { width } else { 1 })).collect()
        } else if all(from, b' ') && all(to, b'\t') && all(deeper, b' ') && from.len() % to.len() == 0 {
            let width = from.len() / to.len();
            [vec![b'\t'; deeper.len() / width], vec![b' '; deeper.len() % width]].concat()
        } else {
            deeper.to_vec()
        };
        Cow::Owned([to.as_slice(), &deeper].concat())
    }

    /// White space and comments, with each line after the first moved.
    pub fn text<'a>(&self, text: &'a [u8]) -> Cow<'a, [u8]> {
        if self.0.is_none() || !text.contains(&b'\n') {
            return Cow::Borrowed(text);
        }
        let mut moved = Vec::with_capacity(text.len());
        for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
            let old = text::leading_space(line);
            let is_last = line.as_ptr_range().end == text.as_ptr_range().end;
            if index > 0 {
                moved.push(b'\n');
            }
            match index > 0 && (is_last || !text::is_blank(line)) {
                true => moved.extend_from_slice(&self.indentation(old)),
                false => moved.extend_from_slice(old),
            }
            moved.extend_from_slice(&line[old.len()..]);
        }
        Cow::Owned(moved)
    }

    /// The part `span` of a node, with each line moved that does not start inside a leaf that keeps its lines.
    pub fn code<'t>(&self, node: Node<'t>, span: Span) -> Cow<'t, [u8]> {
        let source = node.source.text;
        if self.0.is_none() || !source[span.clone()].contains(&b'\n') {
            return Cow::Borrowed(&source[span]);
        }
        let (mut moved, mut done) = (Vec::with_capacity(span.len()), span.start);
        node.each_leaf(&mut |leaf| {
            if text::contains(&span, &leaf.span()) {
                moved.extend_from_slice(&self.text(&source[done..leaf.span().start]));
                let follows = leaf.rule().follows_indent;
                moved.extend_from_slice(&if follows { self.text(leaf.text()) } else { Cow::Borrowed(leaf.text()) });
                done = leaf.span().end;
            }
        });
        moved.extend_from_slice(&self.text(&source[done..span.end]));
        Cow::Owned(moved)
    }
}
