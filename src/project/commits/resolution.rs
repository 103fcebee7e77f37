//! Judges what a person made of git's conflicts: markers that are left, and edits that were dropped.

use std::collections::BTreeSet;
use std::path::PathBuf;

use foldhash::{HashMap, HashSet};

use super::attempt::Attempt;
use super::pairs::PairedFile;
use crate::document::marker_lines::CommittedMarkers;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding};
use crate::git::VcsError;
use crate::limits::workers;
use crate::project::whole::{Track, Whole};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, encoding, without_space};

/// The markers that are left, and the edits that are missing, in the files that conflicted or were changed by hand.
pub fn findings(
    whole: Whole<'_>,
    attempt: &Attempt<'_>,
    pairs: &[PairedFile],
    tree: &str,
) -> Result<Vec<Finding>, VcsError> {
    let repository = attempt.request.repository;
    let mut paths: BTreeSet<PathBuf> = repository.differences(&attempt.git.tree, tree)?.into_iter().collect();
    let mut written = LineCounts::default();
    for path in paths.iter().filter(|path| !attempt.git.unmerged.contains_key(*path)) {
        let before = repository.entry(&attempt.git.tree, path)?.filter(|entry| entry.is_file());
        let before = before.map(|entry| repository.read(&entry.id)).transpose()?.unwrap_or_default();
        let after = whole.merged.read(path).unwrap_or_default();
        changed_bytes(&before, &after).into_iter().for_each(|hunk| written.add(&after[hunk.after]));
    }
    paths.extend(attempt.git.unmerged.keys().cloned());
    let paths: Vec<PathBuf> = paths.into_iter().collect();
    let found = workers::map(&paths, |path| {
        let paired = pairs.binary_search_by(|pair| pair.track.target.cmp(path)).ok();
        let track = paired.map_or_else(|| whole.track(path), |at| pairs[at].track.clone());
        // Nothing here tells where a file came from that has no base, so all of it would count as new.
        let is_traced =
            paired.is_some() || track.sources.iter().all(Option::is_some) || whole.merged.read(path).is_none();
        judge_resolution(whole, &track, &written, is_traced)
    });
    Ok(found.concat())
}

fn judge_resolution(whole: Whole<'_>, track: &Track, written: &LineCounts, is_traced: bool) -> Vec<Finding> {
    let (path, options) = (&track.target, whole.policy.options(track));
    let (versions, result) = (whole.texts(track), whole.merged.read(path).unwrap_or_default());
    let decoded = |bytes| encoding::text_of(bytes);
    let finding = |kind, line, cause: Reason| Finding { path: path.clone(), ..Finding::at_line(kind, line, cause) };
    let dropped = |(line, cause)| finding(ConflictKind::Dropped, line, cause).on(Evidence::proof_if(options.strict));
    let Some((versions, result)) = versions.bytes().map(decoded).all().zip(decoded(&result)) else {
        let is_lost = |side: &Side| {
            versions[*side] != versions.base && result == versions[side.other()] && result != versions[*side]
        };
        let lost = Side::BRANCHES.into_iter().filter(is_lost);
        return lost.map(|side| dropped((1, reason!("the result lacks ", side, "'s change")))).collect();
    };
    let markers = CommittedMarkers::of(versions.bytes(), options.marker_size).leftovers_in(&result);
    if markers.is_empty() && is_traced && options.check {
        return dropped_edits(versions.bytes(), &result, written).into_iter().map(dropped).collect();
    }
    markers
        .into_iter()
        .map(|line| finding(ConflictKind::Markers, line, "a conflict marker is left here".into()))
        .collect()
}

/// How often each line with a word in it stands in a text, blind to white space.
#[derive(Default)]
struct LineCounts(HashMap<Vec<u8>, usize>);

impl LineCounts {
    fn add(&mut self, text: &[u8]) {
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

/// Each edit that the result lacks: the line near which it would be, and the finding in words.
///
/// A person may reword an edit, move it or blend it with the other side's, so this asks for little. An edit
/// counts as dropped only if no line and no new word of it is in the result, or what it deleted is all back.
///
/// `elsewhere` has the lines that the resolution added to other files.
fn dropped_edits(versions: Sides<&[u8]>, result: &[u8], elsewhere: &LineCounts) -> Vec<(usize, Reason)> {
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
            let mapping = Mapping::forward(&to_result);
            let place = mapping.wide_span(&(hunk.before.start..hunk.before.start)).start;
            let line = text::line_and_column(result, place.min(result.len())).0;
            let line = line.min(text::lines(result).count().max(1));
            let (deed, fate) = if added.is_empty() { ("deleted", "still has") } else { ("wrote", "lacks") };
            let code = text::excerpt(first);
            dropped.push((
                line,
                reason!("the resolution dropped an edit: ", side, " {deed} `{code}`, which the result {fate}"),
            ));
        }
    }
    dropped
}
