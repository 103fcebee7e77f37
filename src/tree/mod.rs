//! Lossless syntax trees. Nodes are spans of the user's bytes, and what lies between them is
//! white space and comments.

mod bodies;
#[cfg(feature = "cli")]
mod equivalence;
mod error;
pub mod fallback;
mod identity;
pub mod inputs;
mod node;
mod parser;
mod places;
mod reuse;
mod source;
mod standing;
mod survey;

#[cfg(feature = "cli")]
pub use equivalence::{Fingerprint, Likeness};
pub use error::{Failure, ParseError};
pub use identity::{Key, SortedBy};
pub use node::Node;
pub use source::Source;
pub use survey::Survey;
