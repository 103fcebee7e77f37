//! `pleach install` and `pleach uninstall`, and `pleach doctor`, which says whether an install has its effect.
//!
//! Each system describes the state that it should be in as a list of steps. Only steps that are
//! not yet true are listed, so a second run has none, and `--dry-run` just prints them.

mod attributes;
mod block;
mod claims;
pub mod doctor;
mod git;
mod hg;
mod jj;
mod request;
mod strategy;

use clap::Args;

use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::git::config::Scope;
pub use request::Goal;
use request::InstallRequest;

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
    let scope = if arguments.global { Scope::User } else { Scope::Repository };
    let request = InstallRequest::new(goal, scope, arguments.strategy)?;
    if let (Goal::Installed, Scope::Repository, Err(mistake)) = (goal, scope, request.catalog.settings()) {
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
        let problems = doctor::examine(doctor::Systems { git, jj: arguments.jj, hg: arguments.hg })?.problems();
        if !problems.is_empty() {
            files::print(format!("pleach is installed, but will not work here as it should:\n{problems}"))?;
            return Ok(Exit::Conflicts);
        }
    }
    let remaining = (git && goal == Goal::Uninstalled).then(|| git::other_installation(&request)).flatten();
    files::print(format!("{}\n", remaining.filter(|_| !arguments.dry_run).unwrap_or(verdict))).map(|()| Exit::Clean)
}
