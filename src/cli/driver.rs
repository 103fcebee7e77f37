//! `pleach driver`: what git runs for a file that both sides changed.
//!
//! Most such files merge cleanly by lines, and those start no process.

use std::cell::LazyCell;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::{Exit, Failure};
use super::explain::{self, PAUSED};
use super::files;
use super::settings::EngineFlags;
use crate::document::outcome::{MergeError, Merged};
use crate::git::Repository;
use crate::git::caller::Caller;
use crate::options::{Favor, Mode, Options};
use crate::project::catalog::Catalog;
use crate::project::records::Record;
use crate::project::settings::for_inner_merge;
use crate::project::{Choices, Project, disk};
use crate::text::sides::{Side, Sides};

#[derive(Args)]
pub struct Arguments {
    /// %O: the common ancestor
    base: PathBuf,
    /// %A: our version, which the result replaces
    left: PathBuf,
    /// %B: their version
    right: PathBuf,
    /// %L: the length of conflict markers
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    marker_size: u16,
    /// %P: the file's path in the repository
    #[arg(allow_hyphen_values = true)]
    path: PathBuf,
    /// %S %X %Y: the labels of base, left and right
    #[arg(num_args = 0..=3, allow_hyphen_values = true)]
    labels: Vec<OsString>,
    /// This merge makes the common ancestor of a criss-cross merge
    #[arg(long)]
    inner: bool,
    /// The process number of git, which all files of one merge share
    #[arg(long, value_name = "N", default_value_t = 0)]
    run: u32,
    #[command(flatten)]
    engine: EngineFlags,
}

impl Arguments {
    fn options(&self, project: &Project) -> Options {
        // Before 2.44, git leaves the placeholders of labels as they stand.
        let label = |index: usize, placeholder: &str, default: &str| match self.labels.get(index) {
            Some(label) if label != placeholder => label.as_encoded_bytes().to_vec(),
            _ => default.into(),
        };
        let labels = Sides::new(label(0, "%S", "base"), label(1, "%X", "ours"), label(2, "%Y", "theirs"));
        let mut options = project.options_or_lines(&self.path);
        if self.inner {
            for_inner_merge(&mut options);
        }
        Options { marker_size: self.marker_size.into(), labels, ..options }
    }

    /// Whether the result is not the user's merge, but a step that git takes on the way to it.
    fn is_internal(&self) -> bool {
        let is_rerere = !self.labels.is_empty() && self.labels.iter().all(|label| label.is_empty());
        self.inner || is_rerere
    }

