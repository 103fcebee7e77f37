//! Works out what the next byte alone says about each operation, so that the parser can pass
//! over alternatives without trying them and cross runs of plain characters in one loop.

use foldhash::HashMap;

use super::byte_set::ByteSet;
use super::program::{Atomicity, END_OF_INPUT, Op, OpId, Program, RuleId};

#[derive(Clone, Copy, Default, PartialEq)]
struct Facts {
    /// Bytes at which the operation may succeed and move.
    moves: ByteSet,
    /// Bytes at which it may succeed without moving.
    stays: ByteSet,
}

impl Facts {
    fn guard(self) -> ByteSet {
        self.moves | self.stays
    }
}

/// Fills in the guards, the runs and the trivia set. `trivium` is one `WHITESPACE` or `COMMENT`.
pub fn compute(program: &mut Program, trivium: OpId, root: Option<RuleId>) {
    let skips = skipping_ops(program, root);
    let op = |id: usize| program.ops[id].0;
    let sure = fixed_point(program, |id, sure| surely_succeeds(program, op(id), sure));
    let facts = fixed_point(program, |id, facts: &[Facts]| {
        possible(program, op(id), facts, &sure, if skips[id] { facts[trivium as usize].moves } else { ByteSet::NONE })
    });
    let single = fixed_point(program, |id, single| takes_one_byte(program, op(id), single, &facts));

    let old_sets = std::mem::take(&mut program.sets);
    let mut numbers = HashMap::default();
    let mut number = |set: ByteSet| {
        *numbers.entry(set).or_insert_with(|| {
            program.sets.push(set);
            (program.sets.len() - 1) as u32
        })
    };
    for ((op, guard), facts) in program.ops.iter_mut().zip(&facts) {
        *guard = number(facts.guard());
        match op {
            Op::Set(set) => *set = number(old_sets[*set as usize]),
            Op::Repeat { body, run, .. } => *run = number(single[*body as usize]),
            _ => {}
        }
    }
    program.trivia = facts[trivium as usize].moves;
    program.spaces = single[trivium as usize];
}

/// Which operations may run outside every atomic rule, where white space is skipped.
fn skipping_ops(program: &Program, root: Option<RuleId>) -> Vec<bool> {
    let starts = |atomicity| matches!(atomicity, Atomicity::Inherited | Atomicity::NonAtomic);
    let mut pending: Vec<OpId> = program.callees.iter().filter(|it| starts(it.atomicity)).map(|it| it.body).collect();
    let root = root.map(|root| program.callees[root.index()]);
    pending.extend(root.filter(|root| root.atomicity == Atomicity::Silent).map(|root| root.body));
    let mut skips = vec![false; program.ops.len()];
    while let Some(id) = pending.pop() {
        if std::mem::replace(&mut skips[id as usize], true) {
            continue;
        }
        match program.ops[id as usize].0 {
            Op::Call(rule) if program.callees[rule.index()].atomicity == Atomicity::Silent => {
                pending.push(program.callees[rule.index()].body);
            }
            op => pending.extend(program.parts(op)),
        }
    }
    skips
}

/// The least solution of `step`, which must only ever grow. Rules mostly call rules further down
/// the file, so they are visited from the last, each with its operands first.
pub fn fixed_point<T: Copy + Default + PartialEq>(program: &Program, step: impl Fn(usize, &[T]) -> T) -> Vec<T> {
    let mut values = vec![T::default(); program.ops.len()];
    let mut ends: Vec<usize> = program.callees.iter().map(|callee| callee.body as usize + 1).collect();
    ends.insert(0, 0);
    ends.push(program.ops.len());
    loop {
        let mut changed = false;
        for id in ends.windows(2).rev().flat_map(|pair| pair[0]..pair[1]) {
            let value = step(id, &values);
            changed |= value != values[id];
            values[id] = value;
        }
        if !changed {
            return values;
        }
    }
}

fn surely_succeeds(program: &Program, op: Op, sure: &[ByteSet]) -> ByteSet {
    match op {
        Op::Set(set) => program.sets[set as usize],
        Op::Any => ByteSet::ALL - ByteSet::of(END_OF_INPUT),
        Op::Call(rule) => sure[program.callees[rule.index()].body as usize],
        Op::Choice { start, length } => {
            program.operands(start, length).iter().fold(ByteSet::NONE, |set, &part| set | sure[part as usize])
        }
        _ => ByteSet::NONE,
    }
}

