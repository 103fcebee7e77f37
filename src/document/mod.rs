//! From a merge result as a value to the bytes of a file with conflict markers, and back.

mod contrast;
mod draft;
pub mod marker_lines;
mod markers;
pub mod naming;
mod open_end;
pub mod outcome;
mod page;
pub mod read;
mod refine;
mod successor;
pub mod tokens;

pub use contrast::{BEFORE_REASON, tell_differences, without_reasons};
pub use draft::Draft;
pub use markers::{Rendered, render_lines, render_page};
pub use open_end::with_open_end;
pub use page::{Cause, LineClash, Page, Piece, Remark};
pub use successor::successor;
