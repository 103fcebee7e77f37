//! Keeps track of where the merge is, and of the decisions that are worth telling.

use std::ops::Range;

use crate::outcome::ConflictKind;
use crate::render::{Cause, Decision};
use crate::text::{self, Span};
use crate::tree::Node;

pub struct Journal<'a, 't> {
    /// The keyed nodes around the one being merged, outermost first.
    pub holders: Vec<Node<'t>>,
    contested: &'a [Span],
    /// For each contested span, whether a rule or a conflict accounts for it.
    explained: Vec<bool>,
    /// For each contested span, the first edit taken in it.
    first_edits: Vec<Option<Decision>>,
    decisions: Vec<Decision>,
}

impl<'a, 't> Journal<'a, 't> {
    pub fn new(contested: &'a [Span]) -> Self {
        let (explained, first_edits) = (vec![false; contested.len()], vec![None; contested.len()]);
        Journal { holders: Vec::new(), contested, explained, first_edits, decisions: Vec::new() }
    }

    pub fn declaration(&self) -> String {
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
    pub fn decided(&mut self, at: usize, base: &Span, rule: &'static str, reason: impl FnOnce(&Self) -> String) {
        let touched = self.touched(base);
        if !touched.is_empty() {
            self.explained[touched].fill(true);
            self.decisions.push(Decision { at, declaration: self.declaration(), rule, reason: reason(self) });
        }
    }

    /// Notes that one side's edit was taken. That is the explanation where no rule gives another.
    pub fn took_edit(&mut self, at: usize, base: &Span) {
        for index in self.touched(base) {
            if self.first_edits[index].is_none() {
                let reason = "the sides edited different parts of neighbouring lines".to_owned();
                self.first_edits[index] =
                    Some(Decision { at, declaration: self.declaration(), rule: "separate-edits", reason });
            }
        }
    }

    pub fn cause(&mut self, base: &Span, kind: ConflictKind, reason: String) -> Cause {
        let touched = self.touched(base);
        self.explained[touched].fill(true);
        Cause { kind, declaration: self.declaration(), reason }
    }

    pub fn into_decisions(mut self) -> Vec<Decision> {
        let unexplained = self.first_edits.into_iter().zip(self.explained).filter(|(_, explained)| !explained);
        self.decisions.extend(unexplained.filter_map(|(edit, _)| edit));
        self.decisions.sort_by_key(|decision| decision.at);
        self.decisions
    }
}
