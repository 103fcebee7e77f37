//! From the text of an annotated pest grammar to a [`Grammar`] that the parser runs.
//!
//! The build script compiles this module too, to prepare the built-in languages, so it uses
//! nothing else of the crate.

pub mod annotation;
mod byte_set;
mod code;
mod compiled;
mod contents;
mod definition;
mod error;
mod escape;
mod feature;
mod fields;
mod frame;
mod guards;
mod header;
pub mod instruction;
mod lineage;
mod lints;
mod lower;
mod mistake;
pub mod modules;
pub mod names;
mod outline;
mod packed;
mod path;
mod presets;
mod program;
mod progress;
mod reader;
mod resolve;
mod rule;
mod selector;
mod source;
mod typed;
mod upgrade;
mod value;
mod written;

pub use annotation::Stands;
pub use code::Code;
pub use compiled::Grammar;
pub use error::GrammarError;
pub use feature::Feature;
pub use frame::closing_length;
pub use lineage::GrammarFile;
pub use lints::lints;
pub use mistake::{Mistake, Unknown, suggestion};
pub use program::{Atomicity, END_OF_INPUT, Op, OpId, RuleId};
pub use rule::{Children, Embedded, LineBreaking, PartOrder, Path, Place, Reach, Rule, Step};
pub use selector::{StepName, wildcard_match};
pub use source::{compile, read_header};
pub use typed::from_ron;
pub use upgrade::upgrade;
