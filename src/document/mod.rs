//! The result of a merge as a value: a [`Document`] with its conflicts, and the [`Finding`]s about it.
//!
//! The writer makes a [`Draft`], whose conflicts lie at any byte. Widened to whole lines, it is a document. So is git's
//! line merge, and a file whose markers were [read](Document::read). Markers and branch names are written last.

mod contrast;
mod draft;
pub mod fault;
mod finding;
pub mod marker_lines;
mod markers;
mod model;
#[cfg(feature = "cli")]
mod open_end;
pub mod outcome;
mod read;
mod refine;
mod successor;

pub use draft::Draft;
pub use fault::Fault;
pub use finding::Finding;
pub(crate) use finding::{Across, Evidence, Fix, Place, Rename};
pub use marker_lines::BEFORE_REASON;
#[cfg(feature = "cli")]
pub use marker_lines::without_reasons;
pub use model::{Cause, ConflictBlock, Document, Note};
#[cfg(feature = "cli")]
pub use open_end::with_open_end;
pub use read::Disorder;
pub use successor::successor;
