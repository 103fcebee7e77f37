//! One merge from bytes to bytes: undoes how the files are saved, merges, and always has an answer.

use std::borrow::Cow;
use std::time::Instant;

use crate::document::outcome::{MergeError, Merged, Resolution};
use crate::document::{Document, Note};
use crate::language::Language;
use crate::limits;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::merge::modes::{ModeResult, ModeRunner};
use crate::options::{Mode, Options};
use crate::text::encoding::{self, Encoding};
use crate::text::line_merge::Alignment;
use crate::text::reason::Reason;
use crate::text::sides::Sides;
use crate::tree::fallback::{Fallback, FallbackCause};
use crate::tree::inputs::Inputs;

type Texts<'a> = Sides<Cow<'a, [u8]>>;

/// Merges the changes that left and right made to base.
///
/// Without a language, or where the code does not parse or is past a limit, the merge is by
/// lines, and [`Merged::warnings`] says why. Conflicts are part of the result, not an error.
/// With an empty base, members unite and every other difference conflicts.
pub fn merge(versions: Sides<&[u8]>, language: Option<&Language>, options: &Options) -> Result<Merged, MergeError> {
    let (encoding, texts) = decode(versions)?;
    if let Some(side) = versions.winner() {
        return Ok(Merged::clean(versions[side].to_vec(), Mode::Line));
    }
    let is_gits = options.modes == [Mode::Line]
        && !encoding.is_utf16()
        && versions.iter().all(|bytes| memchr::memchr(0, bytes).is_none());
    let (encoding, texts) = if is_gits { (Encoding::default(), versions) } else { (encoding, texts.bytes()) };
    let mut outcome = match language.filter(|_| options.modes.iter().any(|&mode| mode != Mode::Line)) {
        Some(language) if versions.base.is_empty() => merge_two_way(texts, language, options),
        language => merge_three_way(texts, language, options),
    };
    outcome.document.encoding = encoding;
    Ok(outcome.into_merged(options))
}

fn merge_three_way(texts: Sides<&[u8]>, language: Option<&Language>, options: &Options) -> ModeResult {
    let started = Instant::now();
    let mut alignment = Alignment::of_lines(texts, options.algorithm);
    let may_convert = alignment.has_conflicts() && options.modes != [Mode::Line];
    let converted = may_convert.then(|| encoding::follow_line_end_conversion(texts)).flatten();
    if let Some(converted) = &converted {
        // Two alignments at once would double the memory that the largest files need.
        drop(alignment);
        alignment = Alignment::of_lines(converted.bytes(), options.algorithm);
    }
    let lines_time = started.elapsed();
    let mut outcome = guarded(&alignment, language, options, |inputs| Ok(ModeRunner::new(inputs, options).run()));
    outcome.times.lines = lines_time;
    if converted.is_some() {
        let reason = "one side converted the line ends, and the other's lines follow";
        outcome.document.notes.insert(0, (0, Note::Resolution(Resolution::new(0, String::new(), "line-ends", reason))));
    }
    outcome
}

/// Merges two versions that have no base: members unite, and every other difference conflicts.
fn merge_two_way(texts: Sides<&[u8]>, language: &Language, options: &Options) -> ModeResult {
    let texts = Sides { base: &b""[..], ..texts };
    let converted = encoding::follow_line_end_conversion(texts);
    let alignment = Alignment::of_lines(converted.as_ref().map_or(texts, Sides::bytes), options.algorithm);
    guarded(&alignment, Some(language), options, |inputs| ModeRunner::new(inputs, options).run_two_way())
}

/// The merged encoding, and each version as text that the engine reads.
pub(crate) fn decode(versions: Sides<&[u8]>) -> Result<(Encoding, Texts<'_>), MergeError> {
    let decoded = Sides::from_fn(|side| match versions[side] {
        bytes if bytes.len() > limits::TEXT_BYTES => Err(MergeError::TooLarge { side: side.name() }),
        bytes => encoding::decode(bytes).ok_or(MergeError::Binary { side: side.name() }),
    })
    .transpose()?;
    Ok(encoding::agree(decoded))
}

/// Runs `work`, and gives the line merge if there is no language or `work` fails in any way.
pub(crate) fn guarded(
    alignment: &Alignment<'_>,
    language: Option<&Language>,
    options: &Options,
    work: impl Fn(&Inputs<'_>) -> Result<ModeResult, FallbackCause> + Sync,
) -> ModeResult {
    let by_lines = |cause: Option<Reason>| ModeResult {
        warnings: cause.map(|cause| Fallback::File.because(cause)).into_iter().collect(),
        ..ModeResult::new(Mode::Line, Document::of_lines(alignment))
    };
    let Some(language) = language else { return by_lines(None) };
    // Each stage inside has a budget of its own.
    let outcome = on_enough_stack(Budget::UNLIMITED, || {
        let inputs = Inputs::new(language, alignment);
        inputs.check_encoding()?;
        let mut outcome = work(&inputs)?;
        outcome.times.parse = inputs.parse_time.get();
        outcome.document.compare_with_git(alignment, options);
        Ok::<_, FallbackCause>(outcome)
    });
    let texts = alignment.texts.as_ref().map(|lines| lines.text);
    match outcome {
        Ok(Ok(outcome)) => outcome,
        Ok(Err(cause)) if cause.is_expected(texts, &language.grammar) => by_lines(None),
        Ok(Err(cause)) => by_lines(Some(cause.describe(texts, &language.grammar))),
        Err(crash) => by_lines(Some(crash.to_string().into())),
    }
}
