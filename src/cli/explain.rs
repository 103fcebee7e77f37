//! Tells people and programs what a merge decided.

use std::fmt::Display;
use std::path::Path;

use serde::Serialize;

use super::files;
use crate::document::outcome::{Finding, Merged};

/// One line for each resolution and conflict, from the top of the file.
pub fn lines(file: &Path, merged: &Merged) -> Vec<String> {
    lines_with(file, merged, &[])
}

/// Like [`lines`], with one for each of the check's warnings too.
pub fn lines_and_suspicions(file: &Path, merged: &Merged) -> Vec<String> {
    lines_with(file, merged, &merged.suspicions)
}

fn lines_with(file: &Path, merged: &Merged, suspicions: &[Finding]) -> Vec<String> {
    let line = |number: usize, what: &str, tag: &str, declaration: &str, reason: &str| {
        let place = if declaration.is_empty() { String::new() } else { format!(" in `{declaration}`") };
        (number, visible(&format!("{}:{number}: {what}{place} [{tag}]: {reason}", file.display())))
    };
    let resolved = merged.resolutions.iter().map(|it| line(it.line, "resolved", it.rule, &it.declaration, &it.reason));
    let open = merged.conflicts.iter().map(|it| line(it.line, "conflict", it.kind.name(), &it.declaration, &it.cause));
    let warned = suspicions.iter().map(|it| line(it.line, "warning", it.kind.name(), &it.declaration, &it.cause));
    let mut lines: Vec<(usize, String)> = resolved.chain(open).chain(warned).collect();
    lines.sort_by_key(|(number, _)| *number);
    lines.into_iter().map(|(_, text)| text).collect()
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

/// `text` with a sign in place of each character that would steer a terminal, or reorder what it shows.
pub fn visible(text: &str) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let shown = |character: char| match character {
        '\0'..='\x1f' => char::from_u32(CONTROL_PICTURES + u32::from(character)).unwrap_or('?'),
        '\x7f'..='\u{9f}' | '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => character,
    };
    text.chars().map(shown).collect()
}

/// One line on standard error, for a message that holds a file's name or text.
pub fn say(message: impl Display) {
    files::warn(visible(&message.to_string()));
}

pub fn warnings(file: &Path, merged: &Merged) {
    for warning in &merged.warnings {
        let label = if tells_of(&merged.suspicions, warning) { "warning: " } else { "" };
        say(format_args!("{}: {label}{warning}", file.display()));
    }
}

/// Drops the warnings that say why less structure was used, and keeps those of the check.
pub fn hush_fallbacks(merged: &mut Merged) {
    merged.warnings.retain(|warning| tells_of(&merged.suspicions, warning));
}

fn tells_of(suspicions: &[Finding], warning: &str) -> bool {
    suspicions.iter().any(|suspicion| suspicion.warning() == warning)
}
