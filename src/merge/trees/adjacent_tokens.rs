//! Puts into a conflict the tokens that came or went with one side's version of the conflicting node.
//!
//! Left edits the expression in `fun f() = a`, and right makes it `fun f() { … }`. Only right deleted the `=`, so by
//! itself that deletion merges. But left's half of the conflict makes no sense without it.

use super::layout::ListLayout;
use super::node::{Filling, MergedNode};
use super::slot::{Chunk, Slot};
use crate::document::outcome::ConflictKind;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

/// `fillings` has one filling for each slot of `layout`, before and after.
pub fn with_tokens_in_conflicts<'t>(mut layout: ListLayout<'t>, fillings: &mut Vec<Filling<'t>>) -> ListLayout<'t> {
    let mut index = 0;
    // A list's writer adds the separators that each side needs.
    while index < fillings.len() && !layout.rule.is_list() {
        let is_conflict = matches!(&fillings[index], Filling::Entry(entry) if is_in_conflict(&entry.body));
        if let Some(chunk) = is_conflict.then(|| widened(&layout, &layout.slots[index])).flatten() {
            let is_inside =
                |slot: &Slot| Side::ALL.into_iter().any(|side| slot.range(side).any(|at| chunk[side].contains(&at)));
            let first = index - layout.slots[..index].iter().rev().take_while(|slot| is_inside(slot)).count();
            let end = index + layout.slots[index..].iter().take_while(|slot| is_inside(slot)).count();
            layout.slots.splice(first..end, [Slot::Conflict(chunk, ConflictKind::EditEdit)]);
            fillings.splice(first..end, [Filling::Conflict]);
            layout.body.end -= end - first - 1;
            index = first;
        }
        index += 1;
    }
    layout
}

/// Whether the node conflicts as a whole or as a text, and not just in one of several children.
fn is_in_conflict(node: &MergedNode<'_>) -> bool {
    match node {
        MergedNode::Conflict(_) => true,
        MergedNode::Parts(parts) => parts.iter().any(is_in_conflict),
        MergedNode::Decided(decided) => is_in_conflict(&decided.node),
        MergedNode::Declaration { node, .. } => is_in_conflict(node),
        MergedNode::List(list) => match &list.fillings[..] {
            [Filling::Entry(only)] => is_in_conflict(&only.body),
            fillings => matches!(fillings, [Filling::Conflict]),
        },
        MergedNode::Copy { .. } | MergedNode::Text(_) | MergedNode::Embedded(_) => false,
    }
}

/// The entry in `slot` with the tokens beside it that not all versions have. `None` if there are none.
fn widened(layout: &ListLayout<'_>, slot: &Slot) -> Option<Chunk> {
    let Slot::Entry(at) = slot else { return None };
    let at = at.all()?;
    let chunk = Sides::from_fn(|side| {
        let is_loose = |at: &usize| {
            let holder = layout.slots.iter().find(|slot| slot.range(side).contains(at));
            layout.lists[side].all[*at].node.is_some_and(Node::is_token)
                && holder.is_none_or(|slot| matches!(slot, Slot::Entry(at) if at.all().is_none()))
        };
        let before = (0..at[side]).rev().take_while(is_loose).count();
        let after = (at[side] + 1..layout.lists[side].all.len()).take_while(is_loose).count();
        at[side] - before..at[side] + 1 + after
    });
    Some(chunk).filter(|chunk| chunk.iter().any(|range| range.len() > 1))
}
