//! One merge of a history as a whole: whether git stops, whether pleach does, and what the commit broke.

use std::path::Path;

use serde::Serialize;

use super::verdict::are_equivalent;
use crate::document::outcome::Severity;
use crate::git::GitError;
use crate::git::commits::{self, MergeFailure, MergedCommits, Project, Request};
use crate::git::history::Commit;
use crate::git::revision::Revision;
use crate::git::stages::Stages;
use crate::git::store::Store;
use crate::git::tree::Entry;

#[derive(Serialize)]
pub struct WholeMerge {
    pub commit: Commit,
    pub fate: Fate,
    /// The files that pleach leaves to a person.
    pub blockers: Vec<Blocker>,
    /// Where a finished merge is not as committed.
    pub differences: Vec<String>,
    /// What `pleach check` fails the commit for.
    pub breaks: Vec<Break>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Fate {
    /// Neither git nor pleach stops.
    Clean,
    /// git stops, and pleach makes the committed tree, but for layout and order.
    AsCommitted,
    /// git stops, and pleach makes another tree.
    Finished,
    /// Both stop.
    Blocked,
    /// Only pleach stops.
    NewlyStopped,
}

#[derive(Serialize)]
pub struct Blocker {
    pub path: String,
    /// Its language, or why it has none to be merged in.
    pub file_type: String,
}

#[derive(Serialize)]
pub struct Break {
    pub path: String,
    pub line: usize,
    pub kind: &'static str,
    pub message: String,
}

impl WholeMerge {
    /// Merges the parents of `commit` again. That writes objects to the current repository.
    pub fn replay(
        store: &Store,
        project: &dyn Project,
        commit: &Commit,
        parents: [Revision; 2],
    ) -> Result<WholeMerge, MergeFailure> {
        let (committed, [left, right]) = (Revision::commit(store, &commit.id)?.tree, parents);
        let request = Request { left_sets_attributes: true, ..Request::new(store, project, left, right) };
        let MergedCommits { merge, clean_by_git, .. } = commits::merge(&request)?;
        let mut differences = Vec::new();
        let fate = match (clean_by_git.is_some(), merge.is_clean) {
            (true, true) => Fate::Clean,
            (true, false) => Fate::NewlyStopped,
            (false, false) => Fate::Blocked,
            (false, true) => {
                differences = real_differences(&request, [&merge.tree, &committed])?;
                if differences.is_empty() { Fate::AsCommitted } else { Fate::Finished }
            }
        };
        let blocker = |(path, stages): (&std::path::PathBuf, &Stages)| Blocker {
            path: path.display().to_string(),
            file_type: file_type(project, path, stages),
        };
        let blockers = merge.unmerged.iter().map(blocker).collect();
        // Most commits are the very tree that has just passed the check.
        let is_checked = merge.is_clean && merge.tree == committed;
        let problems = if is_checked { Vec::new() } else { commits::review(&request, Some(&committed))?.problems };
        let breaks = problems.into_iter().filter(|it| it.severity == Severity::Stop).map(|it| Break {
            path: it.path.display().to_string(),
            line: it.line,
            kind: it.kind,
            message: it.message,
        });
        Ok(WholeMerge { commit: commit.clone(), fate, blockers, differences, breaks: breaks.collect() })
    }
}

/// The paths at which two trees differ by more than layout and order.
fn real_differences(request: &Request<'_>, trees: [&str; 2]) -> Result<Vec<String>, GitError> {
    let Request { store, project, .. } = request;
    let mut differences = Vec::new();
    for path in store.differences(trees[0], trees[1])? {
        let is_equivalent = match (store.entry(trees[0], &path)?, store.entry(trees[1], &path)?) {
            (Some(own), Some(other)) if own.is_file() && own.mode == other.mode => {
                let (own, other) = (store.read(&own.id)?, store.read(&other.id)?);
                project.language(&path, &own).is_some_and(|language| are_equivalent(&own, &other, &language))
            }
            _ => false,
        };
        differences.extend((!is_equivalent).then(|| path.display().to_string()));
    }
    Ok(differences)
}

fn file_type(project: &dyn Project, path: &Path, stages: &Stages) -> String {
    let has_conflict_in_text = stages.left.is_some() && stages.right.is_some();
    // A file that is stopped for a name in another file may be on one side only, and then has no base.
    if !has_conflict_in_text && stages.base.is_some() {
        return "deleted or renamed".to_owned();
    }
    if !stages.iter().flatten().all(Entry::is_file) {
        return "link or submodule".to_owned();
    }
    match (project.language(path, b""), path.extension()) {
        (Some(language), _) => language.name().to_owned(),
        (None, Some(extension)) => format!("*.{} (no grammar)", extension.display()),
        (None, None) => format!("{} (no grammar)", path.file_name().unwrap_or_default().display()),
    }
}
