//! Sets of bytes.

use std::ops::{BitAnd, BitOr, Sub};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ByteSet([u64; 4]);

impl ByteSet {
    pub const NONE: ByteSet = ByteSet([0; 4]);
    pub const ALL: ByteSet = ByteSet([u64::MAX; 4]);
    pub const ASCII: ByteSet = ByteSet([u64::MAX, u64::MAX, 0, 0]);

    pub fn of(byte: u8) -> ByteSet {
        let mut set = ByteSet::NONE;
        set.0[usize::from(byte >> 6)] = 1 << (byte & 63);
        set
    }

    #[inline]
    pub fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte >> 6)] >> (byte & 63) & 1 != 0
    }

    /// A bit for each ASCII character, where that of the last also stands for all bytes after it.
    pub fn folded_to_ascii(self) -> u128 {
        let [low, high, beyond @ ..] = self.0;
        u128::from(low) | u128::from(high) << 64 | u128::from(beyond != [0; 2]) << 127
    }

    /// The member of a set that has just one.
    pub fn only(&self) -> Option<u8> {
        let (word, bits) = (0..).zip(self.0).find(|&(_, bits)| bits != 0)?;
        Some(word * 64 + bits.trailing_zeros() as u8).filter(|&byte| *self == ByteSet::of(byte))
    }

    fn combine(self, other: ByteSet, f: impl Fn(u64, u64) -> u64) -> ByteSet {
        ByteSet(std::array::from_fn(|word| f(self.0[word], other.0[word])))
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> ByteSet {
        bytes.into_iter().fold(ByteSet::NONE, |set, byte| set | ByteSet::of(byte))
    }
}

impl BitOr for ByteSet {
    type Output = ByteSet;

    fn bitor(self, other: ByteSet) -> ByteSet {
        self.combine(other, |a, b| a | b)
    }
}

impl BitAnd for ByteSet {
    type Output = ByteSet;

    fn bitand(self, other: ByteSet) -> ByteSet {
        self.combine(other, |a, b| a & b)
    }
}

impl Sub for ByteSet {
    type Output = ByteSet;

    fn sub(self, other: ByteSet) -> ByteSet {
        self.combine(other, |a, b| a & !b)
    }
}
