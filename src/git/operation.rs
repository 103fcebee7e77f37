//! The command that has stopped in this work tree, and the commits that it was merging.

use std::path::{Path, PathBuf};

use super::{command, revision, work_tree};
use crate::git::subprocess;
use crate::text::sides::Side;

#[derive(Clone, Copy)]
pub struct Operation {
    /// Such as `rebase`.
    pub command: &'static str,
    /// The name of the commit that is being brought in.
    other: &'static str,
}

impl Operation {
    /// `None` if there is nothing to continue, as after `git stash pop`.
    pub fn current() -> Option<Operation> {
        let directory = work_tree::directory().ok()?;
        let has = |name: &str| directory.join(name).exists();
        // These two may be kept in a table of references, and not in files.
        let names = |name: &str| revision::id_of(name).is_some();
        let (command, other) = match () {
            _ if has("rebase-apply/applying") => ("am", "REBASE_HEAD"),
            _ if has("rebase-merge") && has("MERGE_HEAD") => ("rebase", "MERGE_HEAD"),
            _ if has("rebase-merge") || has("rebase-apply") => ("rebase", "REBASE_HEAD"),
            _ if has("MERGE_HEAD") => ("merge", "MERGE_HEAD"),
            _ if names("CHERRY_PICK_HEAD") => ("cherry-pick", "CHERRY_PICK_HEAD"),
            _ if names("REVERT_HEAD") => ("revert", "REVERT_HEAD"),
            _ => return None,
        };
        Some(Operation { command, other })
    }

    pub fn other_commit(self) -> &'static str {
        self.other
    }

    pub fn continuation(self) -> String {
        format!("git {} --continue", self.command)
    }

    /// The newest commit of one side that changed `path`, or else that side's tip: its id, subject and author.
    pub fn commit(self, side: Side, path: &Path) -> Option<String> {
        let (own, other) = if side == Side::Left { ("HEAD", self.other) } else { (self.other, "HEAD") };
        let describe = |revisions: &str, path: Option<&Path>| {
            let mut git = command::here(&["log", "-1", "--no-show-signature", "--format=%h %s (%an)", revisions, "--"]);
            subprocess::text(git.args(path)).ok().filter(|line| !line.is_empty())
        };
        let is_one_commit = side == Side::Right && self.other != "MERGE_HEAD";
        let of_path = || describe(&format!("{other}..{own}"), Some(path));
        (!is_one_commit).then(of_path).flatten().or_else(|| describe(own, None))
    }
}

/// The shell in which git would start an editor. On Windows it is seldom on the path. git tells it from 2.42 on.
pub fn shell() -> PathBuf {
    command::path_from(&["var", "GIT_SHELL_PATH"]).ok().filter(|path| path.is_file()).unwrap_or_else(|| "sh".into())
}

/// The editor that git would start.
pub fn editor() -> Option<String> {
    subprocess::text(&mut command::here(&["var", "GIT_EDITOR"])).ok()
}
