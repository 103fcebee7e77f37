//! Differences between two sequences: of lines, of words or of hashes.

use std::hash::Hash;
use std::ops::Range;

use foldhash::{HashMap, HashMapExt};
use gix_imara_diff::{Algorithm, Diff, Token};

use super::histogram::{self, ChangeMarks};
pub use super::hunk::{Hunk, Mapping};
use super::{Span, common_prefix, count_newlines};
use crate::limits::{self, budget};

/// The way lines are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiffAlgorithm {
    /// Anchors on rare lines.
    #[default]
    Histogram,
    /// Myers' algorithm, with its usual shortcuts.
    Myers,
    /// Myers' algorithm, with the smallest result.
    Minimal,
}

/// Gives equal items equal numbers.
pub struct Numbering<T>(HashMap<T, Token>);

impl<T: Hash + Eq> Numbering<T> {
    pub fn with_capacity(capacity: usize) -> Self {
        Numbering(HashMap::with_capacity(capacity))
    }

    /// With room for the distinct lines of a usual text.
    pub fn for_lines(text: &[u8]) -> Self {
        const MOST_RESERVED: usize = 1 << 16;
        Numbering::with_capacity((text.len() / 40).min(MOST_RESERVED))
    }

    fn number(&mut self, item: T) -> Token {
        let next = Token(self.0.len() as u32);
        *self.0.entry(item).or_insert(next)
    }

    pub fn number_all(&mut self, items: impl IntoIterator<Item = T>) -> Vec<Token> {
        items.into_iter().map(|item| self.number(item)).collect()
    }

    pub fn diff(&self, before: &[Token], after: &[Token], algorithm: DiffAlgorithm) -> Vec<Hunk> {
        budget::spend(budget::ITEM * (before.len() + after.len()));
        let marks = match algorithm {
            DiffAlgorithm::Histogram => histogram::mark(before, after, self.0.len(), |part, marks| {
                myers(before, after, part, Algorithm::Myers, marks);
            }),
            DiffAlgorithm::Myers | DiffAlgorithm::Minimal => {
                let minimal = algorithm == DiffAlgorithm::Minimal;
                let mut marks = ChangeMarks { removed: vec![false; before.len()], added: vec![false; after.len()] };
                let whole = Hunk { before: 0..before.len(), after: 0..after.len() };
                myers(
                    before,
                    after,
                    &whole,
                    if minimal { Algorithm::MyersMinimal } else { Algorithm::Myers },
                    &mut marks,
                );
                marks
            }
        };
        marks.into_hunks(before, after)
    }
}

/// Marks the differences in one part of two sequences.
fn myers(before: &[Token], after: &[Token], part: &Hunk, algorithm: Algorithm, marks: &mut ChangeMarks) {
    let is_too_long = |part: &Hunk| part.before.len() + part.after.len() > limits::MYERS_ITEMS;
    let part = if is_too_long(part) { &without_common_ends(before, after, part) } else { part };
    if is_too_long(part) {
        marks.removed[part.before.clone()].fill(true);
        return marks.added[part.after.clone()].fill(true);
    }
    // Numbered afresh, since the cost grows with the highest number. A long part may have few distinct items.
    let mut numbering = Numbering::with_capacity(part.before.len().min(1 << 20));
    let old = numbering.number_all(before[part.before.clone()].iter().copied());
    let new = numbering.number_all(after[part.after.clone()].iter().copied());
    let distinct = numbering.0.len() as u32;
    drop(numbering);
    let mut diff = Diff::default();
    diff.compute_with(algorithm, &old, &new, distinct);
    (0..).zip(&mut marks.removed[part.before.clone()]).for_each(|(at, mark)| *mark = diff.is_removed(at));
    (0..).zip(&mut marks.added[part.after.clone()]).for_each(|(at, mark)| *mark = diff.is_added(at));
}

fn without_common_ends(before: &[Token], after: &[Token], part: &Hunk) -> Hunk {
    let (old, new) = (&before[part.before.clone()], &after[part.after.clone()]);
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    let inner = |range: &Range<usize>| range.start + head..range.end - tail;
    Hunk { before: inner(&part.before), after: inner(&part.after) }
}

/// The histogram aligns code best, but reads a sequence again for each hunk.
fn fitting_algorithm(length: usize) -> DiffAlgorithm {
    if length < 1500 { DiffAlgorithm::Histogram } else { DiffAlgorithm::Myers }
}

/// The differences between two sequences of any comparable items.
pub fn diff<T: Hash + Eq>(before: impl IntoIterator<Item = T>, after: impl IntoIterator<Item = T>) -> Vec<Hunk> {
    let before = before.into_iter();
    let mut numbering = Numbering::with_capacity(before.size_hint().0);
    let (before, after) = (numbering.number_all(before), numbering.number_all(after));
    numbering.diff(&before, &after, fitting_algorithm(before.len()))
}

