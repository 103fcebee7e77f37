//! `pleach install` and `pleach uninstall`, and `pleach doctor`, which says whether an install has its effect.
//!
//! Each system describes the state that it should be in as a list of steps. Only steps that are
//! not yet true are listed, so a second run has none, and `--dry-run` just prints them.

mod block;
mod claims;
mod diagnosis;
pub mod doctor;
mod git;
mod hg;
mod jj;
mod routes;
mod strategy;

use std::fmt::Display;
use std::path::{MAIN_SEPARATOR, PathBuf};
use std::process::Command;
use std::{env, fs};

use clap::Args;

use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::git::Repository;
use crate::git::config::ConfigScope;
use crate::git::subprocess::Run;
use crate::project::catalog::Catalog;
use crate::project::{disk, patterns};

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
    /// Also make pleach the default strategy of `git merge`, so that it sees all files (needs git 2.40)
    #[arg(long)]
    strategy: bool,
    /// For jj
    #[arg(long)]
    jj: bool,
    /// For Mercurial
    #[arg(long)]
    hg: bool,
}

pub fn run(arguments: Arguments, goal: Goal) -> Result<Exit, Failure> {
    let scope = if arguments.global { ConfigScope::User } else { ConfigScope::Repository };
    let request = InstallRequest::new(goal, scope, arguments.strategy)?;
    if let (Goal::Installed, ConfigScope::Repository, Err(mistake)) = (goal, scope, request.catalog.settings()) {
        return Err(mistake.into());
    }
    let mut steps = Vec::new();
    let git = arguments.git || arguments.strategy || !(arguments.jj || arguments.hg);
    if git {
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
        let mut shown = step.description.as_str();
        if !arguments.dry_run {
            step.action.perform(&request.repository)?;
            shown = shown.lines().next().unwrap_or_default();
        }
        files::print(format!("{shown}\n"))?;
    }
    if goal == Goal::Installed && !arguments.dry_run {
        let problems: String =
            doctor::examine(doctor::Systems { git, jj: arguments.jj, hg: arguments.hg })?.problems().collect();
        if !problems.is_empty() {
            files::print(format!("pleach is installed, but will not work here as it should:\n{problems}"))?;
            return Ok(Exit::Conflicts);
        }
    }
    let remaining = (git && goal == Goal::Uninstalled).then(|| git::other_installation(&request)).flatten();
    files::print(format!("{}\n", remaining.filter(|_| !arguments.dry_run).unwrap_or(verdict))).map(|()| Exit::Clean)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Installed,
    Uninstalled,
}

/// What each system is asked to bring about.
pub struct InstallRequest {
    pub repository: Repository,
    pub goal: Goal,
    pub scope: ConfigScope,
    /// The path of pleach itself.
    pub program: String,
    pub catalog: Catalog,
    /// Whether to install git's strategy too.
    pub strategy: bool,
}

impl InstallRequest {
    pub fn new(goal: Goal, scope: ConfigScope, strategy: bool) -> Result<InstallRequest, Failure> {
        let (repository, program, catalog) = (Repository::current(), own_path()?, Catalog::here());
        Ok(InstallRequest { repository, goal, scope, program, catalog, strategy })
    }

    /// A pattern for each file name and extension that has a language.
    pub fn patterns(&self) -> Vec<String> {
        match self.scope {
            ConfigScope::Repository => [patterns::claimed(&self.catalog), patterns::named(&self.catalog)].concat(),
            ConfigScope::User => patterns::claimed(&self.catalog),
        }
    }

    /// The step that gives a setting its `value` or takes it away, if it is not so already.
    /// `change` makes the action from the value to set.
    pub fn setting(
        &self,
        (key, value): (&str, &str),
        current: Option<&str>,
        change: impl FnOnce(Option<&str>) -> Action,
    ) -> Option<Step> {
        let wanted = (self.goal == Goal::Installed).then_some(value);
        let description = wanted.map_or_else(|| format!("unset {key}"), |value| format!("set {key} = {value}"));
        (current != wanted).then(|| Step { description, action: change(wanted) })
    }

    /// Adds the way out to the complaint that this is no repository.
    pub fn outside_repository(&self, failure: impl Display) -> Failure {
        Failure::Other(format!("{failure}; run this in a repository, or add --global"))
    }
}

pub fn no_home() -> Failure {
    Failure::Other("there is no home folder; set HOME".to_owned())
}

/// An absolute path, because editors often run git with another `PATH`. The one on `PATH` is
/// preferred: it may be a link that outlives this version.
fn own_path() -> Result<String, Failure> {
    let lost = |error| Failure::Other(format!("cannot find the path of pleach: {error}"));
    let started = env::current_exe().map_err(lost)?;
    let own = fs::canonicalize(&started).map_err(lost)?;
    let folders = env::var_os("PATH").unwrap_or_default();
    let mut candidates = env::split_paths(&folders).map(|folder| folder.join(own.file_name().unwrap_or_default()));
    let on_path = candidates.find(|path| path.is_absolute() && fs::canonicalize(path).is_ok_and(|real| real == own));
    // On Windows a canonical path starts with `\\?\`, which git's shell cannot run.
    let path = on_path.as_ref().unwrap_or(if cfg!(windows) { &started } else { &own });
    let text = path.to_str().filter(|text| !text.contains(char::is_control));
    // That shell also takes a command without a `/` for a name to look up.
    let text = text.map(|text| text.replace(MAIN_SEPARATOR, "/"));
    text.ok_or_else(|| Failure::at(path, "settings cannot hold this path; move pleach elsewhere"))
}

/// One change to the user's settings, described before it is made.
pub struct Step {
    /// One line, and below it the details that only a dry run shows.
    pub description: String,
    pub action: Action,
}

pub enum Action {
    Run(Command),
    /// Gives one of git's settings these values. Without any, it is unset.
    Configure(ConfigScope, &'static str, Vec<String>),
    Write(PathBuf, Vec<u8>),
    Remove(PathBuf),
    /// Changes a file as the steps before this one have left it.
    Edit(PathBuf, fn(&str) -> String),
}

impl Action {
    pub fn perform(self, repository: &Repository) -> Result<(), Failure> {
        match self {
            Action::Run(mut command) => Ok(command.bytes().map(drop)?),
            Action::Configure(scope, key, values) => Ok(repository.set_values(scope, key, &values)?),
            Action::Remove(file) => fs::remove_file(&file).map_err(|error| Failure::at(&file, error)),
            Action::Edit(file, edit) => files::write(&file, edit(&disk::read_text(&file)?).as_bytes()),
            Action::Write(file, text) => {
                file.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| Failure::at(&file, error))?;
                files::write(&file, &text)
            }
        }
    }
}
