//! Looks for what seems deleted in what seems added. What is found was moved or shifted.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use foldhash::HashMap;

use super::walk::{MATCHER, Stray, Walk, is_same_sort};
use super::{ChangeKind, ChangedPart, RawChange, comments};
use crate::language::grammar::RuleId;
use crate::limits;
use crate::merge::matching::{Entry, fresh_lists, is_shift};
use crate::text::Span;
use crate::text::similarity::{VERY_SIMILAR, best_match};
use crate::text::words::{Bag, count_tokens};
use crate::tree::Node;

/// Code with fewer words and marks than this turns up in two places by chance.
const SMALLEST_MOVE: usize = 6;

/// Reports all strays of `walk`. Comparing those that are paired may leave new ones.
pub fn settle(walk: &mut Walk<'_>) {
    let [old, new] = std::mem::take(&mut walk.strays);
    let (mut sought, offered) = (candidates(&old), candidates(&new));
    // The largest first, so that a method moves as one and not statement by statement.
    sought.sort_by_key(|candidate| Reverse(candidate.node.span().len()));
    let mut finder = MoveFinder::among(&offered, new.first().map_or(0, |stray| stray.node.source.text.len()));
    let mut found = ClaimedSpans::default();
    for from in &sought {
        if found.overlaps(from.node.span()) {
            continue;
        }
        let Some(to) = finder.same(from).or_else(|| finder.similar(from)) else { continue };
        found.add(from.node.span());
        finder.taken.add(to.node.span());
        let stayed = from.site == to.site && (from.is_nested || to.is_nested);
        walk.report(if stayed { ChangeKind::Shifted } else { ChangeKind::Moved }, from.node, to.node);
        walk.changes.extend(comments::around(&from.entry, &to.entry));
        walk.nodes(from.node, to.node);
    }

    let mut is_reported: Vec<bool> = new.iter().map(|stray| finder.taken.has(stray.node.span())).collect();
    for stray in old.iter().filter(|stray| !found.has(stray.node.span())) {
        let successor = stray.successor.filter(|&at| !finder.taken.overlaps(new[at].node.span()));
        match successor.filter(|_| !found.overlaps(stray.node.span())) {
            Some(at) => {
                is_reported[at] = true;
                walk.changes.extend(comments::around(&stray.entry, &new[at].entry));
                if !stray.node.same_content(new[at].node) {
                    walk.report(ChangeKind::Changed, stray.node, new[at].node);
                }
            }
            None => {
                let parts = [Some(ChangedPart::Node(stray.node)), None];
                walk.changes.push(RawChange { kind: ChangeKind::Deleted, parts, near: stray.near });
            }
        }
    }
    for (stray, _) in new.iter().zip(is_reported).filter(|(_, is_reported)| !is_reported) {
        let parts = [None, Some(ChangedPart::Node(stray.node))];
        walk.changes.push(RawChange { kind: ChangeKind::Added, parts, near: stray.near });
    }
}

/// A stray, or an entry of a list inside one.
struct MoveCandidate<'t> {
    entry: Entry<'t>,
    node: Node<'t>,
    site: usize,
    is_nested: bool,
}

fn candidates<'t>(strays: &[Stray<'t>]) -> Vec<MoveCandidate<'t>> {
    let mut all = Vec::new();
    for &Stray { ref entry, node, site, .. } in strays {
        all.push(MoveCandidate { entry: entry.clone(), node, site, is_nested: false });
        let mut lists = Vec::new();
        fresh_lists(MATCHER, None, node, true, &mut lists);
        for entry in lists.iter().flat_map(|list| list.entries.body()) {
            let node = entry.node.filter(|node| !node.deep().is_leaf());
            all.extend(node.map(|node| MoveCandidate { entry: entry.clone(), node, site, is_nested: true }));
        }
    }
    all
}

