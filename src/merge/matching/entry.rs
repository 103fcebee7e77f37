//! The children of a node as entries: each with its comments, its separator and the space before it.

use std::ops::Range;

use foldhash::HashSet;

use crate::language::grammar::{Rule, RuleId, Stands, closing_length};
use crate::text::{self, Span, count_newlines};
use crate::tree::{Key, Node, Source};

/// One child, or a comment that stands alone. In the file it reads: gap, lead, body, joint,
/// separator, trail. Each part may be empty but the body.
#[derive(Clone)]
pub struct Entry<'t> {
    pub source: &'t Source<'t>,
    /// `None` for a comment.
    pub node: Option<Node<'t>>,
    /// White space.
    pub gap: Span,
    /// The comments above, and the white space after them.
    pub lead: Span,
    pub body: Span,
    pub joint: Span,
    pub separated: bool,
    /// The comment at the end of the line, and the white space before it.
    pub trail: Span,
}

impl<'t> Entry<'t> {
    pub fn slice(&self, span: &Span) -> &'t [u8] {
        &self.source.text[span.clone()]
    }

    pub fn text(&self) -> &'t [u8] {
        self.slice(&self.body)
    }

    pub fn rule(&self) -> Option<&'t Rule> {
        self.node.map(Node::rule)
    }

    pub fn rule_id(&self) -> Option<RuleId> {
        self.node.map(Node::rule_id)
    }

    pub fn key(&self) -> Option<Key> {
        self.node?.key()
    }

    pub fn unique_key(&self) -> Option<Key> {
        self.node?.unique_key()
    }

    pub fn has_unique_key(&self) -> bool {
        self.node.is_some_and(Node::has_unique_key)
    }

    /// Whether its rule is kept in sorted order, as imports are.
    pub fn is_sorted(&self) -> bool {
        self.rule().is_some_and(|rule| rule.sorted)
    }

    /// Whether its place among the children of a `parent` has meaning.
    pub fn keeps_order_in(&self, parent: &Rule) -> bool {
        self.node.is_some_and(|node| node.keeps_order_in(parent))
    }

    pub fn is_barrier_in(&self, parent: &Rule) -> bool {
        self.node.is_some_and(|node| node.is_barrier_in(parent))
    }

    pub fn stands(&self) -> Option<&'t Stands> {
        self.node?.stands()
    }

    /// The indentation, if the entry starts a line.
    pub fn indentation(&self) -> Option<&'t [u8]> {
        let gap = self.slice(&self.gap);
        memchr::memrchr(b'\n', gap).map(|newline| &gap[newline + 1..])
    }

    /// The indentation of the entry's code, if the entry starts a line. The comment above it may stand at the margin.
    pub fn level(&self) -> Option<&'t [u8]> {
        let (own, lead) = (self.indentation()?, self.slice(&self.lead));
        let after_comments = &lead[lead.trim_ascii_end().len()..];
        Some(memchr::memrchr(b'\n', after_comments).map_or(own, |newline| &after_comments[newline + 1..]))
    }

    pub fn starts_file(&self) -> bool {
        self.gap.start == self.source.root().span().start
    }

    /// Whether the entry ends in a comment that may run to the end of its line.
    pub fn ends_in_line_comment(&self) -> bool {
        let after = &self.source.text[self.trail.end..];
        let after = &after[text::leading_space(after).len()..];
        (self.node.is_none() || !self.trail.is_empty()) && matches!(after.first(), None | Some(b'\r' | b'\n'))
    }

    /// A hash that is blind to layout, and to comments unless the entry is one.
    pub fn code_hash(&self) -> u64 {
        self.node.map_or_else(|| text::hash_trimmed_lines(self.text()), Node::code_hash)
    }

    /// Whether the two have one [`Self::code_hash`], which may be told without it.
    pub fn same_code(&self, other: &Entry<'t>) -> bool {
        self.node.zip(other.node).map_or_else(|| self.code_hash() == other.code_hash(), |(a, b)| a.same_code(b))
    }

    /// Whether the two are the same bytes, comments included.
    pub fn same_text(&self, other: &Entry<'t>) -> bool {
        self.text() == other.text()
            && self.slice(&self.lead) == other.slice(&other.lead)
            && self.slice(&self.trail) == other.slice(&other.trail)
    }

    /// Whether the comments around the two differ in layout at most.
    pub fn same_comments(&self, other: &Entry<'t>) -> bool {
        let comments = |entry: &Entry<'t>| {
            [&entry.lead, &entry.joint, &entry.trail]
                .map(|part| entry.slice(part))
                .into_iter()
                .flat_map(text::trimmed_lines)
        };
        comments(self).eq(comments(other))
    }

    /// Whether the two differ in layout at most.
    pub fn same_content(&self, other: &Entry<'t>) -> bool {
        self.same_comments(other)
            && match (self.node, other.node) {
                (Some(a), Some(b)) => a.same_content(b),
                (None, None) => self.code_hash() == other.code_hash(),
                _ => false,
            }
    }
}

