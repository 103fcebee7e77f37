//! The edits of a side that a resolution by hand left out.
//!
//! A person may reword an edit, move it or blend it with the other side's, so this asks for little. An edit
//! counts as dropped only if no line and no new word of it is in the result, or what it deleted is all back.

use foldhash::{HashMap, HashSet};

use crate::text::diff::{Hunk, changed_bytes};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, without_space};

pub struct Dropped {
    pub side: Side,
    /// The line of the result near which the edit would be.
    pub line: usize,
    /// The first line that the edit added, or else deleted.
    pub code: String,
    pub is_deletion: bool,
}

/// How often each line with a word in it stands in a text, blind to white space.
#[derive(Default)]
pub struct LineCounts(HashMap<Vec<u8>, usize>);

impl LineCounts {
    pub fn add(&mut self, text: &[u8]) {
        worded_lines(text).for_each(|line| *self.0.entry(without_space(line).collect()).or_default() += 1);
    }

    fn of(text: &[u8]) -> LineCounts {
        let mut counts = LineCounts::default();
        counts.add(text);
        counts
    }

    fn count(&self, line: &[u8]) -> usize {
        self.0.get(&without_space(line).collect::<Vec<_>>()).copied().unwrap_or(0)
    }
}

fn worded_lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text::lines(text).filter(|line| words(line).next().is_some())
}

/// `elsewhere` has the lines that the resolution added to other files.
pub fn dropped_edits(versions: Sides<&[u8]>, result: &[u8], elsewhere: &LineCounts) -> Vec<Dropped> {
    let (counts, kept) = (versions.map(LineCounts::of), LineCounts::of(result));
    let to_result = changed_bytes(versions.base, result);
    let written: HashSet<&[u8]> = to_result.iter().flat_map(|hunk| words(&result[hunk.after.clone()])).collect();
    let mut dropped = Vec::new();
    for side in Side::BRANCHES {
        for hunk in changed_bytes(versions.base, versions[side]) {
            let (old, new) = (&versions.base[hunk.before.clone()], &versions[side][hunk.after.clone()]);
            // A line that only moved, or was laid out anew, is neither added nor deleted.
            let added: Vec<_> = worded_lines(new).filter(|it| counts[side].count(it) > counts.base.count(it)).collect();
            let deleted: Vec<_> =
                worded_lines(old).filter(|it| counts[side].count(it) < counts.base.count(it)).collect();
            let old_words: HashSet<&[u8]> = words(old).collect();
            let mut new_words =
                added.iter().flat_map(|line| words(line)).filter(|it| !old_words.contains(it)).peekable();
            let is_kept = |line: &&[u8]| kept.count(line) > counts.base.count(line) || elsewhere.count(line) > 0;
            let is_back = |line: &&[u8]| kept.count(line) >= counts.base.count(line);
            let is_blended = match new_words.peek() {
                Some(_) => new_words.all(|word| written.contains(word)),
                None => !deleted.iter().all(is_back),
            };
            let Some(first) = added.first().or(deleted.first()).filter(|_| !added.iter().any(is_kept) && !is_blended)
            else {
                continue;
            };
            let line = text::line_and_column(result, place(&to_result, hunk.before.start).min(result.len())).0;
            let line = line.min(text::lines(result).count().max(1));
            dropped.push(Dropped { side, line, code: text::excerpt(first), is_deletion: added.is_empty() });
        }
    }
    dropped
}

/// Where byte `at` of a text is after `hunks`.
fn place(hunks: &[Hunk], at: usize) -> usize {
    match hunks[..hunks.partition_point(|hunk| hunk.before.start <= at)].last() {
        Some(hunk) if at <= hunk.before.end => hunk.after.start,
        Some(hunk) => hunk.after.end + (at - hunk.before.end),
        None => at,
    }
}
