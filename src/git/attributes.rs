//! The attributes of paths, and the files that set them.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::command::{self, GitError, path_from};
use super::work_tree::evident_directory;
use crate::program;

/// The attribute that names a file's language.
pub const LANGUAGE: &str = "pleach-language";

/// The file of attributes that holds for this repository and is no part of its history.
pub fn repository_file() -> Result<PathBuf, GitError> {
    path_from(&["rev-parse", "--git-path", "info/attributes"])
}

/// The file of attributes that holds for all of the user's repositories. `None` without a home folder.
pub fn user_file() -> Option<PathBuf> {
    let configured = |scope| path_from(&["config", scope, "--includes", "--path", "core.attributesFile"]).ok();
    configured("--global").or_else(|| configured("--system")).or_else(default_user_file)
}

/// Where git reads the user's attributes, unless `core.attributesFile` is set.
fn default_user_file() -> Option<PathBuf> {
    let variable = |name: &str| env::var_os(name).filter(|folder| !folder.is_empty()).map(PathBuf::from);
    // git goes by HOME on Windows too, where Rust does not.
    let home = || variable("HOME").or_else(env::home_dir);
    Some(variable("XDG_CONFIG_HOME").or_else(|| Some(home()?.join(".config")))?.join("git").join("attributes"))
}

/// The value that an attribute has for `path`.
pub fn value(path: &Path, name: &str) -> Option<String> {
    let answer = program::output(command::here(&["check-attr", "-z", name, "--"]).arg(path)).ok()?;
    let value = String::from_utf8_lossy(program::fields(&answer).nth(2)?);
    (!matches!(&*value, "unspecified" | "set" | "unset")).then(|| value.into_owned())
}

/// Whether the usual attribute files for `path` mention `name`, or cannot be found. Reading them
/// takes far less time than asking git.
pub fn may_be_set(path: &Path, name: &str) -> bool {
    let Some(directory) = evident_directory().filter(|_| Path::new(".git").exists()) else { return true };
    let common = fs::read(directory.join("commondir")).unwrap_or_default();
    let of_repository = directory.join(program::path(common.trim_ascii_end())).join("info").join("attributes");
    let of_folders = path.ancestors().skip(1).map(|folder| folder.join(".gitattributes"));
    let mut texts = of_folders.chain([of_repository]).chain(default_user_file()).flat_map(fs::read);
    texts.any(|text| memchr::memmem::find(&text, name.as_bytes()).is_some())
}
