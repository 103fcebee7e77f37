//! Lookahead: finds where code went that one side edited and the other moved or shifted.

use std::ops::Range;

use super::Merger;
use super::indent::Shift;
use super::slot::Chunk;
use super::versions::Versions;
use crate::grammar::{Children, Rule};
use crate::matching::{Entries, Entry, FreshList, Matcher, fresh_lists, is_shift};
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::words::Bag;
use crate::text::{self, Span};
use crate::tree::Node;

/// No more orphans than this are followed in one file, since each is a search.
const MOST_ORPHANS: usize = 200;

/// One side's edit to a run of entries that the other side does not have at that place.
pub struct Orphan<'t> {
    editor: Side,
    rule: &'t Rule,
    base: Vec<Entry<'t>>,
    edited: Vec<Entry<'t>>,
    /// The terminal or list around it, in each version.
    scope: Sides<Node<'t>>,
}

impl<'t> Orphan<'t> {
    pub fn new(editor: Side, versions: &Versions<'_, 't>, chunk: &Chunk, scope: Sides<Node<'t>>) -> Self {
        let run = |side: Side| versions.entries[side][chunk[side].clone()].to_vec();
        Orphan { editor, rule: versions.rule, base: run(Side::Base), edited: run(editor), scope }
    }
}

/// Three versions of a run of entries, to be merged where `mover` has it.
pub struct Graft<'t> {
    mover: Side,
    rule: &'t Rule,
    runs: Sides<Vec<Entry<'t>>>,
    /// Where the edit stood, in the base and in the editor's version.
    pub absorbed: [(Side, Span); 2],
}

fn span_of(run: &[Entry<'_>]) -> Span {
    run.first().zip(run.last()).map_or(0..0, |(first, last)| first.lead.start..last.trail.end)
}

impl Graft<'_> {
    /// The bytes of the mover's version that the graft replaces.
    pub fn target(&self) -> Span {
        span_of(&self.runs[self.mover])
    }
}

impl<'t> Merger<'_, 't> {
    /// The grafts whose targets lie in `span` of `side`, in order.
    pub(super) fn grafts_in(&self, side: Side, span: &Span) -> impl Iterator<Item = usize> {
        let inside = move |graft: &Graft<'t>| graft.mover == side && text::contains(span, &graft.target());
        (0..self.grafts.len()).filter(move |&index| !self.grafted[index] && inside(&self.grafts[index]))
    }

    /// The graft whose target starts with an entry that one side alone has.
    pub(super) fn graft_starting_at(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<(Side, usize)> {
        let starts = |graft: &Graft<'t>| {
            let first = &graft.runs[graft.mover][0];
            entries.iter().flatten().count() == 1
                && entries[graft.mover].is_some_and(|entry| entry.body == first.body && entry.lead == first.lead)
        };
        let index = (0..self.grafts.len()).find(|&index| !self.grafted[index] && starts(&self.grafts[index]))?;
        Some((self.grafts[index].mover, index))
    }

    /// Writes a graft in place of its target, whose lines move by `shift`.
    pub(super) fn graft(&mut self, index: usize, shift: &Shift) {
        let graft = &self.grafts[index];
        self.grafted[index] = true;
        let depth = |side: Side| text::indentation_at(graft.runs[side][0].source.text, graft.runs[side][0].lead.start);
        let target = shift.indentation(depth(graft.mover));
        let shifts = Sides::from_fn(|side| Shift::new(depth(side), &target));
        let lists = graft.runs.clone().map(|mut all| {
            all[0].gap.start = all[0].gap.end;
            Entries { body: 0..all.len(), all, rest: b"" }
        });
        let (rule, verb) =
            if graft.rule.children == Children::Unordered { ("move", "moved") } else { ("shift", "shifted") };
        let reason = format!("{} {verb} code that {} edited", graft.mover.name(), graft.mover.other().name());
        self.decided(&graft.absorbed[0].1, rule, &reason);
        // The edit is absorbed at its old place only.
        let (all_grafts, grafted) = (std::mem::take(&mut self.grafts), std::mem::take(&mut self.grafted));
        match self.lay_out(graft.rule, None, Sides::default(), lists) {
            Ok(layout) => self.write_slots(&layout, &shifts),
            Err(_) => {
                let texts = graft.runs.as_ref().map(|run| run[0].slice(&span_of(run)));
                self.clash(texts, &graft.absorbed[0].1, ConflictKind::EditEdit, reason);
            }
        }
        (self.grafts, self.grafted) = (all_grafts, grafted);
    }
}

/// The one child in which two versions of a node differ, if all else is the same but for layout.
pub fn narrow<'t>(base: Node<'t>, edited: Node<'t>) -> Option<(Node<'t>, Node<'t>)> {
    let (old, new) = (Entries::of(base.deep()).all, Entries::of(edited.deep()).all);
    let mut differing = old.iter().zip(&new).filter(|(old, new)| !old.same_content(new));
    let (a, b) = differing.next().filter(|_| old.len() == new.len() && base.rule_id() == edited.rule_id())?;
    let alone = differing.next().is_none() && a.same_comments(b) && base.rule().children != Children::Whole;
    a.node.zip(b.node).filter(|_| alone)
}

pub fn find_grafts<'t>(matcher: Matcher, roots: Sides<Node<'t>>, orphans: Vec<Orphan<'t>>) -> Vec<Graft<'t>> {
    let mut grafts: Vec<Graft<'t>> = Vec::new();
    let mut searched: Vec<(Node<'t>, Vec<FreshList<'t>>)> = Vec::new();
    for orphan in orphans.iter().take(MOST_ORPHANS) {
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
        let search = Search { matcher, mover, scope, lists: &searched[known].1 };
        for graft in search.grafts_for(orphan) {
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

struct Search<'a, 't> {
    matcher: Matcher,
    mover: Side,
    scope: Sides<Node<'t>>,
    lists: &'a [FreshList<'t>],
}

impl<'t> Search<'_, 't> {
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
