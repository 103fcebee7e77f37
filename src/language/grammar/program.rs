//! A grammar's expressions in a flat form, which is analysed here and then laid out for the parser.

use serde::{Deserialize, Serialize};

use super::byte_set::ByteSet;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RuleId(pub u16);

impl RuleId {
    /// The rule of punctuation and keywords: text that the grammar spells out.
    pub const TOKEN: RuleId = RuleId(0);

    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

pub type OpId = u32;
pub type SetId = u32;

/// The byte that guards see at the end of the input.
pub const END_OF_INPUT: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Op {
    /// `length` bytes of [`Program::literals`].
    Literal {
        start: u32,
        length: u32,
    },
    Insensitive {
        start: u32,
        length: u32,
    },
    /// One ASCII character of a set.
    Set(SetId),
    Range(char, char),
    /// An index into [`Program::properties`].
    Property(u32),
    Any,
    Start,
    End,
    Call(RuleId),
    /// `length` entries of [`Program::operands`].
    Sequence {
        start: u32,
        length: u32,
    },
    Choice {
        start: u32,
        length: u32,
    },
    Optional(OpId),
    /// In atomic rules, each byte of `run` is known to be one round.
    Repeat {
        body: OpId,
        min: u16,
        max: Option<u16>,
        run: SetId,
    },
    /// One round of a list of members, which another version of the file may take over.
    Member(OpId),
    /// The body of a rule whose outcome at each place is remembered.
    Memo(OpId),
    And(OpId),
    Not(OpId),
    Push(OpId),
    PushLiteral {
        start: u32,
        length: u32,
    },
    Peek,
    PeekAll,
    PeekSlice(i32, Option<i32>),
    Pop,
    PopAll,
    Drop,
    /// Pushes a space for each character before this place on its line.
    PushColumn,
    PushIndent,
    /// Only white space stands before this place on its line.
    LineStart,
    /// Moves the top of the stack to the end of the queue.
    Defer,
    /// Moves the start of the queue onto the stack.
    Resume,
}

/// Pest's rule modifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Atomicity {
    Inherited,
    Silent,
    Atomic,
    Compound,
    NonAtomic,
    /// `WHITESPACE`, `COMMENT` and layout rules, which make no node.
    Trivia,
}

/// What the parser needs of a rule.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Callee {
    pub body: OpId,
    pub atomicity: Atomicity,
    /// The rule of the node it makes: [`RuleId::TOKEN`] for a keyword.
    pub makes: RuleId,
    /// A lone child stands in for the node.
    pub transparent: bool,
    pub indented: bool,
    /// Its leaf is made even of white space.
    pub exact: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Program {
    /// Each operation, and the set of bytes at which it can succeed.
    pub ops: Vec<(Op, SetId)>,
    pub operands: Vec<OpId>,
    pub literals: Vec<u8>,
    pub sets: Vec<ByteSet>,
    /// Names of Unicode properties.
    pub properties: Vec<String>,
    pub callees: Vec<Callee>,
    /// Any number of `WHITESPACE` and `COMMENT`.
    pub skip: OpId,
    pub comment: Option<OpId>,
    /// The bytes at which `skip` can move.
    pub trivia: ByteSet,
    /// The bytes that are one `WHITESPACE` each.
    pub spaces: ByteSet,
}

impl Program {
    /// Each `name?` in the sequence that is a rule's body.
    pub fn optional_parts(&self, rule: RuleId) -> Vec<RuleId> {
        let op = |id: OpId| self.ops[id as usize].0;
        let body = op(self.callees[rule.index()].body);
        let optional = |part: OpId| if let Op::Optional(inner) = op(part) { Some(op(inner)) } else { None };
        let called = |op: Op| if let Op::Call(rule) = op { Some(rule) } else { None };
        self.parts(body)
            .filter(|_| matches!(body, Op::Sequence { .. }))
            .filter_map(optional)
            .filter_map(called)
            .collect()
    }

    /// Marks each round of the repetitions in a rule's body, and in the silent rules that it is made of, as a member.
    pub fn mark_members(&mut self, rule: RuleId) {
        let (mut pending, mut entered) = (vec![self.callees[rule.index()].body], Vec::new());
        while let Some(id) = pending.pop() {
            match self.ops[id as usize].0 {
                Op::Repeat { body, min, max, run } if !matches!(self.ops[body as usize].0, Op::Member(_)) => {
                    self.ops.push((Op::Member(body), self.ops[body as usize].1));
                    self.ops[id as usize].0 = Op::Repeat { body: self.ops.len() as OpId - 1, min, max, run };
                }
                Op::Call(part)
                    if self.callees[part.index()].atomicity == Atomicity::Silent && !entered.contains(&part) =>
                {
                    entered.push(part);
                    pending.push(self.callees[part.index()].body);
                }
                op @ (Op::Sequence { .. } | Op::Choice { .. } | Op::Optional(_)) => pending.extend(self.parts(op)),
                _ => {}
            }
        }
    }

    /// Has the parser remember what a rule gives at each place.
    pub fn remember(&mut self, rule: RuleId) {
        let body = self.callees[rule.index()].body;
        self.callees[rule.index()].body = self.ops.len() as OpId;
        self.ops.push((Op::Memo(body), self.ops[body as usize].1));
    }

    /// The operations that `op` is made of, calls aside.
    pub fn parts(&self, op: Op) -> impl Iterator<Item = OpId> {
        let (list, one) = match op {
            Op::Sequence { start, length } | Op::Choice { start, length } => (self.operands(start, length), None),
            Op::Optional(body)
            | Op::Repeat { body, .. }
            | Op::And(body)
            | Op::Not(body)
            | Op::Push(body)
            | Op::Memo(body)
            | Op::Member(body) => (&[][..], Some(body)),
            _ => (&[][..], None),
        };
        list.iter().copied().chain(one)
    }

    pub fn operands(&self, start: u32, length: u32) -> &[OpId] {
        &self.operands[start as usize..(start + length) as usize]
    }

    pub fn literal(&self, start: u32, length: u32) -> &[u8] {
        &self.literals[start as usize..(start + length) as usize]
    }
}
