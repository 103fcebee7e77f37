//! git's settings: the command that it runs as the driver, the strategy, and pleach's own keys.

use super::diagnosis::Diagnosis;
use super::executable;
use crate::cli::vcs::install::git::DRIVER;
use crate::cli::vcs::install::request::InstallRequest;
use crate::cli::vcs::install::strategy;
use crate::git::config::Scope;
use crate::git::config::UnknownValue;
use crate::git::{Feature, Repository};

/// Tells whether there is a driver at all.
pub fn examine(request: &InstallRequest, diagnosis: &mut Diagnosis) -> bool {
    let repository = &request.repository;
    examine_keys(repository, diagnosis);
    examine_strategy(repository, diagnosis);
    if let Err(too_old) = repository.require(Feature::MERGE_TREE) {
        diagnosis.note(format_args!("`pleach check` cannot run: {too_old}"));
    }
    let Some(command) = repository.value(None, DRIVER) else {
        let fix = match request.scope {
            Scope::Repository => "`pleach install`, or `pleach install --global` for every repository",
            Scope::User => "`pleach install --global`",
        };
        diagnosis.problem("pleach is not installed: git has no merge driver of that name", fix);
        return false;
    };
    let install = if repository.value(Some(Scope::Repository), DRIVER).is_some() {
        "`pleach install`"
    } else {
        "`pleach install --global`"
    };
    executable::examine("git", &first_word(&command), &request.program, install, diagnosis);
    true
}

fn examine_strategy(repository: &Repository, diagnosis: &mut Diagnosis) {
    let values = repository.values(None, strategy::KEY);
    if strategy::serves_rebases(&values) {
        let what = "pleach is the default strategy of `git rebase`, which drops commits if it cannot run the strategy";
        let is_in = |scope: Scope| strategy::serves_rebases(&repository.values(Some(scope), strategy::KEY));
        let fix = match (is_in(Scope::User), is_in(Scope::Repository)) {
            (true, _) => "`pleach install --global`".to_owned(),
            (_, true) => "`pleach install`".to_owned(),
            _ => format!("remove the first value that `git config --show-origin --get-all {}` lists", strategy::KEY),
        };
        diagnosis.problem(what, fix);
    }
    if strategy::serves_merges(&values) {
        match strategy::check_usable(repository) {
            Ok(()) => diagnosis.fine("pleach is the default strategy of `git merge`"),
            Err(reason) => {
                diagnosis.problem(reason, format_args!("do that, or `{}`", unset(repository, strategy::KEY)))
            }
        }
    }
}

/// A value that means nothing counts as none, and no merge says so.
fn examine_keys(repository: &Repository, diagnosis: &mut Diagnosis) {
    const FAVOR: &str = "pleach.favor";
    let settings = repository.settings();
    if let Some(side) = settings.favor.and_then(|_| repository.value(None, FAVOR)) {
        diagnosis.note(format_args!("{FAVOR} is `{side}`, which settles conflicts without asking"));
    }
    for UnknownValue { key, value, wanted } in settings.mistakes {
        diagnosis.problem(
            format_args!("{key} is `{value}`, and not {wanted}"),
            format_args!("`{}`", unset(repository, key)),
        );
    }
}

fn unset(repository: &Repository, key: &str) -> String {
    let is_local = repository.value(Some(Scope::Repository), key).is_some();
    format!("git config{} --unset-all {key}", if is_local { "" } else { " --global" })
}

/// The program of a driver's command, without the shell's quotes and git's doubled `%`.
fn first_word(command: &str) -> String {
    let (mut word, mut quote, mut characters) = (String::new(), None, command.trim_start().chars());
    while let Some(c) = characters.next() {
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (None, '\'' | '"') => quote = Some(c),
            (None, '\\') => word.extend(characters.next()),
            (None, ' ' | '\t') => break,
            _ => word.push(c),
        }
    }
    word.replace("%%", "%")
}
