//! `pleach merge-file`: the arguments and exit codes of `git merge-file` and RCS `merge`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::fallback::merge_as;
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::disk;
use crate::git::config::ConflictSettings;
use crate::language::catalog::{Catalog, LanguageError};
use crate::options::{ConflictStyle, DiffAlgorithm, Favor, Mode, Options};
use crate::sides::Sides;

/// git's exit code for a command line that it cannot read. The usual 2 would mean two conflicts.
pub const USAGE_ERROR: Exit = Exit::Code(129);
const ERROR: Exit = Exit::Code(255);
const MOST_CONFLICTS: u8 = 127;

#[derive(Args)]
#[command(args_override_self = true)]
pub struct Arguments {
    /// Our version, which the result replaces
    current: PathBuf,
    /// The common ancestor
    base: PathBuf,
    /// Their version
    other: PathBuf,
    /// Print the result, and change no file
    #[arg(short = 'p', long)]
    stdout: bool,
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
    #[arg(short = 'E', long, overrides_with_all = ["show_all", "diff3", "zdiff3"])]
    no_diff3: bool,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    language: LanguageFlags,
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
    let shown = arguments.language.path.as_deref().unwrap_or(paths.left);
    let catalog = Catalog::for_file(shown);
    let mut options = arguments.options(arguments.engine.options_for(&catalog, shown)?, paths)?;
    let versions = paths.map(disk::read).transpose()?;
    let names = [paths.left, paths.right, paths.base];
    let language = match options.modes[..] {
        [Mode::Line] => Err(LanguageError::Undetected),
        _ => arguments.language.choose(&catalog, &names, &versions.left)?,
    };
    let attempt = |options: &Options| {
        merge_as(versions.bytes(), options, || language.clone()).map_err(|it| Failure::refusal(&it, paths))
    };

    let mut merged = attempt(&options)?;
    let is_style_open = options.style == ConflictStyle::Merge && !arguments.no_diff3;
    let is_strict_by_project = options.strict && !arguments.engine.strict;
    // Asking git takes longer than most merges, so it waits until there is a conflict or a warning.
    if ((is_style_open || is_strict_by_project) && !merged.is_clean()) || !merged.suspicions.is_empty() {
        let settings = ConflictSettings::read();
        let restyles = is_style_open && settings.style != ConflictStyle::Merge;
        if restyles {
            options.style = settings.style;
        }
        let relents = is_strict_by_project && !settings.strict_or(true);
        options.strict = arguments.engine.strict || settings.strict_or(options.strict);
        if ((restyles || relents) && !merged.is_clean()) || (settings.strict && !merged.suspicions.is_empty()) {
            merged = attempt(&options)?;
        }
    }
    if arguments.stdout { files::print(&merged.text) } else { files::write(paths.left, &merged.text) }?;
    if !arguments.quiet {
        explain::warnings(shown, &merged);
    }
    Ok(Exit::Code(u8::try_from(merged.conflicts.len()).unwrap_or(u8::MAX).min(MOST_CONFLICTS)))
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
