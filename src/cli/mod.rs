//! The command line. Only this module and those under it print or choose an exit code.

mod authoring;
mod check;
mod color;
mod commit_messages;
mod compare;
mod diff;
mod driver;
mod exit;
mod explain;
mod files;
mod install;
mod manual;
mod merge;
mod merge_file;
mod merge_tree;
mod parse;
mod progress;
mod replay;
mod report;
mod review;
mod settings;
mod solve;
mod strategy;

use std::env;
use std::process::ExitCode;

use clap::{Args, CommandFactory, Parser, Subcommand};

use exit::{Exit, Failure};
use install::Goal;

const EXAMPLES: &str = "\
Examples:
  pleach install --global                 let git merge with pleach from now on
  pleach solve                            resolve a merge that has already stopped
  pleach review                           see what pleach decided in the last merge
  pleach check main topic                 find what merging two branches would break
  pleach merge BASE LEFT RIGHT -o OUT     merge three versions of a file or a folder
  pleach merge BASE LEFT RIGHT --explain  and say what was decided, and why";

/// A three-way merge tool that understands code
#[derive(Parser)]
#[command(name = "pleach", version, before_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Merge the changes that LEFT and RIGHT made to BASE
    Merge(merge::Arguments),
    /// Make git, jj or Mercurial merge with pleach
    Install(install::Arguments),
    /// Take out what `install` put in
    Uninstall(install::Arguments),
    /// Say whether pleach will really run here, and if not, what to type
    Doctor(install::doctor::Arguments),
    /// Resolve the conflicts of a merge, rebase or cherry-pick that has stopped
    Solve(solve::Arguments),
    /// Show what pleach decided in the last merge
    Review(review::Arguments),
    /// Find what a merge broke, within files and across them (needs git 2.38)
    Check(check::Arguments),
    /// Merge two commits without a work tree, like `git merge-tree --write-tree` (needs git 2.38)
    MergeTree(merge_tree::Arguments),
    /// Merge with the arguments and exit codes of `git merge-file`
    MergeFile(merge_file::Arguments),
    /// The merge driver that git runs
    Driver(driver::Arguments),
    /// Run every mode on one merge, or on a folder of scenarios, and set the results side by side
    Compare(compare::Arguments),
    /// Run every mode on the merges of a git history, and set the results beside what was committed
    Replay(replay::Arguments),
    /// Show what changed between two files, node by node and blind to layout
    Diff(diff::Arguments),
    /// Print the tree of a file
    Parse(parse::Arguments),
    /// List the languages that can be used here, and where each comes from
    Languages,
    /// Write, check and test grammars
    #[command(subcommand)]
    Grammar(authoring::Command),
    /// Print the completions for a shell
    Completions(manual::CompletionArguments),
    /// Print the man page
    Man(manual::ManArguments),
}

impl Command {
    fn run(self) -> Result<Exit, Failure> {
        match self {
            Command::Merge(arguments) => merge::run(arguments),
            Command::Install(arguments) => install::run(arguments, Goal::Installed),
            Command::Uninstall(arguments) => install::run(arguments, Goal::Uninstalled),
            Command::Doctor(arguments) => install::doctor::run(arguments),
            Command::Solve(arguments) => solve::run(arguments),
            Command::Review(arguments) => review::run(arguments),
            Command::Check(arguments) => check::run(arguments),
            Command::MergeTree(arguments) => Ok(merge_tree::run(arguments)),
            Command::MergeFile(arguments) => Ok(merge_file::run(arguments)),
            Command::Driver(arguments) => driver::run(arguments),
            Command::Compare(arguments) => compare::run(arguments),
            Command::Replay(arguments) => replay::run(arguments),
            Command::Diff(arguments) => diff::run(arguments),
            Command::Parse(arguments) => parse::run(arguments),
            Command::Languages => authoring::list_languages(),
            Command::Grammar(command) => authoring::run(command),
            Command::Completions(arguments) => manual::completions(arguments, Arguments::command()),
            Command::Man(arguments) => manual::man(arguments, Arguments::command()),
        }
    }
}

/// Setting up the flags of every command costs as much as parsing a file. So the commands that
/// other programs run often are read alone, and only a mistake in them gets the full parser.
fn parse_arguments() -> Result<Arguments, clap::Error> {
    fn alone<T: Args>() -> Option<T> {
        let matches = T::augment_args(clap::Command::new("pleach")).try_get_matches_from(env::args_os().skip(1));
        T::from_arg_matches_mut(&mut matches.ok()?).ok()
    }
    let command = match env::args_os().nth(1).as_ref().and_then(|name| name.to_str()) {
        Some("merge") => alone().map(Command::Merge),
        Some("driver") => alone().map(Command::Driver),
        Some("check") => alone().map(Command::Check),
        Some("merge-tree") => alone().map(Command::MergeTree),
        _ => None,
    };
    command.map_or_else(Arguments::try_parse, |command| Ok(Arguments { command }))
}

/// The engine reports its own panics, in one line, and falls back to the line merge.
fn hush_guarded_panics() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::limits::guard::is_guarded() {
            report(panic);
        }
    }));
}

/// Ends a run of `git-merge-pleach` that could not hand over to `pleach`.
pub fn give_up_strategy() -> ExitCode {
    strategy::give_up().into()
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    hush_guarded_panics();
    // `git-merge-pleach` calls this with git's arguments, which are not ours to parse.
    if env::args_os().nth(1).is_some_and(|name| name == "merge-strategy") {
        return strategy::run(env::args_os().skip(2).collect()).into();
    }
    let stands_in_for_git = || env::args_os().nth(1).is_some_and(|name| name == "merge-file" || name == "merge-tree");
    let arguments = match parse_arguments() {
        Ok(arguments) => arguments,
        Err(error) if error.use_stderr() && stands_in_for_git() => {
            let _ = error.print();
            return merge_file::USAGE_ERROR.into();
        }
        Err(error) => error.exit(),
    };
    let exit = arguments.command.run().unwrap_or_else(|failure| {
        files::warn(&failure);
        Exit::Error
    });
    exit.into()
}
