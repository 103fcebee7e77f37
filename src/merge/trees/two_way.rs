//! The plan for two versions that have no base.

use super::plan::Plan;
use super::slot::Slot;
use crate::document::outcome::ConflictKind;
use crate::language::grammar::Rule;
use crate::merge::matching::{Entry, Matcher, OverBudget};
use crate::text::sides::{Side, Sides};

impl Plan<'_> {
    /// The plan for two versions without a base, where order is meaning: every difference conflicts.
    pub fn of_two(matcher: Matcher, rule: &Rule, entries: Sides<&[Entry<'_>]>) -> Result<Self, OverBudget> {
        let pairing = matcher.pair(rule, entries.left, entries.right)?;
        let (mut slots, mut from) = (Vec::new(), (0, 0));
        for to in pairing.staying().chain([(entries.left.len(), entries.right.len())]) {
            let between = Sides::new(0..0, from.0..to.0, from.1..to.1);
            let unites = |side: Side| {
                entries[side][between[side].clone()].iter().all(|entry| entry.rule().is_some_and(|rule| rule.unite))
            };
            if unites(Side::Left) && unites(Side::Right) {
                slots.extend(
                    Side::BRANCHES.into_iter().flat_map(|side| {
                        between[side].clone().map(move |at| Slot::Entry(Slot::of(side, at, None, None)))
                    }),
                );
            } else {
                slots.push(Slot::Clash(between, ConflictKind::AddAdd));
            }
            slots.extend((to.0 < entries.left.len()).then_some(Slot::Entry(Sides::new(None, Some(to.0), Some(to.1)))));
            from = (to.0 + 1, to.1 + 1);
        }
        Ok(Plan { slots, ..Plan::default() })
    }
}
