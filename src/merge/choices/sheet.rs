//! A file with conflict markers, as settled text and open conflicts.

use crate::document::marker_lines::CommittedMarkers;
use crate::document::outcome::{ConflictKind, Merged, Rename};
use crate::document::read::{Disorder, Marked};
use crate::document::{BEFORE_REASON, Cause};
use crate::text::encoding::{self, Encoding};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, Span, count_newlines, lines};

/// One conflict.
#[derive(Clone)]
pub struct Open {
    /// Whole lines. The base's mean nothing unless `has_base`.
    pub texts: Sides<Vec<u8>>,
    pub has_base: bool,
    pub cause: Cause,
    pub rename: Option<Rename>,
    /// The reason on its opening marker.
    note: Option<Vec<u8>>,
}

#[derive(Clone)]
pub struct Sheet {
    /// The text before each conflict, and then that after the last.
    pub settled: Vec<Vec<u8>>,
    pub open: Vec<Open>,
    pub labels: Sides<Vec<u8>>,
    pub marker_size: usize,
    encoding: Encoding,
}

impl Sheet {
    /// `None` for a binary file. Without a `size`, the first opening marker sets it.
    pub fn read(file: &[u8], size: Option<usize>, committed: &CommittedMarkers) -> Result<Option<Sheet>, Disorder> {
        let Some((encoding, text)) = encoding::decode(file) else { return Ok(None) };
        let text = encoding.prepare(text);
        let labels = Sides::new("base", "ours", "theirs").map(|label| label.as_bytes().to_vec());
        let mut sheet = Sheet { settled: Vec::new(), open: Vec::new(), labels, marker_size: 7, encoding };
        let Some(marked) = Marked::parse(&text, size, committed)? else {
            sheet.settled.push(text.into_owned());
            return Ok(Some(sheet));
        };
        let mut done = 0;
        for block in &marked.blocks {
            sheet.settled.push(marked.versions.left[done..block.spans.left.start].to_vec());
            done = block.spans.left.end;
            let mut cause = Cause::lines(String::new());
            if let Some(reason) = &block.reason {
                cause.reason = String::from_utf8_lossy(reason).into_owned();
            }
            let texts = Sides::from_fn(|side| marked.versions[side][block.spans[side].clone()].to_vec());
            let rename = Rename::names_in(&cause.reason).and_then(|(old, new)| {
                let uses_old = |side: &Side| words(&texts[*side]).any(|word| word == old.as_bytes());
                Some(Rename { author: Side::BRANCHES.into_iter().find(uses_old)?, old: old.into(), new: new.into() })
            });
            sheet.open.push(Open { texts, has_base: block.has_base, cause, rename, note: block.reason.clone() });
        }
        sheet.settled.push(marked.versions.left[done..].to_vec());
        sheet.marker_size = marked.marker_size;
        for side in Side::ALL {
            if let Some(label) = &marked.labels[side] {
                sheet.labels[side].clone_from(label);
            }
        }
        Ok(Some(sheet))
    }

    /// The sheet of a merge of `versions`, whose markers show the base and are `size` long.
    pub fn of_merge(merged: &Merged, versions: Sides<&[u8]>, size: usize) -> Option<Sheet> {
        let mut sheet = Sheet::read(&merged.text, Some(size), &CommittedMarkers::default()).ok()??;
        (sheet.open.len() == merged.conflicts.len()).then_some(())?;
        for (open, conflict) in sheet.open.iter_mut().zip(&merged.conflicts) {
            let (kind, declaration) = (conflict.kind, conflict.declaration.clone());
            let reason = match &conflict.rename {
                Some(rename) => format!("{rename}: {}", conflict.cause),
                None => conflict.cause.clone(),
            };
            open.cause = Cause { kind, declaration, reason, is_finding: conflict.is_finding };
            open.rename.clone_from(&conflict.rename);
        }
        sheet.follow_last_line_ends(versions);
        // In this style, as in git, the sides conflict even where different edits came to the same.
        for index in (0..sheet.open.len()).rev() {
            let Sides { left, right, .. } = &sheet.open[index].texts;
            if left == right {
                sheet.settle(index, &left.clone());
            }
        }
        Some(sheet)
    }

    /// A marker needs a line of its own, so a version that ends without a line end was given one.
    pub fn follow_last_line_ends(&mut self, versions: Sides<&[u8]>) {
        let Some(last) = self.open.last_mut().filter(|_| self.settled.last().is_some_and(Vec::is_empty)) else {
            return;
        };
        for side in Side::ALL {
            let Some((_, version)) = encoding::decode(versions[side]) else { continue };
            let text = &mut last.texts[side];
            let bare = text.strip_suffix(b"\n").map_or(&text[..], |it| it.strip_suffix(b"\r").unwrap_or(it));
            if !bare.is_empty() && !version.ends_with(b"\n") && version.ends_with(bare) {
                text.truncate(bare.len());
            }
        }
    }

    /// Takes over what `fresh` knows of each conflict that is still as the merge made it. Markers of
    /// the `merge` style cut a conflict into parts and hide its base, so the parts become one again.
    pub fn learn_from(&mut self, fresh: &Sheet) {
        // Conflicts keep their order, so the search goes on from the last match.
        const MOST_TRIED: usize = 500;
        let views = Sides::from_fn(|side| self.view(side));
        let (mut settled, mut open) = (Vec::new(), Vec::new());
        let (mut at, mut next, mut done) = (0, 0, 0);
        while at < self.open.len() {
            let candidates = fresh.open.iter().enumerate().skip(next).take(MOST_TRIED);
            let mut found = candidates.filter_map(|(index, known)| Some((index, place_of(known, &views, at, done)?)));
            let (span, conflict) = match found.next() {
                Some((index, (span, last))) => {
                    (next, at) = (index + 1, last);
                    (span, fresh.open[index].clone())
                }
                None => (views.left.1[at].clone(), self.open[at].clone()),
            };
            settled.push(views.left.0[done..span.start].to_vec());
            open.push(conflict);
            (at, done) = (at + 1, span.end);
        }
        settled.push(views.left.0[done..].to_vec());
        (self.settled, self.open) = (settled, open);
    }

