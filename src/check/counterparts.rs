//! Finds a line of the result in one version, even if it moved or was edited on the way.

use std::cell::{Cell, OnceCell, RefCell};

use foldhash::{HashMap, HashSet};

use crate::limits;
use crate::text::diff::{Hunk, Mapping};
use crate::text::similarity::{SIMILAR, best_match};
use crate::text::words::{Bag, words};
use crate::text::{self, Span};
pub use crate::text::{line_spans, whole_lines};

/// What a version has for one line of the result.
#[derive(Clone)]
pub enum Counterpart {
    /// The same line, but for its indentation.
    Same(Span),
    /// The line that it was edited from.
    Similar(Span),
    None,
}

/// The lines that only the version has, and those that only the result has.
struct ChangedLines<'t> {
    /// In order, each with its words once they are asked for.
    lines: Vec<(Span, OnceCell<Bag>)>,
    /// By their text without indentation, as positions in `lines`.
    in_version: HashMap<&'t [u8], Vec<usize>>,
    in_result: HashSet<&'t [u8]>,
}

pub struct Counterparts<'t> {
    pub version: &'t [u8],
    result: &'t [u8],
    /// From the version to the result.
    pub hunks: &'t [Hunk],
    changed: OnceCell<ChangedLines<'t>>,
    /// What is known of each hunk and each line, by its start in the result.
    moved: RefCell<HashMap<usize, bool>>,
    known: RefCell<HashMap<usize, Counterpart>>,
    comparisons_left: Cell<usize>,
}

impl<'t> Counterparts<'t> {
    pub fn new(version: &'t [u8], result: &'t [u8], hunks: &'t [Hunk]) -> Self {
        let ((changed, moved, known), comparisons_left) = (Default::default(), Cell::new(limits::LINE_COMPARISONS));
        Counterparts { version, result, hunks, changed, moved, known, comparisons_left }
    }

    fn changed(&self) -> &ChangedLines<'t> {
        self.changed.get_or_init(|| {
            let old = self.hunks.iter().flat_map(|hunk| line_spans(self.version, hunk.before.clone()));
            let new = self.hunks.iter().flat_map(|hunk| text::lines(&self.result[hunk.after.clone()]));
            let lines: Vec<_> = old.map(|line| (line, OnceCell::new())).collect();
            let mut in_version: HashMap<_, Vec<usize>> = HashMap::default();
            for (index, (line, _)) in lines.iter().enumerate() {
                in_version.entry(self.version[line.clone()].trim_ascii()).or_default().push(index);
            }
            ChangedLines { lines, in_version, in_result: new.map(<[u8]>::trim_ascii).collect() }
        })
    }

    /// Whether some line of the hunk only moved, to or from another hunk.
    pub fn has_moved_lines(&self, hunk: &Hunk) -> bool {
        *self.moved.borrow_mut().entry(hunk.after.start).or_insert_with(|| {
            let (changed, old, new) =
                (self.changed(), &self.version[hunk.before.clone()], &self.result[hunk.after.clone()]);
            let telling = |text| text::lines(text).map(<[u8]>::trim_ascii).filter(|line| words(line).nth(1).is_some());
            let (old, new): (HashSet<_>, HashSet<_>) = (telling(old).collect(), telling(new).collect());
            old.difference(&new).any(|line| changed.in_result.contains(line))
                || new.difference(&old).any(|line| changed.in_version.contains_key(line))
        })
    }

    pub fn of_line(&self, line: &Span) -> Counterpart {
        let mapping = Mapping::backward(self.hunks);
        match mapping.hunk_at(line.start) {
            Some(hunk) => self.known.borrow_mut().entry(line.start).or_insert_with(|| self.search(hunk, line)).clone(),
            None => {
                let start = mapping.position(line.start);
                Counterpart::Same(start..start + line.len())
            }
        }
    }

    fn search(&self, hunk: &Hunk, line: &Span) -> Counterpart {
        const MOST_COMPARED: usize = 400;
        let (changed, text) = (self.changed(), self.result[line.clone()].trim_ascii());
        let first = changed.lines.partition_point(|(span, _)| span.start < hunk.before.start);
        if let Some(same) = changed.in_version.get(text) {
            let nearest = same[same.partition_point(|&index| index < first).min(same.len() - 1)];
            return Counterpart::Same(changed.lines[nearest].0.clone());
        }
        let near =
            changed.lines[first..].iter().take_while(|(span, _)| span.start < hunk.before.end).take(MOST_COMPARED);
        // Lines from elsewhere count only if the code around them moved too.
        let far = changed.lines.iter().take(if self.has_moved_lines(hunk) { MOST_COMPARED } else { 0 });
        let bag = Bag::of(text);
        let scored = near.chain(far).take(self.comparisons_left.get()).filter_map(|(span, words)| {
            self.comparisons_left.set(self.comparisons_left.get() - 1);
            let content = self.version[span.clone()].trim_ascii();
            let score = bag.similarity(words.get_or_init(|| Bag::of(content)));
            (score >= SIMILAR && !changed.in_result.contains(content)).then_some((score, span))
        });
        best_match(scored, SIMILAR).map_or(Counterpart::None, |best| Counterpart::Similar(best.item.clone()))
    }

    /// Where in the version to look for the code at `span` of the result, the likeliest place first.
    pub fn places_of(&self, span: &Span) -> impl Iterator<Item = Span> + use<> {
        let line = match self.of_line(&whole_lines(self.result, &(span.start..span.start))) {
            Counterpart::Same(line) | Counterpart::Similar(line) => Some(line),
            Counterpart::None => None,
        };
        line.into_iter().chain([Mapping::backward(self.hunks).span(span)])
    }
}
