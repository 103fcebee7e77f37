//! `pleach diff`: shows what changed between two files, node by node.

mod listing;
mod pair;

use std::borrow::Cow;
use std::env;
use std::ffi::OsString;
use std::path::Path;

use clap::{Args, ColorChoice};
use serde::Serialize;

use super::color::{BOLD, Painter};
use super::exit::{Exit, Failure};
use super::files;
use super::settings::LanguageFlags;
use crate::language::Language;
use crate::language::grammar::Grammar;
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::merge::difference::Difference;
use crate::project::catalog::{Catalog, LanguageError};
use crate::project::{Choices, disk};
use crate::text::encoding;
use crate::tree::Source;
use pair::{Operands, Pair};

/// The version of the JSON report.
const FORMAT: u32 = 1;

#[derive(Args)]
#[command(override_usage = "pleach diff [OPTIONS] <OLD> <NEW>")]
pub struct Arguments {
    /// The earlier version
    #[arg(allow_hyphen_values = true)]
    old: OsString,
    /// The later version
    #[arg(allow_hyphen_values = true, required = !pair::is_run_by_git())]
    new: Option<OsString>,
    /// The rest of what git gives to `diff.external`
    #[arg(hide = true, allow_hyphen_values = true)]
    from_git: Vec<OsString>,
    /// Print the changes as JSON
    #[arg(long)]
    json: bool,
    /// Show a line diff for files that cannot be compared as trees, as when git runs this
    #[arg(long)]
    or_lines: bool,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value_t = ColorChoice::Auto)]
    color: ColorChoice,
    #[command(flatten)]
    language: LanguageFlags,
}

enum Comparison {
    Trees { language: String, difference: Difference },
    Lines([Vec<u8>; 2]),
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let words: Vec<&OsString> = [&arguments.old].into_iter().chain(&arguments.new).chain(&arguments.from_git).collect();
    let pair = match Operands::of(&words, arguments.language.path.as_deref())? {
        Operands::Pair(pair) => pair,
        Operands::Unmerged(_) if arguments.json => return Ok(Exit::Clean),
        Operands::Unmerged(path) => {
            return files::print(format!("* Unmerged path {}\n", path.display())).map(|()| Exit::Clean);
        }
    };
    let comparison = compare(&arguments, &pair)?;
    files::print(if arguments.json { json(&pair, &comparison) } else { text(&arguments, &pair, &comparison) })?;
    let is_same = match &comparison {
        Comparison::Trees { difference, .. } => difference.changes.is_empty(),
        Comparison::Lines([old, new]) => old == new,
    };
    // git takes any other code for a crash, and shows no further file.
    Ok(Exit::clean_if(is_same || pair.is_from_git))
}

fn compare(arguments: &Arguments, pair: &Pair) -> Result<Comparison, Failure> {
    let read = |index| if pair.is_absent(index) { Ok(Vec::new()) } else { disk::read(&pair.files[index]) };
    let contents = [read(0)?, read(1)?];
    if !pair.has_two_files() {
        return Ok(Comparison::Lines(contents));
    }
    let may_fall_back = arguments.or_lines || pair.is_from_git;
    let [old_name, new_name] = &pair.names;
    let shown = arguments.language.path.as_deref().unwrap_or(new_name);
    let [old, new] = contents.each_ref().map(|bytes| encoding::text_of(bytes));
    let (old, new) = match (old, new) {
        (Some(old), Some(new)) => (old, new),
        _ if may_fall_back => return Ok(Comparison::Lines(contents)),
        (old, _) => return Err(Failure::at(if old.is_none() { old_name } else { new_name }, "the file is binary")),
    };
    let sample = if new.is_empty() { &old } else { &new };
    let project = arguments.language.project(Catalog::for_file(shown), Choices::default())?;
    let compared = match project.find_language(&arguments.language.paths(&[new_name, old_name]), sample) {
        Ok(language) => by_trees(pair, [&old, &new], &language),
        Err(LanguageError::Undetected) if may_fall_back => return Ok(Comparison::Lines(contents)),
        Err(reason) if may_fall_back => Err(Failure::at(shown, reason)),
        Err(reason) => Err(Failure::at(shown, format_args!("{reason}; add --language NAME, or --or-lines"))),
    };
    match compared {
        Err(failure) if may_fall_back => {
            files::warn(format_args!("{failure}; compared by lines"));
            Ok(Comparison::Lines(contents))
        }
        compared => compared,
    }
}

