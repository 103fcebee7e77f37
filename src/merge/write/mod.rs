//! From a merged tree to a draft: the text, with white space and separators chosen by the same
//! three-way rule as code, and the words for each decision and conflict.

mod columns;
mod journal;
mod line_breaks;
mod messages;
mod reformat;
mod slots;
mod sorted_lines;
mod spacing;

pub use reformat::reformat;

use self::journal::Journal;
use self::slots::SlotWriter;
use crate::document::outcome::{ConflictKind, Resolution};
use crate::document::{Draft, Note};
use crate::merge::matching::Entry;
use crate::merge::trees::{Chunk, Decision, Filling, MergedEntry, MergedList, MergedNode, MergedTree, Slot};
use crate::text::line_merge::{Alignment, Change};
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};

/// `lines` is the line merge of the same versions. Only decisions that it could not make are worth reporting.
pub fn write(tree: &MergedTree<'_>, lines: &Alignment<'_>) -> Draft {
    // If it is clean, the check must have stopped it, and any of its changes may be the reason.
    let has_conflicts = lines.has_conflicts();
    let regions = lines.regions.iter().filter(|region| region.change == Change::Both || !has_conflicts);
    let contested: Vec<Span> = regions.map(|region| lines.spans(region).base).collect();
    let mut writer =
        TreeWriter { draft: Draft::default(), journal: Journal::new(&contested, &tree.amendments.dropped) };
    writer.draft.settled.reserve(lines.texts.left.text.len().max(lines.texts.right.text.len()));
    writer.draft.push(tree.prefix);
    writer.node(&tree.root);

    let TreeWriter { mut draft, journal } = writer;
    let mut resolutions = journal.into_resolutions(has_conflicts);
    for (index, (side, span)) in tree.amendments.kept.iter().enumerate() {
        let import = &lines.texts[*side].text[span.clone()];
        let is_new = !tree.amendments.kept[..index].contains(&(*side, span.clone()));
        if let Some(at) = memchr::memmem::find(&draft.settled, import).filter(|_| is_new) {
            let (rule, reason) = messages::kept_import(*side, import);
            resolutions.push((at, Resolution::new(0, String::new(), rule, reason)));
        }
    }
    for (side, span) in &tree.amendments.dropped {
        let own = lines.texts[*side].text;
        // It is told below the line that it followed.
        let above = text::lines(&own[..text::line_start(own, span.start)]).next_back().unwrap_or_default();
        let at = memchr::memmem::find(&draft.settled, above).map_or(0, |at| at + above.len());
        let (rule, reason) = messages::dropped_import(*side, &own[span.clone()]);
        resolutions.push((at, Resolution::new(0, String::new(), rule, reason)));
    }
    draft.notes.extend(resolutions.into_iter().map(|(at, resolution)| (at, Note::Resolution(resolution))));
    draft
}

struct TreeWriter<'a, 't> {
    draft: Draft,
    journal: Journal<'a, 't>,
}

