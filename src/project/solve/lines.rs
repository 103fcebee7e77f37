//! The conflicts of a text: those of a new merge if the file is as the merge left it, and else those of its markers.

use super::remerge::Remerge;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::Document;
use crate::project::Failure;
use crate::project::records::Record;
use crate::text::encoding;
use crate::text::sides::Sides;

pub struct Lines {
    pub file: WorkFile,
    pub remerge: Remerge,
    pub document: Document,
    /// Where each conflict is in the file.
    pub numbers: Vec<usize>,
    /// What pleach resolves in the document, if the file still has git's conflicts.
    pub record: Option<Record>,
}

impl Lines {
    /// Gives the file back if its markers cannot be made sense of.
    pub fn read(
        solver: &Solver,
        target: &Target,
        file: WorkFile,
        marked: Option<Document>,
        stages: Option<Sides<Vec<u8>>>,
    ) -> Result<Result<Lines, WorkFile>, Failure> {
        let is_from_index = stages.is_some() && !solver.from_markers;
        let knows_base = stages.is_some() || marked.as_ref().is_some_and(Document::has_base);
        let versions = stages.or_else(|| marked.as_ref().map(Document::versions));
        let Some(versions) = versions.filter(|_| encoding::decode(&file.text).is_some()) else { return Ok(Err(file)) };
        let remerge = Remerge::new(solver, target, &file, marked.as_ref(), versions)?;
        let merged = remerge.merge(&remerge.options).ok().filter(|_| knows_base);
        let mut record = None;
        let document = match (merged.map(|merged| (remerge.with_bases(&merged), merged)), marked) {
            (Some((fresh, merged)), own)
                if is_from_index
                    && !own.as_ref().is_some_and(|own| own.knows_more_than(&fresh))
                    && remerge.is_unedited(&file, own.as_ref()) =>
            {
                if !own.is_some_and(|own| own.offers_same_as(&fresh)) {
                    record = Record::of(&target.name, remerge.versions.bytes(), &remerge.options, &merged);
                }
                fresh
            }
            (fresh, Some(mut own)) => {
                own.follow_last_line_ends(remerge.versions.bytes());
                fresh.inspect(|(fresh, _)| own.learn_from(fresh));
                own
            }
            (_, None) => return Ok(Err(file)),
        };
        Ok(Ok(Lines { numbers: document.lines_in(&file.text), file, remerge, document, record }))
    }
}
