//! From a merge result as a value to the bytes of a file with conflict markers, and back.

mod draft;
mod markers;
pub mod read;
mod refine;

pub use draft::{Cause, Draft, Remark};
pub use markers::{Rendered, render_draft, render_lines};
