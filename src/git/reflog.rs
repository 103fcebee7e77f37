//! Tells from the reflog of `HEAD` whether a merge was aborted. No hook and no driver hears of that.

use serde::{Deserialize, Serialize};

use super::Repository;
use super::subprocess::Run;

/// Newest first. Each entry is a commit's id, a time and a message, with a tab between them.
pub struct Reflog(Vec<String>);

/// A place in the reflog. An entry's number would not do, because old entries expire, nor would its time, which
/// counts only seconds.
#[derive(Serialize, Deserialize)]
pub struct Moment {
    entry: String,
    /// How many equal entries came before it.
    twins: usize,
}

impl Moment {
    /// `None` if there is no reflog.
    pub fn now(repository: &Repository) -> Option<Moment> {
        const WITHIN_A_SECOND: &str = "--max-count=50";
        let Reflog(entries) = Reflog::ask(repository, &[WITHIN_A_SECOND]);
        let (entry, earlier) = entries.split_first()?;
        Some(Moment { entry: entry.clone(), twins: earlier.iter().filter(|it| *it == entry).count() })
    }
}

impl Reflog {
    pub fn read(repository: &Repository) -> Reflog {
        Reflog::ask(repository, &[])
    }

    fn ask(repository: &Repository, flags: &[&str]) -> Reflog {
        let mut git = repository.git(&["log", "-g", "--no-show-signature", "--date=unix", "--format=%H%x09%gd%x09%gs"]);
        let answer = git.args(flags).args(["HEAD", "--"]).text().unwrap_or_default();
        Reflog(answer.lines().map(str::to_owned).collect())
    }

    /// Whether the command that was merging at `moment` was given up.
    pub fn shows_abort_after(&self, moment: &Moment) -> bool {
        let mut places = self.0.iter().enumerate().rev().filter(|(_, entry)| **entry == moment.entry);
        let Some((at, _)) = places.nth(moment.twins) else { return false };
        let mut later = self.0[..at].iter().rev().map(|entry| parts(entry));
        let is_rebase_end = |action: &str| ["(start)", "(finish)", "(abort)"].iter().any(|end| action.ends_with(end));
        match later.clone().map(|(_, action)| action).find(|action| is_rebase_end(action)) {
            Some(action) if action.ends_with("(abort)") => return true,
            Some(action) if action.ends_with("(finish)") => return false,
            _ => {}
        }
        // A run of picks commits some, and its abort goes back to where it began.
        let is_step = |action: &str| ["cherry-pick", "commit (cherry-pick)", "revert", "am"].contains(&action);
        let before = self.0[at..].iter().map(|entry| parts(entry));
        let picks = before.clone().take_while(|(_, action)| is_step(action)).count();
        later.find(|(_, action)| !is_step(action)).is_some_and(|(id, action)| {
            let goes_back = before.take(picks + 1).any(|(earlier, _)| earlier == id);
            ["reset", "am --abort"].contains(&action) && goes_back
        })
    }
}

/// The commit of an entry, and its message up to the colon, such as `rebase (pick)`.
fn parts(entry: &str) -> (&str, &str) {
    let mut fields = entry.splitn(3, '\t');
    let (id, message) = (fields.next().unwrap_or_default(), fields.nth(1).unwrap_or_default());
    (id, message.split(": ").next().unwrap_or_default())
}
