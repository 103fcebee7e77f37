//! How a file is saved: its byte order mark, UTF-16 and line ends. Each merges like any change.

use std::borrow::Cow;

use crate::text::sides::{Side, Sides};

pub const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// What must be undone in a file before the engine can read it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Encoding {
    /// `None` for UTF-8, Latin-1 and every other superset of ASCII, whose bytes are merged as they are.
    utf16: Option<ByteOrder>,
    /// Whether lines end in CR alone. The engine then sees CR and LF swapped, which loses no stray LF.
    ends_in_cr: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ByteOrder {
    Little,
    Big,
}

/// The encoding of a file, and its text as a superset of ASCII with an LF in each line end. `None` for a binary file.
///
/// A UTF-8 byte order mark stays in the text, so that a conflict on the first line holds it and no marker stands behind it.
pub fn decode(file: &[u8]) -> Option<(Encoding, Cow<'_, [u8]>)> {
    /// git takes a file for binary if it has a zero byte among its first so many.
    const TESTED_BYTES: usize = 8000;
    let (utf16, mut text) = match decode_utf16(file) {
        Some((order, text)) => (Some(order), Cow::Owned(text.into_bytes())),
        None => (None, Cow::Borrowed(file)),
    };
    if memchr::memchr(0, &text[..text.len().min(TESTED_BYTES)]).is_some() {
        return None;
    }
    let ends_in_cr = memchr::memchr(b'\n', &text).is_none() && memchr::memchr(b'\r', &text).is_some();
    if ends_in_cr {
        swap_cr_and_lf(text.to_mut());
    }
    Some((Encoding { utf16, ends_in_cr }, text))
}

/// The [decoded](decode) text without its byte order mark, to be shown or compared and not written back.
pub fn text_of(file: &[u8]) -> Option<Cow<'_, [u8]>> {
    decode(file.strip_prefix(UTF8_MARK).unwrap_or(file)).map(|(_, text)| text)
}

fn decode_utf16(file: &[u8]) -> Option<(ByteOrder, String)> {
    let (order, unit, pairs): (_, fn([u8; 2]) -> u16, _) = match file.as_chunks() {
        ([[0xFF, 0xFE], pairs @ ..], []) => (ByteOrder::Little, u16::from_le_bytes, pairs),
        ([[0xFE, 0xFF], pairs @ ..], []) => (ByteOrder::Big, u16::from_be_bytes, pairs),
        _ => return None,
    };
    Some((order, char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()?))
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

/// The encoding of the result, and each decoded version with the result's byte order mark.
pub fn agree(mut versions: Sides<(Encoding, Cow<'_, [u8]>)>) -> (Encoding, Sides<Cow<'_, [u8]>>) {
    let ways = versions.as_ref().map(|(it, text)| (it.utf16, it.utf16.is_none() && text.starts_with(UTF8_MARK)));
    let (utf16, has_mark) = ways[ways.winner().unwrap_or(Side::Left)];
    for side in Side::ALL.into_iter().filter(|&side| ways[side].1 != has_mark) {
        let text = &mut versions[side].1;
        *text = Cow::Owned(if has_mark { [UTF8_MARK, text].concat() } else { text[UTF8_MARK.len()..].to_vec() });
    }
    let ends_in_cr = versions.iter().any(|(encoding, _)| encoding.ends_in_cr) && agree_on_cr(&mut versions);
    (Encoding { utf16, ends_in_cr }, versions.map(|(_, text)| text))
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
        *text = convert(text, LF).into_iter().map(|byte| if byte == b'\r' { b'\n' } else { byte }).collect();
    }
    ends_in_cr
}

impl Encoding {
    pub fn is_utf16(self) -> bool {
        self.utf16.is_some()
    }

    /// Undoes [`decode`]. Text that UTF-16 cannot hold stays as it is, so that no byte is lost.
    pub fn encode(self, mut text: Vec<u8>) -> Vec<u8> {
        if self.ends_in_cr {
            swap_cr_and_lf(&mut text);
        }
        let Some((order, Ok(valid))) = self.utf16.map(|order| (order, str::from_utf8(&text))) else { return text };
        let bytes = if order == ByteOrder::Big { u16::to_be_bytes } else { u16::to_le_bytes };
        std::iter::once(0xFEFF).chain(valid.encode_utf16()).flat_map(bytes).collect()
    }
}

const LF: &[u8] = b"\n";
const CRLF: &[u8] = b"\r\n";

/// How many lines end in LF alone, and how many in CRLF.
fn count_line_ends(text: &[u8]) -> (usize, usize) {
    let crlf = memchr::memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) == Some(&b'\n')).count();
    (super::count_newlines(text) - crlf, crlf)
}

/// The line end that most lines of `text` have.
pub fn usual_line_end(text: &[u8]) -> &'static [u8] {
    let (lf, crlf) = count_line_ends(text);
    if crlf > lf { CRLF } else { LF }
}

/// If a side converted the file's line ends, all three versions converted in the same way.
pub fn follow_line_end_conversion(texts: Sides<&[u8]>) -> Option<Sides<Vec<u8>>> {
    if texts.iter().all(|text| memchr::memchr(b'\r', text).is_none()) {
        return None;
    }
    let only_ends = texts.map(|text| match count_line_ends(text) {
        (1.., 0) => Some(LF),
        (0, 1..) => Some(CRLF),
        _ => None,
    });
    // Deleting a file's few odd lines is no conversion, unless they are still there with new ends.
    let converted = |side: Side| {
        let end = only_ends[side].filter(|_| only_ends[side] != only_ends.base)?;
        let rewritten = || {
            let kept: foldhash::HashSet<&[u8]> = super::lines(texts[side]).map(<[u8]>::trim_ascii_end).collect();
            let is_odd = |line: &&[u8]| line.ends_with(LF) && line.ends_with(CRLF) != (end == CRLF);
            super::lines(texts.base).filter(is_odd).any(|line| kept.contains(line.trim_ascii_end()))
        };
        (only_ends.base.is_some() || rewritten()).then_some(end)
    };
    let added_differently = texts.base.is_empty() && only_ends.left != only_ends.right;
    let lefts = only_ends.right.and(only_ends.left).filter(|_| added_differently);
    let end = converted(Side::Left).or_else(|| converted(Side::Right)).or(lefts)?;
    Some(texts.map(|text| convert(text, end)))
}

fn convert(text: &[u8], end: &[u8]) -> Vec<u8> {
    let mut converted = Vec::with_capacity(text.len() + text.len() / 16);
    for line in super::lines(text) {
        converted.extend_from_slice(super::without_line_end(line));
        converted.extend_from_slice(if line.ends_with(b"\n") { end } else { b"" });
    }
    converted
}
