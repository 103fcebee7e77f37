//! From the text of an import to the file or the folder that it names, as the grammar's `search` says.

use std::cell::RefCell;
use std::path::{Component, Path, PathBuf};

use foldhash::HashMap;

use super::{FileStore, Unit, Version, folder_of, stem_of};
use crate::language::grammar::modules::{ModuleUnit, Modules, Start};
use crate::names::summary::ModuleName;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Module {
    Namespace(ModuleName),
    Folder(PathBuf),
    /// A file, and the folder of its submodules. There may be only the folder.
    File(Option<PathBuf>, PathBuf),
}

pub enum Located {
    At(Module),
    /// Not in this repository.
    Missing,
    /// Something is there that is no source file, or the search does not cover it.
    Unknown,
}

/// Finds modules for one family of languages in one version.
pub struct Finder<'a> {
    store: &'a FileStore<'a>,
    version: Version,
    family: &'a str,
    /// By folder, the nearest project at or above it: its name and its folder.
    projects: RefCell<HashMap<PathBuf, Option<(String, PathBuf)>>>,
}

impl<'a> Finder<'a> {
    pub fn new(store: &'a FileStore<'a>, version: Version, family: &'a str) -> Self {
        Finder { store, version, family, projects: RefCell::default() }
    }

    /// The module that an import's text names. Of the entries of `search`, those with the first prefix that fits count.
    pub fn locate(&self, from: &Unit, text: &str) -> Located {
        let modules = from.modules();
        if modules.has_namespaces() {
            return Located::At(Module::Namespace(
                text.split('.').filter(|it| !it.is_empty()).map(str::to_owned).collect(),
            ));
        }
        let project = self.project(modules, from.folder());
        let rest = |prefix: &str| match prefix {
            "*" => Path::new(text).strip_prefix(&project.as_ref()?.0).ok()?.to_str(),
            // The dots of a path say where it leads.
            "." if modules.separator.is_none() => text.starts_with('.').then_some(text),
            _ => text.strip_prefix(prefix),
        };
        let Some((prefix, rest)) = modules.search.iter().find_map(|(prefix, _)| Some((prefix, rest(prefix)?))) else {
            return Located::Unknown;
        };
        let starts = modules.search.iter().filter(|(known, _)| known == prefix);
        let folders = starts.flat_map(|(_, start)| self.folders(from, start));
        let mut found: Vec<_> = folders.map(|folder| self.below(from, &folder, rest)).collect();
        found.retain(|it| !matches!(it, Located::Missing));
        // A bare folder is a module only if no real one has its name.
        let real = found.iter().position(|it| !matches!(it, Located::At(Module::File(None, _))));
        found.into_iter().nth(real.unwrap_or(0)).unwrap_or(Located::Missing)
    }

    /// The folders in which a search starts.
    fn folders(&self, from: &Unit, start: &Start) -> Vec<PathBuf> {
        let modules = from.modules();
        let each = |folder: &Path, roots: &[String]| {
            roots.iter().filter_map(|it| normalised(&folder.join(it))).collect::<Vec<_>>()
        };
        match start {
            Start::Beside => vec![from.folder().to_owned()],
            Start::Above(roots) => {
                let is_outside = |it: &&Path| it.as_os_str().is_empty() || self.index_file(modules, it).is_none();
                from.folder().ancestors().filter(is_outside).flat_map(|it| each(it, roots)).collect()
            }
            Start::Project(roots) => self.project(modules, from.folder()).map_or(Vec::new(), |it| each(&it.1, roots)),
            Start::Own => vec![submodules_of(modules, &from.file.path)],
            Start::Parent => vec![folder_of(&submodules_of(modules, &from.file.path)).to_owned()],
        }
    }

    /// The module that `text` names, counted from `folder`.
    fn below(&self, from: &Unit, folder: &Path, text: &str) -> Located {
        let modules = from.modules();
        if let Some(separator) = modules.separator.as_deref().filter(|it| !it.is_empty()) {
            let rest = text.trim_start_matches(separator);
            let Some(start) = folder.ancestors().nth((text.len() - rest.len()) / separator.len()) else {
                return Located::Unknown;
            };
            let segments = rest.split(separator).filter(|it| !it.is_empty());
            return segments.fold(self.folder_module(modules, start), |outer, segment| match outer {
                Located::At(Module::File(_, folder)) => self.submodule(modules, &folder, segment),
                other => other,
            });
        }
        let Some(path) = normalised(&folder.join(text)) else { return Located::Unknown };
        match path.file_name().and_then(|name| name.to_str()) {
            _ if modules.unit == ModuleUnit::Folder => match self.project(modules, &path) {
                _ if self.store.list(self.version, &path).iter().all(|it| it.is_folder) => Located::Missing,
                // Another project of the repository may be required in a version that was published earlier.
                project if project != self.project(modules, from.folder()) => Located::Unknown,
                _ => Located::At(Module::Folder(path)),
            },
            // An import may give the suffix of the file, or that of the file which is compiled from it.
            Some(name) => {
                let bare = modules.suffixes().find_map(|suffix| name.strip_suffix(suffix));
                self.submodule(modules, folder_of(&path), bare.unwrap_or(name))
            }
            None => self.folder_module(modules, &path),
        }
    }

