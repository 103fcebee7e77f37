//! The conflicts of a text: those of a new merge if the file is as the merge left it, and else those of its markers.

use super::remerge::Remerge;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::read::Marked;
use crate::merge::choices::Sheet;
use crate::project::Failure;
use crate::project::records::Record;
use crate::text::sides::Sides;

pub struct Lines {
    pub file: WorkFile,
    pub remerge: Remerge,
    pub sheet: Sheet,
    /// Where each conflict is in the file.
    pub numbers: Vec<usize>,
    /// What pleach resolves in the sheet, if the file still has git's conflicts.
    pub record: Option<Record>,
}

impl Lines {
    /// Gives the file back if its markers cannot be made sense of.
    pub fn read(
        solver: &Solver,
        target: &Target,
        file: WorkFile,
        marked: Option<Marked>,
        stages: Option<Sides<Vec<u8>>>,
    ) -> Result<Result<Lines, WorkFile>, Failure> {
        let is_from_index = stages.is_some() && !solver.from_markers;
        let knows_base = stages.is_some() || marked.as_ref().is_some_and(|marked| marked.has_base);
        let Some(versions) = stages.or_else(|| Some(marked.as_ref()?.versions.clone())) else { return Ok(Err(file)) };
        let remerge = Remerge::new(solver, target, &file, marked.as_ref(), versions)?;
        let fresh = remerge.sheet();
        let own = marked.as_ref().and_then(|it| Sheet::read(&file.text, Some(it.marker_size), &file.committed).ok()?);
        let mut record = None;
        let sheet = match (fresh.filter(|_| knows_base), own) {
            (Some(mut fresh), own)
                if is_from_index
                    && !own.as_ref().is_some_and(|own| own.knows_more_than(&fresh))
                    && remerge.is_unedited(&file, marked.as_ref()) =>
            {
                fresh.marker_size = remerge.options.marker_size;
                fresh.labels.clone_from(&remerge.options.labels);
                if !own.is_some_and(|own| own.offers_same_as(&fresh)) {
                    let merged = remerge.merge(&remerge.options)?;
                    record = Record::of(&target.name, remerge.versions.bytes(), &remerge.options, &merged);
                }
                fresh
            }
            (fresh, Some(mut own)) => {
                own.follow_last_line_ends(remerge.versions.bytes());
                fresh.inspect(|fresh| own.learn_from(fresh));
                own
            }
            (_, None) => return Ok(Err(file)),
        };
        Ok(Ok(Lines { numbers: sheet.lines_in(&file.text), file, remerge, sheet, record }))
    }
}
