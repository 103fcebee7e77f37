//! The three-way merge of flat sequences, with git's rules for what conflicts.

use std::cell::LazyCell;
use std::ops::Range;

use foldhash::HashSet;

use super::diff::{Hunk, Numbering, Pieces};
use super::words::words;
use super::{Span, lines};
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
        let region = |(pieces, hunks): (Sides<Range<usize>>, Sides<&[Hunk]>)| {
            let tokens = |side: Side| &texts[side].tokens[pieces[side].clone()];
            let change = match (hunks.left, hunks.right) {
                (_, []) => Change::One(Side::Left),
                ([], _) => Change::One(Side::Right),
                ([a], [b]) if a.before == b.before && tokens(Side::Left) == tokens(Side::Right) => Change::Same,
                _ => Change::Both,
            };
            Region { change, pieces }
        };
        let regions = group(&hunks, |hunk, base| hunk.start <= base.end).map(region).collect();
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

    /// Whether the sides bring one line that the base lacks to different places, so that the merge has it twice.
    pub fn doubles_new_line(&self) -> bool {
        let new_lines = |side: Side| {
            let regions = self.regions.iter().filter(move |region| region.change == Change::One(side));
            regions.flat_map(move |region| lines(self.slices(region)[side])).map(<[u8]>::trim_ascii)
        };
        let left: HashSet<&[u8]> = new_lines(Side::Left).filter(|line| words(line).nth(1).is_some()).collect();
        let base = &self.texts.base;
        let old = LazyCell::new(|| lines(base.slice(0..base.len())).map(<[u8]>::trim_ascii).collect::<HashSet<_>>());
        new_lines(Side::Right).any(|line| left.contains(line) && !old.contains(line))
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

/// Gathers the sides' hunks from the base into groups, each with its range in every version. `joins` says whether the
/// base range of the next hunk belongs to that of the group so far.
pub fn group(
    hunks: &Sides<Vec<Hunk>>,
    joins: impl Fn(&Range<usize>, &Range<usize>) -> bool,
) -> impl Iterator<Item = (Sides<Range<usize>>, Sides<&[Hunk]>)> {
    let mut taken = Sides::new(0, 0, 0);
    let next = |taken: Sides<usize>| {
        let firsts = Side::BRANCHES.into_iter().filter_map(|side| Some((side, &hunks[side].get(taken[side])?.before)));
        firsts.min_by_key(|(_, before)| (before.start, before.end))
    };
    let place = |side: Side, passed: usize, at: usize| {
        hunks[side][..passed].last().map_or(at, |last| last.after.end + (at - last.before.end))
    };
    std::iter::from_fn(move || {
        let (first, mut base) = (taken, next(taken)?.1.clone());
        while let Some((side, before)) = next(taken).filter(|(_, before)| joins(before, &base)) {
            (base.end, taken[side]) = (base.end.max(before.end), taken[side] + 1);
        }
        let ranges = Sides::from_fn(|side| place(side, first[side], base.start)..place(side, taken[side], base.end));
        Some((ranges, Sides::from_fn(|side| &hunks[side][first[side]..taken[side]])))
    })
}
