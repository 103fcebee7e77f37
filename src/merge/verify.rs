//! The safety check on a result that was made elsewhere.

use crate::check::{self, Intent, Method, Provenance};
use crate::document::Document;
use crate::document::Evidence;
use crate::document::Fault;
use crate::document::outcome::{ConflictKind, Finding, MergeError, Merged, Severity};
use crate::language::Language;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::merge::pipeline::decode;
use crate::options::{Mode, Options};
use crate::text::line_merge::Alignment;
use crate::text::sides::Sides;
use crate::text::{self, encoding};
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
    let (_, texts) = decode(versions)?;
    let (_, text) = encoding::decode(result).ok_or(CheckError::BinaryResult)?;
    let alignment = Alignment::of_lines(texts.bytes(), options.algorithm);
    let checked = on_enough_stack(Budget::for_texts(texts.iter().chain([&text])), || {
        let (inputs, result) = (Inputs::new(language, &alignment), Provenance::by_comparison(&text, texts.bytes()));
        inputs.check_encoding()?;
        check::check(&inputs, &result, Method::Choice(Intent::default()))
    });
    let mut findings =
        checked.map_err(|crash| CheckError::Unchecked { cause: crash.to_string() })?.map_err(|cause| {
            CheckError::Unchecked { cause: cause.describe(texts.bytes(), &language.grammar).to_string() }
        })?;
    findings.sort_by_key(Finding::start);
    let mut line = text::line_counter(&text);
    for finding in &mut findings {
        let may_be_meant =
            finding.kind == ConflictKind::Content || matches!(finding.fault, Fault::ChangedContext { .. });
        if maker == Maker::Resolver && may_be_meant {
            finding.evidence = finding.evidence.max(Evidence::Suspicion);
        }
        finding.line = line(finding.start());
        finding.severity = if finding.evidence.stops(options, false) { Severity::Stop } else { Severity::Warning };
    }
    Ok(findings)
}

/// `result`, a clean merge of `versions`, with a conflict at each finding, as the check of one file marks its own. A
/// finding without spans is marked at its line. `None` if there is nothing to choose between the sides there.
pub(crate) fn mark_findings(
    versions: Sides<&[u8]>,
    result: &[u8],
    language: &Language,
    options: &Options,
    mut findings: Vec<Finding>,
) -> Option<Merged> {
    let ((_, texts), (encoding, text)) = (decode(versions).ok()?, encoding::decode(result)?);
    for finding in findings.iter_mut().filter(|finding| finding.spans.is_empty()) {
        let start = text::start_of_line(&text, finding.line);
        finding.spans.extend(text::lines(&text[start..]).next().map(|line| {
            let end = line.trim_ascii_end().len();
            start + text::leading_space(line).len().min(end)..start + end
        }));
    }
    let mut document = Document::clean(text.into_owned());
    document.encoding = encoding;
    let alignment = Alignment::of_lines(texts.bytes(), options.algorithm);
    let conflicts = on_enough_stack(Budget::for_texts([&document.text]), || {
        let provenance = Provenance::by_comparison(&document.text, texts.bytes());
        check::mark(&Inputs::new(language, &alignment), &document, &provenance, &findings.iter().collect::<Vec<_>>())
    });
    Some(document.with_conflicts(conflicts.ok()?).into_merged(Mode::Line, options)).filter(|it| !it.is_clean())
}
