//! Handlers: the small merges that a grammar names for its terminals and sets.

mod declared;
mod set;
mod version;
mod words;

use std::collections::HashMap;
use std::sync::Arc;

pub(crate) use set::Set;
pub(crate) use words::merge_words;

use crate::grammar::{GrammarError, suggestion};
use crate::sides::Sides;

const BUILTIN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/handlers.rs"));

/// Merges the text of a node that both sides changed.
///
/// ```
/// use pleach::{Handler, Handlers, Sides};
///
/// struct Longest;
///
/// impl Handler for Longest {
///     fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
///         match texts.left.len().cmp(&texts.right.len()) {
///             std::cmp::Ordering::Greater => Ok(texts.left.to_vec()),
///             std::cmp::Ordering::Less => Ok(texts.right.to_vec()),
///             std::cmp::Ordering::Equal => Err("both are equally long".to_owned()),
///         }
///     }
/// }
///
/// let mut handlers = Handlers::default();
/// handlers.insert("longest", Longest);
/// ```
pub trait Handler: Send + Sync {
    /// The merged text, or the reason to leave a conflict.
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String>;
}

/// A handler as the engine applies it.
#[derive(Clone)]
pub(crate) enum Strategy {
    /// By lines, with conflicts as small as the lines allow.
    Lines,
    /// By lines, and by words where those conflict.
    Words,
    /// On a list, rules for its entries. On a leaf, a merge of its separated parts.
    Set(Arc<Set>),
    /// All or nothing.
    Whole(Arc<dyn Handler>),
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
        self.added.insert(name.to_owned(), declared::read(source, file)?);
        Ok(())
    }

    /// Lets "did you mean" offer a handler that was not read.
    pub(crate) fn mention(&mut self, name: String) {
        self.mentioned.push(name);
    }

    pub(crate) fn get(&self, name: &str) -> Result<Strategy, String> {
        if let Some(strategy) = self.added.get(name) {
            return Ok(strategy.clone());
        }
        match BUILTIN.iter().find(|(known, _)| *known == name) {
            Some((_, source)) => declared::read(source, name).map_err(|error| error.to_string()),
            None => {
                let own = self.added.keys().chain(&self.mentioned).map(String::as_str);
                let known = BUILTIN.iter().map(|(name, _)| *name).chain(own);
                Err(format!("there is no handler `{name}`{}", suggestion(name, known)))
            }
        }
    }
}
