//! Refuses grammars that could run without moving: left recursion, and repetition of nothing.

use super::guards::fixed_point;
use super::program::{Op, OpId, Program, RuleId};

pub enum Stall {
    /// Each rule calls the next before it moves, and the last calls the first.
    LeftRecursion(Vec<RuleId>),
    EmptyRepetition(RuleId),
}

pub fn find_stall(program: &Program) -> Option<Stall> {
    let may_be_empty = fixed_point(program, |id, known: &[bool]| {
        let op = program.ops[id].0;
        let mut parts = program.parts(op).map(|part| known[part as usize]);
        match op {
            Op::Literal { length, .. } | Op::Insensitive { length, .. } => length == 0,
            Op::Call(rule) => known[program.callees[rule.index()].body as usize],
            Op::Optional(_) | Op::Repeat { min: 0, .. } | Op::And(_) | Op::Not(_) | Op::Start | Op::End => true,
            Op::PushLiteral { .. } | Op::PushColumn | Op::PushIndent | Op::LineStart => true,
            Op::Sequence { .. } => parts.all(|empty| empty),
            _ => parts.any(|empty| empty),
        }
    });
    let mut first_calls = Vec::with_capacity(program.callees.len());
    for (rule, callee) in (0..).zip(&program.callees) {
        let (mut calls, mut pending) = (Vec::new(), vec![(callee.body, true)]);
        while let Some((id, mut is_first)) = pending.pop() {
            let op = program.ops[id as usize].0;
            match op {
                Op::Call(called) if is_first => calls.push(called),
                Op::Repeat { body, max: None, .. } if may_be_empty[body as usize] => {
                    return Some(Stall::EmptyRepetition(RuleId(rule)));
                }
                _ => {}
            }
            let keeps_place = |part: OpId| may_be_empty[part as usize] || !matches!(op, Op::Sequence { .. });
            for part in program.parts(op) {
                pending.push((part, is_first));
                is_first &= keeps_place(part);
            }
        }
        first_calls.push(calls);
    }
    find_cycle(first_calls).map(Stall::LeftRecursion)
}

/// A depth-first search that uses up `edges`, so that each is followed once.
fn find_cycle(mut edges: Vec<Vec<RuleId>>) -> Option<Vec<RuleId>> {
    let mut place_on_path = vec![None; edges.len()];
    for start in (0..).map(RuleId).take(edges.len()) {
        let mut path = vec![start];
        while let Some(&rule) = path.last() {
            place_on_path[rule.index()] = Some(path.len() - 1);
            match edges[rule.index()].pop().map(|next| (next, place_on_path[next.index()])) {
                Some((_, Some(place))) => return Some(path.split_off(place)),
                Some((next, None)) => path.push(next),
                None => {
                    place_on_path[rule.index()] = None;
                    path.pop();
                }
            }
        }
    }
    None
}
