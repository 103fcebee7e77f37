//! One merge from bytes to bytes.

use crate::language::Language;
use crate::limits;
use crate::options::{Mode, Options};
use crate::outcome::{MergeError, Merged, StageTimes};
use crate::render::render_lines;
use crate::sides::Sides;
use crate::text::encoding;
use crate::text::line_merge::Alignment;

/// Merges the changes that left and right made to base.
pub fn merge(versions: Sides<&[u8]>, _language: Option<&Language>, options: &Options) -> Result<Merged, MergeError> {
    Sides::from_fn(|side| match versions[side] {
        text if text.len() > limits::TEXT_BYTES => Err(MergeError::TooLarge { side: side.name() }),
        text => encoding::decode(text).ok_or(MergeError::Binary { side: side.name() }),
    })
    .transpose()?;
    let rendered = render_lines(&Alignment::of_lines(versions, options.algorithm), options);
    let (text, conflicts, resolutions) = (rendered.text, rendered.conflicts, rendered.resolutions);
    Ok(Merged { text, mode: Mode::Line, conflicts, resolutions, warnings: Vec::new(), times: StageTimes::default() })
}
