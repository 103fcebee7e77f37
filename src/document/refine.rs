//! Cuts a document's conflicts down to what a conflict style shows, as git does.

use std::ops::Range;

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
    pub(super) fn refined(&self, style: ConflictStyle, options: &Options) -> Vec<ConflictBlock> {
        let mut shown: Vec<ConflictBlock> = Vec::with_capacity(self.conflicts.len());
        for conflict in &self.conflicts {
            let mut numbering = Numbering::with_capacity(16);
            let texts = conflict.texts.bytes().map(|text| Pieces::lines(text, &mut numbering));
            let mut whole = texts.as_ref().map(|text| 0..text.len());
            if self.git_allows_crlf.is_none() {
                whole = trim(&texts, whole, &Side::ALL);
            }
            let parts = match style {
                ConflictStyle::Merge => split(&texts, whole, options),
                ConflictStyle::Diff3 => vec![whole],
                ConflictStyle::Zdiff3 => vec![trim(&texts, whole, &Side::BRANCHES)],
            };
            let (usual_end, has_base) = (self.usual_line_end(conflict), style != ConflictStyle::Merge);
            for (index, part) in parts.into_iter().enumerate() {
                let (left, start) = (texts.left.span(part.left.clone()), conflict.span.start);
                let span = start + left.start..start + left.end;
                let slices = Sides::from_fn(|side| texts[side].slice(part[side].clone()));
                let may_join = !has_base && (index > 0 || conflict.may_join);
                if let Some(last) =
                    shown.last_mut().filter(|last| may_join && is_short(&self.text[last.span.end..span.start]))
                {
                    let gap = &self.text[last.span.end..span.start];
                    Side::BRANCHES.into_iter().for_each(|side| last.texts[side].extend([gap, slices[side]].concat()));
                    last.span.end = span.end;
                    continue;
                }
                let base = if has_base { slices.base } else { b"" };
                let mut part =
                    ConflictBlock::new(span, Sides { base, ..slices }.map(Vec::from), conflict.cause.clone());
                (part.has_base, part.line_end) = (has_base, self.git_line_end(&part).unwrap_or(usual_end));
                shown.push(part);
            }
        }
        shown
    }

    /// The reason for the opening marker of a conflict that git would not show.
    pub(super) fn marker_reason(&self, conflict: &ConflictBlock, labels: &Sides<Vec<u8>>) -> Option<String> {
        let all = conflict.texts.iter().flat_map(|text| lines(text)).map(<[u8]>::trim_ascii);
        let is_gits = |line: &[u8]| words(line).next().is_some() && self.git_conflict_lines.contains(&text::hash(line));
        let cause = &conflict.cause;
        let is_needed = cause.kind != ConflictKind::Lines && (cause.is_finding || !{ all }.any(is_gits));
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

/// One part for each difference between left and right.
fn split(texts: &Sides<Pieces<'_>>, whole: LineRanges, options: &Options) -> Vec<LineRanges> {
    let Sides { base, left, right } = &whole;
    if left.is_empty() || right.is_empty() {
        return vec![whole];
    }
    let mut numbering = Numbering::with_capacity(left.len());
    let before = numbering.number_all(&texts.left.tokens[left.clone()]);
    let after = numbering.number_all(&texts.right.tokens[right.clone()]);
    let shift = |lines: Range<usize>, by: usize| lines.start + by..lines.end + by;
    let hunks = numbering.diff(&before, &after, options.algorithm).into_iter();
    hunks.map(|hunk| Sides::new(base.clone(), shift(hunk.before, left.start), shift(hunk.after, right.start))).collect()
}

/// Two conflicts read better as one when little stands between them.
fn is_short(gap: &[u8]) -> bool {
    const MOST_LINES: usize = 3;
    lines(gap).nth(MOST_LINES).is_none() || !gap.iter().any(u8::is_ascii_alphanumeric)
}
