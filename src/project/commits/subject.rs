//! The merge that `pleach check` judges: one in progress, a merge commit, or the one that git would make of two commits.

use std::path::{Path, PathBuf};

use super::MergeRequest;
use super::attempt::Attempt;
use super::review::{Review, review};
use crate::document::Finding;
use crate::git::operation::Pending;
use crate::git::revision::{MergeBases, Revision};
use crate::git::tree::{FILE, Id, TreeEntry};
use crate::git::writer::{Edits, Writer};
use crate::git::{Repository, VcsError};
use crate::project::{Choices, Failure, Project, whole};

pub struct Subject {
    /// What the summary calls it.
    pub title: String,
    /// Left first. Empty if there is no merge to check.
    parents: Vec<Revision>,
    /// `None` for the merge base.
    base: Option<Revision>,
    /// The tree to judge. `None` for the one that git would make.
    result: Option<Id>,
    /// In a shallow clone, that two commits have no merge base does not show that they are unrelated.
    may_lack_base: bool,
}

impl Subject {
    pub fn of(repository: &Repository, names: &[&str], is_staged: bool) -> Result<Subject, VcsError> {
        match names {
            [] => match repository.pending()? {
                Some(pending) => Subject::in_progress(repository, pending, is_staged || repository.is_in_commit_hook()),
                None if is_staged => Ok(Subject::new("no merge is in progress".to_owned(), Vec::new())),
                None => Subject::committed(repository, "HEAD"),
            },
            [merge] => Subject::committed(repository, merge),
            _ => {
                let parents = names
                    .iter()
                    .map(|name| commit(repository, name, &format!("`{name}`")))
                    .collect::<Result<Vec<_>, _>>()?;
                let names: Vec<String> = parents.iter().map(Revision::to_string).collect();
                Ok(Subject::new(format!("the merge of {}", names.join(" and ")), parents))
            }
        }
    }

    /// One review for each pair of parents, without what an earlier one found.
    pub fn review(&self, repository: &Repository, project: &mut Project) -> Result<Vec<Review>, Failure> {
        let mut reviews: Vec<Review> = Vec::new();
        for (at, left) in self.parents.iter().enumerate() {
            for right in &self.parents[at + 1..] {
                let mut new = review(&self.request(repository, project, left, right), self.result.as_deref())?;
                let known = reviews.iter().flat_map(|earlier| &earlier.findings);
                new.findings.retain(|new| {
                    known.clone().all(|it| (&it.path, it.line, it.kind) != (&new.path, new.line, new.kind))
                });
                new.unchecked.retain(|new| reviews.iter().all(|earlier| !earlier.unchecked.contains(new)));
                reviews.push(new);
            }
        }
        project.soundness().map(|()| reviews)
    }

    /// The project as the first parent has it.
    pub fn project(&self, repository: &Repository, chosen: Choices) -> Project {
        Project::in_git(repository, self.parents.first().map(|it| it.tree.as_str()), None, chosen)
    }

    /// The merge of two of the parents.
    fn request<'a>(
        &self,
        repository: &'a Repository,
        project: &'a Project,
        left: &Revision,
        right: &Revision,
    ) -> MergeRequest<'a> {
        MergeRequest {
            base: self.base.clone(),
            allow_unrelated: self.result.is_some() && !self.may_lack_base,
            left_sets_attributes: true,
            ..MergeRequest::new(repository, project, left.clone(), right.clone())
        }
    }

    fn new(title: String, parents: Vec<Revision>) -> Subject {
        Subject { title, parents, base: None, result: None, may_lack_base: false }
    }

    fn with_result(self, repository: &Repository, tree: Id) -> Result<Subject, VcsError> {
        Ok(Subject { result: Some(tree), may_lack_base: MergeBases::of(repository, None)?.is_shallow, ..self })
    }

    fn committed(repository: &Repository, name: &str) -> Result<Subject, VcsError> {
        let merge = commit(repository, name, &format!("`{name}`"))?;
        let title = merge.to_string();
        if merge.parents.len() < 2 {
            return Ok(Subject::new(format!("{title} is no merge"), Vec::new()));
        }
        let parents = merge.parents.iter().map(|id| parent(repository, id, &title)).collect::<Result<_, _>>()?;
        Subject::new(format!("the merge {title}"), parents).with_result(repository, merge.tree)
    }

    fn in_progress(repository: &Repository, pending: Pending, is_staged: bool) -> Result<Subject, VcsError> {
        let find = |id: &Id| Revision::commit(repository, id);
        let before = |commit: &Revision| match commit.parents.first() {
            Some(id) => parent(repository, id, &commit.to_string()),
            None => Ok(Revision::empty_like(commit)),
        };
        let (base, others) = match pending {
            Pending::Merge(heads) => (None, heads.iter().map(find).collect::<Result<_, _>>()?),
            Pending::Pick(id) => (Some(before(&find(&id)?)?), vec![find(&id)?]),
            Pending::Revert(id) => (Some(find(&id)?), vec![before(&find(&id)?)?]),
        };
        let parents = [Revision::commit(repository, "HEAD")?].into_iter().chain(others).collect();
        let subject = Subject { base, ..Subject::new("the merge in progress".to_owned(), parents) };
        subject.with_result(repository, repository.uncommitted_tree(is_staged)?)
    }
}

fn parent(repository: &Repository, id: &str, child: &str) -> Result<Revision, VcsError> {
    commit(repository, id, &format!("the parent {id} of {child}"))
}

/// `role` is what to call the commit if a shallow clone lacks it.
fn commit(repository: &Repository, name: &str, role: &str) -> Result<Revision, VcsError> {
    match Revision::find(repository, name)? {
        None if MergeBases::of(repository, None)?.is_shallow => Err(VcsError::Shallow { lacking: role.to_owned() }),
        _ => Revision::commit(repository, name),
    }
}

/// The findings across files in the merge in progress, if the file `name` held `text`. The `unmerged` files are not read.
pub fn across_files_with(
    repository: &Repository,
    chosen: Choices,
    name: &Path,
    text: &[u8],
    unmerged: &[PathBuf],
) -> Result<Vec<Finding>, VcsError> {
    let Some(pending) = repository.pending()? else { return Ok(Vec::new()) };
    let subject = Subject::in_progress(repository, pending, false)?;
    let ([left, right], Some(tree)) = (&subject.parents[..], &subject.result) else { return Ok(Vec::new()) };
    let mut writer = Writer::new(repository);
    let entry = TreeEntry { mode: FILE, id: writer.blob(text)? };
    let tree = writer.edit(tree, &Edits::from([(name.to_owned(), Some(entry))]))?;
    let mut project = subject.project(repository, chosen);
    let request = subject.request(repository, &project, left, right);
    let attempt = Attempt::new(&request)?;
    let findings = attempt.with_whole(&tree, &attempt.policy(), |it| whole::names_across_files(it, unmerged))?;
    project.failure().map(|()| findings)
}
