//! The summary of a merge of folders.

use serde_json::json;

use super::Outcome;
use crate::cli::report::counted;
use crate::cli::{explain, files};
use crate::sides::Side;

/// How much to say about each file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Conflicts,
    Explanations,
    Json,
}

/// What happened to a file, seen from the base. In the order of the summary.
const FATES: [&str; 7] = ["unchanged", "changed", "added", "deleted", "renamed", "merged", "in conflict"];

fn fate(outcome: &Outcome) -> &'static str {
    match outcome {
        _ if !outcome.is_clean() => "in conflict",
        _ if !outcome.is_kept => "deleted",
        _ if outcome.verdict.merged.is_some() => "merged",
        _ if outcome.item.sources[Side::Base].is_none() => "added",
        _ if outcome.item.former_path().is_some() => "renamed",
        _ if outcome.is_changed => "changed",
        _ => "unchanged",
    }
}

pub fn tell(outcomes: &[Outcome], detail: Detail) {
    if detail == Detail::Json {
        return outcomes.iter().filter(|outcome| fate(outcome) != "unchanged").for_each(tell_json);
    }
    outcomes.iter().for_each(|outcome| tell_lines(outcome, detail));
    let counts = FATES.map(|name| (outcomes.iter().filter(|outcome| fate(outcome) == name).count(), name));
    let parts: Vec<String> =
        counts.iter().filter(|(count, _)| *count > 0).map(|(n, name)| format!("{n} {name}")).collect();
    let colon = if parts.is_empty() { "" } else { ": " };
    files::tell(format_args!("{}{colon}{}", counted(outcomes.len(), "file"), parts.join(", ")));
}

fn tell_lines(outcome: &Outcome, detail: Detail) {
    let path = &outcome.item.target;
    // A file that followed a renamed folder is where neither side put it, which is worth a line.
    let is_displaced = !outcome.item.sources.iter().flatten().any(|source| source == path);
    let is_told = detail == Detail::Explanations || (is_displaced && outcome.item.dispute.is_none());
    if let Some(former) = outcome.item.former_path().filter(|_| is_told) {
        files::tell(format_args!("{}: moved from {}", path.display(), former.display()));
    }
    outcome.disputes().for_each(|dispute| files::tell(format_args!("{}: conflict: {dispute}", path.display())));
    let Some(merged) = &outcome.verdict.merged else { return };
    explain::warnings(path, merged);
    match (detail, merged.conflicts.first()) {
        (Detail::Explanations, _) => explain::lines(path, merged).iter().for_each(files::tell),
        (_, Some(first)) => files::tell(format_args!("{}:{}: conflict: {}", path.display(), first.line, first.cause)),
        (_, None) => {}
    }
}

fn tell_json(outcome: &Outcome) {
    files::tell(json!({
        "path": outcome.item.target.to_string_lossy(),
        "from": outcome.item.former_path().map(|path| path.to_string_lossy()),
        "outcome": fate(outcome),
        "clean": outcome.is_clean(),
        "disputes": outcome.disputes().collect::<Vec<_>>(),
        "merge": outcome.verdict.merged,
    }));
}
