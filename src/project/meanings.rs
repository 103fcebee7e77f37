//! What each use in one file refers to among the files on disk. It helps a grammar's author to try `modules`.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use super::Project;
use crate::language::Language;
use crate::names::files::namespaces::SourceRoot;
use crate::names::files::{Dialect, FileStore, SourceFile, Version};
use crate::names::resolver::{Meaning, Resolver};
use crate::names::{Files, FolderEntry, Request};
use crate::text::sides::Sides;
use crate::tree::Source;

/// The files below the current folder.
struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        fs::read(path).ok()
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
        entries.map(|it| FolderEntry { name: it.file_name(), is_folder: it.path().is_dir() }).collect()
    }
}

/// One line for each use in `source`, which is the file at `path`.
pub fn describe(project: &Project, language: &Arc<Language>, path: &Path, source: &Source<'_>) -> String {
    let (changed, disk): (_, &dyn Files) = ([path.to_owned()], &Disk);
    let language_of = &|path: &Path| project.language_if_any(path, b"");
    let (versions, changed_by_left, changed_by_right) = (Sides::new(disk, disk, disk), &changed[..], &changed[..]);
    let store = FileStore::new(Request {
        versions,
        merged: disk,
        changed_by_left,
        changed_by_right,
        conflicted: &[],
        language_of,
    });
    let file = Arc::new(SourceFile::new(path, Dialect(language.grammar.clone()), source.text.to_vec()));
    let unit = file.with_uses_from(source, std::slice::from_ref(&(0..source.text.len())), None);
    let roots = Vec::from_iter(SourceRoot::of(&unit));
    let resolver = Resolver::new(&store, Version::Merged, file.dialect.family(), &roots);
    let lines = unit.summary.uses.iter().map(|used| {
        let meaning = match resolver.meaning(&unit, used) {
            Meaning::Bound(it) => {
                let misuses: String = it.misuses.iter().map(|misuse| format!(" [{misuse:?}]")).collect();
                format!("{} at {}:{}{misuses}", it.item.full_name(), it.item.path().display(), it.item.line)
            }
            Meaning::Module(_) => "a module".to_owned(),
            Meaning::Missing(_) => "not found".to_owned(),
            Meaning::Unknown => "unknown".to_owned(),
        };
        format!("{} @{}: {meaning}\n", used.expression, used.line)
    });
    lines.collect()
}
