//! Merges the children of a node: lays out the slots of its frame and its entries.

use std::ops::Range;
use std::time::Instant;

use super::Merger;
use super::indent::Shifts;
use super::plan::{Plan, Planner};
use super::relocate::Orphan;
use super::slot::{Chunk, Slot};
use super::spacing::pick;
use super::versions::Versions;
use crate::grammar::{Children, Rule, RuleId};
use crate::handler::Set;
use crate::limits;
use crate::matching::{Entries, Entry, OverBudget};
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::{Span, is_blank};
use crate::tree::Node;

/// The slots of a whole node: its opening frame, its entries and its closing frame.
pub struct Layout<'t> {
    pub rule: &'t Rule,
    pub lists: Sides<Entries<'t>>,
    pub slots: Vec<Slot>,
    pub body: Range<usize>,
    pub unions: Vec<(Chunk, &'static str, &'static str)>,
}

impl<'t> Layout<'t> {
    pub fn entries(&self, side: Side, range: Range<usize>) -> &[Entry<'t>] {
        &self.lists[side].all[range]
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

impl<'t> Merger<'_, 't> {
    /// Merges the children of the versions that have the node. Nothing is written on an error.
    pub(super) fn children(&mut self, nodes: Sides<Option<Node<'t>>>, shifts: &Shifts) -> Result<(), OverBudget> {
        let Some(rule) = nodes.left.or(nodes.right).map(Node::rule) else { return Ok(()) };
        let is_too_long = |node: &Node<'t>| {
            let most = limits::list_entries(node.source.text.len());
            node.text().len() > most && node.children_backwards().filter(|child| !child.is_token()).count() > most
        };
        if nodes.iter().flatten().any(is_too_long) {
            return Err(OverBudget);
        }
        let set = self.request.language.set_of(rule);
        let lists = nodes.map(|node| node.map(Entries::of).unwrap_or_default());
        let members = || lists.as_ref().map(|list| list.body().iter().map(Entry::text).collect());
        if let Some(reason) = set.and_then(|set| set.objection(&members())) {
            let texts =
                Sides::from_fn(|side| nodes[side].map(|node| shifts[side].code(node, node.span())).unwrap_or_default());
            self.clash(texts.bytes(), &nodes.base.map_or(0..0, Node::span), ConflictKind::Handler, reason);
            return Ok(());
        }
        let started = Instant::now();
        let layout = self.lay_out(rule, set, nodes, lists);
        self.matching_time += started.elapsed();
        let layout = layout?;
        self.write_slots(&layout, shifts);
        let rests = Sides::from_fn(|side| nodes[side].map(|_| shifts[side].text(layout.lists[side].rest)));
        match rests.clone().all().filter(|rests| rests.iter().any(|rest| !is_blank(rest))) {
            Some(rests) => {
                self.comment(rests.bytes(), &layout.base_span(layout.lists.base.all.len()..layout.lists.base.all.len()))
            }
            None => self.draft.push(&pick(rests).unwrap_or_default()),
        }
        Ok(())
    }

    pub(super) fn lay_out(
        &mut self,
        rule: &'t Rule,
        set: Option<&Set>,
        nodes: Sides<Option<Node<'t>>>,
        mut lists: Sides<Entries<'t>>,
    ) -> Result<Layout<'t>, OverBudget> {
        let mut versions = Versions::new(self.matcher, rule, lists.as_ref().map(Entries::body))?;
        let can_detach = rule.is_list() && nodes.iter().any(Option::is_some);
        if let Some(wandering) = can_detach.then(|| versions.wandering_comments()).filter(|found| !found.is_empty()) {
            lists = nodes.map(|node| node.map(|node| Entries::detaching(node, &wandering)).unwrap_or_default());
            versions = Versions::new(self.matcher, rule, lists.as_ref().map(Entries::body))?;
        }
        let starts = lists.as_ref().map(|list| list.body.start);
        let absorbed: Vec<(Side, Span)> = self.grafts.iter().flat_map(|graft| graft.absorbed.clone()).collect();
        let Plan { slots: body, unions, orphans } = match self.two_way && rule.children != Children::Unordered {
            true => Plan::of_two(self.matcher, rule, versions.entries)?,
            false => Planner { versions: &versions, set, keep: self.request.keep, absorbed: &absorbed }.plan(),
        };
        for (editor, chunk) in orphans {
            let scope = self.terminal.or(nodes.all());
            self.orphans.extend(scope.map(|scope| Orphan::new(editor, &versions, &chunk, scope)));
        }
        let mut slots = self.frame(nodes, &lists, |list| 0..list.body.start)?;
        let body_start = slots.len();
        slots.extend(body.into_iter().map(|slot| slot.offset(starts)));
        let body = body_start..slots.len();
        slots.extend(self.frame(nodes, &lists, |list| list.body.end..list.all.len())?);
        let offset =
            |chunk: Chunk| Sides::from_fn(|side| chunk[side].start + starts[side]..chunk[side].end + starts[side]);
        let unions = unions.into_iter().map(|(chunk, rule, reason)| (offset(chunk), rule, reason)).collect();
        Ok(Layout { rule, lists, slots, body, unions })
    }

    /// The slots of one end of a list's frame.
    fn frame(
        &self,
        nodes: Sides<Option<Node<'t>>>,
        lists: &Sides<Entries<'t>>,
        part: fn(&Entries<'t>) -> Range<usize>,
    ) -> Result<Vec<Slot>, OverBudget> {
        let ranges = lists.as_ref().map(part);
        let entries = Sides::from_fn(|side| &lists[side].all[ranges[side].clone()]);
        let present = || Side::ALL.into_iter().filter(|&side| nodes[side].is_some());
        let texts = |side: Side| entries[side].iter().map(Entry::text);
        let Some(last) = present().next_back() else { return Ok(Vec::new()) };
        let agree = present().all(|side| texts(side).eq(texts(last)));
        if agree || nodes.all().is_none() {
            // Without all three versions, the longer frame is the one that can hold any entries.
            let longest =
                present().filter(|&side| side != Side::Base).max_by_key(|&side| entries[side].len()).unwrap_or(last);
            let at = |side: Side, index: usize| {
                (nodes[side].is_some() && (agree || side == longest)).then(|| ranges[side].start + index)
            };
            return Ok((0..entries[longest].len())
                .map(|index| Slot::Entry(Sides::from_fn(|side| at(side, index))))
                .collect());
        }
        let versions = Versions::new(self.matcher, self.request.language.grammar.rule(RuleId::TOKEN), entries)?;
        let plan = Planner { versions: &versions, set: None, keep: &[], absorbed: &[] }.plan();
        Ok(plan.slots.into_iter().map(|slot| slot.offset(ranges.as_ref().map(|range| range.start))).collect())
    }
}
