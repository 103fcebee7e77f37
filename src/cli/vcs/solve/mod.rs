//! `pleach solve`: merges again the files that a merge stopped at, and lets a person or a program
//! decide the rest.

mod automatic;
mod checkpoint;
mod flags;
mod gate;
mod interface;
mod lines;
mod listing;
mod remaining;
mod remerge;
mod reopen;
mod stale_uses;
mod take;
mod target;
mod whole_file;
mod work_file;

use std::io::{self, IsTerminal};

use automatic::Mention;
pub use flags::Arguments;
use remerge::Solver;
use target::Target;

use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::cli::wording::counted;
use crate::git::config::ConflictSettings;
use crate::git::operation::Operation;
use crate::project::catalog::Catalog;

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let solver = Solver { arguments: &arguments, settings: ConflictSettings::read() };
    if arguments.reopen {
        return reopen::run(&solver);
    }
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb;
    if arguments.interactive && !has_terminal {
        return Err(Failure::Other("-i needs a terminal; without one, use --json and --take".to_owned()));
    }
    let targets = Target::all(&arguments.paths)?;
    // A mistake in the settings stops the command while no file is touched yet.
    if let Some(first) = targets.first() {
        Catalog::for_file(&first.path).settings()?;
    }
    let open = match () {
        _ if !arguments.take.is_empty() => take::run(&solver, &targets)?,
        _ if arguments.json => return listing::print(&solver, &targets),
        _ if arguments.interactive || (arguments.run.is_some() && has_terminal) => {
            interface::run(&solver, automatic::solve_all(&solver, &targets, Mention::ChangedFiles))?
        }
        _ => automatic::solve_all(&solver, &targets, Mention::AllFiles).len(),
    };
    files::warn(summary(&arguments, targets.len(), open));
    if arguments.json {
        listing::print(&solver, &targets)?;
    }
    Ok(Exit::clean_if(open == 0))
}

/// The last line: how far it got, and what to type next.
fn summary(arguments: &Arguments, all: usize, open: usize) -> String {
    let done = match (all, open) {
        (0, _) => "nothing to solve: git lists no unmerged file".to_owned(),
        (_, 0) => format!("solved {}", counted(all, "file")),
        _ => format!("solved {} of {}", all - open, counted(all, "file")),
    };
    let elsewhere = || Target::all(&[]).map_or(0, |unmerged| unmerged.len());
    let next = match open {
        _ if arguments.run.is_some() => None,
        0 if arguments.no_add && all > 0 => Some("nothing is staged".to_owned()),
        0 => match elsewhere() {
            0 => Operation::current().map(|operation| format!("go on with `{}`", operation.continuation())),
            count => Some(format!("{} still unmerged", counted(count, "other file"))),
        },
        _ if arguments.take.is_empty() => Some("`pleach solve -i` goes through the rest".to_owned()),
        _ => Some("`pleach solve --json` lists the rest".to_owned()),
    };
    next.map_or_else(|| done.clone(), |next| format!("{done}; {next}"))
}
