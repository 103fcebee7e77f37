//! Keeps an entry from standing both inside a conflict and outside it.

use super::slot::Slot;
use super::versions::Versions;
use crate::document::outcome::ConflictKind;
use crate::text::sides::{Side, Sides};

/// A conflict over a whole chunk shows each side's entries as they stand there. If one of
/// them moved, or was added by both, its counterpart elsewhere must be a conflict too, or
/// choosing a side would give the entry twice or not at all.
pub fn with_split_entries_in_conflict(
    versions: &Versions<'_, '_>,
    slots: Vec<Slot>,
    strays: &[(usize, Side, usize)],
) -> Vec<Slot> {
    let mut shown = versions.entries.map(|all| vec![false; all.len()]);
    for slot in slots.iter().filter(|slot| slot.is_conflict()) {
        Side::BRANCHES.into_iter().for_each(|side| shown[side][slot.range(side)].fill(true));
    }
    let alone = |side: Side, at: usize| Slot::lone_conflict(side, at, None, ConflictKind::Order);
    let counterpart_is_shown = |side: Side, at: usize| {
        let linked = versions.origin(side, at).and_then(|base| versions.link(side.other(), base));
        linked.map(|link| link.to).or(versions.twin(side, at)).is_some_and(|other| shown[side.other()][other])
    };
    let mut placed = shown.clone();
    slots.iter().for_each(|slot| Side::BRANCHES.into_iter().for_each(|side| placed[side][slot.range(side)].fill(true)));
    let mut strays =
        strays.iter().filter(|&&(_, side, at)| !placed[side][at] && counterpart_is_shown(side, at)).peekable();
    let mut result = Vec::with_capacity(slots.len());
    for (index, slot) in slots.into_iter().map(Some).chain([None]).enumerate() {
        result.extend(
            std::iter::from_fn(|| strays.next_if(|stray| stray.0 == index)).map(|&(_, side, at)| alone(side, at)),
        );
        result.extend(slot.map(|slot| match slot {
            Slot::Entry(Sides { left: Some(left), right: Some(right), .. }) if shown.right[right] => {
                alone(Side::Left, left)
            }
            Slot::Entry(Sides { left: Some(left), right: Some(right), .. }) if shown.left[left] => {
                alone(Side::Right, right)
            }
            slot => slot,
        }));
    }
    result
}
