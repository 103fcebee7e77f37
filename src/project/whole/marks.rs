//! Turns findings across files into conflicts, as the check of one file does with its own.

use super::request::{FileMerge, Whole};
use crate::document::naming::guessed;
use crate::document::outcome::{ConflictKind, Merged};
use crate::document::{self, Fix};
use crate::link::{Finding, Kind};
use crate::merge::verify::mark_findings;
use crate::options::Mode;

/// `result` with markers around each finding. `None` if there is nothing to choose between the sides there.
pub fn mark(whole: Whole<'_>, file: &FileMerge, result: &[u8], findings: &[&Finding]) -> Option<Merged> {
    let (language, options) = (whole.policy.language(&file.track.target, result)?, whole.policy.options(&file.track));
    let versions = whole.texts(&file.track);
    let own = |finding: &&Finding| {
        let kind = if finding.kind == Kind::Duplicate { ConflictKind::Duplicate } else { ConflictKind::Name };
        let own = document::Finding::at_line(kind, finding.at.line, guessed(&finding.message));
        document::Finding { fix: finding.rename().map(Fix::Rename), ..own }
    };
    let stopped = mark_findings(versions.bytes(), result, &language, &options, findings.iter().map(own).collect())?;
    let earlier = file.report.clone().unwrap_or_else(|| Merged::clean(Vec::new(), Mode::Line));
    Some(Merged { text: stopped.text, conflicts: stopped.conflicts, document: stopped.document, ..earlier })
}
