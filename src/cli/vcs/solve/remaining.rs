//! What is still to be decided in one file.

use std::ops::Range;

use super::checkpoint::{Checkpoint, Content};
use super::lines::Lines;
use super::remerge::Solver;
use super::target::Target;
use super::whole_file::WholeFile;
use super::work_file::WorkFile;
use crate::choices::{self, Choice, Offer, Proposal};
use crate::cli::exit::Failure;
use crate::git::index::{self, Indexed};
use crate::git::tree::Entry;
use crate::sides::{Side, Sides};
use crate::text::{hash, mix};

pub struct Remaining {
    pub target: Target,
    pub checkpoint: Checkpoint,
    body: Body,
}

enum Body {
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
    pub around: [&'a [u8]; 2],
}

/// The part of an id that stands for the file as it is, and for the flags that shape its conflicts.
pub fn id_of(solver: &Solver<'_>, target: &Target, checkpoint: &Checkpoint) -> String {
    let rest = format!("{:?}", (&checkpoint.entries, &solver.arguments.engine, solver.arguments.from_markers));
    let parts = [target.name.as_os_str().as_encoded_bytes(), checkpoint.bytes(), rest.as_bytes()];
    format!("{:010x}", parts.into_iter().map(hash).fold(0, mix) >> 24)
}

impl Remaining {
    /// `None` if the file is not unmerged and has no markers.
    pub fn read(solver: &Solver<'_>, target: &Target) -> Result<Option<Remaining>, Failure> {
        let checkpoint = Checkpoint::of(target)?;
        let entries = checkpoint.entries.as_ref().filter(|entries| entries.is_unmerged());
        if target.unmerged.is_some() && entries.is_none() {
            return Ok(None);
        }
        let stages = entries.map(Indexed::versions).transpose()?;
        let stored = stages.as_ref().map(|it| if it.left.is_empty() { &it.right[..] } else { &it.left[..] });
        let file =
            matches!(checkpoint.content, Content::File(..)).then(|| WorkFile::read(target, stored)).transpose()?;
        let is_text = |side: Side| entries.is_none_or(|it| it.stages[side].as_ref().is_some_and(Entry::is_file));
        let whole = |file: Option<&WorkFile>| {
            Body::WholeFile(Box::new(WholeFile::new(&checkpoint, stages.clone().unwrap_or_default(), file)))
        };
        let body = match file {
            Some(file) if Side::BRANCHES.into_iter().all(is_text) => match file.markers() {
                Ok(None) if entries.is_none() => return Ok(None),
                Ok(None) => whole(Some(&file)),
                marked => Lines::read(solver, target, file, marked.ok().flatten(), stages.clone())?
                    .map_or_else(|file| whole(Some(&file)), |lines| Body::Lines(Box::new(lines))),
            },
            // Markers that no stage has were put there for a reason that lies in another file.
            Some(file) if stages.iter().flat_map(Sides::iter).all(|stage| *stage != file.text) => {
                let marked = file.markers().ok().flatten();
                Lines::read(solver, target, file, marked, None)?
                    .map_or_else(|file| whole(Some(&file)), |lines| Body::Lines(Box::new(lines)))
            }
            file => whole(file.as_ref()),
        };
        Ok(Some(Remaining { target: target.clone(), checkpoint, body }))
    }

    /// None at all if pleach can solve the file.
    pub fn count(&self) -> usize {
        match &self.body {
            Body::Lines(lines) => lines.sheet.open.len(),
            Body::WholeFile(_) => 1,
        }
    }

    pub fn labels(&self) -> Option<&Sides<Vec<u8>>> {
        match &self.body {
            Body::Lines(lines) => Some(&lines.sheet.labels),
            Body::WholeFile(_) => None,
        }
    }

    pub fn view(&self, index: usize) -> ConflictView<'_> {
        match &self.body {
            Body::Lines(lines) => {
                let (open, settled) = (&lines.sheet.open[index], &lines.sheet.settled);
                let text = |side: Side| (side != Side::Base || open.has_base).then_some(&open.texts[side][..]);
                ConflictView {
                    line: Some(lines.numbers[index]),
                    kind: open.cause.kind.name(),
                    cause: &open.cause.reason,
                    texts: Sides::from_fn(text),
                    around: [&settled[index], &settled[index + 1]],
                }
            }
            Body::WholeFile(whole) => {
                let texts = whole.texts.as_ref().map(Option::as_deref);
                ConflictView { line: None, kind: whole.kind, cause: &whole.cause, texts, around: [b"", b""] }
            }
        }
    }

    pub fn offers(&self, wanted: Range<usize>) -> Vec<Offer> {
        match &self.body {
            Body::Lines(lines) => lines.remerge.chooser().offers(&lines.sheet, wanted),
            Body::WholeFile(whole) => vec![whole.offer.clone()],
        }
    }

    /// `None` for a choice that is not on offer.
    pub fn proposals(&self, wanted: &[(usize, Choice)]) -> Vec<Option<Proposal>> {
        match &self.body {
            Body::Lines(lines) => lines.remerge.chooser().proposals(&lines.sheet, wanted),
            Body::WholeFile(whole) => wanted.iter().map(|&(_, choice)| whole.offer.proposal(choice).cloned()).collect(),
        }
    }

    pub fn deletes(&self, choice: Choice) -> bool {
        matches!(&self.body, Body::WholeFile(whole) if whole.deletes(choice))
    }

    /// Writes the file with these conflicts settled, which are in order, and stages it if none is left.
    /// Gives the number that are.
    pub fn take(&self, solver: &Solver<'_>, taken: &[(usize, &Proposal)]) -> Result<usize, Failure> {
        self.checkpoint.confirm(&self.target)?;
        let adds = self.target.unmerged.is_some() && !solver.arguments.no_add;
        match (&self.body, taken) {
            (Body::WholeFile(_), []) => {}
            (Body::WholeFile(whole), [(_, proposal), ..]) => whole.take(&self.target, proposal.choice, adds)?,
            (Body::Lines(lines), _) => {
                let mut sheet = lines.sheet.clone();
                taken.iter().rev().for_each(|(index, proposal)| sheet.settle(*index, &proposal.text));
                lines.file.write(&sheet.write())?;
                // The choice is made, and stands with or without a record.
                let _ = lines.record.as_ref().map(|record| record.save(solver.run()));
                if sheet.open.is_empty() && adds {
                    // No choice of lines has settled the mode, which is now a conflict about the whole file.
                    if self.checkpoint.entries.as_ref().is_some_and(Indexed::has_disputed_mode) {
                        return Ok(1);
                    }
                    index::add(&self.target.path)?;
                }
            }
        }
        Ok(self.count() - taken.len())
    }

    /// What parsing and checking say of the file with all of its conflicts settled.
    pub fn problems_after(&self, taken: &[(usize, &Proposal)]) -> Vec<choices::ChoiceProblem> {
        let told = || taken.iter().flat_map(|(_, proposal)| proposal.problems.clone().unwrap_or_default()).collect();
        let Body::Lines(lines) = &self.body else { return told() };
        let Some(((_, first), others)) = taken.split_first().filter(|_| taken.len() == self.count()) else {
            return told();
        };
        let mut sheet = lines.sheet.clone();
        others.iter().rev().for_each(|(index, proposal)| sheet.settle(*index, &proposal.text));
        lines.remerge.chooser().problems(&sheet, &first.text)
    }
}
