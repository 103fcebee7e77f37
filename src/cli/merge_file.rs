//! `pleach merge-file`: the arguments and exit codes of `git merge-file` and RCS `merge`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::document::outcome::{MergeError, Merged};
use crate::git::Repository;
use crate::git::config::GitSettings;
use crate::options::{ConflictStyle, Favor, Options};
use crate::project::catalog::Catalog;
use crate::project::{Choices, Project, disk};
use crate::text::diff::DiffAlgorithm;
use crate::text::sides::Sides;

/// git's exit code for a command line that it cannot read. The usual 2 would mean two conflicts.
pub const USAGE_ERROR: Exit = Exit::Code(129);
const ERROR: Exit = Exit::Code(255);
const MOST_CONFLICTS: u8 = 127;

#[derive(Args)]
#[command(args_override_self = true, infer_long_args = true)]
#[command(mut_arg("marker_size", |it| it.alias("m").allow_negative_numbers(true).value_parser(marker_size)))]
pub struct Arguments {
    /// Our version, which the result replaces
    current: PathBuf,
    /// The common ancestor
    base: PathBuf,
    /// Their version
    other: PathBuf,
    /// Print the result, and change no file
    // As in git, any unique start of a flag will do. The aliases are those that only pleach's own flags would share.
    #[arg(short = 'p', long, aliases = ["s", "st"])]
    stdout: bool,
    /// Take the versions from blobs, store the result as one, and print its id
    #[arg(long)]
    object_id: bool,
    /// Print no warnings and no errors
    #[arg(short, long)]
    quiet: bool,
    /// Take our side of each conflict that the check did not find
    #[arg(long, overrides_with_all = ["theirs", "union"])]
    ours: bool,
    /// Take their side of each conflict that the check did not find
    #[arg(long, overrides_with_all = ["ours", "union"])]
    theirs: bool,
    /// Take both sides of each conflict that the check did not find
    #[arg(long, overrides_with_all = ["ours", "theirs"])]
    union: bool,
    /// The way lines are compared
    #[arg(long, value_name = "NAME", default_value = "myers", ignore_case = true)]
    diff_algorithm: Algorithm,
    #[command(flatten)]
    markers: MarkerFlags,
    /// The same as --diff3, as RCS spells it
    #[arg(short = 'A', overrides_with = "no_diff3")]
    show_all: bool,
    /// Leave the base out of conflicts, whatever merge.conflictStyle says
    #[arg(short = 'E', long, alias = "no-zdiff3", overrides_with_all = ["show_all", "diff3", "zdiff3"])]
    no_diff3: bool,
    #[command(flatten)]
    _negations: Negations,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    language: LanguageFlags,
}

/// Each takes back a flag that stands before it.
#[derive(Args)]
struct Negations {
    #[arg(long, hide = true, aliases = ["no-s", "no-st"], overrides_with = "stdout")]
    no_stdout: bool,
    #[arg(long, hide = true, overrides_with = "object_id")]
    no_object_id: bool,
    #[arg(long, hide = true, overrides_with = "quiet")]
    no_quiet: bool,
    #[arg(long, hide = true, overrides_with = "marker_size")]
    no_marker_size: bool,
    #[arg(long, hide = true, aliases = ["no-theirs", "no-union"], overrides_with_all = ["ours", "theirs", "union"])]
    no_ours: bool,
}

/// For git, a size below 1 is the usual one.
fn marker_size(text: &str) -> Result<u16, String> {
    let size: i64 = text.parse().map_err(|_| "expected a number")?;
    let size = if size < 1 { Options::default().marker_size as i64 } else { size };
    u16::try_from(size).map_err(|_| format!("the most is {}", u16::MAX))
}

#[derive(Clone, Copy, ValueEnum)]
enum Algorithm {
    #[value(alias = "default")]
    Myers,
    Minimal,
    // Histogram is an extension of patience.
    #[value(alias = "patience")]
    Histogram,
}

