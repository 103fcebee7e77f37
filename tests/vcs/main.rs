//! pleach under the real git, jj and Mercurial.

#![cfg(unix)]

#[path = "../common/mod.rs"]
mod common;
mod driver;
mod findings;
mod git_commands;
mod history;
mod install;
mod manual;
mod other_systems;
mod review;
mod solve;
