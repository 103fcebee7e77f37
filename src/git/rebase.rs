//! Keeps a rebase from dropping a step that the strategy did not carry out.
//!
//! When git's own strategy refuses a pick or a merge, as for an untracked file in the way, the rebase tries that
//! step again at `--continue`. For any other strategy, git takes every failure for a conflict, even a kill.
//! `--continue` then finds nothing staged, and goes on without the commit, or without the merge and its branch.
//!
//! So the step is put back on the rebase's list before the strategy starts to work, and is taken off again when
//! the result is in the index. Putting it back only after a failure would not survive a kill.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::Repository;
use crate::text;

/// The commands of a rebase's list that run a strategy. Each may be shortened to its first letter.
const MERGING_COMMANDS: [&str; 6] = ["pick", "reword", "edit", "squash", "fixup", "merge"];

/// The running step of a rebase, which is back at the top of the list until it is [finished](Self::finish).
pub struct RescheduledStep {
    list: PathBuf,
    later_steps: Vec<u8>,
}

impl RescheduledStep {
    /// `None` if no rebase is running the strategy.
    pub fn begin(repository: &Repository) -> Option<RescheduledStep> {
        let folder = repository.directory().ok()?.join("rebase-merge");
        let (done, list) = (fs::read(folder.join("done")).ok()?, folder.join("git-rebase-todo"));
        let step = text::lines(&done).next_back()?;
        let command = str::from_utf8(step.trim_ascii_start().split(u8::is_ascii_whitespace).next()?).ok()?;
        let is_merging = MERGING_COMMANDS.iter().any(|known| command == *known || command == &known[..1]);
        let later_steps = fs::read(&list).ok()?;
        // While a rebase is stopped, a pick or a merge is the user's own.
        let is_stopped =
            ["stopped-sha", "message"].iter().any(|name| folder.join(name).exists()) || later_steps.starts_with(step);
        (is_merging && !is_stopped).then_some(())?;
        replace(&list, &[step, &later_steps].concat()).ok()?;
        Some(RescheduledStep { list, later_steps })
    }

    /// The step's result, with or without conflicts, is in the index.
    pub fn finish(self) -> io::Result<()> {
        replace(&self.list, &self.later_steps)
    }
}

fn replace(list: &Path, steps: &[u8]) -> io::Result<()> {
    let draft = list.with_extension("pleach");
    fs::write(&draft, steps).and_then(|()| fs::rename(&draft, list))
}