pub fn run(arguments: Arguments) -> Exit {
    merge(&arguments).unwrap_or_else(|failure| {
        if !arguments.quiet {
            files::warn(failure);
        }
        ERROR
    })
}

fn merge(arguments: &Arguments) -> Result<Exit, Failure> {
    let paths = Sides::new(&arguments.base, &arguments.current, &arguments.other).map(PathBuf::as_path);
    let names = if arguments.object_id { paths.map(path_in_name) } else { paths };
    let names = arguments.language.paths(&[names.left, names.right, names.base]);
    let (shown, repository) = (names[0], Repository::current());
    let mut project = arguments.language.project(Catalog::for_file(shown), arguments.engine.choices())?;
    let assumed = arguments.options(project.options_or_lines(shown), paths)?;
    let versions = match arguments.object_id {
        true => paths.map(|name| repository.blob_named(name.as_os_str().as_encoded_bytes())).transpose()?,
        false => paths.map(disk::read).transpose()?,
    };
    let is_style_open = assumed.style == ConflictStyle::Merge && !arguments.no_diff3;
    let is_strict_by_project = assumed.strict && project.chosen.strict.is_none();
    let ask_git = |merged: &Merged| {
        let may_matter =
            ((is_style_open || is_strict_by_project) && !merged.is_clean()) || !merged.suspicions.is_empty();
        let GitSettings { style, strict, .. } = may_matter.then(|| repository.settings())?;
        Some(Choices { style: is_style_open.then_some(style), strict, ..Choices::default() })
    };
    let options_of = |project: &Project| {
        let of_project = project.options_or_lines(shown);
        Options {
            style: if is_style_open { of_project.style } else { assumed.style },
            strict: of_project.strict,
            ..assumed.clone()
        }
    };
    let merge = |project: &Project, options: &Options| project.merge(&names, versions.bytes(), options);
    let (mut merged, options) =
        project.merge_before_asking(options_of, merge, ask_git).map_err(|it| refusal(&it, paths))?;
    match (arguments.stdout, arguments.object_id) {
        (true, _) => files::print(&merged.text)?,
        (false, true) => files::print(repository.write_blob(&merged.text)? + "\n")?,
        (false, false) => files::write(paths.left, &merged.text)?,
    }
    if arguments.markers.labels.len() == 3 {
        merged.name_sides(&options.labels);
    }
    if !arguments.quiet {
        explain::warnings(shown, &merged);
    }
    Ok(Exit::Code(u8::try_from(merged.conflicts.len()).unwrap_or(u8::MAX).min(MOST_CONFLICTS)))
}

/// The path in a name like `HEAD:src/A.java` or `:2:src/A.java`.
fn path_in_name(name: &Path) -> &Path {
    name.to_str().and_then(|name| name.rsplit_once(':')).map_or(name, |(_, path)| Path::new(path))
}

/// Scripts look for git's words.
fn refusal(error: &MergeError, paths: Sides<&Path>) -> Failure {
    match (error, Failure::refusal(error, paths)) {
        (MergeError::Binary { .. }, Failure::File { file, .. }) => {
            Failure::Other(format!("Cannot merge binary files: {file}"))
        }
        (_, failure) => failure,
    }
}

impl Arguments {
    fn options(&self, mut options: Options, paths: Sides<&Path>) -> Result<Options, Failure> {
        if self.show_all {
            options.style = ConflictStyle::Diff3;
        }
        self.markers.apply(&mut options, paths)?;
        let favors = [(self.ours, Favor::Left), (self.theirs, Favor::Right), (self.union, Favor::Union)];
        options.favor = favors.into_iter().find_map(|(given, favor)| given.then_some(favor));
        options.algorithm = match self.diff_algorithm {
            Algorithm::Myers => DiffAlgorithm::Myers,
            Algorithm::Minimal => DiffAlgorithm::Minimal,
            Algorithm::Histogram => DiffAlgorithm::Histogram,
        };
        Ok(options)
    }
}
