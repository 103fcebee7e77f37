//! The histogram diff, which anchors on the rarest lines. It makes git's choices, so that the
//! line merge gives git's bytes; the diff crate's own histogram differs in rare ties.

use std::ops::Range;

use gix_imara_diff::Token;

use super::hunk::Hunk;
use crate::limits;

/// A line that occurs more often than this is no anchor.
const COMMONEST_ANCHOR: u32 = 64;
const NONE: u32 = u32::MAX;

/// Which items of each sequence are not in the other.
pub struct ChangeMarks {
    pub removed: Vec<bool>,
    pub added: Vec<bool>,
}

enum Search {
    Anchor(Hunk),
    NothingShared,
    OnlyCommonLines,
}

struct Index<'a> {
    before: &'a [Token],
    after: &'a [Token],
    /// For each token, its first place in the range being searched and how often it is there.
    tokens: Vec<(u32, u32)>,
    /// For each place, the next one with the same token.
    next: Vec<u32>,
}

/// Marks the differences. Ranges without a rare line go to `fallback`, and so does all that is
/// left once the search has taken far longer than real files need.
pub fn mark(
    before: &[Token],
    after: &[Token],
    distinct: usize,
    fallback: impl Fn(&Hunk, &mut ChangeMarks),
) -> ChangeMarks {
    let mut marks = ChangeMarks { removed: vec![false; before.len()], added: vec![false; after.len()] };
    let mut index = Index { before, after, tokens: vec![(NONE, 0); distinct], next: vec![NONE; before.len()] };
    let mut steps_left = 20_000_000 + 50 * (before.len() + after.len());
    let mut pending = vec![Hunk { before: 0..before.len(), after: 0..after.len() }];
    while let Some(part) = pending.pop() {
        steps_left = steps_left.saturating_sub(part.before.len() + part.after.len());
        let search = match steps_left {
            _ if part.before.is_empty() || part.after.is_empty() => Search::NothingShared,
            0 => Search::OnlyCommonLines,
            _ => index.search(&part),
        };
        match search {
            Search::Anchor(Hunk { before, after }) => pending.extend([
                Hunk { before: before.end..part.before.end, after: after.end..part.after.end },
                Hunk { before: part.before.start..before.start, after: part.after.start..after.start },
            ]),
            Search::NothingShared => {
                marks.removed[part.before].fill(true);
                marks.added[part.after].fill(true);
            }
            Search::OnlyCommonLines => fallback(&part, &mut marks),
        }
    }
    marks
}

impl Index<'_> {
    fn count(&self, place: usize) -> u32 {
        self.tokens[self.before[place].0 as usize].1
    }

    fn search(&mut self, part: &Hunk) -> Search {
        for place in part.before.clone().rev() {
            let (first, count) = &mut self.tokens[self.before[place].0 as usize];
            self.next[place] = std::mem::replace(first, place as u32);
            *count += 1;
        }
        let (mut best, mut rarest, mut shared) = (None::<Hunk>, COMMONEST_ANCHOR + 1, false);
        let mut at = part.after.start;
        while at < part.after.end {
            let (mut place, count) = self.tokens[self.after[at].0 as usize];
            let mut resume = at + 1;
            shared |= count > 0;
            let worth_trying = count <= rarest;
            while place != NONE && worth_trying {
                let run = self.run_through(place as usize, at, part);
                let rarity = run.before.clone().map(|place| self.count(place)).min().unwrap_or(count);
                resume = resume.max(run.after.end);
                while place != NONE && (place as usize) < run.before.end {
                    place = self.next[place as usize];
                }
                if rarity < rarest || run.before.len() > best.as_ref().map_or(1, |best| best.before.len()) {
                    (best, rarest) = (Some(run), rarity);
                }
            }
            at = resume;
        }
        for token in &self.before[part.before.clone()] {
            self.tokens[token.0 as usize] = (NONE, 0);
        }
        match best {
            _ if shared && rarest > COMMONEST_ANCHOR => Search::OnlyCommonLines,
            Some(anchor) => Search::Anchor(anchor),
            None => Search::NothingShared,
        }
    }

    /// The longest run of equal items through two places that are equal.
    fn run_through(&self, before: usize, after: usize, part: &Hunk) -> Hunk {
        let earlier =
            self.before[part.before.start..before].iter().rev().zip(self.after[part.after.start..after].iter().rev());
        let later = self.before[before..part.before.end].iter().zip(&self.after[after..part.after.end]);
        let (back, on) = (earlier.take_while(|(a, b)| a == b).count(), later.take_while(|(a, b)| a == b).count());
        Hunk { before: before - back..before + on, after: after - back..after + on }
    }
}

