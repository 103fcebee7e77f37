//! Works out what the children of a rule's nodes may be.

use super::program::{Atomicity, Op, Program, RuleId};

#[derive(Default)]
pub struct Contents {
    /// Directly, or through silent and transparent rules.
    pub rules: Vec<RuleId>,
    /// The operations that make its tokens.
    tokens: Vec<Op>,
}

impl Contents {
    pub fn of(program: &Program, rule: RuleId) -> Contents {
        let (callee, mut contents) = (program.callees[rule.index()], Contents::default());
        // Each operation, and whether the tokens that it makes are children.
        let mut pending = Vec::from_iter((callee.atomicity != Atomicity::Atomic).then_some((callee.body, true)));
        let mut seen = vec![[false; 2]; program.callees.len()];
        while let Some((id, is_own)) = pending.pop() {
            match program.ops[id as usize].0 {
                Op::Call(called) if std::mem::replace(&mut seen[called.index()][usize::from(is_own)], true) => {}
                Op::Call(called) => {
                    let callee = program.callees[called.index()];
                    let is_inline = callee.atomicity == Atomicity::Silent || callee.makes == RuleId::TOKEN;
                    if is_inline || (callee.transparent && callee.atomicity != Atomicity::Atomic) {
                        pending.push((callee.body, is_own && is_inline));
                    }
                    contents.rules.push(called);
                }
                Op::And(_) | Op::Not(_) => {}
                op => {
                    contents.tokens.extend(is_own.then_some(op));
                    pending.extend(program.parts(op).map(|part| (part, is_own)));
                }
            }
        }
        contents
    }

    pub fn may_have_token(&self, program: &Program, text: &str) -> bool {
        self.tokens.iter().any(|token| match *token {
            Op::Literal { start, length } | Op::Insensitive { start, length } => {
                program.literal(start, length).eq_ignore_ascii_case(text.as_bytes())
            }
            Op::Set(set) => matches!(text.as_bytes(), [byte] if program.sets[set as usize].contains(*byte)),
            op => matches!(op, Op::Any | Op::Range(..) | Op::Property(_)),
        })
    }
}
