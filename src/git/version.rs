//! The oldest git that each feature works with.
//!
//! Asking for the version costs a process, so that is done only after something has failed.

use super::command::{self, GitError};
use crate::git::subprocess;

/// What needs a certain git, and its version.
#[derive(Clone, Copy)]
pub struct Need(&'static str, [u32; 2]);

pub const MERGE_TREE: Need = Need("merging whole commits", [2, 38]);
pub const MERGE_BASE: Need = Need("merging on a given base", [2, 40]);
pub const STRATEGY: Need = Need("the strategy", [2, 40]);
pub const STRATEGY_OPTIONS: Need = Need("the option -X", [2, 43]);

impl Need {
    /// An error if git is known to be too old.
    pub fn check(self) -> Result<(), GitError> {
        let Need(purpose, [major, minor]) = self;
        let answer = subprocess::text(&mut command::here(&["version"])).unwrap_or_default();
        let found = answer.split(' ').nth(2).unwrap_or_default();
        let numbers: Vec<u32> = found.split('.').map_while(|number| number.parse().ok()).take(2).collect();
        if numbers.len() == 2 && numbers[..] < [major, minor][..] {
            return Err(GitError::TooOld { purpose, needed: format!("{major}.{minor}"), found: found.to_owned() });
        }
        Ok(())
    }
}