impl<'t> TreeWriter<'_, 't> {
    fn node(&mut self, merged: &MergedNode<'t>) {
        match merged {
            MergedNode::Copy { node, span, shift } => {
                let start = self.draft.settled.len();
                self.draft.push(&shift.code(*node, span.clone()));
                if *span == node.span() && !node.is_leaf() && *node != node.source.root() {
                    self.draft.copies.push(start..self.draft.settled.len());
                }
            }
            MergedNode::Text(text) => self.draft.push(text),
            MergedNode::Embedded(merged) => self.draft.push_merged(merged),
            MergedNode::Conflict(conflict) => {
                let reason = messages::cause(&conflict.cause, conflict.texts.bytes(), |node| self.journal.name(node));
                let cause = self.journal.cause(&conflict.base, conflict.cause.kind(), reason);
                self.draft.push_conflict(conflict.texts.clone(), Some(cause));
            }
            MergedNode::List(list) => self.list(list),
            MergedNode::Parts(parts) => parts.iter().for_each(|part| self.node(part)),
            MergedNode::Decided(decided) => {
                self.decided(&decided.base, decided.decision);
                self.node(&decided.node);
            }
            MergedNode::Declaration { holder, node } => {
                self.journal.holders.push(*holder);
                self.node(node);
                self.journal.holders.pop();
            }
        }
    }

    fn decided(&mut self, base: &Span, decision: Decision<'t>) {
        self.journal.decided(self.draft.settled.len(), base, decision);
    }

    fn list(&mut self, list: &MergedList<'t>) {
        let (layout, mut slots) = (&list.layout, SlotWriter::new(list));
        let mut unions = layout.unions.iter().peekable();
        for (index, (slot, filling)) in layout.slots.iter().zip(&list.fillings).enumerate() {
            let reached = |chunk: &Chunk| Side::BRANCHES.iter().any(|&side| slot.range(side).end > chunk[side].start);
            let due: Vec<_> = std::iter::from_fn(|| unions.next_if(|(chunk, _)| reached(chunk))).collect();
            match (slot, filling) {
                (Slot::Conflict(ranges, kind), _) => self.conflict(list, slots.conflict(index, ranges), ranges, *kind),
                (Slot::Entry(at), Filling::Entry(merged) | Filling::Graft(merged)) => {
                    slots.open(&mut self.draft, index, *at, merged.indentation.as_deref());
                    for (chunk, decision) in due {
                        self.journal.united(self.draft.settled.len(), list, chunk, *decision);
                    }
                    if let Filling::Graft(_) = filling {
                        self.node(&merged.body);
                        continue;
                    }
                    if at.base.is_none() {
                        let after = index.checked_sub(1).map_or(0, |before| layout.slots[before].range(Side::Base).end);
                        self.decided(&layout.base_span(after..after), Decision::SeparateEdits);
                    }
                    self.entry(&mut slots, index, layout.entries_at(*at), merged);
                }
                (Slot::Entry(_), Filling::Covered | Filling::Conflict) => {}
            }
        }
        for (chunk, decision) in unions {
            self.journal.united(self.draft.settled.len(), list, chunk, *decision);
        }
        self.node(&list.rest);
    }

    fn entry(
        &mut self,
        slots: &mut SlotWriter<'_, 't>,
        index: usize,
        entries: Sides<Option<&Entry<'t>>>,
        merged: &MergedEntry<'t>,
    ) {
        let comments = merged.comments.as_deref();
        comments.inspect(|comments| self.node(&comments.lead));
        self.node(&merged.body);
        let is_comment = entries.iter().flatten().all(|entry| entry.node.is_none());
        if !is_comment {
            let holds_comment = |entry: &&Entry<'t>| !text::is_blank(entry.slice(&entry.joint));
            let joined = comments.filter(|_| slots.is_separated(index) || entries.iter().flatten().any(holds_comment));
            joined.inspect(|comments| self.node(&comments.joint));
            slots.separate(&mut self.draft, index, entries);
        }
        let before = (self.draft.settled.len(), self.draft.conflicts.len());
        comments.inspect(|comments| self.node(&comments.trail));
        let has_trail = before != (self.draft.settled.len(), self.draft.conflicts.len());
        slots.must_break =
            (is_comment || has_trail) && entries.iter().flatten().any(|entry| entry.ends_in_line_comment());
    }

    fn conflict(&mut self, list: &MergedList<'t>, texts: Sides<Vec<u8>>, ranges: &Chunk, kind: ConflictKind) {
        let runs = Sides::from_fn(|side| list.layout.entries(side, ranges[side].clone()));
        let reason = messages::conflict(runs, kind, |node| self.journal.name(node));
        let first = runs.iter().find_map(|run| run.iter().find_map(|entry| entry.node));
        let outer = self.journal.holders.len();
        self.journal.holders.extend(first.filter(|node| list.terminal.is_none() && node.has_unique_key()));
        let cause = self.journal.cause(&list.layout.base_span(ranges.base.clone()), kind, reason);
        self.journal.holders.truncate(outer);
        self.draft.push_conflict(texts, Some(cause));
    }
}
