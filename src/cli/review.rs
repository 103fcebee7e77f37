//! `pleach review`: shows the records of a merge.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anstyle::AnsiColor;
use clap::{Args, ColorChoice};
use serde_json::json;

use super::color::{BOLD, Painter};
use super::exit::{Exit, Failure};
use super::files;
use crate::git::Repository;
use crate::git::reflog::Reflog;
use crate::project::records::{Record, RecordedMerge};
use crate::project::wording::{counted, visible};

/// The version of the JSON output.
const FORMAT: u32 = 1;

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
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value_t = ColorChoice::Auto)]
    color: ColorChoice,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let repository = Repository::current();
    let recorded = RecordedMerge::list(&repository)?;
    if recorded.is_empty() && !arguments.json {
        files::warn("nothing to review: no merge here has differed from git's own");
        return Ok(Exit::Clean);
    }
    let mut chosen: Vec<(usize, &RecordedMerge)> = (1..).zip(&recorded).collect();
    chosen.retain(|(number, _)| arguments.list || *number == usize::from(arguments.merge));
    if chosen.is_empty() && arguments.merge > 1 {
        return Err(Failure::Other(format!(
            "there is no merge {}; `pleach review --list` shows them",
            arguments.merge
        )));
    }
    let (wanted, reflog) = (from_top(&repository, &arguments.paths)?, Reflog::read(&repository));
    let (mut merges, mut exit) = (Vec::new(), Exit::Clean);
    for (number, merge) in chosen {
        let mut records = Vec::new();
        for record in merge.records()? {
            match record {
                Ok(record) if wanted.iter().any(|path| Path::new(&record.path).starts_with(path)) => {
                    records.push(record)
                }
                Ok(_) => {}
                Err(failure) => {
                    files::warn(failure);
                    // The list is how one finds the other merges.
                    exit = if arguments.list { exit } else { Exit::Error };
                }
            }
        }
        merges.push(Shown { number, merge, aborted: merge.was_aborted(&reflog), records });
    }
    let text = match (arguments.json, arguments.list) {
        (true, _) => json(&merges),
        (false, true) => merges.iter().map(list_entry).collect(),
        (false, false) => {
            let painter = Painter::new(arguments.color);
            let texts =
                merges.iter().flat_map(|shown| shown.records.iter().map(move |it| transcript(it, shown, painter)));
            texts.collect::<Vec<_>>().join("\n")
        }
    };
    if text.is_empty() && exit == Exit::Clean {
        files::warn("nothing to review: those files were merged as git merges them");
    }
    files::print(text).map(|()| exit)
}

/// A merge, with the records that were asked for.
struct Shown<'a> {
    number: usize,
    merge: &'a RecordedMerge,
    aborted: bool,
    records: Vec<Record>,
}

impl Shown<'_> {
    fn mark(&self) -> &'static str {
        if self.aborted { ", aborted" } else { "" }
    }
}

fn list_entry(shown: &Shown<'_>) -> String {
    let (age, files) = (ago(shown.merge.age()), counted(shown.records.len(), "file"));
    let sides = shown.records.first().map(sides).unwrap_or_default();
    format!("{:>2}  {age:<16}{files:<10}{sides}{}\n", shown.number, shown.mark())
}

fn json(merges: &[Shown<'_>]) -> String {
    let file = |record: &Record| {
        json!({
            "path": record.path,
            "left_label": record.left_label,
            "right_label": record.right_label,
            "summary": record.summary,
            "decisions": record.decisions,
            "patch": hunks(record, Painter(false)),
        })
    };
    let merge = |shown: &Shown<'_>| {
        let files: Vec<_> = shown.records.iter().map(file).collect();
        json!({"number": shown.number, "time": shown.merge.started().as_secs(), "aborted": shown.aborted, "files": files})
    };
    json!({"format": FORMAT, "merges": merges.iter().map(merge).collect::<Vec<_>>()}).to_string() + "\n"
}

/// From what git would have left to what pleach wrote.
fn hunks(record: &Record, painter: Painter) -> String {
    // A terminal would print lines that end in CR alone over each other.
    let ends_in_cr = !record.result.contains('\n');
    let readable = |text: &str| if ends_in_cr { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() };
    let hunks = painter.hunks(readable(&record.line_merge).as_bytes(), readable(&record.result).as_bytes());
    hunks.replace("\r\n", "\n").replace("\r\x1b", "\x1b")
}

/// `paths` as records have them, from the top of the work tree. No path stands for the top.
fn from_top(repository: &Repository, paths: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    if paths.is_empty() {
        return Ok(vec![PathBuf::new()]);
    }
    let (here, top) = (repository.prefix()?, repository.top().unwrap_or_default());
    let resolve = |path: &PathBuf| {
        let resolved = here.to_top(path);
        resolved.strip_prefix(&top).unwrap_or(&resolved).display().to_string().into()
    };
    Ok(paths.iter().map(resolve).collect())
}

fn sides(record: &Record) -> String {
    visible(&format!("{} with {}", record.left_label, record.right_label))
}

fn ago(age: Duration) -> String {
    let units = [(24 * 60 * 60, "day"), (60 * 60, "hour"), (60, "minute")];
    match units.into_iter().find(|(seconds, _)| age.as_secs() >= *seconds) {
        Some((seconds, unit)) => format!("{} ago", counted((age.as_secs() / seconds) as usize, unit)),
        None => "just now".to_owned(),
    }
}

fn transcript(record: &Record, shown: &Shown<'_>, painter: Painter) -> String {
    let (path, age, mark) = (visible(&record.path), ago(shown.merge.age()), shown.mark());
    let mut text =
        painter.line(BOLD, &format!("{path}: {} ({}, {age}{mark})", visible(&record.summary), sides(record)));
    text.extend(record.decisions.iter().map(|it| painter.line(AnsiColor::Yellow.on_default(), &format!("  {it}"))));
    if record.differs_from_git() {
        text.extend(["--- git", "+++ pleach"].map(|side| painter.line(BOLD, &format!("{side}/{path}"))));
        text += &hunks(record, painter);
    }
    text
}
