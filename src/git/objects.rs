//! Reads blobs and differences of trees, through git processes that answer many questions each.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, BufRead};
use std::sync::{Mutex, PoisonError};

use super::batch::{Answers, Batch, until};
use super::store::read_object;
use super::subprocess::Run;
use super::tree::TreeEntry;
use super::{Repository, VcsError};

/// Git keeps something of every object that it reads, so a process is replaced after this many answers.
const ANSWERS_PER_PROCESS: usize = 2000;

/// `git diff-tree` echoes a line that is no commit, which is how the end of an answer shows.
const END: &str = "end\n";

pub struct PathChange {
    pub before: Option<TreeEntry>,
    pub after: Option<TreeEntry>,
    /// The path after the change.
    pub path: Vec<u8>,
}

/// By the path before the change.
pub type PathChanges = BTreeMap<Vec<u8>, PathChange>;

pub struct Objects<'a> {
    blobs: Pool<'a>,
    plain: Pool<'a>,
    renames: Pool<'a>,
    /// `None` if the user named no paths.
    filtered: Option<Pool<'a>>,
}

impl<'a> Objects<'a> {
    pub fn new(repository: &'a Repository, paths: &[OsString]) -> Result<Self, VcsError> {
        let pool = |words: &[&str], paths: &[OsString]| {
            let arguments = words.iter().map(OsString::from).chain(paths.iter().cloned()).collect();
            Pool { repository, arguments, idle: Mutex::default() }
        };
        let diff_tree = ["diff-tree", "--stdin", "--no-commit-id", "-r", "-z", "--raw", "--no-abbrev"];
        let diff = |flags: &[&str], paths| pool(&[&diff_tree, flags].concat(), paths);
        let filtered = (!paths.is_empty()).then(|| diff(&["--no-renames", "--"], paths));
        if let Some(filtered) = &filtered {
            // Later, a bad pathspec would pass for a merge that git cannot read.
            repository
                .git_with_patterns(&[])
                .args(&filtered.arguments)
                .bytes()
                .map_err(|it| repository.named_in(it))?;
        }
        Ok(Objects {
            blobs: pool(&["cat-file", "--batch"], &[]),
            plain: diff(&["--no-renames"], &[]),
            // The limit is that of `git merge`.
            renames: diff(&["-M", "-l7000"], &[]),
            filtered,
        })
    }

    pub fn blob(&self, id: &str) -> Result<Vec<u8>, VcsError> {
        let object = self.blobs.ask(&format!("{id}\n"), read_object)?;
        object.map(|it| it.bytes).ok_or_else(|| VcsError::Damaged { id: id.to_owned() })
    }

    /// A renamed file counts as one deleted and one added.
    pub fn changes(&self, from: &str, to: &str) -> Result<PathChanges, VcsError> {
        self.plain.changes(from, to)
    }

    /// Much slower than [`Self::changes`] if many files came and went.
    pub fn changes_with_renames(&self, from: &str, to: &str) -> Result<PathChanges, VcsError> {
        self.renames.changes(from, to)
    }

    /// Those of [`Self::changes`] that the user's paths match, if the user named any.
    pub fn wanted_changes(&self, from: &str, to: &str) -> Result<Option<PathChanges>, VcsError> {
        self.filtered.as_ref().map(|pool| pool.changes(from, to)).transpose()
    }
}

/// Processes of one git command: as many as there are threads that ask at once.
struct Pool<'a> {
    repository: &'a Repository,
    arguments: Vec<OsString>,
    /// Each with the number of its answers.
    idle: Mutex<Vec<(Batch, usize)>>,
}

impl Pool<'_> {
    fn ask<T>(&self, question: &str, read: impl FnOnce(&mut Answers) -> io::Result<T>) -> Result<T, VcsError> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let waiting = idle().pop();
        let (process, answered) = waiting.unwrap_or_else(|| (self.process(), 0));
        let answer = process.ask(question.as_bytes(), read)?;
        if answered + 1 < ANSWERS_PER_PROCESS {
            idle().push((process, answered + 1));
        }
        Ok(answer)
    }

    fn process(&self) -> Batch {
        let mut git = self.repository.git_with_patterns(&["-c", "core.deltaBaseCacheLimit=32m"]);
        git.args(&self.arguments);
        Batch::new(git)
    }

    fn changes(&self, from: &str, to: &str) -> Result<PathChanges, VcsError> {
        self.ask(&format!("{to} {from}\n{END}"), |answer| {
            let mut changes = PathChanges::new();
            while answer.fill_buf()?.starts_with(b":") {
                let (path, change) = read_change(answer)?;
                changes.insert(path, change);
            }
            until(answer, b'\n').map(|_| changes)
        })
    }
}

/// Reads `:mode mode id id status`, a path, and for a rename a second path.
fn read_change(answer: &mut Answers) -> io::Result<(Vec<u8>, PathChange)> {
    let header = String::from_utf8_lossy(&until(answer, 0)?[1..]).into_owned();
    let [old_mode, new_mode, old_id, new_id, status] = header.split(' ').collect::<Vec<_>>()[..] else {
        return Err(io::ErrorKind::InvalidData.into());
    };
    let entry = |mode, id| TreeEntry::parse(mode, id).filter(|entry| entry.mode != 0);
    let old_path = until(answer, 0)?;
    let path = if status.starts_with('R') { until(answer, 0)? } else { old_path.clone() };
    Ok((old_path, PathChange { before: entry(old_mode, old_id), after: entry(new_mode, new_id), path }))
}
