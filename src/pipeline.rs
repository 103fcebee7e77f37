//! One merge from bytes to bytes: undoes how the files are saved, merges, and always has an answer.

use std::borrow::Cow;
use std::time::Instant;

use crate::guard::on_enough_stack;
use crate::inputs::Inputs;
use crate::language::Language;
use crate::limits;
use crate::obstacle::{Fallback, Obstacle};
use crate::options::{Mode, Options};
use crate::outcome::{MergeError, Merged};
use crate::render::render_lines;
use crate::sides::{Side, Sides};
use crate::text::encoding::{self, Encoding};
use crate::text::line_merge::Alignment;
use crate::tuning::Tuner;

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
    if let Some(language) = language.filter(|_| versions.base.is_empty()) {
        return Ok(merge_two_way(encoding, texts, language, options));
    }
    let started = Instant::now();
    if plain
        && !matches!(encoding, Encoding::Utf16 { .. })
        && versions.iter().all(|bytes| memchr::memchr(0, bytes).is_none())
    {
        let mut merged =
            render_lines(&Alignment::of_lines(versions, options.algorithm), options).into_merged(Mode::Line);
        merged.times.lines = started.elapsed();
        return Ok(merged);
    }
    let (converted, realigned);
    let mut alignment = &Alignment::of_lines(texts.bytes(), options.algorithm);
    if alignment.has_conflicts() && !plain {
        converted = encoding::follow_line_end_conversion(texts.bytes());
        if let Some(converted) = &converted {
            realigned = Alignment::of_lines(converted.bytes(), options.algorithm);
            alignment = &realigned;
        }
    }
    let lines_time = started.elapsed();
    let mut merged = guarded(alignment, language, options, |inputs| Ok(Tuner::new(inputs, options).run()));
    merged.times.lines = lines_time;
    merged.text = encoding.restore(merged.text);
    Ok(merged)
}

/// Merges two versions that have no base: members unite, and every other difference conflicts.
fn merge_two_way(encoding: Encoding, mut texts: Texts<'_>, language: &Language, options: &Options) -> Merged {
    texts.base = Cow::Borrowed(b"");
    let converted = encoding::follow_line_end_conversion(texts.bytes());
    let alignment = Alignment::of_lines(converted.as_ref().map_or(texts.bytes(), Sides::bytes), options.algorithm);
    let mut merged = guarded(&alignment, Some(language), options, |inputs| Tuner::new(inputs, options).run_two_way());
    merged.text = encoding.restore(merged.text);
    merged
}

/// The merged encoding, and each version as text that the engine reads.
pub(crate) fn decode(versions: Sides<&[u8]>) -> Result<(Encoding, Texts<'_>), MergeError> {
    let decoded = Sides::from_fn(|side| match versions[side] {
        bytes if bytes.len() > limits::TEXT_BYTES => Err(MergeError::TooLarge { side: side.name() }),
        bytes => encoding::decode(bytes).ok_or(MergeError::Binary { side: side.name() }),
    })
    .transpose()?;
    let encodings = decoded.as_ref().map(|(encoding, _)| *encoding);
    let encoding = encodings[encodings.winner().unwrap_or(Side::Left)];
    Ok((encoding, decoded.map(|(_, text)| encoding.prepare(text))))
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
    let outcome = on_enough_stack(|| {
        let inputs = Inputs::new(language, alignment);
        let mut merged = work(&inputs)?;
        merged.times.parse = inputs.parse_time.get();
        Ok::<_, Obstacle>(merged)
    });
    let texts = alignment.texts.as_ref().map(|lines| lines.text);
    match outcome {
        Ok(Ok(merged)) => merged,
        Ok(Err(obstacle)) => by_lines(Some(Fallback::File.because(obstacle.describe(texts, &language.grammar)))),
        Err(crash) => by_lines(Some(Fallback::File.because(crash))),
    }
}