impl ChangeMarks {
    /// The runs of marked items, each slid as far down as it goes, or to where it faces a run
    /// of the other sequence.
    pub fn into_hunks(mut self, before: &[Token], after: &[Token]) -> Vec<Hunk> {
        slide(before, &mut self.removed, &self.added);
        slide(after, &mut self.added, &self.removed);
        let mut hunks: Vec<Hunk> = Vec::new();
        let mut at = (0, 0);
        while at.0 <= before.len() {
            let hunk = Hunk { before: run_from(&self.removed, at.0), after: run_from(&self.added, at.1) };
            at = (hunk.before.end + 1, hunk.after.end + 1);
            if hunk.before.is_empty() && hunk.after.is_empty() {
                continue;
            }
            match hunks.get_mut(limits::HUNKS - 1) {
                Some(last) => (last.before.end, last.after.end) = (hunk.before.end, hunk.after.end),
                None => hunks.push(hunk),
            }
        }
        hunks
    }
}

fn run_from(marks: &[bool], start: usize) -> Range<usize> {
    start..start + marks[start..].iter().take_while(|&&marked| marked).count()
}

fn run_to(marks: &[bool], end: usize) -> Range<usize> {
    end - marks[..end].iter().rev().take_while(|&&marked| marked).count()..end
}

/// A run of marks, and the run (often empty) that stands at the same place in the other sequence.
struct Slider<'a> {
    tokens: &'a [Token],
    marks: &'a mut [bool],
    other_marks: &'a [bool],
    run: Range<usize>,
    facing: Range<usize>,
}

impl Slider<'_> {
    fn up(&mut self) -> bool {
        let Range { start, end } = self.run;
        let can = start > 0 && self.tokens[start - 1] == self.tokens[end - 1];
        if can {
            (self.marks[start - 1], self.marks[end - 1]) = (true, false);
            self.run = run_to(self.marks, start).start..end - 1;
            self.facing = run_to(self.other_marks, self.facing.start - 1);
        }
        can
    }

    fn down(&mut self) -> bool {
        let Range { start, end } = self.run;
        let can = end < self.tokens.len() && self.tokens[start] == self.tokens[end];
        if can {
            (self.marks[start], self.marks[end]) = (false, true);
            self.run = start + 1..run_from(self.marks, end).end;
            self.facing = run_from(self.other_marks, self.facing.end + 1);
        }
        can
    }

    fn settle(&mut self) {
        loop {
            let length = self.run.len();
            while self.up() {}
            let mut can_face = !self.facing.is_empty();
            while self.down() {
                can_face |= !self.facing.is_empty();
            }
            // A run that swallowed another may slide farther than before.
            if self.run.len() == length {
                while can_face && self.facing.is_empty() && self.up() {}
                return;
            }
        }
    }
}

fn slide(tokens: &[Token], marks: &mut [bool], other_marks: &[bool]) {
    let mut slider = Slider { tokens, run: run_from(marks, 0), facing: run_from(other_marks, 0), marks, other_marks };
    loop {
        if !slider.run.is_empty() {
            slider.settle();
        }
        if slider.run.end == tokens.len() {
            return;
        }
        slider.run = run_from(slider.marks, slider.run.end + 1);
        slider.facing = run_from(other_marks, slider.facing.end + 1);
    }
}