fn by_trees(pair: &Pair, [old, new]: [&[u8]; 2], language: &Language) -> Result<Comparison, Failure> {
    let [old_name, new_name] = &pair.names;
    let compare = || -> Result<Difference, Failure> {
        let (old, new) = (parse(old_name, old, &language.grammar)?, parse(new_name, new, &language.grammar)?);
        Ok(Difference::between(&old, &new))
    };
    let difference = on_large_stack(Budget::for_bytes(old.len().max(new.len())), compare)
        .map_err(|message| Failure::at(new_name, message))??;
    Ok(Comparison::Trees { language: language.name().to_owned(), difference })
}

fn parse<'a>(path: &Path, text: &'a [u8], grammar: &'a Grammar) -> Result<Source<'a>, Failure> {
    let source = Source::parse(text, grammar).map_err(|error| Failure::at(path, error.describe(text, grammar)))?;
    if let Some(error) = source.root().first_error(&|_| true) {
        let cause = error.describe(text, grammar);
        files::warn(format_args!("{}: {cause}; the code around it is compared as text", path.display()));
    }
    Ok(source)
}

fn text(arguments: &Arguments, pair: &Pair, comparison: &Comparison) -> String {
    let is_in_gits_pager = env::var_os("GIT_PAGER_IN_USE").is_some_and(|value| value == "true");
    let is_declined = arguments.color == ColorChoice::Never || env::var_os("NO_COLOR").is_some_and(|it| !it.is_empty());
    let painter = if is_in_gits_pager && !is_declined { Painter(true) } else { Painter::new(arguments.color) };
    let changes = match comparison {
        Comparison::Trees { difference, .. } => listing::listing(&pair.names, difference, painter),
        Comparison::Lines(contents) => by_lines(contents, painter),
    };
    let needs_header = pair.is_from_git || (matches!(comparison, Comparison::Lines(_)) && !changes.is_empty());
    if needs_header { header(pair, painter) + &changes } else { changes }
}

/// The line diff, for files that have no tree.
fn by_lines([old, new]: &[Vec<u8>; 2], painter: Painter) -> String {
    match encoding::decode(old).zip(encoding::decode(new)) {
        _ if old == new => String::new(),
        None => "the binary files differ\n".to_owned(),
        Some(((_, old), (_, new))) if old == new => "only the encoding or the line ends differ\n".to_owned(),
        Some(((_, old), (_, new))) => painter.hunks(&old, &new),
    }
}

fn header(pair: &Pair, painter: Painter) -> String {
    let name = |index: usize| if pair.is_absent(index) { &pair.files[index] } else { &pair.names[index] }.display();
    let mut lines = vec![format!("--- {}", name(0)), format!("+++ {}", name(1))];
    lines.extend(pair.modes.iter().filter(|[old, new]| old != new).map(|[old, new]| format!("mode {old} to {new}")));
    lines.iter().map(|line| painter.line(BOLD, line)).collect()
}

fn json(pair: &Pair, comparison: &Comparison) -> String {
    #[derive(Serialize)]
    struct Report<'a> {
        format: u32,
        old: Cow<'a, str>,
        new: Cow<'a, str>,
        language: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        share_matched: Option<f64>,
        #[serde(flatten)]
        difference: Option<&'a Difference>,
        #[serde(skip_serializing_if = "Option::is_none")]
        patch: Option<String>,
    }
    let (language, difference, patch) = match comparison {
        Comparison::Trees { language, difference } => (Some(language.as_str()), Some(difference), None),
        Comparison::Lines(contents) => (None, None, Some(by_lines(contents, Painter(false)))),
    };
    let share_matched = difference.map(|it| it.nodes.share());
    let [old, new] = pair.names.each_ref().map(|name| name.to_string_lossy());
    serde_json::to_string(&Report { format: FORMAT, old, new, language, share_matched, difference, patch })
        .unwrap_or_default()
        + "\n"
}
