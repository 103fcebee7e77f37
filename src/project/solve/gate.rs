//! What keeps a result from being staged: markers, a syntax error, or a finding that `pleach check` would stop at.
//!
//! Such a result is still written, so that no choice is lost. Only `--force` stages it.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use super::remerge::Remerge;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::BEFORE_REASON;
use crate::document::marker_lines::{CommittedMarkers, USUAL_SIZE};
use crate::document::outcome::{ConflictKind, Finding, Severity};
use crate::merge::verify::{self, Maker};
use crate::options::Mode;
use crate::project::{Failure, commits};
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};
use crate::text::tokens::{replace_token, tokens};
use crate::text::{encoding, lines};

pub struct Gate<'a> {
    solver: &'a Solver,
    target: &'a Target,
    versions: Sides<&'a [u8]>,
    /// `None` if the work tree has no regular file.
    file: Option<&'a WorkFile>,
    was_stopped_by_finding: OnceCell<bool>,
}

impl<'a> Gate<'a> {
    /// A version that lacks the file is empty.
    pub fn new(
        solver: &'a Solver,
        target: &'a Target,
        mut versions: Sides<&'a [u8]>,
        file: Option<&'a WorkFile>,
    ) -> Self {
        // To keep a file that one side deleted is to undo that deletion, so it cannot clash with anything.
        for side in Side::BRANCHES {
            versions[side] = if versions[side].is_empty() { versions.base } else { versions[side] };
        }
        Gate { solver, target, versions, file, was_stopped_by_finding: OnceCell::new() }
    }

    /// Why `text` must not be staged as the file.
    pub fn problems(&self, text: &[u8]) -> Result<Vec<Finding>, Failure> {
        let mut problems = self.markers(text);
        if problems.is_empty() {
            let (across, in_file) = (self.across_files(text), self.in_file(text)?);
            let is_new = |finding: &&Finding| across.iter().all(|known| known.line != finding.line);
            let found = in_file
                .iter()
                .filter(is_new)
                .map(|it| (it.kind, it))
                .chain(across.iter().map(|it| (ConflictKind::Name, it)));
            problems.extend(found.map(|(kind, it)| problem(kind, it.line, it.reason.clone())));
        }
        problems.extend(self.displacement());
        Ok(problems)
    }

    pub fn markers(&self, text: &[u8]) -> Vec<Finding> {
        let Some((_, text)) = encoding::decode(text) else { return Vec::new() };
        let size = self.file.and_then(|file| file.marker_size).unwrap_or(USUAL_SIZE);
        let first = CommittedMarkers::of(self.versions, size).leftovers_in(&text).into_iter().take(1);
        first.map(|line| problem(ConflictKind::Syntax, line, "a conflict marker is left here".into())).collect()
    }

    fn in_file(&self, text: &[u8]) -> Result<Vec<Finding>, Failure> {
        let is_a_version = self.versions.iter().any(|version| *version == text);
        let Some(file) = self.file.filter(|_| !is_a_version) else { return Ok(Vec::new()) };
        let remerge = Remerge::new(self.solver, file, None, self.versions.map(<[u8]>::to_vec))?;
        let (Ok(language), options) = (remerge.language(), &remerge.options) else { return Ok(Vec::new()) };
        // If a side does not parse, nothing shows that the result is at fault.
        let findings = verify::check_made_by(Maker::Resolver, self.versions, text, &language, options);
        let stops = findings.unwrap_or_default().into_iter().filter(|finding| {
            finding.kind == ConflictKind::Syntax
                || (finding.severity == Severity::Stop && options.check && options.modes != [Mode::Line])
        });
        Ok(stops.collect())
    }

