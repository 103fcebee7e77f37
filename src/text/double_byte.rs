//! Encodings in which a character's second byte may look like ASCII punctuation.
//!
//! In Shift-JIS `表` is `95 5C`, and `5C` is also `\`, so the string `"表"` seems to have no end.
//! Such a byte is *masked*: written as two bytes beyond ASCII, which any grammar takes for part of a
//! word or a string. Decoding to Unicode would need the exact code page, which nothing in a file
//! tells, and does not always give the same bytes back.

use super::words::is_word_byte;

/// Starts a masked byte. Neither these encodings nor UTF-8 use it.
const MASK: u8 = 0xFF;

/// The encodings, grouped by which bytes start a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DoubleByte {
    ShiftJis,
    /// GBK, GB 18030, Big5 and Korean code page 949.
    Gbk,
}

impl DoubleByte {
    pub const ALL: [DoubleByte; 2] = [DoubleByte::ShiftJis, DoubleByte::Gbk];

    /// Where a second byte looks like punctuation. `None` if `text` is not in this encoding.
    pub fn false_punctuation(self, text: &[u8]) -> Option<Vec<usize>> {
        let (mut places, mut at) = (Vec::new(), 0);
        while let Some(offset) = text[at..].iter().position(|byte| !byte.is_ascii()) {
            at += offset;
            at += match (self, &text[at..]) {
                (DoubleByte::ShiftJis, [0xA1..=0xDF, ..]) => 1,
                (DoubleByte::Gbk, [0x81..=0xFE, b'0'..=b'9', 0x81..=0xFE, b'0'..=b'9', ..]) => 4,
                (DoubleByte::ShiftJis, &[0x81..=0x9F | 0xE0..=0xFC, second @ (0x40..=0x7E | 0x80..=0xFC), ..])
                | (DoubleByte::Gbk, &[0x81..=0xFE, second @ (0x40..=0x7E | 0x80..=0xFE), ..]) => {
                    places.extend((!is_word_byte(second)).then_some(at + 1));
                    2
                }
                // Code page 936 has the euro sign here.
                (DoubleByte::Gbk, [0x80, ..]) => 1,
                _ => return None,
            };
        }
        Some(places)
    }
}

/// `text` with the bytes at `places` masked. Each makes it one byte longer.
pub fn mask(text: &[u8], places: &[usize]) -> Vec<u8> {
    let (mut masked, mut done) = (Vec::with_capacity(text.len() + places.len()), 0);
    for &place in places {
        masked.extend_from_slice(&text[done..place]);
        masked.extend([MASK, text[place] | 0x80]);
        done = place + 1;
    }
    masked.extend_from_slice(&text[done..]);
    masked
}

/// Undoes [`mask`].
pub fn unmask(text: &[u8]) -> Vec<u8> {
    let mut bytes = text.iter().copied();
    let next = || match bytes.next()? {
        MASK => Some(bytes.next().map_or(MASK, |masked| masked & 0x7F)),
        byte => Some(byte),
    };
    std::iter::from_fn(next).collect()
}
