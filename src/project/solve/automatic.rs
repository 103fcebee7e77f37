//! Solves what needs no person.
//!
//! The index knows nothing of what the user has done since, so its stages are used only for a file
//! that still is what the merge left. Versions read from markers hold every edit, and need no such care.

use super::gate::{self, Gate};
use super::remerge::Remerge;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::Document;
use crate::document::outcome::Merged;
use crate::git::index::Indexed;
use crate::options::Mode;
use crate::project::Failure;
use crate::project::records::Record;
use crate::text::sides::Sides;

/// What became of a file, and the words for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileState {
    /// It needs nothing more.
    Solved(String),
    /// It may have been written, and still needs a person.
    Open(String),
    /// It was left as it is.
    Untouched(String),
}

/// Also gives the report of the new merge, if it was fit to be used.
pub fn solve(solver: &Solver, target: &Target) -> (FileState, Option<Merged>) {
    let mut report = None;
    // Other files may have changed by now, so a failure here is an open conflict and no error.
    (try_solving(solver, target, &mut report).unwrap_or_else(|failure| FileState::Open(failure.to_string())), report)
}

fn try_solving(solver: &Solver, target: &Target, report: &mut Option<Merged>) -> Result<FileState, Failure> {
    let (repository, left_alone) = (&solver.repository, |reason: &str| Ok(FileState::Untouched(reason.to_owned())));
    if let Some(obstacle) = target.obstacle {
        return left_alone(obstacle);
    }
    let entries = target.entries()?;
    let stages = entries.as_ref().map(|it| repository.read_versions(&it.stages)).transpose()?;
    let file = WorkFile::read(target, stages.as_ref())?;
    let marked = match file.markers() {
        Ok(Some(marked)) => marked,
        Ok(None) if !target.is_unmerged => return Ok(FileState::Solved("no conflict".to_owned())),
        // A file that is still one side's, as a binary one is, has not been resolved.
        Ok(None) if solver.forces && stages.iter().flat_map(Sides::iter).all(|stage| *stage != file.text) => {
            if solver.stages {
                repository.stage(&target.path)?;
            }
            return Ok(FileState::Solved("taken as it is".to_owned()));
        }
        Ok(None) => return left_alone("it has no conflict markers; `git add` it if it is resolved"),
        Err(disorder) => return left_alone(&disorder.to_string()),
    };
    let is_from_index = stages.is_some() && !solver.from_markers;
    let versions = match stages.clone().filter(|_| is_from_index) {
        Some(stages) => stages,
        None if marked.has_base() => {
            match marked.one_sided_conflict().map(|index| marked.lines_in(&file.text)[index]) {
                Some(line) => return left_alone(&format!("the markers at line {line} do not show why they conflict")),
                None => marked.versions(),
            }
        }
        None => return left_alone("its conflicts do not show the base; merge with the diff3 style"),
    };

    let remerge = Remerge::new(solver, &file, Some(&marked), versions)?;
    let merged = remerge.merge(&remerge.options)?;
    let is_progress = merged.is_clean() || !remerge.offers_same(&merged, &marked);
    if is_progress && is_from_index && !remerge.is_gits(&file, Some(&marked)) {
        let hint = if marked.has_base() { "; --from-markers keeps the edits and solves the rest" } else { "" };
        return left_alone(&format!("it was edited since the merge{hint}"));
    }
    if is_progress && is_from_index && has_outside_cause(&remerge, &marked, &merged) {
        return left_alone("its conflicts have a cause outside the file, and need a person");
    }
    let merged = report.insert(merged);
    if !is_progress {
        return left_alone("its conflicts need a person");
    }

    let gate = Gate::new(solver, target, stages.as_ref().unwrap_or(&remerge.versions).bytes(), Some(&file));
    let problems = match () {
        _ if !merged.is_clean() || solver.forces => Vec::new(),
        // The merge has checked its result against these same versions.
        _ if is_from_index => gate.markers(&merged.text),
        _ => gate.problems(&merged.text)?,
    };
    file.write(&merged.text)?;
    let has_disputed_mode = entries.as_ref().is_some_and(Indexed::has_disputed_mode);
    if target.is_unmerged && merged.is_clean() && problems.is_empty() && !has_disputed_mode && solver.stages {
        repository.stage(&target.path)?;
    }
    let summary = match Record::of(&target.name, remerge.versions.bytes(), &remerge.options, merged) {
        Some(record) => {
            // Versions from markers hold edits, which reopening would pass off as a side's.
            let record = if is_from_index { record } else { record.for_reading_only() };
            // Outside git there is no place for records.
            let _ = record.save(&solver.repository, solver.run);
            record.summary
        }
        None => "merged by lines".to_owned(),
    };
    Ok(match merged.is_clean() {
        true if !problems.is_empty() => FileState::Open(format!("{summary}; {}", gate::refusal(&problems))),
        true if has_disputed_mode => {
            FileState::Open(format!("{summary}; only one side made it executable, so choose its mode and `git add` it"))
        }
        true => FileState::Solved(summary),
        false => FileState::Open(summary),
    })
}

/// Whether the markers stand for something that merging this one file does not find, such as a name
/// that another file changed.
fn has_outside_cause(remerge: &Remerge, marked: &Document, merged: &Merged) -> bool {
    let is_checked = remerge.options.check && remerge.options.modes != [Mode::Line];
    let finds_nothing = merged.is_clean() && merged.mode == Mode::Line && !remerge.is_line_merge(marked);
    is_checked
        && merged.suspicions.is_empty()
        && (finds_nothing || marked.knows_more_than(&merged.document(&remerge.options)))
}
