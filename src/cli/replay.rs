//! `pleach replay`: every mode on every merge of a git history.
//!
//! Merges are taken a batch at a time. One git process finds the merge bases of a whole batch.
//! The workers then pair the files of each merge, and put each pair to the modes. A process for
//! each merge or file would cost more than all the merging. Whole merges do need such processes, and
//! `--files-only` leaves them out.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::exit::{Exit, Failure};
use super::progress::Progress;
use super::report::{BATCH, Report, ReportFlags, Selection};
use super::{explain, files};
use crate::git::history::{Commit, MergeCommit, Revisions};
use crate::git::objects::Objects;
use crate::git::{GitFeature, Repository};
use crate::project::Project;
use crate::project::catalog::Catalog;
use crate::study::{Case, ContestedFile, History, Skip, Trial, WholeReplay};
use crate::text::sides::Side;

#[derive(Args)]
pub struct Arguments {
    /// A git repository, which is only read [default: the current directory]
    #[arg(value_name = "REPO")]
    repository: Option<PathBuf>,
    /// Commits and ranges, as for git log [default: HEAD]
    revisions: Vec<OsString>,
    /// Take only the files that these git pathspecs match
    #[arg(last = true)]
    paths: Vec<OsString>,
    /// Replay all branches and tags
    #[arg(long)]
    all: bool,
    /// Replay only the newest N merges
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Replay only the merges after a date, such as 2024-01-31 or "1 year ago"
    #[arg(long, value_name = "DATE")]
    since: Option<String>,
    /// Leave out the figures for whole merges, which take most of the time
    #[arg(long)]
    files_only: bool,
    /// Write each file, or those that --only chooses, as a scenario folder in DIR
    #[arg(long, value_name = "DIR")]
    export: Option<PathBuf>,
    #[command(flatten)]
    report: ReportFlags,
}

pub fn run(mut arguments: Arguments) -> Result<Exit, Failure> {
    let folder = arguments.folder();
    let repository = Repository::read_only(&folder)?;
    let range = Revisions { revisions: &arguments.revisions, all: arguments.all, since: arguments.since.as_deref() };
    let limit = arguments.limit.unwrap_or(usize::MAX);
    let mut log = repository.merges(&range)?.take(limit);
    // A mistake in the revisions shows here, before anything is printed.
    let mut next_batch = || log.by_ref().take(BATCH).collect::<Result<Vec<MergeCommit>, _>>();
    let mut batch = next_batch()?;
    let catalog = Arc::new(Catalog::for_repository(&folder));
    catalog.settings()?;
    // A merge is only whole with all its files.
    let wants_whole = !arguments.files_only && arguments.paths.is_empty() && arguments.report.shows_sums();
    let is_possible = || {
        let required = repository.require(GitFeature::MERGE_TREE);
        required.map_err(|too_old| files::warn(format_args!("{too_old}; only files are compared"))).is_ok()
    };
    let begin = || WholeReplay::begin(&repository, Arc::clone(&catalog), arguments.report.choices());
    let mut whole = (wants_whole && is_possible()).then(begin).transpose()?;
    let (objects, project) =
        (Objects::new(&repository, &arguments.paths)?, Project::new(catalog, arguments.report.choices()));
    let mut report = Report::begin(arguments.report.clone(), arguments.title(&folder), Selection::Caught)?;
    let mut history = History::default();
    let try_file = |(merge, file): &(&MergeCommit, Result<ContestedFile, Skip>)| {
        let case = file.as_ref().map_err(|skip| *skip).and_then(|file| file.read(&objects, merge));
        let trial = case.and_then(|case| {
            let path = PathBuf::from(&case.path);
            Trial::in_project(case, &project, &path)
        });
        match (&arguments.export, &trial) {
            (Some(folder), Ok(it)) if arguments.report.chooses(it) => {
                export(folder, &it.case, &merge.commit).map(|()| trial)
            }
            _ => Ok(trial),
        }
    };
    let mut progress = Progress::new("merges", || Some(repository.count_merges(&range)?.min(limit)));
    while !batch.is_empty() {
        let bases = repository.bases(&batch)?;
        for files in history.add(&objects, &batch, &bases).chunks(BATCH) {
            report.add_all(files, &mut progress, try_file)?;
            progress.advance(0);
        }
        match &mut whole {
            Some(whole) => whole.add(&batch, &bases, |count| progress.advance(count)),
            None => progress.advance(batch.len()),
        }
        batch = next_batch()?;
    }
    progress.hide();
    explain::broken_grammar(&project);
    report.finish(Some(history), whole.map(|whole| whole.sums)).map(|()| Exit::Clean)
}

impl Arguments {
    /// The repository's folder. Inside a repository, a first argument that is no folder is the first of the revisions.
    fn folder(&mut self) -> PathBuf {
        let here = PathBuf::from(".");
        match self.repository.take() {
            Some(revision) if !revision.is_dir() && Repository::read_only(&here).is_ok() => {
                self.revisions.insert(0, revision.into());
                here
            }
            folder => folder.unwrap_or(here),
        }
    }

    fn title(&self, folder: &Path) -> String {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
        let name = folder.iter().rev().find(|name| *name != ".git").unwrap_or_default();
        let words = [name].into_iter().chain(self.revisions.iter().chain(&self.paths).map(OsString::as_os_str));
        let mut words: Vec<String> = words.map(|word| word.to_string_lossy().into_owned()).collect();
        words.extend(self.since.iter().map(|date| format!("since {date}")));
        words.join(" ")
    }
}

/// The most characters of a file's name that go into a folder's name.
const NAME_LENGTH: usize = 60;

/// Writes a scenario folder, `root/LANGUAGE/COMMIT-NAME-HASH/`. The hash is that of the path, and tells namesakes apart.
fn export(root: &Path, case: &Case, commit: &Commit) -> Result<(), Failure> {
    let path = Path::new(&case.path);
    let stem = harmless(&path.file_stem().unwrap_or_default().to_string_lossy());
    let extension = path.extension().map(|it| format!(".{}", harmless(&it.to_string_lossy()))).unwrap_or_default();
    let language = harmless(case.language.as_ref().map_or("text", |language| language.name()));
    let name = format!("{}-{stem}-{:08x}", commit.short_id(), crate::text::hash(case.path.as_bytes()) as u32);
    let folder = root.join(language).join(name);
    fs::create_dir_all(&folder).map_err(|error| Failure::at(&folder, format_args!("cannot create: {error}")))?;

    let versions = Side::ALL.map(|side| (side.name(), case.versions[side].as_slice()));
    for (stem, text) in versions.into_iter().chain(case.expected.text().map(|text| ("expected", text))) {
        files::write(&folder.join(format!("{stem}{extension}")), text)?;
    }
    files::write(&folder.join("path"), format!("{}\n", case.path).as_bytes())?;
    let why = format!("{} in merge {} of {}: {}\n", case.path, commit.id, commit.date, commit.subject);
    files::write(&folder.join("why"), why.as_bytes())
}

/// A name from a repository, made valid on every file system and unable to leave its folder.
fn harmless(name: &str) -> String {
    name.chars()
        .take(NAME_LENGTH)
        .map(|c| if c.is_ascii_alphanumeric() || "+-".contains(c) { c } else { '_' })
        .collect()
}
