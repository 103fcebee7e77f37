//! Shell completions and man pages, both made from the definition of the command line.

use std::path::PathBuf;

use clap::{Args, Command};
use clap_complete::Shell;

use super::exit::{Exit, Failure};
use super::files;

#[derive(Args)]
pub struct CompletionArguments {
    /// The shell that will load them
    shell: Shell,
}

#[derive(Args)]
pub struct ManArguments {
    /// Write a page for each command into this folder, and print nothing
    #[arg(short, long, value_name = "FOLDER")]
    output: Option<PathBuf>,
}

pub fn completions(arguments: CompletionArguments, mut command: Command) -> Result<Exit, Failure> {
    let (name, mut script) = (command.get_name().to_owned(), Vec::new());
    clap_complete::generate(arguments.shell, &mut command, name, &mut script);
    files::print(script).map(|()| Exit::Clean)
}

pub fn man(arguments: ManArguments, command: Command) -> Result<Exit, Failure> {
    // A man page has no place for text before its name. Indented lines are shown as they stand.
    let examples = command.get_before_help().map(ToString::to_string).unwrap_or_default();
    let command = command.after_long_help(examples);
    match arguments.output {
        Some(folder) => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(command, &folder))
            .map_err(|error| Failure::at(&folder, error))?,
        None => {
            let mut page = Vec::new();
            clap_mangen::Man::new(command).render(&mut page).map_err(|error| Failure::Other(error.to_string()))?;
            files::print(page)?;
        }
    }
    Ok(Exit::Clean)
}
