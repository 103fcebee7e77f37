//! Which files may belong to a namespace.
//!
//! They may lie anywhere, and listing the repository would cost too much. So the folders that follow the module's
//! name are tried, and the files that the merge changed, among which is whatever moved.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::sources::Sources;
use super::unit::{SourceFile, Unit, folder_of, stem_of};
use crate::names::summary::ModuleName;

/// A folder below which the folders follow the names of modules, and the module that it stands for.
#[derive(Clone, PartialEq, Eq)]
struct Root {
    folder: PathBuf,
    module: Vec<String>,
}

/// What a changed file tells of where modules lie.
#[derive(Clone, PartialEq, Eq)]
pub struct SourceRoot {
    root: Root,
    /// The first segments of the name of its module.
    start: Vec<String>,
}

/// Which roots to look below.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Roots {
    Known,
    /// All others, which takes a search.
    Others,
}

impl SourceRoot {
    /// `None` unless the file's language has namespaces.
    pub fn of(unit: &Unit) -> Option<SourceRoot> {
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
        unit.modules().has_namespaces().then(|| SourceRoot { root, start: whole.iter().take(2).cloned().collect() })
    }
}

pub struct Namespaces<'a> {
    sources: Rc<Sources<'a>>,

    source_roots: &'a [SourceRoot],
    /// By the first segment of a module's name, all folders that hold a folder of that name.
    searched: RefCell<HashMap<String, Rc<[Root]>>>,
    /// What [`Self::folders_of`] gave.
    folders: RefCell<HashMap<(ModuleName, Roots), Folders>>,
}

type Folders = Rc<[PathBuf]>;

impl<'a> Namespaces<'a> {
    pub fn new(sources: Rc<Sources<'a>>, source_roots: &'a [SourceRoot]) -> Self {
        Namespaces { sources, source_roots, searched: RefCell::default(), folders: RefCell::default() }
    }

    /// Gives `take` batches of files that may define `name` in a namespace, the likeliest first, until it
    /// says that it has enough. Within a batch, the nearest to `from` comes first.
    pub fn each_batch(
        &self,
        from: &Unit,
        module: &ModuleName,
        name: &str,
        take: &mut dyn FnMut(&[Arc<SourceFile>]) -> bool,
    ) {
        let mut offer = |mut files: Vec<Arc<SourceFile>>| {
            let shared = |path: &Path| path.iter().zip(&from.file.path).take_while(|(a, b)| a == b).count();
            files.sort_by(|a, b| shared(&b.path).cmp(&shared(&a.path)).then_with(|| a.path.cmp(&b.path)));
            files.dedup_by(|a, b| a.path == b.path);
            take(&files)
        };
        let is_home = from.summary.definitions.iter().any(|it| it.module == *module) || from.summary.module == *module;
        if !is_home && !self.is_ours(module, 1) {
            offer(self.sources.changed_named(name).collect());
            return;
        }
        let named_in = |folders: &[PathBuf]| -> Vec<_> {
            folders.iter().flat_map(|folder| self.sources.named_in(folder, name)).collect()
        };
        let mut near = self.folders_of(module, Roots::Known).to_vec();
        near.extend(is_home.then(|| from.folder().to_owned()));
        if offer(named_in(&near).into_iter().chain(self.sources.changed_named(name)).collect()) {
            return;
        }
        let named_files = from.modules().suffixes().next().is_some();
        let holders = |folders: &[PathBuf]| -> Vec<_> {
            folders.iter().flat_map(|it| self.sources.in_folder(it, name)).collect()
        };
        if named_files && is_home {
            // A type that is not public may lie in a file of another name. Only a changed one can have lost it.
            let beside = self.sources.changed_with(name).filter(|it| it.path.parent() == from.file.path.parent());
            if offer(beside.collect()) {
                return;
            }
        } else if !named_files {
            let last = module.last().map_or(name, String::as_str);
            if offer(self.sources.changed_with(name).filter(|it| it.has_word(last)).chain(holders(&near)).collect()) {
                return;
            }
        }
        if is_home || self.is_ours(module, 2) {
            let far = self.folders_of(module, Roots::Others);
            offer(if named_files { named_in(&far) } else { holders(&far) });
        }
    }

    /// Whether a module's name shares so many first segments with that of a changed file.
    fn is_ours(&self, module: &ModuleName, shared: usize) -> bool {
        self.source_roots
            .iter()
            .any(|SourceRoot { start, .. }| !start.is_empty() && module.starts_with(&start[..shared.min(start.len())]))
    }

    /// Whether any folder follows the name of this module.
    pub fn has_folder(&self, module: &ModuleName) -> bool {
        let has = |below| !self.folders_of(module, below).is_empty();
        (self.is_ours(module, 1) && has(Roots::Known)) || (self.is_ours(module, 2) && has(Roots::Others))
    }

    /// The folders that follow a module's name.
    fn folders_of(&self, module: &ModuleName, below: Roots) -> Folders {
        if let Some(known) = self.folders.borrow().get(&(module.clone(), below)) {
            return known.clone();
        }
        let near = || self.source_roots.iter().map(|it| &it.root);
        let roots: Vec<Root> = match module.first().filter(|_| below == Roots::Others) {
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
        self.folders.borrow_mut().entry((module.clone(), below)).or_insert(folders.into()).clone()
    }

    /// One folder may stand for several segments, with dots between them.
    fn descend(&self, folder: &Path, segments: &[String], found: &mut Vec<PathBuf>) {
        if segments.is_empty() {
            return found.push(folder.to_owned());
        }
        for entry in self.sources.store.list(self.sources.version, folder).iter().filter(|entry| entry.is_folder) {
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
        let deepest = self.source_roots.iter().map(|it| it.root.folder.iter().count()).max().unwrap_or(0) + 1;
        let (mut pending, mut roots) = (VecDeque::from([PathBuf::new()]), Vec::new());
        for _ in 0..MOST_FOLDERS {
            let Some(folder) = pending.pop_front() else { break };
            let entries = self.sources.store.list(self.sources.version, &folder);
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
}
