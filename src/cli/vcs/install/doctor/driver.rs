//! git's settings: the command that it runs as the driver, the strategy, and pleach's own keys.

use super::diagnosis::Diagnosis;
use super::executable;
use crate::cli::vcs::install::request::{InstallRequest, Scope};
use crate::cli::vcs::install::strategy;
use crate::git::config::{self, ConfigFile};
use crate::git::version;

const DRIVER: &str = "merge.pleach.driver";

pub fn is_defined() -> bool {
    config::value(DRIVER).is_some()
}

/// Tells whether there is a driver at all.
pub fn examine(request: &InstallRequest, diagnosis: &mut Diagnosis) -> bool {
    examine_keys(diagnosis);
    examine_strategy(diagnosis);
    if let Err(too_old) = version::MERGE_TREE.check() {
        diagnosis.note(format_args!("`pleach check` cannot run: {too_old}"));
    }
    let Some(command) = config::value(DRIVER) else {
        let fix = match request.scope {
            Scope::Repository => "`pleach install`, or `pleach install --global` for every repository",
            Scope::User => "`pleach install --global`",
        };
        diagnosis.problem("pleach is not installed: git has no merge driver of that name", fix);
        return false;
    };
    let install =
        if ConfigFile::Local.get(DRIVER).is_some() { "`pleach install`" } else { "`pleach install --global`" };
    executable::examine("git", &first_word(&command), &request.program, install, diagnosis);
    true
}

fn examine_strategy(diagnosis: &mut Diagnosis) {
    let values = config::values(strategy::KEY);
    if strategy::serves_rebases(&values) {
        let what = "pleach is the default strategy of `git rebase`, which drops commits if it cannot run the strategy";
        let is_in = |file: ConfigFile| strategy::serves_rebases(&file.get_all(strategy::KEY));
        let fix = match (is_in(ConfigFile::Global), is_in(ConfigFile::Local)) {
            (true, _) => "`pleach install --global`".to_owned(),
            (_, true) => "`pleach install`".to_owned(),
            _ => format!("remove the first value that `git config --show-origin --get-all {}` lists", strategy::KEY),
        };
        diagnosis.problem(what, fix);
    }
    if strategy::serves_merges(&values) {
        match strategy::check_usable() {
            Ok(()) => diagnosis.fine("pleach is the default strategy of `git merge`"),
            Err(reason) => diagnosis.problem(reason, format_args!("do that, or `{}`", unset(strategy::KEY))),
        }
    }
}

/// A value that means nothing counts as none, and no merge says so.
fn examine_keys(diagnosis: &mut Diagnosis) {
    const FAVOR: &str = "pleach.favor";
    match config::value(FAVOR).as_deref() {
        None | Some("") => {}
        Some(side @ ("ours" | "theirs" | "union")) => {
            diagnosis.note(format_args!("{FAVOR} is `{side}`, which settles conflicts without asking"));
        }
        Some(other) => {
            let what = format_args!("{FAVOR} is `{other}`, and not ours, theirs or union");
            diagnosis.problem(what, format_args!("`{}`", unset(FAVOR)));
        }
    }
    for key in ["pleach.strict", "pleach.pause"] {
        if let Err(value) = config::switch(key) {
            diagnosis
                .problem(format_args!("{key} is `{value}`, and not true or false"), format_args!("`{}`", unset(key)));
        }
    }
}

fn unset(key: &str) -> String {
    format!("git config{} --unset-all {key}", if ConfigFile::Local.get(key).is_some() { "" } else { " --global" })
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
