//! Where in the mover's version a run of the base's entries went, if the evidence points to one place.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use foldhash::HashSet;
use memchr::memmem;

use super::tree::span_of;
use crate::merge::matching::{Entry, FreshList, Matcher, is_repurposed};
use crate::names::syntax::defined_names;
use crate::text::similarity::best_match;
use crate::text::words::{Bag, is_word_byte, words};
use crate::text::{self, Span};
use crate::tree::Node;

/// How many extracted members, and how many new entries beside a target, are looked at.
const MOST_COMPARED: usize = 20;

/// A node of the mover's version, and the lists in it that have new entries.
pub type SearchArea<'t> = (Node<'t>, Rc<[FreshList<'t>]>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Resemblance {
    Same,
    Similar,
}

pub struct Destinations<'t> {
    resemblance: Resemblance,
    matcher: Matcher,
    /// The node of the base that the code came from.
    origin: Node<'t>,
    areas: Vec<SearchArea<'t>>,
    /// The origin and the areas without white space, in which code is found at any indentation.
    squeezed: OnceCell<[Vec<u8>; 2]>,
}

struct Destination<'a, 't> {
    similarity: f32,
    list: &'a FreshList<'t>,
    range: Range<usize>,
    is_in_reach: bool,
}

impl<'t> Destination<'_, 't> {
    fn entries(&self) -> &[Entry<'t>] {
        &self.list.entries.body()[self.range.clone()]
    }
}

impl<'t> Destinations<'t> {
    pub fn new(matcher: Matcher, origin: Node<'t>, areas: Vec<SearchArea<'t>>, resemblance: Resemblance) -> Self {
        Destinations { resemblance, matcher, origin, areas, squeezed: OnceCell::new() }
    }

