//! What an editor or a merge queue can ask of a [`Project`] and a [`Repository`].

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::catalog::{Catalog, LanguageError};
use super::commits::{self, MergeRequest, MergedCommits, Subject};
use super::records::{Record, RecordedMerge};
use super::solve::Solver;
use super::solve::automatic::{self, FileState};
use super::solve::listing::{self, OpenConflicts};
use super::solve::remaining::Taken;
use super::solve::take::{self, Take};
use super::{Choices, Failure, Project};
use crate::document::Finding;
use crate::document::outcome::Merged;
use crate::git::Repository;
use crate::git::reflog::Reflog;
use crate::git::revision::Revision;
use crate::language::Language;
use crate::options::Options;

/// Why a project or a repository gave no answer. It displays as the message that the command would print.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Failure);

fn failed(cause: impl Into<Failure>) -> Error {
    Error(cause.into())
}

impl Project {
    /// The project of the files directly in `folder`, by each `.pleach` from there up. Relative paths start there.
    pub fn for_folder(folder: impl AsRef<Path>) -> Project {
        Project::new(Catalog::for_file_in(folder.as_ref(), Path::new("file")), Choices::default())
    }

    /// The language of a file, by its settings and its name, or else by the `#!` line of `text`, which may be empty.
    pub fn language(&self, path: impl AsRef<Path>, text: &[u8]) -> Result<Option<Arc<Language>>, Error> {
        // This also reads the file's attributes, which may name its language.
        self.options(&path)?;
        match self.find_language(&[path.as_ref()], text) {
            Err(LanguageError::Undetected) => Ok(None),
            found => found.map(Some).map_err(failed),
        }
    }

    /// The options that the settings choose for a file.
    pub fn options(&self, path: impl AsRef<Path>) -> Result<Options, Error> {
        self.checked_options(path.as_ref()).map_err(failed)
    }
}

/// The result of [`Repository::merge`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CommitMerge {
    /// The id of the merged tree, which has markers around each conflict.
    pub tree: String,
    /// The ids of the two commits.
    pub parents: [String; 2],
    /// Whether git alone would have stopped.
    pub git_stops: bool,
    /// Whether no conflict is left. Some, such as a folder that was split, leave no path unmerged.
    pub is_clean: bool,
    /// The paths that need a person.
    pub unmerged: Vec<PathBuf>,
    /// For each file whose text pleach merged or marked, its report. The text is in the tree, and not here.
    pub reports: BTreeMap<PathBuf, Merged>,
    /// What the check across files found. Those that stop are conflicts too.
    pub findings: Vec<Finding>,
    /// What git and other merge drivers wrote to standard error, and each of git's settings that was ignored.
    pub remarks: Vec<String>,
}

/// The result of [`Repository::check`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CheckReport {
    /// Which merge was checked, such as `the merge in progress`, or why there was none.
    pub title: String,
    /// What the merge broke, or may have broken.
    pub findings: Vec<Finding>,
    /// Each file that could not be checked, and why.
    pub unchecked: Vec<(PathBuf, String)>,
}

impl Repository {
    /// Opens the repository that holds `folder`. The paths in its answers start at its top, unless they say otherwise.
    pub fn open(folder: impl AsRef<Path>) -> Result<Repository, Error> {
        let folder = folder.as_ref();
        let found = Repository::at(std::path::absolute(folder).map_err(|error| Error(Failure::at(folder, error)))?);
        found.top().map(Repository::at).or_else(|_| found.directory().map(|_| found)).map_err(failed)
    }

    /// The project of the work tree, which also follows git's settings and attributes.
    pub fn project(&self) -> Project {
        Project::in_git(self, None, None, Choices::default())
    }

