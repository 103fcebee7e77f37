//! Two commits to merge, and how.

use std::path::Path;
use std::sync::Arc;

use super::blanks::Blanks;
use crate::git::GitError;
use crate::git::revision::Revision;
use crate::git::store::Store;
use crate::language::Language;
use crate::options::{Favor, Options};

#[derive(Clone)]
pub struct Request<'a> {
    pub store: &'a Store,
    pub project: &'a dyn Project,
    pub left: Revision,
    pub right: Revision,
    /// `None` for the merge base.
    pub base: Option<Revision>,
    /// Whether commits without a merge base are merged from an empty one.
    pub allow_unrelated: bool,
    /// Whether git takes `.gitattributes` from left, and not from where it would by itself.
    pub left_sets_attributes: bool,
    /// What follows each `-X`.
    pub strategy_options: &'a [String],
}

/// The settings and grammars of the repository. Paths start at its top.
pub trait Project: Sync {
    /// `text` is empty where the path alone must tell.
    /// Attributes count once the path's options or driver were asked for.
    fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>>;

    fn options(&self, path: &Path) -> Options;

    fn driver(&self, path: &Path) -> Driver;

    /// Starts the processes that the questions about `path`, and about other files after it, will need.
    fn warm_up(&self, path: &Path);

    /// Whether git's settings ask for `-X renormalize`.
    fn renormalizes(&self) -> bool;
}

/// Who is to merge a file, by its `merge` attribute.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Driver {
    Unspecified,
    Pleach,
    /// What git made of the file stands.
    Other,
}

impl<'a> Request<'a> {
    /// As `git merge-tree` merges without any flag.
    pub fn new(store: &'a Store, project: &'a dyn Project, left: Revision, right: Revision) -> Self {
        Request {
            store,
            project,
            left,
            right,
            base: None,
            allow_unrelated: false,
            left_sets_attributes: false,
            strategy_options: &[],
        }
    }

    fn last_of<T>(&self, meaning: impl Fn(&str) -> Option<T>) -> Option<T> {
        self.strategy_options.iter().rev().find_map(|option| meaning(option))
    }

    pub(super) fn favor(&self) -> Option<Favor> {
        self.last_of(|option| match option {
            "ours" => Some(Favor::Left),
            "theirs" => Some(Favor::Right),
            _ => None,
        })
    }

    pub(super) fn blanks(&self) -> Option<Blanks> {
        self.strategy_options.iter().filter_map(|option| Blanks::of_option(option)).max()
    }

    pub(super) fn renormalizes(&self) -> bool {
        let chosen = self.last_of(|option| option.ends_with("renormalize").then_some(option == "renormalize"));
        chosen.unwrap_or_else(|| self.project.renormalizes())
    }

    /// With `-X subtree`, a path means something else on each side.
    pub(super) fn shifts_trees(&self) -> bool {
        self.strategy_options.iter().any(|option| option.starts_with("subtree"))
    }
}

#[derive(Debug, thiserror::Error)]
pub enum MergeFailure {
    #[error(transparent)]
    Git(#[from] GitError),
    #[error("refusing to merge unrelated histories: {left} and {right} have no merge base")]
    Unrelated { left: String, right: String },
    #[error(
        "this clone is shallow, and lacks {lacking}; run `git fetch --unshallow`, or `git fetch --deepen=N` until it \
         is there (for actions/checkout, set `fetch-depth: 0`)"
    )]
    Shallow { lacking: String },
    #[error("{name} moved while it was being merged; try again")]
    Moved { name: String },
}
