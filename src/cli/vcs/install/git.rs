//! The merge driver, the mergetool and the attributes.

use std::path::PathBuf;

use super::block::{self, Place};
use super::{Goal, Request, Scope, Step, attributes};
use crate::cli::exit::Failure;
use crate::cli::vcs::{git, program};

pub fn steps(request: &Request) -> Result<Vec<Step>, Failure> {
    let (scope, attributes_file) = match request.scope {
        Scope::User => ("--global", user_attributes_file()?),
        Scope::Repository => {
            let file = git::path_from(&["rev-parse", "--git-path", "info/attributes"]);
            ("--local", file.map_err(|failure| request.outside_repository(failure))?)
        }
    };
    let mut steps = Vec::new();
    for (key, value) in settings(&request.program) {
        let current = program::line(&mut git::command(&["config", scope, "--get", key])).ok();
        let change = |value: Option<&str>| match value {
            Some(value) => git::command(&["config", scope, "--replace-all", key, value]),
            None => git::command(&["config", scope, "--unset-all", key]),
        };
        steps.extend(request.setting(
            (key, &value),
            current.as_deref().map(String::from_utf8_lossy).as_deref(),
            change,
        ));
    }
    let mut lines: Vec<String> = request.patterns().iter().map(|pattern| format!("{pattern} merge=pleach")).collect();
    if request.scope == Scope::Repository {
        lines.extend(attributes::of_project(&request.catalog));
    }
    steps.extend(block::step(request.goal, attributes_file, Place::Top, &lines)?);
    // git stops at a driver that has a name and no command, so the command comes first and goes last.
    if request.goal == Goal::Uninstalled {
        steps.reverse();
    }
    Ok(steps)
}

fn settings(program: &str) -> [(&'static str, String); 6] {
    let program = shell_word(program);
    // If pleach is gone or is killed, git would present our version, unmarked, as the conflicted file.
    let fallback = "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B";
    let driver = |flag: &str| {
        let call = format!("{} driver {flag} -- %O %A %B %L %P %S %X %Y", program.replace('%', "%%"));
        format!("{call} || {{ test $? != 1 && {fallback} || exit 1; }}")
    };
    [
        ("merge.pleach-inner.driver", driver("--inner")),
        ("merge.pleach.driver", driver("--run=$PPID")),
        ("merge.pleach.name", "pleach, a merge that understands code".to_owned()),
        ("merge.pleach.recursive", "pleach-inner".to_owned()),
        ("mergetool.pleach.cmd", format!("{program} solve --no-add --run=$$ -- \"$MERGED\"")),
        ("mergetool.pleach.trustExitCode", "true".to_owned()),
    ]
}

fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c));
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}

fn user_attributes_file() -> Result<PathBuf, Failure> {
    let configured = |scope| git::path_from(&["config", scope, "--includes", "--path", "core.attributesFile"]).ok();
    let file = configured("--global").or_else(|| configured("--system")).or_else(git::default_attributes_file);
    file.ok_or_else(|| Failure::Other("there is no home folder; set HOME".to_owned()))
}