fn possible(program: &Program, op: Op, facts: &[Facts], sure: &[ByteSet], trivia: ByteSet) -> Facts {
    let of = |id: OpId| facts[id as usize];
    let moves = |moves| Facts { moves, stays: ByteSet::NONE };
    let stays = |stays| Facts { moves: ByteSet::NONE, stays };
    let beyond_ascii = ByteSet::ALL - ByteSet::ASCII;
    match op {
        Op::Literal { start, length } | Op::Insensitive { start, length } => match program.literal(start, length) {
            [] => stays(ByteSet::ALL),
            [first, ..] if matches!(op, Op::Literal { .. }) => moves(ByteSet::of(*first)),
            [first, ..] => moves(ByteSet::of(first.to_ascii_lowercase()) | ByteSet::of(first.to_ascii_uppercase())),
        },
        Op::Set(set) => moves(program.sets[set as usize]),
        Op::Range(from, _) if from.is_ascii() => moves((from as u8..=0xFF).collect()),
        Op::Range(..) => moves(beyond_ascii),
        Op::Property(index) => {
            let test = pest::unicode::by_name(&program.properties[index as usize]);
            let ascii = (0..0x80u8).filter(|&byte| test.as_ref().is_some_and(|test| test(char::from(byte))));
            moves(beyond_ascii | ascii.collect())
        }
        Op::Any => moves(ByteSet::ALL),
        Op::Start | Op::Drop | Op::PushLiteral { .. } => stays(ByteSet::ALL),
        Op::PushColumn | Op::PushIndent | Op::LineStart | Op::Defer | Op::Resume => stays(ByteSet::ALL),
        Op::End => stays(ByteSet::of(END_OF_INPUT)),
        Op::Call(rule) => of(program.callees[rule.index()].body),
        Op::Sequence { start, length } => {
            let mut parts = program.operands(start, length).iter().map(|&part| of(part));
            let first = parts.next().unwrap_or(stays(ByteSet::ALL));
            parts.fold(first, |so_far, next| Facts {
                moves: so_far.moves | (so_far.stays & (next.moves | trivia)),
                stays: so_far.stays & next.stays,
            })
        }
        Op::Choice { start, length } => program.operands(start, length).iter().fold(Facts::default(), |all, &part| {
            Facts { moves: all.moves | of(part).moves, stays: all.stays | of(part).stays }
        }),
        Op::Optional(body) => Facts { moves: of(body).moves, stays: ByteSet::ALL },
        Op::Repeat { body, min, .. } => Facts {
            moves: of(body).moves | (of(body).stays & trivia),
            stays: if min == 0 { ByteSet::ALL } else { of(body).stays },
        },
        Op::And(body) => stays(of(body).guard()),
        Op::Not(body) => stays(ByteSet::ALL - sure[body as usize]),
        Op::Push(body) | Op::Member(body) | Op::Memo(body) => of(body),
        Op::Peek | Op::PeekAll | Op::PeekSlice(..) | Op::Pop | Op::PopAll => {
            Facts { moves: ByteSet::ALL, stays: ByteSet::ALL }
        }
    }
}

/// The bytes at which the operation, inside an atomic rule, takes just that byte and does nothing else.
fn takes_one_byte(program: &Program, op: Op, single: &[ByteSet], facts: &[Facts]) -> ByteSet {
    match op {
        Op::Set(set) => program.sets[set as usize],
        Op::Any => ByteSet::ASCII,
        Op::Call(rule) => match program.callees[rule.index()] {
            callee if matches!(callee.atomicity, Atomicity::Compound | Atomicity::NonAtomic) => ByteSet::NONE,
            callee => single[callee.body as usize],
        },
        Op::Choice { start, length } => {
            let (mut set, mut earlier) = (ByteSet::NONE, ByteSet::NONE);
            for &part in program.operands(start, length) {
                set = set | (single[part as usize] - earlier);
                earlier = earlier | facts[part as usize].guard();
            }
            set
        }
        Op::Sequence { start, length } => match program.operands(start, length).split_last() {
            Some((&last, before)) => {
                before.iter().fold(single[last as usize], |set, &part| match program.ops[part as usize].0 {
                    Op::Not(body) => set - facts[body as usize].guard(),
                    _ => ByteSet::NONE,
                })
            }
            None => ByteSet::NONE,
        },
        _ => ByteSet::NONE,
    }
}
