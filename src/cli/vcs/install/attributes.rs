//! Keeps a project's own choice of merge drivers.
//!
//! `info/attributes` outranks every `.gitattributes`, and has no way to step aside for one. So a
//! project's line such as `lock.json -merge` is repeated there, after pleach's patterns.

use std::path::Path;

use crate::cli::catalog::Catalog;
use crate::cli::files;
use crate::cli::vcs::{git, program};

/// The project's lines that set `merge` for files that may have a language, rewritten to hold from the top.
pub fn of_project(catalog: &Catalog) -> Vec<String> {
    const NAME: &str = ".gitattributes";
    let Ok(top) = git::path_from(&["rev-parse", "--show-toplevel"]) else { return Vec::new() };
    let tracked = program::output(git::command(&["ls-files", "-z"]).current_dir(&top)).unwrap_or_default();
    let nested = program::fields(&tracked).filter_map(|path| std::str::from_utf8(path).ok()?.strip_suffix(NAME));
    let mut folders: Vec<&str> = nested.filter(|folder| folder.ends_with('/')).chain([""]).collect();
    // A folder sorts before those inside it, whose lines must come later to win.
    folders.sort_unstable();
    folders.dedup();
    let mut repeated = Vec::new();
    for folder in folders {
        let text = files::read(&top.join(folder).join(NAME)).unwrap_or_default();
        repeated.extend(String::from_utf8_lossy(&text).lines().filter_map(|line| repeat(line, folder, catalog)));
    }
    if !repeated.is_empty() {
        repeated.insert(0, format!("# From {NAME}, which this file would override:"));
    }
    repeated
}

fn repeat(line: &str, folder: &str, catalog: &Catalog) -> Option<String> {
    let line = line.trim();
    let (quote, (pattern, attributes)) = match line.strip_prefix('"') {
        Some(quoted) => ("\"", quoted.rsplit_once('"')?),
        None => ("", line.split_once([' ', '\t'])?),
    };
    let setting = attributes.split_whitespace().rev().find_map(|attribute| match attribute {
        "binary" => Some("-merge"),
        "merge" | "-merge" => Some(attribute),
        _ => attribute.starts_with("merge=").then_some(attribute),
    })?;
    if pattern.starts_with('#') || pattern.starts_with("[attr]") || !may_have_language(pattern, catalog) {
        return None;
    }
    let folder: String = folder.chars().map(|c| if " \t\r\n\"#!*[\\".contains(c) { '?' } else { c }).collect();
    let depth = if pattern.contains('/') || folder.is_empty() { "" } else { "**/" };
    let pattern = if folder.is_empty() { pattern } else { pattern.trim_start_matches('/') };
    Some(format!("{quote}{folder}{depth}{pattern}{quote} {setting}"))
}

fn may_have_language(pattern: &str, catalog: &Catalog) -> bool {
    let ending = pattern.rsplit(['/', '.']).next().unwrap_or(pattern);
    ending.contains(['*', '?', '[']) || catalog.listing_for(Path::new(pattern)).is_some()
}
