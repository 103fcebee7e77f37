//! Turns the rules as they were read into a [`Program`].

use foldhash::HashMap;

use super::byte_set::ByteSet;
use super::definition::{Definition, Expression};
use super::guards;
use super::program::{Atomicity, Callee, Op, OpId, Program, RuleId};

/// The number of each rule, from 1, by name.
pub type RuleIds<'a> = HashMap<&'a str, RuleId>;

/// A name that is neither a rule nor built into pest, and the rule that holds it.
pub struct Undefined<'a> {
    pub rule: RuleId,
    pub name: &'a str,
}

pub fn lower<'a>(rules: &[Definition<'a>], ids: &RuleIds<'_>, root: &str) -> Result<Program, Undefined<'a>> {
    let mut lowering = Lowering { program: Program::default(), ids, current: RuleId::TOKEN };
    let nothing = lowering.list(Vec::new(), true);
    let callee =
        |body, atomicity, makes| Callee { body, atomicity, makes, transparent: false, indented: false, exact: false };
    lowering.program.callees.push(callee(nothing, Atomicity::Atomic, RuleId::TOKEN));
    let mut trivia = Vec::new();
    for (number, rule) in (1..).zip(rules) {
        lowering.current = RuleId(number);
        let body = lowering.expression(&rule.expression)?;
        let atomicity = match rule.name {
            "WHITESPACE" => {
                trivia.insert(0, body);
                Atomicity::Trivia
            }
            "COMMENT" => {
                trivia.push(body);
                lowering.program.comment = Some(body);
                Atomicity::Trivia
            }
            _ => rule.atomicity,
        };
        let keyword = atomicity == Atomicity::Atomic && is_fixed_text(&rule.expression);
        lowering.program.callees.push(callee(body, atomicity, if keyword { RuleId::TOKEN } else { RuleId(number) }));
    }
    let body = lowering.list(trivia, true);
    let skip = lowering.push(Op::Repeat { body, min: 0, max: None, run: 0 });
    let mut program = Program { skip, ..lowering.program };
    guards::compute(&mut program, body, ids.get(root).copied());
    inline_small_rules(&mut program);
    Ok(program)
}

/// Puts the body of a small silent rule in place of each call to it. The body must call nothing,
/// so that calls still bound both the depth and the work.
fn inline_small_rules(program: &mut Program) {
    const LARGEST: usize = 24;
    const PASSES: usize = 3;
    for _ in 0..PASSES {
        let is_small = |callee: &Callee| {
            let (mut pending, mut size) = (vec![callee.body], 0);
            while let Some(id) = pending.pop().filter(|_| size < LARGEST) {
                size += 1;
                match program.ops[id as usize].0 {
                    Op::Call(_) => return false,
                    op => pending.extend(program.parts(op)),
                }
            }
            size < LARGEST
        };
        let small =
            program.callees.iter().map(|it| (it.atomicity == Atomicity::Silent && is_small(it)).then_some(it.body));
        let bodies: Vec<Option<OpId>> = small.collect();
        for id in 0..program.ops.len() {
            if let Op::Call(rule) = program.ops[id].0 {
                program.ops[id] = program.ops[bodies[rule.index()].map_or(id, |body| body as usize)];
            }
        }
    }
}

/// Whether the expression can match one text only, as a keyword does.
fn is_fixed_text(expression: &Expression<'_>) -> bool {
    match expression {
        Expression::Text(_) | Expression::Insensitive(_) | Expression::And(_) | Expression::Not(_) => true,
        Expression::PushLiteral(_) => true,
        Expression::Sequence(parts) => parts.iter().all(is_fixed_text),
        _ => false,
    }
}

struct Lowering<'a> {
    program: Program,
    ids: &'a RuleIds<'a>,
    current: RuleId,
}

