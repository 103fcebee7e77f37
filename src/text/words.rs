//! Words of a text, and the similarity of two texts by their words.

use super::encoding::UTF8_MARK;
use super::{Span, hash};

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

/// The runs of letters, digits and underscores. A byte order mark is no part of the first.
pub fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let text = text.strip_prefix(UTF8_MARK).unwrap_or(text);
    text.split(|&byte| !is_word_byte(byte)).filter(|word| !word.is_empty())
}

/// Where each of the [`words`] is.
pub fn word_spans(text: &[u8]) -> impl Iterator<Item = Span> {
    let mut at = if text.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
    std::iter::from_fn(move || {
        let start = at + text[at..].iter().position(|&byte| is_word_byte(byte))?;
        at = start + text[start..].iter().take_while(|&&byte| is_word_byte(byte)).count();
        Some(start..at)
    })
}

/// The number of words and punctuation marks.
pub fn count_tokens(text: &[u8]) -> usize {
    words(text).count() + text.iter().filter(|&&byte| !is_word_byte(byte) && !byte.is_ascii_whitespace()).count()
}

/// The words of a text, without their order.
#[derive(Clone, Debug, Default)]
pub struct Bag(Vec<u32>);

impl Bag {
    pub fn of(text: &[u8]) -> Bag {
        Bag::of_words(words(text))
    }

    pub fn of_words<'a>(words: impl Iterator<Item = &'a [u8]>) -> Bag {
        let mut hashes: Vec<u32> = words.map(|word| hash(word) as u32).collect();
        hashes.sort_unstable();
        Bag(hashes)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn shared(&self, other: &Bag) -> usize {
        let (mut i, mut j, mut shared) = (0, 0, 0);
        while let (Some(a), Some(b)) = (self.0.get(i), other.0.get(j)) {
            shared += usize::from(a == b);
            i += usize::from(a <= b);
            j += usize::from(b <= a);
        }
        shared
    }

    /// How many words only one of the two has. Unlike similarity, it is not diluted by what they share.
    pub fn distance(&self, other: &Bag) -> usize {
        self.len() + other.len() - 2 * self.shared(other)
    }

    /// Dice's coefficient, from 0 to 1.
    pub fn similarity(&self, other: &Bag) -> f32 {
        match self.len() + other.len() {
            0 => 1.0,
            total => 2.0 * self.shared(other) as f32 / total as f32,
        }
    }
}
