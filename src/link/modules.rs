//! From the text of an import to the file or the folder that it names, for each layout.

use std::cell::RefCell;
use std::path::{Component, Path, PathBuf};

use foldhash::HashMap;

use super::store::{FileStore, Version};
use super::summary::ModuleName;
use super::unit::{Unit, folder_of, stem_of};
use crate::language::grammar::across::{Layout, Modules};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Module {
    Declared(ModuleName),
    Folder(PathBuf),
    /// A file, and the folder of its submodules. There may be only the folder.
    File(Option<PathBuf>, PathBuf),
}

pub enum Located {
    At(Module),
    /// Not in this repository.
    Missing,
    /// Something is there that is no source file.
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

    /// The module that an import's text names.
    pub fn locate(&self, from: &Unit, text: &str) -> Located {
        let modules = from.modules();
        match modules.layout {
            Layout::Declared => {
                Located::At(Module::Declared(text.split('.').filter(|it| !it.is_empty()).map(str::to_owned).collect()))
            }
            Layout::Folders => self.locate_folder(from, text),
            Layout::Relative if text.starts_with('.') => match normalised(&from.folder().join(text)) {
                Some(path) => self.locate_relative(modules, &path),
                None => Located::Unknown,
            },
            Layout::Dotted => self.locate_dotted(from, text),
            Layout::Relative | Layout::Tree => Located::Unknown,
        }
    }

    fn locate_folder(&self, from: &Unit, text: &str) -> Located {
        let inside = |(name, folder): (String, PathBuf)| {
            let rest = Path::new(text).strip_prefix(&name).ok()?;
            Some((name.len(), normalised(&folder.join(rest))?))
        };
        // Another project of the repository may be required in a version that was published earlier.
        match self.project(from.modules(), from.folder()).and_then(inside) {
            Some((_, folder)) if self.store.list(self.version, &folder).iter().all(|it| it.is_folder) => {
                Located::Missing
            }
            Some((length, folder)) => match self.project(from.modules(), &folder) {
                Some((name, _)) if name.len() == length => Located::At(Module::Folder(folder)),
                _ => Located::Unknown,
            },
            None => Located::Unknown,
        }
    }

    fn locate_relative(&self, modules: &Modules, path: &Path) -> Located {
        let Some(name) = path.file_name().and_then(|name| name.to_str()) else {
            return self.folder_module(modules, path);
        };
        // An import may give the suffix of the file, or that of the file which is compiled from it.
        let bare = modules.suffixes.iter().find_map(|suffix| name.strip_suffix(suffix.as_str())).unwrap_or(name);
        self.submodule(modules, folder_of(path), bare)
    }

    fn locate_dotted(&self, from: &Unit, text: &str) -> Located {
        let (modules, rest) = (from.modules(), text.trim_start_matches('.'));
        let mut segments = rest.split('.').filter(|segment| !segment.is_empty());
        let start = match (text.len() - rest.len()).checked_sub(1) {
            Some(up) => {
                from.folder().ancestors().nth(up).map_or(Located::Unknown, |it| self.folder_module(modules, it))
            }
            None => {
                let first = segments.next().unwrap_or_default();
                let is_outside = |folder: &&Path| self.index_file(modules, folder).is_none();
                let above = from.folder().ancestors().filter(|it| is_outside(it) || it.as_os_str().is_empty());
                let roots = above
                    .flat_map(|it| [it.to_owned()].into_iter().chain(modules.roots.iter().map(|root| it.join(root))));
                let mut found: Vec<_> = roots.map(|root| self.submodule(modules, &root, first)).collect();
                found.retain(|it| !matches!(it, Located::Missing));
                // A bare folder is a module only if no real one has its name.
                let real = found.iter().position(|it| !matches!(it, Located::At(Module::File(None, _))));
                found.into_iter().nth(real.unwrap_or(0)).unwrap_or(Located::Missing)
            }
        };
        segments.fold(start, |outer, segment| match outer {
            Located::At(Module::File(_, folder)) => self.submodule(modules, &folder, segment),
            other => other,
        })
    }

    fn file_with_stem(&self, modules: &Modules, folder: &Path, stem: &str) -> Option<PathBuf> {
        let mut names = modules.suffixes.iter().map(|suffix| format!("{stem}{suffix}"));
        names.find(|name| self.store.has_file(self.version, folder, name)).map(|name| folder.join(name))
    }

    fn index_file(&self, modules: &Modules, folder: &Path) -> Option<PathBuf> {
        modules.index.iter().find_map(|stem| self.file_with_stem(modules, folder, stem))
    }

    fn folder_module(&self, modules: &Modules, folder: &Path) -> Located {
        Located::At(Module::File(self.index_file(modules, folder), folder.to_owned()))
    }

    /// The module that is the file or the folder `name` in `folder`.
    pub fn submodule(&self, modules: &Modules, folder: &Path, name: &str) -> Located {
        if let Some(file) = self.file_with_stem(modules, folder, name) {
            return Located::At(Module::File(Some(file), folder.join(name)));
        }
        let is_other =
            |entry: &str| entry.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        if self.store.has_folder(self.version, folder, name) {
            return self.folder_module(modules, &folder.join(name));
        }
        let entries = self.store.list(self.version, folder);
        if entries.iter().filter_map(|it| it.name.to_str()).any(is_other) { Located::Unknown } else { Located::Missing }
    }

    /// The module that a file is, in a layout of files.
    pub fn module_of(&self, modules: &Modules, path: &Path) -> Module {
        let (folder, stem) = (folder_of(path), stem_of(path));
        let is_index = modules.index.iter().any(|index| index == stem);
        Module::File(Some(path.to_owned()), if is_index { folder.to_owned() } else { folder.join(stem) })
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
    pub fn top_module(&self, from: &Unit) -> Located {
        let roots = self.project(from.modules(), from.folder()).map(|(_, it)| self.project_root(from.modules(), &it));
        match roots {
            Some(Located::At(Module::File(file, folder))) if from.file.path.starts_with(&folder) => {
                Located::At(Module::File(file, folder))
            }
            _ => Located::Unknown,
        }
    }

    /// The top module of a project of this name, if `from` or a changed file belongs to it.
    pub fn named_project(&self, from: &Unit, name: &str) -> Located {
        let folders = self.store.changed(self.family).map(folder_of).chain([from.folder()]);
        let mut projects = folders.filter_map(|folder| self.project(from.modules(), folder));
        let spelling = &from.modules().project_spelling;
        let in_code = |known: &str| spelling.iter().fold(known.to_owned(), |it, (old, new)| it.replace(old, new));
        let found = projects.find(|(known, _)| in_code(known) == name);
        found.map_or(Located::Missing, |(_, folder)| self.project_root(from.modules(), &folder))
    }

    fn project_root(&self, modules: &Modules, project: &Path) -> Located {
        let mut folders = modules.roots.iter().map(|root| project.join(root));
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
