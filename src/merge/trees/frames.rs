//! Merges what encloses the entries of a list.
//!
//! A frame merges like any fixed node, unless it follows its entries. Say left empties
//! `<a><b/></a>` to `<a/>`, and right adds `<c/>` to it. Left's frame has no room for that, so right's stands.

use std::ops::Range;

use super::plan::Planner;
use super::slot::Slot;
use super::tree::{Amendments, TreeRequest};
use super::versions::Versions;
use crate::language::grammar::{Rule, RuleId};
use crate::merge::matching::{Entries, Entry, OverBudget};
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

#[derive(Clone, Copy)]
pub enum End {
    Opening,
    Closing,
}

impl End {
    fn of(self, list: &Entries<'_>) -> Range<usize> {
        match self {
            End::Opening => 0..list.body.start,
            End::Closing => list.body.end..list.all.len(),
        }
    }
}

pub struct Frames<'a, 't> {
    request: TreeRequest<'t>,
    nodes: Sides<Option<Node<'t>>>,
    lists: &'a Sides<Entries<'t>>,
    /// The side whose frame stands although the other shortened it.
    pub regrown: Option<Side>,
}

fn length(list: &Entries<'_>) -> usize {
    list.all.len() - list.body.len()
}

/// The children of one end that are no tokens.
fn parts<'a, 't>(list: &'a Entries<'t>, end: End) -> impl Iterator<Item = Node<'t>> + 'a {
    list.all[end.of(list)].iter().filter_map(|entry| entry.node.filter(|node| !node.is_token()))
}

/// Whether the longer of two frames says all that the shorter does.
pub fn one_covers_the_other(left: Node<'_>, right: Node<'_>) -> bool {
    let (left, right) = (Entries::of(left), Entries::of(right));
    let (short, long) = if length(&left) <= length(&right) { (left, right) } else { (right, left) };
    let covers = |end: End| parts(&short, end).all(|part| parts(&long, end).any(|it| it.same_code(part)));
    covers(End::Opening) && covers(End::Closing)
}

impl<'a, 't> Frames<'a, 't> {
    /// `body` is the plan for the entries.
    pub fn new(
        request: TreeRequest<'t>,
        rule: &Rule,
        nodes: Sides<Option<Node<'t>>>,
        lists: &'a Sides<Entries<'t>>,
        body: &[Slot],
    ) -> Self {
        let roles = |side: Side| parts(&lists[side], End::Opening).map(Node::rule_id);
        let must_stand = |&side: &Side| {
            let short = &lists[side.other()];
            length(short) < length(&lists.base).min(length(&lists[side]))
                && short.body.len() < body.len()
                && Side::BRANCHES.into_iter().all(|side| roles(side).eq(roles(Side::Base)))
                && parts(short, End::Closing).count() <= parts(&lists[side], End::Closing).count()
        };
        let can_regrow = rule.elastic && nodes.all().is_some();
        Frames { request, nodes, lists, regrown: Side::BRANCHES.into_iter().filter(|_| can_regrow).find(must_stand) }
    }

    pub fn slots(&self, end: End) -> Result<Vec<Slot>, OverBudget> {
        if let Some(side) = self.regrown {
            return Ok(self.as_in(side, end));
        }
        let (nodes, lists) = (self.nodes, self.lists);
        let ranges = lists.as_ref().map(|list| end.of(list));
        let entries = Sides::from_fn(|side| &lists[side].all[ranges[side].clone()]);
        let present = || Side::ALL.into_iter().filter(|&side| nodes[side].is_some());
        let texts = |side: Side| entries[side].iter().map(Entry::text);
        let Some(last) = present().next_back() else { return Ok(Vec::new()) };
        let agree = present().all(|side| texts(side).eq(texts(last)));
        if agree || nodes.all().is_none() {
            // Without all three versions, the longer frame is the one that can hold any entries.
            let branches = present().filter(|&side| side != Side::Base);
            let longest = branches.max_by_key(|&side| length(&lists[side])).unwrap_or(last);
            let at = |side: Side, index: usize| {
                (nodes[side].is_some() && (agree || side == longest)).then(|| ranges[side].start + index)
            };
            let slot = |index: usize| Slot::Entry(Sides::from_fn(|side| at(side, index)));
            return Ok((0..entries[longest].len()).map(slot).collect());
        }
        let fixed = self.request.language.grammar.rule(RuleId::TOKEN);
        let versions = Versions::new(self.request.matcher(), fixed, entries)?;
        let plan = Planner { versions: &versions, set: None, amendments: &Amendments::default() }.plan();
        Ok(plan.slots.into_iter().map(|slot| slot.offset(ranges.as_ref().map(|range| range.start))).collect())
    }

    /// The frame of one side, with each part of it that the other versions have too.
    fn as_in(&self, model: Side, end: End) -> Vec<Slot> {
        let mut unused = self.lists.as_ref().map(|list| end.of(list));
        let slot = |at: usize| {
            let wanted = &self.lists[model].all[at];
            let is_alike = |entry: &Entry<'t>| {
                entry.rule_id() == wanted.rule_id()
                    && (entry.rule_id() != Some(RuleId::TOKEN) || entry.text() == wanted.text())
            };
            let mut positions = Sides::default();
            for side in Side::ALL {
                positions[side] = unused[side].clone().find(|&at| is_alike(&self.lists[side].all[at]));
                unused[side].start = positions[side].map_or(unused[side].start, |at| at + 1);
            }
            Slot::Entry(positions)
        };
        end.of(&self.lists[model]).map(slot).collect()
    }
}
