//! Reads and writes git's settings.

use super::Repository;
use super::subprocess::{self, Run};
use crate::options::{ConflictStyle, Favor};

/// A value that one of pleach's settings cannot have.
#[derive(Clone, Debug, thiserror::Error)]
#[error("`{key}` is `{}`, which is ignored; set it to {wanted}", value.escape_debug())]
pub struct UnknownValue {
    pub key: &'static str,
    pub value: String,
    pub wanted: &'static str,
}

/// The settings that say what is a conflict, and what to write for one.
#[derive(Clone, Default)]
pub struct GitSettings {
    /// `merge.conflictStyle`.
    pub style: ConflictStyle,
    /// `pleach.favor`, which stands in for `-X ours` and `-X theirs`: git does not tell a driver of those.
    pub favor: Option<Favor>,
    /// `pleach.strict`, if it is set.
    pub strict: Option<bool>,
    /// `pleach.pause`, if it is set.
    pub pause: Option<bool>,
    /// `merge.renormalize`.
    pub renormalizes: bool,
    /// Whether `merge.default` names a driver other than pleach.
    pub has_other_default: bool,
    /// Whether any filter is defined.
    #[cfg(feature = "cli")]
    pub has_filters: bool,
    /// The values that mean nothing, and for which the defaults hold.
    pub mistakes: Vec<UnknownValue>,
}

impl Repository {
    /// Without git, the defaults hold.
    pub(crate) fn settings(&self) -> GitSettings {
        let keys = r"^(merge\.(conflictstyle|renormalize|default)|filter\..*|pleach\.(favor|strict|pause))$";
        let entries = self.git(&["config", "-z", "--get-regexp", keys]).list(subprocess::text).unwrap_or_default();
        let last = |start: &str| entries.iter().rev().find_map(|entry| entry.strip_prefix(start));
        // A key that stands alone is true.
        let value = |key: &str| last(key).map(|rest| rest.strip_prefix('\n').unwrap_or("true"));
        let switch = |key: &str| truth(value(key)?);
        let favor = match value("pleach.favor") {
            Some("ours") => Some(Favor::Left),
            Some("theirs") => Some(Favor::Right),
            Some("union") => Some(Favor::Union),
            _ => None,
        };
        let (strict, pause) = (switch("pleach.strict"), switch("pleach.pause"));
        let mistake = |key: &'static str, is_understood: bool, wanted: &'static str| {
            let value = value(key).filter(|value| !is_understood && !value.is_empty())?;
            Some(UnknownValue { key, value: value.to_owned(), wanted })
        };
        let mistakes = [
            mistake("pleach.favor", favor.is_some(), "ours, theirs or union"),
            mistake("pleach.strict", strict.is_some(), "true or false"),
            mistake("pleach.pause", pause.is_some(), "true or false"),
        ];
        GitSettings {
            style: style_named(value("merge.conflictstyle")),
            favor,
            strict,
            pause,
            renormalizes: switch("merge.renormalize") == Some(true),
            has_other_default: last("merge.default\n").is_some_and(|name| name != "pleach"),
            #[cfg(feature = "cli")]
            has_filters: last("filter.").is_some(),
            mistakes: mistakes.into_iter().flatten().collect(),
        }
    }

    /// Whether a setting is true. `None` if it is not set, or is neither true nor false.
    pub(crate) fn switch(&self, key: &str) -> Option<bool> {
        truth(&self.git(&["config", "--type=bool", "--get", key]).text().ok()?)
    }
}

pub(super) fn style_named(name: Option<&str>) -> ConflictStyle {
    match name {
        Some("diff3") => ConflictStyle::Diff3,
        Some("zdiff3") => ConflictStyle::Zdiff3,
        _ => ConflictStyle::Merge,
    }
}

/// git's spellings of true and false.
fn truth(value: &str) -> Option<bool> {
    match value.to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" => Some(true),
        "false" | "no" | "off" | "" => Some(false),
        other => other.parse::<i64>().ok().map(|number| number != 0),
    }
}

/// Which of the files that hold settings is meant.
#[cfg(feature = "cli")]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ConfigScope {
    Repository,
    User,
}

/// Without a `scope`, these take all files, from the system's down to the repository's.
#[cfg(feature = "cli")]
impl Repository {
    fn config(&self, scope: Option<ConfigScope>) -> std::process::Command {
        let mut git = self.git(&["config"]);
        git.args(scope.map(|scope| if scope == ConfigScope::User { "--global" } else { "--local" }));
        git
    }

    pub(crate) fn values(&self, scope: Option<ConfigScope>, key: &str) -> Vec<String> {
        self.config(scope).args(["-z", "--get-all", key]).list(subprocess::text).unwrap_or_default()
    }

    /// The value that holds.
    pub(crate) fn value(&self, scope: Option<ConfigScope>, key: &str) -> Option<String> {
        self.values(scope, key).pop()
    }

    /// Leaves `key` with these values, in this order.
    pub(crate) fn set_values(&self, scope: ConfigScope, key: &str, values: &[String]) -> Result<(), super::VcsError> {
        let action = if values.is_empty() { "--unset-all" } else { "--replace-all" };
        self.config(Some(scope)).args([action, key]).args(values.first()).bytes()?;
        values
            .iter()
            .skip(1)
            .try_for_each(|value| self.config(Some(scope)).args(["--add", key, value]).bytes().map(drop))
    }
}
