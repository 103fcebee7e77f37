//! Replays merges as a whole: whether git stops, whether pleach does, and what each commit broke.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;

use super::verdict::are_equivalent;
use crate::document::outcome::Severity;
use crate::git::history::{Commit, MergeCommit};
use crate::git::index::Stages;
use crate::git::revision::Revision;
use crate::git::tree::TreeEntry;
use crate::git::{Repository, VcsError};
use crate::limits::workers;
use crate::project::catalog::Catalog;
use crate::project::commits::review::review;
use crate::project::commits::{self, MergeRequest, MergedCommits};
use crate::project::scratch::ScratchFolder;
use crate::project::{Choices, Failure, Project};

/// Replaying writes objects, so it is done in a stand-in for the repository.
pub struct WholeReplay {
    pub sums: WholeSums,
    stand_in: Repository,
    catalog: Arc<Catalog>,
    chosen: Choices,
    _scratch: ScratchFolder,
}

impl WholeReplay {
    pub fn begin(repository: &Repository, catalog: Arc<Catalog>, chosen: Choices) -> Result<WholeReplay, Failure> {
        let scratch = ScratchFolder::temporary()?;
        let stand_in = Repository::stand_in(scratch.path(), Some(repository))?.unconfigured();
        Ok(WholeReplay { sums: WholeSums::default(), stand_in, catalog, chosen, _scratch: scratch })
    }

    /// Each of `merges` has its merge bases in `bases`. `advance` is told how many more are done.
    pub fn add(&mut self, merges: &[MergeCommit], bases: &[Vec<String>], mut advance: impl FnMut(usize)) {
        /// How many merges share the trees that were read.
        const CHUNK: usize = 50;
        for (merges, bases) in merges.chunks(CHUNK).zip(bases.chunks(CHUNK)) {
            let mut real = Vec::new();
            for (merge, bases) in merges.iter().zip(bases) {
                match (&merge.parents[..], &bases[..]) {
                    // One side has nothing to add.
                    ([_, _], [base]) if merge.parents.contains(base) => self.sums.merges += 1,
                    ([_, _], [_, ..]) => real.push(merge),
                    // The history's own figures count these.
                    _ => {}
                }
            }
            let repository = self.stand_in.reopened();
            for replayed in workers::map(&real, |it| WholeMerge::replay(&repository, &self.catalog, &self.chosen, it)) {
                match replayed {
                    Ok(merge) => self.sums.add(merge),
                    Err(_) => self.sums.failed += 1,
                }
            }
            advance(merges.len());
        }
    }
}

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
    /// Merges two parents again, by today's grammars and settings and the attributes of their time. That writes objects.
    pub fn replay(
        repository: &Repository,
        catalog: &Arc<Catalog>,
        chosen: &Choices,
        MergeCommit { commit, parents }: &MergeCommit,
    ) -> Result<WholeMerge, VcsError> {
        let find = |id: &str| Revision::commit(repository, id);
        let (committed, left, right) = (find(&commit.id)?.tree, find(&parents[0])?, find(&parents[1])?);
        let project = &Project::in_git(repository, Some(&left.tree), Some(Arc::clone(catalog)), chosen.clone());
        let request =
            MergeRequest { left_sets_attributes: true, ..MergeRequest::new(repository, project, left, right) };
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
        let findings = if is_checked { Vec::new() } else { review(&request, Some(&committed))?.findings };
        let breaks = findings.into_iter().filter(|it| it.severity == Severity::Stop).map(|it| Break {
            path: it.path.display().to_string(),
            line: it.line,
            kind: it.kind.name(),
            message: it.cause,
        });
        Ok(WholeMerge { commit: commit.clone(), fate, blockers, differences, breaks: breaks.collect() })
    }
}

