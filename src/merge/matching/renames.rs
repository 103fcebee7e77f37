//! The evidence that a node with another key is the same node, renamed.
//!
//! `getWidth() { return size(0); }` and `getDepth() { return size(2); }` share most of their words, as
//! siblings do. A rename would have kept the `0`.

use foldhash::HashSet;

use crate::language::grammar::Children;
use crate::text::similarity::VERY_SIMILAR;
use crate::text::words::{Bag, word_spans, words};
use crate::text::{self, Span};
use crate::tree::Node;

/// From this many words on, a body is unlikely to resemble another by chance.
const LARGE_BODY: usize = 24;

/// What a node says beside its key.
pub struct Remainder {
    pub words: usize,
    pub hash: u64,
    /// The same, but blind to the words of the key where the node repeats them.
    masked: u64,
}

impl Remainder {
    pub fn of(node: Node<'_>) -> Remainder {
        let keys = key_spans(node);
        let own: HashSet<&[u8]> = keys.iter().flat_map(|span| words(&node.source.text[span.clone()])).collect();
        let start = u64::from(node.rule_id().0);
        words_outside(node, &keys).fold(Remainder { words: 0, hash: start, masked: start }, |sum, word| {
            let hash = text::hash(word);
            Remainder {
                words: sum.words + 1,
                hash: text::mix(sum.hash, hash),
                masked: text::mix(sum.masked, if own.contains(word) { 0 } else { hash }),
            }
        })
    }

    /// Whether the two nodes differ in their keys only.
    pub fn is_same(&self, other: &Remainder) -> bool {
        self.words > 0 && (self.hash == other.hash || self.masked == other.masked)
    }

    pub fn repeats_key(&self) -> bool {
        self.hash != self.masked
    }

    /// Whether the node has at least `count` leaves beside keywords, its key, and the keys of its records.
    pub fn has_values(node: Node<'_>, count: usize) -> bool {
        let (mut found, mut pending, mut keys) = (0, vec![(node, false)], HashSet::from_iter(key_spans(node)));
        while let Some((node, skips_key)) = pending.pop().filter(|_| found < count) {
            // A member of a set is its own key, and a value all the same.
            let own_keys = if skips_key { key_spans(node) } else { Vec::new() };
            keys.extend(own_keys.into_iter().filter(|key| *key != node.span()));
            if !node.is_token() && !keys.contains(&node.span()) {
                let is_record = node.deep().rule().separator.is_some() && !node.rule().unite;
                found += usize::from(node.deep().is_leaf());
                pending.extend(node.deep().children_backwards().map(|child| (child, is_record)));
            }
        }
        found == count
    }
}

/// Whether the keys differ only in a sequence, such as that of the parameters.
pub fn has_same_name<'t>(old: Node<'t>, new: Node<'t>) -> bool {
    let names = |node: Node<'t>| {
        let parts = key_parts(node).into_iter().filter(|part| part.rule().children != Children::Ordered);
        parts.map(Node::text).collect::<Vec<_>>()
    };
    let takes_parameters = old.rule().function().is_some();
    (takes_parameters || !names(old).is_empty()) && names(old) == names(new)
}

/// Whether `new` has all that `old` said, but for words of its header that are gone throughout, or
/// else most of a large body.
pub fn is_rename(old: Node<'_>, new: Node<'_>) -> bool {
    let (keys, now) = (key_spans(old), Bag::of(new.text()));
    let keeps = |words: &Bag| words.shared(&now) == words.len();
    let remainder = Bag::of_words(words_outside(old, &keys));
    if keeps(&remainder) {
        return true;
    }
    let header = body_of(old).map_or(keys, |body| std::iter::once(old.span().start..body.span().start).collect());
    let present: HashSet<&[u8]> = words(new.text()).collect();
    let in_header = header.iter().flat_map(|span| words(&old.source.text[span.clone()]));
    let replaced: HashSet<&[u8]> = in_header.filter(|word| !present.contains(word)).collect();
    let size = words_outside(old, &header).count();
    let body = Bag::of_words(words_outside(old, &header).filter(|word| !replaced.contains(word)));
    (size > 0 && keeps(&body)) || (size >= LARGE_BODY && Bag::of(old.text()).similarity(&now) >= VERY_SIMILAR)
}

/// The block that the node ends in.
fn body_of(node: Node<'_>) -> Option<Node<'_>> {
    let lasts = std::iter::successors(Some(node), |node| node.children_backwards().find(|child| !child.is_token()));
    lasts.skip(1).find(|last| last.rule().structure.is_some() || last.rule().scope.is_some())
}

pub fn key_parts(node: Node<'_>) -> Vec<Node<'_>> {
    node.rule().key.iter().flatten().flat_map(|path| node.select(path)).collect()
}

/// The words of a node that are not those of its key, which a closing tag may repeat.
pub fn words_beside_key(node: Node<'_>) -> Vec<&[u8]> {
    let own: HashSet<&[u8]> = key_parts(node).into_iter().flat_map(|part| words(part.text())).collect();
    words(node.text()).filter(|word| !own.contains(word)).collect()
}

/// In the order of the text.
fn key_spans(node: Node<'_>) -> Vec<Span> {
    let mut spans: Vec<Span> = key_parts(node).into_iter().map(Node::span).collect();
    spans.sort_by_key(|span| span.start);
    spans
}

fn words_outside<'t>(node: Node<'t>, spans: &[Span]) -> impl Iterator<Item = &'t [u8]> {
    let is_outside = move |at: usize| {
        let next = spans.partition_point(|span| span.start <= at);
        spans[..next].last().is_none_or(|span| span.end <= at)
    };
    let outside = word_spans(node.text()).filter(move |word| is_outside(node.span().start + word.start));
    outside.map(move |word| &node.text()[word])
}
