//! What the rules for pairs get to see: who added each entry of a list, and what the entries run.

use std::path::Path;

use memchr::memmem;

use crate::check::context::CheckContext;
use crate::check::counterparts::Counterpart;
use crate::check::survey::Site;
use crate::document::Fix;
use crate::language::grammar::Stands;
use crate::names::evaluation::Evaluation;
use crate::names::files::{FileStore, Version};
use crate::names::resolver::Resolver;
use crate::text::sides::Side;
use crate::text::{self, Span};
use crate::tree::Node;

/// A list of the result that both sides changed.
pub struct SharedList<'t> {
    pub node: Node<'t>,
    pub entries: Vec<ListEntry<'t>>,
}

#[derive(Clone, Copy)]
pub struct ListEntry<'t> {
    pub node: Node<'t>,
    pub is_changed: bool,
    /// The side that alone has it.
    pub author: Option<Side>,
    /// How many entries above it have no author. New entries with the same number were added at one place.
    pub place: usize,
    /// Whether it may go above or below any other new entry.
    is_free: bool,
}

impl ListEntry<'_> {
    /// Whether the two sides added the two entries at one place, where nothing says which comes first.
    pub fn meets(&self, other: &ListEntry<'_>) -> bool {
        let are_rivals = self.author.is_some() && self.author.map(Side::other) == other.author;
        are_rivals && self.place == other.place && (self.is_free || other.is_free)
    }

    /// The fix that puts this entry above the other, if their order is open.
    pub fn above(&self, other: &ListEntry<'_>) -> Option<Fix> {
        self.meets(other).then(|| Fix::Order([self.node.code_hash(), other.node.code_hash()]))
    }
}

impl<'t> SharedList<'t> {
    pub fn of(context: &CheckContext<'t, '_>, site: &Site<'t>) -> Self {
        let (mut changed, mut old) = (site.changed.iter().peekable(), 0);
        let entry = |node: Node<'t>| {
            let is_changed = changed.next_if_eq(&&node).is_some();
            let author = Side::BRANCHES.into_iter().find(|&side| is_changed && is_added_by(context, side, node));
            old += usize::from(author.is_none());
            let is_free = author.is_some()
                && (!node.keeps_order_in(site.node.rule()) || matches!(node.stands(), Some(Stands::Freely)));
            ListEntry { node, is_changed, author, place: old, is_free }
        };
        let entries = site.node.children().into_iter().filter(|child| !child.is_token()).map(entry).collect();
        SharedList { node: site.node, entries }
    }

    pub fn added_by(&self, side: Side) -> impl Iterator<Item = &ListEntry<'t>> {
        self.entries.iter().filter(move |entry| entry.author == Some(side))
    }

    /// Each run of new entries that has some of both sides.
    pub fn meetings(&self) -> impl Iterator<Item = &[ListEntry<'t>]> {
        let runs = self.entries.chunk_by(|a, b| a.author.is_some() && b.author.is_some());
        runs.filter(|run| run.windows(2).any(|pair| pair[0].meets(&pair[1])))
    }

    pub fn entry_at(&self, at: usize) -> Option<&ListEntry<'t>> {
        let next = self.entries.partition_point(|entry| entry.node.span().end <= at);
        self.entries.get(next).filter(|entry| entry.node.span().start <= at)
    }
}

/// Whether the other side has no version of the entry, as the line with its key shows.
fn is_added_by(context: &CheckContext<'_, '_>, side: Side, entry: Node<'_>) -> bool {
    let (text, texts, span) = (context.result.text, context.inputs.texts, entry.span());
    if !context.result.touched_by(side, &span) {
        return false;
    }
    let key = entry.rule().key.iter().flatten().flat_map(|path| entry.select(path)).map(|it| it.span().start).max();
    let start = key.unwrap_or(span.start);
    let line = text::whole_lines(text, &(start..start));
    let lacks = |version: Side, code: &[u8]| memmem::find(texts[version], code.trim_ascii()).is_none();
    match context.counterparts[side.other()].of_line(&line) {
        Counterpart::None => context.result.touched_by(side, &line),
        // The other side's own addition may start with the same line.
        Counterpart::Same(_) => lacks(Side::Base, &text[line]) && lacks(side.other(), entry.text()),
        // Several entries share the line.
        Counterpart::Similar(own) => {
            let name = &text[start..span.end.min(line.end)];
            let name = text::words::words(name).next().filter(|_| key.is_some()).unwrap_or(name);
            !text::is_blank(&text[text::line_start(text, span.start)..span.start])
                && memmem::find(&texts[side.other()][own], name).is_none()
        }
    }
}

/// An entry with the expressions in it that run when it is reached.
pub struct RunningEntry<'l, 't> {
    pub list: &'l SharedList<'t>,
    pub entry: &'l ListEntry<'t>,
    pub code: Vec<Span>,
}

pub struct Evaluations<'a, 't, 'i> {
    pub context: &'a CheckContext<'t, 'i>,
    pub merged: &'a Evaluation<'a>,
    store: &'a FileStore<'a>,
    family: &'a str,
}

impl<'t, 'i> Evaluations<'_, 't, 'i> {
    /// Calls `work` with the evaluation of some `code` of the result.
    pub fn with(context: &CheckContext<'t, 'i>, code: &[Span], work: impl FnOnce(&Evaluations<'_, 't, 'i>)) {
        let store = &FileStore::lone(&context.inputs.language.grammar, context.inputs.texts, context.result.text);
        let Some(file) = store.file(Version::Merged, Path::new("")) else { return };
        let family = file.dialect.family();
        let resolver = Resolver::new(store, Version::Merged, family, &[]);
        let merged = &Evaluation::of(&resolver, &file, context.merged.root.source, code);
        work(&Evaluations { context, merged, store, family });
    }

    /// What `work` makes of the evaluation of some `code` of a side.
    pub fn in_side<T>(&self, side: Side, code: &[Span], work: impl FnOnce(&Evaluation<'_>) -> T) -> Option<T> {
        let (version, source) = (Version::Of(side), self.context.version(side)?.root.source);
        let resolver = Resolver::new(self.store, version, self.family, &[]);
        Some(work(&Evaluation::of(&resolver, &self.store.file(version, Path::new(""))?, source, code)))
    }
}
