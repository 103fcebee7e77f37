//! The attributes of paths, and the files that set them.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use foldhash::HashMap;

use super::batch::{Answers, Batch, until};
use super::subprocess::{self, Run};
use super::{Repository, VcsError, spelled};

/// The attribute that names a file's language.
pub const LANGUAGE: &str = "pleach-language";
/// What git says of an attribute that no line mentions.
pub const UNSPECIFIED: &str = "unspecified";
const FOR_MERGES: [&str; 3] = ["merge", LANGUAGE, "conflict-marker-size"];

/// The attributes that say how to merge a path.
#[derive(Clone, Default)]
pub struct MergeAttributes {
    /// The value of `merge`: a driver's name, `set` or `unset`.
    pub driver: Option<String>,
    pub language: Option<String>,
    pub marker_size: Option<usize>,
    /// Whether more than line ends may differ between its blob and its file. An [`AttributeReader`] does not tell.
    pub has_conversion: bool,
}

impl MergeAttributes {
    fn set(&mut self, name: &str, state: String) {
        match name {
            _ if state == UNSPECIFIED => {}
            "merge" => self.driver = Some(state),
            _ if state == "unset" => {}
            LANGUAGE if state != "set" => self.language = Some(state),
            "conflict-marker-size" => {
                self.marker_size = state.parse::<u16>().ok().filter(|&it| it > 0).map(usize::from)
            }
            "filter" | "ident" | "working-tree-encoding" => self.has_conversion = true,
            _ => {}
        }
    }
}

impl Repository {
    /// Without git, a file has none.
    pub(crate) fn attributes(&self, path: &Path) -> MergeAttributes {
        let answer = self.git(&["check-attr", "--all", "-z", "--"]).arg(path).list(subprocess::text);
        let mut attributes = MergeAttributes::default();
        answer.unwrap_or_default().chunks_exact(3).for_each(|it| attributes.set(&it[1], it[2].clone()));
        attributes
    }
}

/// Reads the attributes of many paths through one `git check-attr`.
pub struct AttributeReader {
    process: Batch,
    known: Mutex<HashMap<PathBuf, MergeAttributes>>,
}

impl AttributeReader {
    /// Reads `.gitattributes` from the tree `source`, or else from the work tree, whose top is the repository's
    /// folder. A git before 2.41 knows no source.
    pub fn new(repository: &Repository, source: Option<&str>) -> AttributeReader {
        let mut git = repository.git(&["check-attr", "--stdin", "-z"]);
        git.args(FOR_MERGES);
        if let Some(tree) = source {
            // git would read the whole index and not use it. An index that is not there counts as empty.
            git.env("GIT_ATTR_SOURCE", tree).env("GIT_INDEX_FILE", format!("no-index-{tree}"));
            // It insists on a work tree too. With this one, paths start at the top wherever it runs.
            git.env("GIT_WORK_TREE", ".");
        }
        AttributeReader { process: Batch::new(git), known: Mutex::default() }
    }

    /// The attributes of a path that was asked for before.
    pub fn known(&self, path: &Path) -> Option<MergeAttributes> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner).get(path).cloned()
    }

    pub fn of(&self, path: &Path) -> Result<MergeAttributes, VcsError> {
        if let Some(attributes) = self.known(path) {
            return Ok(attributes);
        }
        let mut attributes = MergeAttributes::default();
        self.process.ask(&[&spelled(path)[..], b"\0"].concat(), |answers: &mut Answers| {
            FOR_MERGES.iter().try_for_each(|name| {
                let (_path, _name, state) = (until(answers, 0)?, until(answers, 0)?, until(answers, 0)?);
                attributes.set(name, subprocess::text(&state));
                Ok(())
            })
        })?;
        self.known.lock().unwrap_or_else(PoisonError::into_inner).insert(path.to_owned(), attributes.clone());
        Ok(attributes)
    }
}

#[cfg(feature = "cli")]
impl Repository {
    /// The file of attributes that holds for all of the user's repositories. `None` without a home folder.
    pub(crate) fn user_attributes_file(&self) -> Option<PathBuf> {
        let configured =
            |scope| self.git(&["config", scope, "--includes", "--path", "core.attributesFile"]).path().ok();
        configured("--global").or_else(|| configured("--system")).or_else(default_user_file)
    }

