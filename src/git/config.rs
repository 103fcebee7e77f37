//! Reads and writes git's settings.

use super::command::{self, GitError};
use crate::git::subprocess;
use crate::options::{ConflictStyle, Favor};

/// One of the files that hold settings.
#[derive(Clone, Copy)]
pub enum ConfigFile {
    Global,
    Local,
}

impl ConfigFile {
    pub fn get(self, key: &str) -> Option<String> {
        subprocess::text(&mut command::here(&["config", self.flag(), "--get", key])).ok()
    }

    pub fn get_all(self, key: &str) -> Vec<String> {
        listed(&["config", self.flag(), "-z", "--get-all", key])
    }

    /// Leaves `key` with these values, in this order.
    pub fn set(self, key: &str, values: &[String]) -> Result<(), GitError> {
        let action = if values.is_empty() { "--unset-all" } else { "--replace-all" };
        subprocess::output(command::here(&["config", self.flag(), action, key]).args(values.first()))?;
        for value in values.iter().skip(1) {
            subprocess::output(&mut command::here(&["config", self.flag(), "--add", key, value]))?;
        }
        Ok(())
    }

    fn flag(self) -> &'static str {
        match self {
            ConfigFile::Global => "--global",
            ConfigFile::Local => "--local",
        }
    }
}

/// A value that one of pleach's settings cannot have.
#[derive(Clone, Debug, thiserror::Error)]
#[error("`{key}` is `{}`, which is ignored; set it to {wanted}", value.escape_debug())]
pub struct UnknownValue {
    key: &'static str,
    value: String,
    wanted: &'static str,
}

/// The settings that say what is a conflict, and what to write for one.
#[derive(Clone)]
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
    /// The values that mean nothing, and for which the defaults hold.
    pub mistakes: Vec<UnknownValue>,
}

impl ConflictSettings {
    /// Without git, or with values that mean nothing, the defaults hold.
    pub fn read() -> ConflictSettings {
        let keys = r"^(merge\.(conflictstyle|renormalize|default)|filter\..*|pleach\.(favor|strict|pause))$";
        let mut query = command::here(&["config", "-z", "--get-regexp", keys]);
        let answer = subprocess::output(&mut query).unwrap_or_default();
        let last = |key: &[u8]| subprocess::fields(&answer).filter_map(|entry| entry.strip_prefix(key)).last();
        let style = match last(b"merge.conflictstyle\n") {
            Some(b"diff3") => ConflictStyle::Diff3,
            Some(b"zdiff3") => ConflictStyle::Zdiff3,
            _ => ConflictStyle::Merge,
        };
        // A key that stands alone is true.
        let value = |key: &str| last(key.as_bytes()).map(|rest| rest.strip_prefix(b"\n").unwrap_or(b"true"));
        let switch = |key: &str| truth(value(key)?);
        let favor = match value("pleach.favor") {
            Some(b"ours") => Some(Favor::Left),
            Some(b"theirs") => Some(Favor::Right),
            Some(b"union") => Some(Favor::Union),
            _ => None,
        };
        let (strict, pause) = (switch("pleach.strict"), switch("pleach.pause"));
        let mistake = |key: &'static str, is_understood: bool, wanted: &'static str| {
            let value = value(key).filter(|value| !is_understood && !value.is_empty())?;
            Some(UnknownValue { key, value: String::from_utf8_lossy(value).into_owned(), wanted })
        };
        let mistakes = [
            mistake("pleach.favor", favor.is_some(), "ours, theirs or union"),
            mistake("pleach.strict", strict.is_some(), "true or false"),
            mistake("pleach.pause", pause.is_some(), "true or false"),
        ];
        ConflictSettings {
            style,
            favor,
            strict,
            renormalizes: switch("merge.renormalize") == Some(true),
            has_other_default: last(b"merge.default\n").is_some_and(|name| name != b"pleach"),
            has_filters: last(b"filter.").is_some(),
            pause,
            mistakes: mistakes.into_iter().flatten().collect(),
        }
    }
}

/// The value that holds here, from whichever file.
pub fn value(key: &str) -> Option<String> {
    subprocess::text(&mut command::here(&["config", "--get", key])).ok()
}

/// All values of `key`, from the system's file down to the repository's.
pub fn values(key: &str) -> Vec<String> {
    listed(&["config", "-z", "--get-all", key])
}

fn listed(arguments: &[&str]) -> Vec<String> {
    let answer = subprocess::output(&mut command::here(arguments)).unwrap_or_default();
    subprocess::fields(&answer).map(|value| String::from_utf8_lossy(value).into_owned()).collect()
}

/// The error is a value that git takes neither for true nor for false.
pub fn switch(key: &str) -> Result<Option<bool>, String> {
    match subprocess::line(&mut command::here(&["config", "--type=bool", "--get", key])) {
        Ok(answer) => Ok(Some(answer == b"true")),
        Err(_) => value(key).map_or(Ok(None), Err),
    }
}

/// git's spellings of true and false.
fn truth(value: &[u8]) -> Option<bool> {
    match String::from_utf8_lossy(value).to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" => Some(true),
        "false" | "no" | "off" | "" => Some(false),
        other => other.parse::<i64>().ok().map(|number| number != 0),
    }
}

/// `core.quotePath`: whether git quotes the bytes of a path that are not ASCII.
pub fn quotes_paths() -> bool {
    subprocess::line(&mut command::here(&["config", "--get", "core.quotePath"]))
        .ok()
        .and_then(|value| truth(&value))
        .unwrap_or(true)
}