impl Lowering<'_> {
    fn push(&mut self, op: Op) -> OpId {
        self.program.ops.push((op, 0));
        (self.program.ops.len() - 1) as OpId
    }

    fn set(&mut self, set: ByteSet) -> OpId {
        self.program.sets.push(set);
        self.push(Op::Set((self.program.sets.len() - 1) as u32))
    }

    fn text(&mut self, text: &str) -> (u32, u32) {
        let start = self.program.literals.len() as u32;
        self.program.literals.extend_from_slice(text.as_bytes());
        (start, text.len() as u32)
    }

    fn literal(&mut self, text: &str) -> OpId {
        if let [byte] = text.as_bytes() {
            return self.set(ByteSet::of(*byte));
        }
        let (start, length) = self.text(text);
        self.push(Op::Literal { start, length })
    }

    /// A choice or a sequence. Neighbouring sets in a choice become one set.
    fn list(&mut self, parts: Vec<OpId>, choice: bool) -> OpId {
        let mut kept: Vec<OpId> = Vec::with_capacity(parts.len());
        for part in parts {
            let op = |id: OpId| self.program.ops[id as usize].0;
            match (kept.last().copied().map(op), op(part)) {
                (Some(Op::Set(a)), Op::Set(b)) if choice => {
                    let union = self.program.sets[a as usize] | self.program.sets[b as usize];
                    kept.pop();
                    kept.push(self.set(union));
                }
                _ => kept.push(part),
            }
        }
        if let [only] = kept[..] {
            return only;
        }
        let (start, length) = (self.program.operands.len() as u32, kept.len() as u32);
        self.program.operands.extend(kept);
        self.push(if choice { Op::Choice { start, length } } else { Op::Sequence { start, length } })
    }

    fn expression<'a>(&mut self, expression: &Expression<'a>) -> Result<OpId, Undefined<'a>> {
        let op = match *expression {
            Expression::Text(ref text) => return Ok(self.literal(text)),
            Expression::Name(name) => return self.name(name),
            Expression::Sequence(ref parts) | Expression::Choice(ref parts) => {
                let parts = parts.iter().map(|part| self.expression(part)).collect::<Result<_, _>>()?;
                return Ok(self.list(parts, matches!(expression, Expression::Choice(_))));
            }
            Expression::Insensitive(ref text) => {
                let (start, length) = self.text(text);
                Op::Insensitive { start, length }
            }
            Expression::PushLiteral(ref text) => {
                let (start, length) = self.text(text);
                Op::PushLiteral { start, length }
            }
            Expression::Range(from, to) if from.is_ascii() && to.is_ascii() => {
                return Ok(self.set((from as u8..=to as u8).collect()));
            }
            Expression::Range(from, to) => Op::Range(from, to),
            Expression::PeekSlice(from, to) => Op::PeekSlice(from, to),
            Expression::And(ref inner) => Op::And(self.expression(inner)?),
            Expression::Not(ref inner) => Op::Not(self.expression(inner)?),
            Expression::Optional(ref inner) => Op::Optional(self.expression(inner)?),
            Expression::Push(ref inner) => Op::Push(self.expression(inner)?),
            Expression::Repeat(ref inner, min, max) => Op::Repeat { body: self.expression(inner)?, min, max, run: 0 },
        };
        Ok(self.push(op))
    }

    fn name<'a>(&mut self, name: &'a str) -> Result<OpId, Undefined<'a>> {
        if let Some(&rule) = self.ids.get(name) {
            return Ok(self.push(Op::Call(rule)));
        }
        if let Some(set) = ascii_class(name) {
            return Ok(self.set(set));
        }
        let op = match name {
            "ANY" => Op::Any,
            "SOI" => Op::Start,
            "EOI" => Op::End,
            "PEEK" => Op::Peek,
            "PEEK_ALL" => Op::PeekAll,
            "POP" => Op::Pop,
            "POP_ALL" => Op::PopAll,
            "DROP" => Op::Drop,
            "PUSH_COLUMN" => Op::PushColumn,
            "PUSH_INDENT" => Op::PushIndent,
            "LINE_START" => Op::LineStart,
            "DEFER" => Op::Defer,
            "RESUME" => Op::Resume,
            "NEWLINE" => {
                let ends = ["\r\n", "\n", "\r"].map(|end| self.literal(end));
                return Ok(self.list(ends.to_vec(), true));
            }
            _ if pest::unicode::by_name(name).is_some() => {
                self.program.properties.push(name.to_owned());
                Op::Property((self.program.properties.len() - 1) as u32)
            }
            _ => return Err(Undefined { rule: self.current, name }),
        };
        Ok(self.push(op))
    }
}

fn ascii_class(name: &str) -> Option<ByteSet> {
    let test: fn(&u8) -> bool = match name {
        "ASCII" => u8::is_ascii,
        "ASCII_DIGIT" => u8::is_ascii_digit,
        "ASCII_NONZERO_DIGIT" => |byte| (b'1'..=b'9').contains(byte),
        "ASCII_BIN_DIGIT" => |byte| (b'0'..=b'1').contains(byte),
        "ASCII_OCT_DIGIT" => |byte| (b'0'..=b'7').contains(byte),
        "ASCII_HEX_DIGIT" => u8::is_ascii_hexdigit,
        "ASCII_ALPHA_LOWER" => u8::is_ascii_lowercase,
        "ASCII_ALPHA_UPPER" => u8::is_ascii_uppercase,
        "ASCII_ALPHA" => u8::is_ascii_alphabetic,
        "ASCII_ALPHANUMERIC" => u8::is_ascii_alphanumeric,
        _ => return None,
    };
    Some((0..0x80).filter(test).collect())
}
