//! Finds the languages that can be used here: the project's, the user's and the built-in ones.

use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::signs::{self, Claim, has_extension, has_interpreter};
use super::{BUILTINS, Builtin, Language, glob};
use crate::disk::{self, ReadError};
use crate::grammar::{GrammarError, read_header, suggestion};
use crate::handler::Handlers;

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
    Unreadable(Arc<ReadError>),
    #[error(transparent)]
    Grammar(#[from] GrammarError),
}

impl From<ReadError> for LanguageError {
    fn from(error: ReadError) -> LanguageError {
        LanguageError::Unreadable(Arc::new(error))
    }
}

pub enum Origin {
    Builtin(&'static Builtin),
    File(PathBuf),
}

/// A language that can be loaded.
pub struct Listing {
    pub name: String,
    pub extensions: Vec<String>,
    /// Globs.
    pub file_names: Vec<String>,
    pub interpreters: Vec<String>,
    pub origin: Origin,
    loaded: OnceLock<Result<Arc<Language>, LanguageError>>,
}

pub struct Catalog {
    /// Nearest first. A name appears once.
    pub listings: Vec<Listing>,
    /// The folders that may hold `grammars` and `handlers`, nearest first.
    homes: Vec<PathBuf>,
    /// Where relative paths start.
    current: PathBuf,
}

/// Where the user's own settings for all programs are.
fn configuration_directory() -> Option<PathBuf> {
    let variable = |name: &str| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    variable("XDG_CONFIG_HOME").or_else(|| variable("APPDATA")).or_else(|| Some(variable("HOME")?.join(".config")))
}

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut paths = disk::list(folder).unwrap_or_default();
    paths.retain(|path| has_extension(path, &[extension]));
    paths
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

impl Catalog {
    /// The catalog for the current directory.
    pub fn here() -> Catalog {
        Catalog::for_folder(Path::new("."))
    }

    /// The catalog for the folder that holds `file`.
    pub fn for_file(file: &Path) -> Catalog {
        Catalog::for_folder(file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new(".")))
    }

    /// Looks in each `.pleach` from `folder` up to the top of its repository, then in those of
    /// the current directory, then in the user's configuration.
    pub fn for_folder(folder: &Path) -> Catalog {
        let mut homes = Vec::new();
        let mut seen: Vec<PathBuf> = Vec::new();
        for start in [folder, Path::new(".")].into_iter().filter_map(|start| std::path::absolute(start).ok()) {
            for folder in start.ancestors() {
                if seen.iter().any(|known| known == folder) {
                    break;
                }
                seen.push(folder.to_owned());
                homes.push(folder.join(".pleach"));
                if [".git", ".hg", ".jj"].iter().any(|marker| folder.join(marker).exists()) {
                    break;
                }
            }
        }
        homes.extend(configuration_directory().map(|folder| folder.join("pleach")));
        homes.retain(|home| home.is_dir());

        let found = homes.iter().flat_map(|home| files_in(&home.join("grammars"), "pest")).map(Listing::of_file);
        let mut listings: Vec<Listing> = Vec::new();
        for listing in found.chain(BUILTINS.iter().map(Listing::of_builtin)) {
            if !listings.iter().any(|nearer| nearer.name.eq_ignore_ascii_case(&listing.name)) {
                listings.push(listing);
            }
        }
        Catalog { listings, homes, current: env::current_dir().unwrap_or_default() }
    }

    /// The nearest handler file of each name. `extra` is nearer than any other home.
    fn handler_files(&self, extra: Option<&Path>) -> BTreeMap<String, PathBuf> {
        let farthest_first = self.homes.iter().map(PathBuf::as_path).rev().chain(extra);
        let paths = farthest_first.flat_map(|home| files_in(&home.join("handlers"), "ron"));
        paths.map(|path| (stem(&path), path)).collect()
    }

    /// The handlers that `grammar` names. Others are not read, so a broken one does no harm.
    fn handlers(&self, extra: Option<&Path>, grammar: &str) -> Result<Handlers, LanguageError> {
        let mut handlers = Handlers::default();
        for (name, path) in self.handler_files(extra) {
            if grammar.contains(&format!("\"{name}\"")) {
                handlers.insert_ron(&name, &disk::read_text(&path)?, &path.display().to_string())?;
            } else {
                handlers.mention(name);
            }
        }
        Ok(handlers)
    }

