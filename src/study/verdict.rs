//! Sets a result beside what was expected.

use serde::Serialize;

use super::trial::{Case, Expected};
use crate::document::outcome::Merged;
use crate::language::Language;
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::text::encoding;
use crate::tree::{Fingerprint, Likeness, Source};

/// `docs/comparing.md` defines each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(into = "&'static str")]
pub enum Verdict {
    Exact,
    Equivalent,
    Comments,
    Differs,
    Broken,
    Clean,
    Conflict,
    Stopped,
    Missed,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Exact => "exact",
            Verdict::Equivalent => "equivalent",
            Verdict::Comments => "comments",
            Verdict::Differs => "differs",
            Verdict::Broken => "broken",
            Verdict::Clean => "clean",
            Verdict::Conflict => "conflict",
            Verdict::Stopped => "stopped",
            Verdict::Missed => "missed",
        }
    }

    pub fn is_right(self) -> bool {
        matches!(self, Verdict::Exact | Verdict::Equivalent | Verdict::Stopped)
    }

    /// Whether the result is clean and yet not what was expected.
    pub fn is_different(self) -> bool {
        matches!(self, Verdict::Comments | Verdict::Differs | Verdict::Broken | Verdict::Missed)
    }
}

impl From<Verdict> for &'static str {
    fn from(verdict: Verdict) -> Self {
        verdict.name()
    }
}

/// What parsing a file shows. A file with a syntax error in one body still has a fingerprint.
#[derive(Clone, Copy, Default)]
struct Parsed {
    fingerprint: Option<Fingerprint>,
    parses: bool,
}

impl Parsed {
    fn of(file: &[u8], language: &Language) -> Parsed {
        let read = || {
            let (_, text) = encoding::decode(file)?;
            let source = Source::parse(&text, &language.grammar).ok()?;
            let parses = source.root().first_error(&|_| true).is_none();
            Some(Parsed { fingerprint: Some(Fingerprint::of(&source)), parses })
        };
        on_large_stack(Budget::UNLIMITED, read).ok().flatten().unwrap_or_default()
    }
}

/// Whether two files are the same but for layout and order.
pub fn are_equivalent(one: &[u8], other: &[u8], language: &Language) -> bool {
    let [one, other] = [one, other].map(|file| Parsed::of(file, language).fingerprint);
    matches!(one.zip(other).map(|(one, other)| one.likeness(other)), Some(Likeness::Equivalent))
}

/// Judges the results of one case, and parses the expected file once at most.
pub struct Judge<'a> {
    case: &'a Case,
    expected: Option<Parsed>,
}

impl<'a> Judge<'a> {
    pub fn new(case: &'a Case) -> Self {
        Judge { case, expected: None }
    }

    pub fn verdict(&mut self, merged: &Merged) -> Verdict {
        match (&self.case.expected, merged.is_clean()) {
            (Expected::Conflict, false) => Verdict::Stopped,
            (Expected::Conflict, true) => Verdict::Missed,
            (_, false) => Verdict::Conflict,
            (Expected::Unknown, true) => Verdict::Clean,
            (Expected::Deleted, true) => Verdict::Differs,
            (Expected::Text(expected), true) if *expected == merged.text => Verdict::Exact,
            (Expected::Text(expected), true) => self.by_structure(&merged.text, expected),
        }
    }

    fn by_structure(&mut self, result: &[u8], expected: &[u8]) -> Verdict {
        // Without a grammar nobody can say which white space is layout.
        let Some(language) = &self.case.language else { return Verdict::Differs };
        let expected = *self.expected.get_or_insert_with(|| Parsed::of(expected, language));
        let result = Parsed::of(result, language);
        let sides = [&self.case.versions.left, &self.case.versions.right];
        match result.fingerprint.zip(expected.fingerprint).map(|(result, expected)| result.likeness(expected)) {
            Some(Likeness::Equivalent) => Verdict::Equivalent,
            Some(Likeness::OtherComments) => Verdict::Comments,
            _ if !result.parses && sides.iter().all(|side| Parsed::of(side, language).parses) => Verdict::Broken,
            _ => Verdict::Differs,
        }
    }
}
