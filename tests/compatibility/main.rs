//! What release 0.1.0 promised to programs and scripts. Later versions may add to it, and take nothing away.
//!
//! Nothing here is refreshed from the current build: a failure means that the change breaks a user.

mod api;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod exit_codes;
mod fields;
mod fixtures;
mod frozen;
#[cfg(unix)]
mod installation;