impl MoveCandidate<'_> {
    fn may_travel(&self) -> bool {
        self.node.has_unique_key() || count_tokens(self.node.text()) >= SMALLEST_MOVE
    }

    /// Parts of two different strays are often alike by chance, as arguments are. They count only
    /// if the grammar follows their rule.
    fn may_become(&self, other: &MoveCandidate<'_>) -> bool {
        let is_followed = self.node.rule().lookahead.is_some_and(|reach| reach.depth > 0);
        is_followed || !(self.is_nested && other.is_nested)
    }
}

/// Spans that do not overlap: the end of each by its start.
#[derive(Default)]
struct ClaimedSpans(BTreeMap<usize, usize>);

impl ClaimedSpans {
    fn add(&mut self, span: Span) {
        self.0.insert(span.start, span.end);
    }

    fn has(&self, span: Span) -> bool {
        self.0.get(&span.start) == Some(&span.end)
    }

    fn overlaps(&self, span: Span) -> bool {
        self.0.range(..span.end).next_back().is_some_and(|(_, &end)| end > span.start)
    }
}

struct MoveFinder<'a, 't> {
    by_code: HashMap<u64, Vec<&'a MoveCandidate<'t>>>,
    by_sort: HashMap<RuleId, Vec<(&'a MoveCandidate<'t>, Bag)>>,
    taken: ClaimedSpans,
    /// Past this, what is left counts as deleted and added.
    steps_left: usize,
}

impl<'a, 't> MoveFinder<'a, 't> {
    fn among(offered: &'a [MoveCandidate<'t>], bytes: usize) -> Self {
        let mut finder = MoveFinder {
            by_code: HashMap::default(),
            by_sort: HashMap::default(),
            taken: ClaimedSpans::default(),
            steps_left: limits::comparison_steps(bytes),
        };
        for candidate in offered {
            let (node, rule) = (candidate.node, candidate.node.rule());
            finder.by_code.entry(node.code_hash()).or_default().push(candidate);
            if rule.lookahead.is_some() {
                finder.by_sort.entry(rule.namespace).or_default().push((candidate, Bag::of(node.text())));
            }
        }
        finder
    }

    /// The same code, at the same site if it is there.
    fn same(&mut self, from: &MoveCandidate<'t>) -> Option<&'a MoveCandidate<'t>> {
        let all = self.by_code.get(&from.node.code_hash())?;
        self.steps_left = self.steps_left.checked_sub(all.len() - 1)?;
        let mut free = all.iter().copied().filter(|to| from.may_become(to) && !self.taken.overlaps(to.node.span()));
        free.clone().find(|to| to.site == from.site).or_else(|| free.next().filter(|_| from.may_travel()))
    }

    /// The most similar node of the same sort. The walk has already tried the siblings.
    fn similar(&mut self, from: &MoveCandidate<'t>) -> Option<&'a MoveCandidate<'t>> {
        let reach = from.node.rule().lookahead.filter(|reach| reach.depth > 0 && from.may_travel())?;
        let all = self.by_sort.get(&from.node.rule().namespace)?;
        let (words, key) = (Bag::of(from.node.text()), from.node.unique_key());
        self.steps_left = self.steps_left.checked_sub(all.iter().map(|(_, bag)| 1 + bag.len() + words.len()).sum())?;
        let scored = all.iter().filter_map(|(to, bag)| {
            let similarity = words.similarity(bag);
            let is_sibling = from.site == to.site && !from.is_nested && !to.is_nested;
            if similarity < reach.similarity || is_sibling || self.taken.overlaps(to.node.span()) {
                return None;
            }
            let same_key = key.is_some() && key == to.node.unique_key();
            (same_key || similarity >= VERY_SIMILAR).then_some((similarity + f32::from(same_key), *to))
        });
        let best = best_match(scored, 0.0)?.item;
        (is_same_sort(from.node, best.node) && !is_shift(from.node, best.node)).then_some(best)
    }
}
