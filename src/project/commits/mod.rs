//! The merge of two commits. git finds the base, pairs the files and merges their lines; pleach revises that.
//!
//! [`attempt`] is git's merge and what each side changed, and [`pairs`] says which versions belong together.
//! From there [`merge`](mod@merge) makes pleach's tree, and [`review`] judges a tree that git or a person made.
//! [`resolution`] finds what a person's tree has lost, and [`subject`] says which merge is to be judged.

mod attempt;
mod dropped;
mod labels;
pub mod merge;
mod pairs;
mod request;
mod resolution;
pub mod review;
mod subject;

pub use merge::{MergedCommits, merge};
pub use request::Request;
pub use review::Review;
pub use subject::{Subject, across_files_with};
