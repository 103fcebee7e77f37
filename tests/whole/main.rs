//! Whole merges under the real git: `pleach check`, `pleach merge-tree` and the strategy.

#![cfg(unix)]

mod changed_meaning;
mod check;
#[path = "../common/mod.rs"]
mod common;
mod history;
mod hosts;
mod like_ort;
mod merge_tree;
mod moves;
mod rebases;
mod repositories;
mod resolving;
mod same_verdict;
mod snapshots;
mod strategy;