/// All entries of a node. Those outside `body` are a list's frame, such as its brackets.
#[derive(Clone, Default)]
pub struct Entries<'t> {
    pub all: Vec<Entry<'t>>,
    pub body: Range<usize>,
    /// What is left after the last entry.
    pub rest: &'t [u8],
}

impl<'t> Entries<'t> {
    pub fn of(node: Node<'t>) -> Self {
        Entries::detaching(node, &HashSet::default())
    }

    /// Like [`Self::of`], but the comments and paragraphs whose hashes are in `detached` stand alone.
    pub fn detaching(node: Node<'t>, detached: &HashSet<u64>) -> Self {
        let (rule, children) = (node.rule(), node.children());
        let body = body_of(rule, &children);
        let mut reader =
            EntryReader { source: node.source, entries: Vec::with_capacity(children.len()), done: node.span().start };
        let (mut first, mut end) = (None, None);
        let mut children = children.iter().copied().enumerate().peekable();
        while let Some((index, child)) = children.next() {
            let lone = match index {
                _ if !rule.is_list() || index < body.start || index > body.end => LoneComments::None,
                _ if index == body.end => LoneComments::LastInList(detached),
                _ => LoneComments::InList(detached),
            };
            first = first.or((index == body.start).then_some(reader.entries.len()));
            let (gap, lead) = reader.comments_before(child.span().start, lone);
            end = end.or((index == body.end).then_some(reader.entries.len()));
            let separator = children
                .next_if(|(next, token)| body.contains(&index) && body.contains(next) && is_separator(rule, *token));
            let joint = child.span().end..separator.map_or(child.span().end, |(_, token)| token.span().start);
            reader.done = separator.map_or(child, |(_, token)| token).span().end;
            reader.push(Some(child), [gap, lead, child.span(), joint], separator.is_some());
        }
        let first = first.unwrap_or(reader.entries.len());
        let lone =
            if rule.is_list() && end.is_none() { LoneComments::LastInList(detached) } else { LoneComments::None };
        let (gap, _) = reader.comments_before(node.span().end, lone);
        let body = first..end.unwrap_or(reader.entries.len());
        Entries { all: reader.entries, body, rest: &node.source.text[gap.start..node.span().end] }
    }

    /// The entries before and after the body.
    pub fn frame(&self) -> impl Iterator<Item = &Entry<'t>> {
        self.all[..self.body.start].iter().chain(&self.all[self.body.end..])
    }

    pub fn body(&self) -> &[Entry<'t>] {
        &self.all[self.body.clone()]
    }
}

fn is_separator(rule: &Rule, node: Node<'_>) -> bool {
    node.is_token() && rule.separator.as_deref().map(str::as_bytes) == Some(node.text())
}

