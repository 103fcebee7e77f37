//! Which lines of a result came from which side.

use crate::text::Span;
use crate::text::diff::{Hunk, Mapping, changed_bytes_of_each};
use crate::text::line_merge::{Alignment, Change};
use crate::text::sides::{Side, Sides};

pub struct Provenance<'a> {
    pub text: &'a [u8],
    /// From each branch to the result, in bytes. The hunks of one are the work of the other.
    pub hunks: Sides<Vec<Hunk>>,
}

impl<'a> Provenance<'a> {
    pub fn by_comparison(text: &'a [u8], versions: Sides<&[u8]>) -> Self {
        let [left, right] = changed_bytes_of_each([versions.left, versions.right], text);
        Provenance { text, hunks: Sides::new(Vec::new(), left, right) }
    }

    /// For the clean result of a line merge, whose alignment knows it already.
    pub fn of_line_merge(text: &'a [u8], alignment: &Alignment<'_>) -> Self {
        let mut hunks: Sides<Vec<Hunk>> = Sides::default();
        let (mut left_done, mut done) = (0, 0);
        for region in &alignment.regions {
            let spans = alignment.spans(region);
            let start = done + (spans.left.start - left_done);
            let author = if let Change::One(side) = region.change { Some(side) } else { None };
            (left_done, done) = (spans.left.end, start + spans[author.unwrap_or(Side::Left)].len());
            if let Some(other) = author.map(Side::other) {
                hunks[other].push(Hunk { before: spans[other].clone(), after: start..done });
            }
        }
        Provenance { text, hunks }
    }

    /// The hunks in which `author` wrote or deleted something inside `span` of the result.
    pub fn work_in(&self, author: Side, span: &Span) -> &[Hunk] {
        Mapping::backward(&self.hunks[author.other()]).overlapping(span)
    }

    pub fn touched_by(&self, author: Side, span: &Span) -> bool {
        !self.work_in(author, span).is_empty()
    }

    pub fn touched_by_any(&self, span: &Span) -> bool {
        self.touched_by(Side::Left, span) || self.touched_by(Side::Right, span)
    }

    /// Also counts a deletion right after the span, which may have been its last line.
    pub fn touched_by_both(&self, span: &Span) -> bool {
        let wider = span.start..span.end + 3;
        self.touched_by(Side::Left, &wider) && self.touched_by(Side::Right, &wider)
    }

    /// The part of a branch that corresponds to `span` of the result.
    pub fn in_side(&self, side: Side, span: &Span) -> Span {
        Mapping::backward(&self.hunks[side]).span(span)
    }
}
