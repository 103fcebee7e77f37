//! `pleach install` and `pleach uninstall`.
//!
//! Each system describes the state that it should be in as a list of steps. Only steps that are
//! not yet true are listed, so a second run has none, and `--dry-run` just prints them.

mod attributes;
mod block;
mod git;
mod hg;
mod jj;
mod request;
mod step;
mod strategy;

use std::path::MAIN_SEPARATOR;
use std::{env, fs};

use clap::Args;

use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::language::catalog::Catalog;
pub use request::Goal;
use request::{Request, Scope};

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
    /// Also make pleach git's default strategy, which sees all files of a merge (needs git 2.40)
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
    let scope = if arguments.global { Scope::User } else { Scope::Repository };
    let request = Request { goal, scope, program: own_path()?, catalog: Catalog::here(), strategy: arguments.strategy };
    if let (Goal::Installed, Scope::Repository, Err(mistake)) = (goal, scope, request.catalog.settings()) {
        return Err(mistake.into());
    }
    let mut steps = Vec::new();
    if arguments.git || arguments.strategy || !(arguments.jj || arguments.hg) {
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
