//! Runs a grammar's [`Code`] with pest's semantics, on bytes that need not be UTF-8.

mod characters;
mod memo;
mod stack;

use characters::{Properties, character, line_before, spaces_as_wide_as};
use memo::{Memo, Outcome, Situation};
use stack::{Stack, Top};

use super::error::{Failure, ParseError};
use super::reuse::{Context, Earlier, Round};
use crate::language::grammar::instruction::{Encoded, Instruction, Lenience, kind};
use crate::language::grammar::{Atomicity, Code, END_OF_INPUT, Op, OpId, RuleId};
use crate::limits::{self, guard};
use crate::text::{self, Span};

/// A node as the parser leaves it. Nodes are stored children first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RawNode {
    pub start: u32,
    pub end: u32,
    pub descendants: u32,
    pub rule: RuleId,
    /// How many rules were open above it.
    pub depth: u16,
}

/// What the parser may still spend on one file.
#[derive(Clone, Copy)]
pub struct Budget {
    pub steps: u64,
    pub nodes: usize,
}

impl Budget {
    pub fn for_bytes(bytes: usize) -> Budget {
        Budget { steps: limits::parser_steps(bytes), nodes: limits::NODES }
    }
}

const NORMAL: u8 = 0;
const COMPOUND: u8 = 1;
const ATOMIC: u8 = 2;

pub struct Parser<'a> {
    code: &'a Code,
    instructions: &'a [Encoded],
    /// The file up to the end of what is being parsed.
    text: &'a [u8],
    start: usize,
    nodes: Vec<RawNode>,
    stack: Stack<'a>,
    depth: u16,
    deepest: u16,
    pub steps_left: u64,
    most_nodes: usize,
    /// The end of the last token that any alternative reached.
    farthest: usize,
    /// The last skip: where it started, on which stack, and where it ended.
    skipped: (usize, Top, usize),
    aborted: Option<ParseError>,
    /// The farthest place at which anything was tried, in the current round of a member list.
    examined: usize,
    pub rounds: Vec<Round>,
    pub earlier: Option<Earlier<'a>>,
    properties: Properties<'a>,
    memo: Option<Box<Memo>>,
}

impl<'a> Parser<'a> {
    pub fn new(code: &'a Code, text: &'a [u8], span: Span, depth: u16, budget: Budget) -> Self {
        Parser {
            code,
            instructions: code.instructions(),
            text: &text[..span.end],
            start: span.start,
            nodes: Vec::new(),
            stack: Stack::default(),
            depth,
            deepest: guard::rule_depth(),
            steps_left: budget.steps,
            most_nodes: budget.nodes,
            farthest: span.start,
            skipped: (usize::MAX, Top::default(), 0),
            memo: None,
            aborted: None,
            examined: 0,
            rounds: Vec::new(),
            earlier: None,
            properties: Properties::new(&code.properties),
        }
    }

    /// Parses the whole span as `rule`. The last node is the root, and covers the span.
    pub fn parse(&mut self, rule: RuleId) -> Result<Vec<RawNode>, ParseError> {
        // Room that stays empty costs only address space, and growing costs a copy.
        const GENEROUS_UP_TO: usize = 100_000;
        let bytes = self.text.len() - self.start;
        self.nodes.reserve((bytes / 4).max(bytes.min(GENEROUS_UP_TO)).min(self.most_nodes) + 8);
        let (_, callee) = self.instruction(rule.0.into()).callee();
        let body = self.instruction(callee.body);
        let end = match callee.atomicity {
            Atomicity::Atomic => self.eval::<ATOMIC>(body, self.start),
            Atomicity::Compound => self.eval::<COMPOUND>(body, self.start),
            _ => self.eval::<NORMAL>(body, self.start),
        };
        let end = end.map(|end| self.after_trivia(end));
        if self.steps_left == 0 {
            self.abort(rule, self.farthest);
        }
        if let Some(error) = self.aborted {
            return Err(error);
        }
        if end != Some(self.text.len()) {
            return Err(ParseError { at: self.after_trivia(self.farthest), failure: Failure::Syntax });
        }
        let (start, end, descendants) = (self.start as u32, self.text.len() as u32, self.nodes.len() as u32);
        self.nodes.push(RawNode { start, end, descendants, rule, depth: self.depth });
        Ok(std::mem::take(&mut self.nodes))
    }

    /// Where `rule` stops making sense when it is tried at the start of the span.
    pub fn stumbling_point(&mut self, rule: RuleId) -> usize {
        self.eval::<NORMAL>(self.instruction(rule.0.into()), self.start);
        self.after_trivia(self.farthest)
    }

