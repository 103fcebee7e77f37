//! A merge result before markers are written: settled text, with conflicts at any byte.

use super::page::{Cause, LineClash, Page, Piece, Remark};
use crate::document::outcome::{Finding, Merged};
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span, leading_line_end};

#[derive(Clone, Debug)]
pub struct Clash {
    /// The position in the settled text at which one of `texts` belongs.
    pub at: usize,
    pub texts: Sides<Vec<u8>>,
    /// `None` if it shares the cause of the conflict next to it.
    pub cause: Option<Cause>,
}

#[derive(Clone, Debug, Default)]
pub struct Draft {
    /// Everything outside the conflicts.
    pub settled: Vec<u8>,
    pub clashes: Vec<Clash>,
    pub remarks: Vec<Remark>,
    /// What the check warns of in embedded code, each with its position, in order.
    pub suspicions: Vec<(usize, Cause)>,
    /// Where in `settled` a side's whole node was copied to.
    pub copies: Vec<Span>,
}

impl Draft {
    pub fn push(&mut self, text: &[u8]) {
        self.settled.extend_from_slice(text);
    }

    /// Adds the clean merge of embedded code.
    pub fn push_merged(&mut self, merged: &Merged) {
        for Finding { line, declaration, kind, cause, .. } in merged.suspicions.iter().cloned() {
            let above: usize = text::lines(&merged.text).take(line - 1).map(<[u8]>::len).sum();
            let cause = Cause { kind, declaration, reason: cause, is_finding: true };
            self.suspicions.push((self.settled.len() + above, cause));
        }
        self.push(&merged.text);
    }

    pub fn push_clash(&mut self, texts: Sides<Vec<u8>>, cause: Cause) {
        self.clashes.push(Clash { at: self.settled.len(), texts, cause: Some(cause) });
    }

    /// Adds a difference that only follows from a conflict next to it, such as a separator.
    pub fn push_beside_clash(&mut self, texts: Sides<Vec<u8>>) {
        self.clashes.push(Clash { at: self.settled.len(), texts, cause: None });
    }

    pub fn into_page(self) -> Page {
        let clashes = self.line_clashes();
        Page { text: self.settled, clashes, remarks: self.remarks, suspicions: self.suspicions }.rewritten(|clash| {
            let is_open = clash.texts.left != clash.texts.right;
            vec![if is_open { Piece::Open(clash.texts.clone()) } else { Piece::Settled(clash.texts.left.clone()) }]
        })
    }

    /// Rewrites each conflict that starts with a line end and is followed by one, so that it
    /// starts after the first instead. It then shares no line with the code above it.
    fn step_over_line_ends(&self) -> Vec<Clash> {
        let mut clashes = self.clashes.clone();
        let mut next = usize::MAX;
        for clash in clashes.iter_mut().rev() {
            let end = leading_line_end(&self.settled[clash.at..]);
            let fits = clash.texts.iter().all(|text| text.is_empty() || text.starts_with(end));
            if !end.is_empty() && fits && clash.at + end.len() <= next {
                clash.at += end.len();
                for side in Side::ALL {
                    let text = &mut clash.texts[side];
                    let turn = end.len().min(text.len());
                    text.rotate_left(turn);
                }
            }
            next = clash.at;
        }
        clashes
    }

    /// Widens each conflict to whole lines. Those that share a line become one, and so do
    /// neighbours in one declaration.
    fn line_clashes(&self) -> Vec<LineClash> {
        let settled = &self.settled;
        let mut widened: Vec<LineClash> = Vec::new();
        let mut clashes = self.step_over_line_ends().into_iter().peekable();
        let mut line_end = 0;
        while let Some(first) = clashes.next() {
            let beside =
                || clashes.peek().and_then(|next| next.cause.clone()).or(widened.last().map(|last| last.cause.clone()));
            let cause = first.cause.or_else(beside).unwrap_or_else(|| Cause::lines(String::new()));
            let floor = widened.last().map_or(0, |last| last.to);
            let from = floor + text::line_start(&settled[floor..], first.at - floor);
            let mut texts = first.texts.map(|text| [&settled[from..first.at], &text].concat());
            let mut to = first.at;
            loop {
                let whole = texts.iter().all(|text| text.is_empty() || text.ends_with(b"\n"));
                if line_end <= to {
                    line_end = memchr::memchr(b'\n', &settled[to..]).map_or(usize::MAX, |newline| to + newline + 1);
                }
                let newline = (!whole && line_end != usize::MAX).then(|| line_end - to - 1);
                let joins = |next: &Clash| match newline {
                    _ if whole => next.cause.is_none() && next.at == to,
                    Some(newline) => next.at <= to + newline,
                    None => true,
                };
                let next = clashes.next_if(joins);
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
                Some(last) if last.to == from && last.cause.is_beside(&cause) => {
                    Side::ALL.into_iter().for_each(|side| last.texts[side].extend_from_slice(&texts[side]));
                    last.to = to;
                }
                _ => widened.push(LineClash { from, to, texts, cause, rename: None }),
            }
        }
        widened
    }
}
