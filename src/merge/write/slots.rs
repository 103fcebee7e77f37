//! Writes what stands between the entries of a list, and the conflicts among them.

use std::borrow::Cow;

use super::spacing::{GapChooser, SlotPosition};
use crate::document::Draft;
use crate::merge::matching::Entry;
use crate::merge::trees::{Chunk, Levels, ListLayout, MergedList, Shift, Slot};
use crate::text::Span;
use crate::text::sides::{Side, Sides};
use crate::text::words::is_word_byte;

/// Writes slots one by one. A conflict that is empty on one side changes what comes first and
/// last there, so the writer follows each side's view of the list.
pub struct SlotWriter<'w, 't> {
    layout: &'w ListLayout<'t>,
    spacing: GapChooser<'w, 't>,
    /// For each view, the last slot of the body that holds code.
    last_code: Sides<Option<usize>>,
    trailing_separator: bool,
    /// The space before a separator, for an entry that had none.
    usual_joint: &'t [u8],
    /// For each view, whether the body has begun.
    begun: Sides<bool>,
    /// The last thing written is a comment that runs to the end of its line.
    pub must_break: bool,
}

impl<'w, 't> SlotWriter<'w, 't> {
    pub fn new(list: &'w MergedList<'t>) -> Self {
        let layout = &list.layout;
        let has_code = |view: Side, slot: &Slot| {
            let any = |side: Side| layout.entries(side, slot.range(side)).iter().any(|entry| entry.node.is_some());
            if slot.is_conflict() { any(view) } else { Side::ALL.into_iter().any(any) }
        };
        let last_code = Sides::from_fn(|view| layout.body.clone().rfind(|&index| has_code(view, &layout.slots[index])));
        let trails = layout
            .lists
            .as_ref()
            .map(|list| list.body().iter().rfind(|entry| entry.node.is_some()).map(|last| last.separated));
        // A lone entry's separator may be there only because the entry is alone.
        let counts = layout.lists.as_ref().map(|list| list.body.len());
        let comparable =
            Sides::from_fn(|side| trails[side].filter(|_| (counts[side] == 1) == (layout.body.len() == 1)));
        let trailing_separator =
            layout.broken.map_or_else(|| comparable.pick().or(trails.pick()), |side| trails[side]).unwrap_or(false);
        let model = layout.lists.iter().find_map(|list| list.body().first().filter(|entry| entry.separated));
        let usual_joint =
            model.map(|entry| entry.slice(&entry.joint)).filter(|joint| *joint == b" ").unwrap_or_default();
        SlotWriter {
            layout,
            spacing: GapChooser::new(layout, &list.shifts),
            last_code,
            trailing_separator,
            usual_joint,
            begun: Sides::default(),
            must_break: false,
        }
    }

    fn position(&self, index: usize, view: Side) -> SlotPosition {
        match () {
            _ if !self.layout.rule.is_list() => SlotPosition::Other,
            _ if self.layout.body.contains(&index) && !self.begun[view] => SlotPosition::First,
            _ if index == self.layout.body.end => SlotPosition::Closing { after_entries: !self.layout.body.is_empty() },
            _ => SlotPosition::Other,
        }
    }

