//! What git makes of two commits, and what each side changed.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::thread;

use super::MergeRequest;
use super::merge::merge_bases;
use super::pairs::PairedFile;
use crate::git::merge_tree::{self, Printout, TextHandling, TreeMerge};
use crate::git::revision::{MergeBases, Revision};
use crate::git::tree::{FOLDER, TreeEntry};
use crate::git::{self, Prefix, Repository, VcsError, subprocess};
use crate::names::{Files, FolderEntry};
use crate::options::{ConflictStyle, Options};
use crate::project::whole::{Policy, Track, Whole};
use crate::text::sides::{Side, Sides};

/// The base of a merge.
pub struct Base {
    pub revision: Revision,
    /// If it is a merge of several merge bases: the files in which pleach resolved what git's own base has markers for.
    pub resolved: BTreeSet<PathBuf>,
}

pub struct Attempt<'a> {
    pub request: &'a MergeRequest<'a>,
    pub base: Base,
    pub git: TreeMerge,
    pub changed: Sides<Vec<PathBuf>>,
    pub prefix: Prefix,
    /// What git was told the commits are called.
    pub names: Sides<String>,
    base_label: OnceLock<String>,
}

impl<'a> Attempt<'a> {
    pub fn new(request: &'a MergeRequest<'a>) -> Result<Attempt<'a>, VcsError> {
        let base = request.base.as_ref().map(|base| name(request, base)).transpose()?;
        let names = Sides::new(base.unwrap_or_default(), name(request, &request.left)?, name(request, &request.right)?);
        // git's merge takes the longest, so all else that can be done without it is done meanwhile.
        let (answer, own) = thread::scope(|scope| {
            let answer = scope.spawn(|| ask_git(request, &names, TextHandling::MergedByLines));
            let own = compare(request);
            let in_both = |(_, changed, _): &(_, Sides<Vec<PathBuf>>, _)| {
                changed.left.iter().find(|path| changed.right.binary_search(path).is_ok()).cloned()
            };
            own.iter().filter_map(in_both).for_each(|path| request.project.warm_up(&path));
            (answer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), own)
        });
        let (base, changed, prefix) = own?;
        let git = answer?.read(&prefix)?;
        let attempt = Attempt { request, base, git, changed, prefix, names, base_label: OnceLock::new() };
        attempt.check_names()?;
        Ok(attempt)
    }

    /// A second merge, in which every text that both sides changed is a conflict.
    pub fn only_paired(&self) -> Result<TreeMerge, VcsError> {
        let paired = ask_git(self.request, &self.names, TextHandling::OnlyPaired)?.read(&self.prefix)?;
        self.check_names().map(|()| paired)
    }

    /// git looked the names up for itself, and a branch may have moved in between.
    fn check_names(&self) -> Result<(), VcsError> {
        let MergeRequest { repository, left, right, base, .. } = self.request;
        let revisions = Sides::new(base.as_ref(), Some(left), Some(right));
        for (side, revision) in Side::ALL.into_iter().filter_map(|side| Some((side, revisions[side]?))) {
            let is_by_label = self.names[side] == revision.label && revision.label != revision.id();
            if is_by_label && Revision::find(repository, &revision.label)?.is_none_or(|now| now.id() != revision.id()) {
                return Err(VcsError::Moved { name: revision.label.clone() });
            }
        }
        Ok(())
    }

    pub fn revisions(&self) -> Sides<&Revision> {
        Sides::new(&self.base.revision, &self.request.left, &self.request.right)
    }

    /// By the project's settings and git's options, with git's labels.
    pub fn policy(&self) -> Policy<'_> {
        let request = self.request;
        let adjust = move |track: &Track, options: &mut Options| {
            options.favor = request.favor().or(options.favor);
            options.algorithm = request.algorithm().unwrap_or(options.algorithm);
            if request.is_inner {
                crate::project::settings::for_inner_merge(options);
            }
            let base = if options.style == ConflictStyle::Merge { "" } else { self.base_label() };
            let labels = Sides::new(base, &request.left.label, &request.right.label);
            let is_renamed = track.sources.iter().flatten().any(|source| *source != track.target);
            options.labels = Sides::from_fn(|side| match track.sources[side].as_ref().filter(|_| is_renamed) {
                Some(source) => [labels[side].as_bytes(), b":", &git::spelled(source)].concat(),
                None => labels[side].into(),
            });
        };
        Policy { project: request.project, adjust: Box::new(adjust), blanks: request.blanks(), is_of_commits: true }
    }

    /// git shortens the id of a base that it found.
    fn base_label(&self) -> &str {
        let base = &self.base.revision;
        let is_found = self.request.base.is_none() && base.commit.is_some();
        let short = || is_found.then(|| base.formatted(self.request.repository, "%h").ok()).flatten();
        self.base_label.get_or_init(|| short().unwrap_or(base.label.clone()))
    }

    /// A version that lacks the file has it empty.
    pub fn texts(&self, pair: &PairedFile) -> Result<Sides<Vec<u8>>, VcsError> {
        let Attempt { request, base, prefix, .. } = self;
        let mut stages = pair.stages.clone();
        if let Some(path) = pair.track.sources.base.as_ref().filter(|path| base.resolved.contains(*path)) {
            stages.base = request.repository.entry(&base.revision.tree, path)?;
        }
        if request.renormalizes() {
            for side in Side::ALL {
                if let Some(entry) = &mut stages[side] {
                    entry.id = request.repository.renormalized(&entry.id, &pair.track.target, prefix)?;
                }
            }
        }
        request.repository.read_versions(&stages)
    }

    /// Runs `work` on the whole merge, with the tree `result` as its result.
    pub fn with_whole<T>(
        &self,
        result: &str,
        policy: &Policy<'_>,
        work: impl FnOnce(Whole<'_>) -> T,
    ) -> Result<T, VcsError> {
        let mut failure = OnceLock::new();
        let files = |root| TreeFiles { repository: self.request.repository, root, failure: &failure };
        let (versions, merged) = (self.revisions().map(|revision| files(&revision.tree)), files(result));
        let versions = versions.as_ref().map(|files| files as &dyn Files);
        let changed = self.changed.as_ref().map(|paths| if self.request.shifts_trees() { &[][..] } else { paths });
        let answer = work(Whole { versions, merged: &merged, changed, policy });
        failure.take().map_or(Ok(answer), Err)
    }
}

