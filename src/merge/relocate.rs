//! Lookahead: finds where code went that one side edited and the other moved or shifted.

use std::ops::Range;

use super::amendments::{Graft, span_of};
use super::node::MergedNode;
use super::wrapping::narrow;
use crate::grammar::{Children, Rule};
use crate::matching::{Entries, Entry, FreshList, Matcher, fresh_lists, is_shift};
use crate::sides::{Side, Sides};
use crate::text::words::Bag;
use crate::text::{self, Span};
use crate::tree::Node;

/// No more orphans than this are followed in one file, since each is a search.
const MOST_ORPHANS: usize = 200;

/// One side's edit to a run of entries that the other side does not have at that place.
struct Orphan<'t> {
    editor: Side,
    rule: &'t Rule,
    base: Vec<Entry<'t>>,
    edited: Vec<Entry<'t>>,
    /// The terminal or list around it, in each version.
    scope: Sides<Node<'t>>,
}

impl<'t> Orphan<'t> {
    fn all_in(merged: &MergedNode<'t>) -> Vec<Self> {
        let mut orphans = Vec::new();
        merged.each_list(&mut |list| {
            let layout = &list.layout;
            let Some(scope) = list.terminal.or(layout.nodes.all()) else { return };
            for &(editor, ref chunk) in layout.orphans.iter().take(MOST_ORPHANS - orphans.len()) {
                let run = |side: Side| layout.entries(side, chunk[side].clone()).to_vec();
                orphans.push(Orphan { editor, rule: layout.rule, base: run(Side::Base), edited: run(editor), scope });
            }
        });
        orphans
    }
}

pub fn find_grafts<'t>(matcher: Matcher, roots: Sides<Node<'t>>, merged: &MergedNode<'t>) -> Vec<Graft<'t>> {
    let mut grafts: Vec<Graft<'t>> = Vec::new();
    let mut searched: Vec<(Node<'t>, Vec<FreshList<'t>>)> = Vec::new();
    for orphan in &Orphan::all_in(merged) {
        // Members may go anywhere in the file, and other code anywhere in its terminal.
        let is_member =
            orphan.rule.children == Children::Unordered && orphan.base.iter().all(|entry| entry.unique_key().is_some());
        let (scope, mover) = (if is_member { roots } else { orphan.scope }, orphan.editor.other());
        if !orphan
            .base
            .iter()
            .filter_map(Entry::rule)
            .any(|rule| matcher.reach(rule).is_some_and(|reach| reach.depth > 0))
        {
            continue;
        }
        let known = searched.iter().position(|(node, _)| *node == scope[mover]).unwrap_or_else(|| {
            let mut found = Vec::new();
            fresh_lists(matcher, Some(scope.base), scope[mover], !is_member, &mut found);
            searched.push((scope[mover], found));
            searched.len() - 1
        });
        let destinations = Destinations { matcher, mover, scope, lists: &searched[known].1 };
        for graft in destinations.grafts_for(orphan) {
            let overlaps = |other: &Graft<'t>| {
                let meet = |a: &Span, b: &Span| a.start < b.end && b.start < a.end;
                (other.mover == mover && meet(&other.target(), &graft.target()))
                    || meet(&other.absorbed[0].1, &graft.absorbed[0].1)
            };
            if !grafts.iter().any(overlaps) {
                grafts.push(graft);
            }
        }
    }
    grafts.sort_by_key(|graft| graft.target().start);
    grafts
}

/// The lists in which one side has new entries.
struct Destinations<'a, 't> {
    matcher: Matcher,
    mover: Side,
    scope: Sides<Node<'t>>,
    lists: &'a [FreshList<'t>],
}

