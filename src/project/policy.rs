//! The language and the options for a path.
//!
//! The caller's choices come first, then git's settings and attributes, then the project's `config.toml`.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use super::catalog::{Catalog, LanguageError};
use super::config_dirs::{HOME, ProjectFiles, is_project_file};
use super::{Choices, Failure};
use crate::document::outcome::{MergeError, Merged};
use crate::git::attributes::{AttributeReader, MergeAttributes};
use crate::git::config::GitSettings;
use crate::git::tree::{Id, TreeEntry};
use crate::git::{Repository, VcsError, subprocess};
use crate::language::Language;
use crate::merge::pipeline;
use crate::options::{Mode, Options};
use crate::text::sides::Sides;

/// The grammars and settings that hold for some files: the project's own, the user's and the built-in ones.
///
/// It reads each of them once, so make a new one after they have changed.
pub struct Project {
    /// What outranks the settings.
    pub(crate) chosen: Choices,
    /// The language that the caller gives every file.
    pub(crate) named: Option<Arc<Language>>,
    source: CatalogSource,
    /// The first grammar or setting that is broken. Its files were merged by lines.
    mistake: OnceLock<LanguageError>,
}

enum CatalogSource {
    Fixed(Arc<Catalog>),
    Git(Box<InGit>),
}

/// Paths start at the top of the repository.
struct InGit {
    repository: Repository,
    /// `None` for the work tree. Otherwise left's tree, so that a branch cannot change the rules by which it is judged.
    tree: Option<Id>,
    /// One catalog for all files, in place of those of the tree.
    catalog: Option<Arc<Catalog>>,
    /// By folder. Folders under one `.pleach` share a catalog, and so its loaded grammars.
    catalogs: Mutex<HashMap<PathBuf, Arc<Catalog>>>,
    attributes: AttributeReader,
    settings: OnceLock<GitSettings>,
    failure: OnceLock<VcsError>,
}

/// Who is to merge a file, by its `merge` attribute.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Driver {
    Unspecified,
    Pleach,
    /// What git made of the file stands.
    Other,
}

impl Project {
    /// One that does not ask git.
    pub(crate) fn new(catalog: impl Into<Arc<Catalog>>, chosen: Choices) -> Project {
        Project { chosen, named: None, source: CatalogSource::Fixed(catalog.into()), mistake: OnceLock::new() }
    }

    /// That of a `tree`, or else of the work tree, whose top must be the repository's folder. Where a `catalog` is given,
    /// as in a replay, only the attributes come from git.
    pub(crate) fn in_git(
        repository: &Repository,
        tree: Option<&str>,
        catalog: Option<Arc<Catalog>>,
        chosen: Choices,
    ) -> Project {
        let git = InGit {
            repository: repository.clone(),
            tree: tree.map(str::to_owned),
            settings: if catalog.is_some() { GitSettings::default().into() } else { OnceLock::new() },
            catalog,
            catalogs: Mutex::default(),
            attributes: AttributeReader::new(repository, tree),
            failure: OnceLock::new(),
        };
        Project { chosen, named: None, source: CatalogSource::Git(git.into()), mistake: OnceLock::new() }
    }

    fn git(&self) -> Option<&InGit> {
        if let CatalogSource::Git(git) = &self.source { Some(git) } else { None }
    }

    pub(crate) fn catalog(&self, path: &Path) -> Arc<Catalog> {
        match &self.source {
            CatalogSource::Fixed(catalog) => Arc::clone(catalog),
            CatalogSource::Git(git) => git.catalog.clone().unwrap_or_else(|| git.catalog_above(path)),
        }
    }

    /// What the caller and `config.toml` choose. The line merge has no settings, and is the way out if they are broken.
    fn own_choices(&self, path: &Path) -> Result<Choices, LanguageError> {
        let is_by_lines = self.chosen.is_by_lines();
        Ok(if is_by_lines {
            self.chosen.clone()
        } else {
            self.chosen.or(&self.catalog(path).settings()?.for_path(path))
        })
    }

    /// What broken settings would have forbidden is unknown, so their files are merged by lines.
    fn lenient_choices(&self, path: &Path) -> Choices {
        self.own_choices(path).unwrap_or_else(|mistake| {
            let _ = self.mistake.set(mistake);
            Choices { modes: Some(vec![Mode::Line]), ..self.chosen.clone() }
        })
    }

