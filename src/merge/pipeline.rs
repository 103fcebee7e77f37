//! One merge from bytes to bytes: undoes how the files are saved, merges, and always has an answer.

use std::borrow::Cow;
use std::time::Instant;

use crate::document::outcome::{MergeError, Merged, Resolution};
use crate::document::{render_lines, tell_differences};
use crate::language::Language;
use crate::limits;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::merge::modes::Tuner;
use crate::merge::reading::{self, Reading};
use crate::options::{Mode, Options};
use crate::text::double_byte;
use crate::text::encoding::{self, Encoding};
use crate::text::line_merge::Alignment;
use crate::text::sides::Sides;
use crate::tree::fallback::{Fallback, Obstacle};
use crate::tree::inputs::Inputs;

type Texts<'a> = Sides<Cow<'a, [u8]>>;

/// Merges the changes that left and right made to base.
///
/// Without a language, or where the code does not parse or is past a limit, the merge is by
/// lines, and [`Merged::warnings`] says why. Conflicts are part of the result, not an error.
/// With an empty base, members unite and every other difference conflicts.
pub fn merge(versions: Sides<&[u8]>, language: Option<&Language>, options: &Options) -> Result<Merged, MergeError> {
    let (encoding, texts) = decode(versions)?;
    let language = language.filter(|_| options.modes.iter().any(|&mode| mode != Mode::Line));
    let plain = options.modes == [Mode::Line];
    if let Some(side) = versions.winner() {
        return Ok(Merged::clean(versions[side].to_vec(), Mode::Line));
    }
    if plain && !encoding.is_utf16() && versions.iter().all(|bytes| memchr::memchr(0, bytes).is_none()) {
        let started = Instant::now();
        let mut merged =
            render_lines(&Alignment::of_lines(versions, options.algorithm), options).into_merged(Mode::Line);
        merged.times.lines = started.elapsed();
        return Ok(merged);
    }
    let merge_texts = |texts: Sides<&[u8]>, language: Option<&Language>| match language {
        Some(language) if versions.base.is_empty() => merge_two_way(texts, language, options),
        _ => merge_three_way(texts, language, options),
    };
    let mut merged = match language.map(|language| reading::choose(texts.bytes(), &language.grammar)) {
        None | Some(Ok(Reading::Plain)) => merge_texts(texts.bytes(), language),
        Some(Ok(Reading::Masked(masked))) => {
            let merged = merge_texts(masked.bytes(), language);
            Merged { text: double_byte::unmask(&merged.text), ..merged }
        }
        Some(Err(doubt)) => {
            Merged { warnings: vec![Fallback::File.because(doubt)], ..merge_texts(texts.bytes(), None) }
        }
    };
    merged.text = encoding.restore(merged.text);
    Ok(merged)
}

fn merge_three_way(texts: Sides<&[u8]>, language: Option<&Language>, options: &Options) -> Merged {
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
    let mut merged = guarded(&alignment, language, options, |inputs| Ok(Tuner::new(inputs, options, merge).run()));
    merged.times.lines = lines_time;
    if converted.is_some() {
        let reason = "one side converted the line ends, and the other's lines follow".to_owned();
        merged.resolutions.insert(0, Resolution { line: 1, declaration: String::new(), rule: "line-ends", reason });
    }
    merged
}

/// Merges two versions that have no base: members unite, and every other difference conflicts.
fn merge_two_way(texts: Sides<&[u8]>, language: &Language, options: &Options) -> Merged {
    let texts = Sides { base: &b""[..], ..texts };
    let converted = encoding::follow_line_end_conversion(texts);
    let alignment = Alignment::of_lines(converted.as_ref().map_or(texts, Sides::bytes), options.algorithm);
    guarded(&alignment, Some(language), options, |inputs| {
        let mut merged = Tuner::new(inputs, options, merge).run_two_way()?;
        if merged.is_clean() && merged.resolutions.is_empty() {
            let reason = "both sides added the file, and the members of both are kept".to_owned();
            merged.resolutions.push(Resolution { line: 1, declaration: String::new(), rule: "union", reason });
        }
        Ok(merged)
    })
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
    work: impl Fn(&Inputs<'_>) -> Result<Merged, Obstacle> + Sync,
) -> Merged {
    let by_lines = |warning: Option<String>| Merged {
        warnings: warning.into_iter().collect(),
        ..render_lines(alignment, options).into_merged(Mode::Line)
    };
    let Some(language) = language else { return by_lines(None) };
    // Each stage inside has a budget of its own.
    let outcome = on_enough_stack(Budget::UNLIMITED, || {
        let inputs = Inputs::new(language, alignment);
        let mut merged = work(&inputs)?;
        merged.times.parse = inputs.parse_time.get();
        Ok::<_, Obstacle>(merged)
    });
    let texts = alignment.texts.as_ref().map(|lines| lines.text);
    match outcome {
        Ok(Ok(mut merged)) => {
            tell_differences(&mut merged, alignment, options);
            merged
        }
        Ok(Err(obstacle)) if obstacle.is_expected(texts, &language.grammar) => by_lines(None),
        Ok(Err(obstacle)) => by_lines(Some(Fallback::File.because(obstacle.describe(texts, &language.grammar)))),
        Err(crash) => by_lines(Some(Fallback::File.because(crash))),
    }
}
