//! Writes planned slots: entries with their comments and separators, and conflicts between them.

use std::borrow::Cow;

use super::Merger;
use super::indent::{Shift, Shifts};
use super::list::Layout;
use super::slot::{Chunk, Slot};
use super::spacing::{Position, Spacing, pick};
use crate::matching::Entry;
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::words::is_word_byte;
use crate::text::{self, Span};

impl<'t> Merger<'_, 't> {
    pub(super) fn write_slots(&mut self, layout: &Layout<'t>, shifts: &Shifts) {
        let spacing = Spacing::new(&layout.lists, shifts, &layout.slots);
        let mut writer = SlotWriter::new(layout, &spacing);
        let mut unions = layout.unions.iter().peekable();
        let mut grafted_until = Sides::new(0, 0, 0);
        for (index, slot) in layout.slots.iter().enumerate() {
            let reached = |chunk: &Chunk| Side::BRANCHES.iter().any(|&side| slot.range(side).end > chunk[side].start);
            let due: Vec<_> = std::iter::from_fn(|| unions.next_if(|(chunk, ..)| reached(chunk))).collect();
            match slot {
                Slot::Entry(at) => {
                    let entries = Sides::from_fn(|side| at[side].map(|at| &layout.lists[side].all[at]));
                    if Side::BRANCHES
                        .iter()
                        .any(|&side| entries[side].is_some_and(|entry| entry.body.end <= grafted_until[side]))
                    {
                        continue;
                    }
                    let shifts = writer.open(self, index, *at);
                    for (chunk, rule, reason) in due {
                        self.decided(&layout.base_span(chunk.base.clone()), rule, reason);
                    }
                    match self.graft_starting_at(entries) {
                        Some((side, graft)) => {
                            grafted_until[side] = self.grafts[graft].target().end;
                            self.graft(graft, &shifts[side]);
                        }
                        None => writer.entry(self, index, entries, &shifts),
                    }
                }
                Slot::Clash(ranges, kind) => writer.clash(self, index, ranges, *kind),
            }
        }
        for (chunk, rule, reason) in unions {
            self.decided(&layout.base_span(chunk.base.clone()), rule, reason);
        }
    }

    /// Merges one part of the comments of an entry.
    fn comments_of(&mut self, entries: Sides<Option<&Entry<'t>>>, shifts: &Shifts, part: fn(&Entry<'t>) -> Span) {
        if entries.iter().flatten().all(|entry| part(entry).is_empty()) {
            return;
        }
        let text = |side: Side| entries[side].map(|entry| shifts[side].text(entry.slice(&part(entry))));
        // A side that lacks the entry changed nothing in it.
        let texts = Sides::from_fn(|side| text(side).or_else(|| text(Side::Base)).unwrap_or_default());
        self.comment(texts.bytes(), &entries.base.map_or(0..0, part));
    }

    fn entry_body(&mut self, entries: Sides<Option<&Entry<'t>>>, shifts: &Shifts) {
        let nodes = entries.map(|entry| entry?.node);
        match (nodes.base, nodes.left, nodes.right) {
            (_, None, None) => self.comments_of(entries, shifts, |entry| entry.body.clone()),
            (Some(base), Some(left), Some(right)) => self.node(Sides::new(base, left, right), shifts),
            (None, Some(left), Some(right)) => self.added_twice(left, right, shifts),
            (base, Some(node), None) | (base, None, Some(node)) => {
                let side = if nodes.left.is_some() { Side::Left } else { Side::Right };
                if !(base.is_some() && node.rule().unite && self.children(nodes, shifts).is_ok()) {
                    self.copy(side, node, node.span(), &shifts[side]);
                }
            }
        }
    }
}

/// Writes slots one by one. A conflict that is empty on one side changes what comes first and
/// last there, so the writer follows each side's view of the list.
struct SlotWriter<'w, 't> {
    layout: &'w Layout<'t>,
    spacing: &'w Spacing<'w, 't>,
    /// For each view, the last slot of the body that holds code.
    last_code: Sides<Option<usize>>,
    trailing_separator: bool,
    /// The space before a separator, for an entry that had none.
    usual_joint: &'t [u8],
    /// For each view, whether the body has begun.
    begun: Sides<bool>,
    must_break: bool,
}

