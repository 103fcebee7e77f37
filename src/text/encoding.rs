//! How a file is saved: its byte order mark, UTF-16 and line ends. Each merges like any change.

use std::borrow::Cow;

use crate::text::sides::{Side, Sides};

pub const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// What must be undone in a file before the engine can read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    characters: Characters,
    /// Whether lines end in CR alone. The engine then sees CR and LF swapped, which loses no stray LF.
    ends_in_cr: bool,
}

/// What the first bytes of a file say about the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Characters {
    /// UTF-8, Latin-1 or any other superset of ASCII.
    Bytes,
    MarkedUtf8,
    Utf16 {
        big_endian: bool,
    },
}

/// Git's test: a zero byte near the start.
fn has_zero_byte(text: &[u8]) -> bool {
    memchr::memchr(0, &text[..text.len().min(8000)]).is_some()
}

/// The encoding of a file and its text without the mark, as a superset of ASCII with an LF in each
/// line end. `None` for a binary file.
pub fn decode(file: &[u8]) -> Option<(Encoding, Cow<'_, [u8]>)> {
    let (characters, mut text) = match file {
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, false),
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, true),
        _ => file.strip_prefix(UTF8_MARK).map(|rest| (Characters::MarkedUtf8, Cow::Borrowed(rest))),
    }
    .unwrap_or((Characters::Bytes, Cow::Borrowed(file)));
    if has_zero_byte(&text) {
        return None;
    }
    let ends_in_cr = memchr::memchr(b'\n', &text).is_none() && memchr::memchr(b'\r', &text).is_some();
    if ends_in_cr {
        swap_cr_and_lf(text.to_mut());
    }
    Some((Encoding { characters, ends_in_cr }, text))
}

fn decode_utf16(bytes: &[u8], big_endian: bool) -> Option<(Characters, Cow<'static, [u8]>)> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return None };
    let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    let text: String = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()?;
    Some((Characters::Utf16 { big_endian }, Cow::Owned(text.into_bytes())))
}

fn swap_cr_and_lf(text: &mut [u8]) {
    for byte in text {
        *byte = match *byte {
            b'\r' => b'\n',
            b'\n' => b'\r',
            other => other,
        };
    }
}