    fn file_with_stem(&self, modules: &Modules, folder: &Path, stem: &str) -> Option<PathBuf> {
        let mut names = modules.suffixes().map(|suffix| format!("{stem}{suffix}"));
        names.find(|name| self.store.has_file(self.version, folder, name)).map(|name| folder.join(name))
    }

    fn index_file(&self, modules: &Modules, folder: &Path) -> Option<PathBuf> {
        modules.index_stems().find_map(|stem| self.file_with_stem(modules, folder, stem))
    }

    fn folder_module(&self, modules: &Modules, folder: &Path) -> Located {
        Located::At(Module::File(self.index_file(modules, folder), folder.to_owned()))
    }

    /// The module that is the file or the folder `name` in `folder`.
    pub fn submodule(&self, modules: &Modules, folder: &Path, name: &str) -> Located {
        if let Some(file) = self.file_with_stem(modules, folder, name) {
            return Located::At(Module::File(Some(file), folder.join(name)));
        } else if self.store.has_folder(self.version, folder, name) {
            return self.folder_module(modules, &folder.join(name));
        }
        let is_other = |entry: &str| entry.strip_prefix(name).is_some_and(|it| it.is_empty() || it.starts_with('.'));
        let entries = self.store.list(self.version, folder);
        if entries.iter().filter_map(|it| it.name.to_str()).any(is_other) { Located::Unknown } else { Located::Missing }
    }

    /// The module whose submodules lie in `folder`.
    pub fn module_over(&self, modules: &Modules, folder: &Path) -> Located {
        match folder.file_name().and_then(|name| name.to_str()) {
            Some(name) if self.index_file(modules, folder).is_none() => {
                self.submodule(modules, folder_of(folder), name)
            }
            _ => self.folder_module(modules, folder),
        }
    }

    /// The top module of the project that holds `from`, if it lies below that.
    pub fn top_module(&self, from: &Unit, roots: &[String]) -> Located {
        match self.project(from.modules(), from.folder()).map(|(_, it)| self.top(from.modules(), &it, roots)) {
            Some(Located::At(Module::File(file, folder))) if from.file.path.starts_with(&folder) => {
                Located::At(Module::File(file, folder))
            }
            _ => Located::Unknown,
        }
    }

    /// The top module of a project whose name is `name` but for punctuation, if `from` or a changed file belongs to it.
    pub fn named_project(&self, from: &Unit, name: &str, roots: &[String]) -> Located {
        let folders = self.store.changed(self.family).map(folder_of).chain([from.folder()]);
        let mut projects = folders.filter_map(|folder| self.project(from.modules(), folder));
        let letters = |name: &str| name.replace(|it: char| !it.is_alphanumeric(), "");
        let found = projects.find(|(known, _)| letters(known) == letters(name));
        found.map_or(Located::Missing, |(_, folder)| self.top(from.modules(), &folder, roots))
    }

    fn top(&self, modules: &Modules, project: &Path, roots: &[String]) -> Located {
        let mut folders = roots.iter().map(|root| project.join(root));
        let found = folders.find_map(|folder| Some(Module::File(Some(self.index_file(modules, &folder)?), folder)));
        found.map_or(Located::Unknown, Located::At)
    }

    fn project(&self, modules: &Modules, folder: &Path) -> Option<(String, PathBuf)> {
        let (file, key) = modules.manifest.as_ref()?;
        if let Some(known) = self.projects.borrow().get(folder) {
            return known.clone();
        }
        let project = match self.store.has_file(self.version, folder, file) {
            true => self.store.read(self.version, &folder.join(file)).and_then(|text| {
                let text = String::from_utf8_lossy(&text);
                let name = text.lines().find_map(|line| {
                    let mut words = line.split([' ', '\t', '=', '"']).filter(|word| !word.is_empty());
                    words.next().filter(|first| first == key).and(words.next())
                });
                Some((name?.to_owned(), folder.to_owned()))
            }),
            false => folder.parent().and_then(|parent| self.project(modules, parent)),
        };
        self.projects.borrow_mut().insert(folder.to_owned(), project.clone());
        project
    }
}

/// A path without `.` and `..`. `None` if it leaves the repository.
fn normalised(path: &Path) -> Option<PathBuf> {
    path.components().try_fold(PathBuf::new(), |mut path, component| {
        match component {
            Component::Normal(name) => path.push(name),
            Component::CurDir => {}
            Component::ParentDir if path.pop() => {}
            _ => return None,
        }
        Some(path)
    })
}

/// The folder that holds the submodules of a file.
pub fn submodules_of(modules: &Modules, path: &Path) -> PathBuf {
    let (folder, stem) = (folder_of(path), stem_of(path));
    if modules.index_stems().any(|index| index == stem) { folder.to_owned() } else { folder.join(stem) }
}
