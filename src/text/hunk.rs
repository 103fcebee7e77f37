//! What a diff is made of, and how it maps positions from one sequence to the other.

use std::ops::Range;

use super::Span;

/// A run of items that differs between two sequences.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hunk {
    pub before: Range<usize>,
    pub after: Range<usize>,
}

/// The hunks of one diff, read in one direction. Its methods take positions in the source sequence.
#[derive(Clone, Copy)]
pub struct Mapping<'h> {
    hunks: &'h [Hunk],
    is_forward: bool,
}

impl<'h> Mapping<'h> {
    /// From `before` to `after`.
    pub fn forward(hunks: &'h [Hunk]) -> Self {
        Mapping { hunks, is_forward: true }
    }

    /// From `after` to `before`.
    pub fn backward(hunks: &'h [Hunk]) -> Self {
        Mapping { hunks, is_forward: false }
    }

    /// The hunk that holds `at`.
    pub fn hunk_at(self, at: usize) -> Option<&'h Hunk> {
        self.overlapping(&(at..at + 1)).first()
    }

    /// The hunks that overlap `span`, or are empty and inside it.
    pub fn overlapping(self, span: &Span) -> &'h [Hunk] {
        let first = self.count(|it| it.end <= span.start);
        &self.hunks[first..self.count(|it| it.start < span.end).max(first)]
    }

    /// The hunks that overlap or meet `span`.
    pub fn touching(self, span: &Span) -> &'h [Hunk] {
        &self.hunks[self.count(|it| it.end < span.start)..self.count(|it| it.start <= span.end)]
    }

    /// Where the item at `at` is in the target. One inside a hunk maps to the hunk's start.
    pub fn position(self, at: usize) -> usize {
        self.start(self.count(|it| it.end <= at), at)
    }

    /// The counterpart of `span`. It includes each hunk that overlaps the span, and each empty one at its ends.
    pub fn span(self, span: &Span) -> Span {
        let first = self.count(|it| it.end <= span.start && it.start < span.start);
        self.cover(first..self.count(|it| it.start < span.end || it.end <= span.end), span)
    }

    /// Like [`Self::span`], with every hunk that meets the span.
    pub fn wide_span(self, span: &Span) -> Span {
        self.cover(self.count(|it| it.end < span.start)..self.count(|it| it.start <= span.end), span)
    }

    fn cover(self, hunks: Range<usize>, span: &Span) -> Span {
        let start = self.start(hunks.start, span.start);
        start..self.shifted(hunks.end, span.end).max(start)
    }

    /// Maps `at`, which lies after the first `passed` hunks, and may lie in the next.
    fn start(self, passed: usize, at: usize) -> usize {
        let next = self.hunks.get(passed).map(|hunk| self.ends(hunk)).filter(|(source, _)| source.start <= at);
        next.map_or_else(|| self.shifted(passed, at), |(_, target)| target.start)
    }

    fn shifted(self, passed: usize, at: usize) -> usize {
        let last = self.hunks[..passed].last().map(|hunk| self.ends(hunk));
        last.map_or(at, |(source, target)| target.end + at.saturating_sub(source.end))
    }

    /// How many hunks from the start have a source range that is `passed`.
    fn count(self, passed: impl Fn(&Span) -> bool) -> usize {
        self.hunks.partition_point(|hunk| passed(self.ends(hunk).0))
    }

    fn ends(self, hunk: &Hunk) -> (&Span, &Span) {
        if self.is_forward { (&hunk.before, &hunk.after) } else { (&hunk.after, &hunk.before) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_and_spans_map_both_ways() {
        // `ab23cd` became `aXbYcd`.
        let hunks = [Hunk { before: 1..1, after: 1..2 }, Hunk { before: 2..4, after: 3..4 }];
        let (forward, backward) = (Mapping::forward(&hunks), Mapping::backward(&hunks));
        assert_eq!([0, 1, 3, 4].map(|at| forward.position(at)), [0, 2, 3, 4]);
        assert_eq!([1, 2, 5].map(|at| backward.position(at)), [1, 1, 5]);
        assert_eq!((forward.span(&(1..2)), forward.wide_span(&(1..2))), (1..3, 1..4));
        assert_eq!((forward.overlapping(&(1..2)), forward.touching(&(1..2))), (&hunks[..0], &hunks[..]));
        assert_eq!((forward.hunk_at(1), backward.hunk_at(1)), (None, Some(&hunks[0])));
    }
}
