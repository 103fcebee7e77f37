//! Which files a module consists of, in one version, for each layout.
//!
//! No layout lists the whole repository. An import leads to a folder or a file, and where modules are declared
//! and may lie anywhere, the folders that follow their names are tried, and the files that the merge changed.

use std::cell::{OnceCell, RefCell};
use std::collections::VecDeque;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::store::{File, Store, Unit, Version, folder_of, stem_of};
use super::summary::ModuleName;
use crate::grammar::across::{Layout, Modules};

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

/// A folder below which the folders follow the names of modules, and the module that it stands for.
#[derive(Clone, PartialEq, Eq)]
pub struct Root {
    folder: PathBuf,
    module: Vec<String>,
}

impl Root {
    /// The root that a file with a declared module points to, and the first segments of that module's name.
    pub fn of(unit: &Unit) -> Option<(Root, Vec<String>)> {
        let first = unit.summary.top.first().map(|&id| &unit.summary.definitions[id].module);
        let whole = first.unwrap_or(&unit.summary.module);
        let (mut folder, mut module) = (unit.folder(), &whole[..]);
        while let Some(name) = folder.file_name().and_then(|name| name.to_str()) {
            let count = name.split('.').count();
            match module.len().checked_sub(count).map(|at| module.split_at(at)) {
                Some((outer, last)) if last.join(".").eq_ignore_ascii_case(name) => module = outer,
                _ => break,
            }
            folder = folder_of(folder);
        }
        let root = Root { folder: folder.to_owned(), module: module.to_vec() };
        (unit.modules().layout == Layout::Declared).then(|| (root, whole.iter().take(2).cloned().collect()))
    }
}

/// Finds modules for one family of languages in one version.
pub struct Finder<'a> {
    pub store: &'a Store<'a>,
    pub version: Version,
    family: &'a str,
    /// What [`Root::of`] gave for the changed files.
    known: &'a [(Root, Vec<String>)],
    changed: OnceCell<Vec<Arc<File>>>,
    changed_by_stem: OnceCell<HashMap<&'a str, Vec<&'a Path>>>,
    /// By the first segment of a module's name, all folders that hold a folder of that name.
    searched: RefCell<HashMap<String, Rc<[Root]>>>,
    folders: RefCell<HashMap<(ModuleName, bool), Rc<[PathBuf]>>>,
    /// By folder, the nearest project at or above it: its name and its folder.
    projects: RefCell<HashMap<PathBuf, Option<(String, PathBuf)>>>,
}

impl<'a> Finder<'a> {
    pub fn new(store: &'a Store<'a>, version: Version, family: &'a str, known: &'a [(Root, Vec<String>)]) -> Self {
        let (changed, changed_by_stem, searched, folders, projects) = Default::default();
        Finder { store, version, family, known, changed, changed_by_stem, searched, folders, projects }
    }

    /// The files that either side changed and that hold `word`.
    pub fn changed_with(&self, word: &str) -> impl Iterator<Item = Arc<File>> {
        let read = || self.store.changed(self.family).filter_map(|it| self.store.file(self.version, it)).collect();
        self.changed.get_or_init(read).iter().filter(move |file| file.has_word(word)).cloned()
    }

    /// The files of this stem that either side changed.
    pub fn changed_named(&self, stem: &str) -> impl Iterator<Item = Arc<File>> {
        let by_stem = self.changed_by_stem.get_or_init(|| {
            let mut by_stem = HashMap::<_, Vec<_>>::default();
            self.store.changed(self.family).for_each(|path| by_stem.entry(stem_of(path)).or_default().push(path));
            by_stem
        });
        by_stem.get(stem).into_iter().flatten().filter_map(|path| self.store.file(self.version, path))
    }

    fn sources_in(&self, folder: &Path, accepts: impl Fn(&Path) -> bool) -> Vec<Arc<File>> {
        let entries = self.store.list(self.version, folder);
        let names = entries.iter().filter(|entry| !entry.is_folder && accepts(entry.name.as_ref()));
        let paths = names.map(|entry| folder.join(&entry.name));
        let ours = paths.filter(|path| self.store.dialect(path).is_some_and(|it| it.family() == self.family));
        ours.filter_map(|path| self.store.file(self.version, &path)).collect()
    }

    /// The files of a folder that hold `word`.
    pub fn in_folder(&self, folder: &Path, word: &str) -> Vec<Arc<File>> {
        let mut files = self.sources_in(folder, |_| true);
        files.retain(|file| file.has_word(word));
        files
    }