/// git writes into markers whatever names it is given, so it gets the label if that is a name of the commit.
fn name(request: &MergeRequest<'_>, revision: &Revision) -> Result<String, VcsError> {
    let label = &revision.label;
    let named = if label.starts_with('-') || label == revision.id() {
        None
    } else {
        Revision::find(request.repository, label)?
    };
    match named {
        Some(named) if named.commit.is_some() && named.commit == revision.commit => Ok(label.clone()),
        _ => revision.as_commit(request.repository),
    }
}

fn ask_git(request: &MergeRequest<'_>, names: &Sides<String>, texts: TextHandling) -> Result<Printout, VcsError> {
    // With a side to favour, git would settle the conflicts that are to show the pairs.
    let is_wanted = |option: &&String| {
        matches!(texts, TextHandling::MergedByLines) || !["ours", "theirs"].contains(&option.as_str())
    };
    let strategy_options: Vec<String> = request.strategy_options.iter().filter(is_wanted).cloned().collect();
    let base = request.base.as_ref().map(|_| names.base.as_str());
    let (left, right, attributes) =
        (&names.left, &names.right, request.left_sets_attributes.then_some(&*request.left.tree));
    merge_tree::Invocation { left, right, base, strategy_options: &strategy_options, texts, attributes }
        .run(request.repository)
}

fn compare(request: &MergeRequest<'_>) -> Result<(Base, Sides<Vec<PathBuf>>, Prefix), VcsError> {
    let MergeRequest { repository, left, right, .. } = request;
    let common = MergeBases::of(repository, request.base.is_none().then(|| (left.id(), right.id())))?;
    let base = match &request.base {
        Some(base) => Base { revision: base.clone(), resolved: BTreeSet::new() },
        None => find_base(request, &common)?,
    };
    let changes = |side: &Revision| repository.differences(&base.revision.tree, &side.tree);
    let changed = Sides::new(Vec::new(), changes(left)?, changes(right)?);
    Ok((base, changed, common.prefix))
}

/// Like git, it merges several merge bases into one, the oldest first.
fn find_base(request: &MergeRequest<'_>, common: &MergeBases) -> Result<Base, VcsError> {
    let (left, right) = (request.left.label.clone(), request.right.label.clone());
    let mut bases = common.bases.iter().rev().map(|id| Revision::commit(request.repository, id));
    let oldest = match bases.next() {
        Some(oldest) => oldest?,
        None if request.allow_unrelated => Revision::empty_like(&request.left),
        None if common.is_shallow => {
            return Err(VcsError::Shallow { lacking: format!("the merge base of {left} and {right}") });
        }
        None => return Err(VcsError::Unrelated { left, right }),
    };
    bases.try_fold(Base { revision: oldest, resolved: BTreeSet::new() }, |so_far, next| {
        let id = so_far.revision.as_commit(request.repository)?;
        let (left, right) = (Revision { label: id.clone(), commit: Some(id.clone()), ..so_far.revision }, next?);
        let parents = vec![id, right.id().to_owned()];
        // A base that has taken a side would make that side's change look like no change.
        let inner = MergeRequest {
            left,
            right,
            allow_unrelated: true,
            strategy_options: &[],
            is_inner: true,
            ..request.clone()
        };
        let Base { revision, mut resolved } = merge_bases(&inner)?;
        resolved.extend(so_far.resolved);
        Ok(Base { revision: Revision { parents, ..revision }, resolved })
    })
}

/// A tree of git as files to read.
struct TreeFiles<'a> {
    repository: &'a Repository,
    root: &'a str,
    /// The first error. A file that cannot be read looks deleted, so what was made of it must be thrown away.
    failure: &'a OnceLock<VcsError>,
}

impl TreeFiles<'_> {
    fn noted<T>(&self, result: Result<T, VcsError>) -> Option<T> {
        result.map_err(|error| self.failure.set(error)).ok()
    }

    fn entry(&self, path: &Path) -> Option<TreeEntry> {
        self.noted(self.repository.entry(self.root, path))?
    }
}

impl Files for TreeFiles<'_> {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        self.noted(self.repository.read(&self.entry(path).filter(TreeEntry::is_file)?.id))
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let tree =
            self.entry(folder).filter(TreeEntry::is_folder).and_then(|it| self.noted(self.repository.tree(&it.id)));
        let entries = tree.iter().flat_map(|tree| tree.iter());
        entries.map(|it| FolderEntry { name: subprocess::path(it.name).into(), is_folder: it.mode == FOLDER }).collect()
    }
}
