//! The choices for a conflict, each with its text and with what is wrong with it.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use super::Choice;
use super::both::Joiner;
use super::words::merge_words;
use crate::check::{self, Intent, Method, Provenance};
use crate::document::outcome::ConflictKind;
use crate::document::{ConflictBlock, Document, Finding, Rename};
use crate::language::Language;
use crate::limits::budget::{self, Budget};
use crate::limits::guard::on_large_stack;
use crate::merge::pipeline::decode;
use crate::options::Options;
use crate::text::diff::changed_bytes;
use crate::text::line_merge::Alignment;
use crate::text::sides::{Side, Sides};
use crate::text::tokens::{replace_token, tokens};
use crate::text::{Span, is_blank};
use crate::tree::inputs::Inputs;
use crate::tree::{Node, Source};

/// How many bytes of whole files one call may check.
const CHECKED_BYTES: usize = 128 << 20;
/// How many texts one conflict may have to check.
const MOST_CHECKS: usize = 11;

/// The trees of the views, where they parse.
type Trees<'t> = Sides<Option<Source<'t>>>;

/// What can be done about one conflict.
#[derive(Clone)]
pub struct Offer {
    pub declaration: String,
    pub proposals: Vec<Proposal>,
}

#[derive(Clone)]
pub struct Proposal {
    pub choice: Choice,
    /// What takes the conflict's place.
    pub text: Vec<u8>,
    /// `None` if it was not checked.
    pub problems: Option<Vec<Finding>>,
    /// Whether it leaves nothing of the conflict: no file, or no line where a side has some.
    pub is_deletion: bool,
}

impl Offer {
    /// The proposal that is taken by default. It is never one that deletes, nor the base, which undoes both sides.
    pub fn preselected(&self) -> Option<usize> {
        let position = |choice: Choice| self.proposals.iter().position(|it| it.choice == choice && !it.is_deletion);
        [Choice::Rename, Choice::Keep, Choice::Ours, Choice::Theirs].into_iter().find_map(position)
    }

    pub fn proposal(&self, choice: Choice) -> Option<&Proposal> {
        self.proposals.iter().find(|proposal| proposal.choice == choice)
    }
}

/// The merge that a document's conflicts come from. Without a language, or where the versions do not parse, the
/// choices are made on lines and are not checked.
pub struct Chooser<'a> {
    pub versions: Sides<&'a [u8]>,
    pub language: Option<Arc<Language>>,
    pub options: &'a Options,
}

impl Chooser<'_> {
    pub fn offers(&self, document: &Document, wanted: Range<usize>) -> Vec<Offer> {
        self.with_proposer(document, |proposer| {
            let trees = Sides::from_fn(|side| proposer.parse(side));
            wanted.clone().map(|index| proposer.offer(index, &trees)).collect()
        })
    }

    /// Like [`Self::offers`], for one choice in each conflict. `None` where it is not on offer.
    pub fn proposals(&self, document: &Document, wanted: &[(usize, Choice)]) -> Vec<Option<Proposal>> {
        self.with_proposer(document, |proposer| {
            let trees = Sides::from_fn(|side| proposer.parse(side));
            wanted.iter().map(|&(index, choice)| proposer.best(index, choice, &trees, &[])).collect()
        })
    }

    /// What is wrong with `text` in place of the document's first conflict.
    pub fn problems(&self, document: &Document, text: &[u8]) -> Vec<Finding> {
        self.with_proposer(document, |proposer| proposer.problems(0, text)).unwrap_or_default()
    }

    fn with_proposer<T: Send>(&self, document: &Document, make: impl Fn(&Proposer<'_, '_>) -> T + Sync) -> T {
        let (views, options) = (Sides::from_fn(|side| document.view(side)), self.options);
        let all = |inputs: Option<&Inputs<'_>>| {
            make(&Proposer { document, views: &views, inputs, options, budget: Cell::new(CHECKED_BYTES) })
        };
        let on_trees = |language: &Language| {
            let (_, texts) = decode(self.versions).ok()?;
            let alignment = Alignment::of_lines(texts.bytes(), options.algorithm);
            let work = || {
                let inputs = Inputs::new(language, &alignment);
                inputs.check_encoding().ok()?;
                Side::BRANCHES.iter().all(|&side| inputs.parsed(side).is_ok()).then(|| all(Some(&inputs)))
            };
            on_large_stack(Budget::UNLIMITED, work).ok()?
        };
        self.language.as_deref().and_then(on_trees).unwrap_or_else(|| all(None))
    }
}

struct Proposer<'a, 'i> {
    document: &'a Document,
    /// The file with one side taken in every conflict, and where each is.
    views: &'a Sides<(Vec<u8>, Vec<Span>)>,
    inputs: Option<&'a Inputs<'i>>,
    options: &'a Options,
    budget: Cell<usize>,
}

