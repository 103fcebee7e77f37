//! A file's text and its conflicts, without markers.

use std::borrow::Borrow;
use std::sync::Arc;

use foldhash::HashSet;

use super::finding::{Finding, Rename};
use super::outcome::{ConflictKind, Resolution};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::encoding::Encoding;
use crate::text::line_merge::{Alignment, Change};
use crate::text::reason::Reason;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, Span};

#[derive(Clone, Debug, Default)]
pub struct Document {
    /// The whole file, decoded, with left's lines in each conflict.
    pub text: Vec<u8>,
    pub conflicts: Vec<ConflictBlock>,
    /// What to report, each with its position in `text`, in order.
    pub notes: Vec<(usize, Note)>,
    pub encoding: Encoding,
    /// The labels on its markers. Like `marker_size`, only set in a document that was read or is ready to be written.
    pub labels: Sides<Vec<u8>>,
    pub marker_size: usize,
    /// Set if it is git's line merge, whose markers follow git's rules: whether they may end in CRLF.
    pub(super) git_allows_crlf: Option<bool>,
    /// The hashes of the lines that git's line merge has in conflict.
    pub(super) git_conflict_lines: HashSet<u64>,
}

#[derive(Clone, Debug)]
pub enum Note {
    Resolution(Resolution),
    /// A finding that does not stop the merge.
    Warning(Box<Finding>),
}

/// Whole lines that are in conflict.
#[derive(Clone, Debug)]
pub struct ConflictBlock {
    /// Where left's lines are in the document's text.
    pub span: Span,
    /// The base's lines mean nothing unless `has_base`.
    pub texts: Sides<Vec<u8>>,
    pub has_base: bool,
    pub cause: Arc<Cause>,
    /// The reason on its opening marker.
    pub(super) marker_reason: Option<String>,
    /// Whether git may show it and the conflict before it as one, since no side changed the lines between them.
    pub(super) may_join: bool,
    /// Whether the notes at its end were inside it. They then go below its markers, even if its span is empty.
    pub(super) has_notes_below: bool,
    /// The line end of its markers.
    pub(super) line_end: &'static [u8],
}

/// Why there is a conflict.
#[derive(Clone, Debug)]
pub struct Cause {
    pub kind: ConflictKind,
    pub declaration: String,
    pub reason: Reason,
    /// The check found it. Neither side is then a safe choice, so only a person may settle it.
    pub is_finding: bool,
    /// The fix, if the conflict is about a stale name.
    pub rename: Option<Rename>,
}

impl Cause {
    pub fn new(kind: ConflictKind, declaration: String, reason: Reason) -> Cause {
        Cause { kind, declaration, reason, is_finding: false, rename: None }
    }

    pub fn lines() -> Cause {
        Cause::new(ConflictKind::Lines, String::new(), "both sides changed the same or neighbouring lines".into())
    }
}

impl ConflictBlock {
    pub fn new(span: Span, texts: Sides<Vec<u8>>, cause: impl Into<Arc<Cause>>) -> ConflictBlock {
        let cause = cause.into();
        let (marker_reason, may_join, has_notes_below) = Default::default();
        ConflictBlock { span, texts, has_base: true, cause, marker_reason, may_join, has_notes_below, line_end: b"\n" }
    }

    /// Whether anything but the markers tells why it is a conflict.
    pub fn is_explained(&self) -> bool {
        self.cause.kind != ConflictKind::Lines
    }

    /// The rename that `text` ignores. The check of one file cannot see one in another, so the marker has to tell.
    pub fn stale_name_in(&self, text: &[u8]) -> Option<&Rename> {
        self.cause.rename.as_ref().filter(|rename| !self.is_explained() && words(text).any(|word| word == rename.old))
    }
}

impl Document {
    pub fn clean(text: Vec<u8>) -> Document {
        Document { text, ..Document::default() }
    }

    /// git's line merge. As in git, different edits that came to the same text are a conflict, which only some styles show.
    pub fn of_lines(git: &Alignment<'_>) -> Document {
        let (left, base) = (&git.texts.left, git.texts.base.text);
        let mut document = Document::clean(Vec::with_capacity(left.text.len() + left.text.len() / 8));
        document.git_allows_crlf = Some(text::lines(base).next().is_some_and(|line| line.ends_with(b"\r\n")));
        let (cause, mut done, mut follows_conflict) = (Arc::new(Cause::lines()), 0, false);
        for region in git.regions.iter().filter(|region| region.change != Change::Same) {
            document.push(left.slice(done..region.pieces.left.start));
            done = region.pieces.left.end;
            let texts = git.slices(region);
            match region.change {
                Change::One(side) => document.push(texts[side]),
                _ => document.push_conflict(texts, Arc::clone(&cause)).may_join = follows_conflict,
            }
            follows_conflict = region.change == Change::Both && texts.left != texts.right;
        }
        document.push(left.slice(done..left.len()));
        document
    }

    pub fn push(&mut self, text: &[u8]) {
        self.text.extend_from_slice(text);
    }

    pub fn push_conflict(&mut self, texts: Sides<&[u8]>, cause: Arc<Cause>) -> &mut ConflictBlock {
        let (start, index) = (self.text.len(), self.conflicts.len());
        self.push(texts.left);
        self.conflicts.push(ConflictBlock::new(start..self.text.len(), texts.map(<[u8]>::to_vec), cause));
        &mut self.conflicts[index]
    }