    pub(crate) fn choices(&self, path: &Path) -> Choices {
        let of_git = |git: &InGit| Choices { marker_size: git.attributes(path).marker_size, ..git.settings().into() };
        self.chosen.or(&self.git().map(of_git).unwrap_or_default()).or(&self.lenient_choices(path))
    }

    /// Broken settings give the line merge, and a [mistake](Self::mistake).
    pub(crate) fn options_or_lines(&self, path: &Path) -> Options {
        self.choices(path).options()
    }

    pub(crate) fn checked_options(&self, path: &Path) -> Result<Options, LanguageError> {
        self.own_choices(path).map(|_| self.options_or_lines(path))
    }

    pub(crate) fn is_by_lines(&self, path: &Path) -> bool {
        self.lenient_choices(path).is_by_lines()
    }

    /// The language of a file that is known under `paths`, the likeliest first. `text` is empty where they alone must
    /// tell. git's attributes count once the first path's options or driver were asked for.
    pub(crate) fn find_language(&self, paths: &[&Path], text: &[u8]) -> Result<Arc<Language>, LanguageError> {
        let path = paths.first().copied().unwrap_or(Path::new(""));
        let of_attribute = || self.git()?.attributes.known(path)?.language;
        match (&self.named, self.chosen.language.clone().or_else(of_attribute)) {
            (Some(language), _) => Ok(Arc::clone(language)),
            (None, Some(name)) => self.catalog(path).by_name(&name),
            (None, None) => self.catalog(path).detect(paths, text),
        }
    }

    /// That a file has no language is no news, but a broken grammar is a [mistake](Self::mistake).
    pub(crate) fn language_if_any(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        match self.find_language(&[path], text) {
            Err(LanguageError::Undetected) => None,
            found => found.map_err(|mistake| self.mistake.set(mistake)).ok(),
        }
    }

    /// Merges a file that is known under `paths`. Its language is looked up only if a mode needs it, and where there
    /// is none, a warning says why.
    pub(crate) fn merge(&self, paths: &[&Path], texts: Sides<&[u8]>, options: &Options) -> Result<Merged, MergeError> {
        let language = (options.modes != [Mode::Line]).then(|| self.find_language(paths, texts.left)).transpose();
        let mut merged = pipeline::merge(texts, language.as_ref().ok().and_then(Option::as_deref), options)?;
        merged.warnings.extend(language.err().map(|reason| format!("{reason}; merged by lines")));
        Ok(merged)
    }

    /// Merges one file among many. Most projects hold files in no language, which are nothing to speak of until they
    /// conflict, so only the check's warnings are kept for them.
    pub(crate) fn merge_quietly(
        &self,
        path: &Path,
        texts: Sides<&[u8]>,
        options: &Options,
    ) -> Result<Merged, MergeError> {
        let mut merged = self.merge(&[path], texts, options)?;
        let is_named = self.named.is_some() || self.chosen.language.is_some();
        if merged.is_clean() && !is_named && self.catalog(path).listing_for(path).is_none() {
            merged.warnings.retain(|warning| merged.suspicions.iter().any(|it| it.warning() == *warning));
        }
        Ok(merged)
    }

    /// Asking git takes longer than most merges. So this merges first, and lets `ask_git` see from the result whether its
    /// settings could matter. It merges again only in the rare case that they do, and returns the final options too.
    #[cfg(feature = "cli")]
    pub(crate) fn merge_before_asking(
        &mut self,
        options_of: impl Fn(&Project) -> Options,
        merge: impl Fn(&Project, &Options) -> Result<Merged, MergeError>,
        ask_git: impl FnOnce(&Merged) -> Option<Choices>,
    ) -> Result<(Merged, Options), MergeError> {
        let assumed = options_of(self);
        let mut merged = merge(self, &assumed)?;
        let Some(of_git) = ask_git(&merged) else { return Ok((merged, assumed)) };
        let language_stands = of_git.language.is_none() || self.chosen.language.is_some();
        self.chosen = self.chosen.or(&of_git);
        let options = options_of(self);
        let can_restyle = options.style == assumed.style || !merged.depends_on_style;
        let conflicts_stand = merged.is_clean() || (options.favor == assumed.favor && can_restyle);
        let warnings_stand = match (assumed.strict, options.strict) {
            (false, true) => merged.suspicions.is_empty(),
            (true, false) => merged.is_clean(),
            _ => true,
        };
        if !(language_stands && conflicts_stand && warnings_stand) {
            merged = merge(self, &options)?;
        } else if options.style != assumed.style && !merged.is_clean() {
            merged.restyle(&options);
        }
        Ok((merged, options))
    }

