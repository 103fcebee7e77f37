//! What is still to be decided in one file.

use std::ops::Range;

use super::checkpoint::{Checkpoint, Content};
use super::gate::{Gate, with_uses_renamed};
use super::remerge::Lines;
use super::whole_file::WholeFile;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::Finding;
use crate::git::index::Indexed;
use crate::merge::choices::{Choice, Offer, Proposal};
use crate::project::Failure;
use crate::text::sides::{Side, Sides};
use crate::text::{hash, mix};

pub struct Remaining {
    pub target: Target,
    pub checkpoint: Checkpoint,
    /// The versions in the index, if the file is unmerged.
    stages: Option<Sides<Vec<u8>>>,
    body: Extent,
}

/// What became of a file in which choices were taken.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Taken {
    /// The number of conflicts that remain.
    pub left: usize,
    /// Why a file without conflicts is not finished. In any other, these are warnings.
    pub problems: Vec<Finding>,
    /// Whether the file needs nothing more.
    pub is_finished: bool,
}

enum Extent {
    Lines(Box<Lines>),
    WholeFile(Box<WholeFile>),
}

/// One conflict, to be shown.
pub struct ConflictView<'a> {
    /// `None` if it is about the whole file.
    pub line: Option<usize>,
    pub kind: &'static str,
    pub cause: &'a str,
    /// `None` for a base that is not known, and for a file that a version does not have.
    pub texts: Sides<Option<&'a [u8]>>,
    /// The settled text above and below it.
    #[cfg(feature = "cli")]
    pub around: [&'a [u8]; 2],
}

/// The part of an id that stands for the file as it is, and for the flags that shape its conflicts.
pub fn id_of(solver: &Solver, target: &Target, checkpoint: &Checkpoint) -> String {
    let rest = format!("{:?}", (&checkpoint.entries, &solver.chosen, solver.from_markers));
    let parts = [target.name.as_os_str().as_encoded_bytes(), checkpoint.bytes(), rest.as_bytes()];
    format!("{:010x}", parts.into_iter().map(hash).fold(0, mix) >> 24)
}

impl Remaining {
    /// `None` if the file is not unmerged and has no markers.
    pub fn read(solver: &Solver, target: &Target) -> Result<Option<Remaining>, Failure> {
        let checkpoint = Checkpoint::of(target)?;
        let entries = checkpoint.entries.as_ref().filter(|entries| entries.is_unmerged());
        if target.is_unmerged && entries.is_none() {
            return Ok(None);
        }
        let stages = entries.map(|it| solver.repository.read_versions(&it.stages)).transpose()?;
        let is_file = matches!(checkpoint.content, Content::File(..));
        let file = is_file.then(|| WorkFile::read(target, stages.as_ref())).transpose()?;
        let lines = match file {
            Some(file) if entries.is_none_or(Indexed::has_two_files) => match file.markers() {
                Ok(None) if entries.is_none() => return Ok(None),
                Ok(None) => Err(Some(file)),
                marked => Lines::read(solver, file, marked.ok().flatten(), stages.clone())?.map_err(Some),
            },
            // Markers that no stage has were put there for a reason that lies in another file.
            Some(file) if stages.iter().flat_map(Sides::iter).all(|stage| *stage != file.text) => {
                let marked = file.markers().ok().flatten();
                Lines::read(solver, file, marked, None)?.map_err(Some)
            }
            file => Err(file),
        };
        let body = match lines {
            Ok(lines) => Extent::Lines(Box::new(lines)),
            Err(file) => {
                let versions = stages.clone().unwrap_or_default();
                Extent::WholeFile(Box::new(WholeFile::new(solver, target, &checkpoint, &versions, file)?))
            }
        };
        Ok(Some(Remaining { target: target.clone(), checkpoint, stages, body }))
    }

    /// None at all if pleach can solve the file.
    pub fn count(&self) -> usize {
        match &self.body {
            Extent::Lines(lines) => lines.document.conflicts.len(),
            Extent::WholeFile(_) => 1,
        }
    }

    #[cfg(feature = "cli")]
    pub fn labels(&self) -> Option<&Sides<Vec<u8>>> {
        match &self.body {
            Extent::Lines(lines) => Some(&lines.document.labels),
            Extent::WholeFile(_) => None,
        }
    }

