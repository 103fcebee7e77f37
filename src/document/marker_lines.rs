//! Tells conflict markers from text that only looks like them, as the example in a guide to merging does.

use foldhash::HashSet;

use crate::text::diff::{diff, unchanged};
use crate::text::sides::{Side, Sides};
use crate::text::{encoding, lines};

/// The length of git's markers, unless an attribute sets another.
pub const USUAL_SIZE: usize = 7;

/// What stands between the label of an opening marker and the reason.
pub const BEFORE_REASON: &str = " -- pleach: ";

/// `text` with only the label on each opening marker.
#[cfg(feature = "cli")]
pub fn without_reasons(text: &[u8]) -> Vec<u8> {
    let parts = lines(text).flat_map(|line| {
        let reason = memchr::memmem::find(line, BEFORE_REASON.as_bytes()).filter(|_| line.starts_with(b"<"));
        reason.map_or([line, b""], |at| [&line[..at], &line[line.trim_ascii_end().len()..]])
    });
    parts.collect::<Vec<_>>().concat()
}

/// A line that has the form of a marker.
pub struct Marker<'a> {
    pub sign: u8,
    pub size: usize,
    pub label: &'a [u8],
}

impl Marker<'_> {
    pub fn of(line: &[u8]) -> Option<Marker<'_>> {
        let sign = *line.first().filter(|sign| b"<|=>".contains(sign))?;
        let size = line.iter().take_while(|&&byte| byte == sign).count();
        match line[size..].trim_ascii_end() {
            [] => Some(Marker { sign, size, label: b"" }),
            [b' ', label @ ..] if sign != b'=' => Some(Marker { sign, size, label }),
            _ => None,
        }
    }

    /// Takes pleach's reason for the conflict off the label.
    pub fn take_reason(&mut self) -> Option<String> {
        let at = memchr::memmem::find(self.label, BEFORE_REASON.as_bytes())?;
        let reason = String::from_utf8_lossy(&self.label[at + BEFORE_REASON.len()..]).into_owned();
        self.label = &self.label[..at];
        Some(reason)
    }

    /// A row of `=` is too common in prose to count by itself.
    fn is_unmistakable(&self, size: usize) -> bool {
        self.sign != b'=' && self.size >= size.min(USUAL_SIZE)
    }
}

/// The lines that look like markers and that a side has committed, so that they are text.
#[derive(Clone, Default)]
pub struct CommittedMarkers {
    /// The sides that have any.
    versions: Vec<Vec<u8>>,
    lines: HashSet<Vec<u8>>,
    size: usize,
}

impl CommittedMarkers {
    /// `size` is the length of the markers that a merge writes in this file.
    ///
    /// Where renames collide, git merges a file twice, and the stages of the second merge hold the conflicts of the
    /// first. Their markers are longer than `size`, and are no text unless all three versions have them.
    pub fn of(versions: Sides<&[u8]>, size: usize) -> CommittedMarkers {
        let texts = versions.map(|it| encoding::decode(it).unwrap_or_default().1);
        let markers = texts.bytes().map(|text| {
            let found = lines(text).filter(|line| Marker::of(line).is_some());
            found.map(<[u8]>::trim_ascii_end).collect::<HashSet<_>>()
        });
        let is_text = |line: &&[u8]| {
            Marker::of(line).is_none_or(|it| it.size <= size || markers.iter().all(|all| all.contains(line)))
        };
        let mut committed = CommittedMarkers { size, ..CommittedMarkers::default() };
        for side in Side::BRANCHES {
            let own: Vec<&[u8]> = markers[side].iter().copied().filter(is_text).collect();
            if own.iter().filter_map(|line| Marker::of(line)).any(|marker| marker.is_unmistakable(size)) {
                committed.versions.push(texts[side].to_vec());
            }
            committed.lines.extend(own.into_iter().map(<[u8]>::to_vec));
        }
        committed
    }

    /// Where they are in `text`, as line numbers from 0. A real marker may be spelled the same, so the place decides.
    pub fn positions_in(&self, text: &[u8]) -> HashSet<usize> {
        let mut positions = HashSet::default();
        for version in &self.versions {
            let own: Vec<&[u8]> = lines(version).map(<[u8]>::trim_ascii_end).collect();
            let hunks = diff(own.iter().copied(), lines(text).map(<[u8]>::trim_ascii_end));
            let kept = unchanged(&hunks, own.len()).into_iter();
            positions.extend(kept.filter(|&(at, _)| self.lines.contains(own[at])).map(|(_, at)| at));
        }
        positions
    }

    /// The first line, from 1, of each conflict that `text` still has whole or in part.
    pub fn leftovers_in(&self, text: &[u8]) -> Vec<usize> {
        let (mut numbers, mut is_open, mut above) = (Vec::new(), false, 0);
        for (number, line) in (1..).zip(lines(text).map(<[u8]>::trim_ascii_end)) {
            let underlines_heading = std::mem::replace(&mut above, line.len()) == line.len();
            let is_marker =
                |it: &Marker<'_>| it.is_unmistakable(self.size) || (it.size == self.size && !underlines_heading);
            let Some(marker) = Marker::of(line).filter(|it| is_marker(it) && !self.lines.contains(line)) else {
                continue;
            };
            numbers.extend((marker.sign == b'<' || !is_open).then_some(number));
            is_open = marker.sign != b'>';
        }
        numbers
    }
}
