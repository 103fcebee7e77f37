//! Solves what needs no person.
//!
//! The index knows nothing of what the user has done since, so its stages are used only for a file
//! that still is what the merge left. Versions read from markers hold every edit, and need no such care.

use super::gate::{self, Gate};
use super::remerge::{Remerge, Solver};
use super::target::Target;
use super::work_file::WorkFile;
use crate::cli::exit::Failure;
use crate::cli::vcs::records::Record;
use crate::cli::{explain, files};
use crate::document::outcome::Merged;
use crate::document::read::Marked;
use crate::git::index::{self, Indexed, Unmerged};
use crate::options::Mode;
use crate::text::sides::Sides;

enum FileState {
    Solved(String),
    Open(String),
    /// Open, and not written.
    Untouched(String),
}

/// Which files get a line on standard error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mention {
    AllFiles,
    /// Not those that are left as they are, which a person is about to see.
    ChangedFiles,
}

/// Gives the targets that stay open.
pub fn solve_all(solver: &Solver<'_>, targets: &[Target], mention: Mention) -> Vec<Target> {
    let mut open = Vec::new();
    for target in targets {
        // Other files may have changed by now, so a failure here is an open conflict and no error.
        let state = solve(solver, target).unwrap_or_else(|failure| FileState::Open(failure.to_string()));
        let path = target.path.display();
        match &state {
            FileState::Solved(message) | FileState::Open(message) => explain::say(format_args!("{path}: {message}")),
            FileState::Untouched(reason) if mention == Mention::AllFiles => {
                explain::say(format_args!("{path}: left as it is: {reason}"))
            }
            FileState::Untouched(_) => {}
        }
        open.extend((!matches!(state, FileState::Solved(_))).then(|| target.clone()));
    }
    open
}

fn solve(solver: &Solver<'_>, target: &Target) -> Result<FileState, Failure> {
    let (arguments, left_alone) = (solver.arguments, |reason: &str| Ok(FileState::Untouched(reason.to_owned())));
    if let Some(obstacle) = target.unmerged.as_ref().and_then(Unmerged::obstacle) {
        return left_alone(&obstacle.to_string());
    }
    let entries = target.entries()?;
    let stages = entries.as_ref().map(Indexed::versions).transpose()?;
    let file = WorkFile::read(target, stages.as_ref())?;
    let marked = match file.markers() {
        Ok(Some(marked)) => marked,
        Ok(None) if target.unmerged.is_none() => return Ok(FileState::Solved("no conflict".to_owned())),
        // A file that is still one side's, as a binary one is, has not been resolved.
        Ok(None) if arguments.force && stages.iter().flat_map(Sides::iter).all(|stage| *stage != file.text) => {
            if !arguments.no_add {
                index::add(&target.path)?;
            }
            return Ok(FileState::Solved("taken as it is".to_owned()));
        }
        Ok(None) => return left_alone("it has no conflict markers; `git add` it if it is resolved"),
        Err(disorder) => return left_alone(&disorder.to_string()),
    };
    let is_from_index = stages.is_some() && !arguments.from_markers;
    let versions = match stages.clone().filter(|_| is_from_index) {
        Some(stages) => stages,
        None if marked.has_base => match marked.one_sided {
            Some(line) => return left_alone(&format!("the markers at line {line} do not show why they conflict")),
            None => marked.versions.clone(),
        },
        None => return left_alone("its conflicts do not show the base; merge with the diff3 style"),
    };

    let remerge = Remerge::new(solver, target, &file, Some(&marked), versions)?;
    let merged = remerge.merge(&remerge.options)?;
    let is_progress = merged.is_clean() || !remerge.offers_same(&merged.text, &marked);
    if is_progress && is_from_index && !remerge.is_gits(&file, Some(&marked)) {
        let hint = if marked.has_base { "; --from-markers keeps the edits and solves the rest" } else { "" };
        return left_alone(&format!("it was edited since the merge{hint}"));
    }
    if is_progress && is_from_index && has_outside_cause(&remerge, &marked, &merged) {
        return left_alone("its conflicts have a cause outside the file, and need a person");
    }
    explain::warnings(&target.path, &merged);
    if arguments.explain {
        explain::lines(&target.path, &merged).iter().for_each(files::tell);
    }
    if !is_progress {
        return left_alone("its conflicts need a person");
    }

    let gate = Gate::new(solver, target, stages.as_ref().unwrap_or(&remerge.versions).bytes(), Some(&file));
    let problems = match () {
        _ if !merged.is_clean() || arguments.force => Vec::new(),
        // The merge has checked its result against these same versions.
        _ if is_from_index => gate.markers(&merged.text),
        _ => gate.problems(&merged.text)?,
    };
    file.write(&merged.text)?;
    let has_disputed_mode = entries.as_ref().is_some_and(Indexed::has_disputed_mode);
    if target.unmerged.is_some() && merged.is_clean() && problems.is_empty() && !has_disputed_mode && !arguments.no_add
    {
        index::add(&target.path)?;
    }
    let summary = match Record::of(&target.name, remerge.versions.bytes(), &remerge.options, &merged) {
        Some(record) => {
            // Versions from markers hold edits, which reopening would pass off as a side's.
            let record = if is_from_index { record } else { record.for_reading_only() };
            // Outside git there is no place for records.
            let _ = record.save(solver.run());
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
fn has_outside_cause(remerge: &Remerge, marked: &Marked, merged: &Merged) -> bool {
    let is_checked = remerge.options.check && remerge.options.modes != [Mode::Line];
    let mut reasons = marked.blocks.iter().filter_map(|block| block.reason.as_ref());
    let again = remerge.markers_like(&merged.text, marked);
    let is_lost = |reason| again.iter().flat_map(|it| &it.blocks).all(|block| block.reason.as_ref() != Some(reason));
    let finds_nothing = merged.is_clean() && merged.mode == Mode::Line && !remerge.is_line_merge(marked);
    is_checked && merged.suspicions.is_empty() && (finds_nothing || reasons.any(is_lost))
}
