//! Finds the side whose line breaks stand, where the other side's were chosen for code that is no longer the same.

use super::layout::ListLayout;
use super::slot::Slot;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};
use crate::text::without_space;

pub fn is_tall(entry: &Entry<'_>) -> bool {
    entry.text().contains(&b'\n')
}

/// The side that has one entry to a line where the other has the list on one line, if it broke the list
/// or the merged list is too much for one line.
pub fn broken_side(layout: &ListLayout<'_>) -> Option<Side> {
    layout.rule.separator.as_ref().and(layout.nodes.all()).filter(|_| !layout.rule.exact)?;
    let bodies = layout.lists.as_ref().map(|list| list.body());
    let all_start_lines = |side: Side, start: bool| {
        !bodies[side].is_empty() && bodies[side].iter().all(|entry| entry.indentation().is_some() == start)
    };
    let side =
        Side::BRANCHES.into_iter().find(|&it| all_start_lines(it, true) && all_start_lines(it.other(), false))?;
    if all_start_lines(Side::Base, false) {
        return Some(side);
    }
    let needs_lines = |slot: &Slot| {
        let Slot::Entry(at) = slot else { return false };
        let entries = layout.entries_at(*at);
        let is_new = |has: fn(&Entry<'_>) -> bool| {
            entries[side].is_some_and(has) && !entries.base.is_some_and(has) && !entries[side.other()].is_some_and(has)
        };
        is_new(is_tall) || is_new(|entry| !entry.lead.is_empty() || entry.ends_in_line_comment())
    };
    // The list was joined since it had become shorter, and is now as long as before.
    let lengths = bodies.map(|body| body.iter().map(|entry| without_space(entry.text()).count()).sum::<usize>());
    let has_regrown = lengths[side.other()] < lengths.base && lengths.left + lengths.right >= 2 * lengths.base;
    // A lone entry shows nothing of what stands between several.
    let lacks_model = bodies[side.other()].len() == 1 && layout.body.len() > 1;
    (has_regrown || lacks_model || layout.slots[layout.body.clone()].iter().any(needs_lines)).then_some(side)
}

/// The side that alone made a part of one line into another thing of several, as by putting it in a block.
pub fn enclosing_side(entries: Sides<&Entry<'_>>) -> Option<Side> {
    let side =
        entries.map(Entry::rule_id).winner().filter(|&side| entries[side].rule_id() != entries.base.rule_id())?;
    (is_tall(entries[side]) && !is_tall(entries.base) && !is_tall(entries[side.other()])).then_some(side)
}