impl<'t> Destinations<'_, 't> {
    fn grafts_for(&self, orphan: &Orphan<'t>) -> Vec<Graft<'t>> {
        let Some(edits) = self.edits(orphan.rule, &orphan.base, &orphan.edited) else { return Vec::new() };
        let graft = |(old, new): (Range<usize>, Range<usize>)| {
            let (base, edited) = (&orphan.base[old], &orphan.edited[new]);
            let (rule, runs) = self.follow(orphan.rule, base, edited)?;
            Some(Graft {
                mover: self.mover,
                rule,
                runs,
                absorbed: [(Side::Base, span_of(base)), (orphan.editor, span_of(edited))],
            })
        };
        edits.into_iter().map(graft).collect::<Option<_>>().unwrap_or_default()
    }

    /// The smallest runs that hold each edit and start and end with an entry of both versions.
    /// `None` if an insertion or deletion at either end has no such run.
    fn edits(
        &self,
        rule: &Rule,
        base: &[Entry<'t>],
        edited: &[Entry<'t>],
    ) -> Option<Vec<(Range<usize>, Range<usize>)>> {
        let pairing = self.matcher.pair(rule, base, edited).ok()?;
        let pairs: Vec<(usize, usize)> = pairing.staying().collect();
        // If the editor wrapped the code too, the two wrappings are a conflict, not a nest.
        let is_wrapped = |&(old, new): &(usize, usize)| {
            pairing.forward[old].is_some_and(|link| link.replaced)
                || base[old].node.zip(edited[new].node).is_some_and(|(a, b)| is_shift(a, b))
        };
        if pairs.iter().any(is_wrapped)
            || pairs.first() != Some(&(0, 0))
            || pairs.last() != Some(&(base.len() - 1, edited.len() - 1))
        {
            return None;
        }
        let runs = pairs.chunk_by(|a, b| (a.0 + 1, a.1 + 1) != *b).map(|run| (run[0], run[run.len() - 1]));
        let changed = runs.filter(|(first, last)| first != last || !base[first.0].same_content(&edited[first.1]));
        Some(changed.map(|(first, last)| (first.0..last.0 + 1, first.1..last.1 + 1)).collect())
    }

    /// Finds the run in the mover's version, or else the part of it that was edited.
    fn follow(
        &self,
        rule: &'t Rule,
        base: &[Entry<'t>],
        edited: &[Entry<'t>],
    ) -> Option<(&'t Rule, Sides<Vec<Entry<'t>>>)> {
        if let Some((list, target)) = self.locate(rule, base) {
            let mut runs = Sides::new(base.to_vec(), edited.to_vec(), edited.to_vec());
            runs[self.mover] = list.entries.body()[target].to_vec();
            return Some((list.node.rule(), runs));
        }
        let ([old], [new]) = (base, edited) else { return None };
        old.same_comments(new).then_some(())?;
        let mut narrower = std::iter::successors(old.node.zip(new.node), |&(base, edited)| narrow(base, edited));
        let is_block = |node: Node<'t>| node.deep().rule().is_list() && node.deep().rule().separator.is_none();
        narrower.find_map(|(base, edited)| {
            let (base, edited) = (base.deep(), edited.deep());
            (is_block(base) && base.rule_id() == edited.rule_id() && base.rule().lookahead.is_some()).then_some(())?;
            let (before, now) = (Entries::of(base), Entries::of(edited));
            let frame = |list: &Entries<'t>| [&list.all[..list.body.start], &list.all[list.body.end..]].concat();
            frame(&before).iter().zip(&frame(&now)).all(|(a, b)| a.same_content(b)).then_some(())?;
            let edits = self.edits(base.rule(), before.body(), now.body())?;
            let (first, last) = edits.first().zip(edits.last())?;
            self.follow(base.rule(), &before.body()[first.0.start..last.0.end], &now.body()[first.1.start..last.1.end])
        })
    }

    /// The one place among the mover's new entries that is most like `run`.
    fn locate(&self, rule: &Rule, run: &[Entry<'t>]) -> Option<(&FreshList<'t>, Range<usize>)> {
        let reach = run.iter().filter_map(|entry| self.matcher.reach(entry.rule()?)).min_by_key(|reach| reach.depth)?;
        let origin = depth_of(self.scope.base, &run[0].body);
        let words = Bag::of(run[0].slice(&span_of(run)));
        let mut candidates = Vec::new();
        for list in self.lists.iter().filter(|list| list.node.rule().separator.is_none() && rule.separator.is_none()) {
            let body = list.entries.body();
            let Ok(pairing) = self.matcher.pair(list.node.rule(), run, body) else { continue };
            let found = |at: usize| pairing.forward[at].filter(|link| !link.replaced).map(|link| link.to);
            let Some((first, last)) = found(0).zip(found(run.len() - 1)).filter(|(first, last)| first <= last) else {
                continue;
            };
            let target = first..last + 1;
            let distance = depth_of(self.scope[self.mover], &body[first].body).abs_diff(origin);
            let same_keys = run[0].unique_key() == body[first].unique_key();
            let twice = body
                .iter()
                .filter(|entry| entry.rule_id() == body[first].rule_id() && entry.text() == body[first].text())
                .count()
                > 1;
            let similarity = words.similarity(&Bag::of(body[0].slice(&span_of(&body[target.clone()]))));
            let near = reach.depth > 0 && distance <= usize::from(reach.depth);
            if near
                && same_keys
                && !twice
                && !list.fresh[target.clone()].contains(&false)
                && similarity >= reach.similarity
            {
                candidates.push((similarity, list, target));
            }
        }
        candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (best, list, target) = candidates.pop()?;
        candidates.last().is_none_or(|(second, ..)| *second + 0.1 < best).then_some((list, target))
    }
}

/// How many blocks and bodies lie between `root` and the node at `span`.
fn depth_of(root: Node<'_>, span: &Span) -> usize {
    let holder = |node: &Node<'_>| text::contains(&node.span(), span) && node.span() != *span;
    let holders =
        std::iter::successors(Some(root.deep()), |node| node.children_backwards().find(holder).map(Node::deep));
    holders
        .filter(|node| {
            node.rule().is_list() && node.rule().separator.is_none() && node.children_backwards().any(Node::is_token)
        })
        .count()
}
