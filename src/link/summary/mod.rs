//! What one version of one file defines, imports and uses, made from its tree alone.
//!
//! A summary is the only input to name resolution. It knows which names are local, and nothing of other files.
//! `pleach parse --summary` prints one.
//!
//! [`walk`] goes through the tree once, and keeps [`notes`]. At each node, [`definitions`], [`imports`],
//! [`evaluation`] and [`declared`] each read their own facts.

mod around;
mod data;
mod declared;
mod definitions;
mod evaluation;
mod expression;
mod imports;
mod locals;
mod notes;
mod parameters;
mod select;
pub mod signature;
mod walk;

pub use data::{Definition, Import, ModuleName, Summary, Use};
pub use expression::{Arguments, DefinitionId, Expression, Form, Role};
pub use walk::summarise;
