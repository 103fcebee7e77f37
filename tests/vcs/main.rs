//! pleach under the real git, jj and Mercurial.

#![cfg(unix)]

mod choices;
#[path = "../common/mod.rs"]
mod common;
mod conversions;
mod difftool;
mod doctor;
mod driver;
mod findings;
mod git_commands;
mod history;
mod install;
mod interface;
mod manual;
mod messages;
mod other_systems;
mod reopen;
mod repeats;
mod review;
mod solve;
mod staging;
