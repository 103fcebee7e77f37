//! Says in git's words which local changes are in the way of a merge.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::git::{GitError, checkout};

const LOCAL_CHANGES: &str = "error: Your local changes to the following files would be overwritten by merge:";

/// A merge would commit what is staged, so any staged change is in its way.
pub fn in_index(head: &str) -> Result<Option<String>, GitError> {
    let names: Vec<String> = checkout::staged_changes(head)?.iter().map(|path| path.display().to_string()).collect();
    Ok((!names.is_empty()).then(|| format!("{LOCAL_CHANGES}\n  {}", names.join(" "))))
}

/// `git read-tree` has refused to make the `changes`. It names one file at most, and `git merge` names all.
pub fn in_work_tree(changes: &[PathBuf]) -> Result<Option<String>, GitError> {
    let changes: BTreeSet<&Path> = changes.iter().map(PathBuf::as_path).collect();
    let folders: BTreeSet<&Path> = changes.iter().flat_map(|path| path.ancestors()).collect();
    let list = |heading: &str, paths: Vec<PathBuf>, advice: &str| {
        let is_hit =
            |path: &&PathBuf| folders.contains(path.as_path()) || path.ancestors().any(|it| changes.contains(it));
        let lines: String = paths.iter().filter(is_hit).map(|path| format!("\t{}\n", path.display())).collect();
        if lines.is_empty() { lines } else { format!("{heading}\n{lines}Please {advice} before you merge.\n") }
    };
    let edited = list(LOCAL_CHANGES, checkout::unstaged_changes()?, "commit your changes or stash them");
    let untracked = "error: The following untracked working tree files would be overwritten by merge:";
    let both = edited + &list(untracked, checkout::untracked_files()?, "move or remove them");
    Ok((!both.is_empty()).then(|| both + "Aborting"))
}