    /// The findings across files that stop in `text`. This costs as much as `pleach check`, so it is only done
    /// for a file that was stopped with a reason on its markers, as such a finding stops one.
    fn across_files(&self, text: &[u8]) -> Vec<Finding> {
        let Target { repository, name, is_unmerged, .. } = self.target;
        let has_reason = || {
            let merged = is_unmerged.then(|| repository.as_git_left_it(name)).flatten();
            let merged = merged.as_deref().and_then(encoding::decode);
            merged.is_some_and(|(_, text)| memchr::memmem::find(&text, BEFORE_REASON.as_bytes()).is_some())
        };
        if !self.was_stopped_by_finding.get_or_init(has_reason) {
            return Vec::new();
        }
        // The driver also writes reasons where `pleach check` cannot run, as under an old git.
        let unmerged = self.solver.targets(&[]).into_iter().flatten().map(|it| it.name);
        let others: Vec<PathBuf> = unmerged.filter(|other| other != name).collect();
        let findings = commits::across_files_with(repository, self.solver.chosen.clone(), name, text, &others);
        let mut findings = findings.unwrap_or_default();
        findings.retain(|finding| finding.severity == Severity::Stop && finding.path == *name);
        findings
    }

    /// Where a folder or a link has taken a file's name, git keeps the file as `NAME~SIDE`, which nobody means to commit.
    fn displacement(&self) -> Option<Finding> {
        let Target { repository, path, name, is_unmerged, .. } = self.target;
        let file_name = path.file_name().filter(|_| *is_unmerged)?.to_str()?;
        let mut stems = file_name.match_indices('~').filter(|(at, _)| *at > 0).map(|(at, _)| &file_name[..at]);
        let taken: PathBuf = stems.find_map(|stem| Some(path.with_file_name(stem)).filter(|it| exists(it)))?;
        let mut commits = ["HEAD"].into_iter().chain(repository.operation().map(|it| it.other));
        commits.all(|commit| repository.in_commit(commit, name).is_none()).then(|| {
            let taken = taken.display();
            let cause = format!("git gave it this name only because the other side's `{taken}` is in its way; rename or delete one of them");
            Finding::at_line(ConflictKind::AddAdd, 1, cause)
        })
    }
}

fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

fn problem(kind: ConflictKind, line: usize, cause: Reason) -> Finding {
    let cause = cause.named(&Sides::new("base", "ours", "theirs").map(Vec::from));
    Finding::at_line(kind, line, reason!("line {line}: ", cause))
}

/// The problems as one sentence.
pub fn describe(problems: &[Finding]) -> String {
    problems.iter().map(|problem| problem.cause.as_str()).collect::<Vec<_>>().join("; ")
}

/// What to say of a file that the problems keep from being staged.
pub fn refusal(problems: &[Finding]) -> String {
    format!(
        "written, but not staged: {}; correct the file and `git add` it, or add --force to stage it anyway",
        describe(problems)
    )
}

/// Carries the choice `rename` to the uses that its conflict does not show. `None` if `text` has no stale use.
///
/// A finding across files is marked at the first use of the old name, often its import. The check knows the lines of
/// the others. Replacing the word everywhere would also change strings, and other things of that name.
pub fn with_uses_renamed(gate: &Gate<'_>, text: &[u8]) -> Option<Vec<u8>> {
    let once = rename_known_uses(gate, text)?;
    // The uses of an imported name show only when its import has the new name.
    Some(rename_known_uses(gate, &once).unwrap_or(once))
}

fn rename_known_uses(gate: &Gate<'_>, text: &[u8]) -> Option<Vec<u8>> {
    let (encoding, decoded) = encoding::decode(text)?;
    let mut all: Vec<Vec<u8>> = lines(&decoded).map(<[u8]>::to_vec).collect();
    for finding in gate.across_files(text) {
        let Some((rename, across)) = finding.rename().zip(finding.across.as_ref()) else { continue };
        let mut numbers = [&[finding.line], &across.more_lines[..]].concat();
        numbers.sort_unstable();
        for uses in numbers.chunk_by(usize::eq) {
            // If the line has the word more often than it uses the name, a person must tell which is which.
            let is_clear = |line: &&mut Vec<u8>| tokens(line).filter(|it| *it == rename.old).count() <= uses.len();
            if let Some(line) = all.get_mut(uses[0].saturating_sub(1)).filter(is_clear) {
                *line = replace_token(line, &rename.old, &rename.new);
            }
        }
    }
    Some(all.concat()).filter(|new| *new != *decoded).map(|new| encoding.encode(new))
}
