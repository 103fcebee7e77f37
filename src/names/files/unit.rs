//! One version of a source file, a summary of it, and a definition in that.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, OnceLock};

use foldhash::HashSet;

use crate::language::Language;
use crate::language::grammar::Grammar;
use crate::language::grammar::modules::Modules;
use crate::language::grammar::names::Sort;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::names::summary::{Definition, DefinitionId, FocusWords, Summary, summarise};
use crate::text::words::{is_word_byte, words};
use crate::text::{self, Span};
use crate::tree::Source;
use crate::tree::fallback::ambiguous_backslash;

/// The grammar of a source file.
#[derive(Clone)]
pub struct Dialect(pub Arc<Grammar>);

impl Dialect {
    /// `None` if the language has no modules, or `path` is a script that shares nothing with other files.
    pub fn of(language: &Language, path: &Path) -> Option<Dialect> {
        let scripts = &language.grammar.header.modules.as_ref()?.scripts;
        let is_script = path.extension().is_some_and(|it| scripts.iter().any(|script| it == script.as_str()));
        (!is_script).then(|| Dialect(language.grammar.clone()))
    }

    pub fn modules(&self) -> &Modules {
        self.0.header.modules()
    }

    pub fn name(&self) -> &str {
        &self.0.header.name
    }

    pub fn family(&self) -> &str {
        self.modules().family.as_deref().unwrap_or(self.name())
    }

    pub fn is_predeclared(&self, name: &str) -> bool {
        self.0.header.predeclared.iter().any(|known| known == name)
    }
}

/// One version of a source file. Versions with the same text share one.
pub struct SourceFile {
    pub path: PathBuf,
    pub dialect: Dialect,
    pub text: Vec<u8>,
    /// The line and the cause, once a summary of it has failed in whole or in part.
    pub flaw: OnceLock<(usize, String)>,
    outline: OnceLock<Option<Arc<Summary>>>,
    searches: AtomicU8,
    /// The hashes of its words, once it has been searched so often that they pay.
    words: OnceLock<HashSet<u64>>,
}

impl SourceFile {
    pub fn new(path: &Path, dialect: Dialect, text: Vec<u8>) -> SourceFile {
        let (flaw, outline, searches, words) = Default::default();
        SourceFile { path: path.to_owned(), dialect, text, flaw, outline, searches, words }
    }

    /// One that has no outline, as it is binary or in conflict. It still has its words.
    pub fn unreadable(path: &Path, dialect: Dialect, text: Vec<u8>) -> SourceFile {
        SourceFile { outline: OnceLock::from(None), ..SourceFile::new(path, dialect, text) }
    }

    pub fn has_word(&self, word: &str) -> bool {
        const FEW_SEARCHES: u8 = 30;
        let is_indexed = self.words.get().is_some() || self.searches.fetch_add(1, Ordering::Relaxed) > FEW_SEARCHES;
        if is_indexed && word.bytes().all(is_word_byte) {
            let hashes = self.words.get_or_init(|| words(&self.text).map(text::hash).collect());
            return hashes.contains(&text::hash(word.as_bytes()));
        }
        self.places_of(word).next().is_some()
    }

    /// Its summary without uses. `None` if it does not parse.
    pub fn outline(self: &Arc<Self>) -> Option<Unit> {
        let summary = self.outline.get_or_init(|| self.summarise(&[])).clone()?;
        Some(Unit { file: self.clone(), summary })
    }

    /// Its summary with the uses in `wanted`.
    pub fn with_uses(self: &Arc<Self>, wanted: &[Span]) -> Option<Unit> {
        Some(Unit { file: self.clone(), summary: self.summarise(wanted)? })
    }

    /// Its summary with the uses of `word`.
    pub fn with_uses_of(self: &Arc<Self>, word: &str) -> Option<Unit> {
        self.with_uses(&self.places_of(word).collect::<Vec<_>>())
    }

    /// Like [`Self::with_uses`], from a tree of its text that is at hand.
    pub fn with_uses_from(self: &Arc<Self>, source: &Source<'_>, wanted: &[Span], focus: Option<&FocusWords>) -> Unit {
        Unit { file: self.clone(), summary: Arc::new(summarise(source, wanted, focus)) }
    }

    /// The places where `word` stands by itself.
    pub fn places_of(&self, word: &str) -> impl Iterator<Item = Span> {
        let is_inside =
            |at: usize| self.text.get(at.wrapping_sub(1)..=at).is_some_and(|it| it.iter().all(|it| is_word_byte(*it)));
        let places = memchr::memmem::find_iter(&self.text, word).map(move |at| at..at + word.len());
        places.filter(move |it| !it.is_empty() && !is_inside(it.start) && !is_inside(it.end))
    }