    /// The text with `side` taken in every conflict, and where each then is.
    pub fn view(&self, side: Side) -> (Vec<u8>, Vec<Span>) {
        let (mut text, mut spans) = (self.settled[0].clone(), Vec::new());
        for (open, after) in self.open.iter().zip(&self.settled[1..]) {
            spans.push(text.len()..text.len() + open.texts[side].len());
            text.extend_from_slice(&open.texts[side]);
            text.extend_from_slice(after);
        }
        (text, spans)
    }

    /// Whether both offer the same choice, however their conflicts are cut.
    pub fn offers_same_as(&self, other: &Sheet) -> bool {
        Side::BRANCHES.into_iter().all(|side| self.view(side).0.trim_ascii_end() == other.view(side).0.trim_ascii_end())
    }

    /// Whether a marker gives a reason and `fresh` has no such conflict, as when it is about another file.
    pub fn knows_more_than(&self, fresh: &Sheet) -> bool {
        self.open.iter().any(|own| own.note.is_some() && fresh.open.iter().all(|other| other.note != own.note))
    }

    /// The sheet with a text in place of each of these conflicts, which are in order.
    pub fn settled_with<'t>(&self, texts: impl DoubleEndedIterator<Item = (usize, &'t [u8])>) -> Sheet {
        let mut sheet = self.clone();
        texts.rev().for_each(|(index, text)| sheet.settle(index, text));
        sheet
    }

    /// Puts `text` in place of conflict `index`.
    fn settle(&mut self, index: usize, text: &[u8]) {
        self.open.remove(index);
        let after = self.settled.remove(index + 1);
        self.settled[index].extend_from_slice(text);
        self.settled[index].extend(after);
    }

    /// The file, saved as it was. Each conflict shows its base, if that is known.
    pub fn write(&self) -> Vec<u8> {
        self.encoding.restore(self.marked().0)
    }

    /// For each conflict, the nearest line in `file`, whose markers may be cut and styled otherwise.
    pub fn lines_in(&self, file: &[u8]) -> Vec<usize> {
        let (own, starts) = self.marked();
        let file = encoding::decode(file).map(|(encoding, text)| encoding.prepare(text)).unwrap_or_default();
        let hunks = text::diff::changed_bytes(&own, &file);
        let mut counted = (0, 1);
        let line = |start: usize| {
            let at = match hunks[..hunks.partition_point(|hunk| hunk.before.start <= start)].last() {
                Some(hunk) if start < hunk.before.end => hunk.after.start,
                Some(hunk) => hunk.after.end + (start - hunk.before.end),
                None => start,
            };
            counted = (at, counted.1 + count_newlines(&file[counted.0..at]));
            counted.1
        };
        starts.into_iter().map(line).collect()
    }

    /// The text with markers, and where each conflict starts.
    fn marked(&self) -> (Vec<u8>, Vec<usize>) {
        let (mut text, mut starts) = (self.settled[0].clone(), Vec::new());
        let size = self.clear_marker_size();
        for (open, after) in self.open.iter().zip(&self.settled[1..]) {
            starts.push(text.len());
            let above = &text[text.len().saturating_sub(2)..];
            let end = encoding::usual_line_end(&[above, &open.texts.left, &open.texts.right].concat());
            let label = |side: Side| [b" ", &self.labels[side][..]].concat();
            let note = open.note.as_ref().map(|note| [BEFORE_REASON.as_bytes(), note].concat()).unwrap_or_default();
            let parts = [
                Some((b'<', [label(Side::Left), note].concat(), &open.texts.left[..])),
                open.has_base.then(|| (b'|', label(Side::Base), &open.texts.base[..])),
                Some((b'=', Vec::new(), &open.texts.right[..])),
                Some((b'>', label(Side::Right), &[][..])),
            ];
            for (sign, label, lines) in parts.into_iter().flatten() {
                text.extend([&vec![sign; size], &label, end, lines].concat());
                if !text.ends_with(b"\n") {
                    text.extend_from_slice(end);
                }
            }
            text.extend_from_slice(after);
        }
        (text, starts)
    }

    /// A size that no line in a conflict has, as the rule under a heading may.
    fn clear_marker_size(&self) -> usize {
        let texts = || self.open.iter().flat_map(|open| open.texts.iter());
        let is_taken = |size: usize| texts().any(|text| lines(text).any(|line| Marked::is_marker(line, size)));
        (self.marker_size..).find(|&size| !is_taken(size)).unwrap_or(self.marker_size)
    }
}

impl Open {
    /// Whether anything but the markers tells why it is a conflict.
    pub fn is_explained(&self) -> bool {
        self.cause.kind != ConflictKind::Lines
    }

    /// The rename that `text` ignores. The check of one file cannot see one in another, so the marker has to tell.
    pub fn stale_name_in(&self, text: &[u8]) -> Option<&Rename> {
        self.rename.as_ref().filter(|rename| !self.is_explained() && words(text).any(|word| word == rename.old))
    }
}

/// Where `known` stands in left's view if its first part is conflict `first`, and its last part.
/// It starts no earlier than `floor`.
fn place_of(known: &Open, views: &Sides<(Vec<u8>, Vec<Span>)>, first: usize, floor: usize) -> Option<(Span, usize)> {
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
