//! The steps after each file is merged.

use std::path::{Path, PathBuf};

use super::request::{BlockReason, FileMerge, FileMerges, Revised, Track, Whole};
use super::{marks, moves};
use crate::document::outcome::Severity;
use crate::link::{self, Files, Finding, FolderEntry};
use crate::options::{Mode, Options};
use crate::text::diff::{diff, unchanged};
use crate::text::lines;

/// Follows moved code, checks the names across files, and puts each file that a finding stops in conflict.
pub fn refine(whole: Whole<'_>, files: &mut FileMerges) -> Vec<Finding> {
    moves::follow(whole, files);
    let conflicted: Vec<PathBuf> =
        files.iter().filter(|(_, it)| !it.is_clean()).map(|(path, _)| path.clone()).collect();
    let overlay = Overlay { below: whole.merged, files };
    let mut findings = names_across_files(Whole { merged: &overlay, ..whole }, &conflicted);
    findings.retain(|finding| {
        let mut warned =
            files.get(&finding.at.path).into_iter().flat_map(|it| &it.report).flat_map(|it| &it.suspicions);
        finding.severity == Severity::Stop || warned.all(|warning| warning.line != finding.at.line)
    });
    findings.sort_by(|a, b| a.at.path.cmp(&b.at.path));
    findings.chunk_by_mut(|a, b| a.at.path == b.at.path).for_each(|findings| stop_at(whole, files, findings));
    findings
}

/// Marks those of one file's findings that stop, and moves the lines of all past the markers.
fn stop_at(whole: Whole<'_>, files: &mut FileMerges, findings: &mut [Finding]) {
    let stops: Vec<&Finding> = findings.iter().filter(|finding| finding.severity == Severity::Stop).collect();
    let Some(path) = stops.first().map(|finding| &finding.at.path) else { return };
    let text = Overlay { below: whole.merged, files }.read(path).unwrap_or_default();
    let file = files.entry(path.clone()).or_insert_with(|| FileMerge::new(whole.track_through_rename(path)));
    if !file.is_clean() {
        return;
    }
    let Some(marked) = marks::mark(whole, file, &text, &stops) else {
        file.hold = Some(BlockReason::Finding);
        return;
    };
    let kept = unchanged(&diff(lines(&text), lines(&marked.text)), lines(&text).count());
    for line in findings.iter_mut().map(|finding| &mut finding.at.line) {
        *line = kept.binary_search_by_key(line, |(old, _)| old + 1).map_or(*line, |at| kept[at].1 + 1);
    }
    file.revise(marked);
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
        let Options { check, strict, modes, .. } = whole.policy.options(&Track::of(&finding.at.path));
        finding.severity = if strict { Severity::Stop } else { finding.severity };
        check && modes != [Mode::Line]
    });
    findings
}

/// The result with the revised files in it.
struct Overlay<'a> {
    below: &'a dyn Files,
    files: &'a FileMerges,
}

impl Files for Overlay<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        match self.files.get(path).map(|file| &file.revised) {
            Some(Revised::Text(text)) => Some(text.clone()),
            Some(Revised::Deleted) => None,
            Some(Revised::No) | None => self.below.read(path),
        }
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let mut entries = self.below.list(folder);
        entries.retain(|entry| {
            !self.files.get(&folder.join(&entry.name)).is_some_and(|file| matches!(file.revised, Revised::Deleted))
        });
        entries
    }
}
