//! A merge tool for `jj resolve`.

use std::path::PathBuf;
use std::process::Command;

use super::diagnosis::{Diagnosis, examine_program};
use super::{Action, Goal, InstallRequest, Step};
use crate::cli::exit::Failure;
use crate::git::config::ConfigScope;
use crate::git::subprocess::{self, Run};
use crate::project::disk;

const HEADING: &str = "[merge-tools.pleach]\n";

/// jj reads the conflicts that remain back from the output, and needs their base for that.
const ARGUMENTS: &str = concat!(
    r#""merge", "$base", "$left", "$right", "--output=$output", "--path=$path", "#,
    r#""--diff3", "--marker-size=$marker_length""#
);

/// The first version that reads a missing final newline from the markers.
const READS_OPEN_ENDS: [u32; 2] = [0, 38];

pub fn steps(request: &InstallRequest) -> Result<Vec<Step>, Failure> {
    let scope = match request.scope {
        ConfigScope::User => "--user",
        ConfigScope::Repository => {
            jj(&["root"]).bytes().map_err(|failure| request.outside_repository(failure))?;
            "--repo"
        }
    };
    // A JSON string is a TOML string too.
    let program = serde_json::Value::from(request.program.as_str()).to_string();
    let arguments = arguments()?;
    let settings = [("program", program.as_str()), ("merge-args", &arguments), ("merge-conflict-exit-codes", "[1]")];
    let mut steps = Vec::new();
    for (name, value) in settings {
        let key = key(name);
        let current = self::value(Some(scope), &key)?;
        let change = |value: Option<&str>| match value {
            Some(value) => Action::Run(jj(&["config", "set", scope, &key, value])),
            None => Action::Run(jj(&["config", "unset", scope, &key])),
        };
        steps.extend(request.setting((&key, value), Some(&*current).filter(|text| !text.is_empty()), change));
    }
    if request.goal == Goal::Uninstalled && !steps.is_empty() {
        let listed = jj(&["config", "path", scope]).line()?;
        let has_heading = |file: &PathBuf| disk::read_text(file).is_ok_and(|text| text.contains(HEADING));
        for file in listed.split(|&byte| byte == b'\n').map(subprocess::path).filter(has_heading) {
            let description = format!("remove the empty table from {}", file.display());
            steps.push(Step { description, action: Action::Edit(file, without_empty_table) });
        }
    }
    Ok(steps)
}

fn key(name: &str) -> String {
    format!("merge-tools.pleach.{name}")
}

/// As TOML, or empty. Without a `scope`, the value that holds here.
fn value(scope: Option<&str>, key: &str) -> Result<String, Failure> {
    let mut list = jj(&["config", "list", "-T", "value", key]);
    let listed = list.args(scope.iter().flat_map(|scope| [scope, "--include-overridden"])).bytes()?;
    Ok(String::from_utf8_lossy(listed.trim_ascii()).into_owned())
}

fn arguments() -> Result<String, Failure> {
    let markers = if version()?[..] >= READS_OPEN_ENDS[..] { r#", "--jj-markers""# } else { "" };
    Ok(format!("[{ARGUMENTS}{markers}]"))
}

/// The major and minor number in `jj 0.40.0-7fb2b71`.
fn version() -> Result<Vec<u32>, Failure> {
    let answer = jj(&["version"]).text()?;
    Ok(answer.split([' ', '.']).filter_map(|number| number.parse().ok()).take(2).collect())
}

/// `jj config unset` leaves the heading of a table that it has emptied, and cannot remove it.
fn without_empty_table(text: &str) -> String {
    let Some((above, below)) = text.split_once(HEADING) else { return text.to_owned() };
    let next = below.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    if next.is_some_and(|line| !line.starts_with('[')) {
        return text.to_owned();
    }
    [above.strip_suffix('\n').filter(|rest| rest.ends_with('\n')).unwrap_or(above), below].concat()
}

fn jj(arguments: &[&str]) -> Command {
    let mut command = Command::new("jj");
    command.args(["--ignore-working-copy", "--color=never"]).args(arguments);
    command
}

pub fn examine(request: &InstallRequest, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let setting = |name: &str| value(None, &key(name));
    let fix = "`pleach install --jj`, with --global for every repository";
    let program = setting("program")?;
    if program.is_empty() {
        diagnosis.problem("pleach is not installed: jj has no merge tool of that name", fix);
        return Ok(());
    }
    let program = serde_json::from_str(&program).unwrap_or_else(|_| program.trim_matches('\'').to_owned());
    examine_program("jj", &program, &request.program, fix, diagnosis);
    if setting("merge-args")? != arguments()? {
        diagnosis.note("jj's arguments for pleach are not those that `pleach install --jj` writes");
    }
    Ok(())
}
