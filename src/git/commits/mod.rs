//! The merge of two commits. git finds the base, pairs the files and merges their lines; pleach revises that.
//!
//! [`attempt`] is git's merge and what each side changed, and [`pairs`] says which versions belong together.
//! From there [`merge`] makes pleach's tree, and [`review`] judges a tree that git or a person made.
//! [`policy`] says how each file is merged, and [`resolution`] what a person's tree has lost.

mod attempt;
mod blanks;
mod dropped;
mod labels;
mod merge;
mod pairs;
mod policy;
mod request;
mod resolution;
mod review;
mod tree_files;

pub use merge::{FileInputs, MergedCommits, merge};
pub use request::{Driver, MergeFailure, Project, Request};
pub use review::{Review, names_across_files, review};
