//! Cuts a document's conflicts down to what a conflict style shows, as git does.

use std::cell::LazyCell;
use std::ops::Range;
use std::sync::Arc;

use super::model::{ConflictBlock, Document};
use super::outcome::ConflictKind;
use crate::options::{ConflictStyle, Options};
use crate::text::diff::{Numbering, Pieces};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, encoding, lines};

/// Some lines of each version of one conflict.
type LineRanges = Sides<Range<usize>>;

impl Document {
    /// The conflicts as the markers of `style` show them.
    pub(super) fn refined(&self, style: ConflictStyle, options: &Options) -> impl Iterator<Item = ConflictBlock> {
        let mut parts = self.conflicts.iter().flat_map(move |conflict| self.parts(conflict, style, options)).peekable();
        std::iter::from_fn(move || {
            let mut joined = parts.next()?;
            while let Some(next) =
                parts.next_if(|it| it.may_join && is_short(&self.text[joined.span.end..it.span.start]))
            {
                let gap = &self.text[joined.span.end..next.span.start];
                Side::BRANCHES
                    .into_iter()
                    .for_each(|side| joined.texts[side].extend([gap, &next.texts[side]].concat()));
                joined.span.end = next.span.end;
            }
            Some(joined)
        })
    }

    fn parts(&self, conflict: &ConflictBlock, style: ConflictStyle, options: &Options) -> Vec<ConflictBlock> {
        let mut numbering = Numbering::with_capacity(0);
        let texts = conflict.texts.bytes().map(|text| Pieces::lines(text, &mut numbering));
        let whole = texts.as_ref().map(|text| 0..text.len());
        let whole = if self.git_allows_crlf.is_some() { whole } else { trim(&texts, whole, &Side::ALL) };
        let parts = match style {
            ConflictStyle::Merge => split(&texts, whole, options),
            ConflictStyle::Diff3 => vec![whole],
            ConflictStyle::Zdiff3 => vec![trim(&texts, whole, &Side::BRANCHES)],
        };
        let (usual_end, has_base) = (LazyCell::new(|| self.usual_line_end(conflict)), style != ConflictStyle::Merge);
        let block = |(index, part): (usize, LineRanges)| {
            let (left, start) = (texts.left.span(part.left.clone()), conflict.span.start);
            let lines = Sides::from_fn(|side| texts[side].slice(part[side].clone()).to_vec());
            let block = ConflictBlock::new(start + left.start..start + left.end, lines, Arc::clone(&conflict.cause));
            let line_end = self.git_line_end(&block).unwrap_or_else(|| *usual_end);
            let has_notes_below = conflict.has_notes_below && block.span.end == conflict.span.end;
            let may_join = !has_base && (index > 0 || conflict.may_join);
            ConflictBlock { has_base, may_join, has_notes_below, line_end, ..block }
        };
        parts.into_iter().enumerate().map(block).collect()
    }

    /// The reason for the opening marker of a conflict that git would not show.
    pub(super) fn marker_reason(&self, conflict: &ConflictBlock, labels: &Sides<Vec<u8>>) -> Option<String> {
        let mut all = conflict.texts.iter().flat_map(|text| lines(text)).map(<[u8]>::trim_ascii);
        let is_gits = |line: &[u8]| words(line).next().is_some() && self.git_conflict_lines.contains(&text::hash(line));
        let cause = &conflict.cause;
        let is_needed = cause.kind != ConflictKind::Lines && (cause.is_finding || !all.any(is_gits));
        is_needed.then(|| match &cause.rename {
            Some(rename) => rename.to_string(),
            None => cause.reason.named(labels).replace(char::is_control, " "),
        })
    }

    /// The line end that most lines in and above a conflict have.
    pub(super) fn usual_line_end(&self, conflict: &ConflictBlock) -> &'static [u8] {
        let above = &self.text[conflict.span.start.saturating_sub(2)..conflict.span.start];
        encoding::usual_line_end(&[above, &conflict.texts.left, &conflict.texts.right].concat())
    }

    /// git writes CRLF after markers only if no version speaks against it, in the line above or else in its first.
    fn git_line_end(&self, conflict: &ConflictBlock) -> Option<&'static [u8]> {
        let allows = |side: Side| {
            let first = || lines(&conflict.texts[side]).chain(lines(&self.text[conflict.span.end..])).next();
            let line = lines(&self.text[..conflict.span.start]).next_back().or_else(first);
            line.is_none_or(|line| !line.ends_with(b"\n") || line.ends_with(b"\r\n"))
        };
        Some(if self.git_allows_crlf? && Side::BRANCHES.into_iter().all(allows) { b"\r\n" } else { b"\n" })
    }
}

/// Takes the lines that all of `sides` start or end with out of `part`.
fn trim(texts: &Sides<Pieces<'_>>, mut part: LineRanges, sides: &[Side]) -> LineRanges {
    let shared = |part: &LineRanges, pick: fn(Range<usize>) -> Option<usize>| {
        let token = |side: Side| pick(part[side].clone()).map(|line| texts[side].tokens[line]);
        token(Side::Left).is_some() && sides.iter().all(|&side| token(side) == token(Side::Left))
    };
    while shared(&part, |mut lines| lines.next()) {
        sides.iter().for_each(|&side| part[side].start += 1);
    }
    while shared(&part, |mut lines| lines.next_back()) {
        sides.iter().for_each(|&side| part[side].end -= 1);
    }
    part
}

/// One part, without a base, for each difference between left and right.
fn split(texts: &Sides<Pieces<'_>>, whole: LineRanges, options: &Options) -> Vec<LineRanges> {
    let Sides { left, right, .. } = &whole;
    if left.is_empty() || right.is_empty() {
        return vec![Sides { base: 0..0, ..whole }];
    }
    let mut numbering = Numbering::with_capacity(left.len());
    let before = numbering.number_all(&texts.left.tokens[left.clone()]);
    let after = numbering.number_all(&texts.right.tokens[right.clone()]);
    let shift = |lines: Range<usize>, by: usize| lines.start + by..lines.end + by;
    let hunks = numbering.diff(&before, &after, options.algorithm).into_iter();
    hunks.map(|hunk| Sides::new(0..0, shift(hunk.before, left.start), shift(hunk.after, right.start))).collect()
}

/// Two conflicts read better as one when little stands between them.
fn is_short(gap: &[u8]) -> bool {
    const MOST_LINES: usize = 3;
    lines(gap).nth(MOST_LINES).is_none() || !gap.iter().any(u8::is_ascii_alphanumeric)
}
