//! git's merge driver, mergetool and attributes: how to install them, and whether its settings are sound.

use super::block::{self, Position};
use super::claims::{DriverLines, with_others};
use super::diagnosis::{Diagnosis, examine_program};
use super::{Action, Goal, InstallRequest, Step, no_home, strategy};
use crate::cli::exit::Failure;
use crate::git::config::{ConfigScope, UnknownValue};
use crate::git::{GitFeature, Repository};

pub const DRIVER: &str = "merge.pleach.driver";

pub fn steps(request: &InstallRequest) -> Result<Vec<Step>, Failure> {
    let InstallRequest { repository, scope, .. } = request;
    let attributes_file = match scope {
        ConfigScope::User => repository.user_attributes_file().ok_or_else(no_home)?,
        ConfigScope::Repository => {
            repository.git_file("info/attributes").map_err(|it| request.outside_repository(it))?
        }
    };
    let mut steps = Vec::new();
    for (key, value) in settings(&request.program) {
        let change = |value: Option<&str>| Action::Configure(*scope, key, Vec::from_iter(value.map(str::to_owned)));
        steps.extend(request.setting((key, &value), repository.value(Some(*scope), key).as_deref(), change));
    }
    let mut lines = own_lines(request);
    if (request.goal, request.scope) == (Goal::Installed, ConfigScope::Repository) {
        lines = with_others(lines, &DriverLines::read(repository)?, &request.catalog)?;
    }
    steps.extend(block::step(request.goal, attributes_file, Position::Top, &lines)?);
    steps.extend(strategy::step(request)?);
    // git stops at a driver that has a name and no command, so the command comes first and goes last.
    if request.goal == Goal::Uninstalled {
        steps.reverse();
    }
    Ok(steps)
}

/// What to say if git still runs pleach once it is gone from the scope that was asked for.
pub fn other_installation(request: &InstallRequest) -> Option<&'static str> {
    let (other, remark) = match request.scope {
        ConfigScope::User => {
            (ConfigScope::Repository, "pleach is still installed in this repository; `pleach uninstall` ends that.")
        }
        ConfigScope::Repository => (
            ConfigScope::User,
            "pleach is still installed for all repositories; `pleach uninstall --global` ends that.",
        ),
    };
    request.repository.value(Some(other), DRIVER).map(|_| remark)
}

pub fn own_lines(request: &InstallRequest) -> Vec<String> {
    request.patterns().iter().map(|pattern| format!("{pattern} merge=pleach")).collect()
}

fn settings(program: &str) -> [(&'static str, String); 8] {
    let program = shell_word(program);
    // If pleach is gone or is killed, git would present our version, unmarked, as the conflicted file.
    let fallback = "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B";
    let driver = |flag: &str| {
        let call = format!("{} driver {flag} -- %O %A %B %L %P %S %X %Y", program.replace('%', "%%"));
        format!("{call} || {{ test $? != 1 && {fallback} || exit 1; }}")
    };
    [
        ("merge.pleach-inner.driver", driver("--inner")),
        (DRIVER, driver("--run=$PPID")),
        ("merge.pleach.name", "pleach, a merge that understands code".to_owned()),
        ("merge.pleach.recursive", "pleach-inner".to_owned()),
        ("mergetool.pleach.cmd", format!("{program} solve --no-add --run=$$ -- \"$MERGED\"")),
        ("mergetool.pleach.trustExitCode", "true".to_owned()),
        ("difftool.pleach.cmd", format!("{program} diff --or-lines --path=\"$MERGED\" -- \"$LOCAL\" \"$REMOTE\"")),
        // git runs this in a pick if `git-merge-pleach` is not on `PATH`, as when an editor continues the rebase.
        ("alias.merge-pleach", format!("!{program} merge-strategy")),
    ]
}

fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c));
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}

/// Tells whether there is a driver at all.
pub fn examine(request: &InstallRequest, diagnosis: &mut Diagnosis) -> bool {
    let repository = &request.repository;
    examine_keys(repository, diagnosis);
    strategy::examine(repository, diagnosis);
    if let Err(too_old) = repository.require(GitFeature::MERGE_TREE) {
        diagnosis.note(format_args!("`pleach check` cannot run: {too_old}"));
    }
    let Some(command) = repository.value(None, DRIVER) else {
        let fix = match request.scope {
            ConfigScope::Repository => "`pleach install`, or `pleach install --global` for every repository",
            ConfigScope::User => "`pleach install --global`",
        };
        diagnosis.problem("pleach is not installed: git has no merge driver of that name", fix);
        return false;
    };
    let install = if repository.value(Some(ConfigScope::Repository), DRIVER).is_some() {
        "`pleach install`"
    } else {
        "`pleach install --global`"
    };
    examine_program("git", &first_word(&command), &request.program, install, diagnosis);
    true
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
            format_args!("`{}`", unset_command(repository, key)),
        );
    }
}

pub fn unset_command(repository: &Repository, key: &str) -> String {
    let is_local = repository.value(Some(ConfigScope::Repository), key).is_some();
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
