//! What pleach decided, kept for `pleach review`.
//!
//! Each merge is a folder `pleach/merges/<milliseconds>-<run>` in the git directory, and each of its
//! files is one JSON record there. The driver is a new process for every file, so `run`, the process
//! number of the git command, is what tells it that a folder is of the same merge. A folder of the
//! same name in `pleach/extras` holds what is no record: the exact versions, for `pleach solve --reopen`,
//! and the place in the reflog that tells whether the merge was aborted.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

use super::wording::{self, counted};
use super::{Failure, disk, scratch};
use crate::document::outcome::Merged;
use crate::git::Repository;
use crate::git::reflog::{Moment, Reflog};
use crate::options::{Mode, Options};
use crate::text::sides::{Side, Sides};

const FORMAT: u32 = 1;
/// The extension of an [`Original`], whose number is that of its format.
const ORIGINAL: &str = "versions1";
/// The file that holds the [`Moment`] at which a merge began.
const MOMENT: &str = "moment1";
const KEPT_MERGES: usize = 20;
const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 60 * 60);
/// After this long without a record, the same process number is taken for another process.
const LONGEST_PAUSE: Duration = Duration::from_secs(10 * 60);
/// What a shell gives for a parent that it cannot see, as git's does on Windows. In a container it is git's own
/// number. Either way, one merge after another has it.
const ANY_RUN: u32 = 1;

/// One file whose merge differs from the line merge, or has a warning from the check.
/// It is for reading: bytes that are not UTF-8 are replaced.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    format: u32,
    /// From the top of the work tree.
    pub path: String,
    /// What git called our side.
    pub left_label: String,
    /// What git called their side.
    pub right_label: String,
    /// The outcome in a few words.
    pub summary: String,
    /// One line for each resolution, conflict and warning.
    pub decisions: Vec<String>,
    /// What git would have left.
    pub line_merge: String,
    /// What pleach made.
    pub result: String,
    /// The files from which edits followed their code into this one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    edits_from: Vec<String>,
    #[serde(skip)]
    original: Option<Original>,
}

/// What a recorded merge was given and what it made, byte for byte.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Original {
    versions: [Vec<u8>; 3],
    labels: [Vec<u8>; 3],
    pub result: Vec<u8>,
    /// As in the record. The versions lack these edits.
    #[serde(skip)]
    pub edits_from: Vec<String>,
}

impl Original {
    /// That of the last merge of `path`, which starts at the top of the work tree.
    pub fn newest(repository: &Repository, path: &Path) -> Result<Option<Original>, Failure> {
        let name = path.display().to_string();
        let files =
            RecordedMerge::list(repository)?.into_iter().flat_map(|merge| merge.files().into_iter().flatten().rev());
        let mut records = files.filter_map(|file| Some((Record::read(&file).ok()?, original_of(&file))));
        let newest = records.find(|(record, _)| Path::new(&record.path) == Path::new(&name));
        let Some((Record { edits_from, .. }, file)) = newest.filter(|(_, file)| file.exists()) else { return Ok(None) };
        let damaged = |error| Failure::at(&file, format_args!("the record is damaged: {error}"));
        Ok(Some(Original { edits_from, ..postcard::from_bytes(&disk::read(&file)?).map_err(damaged)? }))
    }

    pub fn versions(&self) -> Sides<Vec<u8>> {
        let [base, left, right] = self.versions.clone();
        Sides::new(base, left, right)
    }

    pub fn labels(&self) -> Sides<Vec<u8>> {
        let [base, left, right] = self.labels.clone();
        Sides::new(base, left, right)
    }
}

