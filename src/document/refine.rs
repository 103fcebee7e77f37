//! Shrinks conflicts of whole lines to what each conflict style shows.

use std::ops::Range;

use crate::options::{ConflictStyle, Options};
use crate::text::diff::{Numbering, Pieces};
use crate::text::line_merge::{Change, Region};
use crate::text::sides::{Side, Sides};

/// Refines the contested `regions` of `texts` as git does. A region whose sides turn out to be
/// equal comes back as left's change.
pub fn refine(texts: &Sides<Pieces<'_>>, regions: &[Region], options: &Options) -> Vec<Region> {
    let mut refined: Vec<Region> = Vec::with_capacity(regions.len());
    for region in regions {
        match (region.change, options.style) {
            (Change::Same, _) => {}
            (Change::Both, ConflictStyle::Merge) => {
                for part in split(texts, region, options) {
                    push_joined(&mut refined, part, &texts.left);
                }
            }
            (Change::Both, ConflictStyle::Zdiff3) => refined.push(trim(texts, region, &Side::BRANCHES)),
            _ => refined.push(region.clone()),
        }
    }
    refined
}

/// Takes the lines that all of `sides` start or end with out of the region.
pub fn trim(texts: &Sides<Pieces<'_>>, region: &Region, sides: &[Side]) -> Region {
    let mut pieces = region.pieces.clone();
    let shared = |pieces: &Sides<Range<usize>>, pick: fn(Range<usize>) -> Option<usize>| {
        let token = |side: Side| pick(pieces[side].clone()).map(|line| texts[side].tokens[line]);
        token(Side::Left).is_some() && sides.iter().all(|&side| token(side) == token(Side::Left))
    };
    while shared(&pieces, |mut lines| lines.next()) {
        sides.iter().for_each(|&side| pieces[side].start += 1);
    }
    while shared(&pieces, |mut lines| lines.next_back()) {
        sides.iter().for_each(|&side| pieces[side].end -= 1);
    }
    Region { change: region.change, pieces }
}

/// One region for each difference between left and right.
fn split(texts: &Sides<Pieces<'_>>, region: &Region, options: &Options) -> Vec<Region> {
    let Sides { base, left, right } = &region.pieces;
    if left.is_empty() || right.is_empty() {
        return vec![region.clone()];
    }
    let mut numbering = Numbering::with_capacity(left.len());
    let before = numbering.number_all(&texts.left.tokens[left.clone()]);
    let after = numbering.number_all(&texts.right.tokens[right.clone()]);
    let hunks = numbering.diff(&before, &after, options.algorithm);
    if hunks.is_empty() {
        return vec![Region { change: Change::One(Side::Left), pieces: region.pieces.clone() }];
    }
    let shift = |lines: Range<usize>, by: usize| lines.start + by..lines.end + by;
    let pieces = hunks
        .into_iter()
        .map(|hunk| Sides::new(base.clone(), shift(hunk.before, left.start), shift(hunk.after, right.start)));
    pieces.map(|pieces| Region { change: Change::Both, pieces }).collect()
}

/// Two conflicts read better as one when little stands between them.
fn push_joined(regions: &mut Vec<Region>, next: Region, left: &Pieces<'_>) {
    const SHORT_GAP: usize = 3;
    if let Some(last) = regions.last_mut().filter(|last| last.change == Change::Both && next.change == Change::Both) {
        let gap = last.pieces.left.end..next.pieces.left.start;
        if gap.len() <= SHORT_GAP || !left.slice(gap).iter().any(u8::is_ascii_alphanumeric) {
            Side::ALL.into_iter().for_each(|side| last.pieces[side].end = next.pieces[side].end);
            return;
        }
    }
    regions.push(next);
}
