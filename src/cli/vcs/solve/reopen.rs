//! `pleach solve --reopen`: puts back what git alone would have made of a file.

use std::path::Path;

use super::remerge::{Remerge, Solver};
use super::target::Target;
use super::work_file::WorkFile;
use crate::cli::exit::{Exit, Failure};
use crate::cli::explain;
use crate::cli::vcs::records::Original;
use crate::cli::wording::counted;
use crate::document::outcome::Merged;
use crate::git::index::{self, Indexed};
use crate::git::operation::Operation;
use crate::git::tree::Entry;
use crate::git::{blobs, work_tree};
use crate::options::{Mode, Options};
use crate::text::sides::{Side, Sides};

struct Reopening {
    target: Target,
    file: WorkFile,
    entries: Indexed,
    versions: Sides<Vec<u8>>,
    by_git: Merged,
    /// The files from which edits followed their code into this one, from the top of the work tree.
    edits_from: Vec<String>,
}

pub fn run(solver: &Solver<'_>) -> Result<Exit, Failure> {
    let paths = solver.arguments.paths.iter();
    let mut plans = paths.map(|path| plan(solver, path)).collect::<Result<Vec<_>, _>>()?;
    add_origins(solver, &mut plans)?;
    // An edit is back where it was made before it leaves the file that it followed its code to.
    plans.sort_by_key(|plan| !plan.edits_from.is_empty());
    for plan in &plans {
        plan.carry_out()?;
        let outcome = match plan.by_git.conflicts.len() {
            0 => "git merges it without a conflict, and its result is staged".to_owned(),
            count => format!("reopened, with git's {}", counted(count, "conflict")),
        };
        explain::say(format_args!("{}: {outcome}", plan.target.path.display()));
    }
    explain::say(match Operation::current() {
        Some(operation) => format!("when all is resolved and staged, go on with `{}`", operation.continuation()),
        None => "no merge is under way; if it is the last commit, `git commit --amend` corrects it".to_owned(),
    });
    Ok(Exit::Clean)
}

/// git's result lacks the edits that followed their code into a file, so the files that they came from are reopened too.
fn add_origins(solver: &Solver<'_>, plans: &mut Vec<Reopening>) -> Result<(), Failure> {
    let mut next = 0;
    while let Some(Reopening { target, edits_from, .. }) = plans.get(next) {
        let destination = target.path.clone();
        for origin in edits_from.clone().iter().map(Path::new) {
            if plans.iter().all(|plan| plan.target.name != origin) {
                let path = index::from_here(origin, &work_tree::prefix()?);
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

fn plan(solver: &Solver<'_>, path: &Path) -> Result<Reopening, Failure> {
    let refused = |reason: &str| Failure::at(path, format_args!("cannot reopen: {reason}"));
    let entries = Indexed::of(path)?.ok_or_else(|| refused("git tracks no file of this name"))?;
    let target = Target { path: path.to_owned(), name: entries.full_name.clone(), unmerged: None };
    let is_text = |side: Side| entries.stages[side].as_ref().is_some_and(Entry::is_file);
    let undecided = || refused("pleach has no record of deciding anything in it");
    if path.is_symlink() || (entries.is_unmerged() && !Side::BRANCHES.into_iter().all(is_text)) {
        return Err(undecided());
    }
    let original = Original::newest(&target.name)?;
    let versions = match &original {
        _ if entries.is_unmerged() => entries.versions()?,
        Some(original) => original.versions(),
        None => return Err(undecided()),
    };
    let original = original.filter(|original| original.versions() == versions);
    let file = WorkFile::read(&target, Some(&versions))?;
    let marked = file.markers().ok().flatten();
    let remerge = Remerge::new(solver, &target, &file, marked.as_ref(), versions)?;

    let is_result = |text: &[u8]| original.as_ref().is_some_and(|original| original.result == text);
    let is_unedited = match &entries.merged {
        Some(staged) => is_result(&file.text) && is_result(&blobs::read(&staged.id)?),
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
    Ok(Reopening { target, file, entries, versions: remerge.versions, by_git, edits_from })
}

impl Reopening {
    /// The index comes first, so that a kill in between leaves no markers in a file that git takes for merged.
    fn carry_out(&self) -> Result<(), Failure> {
        if let Some(Entry { mode, .. }) = self.entries.merged.as_ref().filter(|_| !self.by_git.is_clean()) {
            let stage = |side: Side| {
                let was_added = side == Side::Base && self.versions.base.is_empty();
                (!was_added).then(|| blobs::write(&self.versions[side]).map(|id| Entry { mode: *mode, id })).transpose()
            };
            Indexed { merged: None, stages: Sides::from_fn(stage).transpose()?, ..self.entries.clone() }.write()?;
        }
        self.file.write(&self.by_git.text)?;
        if self.by_git.is_clean() {
            index::add(&self.target.path)?;
        }
        Ok(())
    }
}
