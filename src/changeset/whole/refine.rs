//! The steps after each file is merged.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::overlay::Overlay;
use super::request::{FileMerge, FileMerges, Hold, Track, Whole};
use super::{marks, moves};
use crate::link::{self, Files, Finding};
use crate::options::{Mode, Options};
use crate::outcome::Severity;
use crate::sides::Sides;

/// Follows moved code, checks the names across files, and puts each file that a finding stops in conflict.
pub fn refine(whole: Whole<'_>, files: &mut FileMerges) -> Vec<Finding> {
    moves::follow(whole, files);
    let conflicted: Vec<PathBuf> =
        files.iter().filter(|(_, it)| !it.is_clean()).map(|(path, _)| path.clone()).collect();
    let findings = names_across_files(Whole { merged: &Overlay { below: whole.merged, files }, ..whole }, &conflicted);
    let mut stops: BTreeMap<&Path, Vec<&Finding>> = BTreeMap::new();
    for finding in findings.iter().filter(|finding| finding.severity == Severity::Stop) {
        stops.entry(&finding.at.path).or_default().push(finding);
    }
    for (path, findings) in stops {
        let text = Overlay { below: whole.merged, files }.read(path);
        let file = files.entry(path.to_owned()).or_insert_with(|| FileMerge::new(whole.track(path)));
        if !file.is_clean() {
            continue;
        }
        match text.and_then(|text| marks::mark(whole, file, &text, &findings)) {
            Some(marked) => file.revise(marked),
            None => file.hold = Some(Hold::Finding),
        }
    }
    findings
}

/// The findings, as severe as the options of their files make them.
pub fn names_across_files(whole: Whole<'_>, conflicted: &[PathBuf]) -> Vec<Finding> {
    if whole.changed.left.is_empty() || whole.changed.right.is_empty() {
        return Vec::new();
    }
    let mut findings = link::check(link::Request {
        versions: whole.versions,
        merged: whole.merged,
        changed_by_left: whole.changed.left,
        changed_by_right: whole.changed.right,
        conflicted,
        language_of: &|path| whole.policy.language(path, b""),
    });
    findings.retain_mut(|finding| {
        let track = Track { sources: Sides::default(), target: finding.at.path.clone() };
        let Options { check, strict, modes, .. } = whole.policy.options(&track);
        finding.severity = if strict { Severity::Stop } else { finding.severity };
        check && modes != [Mode::Line]
    });
    findings
}
