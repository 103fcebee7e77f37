//! What git makes of two commits, and what each side changed.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::thread;

use super::request::{MergeFailure, Request};
use super::tree_files::TreeFiles;
use crate::git::GitError;
use crate::git::merge_tree::{self, Printout, TextHandling, TreeMerge};
use crate::git::revision::{MergeBases, Prefix, Revision};
use crate::link::Files;
use crate::project::whole::{Policy, Whole};
use crate::text::sides::{Side, Sides};

/// The base of a merge.
pub struct Base {
    pub revision: Revision,
    /// If it is a merge of several merge bases: the files in which pleach resolved what git's own base has markers for.
    pub resolved: BTreeSet<PathBuf>,
}

/// Merges two merge bases. The result needs no more than its tree.
pub type FindBase = fn(&Request<'_>) -> Result<Base, MergeFailure>;

pub struct Attempt<'a> {
    pub request: &'a Request<'a>,
    pub base: Base,
    pub git: TreeMerge,
    pub changed: Sides<Vec<PathBuf>>,
    pub prefix: Prefix,
    /// What git was told the commits are called.
    pub names: Sides<String>,
}

impl<'a> Attempt<'a> {
    pub fn new(request: &'a Request<'a>, merge_bases: FindBase) -> Result<Attempt<'a>, MergeFailure> {
        let base = request.base.as_ref().map(|base| name(request, base)).transpose()?;
        let names = Sides::new(base.unwrap_or_default(), name(request, &request.left)?, name(request, &request.right)?);
        // git's merge takes the longest, so all else that can be done without it is done meanwhile.
        let (answer, own) = thread::scope(|scope| {
            let answer = scope.spawn(|| ask_git(request, &names, TextHandling::MergedByLines));
            let own = compare(request, merge_bases);
            let in_both = |(_, changed, _): &(_, Sides<Vec<PathBuf>>, _)| {
                changed.left.iter().find(|path| changed.right.binary_search(path).is_ok()).cloned()
            };
            own.iter().filter_map(in_both).for_each(|path| request.project.warm_up(&path));
            (answer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), own)
        });
        let (base, changed, prefix) = own?;
        let git = answer?.read(&prefix)?;
        let attempt = Attempt { request, base, git, changed, prefix, names };
        attempt.check_names()?;
        Ok(attempt)
    }

    /// A second merge, in which every text that both sides changed is a conflict.
    pub fn only_paired(&self) -> Result<TreeMerge, MergeFailure> {
        let paired = ask_git(self.request, &self.names, TextHandling::OnlyPaired)?.read(&self.prefix)?;
        self.check_names().map(|()| paired)
    }

    /// git looked the names up for itself, and a branch may have moved in between.
    fn check_names(&self) -> Result<(), MergeFailure> {
        let Request { store, left, right, base, .. } = self.request;
        let revisions = Sides::new(base.as_ref(), Some(left), Some(right));
        for (side, revision) in Side::ALL.into_iter().filter_map(|side| Some((side, revisions[side]?))) {
            let is_by_label = self.names[side] == revision.label && revision.label != revision.id();
            if is_by_label && Revision::find(store, &revision.label)?.is_none_or(|now| now.id() != revision.id()) {
                return Err(MergeFailure::Moved { name: revision.label.clone() });
            }
        }
        Ok(())
    }

    pub fn revisions(&self) -> Sides<&Revision> {
        Sides::new(&self.base.revision, &self.request.left, &self.request.right)
    }

    /// Runs `work` on the whole merge, with the tree `result` as its result.
    pub fn with_whole<T>(
        &self,
        result: &str,
        policy: &dyn Policy,
        work: impl FnOnce(Whole<'_>) -> T,
    ) -> Result<T, GitError> {
        let mut failure = OnceLock::new();
        let files = |root| TreeFiles { store: self.request.store, root, failure: &failure };
        let (versions, merged) = (self.revisions().map(|revision| files(&revision.tree)), files(result));
        let versions = versions.as_ref().map(|files| files as &dyn Files);
        let changed = self.changed.as_ref().map(|paths| if self.request.shifts_trees() { &[][..] } else { paths });
        let answer = work(Whole { versions, merged: &merged, changed, policy });
        failure.take().map_or(Ok(answer), Err)
    }
}

/// git writes into markers whatever names it is given, so it gets the label if that is a name of the commit.
fn name(request: &Request<'_>, revision: &Revision) -> Result<String, GitError> {
    let label = &revision.label;
    let named =
        if label.starts_with('-') || label == revision.id() { None } else { Revision::find(request.store, label)? };
    match named {
        Some(named) if named.commit.is_some() && named.commit == revision.commit => Ok(label.clone()),
        _ => revision.as_commit(),
    }
}

fn ask_git(request: &Request<'_>, names: &Sides<String>, texts: TextHandling) -> Result<Printout, GitError> {
    // With a side to favour, git would settle the conflicts that are to show the pairs.
    let is_wanted = |option: &&String| {
        matches!(texts, TextHandling::MergedByLines) || !["ours", "theirs"].contains(&option.as_str())
    };
    let strategy_options: Vec<String> = request.strategy_options.iter().filter(is_wanted).cloned().collect();
    let base = request.base.as_ref().map(|_| names.base.as_str());
    let (left, right, attributes) =
        (&names.left, &names.right, request.left_sets_attributes.then_some(&*request.left.tree));
    merge_tree::Invocation { left, right, base, strategy_options: &strategy_options, texts, attributes }.run()
}

fn compare(request: &Request<'_>, merge_bases: FindBase) -> Result<(Base, Sides<Vec<PathBuf>>, Prefix), MergeFailure> {
    let Request { store, left, right, .. } = request;
    let kinship = MergeBases::of(request.base.is_none().then(|| (left.id(), right.id())))?;
    let base = match &request.base {
        Some(base) => Base { revision: base.clone(), resolved: BTreeSet::new() },
        None => find_base(request, &kinship, merge_bases)?,
    };
    let changes = |side: &Revision| store.differences(&base.revision.tree, &side.tree);
    let changed = Sides::new(Vec::new(), changes(left)?, changes(right)?);
    Ok((base, changed, kinship.prefix))
}

/// Like git, it merges several merge bases into one, the oldest first.
fn find_base(request: &Request<'_>, kinship: &MergeBases, merge_bases: FindBase) -> Result<Base, MergeFailure> {
    let (left, right) = (request.left.label.clone(), request.right.label.clone());
    let mut bases = kinship.bases.iter().rev().map(|id| Revision::commit(request.store, id));
    let oldest = match bases.next() {
        Some(oldest) => oldest?,
        None if request.allow_unrelated => Revision::empty_like(&request.left),
        None if kinship.is_shallow => {
            return Err(MergeFailure::Shallow { lacking: format!("the merge base of {left} and {right}") });
        }
        None => return Err(MergeFailure::Unrelated { left, right }),
    };
    bases.try_fold(Base { revision: oldest, resolved: BTreeSet::new() }, |so_far, next| {
        let id = so_far.revision.as_commit()?;
        let (left, right) = (Revision { label: id.clone(), commit: Some(id.clone()), ..so_far.revision }, next?);
        let parents = vec![id, right.id().to_owned()];
        // A base that has taken a side would make that side's change look like no change.
        let inner = Request { left, right, allow_unrelated: true, strategy_options: &[], ..request.clone() };
        let Base { revision, mut resolved } = merge_bases(&inner)?;
        resolved.extend(so_far.resolved);
        Ok(Base { revision: Revision { parents, ..revision }, resolved })
    })
}
