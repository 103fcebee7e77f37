//! Which merge the arguments of `pleach check` mean.

use crate::cli::exit::Failure;
use crate::cli::whole::telling;
use crate::git::commits::{MergeFailure, Project, Request};
use crate::git::pending::{self, Pending, ReadFrom};
use crate::git::revision::{MergeBases, Revision};
use crate::git::store::Store;
use crate::git::tree::Id;

pub struct Subject {
    /// What the summary calls it.
    pub title: String,
    /// Left first. Empty if there is no merge to check.
    pub parents: Vec<Revision>,
    /// `None` for the merge base.
    pub base: Option<Revision>,
    /// The tree to judge. `None` for the one that git would make.
    pub result: Option<Id>,
    /// In a shallow clone, that two commits have no merge base does not show that they are unrelated.
    pub may_lack_base: bool,
}

impl Subject {
    pub fn of(store: &Store, names: &[String], is_staged: bool) -> Result<Subject, Failure> {
        match names {
            [] => match Pending::here()? {
                Some(pending) => Subject::in_progress(store, pending, is_staged || pending::is_in_commit_hook()),
                None if is_staged => Ok(Subject::new("no merge is in progress".to_owned(), Vec::new())),
                None => Subject::committed(store, "HEAD"),
            },
            [merge] => Subject::committed(store, merge),
            _ => {
                let parents = names
                    .iter()
                    .map(|name| commit(store, name, &format!("`{name}`")))
                    .collect::<Result<Vec<_>, _>>()?;
                let names: Vec<String> = parents.iter().map(telling::commit).collect();
                Ok(Subject::new(format!("the merge of {}", names.join(" and ")), parents))
            }
        }
    }

    /// The merge of two of the parents.
    pub fn request<'a>(
        &self,
        store: &'a Store,
        project: &'a dyn Project,
        left: &Revision,
        right: &Revision,
    ) -> Request<'a> {
        Request {
            base: self.base.clone(),
            allow_unrelated: self.result.is_some() && !self.may_lack_base,
            left_sets_attributes: true,
            ..Request::new(store, project, left.clone(), right.clone())
        }
    }

    fn new(title: String, parents: Vec<Revision>) -> Subject {
        Subject { title, parents, base: None, result: None, may_lack_base: false }
    }

    fn with_result(self, tree: Id) -> Result<Subject, Failure> {
        Ok(Subject { result: Some(tree), may_lack_base: MergeBases::of(None)?.is_shallow, ..self })
    }

    fn committed(store: &Store, name: &str) -> Result<Subject, Failure> {
        let merge = commit(store, name, &format!("`{name}`"))?;
        let title = telling::commit(&merge);
        if merge.parents.len() < 2 {
            return Ok(Subject::new(format!("{title} is no merge"), Vec::new()));
        }
        let parents = merge.parents.iter().map(|id| parent(store, id, &title)).collect::<Result<_, _>>()?;
        Subject::new(format!("the merge {title}"), parents).with_result(merge.tree)
    }

    pub fn in_progress(store: &Store, pending: Pending, is_staged: bool) -> Result<Subject, Failure> {
        let find = |id: &Id| Revision::commit(store, id);
        let before = |commit: &Revision| match commit.parents.first() {
            Some(id) => parent(store, id, &telling::commit(commit)),
            None => Ok(Revision::empty_like(commit)),
        };
        let (base, others) = match pending {
            Pending::Merge(heads) => (None, heads.iter().map(find).collect::<Result<_, _>>()?),
            Pending::Pick(id) => (Some(before(&find(&id)?)?), vec![find(&id)?]),
            Pending::Revert(id) => (Some(find(&id)?), vec![before(&find(&id)?)?]),
        };
        let parents = [Revision::commit(store, "HEAD")?].into_iter().chain(others).collect();
        let subject = Subject { base, ..Subject::new("the merge in progress".to_owned(), parents) };
        subject.with_result(pending::tree(if is_staged { ReadFrom::Index } else { ReadFrom::WorkTree })?)
    }
}

fn parent(store: &Store, id: &str, child: &str) -> Result<Revision, Failure> {
    commit(store, id, &format!("the parent {id} of {child}"))
}

/// `role` is what to call the commit if a shallow clone lacks it.
fn commit(store: &Store, name: &str, role: &str) -> Result<Revision, Failure> {
    match Revision::find(store, name)? {
        None if MergeBases::of(None)?.is_shallow => Err(MergeFailure::Shallow { lacking: role.to_owned() }.into()),
        _ => Ok(Revision::commit(store, name)?),
    }
}
