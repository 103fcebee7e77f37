//! Verdicts and sums for `compare` and `replay`. It prints nothing.
//!
//! [`inputs`] finds files in folders, and [`history`] in past merges. A [`trial`] merges one in every mode and gives
//! each result a [`verdict`], and [`sums`] adds those up. [`whole`] replays a merge of all files at once.

mod history;
mod inputs;
mod places;
mod sums;
mod trial;
mod verdict;
mod whole;

pub use history::{ContestedFile, History};
pub use inputs::{Input, Scenario};
pub use places::ConflictPlace;
pub use sums::{Cost, FileFigures, Sums, Totals};
pub use trial::{Case, Skip, Trial};
pub use verdict::Verdict;
pub use whole::{WholeReplay, WholeSums};
