//! Turns pest's syntax tree into a [`Program`].

use std::collections::HashMap;

use pest_meta::ast::{self, Expr, RuleType};

use super::byte_set::ByteSet;
use super::guards;
use super::program::{Atomicity, Callee, Op, OpId, Program};
use super::rule::RuleId;

/// The number of each rule, from 1, by name.
pub type RuleIds<'a> = HashMap<&'a str, RuleId>;

/// A name that is neither a rule nor built into pest, or a count that is too large, and the rule that holds it.
pub enum LowerError {
    Undefined(RuleId, String),
    Count(RuleId),
}

pub fn lower(rules: &[ast::Rule], ids: &RuleIds<'_>) -> Result<Program, LowerError> {
    let mut lowering = Lowering { program: Program::default(), ids, current: RuleId::TOKEN };
    let nothing = lowering.list(Vec::new(), true);
    let callee = |body, atomicity, makes| Callee { body, atomicity, makes, transparent: false, indented: false };
    lowering.program.callees.push(callee(nothing, Atomicity::Atomic, RuleId::TOKEN));
    let mut trivia = Vec::new();
    for (number, rule) in (1..).zip(rules) {
        lowering.current = RuleId(number);
        let body = lowering.expression(&rule.expr)?;
        let atomicity = match (rule.name.as_str(), rule.ty) {
            ("WHITESPACE", _) => {
                trivia.insert(0, body);
                Atomicity::Trivia
            }
            ("COMMENT", _) => {
                trivia.push(body);
                lowering.program.comment = Some(body);
                Atomicity::Trivia
            }
            (_, RuleType::Normal) => Atomicity::Inherited,
            (_, RuleType::Silent) => Atomicity::Silent,
            (_, RuleType::Atomic) => Atomicity::Atomic,
            (_, RuleType::CompoundAtomic) => Atomicity::Compound,
            (_, RuleType::NonAtomic) => Atomicity::NonAtomic,
        };
        let keyword = atomicity == Atomicity::Atomic && is_fixed_text(&rule.expr);
        lowering.program.callees.push(callee(body, atomicity, if keyword { RuleId::TOKEN } else { RuleId(number) }));
    }
    let body = lowering.list(trivia, true);
    let skip = lowering.push(Op::Repeat { body, min: 0, max: None, run: 0 });
    let mut program = Program { skip, ..lowering.program };
    guards::compute(&mut program, body);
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
fn is_fixed_text(expression: &Expr) -> bool {
    match expression {
        Expr::Str(_) | Expr::Insens(_) | Expr::PosPred(_) | Expr::NegPred(_) => true,
        Expr::Seq(a, b) => is_fixed_text(a) && is_fixed_text(b),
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

    fn flatten(&mut self, expression: &Expr, choice: bool) -> Result<OpId, LowerError> {
        let (mut pending, mut parts) = (vec![expression], Vec::new());
        while let Some(next) = pending.pop() {
            match (next, choice) {
                (Expr::Choice(a, b), true) | (Expr::Seq(a, b), false) => pending.extend([&**b, &**a]),
                _ => parts.push(self.expression(next)?),
            }
        }
        Ok(self.list(parts, choice))
    }

    fn repeat(&mut self, body: &Expr, min: u32, max: Option<u32>) -> Result<Op, LowerError> {
        let body = self.expression(body)?;
        let count = |count: u32| u16::try_from(count).map_err(|_| LowerError::Count(self.current));
        Ok(Op::Repeat { body, min: count(min)?, max: max.map(count).transpose()?, run: 0 })
    }

    fn expression(&mut self, expression: &Expr) -> Result<OpId, LowerError> {
        let op = match expression {
            Expr::Str(text) => return Ok(self.literal(text)),
            Expr::Ident(name) => return self.name(name),
            Expr::Seq(..) => return self.flatten(expression, false),
            Expr::Choice(..) => return self.flatten(expression, true),
            Expr::Insens(text) => {
                let (start, length) = self.text(text);
                Op::Insensitive { start, length }
            }
            Expr::Range(from, to) => {
                let [from, to] = [from, to].map(|text| text.chars().next().unwrap_or_default());
                if from.is_ascii() && to.is_ascii() {
                    return Ok(self.set(ByteSet::range(from as u8..=to as u8)));
                }
                Op::Range(from, to)
            }
            Expr::PeekSlice(from, to) => Op::PeekSlice(*from, *to),
            Expr::PosPred(inner) => Op::And(self.expression(inner)?),
            Expr::NegPred(inner) => Op::Not(self.expression(inner)?),
            Expr::Opt(inner) => Op::Optional(self.expression(inner)?),
            Expr::Push(inner) => Op::Push(self.expression(inner)?),
            Expr::Rep(inner) => self.repeat(inner, 0, None)?,
            Expr::RepOnce(inner) => self.repeat(inner, 1, None)?,
            Expr::RepExact(inner, count) => self.repeat(inner, *count, Some(*count))?,
            Expr::RepMin(inner, min) => self.repeat(inner, *min, None)?,
            Expr::RepMax(inner, max) => self.repeat(inner, 0, Some(*max))?,
            Expr::RepMinMax(inner, min, max) => self.repeat(inner, *min, Some(*max))?,
            other => return Err(LowerError::Undefined(self.current, format!("{other:?}"))),
        };
        Ok(self.push(op))
    }

    fn name(&mut self, name: &str) -> Result<OpId, LowerError> {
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
            "NEWLINE" => {
                let ends = ["\r\n", "\n", "\r"].map(|end| self.literal(end));
                return Ok(self.list(ends.to_vec(), true));
            }
            _ if pest::unicode::by_name(name).is_some() => {
                self.program.properties.push(name.to_owned());
                Op::Property((self.program.properties.len() - 1) as u32)
            }
            _ => return Err(LowerError::Undefined(self.current, name.to_owned())),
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
    Some((0..0x80).filter(test).fold(ByteSet::NONE, |set, byte| set | ByteSet::of(byte)))
}
