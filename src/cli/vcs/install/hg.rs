//! A merge tool for Mercurial, and the patterns that choose it.

use std::process::Command;

use super::block::{self, Position};
use super::request::{InstallRequest, Scope};
use super::step::Step;
use crate::cli::exit::Failure;
use crate::git::subprocess;

const ARGUMENTS: &str =
    "merge $base $local $other --output=$output --path=$output -L $labellocal -L $labelbase -L $labelother";

pub fn steps(request: &InstallRequest) -> Result<Option<Step>, Failure> {
    let file = match request.scope {
        Scope::User => {
            let home = std::env::home_dir();
            home.ok_or_else(|| Failure::Other("there is no home folder; set HOME".to_owned()))?.join(".hgrc")
        }
        Scope::Repository => {
            let root = subprocess::line(Command::new("hg").env("HGPLAIN", "1").arg("root"));
            subprocess::path(&root.map_err(|failure| request.outside_repository(failure))?).join(".hg").join("hgrc")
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
