//! A language's claims on files, in the patterns of git's attributes. Mercurial reads these too.

use super::catalog::Catalog;
use super::settings::Settings;
use crate::language::detect;
use crate::language::glob::{self, Case, Token};

/// A cloned repository's grammar must not be able to write settings of its choice.
fn is_plain(c: char) -> bool {
    c.is_alphanumeric() || "._-+".contains(c)
}

/// A pattern that matches at least what `claim` does, at any depth.
fn translate(claim: &str, case: Case) -> Option<String> {
    let claim = claim.trim_start_matches("**/").trim_start_matches('/');
    let mut pattern = String::from(if claim.contains('/') { "**/" } else { "" });
    for token in glob::tokens(claim) {
        match token {
            Token::Literal(c) if c.is_ascii_alphabetic() && case == Case::Ignored => {
                pattern.extend(['[', c.to_ascii_uppercase(), c.to_ascii_lowercase(), ']']);
            }
            Token::Literal(c) if is_plain(c) || c == '/' => pattern.push(c),
            Token::Literal(_) => return None,
            Token::Class(_) | Token::AnyCharacter => pattern.push('?'),
            Token::AnyText => pattern.push('*'),
        }
    }
    Some(pattern).filter(|pattern| !pattern.is_empty())
}

fn file_names(catalog: &Catalog) -> impl Iterator<Item = &str> {
    catalog.listings.iter().flat_map(|listing| listing.file_names.iter())
}

/// Globs for the files to which the settings give a language. One that may be a folder stands for all in it.
fn of_settings(catalog: &Catalog) -> Vec<String> {
    let mut globs = Vec::new();
    for glob in catalog.settings().into_iter().flat_map(Settings::globs_with_language) {
        let glob = glob.trim_start_matches("./").trim_end_matches('/');
        globs.push(glob.to_owned());
        if glob::extension(glob).is_none() && !glob.ends_with("**") {
            globs.push(format!("{glob}/**"));
        }
    }
    globs
}

/// Patterns that together match each file to which the project's settings give a language.
pub fn named(catalog: &Catalog) -> Vec<String> {
    of_settings(catalog).iter().filter_map(|glob| translate(glob, Case::Exact)).collect()
}

/// Patterns that together match each file that a grammar claims.
pub fn claimed(catalog: &Catalog) -> Vec<String> {
    let extensions = catalog.listings.iter().flat_map(|listing| listing.extensions.iter());
    let extensions: Vec<&str> = extensions.filter(|it| !it.is_empty() && it.chars().all(is_plain)).collect();
    let is_covered = |claim: &str| glob::extension(claim).is_some_and(|it| extensions.contains(&it));
    let claims = file_names(catalog).filter(|claim| !(glob::has_wildcard(claim) && is_covered(claim)));
    let mut patterns: Vec<String> = claims.filter_map(|claim| translate(claim, detect::case_of(claim))).collect();
    patterns.extend(extensions.iter().map(|extension| format!("*.{extension}")));
    patterns.sort();
    patterns.dedup();
    patterns
}

/// Whether some file may match both a project's `pattern` and a name or a glob that has a language.
pub fn may_share_a_name(catalog: &Catalog, pattern: &str) -> bool {
    let theirs = glob::name_part(pattern);
    let named = of_settings(catalog);
    file_names(catalog).chain(named.iter().map(String::as_str)).map(glob::name_part).any(|ours| {
        match (glob::has_wildcard(ours), glob::has_wildcard(theirs)) {
            (true, true) => match (glob::extension(ours), glob::extension(theirs)) {
                (Some(ours), Some(theirs)) => ours.eq_ignore_ascii_case(theirs),
                _ => true,
            },
            (false, true) => glob::matches_name(theirs, ours, Case::Ignored),
            (_, false) => glob::matches_name(ours, theirs, Case::Ignored),
        }
    })
}
