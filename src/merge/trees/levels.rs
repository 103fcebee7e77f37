//! Merges the indentation of a list's entries. Their texts are then compared and merged at one level.

use std::borrow::Cow;

use super::indent::{Shift, Shifts};
use super::layout::Layout;
use super::slot::Slot;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};

pub struct Levels<'a, 't> {
    pub layout: &'a Layout<'t>,
    /// How the lines of the list as a whole move.
    pub shifts: &'a Shifts,
}

impl<'t> Levels<'_, 't> {
    /// How the further lines of each version of an entry move, if its code gets `level`.
    pub fn shifts_to(&self, entries: Sides<Option<&Entry<'t>>>, level: Option<&[u8]>) -> Shifts {
        let starts_line = entries.map(|entry| Some(entry?.level().is_some())).pick() == Some(true);
        Sides::from_fn(|side| match entries[side].and_then(Entry::level).zip(level) {
            Some((own, target)) if starts_line => Shift::new(own, target),
            _ => self.shifts[side].clone(),
        })
    }

    fn merged(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        Sides::from_fn(|side| Some(self.shifts[side].indentation(entries[side]?.level()?))).pick()
    }

    /// The indentation of an entry's first line, if its code gets `level`. They differ where that line is a comment that
    /// was written at another depth, as code that is commented out at the margin is.
    pub fn first_line(
        entries: Sides<Option<&Entry<'t>>>,
        shifts: &Shifts,
        level: Option<Cow<'t, [u8]>>,
    ) -> Option<Cow<'t, [u8]>> {
        let has_comment = entries.map(|entry| Some(!entry?.lead.is_empty())).pick() == Some(true);
        let own_depth = |side: Side| {
            let entry = entries[side]?;
            Some(entry.indentation().filter(|own| Some(*own) != entry.level()).map(|own| shifts[side].indentation(own)))
        };
        has_comment.then(|| Sides::from_fn(own_depth).pick().flatten()).flatten().or(level)
    }

    /// The indentation of the code in slot `index`. An entry that only one side has goes with the
    /// nearest neighbour that stood level with it. A comment's depth says nothing, so it is no such neighbour.
    pub fn level(&self, index: usize, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        const FARTHEST_NEIGHBOUR: usize = 200;
        if entries.iter().all(Option::is_some) {
            return self.merged(entries);
        }
        let (side, own) =
            [Side::Left, Side::Right, Side::Base].into_iter().find_map(|side| Some((side, entries[side]?.level()?)))?;
        let slots = &self.layout.slots;
        let before = slots[..index].iter().rev().take(FARTHEST_NEIGHBOUR);
        let mut neighbours = before.chain(slots[index..].iter().take(FARTHEST_NEIGHBOUR)).filter_map(|slot| {
            let Slot::Entry(at) = slot else { return None };
            // What took an entry's place, such as a directive around it, may stand at a level of its own.
            at.all().map(|_| self.layout.entries_at(*at)).filter(|entries| {
                entries
                    .iter()
                    .flatten()
                    .all(|entry| entry.node.is_some() && entry.rule_id() == entries.base.and_then(Entry::rule_id))
            })
        });
        let level = neighbours.find(|neighbour| neighbour[side].and_then(Entry::level) == Some(own));
        level.and_then(|level| self.merged(level)).or_else(|| {
            // The other side may have re-indented or rewritten all that the base had.
            let first = |side: Side| {
                self.layout.lists[side].body().iter().filter(|it| it.node.is_some()).find_map(Entry::level)
            };
            let moved = first(side.other()).filter(|_| first(Side::Base) == Some(own) && side != Side::Base);
            Some(
                moved
                    .map_or_else(|| self.shifts[side].indentation(own), |it| self.shifts[side.other()].indentation(it)),
            )
        })
    }
}
