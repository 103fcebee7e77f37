//! The attributes of paths, and the files that set them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::command::{self, GitError, path_from};
use super::config;
use super::stand_in::StandIn;
use super::work_tree::evident_directory;
use crate::git::subprocess;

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

/// The files outside the repository whose attributes hold here, the weakest first. A git before 2.42 does not tell
/// of the system's.
pub fn outer_files() -> Vec<PathBuf> {
    path_from(&["var", "GIT_ATTR_SYSTEM"]).ok().into_iter().chain(user_file_here()).collect()
}

/// The repository may name another file than the user's own.
fn user_file_here() -> Option<PathBuf> {
    path_from(&["config", "--path", "core.attributesFile"]).ok().or_else(default_user_file)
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
    let answer = subprocess::output(command::here(&["check-attr", "-z", name, "--"]).arg(path)).ok()?;
    let value = String::from_utf8_lossy(subprocess::fields(&answer).nth(2)?);
    (!matches!(&*value, "unspecified" | "set" | "unset")).then(|| value.into_owned())
}

/// The attributes that are set for `path`, each with its value or with `set`.
pub fn all(path: &Path) -> Vec<(String, String)> {
    let answer = subprocess::output(command::here(&["check-attr", "--all", "-z", "--"]).arg(path)).unwrap_or_default();
    let fields: Vec<String> = subprocess::fields(&answer).map(|field| String::from_utf8_lossy(field).into()).collect();
    fields.chunks_exact(3).filter(|it| it[2] != "unset").map(|it| (it[1].clone(), it[2].clone())).collect()
}

/// What git says of one attribute for each of `paths`, which start at `top`: a value, `set`, `unset` or `unspecified`.
pub fn states(top: &Path, name: &str, paths: &[Vec<u8>]) -> Result<Vec<String>, GitError> {
    ask(command::here(&[]).current_dir(top), name, paths)
}

/// Like [`states`], if the repository's own file of attributes held `text`.
pub fn states_under(
    stand_in: &StandIn,
    text: &[u8],
    top: &Path,
    name: &str,
    paths: &[Vec<u8>],
) -> Result<Vec<String>, GitError> {
    stand_in.write("info/attributes", text)?;
    let mut user_file = OsString::from("core.attributesFile=");
    user_file.extend(user_file_here().map(PathBuf::into_os_string));
    let case = format!("core.ignoreCase={}", config::switch("core.ignoreCase") == Ok(Some(true)));
    let git = || {
        let mut git = stand_in.git();
        git.current_dir(top).env("GIT_WORK_TREE", top);
        git.args(["-c", "core.fsmonitor=false", "-c", &case, "-c"]).arg(&user_file);
        git
    };
    // The index has the `.gitattributes` that a sparse work tree lacks. A split one can only be read at home.
    let index = path_from(&["rev-parse", "--git-path", "index"]).ok().and_then(|it| std::path::absolute(it).ok());
    ask(git().envs(index.map(|index| ("GIT_INDEX_FILE", index))), name, paths).or_else(|_| ask(&mut git(), name, paths))
}

fn ask(git: &mut Command, name: &str, paths: &[Vec<u8>]) -> Result<Vec<String>, GitError> {
    let questions: Vec<u8> = paths.iter().flat_map(|path| path.iter().copied().chain([0])).collect();
    let answer = command::feed(git.args(["check-attr", "--stdin", "-z", name]).env("GIT_FLUSH", "0"), &questions)?;
    let states =
        subprocess::fields(&answer).skip(2).step_by(3).map(|state| String::from_utf8_lossy(state).into_owned());
    let states: Vec<String> = states.collect();
    if states.len() == paths.len() { Ok(states) } else { Err(GitError::Unreadable { command: "check-attr" }) }
}

/// Whether the usual attribute files for `path` mention `name`, or cannot be found. Reading them
/// takes far less time than asking git.
pub fn may_be_set(path: &Path, name: &str) -> bool {
    let Some(directory) = evident_directory().filter(|_| Path::new(".git").exists()) else { return true };
    let common = fs::read(directory.join("commondir")).unwrap_or_default();
    let of_repository = directory.join(subprocess::path(common.trim_ascii_end())).join("info").join("attributes");
    let of_folders = path.ancestors().skip(1).map(|folder| folder.join(".gitattributes"));
    let mut texts = of_folders.chain([of_repository]).chain(default_user_file()).flat_map(fs::read);
    texts.any(|text| memchr::memmem::find(&text, name.as_bytes()).is_some())
}
