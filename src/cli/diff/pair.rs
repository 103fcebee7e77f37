//! Which two files the arguments mean: those of a person, of `git difftool`, or of `diff.external`.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crate::cli::exit::Failure;

/// What git gives for the side that lacks the file.
const ABSENT: &str = "/dev/null";

pub enum Operands {
    Pair(Pair),
    /// For a path in conflict git gives no versions.
    Unmerged(PathBuf),
}

/// Old first.
pub struct Pair {
    pub files: [PathBuf; 2],
    /// What to call them, which differs where they are temporary copies.
    pub names: [PathBuf; 2],
    /// git's modes, if both sides have one.
    pub modes: Option<[String; 2]>,
    pub is_from_git: bool,
}

/// git counts the paths for every program that it runs in place of its own diff.
pub fn is_run_by_git() -> bool {
    env::var_os("GIT_DIFF_PATH_TOTAL").is_some()
}

impl Operands {
    /// `named` is the value of `--path`.
    pub fn of(words: &[&OsString], named: Option<&Path>) -> Result<Operands, Failure> {
        let path = PathBuf::from;
        match *words {
            [only] if is_run_by_git() => Ok(Operands::Unmerged(path(only))),
            [old, new] => {
                let (files, is_from_git) = ([old, new].map(path), is_run_by_git());
                let name = is_from_git.then(|| named.map_or_else(|| real_name(&files), Path::to_owned));
                let names = name.map_or_else(|| files.clone(), |name| [name.clone(), name]);
                Ok(Operands::Pair(Pair { files, names, modes: None, is_from_git }))
            }
            // A rename or a copy adds the new name and a header.
            [name, old, _, old_mode, new, _, new_mode, ref renamed @ ..] if matches!(renamed.len(), 0 | 2) => {
                let names = [name, renamed.first().copied().unwrap_or(name)].map(path);
                let modes = [old_mode, new_mode].map(|mode| mode.to_string_lossy().into_owned());
                let modes = Some(modes).filter(|modes| modes.iter().all(|mode| mode != "."));
                Ok(Operands::Pair(Pair { files: [old, new].map(path), names, modes, is_from_git: true }))
            }
            _ => Err(Failure::Other(match words.iter().find(|word| word.as_encoded_bytes().starts_with(b"-")) {
                Some(flag) => format!("there is no flag `{}`; see `pleach diff --help`", flag.display()),
                None => "name two files: pleach diff OLD NEW".to_owned(),
            })),
        }
    }
}

impl Pair {
    pub fn is_absent(&self, index: usize) -> bool {
        self.is_from_git && self.files[index] == Path::new(ABSENT)
    }

    /// Whether both sides are files, and not absent, links or submodules.
    pub fn has_two_files(&self) -> bool {
        !self.is_absent(0) && !self.is_absent(1) && self.modes.iter().flatten().all(|mode| mode.starts_with("100"))
    }
}

/// `git difftool -x` tells the path in `BASE`. Otherwise a side may be the work tree's own file, and a copy has
/// at least the file's name.
fn real_name(files: &[PathBuf; 2]) -> PathBuf {
    let present = || files.iter().rev().filter(|file| *file != Path::new(ABSENT));
    let told = env::var_os("BASE").map(PathBuf::from);
    let told = told.filter(|told| present().any(|file| file.file_name() == told.file_name()));
    let in_work_tree = || present().find(|file| file.is_relative()).cloned();
    told.or_else(in_work_tree).or_else(|| present().next()?.file_name().map(PathBuf::from)).unwrap_or_default()
}
