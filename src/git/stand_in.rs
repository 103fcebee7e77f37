//! An empty repository that borrows another's objects.
//!
//! git cannot merge without writing objects, nor tell what an attribute would be if a file were different. In a
//! stand-in it does both, and the user's repository stays as it is.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::command::{self, GitError, STAND_IN};
use crate::git::subprocess;

pub struct StandIn {
    directory: PathBuf,
}

impl StandIn {
    /// Makes it in the empty folder `directory`. It borrows from the repository around `source`, if one is given.
    pub fn new(directory: &Path, source: Option<&Path>) -> Result<StandIn, GitError> {
        let stand_in = StandIn { directory: std::path::absolute(directory).map_err(GitError::Scratch)? };
        let mut init = stand_in.git();
        init.args(["init", "--quiet", "--bare", "--template="]);
        let Some(source) = source else { return Ok(subprocess::output(&mut init).map(|_| stand_in)?) };
        let ask = |question: &[&str]| subprocess::line(command::reading(source).arg("rev-parse").args(question));
        let path_of = |name| ask(&["--git-path", name]).map(|answer| source.join(subprocess::path(&answer)));
        subprocess::output(init.env("GIT_DEFAULT_HASH", &*String::from_utf8_lossy(&ask(&["--show-object-format"])?)))?;
        let objects = std::path::absolute(path_of("objects")?).map_err(GitError::Scratch)?;
        stand_in.write("objects/info/alternates", objects.as_os_str().as_encoded_bytes())?;
        match fs::read(path_of("shallow")?) {
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            read => stand_in.write("shallow", &read.map_err(GitError::Scratch)?)?,
        }
        Ok(stand_in)
    }

    /// From now on, every question about "the current repository" goes here, without the user's settings.
    /// A process does this once at most.
    pub fn enter(self) {
        STAND_IN.get_or_init(|| self.directory);
    }

    pub(super) fn git(&self) -> Command {
        command::apart(&self.directory)
    }

    pub(super) fn write(&self, name: &str, content: &[u8]) -> Result<(), GitError> {
        let file = self.directory.join(name);
        file.parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| fs::write(file, content))
            .map_err(GitError::Scratch)
    }
}
