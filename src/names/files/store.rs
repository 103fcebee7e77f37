//! The files of the four versions, each read once and summarised once, when first asked for.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use foldhash::{HashMap, HashSet};

use super::file_set::FileSet;
use super::unit::{Dialect, SourceFile, Unit};
use super::{Files, FolderEntry, Request};
use crate::language::grammar::Grammar;
use crate::text::sides::{Side, Sides};
use crate::text::{self, encoding};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Version {
    Of(Side),
    Merged,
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

struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _: &Path) -> Option<Vec<u8>> {
        None
    }

    fn list(&self, _: &Path) -> Vec<FolderEntry> {
        Vec::new()
    }
}

pub struct FileStore<'a> {
    request: Request<'a>,
    /// The source files that left and right changed, sorted.
    changed: [Vec<(&'a Path, Dialect)>; 2],
    touched: [HashSet<&'a Path>; 2],
    conflicted: HashSet<&'a Path>,
    files: Cache<(Version, OsString), Option<Arc<SourceFile>>>,
    dialects: Cache<OsString, Option<Dialect>>,
    by_text: Cache<(PathBuf, u64), Arc<SourceFile>>,
    listings: Cache<(Version, OsString), Arc<[FolderEntry]>>,
    /// By side and family.
    changed_files: Cache<(Side, String), Arc<FileSet>>,
}

impl<'a> FileStore<'a> {
    pub fn new(request: Request<'a>) -> Self {
        let lists = [request.changed_by_left, request.changed_by_right];
        let set = |paths: &'a [PathBuf]| paths.iter().map(PathBuf::as_path).collect();
        let (files, by_text, listings) = (Cache::new(), Cache::new(), Cache::new());
        let (changed, touched, conflicted) = (Default::default(), lists.map(set), set(request.conflicted));
        let mut store = FileStore {
            request,
            changed,
            touched,
            conflicted,
            files,
            dialects: Cache::new(),
            by_text,
            listings,
            changed_files: Cache::new(),
        };
        store.changed = lists.map(|paths| {
            let mut sources: Vec<_> = paths.iter().filter_map(|it| Some((it.as_path(), store.dialect(it)?))).collect();
            sources.sort_by_key(|(path, _)| *path);
            sources.dedup_by_key(|(path, _)| *path);
            sources
        });
        store
    }

    /// A project of one file, whose path is empty. Its texts are decoded already.
    pub fn lone(grammar: &Arc<Grammar>, texts: Sides<&[u8]>, merged: &[u8]) -> FileStore<'static> {
        let (path, dialect, none): (_, _, &dyn Files) = (Path::new(""), Dialect(grammar.clone()), &NoFiles);
        let (changed_by_left, changed_by_right, conflicted) = Default::default();
        let (versions, language_of) = (Sides::new(none, none, none), &|_: &Path| None);
        let request = Request { versions, merged: none, changed_by_left, changed_by_right, conflicted, language_of };
        let mut store = FileStore::new(request);
        store.changed = [(); 2].map(|()| vec![(path, dialect.clone())]);
        store.touched = [(); 2].map(|()| HashSet::from_iter([path]));
        for (version, text) in
            Side::ALL.map(|it| (Version::Of(it), texts[it])).into_iter().chain([(Version::Merged, merged)])
        {
            store
                .files
                .get((version, path.into()), || Some(Arc::new(SourceFile::new(path, dialect.clone(), text.to_vec()))));
        }
        store
    }

    pub fn is_lone(&self) -> bool {
        self.request.changed_by_left.is_empty() && !self.changed[0].is_empty()
    }

    pub fn dialect(&self, path: &Path) -> Option<Dialect> {
        self.dialects.get(path.into(), || Dialect::of(&*(self.request.language_of)(path)?, path))
    }

    /// The source files of a family of languages that a side changed.
    pub fn changed_by(&self, side: Side, family: &str) -> impl Iterator<Item = &'a Path> {
        let changed = self.changed[usize::from(side == Side::Right)].iter();
        changed.filter(move |(_, dialect)| dialect.family() == family).map(|(path, _)| *path)
    }

    /// Those of them that hold `word` in that side's version.
    pub fn changed_with(&self, side: Side, family: &str, word: &str) -> Vec<Arc<SourceFile>> {
        let read = || self.changed_by(side, family).filter_map(|path| self.file(Version::Of(side), path));
        self.changed_files.get((side, family.to_owned()), || Arc::new(read().collect())).with_word(word)
    }

    /// The source files of a family that either side changed, each once.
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
    pub fn file(&self, version: Version, path: &Path) -> Option<Arc<SourceFile>> {
        let version = match version {
            Version::Of(side) if side != Side::Base && !self.is_changed_by(side, path) => Version::Of(Side::Base),
            version => version,
        };
        self.files.get((version, path.into()), || {
            let (dialect, bytes) = (self.dialect(path)?, self.read(version, path)?);
            let is_conflicted = version == Version::Merged && self.is_conflicted(path);
            Some(match encoding::text_of(&bytes).map(|text| text.into_owned()) {
                Some(text) if !is_conflicted => self
                    .by_text
                    .get((path.to_owned(), text::hash(&text)), || Arc::new(SourceFile::new(path, dialect, text))),
                text => Arc::new(SourceFile::unreadable(path, dialect, text.unwrap_or(bytes))),
            })
        })
    }

    pub fn outline(&self, version: Version, path: &Path) -> Option<Unit> {
        self.file(version, path)?.outline()
    }

    /// The changed files that could not be read in some version, each with a line and the cause.
    pub fn unreadable(&self) -> Vec<(PathBuf, (usize, String))> {
        let files: Vec<_> =
            self.files.0.lock().unwrap_or_else(PoisonError::into_inner).values().flatten().cloned().collect();
        let mut flaws: Vec<_> =
            files.iter().filter_map(|file| Some((file.path.clone(), file.flaw.get()?.clone()))).collect();
        flaws.sort();
        flaws.dedup_by(|a, b| a.0 == b.0);
        flaws.retain(|(path, _)| {
            let is_changed = Side::BRANCHES.iter().any(|side| self.is_changed_by(*side, path));
            is_changed && !self.is_conflicted(path) && self.read(Version::Merged, path).is_some()
        });
        flaws
    }

    pub fn is_conflicted(&self, path: &Path) -> bool {
        self.conflicted.contains(path)
    }

    /// Sorted by name.
    pub fn list(&self, version: Version, folder: &Path) -> Arc<[FolderEntry]> {
        self.listings.get((version, folder.into()), || {
            let mut entries = self.source(version).list(folder);
            entries.sort_by(|a, b| a.name.cmp(&b.name));
            entries.into()
        })
    }

    pub fn has_file(&self, version: Version, folder: &Path, name: &str) -> bool {
        self.entry(version, folder, name).is_some_and(|entry| !entry.is_folder)
    }

    pub fn has_folder(&self, version: Version, folder: &Path, name: &str) -> bool {
        self.entry(version, folder, name).is_some_and(|entry| entry.is_folder)
    }

    fn entry(&self, version: Version, folder: &Path, name: &str) -> Option<FolderEntry> {
        let entries = self.list(version, folder);
        let index = entries.binary_search_by(|entry| entry.name.as_os_str().cmp(name.as_ref())).ok()?;
        Some(entries[index].clone())
    }
}
