//! Verdicts and sums for `compare` and `replay`. It prints nothing.
//!
//! [`inputs`] finds files in folders, and [`replay`] in a history. Each is a [`case`], which a
//! [`trial`] merges in every mode and gives a [`verdict`]. [`figures`] is what is kept of a trial,
//! and [`sums`] adds those up. [`whole`] replays a merge of all files at once.

mod case;
mod contested;
mod figures;
mod inputs;
mod places;
mod replay;
mod scenario;
mod sums;
mod trial;
mod verdict;
mod whole;

pub use case::{Case, Skip};
pub use contested::ContestedFile;
pub use figures::{Cost, FileFigures};
pub use inputs::Input;
pub use places::ConflictPlace;
pub use replay::History;
pub use scenario::Scenario;
pub use sums::{Sums, Totals};
pub use trial::Trial;
pub use verdict::Verdict;
pub use whole::{WholeReplay, WholeSums};
