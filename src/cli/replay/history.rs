//! Asks git for the merges of a history, and for their merge bases.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Split};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use crate::cli::exit::Failure;
use crate::cli::trial::Commit;
use crate::cli::vcs::program;

pub struct Repository {
    folder: PathBuf,
}

/// Which part of the history to take.
pub struct Range<'a> {
    pub revisions: &'a [OsString],
    pub all: bool,
    pub since: Option<&'a str>,
}

pub struct Merge {
    pub commit: Commit,
    pub parents: Vec<String>,
}

impl Repository {
    pub fn open(folder: &Path) -> Result<Repository, Failure> {
        let repository = Repository { folder: folder.to_owned() };
        repository.output(repository.git().args(["rev-parse", "--git-dir"]))?;
        Ok(repository)
    }

    pub fn git(&self) -> Command {
        let mut git = Command::new("git");
        if self.folder != Path::new(".") {
            git.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE");
        }
        // A partial clone would otherwise fetch what it lacks, and so be written to.
        git.arg("-C").arg(&self.folder).env("GIT_NO_LAZY_FETCH", "1").env("GIT_OPTIONAL_LOCKS", "0");
        git
    }

    pub fn output(&self, git: &mut Command) -> Result<String, Failure> {
        let output = program::output(git).map_err(|failure| Failure::at(&self.folder, failure))?;
        Ok(String::from_utf8_lossy(&output).into_owned())
    }

    fn rev_list(&self, flags: &[&str], range: &Range<'_>) -> Command {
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

    pub fn count_merges(&self, range: &Range<'_>) -> Option<usize> {
        self.output(&mut self.rev_list(&["--count"], range)).ok()?.trim().parse().ok()
    }

    /// The merges from newest to oldest, as git finds them.
    pub fn merges(&self, range: &Range<'_>) -> Result<Log<'_>, Failure> {
        let mut git = self.rev_list(&["--encoding=UTF-8", "--format=%H%x00%P%x00%cs%x00%s"], range);
        let process = git.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut process = process.map_err(|error| Failure::Other(format!("cannot run git: {error}")))?;
        let lines = process.stdout.take().map(|out| BufReader::new(out).split(b'\n'));
        Ok(Log { repository: self, process, lines })
    }

    /// For each merge, the merge bases of its first two parents, newest first.
    pub fn bases(&self, merges: &[Merge]) -> Result<Vec<Vec<String>>, Failure> {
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
    type Item = Result<Merge, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(merge) = self.lines.as_mut()?.map_while(Result::ok).find_map(|line| parse(&line)) {
            return Some(Ok(merge));
        }
        self.lines = None;
        let mut complaint = String::new();
        let _ = self.process.stderr.take()?.read_to_string(&mut complaint);
        let succeeded = self.process.wait().is_ok_and(|status| status.success());
        let cause = complaint.lines().next().unwrap_or("it stopped without a word");
        (!succeeded).then(|| Err(Failure::at(&self.repository.folder, format_args!("git: {cause}"))))
    }
}

impl Drop for Log<'_> {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// `None` for the header line that git puts before each commit.
fn parse(line: &[u8]) -> Option<Merge> {
    let mut fields = line.splitn(4, |&byte| byte == 0).map(|field| String::from_utf8_lossy(field).into_owned());
    let (id, parents, date, subject) = (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
    let parents: Vec<String> = parents.split(' ').map(str::to_owned).collect();
    (parents.len() >= 2).then_some(Merge { commit: Commit { id, date, subject }, parents })
}
