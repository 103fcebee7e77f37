//! Works out from a list's rule which tokens enclose its entries.
//!
//! A list with entries shows its frame: the tokens before the first and after the last. An empty
//! one is only tokens. So the rule is spelt out in all its *forms*, with a mark where entries stand.
//! `"do" ~ statement* ~ "end" ~ ";"?` has the forms `do … end ;` and `do … end`. By the first, two
//! of the three tokens in `do end;` close the list.

use foldhash::HashSet;
use serde::{Deserialize, Serialize};

use super::byte_set::ByteSet;
use super::program::{Atomicity, Op, OpId, Program, RuleId};

// Forms multiply with each optional token. Past these bounds a frame is missed, which can cost a
// merge of an empty list and nothing else.
const MOST_FORMS: usize = 256;
const LONGEST_FORM: usize = 64;
const MOST_ROUNDS: u16 = 4;
const DEEPEST: usize = 256;
const STEPS: usize = 1 << 20;

/// One way in which tokens enclose the entries of a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The last token before the entries. Without it, `|` alone could be the end of `| … |`.
    opener: Option<Spelling>,
    closers: Vec<Spelling>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Spelling {
    /// In either case, since the parser has already held the token to its rule.
    Text(Vec<u8>),
    OneOf(Box<ByteSet>),
    Any,
}

impl Spelling {
    fn fits(&self, token: &[u8]) -> bool {
        match self {
            Spelling::Text(text) => text.eq_ignore_ascii_case(token),
            Spelling::OneOf(set) => matches!(token, [byte] if set.contains(*byte)),
            Spelling::Any => true,
        }
    }
}

/// How many of an empty list's tokens stand after the place for its entries. They are given last first.
pub fn closing_length<'a>(frames: &[Frame], backwards: impl Iterator<Item = &'a [u8]> + Clone) -> usize {
    let fits = |frame: &&Frame| {
        let mut tokens = backwards.clone();
        frame.closers.iter().rev().all(|closer| tokens.next().is_some_and(|token| closer.fits(token)))
            && frame.opener.as_ref().is_none_or(|opener| tokens.any(|token| opener.fits(token)))
    };
    let explained =
        |frame: &&Frame| (frame.closers.len() + usize::from(frame.opener.is_some()), frame.opener.is_some());
    frames.iter().filter(fits).max_by_key(explained).map_or(0, |frame| frame.closers.len())
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    /// The token that this operation matches.
    Token(OpId),
    /// A place for one node.
    Node,
    /// A place for any number of them. The tokens that are repeated with them are no frame.
    Nodes,
}

type Form = Vec<Part>;

pub struct FrameFinder<'a> {
    program: &'a Program,
    steps_left: usize,
    /// The silent rules that are being spelt out.
    open: Vec<RuleId>,
}

impl<'a> FrameFinder<'a> {
    pub fn new(program: &'a Program) -> Self {
        FrameFinder { program, steps_left: STEPS, open: Vec::new() }
    }

    /// The frames of a list. There are none if no token ever follows its entries.
    pub fn frames(&mut self, list: RuleId, head: &[RuleId], separator: Option<&str>) -> Vec<Frame> {
        let forms = self.forms(self.program.callees[list.index()].body, head, 0);
        let place = if forms.iter().any(|form| form.contains(&Part::Nodes)) { Part::Nodes } else { Part::Node };
        let mut frames = Vec::new();
        for frame in forms.iter().filter_map(|form| self.frame(form, place, separator)) {
            if !frames.contains(&frame) {
                frames.push(frame);
            }
        }
        if frames.iter().all(|frame| frame.closers.is_empty()) { Vec::new() } else { frames }
    }

    fn frame(&self, form: &[Part], place: Part, separator: Option<&str>) -> Option<Frame> {
        let token = |part: &Part| if let Part::Token(op) = *part { Some(op) } else { None };
        let has_token = |parts: &[Part]| parts.iter().any(|part| token(part).is_some());
        let mut places = (0..form.len()).rev().filter(|&at| form[at] == place);
        let enclosed = places.clone().find(|&at| has_token(&form[..at]) && has_token(&form[at..]));
        let (before, after) = form.split_at(enclosed.or_else(|| places.next())?);
        let opener = before.iter().rev().find_map(token).map(|op| self.spelling(op));
        let closers = after.iter().filter_map(token).map(|op| self.spelling(op));
        // A trailing separator belongs to the last entry.
        let separator = separator.map(|text| Spelling::Text(text.into()));
        Some(Frame { opener, closers: closers.skip_while(|closer| Some(closer) == separator.as_ref()).collect() })
    }

