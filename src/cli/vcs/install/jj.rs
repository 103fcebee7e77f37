//! A merge tool for `jj resolve`.

use std::process::Command;

use super::{Request, Scope, Step};
use crate::cli::exit::Failure;
use crate::cli::vcs::program;

/// jj reads the conflicts that remain back from the output, and needs their base for that.
const ARGUMENTS: &str = concat!(
    r#"["merge", "$base", "$left", "$right", "--output=$output", "--path=$path", "#,
    r#""--diff3", "--marker-size=$marker_length"]"#
);

pub fn steps(request: &Request) -> Result<Vec<Step>, Failure> {
    let scope = match request.scope {
        Scope::User => "--user",
        Scope::Repository => {
            program::output(&mut jj(&["root"])).map_err(|failure| request.outside_repository(failure))?;
            "--repo"
        }
    };
    // A JSON string is a TOML string too.
    let program = serde_json::Value::from(request.program.as_str()).to_string();
    let settings = [("program", program.as_str()), ("merge-args", ARGUMENTS), ("merge-conflict-exit-codes", "[1]")];
    let mut steps = Vec::new();
    for (name, value) in settings {
        let key = format!("merge-tools.pleach.{name}");
        let listed = program::output(&mut jj(&["config", "list", scope, "--include-overridden", "-T", "value", &key]))?;
        let current = String::from_utf8_lossy(listed.trim_ascii());
        let change = |value: Option<&str>| match value {
            Some(value) => jj(&["config", "set", scope, &key, value]),
            None => jj(&["config", "unset", scope, &key]),
        };
        steps.extend(request.setting((&key, value), Some(&*current).filter(|text| !text.is_empty()), change));
    }
    Ok(steps)
}

fn jj(arguments: &[&str]) -> Command {
    let mut command = Command::new("jj");
    command.args(["--ignore-working-copy", "--color=never"]).args(arguments);
    command
}
