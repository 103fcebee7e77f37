//! `pleach solve`: its flags, and what it says of each file. The other files here are the terminal of `solve -i`.

mod interactive;
mod keys;
mod panes;
mod rows;
mod screen;
mod session;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::Args;

use crate::cli::exit::{Exit, Failure};
use crate::cli::settings::EngineFlags;
use crate::cli::{explain, files};
use crate::git::Repository;
use crate::project::catalog::Catalog;
use crate::project::solve::automatic::{self, FileState};
use crate::project::solve::remaining::Taken;
use crate::project::solve::take::{self, FilePlan, Take};
use crate::project::solve::{Solver, Target, gate, listing};
use crate::project::wording::counted;

#[derive(Args)]
pub struct Arguments {
    /// The files and folders to solve [default: all that git lists as unmerged]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Then go through the conflicts that remain, on the terminal
    #[arg(short, long, conflicts_with_all = ["json", "take", "reopen"])]
    interactive: bool,
    /// List the conflicts that remain, with their ids and choices; alone, this changes no file
    #[arg(long)]
    json: bool,
    /// Settle one conflict, or all in each PATH: ours, theirs, ours-theirs, theirs-ours, words, base, rename or keep
    #[arg(long, value_name = "[ID=]CHOICE")]
    take: Vec<Take>,
    /// Take back pleach's decisions in each PATH, and restore git's own conflict
    #[arg(long, requires = "paths", conflicts_with_all = ["json", "take", "from_markers", "no_add", "force"])]
    reopen: bool,
    /// Read the versions from diff3 markers, not from the index; this keeps edits made by hand
    #[arg(long)]
    from_markers: bool,
    /// Do not mark solved files as resolved in the index
    #[arg(long)]
    no_add: bool,
    /// Stage a result even if it has markers, does not parse, or fails the safety check
    #[arg(long)]
    force: bool,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    engine: EngineFlags,
    /// A number that all files of one merge share, for `pleach review`. Only `git mergetool` gives it.
    #[arg(long, hide = true)]
    run: Option<u32>,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let mut solver = Solver::new(Repository::current(), arguments.engine.choices());
    (solver.from_markers, solver.stages, solver.forces) = (arguments.from_markers, !arguments.no_add, arguments.force);
    solver.run = arguments.run.unwrap_or(solver.run);
    if arguments.reopen {
        return reopen(&solver, &arguments.paths);
    }
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb;
    if arguments.interactive && !has_terminal {
        return Err(Failure::Other("-i needs a terminal; without one, use --json and --take".to_owned()));
    }
    let targets = solver.targets(&arguments.paths)?;
    // A mistake in the settings stops the command while no file is touched yet.
    if let Some(first) = targets.first() {
        Catalog::for_file(&first.path).settings()?;
    }
    let open = match () {
        _ if !arguments.take.is_empty() => take_choices(&arguments, &solver, &targets)?,
        _ if arguments.json => return print_listing(&solver, &targets),
        _ if arguments.interactive || (arguments.run.is_some() && has_terminal) => {
            interactive::run(&solver, solve_all(&arguments, &solver, &targets, true), arguments.run.is_some())?
        }
        _ => solve_all(&arguments, &solver, &targets, false).len(),
    };
    files::warn(summary(&arguments, &solver, targets.len(), open));
    if arguments.json {
        print_listing(&solver, &targets)?;
    }
    Ok(Exit::clean_if(open == 0))
}

/// Gives the targets that stay open. If those are `shown_next`, one that is left as it is gets no line.
fn solve_all(arguments: &Arguments, solver: &Solver, targets: &[Target], shown_next: bool) -> Vec<Target> {
    let stays_open = |target: &&Target| {
        let ((state, report), path) = (automatic::solve(solver, target), &target.path);
        if let Some(merged) = &report {
            explain::warnings(path, merged);
            explain::lines(path, merged).iter().filter(|_| arguments.explain).for_each(files::tell);
        }
        match &state {
            FileState::Solved(message) | FileState::Open(message) => explain::about(path, message),
            FileState::Untouched(_) if shown_next => {}
            FileState::Untouched(reason) => explain::about(path, format_args!("left as it is: {reason}")),
        }
        !matches!(state, FileState::Solved(_))
    };
    targets.iter().filter(stays_open).cloned().collect()
}

/// Gives the number of targets that stay open.
fn take_choices(arguments: &Arguments, solver: &Solver, targets: &[Target]) -> Result<usize, Failure> {
    if arguments.paths.is_empty() && arguments.take.iter().filter(|take| take.id.is_none()).count() == 1 {
        return Err(Failure::Other("--take CHOICE needs a PATH; `.` stands for all files here".to_owned()));
    }
    let (mut open, plans) = take::plan(solver, targets, &arguments.take)?;
    for plan @ FilePlan { remaining, taken } in &plans {
        let path = &remaining.target.path;
        // Other files may have changed by now, so a failure here is an open conflict and no error.
        match plan.carry_out(solver) {
            Ok(Taken { left: 0, is_finished: false, problems }) => explain::about(path, gate::refusal(&problems)),
            Ok(Taken { left, is_finished, problems }) => {
                for problem in problems {
                    explain::about(path, format_args!("warning: {}", problem.cause));
                }
                let rest = if left == 0 { "none".to_owned() } else { left.to_string() };
                explain::about(path, format_args!("settled {}, {rest} left", counted(taken.len(), "conflict")));
                open -= usize::from(is_finished);
            }
            Err(failure) => explain::say(failure),
        }
    }
    Ok(open)
}

fn print_listing(solver: &Solver, targets: &[Target]) -> Result<Exit, Failure> {
    let listing = listing::list(solver, targets);
    files::print(files::json(&listing)? + "\n").map(|()| Exit::clean_if(listing.files.is_empty()))
}

fn reopen(solver: &Solver, paths: &[PathBuf]) -> Result<Exit, Failure> {
    for plan in solver.plan_reopening(paths)? {
        plan.carry_out()?;
        let outcome = match plan.by_git.conflicts.len() {
            0 => "git merges it without a conflict, and its result is staged".to_owned(),
            count => format!("reopened, with git's {}", counted(count, "conflict")),
        };
        explain::about(&plan.file.target.path, outcome);
    }
    explain::say(match solver.repository.operation() {
        Some(operation) => format!("when all is resolved and staged, go on with `{}`", operation.continuation()),
        None => "no merge is under way; if it is the last commit, `git commit --amend` corrects it".to_owned(),
    });
    Ok(Exit::Clean)
}

/// The last line: how far it got, and what to type next.
fn summary(arguments: &Arguments, solver: &Solver, all: usize, open: usize) -> String {
    let done = match (all, open) {
        (0, _) => "nothing to solve: git lists no unmerged file".to_owned(),
        (_, 0) => format!("solved {}", counted(all, "file")),
        _ => format!("solved {} of {}", all - open, counted(all, "file")),
    };
    let elsewhere = || solver.targets(&[]).map_or(0, |unmerged| unmerged.len());
    let next = match open {
        _ if arguments.run.is_some() => None,
        0 if arguments.no_add && all > 0 => Some("nothing is staged".to_owned()),
        0 => match elsewhere() {
            0 => solver.repository.operation().map(|operation| format!("go on with `{}`", operation.continuation())),
            count => Some(format!("{} still unmerged", counted(count, "other file"))),
        },
        _ if arguments.take.is_empty() => Some("`pleach solve -i` goes through the rest".to_owned()),
        _ => Some("`pleach solve --json` lists the rest".to_owned()),
    };
    next.map_or_else(|| done.clone(), |next| format!("{done}; {next}"))
}
