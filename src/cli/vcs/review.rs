//! `pleach review`: shows the records of a merge.

use std::fmt::Write;
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use clap::{Args, ColorChoice};

use super::records::{Record, RecordedMerge};
use crate::cli::color::{BOLD, CYAN, GREEN, RED, YELLOW, is_colored, paint};
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::cli::wording::counted;
use crate::git::work_tree;

#[derive(Args)]
pub struct Arguments {
    /// Show only these files and folders
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// List the recorded merges
    #[arg(long, conflicts_with_all = ["paths", "merge"])]
    list: bool,
    /// Show the merge that has this number in the list
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
    merge: u16,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value_t = ColorChoice::Auto)]
    color: ColorChoice,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let merges = RecordedMerge::list()?;
    if merges.is_empty() {
        files::warn("nothing to review: no merge here has differed from git's own");
        return Ok(Exit::Clean);
    }
    if arguments.list {
        return list(&merges);
    }
    let merge = merges.get(usize::from(arguments.merge) - 1).ok_or_else(|| {
        Failure::Other(format!("there is no merge {}; `pleach review --list` shows them", arguments.merge))
    })?;
    let wanted = from_top(&arguments.paths)?;
    let mut page = Page { text: String::new(), colored: is_colored(arguments.color) };
    let mut exit = Exit::Clean;
    for record in merge.records()? {
        match record {
            Ok(record) if wanted.iter().any(|path| Path::new(&record.path).starts_with(path)) => {
                page.record(&record, merge.age());
            }
            Ok(_) => {}
            Err(failure) => {
                files::warn(failure);
                exit = Exit::Error;
            }
        }
    }
    if page.text.is_empty() && exit == Exit::Clean {
        files::warn("nothing to review: those files were merged as git merges them");
    }
    files::print(page.text).map(|()| exit)
}

fn list(merges: &[RecordedMerge]) -> Result<Exit, Failure> {
    for (number, merge) in (1..).zip(merges) {
        let records = merge.records()?;
        let sides = records.iter().flatten().next().map(sides).unwrap_or_default();
        files::print(format!("{number:>2}  {:<16}{:<10}{sides}\n", ago(merge.age()), counted(records.len(), "file")))?;
    }
    Ok(Exit::Clean)
}

/// `paths` as records have them, from the top of the work tree. No path stands for the top.
fn from_top(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    if paths.is_empty() {
        return Ok(vec![PathBuf::new()]);
    }
    let here = work_tree::prefix()?;
    let top = work_tree::top().unwrap_or_default();
    let resolve = |path: &PathBuf| {
        let mut resolved = PathBuf::new();
        for part in here.join(path).components() {
            match part {
                Component::ParentDir => drop(resolved.pop()),
                Component::CurDir => {}
                _ => resolved.push(part),
            }
        }
        resolved.strip_prefix(&top).unwrap_or(&resolved).display().to_string().into()
    };
    Ok(paths.iter().map(resolve).collect())
}

fn sides(record: &Record) -> String {
    format!("{} with {}", record.left_label, record.right_label)
}

fn ago(age: Duration) -> String {
    let units = [(24 * 60 * 60, "day"), (60 * 60, "hour"), (60, "minute")];
    match units.into_iter().find(|(seconds, _)| age.as_secs() >= *seconds) {
        Some((seconds, unit)) => format!("{} ago", counted((age.as_secs() / seconds) as usize, unit)),
        None => "just now".to_owned(),
    }
}

struct Page {
    text: String,
    colored: bool,
}

impl Page {
    fn record(&mut self, record: &Record, age: Duration) {
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.line(Some(BOLD), &format!("{}: {} ({}, {})", record.path, record.summary, sides(record), ago(age)));
        record.decisions.iter().for_each(|decision| self.line(Some(YELLOW), &format!("  {decision}")));
        if !record.differs_from_git() {
            return;
        }
        self.line(Some(BOLD), &format!("--- git/{}", record.path));
        self.line(Some(BOLD), &format!("+++ pleach/{}", record.path));
        // A terminal would print lines that end in CR alone over each other.
        let ends_in_cr = !record.result.contains('\n');
        let readable =
            |text: &str| if ends_in_cr { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() };
        let patch = diffy::create_patch(&readable(&record.line_merge), &readable(&record.result)).to_string();
        for line in patch.lines().skip_while(|line| !line.starts_with("@@")) {
            let color = match line.as_bytes().first() {
                Some(b'-') => Some(RED),
                Some(b'+') => Some(GREEN),
                Some(b'@') => Some(CYAN),
                _ => None,
            };
            self.line(color, line);
        }
    }

    fn line(&mut self, color: Option<&str>, line: &str) {
        let _ = writeln!(self.text, "{}", paint(color.filter(|_| self.colored), line));
    }
}
