//! Lookahead: finds where code went that one side edited and the other moved or shifted.

use std::ops::Range;
use std::rc::Rc;

use memchr::memmem;

use super::destinations::{Destinations, Resemblance, extracted_members};
use super::node::MergedNode;
use super::tree::{Graft, span_of};
use super::wrapping::narrow;
use crate::language::grammar::{Children, Rule};
use crate::merge::matching::{Entries, Entry, FreshList, Matcher, Remainder, fresh_lists, is_shift};
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::Node;

/// No more orphans than this are followed in one file, since each is a search.
const MOST_ORPHANS: usize = 200;

/// One side's edit to a run of entries that the other side does not have at that place.
struct OrphanedEdit<'t> {
    editor: Side,
    rule: &'t Rule,
    base: Vec<Entry<'t>>,
    edited: Vec<Entry<'t>>,
    /// What the other side has at that place.
    replacement: Vec<Entry<'t>>,
    /// What the code must be like at its new place.
    resemblance: Resemblance,
    /// The terminal or list around it, in each version.
    scope: Sides<Node<'t>>,
}

impl<'t> OrphanedEdit<'t> {
    fn all_in(merged: &MergedNode<'t>) -> Vec<Self> {
        let mut orphans = Vec::new();
        merged.each_list(&mut |list| {
            let layout = &list.layout;
            let Some(scope) = list.terminal.or(layout.nodes.all()) else { return };
            for &(editor, ref chunk) in layout.orphans.iter().take(MOST_ORPHANS - orphans.len()) {
                let run = |side: Side| layout.entries(side, chunk[side].clone()).to_vec();
                let (base, edited, replacement) = (run(Side::Base), run(editor), run(editor.other()));
                // Where similarity could not tell which entry is which, it cannot tell that of their parts.
                let is_doubted = layout.has_look_alike(editor.other(), chunk.base.clone());
                let resemblance = if is_doubted { Resemblance::Same } else { Resemblance::Similar };
                orphans.push(OrphanedEdit { editor, rule: layout.rule, base, edited, replacement, resemblance, scope });
            }
        });
        orphans
    }
}

pub fn find_grafts<'t>(matcher: Matcher, roots: Sides<Node<'t>>, merged: &MergedNode<'t>) -> Vec<Graft<'t>> {
    let mut grafts: Vec<Graft<'t>> = Vec::new();
    let mut searched = SearchCache { matcher, lists: Vec::new() };
    for orphan in &OrphanedEdit::all_in(merged) {
        let may_travel = |rule: &Rule| matcher.reach(rule).is_some_and(|reach| reach.depth > 0);
        if !orphan.base.iter().filter_map(Entry::rule).any(may_travel) {
            continue;
        }
        let mover = orphan.editor.other();
        let found = match orphan.rule.separator {
            Some(_) => searched.moved_key(orphan, roots).into_iter().collect(),
            None => EditFollower { matcher, destinations: searched.destinations(orphan, roots) }.grafts_for(orphan),
        };
        for graft in found {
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

/// The lists with new entries in each node that was searched, inside its terminals or not.
struct SearchCache<'t> {
    matcher: Matcher,
    lists: Vec<(Node<'t>, bool, Rc<[FreshList<'t>]>)>,
}

impl<'t> SearchCache<'t> {
    fn fresh_in(&mut self, old: Option<Node<'t>>, new: Node<'t>, deep: bool) -> Rc<[FreshList<'t>]> {
        if let Some((.., lists)) = self.lists.iter().find(|known| (known.0, known.1) == (new, deep)) {
            return Rc::clone(lists);
        }
        let mut found = Vec::new();
        fresh_lists(self.matcher, old, new, deep, &mut found);
        let found: Rc<[FreshList<'t>]> = found.into();
        self.lists.push((new, deep, Rc::clone(&found)));
        found
    }

    /// Members may go anywhere in the file. Other code may go anywhere in its terminal, or into a
    /// member that was extracted from it.
    fn destinations(&mut self, orphan: &OrphanedEdit<'t>, roots: Sides<Node<'t>>) -> Destinations<'t> {
        let is_member =
            orphan.rule.children == Children::Unordered && orphan.base.iter().all(|entry| entry.has_unique_key());
        let (scope, mover) = (if is_member { roots } else { orphan.scope }, orphan.editor.other());
        let mut areas = vec![(scope[mover], self.fresh_in(Some(scope.base), scope[mover], !is_member))];
        if !is_member && !orphan.replacement.is_empty() {
            let members = self.fresh_in(Some(roots.base), roots[mover], false);
            let outside = |member: &Node<'t>| !text::contains(&scope[mover].span(), &member.span());
            for member in extracted_members(&members, &orphan.replacement, roots.base).into_iter().filter(outside) {
                areas.push((member, self.fresh_in(None, member, true)));
            }
        }
        Destinations::new(self.matcher, scope.base, areas, orphan.resemblance)
    }

    /// Follows an entry of a separated list. Such lists hold data, in which the same key means something
    /// else in each record. So the key must stand once in the file, with a value that is unlikely to recur.
    fn moved_key(&mut self, orphan: &OrphanedEdit<'t>, roots: Sides<Node<'t>>) -> Option<Graft<'t>> {
        const FEWEST_WORDS: usize = 3;
        let ([old], [edited]) = (&orphan.base[..], &orphan.edited[..]) else { return None };
        let (node, mover) = (old.node?, orphan.editor.other());
        let key = *node.select(node.rule().key.as_ref()?.first()?).first()?;
        let stands_once = |root: &Node<'t>| memmem::find_iter(root.text(), key.text()).take(2).count() == 1;
        let is_traceable = old.unique_key().is_some_and(|key| Some(key) == edited.unique_key())
            && old.same_comments(edited)
            && Remainder::of(node).words >= FEWEST_WORDS
            && roots.iter().all(stands_once);
        is_traceable.then_some(())?;
        let lists = self.fresh_in(Some(roots.base), roots[mover], false);
        let mut fresh = lists.iter().flat_map(|list| list.fresh_entries().map(move |entry| (list, entry)));
        let (list, moved) = fresh.find(|(_, entry)| entry.node.is_some_and(|new| new.same_code(node)))?;
        // The separator and the comments stay as the new place has them.
        let bare = |entry: &Entry<'t>| {
            let (start, end) = (entry.body.start..entry.body.start, entry.body.end..entry.body.end);
            vec![Entry { lead: start, joint: end.clone(), trail: end, separated: false, ..entry.clone() }]
        };
        let mut runs = Sides::new(old, edited, edited);
        runs[mover] = moved;
        let absorbed = [(Side::Base, span_of(&orphan.base)), (orphan.editor, span_of(&orphan.edited))];
        Some(Graft { mover, rule: list.node.rule(), runs: runs.map(bare), absorbed })
    }
}