    pub fn view(&self, index: usize) -> ConflictView<'_> {
        match &self.body {
            Extent::Lines(lines) => {
                let open = &lines.document.conflicts[index];
                let text = |side: Side| (side != Side::Base || open.has_base).then_some(&open.texts[side][..]);
                ConflictView {
                    line: Some(lines.numbers[index]),
                    kind: open.cause.kind.name(),
                    cause: &open.cause.reason,
                    texts: Sides::from_fn(text),
                    #[cfg(feature = "cli")]
                    around: lines.document.around(index),
                }
            }
            Extent::WholeFile(whole) => {
                let texts = whole.texts.as_ref().map(Option::as_deref);
                ConflictView {
                    line: None,
                    kind: whole.kind,
                    cause: &whole.cause,
                    texts,
                    #[cfg(feature = "cli")]
                    around: [b"", b""],
                }
            }
        }
    }

    pub fn offers(&self, wanted: Range<usize>) -> Vec<Offer> {
        match &self.body {
            Extent::Lines(lines) => lines.remerge.chooser().offers(&lines.document, wanted),
            Extent::WholeFile(whole) => vec![whole.offer.clone()],
        }
    }

    /// `None` for a choice that is not on offer.
    pub fn proposals(&self, wanted: &[(usize, Choice)]) -> Vec<Option<Proposal>> {
        match &self.body {
            Extent::Lines(lines) => lines.remerge.chooser().proposals(&lines.document, wanted),
            Extent::WholeFile(whole) => {
                wanted.iter().map(|&(_, choice)| whole.offer.proposal(choice).cloned()).collect()
            }
        }
    }

    pub fn deletes_file(&self, proposal: &Proposal) -> bool {
        proposal.is_deletion && matches!(self.body, Extent::WholeFile(_))
    }

    /// Whether `choice` was taken in all conflicts already, and the result is not staged.
    pub fn has_taken(&self, solver: &Solver, choice: Choice) -> bool {
        matches!(&self.body, Extent::WholeFile(whole) if whole.is_result_of(solver, choice))
    }

    /// Writes the file with these conflicts settled, which are in order. If none is left, it is staged unless the
    /// gate has a problem with it and `forces` is false.
    pub fn take(&self, solver: &Solver, taken: &[(usize, Proposal)], forces: bool) -> Result<Taken, Failure> {
        self.checkpoint.confirm(&self.target)?;
        let adds = self.target.is_unmerged && solver.stages;
        let judged = |problems: Vec<Finding>| Taken { left: 0, is_finished: forces || problems.is_empty(), problems };
        let lines = match (&self.body, taken) {
            (Extent::Lines(lines), _) => lines,
            (Extent::WholeFile(_), []) => return Ok(Taken { left: 1, ..Taken::default() }),
            (Extent::WholeFile(whole), [(_, proposal), ..]) => {
                let outcome = judged(proposal.problems.clone().unwrap_or_default());
                return whole.take(&self.target, proposal, adds && outcome.is_finished).map(|()| outcome);
            }
        };
        let document = lines.document.settled_with(taken.iter().map(|(index, proposal)| (*index, &proposal.text[..])));
        let (text, mut outcome) = match document.conflicts.len() {
            0 => {
                self.finish(solver, lines, document.write(), taken).map(|(text, problems)| (text, judged(problems)))?
            }
            left => (document.write(), Taken { left, ..Taken::default() }),
        };
        lines.file.write(&text)?;
        // The choice is made, and stands with or without a record.
        let _ = lines.record.as_ref().map(|record| record.save(&solver.repository, solver.run));
        if outcome.is_finished && adds {
            match self.checkpoint.entries.as_ref().is_some_and(Indexed::has_disputed_mode) {
                // No choice of lines has settled the mode, which is now a conflict about the whole file.
                true => outcome = Taken { left: 1, ..Taken::default() },
                false => solver.repository.stage(&self.target.path)?,
            }
        }
        Ok(outcome)
    }

    /// The file's final text, given that its last conflicts were settled to `text`, and the gate's problems with it.
    fn finish(
        &self,
        solver: &Solver,
        lines: &Lines,
        mut text: Vec<u8>,
        taken: &[(usize, Proposal)],
    ) -> Result<(Vec<u8>, Vec<Finding>), Failure> {
        let versions = self.stages.as_ref().unwrap_or(&lines.remerge.versions);
        let gate = Gate::new(solver, &self.target, versions.bytes(), Some(&lines.file));
        if taken.iter().any(|(_, proposal)| proposal.choice == Choice::Rename) {
            text = with_uses_renamed(&gate, &text).unwrap_or(text);
        }
        let mut problems = gate.problems(&text)?;
        // After `git merge --squash`, only the markers tell of a rename in another file.
        if problems.is_empty() && lines.remerge.options.check {
            let stale = taken.iter().filter_map(|(index, it)| lines.document.conflicts[*index].stale_name_in(&it.text));
            problems.extend(stale.map(Finding::from));
        }
        Ok((text, problems))
    }

    /// What the choices' own check says of the file with all of its conflicts settled. It includes suspicions.
    pub fn problems_after(&self, taken: &[(usize, Proposal)]) -> Vec<Finding> {
        let told = || taken.iter().flat_map(|(_, proposal)| proposal.problems.clone().unwrap_or_default()).collect();
        let Extent::Lines(lines) = &self.body else { return told() };
        let Some(((_, first), others)) = taken.split_first().filter(|_| taken.len() == self.count()) else {
            return told();
        };
        let document = lines.document.settled_with(others.iter().map(|(index, proposal)| (*index, &proposal.text[..])));
        lines.remerge.chooser().problems(&document, &first.text)
    }
}
