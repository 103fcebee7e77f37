//! One version of a source file, a summary of it, and a definition in that.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, OnceLock};

use foldhash::HashSet;

use super::summary::{Definition, DefinitionId, Summary, summarise};
use crate::language::Language;
use crate::language::grammar::across::{Layout, Modules};
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::text::words::{is_word_byte, words};
use crate::text::{self, Span};
use crate::tree::Source;

/// A language that says how its files find each other.
#[derive(Clone)]
pub struct Dialect(Arc<Language>);

impl Dialect {
    /// `None` if the language has no modules, or `path` is a script that shares nothing with other files.
    pub fn of(language: Arc<Language>, path: &Path) -> Option<Dialect> {
        let scripts = &language.grammar.header.modules.as_ref()?.scripts;
        let is_script = path.extension().is_some_and(|it| scripts.iter().any(|script| it == script.as_str()));
        (!is_script).then_some(Dialect(language))
    }

    pub fn modules(&self) -> &Modules {
        static NONE: OnceLock<Modules> = OnceLock::new();
        self.0.grammar.header.modules.as_ref().unwrap_or_else(|| NONE.get_or_init(Modules::default))
    }

    pub fn name(&self) -> &str {
        self.0.name()
    }

    pub fn family(&self) -> &str {
        self.modules().family.as_deref().unwrap_or(self.name())
    }

    pub fn is_predeclared(&self, name: &str) -> bool {
        self.0.grammar.header.predeclared.iter().any(|known| known == name)
    }
}

/// One version of a source file. Versions with the same text share one.
pub struct SourceFile {
    pub path: PathBuf,
    pub dialect: Dialect,
    pub text: Vec<u8>,
    outline: OnceLock<Option<Arc<Summary>>>,
    searches: AtomicU8,
    /// The hashes of its words, once it has been searched so often that they pay.
    words: OnceLock<HashSet<u64>>,
}

impl SourceFile {
    pub fn new(path: &Path, dialect: Dialect, text: Vec<u8>) -> SourceFile {
        let (outline, searches, words) = Default::default();
        SourceFile { path: path.to_owned(), dialect, text, outline, searches, words }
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
        let is_inside = |at: Option<usize>| at.and_then(|at| self.text.get(at)).is_some_and(|&it| is_word_byte(it));
        let mut places = memchr::memmem::find_iter(&self.text, word);
        places.any(|at| !is_inside(at.checked_sub(1)) && !is_inside(Some(at + word.len())))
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

    /// Its summary with the uses on each line that holds `word`.
    pub fn with_uses_of(self: &Arc<Self>, word: &str) -> Option<Unit> {
        let line = |at| text::line_start(&self.text, at)..at + word.len();
        self.with_uses(&memchr::memmem::find_iter(&self.text, word).map(line).collect::<Vec<_>>())
    }

    fn summarise(&self, wanted: &[Span]) -> Option<Arc<Summary>> {
        let work = || {
            let source = Source::parse(&self.text, &self.dialect.0.grammar).ok()?;
            Some(Arc::new(summarise(&source, self.dialect.modules(), wanted)))
        };
        on_enough_stack(Budget::for_texts([&self.text]), work).ok().flatten()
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
        self.modules().layout == Layout::Declared && self.file.dialect.name() != other.file.dialect.name()
    }

    pub fn folder(&self) -> &Path {
        folder_of(&self.file.path)
    }

    pub fn item(&self, id: DefinitionId) -> Item {
        Item { unit: self.clone(), id }
    }

    pub fn items(&self) -> impl Iterator<Item = Item> {
        (0..self.summary.definitions.len()).map(|id| self.item(id))
    }

    /// The definitions of this name, whatever their owner.
    pub fn named(&self, name: &str) -> impl Iterator<Item = Item> {
        self.summary.named(name).iter().map(|&id| self.item(id))
    }

    /// The definitions of this name that `owner` holds, or the file itself.
    pub fn members_named(&self, owner: Option<DefinitionId>, name: &str) -> impl Iterator<Item = Item> {
        let members = self.summary.members(owner);
        self.named(name).filter(|item| members.binary_search(&item.id).is_ok())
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

    /// Tells it from all others, and is the same in each summary of its file.
    pub fn identity(&self) -> (usize, usize) {
        (Arc::as_ptr(&self.unit.file).addr(), self.span.start)
    }
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

pub fn stem_of(path: &Path) -> &str {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    name.split('.').next().unwrap_or_default()
}
