//! One change to the user's settings, described before it is made.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::cli::exit::Failure;
use crate::cli::files;
use crate::git::config::ConfigFile;
use crate::git::subprocess;
use crate::project::disk;

pub struct Step {
    /// One line, and below it the details that only a dry run shows.
    pub description: String,
    pub action: Action,
}

pub enum Action {
    Run(Command),
    /// Gives one of git's settings these values. Without any, it is unset.
    Configure(ConfigFile, &'static str, Vec<String>),
    Write(PathBuf, Vec<u8>),
    Remove(PathBuf),
    /// Changes a file as the steps before this one have left it.
    Edit(PathBuf, fn(&str) -> String),
}

impl Action {
    pub fn perform(self) -> Result<(), Failure> {
        match self {
            Action::Run(mut command) => Ok(subprocess::output(&mut command).map(drop)?),
            Action::Configure(file, key, values) => Ok(file.set(key, &values)?),
            Action::Remove(file) => fs::remove_file(&file).map_err(|error| Failure::at(&file, error)),
            Action::Edit(file, edit) => files::write(&file, edit(&disk::read_text(&file)?).as_bytes()),
            Action::Write(file, text) => {
                file.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| Failure::at(&file, error))?;
                files::write(&file, &text)
            }
        }
    }
}
