//! A merge result whose conflicts are whole lines. It lacks only the markers.

use crate::document::outcome::{ConflictKind, Rename};
use crate::text::sides::{Side, Sides};

/// Why there is a conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cause {
    pub kind: ConflictKind,
    pub declaration: String,
    pub reason: String,
    /// The check found it. Neither side is then a safe choice, so only a person may settle it.
    pub is_finding: bool,
}

impl Cause {
    /// Whether two conflicts that touch read as one. Those about different members do not.
    pub(super) fn is_beside(&self, next: &Cause) -> bool {
        self.declaration == next.declaration
    }

    pub fn lines(declaration: String) -> Cause {
        let reason = "both sides changed the same or neighbouring lines".to_owned();
        Cause { kind: ConflictKind::Lines, declaration, reason, is_finding: false }
    }
}

/// What to tell of something that a rule settled.
#[derive(Clone, Debug)]
pub struct Remark {
    /// A position in the text.
    pub at: usize,
    pub declaration: String,
    /// The name that reports give the rule.
    pub rule: &'static str,
    pub reason: String,
}

/// Conflicting whole lines that stand for the bytes `from..to`.
#[derive(Clone)]
pub struct LineClash {
    pub from: usize,
    pub to: usize,
    pub texts: Sides<Vec<u8>>,
    pub cause: Cause,
    /// If the conflict is about a stale name.
    pub rename: Option<Rename>,
}

#[derive(Clone, Default)]
pub struct Page {
    /// A whole file. Where the merge has a conflict, it holds left's lines.
    pub text: Vec<u8>,
    pub clashes: Vec<LineClash>,
    pub remarks: Vec<Remark>,
    /// What the check warns of, each with its position, in order.
    pub suspicions: Vec<(usize, Cause)>,
}

/// A part of what takes the place of a conflict.
pub enum Piece {
    Settled(Vec<u8>),
    Open(Sides<Vec<u8>>),
}

impl Page {
    pub fn clean(text: Vec<u8>) -> Page {
        Page { text, ..Page::default() }
    }

    /// The file that results from choosing `side` in every conflict.
    pub fn choose(&self, side: Side) -> Vec<u8> {
        let (mut text, mut done) = (Vec::with_capacity(self.text.len()), 0);
        for clash in &self.clashes {
            text.extend_from_slice(&self.text[done..clash.from]);
            text.extend_from_slice(&clash.texts[side]);
            done = clash.to;
        }
        text.extend_from_slice(&self.text[done..]);
        text
    }

    /// The page with each conflict replaced by what `pieces` makes of it.
    pub fn rewritten(self, mut pieces: impl FnMut(&LineClash) -> Vec<Piece>) -> Page {
        if self.clashes.is_empty() {
            return self;
        }
        let (mut page, mut done) = (Page::clean(Vec::with_capacity(self.text.len())), 0);
        let mut remarks = self.remarks.into_iter().peekable();
        let mut suspicions = self.suspicions.into_iter().peekable();
        let mut copy = |page: &mut Page, from: usize, to: usize| {
            while let Some(remark) = remarks.next_if(|remark| remark.at <= to) {
                page.remarks.push(Remark { at: page.text.len() + remark.at.saturating_sub(from), ..remark });
            }
            while let Some((at, cause)) = suspicions.next_if(|(at, _)| *at <= to) {
                page.suspicions.push((page.text.len() + at.saturating_sub(from), cause));
            }
            page.text.extend_from_slice(&self.text[from..to]);
        };
        for clash in &self.clashes {
            copy(&mut page, done, clash.from);
            for piece in pieces(clash) {
                let from = page.text.len();
                match piece {
                    Piece::Settled(text) => page.text.extend(text),
                    Piece::Open(texts) => {
                        page.text.extend_from_slice(&texts.left);
                        let (cause, rename) = (clash.cause.clone(), clash.rename.clone());
                        page.clashes.push(LineClash { from, to: page.text.len(), texts, cause, rename });
                    }
                }
            }
            done = clash.to;
        }
        copy(&mut page, done, self.text.len());
        page
    }
}
