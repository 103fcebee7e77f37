//! The merge that is in progress in the work tree, if there is one.

use std::path::Path;
use std::{env, fs};

use super::command::{self, GitError, path_from};
use super::revision::id_of;
use super::tree::Id;
use super::work_tree;
use crate::git::subprocess;

/// What is being merged into `HEAD`.
pub enum Pending {
    Merge(Vec<Id>),
    /// By `git cherry-pick`, or by a rebase that stopped at a conflict.
    Pick(Id),
    Revert(Id),
}

impl Pending {
    pub fn here() -> Result<Option<Pending>, GitError> {
        let directory = work_tree::directory()?;
        if let Ok(heads) = fs::read_to_string(directory.join("MERGE_HEAD")) {
            return Ok(Some(Pending::Merge(heads.lines().map(str::to_owned).collect())));
        }
        // In a `pre-merge-commit` hook only these variables tell of the merge. Later hooks have them too, but no index.
        let named = env::vars_os().filter_map(|(name, _)| Some(name.to_str()?.strip_prefix("GITHEAD_")?.to_owned()));
        let mut heads: Vec<Id> = named.filter(|_| is_in_commit_hook()).collect();
        heads.sort();
        if !heads.is_empty() {
            return Ok(Some(Pending::Merge(heads)));
        }
        // A rebase that stopped for `edit` has made its commit already, and one that has ended may leave its head.
        let rebase = directory.join("rebase-merge");
        let is_rebasing =
            (rebase.is_dir() && !rebase.join("amend").exists()) || directory.join("rebase-apply").is_dir();
        let picked = id_of("CHERRY_PICK_HEAD").or_else(|| is_rebasing.then(|| id_of("REBASE_HEAD")).flatten());
        Ok(picked.map(Pending::Pick).or_else(|| id_of("REVERT_HEAD").map(Pending::Revert)))
    }
}

/// git names the index for the hooks that run before a commit is made.
pub fn is_in_commit_hook() -> bool {
    env::var_os("GIT_INDEX_FILE").is_some()
}

/// Which state of the files counts as the result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReadFrom {
    /// The index, or the work tree while the index has unmerged paths.
    Index,
    /// The tracked files as they are on disk.
    WorkTree,
}

/// The tree that a commit would have. It works on a copy, so the index stays as it is.
pub fn tree(from: ReadFrom) -> Result<Id, GitError> {
    let index = path_from(&["rev-parse", "--git-path", "index"])?;
    let folder = tempfile::TempDir::with_prefix("pleach-").map_err(GitError::Scratch)?;
    let copy = folder.path().join("index");
    copy_with_time(&index, &copy).map_err(GitError::Scratch)?;
    let run = |arguments: &[&str]| {
        subprocess::text(command::here(&["-c", "core.splitIndex=false"]).args(arguments).env("GIT_INDEX_FILE", &copy))
    };
    match (from == ReadFrom::Index).then(|| run(&["write-tree"])) {
        Some(Ok(id)) => Ok(id),
        _ => Ok(run(&["add", "--update"]).and_then(|_| run(&["write-tree"]))?),
    }
}

/// By the time of its index, git tells which files may have changed unnoticed.
fn copy_with_time(from: &Path, to: &Path) -> std::io::Result<()> {
    let time = fs::metadata(from)?.modified()?;
    fs::copy(from, to)?;
    fs::File::options().write(true).open(to)?.set_modified(time)
}