impl<'w, 't> SlotWriter<'w, 't> {
    fn new(layout: &'w Layout<'t>, spacing: &'w Spacing<'w, 't>) -> Self {
        let has_code = |view: Side, slot: &Slot| {
            let any = |side: Side| layout.entries(side, slot.range(side)).iter().any(|entry| entry.node.is_some());
            if matches!(slot, Slot::Clash(..)) { any(view) } else { Side::ALL.into_iter().any(any) }
        };
        let last_code = Sides::from_fn(|view| layout.body.clone().rfind(|&index| has_code(view, &layout.slots[index])));
        let trails = layout
            .lists
            .as_ref()
            .map(|list| list.body().iter().rfind(|entry| entry.node.is_some()).map(|last| last.separated));
        // A lone entry's separator may be there only because the entry is alone.
        let counts = layout.lists.as_ref().map(|list| list.body.len());
        let telling = Sides::from_fn(|side| trails[side].filter(|_| (counts[side] == 1) == (layout.body.len() == 1)));
        let trailing_separator = pick(telling).or(pick(trails)).unwrap_or(false);
        let model = layout.lists.iter().find_map(|list| list.body().first().filter(|entry| entry.separated));
        let usual_joint =
            model.map(|entry| entry.slice(&entry.joint)).filter(|joint| *joint == b" ").unwrap_or_default();
        SlotWriter {
            layout,
            spacing,
            last_code,
            trailing_separator,
            usual_joint,
            begun: Sides::default(),
            must_break: false,
        }
    }

    fn position(&self, index: usize, view: Side) -> Position {
        match () {
            _ if !self.layout.rule.is_list() => Position::Other,
            _ if self.layout.body.contains(&index) && !self.begun[view] => Position::First,
            _ if index == self.layout.body.end => Position::Closing { after_entries: !self.layout.body.is_empty() },
            _ => Position::Other,
        }
    }

