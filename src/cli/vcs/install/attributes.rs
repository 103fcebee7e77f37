//! Keeps a project's own choice of merge drivers.
//!
//! `info/attributes` outranks every `.gitattributes`, and has no way to step aside for one. So a
//! project's line such as `lock.json -merge` is repeated there, after pleach's patterns.

use std::path::Path;

use crate::disk;
use crate::git::work_tree;
use crate::language::catalog::Catalog;
use crate::language::patterns;

/// The project's lines that set `merge` for files that may have a language, rewritten to hold from the top.
pub fn of_project(catalog: &Catalog) -> Vec<String> {
    const NAME: &str = ".gitattributes";
    let Ok(top) = work_tree::top() else { return Vec::new() };
    let tracked = work_tree::tracked_files(&top).unwrap_or_default();
    let nested = tracked.iter().filter_map(|path| std::str::from_utf8(path).ok()?.strip_suffix(NAME));
    let mut folders: Vec<&str> = nested.filter(|folder| folder.ends_with('/')).chain([""]).collect();
    // A folder sorts before those inside it, whose lines must come later to win.
    folders.sort_unstable();
    folders.dedup();
    let mut repeated = Vec::new();
    // A pattern like `data/*` covers other files too, so all later lines must still outrank it.
    let mut takes_all = false;
    for folder in folders {
        let text = disk::read(&top.join(folder).join(NAME)).unwrap_or_default();
        for line in String::from_utf8_lossy(&text).lines().filter_map(Line::parse) {
            takes_all |= line.has_open_ending() || patterns::may_share_a_name(catalog, line.pattern);
            if takes_all || catalog.listing_for(Path::new(line.pattern)).is_some() {
                repeated.push(line.as_from_top(folder));
            }
        }
    }
    if !repeated.is_empty() {
        repeated.insert(0, format!("# From {NAME}, which this file would override:"));
    }
    repeated
}

/// A line that sets `merge`.
struct Line<'a> {
    quote: &'a str,
    pattern: &'a str,
    setting: &'a str,
}

impl<'a> Line<'a> {
    fn parse(line: &'a str) -> Option<Line<'a>> {
        let line = Some(line.trim()).filter(|line| !line.starts_with('#') && !line.starts_with("[attr]"))?;
        let (quote, (pattern, attributes)) = match line.strip_prefix('"') {
            Some(quoted) => ("\"", quoted.rsplit_once('"')?),
            None => ("", line.split_once([' ', '\t'])?),
        };
        let setting = attributes.split_whitespace().rev().find_map(|attribute| match attribute {
            "binary" => Some("-merge"),
            "merge" | "-merge" | "!merge" => Some(attribute),
            _ => attribute.starts_with("merge=").then_some(attribute),
        })?;
        Some(Line { quote, pattern, setting })
    }

    /// Whether the pattern leaves the extension open.
    fn has_open_ending(&self) -> bool {
        self.pattern.rsplit(['/', '.']).next().is_some_and(|ending| ending.contains(['*', '?', '[']))
    }

    fn as_from_top(&self, folder: &str) -> String {
        let Line { quote, pattern, setting } = self;
        let folder: String = folder.chars().map(|c| if " \t\r\n\"#!*[\\".contains(c) { '?' } else { c }).collect();
        let depth = if pattern.contains('/') || folder.is_empty() { "" } else { "**/" };
        let pattern = if folder.is_empty() { pattern } else { pattern.trim_start_matches('/') };
        format!("{quote}{folder}{depth}{pattern}{quote} {setting}")
    }
}
