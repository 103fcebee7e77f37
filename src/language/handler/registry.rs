//! Finds a handler by its name.

use std::collections::HashMap;
use std::sync::Arc;

use super::strategy::{self, Handler, Strategy};
use crate::language::grammar::{GrammarError, Unknown};

const BUILTIN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/handlers.rs"));

/// Why a name gives no handler.
#[derive(Debug, thiserror::Error)]
pub(crate) enum LookupError {
    #[error("there is no handler {0}")]
    Unknown(Unknown),
    #[error(transparent)]
    Broken(GrammarError),
}

impl From<LookupError> for String {
    fn from(error: LookupError) -> String {
        error.to_string()
    }
}

/// The handlers that grammars can name: the built-in ones, and any that are added over them.
#[derive(Clone, Default)]
pub struct Handlers {
    added: HashMap<String, Strategy>,
    /// Handlers that exist and were not read.
    mentioned: Vec<String>,
}

impl Handlers {
    /// Adds a handler written in Rust.
    pub fn insert(&mut self, name: &str, handler: impl Handler + 'static) {
        self.added.insert(name.to_owned(), Strategy::Whole(Arc::new(handler)));
    }

    /// Adds a handler from the text of a handler file. `file` is the name that errors give.
    pub fn insert_ron(&mut self, name: &str, source: &str, file: &str) -> Result<(), GrammarError> {
        self.added.insert(name.to_owned(), strategy::read(source, file)?);
        Ok(())
    }

    /// Lets "did you mean" offer a handler that was not read.
    pub(crate) fn mention(&mut self, name: String) {
        self.mentioned.push(name);
    }

    pub(crate) fn get(&self, name: &str) -> Result<Strategy, LookupError> {
        if let Some(strategy) = self.added.get(name) {
            return Ok(strategy.clone());
        }
        match BUILTIN.iter().find(|(known, _)| *known == name) {
            Some((_, source)) => strategy::read(source, name).map_err(LookupError::Broken),
            None => {
                let own = self.added.keys().chain(&self.mentioned).map(String::as_str);
                let known = BUILTIN.iter().map(|(name, _)| *name).chain(own);
                Err(LookupError::Unknown(Unknown::among(name, known)))
            }
        }
    }
}
