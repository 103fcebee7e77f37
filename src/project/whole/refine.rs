//! The steps after each file is merged.

use std::path::PathBuf;

use super::overlay::Overlay;
use super::request::{FileMerge, FileMerges, Track, Whole};
use super::{Dispute, moves, restored_imports};
use crate::check::names;
use crate::document::outcome::{ConflictKind, Merged, Severity};
use crate::document::{Evidence, Finding};
use crate::merge::verify::mark_findings;
use crate::names::Files;
use crate::options::{Mode, Options};
use crate::text::diff::{Mapping, diff};
use crate::text::lines;

/// Follows moved code, checks the names across files, and puts each file that a finding stops in conflict.
pub fn refine(whole: Whole<'_>, files: &mut FileMerges) -> Vec<Finding> {
    moves::follow(whole, files);
    let conflicted: Vec<PathBuf> =
        files.iter().filter(|(_, it)| !it.is_clean()).map(|(path, _)| path.clone()).collect();
    let overlay = Overlay::new(whole.merged, files);
    let revised = Whole { merged: &overlay, ..whole };
    let mut findings = names_across_files(revised, &conflicted);
    for restored in files.values().filter_map(|file| restored_imports::find(revised, file)).flatten() {
        let is_there = |it: &Finding| (&it.path, it.line) == (&restored.path, restored.line);
        // The check says more, where it is sure.
        findings.retain(|it| !is_there(it) || it.severity == Severity::Stop);
        if !findings.iter().any(is_there) {
            findings.push(restored);
        }
    }
    findings.retain(|finding| {
        let mut warned = files.get(&finding.path).into_iter().flat_map(|it| &it.report).flat_map(|it| &it.suspicions);
        let is_news = finding.severity == Severity::Stop || finding.kind == ConflictKind::Unchecked;
        is_news || warned.all(|warning| warning.line != finding.line)
    });
    findings.sort_by(|a, b| a.path.cmp(&b.path));
    findings.chunk_by_mut(|a, b| a.path == b.path).for_each(|findings| stop_at(whole, files, findings));
    findings
}

/// Marks those of one file's findings that stop, and moves the lines of all past the markers.
fn stop_at(whole: Whole<'_>, files: &mut FileMerges, findings: &mut [Finding]) {
    let stops: Vec<Finding> = findings.iter().filter(|finding| finding.severity == Severity::Stop).cloned().collect();
    let Some(path) = stops.first().map(|finding| finding.path.clone()) else { return };
    let text = Overlay::new(whole.merged, files).read(&path).unwrap_or_default();
    let file = files.entry(path).or_insert_with_key(|path| FileMerge::new(whole.track_through_rename(path)));
    if !file.is_clean() {
        return;
    }
    let marked = whole.policy.language(&file.track.target, &text).and_then(|language| {
        mark_findings(whole.texts(&file.track).bytes(), &text, &language, &whole.policy.options(&file.track), stops)
    });
    let Some(Merged { text: marked, conflicts, document, .. }) = marked else {
        file.hold = Some(Dispute::Finding);
        return;
    };
    let hunks = diff(lines(&text), lines(&marked));
    let mapping = Mapping::forward(&hunks);
    for line in findings.iter_mut().map(|finding| &mut finding.line) {
        let index = line.saturating_sub(1);
        *line = mapping.hunk_at(index).map_or_else(|| mapping.position(index) + 1, |_| *line);
    }
    let earlier = file.report.take().unwrap_or_else(|| Merged::clean(Vec::new(), Mode::Line));
    file.revise(Merged { text: marked, conflicts, document, ..earlier });
    file.is_marked_across_files = true;
}

/// The findings, as severe as the options of their files make them.
pub fn names_across_files(whole: Whole<'_>, conflicted: &[PathBuf]) -> Vec<Finding> {
    if whole.changed.left.is_empty() || whole.changed.right.is_empty() {
        return Vec::new();
    }
    let mut findings = names::in_project(whole.request(conflicted, &|path| whole.policy.language(path, b"")));
    findings.retain_mut(|finding| {
        let Options { check, strict, modes, .. } = whole.policy.options(&Track::of(&finding.path));
        // That a file could not be read is no fault of the merge.
        let is_unread = finding.kind == ConflictKind::Unchecked && finding.evidence == Evidence::Hint;
        finding.severity = if strict && !is_unread { Severity::Stop } else { finding.severity };
        check && modes != [Mode::Line]
    });
    findings
}

/// The findings `in_files`, and those `across` files that the former have not made at the same line, by path and line.
pub fn joined(mut in_files: Vec<Finding>, mut across: Vec<Finding>) -> Vec<Finding> {
    across.retain(|new| {
        let mut there = in_files.iter().filter(|it| (&it.path, it.line) == (&new.path, new.line));
        let says_it = |it: &Finding| {
            it.severity == Severity::Stop || (it.severity, it.kind) == (new.severity, ConflictKind::Name)
        };
        new.kind == ConflictKind::Unchecked || !there.any(says_it)
    });
    in_files.extend(across);
    in_files.sort_by(|a, b| (&a.path, a.line).cmp(&(&b.path, b.line)));
    in_files
}
