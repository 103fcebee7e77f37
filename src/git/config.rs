//! Reads and writes git's settings.

use super::command::{self, GitError};
use crate::options::{ConflictStyle, Favor};
use crate::program;

/// One of the files that hold settings.
#[derive(Clone, Copy)]
pub enum ConfigFile {
    Global,
    Local,
}

impl ConfigFile {
    pub fn get(self, key: &str) -> Option<String> {
        program::text(&mut command::here(&["config", self.flag(), "--get", key])).ok()
    }

    /// Leaves `key` with this one value, or with none.
    pub fn set(self, key: &str, value: Option<&str>) -> Result<(), GitError> {
        let action = if value.is_some() { "--replace-all" } else { "--unset-all" };
        program::output(command::here(&["config", self.flag(), action, key]).args(value))?;
        Ok(())
    }

    fn flag(self) -> &'static str {
        match self {
            ConfigFile::Global => "--global",
            ConfigFile::Local => "--local",
        }
    }
}

/// The settings that say what is a conflict, and what to write for one.
#[derive(Clone, Copy)]
pub struct ConflictSettings {
    /// `merge.conflictStyle`.
    pub style: ConflictStyle,
    /// `pleach.favor`, which stands in for `-X ours` and `-X theirs`: git does not tell a driver of those.
    pub favor: Option<Favor>,
    /// `pleach.strict`, if it is set.
    pub strict: Option<bool>,
    /// `merge.renormalize`.
    pub renormalizes: bool,
    /// Whether `merge.default` names a driver other than pleach.
    pub has_other_default: bool,
    /// Whether any filter is defined.
    pub has_filters: bool,
    /// `pleach.pause`, if it is set.
    pub pause: Option<bool>,
}

impl ConflictSettings {
    /// Without git, or with values that mean nothing, the defaults hold.
    pub fn read() -> ConflictSettings {
        let keys = r"^(merge\.(conflictstyle|renormalize|default)|filter\..*|pleach\.(favor|strict|pause))$";
        let mut query = command::here(&["config", "-z", "--get-regexp", keys]);
        let answer = program::output(&mut query).unwrap_or_default();
        let last = |key: &[u8]| program::fields(&answer).filter_map(|entry| entry.strip_prefix(key)).last();
        let style = match last(b"merge.conflictstyle\n") {
            Some(b"diff3") => ConflictStyle::Diff3,
            Some(b"zdiff3") => ConflictStyle::Zdiff3,
            _ => ConflictStyle::Merge,
        };
        let favor = match last(b"pleach.favor\n") {
            Some(b"ours") => Some(Favor::Left),
            Some(b"theirs") => Some(Favor::Right),
            Some(b"union") => Some(Favor::Union),
            _ => None,
        };
        let switch = |key: &[u8]| match last(key)? {
            [b'\n', value @ ..] => Some(is_true(value)),
            // A key that stands alone is true.
            _ => Some(true),
        };
        ConflictSettings {
            style,
            favor,
            strict: switch(b"pleach.strict"),
            renormalizes: switch(b"merge.renormalize") == Some(true),
            has_other_default: last(b"merge.default\n").is_some_and(|name| name != b"pleach"),
            has_filters: last(b"filter.").is_some(),
            pause: switch(b"pleach.pause"),
        }
    }
}

/// The value that holds here, from whichever file.
pub fn value(key: &str) -> Option<String> {
    program::text(&mut command::here(&["config", "--get", key])).ok()
}

/// The error is a value that git takes neither for true nor for false.
pub fn switch(key: &str) -> Result<Option<bool>, String> {
    match program::line(&mut command::here(&["config", "--type=bool", "--get", key])) {
        Ok(answer) => Ok(Some(answer == b"true")),
        Err(_) => value(key).map_or(Ok(None), Err),
    }
}

/// git's spellings of true.
fn is_true(value: &[u8]) -> bool {
    let value = String::from_utf8_lossy(value).to_ascii_lowercase();
    matches!(value.as_str(), "true" | "yes" | "on") || value.parse::<i64>().is_ok_and(|number| number != 0)
}

/// `core.quotePath`: whether git quotes the bytes of a path that are not ASCII.
pub fn quotes_paths() -> bool {
    program::line(&mut command::here(&["config", "--get", "core.quotePath"])).map_or(true, |value| is_true(&value))
}
