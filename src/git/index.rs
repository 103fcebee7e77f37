//! The unmerged files of git's index.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::command::{self, GitError};
use crate::program;
use crate::sides::{Side, Sides};

#[derive(Clone)]
struct Stage {
    is_regular_file: bool,
}

/// A path that git stopped at.
#[derive(Clone)]
pub struct Unmerged {
    /// From the current directory.
    pub path: PathBuf,
    /// From the top of the work tree.
    pub full_name: PathBuf,
    stages: Sides<Option<Stage>>,
}

/// Why an unmerged path is no conflict between two texts.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Obstacle {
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
        let listing = program::output(command::here(&["ls-files", "--unmerged", "--full-name", "-z", "--"]).arg(path))?;
        let mut found: BTreeMap<PathBuf, Sides<Option<Stage>>> = BTreeMap::new();
        for (full_name, side, stage) in program::fields(&listing).filter_map(entry) {
            found.entry(full_name).or_default()[side] = Some(stage);
        }
        let unmerged = |(full_name, stages): (PathBuf, _)| {
            let path = full_name.strip_prefix(here).map_or_else(|_| top(here).join(&full_name), Path::to_owned);
            Unmerged { path, full_name, stages }
        };
        Ok(found.into_iter().map(unmerged).collect())
    }

    pub fn obstacle(&self) -> Option<Obstacle> {
        if self.stages.left.is_none() || self.stages.right.is_none() {
            return Some(Obstacle::OneSided);
        }
        let is_special = self.stages.iter().flatten().any(|stage| !stage.is_regular_file) || self.path.is_symlink();
        is_special.then_some(Obstacle::NoRegularFile)
    }

    pub fn mark_resolved(&self) -> Result<(), GitError> {
        program::output(command::here(&["update-index", "--"]).arg(&self.path))?;
        Ok(())
    }
}

/// The way from `here` to the top of the work tree.
fn top(here: &Path) -> PathBuf {
    here.iter().map(|_| "..").collect()
}

/// Reads `<mode> <object> <stage>\t<path>`.
fn entry(line: &[u8]) -> Option<(PathBuf, Side, Stage)> {
    let tab = memchr::memchr(b'\t', line)?;
    let mut words = std::str::from_utf8(&line[..tab]).ok()?.split(' ');
    let stage = Stage { is_regular_file: words.next()?.starts_with("100") };
    let side = *Side::ALL.get(words.nth(1)?.parse::<usize>().ok()?.checked_sub(1)?)?;
    Some((program::path(&line[tab + 1..]), side, stage))
}
