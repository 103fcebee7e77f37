//! Turns of phrase that several commands share.

use std::path::Path;

use crate::document::outcome::{Finding, Merged};

/// Such as "1 file" and "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// One line for each resolution and conflict, and for each of `suspicions`, from the top of the file.
pub fn decisions(file: &Path, merged: &Merged, suspicions: &[Finding]) -> Vec<String> {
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
