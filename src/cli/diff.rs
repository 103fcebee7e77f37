//! `pleach diff`: shows what changed between two files, node by node.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use clap::{Args, ColorChoice};
use serde::Serialize;

use super::color::{BOLD, CYAN, GREEN, MAGENTA, RED, YELLOW, is_colored, paint};
use super::exit::{Exit, Failure};
use super::files;
use super::settings::LanguageFlags;
use crate::difference::{ChangeKind, Difference, NodeChange, NodePlace};
use crate::disk;
use crate::grammar::Grammar;
use crate::guard::on_large_stack;
use crate::language::catalog::Catalog;
use crate::text::encoding;
use crate::tree::Source;

/// The version of the JSON report.
const FORMAT: u32 = 1;

#[derive(Args)]
pub struct Arguments {
    /// The earlier version
    old: PathBuf,
    /// The later version
    new: PathBuf,
    /// Print the changes as JSON
    #[arg(long)]
    json: bool,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value_t = ColorChoice::Auto)]
    color: ColorChoice,
    #[command(flatten)]
    language: LanguageFlags,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let (old_path, new_path) = (arguments.old.as_path(), arguments.new.as_path());
    let (old, new) = (read(old_path)?, read(new_path)?);
    let shown = arguments.language.path.as_deref().unwrap_or(new_path);
    let sample = if new.is_empty() { &old } else { &new };
    let language = arguments.language.choose(&Catalog::for_file(shown), &[new_path, old_path], sample)?;
    let language = language.map_err(|reason| Failure::at(shown, reason))?;
    let compare = || -> Result<Difference, Failure> {
        let (old, new) = (parse(old_path, &old, &language.grammar)?, parse(new_path, &new, &language.grammar)?);
        Ok(Difference::between(&old, &new))
    };
    let difference = on_large_stack(compare).map_err(|message| Failure::at(shown, message))??;
    files::print(match arguments.json {
        true => json(&arguments, language.name(), &difference),
        false => listing(&arguments, &difference),
    })?;
    Ok(Exit::clean_if(difference.changes.is_empty()))
}

fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let bytes = disk::read(path)?;
    let (_, text) = encoding::decode(&bytes).ok_or_else(|| Failure::at(path, "the file is binary"))?;
    Ok(text.into_owned())
}

fn parse<'a>(path: &Path, text: &'a [u8], grammar: &'a Grammar) -> Result<Source<'a>, Failure> {
    let source = Source::parse(text, grammar).map_err(|error| Failure::at(path, error.describe(text, grammar)))?;
    if let Some(error) = source.root().first_error(&|_| true) {
        let cause = error.describe(text, grammar);
        files::warn(format_args!("{}: {cause}; the code around it is compared as text", path.display()));
    }
    Ok(source)
}

fn json(arguments: &Arguments, language: &str, difference: &Difference) -> String {
    #[derive(Serialize)]
    struct Report<'a> {
        format: u32,
        old: Cow<'a, str>,
        new: Cow<'a, str>,
        language: &'a str,
        share_matched: f64,
        #[serde(flatten)]
        difference: &'a Difference,
    }
    let (old, new) = (arguments.old.to_string_lossy(), arguments.new.to_string_lossy());
    let report = Report { format: FORMAT, old, new, language, share_matched: difference.nodes.share(), difference };
    serde_json::to_string(&report).unwrap_or_default() + "\n"
}

fn listing(arguments: &Arguments, difference: &Difference) -> String {
    let colored = is_colored(arguments.color);
    let line = |change: &NodeChange| {
        let (path, place) = match (&change.old, &change.new) {
            (_, Some(place)) => (&arguments.new, place),
            (place, None) => (&arguments.old, place.as_ref()?),
        };
        let what = paint(colored.then_some(color_of(change.kind)), &phrase(change, place));
        Some(format!("{}:{}: {what}{}\n", path.display(), place.line, whereabouts(change, place)))
    };
    let lines: String = difference.changes.iter().filter_map(line).collect();
    lines + &paint(colored.then_some(BOLD), &summary(difference)) + "\n"
}

fn color_of(kind: ChangeKind) -> &'static str {
    match kind {
        ChangeKind::Added => GREEN,
        ChangeKind::Deleted => RED,
        ChangeKind::Changed => YELLOW,
        ChangeKind::Renamed => MAGENTA,
        ChangeKind::Moved | ChangeKind::Shifted => CYAN,
    }
}

fn name(place: &NodePlace) -> &str {
    place.key.as_deref().unwrap_or(&place.text)
}

fn phrase(change: &NodeChange, place: &NodePlace) -> String {
    let (kind, rule) = (change.kind.name(), &change.rule);
    match (change.kind, &change.old) {
        (ChangeKind::Changed, Some(old)) if old.text != place.text => {
            format!("{kind} {rule} `{}` to `{}`", old.text, place.text)
        }
        (ChangeKind::Renamed, Some(old)) => format!("{kind} {rule} `{}` to `{}`", name(old), name(place)),
        _ => format!("{kind} {rule} `{}`", name(place)),
    }
}

fn whereabouts(change: &NodeChange, place: &NodePlace) -> String {
    let within =
        |place: &NodePlace| if place.within.is_empty() { String::new() } else { format!(" in `{}`", place.within) };
    match (change.kind, &change.old) {
        (ChangeKind::Moved | ChangeKind::Shifted, Some(old)) => {
            let origin = if old.within == place.within { String::new() } else { within(old) };
            format!("{}, from line {}{origin}", within(place), old.line)
        }
        _ => within(place),
    }
}

fn summary(difference: &Difference) -> String {
    let count = |kind: ChangeKind| {
        let count = difference.changes.iter().filter(|change| change.kind == kind).count();
        (count > 0).then(|| format!("{count} {}", kind.name()))
    };
    let counts: Vec<String> = ChangeKind::ALL.into_iter().filter_map(count).collect();
    let counts = if counts.is_empty() { "no change".to_owned() } else { counts.join(", ") };
    // Rounded down, so that 100% means all.
    format!("{counts}; {}% of nodes matched", (1000.0 * difference.nodes.share()).floor() / 10.0)
}