    /// Whether git only does an earlier merge over: to show it, or to put its conflicts back into a file.
    fn is_repeat(&self, labels: &Sides<Vec<u8>>, caller: &Caller) -> bool {
        // `--remerge-diff` names both sides like `1a2b3c4 (Subject)`, which no other merge does for ours.
        let describes_commit = |label: &[u8]| {
            let digits = label.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
            digits >= 4 && label[digits..].starts_with(b" (") && label.ends_with(b")")
        };
        // With a branch in place of paths, `checkout` makes a real merge, whose other side is called `local`.
        describes_commit(&labels.left) || caller.shows_history() || (caller.checks_out() && labels.right == b"theirs")
    }
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let repository = Repository::current();
    let mut project = Project::new(Catalog::for_file(&arguments.path), arguments.engine.choices());
    let options = arguments.options(&project);
    if let (Err(mistake), false) = (project.mistake(), arguments.is_internal()) {
        files::warn(format_args!("{mistake}; {} is merged by lines", arguments.path.display()));
    }
    let paths = Sides::new(&arguments.base, &arguments.left, &arguments.right).map(PathBuf::as_path);
    let versions = match paths.map(disk::read).transpose() {
        Ok(versions) => versions,
        Err(failure) => {
            files::warn(failure);
            files::write(paths.left, &whole_file_conflict(paths, &options))?;
            return Ok(Exit::Conflicts);
        }
    };
    let caller = LazyCell::new(|| Caller::of(arguments.run));
    let settings = LazyCell::new(|| {
        let mut settings = repository.settings();
        settings.style = caller.style().unwrap_or(settings.style);
        if !arguments.is_internal() {
            settings.mistakes.iter().for_each(files::warn);
        }
        settings
    });
    let (path, needs_language) = (arguments.path.as_path(), options.modes != [Mode::Line]);
    let named_language = || needs_language.then(|| repository.attributes(path).language).flatten();
    let early = (needs_language && repository.may_name_language(path)).then(named_language);
    project.chosen.language = early.clone().flatten();
    let ask_git = |merged: &Merged| {
        let is_plain = merged.is_clean() && merged.mode == Mode::Line && merged.suspicions.is_empty();
        (!is_plain).then(|| Choices { language: early.unwrap_or_else(named_language), ..Choices::from(&*settings) })
    };
    let merge = |project: &Project, options: &Options| project.merge_quietly(path, versions.bytes(), options);
    let (mut merged, options) = match project.merge_before_asking(|it| arguments.options(it), merge, ask_git) {
        Ok(outcome) => outcome,
        Err(error) => return take_one_version(&arguments, versions.bytes(), settings.favor, &error),
    };
    merged.name_sides(&options.labels);
    let mut is_paused = false;
    let record = (!arguments.is_internal()).then(|| Record::of(&arguments.path, versions.bytes(), &options, &merged));
    let has_news = record.as_ref().is_some_and(|record| record.is_some() || !merged.warnings.is_empty());
    if has_news && !arguments.is_repeat(&options.labels, &caller) {
        explain::warnings(&arguments.path, &merged);
        if let Some(record) = record.flatten() {
            let hint = if record.save(&repository, arguments.run).is_ok() { "; see `pleach review`" } else { "" };
            // Otherwise the warnings have said all there is to say.
            if record.differs_from_git() {
                let of_project = || project.choices(&arguments.path).pause;
                is_paused = merged.is_clean() && settings.pause.or_else(of_project) == Some(true);
                let next = if is_paused { PAUSED } else { "" };
                explain::about(path, format_args!("{}{hint}{next}", record.summary));
            }
        }
    }
    // This comes last: if the process is killed, the installed command merges the same files by lines.
    files::write(paths.left, &merged.text)?;
    Ok(Exit::clean_if(merged.is_clean() && !is_paused))
}

/// Does what git does with files that are not text.
fn take_one_version(
    arguments: &Arguments,
    versions: Sides<&[u8]>,
    favor: Option<Favor>,
    error: &MergeError,
) -> Result<Exit, Failure> {
    let taken = match versions.winner() {
        Some(side) => versions[side],
        // With the base as the common ancestor, the outer merge still sees both changes.
        None if arguments.inner => versions.base,
        None if matches!(favor, Some(Favor::Left | Favor::Right)) && !arguments.is_internal() => {
            versions[if favor == Some(Favor::Left) { Side::Left } else { Side::Right }]
        }
        None => {
            files::warn(format_args!("{}: cannot merge: {error}; our version stays", arguments.path.display()));
            return Ok(Exit::Conflicts);
        }
    };
    files::write(&arguments.left, taken).map(|()| Exit::Clean)
}

/// Whatever can be read, between markers: git would show an unmarked file as the conflicted one.
fn whole_file_conflict(paths: Sides<&Path>, options: &Options) -> Vec<u8> {
    let sign = |sign: &str| sign.repeat(options.marker_size).into_bytes();
    let marker = |signs: Vec<u8>, label: &[u8]| [&signs[..], b" ", label].concat();
    let content = |path: &Path| disk::read(path).unwrap_or_default();
    let opening = marker(sign("<"), &options.labels.left);
    let closing = marker(sign(">"), &options.labels.right);
    let mut text = Vec::new();
    for part in [opening, content(paths.left), sign("="), content(paths.right), closing] {
        text.extend(part);
        if !text.ends_with(b"\n") {
            text.push(b'\n');
        }
    }
    text
}
