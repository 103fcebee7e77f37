//! Lays out the children of a node: the slots of its frame and of its entries.

use std::ops::Range;

use super::detached_comments::detached_comments;
use super::frames::{End, Frames};
use super::line_starts::{broken_side, enclosing_side};
use super::node::Decision;
use super::plan::{Plan, Planner};
use super::slot::{Chunk, Slot, offset};
use super::tree::{Amendments, TreeRequest};
use super::versions::{Links, Versions};
use crate::language::grammar::{Children, Rule};
use crate::merge::matching::{Entries, Entry, OverBudget};
use crate::text::Span;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

/// The slots of a whole node: its opening frame, its entries and its closing frame.
pub struct ListLayout<'t> {
    pub rule: &'t Rule,
    /// None at all for a graft, which is only a run of entries.
    pub nodes: Sides<Option<Node<'t>>>,
    pub lists: Sides<Entries<'t>>,
    links: Links,
    pub slots: Vec<Slot>,
    pub body: Range<usize>,
    /// The side whose frame stands although the other shortened it.
    pub regrown: Option<Side>,
    /// The side whose layout of one entry to a line stands, although the other has the list on one line.
    pub broken: Option<Side>,
    /// Chunks in which both sides changed the entries and no conflict came of it.
    pub unions: Vec<(Chunk, Decision<'t>)>,
    /// Edits, by the given side, to entries that the other side does not have there.
    pub orphans: Vec<(Side, Chunk)>,
}

impl<'t> ListLayout<'t> {
    /// Pairs the entries. There are no slots until [`Self::plan`] has run.
    pub(super) fn pair(
        request: TreeRequest<'t>,
        rule: &'t Rule,
        nodes: Sides<Option<Node<'t>>>,
        mut lists: Sides<Entries<'t>>,
    ) -> Result<Self, OverBudget> {
        let mut versions = Versions::new(request.matcher(), rule, lists.as_ref().map(Entries::body))?;
        let can_detach = rule.is_list() && nodes.iter().any(Option::is_some);
        if let Some(detached) = can_detach.then(|| detached_comments(&versions)).filter(|found| !found.is_empty()) {
            lists = nodes.map(|node| node.map(|node| Entries::detaching(node, &detached)).unwrap_or_default());
            versions = Versions::new(request.matcher(), rule, lists.as_ref().map(Entries::body))?;
        }
        if !request.has_base {
            versions.pair_namesakes();
        }
        let (links, (slots, body, unions, orphans)) = (versions.links, Default::default());
        Ok(ListLayout { rule, nodes, lists, links, slots, body, regrown: None, broken: None, unions, orphans })
    }

    /// Decides the slots, in place of any earlier ones.
    pub(super) fn plan(mut self, request: TreeRequest<'t>, amendments: &Amendments<'t>) -> Result<Self, OverBudget> {
        let (rule, entries) = (self.rule, self.lists.as_ref().map(Entries::body));
        let versions = Versions { rule, entries, links: std::mem::take(&mut self.links) };
        let set = request.language.set_of(rule).filter(|_| self.nodes.iter().any(Option::is_some));
        let Plan { slots: body, unions, orphans } = match !request.has_base && rule.children != Children::Unordered {
            true => Plan::of_two(request.matcher(), rule, entries)?,
            false => Planner { versions: &versions, set, amendments }.plan(),
        };
        let starts = self.lists.as_ref().map(|list| list.body.start);
        let frames = Frames::new(request, rule, self.nodes, &self.lists, &body);
        let mut slots = frames.slots(End::Opening)?;
        self.body = slots.len()..slots.len() + body.len();
        slots.extend(body.into_iter().map(|slot| slot.offset(starts)));
        slots.extend(frames.slots(End::Closing)?);
        self.regrown = frames.regrown;
        self.unions = unions.into_iter().map(|(chunk, decision)| (offset(&chunk, starts), decision)).collect();
        self.orphans = orphans.into_iter().map(|(editor, chunk)| (editor, offset(&chunk, starts))).collect();
        (self.links, self.slots) = (versions.links, slots);
        self.broken = broken_side(&self);
        Ok(self)
    }

    /// The side that decides whether these entries start a line, where the three-way rule does not.
    pub fn spaced_by(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<Side> {
        self.broken.or_else(|| enclosing_side(entries.all().filter(|_| !self.rule.is_list())?))
    }

    pub fn entries_at(&self, at: Sides<Option<usize>>) -> Sides<Option<&Entry<'t>>> {
        Sides::from_fn(|side| at[side].map(|at| &self.lists[side].all[at]))
    }

    pub fn entries(&self, side: Side, range: Range<usize>) -> &[Entry<'t>] {
        &self.lists[side].all[range]
    }

    /// Whether `side` has something that only looks like one of these entries of the base.
    pub(super) fn has_look_alike(&self, side: Side, mut base: Range<usize>) -> bool {
        let in_body = |at: usize| at.checked_sub(self.lists.base.body.start);
        base.any(|at| in_body(at).is_some_and(|at| self.links.weak.look_alikes[side].contains_key(&at)))
    }

    /// Where in the base a range of its entries is. An empty range is the gap at its place.
    pub fn base_span(&self, range: Range<usize>) -> Span {
        let all = &self.lists.base.all;
        let before = range.start.checked_sub(1).map(|at| all[at].trail.end);
        let after = all.get(range.end).map(|entry| entry.lead.start);
        let start = before.or(all.first().map(|entry| entry.gap.start)).unwrap_or(0);
        start..after.or(all.last().map(|entry| entry.trail.end + self.lists.base.rest.len())).unwrap_or(0)
    }
}
