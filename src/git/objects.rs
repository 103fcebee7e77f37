//! Reads blobs and differences of trees, through git processes that answer many questions each.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, ChildStdout, Stdio};
use std::sync::{Mutex, PoisonError};

use super::batch::until;
use super::command::GitError;
use super::history::Repository;

/// Git keeps something of every object that it reads, so a process is replaced after this many answers.
const ANSWERS_PER_PROCESS: usize = 2000;

/// `git diff-tree` echoes a line that is no commit, which is how the end of an answer shows.
const END: &str = "end\n";

/// An entry of a tree.
#[derive(Clone, PartialEq, Eq)]
pub struct Blob {
    pub id: String,
    /// Not a symbolic link or a submodule.
    pub is_file: bool,
}

pub struct PathChange {
    pub before: Option<Blob>,
    pub after: Option<Blob>,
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
    pub fn new(repository: &'a Repository, paths: &[OsString]) -> Result<Self, GitError> {
        let pool = |words: &[&str], paths: &[OsString]| {
            let arguments = words.iter().map(OsString::from).chain(paths.iter().cloned()).collect();
            Pool { repository, arguments, idle: Mutex::default() }
        };
        let diff_tree = ["diff-tree", "--stdin", "--no-commit-id", "-r", "-z", "--raw", "--no-abbrev"];
        let diff = |flags: &[&str], paths| pool(&[&diff_tree, flags].concat(), paths);
        let filtered = (!paths.is_empty()).then(|| diff(&["--no-renames", "--"], paths));
        if let Some(filtered) = &filtered {
            // Nobody hears a pool's complaints, so a bad pathspec has to show now.
            repository.output(repository.git().args(&filtered.arguments))?;
        }
        Ok(Objects {
            blobs: pool(&["cat-file", "--batch"], &[]),
            plain: diff(&["--no-renames"], &[]),
            // The limit is that of `git merge`.
            renames: diff(&["-M", "-l7000"], &[]),
            filtered,
        })
    }

    pub fn blob(&self, id: &str) -> io::Result<Vec<u8>> {
        self.blobs.ask(&format!("{id}\n"), |answer| {
            let header = String::from_utf8_lossy(&until(answer, b'\n')?).into_owned();
            let size = header.rsplit(' ').next().and_then(|size| size.parse().ok()).ok_or(io::ErrorKind::NotFound)?;
            let mut blob = vec![0; size];
            answer.read_exact(&mut blob)?;
            until(answer, b'\n').map(|_| blob)
        })
    }

    /// A renamed file counts as one deleted and one added.
    pub fn changes(&self, from: &str, to: &str) -> io::Result<PathChanges> {
        self.plain.changes(from, to)
    }

    /// Much slower than [`Self::changes`] if many files came and went.
    pub fn changes_with_renames(&self, from: &str, to: &str) -> io::Result<PathChanges> {
        self.renames.changes(from, to)
    }

    /// Those of [`Self::changes`] that the user's paths match, if the user named any.
    pub fn wanted_changes(&self, from: &str, to: &str) -> io::Result<Option<PathChanges>> {
        self.filtered.as_ref().map(|pool| pool.changes(from, to)).transpose()
    }
}

/// Processes of one git command: as many as there are threads that ask at once.
struct Pool<'a> {
    repository: &'a Repository,
    arguments: Vec<OsString>,
    idle: Mutex<Vec<Process>>,
}

type Answer = BufReader<ChildStdout>;

struct Process {
    questions: ChildStdin,
    answers: Answer,
    answered: usize,
    /// After the pipes, because git ends when they are closed.
    _child: Awaited,
}

struct Awaited(Child);

impl Drop for Awaited {
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}

impl Pool<'_> {
    /// A process whose answer cannot be read is not asked again.
    fn ask<T>(&self, question: &str, read: impl FnOnce(&mut Answer) -> io::Result<T>) -> io::Result<T> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let waiting = idle().pop();
        let mut process = waiting.map_or_else(|| self.start(), Ok)?;
        process.questions.write_all(question.as_bytes())?;
        let answer = read(&mut process.answers)?;
        process.answered += 1;
        if process.answered < ANSWERS_PER_PROCESS {
            idle().push(process);
        }
        Ok(answer)
    }

    fn start(&self) -> io::Result<Process> {
        let mut git = self.repository.git();
        git.args(["-c", "core.deltaBaseCacheLimit=32m"]).args(&self.arguments);
        let mut child = Awaited(git.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?);
        let (questions, answers) = child.0.stdin.take().zip(child.0.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
        Ok(Process { questions, answers: BufReader::new(answers), answered: 0, _child: child })
    }

    fn changes(&self, from: &str, to: &str) -> io::Result<PathChanges> {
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
fn read_change(answer: &mut Answer) -> io::Result<(Vec<u8>, PathChange)> {
    let header = String::from_utf8_lossy(&until(answer, 0)?[1..]).into_owned();
    let [old_mode, new_mode, old_id, new_id, status] = header.split(' ').collect::<Vec<_>>()[..] else {
        return Err(io::ErrorKind::InvalidData.into());
    };
    let blob =
        |mode: &str, id: &str| (mode != "000000").then(|| Blob { id: id.to_owned(), is_file: mode.starts_with("100") });
    let old_path = until(answer, 0)?;
    let path = if status.starts_with('R') { until(answer, 0)? } else { old_path.clone() };
    Ok((old_path, PathChange { before: blob(old_mode, old_id), after: blob(new_mode, new_id), path }))
}
