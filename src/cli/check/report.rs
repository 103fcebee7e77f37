//! The findings of `pleach check` as text, as JSON and for GitHub.

use serde_json::{Value, json};

use crate::cli::commit_messages;
use crate::cli::explain::printable;
use crate::document::Finding;
use crate::document::outcome::Severity;
use crate::git;
use crate::project::commits::review::Review;
use crate::project::wording::counted;
use crate::text::sides::Side;

/// Each finding with the review that made it.
pub fn findings(reviews: &[Review]) -> impl Iterator<Item = (&Finding, &Review)> {
    reviews.iter().flat_map(|review| review.findings.iter().map(move |finding| (finding, review)))
}

/// The word that compilers, GitHub and SARIF have for a severity.
pub fn level(severity: Severity) -> &'static str {
    if severity == Severity::Stop { "error" } else { "warning" }
}

/// With forward slashes on every system.
pub fn path(path: &std::path::Path) -> String {
    String::from_utf8_lossy(&git::spelled(path)).into_owned()
}

pub fn text(reviews: &[Review]) -> String {
    let finding = |(it, review): (&Finding, &Review)| {
        let place = if it.declaration.is_empty() { String::new() } else { format!(" in `{}`", it.declaration) };
        let sentence = commit_messages::sentence(it, review.revisions.as_ref());
        format!("{}:{}: {}{place} [{}]: {sentence}", path(&it.path), it.line, level(it.severity), it.kind.name())
    };
    let unchecked = reviews.iter().flat_map(|review| &review.unchecked);
    let lines =
        findings(reviews).map(finding).chain(unchecked.map(|(file, why)| format!("{}: unchecked: {why}", path(file))));
    lines.map(|line| printable(&line) + "\n").collect()
}

pub fn summary(title: &str, reviews: &[Review]) -> String {
    if reviews.is_empty() {
        return format!("{title}, so there is nothing to check");
    }
    let count = |severity| findings(reviews).filter(|(it, _)| it.severity == severity).count();
    let unchecked = reviews.iter().map(|review| review.unchecked.len()).sum();
    let found = [(count(Severity::Stop), "error"), (count(Severity::Warning), "warning")];
    let mut parts: Vec<String> = found.iter().filter(|(n, _)| *n > 0).map(|(n, noun)| counted(*n, noun)).collect();
    parts.extend(parts.is_empty().then(|| "no findings".to_owned()));
    parts.extend((unchecked > 0).then(|| format!("{} unchecked", counted(unchecked, "file"))));
    format!("{title}: {}", parts.join(", "))
}

pub fn commits(review: &Review) -> Value {
    let commit = |side: Side| &review.revisions[side].commit;
    json!({ "base": commit(Side::Base), "left": commit(Side::Left), "right": commit(Side::Right) })
}

pub fn finding_as_json(finding: &Finding) -> Value {
    let across = finding.across.as_ref();
    json!({
        "path": path(&finding.path),
        "line": finding.line,
        "declaration": finding.declaration,
        "kind": finding.kind,
        "severity": finding.severity,
        "cause": finding.cause,
        "side": across.map(|it| it.side.name()),
        "name": across.map(|it| &it.name),
        "new_name": finding.new_name(),
        "other": across.map(|it| json!({ "path": path(&it.other.path), "line": it.other.line, "side": it.other.side.name() })),
    })
}

pub fn json(reviews: &[Review]) -> String {
    let entry = |(finding, review): (&Finding, &Review)| {
        let mut entry = finding_as_json(finding);
        entry["commits"] = commits(review);
        entry
    };
    let unchecked = reviews.iter().flat_map(|review| &review.unchecked);
    let report = json!({
        "clean": findings(reviews).all(|(it, _)| it.severity != Severity::Stop),
        "commits": reviews.first().map(commits),
        "findings": findings(reviews).map(entry).collect::<Vec<_>>(),
        "unchecked": unchecked.map(|(file, why)| json!({ "path": path(file), "reason": why })).collect::<Vec<_>>(),
    });
    format!("{report}\n")
}

/// The findings as workflow commands, which GitHub Actions shows beside the lines.
pub fn annotations(reviews: &[Review]) -> String {
    let findings = findings(reviews).map(|(it, review)| {
        let (file, title) = (property(&path(&it.path)), property(&format!("pleach [{}]", it.kind.name())));
        let message = data(&commit_messages::sentence(it, review.revisions.as_ref()));
        format!("::{} file={file},line={},title={title}::{message}\n", level(it.severity), it.line)
    });
    let unchecked = reviews.iter().flat_map(|review| &review.unchecked).map(|(file, why)| {
        let message = data(&format!("{} is unchecked: {why}", path(file)));
        format!("::notice file={},title=pleach::{message}\n", property(&path(file)))
    });
    findings.chain(unchecked).collect()
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
