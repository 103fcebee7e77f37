//! Compares the comments between the children of a node.
//!
//! Which child owns a comment depends on blank lines, and those are layout. So comments are
//! compared by the gap that they stand in, between two children that stayed.

use super::{ChangeKind, ChangedPart, RawChange};
use crate::merge::matching::{Entries, Entry};
use crate::text::{self, Span, diff};
use crate::tree::{Node, Source};

struct Comment<'t> {
    span: Span,
    text: &'t [u8],
    /// It belongs to an entry that came, went or moved, and needs no report of its own.
    is_carried: bool,
}

/// The entries that stayed, in the old version and in the new.
#[derive(Default)]
pub struct Gaps([Vec<usize>; 2]);

impl Gaps {
    pub fn stays(&mut self, old: usize, new: usize) {
        self.0[0].push(old);
        self.0[1].push(new);
    }

    pub fn compare<'t>(&self, nodes: [Node<'t>; 2], entries: &[Entries<'t>; 2]) -> Vec<RawChange<'t>> {
        let [old, new] = [0, 1].map(|version| by_gap(nodes[version], &entries[version], &self.0[version]));
        let ends = self.0[1].iter().map(|&at| entries[1].all[at].body.end);
        let starts = std::iter::once(nodes[1].span().start).chain(ends);
        old.iter().zip(&new).zip(starts).flat_map(|((old, new), near)| compare(old, new, near)).collect()
    }
}

/// Compares the comments that an entry took with it.
pub fn around<'t>(old: &Entry<'t>, new: &Entry<'t>) -> Vec<RawChange<'t>> {
    let [before, after] = [old, new].map(|entry| {
        let parts = [&entry.lead, &entry.joint, &entry.trail];
        parts.into_iter().flat_map(|part| read(entry.source, part.clone(), false)).collect::<Vec<_>>()
    });
    compare(&before, &after, new.body.start)
}

fn read<'t>(source: &'t Source<'t>, span: Span, is_carried: bool) -> impl Iterator<Item = Comment<'t>> {
    let comment = move |span: Span| Comment { text: &source.text[span.clone()], span, is_carried };
    source.comments_in(span).into_iter().map(comment)
}

fn by_gap<'t>(node: Node<'t>, entries: &Entries<'t>, staying: &[usize]) -> Vec<Vec<Comment<'t>>> {
    let (source, span) = (node.source, node.span());
    let reach = if node == source.root() { 0..source.text.len() } else { span.clone() };
    let mut gaps = Vec::with_capacity(staying.len() + 1);
    let mut gap: Vec<_> = read(source, reach.start..span.start, false).collect();
    for (at, entry) in entries.all.iter().enumerate() {
        let stays = staying.get(gaps.len()) == Some(&at);
        let is_carried = !stays && entry.node.is_some_and(|node| !node.is_token());
        gap.extend(read(source, entry.lead.clone(), is_carried));
        if stays {
            gaps.push(std::mem::take(&mut gap));
        } else if entry.node.is_none() {
            gap.extend(read(source, entry.body.clone(), false));
        }
        gap.extend([&entry.joint, &entry.trail].into_iter().flat_map(|part| read(source, part.clone(), is_carried)));
    }
    let rest = if node.is_leaf() { span.start } else { span.end - entries.rest.len() };
    gap.extend(read(source, rest..span.end, false));
    gap.extend(read(source, span.end..reach.end, false));
    gaps.push(gap);
    gaps
}

fn compare<'t>(old: &[Comment<'_>], new: &[Comment<'_>], near: usize) -> Vec<RawChange<'t>> {
    if old.is_empty() && new.is_empty() {
        return Vec::new();
    }
    let hash = |comment: &Comment<'_>| text::hash(&text::without_space(comment.text).collect::<Vec<u8>>());
    let change = |hunk: diff::Hunk| {
        let spans = [&old[hunk.before], &new[hunk.after]].map(|comments| {
            let spans = comments.iter().filter(|comment| !comment.is_carried).map(|comment| comment.span.clone());
            spans.reduce(|first, last| first.start..last.end)
        });
        let (kind, near) = match &spans {
            [None, None] => return None,
            [Some(_), None] => (ChangeKind::Deleted, near),
            [None, Some(span)] => (ChangeKind::Added, span.start),
            [Some(_), Some(span)] => (ChangeKind::Changed, span.start),
        };
        Some(RawChange { kind, parts: spans.map(|span| span.map(ChangedPart::Comment)), near })
    };
    diff::diff(old.iter().map(hash), new.iter().map(hash)).into_iter().filter_map(change).collect()
}
