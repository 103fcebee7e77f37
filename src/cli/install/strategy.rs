//! The setting that makes `git-merge-pleach` the default strategy of `git merge`, and of nothing else.
//!
//! A rebase takes a strategy that it cannot run for a conflict, and `--continue` then drops the commit. git looks
//! for the strategy of a merge step only on `PATH` and in its own folder, so no setting can rule that out. The
//! strategy must therefore never be the default of a rebase. `git merge` only refuses, and loses nothing.
//!
//! One key serves both. But `git merge` reads its last value, and `rebase` and `cherry-pick` read its first.

use std::env;

use super::diagnosis::Diagnosis;
use super::git::unset_command;
use super::{Action, Goal, InstallRequest, Step};
use crate::cli::exit::Failure;
use crate::git::config::ConfigScope;
use crate::git::{GitFeature, Repository};

const KEY: &str = "pull.twohead";
const STRATEGY: &str = "pleach";
/// git's own default, which runs pleach as a driver.
const FOR_REBASES: &str = "ort";

/// Whether `git merge` uses the strategy, given the `values` of [`KEY`].
fn serves_merges(values: &[String]) -> bool {
    values.last().is_some_and(|value| value.split(' ').any(|name| name == STRATEGY))
}

/// Whether `git rebase` does.
fn serves_rebases(values: &[String]) -> bool {
    values.first().is_some_and(|value| value.split(' ').next() == Some(STRATEGY))
}

pub fn step(request: &InstallRequest) -> Result<Option<Step>, Failure> {
    let current = request.repository.values(Some(request.scope), KEY);
    let wanted = match request.goal {
        Goal::Installed if request.strategy => {
            check_usable(&request.repository).map(|()| [FOR_REBASES, STRATEGY].map(String::from))?.into()
        }
        Goal::Installed if serves_rebases(&current) => [&[FOR_REBASES.to_owned()], &current[..]].concat(),
        Goal::Uninstalled if current.last().is_some_and(|value| value == STRATEGY) => Vec::new(),
        // Another strategy is the user's own choice.
        Goal::Installed | Goal::Uninstalled => return Ok(None),
    };
    let description = match &wanted[..] {
        [first, .., last] => format!("set {KEY} = {last} for `git merge`, and {first} for rebases and picks"),
        _ => format!("unset {KEY}"),
    };
    Ok((current != wanted).then(|| Step { description, action: Action::Configure(request.scope, KEY, wanted) }))
}

/// A strategy has no path and no fallback. If git cannot run it, every merge fails.
fn check_usable(repository: &Repository) -> Result<(), Failure> {
    repository.require(GitFeature::STRATEGY)?;
    let (name, folders) = (format!("git-merge-{STRATEGY}{}", env::consts::EXE_SUFFIX), env::var_os("PATH"));
    if folders.iter().flat_map(env::split_paths).any(|folder| folder.is_absolute() && folder.join(&name).is_file()) {
        return Ok(());
    }
    let beside = env::current_exe().map(|own| own.with_file_name(&name)).ok().filter(|it| it.is_file());
    let advice = match beside.as_deref().and_then(|program| program.parent()) {
        Some(folder) => format!("add {} to PATH", folder.display()),
        None => "the wheel and `cargo install` put it beside pleach".to_owned(),
    };
    Err(Failure::Other(format!("{name} is not on PATH, so git could not run the strategy; {advice}")))
}

pub fn examine(repository: &Repository, diagnosis: &mut Diagnosis) {
    let values = repository.values(None, KEY);
    if serves_rebases(&values) {
        let what = "pleach is the default strategy of `git rebase`, which drops commits if it cannot run the strategy";
        let is_in = |scope: ConfigScope| serves_rebases(&repository.values(Some(scope), KEY));
        let fix = match (is_in(ConfigScope::User), is_in(ConfigScope::Repository)) {
            (true, _) => "`pleach install --global`".to_owned(),
            (_, true) => "`pleach install`".to_owned(),
            _ => format!("remove the first value that `git config --show-origin --get-all {}` lists", KEY),
        };
        diagnosis.problem(what, fix);
    }
    if serves_merges(&values) {
        match check_usable(repository) {
            Ok(()) => diagnosis.fine("pleach is the default strategy of `git merge`"),
            Err(reason) => diagnosis.problem(reason, format_args!("do that, or `{}`", unset_command(repository, KEY))),
        }
    }
}
