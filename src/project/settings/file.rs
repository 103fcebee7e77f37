//! The format of `config.toml`. It is read value by value, so that each mistake has a line and a suggestion.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Choices, Section};
use crate::language::grammar::suggestion;
use crate::options::{Mode, VersionPolicy};

/// The newest format of settings that this version reads.
const FORMAT: &str = "1";
const CHOICES: [&str; 6] = ["mode", "check", "strict", "pause", "language", "versions"];
const POLICIES: [(&str, VersionPolicy); 3] =
    [("conflict", VersionPolicy::Conflict), ("higher", VersionPolicy::Higher), ("ours", VersionPolicy::Ours)];

/// A mistake in a file of settings.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{file}:{line}: {mistake}")]
pub struct SettingsError {
    file: String,
    line: usize,
    mistake: BadSetting,
}

#[derive(Clone, Debug, thiserror::Error)]
enum BadSetting {
    #[error("this is not TOML: {0}")]
    Syntax(String),
    #[error("the file has a conflict; resolve it first")]
    Conflict,
    #[error("the format is missing; begin the file with `format = {FORMAT}`")]
    NoFormat,
    #[error("the settings have format {0}, and this version of pleach reads format {FORMAT}; update pleach")]
    Format(String),
    #[error("there is no {what} `{name}`{hint}")]
    Unknown { what: &'static str, name: String, hint: String },
    #[error("`{key}` must be {wanted}")]
    Type { key: &'static str, wanted: &'static str },
    #[error("`[[path]]` does not say which files it is for; add a line such as `match = \"docs/**\"`")]
    NoMatch,
    #[error("`{0}` is no glob that pleach reads; list each glob by itself, and make exceptions in a later `[[path]]`")]
    Glob(String),
}

/// A mistake, and the byte at which it is.
type Blame = (usize, BadSetting);
type Value<'a> = Spanned<DeValue<'a>>;

/// The sections of a file; the first is for the whole project. `file` is the name that errors give.
pub fn read(source: &str, file: &str, languages: &[&str]) -> Result<Vec<Section>, SettingsError> {
    let source = source.trim_start_matches('\u{FEFF}');
    sections(source, languages).map_err(|(at, mistake)| {
        let line = 1 + source.bytes().take(at).filter(|&byte| byte == b'\n').count();
        let is_marker = source.lines().nth(line - 1).is_some_and(|text| text.starts_with("<<<<<<<"));
        SettingsError { file: file.to_owned(), line, mistake: if is_marker { BadSetting::Conflict } else { mistake } }
    })
}

fn sections(source: &str, languages: &[&str]) -> Result<Vec<Section>, Blame> {
    let top = DeTable::parse(source)
        .map_err(|error| (error.span().map_or(0, |span| span.start), BadSetting::Syntax(error.message().to_owned())))?;
    let top = top.get_ref();
    // The format comes first, so that a newer file is not blamed for its new keys.
    let format = top.get("format").ok_or((0, BadSetting::NoFormat))?;
    let number =
        format.get_ref().as_integer().ok_or_else(|| wrong_type(format, "format", "a number without quotes"))?;
    if number.as_str() != FORMAT {
        return Err((format.span().start, BadSetting::Format(number.to_string())));
    }
    let project = Section { globs: vec!["**".to_owned()], choices: choices(top, &["format", "path"], languages)? };
    let mut sections = vec![project];
    if let Some(paths) = top.get("path") {
        let no_tables = || wrong_type(paths, "path", "written `[[path]]`, with `match = …` below it");
        for entry in paths.get_ref().as_array().ok_or_else(no_tables)?.iter() {
            let table = entry.get_ref().as_table().ok_or_else(no_tables)?;
            let choices = choices(table, &["match"], languages)?;
            let globs = table.get("match").ok_or((entry.span().start, BadSetting::NoMatch))?;
            sections.push(Section { globs: one_or_more(globs, "match", glob)?, choices });
        }
    }
    Ok(sections)
}

fn choices(table: &DeTable<'_>, other_keys: &[&str], languages: &[&str]) -> Result<Choices, Blame> {
    let keys = [&CHOICES[..], other_keys].concat();
    if let Some(key) = table.keys().filter(|key| !keys.contains(&&**key.get_ref())).min_by_key(|key| key.span().start) {
        return Err((key.span().start, unknown("setting", key.get_ref(), &keys)));
    }
    let switch = |key: &'static str| {
        let read = |value: &Value<'_>| {
            value.get_ref().as_bool().ok_or_else(|| wrong_type(value, key, "true or false, without quotes"))
        };
        table.get(key).map(read).transpose()
    };
    let mode = |name: &str| name.parse().map_err(|_| unknown("mode", name, &Mode::ALL.map(Mode::name)));
    let policy = |name: &str| {
        let found = POLICIES.into_iter().find_map(|(known, policy)| (known == name).then_some(policy));
        found.ok_or_else(|| unknown("policy for versions", name, &POLICIES.map(|(name, _)| name)))
    };
    let language = |name: &str| {
        let found = languages.iter().find(|known| known.eq_ignore_ascii_case(name)).map(|&known| known.to_owned());
        found.ok_or_else(|| unknown_or("language", name, languages, "; see `pleach languages`".to_owned()))
    };
    Ok(Choices {
        modes: table.get("mode").map(|value| one_or_more(value, "mode", mode)).transpose()?,
        check: switch("check")?,
        strict: switch("strict")?,
        pause: switch("pause")?,
        language: table.get("language").map(|value| one(value, "language", language)).transpose()?,
        versions: table.get("versions").map(|value| one(value, "versions", policy)).transpose()?,
        ..Choices::default()
    })
}

/// Other tools read `!` and braces. To take them as they stand would match nothing, in silence.
fn glob(text: &str) -> Result<String, BadSetting> {
    let has_choices = text.split_once('{').is_some_and(|(_, rest)| rest.contains(','));
    match text.is_empty() || text.starts_with('!') || has_choices {
        true => Err(BadSetting::Glob(text.to_owned())),
        false => Ok(text.to_owned()),
    }
}

fn one<T>(value: &Value<'_>, key: &'static str, read: impl Fn(&str) -> Result<T, BadSetting>) -> Result<T, Blame> {
    let text = value.get_ref().as_str().ok_or_else(|| wrong_type(value, key, "a text in quotes"))?;
    read(text).map_err(|mistake| (value.span().start, mistake))
}

fn one_or_more<T>(
    value: &Value<'_>,
    key: &'static str,
    read: impl Fn(&str) -> Result<T, BadSetting>,
) -> Result<Vec<T>, Blame> {
    match value.get_ref().as_array() {
        Some(values) if values.is_empty() => Err(wrong_type(value, key, "a text, or a list of at least one")),
        Some(values) => values.iter().map(|value| one(value, key, &read)).collect(),
        None => Ok(vec![one(value, key, read)?]),
    }
}

fn wrong_type(value: &Value<'_>, key: &'static str, wanted: &'static str) -> Blame {
    (value.span().start, BadSetting::Type { key, wanted })
}

fn unknown(what: &'static str, name: &str, known: &[&str]) -> BadSetting {
    unknown_or(what, name, known, format!("; use one of {}", known.join(", ")))
}

/// `advice` is given if no known name is near.
fn unknown_or(what: &'static str, name: &str, known: &[&str], advice: String) -> BadSetting {
    let hint = Some(suggestion(name, known.iter().copied())).filter(|hint| !hint.is_empty()).unwrap_or(advice);
    BadSetting::Unknown { what, name: name.to_owned(), hint }
}
