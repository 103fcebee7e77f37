//! A merge tool for Mercurial, and the patterns that choose it.

use std::process::Command;

use super::block::{self, Position};
use super::diagnosis::{Diagnosis, examine_program, some_of};
use super::{InstallRequest, Step, no_home};
use crate::cli::exit::Failure;
use crate::git::VcsError;
use crate::git::config::ConfigScope;
use crate::git::subprocess::Run;

const ARGUMENTS: &str =
    "merge $base $local $other --output=$output --path=$output -L $labellocal -L $labelbase -L $labelother";

pub fn steps(request: &InstallRequest) -> Result<Option<Step>, Failure> {
    let file = match request.scope {
        ConfigScope::User => std::env::home_dir().ok_or_else(no_home)?.join(".hgrc"),
        ConfigScope::Repository => {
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

fn hg(arguments: &[&str]) -> Command {
    let mut command = Command::new("hg");
    command.env("HGPLAIN", "1").args(arguments);
    command
}

pub fn examine(request: &InstallRequest, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let hg = |arguments: &[&str]| hg(arguments).text();
    let fix = "`pleach install --hg`, with --global for every repository";
    match hg(&["config", "merge-tools.pleach.executable"]) {
        Ok(program) if examine_program("Mercurial", &program, &request.program, fix, diagnosis) => {}
        Ok(_) => return Ok(()),
        Err(error @ VcsError::CannotRun { .. }) => return Err(error.into()),
        Err(_) => {
            diagnosis.problem("pleach is not installed: Mercurial has no merge tool of that name", fix);
            return Ok(());
        }
    }
    let patterns = hg(&["config", "merge-patterns"]).unwrap_or_default();
    let is_listed = |pattern: &String| patterns.contains(&format!(".**/{}=", pattern.trim_start_matches("**/")));
    let missing: Vec<String> = request.patterns().into_iter().filter(|pattern| !is_listed(pattern)).collect();
    if !missing.is_empty() {
        let what = format_args!("Mercurial does not send pleach {}: its patterns are out of date", some_of(&missing));
        diagnosis.problem(what, "`pleach install --hg`");
        return Ok(());
    }
    let (Ok(root), Ok(picks)) = (hg(&["root"]), hg(&["debugpickmergetool"])) else { return Ok(()) };
    let has_language = |path: &str| request.catalog.listing_for(&std::path::Path::new(&root).join(path)).is_some();
    let picks = picks.lines().filter_map(|line| line.rsplit_once(" = ")).filter(|(path, _)| has_language(path));
    let (own, foreign): (Vec<_>, Vec<_>) = picks.partition(|(_, tool)| *tool == "pleach");
    let names = some_of(foreign.iter().map(|(path, tool)| format!("{path} ({tool})")));
    match (own.is_empty(), foreign.is_empty()) {
        (_, true) => {}
        (false, false) => diagnosis.note(format_args!("other tools keep {names}")),
        (true, false) => diagnosis.problem(
            format_args!("another tool wins for {names}"),
            "unset HGMERGE, and take out the earlier line that `hg config --debug merge-patterns` shows",
        ),
    }
    Ok(())
}
