//! Reads a file with conflict markers, and recognises in it the conflicts that a new merge makes.

use super::finding::Rename;
use super::marker_lines::{CommittedMarkers, Marker, USUAL_SIZE};
use super::model::{Cause, ConflictBlock, Document};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{Span, encoding, lines, without_line_end};

#[derive(Debug, thiserror::Error)]
#[error("the conflict markers are out of order at line {line}")]
pub struct Disorder {
    line: usize,
}

/// A conflict whose closing marker is still to come.
#[derive(Default)]
struct Unclosed {
    line: usize,
    texts: Sides<Vec<u8>>,
    has_base: bool,
    reason: Option<String>,
}

impl Document {
    /// `None` if `file` has no conflict. Without a `size`, the first opening marker sets it. The labels are those of
    /// the first conflict.
    pub fn read(file: &[u8], size: Option<usize>, committed: &CommittedMarkers) -> Result<Option<Document>, Disorder> {
        let (encoding, text) = encoding::decode(file).unwrap_or((Default::default(), file.into()));
        let quoted = committed.positions_in(&text);
        let marker = |number: usize, line| Marker::of(line).filter(|_| !quoted.contains(&(number - 1)));
        let opening = |(number, line)| marker(number, line).filter(|it| it.sign == b'<' && it.size >= USUAL_SIZE);
        let first = || (1..).zip(lines(&text)).find_map(opening).map(|it| it.size);
        let Some(marker_size) = size.or_else(first) else { return Ok(None) };
        let mut document = Document { encoding, marker_size, ..Document::default() };
        let (mut inside, mut open, mut labels) = (None, Unclosed::default(), Sides::<Option<&[u8]>>::default());
        for (number, line) in (1..).zip(lines(&text)) {
            let mut found = marker(number, line).filter(|it| it.size == marker_size);
            let (labelled, next) = match (inside, found.as_ref().map(|it| it.sign)) {
                (None, Some(b'<')) => {
                    (open.line, open.reason) = (number, found.as_mut().and_then(Marker::take_reason));
                    (Some(Side::Left), Some(Side::Left))
                }
                (Some(Side::Left), Some(b'|')) => (Some(Side::Base), Some(Side::Base)),
                (Some(side @ (Side::Left | Side::Base)), Some(b'=')) => {
                    open.has_base = side == Side::Base;
                    (None, Some(Side::Right))
                }
                (Some(Side::Right), Some(b'>')) => {
                    document.close(std::mem::take(&mut open));
                    (Some(Side::Right), None)
                }
                (Some(_), Some(_)) | (None, Some(b'>')) => return Err(Disorder { line: number }),
                (Some(side), None) => {
                    open.texts[side].extend_from_slice(line);
                    continue;
                }
                (None, _) => {
                    document.push(line);
                    continue;
                }
            };
            if let (Some(side), Some(found)) = (labelled, found) {
                labels[side].get_or_insert(found.label);
            }
            inside = next;
        }
        document.labels = labels.map(|label| label.unwrap_or(b"base").to_vec());
        match inside {
            Some(_) => Err(Disorder { line: open.line }),
            None => Ok((!document.conflicts.is_empty()).then_some(document)),
        }
    }

    fn close(&mut self, Unclosed { texts, has_base, reason, .. }: Unclosed) {
        let mut cause = Cause::lines();
        cause.reason = reason.clone().map_or(cause.reason, Into::into);
        cause.rename = Rename::names_in(&cause.reason).and_then(|(old, new)| {
            let uses_old = |side: &Side| words(&texts[*side]).any(|word| word == old.as_bytes());
            Some(Rename { author: Side::BRANCHES.into_iter().find(uses_old)?, old: old.into(), new: new.into() })
        });
        let span = self.text.len()..self.text.len() + texts.left.len();
        self.push(&texts.left);
        let conflict = ConflictBlock::new(span, texts, cause);
        let line_end = self.usual_line_end(&conflict);
        self.conflicts.push(ConflictBlock { has_base, marker_reason: reason, line_end, ..conflict });
    }

    /// The first conflict in which one side is the base. Merging the [`Self::versions`] would settle it unseen, though it
    /// was marked for a reason that they do not show.
    pub fn one_sided_conflict(&self) -> Option<usize> {
        self.conflicts.iter().position(|it| it.texts.left != it.texts.right && it.texts.winner().is_some())
    }

