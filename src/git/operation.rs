//! The command that has stopped in the work tree, and the commits that it was merging.

use std::path::Path;
use std::{env, fs};

use super::subprocess::Run;
use super::tree::Id;
use super::{Repository, VcsError};
use crate::text::sides::Side;

#[derive(Clone, Copy)]
pub struct Operation {
    /// Such as `rebase`.
    command: &'static str,
    /// The name of the commit that is being brought in.
    pub other: &'static str,
}

impl Operation {
    pub fn continuation(self) -> String {
        format!("git {} --continue", self.command)
    }

    /// The newest commit of one side that changed `path`, or else that side's tip: its id, subject and author.
    pub fn commit(self, repository: &Repository, side: Side, path: &Path) -> Option<String> {
        let (own, other) = if side == Side::Left { ("HEAD", self.other) } else { (self.other, "HEAD") };
        let describe = |revisions: &str, path: Option<&Path>| {
            let mut git =
                repository.git(&["log", "-1", "--no-show-signature", "--format=%h %s (%an)", revisions, "--"]);
            git.args(path).text().ok().filter(|line| !line.is_empty())
        };
        let is_one_commit = side == Side::Right && self.other != "MERGE_HEAD";
        let of_path = || describe(&format!("{other}..{own}"), Some(path));
        (!is_one_commit).then(of_path).flatten().or_else(|| describe(own, None))
    }
}

/// What is being merged into `HEAD`.
pub enum Pending {
    Merge(Vec<Id>),
    /// By `git cherry-pick`, or by a rebase that stopped at a conflict.
    Pick(Id),
    Revert(Id),
}

impl Repository {
    /// `None` if there is nothing to continue, as after `git stash pop`.
    pub(crate) fn operation(&self) -> Option<Operation> {
        let directory = self.directory().ok()?;
        let has = |name: &str| directory.join(name).exists();
        let (command, other) = match () {
            _ if has("rebase-apply/applying") => ("am", "REBASE_HEAD"),
            _ if has("rebase-merge") && has("MERGE_HEAD") => ("rebase", "MERGE_HEAD"),
            _ if has("rebase-merge") || has("rebase-apply") => ("rebase", "REBASE_HEAD"),
            _ if has("MERGE_HEAD") => ("merge", "MERGE_HEAD"),
            // These two may be kept in a table of references, and not in files.
            _ if self.id_of("CHERRY_PICK_HEAD").is_some() => ("cherry-pick", "CHERRY_PICK_HEAD"),
            _ if self.id_of("REVERT_HEAD").is_some() => ("revert", "REVERT_HEAD"),
            _ => return None,
        };
        Some(Operation { command, other })
    }

    /// The merge whose result is not committed yet, if there is one.
    pub(crate) fn pending(&self) -> Result<Option<Pending>, VcsError> {
        let directory = self.directory()?;
        if let Ok(heads) = fs::read_to_string(directory.join("MERGE_HEAD")) {
            return Ok(Some(Pending::Merge(heads.lines().map(str::to_owned).collect())));
        }
        // In a `pre-merge-commit` hook only these variables tell of the merge. Later hooks have them too, but no index.
        let named = env::vars_os().filter_map(|(name, _)| Some(name.to_str()?.strip_prefix("GITHEAD_")?.to_owned()));
        let mut heads: Vec<Id> = named.filter(|_| self.is_in_commit_hook()).collect();
        heads.sort();
        if !heads.is_empty() {
            return Ok(Some(Pending::Merge(heads)));
        }
        // A rebase that stopped for `edit` has made its commit already, and one that has ended may leave its head.
        let rebase = directory.join("rebase-merge");
        let is_rebasing =
            (rebase.is_dir() && !rebase.join("amend").exists()) || directory.join("rebase-apply").is_dir();
        let picked =
            self.id_of("CHERRY_PICK_HEAD").or_else(|| is_rebasing.then(|| self.id_of("REBASE_HEAD")).flatten());
        Ok(picked.map(Pending::Pick).or_else(|| self.id_of("REVERT_HEAD").map(Pending::Revert)))
    }

    /// git names the index for the hooks that run before a commit is made.
    pub(crate) fn is_in_commit_hook(&self) -> bool {
        self.is_current() && env::var_os("GIT_INDEX_FILE").is_some()
    }

    /// The tree of the tracked files as they are on disk, or of the index if `is_staged` and no path is unmerged.
    /// It works on a copy, so the index stays as it is.
    pub(crate) fn uncommitted_tree(&self, is_staged: bool) -> Result<Id, VcsError> {
        let index = self.git_file("index")?;
        let folder = tempfile::TempDir::with_prefix("pleach-").map_err(VcsError::Scratch)?;
        let copy = folder.path().join("index");
        copy_with_time(&index, &copy).map_err(VcsError::Scratch)?;
        let run =
            |words: &[&str]| self.git(&["-c", "core.splitIndex=false"]).args(words).env("GIT_INDEX_FILE", &copy).text();
        match is_staged.then(|| run(&["write-tree"])) {
            Some(Ok(id)) => Ok(id),
            _ => run(&["add", "--update"]).and_then(|_| run(&["write-tree"])),
        }
    }

    /// The object that a reference leads to, if there is one of that name.
    fn id_of(&self, name: &str) -> Option<Id> {
        self.git(&["rev-parse", "--quiet", "--verify", name]).text().ok()
    }

    /// What `git var` says, such as the editor that git would start.
    #[cfg(feature = "cli")]
    pub(crate) fn variable(&self, name: &str) -> Option<String> {
        self.git(&["var", name]).text().ok()
    }
}

/// By the time of its index, git tells which files may have changed unnoticed.
fn copy_with_time(from: &Path, to: &Path) -> std::io::Result<()> {
    let time = fs::metadata(from)?.modified()?;
    fs::copy(from, to)?;
    fs::File::options().write(true).open(to)?.set_modified(time)
}
