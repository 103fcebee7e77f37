//! Superimposes three trees and writes the result from their own bytes.
//!
//! [`node`] merges one node. For a node with children, [`versions`] pairs the entries, [`plan`]
//! decides which stay and in what order, [`list`] adds the frame, and [`writer`]
//! writes them with the spacing of [`spacing`].

mod indent;
mod journal;
mod list;
mod node;
mod order;
mod plan;
mod relocate;
mod slot;
mod spacing;
mod texts;
mod two_way;
mod versions;
mod writer;

use std::time::Duration;

use indent::Shifts;
use journal::Journal;
use relocate::{Graft, Orphan};

use crate::language::Language;
use crate::matching::Matcher;
use crate::options::Options;
use crate::render::Draft;
use crate::sides::{Side, Sides};
use crate::text::Span;
use crate::tree::Node;

/// What to do at a terminal that both sides changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    Lines,
    /// Lines, and trees if those conflict.
    LinesThenTrees,
    Trees,
}

pub struct Request<'a> {
    pub language: &'a Language,
    pub options: &'a Options,
    pub descent: Descent,
    /// Where in the base the line merge conflicts. Only decisions there are worth telling.
    pub contested: &'a [Span],
    /// Declarations of one side that stay although the other side deleted them.
    pub keep: &'a [(Side, Span)],
}

pub struct Outcome {
    pub draft: Draft,
    /// Whether the merge went into any terminal.
    pub descended: bool,
    /// The texts that handlers were given and made. Their words are the handlers' business.
    pub handled: Vec<u8>,
    /// The first node that was too costly to merge as a tree.
    pub over_budget: Option<String>,
    pub matching_time: Duration,
}

struct Merger<'a, 't> {
    request: &'a Request<'t>,
    matcher: Matcher,
    /// There is no base, so that every difference conflicts but for members that unite.
    two_way: bool,
    draft: Draft,
    journal: Journal<'a, 't>,
    /// The outermost terminal that is being merged.
    terminal: Option<Sides<Node<'t>>>,
    /// Edits to code that the other side seems to have deleted.
    orphans: Vec<Orphan<'t>>,
    /// Orphans of an earlier pass, each with the place where its code went.
    grafts: &'a [Graft<'t>],
    grafted: Vec<bool>,
    descended: bool,
    handled: Vec<u8>,
    over_budget: Option<String>,
    matching_time: Duration,
}

impl<'a, 't> Merger<'a, 't> {
    fn new(request: &'a Request<'t>, root: Node<'t>, grafts: &'a [Graft<'t>]) -> Self {
        Merger {
            request,
            matcher: Matcher { lookahead: request.options.lookahead },
            two_way: false,
            draft: Draft::clean(root.source.text[..root.span().start].to_vec()),
            journal: Journal::new(request.contested),
            terminal: None,
            orphans: Vec::new(),
            grafts,
            grafted: vec![false; grafts.len()],
            descended: false,
            handled: Vec::new(),
            over_budget: None,
            matching_time: Duration::ZERO,
        }
    }

    fn finish(mut self) -> Outcome {
        self.draft.decisions = self.journal.into_decisions();
        Outcome {
            draft: self.draft,
            descended: self.descended,
            handled: self.handled,
            over_budget: self.over_budget,
            matching_time: self.matching_time,
        }
    }
}

/// Merges three files. If some edit has lost its place, and that code is found elsewhere, a
/// further pass applies the edit there.
pub fn merge_trees<'t>(roots: Sides<Node<'t>>, request: &Request<'t>) -> Outcome {
    let mut first = Merger::new(request, roots.left, &[]);
    first.node(roots, &Shifts::default());
    let mut grafts = relocate::find_grafts(first.matcher, roots, std::mem::take(&mut first.orphans));
    while !grafts.is_empty() {
        let mut next = Merger::new(request, roots.left, &grafts);
        next.matching_time = first.matching_time;
        next.node(roots, &Shifts::default());
        if !next.grafted.contains(&false) {
            return next.finish();
        }
        // A graft whose place is itself in conflict was not applied, and its edit would be lost.
        let mut applied = next.grafted.into_iter();
        grafts.retain(|_| applied.next() == Some(true));
    }
    first.finish()
}

/// Merges two files that have no base.
pub fn merge_two_trees<'t>(left: Node<'t>, right: Node<'t>, request: &Request<'t>) -> Outcome {
    let mut merger = Merger { two_way: true, ..Merger::new(request, left, &[]) };
    merger.added_twice(left, right, &Shifts::default());
    merger.finish()
}