/// The children between a list's frame, with a trailing separator.
fn body_of(rule: &Rule, children: &[Node<'_>]) -> Range<usize> {
    if !rule.is_list() {
        return 0..children.len();
    }
    let start = children.iter().take_while(|child| child.is_token() || rule.head.contains(&child.rule_id())).count();
    match children[start..].iter().rposition(|child| !child.is_token() && !rule.tail.contains(&child.rule_id())) {
        Some(last) => {
            let end = start + last + 1;
            start..end + usize::from(children.get(end).is_some_and(|&next| is_separator(rule, next)))
        }
        // In an empty list, only the rule can tell where entries would go.
        None => {
            let is_head = |child: &Node<'_>| !child.is_token() && rule.head.contains(&child.rule_id());
            let after_head = children[..start].iter().rposition(is_head).map_or(0, |last| last + 1);
            let tokens = (0..children.len()).rev().filter(|&at| children[at].is_token());
            let closers = closing_length(&rule.frames, tokens.clone().map(|at| children[at].text()));
            let at = tokens.take(closers).last().unwrap_or(start).clamp(after_head, start);
            at..at
        }
    }
}

/// Which comments before a child stand alone.
#[derive(Clone, Copy)]
enum LoneComments<'a> {
    None,
    /// Those with a blank line below them, and the detached ones.
    InList(&'a HashSet<u64>),
    /// All.
    LastInList(&'a HashSet<u64>),
}

struct EntryReader<'t> {
    source: &'t Source<'t>,
    entries: Vec<Entry<'t>>,
    done: usize,
}

impl<'t> EntryReader<'t> {
    fn push(&mut self, node: Option<Node<'t>>, [gap, lead, body, joint]: [Span; 4], separated: bool) {
        self.entries.push(Entry {
            source: self.source,
            node,
            gap,
            lead,
            body,
            joint,
            separated,
            trail: self.done..self.done,
        });
    }

    /// Gives the comments up to `next` to the last entry or makes them entries, and returns the
    /// gap and the lead that are left.
    fn comments_before(&mut self, next: usize, lone: LoneComments<'_>) -> (Span, Span) {
        let text = self.source.text;
        if text::is_blank(&text[self.done..next]) {
            return (self.done..next, next..next);
        }
        let comments = self.source.comments_in(self.done..next);
        let mut comments = comments.as_slice();
        let breaks = |from: usize, to: usize| count_newlines(&text[from..to]);
        if let Some(last) = self.entries.last_mut().filter(|_| !comments.is_empty()) {
            let ends = std::iter::once(self.done).chain(comments.iter().map(|comment| comment.end));
            let on_line = ends.zip(comments).take_while(|(end, comment)| breaks(*end, comment.start) == 0).count();
            let end = comments[..on_line].last().map_or(self.done, |comment| comment.end);
            if breaks(end, next) > 0 || !matches!(lone, LoneComments::InList(_)) {
                (last.trail.end, self.done, comments) = (end, end, &comments[on_line..]);
            }
        }
        let is_detached = |span: Span| match lone {
            LoneComments::InList(detached) | LoneComments::LastInList(detached) => {
                !detached.is_empty() && detached.contains(&text::hash_trimmed_lines(&text[span]))
            }
            LoneComments::None => false,
        };
        let together = |above: &Span, below: &Span| {
            breaks(above.end, below.start) < 2 && !is_detached(above.clone()) && !is_detached(below.clone())
        };
        let mut paragraphs = comments.chunk_by(together).peekable();
        while let Some(paragraph) = paragraphs.next() {
            let span = paragraph[0].start..paragraph[paragraph.len() - 1].end;
            let alone = match lone {
                LoneComments::None => false,
                LoneComments::LastInList(_) => true,
                LoneComments::InList(_) => {
                    paragraphs.peek().is_some() || breaks(span.end, next) > 1 || is_detached(span.clone())
                }
            };
            let gap = self.done..span.start;
            if !alone {
                return (gap, span.start..next);
            }
            self.done = span.end;
            self.push(None, [gap, span.start..span.start, span.clone(), span.end..span.end], false);
        }
        (self.done..next, next..next)
    }
}
