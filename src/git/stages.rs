//! The versions of an unmerged path, and the lines in which git lists them and takes them.

use std::path::{Path, PathBuf};

use super::command;
use super::tree::Entry;
use crate::git::subprocess;
use crate::text::sides::{Side, Sides};

/// `None` for a version that lacks the path.
pub type Stages = Sides<Option<Entry>>;

/// The stage of a path that is not in conflict.
pub(super) const MERGED: u8 = 0;

pub(super) fn number(side: Side) -> u8 {
    match side {
        Side::Base => 1,
        Side::Left => 2,
        Side::Right => 3,
    }
}

/// The entries that there are, each with the number of its stage.
pub fn numbered(stages: &Stages) -> impl Iterator<Item = (u8, &Entry)> {
    Side::ALL.into_iter().filter_map(|side| Some((number(side), stages[side].as_ref()?)))
}

/// Reads `<mode> <id> <stage>\t<path>`. A merged entry has no side.
pub(super) fn read_line(line: &[u8]) -> Option<(PathBuf, Option<Side>, Entry)> {
    let tab = memchr::memchr(b'\t', line)?;
    let [mode, id, stage] = str::from_utf8(&line[..tab]).ok()?.split(' ').collect::<Vec<_>>()[..] else { return None };
    let stage: u8 = stage.parse().ok()?;
    let side = Side::ALL.into_iter().find(|&side| number(side) == stage);
    Some((subprocess::path(&line[tab + 1..]), side, Entry::parse(mode, id)?))
}

/// What `git update-index -z --index-info` needs to make `entries` the only ones of a path.
pub(super) fn replacement<'a>(path: &Path, entries: impl Iterator<Item = (u8, &'a Entry)>) -> Vec<u8> {
    let mut entries = entries.peekable();
    let removal = entries.peek().map(|(_, entry)| format!("0 {}", "0".repeat(entry.id.len())));
    let heads = removal.into_iter().chain(entries.map(|(stage, it)| format!("{:o} {} {stage}", it.mode, it.id)));
    heads.flat_map(|head| [head.as_bytes(), b"\t", &command::spelled(path), b"\0"].concat()).collect()
}
