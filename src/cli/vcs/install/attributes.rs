//! The lines of a local install, which keep everybody else's choice of merge drivers.
//!
//! `info/attributes` outranks every other file of attributes, and has no way to step aside for one. So a line such
//! as `lock.json -merge` is repeated there, after pleach's patterns. git is then asked about each tracked file, and
//! one that has still lost its driver gets a line of its own.

use std::path::Path;

use super::claims::{Claim, Claims, is_foreign};
use crate::cli::exit::Failure;
use crate::git::attributes::UNSPECIFIED;
use crate::project::catalog::Catalog;
use crate::project::patterns;

/// Adds to pleach's own `lines`.
pub fn with_others(mut lines: Vec<String>, claims: &Claims, catalog: &Catalog) -> Result<Vec<String>, Failure> {
    let own = lines.len();
    // A pattern like `data/*` covers other files too, so all later lines must still outrank it.
    let mut takes_all = false;
    for claim in &claims.outranked {
        takes_all |= has_open_ending(&claim.pattern) || patterns::may_share_a_name(catalog, &claim.pattern);
        if takes_all || catalog.listing_for(Path::new(&claim.pattern)).is_some() {
            lines.push(from_top(claim));
        }
    }
    let before = claims.states_with(None, &claims.tracked)?;
    if before.iter().any(|state| is_foreign(state)) {
        let after = claims.states_with(Some(&lines), &claims.tracked)?;
        let lost = claims
            .tracked
            .iter()
            .zip(before.iter().zip(after))
            .filter(|(_, (old, new))| is_foreign(old) && *old != new);
        lines.extend(lost.map(|(path, (state, _))| format!("{} {}", only(path), setting(state))));
    }
    if lines.len() > own {
        lines.insert(own, "# From other files of attributes, which this one would override:".to_owned());
    }
    Ok(lines)
}

/// Whether the pattern leaves the extension open.
fn has_open_ending(pattern: &str) -> bool {
    pattern.rsplit(['/', '.']).next().is_some_and(|ending| ending.contains(['*', '?', '[']))
}

fn setting(state: &str) -> String {
    match state {
        "set" => "merge".to_owned(),
        "unset" => "-merge".to_owned(),
        UNSPECIFIED => "!merge".to_owned(),
        driver => format!("merge={driver}"),
    }
}

fn from_top(Claim { folder, is_quoted, pattern, state, .. }: &Claim) -> String {
    let quote = if *is_quoted { "\"" } else { "" };
    let folder: String = folder.chars().map(|c| if " \t\r\n\"#!*[\\".contains(c) { '?' } else { c }).collect();
    let depth = if pattern.contains('/') || folder.is_empty() { "" } else { "**/" };
    let pattern = if folder.is_empty() { pattern } else { pattern.trim_start_matches('/') };
    format!("{quote}{folder}{depth}{pattern}{quote} {}", setting(state))
}

/// A pattern that matches one path.
fn only(path: &[u8]) -> String {
    let escaped = path.iter().map(|&byte| match byte {
        b'*' | b'?' | b'[' | b'\\' => format!(r"\\\{byte:03o}"),
        b' '..=b'~' if byte != b'"' => char::from(byte).to_string(),
        _ => format!(r"\{byte:03o}"),
    });
    format!("\"/{}\"", escaped.collect::<String>())
}
