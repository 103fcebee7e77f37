//! From a merge result as a value to the bytes of a file with conflict markers, and back.

mod draft;
mod markers;
mod page;
pub mod read;
mod refine;

pub use draft::Draft;
pub use markers::{Rendered, render_lines, render_page};
pub use page::{Cause, LineClash, Page, Piece, Remark};
