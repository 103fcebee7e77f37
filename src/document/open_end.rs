//! jj's way to show a conflict at the end of a file in which some version has no final newline.
//!
//! git's markers cannot say that: each side gets a line end. jj leaves out the line end of the closing marker, and
//! then takes one line end off each side. So a side that does end in one needs a second.

use super::marker_lines::Marker;
use crate::text::lines;
use crate::text::sides::{Side, Sides};

/// `text`, a merge of `versions` with git's markers, in jj's way. `None` if the two ways agree on it.
pub fn with_open_end(text: &[u8], versions: Sides<&[u8]>, marker_size: usize) -> Option<Vec<u8>> {
    let is_open = versions.map(|version| version.last().is_some_and(|&last| last != b'\n'));
    let sign = |line: &[u8]| Marker::of(line).filter(|it| it.size == marker_size).map(|it| it.sign);
    let all: Vec<&[u8]> = lines(text).collect();
    let closing = *all.last().filter(|line| sign(line) == Some(b'>') && is_open.iter().any(|&open| open))?;
    let end: &[u8] = if closing.ends_with(b"\r\n") { b"\r\n" } else { b"\n" };
    let opening = all.iter().rposition(|line| sign(line) == Some(b'<'))?;
    let (mut written, mut side, mut is_empty) = (all[..=opening].concat(), Side::Left, true);
    for line in &all[opening + 1..] {
        if let Some(sign) = sign(line) {
            if is_empty || !is_open[side] {
                written.extend_from_slice(end);
            }
            side = if sign == b'|' { Side::Base } else { Side::Right };
        }
        is_empty = sign(line).is_some();
        written.extend_from_slice(line);
    }
    written.strip_suffix(end).map(<[u8]>::to_vec)
}