/// The pairs of positions that `hunks` leave unchanged, for a first sequence of `length` items.
pub fn unchanged(hunks: &[Hunk], length: usize) -> Vec<(usize, usize)> {
    let mut pairs = Vec::with_capacity(length);
    let (mut before, mut after) = (0, 0);
    for hunk in hunks {
        pairs.extend((before..hunk.before.start).zip(after..));
        (before, after) = (hunk.before.end, hunk.after.end);
    }
    pairs.extend((before..length).zip(after..));
    pairs
}

/// A text cut into numbered pieces, usually lines.
pub struct Pieces<'a> {
    pub text: &'a [u8],
    /// Where each piece starts, and then where the last one ends.
    bounds: Vec<u32>,
    pub tokens: Vec<Token>,
}

impl<'a> Pieces<'a> {
    /// Cuts `text` at `ends`.
    pub fn new(text: &'a [u8], ends: impl Iterator<Item = usize>, numbering: &mut Numbering<&'a [u8]>) -> Self {
        let mut bounds: Vec<u32> = std::iter::once(0).chain(ends.map(|end| end as u32)).collect();
        if bounds.last() != Some(&(text.len() as u32)) {
            bounds.push(text.len() as u32);
        }
        bounds.shrink_to_fit();
        let tokens = numbering.number_all(bounds.windows(2).map(|pair| &text[pair[0] as usize..pair[1] as usize]));
        Pieces { text, bounds, tokens }
    }

    pub fn lines(text: &'a [u8], numbering: &mut Numbering<&'a [u8]>) -> Self {
        Pieces::new(text, memchr::memchr_iter(b'\n', text).map(|newline| newline + 1), numbering)
    }

    /// The lines of a text that is much like these. Runs of lines that both have are compared, not cut and hashed.
    pub fn lines_like(&self, text: &'a [u8], numbering: &mut Numbering<&'a [u8]>) -> Self {
        let (places, count) = (self.last_places(), count_newlines(text) + 1);
        let (mut bounds, mut tokens) = (Vec::with_capacity(count + 1), Vec::with_capacity(count));
        bounds.push(0);
        // A last line without its end is only the start of another.
        let ended = self.len() - usize::from(self.text.last().is_some_and(|&byte| byte != b'\n'));
        let (mut at, mut guess) = (0, 0);
        while at < text.len() {
            let from = self.bounds[guess];
            let until = from + common_prefix(&self.text[from as usize..], &text[at..]) as u32;
            let run = self.bounds[..=ended].iter().skip(guess + 1).take_while(|&&end| end <= until).count();
            bounds.extend(self.bounds[guess + 1..][..run].iter().map(|end| end - from + at as u32));
            tokens.extend_from_slice(&self.tokens[guess..][..run]);
            (at, guess) = (at + (self.bounds[guess + run] - from) as usize, guess + run);
            if at < text.len() {
                let end = memchr::memchr(b'\n', &text[at..]).map_or(text.len(), |newline| at + newline + 1);
                let token = numbering.number(&text[at..end]);
                (at, guess) = (end, places.get(token.0 as usize).map_or(guess, |&place| place as usize + 1));
                bounds.push(end as u32);
                tokens.push(token);
            }
        }
        Pieces { text, bounds, tokens }
    }

    /// For each token, a position that holds it.
    fn last_places(&self) -> Vec<u32> {
        let mut places = vec![0; self.tokens.iter().map(|token| token.0 as usize + 1).max().unwrap_or(0)];
        for (place, token) in self.tokens.iter().enumerate() {
            places[token.0 as usize] = place as u32;
        }
        places
    }

    /// For each token, whether the text has it.
    pub fn presence(&self) -> Vec<bool> {
        let places = self.last_places().into_iter().enumerate();
        places.map(|(token, place)| self.tokens[place as usize].0 as usize == token).collect()
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn span(&self, pieces: Range<usize>) -> Span {
        self.bounds[pieces.start] as usize..self.bounds[pieces.end] as usize
    }

    pub fn slice(&self, pieces: Range<usize>) -> &'a [u8] {
        &self.text[self.span(pieces)]
    }
}

/// The lines that differ between two texts, as hunks of bytes.
pub fn changed_bytes(before: &[u8], after: &[u8]) -> Vec<Hunk> {
    let [hunks] = changed_bytes_of_each([before], after);
    hunks
}

/// The same for several texts before, for which `after` is hashed once.
pub fn changed_bytes_of_each<const N: usize>(befores: [&[u8]; N], after: &[u8]) -> [Vec<Hunk>; N] {
    let mut numbering = Numbering::for_lines(after);
    let new = Pieces::lines(after, &mut numbering);
    befores.map(|before| {
        let old = new.lines_like(before, &mut numbering);
        let hunks = numbering.diff(&old.tokens, &new.tokens, fitting_algorithm(old.len()));
        hunks.into_iter().map(|hunk| Hunk { before: old.span(hunk.before), after: new.span(hunk.after) }).collect()
    })
}