    /// The separator after an entry of slot `index`, in one view.
    fn separator(&self, index: usize, view: Side, last_in_slot: bool) -> &'t [u8] {
        let is_last = last_in_slot && self.last_code[view] == Some(index);
        let wanted = self.layout.body.contains(&index) && (!is_last || self.trailing_separator);
        self.layout.rule.separator.as_deref().filter(|_| wanted).unwrap_or_default().as_bytes()
    }

    /// Writes text that is the same in every view, or else adds it to the conflict beside it.
    fn agree(draft: &mut Draft, texts: Sides<&[u8]>) {
        match texts.iter().all(|text| *text == texts.left) {
            true => draft.push(texts.left),
            false => draft.push_conflict(texts.map(<[u8]>::to_vec), None),
        }
    }

    /// Writes the gap before an entry.
    pub fn open(&mut self, draft: &mut Draft, index: usize, at: Sides<Option<usize>>, indentation: Option<&[u8]>) {
        let gap_in = |view: Side| self.spacing.gap(index, at, indentation, self.position(index, view), self.must_break);
        let is_exact = self.layout.rule.exact && self.layout.body.contains(&index);
        let has_no_gap = || {
            Side::ALL.into_iter().all(|side| at[side].is_none_or(|at| self.layout.lists[side].all[at].gap.is_empty()))
        };
        let gap_in = |view: Side| if is_exact && has_no_gap() { Cow::default() } else { gap_in(view) };
        let gap = gap_in(Side::Left);
        // Two entries that were each first in their version have no gap between them to copy.
        let has_no_model = self.layout.rule.is_list()
            && self.layout.body.contains(&index)
            && self.position(index, Side::Left) == SlotPosition::Other
            && self.layout.lists.iter().all(|list| list.body.len() < 2);
        let next = Side::BRANCHES.into_iter().find_map(|side| self.layout.lists[side].all[at[side]?].text().first());
        let glues_words = draft.settled.last().zip(next).is_some_and(|(&a, &b)| is_word_byte(a) && is_word_byte(b))
            && index > 0
            && Side::ALL
                .into_iter()
                .all(|side| at[side].is_none_or(|at| at == 0 || self.layout.slots[index - 1].range(side).end != at));
        if self.begun.left != self.begun.right && self.layout.body.contains(&index) {
            Self::agree(draft, Sides::from_fn(gap_in).bytes());
        } else if gap.is_empty() && !self.layout.rule.exact && (has_no_model || glues_words) {
            draft.push(b" ");
        } else {
            draft.push(&gap);
        }
        if self.layout.body.contains(&index) {
            self.begun = Sides::new(true, true, true);
        }
        self.must_break = false;
    }

    /// Whether a separator follows the entry in slot `index`.
    pub fn is_separated(&self, index: usize) -> bool {
        !self.separator(index, Side::Left, true).is_empty()
    }

    /// Writes the separator after the entry in slot `index`.
    pub fn separate(&self, draft: &mut Draft, index: usize, entries: Sides<Option<&Entry<'t>>>) {
        if self.is_separated(index) && entries.iter().flatten().all(|entry| !entry.separated) {
            draft.push(self.usual_joint);
        }
        if self.layout.rule.separator.is_some() {
            Self::agree(draft, Sides::from_fn(|view| self.separator(index, view, true)));
        }
    }

    /// Each side's text for the conflict in slot `index`.
    pub fn conflict(&mut self, index: usize, ranges: &Chunk) -> Sides<Vec<u8>> {
        let levels = Levels { layout: self.layout, shifts: self.spacing.shifts };
        let mut must_break = false;
        let texts = Sides::from_fn(|side| {
            let mut text = Vec::new();
            let entries = self.layout.entries(side, ranges[side].clone());
            let last_code = entries.iter().rposition(|entry| entry.node.is_some());
            for (offset, entry) in entries.iter().enumerate() {
                let level = levels.level(index, Sides::only(side, entry));
                let shifts = levels.shifts_to(Sides::only(side, entry), level.as_deref());
                let mut shift = shifts[side].clone();
                if offset == 0 {
                    let indentation = Levels::first_line(Sides::only(side, entry), &shifts, level);
                    let (at, position) = (Sides::only(side, ranges[side].start), self.position(index, side));
                    let gap = self.spacing.gap(index, at, indentation.as_deref(), position, self.must_break);
                    if !gap.contains(&b'\n') {
                        shift = levels.shifts[side].clone();
                    }
                    text.extend_from_slice(&gap);
                } else {
                    text.extend_from_slice(&shift.text(entry.slice(&entry.gap)));
                }
                let separator =
                    if entry.node.is_some() { self.separator(index, side, last_code == Some(offset)) } else { b"" };
                text.extend(as_written(entry, separator, &shift).iter().flat_map(|part| part.iter()));
            }
            self.begun[side] |= !entries.is_empty() && self.layout.body.contains(&index);
            must_break |= entries.last().map_or(self.must_break, Entry::ends_in_line_comment);
            text
        });
        self.must_break = must_break;
        texts
    }
}

/// One version's entry from its first comment to its last, with the given separator.
fn as_written<'t>(entry: &Entry<'t>, separator: &'t [u8], shift: &Shift) -> [Cow<'t, [u8]>; 5] {
    let part = |span: &Span| shift.text(entry.slice(span));
    let body = entry.node.map_or_else(|| part(&entry.body), |node| shift.code(node, node.span()));
    [part(&entry.lead), body, part(&entry.joint), Cow::Borrowed(separator), part(&entry.trail)]
}
