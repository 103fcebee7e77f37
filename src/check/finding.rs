//! What the rules give.

pub use crate::document::fault::{Breach, ContextChange, Drift, Fault};
pub(crate) use crate::document::{Evidence, Finding, Fix};