impl<'a> Proposer<'a, '_> {
    fn parse(&self, side: Side) -> Option<Source<'a>> {
        let (inputs, text) = (self.inputs.filter(|_| side != Side::Base)?, &self.views[side].0);
        inputs.parse_result(text, side, &changed_bytes(inputs.texts[side], text)).ok()
    }

    fn offer(&self, index: usize, trees: &Trees<'_>) -> Offer {
        let open = &self.document.conflicts[index];
        let tree = |side: Side| self.tree(index, side, trees);
        let mut proposals: Vec<Proposal> = Vec::new();
        for choice in Choice::ALL {
            proposals.extend(self.best(index, choice, trees, &proposals));
        }
        if self.document.conflicts.len() > 1 {
            drop_shared_problems(&mut proposals);
        }
        let in_tree = || Side::BRANCHES.into_iter().find_map(tree).map(|(root, at)| root.declaration_at(at));
        let known = open.is_explained().then(|| open.cause.declaration.clone());
        Offer { declaration: known.or_else(in_tree).unwrap_or_default(), proposals }
    }

    /// The tree of one side's view, and where the conflict starts in it.
    fn tree<'t>(&self, index: usize, side: Side, trees: &'t Trees<'_>) -> Option<(Node<'t>, usize)> {
        Some((trees[side].as_ref()?.root(), self.views[side].1[index].start))
    }

    /// The texts that a choice may mean, the likeliest first.
    fn readings(&self, index: usize, choice: Choice, trees: &Trees<'_>) -> Vec<Vec<u8>> {
        let open = &self.document.conflicts[index];
        let both = |first: Side| {
            let tree = self.tree(index, first, trees);
            let mut readings = Joiner { texts: open.texts.bytes(), has_base: open.has_base, first, tree }.readings();
            // What a choice means must not depend on whether the budget lasted as far as its conflict.
            let size = self.views.left.0.len() + self.views.right.0.len();
            if size.saturating_mul(self.document.conflicts.len() * MOST_CHECKS) > CHECKED_BYTES {
                readings.truncate(1);
            }
            readings
        };
        match choice {
            Choice::Ours => vec![open.texts.left.clone()],
            Choice::Theirs => vec![open.texts.right.clone()],
            Choice::OursTheirs => both(Side::Left),
            Choice::TheirsOurs => both(Side::Right),
            Choice::Words if open.has_base => merge_words(open.texts.bytes()).into_iter().collect(),
            Choice::Base if open.has_base => vec![open.texts.base.clone()],
            Choice::Rename => open.cause.rename.iter().filter_map(|rename| renamed(open, rename)).collect(),
            Choice::Words | Choice::Base | Choice::Keep => Vec::new(),
        }
    }

    /// The first reading without a problem, or else the first that parses, or else the first.
    fn best(&self, index: usize, choice: Choice, trees: &Trees<'_>, known: &[Proposal]) -> Option<Proposal> {
        let mut tried = Vec::new();
        for text in self.readings(index, choice, trees) {
            let problems = match known.iter().find(|other| other.text == text) {
                Some(same) => same.problems.clone(),
                None => self.problems(index, &text),
            };
            let sides = &self.document.conflicts[index].texts;
            let is_deletion = is_blank(&text) && !(is_blank(&sides.left) && is_blank(&sides.right));
            let proposal = Proposal { choice, text, problems, is_deletion };
            if proposal.problems.as_ref().is_none_or(Vec::is_empty) {
                return Some(proposal);
            }
            tried.push(proposal);
        }
        tried.into_iter().min_by_key(|it| it.problems.iter().flatten().any(|it| it.kind == ConflictKind::Syntax))
    }

    /// What is wrong with `text` whichever side is taken in the other conflicts.
    fn problems(&self, index: usize, text: &[u8]) -> Option<Vec<Finding>> {
        let mut problems = self.problems_beside(Side::Left, index, text)?;
        if !problems.is_empty() && self.document.conflicts.len() > 1 {
            let others = self.problems_beside(Side::Right, index, text)?;
            let are_alike = |a: &Finding, b: &Finding| is_same(a, b) || [a.kind, b.kind] == [ConflictKind::Syntax; 2];
            problems.retain(|problem| others.iter().any(|other| are_alike(problem, other)));
        }
        let stale =
            self.document.conflicts[index].stale_name_in(text).filter(|_| self.options.check && problems.is_empty());
        problems.extend(stale.map(Finding::from));
        Some(problems)
    }

    fn problems_beside(&self, side: Side, index: usize, text: &[u8]) -> Option<Vec<Finding>> {
        let (inputs, (view, spans)) = (self.inputs?, &self.views[side]);
        self.budget.set(self.budget.get().checked_sub(view.len() + text.len())?);
        let file = [&view[..spans[index].start], text, &view[spans[index].end..]].concat();
        let result = Provenance::by_comparison(&file, inputs.texts);
        let checked =
            budget::within(inputs.budget(), || check::check(inputs, &result, Method::Choice(Intent::default())));
        // The other choices would cost as much.
        let findings = checked.inspect_err(|_| self.budget.set(0)).ok()?.ok()?;
        let mut problems = Vec::new();
        for finding in findings {
            let problem = finding.named(&self.document.labels);
            let counts = self.options.check || problem.kind == ConflictKind::Syntax;
            if counts && problem.evidence.stops(self.options, true) && !problems.iter().any(|it| is_same(it, &problem))
            {
                problems.push(problem);
            }
        }
        Some(problems)
    }
}

/// Whether two findings in different texts say the same.
fn is_same(a: &Finding, b: &Finding) -> bool {
    (a.kind, &a.cause) == (b.kind, &b.cause)
}

/// What every choice has is the business of another conflict.
fn drop_shared_problems(proposals: &mut [Proposal]) {
    let mut shared = proposals.first().and_then(|first| first.problems.clone()).unwrap_or_default();
    shared
        .retain(|problem| proposals.iter().all(|it| it.problems.iter().flatten().any(|other| is_same(other, problem))));
    for problems in proposals.iter_mut().filter_map(|proposal| proposal.problems.as_mut()) {
        problems.retain(|problem| !shared.iter().any(|it| is_same(it, problem)));
    }
}

/// The author's text with the new name, and with what the other side did in the same lines.
fn renamed(open: &ConflictBlock, rename: &Rename) -> Option<Vec<u8>> {
    tokens(&open.texts[rename.author]).find(|token| *token == rename.old)?;
    let texts = open.texts.bytes().map(|text| replace_token(text, &rename.old, &rename.new));
    if open.has_base { merge_words(texts.bytes()) } else { Some(texts[rename.author].clone()) }
}
