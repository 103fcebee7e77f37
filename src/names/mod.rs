//! What a name refers to, in one version of one file.
//!
//! The grammar's annotations say which nodes declare and use names, and which are scopes. This layer
//! knows nothing of merging, of types or of other files.

mod context;
mod declaration;
mod resolver;
mod symbol;
mod uses;

pub use context::{Provider, holds};
pub use declaration::{Declaration, declared_in, header, spellings};
pub use resolver::{Meaning, Resolver};
pub use uses::Use;