    /// Adds a conflict of another document.
    pub fn push_again(&mut self, conflict: &ConflictBlock) {
        let start = self.text.len();
        self.push(&conflict.texts.left);
        self.conflicts.push(ConflictBlock { span: start..self.text.len(), ..conflict.clone() });
    }

    pub(super) fn push_unless_agreed(&mut self, conflict: &ConflictBlock) {
        if conflict.texts.left == conflict.texts.right {
            self.push(&conflict.texts.left)
        } else {
            self.push_again(conflict)
        }
    }

    /// Adds notes, after those that are at the same position already.
    pub fn add_notes(&mut self, notes: impl IntoIterator<Item = (usize, Note)>) {
        self.notes.extend(notes);
        self.notes.sort_by_key(|(at, _)| *at);
    }

    /// Replaces the text of a clean document by one in another layout. A note goes to the start of its line.
    pub fn replace_lines(&mut self, text: Vec<u8>) {
        let old = std::mem::replace(&mut self.text, text);
        let hunks = changed_bytes(&old, &self.text);
        for (at, _) in &mut self.notes {
            *at = Mapping::forward(&hunks).position(text::line_start(&old, *at));
        }
    }

    /// The text with `side` taken in every conflict, and where each conflict then is.
    pub fn view(&self, side: Side) -> (Vec<u8>, Vec<Span>) {
        let (mut text, mut spans, mut done) = (Vec::with_capacity(self.text.len()), Vec::new(), 0);
        for conflict in &self.conflicts {
            text.extend_from_slice(&self.text[done..conflict.span.start]);
            spans.push(text.len()..text.len() + conflict.texts[side].len());
            text.extend_from_slice(&conflict.texts[side]);
            done = conflict.span.end;
        }
        text.extend_from_slice(&self.text[done..]);
        (text, spans)
    }

    pub fn choose(&self, side: Side) -> Vec<u8> {
        self.view(side).0
    }

    /// The three files that result from taking one side in every conflict, saved as this one is.
    pub fn versions(&self) -> Sides<Vec<u8>> {
        Sides::from_fn(|side| self.encoding.encode(self.choose(side)))
    }

    /// Whether every conflict shows its base. If not, the base among the [`Self::versions`] means nothing.
    pub fn has_base(&self) -> bool {
        self.conflicts.iter().all(|conflict| conflict.has_base)
    }

    /// Whether `span` of the text lies outside all conflicts.
    pub fn is_settled(&self, span: &Span) -> bool {
        self.conflicts.iter().all(|it| it.span.end <= span.start || span.end <= it.span.start)
    }

    /// The settled text above and below conflict `index`.
    #[cfg(feature = "cli")]
    pub fn around(&self, index: usize) -> [&[u8]; 2] {
        let start = self.conflicts[..index].last().map_or(0, |above| above.span.end);
        let end = self.conflicts.get(index + 1).map_or(self.text.len(), |below| below.span.start);
        let span = &self.conflicts[index].span;
        [&self.text[start..span.start], &self.text[span.end..end]]
    }

    /// The document with a text in place of each of these conflicts, which are in order.
    pub fn settled_with<'t>(&self, texts: impl Iterator<Item = (usize, &'t [u8])>) -> Document {
        let mut texts = texts.peekable();
        self.rewritten(&self.conflicts, |index, conflict, new| match texts.next_if(|(chosen, _)| *chosen == index) {
            Some((_, text)) => new.push(text),
            None => new.push_again(conflict),
        })
    }

    /// The document with these conflicts in place of its own. Each replaces the text at its span.
    pub fn with_conflicts(self, conflicts: Vec<ConflictBlock>) -> Document {
        if conflicts.is_empty() {
            return self;
        }
        self.rewritten(conflicts, |_, conflict, new| {
            let passed = |at: usize| self.notes.partition_point(|note| note.0 <= at);
            let holds_notes = passed(conflict.span.start) < passed(conflict.span.end);
            let has_notes_below = conflict.has_notes_below || holds_notes;
            new.push_unless_agreed(&ConflictBlock { has_notes_below, ..conflict.clone() });
        })
    }

    /// The text and the notes, with what `replace` pushes in place of each of `conflicts`. A note inside one moves to its end.
    pub fn rewritten(
        &self,
        conflicts: impl IntoIterator<Item = impl Borrow<ConflictBlock>>,
        mut replace: impl FnMut(usize, &ConflictBlock, &mut Document),
    ) -> Document {
        let (text, labels) = (Vec::with_capacity(self.text.len()), self.labels.clone());
        let mut new =
            Document { encoding: self.encoding, labels, marker_size: self.marker_size, ..Document::clean(text) };
        let (mut notes, mut done) = (self.notes.iter().peekable(), 0);
        for (index, conflict) in conflicts.into_iter().map(Some).chain([None]).enumerate() {
            let conflict: Option<&ConflictBlock> = conflict.as_ref().map(Borrow::borrow);
            let end = conflict.map_or(self.text.len(), |conflict| conflict.span.start);
            let is_above = |at: usize| {
                at < end || (at == end && !conflict.is_some_and(|it| it.has_notes_below && it.span.is_empty()))
            };
            while let Some((at, note)) = notes.next_if(|(at, _)| is_above(*at)) {
                new.notes.push((new.text.len() + at.saturating_sub(done), note.clone()));
            }
            new.push(&self.text[done..end]);
            if let Some(conflict) = conflict {
                replace(index, conflict, &mut new);
                done = conflict.span.end;
            }
        }
        new
    }
}
