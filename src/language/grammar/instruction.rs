//! One instruction of the parser, as the bytes that it is run from.
//!
//! A built-in grammar is run where it lies in the executable, so there is nothing to decode at start-up.

use super::byte_set::ByteSet;
use super::program::{Atomicity, Callee, RuleId};

#[derive(Clone, Copy)]
pub struct Instruction<'a>(pub &'a Encoded);

pub type Encoded = [u8; SIZE];
const SIZE: usize = 32;

/// The first half holds a bit for each byte at which it is worth running.
const GUARD: usize = 16;
const KIND: usize = GUARD;
const LENIENCE: usize = GUARD + 1;
const SHORT: usize = GUARD + 2;
const WORDS: usize = GUARD + 4;

/// What an instruction does, and what its short and its three words hold.
pub mod kind {
    /// One byte of the guard.
    pub const SET: u8 = 0;
    /// Its start among the literals, and its length.
    pub const LITERAL: u8 = 1;
    /// See [`super::call`].
    pub const CALL: u8 = 2;
    /// The first of its parts, which follow each other, and their number.
    pub const SEQUENCE: u8 = 3;
    pub const CHOICE: u8 = 4;
    /// Its body, the most rounds or `u32::MAX`, and the set of its run. The short is the fewest rounds.
    pub const REPEAT: u8 = 5;
    /// Its body.
    pub const OPTIONAL: u8 = 6;
    pub const AND: u8 = 7;
    pub const NOT: u8 = 8;
    pub const PUSH: u8 = 9;
    /// Its body, and the operation that is known by.
    pub const MEMBER: u8 = 10;
    pub const MEMO: u8 = 11;
    /// Its number among the operations that grammars seldom run.
    pub const PRIMITIVE: u8 = 12;
    pub const ANY: u8 = 13;
}

/// When an instruction succeeds without moving. `a?`, `a*` and `!a` then cost no more than a look at the guard of `a`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lenience {
    Never,
    IfGuardMisses,
    IfItFails,
}

impl Instruction<'_> {
    #[inline(always)]
    pub fn admits(self, byte: u8) -> bool {
        let bit = usize::from(byte.min(0x7F));
        self.0[bit / 8] >> (bit % 8) & 1 != 0
    }

    #[inline(always)]
    pub fn kind(self) -> u8 {
        self.0[KIND]
    }

    #[inline(always)]
    pub fn is_at_least(self, lenience: Lenience) -> bool {
        self.0[LENIENCE] >= lenience as u8
    }

    #[inline(always)]
    pub fn short(self) -> u16 {
        u16::from_le_bytes([self.0[SHORT], self.0[SHORT + 1]])
    }

    #[inline(always)]
    pub fn word(self, index: usize) -> u32 {
        u32::from_le_bytes(self.0[WORDS..].as_chunks().0[index])
    }

    /// For a call: the rule, and what the parser must know of it.
    #[inline(always)]
    pub fn callee(self) -> (RuleId, Callee) {
        use Atomicity::{Atomic, Compound, Inherited, NonAtomic, Silent, Trivia};
        let [atomicity, transparent, indented, exact] = self.word(2).to_le_bytes();
        let atomicity = match atomicity {
            0 => Inherited,
            1 => Silent,
            2 => Atomic,
            3 => Compound,
            4 => NonAtomic,
            _ => Trivia,
        };
        let (body, makes) = (self.word(0), RuleId(self.word(1) as u16));
        let (transparent, indented, exact) = (transparent != 0, indented != 0, exact != 0);
        (RuleId(self.short()), Callee { body, atomicity, makes, transparent, indented, exact })
    }
}

pub fn new(kind: u8, short: u16, words: [u32; 3]) -> Encoded {
    let mut bytes = [0; SIZE];
    bytes[KIND] = kind;
    bytes[SHORT..WORDS].copy_from_slice(&short.to_le_bytes());
    bytes[WORDS..].copy_from_slice(words.map(u32::to_le_bytes).as_flattened());
    bytes
}

/// Here the body of the callee is the number of an instruction.
pub fn call(rule: RuleId, callee: Callee) -> Encoded {
    let Callee { atomicity, transparent, indented, exact, .. } = callee;
    let traits = u32::from_le_bytes([atomicity as u8, transparent.into(), indented.into(), exact.into()]);
    new(kind::CALL, rule.0, [callee.body, callee.makes.0.into(), traits])
}

/// The bytes beyond ASCII share the bit of DEL.
pub fn guarded(mut bytes: Encoded, guard: ByteSet, lenience: Lenience) -> Encoded {
    bytes[..GUARD].copy_from_slice(&guard.folded_to_ascii().to_le_bytes());
    bytes[LENIENCE] = lenience as u8;
    bytes
}
