//! Tells people and programs what a merge decided.

use std::fmt::Display;
use std::path::Path;

use serde::Serialize;

use super::files;
use crate::document::outcome::Merged;
use crate::project::Project;
use crate::project::wording::{decisions, visible};

/// One line for each resolution and conflict, from the top of the file.
pub fn lines(file: &Path, merged: &Merged) -> Vec<String> {
    decisions(file, merged, &[])
}

/// Paths and subjects come from strangers, and must neither steer the terminal nor start a line of a log.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

/// The same as [`lines`], as one line of JSON.
pub fn json(file: &Path, language: Option<&str>, merged: &Merged) -> String {
    #[derive(Serialize)]
    struct Report<'a> {
        path: std::borrow::Cow<'a, str>,
        language: Option<&'a str>,
        clean: bool,
        #[serde(flatten)]
        merged: &'a Merged,
    }
    let report = Report { path: file.to_string_lossy(), language, clean: merged.is_clean(), merged };
    serde_json::to_string(&report).unwrap_or_default()
}

/// One line on standard error, for a message that holds a file's name or text.
pub fn say(message: impl Display) {
    files::warn(visible(&message.to_string()));
}

pub fn about(file: &Path, message: impl Display) {
    say(format_args!("{}: {message}", file.display()));
}

pub fn warnings(file: &Path, merged: &Merged) {
    for warning in &merged.warnings {
        let label = if merged.suspicions.iter().any(|it| it.warning() == *warning) { "warning: " } else { "" };
        about(file, format_args!("{label}{warning}"));
    }
}

/// What follows the summary of a file that waits for a look.
pub const PAUSED: &str = "; paused: `git add` accepts it, `pleach solve --reopen` takes it back";

/// Says so once, for all the files of a study.
pub fn broken_grammar(project: &Project) {
    if let Err(mistake) = project.mistake() {
        files::warn(format_args!("{mistake}; its files are merged by lines"));
    }
}
