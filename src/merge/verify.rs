//! The safety check on a result that was made elsewhere.

use crate::check::{self, Evidence, Fault, Intent, Method, Provenance};
use crate::document::outcome::{ConflictKind, Finding, MergeError, Severity};
use crate::language::Language;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::merge::pipeline::decode;
use crate::merge::reading::{self, Reading};
use crate::options::Options;
use crate::text::line_merge::Alignment;
use crate::text::sides::Sides;
use crate::text::{encoding, line_and_column};
use crate::tree::inputs::Inputs;

/// Why a result cannot be checked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CheckError {
    /// A version is no text that could be merged.
    #[error(transparent)]
    Version(#[from] MergeError),
    /// The result is not text.
    #[error("the result is binary")]
    BinaryResult,
    /// A version has a syntax error that hides all else, or some text is past a limit.
    #[error("{cause}")]
    Unchecked {
        /// The version, the place and the cause.
        cause: String,
    },
}

/// Runs the safety check on `result`, a merge of `versions` by any tool or by hand.
///
/// It blames the merge only for what neither side had. A result that leaves out an edit is no
/// finding in itself, since whoever settled a conflict may have meant to. Of the options, only
/// `strict` and `algorithm` count.
///
/// ```
/// use pleach::{Language, Options, Severity, Sides, check};
///
/// let versions = Sides::new("{\n\"a\": 1\n}", "{\n\"b\": 2,\n\"a\": 1\n}", "{\n\"a\": 1,\n\"b\": 3\n}");
/// let result = "{\n\"b\": 2,\n\"a\": 1,\n\"b\": 3\n}";
/// let json = Language::builtin("json").unwrap();
/// let findings = check(versions.map(str::as_bytes), result.as_bytes(), &json, &Options::default())?;
/// assert_eq!((findings[0].line, findings[0].severity), (2, Severity::Stop));
/// # Ok::<(), pleach::CheckError>(())
/// ```
pub fn check(
    versions: Sides<&[u8]>,
    result: &[u8],
    language: &Language,
    options: &Options,
) -> Result<Vec<Finding>, CheckError> {
    check_made_by(Maker::Unknown, versions, result, language, options)
}

/// Who made a result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Maker {
    Unknown,
    /// A person who settled conflicts in it. What looks brought back or displaced may then be meant, so it only warns.
    Resolver,
}

pub(crate) fn check_made_by(
    maker: Maker,
    versions: Sides<&[u8]>,
    result: &[u8],
    language: &Language,
    options: &Options,
) -> Result<Vec<Finding>, CheckError> {
    let (merged_encoding, texts) = decode(versions)?;
    let text = merged_encoding.prepare(encoding::decode(result).ok_or(CheckError::BinaryResult)?.1);
    let masked = |texts: Sides<&[u8]>| match reading::choose(texts, &language.grammar) {
        Ok(Reading::Plain) => Ok(texts.map(<[u8]>::to_vec)),
        Ok(Reading::Masked(masked)) => Ok(masked),
        Err(doubt) => Err(CheckError::Unchecked { cause: doubt.to_string() }),
    };
    let (texts, text) = (masked(texts.bytes())?, masked(Sides::new(b"", &text, b""))?.left);
    let alignment = Alignment::of_lines(texts.bytes(), options.algorithm);
    let checked = on_enough_stack(Budget::for_texts(texts.iter().chain([&text])), || {
        let (inputs, result) = (Inputs::new(language, &alignment), Provenance::by_comparison(&text, texts.bytes()));
        check::check(&inputs, &result, Method::Choice(Intent::default()))
    });
    let mut findings = checked
        .map_err(|crash| CheckError::Unchecked { cause: crash.to_string() })?
        .map_err(|obstacle| CheckError::Unchecked { cause: obstacle.describe(texts.bytes(), &language.grammar) })?;
    findings.sort_by_key(check::Finding::start);
    let may_be_meant = |it: &Fault| it.kind() == ConflictKind::Content || matches!(it, Fault::ChangedContext { .. });
    for finding in findings.iter_mut().filter(|it| maker == Maker::Resolver && may_be_meant(&it.fault)) {
        finding.evidence = finding.evidence.max(Evidence::Suspicion);
    }
    let told = |finding: check::Finding| Finding {
        line: line_and_column(&text, finding.start()).0,
        kind: finding.fault.kind(),
        severity: if finding.evidence.stops(options, false) { Severity::Stop } else { Severity::Warning },
        cause: finding.fault.to_string(),
        declaration: finding.declaration,
    };
    Ok(findings.into_iter().map(told).collect())
}
