//! From the text of an annotated pest grammar to a [`Grammar`] that the parser runs.
//!
//! The build script compiles this module too, to prepare the built-in languages, so it uses
//! nothing else of the crate.

mod annotation;
mod byte_set;
mod error;
mod guards;
mod lower;
mod program;
mod progress;
mod resolve;
mod rule;
mod source;
mod syntax;

pub use annotation::{Children, Reach, Scope, Stands, from_ron};
pub use error::{GrammarError, suggestion};
pub use program::{Atomicity, END_OF_INPUT, Op, OpId, Program};
pub use rule::{Declares, Grammar, Hiding, Holder, Kind, Origin, Rule, RuleId, Step, Uses, Visible};
pub use source::{compile, read_header};
