//! Judges what a person made of git's conflicts: markers that are left, and edits that were dropped.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::attempt::Attempt;
use super::dropped::{Dropped, LineCounts, dropped_edits};
use super::pairs::PairedFile;
use crate::document::marker_lines::CommittedMarkers;
use crate::document::outcome::Severity;
use crate::git::VcsError;
use crate::limits::workers;
use crate::project::whole::{Problem, Track, Whole};
use crate::text::diff::changed_bytes;
use crate::text::encoding;
use crate::text::sides::Side;

/// The kind of the problem that a marker is.
pub const MARKERS: &str = "markers";

/// The markers that are left, and the edits that are missing, in the files that conflicted or were changed by hand.
pub fn problems(
    whole: Whole<'_>,
    attempt: &Attempt<'_>,
    pairs: &[PairedFile],
    tree: &str,
) -> Result<Vec<Problem>, VcsError> {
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

fn judge_resolution(whole: Whole<'_>, track: &Track, written: &LineCounts, is_traced: bool) -> Vec<Problem> {
    let (path, options) = (&track.target, whole.policy.options(track));
    let (versions, result) = (whole.texts(track), whole.merged.read(path).unwrap_or_default());
    let decoded = |bytes| encoding::text_of(bytes);
    let severity = if options.strict { Severity::Stop } else { Severity::Warning };
    let Some((versions, result)) = versions.bytes().map(decoded).all().zip(decoded(&result)) else {
        let is_lost = |side: &Side| {
            versions[*side] != versions.base && result == versions[side.other()] && result != versions[*side]
        };
        let lost = Side::BRANCHES.into_iter().filter(is_lost);
        return lost
            .map(|side| Problem::new(path, 1, "dropped", severity, format!("the result lacks {side}'s change")))
            .collect();
    };
    let markers = CommittedMarkers::of(versions.bytes(), options.marker_size).leftovers_in(&result);
    if !markers.is_empty() {
        let problem =
            |line| Problem::new(path, line, MARKERS, Severity::Stop, "a conflict marker is left here".to_owned());
        return markers.into_iter().map(problem).collect();
    }
    let dropped =
        if is_traced && options.check { dropped_edits(versions.bytes(), &result, written) } else { Vec::new() };
    let problem = |it: Dropped| {
        let deed = if it.is_deletion { "deleted" } else { "wrote" };
        let fate = if it.is_deletion { "still has" } else { "lacks" };
        let message =
            format!("the resolution dropped an edit: {} {deed} `{}`, which the result {fate}", it.side, it.code);
        Problem::new(path, it.line, "dropped", severity, message)
    };
    dropped.into_iter().map(problem).collect()
}
