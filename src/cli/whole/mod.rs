//! The commands that merge two commits: `pleach merge-tree`, and the strategy `git-merge-pleach`.

pub mod merge_tree;
pub mod strategy;
pub mod telling;
