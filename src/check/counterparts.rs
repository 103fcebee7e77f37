//! Finds a line of the result in one version, even if it moved or was edited on the way.

use std::cell::OnceCell;

use foldhash::{HashMap, HashSet};

use super::provenance::counterpart;
use crate::text::diff::Hunk;
use crate::text::words::{Bag, words};
use crate::text::{self, Span};

/// What a version has for one line of the result.
pub enum Counterpart {
    /// The same line, but for its indentation.
    Same(Span),
    /// The line that it was edited from.
    Similar(Span),
    None,
}

/// The lines that only the version has, and those that only the result has, without their indentation.
struct Strays<'t> {
    in_version: HashMap<&'t [u8], Span>,
    in_result: HashSet<&'t [u8]>,
}

pub struct Counterparts<'t> {
    pub version: &'t [u8],
    result: &'t [u8],
    /// From the version to the result.
    pub hunks: &'t [Hunk],
    strays: OnceCell<Strays<'t>>,
}

/// The lines of `text[span]`, each with its line end.
pub fn line_spans(text: &[u8], span: Span) -> impl Iterator<Item = Span> {
    let mut start = span.start;
    text::lines(&text[span]).map(move |line| {
        start += line.len();
        start - line.len()..start
    })
}

/// The whole lines that `span` lies in.
pub fn whole_lines(text: &[u8], span: &Span) -> Span {
    let last = span.end.saturating_sub(1).max(span.start).min(text.len());
    let end = memchr::memchr(b'\n', &text[last..]).map_or(text.len(), |newline| last + newline + 1);
    text::line_start(text, span.start.min(text.len()))..end
}

impl<'t> Counterparts<'t> {
    pub fn new(version: &'t [u8], result: &'t [u8], hunks: &'t [Hunk]) -> Self {
        Counterparts { version, result, hunks, strays: OnceCell::new() }
    }

    fn strays(&self) -> &Strays<'t> {
        self.strays.get_or_init(|| {
            let old = self.hunks.iter().flat_map(|hunk| line_spans(self.version, hunk.before.clone()));
            let new = self.hunks.iter().flat_map(|hunk| text::lines(&self.result[hunk.after.clone()]));
            Strays {
                in_version: old.map(|line| (self.version[line.clone()].trim_ascii(), line)).collect(),
                in_result: new.map(<[u8]>::trim_ascii).collect(),
            }
        })
    }

    /// Whether some line of the hunk only moved, to or from another hunk.
    pub fn has_moved_lines(&self, hunk: &Hunk) -> bool {
        let (strays, old, new) = (self.strays(), &self.version[hunk.before.clone()], &self.result[hunk.after.clone()]);
        let telling = |text| text::lines(text).map(<[u8]>::trim_ascii).filter(|line| words(line).nth(1).is_some());
        let (old, new): (HashSet<_>, HashSet<_>) = (telling(old).collect(), telling(new).collect());
        old.difference(&new).any(|line| strays.in_result.contains(line))
            || new.difference(&old).any(|line| strays.in_version.contains_key(line))
    }

    pub fn of_line(&self, line: &Span) -> Counterpart {
        const MOST_COMPARED: usize = 400;
        const LEAST_SIMILARITY: f32 = 0.5;
        let next = self.hunks.partition_point(|hunk| hunk.after.end <= line.start);
        let Some(hunk) = self.hunks.get(next).filter(|hunk| hunk.after.start <= line.start) else {
            let shifted = self.hunks[..next].last().map(|hunk| hunk.before.end + (line.start - hunk.after.end));
            let start = shifted.unwrap_or(line.start);
            return Counterpart::Same(start..start + line.len());
        };
        let (strays, text) = (self.strays(), self.result[line.clone()].trim_ascii());
        let content = |span: &Span| self.version[span.clone()].trim_ascii();
        let near = || line_spans(self.version, hunk.before.clone()).take(MOST_COMPARED);
        if let Some(same) = near().find(|span| content(span) == text).or(strays.in_version.get(text).cloned()) {
            return Counterpart::Same(same);
        }
        // Lines from elsewhere count only if the code around them moved too.
        let is_moved = hunk.after.len() < 100 * MOST_COMPARED && self.has_moved_lines(hunk);
        let far = self.hunks.iter().filter(|_| is_moved).flat_map(|it| line_spans(self.version, it.before.clone()));
        let bag = Bag::of(text);
        let free = near().chain(far.take(MOST_COMPARED)).filter(|span| !strays.in_result.contains(content(span)));
        let scored = free.map(|span| (bag.similarity(&Bag::of(content(&span))), span));
        let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
        best.filter(|(score, _)| *score >= LEAST_SIMILARITY).map_or(Counterpart::None, |it| Counterpart::Similar(it.1))
    }

    /// Where in the version to look for the code at `span` of the result, the likeliest place first.
    pub fn places_of(&self, span: &Span) -> impl Iterator<Item = Span> + use<> {
        let line = match self.of_line(&whole_lines(self.result, &(span.start..span.start))) {
            Counterpart::Same(line) | Counterpart::Similar(line) => Some(line),
            Counterpart::None => None,
        };
        line.into_iter().chain([counterpart(self.hunks, span)])
    }
}