    /// The separator after an entry of slot `index`, in one view.
    fn separator(&self, index: usize, view: Side, last_in_slot: bool) -> &'t [u8] {
        let is_last = last_in_slot && self.last_code[view] == Some(index);
        let wanted = self.layout.body.contains(&index) && (!is_last || self.trailing_separator);
        self.layout.rule.separator.as_deref().filter(|_| wanted).unwrap_or_default().as_bytes()
    }

    /// Writes text that is the same in every view, or else adds it to the conflict beside it.
    fn agree(merger: &mut Merger<'_, 't>, texts: Sides<&[u8]>) {
        match texts.iter().all(|text| *text == texts.left) {
            true => merger.draft.push(texts.left),
            false => merger.draft.push_beside_clash(texts.map(<[u8]>::to_vec)),
        }
    }

    /// Writes the gap before an entry, and says how its lines move.
    fn open(&mut self, merger: &mut Merger<'_, 't>, index: usize, at: Sides<Option<usize>>) -> Shifts {
        let place = |view: Side| self.spacing.place(index, at, self.position(index, view), self.must_break);
        let placement = place(Side::Left);
        // Two entries that were each first in their version have no gap between them to copy.
        let has_no_model = self.layout.rule.is_list()
            && self.layout.body.contains(&index)
            && self.position(index, Side::Left) == Position::Other
            && self.layout.lists.iter().all(|list| list.body.len() < 2);
        let next = Side::BRANCHES.into_iter().find_map(|side| self.layout.lists[side].all[at[side]?].text().first());
        let glues_words =
            merger.draft.settled.last().zip(next).is_some_and(|(&a, &b)| is_word_byte(a) && is_word_byte(b))
                && index > 0
                && Side::ALL.into_iter().all(|side| {
                    at[side].is_none_or(|at| at == 0 || self.layout.slots[index - 1].range(side).end != at)
                });
        if self.begun.left != self.begun.right && self.layout.body.contains(&index) {
            let gaps = Sides::from_fn(|view| place(view).gap);
            Self::agree(merger, gaps.bytes());
        } else if placement.gap.is_empty() && (has_no_model || glues_words) {
            merger.draft.push(b" ");
        } else {
            merger.draft.push(&placement.gap);
        }
        if self.layout.body.contains(&index) {
            self.begun = Sides::new(true, true, true);
        }
        self.must_break = false;
        placement.shifts
    }

    fn entry(
        &mut self,
        merger: &mut Merger<'_, 't>,
        index: usize,
        entries: Sides<Option<&Entry<'t>>>,
        shifts: &Shifts,
    ) {
        if entries.base.is_none() {
            let after = index.checked_sub(1).map_or(0, |previous| self.layout.slots[previous].range(Side::Base).end);
            merger.journal.took_edit(merger.draft.settled.len(), &self.layout.base_span(after..after));
        }
        merger.comments_of(entries, shifts, |entry| entry.lead.clone());
        merger.entry_body(entries, shifts);
        let is_comment = entries.iter().flatten().all(|entry| entry.node.is_none());
        if !is_comment && self.layout.rule.separator.is_some() {
            let separators = Sides::from_fn(|view| self.separator(index, view, true));
            if !separators.left.is_empty()
                || entries.iter().flatten().any(|entry| !text::is_blank(entry.slice(&entry.joint)))
            {
                merger.comments_of(entries, shifts, |entry| entry.joint.clone());
            }
            if !separators.left.is_empty() && entries.iter().flatten().all(|entry| !entry.separated) {
                merger.draft.push(self.usual_joint);
            }
            Self::agree(merger, separators);
        }
        let before = (merger.draft.settled.len(), merger.draft.clashes.len());
        merger.comments_of(entries, shifts, |entry| entry.trail.clone());
        let has_trail = before != (merger.draft.settled.len(), merger.draft.clashes.len());
        self.must_break =
            (is_comment || has_trail) && entries.iter().flatten().any(|entry| entry.ends_in_line_comment());
    }

    fn clash(&mut self, merger: &mut Merger<'_, 't>, index: usize, ranges: &Chunk, kind: ConflictKind) {
        let mut must_break = false;
        let texts = Sides::from_fn(|side| {
            let mut text = Vec::new();
            let entries = self.layout.entries(side, ranges[side].clone());
            let last_code = entries.iter().rposition(|entry| entry.node.is_some());
            for (offset, entry) in entries.iter().enumerate() {
                let mut at = Sides::default();
                at[side] = Some(ranges[side].start + offset);
                let shift = if offset == 0 {
                    let placement = self.spacing.place(index, at, self.position(index, side), self.must_break);
                    text.extend_from_slice(&placement.gap);
                    placement.shifts[side].clone()
                } else {
                    let shift = self.spacing.level(index, side, entry);
                    text.extend_from_slice(&shift.text(entry.slice(&entry.gap)));
                    shift
                };
                let separator =
                    if entry.node.is_some() { self.separator(index, side, last_code == Some(offset)) } else { b"" };
                text.extend(as_written(entry, separator, &shift).iter().flat_map(|part| part.iter()));
            }
            self.begun[side] |= !entries.is_empty() && self.layout.body.contains(&index);
            must_break |= entries.last().map_or(self.must_break, Entry::ends_in_line_comment);
            text
        });
        self.must_break = must_break;
        let reason = self.describe(merger, ranges, kind);
        let first = |side: Side| self.layout.entries(side, ranges[side].clone()).first()?.node;
        let member = Side::ALL
            .into_iter()
            .find_map(first)
            .filter(|node| merger.terminal.is_none() && node.unique_key().is_some());
        merger.journal.holders.extend(member);
        merger.clash(texts.bytes(), &self.layout.base_span(ranges.base.clone()), kind, reason);
        merger.journal.holders.truncate(merger.journal.holders.len() - usize::from(member.is_some()));
    }

    fn describe(&self, merger: &Merger<'_, 't>, ranges: &Chunk, kind: ConflictKind) -> String {
        let name = |side: Side| {
            let entries = self.layout.entries(side, ranges[side].clone());
            let entry = entries.iter().find(|entry| entry.node.is_some()).or(entries.first())?;
            Some(entry.node.map_or_else(|| text::excerpt(entry.text()), |node| merger.journal.name(node)))
        };
        let shorter = if ranges.left.len() <= ranges.right.len() { Side::Left } else { Side::Right };
        let (short, long) = (shorter.name(), shorter.other().name());
        match (kind, name(Side::Base), name(shorter), name(shorter.other())) {
            (ConflictKind::DeleteEdit, Some(old), ..) if ranges[shorter.other()].len() > ranges.base.len() => {
                format!("{short} deleted `{old}`, {long} added code beside it")
            }
            (ConflictKind::DeleteEdit, Some(old), ..) => format!("{short} deleted `{old}`, {long} edited it"),
            (_, None, Some(a), Some(b)) => {
                format!("{short} inserted `{a}` and {long} `{b}` at one place, where order matters")
            }
            (_, None, None, Some(new)) => {
                format!("{long} put `{new}` here, and {short} moved, removed or added it elsewhere")
            }
            (_, old, ..) => format!("both sides changed `{}`", old.unwrap_or_default()),
        }
    }
}

/// One version's entry from its first comment to its last, with the given separator.
fn as_written<'t>(entry: &Entry<'t>, separator: &'t [u8], shift: &Shift) -> [Cow<'t, [u8]>; 5] {
    let part = |span: &Span| shift.text(entry.slice(span));
    let body = entry.node.map_or_else(|| part(&entry.body), |node| shift.code(node, node.span()));
    [part(&entry.lead), body, part(&entry.joint), Cow::Borrowed(separator), part(&entry.trail)]
}
