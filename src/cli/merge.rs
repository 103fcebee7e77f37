//! `pleach merge` on files.

use std::path::{Path, PathBuf};

use clap::Args;

use super::catalog::Catalog;
use super::exit::{Exit, Failure};
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::options::Mode;
use crate::outcome::MergeError;
use crate::sides::{Side, Sides};

#[derive(Args)]
pub struct Arguments {
    /// The common ancestor
    base: PathBuf,
    /// Our version
    left: PathBuf,
    /// Their version
    right: PathBuf,
    /// Write the result here, not to standard output; it may name an input
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    language: LanguageFlags,
    #[command(flatten)]
    markers: MarkerFlags,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    explain: bool,
    /// Like --explain, as JSON
    #[arg(long)]
    json: bool,
}

/// Blames the file that `error` is about.
pub fn refusal(error: &MergeError, paths: Sides<&Path>) -> Failure {
    let (MergeError::Binary { side } | MergeError::TooLarge { side }) = error;
    let side = Side::ALL.into_iter().find(|known| known.name() == *side).unwrap_or(Side::Left);
    Failure::at(paths[side], format_args!("cannot merge: {error}"))
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let paths = Sides::new(&arguments.base, &arguments.left, &arguments.right).map(PathBuf::as_path);
    let mut options = arguments.engine.options();
    arguments.markers.apply(&mut options, paths)?;
    let versions = paths.map(files::read).transpose()?;
    let shown = arguments.language.path.as_deref().unwrap_or(paths.left);
    let names: Vec<&Path> =
        [paths.left, paths.right, paths.base].into_iter().chain(arguments.output.as_deref()).collect();
    let language = match options.modes[..] {
        [Mode::Line] => None,
        _ => Some(arguments.language.choose(&Catalog::for_file(shown), &names, &versions.left)?),
    };
    let known = language.as_ref().and_then(|language| language.as_deref().ok());
    let mut merged = crate::merge(versions.bytes(), known, &options).map_err(|error| refusal(&error, paths))?;
    if let Some(Err(reason)) = &language {
        merged.warnings.push(format!("{reason}; merged by lines"));
    }
    match &arguments.output {
        Some(output) => files::write(output, &merged.text)?,
        None => files::print(&merged.text)?,
    }
    if arguments.json {
        files::tell(explain::json(shown, known.map(|language| language.name()), &merged));
    } else {
        explain::warnings(shown, &merged);
        if arguments.explain {
            explain::lines(shown, &merged).iter().for_each(files::tell);
        }
    }
    Ok(Exit::clean_if(merged.is_clean()))
}
