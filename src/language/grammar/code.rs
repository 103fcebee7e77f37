//! A [`Program`] laid out for the parser: each instruction has its guard in it, and its parts side by side.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::byte_set::ByteSet;
use super::instruction::{self, Encoded, Lenience, kind};
use super::packed::Bytes;
use super::program::{Callee, Op, OpId, Program, RuleId, SetId};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Code {
    instructions: Bytes,
    literals: Bytes,
    /// For each set that a repetition runs over, a byte for each byte, which is 1 for its members.
    runs: Bytes,
    pub primitives: Vec<Op>,
    /// Names of Unicode properties.
    pub properties: Vec<String>,
    /// The instruction for any number of `WHITESPACE` and `COMMENT`.
    pub skip: u32,
    pub comment: Option<u32>,
    /// The bytes at which `skip` can move.
    pub trivia: ByteSet,
    /// The bytes that are one `WHITESPACE` each.
    pub spaces: ByteSet,
    /// The most bytes that a literal or a character takes.
    pub longest_token: usize,
}

impl Code {
    pub fn of(program: &Program) -> Code {
        let (numbers, runs, primitives) = Default::default();
        let rules = program.callees.len();
        let mut layout =
            Assembler { program, instructions: vec![Encoded::default(); 2 * rules], numbers, runs, primitives };
        for (number, callee) in program.callees.iter().enumerate() {
            layout.instructions[number] = layout.call(RuleId(number as u16));
            layout.instructions[rules + number] = layout.plain(callee.body);
        }
        let (skip, comment) = (layout.place_plain(program.skip), program.comment.map(|it| layout.place(&[it])));
        let runs = layout.runs.iter().flat_map(|run| (0..=u8::MAX).map(|byte| u8::from(run.contains(byte))));
        Code {
            instructions: Bytes(layout.instructions.into_flattened().into()),
            literals: Bytes(program.literals.clone().into()),
            runs: Bytes(runs.collect()),
            primitives: layout.primitives,
            properties: program.properties.clone(),
            skip,
            comment,
            trivia: program.trivia,
            spaces: program.spaces,
            longest_token: program.ops.iter().map(literal_length).fold(size_of::<char>(), usize::max),
        }
    }

    /// Instruction number `n` is a call of rule number `n`.
    pub fn instructions(&self) -> &[Encoded] {
        self.instructions.0.as_chunks().0
    }

    pub fn literal(&self, start: u32, length: u32) -> &[u8] {
        &self.literals.0[start as usize..][..length as usize]
    }

    pub fn runs(&self) -> &[[u8; 256]] {
        self.runs.0.as_chunks().0
    }
}

fn literal_length((op, _): &(Op, SetId)) -> usize {
    if let Op::Literal { length, .. } | Op::Insensitive { length, .. } = op { *length as usize } else { 0 }
}

struct Assembler<'a> {
    program: &'a Program,
    /// A call of each rule, the body of each rule, and then all their parts.
    instructions: Vec<Encoded>,
    /// Where the parts of each operation were put, since small rules are shared.
    numbers: HashMap<Vec<OpId>, u32>,
    runs: Vec<ByteSet>,
    primitives: Vec<Op>,
}

fn number_of<T: PartialEq>(known: &mut Vec<T>, item: T) -> u32 {
    let found = known.iter().position(|other| *other == item).unwrap_or(known.len());
    known.extend((found == known.len()).then_some(item));
    found as u32
}

impl Assembler<'_> {
    /// Puts operations side by side, to be attempted, and gives the number of the first.
    fn place(&mut self, parts: &[OpId]) -> u32 {
        if let Some(&known) = self.numbers.get(parts) {
            return known;
        }
        let first = self.instructions.len();
        self.instructions.resize(first + parts.len(), Encoded::default());
        for (at, &part) in (first..).zip(parts) {
            self.instructions[at] = self.part(part);
        }
        self.numbers.insert(parts.to_vec(), first as u32);
        first as u32
    }

    fn place_plain(&mut self, id: OpId) -> u32 {
        let plain = self.plain(id);
        self.instructions.push(plain);
        self.instructions.len() as u32 - 1
    }

    fn guard(&self, id: OpId) -> ByteSet {
        self.program.sets[self.program.ops[id as usize].1 as usize]
    }

    /// An operation that is run only after a look at its guard.
    fn part(&mut self, id: OpId) -> Encoded {
        let (run, guard, lenience) = match self.program.ops[id as usize].0 {
            Op::Optional(body) => (body, body, Lenience::IfItFails),
            Op::Not(body) | Op::Repeat { body, min: 0, .. } => (id, body, Lenience::IfGuardMisses),
            _ => (id, id, Lenience::Never),
        };
        instruction::guarded(self.plain(run), self.guard(guard), lenience)
    }

    fn call(&self, rule: RuleId) -> Encoded {
        let body = (self.program.callees.len() + rule.index()) as u32;
        instruction::call(rule, Callee { body, ..self.program.callees[rule.index()] })
    }

    /// An operation that does the whole of its work itself.
    fn plain(&mut self, id: OpId) -> Encoded {
        let (program, op) = (self.program, self.program.ops[id as usize].0);
        let simple = |kind: u8, first: u32, second: u32| instruction::new(kind, 0, [first, second, 0]);
        let encoded = match op {
            Op::Set(_) => simple(kind::SET, 0, 0),
            Op::Any => simple(kind::ANY, 0, 0),
            Op::Literal { start, length } => simple(kind::LITERAL, start, length),
            Op::Call(rule) => self.call(rule),
            Op::Sequence { start, length } => {
                simple(kind::SEQUENCE, self.place(program.operands(start, length)), length)
            }
            Op::Choice { start, length } => simple(kind::CHOICE, self.place(program.operands(start, length)), length),
            Op::Repeat { body, min, max, run } => {
                let run = number_of(&mut self.runs, program.sets[run as usize]);
                instruction::new(kind::REPEAT, min, [self.place(&[body]), max.map_or(u32::MAX, u32::from), run])
            }
            Op::Optional(body) => simple(kind::OPTIONAL, self.place(&[body]), 0),
            Op::And(body) => simple(kind::AND, self.place(&[body]), 0),
            Op::Not(body) => simple(kind::NOT, self.place(&[body]), 0),
            Op::Push(body) => simple(kind::PUSH, self.place(&[body]), 0),
            Op::Member(body) => simple(kind::MEMBER, self.place_plain(body), body),
            Op::Memo(body) => simple(kind::MEMO, self.place_plain(body), body),
            _ => simple(kind::PRIMITIVE, number_of(&mut self.primitives, op), 0),
        };
        instruction::guarded(encoded, self.guard(id), Lenience::Never)
    }
}
