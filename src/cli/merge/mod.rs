//! `pleach merge` on files. Folders are handed on to [`folders`].

mod folders;
mod namesakes;
mod output;
mod report;

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{Exit, Failure};
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::document::with_open_end;
use crate::options::Mode;
use crate::project::catalog::Catalog;
use crate::project::disk;
use crate::text::sides::{Side, Sides};

const USAGE: &str = "pleach merge [OPTIONS] <BASE> <LEFT> <RIGHT>\n       pleach merge [OPTIONS] <LEFT> <RIGHT>";

#[derive(Args)]
#[command(override_usage = USAGE)]
pub struct Arguments {
    /// The common ancestor, a file or a folder; without it, members unite and differences conflict
    base: PathBuf,
    /// Our version
    left: PathBuf,
    /// Their version
    right: Option<PathBuf>,
    /// Write the result here, not to standard output; it may name an input
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Write merged folders into an OUT that holds other files
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    language: LanguageFlags,
    #[command(flatten)]
    markers: MarkerFlags,
    /// In a conflict at the end, keep a missing final newline missing, as jj writes and reads that
    #[arg(long)]
    jj_markers: bool,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    explain: bool,
    /// Like --explain, as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let mut markers = arguments.markers.clone();
    let paths = match &arguments.right {
        Some(right) => Sides::new(&arguments.base, &arguments.left, right).map(PathBuf::as_path),
        None => {
            if markers.labels.len() == 2 {
                markers.labels.insert(1, "".into());
            }
            Sides::new(Path::new(""), &arguments.base, &arguments.left)
        }
    };
    if paths.iter().any(|path| path.is_dir()) {
        return folders::run(&arguments, paths);
    }
    let names: Vec<&Path> =
        [paths.left, paths.right, paths.base].into_iter().chain(arguments.output.as_deref()).collect();
    let names = arguments.language.paths(&names);
    let shown = names[0];
    let project = arguments.language.project(Catalog::for_file(shown), arguments.engine.choices())?;
    let mut options = project.options_or_lines(shown);
    markers.apply(&mut options, paths)?;
    let is_given = |side: Side| side != Side::Base || arguments.right.is_some();
    let versions = Sides::from_fn(|side| if is_given(side) { disk::read(paths[side]) } else { Ok(Vec::new()) });
    let versions = versions.transpose()?;
    let mut merged =
        project.merge(&names, versions.bytes(), &options).map_err(|error| Failure::refusal(&error, paths))?;
    // The paths of files make poorer names than left and right.
    if markers.labels.len() == 3 {
        merged.name_sides(&options.labels);
    }
    if arguments.jj_markers && !merged.is_clean() {
        merged.text = with_open_end(&merged.text, versions.bytes(), options.marker_size).unwrap_or(merged.text);
    }
    match &arguments.output {
        Some(output) => files::write(output, &merged.text)?,
        None => files::print(&merged.text)?,
    }
    if arguments.json {
        let language =
            (options.modes != [Mode::Line]).then(|| project.find_language(&names, &versions.left).ok()).flatten();
        files::tell(explain::json(shown, language.as_ref().map(|it| it.name()), &merged));
    } else {
        explain::warnings(shown, &merged);
        if arguments.explain {
            explain::lines(shown, &merged).iter().for_each(files::tell);
        }
    }
    // The process ends now, and freeing a grammar piece by piece would only delay that.
    std::mem::forget(project);
    Ok(Exit::clean_if(merged.is_clean()))
}
