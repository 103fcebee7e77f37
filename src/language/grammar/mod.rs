//! From the text of an annotated pest grammar to a [`Grammar`] that the parser runs.
//!
//! The build script compiles this module too, to prepare the built-in languages, so it uses
//! nothing else of the crate.

pub mod across;
mod annotation;
mod byte_set;
mod code;
mod compiled;
mod definition;
mod error;
mod escape;
mod fields;
mod frame;
mod guards;
pub mod instruction;
mod lineage;
mod lower;
mod mistake;
mod outline;
mod packed;
mod path;
mod program;
mod progress;
mod reader;
mod resolve;
mod rule;
mod selector;
mod source;
mod wildcard;
mod written;

pub use annotation::{Children, Reach, Scope, Stands, from_ron};
pub use code::Code;
pub use compiled::{Feature, Grammar};
pub use error::GrammarError;
pub use frame::closing_length;
pub use lineage::GrammarFile;
pub use mistake::{Mistake, Unknown, suggestion};
pub use program::{Atomicity, END_OF_INPUT, Op, OpId, RuleId};
pub use rule::{
    Context, Declares, Embedded, Hiding, Holder, Kind, Origin, Path, Place, Rule, Step, Usage, Uses, Visible,
};
pub use selector::StepName;
pub use source::{compile, read_header};
pub use wildcard::wildcard_match;
