//! A repository as a value. Every git command is set up here.

use std::ffi::OsString;
use std::path::{Component, Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::{env, fmt};

use super::store::Store;
use super::subprocess::{Run, VcsError};

/// The variables by which git tells its hooks and drivers which repository they run in.
const LOCATION: [&str; 6] =
    ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "GIT_ATTR_SOURCE"];

/// A git repository, with or without a work tree.
///
/// It does not depend on the current directory, so one process can work in several at once, from any threads.
/// It runs the `git` on the `PATH`.
#[derive(Clone)]
pub struct Repository {
    /// Where git runs. Empty for the repository that this process was started in.
    pub(super) folder: PathBuf,
    environment: Vec<(&'static str, OsString)>,
    pub(super) store: Arc<Store>,
}

impl fmt::Debug for Repository {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Repository").field(&self.folder).finish()
    }
}

impl Repository {
    /// The one around `folder`, whatever repository the environment names.
    pub(crate) fn at(folder: PathBuf) -> Repository {
        Repository { folder, environment: Vec::new(), store: Arc::default() }
    }

    /// The one that the current directory and the environment name. There may be none, and then each question fails.
    #[cfg(feature = "cli")]
    pub(crate) fn current() -> Repository {
        Repository::at(PathBuf::new())
    }

    /// The same repository, without the objects that were read so far.
    pub(crate) fn reopened(&self) -> Repository {
        Repository { store: Arc::default(), ..self.clone() }
    }

    /// A command that takes no path for a pattern.
    pub(super) fn git(&self, arguments: &[&str]) -> Command {
        self.git_with_patterns(&[&["--literal-pathspecs"], arguments].concat())
    }

    pub(super) fn git_with_patterns(&self, arguments: &[&str]) -> Command {
        let mut git = Command::new("git");
        if !self.is_current() {
            LOCATION.iter().fold(&mut git, |git, name| git.env_remove(name)).arg("-C").arg(&self.folder);
        }
        git.envs(self.environment.iter().cloned()).args(arguments);
        git
    }

    /// Whether the variables that git has set for this process are about this repository.
    pub(super) fn is_current(&self) -> bool {
        self.folder.as_os_str().is_empty()
    }

    /// The path by which this process finds a file that git names from the repository's folder.
    pub(crate) fn on_disk(&self, path: impl AsRef<Path>) -> PathBuf {
        self.folder.join(path)
    }

    /// The git directory of this work tree.
    pub(crate) fn directory(&self) -> Result<PathBuf, VcsError> {
        self.evident_directory().map_or_else(|| Ok(self.on_disk(self.git(&["rev-parse", "--git-dir"]).path()?)), Ok)
    }

    /// The git directory, where it takes no process to find it. That holds wherever git runs a driver in a work tree.
    pub(super) fn evident_directory(&self) -> Option<PathBuf> {
        let directory = self.on_disk(env::var_os("GIT_DIR").filter(|_| self.is_current()).unwrap_or(".git".into()));
        directory.join("HEAD").is_file().then_some(directory)
    }

    /// Where a file of the git directory is. Work trees share some of them.
    pub(crate) fn git_file(&self, name: &str) -> Result<PathBuf, VcsError> {
        Ok(self.on_disk(self.git(&["rev-parse", "--git-path", name]).path()?))
    }

    /// The top of the work tree.
    pub(crate) fn top(&self) -> Result<PathBuf, VcsError> {
        self.git(&["rev-parse", "--show-toplevel"]).path()
    }

    pub(crate) fn prefix(&self) -> Result<Prefix, VcsError> {
        self.git(&["rev-parse", "--show-prefix"]).path().map(Prefix)
    }

    /// An error if git is known to be too old. Asking costs a process, so that is done only after something has failed.
    pub(crate) fn require(&self, GitFeature(purpose, [major, minor]): GitFeature) -> Result<(), VcsError> {
        let answer = self.git(&["version"]).text().unwrap_or_default();
        let found = answer.split(' ').nth(2).unwrap_or_default();
        let numbers: Vec<u32> = found.split('.').map_while(|number| number.parse().ok()).take(2).collect();
        if numbers.len() == 2 && numbers[..] < [major, minor][..] {
            return Err(VcsError::TooOld { purpose, needed: format!("{major}.{minor}"), found: found.to_owned() });
        }
        Ok(())
    }
}

