//! Goes on where a merge has stopped: merges its files again, and lets a person or a program decide the rest.
//!
//! [`automatic`] solves what needs no person. [`remaining`] is what is left of one file, which [`listing`] describes
//! and [`take`] settles by choices. [`gate`] keeps a broken result from being staged. [`reopen`] takes a merge back.

pub mod automatic;
pub mod checkpoint;
pub mod gate;
pub mod listing;
pub mod remaining;
mod remerge;
mod reopen;
pub mod take;
pub mod whole_file;
mod work_file;

use std::path::{Path, PathBuf};

use super::{Choices, Failure, disk};
use crate::git::Repository;
use crate::git::index::{Indexed, Stages};
use crate::git::tree::TreeEntry;

/// What holds for all files of one run.
pub struct Solver {
    pub repository: Repository,
    pub chosen: Choices,
    /// Whether to read the versions from diff3 markers, and not from the index.
    pub from_markers: bool,
    /// Whether to mark solved files as resolved in the index.
    pub stages: bool,
    /// Whether to do so even if the gate refuses.
    pub forces: bool,
    /// The number that the records of this run share.
    pub run: u32,
    settings: crate::git::config::GitSettings,
}

/// A file to solve.
#[derive(Clone)]
pub struct Target {
    repository: Repository,
    pub path: PathBuf,
    /// From the top of the work tree, if there is one.
    pub name: PathBuf,
    /// Whether git stopped at it. Another file may still hold markers.
    pub is_unmerged: bool,
    /// Why it is no conflict between two texts.
    obstacle: Option<&'static str>,
}

impl Solver {
    pub fn new(repository: Repository, chosen: Choices) -> Solver {
        let (settings, run) = (repository.settings(), std::process::id());
        Solver { repository, chosen, from_markers: false, stages: true, forces: false, run, settings }
    }

    /// The files that `paths` stand for. No path stands for all that git lists as unmerged.
    pub fn targets(&self, paths: &[PathBuf]) -> Result<Vec<Target>, Failure> {
        let (repository, here) = (&self.repository, self.repository.prefix());
        let unmerged = |path: &Path, here: &crate::git::Prefix| -> Result<Vec<Target>, Failure> {
            let target = |it: Indexed| self.target(&here.to_here(&it.full_name), it.full_name, Some(&it.stages));
            Ok(repository.unmerged(path)?.into_iter().map(target).collect())
        };
        if paths.is_empty() {
            let here = here.map_err(|failure| Failure::Other(format!("{failure}; name the files to solve")))?;
            return unmerged(&here.to_here(Path::new("")).join("."), &here);
        }
        let mut targets: Vec<Target> = Vec::new();
        for path in paths {
            // git refuses a path outside its work tree, which may still hold markers.
            let found = here.as_ref().ok().and_then(|here| unmerged(path, here).ok()).unwrap_or_default();
            if found.is_empty() && !(repository.on_disk(path).is_dir() && here.is_ok()) {
                disk::read(&repository.on_disk(path))?;
                let name = here.as_ref().map_or_else(|_| path.clone(), |here| here.to_top(path));
                targets.push(self.target(path, name, None));
            }
            targets.extend(found);
        }
        targets.sort_by(|a, b| a.path.cmp(&b.path));
        targets.dedup_by(|a, b| a.path == b.path);
        Ok(targets)
    }

    fn target(&self, path: &Path, name: PathBuf, stages: Option<&Stages>) -> Target {
        let path = self.repository.on_disk(path);
        let obstacle = stages.and_then(|stages| obstacle(stages, &path));
        Target { repository: self.repository.clone(), path, name, is_unmerged: stages.is_some(), obstacle }
    }
}

impl Target {
    /// What the index holds now, for a file that git had stopped at.
    fn entries(&self) -> Result<Option<Indexed>, Failure> {
        Ok(if self.is_unmerged { self.repository.indexed(&self.path)? } else { None })
    }
}

fn obstacle(stages: &Stages, path: &Path) -> Option<&'static str> {
    if stages.left.is_none() || stages.right.is_none() {
        return Some("one side deleted or renamed it");
    }
    (!stages.iter().flatten().all(TreeEntry::is_file) || path.is_symlink()).then_some("it is a link or a submodule")
}