    fn forms(&mut self, id: OpId, head: &[RuleId], depth: usize) -> Vec<Form> {
        if self.steps_left == 0 || depth > DEEPEST {
            return vec![vec![Part::Nodes]];
        }
        let program = self.program;
        let (nothing, token) = (Form::new(), || vec![Part::Token(id)]);
        let op = program.ops[id as usize].0;
        let forms = match op {
            Op::Sequence { .. } => {
                program.parts(op).fold(vec![nothing], |forms, part| product(&forms, &self.forms(part, head, depth + 1)))
            }
            Op::Choice { .. } | Op::Push(_) | Op::Member(_) | Op::Memo(_) => {
                distinct(program.parts(op).flat_map(|part| self.forms(part, head, depth + 1)))
            }
            Op::Optional(body) => distinct([nothing].into_iter().chain(self.forms(body, head, depth + 1))),
            Op::Repeat { body, min, max, .. } => repeated(&self.forms(body, head, depth + 1), min, max),
            Op::Call(rule) => match program.callees[rule.index()] {
                callee if callee.atomicity == Atomicity::Trivia || head.contains(&rule) => vec![nothing],
                callee if callee.atomicity == Atomicity::Silent => self.silent(rule, head, depth),
                callee if callee.makes == RuleId::TOKEN => self.visible(id),
                _ => vec![vec![Part::Node]],
            },
            Op::And(_) | Op::Not(_) | Op::Start | Op::End | Op::Drop | Op::PushLiteral { .. } => vec![nothing],
            Op::PushColumn | Op::PushIndent | Op::LineStart | Op::Defer | Op::Resume => vec![nothing],
            Op::Literal { .. } | Op::Insensitive { .. } | Op::Set(_) => self.visible(id),
            Op::Range(..) | Op::Property(_) | Op::Any => vec![nothing, token()],
            Op::Peek | Op::PeekAll | Op::PeekSlice(..) | Op::Pop | Op::PopAll => vec![nothing, token()],
        };
        self.steps_left = self.steps_left.saturating_sub(forms.len().max(1));
        forms
    }

    fn silent(&mut self, rule: RuleId, head: &[RuleId], depth: usize) -> Vec<Form> {
        // A rule that calls itself is a repetition.
        if self.open.contains(&rule) {
            return vec![vec![Part::Nodes]];
        }
        self.open.push(rule);
        let forms = self.forms(self.program.callees[rule.index()].body, head, depth + 1);
        self.open.pop();
        forms
    }

    /// The forms of a token, which makes no node where it is white space.
    fn visible(&self, id: OpId) -> Vec<Form> {
        let blanks = ByteSet::from_iter(*b" \t\n\x0C\r");
        let (may_be_blank, may_show) = match self.spelling(id) {
            Spelling::Text(text) => (text.trim_ascii().is_empty(), !text.trim_ascii().is_empty()),
            Spelling::OneOf(set) => (*set & blanks != ByteSet::NONE, *set - blanks != ByteSet::NONE),
            Spelling::Any => (true, true),
        };
        may_be_blank.then(Form::new).into_iter().chain(may_show.then(|| vec![Part::Token(id)])).collect()
    }

    fn spelling(&self, id: OpId) -> Spelling {
        let program = self.program;
        match program.ops[id as usize].0 {
            Op::Literal { start, length } | Op::Insensitive { start, length } => {
                Spelling::Text(program.literal(start, length).to_vec())
            }
            Op::Set(set) => {
                let set = program.sets[set as usize];
                set.only().map_or_else(|| Spelling::OneOf(Box::new(set)), |byte| Spelling::Text(vec![byte]))
            }
            // Only a keyword is a token, and it is made of texts and of what matches nothing.
            Op::Call(keyword) => self.spelling(program.callees[keyword.index()].body),
            op @ Op::Sequence { .. } => {
                let text = |part| if let Spelling::Text(text) = self.spelling(part) { text } else { Vec::new() };
                Spelling::Text(program.parts(op).flat_map(text).collect())
            }
            _ => Spelling::Any,
        }
    }
}

fn repeated(round: &[Form], min: u16, max: Option<u16>) -> Vec<Form> {
    if round.iter().flatten().any(|part| !matches!(part, Part::Token(_))) {
        return vec![vec![Part::Nodes]];
    }
    let rounds = std::iter::successors(Some(vec![Form::new()]), |forms| Some(product(forms, round)));
    let most = max.unwrap_or(u16::MAX).min(min.saturating_add(MOST_ROUNDS));
    distinct(rounds.take(usize::from(most).min(LONGEST_FORM) + 1).skip(min.into()).flatten())
}

/// Each of `starts` followed by each of `ends`.
fn product(starts: &[Form], ends: &[Form]) -> Vec<Form> {
    let joined = starts.iter().flat_map(|start| ends.iter().map(move |end| [&start[..], end].concat()));
    distinct(joined.take(MOST_FORMS).filter_map(|mut form| {
        form.dedup_by(|next, last| next == last && !matches!(next, Part::Token(_)));
        (form.len() <= LONGEST_FORM).then_some(form)
    }))
}

fn distinct(forms: impl Iterator<Item = Form>) -> Vec<Form> {
    let mut seen = HashSet::default();
    forms.filter(|form| seen.insert(form.clone())).take(MOST_FORMS).collect()
}