/// git cannot merge without writing objects, nor tell what an attribute would be if a file were different. In a
/// stand-in, an empty repository that borrows another's objects, it does both, and the user's repository stays as it is.
#[cfg(feature = "cli")]
impl Repository {
    fn with(mut self, name: &'static str, value: impl Into<OsString>) -> Repository {
        self.environment.push((name, value.into()));
        self
    }

    /// The one around `folder`, which is not written to, as a partial clone would be if it fetched what it lacks.
    pub(crate) fn read_only(folder: &Path) -> Result<Repository, VcsError> {
        let repository = if folder == Path::new(".") { Repository::current() } else { Repository::at(folder.into()) };
        let repository = repository.with("GIT_NO_LAZY_FETCH", "1").with("GIT_OPTIONAL_LOCKS", "0");
        repository.git(&["rev-parse", "--git-dir"]).bytes().map_err(|error| repository.named_in(error))?;
        Ok(repository)
    }

    pub(super) fn named_in(&self, error: VcsError) -> VcsError {
        VcsError::At { folder: if self.is_current() { ".".into() } else { self.folder.clone() }, source: error.into() }
    }

    /// Makes a stand-in in the empty folder `directory`, which borrows from `source` if one is given.
    pub(crate) fn stand_in(directory: &Path, source: Option<&Repository>) -> Result<Repository, VcsError> {
        let absolute = |path: &Path| std::path::absolute(path).map_err(VcsError::Scratch);
        let stand_in = Repository::at(absolute(directory)?).with("GIT_DIR", absolute(directory)?);
        let format = source.map(|it| it.git(&["rev-parse", "--show-object-format"]).text()).transpose()?;
        let mut init = stand_in.git(&["init", "--quiet", "--bare", "--template="]);
        init.envs(format.map(|format| ("GIT_DEFAULT_HASH", format))).bytes()?;
        if let Some(source) = source {
            let objects = absolute(&source.git_file("objects")?)?;
            stand_in.write_file("objects/info/alternates", objects.as_os_str().as_encoded_bytes())?;
            match std::fs::read(source.git_file("shallow")?) {
                Err(error) if error.kind() == std::io::ErrorKind::NotFound => {}
                read => stand_in.write_file("shallow", &read.map_err(VcsError::Scratch)?)?,
            }
        }
        Ok(stand_in)
    }

    /// A stand-in without the user's settings and attributes, so that it runs no driver, filter or hook.
    pub(crate) fn unconfigured(self) -> Repository {
        let none = self.on_disk("none");
        let isolated = self.with("GIT_CONFIG_PARAMETERS", "").with("GIT_CONFIG_COUNT", "0");
        let isolated = isolated.with("GIT_CONFIG_NOSYSTEM", "1").with("GIT_ATTR_NOSYSTEM", "1");
        isolated.with("GIT_CONFIG_GLOBAL", &none).with("XDG_CONFIG_HOME", &none)
    }

    /// Writes a file of a stand-in.
    pub(super) fn write_file(&self, name: &str, content: &[u8]) -> Result<(), VcsError> {
        let file = self.on_disk(name);
        let made = file.parent().map_or(Ok(()), std::fs::create_dir_all);
        made.and_then(|()| std::fs::write(file, content)).map_err(VcsError::Scratch)
    }
}

/// What needs a certain git, and its version.
#[derive(Clone, Copy)]
pub struct GitFeature(&'static str, [u32; 2]);

impl GitFeature {
    pub const MERGE_TREE: GitFeature = GitFeature("merging whole commits", [2, 38]);
    pub const MERGE_BASE: GitFeature = GitFeature("merging on a given base", [2, 40]);
    #[cfg(feature = "cli")]
    pub const STRATEGY: GitFeature = GitFeature("the strategy", [2, 40]);
    pub const STRATEGY_OPTIONS: GitFeature = GitFeature("the option -X", [2, 43]);
}

/// The repository's folder, from the top of the work tree. Some commands give and take paths from there.
#[derive(Clone, Default)]
pub struct Prefix(pub(super) PathBuf);

impl Prefix {
    pub fn to_top(&self, from_here: &Path) -> PathBuf {
        let mut path = PathBuf::new();
        for part in self.0.join(from_here).components() {
            match part {
                Component::ParentDir if path.pop() => {}
                Component::CurDir => {}
                _ => path.push(part),
            }
        }
        path
    }

    pub fn to_here(&self, from_top: &Path) -> PathBuf {
        let shared = self.0.iter().zip(from_top.parent().unwrap_or(from_top)).take_while(|(a, b)| a == b).count();
        self.0.iter().skip(shared).map(|_| "..".as_ref()).chain(from_top.iter().skip(shared)).collect()
    }
}
