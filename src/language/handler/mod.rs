//! Handlers: the small merges that a grammar names for its terminals and sets.

mod declared;
mod higher_version;
mod interface;
mod registry;
mod set;
mod strategy;
mod version;
mod version_order;
mod words;

pub use interface::Handler;
pub use registry::Handlers;
pub(crate) use set::Set;
pub(crate) use strategy::Strategy;
pub(crate) use words::{LineBreaks, merge_words};
