//! A merge result before markers are written: settled text, with conflicts at any byte.

use super::model::{Cause, ConflictBlock, Document, Note};
use super::outcome::Merged;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span, leading_line_end};

#[derive(Clone, Debug)]
pub struct DraftConflict {
    /// The position in the settled text at which one of `texts` belongs.
    at: usize,
    texts: Sides<Vec<u8>>,
    /// `None` if it shares the cause of the conflict next to it.
    cause: Option<Cause>,
}

#[derive(Clone, Debug, Default)]
pub struct Draft {
    /// Everything outside the conflicts.
    pub settled: Vec<u8>,
    pub conflicts: Vec<DraftConflict>,
    /// Each with its position in `settled`, in any order.
    pub notes: Vec<(usize, Note)>,
    /// Where in `settled` a side's whole node was copied to.
    pub copies: Vec<Span>,
}

impl Draft {
    pub fn push(&mut self, text: &[u8]) {
        self.settled.extend_from_slice(text);
    }

    /// Adds the clean merge of embedded code, with what the check warns of in it.
    pub fn push_merged(&mut self, merged: &Merged) {
        for finding in &merged.suspicions {
            let at = self.settled.len() + text::start_of_line(&merged.text, finding.line);
            self.notes.push((at, Note::Warning(Box::new(finding.clone()))));
        }
        self.push(&merged.text);
    }

    /// Without a `cause`, it is a difference that only follows from a conflict next to it, such as a separator.
    pub fn push_conflict(&mut self, texts: Sides<Vec<u8>>, cause: Option<Cause>) {
        self.conflicts.push(DraftConflict { at: self.settled.len(), texts, cause });
    }

    pub fn into_document(self) -> Document {
        let (conflicts, mut document) = (self.widened(), Document::clean(self.settled));
        document.add_notes(self.notes);
        document.with_conflicts(conflicts)
    }

    /// Rewrites each conflict that starts with a line end and is followed by one, so that it
    /// starts after the first instead. It then shares no line with the code above it.
    fn step_over_line_ends(&self) -> Vec<DraftConflict> {
        let mut conflicts = self.conflicts.clone();
        let mut next = usize::MAX;
        for conflict in conflicts.iter_mut().rev() {
            let end = leading_line_end(&self.settled[conflict.at..]);
            let fits = conflict.texts.iter().all(|text| text.is_empty() || text.starts_with(end));
            if !end.is_empty() && fits && conflict.at + end.len() <= next {
                conflict.at += end.len();
                for side in Side::ALL {
                    let text = &mut conflict.texts[side];
                    let turn = end.len().min(text.len());
                    text.rotate_left(turn);
                }
            }
            next = conflict.at;
        }
        conflicts
    }

    /// Widens each conflict to whole lines. Those that share a line become one, and so do
    /// neighbours in one declaration.
    fn widened(&self) -> Vec<ConflictBlock> {
        let settled = &self.settled;
        let mut widened: Vec<ConflictBlock> = Vec::new();
        let mut conflicts = self.step_over_line_ends().into_iter().peekable();
        let mut line_end = 0;
        while let Some(first) = conflicts.next() {
            let beside = || {
                conflicts
                    .peek()
                    .and_then(|next| next.cause.clone())
                    .or(widened.last().map(|last| Cause::clone(&last.cause)))
            };
            let cause = first.cause.or_else(beside).unwrap_or_else(Cause::lines);
            let floor = widened.last().map_or(0, |last| last.span.end);
            let from = floor + text::line_start(&settled[floor..], first.at - floor);
            let mut texts = first.texts.map(|text| [&settled[from..first.at], &text].concat());
            let mut to = first.at;
            loop {
                let whole = texts.iter().all(|text| text.is_empty() || text.ends_with(b"\n"));
                if line_end <= to {
                    line_end = memchr::memchr(b'\n', &settled[to..]).map_or(usize::MAX, |newline| to + newline + 1);
                }
                let newline = (!whole && line_end != usize::MAX).then(|| line_end - to - 1);
                let joins = |next: &DraftConflict| match newline {
                    _ if whole => next.cause.is_none() && next.at == to,
                    Some(newline) => next.at <= to + newline,
                    None => true,
                };
                let next = conflicts.next_if(joins);
                let end = match &next {
                    Some(next) => next.at,
                    None if whole => break,
                    None => newline.map_or(settled.len(), |newline| to + newline + 1),
                };
                for side in Side::ALL {
                    texts[side].extend_from_slice(&settled[to..end]);
                    texts[side].extend_from_slice(next.as_ref().map_or(&[][..], |next| &next.texts[side]));
                }
                to = end;
                if next.is_none() && newline.is_none() {
                    break;
                }
            }
            match widened.last_mut() {
                Some(last) if last.span.end == from && last.cause.declaration == cause.declaration => {
                    Side::ALL.into_iter().for_each(|side| last.texts[side].extend_from_slice(&texts[side]));
                    last.span.end = to;
                }
                _ => widened.push(ConflictBlock::new(from..to, texts, cause)),
            }
        }
        widened
    }
}
