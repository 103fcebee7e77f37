//! The words for what the merge of two commits found.

use std::path::Path;

use crate::cli::explain;
use crate::document::naming::with_names;
use crate::document::outcome::{ConflictKind, Severity};
use crate::git::merge_tree::Message;
use crate::git::revision::Revision;
use crate::project::commits::MergedCommits;
use crate::project::whole::{BlockReason, FileMerge, Problem};
use crate::text::sides::Sides;

/// What messages call each side.
pub fn labels(revisions: Sides<&Revision>) -> Sides<Vec<u8>> {
    revisions.map(|it| if it.label == it.id() { it.short_id().into() } else { it.label.as_str().into() })
}

/// A finding without its own place: what is wrong, the other place, and both commits.
pub fn sentence(problem: &Problem, revisions: Sides<&Revision>) -> String {
    let place = |it: &crate::link::Place| format!("{}:{}", it.path.display(), it.line);
    let other = problem.cause().map(place).filter(|place| !problem.message.contains(place));
    let other = other.map(|place| format!("see {place}; ")).unwrap_or_default();
    let Sides { left, right, .. } = revisions;
    format!("{} ({other}left is {left}, right is {right})", with_names(&problem.message, &labels(revisions)))
}

/// Adds to git's messages the reasons that only pleach knows, and prints the warnings.
pub fn explain(outcome: &mut MergedCommits) {
    let revisions = outcome.revisions.as_ref();
    let (mut reasons, labels) = (Vec::new(), labels(revisions));
    for problem in outcome.findings.iter().cloned().map(Problem::from) {
        let (path, line, sentence) = (&problem.path, problem.line, sentence(&problem, revisions));
        match problem.severity {
            Severity::Stop => {
                reasons.push(reason(path, problem.kind, &format!("{}:{line}: {sentence}", path.display())))
            }
            _ => explain::say(format_args!("{}: warning: line {line}: {sentence}", path.display())),
        }
    }
    for (path, file) in &outcome.files {
        if let Some(mut report) = file.report.clone() {
            report.name_sides(&labels);
            explain::warnings(path, &report);
        }
        let is_told = |cause: &str| outcome.findings.iter().any(|it| it.at.path == *path && it.message == cause);
        let news = news(file).filter(|(_, _, cause)| !is_told(cause));
        let text = |place: String, cause: &str| format!("{}{place}: {}", path.display(), with_names(cause, &labels));
        reasons.extend(news.map(|(kind, place, cause)| reason(path, kind, &text(place, cause))));
    }
    outcome.merge.messages.extend(reasons);
    outcome.merge.sort_messages();
}

fn reason(path: &Path, kind: &str, text: &str) -> Message {
    Message::new(path, "CONFLICT (pleach)", &format!("CONFLICT ({kind}): {text}").replace(char::is_control, " "))
}

/// The kind, line and cause of each conflict that its markers do not explain: a finding, or code that moved away.
fn news(file: &FileMerge) -> impl Iterator<Item = (&'static str, String, &str)> {
    let conflicts = file.report.iter().flat_map(|report| &report.conflicts);
    let conflicts = conflicts.filter(|it| it.is_finding || it.has_moved_away);
    let notes = if let Some(BlockReason::Deleted { notes }) = &file.hold { &notes[..] } else { &[] };
    let notes = notes.iter().map(|note| (ConflictKind::DeleteEdit.name(), String::new(), note.as_str()));
    conflicts.map(|it| (it.kind.name(), format!(":{}", it.line), it.cause.as_str())).chain(notes)
}
