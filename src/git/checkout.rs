//! Brings a merge into the index and the work tree, as git's own strategy does. It runs at their top.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::command::{self, GitError};
use super::stages::{self, Stages};
use super::work_tree;
use crate::git::subprocess::{self, ProgramError};

fn paths(arguments: &[&str]) -> Result<Vec<PathBuf>, GitError> {
    Ok(subprocess::fields(&subprocess::output(&mut command::here(arguments))?).map(subprocess::path).collect())
}

/// The paths at which the index differs from `tree`.
pub fn staged_changes(tree: &str) -> Result<Vec<PathBuf>, GitError> {
    paths(&["diff-index", "--cached", "--name-only", "-z", "--ignore-submodules=none", tree, "--"])
}

/// The tracked files that were edited and not staged.
pub fn unstaged_changes() -> Result<Vec<PathBuf>, GitError> {
    paths(&["diff-files", "--name-only", "-z", "--diff-filter=MT", "--ignore-submodules"])
}

/// The files that are neither tracked nor ignored.
pub fn untracked_files() -> Result<Vec<PathBuf>, GitError> {
    paths(&["ls-files", "-z", "--others", "--exclude-standard"])
}

/// Runs git's own strategy for more than two `heads`, which prints its own messages. Tells whether the merge
/// is clean, or `None` if git could not make it.
pub fn merge_octopus<'a>(bases: &[String], heads: impl Iterator<Item = &'a String>) -> Result<Option<bool>, GitError> {
    let ended = command::here(&["merge-octopus"]).args(bases).arg("--").args(heads).status();
    let ended = ended.map_err(|source| ProgramError::CannotRun { program: command::GIT.to_owned(), source })?;
    // It also exits with 1 when it finds no common commit, and has then merged nothing.
    let has_conflicts = ended.code() == Some(1) && !paths(&["ls-files", "--unmerged", "-z"])?.is_empty();
    Ok((ended.success() || has_conflicts).then_some(ended.success()))
}

pub struct Checkout<'a> {
    /// The tree that the index holds now.
    pub from: &'a str,
    /// The merged tree, with its markers.
    pub to: &'a str,
    pub unmerged: &'a BTreeMap<PathBuf, Stages>,
    /// The commit that `git merge` is merging.
    pub merge_head: Option<&'a str>,
    /// Whether a filter may ask for a password, which a process apart from the terminal cannot.
    pub has_filters: bool,
}

pub enum CheckoutError {
    /// Nothing was changed.
    Refused(GitError),
    Failed(GitError),
}

impl Checkout<'_> {
    /// `git merge` writes `MERGE_HEAD` only after its strategy has ended. If both were killed before
    /// that, `git merge --abort` would find nothing to abort. So the file is there while files change.
    pub fn run(&self) -> Result<(), CheckoutError> {
        let file = work_tree::directory().map_err(CheckoutError::Refused)?.join("MERGE_HEAD");
        let head = self.merge_head.filter(|_| !file.exists());
        let is_announced = head.is_some_and(|head| fs::write(&file, format!("{head}\n")).is_ok());
        let done = match self.switch(self.from, self.to) {
            Ok(()) => self.record_conflicts().map_err(|error| {
                // Otherwise the markers would stay staged, and `--continue` would commit them.
                let _ = self.switch(self.to, self.from);
                CheckoutError::Failed(error)
            }),
            Err(error) => Err(CheckoutError::Refused(error)),
        };
        if is_announced {
            let _ = fs::remove_file(&file);
        }
        done
    }

    /// A command that a signal to the merge does not reach, so that it never stops half way with the index locked.
    fn command(&self, arguments: &[&str]) -> Command {
        let mut git = command::here(arguments);
        if !self.has_filters {
            #[cfg(unix)]
            std::os::unix::process::CommandExt::process_group(&mut git, 0);
            #[cfg(windows)]
            {
                const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
                std::os::windows::process::CommandExt::creation_flags(&mut git, CREATE_NEW_PROCESS_GROUP);
            }
        }
        git
    }

    fn switch(&self, from: &str, to: &str) -> Result<(), GitError> {
        let mut git = self.command(&["read-tree", "-m", "-u", "--no-recurse-submodules", from, to]);
        command::feed(&mut git, b"").map(drop)
    }

    fn record_conflicts(&self) -> Result<(), GitError> {
        if !self.unmerged.is_empty() {
            self.show_hidden_conflicts();
            let lines = self.unmerged.iter().flat_map(|(path, it)| stages::replacement(path, stages::numbered(it)));
            let lines: Vec<u8> = lines.collect();
            command::feed(&mut self.command(&["update-index", "-z", "--index-info"]), &lines)?;
        }
        // This name only serves `git diff AUTO_MERGE`, so the merge stands without it.
        let _ = command::feed(&mut self.command(&["update-ref", "--no-deref", "AUTO_MERGE", self.to]), b"");
        Ok(())
    }

    /// A sparse checkout leaves files out, but not those in conflict.
    fn show_hidden_conflicts(&self) {
        let absent = self.unmerged.keys().filter(|path| path.symlink_metadata().is_err());
        let list: Vec<u8> = absent.flat_map(|path| command::spelled(path).into_iter().chain([0])).collect();
        if !list.is_empty() {
            let mut git = self.command(&["checkout-index", "--quiet", "--ignore-skip-worktree-bits", "-z", "--stdin"]);
            // It fails for a path that the merged tree lacks, such as the old name of a file, and writes the others.
            let _ = command::feed(&mut git, &list);
        }
    }
}
