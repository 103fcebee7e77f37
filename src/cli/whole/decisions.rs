//! Lets the user of the strategy look at what pleach decided: in `pleach review`, or before the commit.

use super::telling;
use crate::cli::explain::{self, PAUSED};
use crate::document::outcome::Merged;
use crate::git::Repository;
use crate::git::tree::Entry;
use crate::project::Project;
use crate::project::commits::merge::{FileInputs, MergedCommits};
use crate::project::records::Record;
use crate::project::whole::Revised;

/// Leaves each file that pleach resolved unmerged, where the setting `pause` asks for that.
pub fn pause(outcome: &mut MergedCommits, project: &Project) {
    for FileInputs { path, stages_with_edits, .. } in &outcome.inputs {
        let file = &outcome.files[path];
        let is_decided = file.report.as_ref().is_some_and(|report| !report.resolutions.is_empty());
        if is_decided
            && file.is_clean()
            && !matches!(file.revised, Revised::No)
            && project.choices(path).pause == Some(true)
        {
            outcome.merge.unmerged.insert(path.clone(), stages_with_edits.clone());
            outcome.merge.is_clean = false;
        }
    }
}

/// Keeps each decision for `pleach review`, and says so. The merge is made, so nothing here may fail it.
pub fn record(repository: &Repository, outcome: &MergedCommits) {
    // All the picks of one rebase are one merge to review.
    #[cfg(unix)]
    let run = std::os::unix::process::parent_id();
    #[cfg(not(unix))]
    let run = std::process::id();
    let read = |entry: Option<Entry>| entry.map_or(Ok(Vec::new()), |entry| repository.read(&entry.id));
    for FileInputs { path, options, stages, .. } in &outcome.inputs {
        let file = &outcome.files[path];
        let Some(mut report) = file.report.clone() else { continue };
        report.name_sides(&telling::labels(outcome.revisions.as_ref()));
        let is_paused = file.is_clean() && outcome.merge.unmerged.contains_key(path);
        let next = if is_paused { PAUSED } else { "" };
        let text = match &file.revised {
            Revised::Text(text) => Ok(text.clone()),
            Revised::No if report.suspicions.is_empty() => continue,
            Revised::No => repository.entry(&outcome.merge.tree, path).and_then(read),
            Revised::Deleted => {
                let next = if is_paused { "; paused: `git rm` accepts that" } else { "" };
                explain::say(format_args!(
                    "{}: deleted, since its edits followed the code that moved{next}",
                    path.display()
                ));
                continue;
            }
        };
        let (Ok(text), Ok(versions)) = (text, repository.read_versions(stages)) else {
            continue;
        };
        // git's messages have told of a finding already.
        let is_told = report.conflicts.iter().any(|conflict| conflict.is_finding);
        if let Some(record) = Record::of(path, versions.bytes(), options, &Merged { text, ..report }) {
            let record = record.with_edits_from(&file.carried.origins);
            let hint = if record.save(repository, run).is_ok() { "; see `pleach review`" } else { "" };
            if (record.differs_from_git() && !is_told) || is_paused {
                explain::say(format_args!("{}: {}{hint}{next}", record.path, record.summary));
            }
        }
    }
}
