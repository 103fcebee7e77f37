//! The settings, grammars and attributes of the repository that two commits are merged in.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use crate::cli::settings::EngineFlags;
use crate::git::GitError;
use crate::git::commits::{self, Driver};
use crate::git::config::ConflictSettings;
use crate::git::merge_attributes::{AttributeReader, MergeAttributes};
use crate::git::store::Store;
use crate::git::subprocess;
use crate::git::tree::Entry;
use crate::language::Language;
use crate::options::{Mode, Options};
use crate::project::catalog::{Catalog, LanguageError};
use crate::project::config_dirs::{HOME, ProjectFiles, is_project_file};

/// Where the project's own files are read from.
#[derive(Clone, Copy)]
pub enum ProjectSource<'a> {
    /// The current directory, which is the top of the work tree.
    WorkTree,
    /// Left's tree, so that a branch cannot change the rules by which it is judged.
    Tree(&'a Store, &'a str),
}

pub struct CurrentProject<'a> {
    source: ProjectSource<'a>,
    flags: &'a EngineFlags,
    /// By folder. Folders under one `.pleach` share a catalog, and so its loaded grammars.
    catalogs: Mutex<HashMap<PathBuf, Arc<Catalog>>>,
    attributes: AttributeReader,
    git_settings: OnceLock<ConflictSettings>,
    mistake: OnceLock<LanguageError>,
    failure: OnceLock<GitError>,
}

impl<'a> CurrentProject<'a> {
    pub fn new(source: ProjectSource<'a>, flags: &'a EngineFlags) -> Self {
        let tree = if let ProjectSource::Tree(_, tree) = source { Some(tree) } else { None };
        let (catalogs, git_settings, mistake, failure) = Default::default();
        CurrentProject {
            source,
            flags,
            catalogs,
            attributes: AttributeReader::new(tree),
            git_settings,
            mistake,
            failure,
        }
    }

    pub fn git_settings(&self) -> &ConflictSettings {
        self.git_settings.get_or_init(|| {
            let settings = ConflictSettings::read();
            settings.mistakes.iter().for_each(crate::cli::files::warn);
            settings
        })
    }

    /// Whether a file that pleach resolved is to wait for a person's look.
    pub fn pauses(&self, path: &Path) -> bool {
        let of_project = || self.catalog(path).settings().ok()?.for_path(path).pause;
        self.git_settings().pause.or_else(of_project) == Some(true)
    }

    /// The first time that git gave no answer. What was merged without it must be thrown away.
    pub fn failure(&mut self) -> Result<(), GitError> {
        self.failure.take().map_or(Ok(()), Err)
    }

    /// The first grammar or setting that is broken. Its files were merged by lines.
    pub fn mistake(&mut self) -> Result<(), LanguageError> {
        self.mistake.take().map_or(Ok(()), Err)
    }

    fn noted<T: Default>(&self, result: Result<T, GitError>) -> T {
        result.map_err(|error| self.failure.set(error)).unwrap_or_default()
    }

    fn catalog(&self, path: &Path) -> Arc<Catalog> {
        let mut catalogs = self.catalogs.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = path.parent().unwrap_or(path);
        if let Some(known) = catalogs.get(folder) {
            return Arc::clone(known);
        }
        let nearest = folder.ancestors().find(|folder| self.has_home(folder)).unwrap_or(Path::new(""));
        let catalog = catalogs.entry(nearest.to_owned()).or_insert_with(|| Arc::new(self.load(nearest))).clone();
        catalogs.insert(folder.to_owned(), Arc::clone(&catalog));
        catalog
    }

    fn has_home(&self, folder: &Path) -> bool {
        match self.source {
            ProjectSource::WorkTree => folder.join(HOME).is_dir(),
            ProjectSource::Tree(store, tree) => self.noted(store.entry(tree, &folder.join(HOME))).is_some(),
        }
    }

    fn load(&self, folder: &Path) -> Catalog {
        let ProjectSource::Tree(store, tree) = self.source else { return Catalog::for_file(&folder.join(HOME)) };
        let mut files = ProjectFiles::new();
        for home in folder.ancestors().map(|folder| folder.join(HOME)) {
            self.noted(
                store
                    .entry(tree, &home)
                    .and_then(|it| it.map_or(Ok(()), |it| read_home(store, &it, &home, &mut files))),
            );
        }
        Catalog::of_tree(files, folder)
    }

    fn attributes(&self, path: &Path) -> MergeAttributes {
        self.noted(self.attributes.of(path))
    }

    fn flagged(&self, path: &Path) -> Options {
        self.flags.options_for(&self.catalog(path), path).unwrap_or_else(|mistake| {
            let _ = self.mistake.set(mistake);
            Options { modes: vec![Mode::Line], ..self.flags.options() }
        })
    }
}

fn read_home(store: &Store, entry: &Entry, path: &Path, files: &mut ProjectFiles) -> Result<(), GitError> {
    if entry.is_file() && is_project_file(path) {
        files.insert(path.to_owned(), store.read(&entry.id)?);
    } else if entry.is_folder() && is_project_file(&path.join("file")) {
        for inner in store.tree(&entry.id)?.iter() {
            read_home(store, &inner.entry(), &path.join(subprocess::path(inner.name)), files)?;
        }
    }
    Ok(())
}

impl commits::Project for CurrentProject<'_> {
    fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        if self.flagged(path).modes == [Mode::Line] {
            return None;
        }
        let named = self.attributes.known(path).and_then(|attributes| attributes.language);
        match self.catalog(path).named_or_detected(named.as_deref(), path, text) {
            Ok(language) => Some(language),
            Err(LanguageError::Undetected) => None,
            Err(mistake) => {
                let _ = self.mistake.set(mistake);
                None
            }
        }
    }

    fn options(&self, path: &Path) -> Options {
        let (options, settings) = (self.flagged(path), self.git_settings());
        Options {
            strict: self.flags.safety.strict_or(settings.strict.unwrap_or(options.strict)),
            style: settings.style,
            favor: settings.favor,
            marker_size: self.attributes(path).marker_size.unwrap_or(options.marker_size),
            ..options
        }
    }

    fn driver(&self, path: &Path) -> Driver {
        match self.attributes(path).driver.as_deref() {
            Some("pleach") => Driver::Pleach,
            None if !self.git_settings().has_other_default => Driver::Unspecified,
            _ => Driver::Other,
        }
    }

    fn warm_up(&self, path: &Path) {
        std::thread::scope(|scope| {
            scope.spawn(|| self.git_settings());
            self.attributes(path);
        });
    }

    fn renormalizes(&self) -> bool {
        self.git_settings().renormalizes
    }
}