    /// The end of the comment that starts at `at`, if one does.
    pub fn comment(&mut self, at: usize) -> Option<usize> {
        self.attempt::<ATOMIC>(self.instruction(self.code.comment?), at).filter(|&end| end > at)
    }

    /// Whether a comment that starts in the text from `from` on may reach into `span`.
    pub fn may_have_comment(&mut self, from: usize, span: Span) -> bool {
        let Some(comment) = self.code.comment.map(|it| self.instruction(it)) else { return false };
        // What looks like a comment may stand in a string, so it cannot be passed over.
        let mut starts = (from..span.end).zip(&self.text[from..span.end]).filter(|(_, byte)| comment.admits(**byte));
        starts.any(|(at, _)| self.comment(at).is_some_and(|end| end > span.start)) || self.steps_left == 0
    }

    fn after_trivia(&mut self, mut at: usize) -> usize {
        loop {
            at = self.skip(at);
            match self.text.get(at) {
                Some(byte) if byte.is_ascii_whitespace() => at += 1,
                _ => return at,
            }
        }
    }

    #[inline(always)]
    fn byte(&self, at: usize) -> u8 {
        self.text.get(at).copied().unwrap_or(END_OF_INPUT)
    }

    #[inline(always)]
    fn instruction(&self, number: u32) -> Instruction<'a> {
        Instruction(&self.instructions[number as usize])
    }

    #[inline(always)]
    fn body_of(&self, op: Instruction<'a>) -> Instruction<'a> {
        self.instruction(op.word(0))
    }

    #[inline(always)]
    fn parts_of(&self, op: Instruction<'a>) -> impl Iterator<Item = Instruction<'a>> + use<'a> {
        self.instructions[op.word(0) as usize..][..op.word(1) as usize].iter().map(Instruction)
    }

    /// Like [`Self::eval`], but asks the guard first.
    #[inline(always)]
    fn attempt<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        self.examined = self.examined.max(at);
        self.attempt_at::<MODE>(op, at, self.byte(at))
    }

    #[inline(always)]
    fn attempt_at<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize, byte: u8) -> Option<usize> {
        if !op.admits(byte) {
            return op.is_at_least(Lenience::IfGuardMisses).then_some(at);
        }
        let end = match op.kind() {
            kind::SET if MODE == ATOMIC => byte.is_ascii().then_some(at + 1),
            kind::LITERAL if MODE == ATOMIC => self.literal(op, at),
            _ => self.eval::<MODE>(op, at),
        };
        end.or_else(|| op.is_at_least(Lenience::IfItFails).then_some(at))
    }

    #[inline(always)]
    fn literal(&self, op: Instruction<'a>, at: usize) -> Option<usize> {
        let literal = self.code.literal(op.word(0), op.word(1));
        let found = self.text.get(at..at + literal.len())?;
        found.iter().zip(literal).all(|(a, b)| a == b).then_some(at + literal.len())
    }

    #[inline(always)]
    fn skip(&mut self, mut at: usize) -> usize {
        if !self.code.trivia.contains(self.byte(at)) {
            return at;
        }
        // Most often one space stands between two tokens.
        at += usize::from(self.code.spaces.contains(self.byte(at)));
        if !self.code.trivia.contains(self.byte(at)) {
            return at;
        }
        if (self.skipped.0, self.skipped.1) != (at, self.stack.top) {
            let end = self.eval::<ATOMIC>(self.instruction(self.code.skip), at).unwrap_or(at);
            self.skipped = (at, self.stack.top, end);
        }
        self.skipped.2
    }

    /// On failure, the nodes and the stack are as they were.
    fn eval<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        let end = match op.kind() {
            kind::CALL => return self.call::<MODE>(op, at),
            kind::SEQUENCE => return self.sequence::<MODE>(op, at),
            kind::CHOICE => return self.choice::<MODE>(op, at),
            kind::REPEAT => return self.repeat::<MODE>(op, at),
            kind::OPTIONAL => return self.attempt::<MODE>(self.body_of(op), at).or(Some(at)),
            kind::MEMBER if MODE != ATOMIC => return self.member::<MODE>(op, at),
            kind::MEMBER => return self.eval::<MODE>(self.body_of(op), at),
            kind::MEMO => return self.remembered::<MODE>(op, at),
            kind::AND => return self.looks::<MODE>(self.body_of(op), at).then_some(at),
            kind::NOT => return (!self.looks::<MODE>(self.body_of(op), at)).then_some(at),
            kind::PUSH => return self.push::<MODE>(self.body_of(op), at),
            kind::SET => (self.byte(at).is_ascii() && op.admits(self.byte(at))).then_some(at + 1)?,
            kind::LITERAL => self.literal(op, at)?,
            kind::ANY if self.byte(at).is_ascii() => at + 1,
            kind::ANY => self.primitive(Op::Any, at)?,
            _ => self.primitive(self.code.primitives[op.word(0) as usize], at)?,
        };
        if MODE != ATOMIC {
            self.leaf(RuleId::TOKEN, at, end, false);
        }
        Some(end)
    }

    /// The operations without parts that grammars seldom run. Kept out of line, so that `eval` stays small.
    #[inline(never)]
    fn primitive(&mut self, op: Op, at: usize) -> Option<usize> {
        let rest = self.text.get(at..)?;
        let character_if = |test: &dyn Fn(char) -> bool| character(rest, 0).filter(|&(c, _)| test(c)).map(|it| it.1);
        if matches!(op, Op::Peek | Op::PeekAll | Op::PeekSlice(..) | Op::Pop | Op::PopAll) {
            self.examined = self.examined.max(at + rest.len().min(self.stack.bytes()));
        }
        let length = match op {
            Op::Start => (at == self.start).then_some(0),
            Op::End => rest.is_empty().then_some(0),
            Op::Any => character_if(&|_| true),
            Op::Range(from, to) => character_if(&|c| (from..=to).contains(&c)),
            Op::Property(index) => character_if(&|c| self.properties.holds(index, c)),
            Op::Insensitive { start, length } => {
                let literal = self.code.literal(start, length);
                rest.get(..literal.len())?.eq_ignore_ascii_case(literal).then_some(literal.len())
            }
            Op::PushLiteral { start, length } => {
                self.stack.push(self.code.literal(start, length));
                Some(0)
            }
            Op::Peek => self.stack.peek(rest),
            Op::PeekAll => self.stack.peek_all(rest),
            Op::PeekSlice(from, to) => self.stack.peek_slice(from, to, rest),
            Op::Pop => self.stack.pop(rest),
            Op::PopAll => self.stack.pop_all(rest),
            Op::Drop => self.stack.drop_top().map(|()| 0),
            Op::PushColumn | Op::PushIndent => {
                let line = line_before(self.text, at)?;
                self.stack.push(if op == Op::PushColumn { spaces_as_wide_as(line) } else { text::leading_space(line) });
                Some(0)
            }
            Op::LineStart => text::is_blank(line_before(self.text, at)?).then_some(0),
            Op::Defer => self.stack.defer().map(|()| 0),
            Op::Resume => self.stack.resume().map(|()| 0),
            _ => None,
        };
        Some(at + length?)
    }

    #[inline(never)]
    fn push<const MODE: u8>(&mut self, body: Instruction<'a>, at: usize) -> Option<usize> {
        let end = self.attempt::<MODE>(body, at)?;
        if self.stack.pushes() >= self.most_nodes {
            return self.overflow(at);
        }
        self.stack.push(&self.text[at..end]);
        Some(end)
    }

    #[inline(always)]
    fn choice<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        self.examined = self.examined.max(at);
        let byte = self.byte(at);
        for part in self.parts_of(op) {
            if let Some(end) = self.attempt_at::<MODE>(part, at, byte) {
                return Some(end);
            }
        }
        None
    }

    #[inline(always)]
    fn sequence<const MODE: u8>(&mut self, op: Instruction<'a>, mut at: usize) -> Option<usize> {
        let before = (self.nodes.len(), self.stack.top);
        for (index, part) in self.parts_of(op).enumerate() {
            if MODE == NORMAL && index > 0 {
                at = self.skip(at);
            }
            match self.attempt::<MODE>(part, at) {
                Some(end) => at = end,
                None => return self.back_to(before),
            }
        }
        Some(at)
    }

    #[inline(always)]
    fn repeat<const MODE: u8>(&mut self, op: Instruction<'a>, start: usize) -> Option<usize> {
        let (body, min, max) = (self.body_of(op), op.short(), u16::try_from(op.word(1)).ok());
        let before = (self.nodes.len(), self.stack.top);
        let (mut at, mut rounds) = (start, 0);
        while max.is_none_or(|max| rounds < usize::from(max)) {
            self.steps_left = self.steps_left.checked_sub(1)?;
            if MODE == ATOMIC && max.is_none() {
                let run = &self.code.runs()[op.word(2) as usize];
                let length = self.text[at..].iter().take_while(|&&byte| run[usize::from(byte)] != 0).count();
                (at, rounds) = (at + length, rounds + length);
            }
            let top = self.stack.top;
            let from = if MODE == NORMAL && rounds > 0 { self.skip(at) } else { at };
            match self.attempt::<MODE>(body, from) {
                // A round that takes from neither the text nor the stack could go on for ever.
                Some(end) if end == at && max.is_none() && !self.stack.has_shrunk_since(top) => return Some(at),
                Some(end) => (at, rounds) = (end, rounds + 1),
                // pest spells a count out, `a{1,2}` as `a ~ a?`, so the white space before a missing round is taken.
                None if MODE == NORMAL && (max.is_some() || (min > 1 && rounds == usize::from(min))) => {
                    at = from;
                    break;
                }
                None => {
                    self.stack.top = top;
                    break;
                }
            }
        }
        // Scanning costs steps too, or a rule that rescans the file would be quadratic unnoticed.
        if MODE == ATOMIC {
            self.steps_left = self.steps_left.saturating_sub((at - start) as u64 / 4);
        }
        if rounds < usize::from(min) { self.back_to(before) } else { Some(at) }
    }

    /// One round of a member list, copied from an earlier parse if that has it.
    #[inline(never)]
    fn member<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        const TALLEST_STACK: usize = 128;
        let (body, look) = (self.body_of(op), self.code.longest_token);
        let Some(stack) = self.stack.hash(TALLEST_STACK) else { return self.eval::<MODE>(body, at) };
        let context = Context { op: op.word(1), mode: MODE, depth: self.depth, stack };
        let (first, top) = (self.nodes.len(), self.stack.top);
        let outer = std::mem::replace(&mut self.examined, at);
        // A skip that is remembered would hide how far it looked.
        self.skipped.0 = usize::MAX;
        let end = match self.earlier.as_mut().and_then(|earlier| earlier.find(context, at, look)) {
            Some((_, nodes)) if self.nodes.len() + nodes.len() > self.most_nodes => self.overflow(at),
            Some((round, nodes)) => {
                let moved = |place: u32| place - round.start + at as u32;
                self.nodes.extend(nodes.iter().map(|node| RawNode {
                    start: moved(node.start),
                    end: moved(node.end),
                    ..*node
                }));
                (self.examined, self.farthest) =
                    (moved(round.examined) as usize, self.farthest.max(moved(round.node.end) as usize));
                Some(moved(round.end) as usize)
            }
            None => self.eval::<MODE>(body, at),
        };
        let made = self
            .nodes
            .last()
            .filter(|node| first + node.descendants as usize + 1 == self.nodes.len() && top == self.stack.top);
        if let Some((end, &node)) = end.zip(made).filter(|_| self.rounds.len() < limits::REUSED_MEMBERS) {
            let (examined, index) = (self.examined.max(end) as u32, self.nodes.len() as u32 - 1);
            self.rounds.push(Round { context, start: at as u32, end: end as u32, examined, index, node });
        }
        self.examined = self.examined.max(outer);
        end
    }

    #[inline(never)]
    fn remembered<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        let body = self.body_of(op);
        const TALLEST_STACK: usize = 4096;
        let Some(stack) = self.stack.hash(TALLEST_STACK) else { return self.eval::<MODE>(body, at) };
        let situation = Situation { op: op.word(1), at, mode: MODE, stack };
        if let Some((outcome, nodes)) = self.memo.get_or_insert_default().recall(situation) {
            self.nodes.extend_from_slice(nodes);
            self.steps_left = self.steps_left.saturating_sub(nodes.len() as u64 / 16);
            self.examined = self.examined.max(outcome.examined);
            self.farthest = nodes.last().map_or(self.farthest, |last| self.farthest.max(last.end as usize));
            return outcome.end;
        }
        let (first, top, steps) = (self.nodes.len(), self.stack.top, self.steps_left);
        let end = self.eval::<MODE>(body, at);
        if top == self.stack.top {
            let outcome = Outcome { end, examined: self.examined, steps: steps - self.steps_left };
            self.steps_left = self.steps_left.saturating_sub((self.nodes.len() - first) as u64 / 16);
            self.memo.get_or_insert_default().note(situation, outcome, &self.nodes[first..]);
        }
        end
    }

    /// The remembered operation that saved most steps, and how many.
    pub fn best_remembered(&self) -> Option<(u64, OpId)> {
        self.memo.as_ref()?.saved.iter().map(|(&op, &steps)| (steps, op)).max()
    }

    #[inline(always)]
    fn looks<const MODE: u8>(&mut self, body: Instruction<'a>, at: usize) -> bool {
        let (before, farthest) = ((self.nodes.len(), self.stack.top), self.farthest);
        let found = self.attempt::<MODE>(body, at).is_some();
        self.back_to(before);
        self.farthest = farthest;
        found
    }

    #[inline(always)]
    fn back_to(&mut self, (nodes, top): (usize, Top)) -> Option<usize> {
        self.nodes.truncate(nodes);
        self.stack.top = top;
        None
    }

    #[inline(always)]
    fn call<const MODE: u8>(&mut self, op: Instruction<'a>, at: usize) -> Option<usize> {
        let (rule, callee) = op.callee();
        if self.steps_left == 0 || self.depth >= self.deepest {
            return self.abort(rule, at);
        }
        self.steps_left -= 1;
        let (body, first) = (self.instruction(callee.body), self.nodes.len());
        self.depth += 1;
        let end = match callee.atomicity {
            Atomicity::Inherited | Atomicity::Silent => self.eval::<MODE>(body, at),
            Atomicity::Atomic | Atomicity::Trivia => self.eval::<ATOMIC>(body, at),
            Atomicity::Compound if MODE != ATOMIC => self.eval::<COMPOUND>(body, at),
            Atomicity::Compound => self.eval::<ATOMIC>(body, at),
            Atomicity::NonAtomic => self.eval::<NORMAL>(body, at),
        };
        self.depth -= 1;
        let end = end?;
        match callee.atomicity {
            _ if MODE == ATOMIC => self.nodes.truncate(first),
            Atomicity::Silent | Atomicity::Trivia => {}
            Atomicity::Atomic => self.leaf(callee.makes, at, end, callee.exact),
            _ => self.close(callee.makes, first, callee.transparent),
        }
        if MODE != ATOMIC && callee.indented && self.nodes.len() > first {
            self.take_trailing_comments();
        }
        Some(end)
    }

    #[cold]
    fn abort(&mut self, rule: RuleId, at: usize) -> Option<usize> {
        let failure = if self.steps_left == 0 { Failure::TooSlow(rule) } else { Failure::TooDeep };
        if failure == Failure::TooDeep {
            guard::note_too_deep();
        }
        self.aborted.get_or_insert(ParseError { at, failure });
        self.steps_left = 0;
        None
    }

    #[cold]
    fn overflow(&mut self, at: usize) -> Option<usize> {
        self.aborted.get_or_insert(ParseError { at, failure: Failure::TooManyNodes });
        self.steps_left = 0;
        None
    }

    /// Counting here is enough, since only the rules that are open can close before the next leaf.
    #[inline(always)]
    fn leaf(&mut self, rule: RuleId, start: usize, end: usize, exact: bool) {
        if self.nodes.len() >= self.most_nodes {
            self.overflow(start);
        } else if !text::is_blank(&self.text[start..end]) || (exact && start < end) {
            self.farthest = self.farthest.max(end);
            self.nodes.push(RawNode { start: start as u32, end: end as u32, descendants: 0, rule, depth: self.depth });
        }
    }

    /// Makes a node of everything from `first` on.
    #[inline(always)]
    fn close(&mut self, rule: RuleId, first: usize, transparent: bool) {
        let descendants = (self.nodes.len() - first) as u32;
        let (Some(head), Some(last)) = (self.nodes.get(first), self.nodes.last()) else { return };
        if !(transparent && last.descendants + 1 == descendants && last.rule != RuleId::TOKEN) {
            self.nodes.push(RawNode { start: head.start, end: last.end, descendants, rule, depth: self.depth });
        }
    }

    /// A block that no bracket closes also owns the comment on its last line, and the comment
    /// lines after it that are indented deeper than the line that opens it.
    fn take_trailing_comments(&mut self) {
        let Some(&RawNode { start, end, .. }) = self.nodes.last() else { return };
        let opening = text::indentation_at(self.text, start as usize).len();
        let mut end = end as usize;
        loop {
            let space = self.text[end..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
            let at = end + space;
            let outside = self.text[end..at].contains(&b'\n') && text::indentation_at(self.text, at).len() <= opening;
            match self.comment(at) {
                Some(comment_end) if !outside => end = at + self.text[at..comment_end].trim_ascii_end().len(),
                _ => break,
            }
        }
        if let Some(node) = self.nodes.last_mut() {
            node.end = end as u32;
        }
    }
}
