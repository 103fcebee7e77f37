//! A language: a compiled grammar together with the handlers that it names.
//!
//! [`grammar`] compiles grammar files, [`handler`] holds the merge handlers, and [`detect`] tells a file's language.

pub(crate) mod detect;
pub(crate) mod glob;
pub(crate) mod grammar;
pub(crate) mod handler;
pub(crate) mod parents;

use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::language::grammar::{Grammar, GrammarError, GrammarFile, Rule};
use crate::language::handler::{Handlers, Set, Strategy};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;

/// A grammar that was compiled into the program.
pub(crate) struct Builtin {
    pub name: &'static str,
    pub extensions: &'static [&'static str],
    pub file_names: &'static [&'static str],
    pub interpreters: &'static [&'static str],
    pub source: &'static str,
    compiled: &'static [u8],
}

// Each is one piece, or they would lie between the claims, and finding a language would read a page for every grammar.
static SOURCES: &str = include_str!(concat!(env!("OUT_DIR"), "/sources.pest"));
static COMPILED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/compiled.bin"));

pub(crate) static BUILTINS: &[Builtin] = include!(concat!(env!("OUT_DIR"), "/grammars.rs"));

/// The name and the text of each built-in grammar, and of the parts that several of them extend.
pub(crate) fn builtin_sources() -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
    let parts = include!(concat!(env!("OUT_DIR"), "/parts.rs"));
    BUILTINS.iter().map(|builtin| (builtin.name, builtin.source)).chain(parts)
}

impl Builtin {
    pub(crate) fn grammar(&self) -> Option<Grammar> {
        postcard::from_bytes(self.compiled).ok()
    }

    fn load(&self) -> Option<Language> {
        Some(Language::new(self.grammar()?, Handlers::default()))
    }
}

/// Compiles a grammar that may extend one of `nearer`, or a built-in one.
pub(crate) fn compile(source: &str, file: &str, mut nearer: parents::Parents) -> Result<Grammar, GrammarError> {
    nearer.extend(builtin_sources().map(|(name, text)| {
        (name.into(), GrammarFile { name: format!("the built-in {name}.pest").into(), text: text.into() })
    }));
    guarded(file, || grammar::compile(source, file, &nearer))
}

/// Rules are read by recursion, so that needs a large stack.
fn guarded<T: Send>(file: &str, work: impl FnOnce() -> Result<T, GrammarError> + Send) -> Result<T, GrammarError> {
    on_large_stack(Budget::UNLIMITED, work)
        .unwrap_or_else(|crash| Err(GrammarError::new(file, 1, None, crash.to_string())))
}

/// Everything that pleach knows about one language.
pub struct Language {
    pub(crate) grammar: Arc<Grammar>,
    handlers: Handlers,
    /// The handlers that the grammar names, each read when it is first needed.
    strategies: Vec<(String, OnceLock<Option<Strategy>>)>,
}

impl Language {
    pub(crate) fn new(grammar: Grammar, handlers: Handlers) -> Language {
        let mut names: Vec<&String> = grammar.handler_names().map(|(name, _)| name).collect();
        names.sort_unstable();
        names.dedup();
        let strategies = names.into_iter().map(|name| (name.clone(), OnceLock::new())).collect();
        Language { grammar: Arc::new(grammar), handlers, strategies }
    }

    /// The built-in language of this name.
    pub fn builtin(name: &str) -> Option<Language> {
        BUILTINS.iter().find(|builtin| builtin.name.eq_ignore_ascii_case(name))?.load()
    }

    /// The built-in language for a file, by its name or else its extension.
    pub fn for_path(path: &Path) -> Option<Language> {
        let claims = |builtin: &Builtin| (builtin.file_names.iter().copied(), builtin.extensions.iter().copied());
        let (builtin, _) = detect::claimant(BUILTINS, path, claims)?;
        builtin.load()
    }

    /// Compiles the text of a grammar file. `file` is the name that errors give. It may extend a built-in one.
    pub fn from_grammar(source: &str, file: &str, handlers: &Handlers) -> Result<Language, GrammarError> {
        Language::with_known_handlers(compile(source, file, Vec::new())?, file, handlers.clone())
    }

    /// It is a mistake in `file` if the grammar names a handler that there is not.
    pub(crate) fn with_known_handlers(
        grammar: Grammar,
        file: &str,
        handlers: Handlers,
    ) -> Result<Language, GrammarError> {
        let language = Language::new(grammar, handlers);
        for (name, rule) in language.grammar.handler_names() {
            if let (None, Err(message)) = (language.strategy(name), language.handlers.get(name)) {
                let line = rule.map_or(1, |rule| rule.line as usize);
                return Err(GrammarError::new(file, line, rule.map(|rule| rule.name.as_str()), message));
            }
        }
        Ok(language)
    }

    /// The name that the grammar gives itself.
    pub fn name(&self) -> &str {
        &self.grammar.header.name
    }

    /// What loads but is probably a mistake, such as a path that cannot match. `source` is the grammar's text.
    pub fn lints(&self, source: &str) -> Vec<GrammarError> {
        grammar::lints(&self.grammar, source)
    }

    /// The text of a grammar file in the current format, with its rules and comments. `file` is the name that errors give.
    pub fn upgrade_grammar(source: &str, file: &str) -> Result<String, GrammarError> {
        guarded(file, || grammar::upgrade(source, file))
    }

    fn strategy(&self, name: &str) -> Option<&Strategy> {
        let (_, slot) = self.strategies.iter().find(|(known, _)| known == name)?;
        slot.get_or_init(|| self.handlers.get(name).ok()).as_ref()
    }

    pub(crate) fn strategy_of(&self, rule: &Rule) -> Option<&Strategy> {
        self.strategy(rule.handler.as_ref()?)
    }

    pub(crate) fn set_of(&self, rule: &Rule) -> Option<&Set> {
        match self.strategy_of(rule)? {
            Strategy::Set(set) => Some(set),
            _ => None,
        }
    }

    pub(crate) fn comment_strategy(&self) -> &Strategy {
        let named = self.grammar.header.comments.as_ref().and_then(|name| self.strategy(name));
        named.unwrap_or(&Strategy::Words(handler::Wording::AsWritten))
    }
}