/// The encoding of the result, and each decoded version [prepared](Encoding::prepare) for it.
pub fn agree(mut versions: Sides<(Encoding, Cow<'_, [u8]>)>) -> (Encoding, Sides<Cow<'_, [u8]>>) {
    let characters = versions.as_ref().map(|(encoding, _)| encoding.characters);
    let characters = characters[characters.winner().unwrap_or(Side::Left)];
    let ends_in_cr = versions.iter().any(|(encoding, _)| encoding.ends_in_cr) && agree_on_cr(&mut versions);
    let encoding = Encoding { characters, ends_in_cr };
    (encoding, versions.map(|(_, text)| encoding.prepare(text)))
}

/// Whether the result's lines end in CR, given that some version's do. Makes the others fit.
fn agree_on_cr(versions: &mut Sides<(Encoding, Cow<'_, [u8]>)>) -> bool {
    for side in Side::ALL {
        let (encoding, text) = &mut versions[side];
        // A tool that knows only LF may have added a few.
        if !encoding.ends_in_cr && memchr::memchr_iter(b'\r', text).count() > 2 * super::count_newlines(text) {
            swap_cr_and_lf(text.to_mut());
            encoding.ends_in_cr = true;
        }
    }
    // A version without any line end has no say.
    let votes = versions.as_ref().map(|(encoding, text)| text.contains(&b'\n').then_some(encoding.ends_in_cr));
    let votes = votes.map(|vote| vote.or(votes.base));
    let ends_in_cr = votes[votes.winner().unwrap_or(Side::Left)] == Some(true);
    for side in Side::ALL.into_iter().filter(|&side| ends_in_cr && votes[side] == Some(false)) {
        let text = &mut versions[side].1;
        *text = convert(text, LineEnd::Lf).into_iter().map(|byte| if byte == b'\r' { b'\n' } else { byte }).collect();
    }
    ends_in_cr
}

impl Encoding {
    pub fn is_utf16(self) -> bool {
        matches!(self.characters, Characters::Utf16 { .. })
    }

    /// Decoded text as the merge takes it. A UTF-8 mark goes back in, so that a conflict on the
    /// first line holds it and no marker stands behind it.
    pub fn prepare(self, text: Cow<'_, [u8]>) -> Cow<'_, [u8]> {
        if self.characters == Characters::MarkedUtf8 { Cow::Owned([UTF8_MARK, &text].concat()) } else { text }
    }

    /// Undoes [`decode`] and [`Self::prepare`].
    pub fn restore(self, text: Vec<u8>) -> Vec<u8> {
        let characters = if self.characters == Characters::MarkedUtf8 { Characters::Bytes } else { self.characters };
        Encoding { characters, ..self }.encode(text)
    }

    /// Undoes [`decode`]. Text that UTF-16 cannot hold stays as it is, so that no byte is lost.
    pub fn encode(self, mut text: Vec<u8>) -> Vec<u8> {
        if self.ends_in_cr {
            swap_cr_and_lf(&mut text);
        }
        match (self.characters, std::str::from_utf8(&text)) {
            (Characters::MarkedUtf8, _) => [UTF8_MARK, &text].concat(),
            (Characters::Utf16 { big_endian }, Ok(text)) => {
                let bytes = if big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
                std::iter::once(0xFEFF).chain(text.encode_utf16()).flat_map(bytes).collect()
            }
            _ => text,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum LineEnd {
    Lf,
    CrLf,
}

/// How many lines end in each way.
#[derive(Clone, Copy)]
struct LineEnds {
    lf: usize,
    crlf: usize,
}

impl LineEnds {
    fn of(text: &[u8]) -> LineEnds {
        let crlf = memchr::memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) == Some(&b'\n')).count();
        LineEnds { lf: super::count_newlines(text) - crlf, crlf }
    }

    fn only(self) -> Option<LineEnd> {
        match (self.lf, self.crlf) {
            (1.., 0) => Some(LineEnd::Lf),
            (0, 1..) => Some(LineEnd::CrLf),
            _ => None,
        }
    }

    fn count_unlike(self, end: LineEnd) -> usize {
        if end == LineEnd::Lf { self.crlf } else { self.lf }
    }
}

/// The line end that most lines of `text` have.
pub fn usual_line_end(text: &[u8]) -> &'static [u8] {
    let ends = LineEnds::of(text);
    if ends.crlf > ends.lf { b"\r\n" } else { b"\n" }
}

/// If a side converted the file's line ends, all three versions converted in the same way.
pub fn follow_line_end_conversion(texts: Sides<&[u8]>) -> Option<Sides<Vec<u8>>> {
    if texts.iter().all(|text| memchr::memchr(b'\r', text).is_none()) {
        return None;
    }
    let ends = texts.map(LineEnds::of);
    // Deleting a file's few odd lines is no conversion, unless they are still there with new ends.
    let converted = |side: Side| {
        let end = ends[side].only()?;
        let odd = ends.base.count_unlike(end);
        let rewritten = || {
            let kept: foldhash::HashSet<&[u8]> = super::lines(texts[side]).map(<[u8]>::trim_ascii_end).collect();
            let is_odd = |line: &&[u8]| line.ends_with(b"\n") && line.ends_with(b"\r\n") != (end == LineEnd::CrLf);
            super::lines(texts.base).filter(is_odd).any(|line| kept.contains(line.trim_ascii_end()))
        };
        (odd > 0 && (ends.base.only().is_some() || rewritten())).then_some(end)
    };
    let end = match (converted(Side::Left), converted(Side::Right)) {
        (Some(end), _) | (None, Some(end)) => end,
        (None, None) if texts.base.is_empty() && ends.left.only() != ends.right.only() => {
            ends.right.only().and(ends.left.only())?
        }
        (None, None) => return None,
    };
    Some(texts.map(|text| convert(text, end)))
}

fn convert(text: &[u8], end: LineEnd) -> Vec<u8> {
    let mut converted = Vec::with_capacity(text.len() + text.len() / 16);
    for line in super::lines(text) {
        match line.strip_suffix(b"\n") {
            Some(content) => {
                converted.extend_from_slice(content.strip_suffix(b"\r").unwrap_or(content));
                converted.extend_from_slice(if end == LineEnd::Lf { b"\n" } else { b"\r\n" });
            }
            None => converted.extend_from_slice(line),
        }
    }
    converted
}
