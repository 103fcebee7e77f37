//! The signs by which a file shows its language: its name, its extension and its `#!` line.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::path::{Component, Path};

use super::glob::{self, Case};
use crate::text;

/// How specific a claim on a file is. Each number counts the characters that the claim spells out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    /// A glob that leaves the extension open. `history*` does not mean `history.py`.
    Open(usize),
    /// An extension, or a glob that ends in one.
    Extension(usize),
    /// The whole name.
    Name(usize),
    /// The project's settings name the language.
    Setting,
}

/// The one of `languages` with the most specific claim on the file, and the first of equals.
/// `claims` gives a language's globs and its extensions.
pub fn claimant<'a, L, G: Iterator<Item = &'a str>, E: Iterator<Item = &'a str>>(
    languages: impl IntoIterator<Item = &'a L>,
    path: &Path,
    claims: impl Fn(&'a L) -> (G, E),
) -> Option<(&'a L, Claim)> {
    let parts = parts(path);
    let extension = path.extension();
    let best = |language: &'a L| {
        let (globs, mut extensions) = claims(language);
        let known = extension.filter(|found| extensions.any(|known| found.eq_ignore_ascii_case(known)));
        let by_extension = known.map(|extension| Claim::Extension(extension.len() + 1));
        Some((language, globs.filter_map(|glob| claim(glob, &parts)).chain(by_extension).max()?))
    };
    languages.into_iter().filter_map(best).min_by_key(|(_, claim)| Reverse(*claim))
}

/// The names of a path's folders and its file.
pub fn parts(path: &Path) -> Vec<Cow<'_, str>> {
    let mut parts = Vec::new();
    for component in path.components() {
        match component {
            Component::Normal(name) => parts.push(name.to_string_lossy()),
            Component::ParentDir => drop(parts.pop()),
            _ => {}
        }
    }
    parts
}

/// A claim with a wildcard ignores case, as an extension does.
pub fn case_of(claim: &str) -> Case {
    if glob::has_wildcard(claim) { Case::Ignored } else { Case::Exact }
}

/// What a glob claims, if it matches the end of the path.
fn claim(claim: &str, parts: &[Cow<'_, str>]) -> Option<Claim> {
    let file = parts.last()?;
    // Nearly every glob is ruled out by its last letter.
    let last = claim.bytes().last().filter(u8::is_ascii_alphanumeric);
    if last.zip(file.bytes().last()).is_some_and(|(wanted, found)| !wanted.eq_ignore_ascii_case(&found)) {
        return None;
    }
    let name = glob::name_part(claim);
    if !glob::matches_name(name, file, Case::Ignored) {
        return None;
    }
    let at_any_depth = ["**"].into_iter().chain(claim.split('/').filter(|part| !part.is_empty()));
    let spelled = glob::tokens(claim.trim_start_matches("**/")).filter(|token| token.is_literal()).count();
    glob::matches_parts(at_any_depth, parts, case_of(claim)).then(|| match glob::extension(claim) {
        _ if !glob::has_wildcard(name) => Claim::Name(spelled),
        Some(_) => Claim::Extension(spelled),
        None => Claim::Open(spelled),
    })
}

pub fn has_extension(path: &Path, extensions: &[impl AsRef<str>]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|known| found.eq_ignore_ascii_case(known.as_ref())))
}

/// Whether the `#!` line of `text` names one of `interpreters`, with or without a version after it.
pub fn has_interpreter<'a>(text: &[u8], mut interpreters: impl Iterator<Item = &'a str>) -> bool {
    let Some(found) = interpreter(text) else { return false };
    let is_version = |rest: &str| rest.chars().all(|c| c.is_ascii_digit() || c == '.');
    interpreters.any(|known| found.strip_prefix(known).is_some_and(is_version))
}

/// The program that a `#!` line names, through `env` too.
fn interpreter(text: &[u8]) -> Option<&str> {
    let line = std::str::from_utf8(text::lines(text).next()?.strip_prefix(b"#!")?).ok()?;
    let programs = line.split_whitespace().filter_map(|word| word.rsplit('/').next());
    programs.into_iter().find(|word| *word != "env" && !word.starts_with('-') && !word.contains('='))
}
