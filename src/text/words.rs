//! Words of a text, and the similarity of two texts by their words.

use foldhash::HashSet;

use super::encoding::UTF8_MARK;
use super::{Span, hash};
use crate::limits::budget;

pub fn is_word_byte(byte: u8) -> bool {
    // Without branches, so that the compiler can test many bytes at once.
    ((byte | 0x20).wrapping_sub(b'a') < 26) | (byte.wrapping_sub(b'0') < 10) | (byte == b'_') | (byte >= 0x80)
}

/// The runs of letters, digits and underscores. A byte order mark is no part of the first.
pub fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    word_spans(text).map(|span| &text[span])
}

/// The words of `text` that may be among `wanted`. Most of the others are left out, for less than a hash would cost.
pub fn sifted<'t>(text: &'t [u8], wanted: &HashSet<&[u8]>) -> impl Iterator<Item = &'t [u8]> + use<'t> {
    const HOLES: usize = 2048;
    let hole =
        |word: &[u8]| (usize::from(word[0]) * 67 + usize::from(word[word.len() - 1]) * 5 + word.len() * 331) % HOLES;
    let mut sieve = [false; HOLES];
    wanted.iter().for_each(|word| sieve[hole(word)] = true);
    words(if wanted.is_empty() { &[] } else { text }).filter(move |word| sieve[hole(word)])
}

/// Where each of the [`words`] is.
pub fn word_spans(text: &[u8]) -> impl Iterator<Item = Span> {
    let next = if text.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
    let mut edges = Edges { text, next, bits: 0, in_word: false };
    std::iter::from_fn(move || Some(edges.next()?..edges.next().unwrap_or(text.len())))
}

/// The places at which a word starts or ends, found for a block of bytes at a time. A loop over
/// single bytes spends most of its time on guessing wrongly where a word ends.
struct Edges<'a> {
    text: &'a [u8],
    /// Where the next block starts.
    next: usize,
    /// The edges that are left of the block before that.
    bits: u32,
    in_word: bool,
}

const BLOCK: usize = u32::BITS as usize;

impl Edges<'_> {
    #[inline]
    fn next(&mut self) -> Option<usize> {
        while self.bits == 0 {
            let words = word_bits(self.text.get(self.next..).filter(|rest| !rest.is_empty())?);
            budget::spend(BLOCK);
            self.bits = words ^ (words << 1 | u32::from(self.in_word));
            (self.next, self.in_word) = (self.next + BLOCK, words >> (BLOCK - 1) == 1);
        }
        let edge = self.next - BLOCK + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(edge)
    }
}

/// A bit for each byte of the first block that belongs to a word.
fn word_bits(text: &[u8]) -> u32 {
    /// Multiplying by this gathers the lowest bits of eight bytes in the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let Some(block) = text.first_chunk::<BLOCK>() else {
        return text.iter().rfold(0, |bits, &byte| bits << 1 | u32::from(is_word_byte(byte)));
    };
    let flags = block.map(|byte| u8::from(is_word_byte(byte)));
    let gathered = |eight: &[u8; 8]| (u64::from_le_bytes(*eight).wrapping_mul(GATHER) >> 56) as u32;
    flags.as_chunks().0.iter().rfold(0, |bits, eight| bits << 8 | gathered(eight))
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
        Bag::in_room_for(text.len() / 6, words(text))
    }

    pub fn of_words<'a>(words: impl Iterator<Item = &'a [u8]>) -> Bag {
        Bag::in_room_for(0, words)
    }

    fn in_room_for<'a>(count: usize, words: impl Iterator<Item = &'a [u8]>) -> Bag {
        let mut hashes = Vec::with_capacity(count);
        hashes.extend(words.map(|word| hash(word) as u32));
        budget::spend(budget::ITEM * hashes.len());
        hashes.sort_unstable();
        Bag(hashes)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn shared(&self, other: &Bag) -> usize {
        budget::spend(2 * (self.len() + other.len()));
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

    pub fn similarity(&self, other: &Bag) -> f32 {
        dice(self.shared(other), self.len() + other.len())
    }
}

/// Dice's coefficient, from 0 to 1, of two texts that have `total` words together.
pub fn dice(shared: usize, total: usize) -> f32 {
    if total == 0 { 1.0 } else { 2.0 * shared as f32 / total as f32 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_what_lies_between_other_bytes() {
        let mut random = fastrand::Rng::with_seed(1);
        let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
        for round in 0..2000 {
            let mut byte = |_| if random.usize(..=round % 50) == 0 { random.u8(..0xE0) } else { b'a' };
            let text: Vec<u8> = (0..round % 131).map(&mut byte).collect();
            let expected = text.split(|byte| !is_letter(byte)).filter(|word| !word.is_empty());
            assert_eq!(words(&text).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        }
    }
}
