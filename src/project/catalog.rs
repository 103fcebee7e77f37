//! Finds the languages that can be used here: the project's, the user's and the built-in ones.
//! It also holds the project's settings, which may name a file's language.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::Failure;
use super::config_dirs::{self, ConfigDirs, ProjectFiles};
use super::settings::{self, Settings, SettingsError};
use crate::language::detect::{self, Claim, has_interpreter};
use crate::language::grammar::{Grammar, GrammarError, read_header, suggestion};
use crate::language::handler::Handlers;
use crate::language::{BUILTINS, Builtin, Language, compile, parents};

/// Why there is no language to merge in.
#[derive(Clone, Debug, thiserror::Error)]
pub enum LanguageError {
    #[error("no language is known for this file")]
    Undetected,
    #[error("there is no language `{name}`{}", suggestion(name, known.iter().map(String::as_str)))]
    UnknownName { name: String, known: Vec<String> },
    #[error("the built-in `{name}` is damaged")]
    DamagedBuiltin { name: &'static str },
    /// Shared, because every file of the language gets the one error of loading it.
    #[error(transparent)]
    Unreadable(Arc<Failure>),
    #[error(transparent)]
    Grammar(#[from] GrammarError),
    #[error(transparent)]
    Settings(#[from] SettingsError),
}

impl From<Failure> for LanguageError {
    fn from(error: Failure) -> LanguageError {
        LanguageError::Unreadable(Arc::new(error))
    }
}

pub enum Origin {
    Builtin(&'static Builtin),
    File(PathBuf),
}

/// A list from a grammar's header. A built-in one is not copied, since every start lists them all.
pub enum NameList {
    Builtin(&'static [&'static str]),
    Read(Vec<String>),
}

impl NameList {
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        let (builtin, read): (&[&str], &[String]) = match self {
            NameList::Builtin(names) => (names, &[]),
            NameList::Read(names) => (&[], names),
        };
        builtin.iter().copied().chain(read.iter().map(String::as_str))
    }
}

/// A language that can be loaded.
pub struct Listing {
    pub name: Cow<'static, str>,
    pub extensions: NameList,
    /// Globs.
    pub file_names: NameList,
    pub interpreters: NameList,
    pub origin: Origin,
    /// Whether its claims outrank more specific ones of other grammars.
    claims_first: bool,
    loaded: OnceLock<Result<Arc<Language>, LanguageError>>,
}

pub struct Catalog {
    /// Nearest first. A name appears once.
    pub listings: Vec<Listing>,
    homes: ConfigDirs,
    /// Where relative paths start.
    start: PathBuf,
    settings: OnceLock<Result<Settings, LanguageError>>,
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

impl Catalog {
    /// The catalog for the folder that holds `file`. Paths start at the current directory.
    #[cfg(feature = "cli")]
    pub fn for_file(file: &Path) -> Catalog {
        Catalog::for_file_in(Path::new("."), file)
    }

    /// The same, as if `current` were the current directory.
    pub fn for_file_in(current: &Path, file: &Path) -> Catalog {
        let current = config_dirs::absolute(current);
        let file = config_dirs::absolute(&current.join(file));
        Catalog::new(ConfigDirs::on_disk(file.parent().unwrap_or(&current), &current), current)
    }

    /// The catalog for the current directory.
    #[cfg(feature = "cli")]
    pub fn here() -> Catalog {
        Catalog::for_folder(Path::new("."))
    }

    /// The catalog for the files in `folder`, where their paths start.
    #[cfg(feature = "cli")]
    pub fn for_folder(folder: &Path) -> Catalog {
        let folder = config_dirs::absolute(folder);
        Catalog::new(ConfigDirs::on_disk(&folder, &config_dirs::absolute(Path::new("."))), folder)
    }

    /// The catalog for `folder`, with paths that start at the top of its repository.
    #[cfg(feature = "cli")]
    pub fn for_repository(folder: &Path) -> Catalog {
        let catalog = Catalog::for_folder(folder);
        Catalog { start: config_dirs::top(&catalog.start).unwrap_or(&catalog.start).to_owned(), ..catalog }
    }

    /// The catalog for a folder of a tree that is not on disk. Paths start at the top of the tree.
    pub fn of_tree(files: ProjectFiles, folder: &Path) -> Catalog {
        Catalog::new(ConfigDirs::in_tree(files, folder), PathBuf::new())
    }

    fn new(homes: ConfigDirs, start: PathBuf) -> Catalog {
        let paths = homes.folders.iter().flat_map(|home| homes.files(home, "grammars", "pest"));
        let is_among = |nearer: &[Listing], name: &str| nearer.iter().any(|it| it.name.eq_ignore_ascii_case(name));
        let mut listings: Vec<Listing> = Vec::with_capacity(BUILTINS.len());
        for listing in paths.map(|path| Listing::of_file(&homes, path)) {
            if !is_among(&listings, &listing.name) {
                listings.push(listing);
            }
        }
        let found = listings.len();
        for builtin in BUILTINS {
            if !is_among(&listings[..found], builtin.name) {
                listings.push(Listing::of_builtin(builtin));
            }
        }
        Catalog { listings, homes, start, settings: OnceLock::new() }
    }

    pub fn settings(&self) -> Result<&Settings, LanguageError> {
        let read = || {
            let mut files = Vec::new();
            for (file, folder) in &self.homes.settings {
                let names = self.listings.iter().flat_map(|it| [&*it.name].into_iter().chain(it.extensions.iter()));
                let names: Vec<&str> = names.collect();
                let sections = settings::read(&self.homes.read(file)?, &file.display().to_string(), &names)?;
                files.push((folder.clone(), sections));
            }
            Ok(Settings { files, start: self.start.clone() })
        };
        self.settings.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    /// The nearest handler file of each name. `extra` is nearer than any other home.
    fn handler_files(&self, extra: Option<&Path>) -> BTreeMap<String, PathBuf> {
        let farthest_first = self.homes.folders.iter().map(PathBuf::as_path).rev().chain(extra);
        let paths = farthest_first.flat_map(|home| self.homes.files(home, "handlers", "ron"));
        paths.map(|path| (stem(&path), path)).collect()
    }

    /// The handlers that `grammar` names. Others are not read, so a broken one does no harm.
    fn handlers(&self, extra: Option<&Path>, grammar: &Grammar) -> Result<Handlers, LanguageError> {
        let mut handlers = Handlers::default();
        for (name, path) in self.handler_files(extra) {
            if grammar.handler_names().any(|(named, _)| *named == name) {
                handlers.insert_ron(&name, &self.homes.read(&path)?, &path.display().to_string())?;
            } else {
                handlers.mention(name);
            }
        }
        Ok(handlers)
    }

    /// Loads a grammar file. Handlers may also lie in a `handlers` folder beside it or beside its folder.
    #[cfg(feature = "cli")]
    pub fn load_file(&self, path: &Path) -> Result<Arc<Language>, LanguageError> {
        self.compile(path, path.ancestors().skip(1).take(2).find(|folder| folder.join("handlers").is_dir()))
    }

    fn compile(&self, path: &Path, home: Option<&Path>) -> Result<Arc<Language>, LanguageError> {
        let source = self.homes.read(path)?;
        let parents = parents::among(&source, || {
            let given = self.listings.iter().all(|it| !matches!(&it.origin, Origin::File(found) if found == path));
            let beside = given.then(|| Path::new(".").join(path).with_file_name(""));
            let beside = beside.iter().flat_map(|folder| self.homes.files(folder, "", "pest"));
            let found = self.homes.folders.iter().flat_map(|home| self.homes.files(home, "grammars", "pest"));
            beside.chain(found).filter_map(|path| self.homes.read(&path).ok().map(|text| (path, text))).collect()
        });
        let file = path.display().to_string();
        let grammar = compile(&source, &file, parents)?;
        let handlers = self.handlers(home, &grammar)?;
        Ok(Arc::new(Language::with_known_handlers(grammar, &file, handlers)?))
    }

    pub fn load(&self, listing: &Listing) -> Result<Arc<Language>, LanguageError> {
        let load = || match &listing.origin {
            Origin::File(path) => self.compile(path, None),
            Origin::Builtin(builtin) => {
                let grammar = builtin.grammar().ok_or(LanguageError::DamagedBuiltin { name: builtin.name })?;
                let handlers = self.handlers(None, &grammar)?;
                Ok(Arc::new(Language::new(grammar, handlers)))
            }
        };
        listing.loaded.get_or_init(load).clone()
    }

    pub fn by_name(&self, name: &str) -> Result<Arc<Language>, LanguageError> {
        self.load(self.listing_named(name)?)
    }

    fn listing_named(&self, name: &str) -> Result<&Listing, LanguageError> {
        let named = self.listings.iter().find(|listing| listing.name.eq_ignore_ascii_case(name));
        let by_extension = || self.listings.iter().find(|listing| listing.extensions.iter().any(|known| known == name));
        named.or_else(by_extension).ok_or_else(|| {
            let known = self.listings.iter().map(|listing| listing.name.to_string()).collect();
            LanguageError::UnknownName { name: name.to_owned(), known }
        })
    }

    fn claimant(&self, path: &Path) -> Option<(&Listing, Claim)> {
        if let Some(name) = self.settings().ok().and_then(|settings| settings.for_path(path).language) {
            return Some((self.listing_named(&name).ok()?, Claim::Setting));
        }
        // A glob may name folders that a relative path leaves out.
        let path = self.start.join(path);
        let first = self.listings.iter().filter(|listing| listing.claims_first);
        detect::claimant(first, &path, Listing::claims)
            .or_else(|| detect::claimant(&self.listings, &path, Listing::claims))
    }

    /// The listing that the settings name for a file, or else the one with the most specific claim on it.
    pub fn listing_for(&self, path: &Path) -> Option<&Listing> {
        self.claimant(path).map(|(listing, _)| listing)
    }

    /// The language of the first of `paths` that has one, or else of the shebang in `text`.
    pub fn detect(&self, paths: &[&Path], text: &[u8]) -> Result<Arc<Language>, LanguageError> {
        self.settings()?;
        let by_shebang = || self.listings.iter().find(|listing| has_interpreter(text, listing.interpreters.iter()));
        let listing = match paths.iter().find_map(|path| self.claimant(path)) {
            Some((listing, Claim::Open(_))) => by_shebang().or(Some(listing)),
            Some((listing, _)) => Some(listing),
            None => by_shebang(),
        };
        self.load(listing.ok_or(LanguageError::Undetected)?)
    }
}

impl Listing {
    fn claims(&self) -> (impl Iterator<Item = &str>, impl Iterator<Item = &str>) {
        (self.file_names.iter(), self.extensions.iter())
    }

    fn of_builtin(builtin: &'static Builtin) -> Listing {
        Listing {
            name: builtin.name.into(),
            extensions: NameList::Builtin(builtin.extensions),
            file_names: NameList::Builtin(builtin.file_names),
            interpreters: NameList::Builtin(builtin.interpreters),
            origin: Origin::Builtin(builtin),
            claims_first: false,
            loaded: OnceLock::new(),
        }
    }

    /// A file whose header cannot be read stands for the language that its name suggests, so
    /// that its error shows when that language is wanted.
    fn of_file(homes: &ConfigDirs, path: PathBuf) -> Listing {
        let header = homes.read(&path).ok().and_then(|source| read_header(&source, "").ok());
        let name = stem(&path);
        let (name, [extensions, file_names, interpreters], claims_first) = match header {
            Some(it) => (it.name, [it.extensions, it.file_names, it.interpreters], it.claims_first),
            None => match BUILTINS.iter().find(|builtin| builtin.name == name) {
                Some(builtin) => return Listing { origin: Origin::File(path), ..Listing::of_builtin(builtin) },
                None => (name.clone(), [vec![name], Vec::new(), Vec::new()], false),
            },
        };
        let [extensions, file_names, interpreters] = [extensions, file_names, interpreters].map(NameList::Read);
        let (origin, loaded) = (Origin::File(path), OnceLock::new());
        Listing { name: name.into(), extensions, file_names, interpreters, origin, claims_first, loaded }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Mode;

    #[test]
    fn a_tree_gives_grammars_handlers_and_settings() {
        let grammar = "//! Language(format: 1, name: \"toy\", root: \"file\")\n\
            file = { SOI ~ word ~ EOI }\n/// Terminal(merge: \"own\")\nword = @{ ANY+ }\n";
        let files = [
            ("sub/.pleach/grammars/toy.pest", grammar),
            (".pleach/handlers/own.ron", "Handler(format: 1, strategy: Words)"),
            (".pleach/config.toml", "format = 1\nmode = 'structured'"),
            ("sub/.pleach/config.toml", "format = 1\n[[path]]\nmatch = '/a.x'\nlanguage = 'toy'"),
        ];
        assert!(files.iter().all(|(path, _)| config_dirs::is_project_file(Path::new(path))));
        assert!(!config_dirs::is_project_file(Path::new("sub/config.toml")));
        let catalog = Catalog::of_tree(files.map(|(path, text)| (path.into(), text.into())).into(), Path::new("sub"));
        assert_eq!(catalog.detect(&[Path::new("sub/a.x")], b"").unwrap().name(), "toy");
        assert!(catalog.listing_for(Path::new("sub/deep/a.x")).is_none());
        assert_eq!(catalog.settings().unwrap().for_path(Path::new("sub/a.x")).options().modes, [Mode::Structured]);
    }
}