    /// Loads a grammar file. Handlers may also lie in a `handlers` folder beside it or beside its folder.
    pub fn load_file(&self, path: &Path) -> Result<Arc<Language>, LanguageError> {
        self.compile(path, path.ancestors().skip(1).take(2).find(|folder| folder.join("handlers").is_dir()))
    }

    fn compile(&self, path: &Path, home: Option<&Path>) -> Result<Arc<Language>, LanguageError> {
        let source = disk::read_text(path)?;
        Ok(Arc::new(Language::from_grammar(&source, &path.display().to_string(), &self.handlers(home, &source)?)?))
    }

    pub fn load(&self, listing: &Listing) -> Result<Arc<Language>, LanguageError> {
        let load = || match &listing.origin {
            Origin::File(path) => self.compile(path, None),
            Origin::Builtin(builtin) => {
                let language = builtin.load(&self.handlers(None, builtin.source)?);
                language.map(Arc::new).ok_or(LanguageError::DamagedBuiltin { name: builtin.name })
            }
        };
        listing.loaded.get_or_init(load).clone()
    }

    pub fn by_name(&self, name: &str) -> Result<Arc<Language>, LanguageError> {
        let named = self.listings.iter().find(|listing| listing.name.eq_ignore_ascii_case(name));
        let by_extension = || self.listings.iter().find(|listing| listing.extensions.iter().any(|known| known == name));
        let listing = named.or_else(by_extension).ok_or_else(|| {
            let known = self.listings.iter().map(|listing| listing.name.clone()).collect();
            LanguageError::UnknownName { name: name.to_owned(), known }
        })?;
        self.load(listing)
    }

    fn claimant(&self, path: &Path) -> Option<(&Listing, Claim)> {
        // A glob may name folders that a relative path leaves out.
        let path = self.current.join(path);
        signs::claimant(&self.listings, &path, |listing| (&listing.file_names[..], &listing.extensions[..]))
    }

    /// The listing with the most specific claim on a file.
    pub fn listing_for(&self, path: &Path) -> Option<&Listing> {
        self.claimant(path).map(|(listing, _)| listing)
    }

    /// The language of the first of `paths` that has one, or else of the shebang in `text`.
    pub fn detect(&self, paths: &[&Path], text: &[u8]) -> Result<Arc<Language>, LanguageError> {
        let by_shebang = || self.listings.iter().find(|listing| has_interpreter(text, &listing.interpreters));
        let listing = match paths.iter().find_map(|path| self.claimant(path)) {
            Some((listing, Claim::Open(_))) => by_shebang().or(Some(listing)),
            Some((listing, _)) => Some(listing),
            None => by_shebang(),
        };
        self.load(listing.ok_or(LanguageError::Undetected)?)
    }

    /// The language that is `named` for a file, as by a git attribute, or else the one that is detected.
    pub fn named_or_detected(
        &self,
        named: Option<&str>,
        path: &Path,
        text: &[u8],
    ) -> Result<Arc<Language>, LanguageError> {
        named.map_or_else(|| self.detect(&[path], text), |name| self.by_name(name))
    }
}

impl Listing {
    fn of_builtin(builtin: &'static Builtin) -> Listing {
        let owned = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
        Listing {
            name: builtin.name.to_owned(),
            extensions: owned(builtin.extensions),
            file_names: owned(builtin.file_names),
            interpreters: owned(builtin.interpreters),
            origin: Origin::Builtin(builtin),
            loaded: OnceLock::new(),
        }
    }

    /// A file whose header cannot be read stands for the language that its name suggests, so
    /// that its error shows when that language is wanted.
    fn of_file(path: PathBuf) -> Listing {
        let header = disk::read_text(&path).ok().and_then(|source| read_header(&source, "").ok());
        let name = stem(&path);
        let (origin, loaded) = (Origin::File(path), OnceLock::new());
        match (header, BUILTINS.iter().find(|builtin| builtin.name == name)) {
            (Some(header), _) => Listing {
                name: header.name,
                extensions: header.extensions,
                file_names: match header.format {
                    1 => header.file_names.iter().filter(|it| !it.contains('/')).map(|it| glob::escape(it)).collect(),
                    _ => header.file_names,
                },
                interpreters: header.interpreters,
                origin,
                loaded,
            },
            (None, Some(builtin)) => Listing { origin, ..Listing::of_builtin(builtin) },
            (None, None) => Listing {
                extensions: vec![name.clone()],
                name,
                file_names: Vec::new(),
                interpreters: Vec::new(),
                origin,
                loaded,
            },
        }
    }
}