    /// The files outside the repository whose attributes hold here, the weakest first. A git before 2.42 does not tell
    /// of the system's.
    pub(crate) fn outer_attributes_files(&self) -> Vec<PathBuf> {
        self.git(&["var", "GIT_ATTR_SYSTEM"]).path().ok().into_iter().chain(self.configured_attributes_file()).collect()
    }

    /// The repository may name another file than the user's own.
    fn configured_attributes_file(&self) -> Option<PathBuf> {
        self.git(&["config", "--path", "core.attributesFile"]).path().ok().or_else(default_user_file)
    }

    /// The paths of the tracked files, from the work tree's `top`.
    pub(crate) fn tracked_files(&self, top: &Path) -> Result<Vec<Vec<u8>>, VcsError> {
        self.git(&[]).arg("-C").arg(top).args(["ls-files", "-z"]).list(<[u8]>::to_vec)
    }

    /// What git says of one attribute for each of `paths`, which start at `top`: a value, `set`, `unset` or `unspecified`.
    pub(crate) fn attribute_states(&self, top: &Path, name: &str, paths: &[Vec<u8>]) -> Result<Vec<String>, VcsError> {
        ask(self.git(&[]).arg("-C").arg(top), name, paths)
    }

    /// The same for `merge`, if the repository's own file of attributes held `text`.
    pub(crate) fn drivers_under(
        &self,
        stand_in: &Repository,
        text: &[u8],
        top: &Path,
        paths: &[Vec<u8>],
    ) -> Result<Vec<String>, VcsError> {
        stand_in.write_file("info/attributes", text)?;
        let mut user_file = std::ffi::OsString::from("core.attributesFile=");
        user_file.extend(self.configured_attributes_file().map(PathBuf::into_os_string));
        let case = format!("core.ignoreCase={}", self.switch("core.ignoreCase") == Some(true));
        let git = || {
            let mut git = stand_in.git(&["-c", "core.fsmonitor=false", "-c", &case, "-c"]);
            git.arg(&user_file).arg("-C").arg(top).env("GIT_WORK_TREE", top);
            git
        };
        // The index has the `.gitattributes` that a sparse work tree lacks. A split one can only be read at home.
        let index = self.git_file("index").ok().and_then(|it| std::path::absolute(it).ok());
        let with_index = ask(git().envs(index.map(|index| ("GIT_INDEX_FILE", index))), "merge", paths);
        with_index.or_else(|_| ask(&mut git(), "merge", paths))
    }

    /// Whether the usual attribute files for `path` mention a language, or cannot be found. Reading them takes far
    /// less time than asking git.
    pub(crate) fn may_name_language(&self, path: &Path) -> bool {
        let Some(directory) = self.evident_directory().filter(|_| self.on_disk(".git").exists()) else { return true };
        let common = std::fs::read(directory.join("commondir")).unwrap_or_default();
        let of_repository = directory.join(subprocess::path(common.trim_ascii_end())).join("info").join("attributes");
        let of_folders = path.ancestors().skip(1).map(|folder| self.on_disk(folder).join(".gitattributes"));
        let mut texts = of_folders.chain([of_repository]).chain(default_user_file()).flat_map(std::fs::read);
        texts.any(|text| memchr::memmem::find(&text, LANGUAGE.as_bytes()).is_some())
    }
}

/// Where git reads the user's attributes, unless `core.attributesFile` is set.
#[cfg(feature = "cli")]
fn default_user_file() -> Option<PathBuf> {
    let variable = |name: &str| std::env::var_os(name).filter(|folder| !folder.is_empty()).map(PathBuf::from);
    // git goes by HOME on Windows too, where Rust does not.
    let home = || variable("HOME").or_else(std::env::home_dir);
    Some(variable("XDG_CONFIG_HOME").or_else(|| Some(home()?.join(".config")))?.join("git").join("attributes"))
}

#[cfg(feature = "cli")]
fn ask(git: &mut std::process::Command, name: &str, paths: &[Vec<u8>]) -> Result<Vec<String>, VcsError> {
    let questions: Vec<u8> = paths.iter().flat_map(|path| path.iter().copied().chain([0])).collect();
    let answer = git.args(["check-attr", "--stdin", "-z", name]).env("GIT_FLUSH", "0").feed(&questions)?;
    let states: Vec<String> = subprocess::fields(&answer).skip(2).step_by(3).map(subprocess::text).collect();
    if states.len() == paths.len() { Ok(states) } else { Err(VcsError::Unreadable { command: "check-attr" }) }
}
