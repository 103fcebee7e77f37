//! The signs by which a file shows its language: its name, its extension and its `#!` line.

use std::path::Path;

use crate::text;

/// The first of `languages` that claims the file's name, or else the first that claims its extension.
/// `claims` gives a language's file names and its extensions.
pub fn claimant<'a, L, S: AsRef<str> + 'a>(
    languages: &'a [L],
    path: &Path,
    claims: impl Fn(&'a L) -> (&'a [S], &'a [S]),
) -> Option<&'a L> {
    let named = languages.iter().find(|language| has_file_name(path, claims(language).0));
    named.or_else(|| languages.iter().find(|language| has_extension(path, claims(language).1)))
}

pub fn has_file_name(path: &Path, names: &[impl AsRef<str>]) -> bool {
    path.file_name().is_some_and(|found| names.iter().any(|name| found == name.as_ref()))
}

pub fn has_extension(path: &Path, extensions: &[impl AsRef<str>]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|known| found.eq_ignore_ascii_case(known.as_ref())))
}

/// Whether the `#!` line of `text` names one of `interpreters`, with or without a version after it.
pub fn has_interpreter(text: &[u8], interpreters: &[String]) -> bool {
    let Some(found) = interpreter(text) else { return false };
    let is_version = |rest: &str| rest.chars().all(|c| c.is_ascii_digit() || c == '.');
    interpreters.iter().any(|known| found.strip_prefix(known).is_some_and(is_version))
}

/// The program that a `#!` line names, through `env` too.
fn interpreter(text: &[u8]) -> Option<&str> {
    let line = std::str::from_utf8(text::lines(text).next()?.strip_prefix(b"#!")?).ok()?;
    let programs = line.split_whitespace().filter_map(|word| word.rsplit('/').next());
    programs.into_iter().find(|word| *word != "env" && !word.starts_with('-') && !word.contains('='))
}
