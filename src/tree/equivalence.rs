//! Whether two files are the same but for layout and order.
//!
//! `{"a": 1, "b": [2, 3]}` and `{"b":[2,3],"a":1}` are, because the grammar calls an object's
//! children unordered. With `[3, 2]` in one of them they are not.

use super::node::Node;
use super::source::Source;
use crate::text::words::words;
use crate::text::{self, Span, hash, mix};

/// How close two files are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    /// They differ at most in layout, separators and the order of unordered lists.
    Equivalent,
    /// The code is equivalent, but the comments have other words.
    OtherComments,
    OtherCode,
}

/// What is left of a file without its layout and its free order.
#[derive(Clone, Copy, Debug)]
pub struct Fingerprint {
    code: u64,
    comments: u64,
}

impl Fingerprint {
    pub fn of(source: &Source<'_>) -> Fingerprint {
        Fingerprint { code: digest(source.root()), comments: comments_digest(source) }
    }

    pub fn likeness(self, other: Fingerprint) -> Likeness {
        match (self.code == other.code, self.comments == other.comments) {
            (true, true) => Likeness::Equivalent,
            (true, false) => Likeness::OtherComments,
            (false, _) => Likeness::OtherCode,
        }
    }
}

fn digest(node: Node<'_>) -> u64 {
    let node = node.deep();
    if node.is_leaf() {
        return leaf_digest(node);
    }
    let rule = node.rule();
    let separator = rule.separator.as_deref().map(str::as_bytes);
    let (mut ordered, mut unordered) = (u64::from(node.rule_id().0), 0_u64);
    // An entry that falls through moves only together with the one that it falls into.
    let mut falling = 0;
    for child in node.children().into_iter().filter(|child| !child.is_token() || Some(child.text()) != separator) {
        let entry = mix(std::mem::take(&mut falling), digest(child));
        let id = child.rule_id();
        if child.keeps_order_in(rule) || rule.head.contains(&id) || rule.tail.contains(&id) {
            ordered = mix(ordered, entry);
        } else if child.falls_through() {
            falling = entry;
        } else {
            unordered = unordered.wrapping_add(entry);
        }
    }
    mix(ordered, unordered.wrapping_add(falling))
}

/// Line ends are layout even inside a leaf, so that a file equals its conversion to CRLF.
fn leaf_digest(leaf: Node<'_>) -> u64 {
    if !leaf.text().contains(&b'\n') {
        return leaf.code_hash();
    }
    let contents = text::lines(leaf.unquoted()).map(|line| match line {
        [content @ .., b'\r', b'\n'] | [content @ .., b'\n'] => (content, 1),
        content => (content, 0),
    });
    contents.fold(0, |sum, (content, ends)| mix(sum, hash(content) ^ ends))
}

/// Only the words of a comment count, so that it may be wrapped anew.
fn comments_digest(source: &Source<'_>) -> u64 {
    let (text, root) = (source.text, source.root());
    let mut passages: Vec<Span> = source.comments_in(0..root.span().start);
    passages.extend(root.comments());
    passages.extend(source.comments_in(root.span().end..text.len()));
    // Comments on lines of their own, one below the other, are one passage.
    passages.dedup_by(|next, last| {
        let between = &text[last.end..next.start];
        let continues = text::is_blank(between)
            && text::count_newlines(between) == 1
            && text::is_blank(&text[text::line_start(text, last.start)..last.start]);
        if continues {
            last.end = next.end;
        }
        continues
    });
    // A sum is blind to order, as it must be: comments move with their declarations.
    passages.into_iter().map(|span| words(&text[span]).map(hash).fold(0, mix)).fold(0, u64::wrapping_add)
}
