//! The files of the four versions, each read once and summarised once, when first asked for.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use foldhash::{HashMap, HashSet};

use super::request::{Entry, Files, Request};
use super::summary::{Definition, DefinitionId, Summary, summarise};
use crate::grammar::across::{Layout, Modules};
use crate::guard::on_enough_stack;
use crate::language::Language;
use crate::sides::Side;
use crate::text::words::{is_word_byte, words};
use crate::text::{self, Span, encoding};
use crate::tree::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Version {
    Of(Side),
    Merged,
}

/// A language that says how its files find each other.
#[derive(Clone)]
pub struct Dialect(Arc<Language>);

impl Dialect {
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
pub struct File {
    pub path: PathBuf,
    pub dialect: Dialect,
    pub text: Vec<u8>,
    outline: OnceLock<Option<Arc<Summary>>>,
    searches: AtomicU8,
    /// The hashes of its words, once it has been searched so often that they pay.
    words: OnceLock<HashSet<u64>>,
}

impl File {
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
        on_enough_stack(work).ok().flatten()
    }
}

/// A file with a summary of it.
#[derive(Clone)]
pub struct Unit {
    pub file: Arc<File>,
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

    /// The definitions of this name that `owner` holds, or the file itself.
    pub fn members_named(&self, owner: Option<DefinitionId>, name: &str) -> impl Iterator<Item = Item> {
        let members = self.summary.members(owner).iter();
        members.filter(move |&&id| self.summary.definitions[id].name == name).map(|&id| self.item(id))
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

/// A map that threads fill. Two may make the same value, and then the first stays.
struct Cache<K, V>(Mutex<HashMap<K, V>>);

impl<K: Eq + std::hash::Hash, V: Clone> Cache<K, V> {
    fn new() -> Self {
        Cache(Mutex::default())
    }

    fn get(&self, key: K, make: impl FnOnce() -> V) -> V {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = lock().get(&key).cloned();
        known.unwrap_or_else(|| {
            let made = make();
            lock().entry(key).or_insert(made).clone()
        })
    }
}

pub struct Store<'a> {
    request: Request<'a>,
    /// The source files that left and right changed, sorted.
    changed: [Vec<(&'a Path, Dialect)>; 2],
    touched: [HashSet<&'a Path>; 2],
    conflicted: HashSet<&'a Path>,
    files: Cache<(Version, OsString), Option<Arc<File>>>,
    dialects: Cache<OsString, Option<Dialect>>,
    by_text: Cache<(PathBuf, u64), Arc<File>>,
    listings: Cache<(Version, OsString), Arc<[Entry]>>,
}

impl<'a> Store<'a> {
    pub fn new(request: Request<'a>) -> Self {
        let lists = [request.changed_by_left, request.changed_by_right];
        let set = |paths: &'a [PathBuf]| paths.iter().map(PathBuf::as_path).collect();
        let (files, by_text, listings) = (Cache::new(), Cache::new(), Cache::new());
        let (changed, touched, conflicted) = (Default::default(), lists.map(set), set(request.conflicted));
        let mut store =
            Store { request, changed, touched, conflicted, files, dialects: Cache::new(), by_text, listings };
        store.changed = lists.map(|paths| {
            let mut sources: Vec<_> = paths.iter().filter_map(|it| Some((it.as_path(), store.dialect(it)?))).collect();
            sources.sort_by_key(|(path, _)| *path);
            sources.dedup_by_key(|(path, _)| *path);
            sources
        });
        store
    }

    pub fn dialect(&self, path: &Path) -> Option<Dialect> {
        self.dialects.get(path.into(), || {
            let language = (self.request.language_of)(path)?;
            let scripts = &language.grammar.header.modules.as_ref()?.scripts;
            let is_script = path.extension().is_some_and(|it| scripts.iter().any(|script| it == script.as_str()));
            (!is_script).then_some(Dialect(language))
        })
    }

    /// The source files of a family of languages that a side changed.
    pub fn changed_by(&self, side: Side, family: &str) -> impl Iterator<Item = &'a Path> {
        let changed = self.changed[usize::from(side == Side::Right)].iter();
        changed.filter(move |(_, dialect)| dialect.family() == family).map(|(path, _)| *path)
    }

    /// The same for either side, each once.
    pub fn changed(&self, family: &str) -> impl Iterator<Item = &'a Path> {
        let by_right = self.changed_by(Side::Right, family).filter(|path| !self.is_changed_by(Side::Left, path));
        self.changed_by(Side::Left, family).chain(by_right)
    }

    /// All that a side changed, in whatever language.
    pub fn touched_by(&self, side: Side) -> &'a [PathBuf] {
        if side == Side::Right { self.request.changed_by_right } else { self.request.changed_by_left }
    }

    pub fn is_changed_by(&self, side: Side, path: &Path) -> bool {
        self.touched[usize::from(side == Side::Right)].contains(path)
    }

    /// The families of languages in which both sides changed something.
    pub fn shared_families(&self) -> Vec<&str> {
        let mut families: Vec<_> = self.changed[0].iter().map(|(_, dialect)| dialect.family()).collect();
        families.sort_unstable();
        families.dedup();
        families.retain(|family| self.changed_by(Side::Right, family).next().is_some());
        families
    }

    fn source(&self, version: Version) -> &'a dyn Files {
        match version {
            Version::Of(side) => self.request.versions[side],
            Version::Merged => self.request.merged,
        }
    }

    pub fn read(&self, version: Version, path: &Path) -> Option<Vec<u8>> {
        self.source(version).read(path)
    }

    /// `None` if there is no such source file.
    pub fn file(&self, version: Version, path: &Path) -> Option<Arc<File>> {
        let version = match version {
            Version::Of(side) if side != Side::Base && !self.is_changed_by(side, path) => Version::Of(Side::Base),
            version => version,
        };
        self.files.get((version, path.into()), || {
            let (dialect, bytes) = (self.dialect(path)?, self.read(version, path)?);
            let decoded = encoding::decode(&bytes).map(|(_, text)| text.into_owned());
            let is_readable = decoded.is_some() && !(version == Version::Merged && self.conflicted.contains(path));
            let outline = if is_readable { OnceLock::new() } else { OnceLock::from(None) };
            let (text, searches, words) = (decoded.unwrap_or(bytes), AtomicU8::new(0), OnceLock::new());
            let file = Arc::new(File { path: path.to_owned(), dialect, text, outline, searches, words });
            match is_readable {
                true => Some(self.by_text.get((path.to_owned(), text::hash(&file.text)), || file)),
                false => Some(file),
            }
        })
    }

    pub fn outline(&self, version: Version, path: &Path) -> Option<Unit> {
        self.file(version, path)?.outline()
    }

    pub fn is_conflicted(&self, path: &Path) -> bool {
        self.conflicted.contains(path)
    }

    /// Sorted by name.
    pub fn list(&self, version: Version, folder: &Path) -> Arc<[Entry]> {
        self.listings.get((version, folder.into()), || {
            let mut entries = self.source(version).list(folder);
            entries.sort_by(|a, b| a.name.cmp(&b.name));
            entries.into()
        })
    }

    /// Whether a folder holds this name, and if so whether that is a folder too.
    pub fn entry(&self, version: Version, folder: &Path, name: &str) -> Option<bool> {
        let entries = self.list(version, folder);
        let index = entries.binary_search_by(|entry| entry.name.as_os_str().cmp(name.as_ref())).ok()?;
        Some(entries[index].is_folder)
    }
}