/// Takes an orphan's edits, one by one, to their destinations.
struct EditFollower<'t> {
    matcher: Matcher,
    destinations: Destinations<'t>,
}

impl<'t> EditFollower<'t> {
    fn grafts_for(&self, orphan: &OrphanedEdit<'t>) -> Vec<Graft<'t>> {
        let Some(edits) = self.edits(orphan.rule, &orphan.base, &orphan.edited) else { return Vec::new() };
        let graft = |(old, new): (Range<usize>, Range<usize>)| {
            let (base, edited) = (&orphan.base[old], &orphan.edited[new]);
            let mover = orphan.editor.other();
            let (rule, runs) = self.follow(mover, base, edited)?;
            Some(Graft { mover, rule, runs, absorbed: [(Side::Base, span_of(base)), (orphan.editor, span_of(edited))] })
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
        mover: Side,
        base: &[Entry<'t>],
        edited: &[Entry<'t>],
    ) -> Option<(&'t Rule, Sides<Vec<Entry<'t>>>)> {
        if let Some((list, target)) = self.destinations.locate(base) {
            let mut runs = Sides::new(base.to_vec(), edited.to_vec(), edited.to_vec());
            runs[mover] = list.entries.body()[target].to_vec();
            return Some((list.node.rule(), runs));
        }
        let ([old], [new]) = (base, edited) else { return None };
        old.same_comments(new).then_some(())?;
        let mut narrower = std::iter::successors(old.node.zip(new.node), |&(base, edited)| narrow(base, edited));
        narrower.find_map(|(base, edited)| {
            let (base, edited) = (base.deep(), edited.deep());
            (base.rule().block && base.rule_id() == edited.rule_id() && base.rule().lookahead.is_some())
                .then_some(())?;
            let (before, now) = (Entries::of(base), Entries::of(edited));
            before.frame().zip(now.frame()).all(|(a, b)| a.same_content(b)).then_some(())?;
            let edits = self.edits(base.rule(), before.body(), now.body())?;
            let (first, last) = edits.first().zip(edits.last())?;
            self.follow(mover, &before.body()[first.0.start..last.0.end], &now.body()[first.1.start..last.1.end])
        })
    }
}
