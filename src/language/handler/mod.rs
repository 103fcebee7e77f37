//! Handlers: the small merges that a grammar names for its terminals and sets.

mod higher_version;
mod registry;
mod sentences;
mod set;
mod strategy;
mod version;
mod version_order;
mod words;

pub use registry::Handlers;
pub(crate) use set::Set;
pub use strategy::Handler;
pub(crate) use strategy::Strategy;
pub(crate) use words::{LineBreaks, Wording, merge_words};
