//! The folders that hold grammars, handlers and settings: on disk, or in a tree that is not checked out.

use std::collections::BTreeMap;
use std::env;
use std::path::{Component, Path, PathBuf};

use super::{Failure, disk};
use crate::language::detect::has_extension;

pub const HOME: &str = ".pleach";
const SETTINGS: &str = "config.toml";

/// The files of a tree for which [`is_project_file`] holds, by their paths from its top.
pub type ProjectFiles = BTreeMap<PathBuf, Vec<u8>>;

/// Whether a catalog may read the file at this path of a tree.
pub fn is_project_file(path: &Path) -> bool {
    path.ancestors().skip(1).take(2).any(|folder| folder.ends_with(HOME))
}

pub struct ConfigDirs {
    /// The folders that may hold `grammars` and `handlers`, nearest first.
    pub folders: Vec<PathBuf>,
    /// The files of settings, each with the folder that it is for. Nearest first.
    pub settings: Vec<(PathBuf, PathBuf)>,
    held: ProjectFiles,
}

/// Where the user's own grammars and handlers are.
fn of_user() -> Option<PathBuf> {
    let variable = |name: &str| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let of_all = variable("XDG_CONFIG_HOME").or_else(|| variable("APPDATA"));
    Some(of_all.or_else(|| Some(variable("HOME")?.join(".config")))?.join("pleach")).filter(|home| home.is_dir())
}

/// An absolute path without `..`, so that its ancestors are the folders that hold it.
pub fn absolute(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in std::path::absolute(path).unwrap_or_default().components() {
        match component {
            Component::ParentDir => drop(plain.pop()),
            other => plain.push(other),
        }
    }
    plain
}

/// The top of the repository that holds an absolute `folder`.
pub fn top(folder: &Path) -> Option<&Path> {
    folder.ancestors().find(|folder| [".git", ".hg", ".jj"].iter().any(|marker| folder.join(marker).exists()))
}

/// Each home from `folder` up to `top`.
fn above(folder: &Path, top: Option<&Path>) -> Vec<PathBuf> {
    let inside = folder.ancestors().take_while(|folder| top.is_none_or(|top| folder.starts_with(top)));
    inside.map(|folder| folder.join(HOME)).filter(|home| home.is_dir()).collect()
}

fn settings_in(homes: &[PathBuf], exists: impl Fn(&Path) -> bool) -> Vec<(PathBuf, PathBuf)> {
    let files = homes.iter().filter_map(|home| Some((home.join(SETTINGS), home.parent()?.to_owned())));
    files.filter(|(file, _)| exists(file)).collect()
}

impl ConfigDirs {
    /// Each `.pleach` from `folder` up to the top of its repository, then those of the folder
    /// `current`, then the user's. Both folders are absolute.
    pub fn on_disk(folder: &Path, current: &Path) -> ConfigDirs {
        let own_top = top(folder);
        let mut folders = above(folder, own_top);
        let mut settings = settings_in(&folders, Path::exists);
        if !folder.starts_with(current) || own_top.is_some_and(|top| !current.starts_with(top)) {
            let mut others = above(current, top(current));
            // One project's policies are not another's. They do serve a loose file, such as a temporary copy.
            if own_top.is_none() && settings.is_empty() {
                settings = settings_in(&others, Path::exists);
            }
            others.retain(|home| !folders.contains(home));
            folders.extend(others);
        }
        folders.extend(of_user());
        ConfigDirs { folders, settings, held: ProjectFiles::new() }
    }

    /// Each `.pleach` of a tree from `folder` up, then the user's.
    pub fn in_tree(held: ProjectFiles, folder: &Path) -> ConfigDirs {
        let homes = folder.ancestors().map(|folder| folder.join(HOME));
        let mut folders: Vec<PathBuf> = homes.filter(|home| held.keys().any(|path| path.starts_with(home))).collect();
        let settings = settings_in(&folders, |file| held.contains_key(file));
        folders.extend(of_user());
        ConfigDirs { folders, settings, held }
    }

    /// The files with this extension in the folder `kind` of a home.
    pub fn files(&self, home: &Path, kind: &str, extension: &str) -> Vec<PathBuf> {
        let folder = home.join(kind);
        let mut paths = match self.held.keys().any(|path| path.starts_with(home)) {
            true => self.held.keys().filter(|path| path.parent() == Some(&folder)).cloned().collect(),
            false => disk::list(&folder).unwrap_or_default(),
        };
        paths.retain(|path| has_extension(path, &[extension]));
        paths
    }

    pub fn read(&self, path: &Path) -> Result<String, Failure> {
        self.held.get(path).map_or_else(|| disk::read_text(path), |bytes| disk::text_of(path, bytes.clone()))
    }
}