    /// Merges two commits as `pleach merge-tree` does. It adds objects, and changes no reference, index or file.
    pub fn merge(&self, left: &str, right: &str) -> Result<CommitMerge, Error> {
        let repository = &self.reopened();
        let find = |name| Revision::commit(repository, name).map_err(failed);
        let (left, right) = (find(left)?, find(right)?);
        let mut project = Project::in_git(repository, Some(&left.tree), None, Choices::default());
        let merged = commits::merge(&MergeRequest::new(repository, &project, left, right));
        let MergedCommits { merge, files, findings, revisions, clean_by_git, .. } = merged.map_err(failed)?;
        project.soundness().map_err(Error)?;
        let mut remarks: Vec<String> = String::from_utf8_lossy(&merge.remarks).lines().map(str::to_owned).collect();
        remarks.extend(project.ignored_values().map(ToString::to_string));
        Ok(CommitMerge {
            parents: [revisions.left, revisions.right].map(|it| it.id().to_owned()),
            git_stops: clean_by_git.is_none(),
            remarks,
            tree: merge.tree,
            is_clean: merge.is_clean,
            unmerged: merge.unmerged.into_keys().collect(),
            reports: files.into_iter().filter_map(|(path, file)| Some((path, file.report?))).collect(),
            findings,
        })
    }

    /// Checks a merge as `pleach check` does: the one that git would make of two `commits`, one merge commit, or
    /// without any the merge in progress or else `HEAD`.
    pub fn check(&self, commits: &[&str]) -> Result<CheckReport, Error> {
        let repository = &self.reopened();
        let subject = Subject::of(repository, commits, false).map_err(failed)?;
        let mut report = CheckReport { title: subject.title.clone(), ..CheckReport::default() };
        for review in subject.review(repository, &mut subject.project(repository, Choices::default())).map_err(Error)? {
            report.findings.extend(review.findings);
            report.unchecked.extend(review.unchecked);
        }
        Ok(report)
    }

    /// The conflicts of the merge, rebase or pick that has stopped in the work tree. This changes no file.
    pub fn conflicts(&self) -> Result<OpenConflicts, Error> {
        let solver = self.solver();
        Ok(listing::list(&solver, &solver.targets(&[]).map_err(Error)?))
    }

    /// Resolves and stages what needs no person, as `pleach solve` does. [`Self::conflicts`] lists the rest.
    pub fn solve(&self) -> Result<Vec<(PathBuf, FileState)>, Error> {
        let solver = self.solver();
        let targets = solver.targets(&[]).map_err(Error)?;
        Ok(targets.iter().map(|target| (target.name.clone(), automatic::solve(&solver, target).0)).collect())
    }

    /// Settles the conflict that has this `id` by one of its choices, as `pleach solve --take` does. A file without
    /// further conflicts is staged, unless it does not parse or fails the safety check.
    pub fn take(&self, id: &str, choice: &str) -> Result<Taken, Error> {
        let (solver, choice) = (self.solver(), choice.parse().map_err(|cause| Error(Failure::Other(cause)))?);
        let takes = [Take { id: Some(id.to_owned()), choice }];
        let (_, plans) = solver.targets(&[]).and_then(|all| take::plan(&solver, &all, &takes)).map_err(Error)?;
        plans.first().map_or_else(|| Err(take::stale(id)), |plan| plan.carry_out(&solver)).map_err(Error)
    }

    /// What pleach decided in the last merge of the work tree, as `pleach review` shows it. Empty if that was aborted.
    pub fn records(&self) -> Result<Vec<Record>, Error> {
        let last = RecordedMerge::list(self).map_err(Error)?.into_iter().next();
        let Some(last) = last.filter(|merge| !merge.was_aborted(&Reflog::read(self))) else { return Ok(Vec::new()) };
        last.records().and_then(|records| records.into_iter().collect()).map_err(Error)
    }

    /// Takes back pleach's decisions in a file and restores git's own conflict, as `pleach solve --reopen` does.
    pub fn reopen(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let plans = self.solver().plan_reopening(&[path.as_ref().to_owned()]).map_err(Error)?;
        plans.iter().try_for_each(|plan| plan.carry_out()).map_err(Error)
    }

    fn solver(&self) -> Solver {
        Solver::new(self.reopened(), Choices::default())
    }
}
