//! Keeps a rebase from dropping a commit that the strategy could not apply.
//!
//! When git's own strategy refuses, as for an untracked file in the way, the rebase tries that commit again at
//! `--continue`. A refusal by any other strategy counts as a conflict, and `--continue` then finds nothing
//! staged and drops the commit.

use std::fs;

use super::work_tree;
use crate::text;

/// Puts the step that is picking `commit` back at the top of the rebase's list. False if there is no such step.
pub fn reschedule(commit: &str) -> bool {
    let Ok(folder) = work_tree::directory().map(|directory| directory.join("rebase-merge")) else { return false };
    let (done, list) = (fs::read(folder.join("done")).unwrap_or_default(), folder.join("git-rebase-todo"));
    let names_commit = |step: &&[u8]| step.split(u8::is_ascii_whitespace).take(3).any(|word| word == commit.as_bytes());
    // While a rebase is stopped, a pick is the user's own.
    let step = text::lines(&done).next_back().filter(names_commit).filter(|_| !folder.join("stopped-sha").exists());
    let Some((step, rest)) = step.zip(fs::read(&list).ok()) else { return false };
    let draft = list.with_extension("pleach");
    fs::write(&draft, [step, &rest].concat()).and_then(|()| fs::rename(&draft, &list)).is_ok()
}