    /// The one place among the mover's new entries that is like `run`.
    pub fn locate(&self, run: &[Entry<'t>]) -> Option<(&FreshList<'t>, Range<usize>)> {
        let mut candidates = self.candidates(run)?;
        let is_named = run[0].has_unique_key();
        let code = squeeze(run);
        // What the base had already is that code, and not this.
        candidates.retain(|candidate| {
            let found = squeeze(candidate.entries());
            is_named || found == code || self.copies(&found)[0] == 0
        });
        let found = best_match(candidates.iter().rev().map(|it| (it.similarity, it)), 0.0)?;
        let best = Some(found.item).filter(|best| best.is_in_reach)?;
        (self.resemblance == Resemblance::Similar || squeeze(best.entries()) == code).then_some(())?;
        // What holds the best one is its new wrapper, and alike only for that reason.
        let mut rivals =
            candidates.iter().filter(|it| !text::contains(&span_of(it.entries()), &span_of(best.entries())));
        let has_rival = rivals.any(|rival| found.is_rivalled_by(rival.similarity));
        // If two copies became one, an edit to either would now hold for both.
        let is_folded = || matches!(self.copies(&code), [before, now] if before > now.max(1));
        let is_other_code = || run[0].node.zip(best.entries()[0].node).is_some_and(|(a, b)| is_repurposed(a, b));
        (!has_rival && (is_named || !(is_folded() || is_other_code()))).then_some((best.list, best.range.clone()))
    }

    /// How often squeezed code stands in the origin, and in the areas.
    fn copies(&self, code: &[u8]) -> [usize; 2] {
        let squeezed = self.squeezed.get_or_init(|| {
            let areas = self.areas.iter().flat_map(|(node, _)| text::without_space(node.text()));
            [text::without_space(self.origin.text()).collect(), areas.collect()]
        });
        squeezed.each_ref().map(|text| memmem::find_iter(text, code).count())
    }

    /// The runs of new entries that are similar enough to `run`.
    fn candidates(&self, run: &[Entry<'t>]) -> Option<Vec<Destination<'_, 't>>> {
        let reach = run.iter().filter_map(|entry| self.matcher.reach(entry.rule()?)).min_by_key(|reach| reach.depth)?;
        let depth = depth_of(self.origin, &run[0].body);
        let words = Bag::of(run[0].slice(&span_of(run)));
        let mut candidates = Vec::new();
        let lists = self.areas.iter().flat_map(|(root, lists)| lists.iter().map(move |list| (*root, list)));
        for (root, list) in lists.filter(|(_, list)| list.node.rule().block) {
            let body = list.entries.body();
            let is_similar = |at: usize| list.fresh[at] && words.similarity(list.words(at)) >= reach.similarity;
            if run.len() == 1 && !(0..body.len()).any(is_similar) {
                continue;
            }
            let Ok(pairing) = self.matcher.pair(list.node.rule(), run, body) else { continue };
            let found = |at: usize| pairing.forward[at].filter(|link| !link.replaced).map(|link| link.to);
            let Some((first, last)) = found(0).zip(found(run.len() - 1)).filter(|(first, last)| first <= last) else {
                continue;
            };
            let is_near = reach.depth > 0 && depth_of(root, &body[first].body).abs_diff(depth) <= reach.depth.into();
            let beside = (first.saturating_sub(MOST_COMPARED)..body.len().min(first + MOST_COMPARED))
                .filter(|&at| run.len() == 1 && at != first && body[at].rule_id() == run[0].rule_id());
            let twice = body
                .iter()
                .filter(|it| it.rule_id() == body[first].rule_id() && it.text() == body[first].text())
                .count()
                > 1;
            for range in std::iter::once(first..last + 1).chain(beside.map(|at| at..at + 1)) {
                if list.fresh[range.clone()].contains(&false) || run[0].unique_key() != body[range.start].unique_key() {
                    continue;
                }
                let similarity = match &body[range.clone()] {
                    [_] => words.similarity(list.words(range.start)),
                    several => words.similarity(&Bag::of(body[0].slice(&span_of(several)))),
                };
                let is_in_reach = is_near && !twice && range.start == first;
                candidates.extend((similarity >= reach.similarity).then_some(Destination {
                    similarity,
                    list,
                    range,
                    is_in_reach,
                }));
            }
        }
        Some(candidates)
    }
}

fn squeeze(run: &[Entry<'_>]) -> Vec<u8> {
    let span = run.first().zip(run.last()).map(|(first, last)| first.slice(&(first.body.start..last.body.end)));
    text::without_space(span.unwrap_or_default()).collect()
}

/// The new members whose name `replacement` uses. Nothing else may use it, or an edit that was made for
/// one place would take effect in others.
pub fn extracted_members<'t>(lists: &[FreshList<'t>], replacement: &[Entry<'t>], base: Node<'t>) -> Vec<Node<'t>> {
    let used: HashSet<&[u8]> =
        replacement.iter().filter_map(|entry| entry.node).flat_map(|it| words(it.text())).collect();
    let named = lists.iter().flat_map(FreshList::fresh_entries).filter_map(|entry| {
        let node = entry.node?;
        let name = node.rule().function().and(defined_names(node).next())?.1.text();
        used.contains(name).then_some((entry, node, name))
    });
    let only_used_there = named.take(MOST_COMPARED).filter(|(entry, _, name)| {
        let text = entry.source.text;
        let elsewhere = count_word(&text[..entry.lead.start], name) + count_word(&text[entry.trail.end..], name);
        elsewhere == count_word(base.text(), name) + 1
    });
    only_used_there.map(|(_, node, _)| node).collect()
}

fn count_word(text: &[u8], word: &[u8]) -> usize {
    let is_word = |byte: Option<&u8>| byte.copied().is_some_and(is_word_byte);
    memmem::find_iter(text, word)
        .filter(|&at| !is_word(text[..at].last()) && !is_word(text.get(at + word.len())))
        .count()
}

/// How many blocks and bodies lie between `root` and the node at `span`.
fn depth_of(root: Node<'_>, span: &Span) -> usize {
    let holder = |node: &Node<'_>| text::contains(&node.span(), span) && node.span() != *span;
    let holders =
        std::iter::successors(Some(root.deep()), |node| node.children_backwards().find(holder).map(Node::deep));
    holders.filter(|node| node.rule().block && node.children_backwards().any(Node::is_token)).count()
}
