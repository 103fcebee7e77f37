//! A merge tool for Mercurial, and the patterns that choose it.

use std::process::Command;

use super::block::{self, Position};
use super::request::{InstallRequest, Step, no_home};
use crate::cli::exit::Failure;
use crate::git::config::Scope;
use crate::git::subprocess::Run;

const ARGUMENTS: &str =
    "merge $base $local $other --output=$output --path=$output -L $labellocal -L $labelbase -L $labelother";

pub fn steps(request: &InstallRequest) -> Result<Option<Step>, Failure> {
    let file = match request.scope {
        Scope::User => std::env::home_dir().ok_or_else(no_home)?.join(".hgrc"),
        Scope::Repository => {
            hg(&["root"]).path().map_err(|it| request.outside_repository(it))?.join(".hg").join("hgrc")
        }
    };
    let mut lines = vec![
        "[merge-tools]".to_owned(),
        format!("pleach.executable = {}", request.program),
        format!("pleach.args = {ARGUMENTS}"),
        // Mercurial's own merge would pass clean results by the safety check.
        "pleach.premerge = False".to_owned(),
        // Only the patterns choose it: other files keep the tool that they had.
        "pleach.disabled = True".to_owned(),
        "[merge-patterns]".to_owned(),
    ];
    lines.extend(request.patterns().iter().map(|pattern| format!("**/{} = pleach", pattern.trim_start_matches("**/"))));
    block::step(request.goal, file, Position::Bottom, &lines)
}

pub fn hg(arguments: &[&str]) -> Command {
    let mut command = Command::new("hg");
    command.env("HGPLAIN", "1").args(arguments);
    command
}
