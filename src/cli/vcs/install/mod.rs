//! `pleach install` and `pleach uninstall`.
//!
//! Each system describes the state that it should be in as a list of steps. Only steps that are
//! not yet true are listed, so a second run has none, and `--dry-run` just prints them.

mod attributes;
mod block;
mod git;
mod hg;
mod jj;

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use clap::Args;

use super::program;
use crate::cli::catalog::Catalog;
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;

#[derive(Args)]
pub struct Arguments {
    /// For all of the user's repositories, not only this one
    #[arg(long)]
    global: bool,
    /// Print what would change, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// For git, which is the default
    #[arg(long)]
    git: bool,
    /// For jj
    #[arg(long)]
    jj: bool,
    /// For Mercurial
    #[arg(long)]
    hg: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Installed,
    Uninstalled,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Repository,
    User,
}

/// What each system is asked to bring about.
struct Request {
    goal: Goal,
    scope: Scope,
    /// The path of pleach itself.
    program: String,
    catalog: Catalog,
}

struct Step {
    description: String,
    action: Action,
}

enum Action {
    Run(Command),
    Write(PathBuf, Vec<u8>),
    Remove(PathBuf),
    /// Changes a file as the steps before this one have left it.
    Edit(PathBuf, fn(&str) -> String),
}

pub fn run(arguments: Arguments, goal: Goal) -> Result<Exit, Failure> {
    let scope = if arguments.global { Scope::User } else { Scope::Repository };
    let request = Request { goal, scope, program: own_path()?, catalog: Catalog::here() };
    let mut steps = Vec::new();
    if arguments.git || !(arguments.jj || arguments.hg) {
        steps.extend(git::steps(&request)?);
    }
    if arguments.jj {
        steps.extend(jj::steps(&request)?);
    }
    if arguments.hg {
        steps.extend(hg::steps(&request)?);
    }
    let verdict = match (steps.is_empty(), arguments.dry_run, goal) {
        (true, _, Goal::Installed) => "pleach is already installed.",
        (true, _, Goal::Uninstalled) => "pleach is not installed.",
        (false, true, _) => "Nothing was changed: this is a dry run.",
        (false, false, Goal::Installed) if arguments.jj => "pleach is installed. Use `jj resolve --tool pleach`.",
        (false, false, Goal::Installed) => "pleach is installed. Merge as usual.",
        (false, false, Goal::Uninstalled) => "pleach is uninstalled.",
    };
    for step in steps {
        if !arguments.dry_run {
            step.action.perform()?;
        }
        files::print(format!("{}\n", step.description))?;
    }
    files::print(format!("{verdict}\n")).map(|()| Exit::Clean)
}

impl Action {
    fn perform(self) -> Result<(), Failure> {
        match self {
            Action::Run(mut command) => program::output(&mut command).map(drop),
            Action::Remove(file) => fs::remove_file(&file).map_err(|error| Failure::at(&file, error)),
            Action::Edit(file, edit) => files::write(&file, edit(&files::read_text(&file)?).as_bytes()),
            Action::Write(file, text) => {
                file.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| Failure::at(&file, error))?;
                files::write(&file, &text)
            }
        }
    }
}

impl Request {
    /// A pattern for each file name and extension that has a language.
    fn patterns(&self) -> Vec<String> {
        // A cloned repository's grammar must not be able to write settings of its choice.
        let is_plain =
            |name: &&String| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "._-+".contains(c));
        let mut patterns = Vec::new();
        for listing in &self.catalog.listings {
            patterns.extend(listing.extensions.iter().filter(is_plain).map(|extension| format!("*.{extension}")));
            patterns.extend(listing.file_names.iter().filter(is_plain).cloned());
        }
        patterns.sort();
        patterns.dedup();
        patterns
    }

    /// The step that gives a setting its `value` or takes it away, if it is not so already.
    /// `change` makes the command from the value to set.
    fn setting(
        &self,
        (key, value): (&str, &str),
        current: Option<&str>,
        change: impl FnOnce(Option<&str>) -> Command,
    ) -> Option<Step> {
        let wanted = (self.goal == Goal::Installed).then_some(value);
        let description = wanted.map_or_else(|| format!("unset {key}"), |value| format!("set {key} = {value}"));
        (current != wanted).then(|| Step { description, action: Action::Run(change(wanted)) })
    }

    /// Adds the way out to the complaint that this is no repository.
    fn outside_repository(&self, failure: Failure) -> Failure {
        Failure::Other(format!("{failure}; run this in a repository, or add --global"))
    }
}

/// An absolute path, because editors often run git with another `PATH`. The one on `PATH` is
/// preferred: it may be a link that outlives this version.
fn own_path() -> Result<String, Failure> {
    let own = env::current_exe().and_then(fs::canonicalize);
    let own = own.map_err(|error| Failure::Other(format!("cannot find the path of pleach: {error}")))?;
    let folders = env::var_os("PATH").unwrap_or_default();
    let mut candidates = env::split_paths(&folders).map(|folder| folder.join(own.file_name().unwrap_or_default()));
    let on_path = candidates.find(|path| path.is_absolute() && fs::canonicalize(path).is_ok_and(|real| real == own));
    let path = on_path.as_ref().unwrap_or(&own);
    let text = path.to_str().filter(|text| !text.contains(char::is_control));
    text.map(str::to_owned).ok_or_else(|| Failure::at(path, "settings cannot hold this path; move pleach elsewhere"))
}
