//! The words for what the merge of two commits found.

use std::path::Path;

use super::explain;
use crate::document::outcome::{ConflictKind, Finding, Severity};
use crate::git::merge_tree::Message;
use crate::git::revision::{Revision, labels};
use crate::project::commits::MergedCommits;
use crate::project::whole::Dispute;
use crate::text::sides::Sides;

/// A finding without its own place: what is wrong, the other place, and both commits.
pub fn sentence(finding: &Finding, revisions: Sides<&Revision>) -> String {
    let other = finding.other().map(|(path, line)| format!("{}:{line}", path.display()));
    let other = other.filter(|place| !finding.cause.contains(place)).map(|place| format!("see {place}; "));
    let (other, Sides { left, right, .. }) = (other.unwrap_or_default(), revisions);
    format!("{} ({other}left is {left}, right is {right})", finding.reason.named(&labels(revisions)))
}

/// Adds to git's messages the reasons that only pleach knows, and prints the warnings.
pub fn explain(MergedCommits { merge, files, findings, revisions, .. }: &mut MergedCommits) {
    let labels = labels(revisions.as_ref());
    let mut add = |path: &Path, kind: ConflictKind, line: Option<usize>, cause: &str| {
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let text = format!("CONFLICT ({}): {}{line}: {cause}", kind.name(), path.display());
        merge.messages.push(Message::new(path, "CONFLICT (pleach)", &text.replace(char::is_control, " ")));
    };
    for finding @ Finding { path, line, kind, .. } in &*findings {
        let sentence = sentence(finding, revisions.as_ref());
        match (finding.severity, kind) {
            (Severity::Stop, _) => add(path, *kind, Some(*line), &sentence),
            (_, ConflictKind::Unchecked) => {
                explain::about(path, format_args!("unchecked: {}", finding.reason.named(&labels)))
            }
            _ => explain::about(path, format_args!("warning: line {line}: {sentence}")),
        }
    }
    for (path, file) in &*files {
        if let Some(mut report) = file.report.clone() {
            report.name_sides(&labels);
            explain::warnings(path, &report);
            // Markers do not explain a finding, or that code has moved away.
            let conflicts = report.conflicts.iter().filter(|it| it.is_finding || it.has_moved_away);
            conflicts
                .filter(|_| !file.is_marked_across_files)
                .for_each(|it| add(path, it.kind, Some(it.line), &it.cause));
        }
        if let Some(Dispute::ChangedAndDeleted { moves, .. }) = &file.hold {
            moves.iter().for_each(|moved| add(path, ConflictKind::DeleteEdit, None, &moved.named(&labels)));
        }
    }
    merge.sort_messages();
}
