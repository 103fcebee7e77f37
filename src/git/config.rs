//! Reads and writes git's settings.

use super::command::{self, GitError};
use crate::options::{ConflictStyle, Favor, Options};
use crate::program;

/// One of the files that hold settings.
#[derive(Clone, Copy)]
pub enum ConfigFile {
    Global,
    Local,
}

impl ConfigFile {
    pub fn get(self, key: &str) -> Option<String> {
        let value = program::line(&mut command::here(&["config", self.flag(), "--get", key])).ok()?;
        Some(String::from_utf8_lossy(&value).into_owned())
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

/// The settings that say what to write for a conflict.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct ConflictSettings {
    /// `merge.conflictStyle`.
    pub style: ConflictStyle,
    /// `pleach.favor`, which stands in for `-X ours` and `-X theirs`: git does not tell a driver of those.
    favor: Option<Favor>,
}

impl ConflictSettings {
    /// Without git, or with values that mean nothing, the defaults hold.
    pub fn read() -> ConflictSettings {
        let mut query = command::here(&["config", "-z", "--get-regexp", r"^(merge\.conflictstyle|pleach\.favor)$"]);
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
        ConflictSettings { style, favor }
    }

    pub fn apply(self, options: &mut Options) {
        (options.style, options.favor) = (self.style, self.favor);
    }
}
