//! Brings a merge into the index and the work tree, as git's own strategy does. It runs at their top.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::index::{self, Stages};
use super::subprocess::{self, Run};
use super::{Repository, VcsError, spelled};

const LOCAL_CHANGES: &str = "error: Your local changes to the following files would be overwritten by merge:";

impl Repository {
    /// A merge would commit what is staged, so any difference from `head` is in its way. Says so in git's words.
    pub(crate) fn staged_obstacles(&self, head: &str) -> Result<Option<String>, VcsError> {
        let mut git =
            self.git(&["diff-index", "--cached", "--name-only", "-z", "--ignore-submodules=none", head, "--"]);
        let names = git.list(subprocess::text)?;
        Ok((!names.is_empty()).then(|| format!("{LOCAL_CHANGES}\n  {}", names.join(" "))))
    }

    /// Runs git's own strategy for more than two `heads`, which prints its own messages. Tells whether the merge
    /// is clean, or `None` if git could not make it.
    pub(crate) fn merge_octopus(&self, bases: &[String], heads: &[String]) -> Result<Option<bool>, VcsError> {
        let mut git = self.git(&["merge-octopus"]);
        let ended =
            git.args(bases).arg("--").args(heads).status().map_err(|error| VcsError::cannot_run(&git, error))?;
        // It also exits with 1 when it finds no common commit, and has then merged nothing.
        let has_conflicts = ended.code() == Some(1) && !self.unmerged(Path::new("."))?.is_empty();
        Ok((ended.success() || has_conflicts).then_some(ended.success()))
    }
}

pub struct Checkout<'a> {
    pub repository: &'a Repository,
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

impl Checkout<'_> {
    /// If local changes are in the way, nothing is changed, and the answer names them in git's words.
    ///
    /// `git merge` writes `MERGE_HEAD` only after its strategy has ended. If both were killed before
    /// that, `git merge --abort` would find nothing to abort. So the file is there while files change.
    pub fn run(&self) -> Result<Option<String>, VcsError> {
        let file = self.repository.directory()?.join("MERGE_HEAD");
        let head = self.merge_head.filter(|_| !file.exists());
        let is_announced = head.is_some_and(|head| fs::write(&file, format!("{head}\n")).is_ok());
        let recorded = self.switch(self.from, self.to).map(|()| {
            // Otherwise the markers would stay staged, and `--continue` would commit them.
            self.record_conflicts().inspect_err(|_| drop(self.switch(self.to, self.from)))
        });
        if is_announced {
            let _ = fs::remove_file(&file);
        }
        match recorded {
            Ok(recorded) => recorded.map(|()| None),
            Err(refusal) => self.obstacles()?.ok_or(refusal).map(Some),
        }
    }

    /// `git read-tree` names one file at most when it refuses, and `git merge` names all.
    fn obstacles(&self) -> Result<Option<String>, VcsError> {
        let changes = self.repository.differences(self.from, self.to)?;
        let changes: BTreeSet<&Path> = changes.iter().map(PathBuf::as_path).collect();
        let folders: BTreeSet<&Path> = changes.iter().flat_map(|path| path.ancestors()).collect();
        let is_hit =
            |path: &&PathBuf| folders.contains(path.as_path()) || path.ancestors().any(|it| changes.contains(it));
        let list = |heading: &str, question: &[&str], advice: &str| -> Result<String, VcsError> {
            let paths = self.repository.git(question).list(subprocess::path)?;
            let lines: String = paths.iter().filter(is_hit).map(|path| format!("\t{}\n", path.display())).collect();
            Ok(if lines.is_empty() { lines } else { format!("{heading}\n{lines}Please {advice} before you merge.\n") })
        };
        let unstaged = ["diff-files", "--name-only", "-z", "--diff-filter=MT", "--ignore-submodules"];
        let edited = list(LOCAL_CHANGES, &unstaged, "commit your changes or stash them")?;
        let heading = "error: The following untracked working tree files would be overwritten by merge:";
        let both =
            edited + &list(heading, &["ls-files", "-z", "--others", "--exclude-standard"], "move or remove them")?;
        Ok((!both.is_empty()).then(|| both + "Aborting"))
    }

    /// A command that a signal to the merge does not reach, so that it never stops half way with the index locked.
    fn command(&self, arguments: &[&str]) -> Command {
        let mut git = self.repository.git(arguments);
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

    fn switch(&self, from: &str, to: &str) -> Result<(), VcsError> {
        self.command(&["read-tree", "-m", "-u", "--no-recurse-submodules", from, to]).bytes().map(drop)
    }

    fn record_conflicts(&self) -> Result<(), VcsError> {
        if !self.unmerged.is_empty() {
            self.show_hidden_conflicts();
            let lines = self.unmerged.iter().flat_map(|(path, it)| index::replacement(path, index::numbered(it)));
            self.command(&["update-index", "-z", "--index-info"]).feed(&lines.collect::<Vec<u8>>())?;
        }
        // This name only serves `git diff AUTO_MERGE`, so the merge stands without it.
        let _ = self.command(&["update-ref", "--no-deref", "AUTO_MERGE", self.to]).bytes();
        Ok(())
    }

    /// A sparse checkout leaves files out, but not those in conflict.
    fn show_hidden_conflicts(&self) {
        let absent = self.unmerged.keys().filter(|path| self.repository.on_disk(path).symlink_metadata().is_err());
        let list: Vec<u8> = absent.flat_map(|path| spelled(path).into_iter().chain([0])).collect();
        if !list.is_empty() {
            let mut git = self.command(&["checkout-index", "--quiet", "--ignore-skip-worktree-bits", "-z", "--stdin"]);
            // It fails for a path that the merged tree lacks, such as the old name of a file, and writes the others.
            let _ = git.feed(&list);
        }
    }
}
