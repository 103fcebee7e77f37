//! What pleach asks git about the repository around the current directory.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::{env, fs};

use super::program;
use crate::cli::catalog::Catalog;
use crate::cli::exit::Failure;
use crate::language::Language;
use crate::options::{ConflictStyle, Favor, Options};

/// The attribute that names a file's language.
pub const LANGUAGE_ATTRIBUTE: &str = "pleach-language";

/// A git command that takes no path for a pattern.
pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new("git");
    command.arg("--literal-pathspecs").args(arguments);
    command
}

/// The git directory of this work tree.
pub fn directory() -> Result<PathBuf, Failure> {
    match evident_directory() {
        Some(directory) => Ok(directory),
        None => path_from(&["rev-parse", "--git-dir"]),
    }
}

/// The git directory, where it takes no process to find it. That holds wherever git runs a driver in a work tree.
fn evident_directory() -> Option<PathBuf> {
    let directory = env::var_os("GIT_DIR").map_or_else(|| PathBuf::from(".git"), PathBuf::from);
    directory.join("HEAD").is_file().then_some(directory)
}

/// The path that a git command prints.
pub fn path_from(arguments: &[&str]) -> Result<PathBuf, Failure> {
    Ok(program::path(&program::line(&mut command(arguments))?))
}

/// Where git reads the user's attributes, unless `core.attributesFile` is set.
pub fn default_attributes_file() -> Option<PathBuf> {
    let configured = env::var_os("XDG_CONFIG_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    Some(configured.or_else(|| Some(env::home_dir()?.join(".config")))?.join("git").join("attributes"))
}

/// The value that an attribute has for `path`.
pub fn attribute(path: &Path, name: &str) -> Option<String> {
    let answer = program::output(command(&["check-attr", "-z", name, "--"]).arg(path)).ok()?;
    let value = String::from_utf8_lossy(program::fields(&answer).nth(2)?);
    (!matches!(&*value, "unspecified" | "set" | "unset")).then(|| value.into_owned())
}

/// Whether the usual attribute files for `path` mention `name`, or cannot be found. Reading them
/// takes far less time than asking git.
pub fn may_have_attribute(path: &Path, name: &str) -> bool {
    let Some(directory) = evident_directory().filter(|_| Path::new(".git").exists()) else { return true };
    let common = fs::read(directory.join("commondir")).unwrap_or_default();
    let of_repository = directory.join(program::path(common.trim_ascii_end())).join("info").join("attributes");
    let of_folders = path.ancestors().skip(1).map(|folder| folder.join(".gitattributes"));
    let mut texts = of_folders.chain([of_repository]).chain(default_attributes_file()).flat_map(fs::read);
    texts.any(|text| memchr::memmem::find(&text, name.as_bytes()).is_some())
}

/// The language of `path`, given the value of its [`LANGUAGE_ATTRIBUTE`]. The error says why there is none.
pub fn language(catalog: &Catalog, path: &Path, named: Option<&str>, text: &[u8]) -> Result<Arc<Language>, String> {
    match named {
        Some(name) => catalog.by_name(name).map_err(|failure| failure.to_string()),
        None => catalog.detect(&[path], text),
    }
}

/// The settings that say what to write for a conflict.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct ConflictSettings {
    /// `merge.conflictStyle`.
    pub style: ConflictStyle,
    /// `pleach.favor`, which stands in for `-X ours` and `-X theirs`: git does not tell a driver of those.
    favor: Option<Favor>,
}

impl ConflictSettings {
    /// Without git, or with values that mean nothing, the defaults hold.
    pub fn read() -> ConflictSettings {
        let mut query = command(&["config", "-z", "--get-regexp", r"^(merge\.conflictstyle|pleach\.favor)$"]);
        let answer = program::output(&mut query).unwrap_or_default();
        let last = |key: &[u8]| program::fields(&answer).filter_map(|entry| entry.strip_prefix(key)).last();
        let style = match last(b"merge.conflictstyle\n") {
            Some(b"diff3") => ConflictStyle::Diff3,
            Some(b"zdiff3") => ConflictStyle::Zdiff3,
            _ => ConflictStyle::Merge,
        };
        let favor = match last(b"pleach.favor\n") {
            Some(b"ours") => Some(Favor::Left),
            Some(b"theirs") => Some(Favor::Right),
            Some(b"union") => Some(Favor::Union),
            _ => None,
        };
        ConflictSettings { style, favor }
    }

    pub fn apply(self, options: &mut Options) {
        (options.style, options.favor) = (self.style, self.favor);
    }
}

/// A blob as git would write it to `path`, with that path's line ends and filters.
pub fn checked_out(object: &str, path: &Path) -> Result<Vec<u8>, Failure> {
    let mut option = OsString::from("--path=");
    option.push(path);
    program::output(command(&["cat-file", "--filters"]).arg(option).arg(object))
}
