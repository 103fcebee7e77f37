//! Merges text that has no structure: terminals by lines, comments by words, and handlers.

use super::Merger;
use crate::handler::{Handler, Strategy, merge_words};
use crate::outcome::ConflictKind;
use crate::sides::Sides;
use crate::text::line_merge::{Alignment, Stretch};
use crate::text::{Span, is_blank, without_space};

impl Merger<'_, '_> {
    pub(super) fn clash(&mut self, texts: Sides<&[u8]>, base: &Span, kind: ConflictKind, reason: String) {
        let cause = self.journal.cause(base, kind, reason);
        self.draft.push_clash(texts.map(<[u8]>::to_vec), cause);
    }

    pub(super) fn decided(&mut self, base: &Span, rule: &'static str, reason: &str) {
        self.journal.decided(self.draft.settled.len(), base, rule, |_| reason.to_owned());
    }

    pub(super) fn align<'x>(&self, texts: Sides<&'x [u8]>) -> Alignment<'x> {
        Alignment::of_lines(texts, self.request.options.algorithm)
    }

    /// Merges texts that both sides changed. `what` names them in a conflict.
    pub(super) fn text(&mut self, texts: Sides<&[u8]>, strategy: &Strategy, base: &Span, what: &str) {
        let handler: &dyn Handler = match strategy {
            Strategy::Set(set) => set.as_ref(),
            Strategy::Whole(handler) => handler.as_ref(),
            Strategy::Lines | Strategy::Words => {
                return self.lines(texts, matches!(strategy, Strategy::Words), base, what);
            }
        };
        match handler.merge(texts) {
            Ok(merged) => {
                self.decided(base, "handler", &format!("a handler merged {what}"));
                self.handled.extend([texts.base, texts.left, texts.right, &merged, b""].join(&b' '));
                self.draft.push(&merged);
            }
            Err(reason) => self.clash(texts, base, ConflictKind::Handler, reason),
        }
    }

    fn lines(&mut self, texts: Sides<&[u8]>, by_words: bool, base: &Span, what: &str) {
        self.journal.took_edit(self.draft.settled.len(), base);
        for stretch in self.align(texts).stretches() {
            match stretch {
                Stretch::Settled(text) => self.draft.push(text),
                Stretch::Contested(texts) => match by_words.then(|| merge_words(texts)).flatten() {
                    Some(merged) => {
                        self.decided(base, "words", &format!("the sides edited different words of {what}"));
                        self.draft.push(&merged);
                    }
                    None => self.clash(texts, base, ConflictKind::EditEdit, format!("both sides edited {what}")),
                },
            }
        }
    }

    /// Merges comments and the white space around them.
    pub(super) fn comment(&mut self, texts: Sides<&[u8]>, base: &Span) {
        if let Some(side) = texts.winner().or_else(|| texts.winner_by(|a, b| without_space(a).eq(without_space(b)))) {
            if texts[side] != texts.base {
                self.journal.took_edit(self.draft.settled.len(), base);
            }
            return self.draft.push(texts[side]);
        }
        match (is_blank(texts.left), is_blank(texts.right)) {
            (true, _) => {
                self.clash(texts, base, ConflictKind::DeleteEdit, "left deleted a comment, right edited it".to_owned())
            }
            (_, true) => {
                self.clash(texts, base, ConflictKind::DeleteEdit, "right deleted a comment, left edited it".to_owned())
            }
            _ => self.text(texts, self.request.language.comment_strategy(), base, "a comment"),
        }
    }
}
