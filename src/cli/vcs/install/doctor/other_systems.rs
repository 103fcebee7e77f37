//! jj and Mercurial.

use super::diagnosis::{Diagnosis, some_of};
use super::executable;
use crate::cli::exit::Failure;
use crate::cli::vcs::install::request::InstallRequest;
use crate::cli::vcs::install::{hg, jj};
use crate::git::subprocess::{Run, VcsError};

pub fn examine_jj(request: &InstallRequest, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let value = |name: &str| jj::value(None, &jj::key(name));
    let fix = "`pleach install --jj`, with --global for every repository";
    let program = value("program")?;
    if program.is_empty() {
        diagnosis.problem("pleach is not installed: jj has no merge tool of that name", fix);
        return Ok(());
    }
    let program = serde_json::from_str(&program).unwrap_or_else(|_| program.trim_matches('\'').to_owned());
    executable::examine("jj", &program, &request.program, fix, diagnosis);
    if value("merge-args")? != jj::arguments()? {
        diagnosis.note("jj's arguments for pleach are not those that `pleach install --jj` writes");
    }
    Ok(())
}

pub fn examine_hg(request: &InstallRequest, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let hg = |arguments: &[&str]| hg::hg(arguments).text();
    let fix = "`pleach install --hg`, with --global for every repository";
    match hg(&["config", "merge-tools.pleach.executable"]) {
        Ok(program) if executable::examine("Mercurial", &program, &request.program, fix, diagnosis) => {}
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