    fn summarise(&self, wanted: &[Span]) -> Option<Arc<Summary>> {
        let (text, grammar) = (&self.text, &self.dialect.0);
        let note = |at: usize, cause: String| drop(self.flaw.set((text::line_and_column(text, at).0, cause)));
        let encoding = || match str::from_utf8(text) {
            Ok(_) => "",
            Err(_) => ", and it is not UTF-8; git's attribute `working-tree-encoding` can convert it",
        };
        let work = || {
            let summary = Source::parse(text, grammar).map(|source| summarise(&source, wanted, None));
            let error = summary.as_ref().map_or_else(|error| Some(error.at), |summary| summary.error);
            if let Some(at) = error.or_else(|| ambiguous_backslash(text, grammar)) {
                note(at, format!("the file does not parse{}", encoding()));
            }
            summary.ok().map(Arc::new)
        };
        on_enough_stack(Budget::for_texts([text]), work).inspect_err(|crash| note(0, crash.to_string())).ok().flatten()
    }
}

/// A file with a summary of it.
#[derive(Clone)]
pub struct Unit {
    pub file: Arc<SourceFile>,
    pub summary: Arc<Summary>,
}

impl Unit {
    pub fn modules(&self) -> &Modules {
        self.file.dialect.modules()
    }

    /// Whether the two are compiled apart, and see each other's members under other names and types.
    pub fn is_foreign_to(&self, other: &Unit) -> bool {
        self.modules().has_namespaces() && self.file.dialect.name() != other.file.dialect.name()
    }

    pub fn folder(&self) -> &Path {
        folder_of(&self.file.path)
    }

    pub fn item(&self, id: DefinitionId) -> Item {
        Item { unit: self.clone(), id }
    }

    /// Its members and types, without imports and local variables.
    pub fn items(&self) -> impl Iterator<Item = Item> {
        (0..self.summary.definitions.len()).filter(|&id| self.summary.definitions[id].is_item()).map(|id| self.item(id))
    }

    /// Those of this name, whatever their owner.
    pub fn named(&self, name: &str) -> impl Iterator<Item = Item> {
        self.defining(name, Definition::is_item)
    }

    /// Any definitions of this name that are `wanted`.
    pub fn defining(&self, name: &str, wanted: impl Fn(&Definition) -> bool) -> impl Iterator<Item = Item> {
        let ids = self.summary.named(name).iter().filter(move |&&id| wanted(&self.summary.definitions[id]));
        ids.map(|&id| self.item(id))
    }

    pub fn imports(&self) -> impl Iterator<Item = Item> {
        self.summary.imports.iter().map(|&id| self.item(id))
    }

    /// The definitions of this name that `owner` holds, or the file itself.
    pub fn members_named(&self, owner: Option<DefinitionId>, name: &str) -> impl Iterator<Item = Item> {
        self.defining(name, move |it| it.owner == owner && !it.is_local && !it.is_import())
    }
}

/// A definition in a file.
#[derive(Clone)]
pub struct Item {
    pub unit: Unit,
    pub id: DefinitionId,
}

impl std::ops::Deref for Item {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        &self.unit.summary.definitions[self.id]
    }
}

impl Item {
    pub fn path(&self) -> &Path {
        &self.unit.file.path
    }

    pub fn text(&self) -> &[u8] {
        &self.unit.file.text[self.span.clone()]
    }

    pub fn full_name(&self) -> String {
        self.unit.summary.full_name(Some(self.id))
    }

    pub fn parent(&self) -> Option<Item> {
        Some(self.unit.item(self.owner?))
    }

    pub fn children(&self) -> impl Iterator<Item = Item> {
        self.members.iter().map(|&id| self.unit.item(id))
    }

    pub fn is_in(&self, unit: &Unit) -> bool {
        Arc::ptr_eq(&self.unit.file, &unit.file)
    }

    /// Whether it is a module whose body lies elsewhere.
    pub fn is_announcement(&self) -> bool {
        self.sort == Sort::Module && self.unit.summary.scopes.iter().all(|scope| scope.owner != Some(self.id))
    }

    pub fn is_constructor(&self) -> bool {
        self.sort == Sort::Constructor || self.unit.modules().constructor.as_ref() == Some(&self.name)
    }

    /// Tells it from all others, and is the same in each summary of its file.
    pub fn identity(&self) -> (usize, usize) {
        (Arc::as_ptr(&self.unit.file).addr(), self.name_span.start)
    }
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

pub fn stem_of(path: &Path) -> &str {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    name.split('.').next().unwrap_or_default()
}
