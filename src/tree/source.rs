//! A parsed file, whose terminals are parsed further when they are first needed.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use super::bodies::{Bodies, Label};
use super::error::{Failure, ParseError};
use super::parser::{Budget, Parser, RawNode};
use super::places::{self, Plain};
use super::reuse::{Earlier, Round};
use crate::language::grammar::{Feature, Grammar, Op, OpId, RuleId};
use crate::limits;
use crate::text::diff::Hunk;
use crate::text::encoding::UTF8_MARK;
use crate::text::{self, Span};

/// The nodes of one run of the parser.
pub struct Tree {
    pub nodes: Vec<RawNode>,
    /// For each node the rule that its place gives it. Empty in a grammar without places.
    pub variants: Vec<RuleId>,
    /// For each node its code hash, or 0 until that is asked for.
    hashes: OnceCell<Box<[Cell<u64>]>>,
    /// For each terminal that names a deeper rule, its number and its own tree.
    deeper: Vec<(u32, OnceCell<Result<Tree, ParseError>>)>,
}

impl Tree {
    /// Runs `parser`, and takes from `budget` what it spent and what the tree holds.
    fn parse(
        parser: &mut Parser<'_>,
        rule: RuleId,
        grammar: &Grammar,
        budget: &Cell<Budget>,
    ) -> Result<Tree, ParseError> {
        /// The place for a terminal's own tree is as large as this many nodes.
        const NODES_PER_TERMINAL: usize = 3;
        let nodes = parser.parse(rule);
        budget.set(Budget { steps: parser.steps_left, ..budget.get() });
        let mut nodes = nodes?;
        // Spare room is never touched, but it counts against a cap on the address space.
        nodes.shrink_to_fit();
        let terminals = (0..).zip(&nodes).filter(|(_, node)| grammar.rule_has(node.rule, Feature::Structure));
        let count = terminals.clone().count();
        let Some(nodes_left) = budget.get().nodes.checked_sub(nodes.len() + NODES_PER_TERMINAL * count) else {
            let at = nodes.last().map_or(0, |root| root.start as usize);
            return Err(ParseError { at, failure: Failure::TooManyNodes });
        };
        budget.set(Budget { nodes: nodes_left, ..budget.get() });
        let mut deeper = Vec::with_capacity(count);
        deeper.extend(terminals.map(|(id, _)| (id, OnceCell::new())));
        Ok(Tree { nodes, variants: Vec::new(), hashes: OnceCell::new(), deeper })
    }

    pub fn hash_slot(&self, id: u32) -> &Cell<u64> {
        &self.hashes.get_or_init(|| vec![Cell::new(0); self.nodes.len()].into())[id as usize]
    }
}

pub struct Source<'a> {
    pub text: &'a [u8],
    pub grammar: &'a Grammar,
    pub(super) tree: Tree,
    rounds: Vec<Round>,
    /// Shared by the versions of one file.
    bodies: Rc<Bodies>,
    budget: Cell<Budget>,
    /// The first limit that a terminal ran into.
    limit_reached: Cell<Option<ParseError>>,
    best_memo: Cell<Option<(u64, OpId)>>,
}

impl<'a> Source<'a> {
    pub fn parse(text: &'a [u8], grammar: &'a Grammar) -> Result<Self, ParseError> {
        Source::parse_with(text, grammar, None, Rc::default())
    }

    /// Like [`Self::parse`], but faster. `hunks` lead from the text of `similar` to `text`.
    pub fn parse_like(
        text: &'a [u8],
        grammar: &'a Grammar,
        similar: &Source<'_>,
        hunks: &[Hunk],
    ) -> Result<Self, ParseError> {
        let earlier = Earlier::new(&similar.tree.nodes, &similar.rounds, hunks);
        Source::parse_with(text, grammar, Some(earlier), Rc::clone(&similar.bodies))
    }