    /// Gives `take` batches of files that may define `name` in a declared module, the likeliest first, until it
    /// says that it has enough. Within a batch, the nearest to `from` comes first.
    pub fn each_batch(&self, from: &Unit, module: &ModuleName, name: &str, take: &mut dyn FnMut(&[Arc<File>]) -> bool) {
        let mut offer = |mut files: Vec<Arc<File>>| {
            let shared = |path: &Path| path.iter().zip(&from.file.path).take_while(|(a, b)| a == b).count();
            files.sort_by(|a, b| shared(&b.path).cmp(&shared(&a.path)).then_with(|| a.path.cmp(&b.path)));
            files.dedup_by(|a, b| a.path == b.path);
            take(&files)
        };
        let is_home = from.summary.definitions.iter().any(|it| it.module == *module) || from.summary.module == *module;
        let is_ours = |(_, start): &(Root, Vec<String>)| !start.is_empty() && module.starts_with(start);
        if !is_home && !self.known.iter().any(is_ours) {
            return;
        }
        let named_in = |folders: &[PathBuf]| -> Vec<_> {
            folders.iter().flat_map(|folder| self.sources_in(folder, |file| stem_of(file) == name)).collect()
        };
        let mut near = self.folders_of(module, false).to_vec();
        near.extend(is_home.then(|| from.folder().to_owned()));
        if offer(named_in(&near).into_iter().chain(self.changed_named(name)).collect()) {
            return;
        }
        let named_files = from.modules().named_files;
        let holders =
            |folders: &[PathBuf]| -> Vec<_> { folders.iter().flat_map(|it| self.in_folder(it, name)).collect() };
        if !named_files {
            let last = module.last().map_or(name, String::as_str);
            if offer(self.changed_with(name).filter(|it| it.has_word(last)).chain(holders(&near)).collect()) {
                return;
            }
        }
        let far = self.folders_of(module, true);
        offer(if named_files { named_in(&far) } else { holders(&far) });
    }

    /// Whether any folder follows the name of this module.
    pub fn has_folder(&self, module: &ModuleName) -> bool {
        let is_ours = |(_, start): &(Root, Vec<String>)| !start.is_empty() && module.starts_with(start);
        self.known.iter().any(is_ours) && [false, true].iter().any(|far| !self.folders_of(module, *far).is_empty())
    }

    /// The folders that follow a module's name, below the roots of the changed files or else below all others.
    fn folders_of(&self, module: &ModuleName, far: bool) -> Rc<[PathBuf]> {
        if let Some(known) = self.folders.borrow().get(&(module.clone(), far)) {
            return known.clone();
        }
        let near = || self.known.iter().map(|(root, _)| root);
        let roots: Vec<Root> = match module.first().filter(|_| far) {
            Some(first) => self.search(first).iter().filter(|root| !near().any(|it| it == *root)).cloned().collect(),
            None => near().cloned().collect(),
        };
        let mut folders = Vec::new();
        for root in &roots {
            if let Some(rest) = module.strip_prefix(root.module.as_slice()) {
                self.descend(&root.folder, rest, &mut folders);
            }
        }
        folders.sort();
        folders.dedup();
        self.folders.borrow_mut().entry((module.clone(), far)).or_insert(folders.into()).clone()
    }

    /// One folder may stand for several segments, with dots between them.
    fn descend(&self, folder: &Path, segments: &[String], found: &mut Vec<PathBuf>) {
        if segments.is_empty() {
            return found.push(folder.to_owned());
        }
        for entry in self.store.list(self.version, folder).iter().filter(|entry| entry.is_folder) {
            let parts = entry.name.to_str().unwrap_or_default().split('.');
            let count = parts.clone().count();
            if count <= segments.len() && parts.zip(segments).all(|(a, b)| a.eq_ignore_ascii_case(b)) {
                self.descend(&folder.join(&entry.name), &segments[count..], found);
            }
        }
    }

    /// Looks for more roots from the top down, never inside a module, and in a bounded number of folders.
    fn search(&self, first: &str) -> Rc<[Root]> {
        const MOST_FOLDERS: usize = 600;
        if let Some(known) = self.searched.borrow().get(first) {
            return known.clone();
        }
        // Other roots are named much like the known ones: `b/src/main/java` beside `a/src/test/java`.
        let deepest = self.known.iter().map(|(root, _)| root.folder.iter().count()).max().unwrap_or(0) + 1;
        let (mut pending, mut roots) = (VecDeque::from([PathBuf::new()]), Vec::new());
        for _ in 0..MOST_FOLDERS {
            let Some(folder) = pending.pop_front() else { break };
            let entries = self.store.list(self.version, &folder);
            let names = entries.iter().filter(|entry| entry.is_folder).filter_map(|entry| entry.name.to_str());
            let (modules, others): (Vec<_>, Vec<_>) = names.partition(|name| stem_of(name.as_ref()) == first);
            if folder.iter().count() < deepest {
                pending.extend(others.into_iter().filter(|name| !name.starts_with('.')).map(|name| folder.join(name)));
            }
            if !modules.is_empty() {
                roots.push(Root { folder, module: Vec::new() });
            }
        }
        self.searched.borrow_mut().entry(first.to_owned()).or_insert(roots.into()).clone()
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
        names.find(|name| self.store.entry(self.version, folder, name) == Some(false)).map(|name| folder.join(name))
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
        match self.store.entry(self.version, folder, name) {
            Some(true) => self.folder_module(modules, &folder.join(name)),
            _ if self.store.list(self.version, folder).iter().filter_map(|it| it.name.to_str()).any(is_other) => {
                Located::Unknown
            }
            _ => Located::Missing,
        }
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
        let found = projects.find(|(known, _)| known.replace('-', "_") == name);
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
        let project = match self.store.entry(self.version, folder, file) {
            Some(false) => self.store.read(self.version, &folder.join(file)).and_then(|text| {
                let text = String::from_utf8_lossy(&text);
                let name = text.lines().find_map(|line| {
                    let mut words = line.split([' ', '\t', '=', '"']).filter(|word| !word.is_empty());
                    words.next().filter(|first| first == key).and(words.next())
                });
                Some((name?.to_owned(), folder.to_owned()))
            }),
            _ => folder.parent().and_then(|parent| self.project(modules, parent)),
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
