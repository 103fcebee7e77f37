//! The changes between two trees, one to a line.

use std::path::PathBuf;

use anstyle::AnsiColor;

use crate::cli::color::{BOLD, Painter};
use crate::merge::difference::{ChangeKind, Difference, NodeChange, NodePlace};

pub fn listing([old, new]: &[PathBuf; 2], difference: &Difference, painter: Painter) -> String {
    let line = |change: &NodeChange| {
        let (path, place) = match (&change.old, &change.new) {
            (_, Some(place)) => (new, place),
            (place, None) => (old, place.as_ref()?),
        };
        let what = painter.paint(color_of(change.kind).on_default(), &phrase(change, place));
        Some(format!("{}:{}: {what}{}\n", path.display(), place.line, whereabouts(change, place)))
    };
    let lines: String = difference.changes.iter().filter_map(line).collect();
    lines + &painter.line(BOLD, &summary(difference))
}

fn color_of(kind: ChangeKind) -> AnsiColor {
    match kind {
        ChangeKind::Added => AnsiColor::Green,
        ChangeKind::Deleted => AnsiColor::Red,
        ChangeKind::Changed => AnsiColor::Yellow,
        ChangeKind::Renamed => AnsiColor::Magenta,
        ChangeKind::Moved | ChangeKind::Shifted => AnsiColor::Cyan,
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
