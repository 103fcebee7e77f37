//! The command line. Only this module and those under it read files or print.

mod authoring;
mod catalog;
mod compare;
mod exit;
mod explain;
mod files;
mod merge;
mod parse;
mod progress;
mod replay;
mod report;
mod scenario;
mod settings;
mod trial;
mod workers;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use exit::{Exit, Failure};

const EXAMPLES: &str = "\
Examples:
  pleach merge BASE LEFT RIGHT -o OUT     merge three versions of a file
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
    /// Run every mode on one merge, or on a folder of scenarios, and set the results side by side
    Compare(compare::Arguments),
    /// Run every mode on the merges of a git history, and set the results beside what was committed
    Replay(replay::Arguments),
    /// Print the tree of a file
    Parse(parse::Arguments),
    /// List the languages that can be used here, and where each comes from
    Languages,
    /// Write, check and test grammars
    #[command(subcommand)]
    Grammar(authoring::Command),
}

impl Command {
    fn run(self) -> Result<Exit, Failure> {
        match self {
            Command::Merge(arguments) => merge::run(arguments),
            Command::Compare(arguments) => compare::run(arguments),
            Command::Replay(arguments) => replay::run(arguments),
            Command::Parse(arguments) => parse::run(arguments),
            Command::Languages => authoring::list_languages(),
            Command::Grammar(command) => authoring::run(command),
        }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    // The engine reports its own panics, in one line, and falls back to the line merge.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if std::thread::current().name() != Some(crate::guard::THREAD_NAME) {
            report(panic);
        }
    }));
    let exit = Arguments::parse().command.run().unwrap_or_else(|failure| {
        files::warn(&failure);
        Exit::Error
    });
    exit.into()
}
