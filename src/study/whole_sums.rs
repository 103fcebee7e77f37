//! The sums over the whole merges of a history.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::whole::{Fate, WholeMerge};

#[derive(Default, Serialize)]
pub struct WholeSums {
    pub merges: usize,
    /// Those that git stops at.
    pub stopped: usize,
    /// Those of them that pleach finishes.
    pub finished: usize,
    /// Those of them that are as committed.
    pub as_committed: usize,
    /// Those that pleach stops at, and git does not.
    pub newly_stopped: usize,
    /// Those that `pleach check` fails.
    pub broken: usize,
    /// Those that could not be merged again. They are not among `merges`.
    pub failed: usize,
    /// What stands in the way of the stopped merges that pleach does not finish, most first.
    pub blockers: Vec<FileType>,
    /// Each merge that something stops at or fails, newest first.
    pub notable: Vec<WholeMerge>,
}

#[derive(Serialize)]
pub struct FileType {
    pub file_type: String,
    pub merges: usize,
    /// The merges that no other type blocks.
    pub alone: usize,
    pub files: usize,
}

impl WholeSums {
    /// Counts a merge in which one side has nothing to add.
    pub fn add_trivial(&mut self) {
        self.merges += 1;
    }

    pub fn add(&mut self, merge: WholeMerge) {
        self.merges += 1;
        self.stopped += usize::from(matches!(merge.fate, Fate::AsCommitted | Fate::Finished | Fate::Blocked));
        self.finished += usize::from(matches!(merge.fate, Fate::AsCommitted | Fate::Finished));
        self.as_committed += usize::from(merge.fate == Fate::AsCommitted);
        self.newly_stopped += usize::from(merge.fate == Fate::NewlyStopped);
        self.broken += usize::from(!merge.breaks.is_empty());
        if merge.fate == Fate::Blocked {
            self.add_blockers(&merge);
        }
        if merge.fate != Fate::Clean || !merge.breaks.is_empty() {
            self.notable.push(merge);
        }
    }

    fn add_blockers(&mut self, merge: &WholeMerge) {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        merge.blockers.iter().for_each(|blocker| *counts.entry(&blocker.file_type).or_default() += 1);
        for (&name, &files) in &counts {
            let at = self.blockers.iter().position(|known| known.file_type == name).unwrap_or_else(|| {
                self.blockers.push(FileType { file_type: name.to_owned(), merges: 0, alone: 0, files: 0 });
                self.blockers.len() - 1
            });
            let sums = &mut self.blockers[at];
            sums.merges += 1;
            sums.alone += usize::from(counts.len() == 1);
            sums.files += files;
        }
        self.blockers.sort_by_key(|it| Reverse((it.merges, it.alone, it.files)));
    }
}
