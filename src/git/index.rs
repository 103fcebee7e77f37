//! Reads and changes what git's index holds for a path.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::command::{self, GitError};
use super::config;
use super::stages::{self, Stages};
use super::store::Store;
use super::tree::Entry;
use crate::git::subprocess;
use crate::text::sides::{Side, Sides};

/// All that the index holds for one path.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Indexed {
    /// From the top of the work tree.
    pub full_name: PathBuf,
    pub merged: Option<Entry>,
    pub stages: Stages,
}

impl Indexed {
    /// `None` if the index does not have the path.
    pub fn of(path: &Path) -> Result<Option<Indexed>, GitError> {
        // A folder of that name lists its files.
        Ok(list("--stage", path)?.into_iter().find(|it| it.full_name.file_name() == path.file_name()))
    }

    pub fn is_unmerged(&self) -> bool {
        self.stages.iter().any(Option::is_some)
    }

    /// Whether both sides have the file and no side's mode wins, as when only one added it as executable.
    pub fn has_disputed_mode(&self) -> bool {
        self.stages.left.is_some() && self.stages.right.is_some() && self.modes().winner().is_none()
    }

    /// By the side whose mode wins, or else by the first that has the file.
    fn merges_to_executable(&self) -> bool {
        let mut sides = self.modes().winner().into_iter().chain(Side::BRANCHES);
        sides.find_map(|side| self.stages[side].as_ref()).is_some_and(Entry::is_executable)
    }

    fn modes(&self) -> Sides<Option<u32>> {
        self.stages.as_ref().map(|stage| stage.as_ref().map(|entry| entry.mode))
    }

    /// The stages as git stores them, and merges them. One that is missing is empty.
    pub fn versions(&self) -> Result<Sides<Vec<u8>>, GitError> {
        Store::here().read_versions(self.stages.as_ref().map(|stage| stage.as_ref().filter(|it| !it.is_submodule())))
    }

    /// Makes these the path's only entries.
    pub fn write(&self) -> Result<(), GitError> {
        let merged = self.merged.iter().map(|entry| (stages::MERGED, entry));
        let lines = stages::replacement(&self.full_name, merged.chain(stages::numbered(&self.stages)));
        command::feed(&mut command::here(&["update-index", "-z", "--index-info"]), &lines).map(drop)
    }
}

/// A path that git stopped at.
#[derive(Clone)]
pub struct Unmerged {
    /// From the current directory.
    pub path: PathBuf,
    /// From the top of the work tree.
    pub full_name: PathBuf,
    stages: Stages,
}

/// Why an unmerged path is no conflict between two texts.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum NoTexts {
    #[error("one side deleted or renamed it")]
    OneSided,
    #[error("it is a link or a submodule")]
    NoRegularFile,
}

impl Unmerged {
    /// Those of the whole work tree. `here` is the current directory, from its top.
    pub fn all(here: &Path) -> Result<Vec<Unmerged>, GitError> {
        Unmerged::under(&top(here).join("."), here)
    }

    /// Those at or under `path`. `here` is the current directory, from the top of the work tree.
    pub fn under(path: &Path, here: &Path) -> Result<Vec<Unmerged>, GitError> {
        let unmerged =
            |Indexed { full_name, stages, .. }| Unmerged { path: from_here(&full_name, here), full_name, stages };
        Ok(list("--unmerged", path)?.into_iter().map(unmerged).collect())
    }

    pub fn obstacle(&self) -> Option<NoTexts> {
        if self.stages.left.is_none() || self.stages.right.is_none() {
            return Some(NoTexts::OneSided);
        }
        let is_special = !self.stages.iter().flatten().all(Entry::is_file) || self.path.is_symlink();
        is_special.then_some(NoTexts::NoRegularFile)
    }
}

/// What `git ls-files` gives with `flag` for the paths at or under `path`, in order.
fn list(flag: &str, path: &Path) -> Result<Vec<Indexed>, GitError> {
    let listing = subprocess::output(command::here(&["ls-files", flag, "--full-name", "-z", "--"]).arg(path))?;
    let mut found: BTreeMap<PathBuf, Indexed> = BTreeMap::new();
    for (full_name, side, entry) in subprocess::fields(&listing).filter_map(stages::read_line) {
        let indexed = found.entry(full_name.clone()).or_insert_with(|| Indexed { full_name, ..Indexed::default() });
        match side {
            Some(side) => indexed.stages[side] = Some(entry),
            None => indexed.merged = Some(entry),
        }
    }
    Ok(found.into_values().collect())
}

/// The path from `here` to `full_name`. Both start at the top of the work tree.
pub fn from_here(full_name: &Path, here: &Path) -> PathBuf {
    full_name.strip_prefix(here).map_or_else(|_| top(here).join(full_name), Path::to_owned)
}

/// The way from `here` to the top of the work tree.
fn top(here: &Path) -> PathBuf {
    here.iter().map(|_| "..").collect()
}

/// Stages the path as it is in the work tree.
pub fn add(path: &Path) -> Result<(), GitError> {
    // Where the disk has no run bits, git keeps that of a merged entry, and forgets those of the stages.
    let is_executable = Indexed::of(path)?.is_some_and(|indexed| indexed.merges_to_executable());
    let needs_bit = is_executable && config::switch("core.fileMode") == Ok(Some(false)) && !path.is_symlink();
    let mut git = command::here(&["update-index", "--add"]);
    subprocess::output(git.args(needs_bit.then_some("--chmod=+x")).arg("--").arg(path))?;
    Ok(())
}

/// Takes the path out of the index.
pub fn remove(path: &Path) -> Result<(), GitError> {
    subprocess::output(command::here(&["update-index", "--force-remove", "--"]).arg(path))?;
    Ok(())
}

/// Writes one stage to the work tree.
pub fn check_out(path: &Path, side: Side) -> Result<(), GitError> {
    let stage = format!("--stage={}", stages::number(side));
    subprocess::output(command::here(&["checkout-index", "--force", &stage, "--"]).arg(path))?;
    Ok(())
}
