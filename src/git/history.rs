//! Asks git for the merges of a history, and for their merge bases.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Split};
use std::process::{Child, ChildStdout, Command};

use serde::Serialize;

use super::subprocess::{self, Run};
use super::{Repository, VcsError};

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
    fn rev_list(&self, flags: &[&str], range: &Revisions<'_>) -> Command {
        let mut git = self.git(&["rev-list", "--merges"]);
        git.args(flags).args(range.since.map(|date| format!("--since={date}")));
        if range.all {
            git.args(["--branches", "--tags", "--remotes"]);
        } else if range.revisions.is_empty() {
            git.arg("HEAD");
        }
        git.arg("--end-of-options").args(range.revisions).arg("--");
        git
    }

    pub(crate) fn count_merges(&self, range: &Revisions<'_>) -> Option<usize> {
        self.rev_list(&["--count"], range).text().ok()?.parse().ok()
    }

    /// The merges from newest to oldest, as git finds them.
    pub(crate) fn merges(&self, range: &Revisions<'_>) -> Result<Log<'_>, VcsError> {
        let mut git = self.rev_list(&["--encoding=UTF-8", "--format=%H%x00%P%x00%cs%x00%s"], range);
        let mut process = subprocess::start(&mut git)?;
        let lines = process.stdout.take().map(|out| BufReader::new(out).split(b'\n'));
        Ok(Log { repository: self, command: git, process, lines })
    }

    /// For each merge, the merge bases of its first two parents, newest first.
    pub(crate) fn bases(&self, merges: &[MergeCommit]) -> Result<Vec<Vec<String>>, VcsError> {
        // For `A...B` git prints B, then A, and then each merge base after a `^`.
        let pairs = merges.iter().map(|merge| merge.parents[..2].join("..."));
        let output = self.git(&["rev-parse"]).args(pairs).arg("--").text().map_err(|error| self.named_in(error))?;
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
    command: Command,
    process: Child,
    /// `None` after the end.
    lines: Option<Split<BufReader<ChildStdout>>>,
}

impl Iterator for Log<'_> {
    type Item = Result<MergeCommit, VcsError>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(merge) = self.lines.as_mut()?.map_while(Result::ok).find_map(|line| parse(&line)) {
            return Some(Ok(merge));
        }
        self.lines = None;
        let mut said = Vec::new();
        let _ = self.process.stderr.take()?.read_to_end(&mut said);
        let status = self.process.wait().map_err(|error| VcsError::cannot_run(&self.command, error));
        let complaint = |status| self.repository.named_in(VcsError::complaint(&self.command, &said, status));
        status.map_or_else(Some, |status| (!status.success()).then(|| complaint(status))).map(Err)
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
    let mut fields = line.splitn(4, |&byte| byte == 0).map(subprocess::text);
    let (id, parents, date, subject) = (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
    let parents: Vec<String> = parents.split(' ').map(str::to_owned).collect();
    (parents.len() >= 2).then_some(MergeCommit { commit: Commit { id, date, subject }, parents })
}
