//! The merge of two commits. git finds the base, pairs the files and merges their lines; pleach revises that.
//!
//! [`attempt`] is git's merge and what each side changed, and [`pairs`] says which versions belong together.
//! From there [`merge`](mod@merge) makes pleach's tree, and [`review`] judges a tree that git or a person made.
//! [`resolution`] finds what a person's tree has lost, and [`subject`] says which merge is to be judged.

mod attempt;
#[cfg(feature = "cli")]
mod decisions;
mod labels;
pub mod merge;
mod pairs;
mod resolution;
pub mod review;
mod subject;

use crate::git::Repository;
use crate::git::revision::Revision;
use crate::options::Favor;
use crate::project::Project;
use crate::project::whole::Blanks;
use crate::text::diff::DiffAlgorithm;
pub use merge::{MergedCommits, merge};
pub use subject::{Subject, across_files_with};

#[derive(Clone)]
pub struct MergeRequest<'a> {
    pub repository: &'a Repository,
    pub project: &'a Project,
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
    /// Whether the result is to be the base of another merge.
    pub is_inner: bool,
}

impl<'a> MergeRequest<'a> {
    /// As `git merge-tree` merges without any flag.
    pub fn new(repository: &'a Repository, project: &'a Project, left: Revision, right: Revision) -> Self {
        MergeRequest {
            repository,
            project,
            left,
            right,
            base: None,
            allow_unrelated: false,
            left_sets_attributes: false,
            strategy_options: &[],
            is_inner: false,
        }
    }

    fn last_of<T>(&self, meaning: impl Fn(&str) -> Option<T>) -> Option<T> {
        self.strategy_options.iter().rev().find_map(|option| meaning(option))
    }

    fn favor(&self) -> Option<Favor> {
        self.last_of(|option| match option {
            "ours" => Some(Favor::Left),
            "theirs" => Some(Favor::Right),
            _ => None,
        })
    }

    fn algorithm(&self) -> Option<DiffAlgorithm> {
        self.last_of(|option| match option {
            "diff-algorithm=myers" | "diff-algorithm=default" => Some(DiffAlgorithm::Myers),
            "diff-algorithm=minimal" => Some(DiffAlgorithm::Minimal),
            "diff-algorithm=histogram" | "histogram" => Some(DiffAlgorithm::Histogram),
            _ => None,
        })
    }

    fn blanks(&self) -> Option<Blanks> {
        self.strategy_options.iter().filter_map(|option| Blanks::of_option(option)).max()
    }

    fn renormalizes(&self) -> bool {
        let chosen = self.last_of(|option| option.ends_with("renormalize").then_some(option == "renormalize"));
        chosen.unwrap_or_else(|| self.project.git_settings().is_some_and(|settings| settings.renormalizes))
    }

    /// With `-X subtree`, a path means something else on each side.
    fn shifts_trees(&self) -> bool {
        self.strategy_options.iter().any(|option| option.starts_with("subtree"))
    }
}
