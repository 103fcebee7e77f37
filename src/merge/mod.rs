//! The merge of one file, from bytes to bytes. It does no I/O.
//!
//! [`pipeline`] decodes the versions and hands them to [`modes`], which merges by lines and, where that is not enough,
//! by trees: [`matching`] pairs the nodes, [`trees`] superimposes them, and [`write`] prints the result.

pub mod choices;
#[cfg(feature = "cli")]
pub mod difference;
pub mod matching;
pub mod modes;
pub mod pipeline;
pub mod trees;
pub mod verify;
pub mod write;
