//! Asks git for the merges of a history, and for their merge bases.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Split};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde::Serialize;

use super::command::{self, GIT, GitError};
use crate::git::subprocess::{self, ProgramError};

pub struct Repository {
    folder: PathBuf,
}

/// Which part of the history to take.
pub struct Revisions<'a> {
    pub revisions: &'a [OsString],
    pub all: bool,
    pub since: Option<&'a str>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Commit {
    pub id: String,
    pub date: String,
    pub subject: String,
}

impl Commit {
    pub fn short_id(&self) -> &str {
        self.id.get(..10).unwrap_or(&self.id)
    }
}

pub struct MergeCommit {
    pub commit: Commit,
    pub parents: Vec<String>,
}

impl Repository {
    pub fn open(folder: &Path) -> Result<Repository, GitError> {
        let repository = Repository { folder: folder.to_owned() };
        repository.output(repository.git().args(["rev-parse", "--git-dir"]))?;
        Ok(repository)
    }

    pub(super) fn git(&self) -> Command {
        command::reading(&self.folder)
    }

    pub(super) fn output(&self, git: &mut Command) -> Result<String, GitError> {
        let output = subprocess::output(git).map_err(|source| self.error(source))?;
        Ok(String::from_utf8_lossy(&output).into_owned())
    }

    fn error(&self, source: ProgramError) -> GitError {
        GitError::At { folder: self.folder.clone(), source }
    }

    fn rev_list(&self, flags: &[&str], range: &Revisions<'_>) -> Command {
        let mut git = self.git();
        git.args(["rev-list", "--merges"]).args(flags).args(range.since.map(|date| format!("--since={date}")));
        if range.all {
            git.args(["--branches", "--tags", "--remotes"]);
        } else if range.revisions.is_empty() {
            git.arg("HEAD");
        }
        git.arg("--end-of-options").args(range.revisions).arg("--");
        git
    }

    pub fn count_merges(&self, range: &Revisions<'_>) -> Option<usize> {
        self.output(&mut self.rev_list(&["--count"], range)).ok()?.trim().parse().ok()
    }

    /// The merges from newest to oldest, as git finds them.
    pub fn merges(&self, range: &Revisions<'_>) -> Result<Log<'_>, GitError> {
        let mut git = self.rev_list(&["--encoding=UTF-8", "--format=%H%x00%P%x00%cs%x00%s"], range);
        let process = git.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut process = process.map_err(|source| ProgramError::CannotRun { program: GIT.to_owned(), source })?;
        let lines = process.stdout.take().map(|out| BufReader::new(out).split(b'\n'));
        Ok(Log { repository: self, process, lines })
    }

    /// For each merge, the merge bases of its first two parents, newest first.
    pub fn bases(&self, merges: &[MergeCommit]) -> Result<Vec<Vec<String>>, GitError> {
        // For `A...B` git prints B, then A, and then each merge base after a `^`.
        let pairs = merges.iter().map(|merge| merge.parents[..2].join("..."));
        let output = self.output(self.git().arg("rev-parse").args(pairs).arg("--"))?;
        let mut lines = output.lines().peekable();
        let bases = merges.iter().map(|_| {
            lines.nth(1);
            std::iter::from_fn(|| Some(lines.next_if(|line| line.starts_with('^'))?[1..].to_owned())).collect()
        });
        Ok(bases.collect())
    }
}

/// A running `git rev-list`.
pub struct Log<'a> {
    repository: &'a Repository,
    process: Child,
    /// `None` after the end.
    lines: Option<Split<BufReader<ChildStdout>>>,
}

impl Iterator for Log<'_> {
    type Item = Result<MergeCommit, GitError>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(merge) = self.lines.as_mut()?.map_while(Result::ok).find_map(|line| parse(&line)) {
            return Some(Ok(merge));
        }
        self.lines = None;
        let mut complaint = String::new();
        let _ = self.process.stderr.take()?.read_to_string(&mut complaint);
        let succeeded = self.process.wait().is_ok_and(|status| status.success());
        let complaint = complaint.lines().next().unwrap_or("it stopped without a word").to_owned();
        (!succeeded)
            .then(|| Err(self.repository.error(ProgramError::Complained { program: GIT.to_owned(), complaint })))
    }
}

impl Drop for Log<'_> {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// `None` for the header line that git puts before each commit.
fn parse(line: &[u8]) -> Option<MergeCommit> {
    let mut fields = line.splitn(4, |&byte| byte == 0).map(|field| String::from_utf8_lossy(field).into_owned());
    let (id, parents, date, subject) = (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
    let parents: Vec<String> = parents.split(' ').map(str::to_owned).collect();
    (parents.len() >= 2).then_some(MergeCommit { commit: Commit { id, date, subject }, parents })
}
