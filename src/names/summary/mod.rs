//! What one version of one file defines, imports and uses, made from its tree alone.
//!
//! A summary owns its data, and is the only input to name resolution. `pleach parse --summary` prints one.
//! [`walk`] goes through the tree once. At each node, [`definitions`] and [`uses`] read their own annotations.

mod data;
mod definitions;
mod expression;
mod print;
pub mod signature;
mod uses;
mod walk;

pub use data::{Definition, DefinitionId, ModuleName, ScopeId, Summary, Use};
pub use expression::{Arguments, Expression, Form, Name, Role};
pub use walk::{FocusWords, summarise};
