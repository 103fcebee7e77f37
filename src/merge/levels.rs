//! Merges the indentation of a list's entries. Their texts are then compared and merged at one level.

use std::borrow::Cow;

use super::indent::{Shift, Shifts};
use super::layout::Layout;
use super::slot::Slot;
use crate::matching::Entry;
use crate::sides::{Side, Sides};

pub struct Levels<'a, 't> {
    pub layout: &'a Layout<'t>,
    /// How the lines of the list as a whole move.
    pub shifts: &'a Shifts,
}

impl<'t> Levels<'_, 't> {
    /// How the further lines of each version of an entry move, if it gets `indentation`.
    pub fn shifts_to(&self, entries: Sides<Option<&Entry<'t>>>, indentation: Option<&[u8]>) -> Shifts {
        let starts_line = entries.map(|entry| Some(entry?.indentation().is_some())).pick() == Some(true);
        Sides::from_fn(|side| match entries[side].and_then(Entry::indentation).zip(indentation) {
            Some((own, target)) if starts_line => Shift::new(own, target),
            _ => self.shifts[side].clone(),
        })
    }

    fn merged(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        Sides::from_fn(|side| Some(self.shifts[side].indentation(entries[side]?.indentation()?))).pick()
    }

    /// The indentation of the entries in slot `index`. One that only one side has goes with the
    /// nearest neighbour that stood level with it.
    pub fn indentation(&self, index: usize, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        const FARTHEST_NEIGHBOUR: usize = 200;
        if entries.iter().all(Option::is_some) {
            return self.merged(entries);
        }
        let (side, own) = [Side::Left, Side::Right, Side::Base]
            .into_iter()
            .find_map(|side| Some((side, entries[side]?.indentation()?)))?;
        let slots = &self.layout.slots;
        let before = slots[..index].iter().rev().take(FARTHEST_NEIGHBOUR);
        let mut neighbours = before.chain(slots[index..].iter().take(FARTHEST_NEIGHBOUR)).filter_map(|slot| {
            let Slot::Entry(at) = slot else { return None };
            // What took an entry's place, such as a directive around it, may stand at a level of its own.
            at.all().map(|_| self.layout.entries_at(*at)).filter(|entries| {
                entries.iter().flatten().all(|entry| entry.rule_id() == entries.base.and_then(Entry::rule_id))
            })
        });
        let level = neighbours.find(|neighbour| neighbour[side].and_then(Entry::indentation) == Some(own));
        level.and_then(|level| self.merged(level)).or_else(|| {
            // The other side may have re-indented or rewritten all that the base had.
            let first = |side: Side| self.layout.lists[side].body().iter().find_map(Entry::indentation);
            let moved = first(side.other()).filter(|_| first(Side::Base) == Some(own) && side != Side::Base);
            Some(
                moved
                    .map_or_else(|| self.shifts[side].indentation(own), |it| self.shifts[side.other()].indentation(it)),
            )
        })
    }
}