impl Record {
    /// `None` if `merged` is just what git would have left, and the check suspects nothing.
    pub(crate) fn of(path: &Path, versions: Sides<&[u8]>, options: &Options, merged: &Merged) -> Option<Record> {
        let is_suspect = !merged.suspicions.is_empty();
        if merged.mode == Mode::Line && merged.is_clean() && merged.resolutions.is_empty() && !is_suspect {
            return None;
        }
        let by_lines =
            |favor| crate::merge(versions, None, &Options { modes: vec![Mode::Line], favor, ..options.clone() });
        // A favor hides the conflicts of the line merge, which the summary counts.
        let unsettled = options.favor.and_then(|_| by_lines(None).ok());
        let by_lines = by_lines(options.favor).ok()?;
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        (by_lines.text != merged.text || is_suspect).then(|| Record {
            format: FORMAT,
            path: path.display().to_string(),
            left_label: text(&options.labels.left),
            right_label: text(&options.labels.right),
            summary: summary(unsettled.as_ref().unwrap_or(&by_lines), merged, by_lines.text == merged.text),
            decisions: wording::decisions(path, merged, &merged.suspicions),
            line_merge: text(&by_lines.text),
            result: text(&merged.text),
            edits_from: Vec::new(),
            original: Some(Original {
                versions: Side::ALL.map(|side| versions[side].to_vec()),
                labels: Side::ALL.map(|side| options.labels[side].clone()),
                result: merged.text.clone(),
                edits_from: Vec::new(),
            }),
        })
    }

    #[cfg(feature = "cli")]
    pub(crate) fn with_edits_from<'p>(self, origins: impl IntoIterator<Item = &'p PathBuf>) -> Record {
        Record { edits_from: origins.into_iter().map(|path| path.display().to_string()).collect(), ..self }
    }

    /// The record of a merge that cannot be reopened.
    pub(crate) fn for_reading_only(self) -> Record {
        Record { original: None, ..self }
    }

    /// False for a file that was merged by lines, and is recorded for a warning.
    pub fn differs_from_git(&self) -> bool {
        self.line_merge != self.result
    }

    /// Adds the record to the merge of `run`. A new merge makes room for itself.
    pub(crate) fn save(&self, repository: &Repository, run: u32) -> Result<(), Failure> {
        let home = home(repository)?;
        let merges = RecordedMerge::list_in(&home);
        let folder = match merges.first().filter(|newest| self.continues(newest, run)) {
            Some(newest) => newest.folder.clone(),
            None => {
                prune(&merges);
                self.begin(repository, home.join(format!("{}-{run}", now().as_millis())))?
            }
        };
        let file = folder.join(format!("{:020}.json", now().as_micros()));
        if let Some(original) = &self.original {
            let bytes = postcard::to_allocvec(original).map_err(|error| Failure::at(&file, error))?;
            scratch::write(&original_of(&file), &bytes)?;
        }
        scratch::write(&file, &serde_json::to_vec(self).map_err(|error| Failure::at(&file, error))?)
    }

    fn continues(&self, merge: &RecordedMerge, run: u32) -> bool {
        let is_other_file = |earlier: &Record| {
            earlier.path != self.path
                && (&earlier.left_label, &earlier.right_label) == (&self.left_label, &self.right_label)
        };
        // Reading every record for each new one would be quadratic, and a repeated merge starts with the same file.
        let first = || Record::read(merge.files().ok()?.first()?).ok();
        merge.run == run && merge.is_recent() && (run != ANY_RUN || first().as_ref().is_some_and(is_other_file))
    }

    /// Makes the folder of a new merge.
    fn begin(&self, repository: &Repository, folder: PathBuf) -> Result<PathBuf, Failure> {
        for folder in [&folder, &extras(&folder)] {
            fs::create_dir_all(folder).map_err(|error| Failure::at(folder, error))?;
        }
        // A stash and local changes are merged for no commit, so there is nothing to abort.
        let is_for_commit = !["Stashed changes", "local"].contains(&self.right_label.as_str());
        if let Some(moment) = is_for_commit.then(|| Moment::now(repository)).flatten() {
            let file = extras(&folder).join(MOMENT);
            scratch::write(&file, &serde_json::to_vec(&moment).map_err(|error| Failure::at(&file, error))?)?;
        }
        Ok(folder)
    }

    fn read(file: &Path) -> Result<Record, Failure> {
        #[derive(Deserialize)]
        struct Header {
            format: u32,
        }
        let bytes = disk::read(file)?;
        let damaged = |error| Failure::at(file, format_args!("the record is damaged: {error}"));
        match serde_json::from_slice::<Header>(&bytes).map_err(damaged)?.format {
            FORMAT => serde_json::from_slice(&bytes).map_err(damaged),
            other => Err(Failure::at(file, format_args!("the record has format {other}; update pleach to read it"))),
        }
    }
}