    /// Whether both offer the same choice, however their conflicts are cut, styled and labelled.
    pub fn offers_same_as(&self, other: &Document) -> bool {
        // Markers cannot show whether the last line has an end.
        let ignores_end = self.ends_in_conflict() || other.ends_in_conflict();
        let is_same = |side: Side| match [self.choose(side), other.choose(side)] {
            [own, other] if ignores_end => without_line_end(&own) == without_line_end(&other),
            [own, other] => own == other,
        };
        self.encoding == other.encoding && Side::BRANCHES.into_iter().all(is_same)
    }

    fn ends_in_conflict(&self) -> bool {
        self.conflicts.last().is_some_and(|last| last.span.end == self.text.len())
    }

    /// Whether a marker gives a reason and `fresh` has no such conflict, as when it is about another file.
    pub fn knows_more_than(&self, fresh: &Document) -> bool {
        let is_lost = |reason| fresh.conflicts.iter().all(|other| other.marker_reason.as_ref() != Some(reason));
        self.conflicts.iter().filter_map(|own| own.marker_reason.as_ref()).any(is_lost)
    }

    /// A marker needs a line of its own, so each of `versions` that ends without a line end was given one. This takes it off.
    pub fn follow_last_line_ends(&mut self, versions: Sides<&[u8]>) {
        let is_at_end = self.ends_in_conflict();
        let Some(last) = self.conflicts.last_mut().filter(|_| is_at_end) else { return };
        for side in Side::ALL {
            let Some((_, version)) = encoding::decode(versions[side]) else { continue };
            let bare = without_line_end(&last.texts[side]).len();
            if bare > 0 && !version.ends_with(b"\n") && version.ends_with(&last.texts[side][..bare]) {
                last.texts[side].truncate(bare);
            }
        }
        last.span.end = last.span.start + last.texts.left.len();
        self.text.truncate(last.span.end);
    }

    /// Takes over what `fresh` knows of each conflict that is still as the merge made it. Markers of
    /// the `merge` style cut a conflict into parts and hide its base, so the parts become one again.
    pub fn learn_from(&mut self, fresh: &Document) {
        // Conflicts keep their order, so the search goes on from the last match.
        const MOST_TRIED: usize = 500;
        let views = Sides::from_fn(|side| self.view(side));
        let (mut conflicts, mut at, mut next) = (Vec::<ConflictBlock>::new(), 0, 0);
        while at < self.conflicts.len() {
            let done = conflicts.last().map_or(0, |last| last.span.end);
            let mut candidates = fresh.conflicts.iter().enumerate().skip(next).take(MOST_TRIED);
            conflicts.push(match candidates.find_map(|(index, it)| Some((index, place_of(it, &views, at, done)?))) {
                Some((index, (span, last))) => {
                    (next, at) = (index + 1, last);
                    ConflictBlock { span, ..fresh.conflicts[index].clone() }
                }
                None => self.conflicts[at].clone(),
            });
            at += 1;
        }
        self.conflicts = conflicts;
    }
}

/// Where `known` stands in left's view if its first part is conflict `first`, and its last part.
/// It starts no earlier than `floor`.
fn place_of(
    known: &ConflictBlock,
    views: &Sides<(Vec<u8>, Vec<Span>)>,
    first: usize,
    floor: usize,
) -> Option<(Span, usize)> {
    let Sides { left, right, .. } = &known.texts;
    let shared = lines(left).zip(lines(right)).take_while(|(a, b)| a == b);
    let leads = shared.scan(0, |lead, (line, _)| {
        *lead += line.len();
        Some(*lead)
    });
    std::iter::once(0).chain(leads).find_map(|lead| {
        let span_in = |side: Side| {
            let (text, spans) = &views[side];
            let start = spans[first].start.checked_sub(lead)?;
            text[start..].starts_with(&known.texts[side]).then(|| start..start + known.texts[side].len())
        };
        let (ours, theirs) = (span_in(Side::Left).filter(|span| span.start >= floor)?, span_in(Side::Right)?);
        let parts = views.left.1.iter().zip(&views.right.1).skip(first);
        let count = parts.take_while(|(left, right)| left.end <= ours.end && right.end <= theirs.end).count();
        let last = first + count.checked_sub(1)?;
        let ends_alike = ours.end - views.left.1[last].end == theirs.end - views.right.1[last].end;
        let is_clear = views.left.1.get(last + 1).is_none_or(|next| ours.end <= next.start);
        (ends_alike && is_clear).then_some((ours, last))
    })
}
