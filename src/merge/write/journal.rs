//! Keeps track of where the writer is, and of the decisions that are worth reporting.

use std::ops::Range;

use foldhash::HashSet;

use super::messages;
use crate::document::Cause;
use crate::document::outcome::{ConflictKind, Resolution};
use crate::merge::matching::Entry;
use crate::merge::trees::{Chunk, Decision, MergedList};
use crate::text::reason::Reason;
use crate::text::sides::Side;
use crate::text::{self, Span};
use crate::tree::Node;

pub struct Journal<'a, 't> {
    /// The keyed nodes around the one being written, outermost first.
    pub holders: Vec<Node<'t>>,
    contested: &'a [Span],
    /// What a side wrote, and the result leaves out.
    dropped: &'a [(Side, Span)],
    /// For each contested span, whether a rule or a conflict accounts for it.
    explained: Vec<bool>,
    /// For each contested span, the first edit taken in it.
    first_edits: Vec<Option<(usize, Resolution)>>,
    resolutions: Vec<(usize, Resolution)>,
}

impl<'a, 't> Journal<'a, 't> {
    pub fn new(contested: &'a [Span], dropped: &'a [(Side, Span)]) -> Self {
        let (explained, first_edits) = (vec![false; contested.len()], vec![None; contested.len()]);
        Journal { holders: Vec::new(), contested, dropped, explained, first_edits, resolutions: Vec::new() }
    }

    fn declaration(&self) -> String {
        Node::declaration(self.holders.iter().copied())
    }

    /// A node as a message names it: by its full key, or else by its text.
    pub fn name(&self, node: Node<'t>) -> String {
        match node.label().filter(|_| node.rule().repeats.is_empty()) {
            Some(_) if self.holders.last() == Some(&node) => self.declaration(),
            Some(_) => Node::declaration(self.holders.iter().copied().chain([node])),
            None => text::excerpt(node.text()),
        }
    }

    fn touched(&self, base: &Span) -> Range<usize> {
        let first = self.contested.partition_point(|span| span.end < base.start);
        first..first + self.contested[first..].iter().take_while(|span| text::touch(span, base)).count()
    }

    /// Notes what a rule did with the code at `base`, if the line merge could not do it.
    pub fn decided(&mut self, at: usize, base: &Span, decision: Decision<'t>) {
        let touched = self.touched(base);
        if let Decision::SeparateEdits = decision {
            for index in touched {
                if self.first_edits[index].is_none() {
                    self.first_edits[index] = Some(self.resolution(at, decision));
                }
            }
        } else if !touched.is_empty() {
            self.explained[touched].fill(true);
            self.resolutions.push(self.resolution(at, decision));
        }
    }

    /// Notes what became of a chunk of `list` whose entries both sides changed.
    pub fn united(&mut self, at: usize, list: &MergedList<'t>, chunk: &Chunk, decision: Decision<'t>) {
        let known = self.resolutions.len();
        self.decided(at, &list.layout.base_span(chunk.base.clone()), decision);
        let (Decision::Union, Some((_, resolution))) = (decision, self.resolutions.get_mut(known)) else { return };
        // Entries of the base that are still in the chunk are those that the other side deleted.
        let entries = |side: Side| list.layout.entries(side, chunk[side].clone()).iter();
        let old: HashSet<&[u8]> = entries(Side::Base).map(Entry::text).collect();
        let is_kept = |side: Side, entry: &Entry<'t>| !self.dropped.contains(&(side, entry.body.clone()));
        let has_brought = |side: Side| entries(side).any(|entry| !old.contains(entry.text()) && is_kept(side, entry));
        let (rule, reason) = match Side::BRANCHES.map(has_brought) {
            [true, true] => return,
            [true, false] => messages::deletion(Some(Side::Left)),
            [false, true] => messages::deletion(Some(Side::Right)),
            [false, false] => messages::deletion(None),
        };
        *resolution = Resolution::new(0, resolution.declaration.clone(), rule, reason);
    }

    fn resolution(&self, at: usize, decision: Decision<'t>) -> (usize, Resolution) {
        let (rule, reason) = messages::decision(decision);
        (at, Resolution::new(0, self.declaration(), rule, reason))
    }

    pub fn cause(&mut self, base: &Span, kind: ConflictKind, reason: Reason) -> Cause {
        let touched = self.touched(base);
        self.explained[touched].fill(true);
        Cause::new(kind, self.declaration(), reason)
    }

    /// `with_edits` says whether edits that were merely taken side by side are worth reporting.
    pub fn into_resolutions(mut self, with_edits: bool) -> Vec<(usize, Resolution)> {
        let edits = self.first_edits.into_iter().zip(self.explained);
        self.resolutions.extend(edits.filter_map(|(edit, explained)| edit.filter(|_| with_edits && !explained)));
        self.resolutions
    }
}
