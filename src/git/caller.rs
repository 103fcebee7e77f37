//! The git command that runs the driver.
//!
//! git tells a driver neither why it merges nor what `--conflict` asked for, so both are read from its command line.

use std::fs;
use std::process::Command;

use super::config::style_named;
use super::subprocess::{self, Run, text};
use crate::options::ConflictStyle;

/// Where the command line cannot be read, it is taken for a plain merge.
#[derive(Default)]
pub struct Caller {
    command: String,
    /// What follows the command, up to a `--`.
    arguments: Vec<String>,
}

impl Caller {
    /// For an alias, git starts a new process with what it stands for.
    pub fn of(process: u32) -> Caller {
        const WITH_VALUE: [&str; 7] =
            ["-C", "-c", "--git-dir", "--work-tree", "--namespace", "--config-env", "--attr-source"];
        let mut words = command_line(process).unwrap_or_default().into_iter().skip(1);
        while let Some(word) = words.next() {
            if WITH_VALUE.contains(&word.as_str()) {
                words.next();
            } else if !word.starts_with('-') {
                return Caller { command: word, arguments: words.take_while(|word| word != "--").collect() };
            }
        }
        Caller::default()
    }

    /// Whether it merges only to show a past merge, as for `--remerge-diff`.
    pub fn shows_history(&self) -> bool {
        ["show", "log", "whatchanged", "reflog", "diff-tree", "range-diff"].contains(&self.command.as_str())
    }

    pub fn checks_out(&self) -> bool {
        ["checkout", "restore", "switch"].contains(&self.command.as_str())
    }

    /// The value of the last `--conflict`, which may be abbreviated.
    pub fn style(&self) -> Option<ConflictStyle> {
        let (mut style, mut words) = (None, self.arguments.iter().map(String::as_str).filter(|_| self.checks_out()));
        while let Some(word) = words.next() {
            let (flag, value) = word.split_once('=').map_or((word, None), |(flag, value)| (flag, Some(value)));
            if flag == "--no-conflict" {
                style = None;
            } else if flag.starts_with("--c") && "--conflict".starts_with(flag) {
                style = Some(style_named(value.or_else(|| words.next())));
            }
        }
        style
    }
}

fn command_line(process: u32) -> Option<Vec<String>> {
    if process == 0 || cfg!(not(unix)) {
        return None;
    }
    if let Ok(line) = fs::read(format!("/proc/{process}/cmdline")) {
        return Some(subprocess::fields(&line).map(text).collect());
    }
    let line = Command::new("ps").args(["-ww", "-o", "args=", "-p", &process.to_string()]).text().ok()?;
    Some(line.split_whitespace().map(str::to_owned).collect())
}
