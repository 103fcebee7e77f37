//! The version strategy: finds the one version number in which two texts differ, and lets a policy choose.
//!
//! `"g:lib:1.9"` and `"g:lib:1.10"` differ in one. `"^1.9"` and `"~1.10"` differ in more, so no policy applies.

use std::cmp::Ordering;
use std::net::Ipv4Addr;
use std::ops::Range;

use serde::Deserialize;

use super::version_order::{Number, Suffixes};
use crate::options::VersionPolicy;
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Version {
    suffixes: Suffixes,
    /// How many dotted numbers a version has at most.
    #[serde(default)]
    parts: Option<usize>,
}

struct Found<'a> {
    before: &'a str,
    text: &'a str,
    after: &'a str,
    number: Number,
}

/// Two different versions in the same text.
pub struct Rivals<'a> {
    base: Option<Found<'a>>,
    left: Found<'a>,
    right: Found<'a>,
}

impl Version {
    /// `None` if the sides differ in anything but one version.
    pub fn rivals<'a>(&self, texts: Sides<&'a [u8]>) -> Option<Rivals<'a>> {
        let texts = texts.map(std::str::from_utf8).transpose().ok()?;
        let mut pairs = self.versions(texts.left).zip(self.versions(texts.right)).enumerate();
        let (index, (left, right)) = pairs.find(|(_, (left, right))| left.text != right.text)?;
        let base = self.versions(texts.base).nth(index).filter(|base| names(base.before).eq(names(left.before)));
        ((left.before, left.after) == (right.before, right.after)).then_some(Rivals { base, left, right })
    }

    fn versions<'a>(&self, text: &'a str) -> impl Iterator<Item = Found<'a>> {
        let is_url = text.contains("://");
        let mut from = 0;
        std::iter::from_fn(move || {
            loop {
                let start = from + text[from..].find(|c: char| c.is_ascii_digit())?;
                let dotted = start..start + length(&text[start..], |c| c.is_ascii_digit() || c == '.');
                from = dotted.end;
                if let Some(found) = self.version_at(text, dotted, is_url) {
                    from = start + found.text.len();
                    return Some(found);
                }
            }
        })
    }

    fn version_at<'a>(&self, text: &'a str, dotted: Range<usize>, is_url: bool) -> Option<Found<'a>> {
        let (before, rest, digits) = (&text[..dotted.start], &text[dotted.end..], &text[dotted.clone()]);
        let lead = before.strip_suffix(['v', 'V']).unwrap_or(before);
        let parts = digits.split('.').count();
        // A lone number may as well be a port, the start of a hash, or part of a name.
        let is_doubtful = parts == 1
            && (is_url || lead.ends_with(['-', '/', '#', '{', '$']) || rest.starts_with(char::is_alphanumeric));
        let is_address =
            digits.parse::<Ipv4Addr>().is_ok() && (lead.ends_with(['/', '@']) || rest.starts_with([':', '/']));
        let is_in_word = lead.ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == '.');
        // To take one side's exclusion would drop the other's.
        let is_excluded = lead.trim_end().ends_with("!=");
        if is_doubtful || is_address || is_in_word || is_excluded || self.parts.is_some_and(|most| parts > most) {
            return None;
        }
        let suffix = &rest[..length(rest, |c| c.is_ascii_alphanumeric() || ".-_+".contains(c))];
        let suffix = suffix.trim_end_matches(".x").trim_end_matches(".X");
        let suffix = if self.suffixes.begin(suffix) { suffix } else { "" };
        let (text, after) = text[dotted.start..].split_at(digits.len() + suffix.len());
        Some(Found { before, text, after, number: self.suffixes.read(digits, suffix)? })
    }
}

/// The words before a version, which say whose it is.
fn names(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// The length of the run of such characters, up to its last letter or digit.
fn length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    let run = text.split(|c| !belongs(c)).next().unwrap_or_default();
    run.trim_end_matches(|c: char| !c.is_ascii_alphanumeric()).len()
}

impl Rivals<'_> {
    /// The side whose version is taken, or why both stay in conflict.
    pub fn settle(&self, policy: VersionPolicy) -> Result<Side, Reason> {
        const ADVICE: &str = r#"`versions = "higher"` or `"ours"` in .pleach/config.toml settles this"#;
        let (left, right) = (self.left.text, self.right.text);
        match (policy, self.left.number.compare(&self.right.number)) {
            (VersionPolicy::Conflict, _) => {
                Err(reason!(Side::Left, " has version {left}, ", Side::Right, " {right}; {ADVICE}"))
            }
            (VersionPolicy::Ours, _) => Ok(Side::Left),
            (VersionPolicy::Higher, Some(Ordering::Greater)) => self.over(Side::Right, &self.right),
            (VersionPolicy::Higher, Some(Ordering::Less)) => self.over(Side::Left, &self.left),
            (VersionPolicy::Higher, _) => Err(reason!("neither of the versions {left} and {right} is the higher")),
        }
    }

    /// A side that went back to an earlier release had a reason, which the higher version would undo.
    fn over(&self, side: Side, lower: &Found<'_>) -> Result<Side, Reason> {
        match self.base.as_ref().filter(|base| lower.number.release < base.number.release) {
            Some(base) => Err(reason!(side, " lowered the version from ", base.text, " to ", lower.text)),
            None => Ok(side.other()),
        }
    }
}