fn summary(by_lines: &Merged, merged: &Merged, is_like_git: bool) -> String {
    match (by_lines.conflicts.len(), merged.conflicts.as_slice()) {
        _ if is_like_git => {
            format!("merged by lines, with {}", counted(merged.suspicions.len(), "warning"))
        }
        (0, []) => "corrected the line merge".to_owned(),
        (0, [first, ..]) => format!("stopped a line merge that looks clean: {}", first.cause),
        (before, []) => format!("resolved {}", counted(before, "conflict")),
        (before, left) if left.len() < before => format!("resolved {} of {before} conflicts", before - left.len()),
        _ => format!("{} lines conflict, against {} by lines", merged.conflict_lines(), by_lines.conflict_lines()),
    }
}

/// The records of one command: a merge, a rebase, a `pleach solve`.
pub struct RecordedMerge {
    folder: PathBuf,
    started: Duration,
    run: u32,
}

impl RecordedMerge {
    /// The merges of this work tree, newest first.
    pub fn list(repository: &Repository) -> Result<Vec<RecordedMerge>, Failure> {
        Ok(RecordedMerge::list_in(&home(repository)?))
    }

    fn list_in(home: &Path) -> Vec<RecordedMerge> {
        let parse = |folder: PathBuf| {
            let (started, run) = folder.file_name()?.to_str()?.split_once('-')?;
            Some(RecordedMerge {
                started: Duration::from_millis(started.parse().ok()?),
                run: run.parse().ok()?,
                folder,
            })
        };
        let mut merges: Vec<_> = disk::list(home).unwrap_or_default().into_iter().filter_map(parse).collect();
        merges.sort_by_key(|merge| std::cmp::Reverse(merge.started));
        merges
    }

    pub fn age(&self) -> Duration {
        now().saturating_sub(self.started)
    }

    /// Since 1970.
    #[cfg(feature = "cli")]
    pub fn started(&self) -> Duration {
        self.started
    }

    pub fn was_aborted(&self, reflog: &Reflog) -> bool {
        let moment =
            fs::read(extras(&self.folder).join(MOMENT)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
        moment.is_some_and(|moment| reflog.shows_abort_after(&moment))
    }

    /// In the order in which the files were merged.
    pub fn records(&self) -> Result<Vec<Result<Record, Failure>>, Failure> {
        Ok(self.files()?.iter().map(|file| Record::read(file)).collect())
    }

    fn files(&self) -> Result<Vec<PathBuf>, Failure> {
        let mut files = disk::list(&self.folder)?;
        files.retain(|file| file.extension().is_some_and(|it| it == "json"));
        Ok(files)
    }

    fn is_recent(&self) -> bool {
        let last_written = fs::metadata(&self.folder).and_then(|folder| folder.modified());
        last_written.is_ok_and(|time| time.elapsed().unwrap_or_default() < LONGEST_PAUSE)
    }
}

fn prune(newest_first: &[RecordedMerge]) {
    for (index, merge) in newest_first.iter().enumerate() {
        if index + 1 >= KEPT_MERGES || merge.age() > KEPT_FOR {
            // What cannot be removed now is tried again at the next merge.
            let _ = fs::remove_dir_all(extras(&merge.folder));
            let _ = fs::remove_dir_all(&merge.folder);
        }
    }
}

/// It lies apart, since other programs may read every file of a merge's folder as a record.
fn extras(merge: &Path) -> PathBuf {
    merge.parent().unwrap_or(merge).with_file_name("extras").join(merge.file_name().unwrap_or_default())
}

fn original_of(record: &Path) -> PathBuf {
    extras(record.parent().unwrap_or(record)).join(record.file_name().unwrap_or_default()).with_extension(ORIGINAL)
}

fn home(repository: &Repository) -> Result<PathBuf, Failure> {
    Ok(repository.directory()?.join("pleach").join("merges"))
}

fn now() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}
