//! The source files of one family of languages in one version, picked by their names and their words.
//!
//! A file that lacks a word cannot define it, so most that are read are never parsed.

use std::cell::{OnceCell, RefCell};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::FolderEntry;
use super::file_set::FileSet;
use super::store::{FileStore, Version};
use super::unit::{SourceFile, stem_of};

pub struct Sources<'a> {
    pub store: &'a FileStore<'a>,
    pub version: Version,
    pub family: &'a str,
    changed: OnceCell<FileSet>,
    changed_by_stem: OnceCell<HashMap<String, Vec<PathBuf>>>,
    changed_by_word: RefCell<HashMap<String, Vec<Arc<SourceFile>>>>,
    folders: RefCell<HashMap<OsString, Rc<FileSet>>>,
}

impl<'a> Sources<'a> {
    pub fn new(store: &'a FileStore<'a>, version: Version, family: &'a str) -> Self {
        let (changed, changed_by_stem, changed_by_word, folders) = Default::default();
        Sources { store, version, family, changed, changed_by_stem, changed_by_word, folders }
    }

    /// The files that either side changed and that hold `word`.
    pub fn changed_with(&self, word: &str) -> impl Iterator<Item = Arc<SourceFile>> {
        let read = || self.store.changed(self.family).filter_map(|it| self.store.file(self.version, it)).collect();
        let search = || self.changed.get_or_init(read).with_word(word);
        self.changed_by_word.borrow_mut().entry(word.to_owned()).or_insert_with(search).clone().into_iter()
    }

    /// The files of this stem that either side changed.
    pub fn changed_named(&self, stem: &str) -> impl Iterator<Item = Arc<SourceFile>> {
        let by_stem = self.changed_by_stem.get_or_init(|| {
            let mut by_stem = HashMap::<_, Vec<_>>::default();
            self.store
                .changed(self.family)
                .for_each(|path| by_stem.entry(stem_of(path).to_owned()).or_default().push(path.to_owned()));
            by_stem
        });
        by_stem.get(stem).into_iter().flatten().filter_map(|path| self.store.file(self.version, path))
    }

    /// The files of this stem in a folder.
    pub fn named_in(&self, folder: &Path, stem: &str) -> Vec<Arc<SourceFile>> {
        let entries = self.store.list(self.version, folder);
        let from_stem = &entries[entries.partition_point(|entry| entry.name.as_os_str() < OsStr::new(stem))..];
        let alike = from_stem.iter().take_while(|entry| entry.name.as_encoded_bytes().starts_with(stem.as_bytes()));
        self.files(folder, alike.filter(|entry| stem_of(entry.name.as_ref()) == stem))
    }

    fn files<'e>(&self, folder: &Path, entries: impl Iterator<Item = &'e FolderEntry>) -> Vec<Arc<SourceFile>> {
        let paths = entries.filter(|entry| !entry.is_folder).map(|entry| folder.join(&entry.name));
        let ours = paths.filter(|path| self.store.dialect(path).is_some_and(|it| it.family() == self.family));
        ours.filter_map(|path| self.store.file(self.version, &path)).collect()
    }

    /// The files of a folder that hold `word`.
    pub fn in_folder(&self, folder: &Path, word: &str) -> Vec<Arc<SourceFile>> {
        let read = || Rc::new(self.files(folder, self.store.list(self.version, folder).iter()).into_iter().collect());
        let files = self.folders.borrow_mut().entry(folder.into()).or_insert_with(read).clone();
        files.with_word(word)
    }
}
