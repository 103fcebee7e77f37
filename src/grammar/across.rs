//! The annotations for names across files. `docs/names-across-files.md` describes each field.

use serde::{Deserialize, Serialize};

/// The header's `modules`: how the files of a language find each other.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Modules {}

/// One entry of a rule's `across`. `P` is a path, as written or as resolved.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Fact<P> {
    /// The node names the module of its file.
    Module { name: P },
}

impl Fact<String> {
    pub fn resolve<P, E>(&self, path: &mut dyn FnMut(&str) -> Result<P, E>) -> Result<Fact<P>, E> {
        match self {
            Fact::Module { name } => Ok(Fact::Module { name: path(name)? }),
        }
    }
}