/// The paths at which two trees differ by more than layout and order.
fn real_differences(request: &MergeRequest<'_>, trees: [&str; 2]) -> Result<Vec<String>, VcsError> {
    let MergeRequest { repository, project, .. } = request;
    let mut differences = Vec::new();
    for path in repository.differences(trees[0], trees[1])? {
        let is_equivalent = match (repository.entry(trees[0], &path)?, repository.entry(trees[1], &path)?) {
            (Some(own), Some(other)) if own.is_file() && own.mode == other.mode => {
                let (own, other) = (repository.read(&own.id)?, repository.read(&other.id)?);
                project.language_if_any(&path, &own).is_some_and(|language| are_equivalent(&own, &other, &language))
            }
            _ => false,
        };
        differences.extend((!is_equivalent).then(|| path.display().to_string()));
    }
    Ok(differences)
}

fn file_type(project: &Project, path: &Path, stages: &Stages) -> String {
    let has_conflict_in_text = stages.left.is_some() && stages.right.is_some();
    // A file that is stopped for a name in another file may be on one side only, and then has no base.
    if !has_conflict_in_text && stages.base.is_some() {
        return "deleted or renamed".to_owned();
    }
    if !stages.iter().flatten().all(TreeEntry::is_file) {
        return "link or submodule".to_owned();
    }
    match (project.language_if_any(path, b""), path.extension()) {
        (Some(language), _) => language.name().to_owned(),
        (None, Some(extension)) => format!("*.{} (no grammar)", extension.display()),
        (None, None) => format!("{} (no grammar)", path.file_name().unwrap_or_default().display()),
    }
}

/// The sums over the whole merges of a history.
#[derive(Default, Serialize)]
pub struct WholeSums {
    pub merges: usize,
    /// Those that git stops at.
    pub stopped: usize,
    /// Those of them that pleach finishes.
    pub finished: usize,
    /// Those of them that are as committed.
    pub as_committed: usize,
    /// Those that pleach stops at, and git does not.
    pub newly_stopped: usize,
    /// Those that `pleach check` fails.
    pub broken: usize,
    /// Those that could not be merged again. They are not among `merges`.
    pub failed: usize,
    /// What stands in the way of the stopped merges that pleach does not finish, most first.
    pub blockers: Vec<FileType>,
    /// Each merge that something stops at or fails, newest first.
    pub notable: Vec<WholeMerge>,
}

#[derive(Serialize)]
pub struct FileType {
    pub file_type: String,
    pub merges: usize,
    /// The merges that no other type blocks.
    pub alone: usize,
    pub files: usize,
}

impl WholeSums {
    pub fn add(&mut self, merge: WholeMerge) {
        self.merges += 1;
        self.stopped += usize::from(matches!(merge.fate, Fate::AsCommitted | Fate::Finished | Fate::Blocked));
        self.finished += usize::from(matches!(merge.fate, Fate::AsCommitted | Fate::Finished));
        self.as_committed += usize::from(merge.fate == Fate::AsCommitted);
        self.newly_stopped += usize::from(merge.fate == Fate::NewlyStopped);
        self.broken += usize::from(!merge.breaks.is_empty());
        if merge.fate == Fate::Blocked {
            self.add_blockers(&merge);
        }
        if merge.fate != Fate::Clean || !merge.breaks.is_empty() {
            self.notable.push(merge);
        }
    }

    fn add_blockers(&mut self, merge: &WholeMerge) {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        merge.blockers.iter().for_each(|blocker| *counts.entry(&blocker.file_type).or_default() += 1);
        for (&name, &files) in &counts {
            let at = self.blockers.iter().position(|known| known.file_type == name).unwrap_or_else(|| {
                self.blockers.push(FileType { file_type: name.to_owned(), merges: 0, alone: 0, files: 0 });
                self.blockers.len() - 1
            });
            let sums = &mut self.blockers[at];
            sums.merges += 1;
            sums.alone += usize::from(counts.len() == 1);
            sums.files += files;
        }
        self.blockers.sort_by_key(|it| Reverse((it.merges, it.alone, it.files)));
    }
}
