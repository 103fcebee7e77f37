//! `pleach compare`, `pleach replay` and their reports, through the command line.

#[path = "../common/mod.rs"]
mod common;

mod browser;
mod files;
mod fixtures;
mod formats;
mod replay;
mod verdicts;
mod whole_merges;
