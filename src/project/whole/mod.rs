//! What shows only in the whole of a merge, once each file is merged by itself.
//!
//! It knows neither folders nor git: it reads [`Files`](crate::link::Files). [`moves`] takes an edit to
//! the file that its code went to, `link` finds the names that no longer hold, and [`marks`] turns
//! those findings into conflicts. The cost follows the files that changed.

mod blanks;
mod context;
mod marks;
mod members;
mod move_search;
mod moves;
mod problem;
mod refine;
mod request;
mod transplant;

pub use blanks::Blanks;
pub use problem::Problem;
pub use refine::{names_across_files, refine};
pub use request::{BlockReason, FileMerge, FileMerges, Policy, Revised, Track, Whole};