    pub(crate) fn driver(&self, path: &Path) -> Driver {
        let Some(git) = self.git() else { return Driver::Unspecified };
        match git.attributes(path).driver.as_deref() {
            Some("pleach") => Driver::Pleach,
            None if !git.settings().has_other_default => Driver::Unspecified,
            _ => Driver::Other,
        }
    }

    /// Starts the processes that the questions about `path`, and about other files after it, will need.
    pub(crate) fn warm_up(&self, path: &Path) {
        let Some(git) = self.git().filter(|git| git.settings.get().is_none()) else { return };
        std::thread::scope(|scope| {
            scope.spawn(|| git.settings());
            git.attributes(path);
        });
    }

    pub(crate) fn git_settings(&self) -> Option<&GitSettings> {
        self.git().map(InGit::settings)
    }

    /// The values of git's settings that were read, and ignored.
    pub(crate) fn ignored_values(&self) -> impl Iterator<Item = &impl std::fmt::Display> {
        self.git().and_then(|git| git.settings.get()).into_iter().flat_map(|settings| &settings.mistakes)
    }

    /// The first time that git gave no answer. What was merged without it must be thrown away.
    pub(crate) fn failure(&mut self) -> Result<(), VcsError> {
        let CatalogSource::Git(git) = &mut self.source else { return Ok(()) };
        git.failure.take().map_or(Ok(()), Err)
    }

    /// The first grammar or setting that was found broken. Its files were merged by lines.
    pub(crate) fn mistake(&self) -> Result<(), LanguageError> {
        self.mistake.get().cloned().map_or(Ok(()), Err)
    }

    /// Fails for either.
    pub(crate) fn soundness(&mut self) -> Result<(), Failure> {
        self.failure()?;
        Ok(self.mistake()?)
    }
}

impl InGit {
    fn settings(&self) -> &GitSettings {
        self.settings.get_or_init(|| self.repository.settings())
    }

    fn attributes(&self, path: &Path) -> MergeAttributes {
        self.noted(self.attributes.of(path))
    }

    fn noted<T: Default>(&self, result: Result<T, VcsError>) -> T {
        result.map_err(|error| self.failure.set(error)).unwrap_or_default()
    }

    fn catalog_above(&self, path: &Path) -> Arc<Catalog> {
        let mut catalogs = self.catalogs.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = path.parent().unwrap_or(path);
        if let Some(known) = catalogs.get(folder) {
            return Arc::clone(known);
        }
        let has_home = |folder: &&Path| match &self.tree {
            None => self.repository.on_disk(folder).join(HOME).is_dir(),
            Some(tree) => self.noted(self.repository.entry(tree, &folder.join(HOME))).is_some(),
        };
        let nearest = folder.ancestors().find(has_home).unwrap_or(Path::new(""));
        let catalog = catalogs.entry(nearest.to_owned()).or_insert_with(|| Arc::new(self.load(nearest))).clone();
        catalogs.insert(folder.to_owned(), Arc::clone(&catalog));
        catalog
    }

    fn load(&self, folder: &Path) -> Catalog {
        let Some(tree) = &self.tree else {
            return Catalog::for_file_in(&self.repository.on_disk("."), &folder.join(HOME));
        };
        let mut files = ProjectFiles::new();
        for home in folder.ancestors().map(|folder| folder.join(HOME)) {
            if let Some(entry) = self.noted(self.repository.entry(tree, &home)) {
                self.noted(self.read_home(&entry, &home, &mut files));
            }
        }
        Catalog::of_tree(files, folder)
    }

    fn read_home(&self, entry: &TreeEntry, path: &Path, files: &mut ProjectFiles) -> Result<(), VcsError> {
        if entry.is_file() && is_project_file(path) {
            files.insert(path.to_owned(), self.repository.read(&entry.id)?);
        } else if entry.is_folder() && is_project_file(&path.join("file")) {
            for inner in self.repository.tree(&entry.id)?.iter() {
                self.read_home(&inner.entry(), &path.join(subprocess::path(inner.name)), files)?;
            }
        }
        Ok(())
    }
}