    /// A part of the text, such as the code in a string, parsed as `rule`.
    pub fn parse_part(&self, rule: RuleId, span: Span) -> Result<Source<'a>, ParseError> {
        let (text, grammar, budget) = (self.text, self.grammar, Cell::new(Budget::for_bytes(span.len())));
        let tree = Tree::parse(&mut Parser::new(&grammar.code, text, span, 0, budget.get()), rule, grammar, &budget)?;
        let (rounds, bodies, limit_reached, best_memo) = Default::default();
        Ok(Source { text, grammar, tree, rounds, bodies, budget, limit_reached, best_memo })
    }

    fn parse_with(
        text: &'a [u8],
        grammar: &'a Grammar,
        earlier: Option<Earlier<'_>>,
        bodies: Rc<Bodies>,
    ) -> Result<Self, ParseError> {
        if text.len() > limits::PARSED_BYTES {
            return Err(ParseError { at: 0, failure: Failure::TooLarge });
        }
        if text.len() > limits::PARSED_LINES && text::count_newlines(text) > limits::PARSED_LINES {
            return Err(ParseError { at: 0, failure: Failure::TooManyLines });
        }
        let budget = Cell::new(Budget::for_bytes(text.len()));
        let start = if text.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
        let mut parser = Parser::new(&grammar.code, text, start..text.len(), 0, budget.get());
        parser.earlier = earlier;
        let mut tree = Tree::parse(&mut parser, grammar.root, grammar, &budget)?;
        let best_memo = parser.best_remembered();
        let mut rounds = parser.rounds;
        rounds.sort_unstable_by_key(|round| (round.start, round.index));
        if !grammar.places.is_empty() {
            tree.variants = places::variants(Plain { grammar, text, nodes: &tree.nodes });
        }
        Ok(Source {
            text,
            grammar,
            tree,
            rounds,
            bodies,
            budget,
            limit_reached: Cell::new(None),
            best_memo: Cell::new(best_memo),
        })
    }

    /// Of the rules with a memo, the one whose memo saved most steps in a single run of the parser.
    pub fn best_remembered(&self) -> Option<RuleId> {
        let ((_, body), program) = (self.best_memo.get()?, &self.grammar.program);
        let found = program.callees.iter().position(|callee| program.ops[callee.body as usize].0 == Op::Memo(body))?;
        Some(RuleId(found as u16))
    }

    pub fn limit_reached(&self) -> Option<ParseError> {
        self.limit_reached.get()
    }

    /// How many steps the parser has taken in this file so far.
    pub fn steps_taken(&self) -> u64 {
        limits::parser_steps(self.text.len()) - self.budget.get().steps
    }

    fn parser(&self, span: Span, depth: u16) -> Parser<'a> {
        Parser::new(&self.grammar.code, self.text, span, depth, self.budget.get())
    }

    /// The tree inside terminal `id` of `tree`, if it names a deeper rule.
    pub(super) fn deeper<'t>(&self, tree: &'t Tree, id: u32) -> Option<&'t Result<Tree, ParseError>> {
        let node = tree.nodes[id as usize];
        let rule = self.grammar.rule(node.rule).structure?;
        let slot = tree.deeper.binary_search_by_key(&id, |(id, _)| *id).ok()?;
        Some(tree.deeper[slot].1.get_or_init(|| {
            let span = node.start as usize..node.end as usize;
            let label = Label::of(rule, self.text, &span);
            let known = label.and_then(|label| self.bodies.get(label));
            let known = known.as_deref().map(|body| (body, body.hunks_to(self.text, span.clone())));
            let mut parser = self.parser(span.clone(), node.depth + 1);
            parser.earlier = known.as_ref().map(|(body, hunks)| Earlier::new(&body.nodes, &body.rounds, hunks));
            let tree = Tree::parse(&mut parser, rule, self.grammar, &self.budget);
            if let (Some(label), None, Ok(tree)) = (label, &known, &tree) {
                self.bodies.keep(label, self.text, span, &tree.nodes, std::mem::take(&mut parser.rounds));
            }
            self.best_memo.set(self.best_memo.get().max(parser.best_remembered()));
            if let (Err(error), None) = (&tree, self.limit_reached.get()) {
                self.limit_reached.set(Some(*error).filter(|error| error.failure != Failure::Syntax));
            }
            tree
        }))
    }

    /// The farthest that any of `rules` gets in `span`, which an error rule matched.
    pub(super) fn stumbling_point(&self, span: Span, rules: impl Iterator<Item = RuleId>) -> usize {
        let points = rules.map(|rule| self.parser(span.clone(), 0).stumbling_point(rule));
        points.filter(|&at| at < span.end).max().unwrap_or(span.start)
    }

    /// Whether a comment may reach into `span`, for all that shows without parsing `around`, which holds it.
    pub(super) fn may_have_comment(&self, around: Span, span: Span) -> bool {
        let budget = Budget::for_bytes(around.len());
        Parser::new(&self.grammar.code, self.text, 0..self.text.len(), 0, budget).may_have_comment(around.start, span)
    }

    /// The comments in a stretch between two tokens, without white space at their ends.
    pub fn comments_in(&self, gap: Span) -> Vec<Span> {
        let mut comments = Vec::new();
        let mut at = gap.start;
        while let Some(offset) = self.text[at..gap.end].iter().position(|byte| !byte.is_ascii_whitespace()) {
            at += offset;
            match Parser::new(&self.grammar.code, self.text, 0..gap.end, 0, Budget::for_bytes(gap.len())).comment(at) {
                Some(end) => {
                    comments.push(at..at + self.text[at..end].trim_ascii_end().len());
                    at = end;
                }
                None => at += 1,
            }
        }
        comments
    }
}
