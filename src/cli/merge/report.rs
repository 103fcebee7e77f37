//! The summary of a merge of folders.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde_json::json;

use crate::cli::{check, explain, files};
use crate::document::outcome::{ConflictKind, Finding, Severity};
use crate::project::folders::MergedItem;
use crate::project::wording::{counted, visible};
use crate::text::sides::Side;

/// What happened to a file, seen from the base. In the order of the summary.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum FileFate {
    Unchanged,
    Changed,
    Added,
    Deleted,
    Renamed,
    Merged,
    InConflict,
}

impl FileFate {
    fn of(result: &MergedItem) -> FileFate {
        match result {
            _ if !result.is_clean() => FileFate::InConflict,
            _ if !result.is_kept => FileFate::Deleted,
            _ if result.report.is_some() => FileFate::Merged,
            _ if result.item.track.sources[Side::Base].is_none() => FileFate::Added,
            _ if result.item.former_path().is_some() => FileFate::Renamed,
            _ if result.edits.left || result.edits.right => FileFate::Changed,
            _ => FileFate::Unchanged,
        }
    }

    fn name(self) -> &'static str {
        match self {
            FileFate::Unchanged => "unchanged",
            FileFate::Changed => "changed",
            FileFate::Added => "added",
            FileFate::Deleted => "deleted",
            FileFate::Renamed => "renamed",
            FileFate::Merged => "merged",
            FileFate::InConflict => "in conflict",
        }
    }
}

pub fn tell(results: &[MergedItem], is_json: bool, explains: bool) {
    if is_json {
        let is_news = |it: &&MergedItem| FileFate::of(it) != FileFate::Unchanged || !it.findings.is_empty();
        return results.iter().filter(is_news).for_each(tell_json);
    }
    results.iter().for_each(|result| tell_lines(result, explains));
    let mut counts: BTreeMap<FileFate, usize> = BTreeMap::new();
    results.iter().for_each(|result| *counts.entry(FileFate::of(result)).or_default() += 1);
    let parts: Vec<String> = counts.iter().map(|(fate, count)| format!("{count} {}", fate.name())).collect();
    let colon = if parts.is_empty() { "" } else { ": " };
    files::tell(format_args!("{}{colon}{}", counted(results.len(), "file"), parts.join(", ")));
}

fn tell_lines(result: &MergedItem, explains: bool) {
    let path = &result.item.track.target;
    // A file that followed a renamed folder is where neither side put it, which is worth a line.
    let is_displaced = !result.item.track.sources.iter().flatten().any(|source| source == path);
    let is_told = explains || (is_displaced && result.item.dispute.is_none());
    if let Some(former) = result.item.former_path().filter(|_| is_told) {
        tell_of_file(format_args!("{}: moved from {}", path.display(), former.display()));
    }
    result.disputes().for_each(|dispute| tell_of_file(format_args!("{}: conflict: {dispute}", path.display())));
    for finding in &result.findings {
        let (path, Finding { line, cause, .. }) = (path.display(), finding);
        match finding.severity {
            Severity::Stop => tell_of_file(format_args!("{path}:{line}: conflict: {cause}")),
            _ if finding.kind == ConflictKind::Unchecked => tell_of_file(format_args!("{path}: unchecked: {cause}")),
            _ => tell_of_file(format_args!("{path}:{line}: warning: {cause}")),
        }
    }
    let Some(merged) = &result.report else { return };
    explain::warnings(path, merged);
    match (explains, merged.conflicts.first().filter(|_| !result.is_marked_across_files)) {
        (true, _) => explain::lines(path, merged).iter().for_each(files::tell),
        (_, Some(first)) => tell_of_file(format_args!("{}:{}: conflict: {}", path.display(), first.line, first.cause)),
        (_, None) => {}
    }
}

fn tell_of_file(line: impl Display) {
    files::tell(visible(&line.to_string()));
}

fn tell_json(result: &MergedItem) {
    files::tell(json!({
        "path": result.item.track.target.to_string_lossy(),
        "from": result.item.former_path().map(|path| path.to_string_lossy()),
        "outcome": FileFate::of(result).name(),
        "clean": result.is_clean(),
        "disputes": result.disputes().map(ToString::to_string).collect::<Vec<_>>(),
        "merge": result.report,
        "findings": result.findings.iter().map(check::finding_as_json).collect::<Vec<_>>(),
    }));
}
