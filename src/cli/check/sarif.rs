//! The findings as a log in SARIF 2.1.0, which code scanning tools read.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use super::report::{commits, findings, level};
use crate::cli::commit_messages;
use crate::document::Finding;
use crate::git;
use crate::project::commits::review::Review;

pub fn write(reviews: &[Review]) -> String {
    let kinds: BTreeSet<&str> = findings(reviews).map(|(it, _)| it.kind.name()).collect();
    let rule = |kind| json!({ "id": kind, "shortDescription": { "text": format!("A merge left a fault of the kind `{kind}`") } });
    let notice = |(path, why): &(std::path::PathBuf, String)| {
        let text = format!("{} is unchecked: {why}", path.display());
        json!({ "level": "note", "message": message(&text), "locations": [{ "physicalLocation": { "artifactLocation": artifact(path) } }] })
    };
    let notices: Vec<Value> = reviews.iter().flat_map(|review| &review.unchecked).map(notice).collect();
    let rules: Vec<Value> = kinds.iter().map(rule).collect();
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "pleach", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "invocations": [{ "executionSuccessful": true, "toolExecutionNotifications": notices }],
            "results": findings(reviews).map(result).collect::<Vec<_>>(),
        }],
    });
    format!("{log:#}\n")
}

fn result((finding, review): (&Finding, &Review)) -> Value {
    let related = finding.across.as_ref().map(|it| &it.other).map(|other| {
        let text = format!("in {}, {}", other.side, review.revisions[other.side]);
        json!({ "id": 1, "physicalLocation": location(&other.path, other.line), "message": message(&text) })
    });
    json!({
        "ruleId": finding.kind,
        "level": level(finding.severity),
        "message": message(&commit_messages::sentence(finding, review.revisions.as_ref())),
        "locations": [{ "physicalLocation": location(&finding.path, finding.line) }],
        "relatedLocations": Vec::from_iter(related),
        "properties": { "commits": commits(review) },
    })
}

/// In a message, `{0}` is a placeholder, so braces are doubled (section 3.11.5). `[text](target)` is a link, so the
/// brackets of code that has this form are escaped (3.11.6).
fn message(text: &str) -> Value {
    let text = text.replace('{', "{{").replace('}', "}}");
    json!({ "text": if text.contains("](") { text.replace('[', "\\[").replace(']', "\\]") } else { text } })
}

fn location(path: &Path, line: usize) -> Value {
    json!({ "artifactLocation": artifact(path), "region": { "startLine": line.max(1) } })
}

fn artifact(path: &Path) -> Value {
    let encoded = |byte: u8| match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    json!({ "uri": git::spelled(path).into_iter().map(encoded).collect::<String>(), "uriBaseId": "%SRCROOT%" })
}
