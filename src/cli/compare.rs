//! `pleach compare`: every mode on three files, on three folders, or on a folder of scenarios.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{Exit, Failure};
use super::progress::Progress;
use super::report::{BATCH, Report, ReportFlags, Selection};
use super::settings::LanguageFlags;
use super::{explain, files};
use crate::project::catalog::Catalog;
use crate::project::config_dirs;
use crate::study::{Input, Skip, Trial};
use crate::text::sides::Sides;

#[derive(Args)]
#[command(override_usage = "pleach compare [OPTIONS] <BASE> <LEFT> <RIGHT>\n       pleach compare [OPTIONS] <DIR>")]
pub struct Arguments {
    /// The common ancestor, a file or a folder; or alone, a folder of scenarios
    #[arg(value_name = "BASE|DIR")]
    base: PathBuf,
    /// Our version
    #[arg(requires = "right")]
    left: Option<PathBuf>,
    /// Their version
    right: Option<PathBuf>,
    /// The file or folder that the merge should give
    #[arg(long, value_name = "PATH", requires = "right")]
    expected: Option<PathBuf>,
    #[command(flatten)]
    report: ReportFlags,
    #[command(flatten)]
    language: LanguageFlags,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let base = arguments.base.as_path();
    let expected = arguments.expected.as_deref();
    let Some((left, right)) = arguments.left.as_deref().zip(arguments.right.as_deref()) else {
        if base.is_file() {
            return Err(Failure::at(base, "name a folder of scenarios, or three versions: BASE LEFT RIGHT"));
        }
        return compare_many(&arguments, base, &Input::of_scenarios(base)?);
    };
    let paths = Sides::new(base, left, right);
    if paths.iter().any(|path| path.is_dir()) {
        return compare_many(&arguments, left, &Input::of_folders(paths, expected, files::warn)?);
    }
    let shown = arguments.language.path.as_deref().unwrap_or(left);
    let mut case = Input::of_files(paths, expected, shown).read()?;
    let project = arguments.language.project(Catalog::for_file(shown), arguments.report.choices())?;
    let options = project.options_or_lines(shown);
    match project.find_language(&arguments.language.paths(&[left, right, base]), &case.versions.left) {
        Ok(language) => case.language = Some(language),
        Err(reason) => files::warn(format_args!("{}: {reason}; every mode merges by lines", shown.display())),
    }
    let trial = Trial::run(case, &options).map_err(|error| Failure::refusal(&error, paths))?;
    let mut report = Report::begin(arguments.report.clone(), shown.display().to_string(), Selection::All)?;
    report.add(Ok(report.prepare(&trial)))?;
    report.finish(None, None).map(|()| Exit::Clean)
}

fn compare_many(arguments: &Arguments, folder: &Path, inputs: &[Result<Input, Skip>]) -> Result<Exit, Failure> {
    let project = arguments.language.project(Catalog::for_folder(folder), arguments.report.choices())?;
    let mut report = Report::begin(arguments.report.clone(), folder.display().to_string(), Selection::Disagreeing)?;
    let mut progress = Progress::new("files", || Some(inputs.len()));
    for batch in inputs.chunks(BATCH) {
        report.add_all(batch, &mut progress, |input| match input {
            Ok(input) => {
                let name = config_dirs::absolute(arguments.language.path.as_deref().unwrap_or(&input.real_name));
                Ok(Trial::in_project(input.read()?, &project, &name))
            }
            Err(skip) => Ok(Err(*skip)),
        })?;
        progress.advance(batch.len());
    }
    progress.hide();
    explain::broken_grammar(&project);
    report.finish(None, None).map(|()| Exit::Clean)
}
