//! The three-way merge of flat sequences, with git's rules for what conflicts.

use std::ops::Range;

use super::Span;
use super::diff::{Hunk, Numbering, Pieces};
use crate::text::diff::DiffAlgorithm;
use crate::text::sides::{Side, Sides};

/// Who changed a region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    One(Side),
    /// Both sides, by the very same edit.
    Same,
    /// Both sides, by edits that touch or overlap.
    Both,
}

/// A run of pieces that some side changed.
#[derive(Clone, Debug)]
pub struct Region {
    pub change: Change,
    pub pieces: Sides<Range<usize>>,
}

/// Three texts, aligned.
pub struct Alignment<'a> {
    pub texts: Sides<Pieces<'a>>,
    pub regions: Vec<Region>,
}

/// A stretch of a merged text.
pub enum Stretch<'a> {
    Settled(&'a [u8]),
    Contested(Sides<&'a [u8]>),
}

impl<'a> Alignment<'a> {
    pub fn of_lines(texts: Sides<&'a [u8]>, algorithm: DiffAlgorithm) -> Self {
        let mut numbering = Numbering::for_lines(texts.base);
        let base = Pieces::lines(texts.base, &mut numbering);
        let [left, right] = [texts.left, texts.right].map(|text| base.lines_like(text, &mut numbering));
        Alignment::new(Sides::new(base, left, right), &numbering, algorithm)
    }

    pub fn new(texts: Sides<Pieces<'a>>, numbering: &Numbering<&'a [u8]>, algorithm: DiffAlgorithm) -> Self {
        let hunks = Sides::from_fn(|side| match side {
            Side::Base => Vec::new(),
            _ => numbering.diff(&texts.base.tokens, &texts[side].tokens, algorithm),
        });
        let regions = group(&texts, hunks.as_ref().map(Vec::as_slice));
        Alignment { texts, regions }
    }

    pub fn has_conflicts(&self) -> bool {
        self.regions.iter().any(|region| region.change == Change::Both)
    }

    /// The regions that git shows as conflicts in every style, since the sides end up different there.
    pub fn contested(&self) -> impl Iterator<Item = &Region> {
        let differs = |texts: Sides<&[u8]>| texts.left != texts.right;
        self.regions.iter().filter(move |region| region.change == Change::Both && differs(self.slices(region)))
    }

    pub fn spans(&self, region: &Region) -> Sides<Span> {
        Sides::from_fn(|side| self.texts[side].span(region.pieces[side].clone()))
    }

    /// The bytes in which two of the texts may differ.
    pub fn hunks(&self, from: Side, to: Side) -> Vec<Hunk> {
        let differs = |region: &&Region| !matches!(region.change, Change::One(side) if side != from && side != to);
        let hunk = |spans: Sides<Span>| Hunk { before: spans[from].clone(), after: spans[to].clone() };
        self.regions.iter().filter(differs).map(|region| hunk(self.spans(region))).collect()
    }

    pub fn slices(&self, region: &Region) -> Sides<&'a [u8]> {
        Sides::from_fn(|side| self.texts[side].slice(region.pieces[side].clone()))
    }

    /// The merged text from top to bottom. Regions that end up equal on both sides are settled.
    pub fn stretches(&self) -> Vec<Stretch<'a>> {
        let left = &self.texts.left;
        let mut stretches = Vec::with_capacity(2 * self.regions.len() + 1);
        let mut done = 0;
        for region in &self.regions {
            stretches.push(Stretch::Settled(left.slice(done..region.pieces.left.start)));
            let slices = self.slices(region);
            stretches.push(match region.change {
                Change::One(side) => Stretch::Settled(slices[side]),
                _ if slices.left == slices.right => Stretch::Settled(slices.left),
                _ => Stretch::Contested(slices),
            });
            done = region.pieces.left.end;
        }
        stretches.push(Stretch::Settled(left.slice(done..left.len())));
        stretches
    }

    /// The merged text, if nothing is contested.
    pub fn clean(&self) -> Option<Vec<u8>> {
        let settled = self.stretches().into_iter().map(|stretch| match stretch {
            Stretch::Settled(text) => Some(text),
            Stretch::Contested(_) => None,
        });
        Some(settled.collect::<Option<Vec<_>>>()?.concat())
    }
}

/// Gathers hunks whose base ranges touch or overlap.
fn group(texts: &Sides<Pieces<'_>>, mut hunks: Sides<&[Hunk]>) -> Vec<Region> {
    let mut regions = Vec::new();
    // For each side, a base position and its counterpart, after the last hunk taken.
    let mut marks = Sides::new((0, 0), (0, 0), (0, 0));
    let place = |mark: (usize, usize), base: usize| mark.1 + (base - mark.0);
    while let Some(start) = hunks.iter().filter_map(|rest| Some(rest.first()?.before.start)).min() {
        let starts = marks.map(|mark| place(mark, start));
        let mut end = start;
        let mut taken: Sides<Vec<&Hunk>> = Sides::default();
        while let Some(side) =
            Side::BRANCHES.into_iter().find(|&side| hunks[side].first().is_some_and(|hunk| hunk.before.start <= end))
        {
            let hunk = &hunks[side][0];
            hunks[side] = &hunks[side][1..];
            end = end.max(hunk.before.end);
            marks[side] = (hunk.before.end, hunk.after.end);
            taken[side].push(hunk);
        }
        let pieces = Sides::from_fn(|side| starts[side]..place(marks[side], end));
        let tokens = |side: Side| &texts[side].tokens[pieces[side].clone()];
        let change = match (taken.left.as_slice(), taken.right.as_slice()) {
            (_, []) => Change::One(Side::Left),
            ([], _) => Change::One(Side::Right),
            ([a], [b]) if a.before == b.before && tokens(Side::Left) == tokens(Side::Right) => Change::Same,
            _ => Change::Both,
        };
        regions.push(Region { change, pieces });
    }
    regions
}
