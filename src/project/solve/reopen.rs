//! Puts back what git alone would have made of a file.

use std::path::{Path, PathBuf};

use super::Solver;
use super::remerge::Remerge;
use super::work_file::WorkFile;
use crate::document::outcome::Merged;
use crate::git::index::Indexed;
use crate::git::tree::TreeEntry;
use crate::options::{Mode, Options};
use crate::project::Failure;
use crate::project::records::Original;
use crate::text::sides::{Side, Sides};

pub struct Reopening {
    pub file: WorkFile,
    entries: Indexed,
    versions: Sides<Vec<u8>>,
    pub by_git: Merged,
    /// The files from which edits followed their code into this one, from the top of the work tree.
    edits_from: Vec<String>,
}

impl Solver {
    /// What reopening `paths` takes, in the order in which it must be carried out. It changes nothing yet.
    pub fn plan_reopening(&self, paths: &[PathBuf]) -> Result<Vec<Reopening>, Failure> {
        let mut plans = paths.iter().map(|path| plan(self, path)).collect::<Result<Vec<_>, _>>()?;
        add_origins(self, &mut plans)?;
        // An edit is back where it was made before it leaves the file that it followed its code to.
        plans.sort_by_key(|plan| !plan.edits_from.is_empty());
        Ok(plans)
    }
}

/// git's result lacks the edits that followed their code into a file, so the files that they came from are reopened too.
fn add_origins(solver: &Solver, plans: &mut Vec<Reopening>) -> Result<(), Failure> {
    let mut next = 0;
    while let Some(Reopening { file, edits_from, .. }) = plans.get(next) {
        let destination = file.target.path.clone();
        for origin in edits_from.clone().iter().map(Path::new) {
            if plans.iter().all(|plan| plan.file.target.name != origin) {
                let path = solver.repository.prefix()?.to_here(origin);
                plans.push(plan(solver, &path).map_err(|failure| {
                    let loss = format!("it holds an edit that followed its code from {}", path.display());
                    let advice = "to merge without pleach, abort and merge again with PLEACH=0";
                    Failure::at(
                        &destination,
                        format_args!("cannot reopen: {loss}, which would be lost ({failure}); {advice}"),
                    )
                })?);
            }
        }
        next += 1;
    }
    Ok(())
}

fn plan(solver: &Solver, path: &Path) -> Result<Reopening, Failure> {
    let refused = |reason: &str| Failure::at(path, format_args!("cannot reopen: {reason}"));
    let repository = &solver.repository;
    let entries = repository.indexed(path)?.ok_or_else(|| refused("git tracks no file of this name"))?;
    let target = solver.target(path, entries.full_name.clone(), None);
    let undecided = || refused("pleach has no record of deciding anything in it");
    if target.path.is_symlink() || (entries.is_unmerged() && !entries.has_two_files()) {
        return Err(undecided());
    }
    let original = Original::newest(repository, &target.name)?;
    let versions = match &original {
        _ if entries.is_unmerged() => repository.read_versions(&entries.stages)?,
        Some(original) => original.versions(),
        None => return Err(undecided()),
    };
    let original = original.filter(|original| original.versions() == versions);
    let file = WorkFile::read(&target, Some(&versions))?;
    let marked = file.markers().ok().flatten();
    let remerge = Remerge::new(solver, &file, marked.as_ref(), versions)?;

    let is_result = |text: &[u8]| original.as_ref().is_some_and(|original| original.result == text);
    let is_unedited = match &entries.merged {
        Some(staged) => is_result(&file.text) && is_result(&repository.read(&staged.id)?),
        None => is_result(&file.text) || remerge.is_unedited(&file, marked.as_ref()),
    };
    if !is_unedited {
        return Err(refused("it was edited since pleach merged it, and the edits would be lost"));
    }
    let mut options = Options { modes: vec![Mode::Line], ..remerge.options.clone() };
    if let Some(original) = &original {
        options.labels = original.labels();
    }
    let by_git = crate::merge(remerge.versions.bytes(), None, &options).map_err(|error| refused(&error.to_string()))?;
    let edits_from = original.map(|original| original.edits_from).unwrap_or_default();
    Ok(Reopening { file, entries, versions: remerge.versions, by_git, edits_from })
}

impl Reopening {
    /// The index comes first, so that a kill in between leaves no markers in a file that git takes for merged.
    pub fn carry_out(&self) -> Result<(), Failure> {
        let repository = &self.file.target.repository;
        if let Some(TreeEntry { mode, .. }) = self.entries.merged.as_ref().filter(|_| !self.by_git.is_clean()) {
            let stage = |side: Side| {
                let was_added = side == Side::Base && self.versions.base.is_empty();
                (!was_added)
                    .then(|| repository.write_blob(&self.versions[side]).map(|id| TreeEntry { mode: *mode, id }))
                    .transpose()
            };
            let stages = Sides::from_fn(stage).transpose()?;
            repository.set_entries(&Indexed { merged: None, stages, ..self.entries.clone() })?;
        }
        self.file.write(&self.by_git.text)?;
        if self.by_git.is_clean() {
            repository.stage(&self.file.target.path)?;
        }
        Ok(())
    }
}
