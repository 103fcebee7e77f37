//! What shows only in the whole of a merge, once each file is merged by itself.
//!
//! It knows neither folders nor git: it reads [`Files`](crate::names::Files). [`moves`] takes an edit to
//! the file that its code went to, `check::names` finds the names that no longer hold, and [`refine`](mod@refine) turns
//! those findings into conflicts. The cost follows the files that changed.

mod blanks;
mod context;
mod dispute;
mod journey;
mod members;
mod move_search;
mod moves;
mod overlay;
mod refine;
mod request;
mod restored_imports;
mod transplant;

pub use blanks::Blanks;
pub use dispute::Dispute;
pub use refine::{joined, names_across_files, refine};
pub use request::{FileMerge, FileMerges, Policy, Revised, Track, Whole};
