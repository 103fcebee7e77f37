//! Puts into a conflict what a side has in place of an entry that it seems to have deleted.
//!
//! Left makes `int count;` into `int size;`, which is too short to be followed as a rename. If right
//! edits `count`, choosing right must not give both fields. If right deletes it, it must not come back
//! as `size`.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};
use memchr::memmem;

use super::slot::Slot;
use super::tree::Amendments;
use super::versions::Versions;
use crate::document::outcome::ConflictKind;
use crate::language::grammar::Children;
use crate::merge::matching::{Entries, Remainder};
use crate::text::diff::Hunk;
use crate::text::sides::{Side, Sides};
use crate::text::similarity::{SIMILAR, best_match};
use crate::text::words::Bag;
use crate::tree::Node;

/// Where more entries than this went or came at one place, none stands in the place of another.
const MOST_REPLACED: usize = 20;
/// How many entries on each hand of a new one count as its neighbours.
const NEIGHBOURS: usize = 3;

/// Whether `side`, which lacks the base's list `old`, has all or several of its entries in one new or changed
/// sibling. Then it renamed or moved the list, as by changing the path of an import, and additions may belong
/// under the new key.
pub fn is_list_moved(versions: &Versions<'_, '_>, side: Side, old: Node<'_>) -> bool {
    const MOST_SEARCHED: usize = 200;
    let codes = |list: Node<'_>| -> HashSet<u64> {
        Entries::of(list).body().iter().filter_map(|entry| Some(entry.node?.code_hash())).collect()
    };
    let lost = codes(old);
    let changed = versions.entries[side].iter().enumerate().filter_map(|(at, entry)| {
        let before = versions.origin(side, at).and_then(|base| versions.entries.base[base].node);
        let now = entry.node.filter(|now| now.rule().unite && before.is_none_or(|it| it.text() != now.text()))?;
        Some((before, now))
    });
    changed.enumerate().any(|(count, (before, now))| {
        let had = before.map(codes).unwrap_or_default();
        count >= MOST_SEARCHED
            || codes(now).difference(&had).filter(|code| lost.contains(code)).count() >= lost.len().clamp(1, 2)
    })
}

pub fn add_replacements_to_conflicts(versions: &Versions<'_, '_>, amendments: &Amendments<'_>, slots: &mut Vec<Slot>) {
    let entries = versions.entries;
    let is_lost = |base: usize| Side::BRANCHES.iter().all(|&side| versions.link(side, base).is_none());
    let mut open: HashMap<usize, Option<usize>> =
        (0..entries.base.len()).filter(|&base| is_lost(base)).map(|base| (base, None)).collect();
    for (index, slot) in slots.iter().enumerate() {
        let Slot::Conflict(ranges, _) = slot else { continue };
        ranges.base.clone().for_each(|base| _ = open.remove(&base));
        if ranges.base.len() == 1 && ranges.left.len() + ranges.right.len() == 1 && !is_lost(ranges.base.start) {
            open.insert(ranges.base.start, Some(index));
        }
    }
    put_stranded_additions_in_conflict(versions, slots);
    if open.is_empty() || !versions.rule.is_list() {
        return;
    }
    // The slot of each entry that one side alone added.
    let mut added: Sides<HashMap<usize, usize>> = Sides::default();
    for (index, slot) in slots.iter().enumerate() {
        match *slot {
            Slot::Entry(Sides { base: None, left: Some(at), right: None }) => added.left.extend([(at, index)]),
            Slot::Entry(Sides { base: None, left: None, right: Some(at) }) => added.right.extend([(at, index)]),
            _ => {}
        }
    }
    open.retain(|&base, _| !amendments.absorbs(Side::Base, &entries.base[base].body));
    let found = |side: Side| {
        replacements_in(versions, side, &open, &added[side]).into_iter().map(move |(base, at)| (base, side, at))
    };
    let mut replacements: Vec<(usize, Side, usize)> = Side::BRANCHES.into_iter().flat_map(found).collect();
    if replacements.is_empty() {
        replacements.extend(replaced_member(versions, &open, &added).into_iter().flatten());
    }
    if replacements.is_empty() {
        replacements = rewritten_statements(versions, &open, &added);
    }
    let mut absorbed = HashSet::default();
    for (base, side, at) in replacements {
        let own = added[side][&at];
        let index = *open.entry(base).or_default().get_or_insert(own);
        let mut ranges = Sides::from_fn(|side| slots[index].range(side));
        (ranges.base, ranges[side]) = (base..base + 1, at..at + 1);
        let kind = if ranges[side.other()].is_empty() { ConflictKind::DeleteEdit } else { ConflictKind::EditEdit };
        slots[index] = Slot::Conflict(ranges, kind);
        absorbed.extend((index != own).then_some(own));
    }
    let mut indices = 0..;
    slots.retain(|_| indices.next().is_some_and(|index| !absorbed.contains(&index)));
}

/// Pairs the `open` entries that `side` lacks with those that it `added` in their place. One that is in
/// conflict already takes any that is similar. One that both sides lack takes only itself, renamed.
fn replacements_in(
    versions: &Versions<'_, '_>,
    side: Side,
    open: &HashMap<usize, Option<usize>>,
    added: &HashMap<usize, usize>,
) -> Vec<(usize, usize)> {
    let (old, new) = (versions.entries.base, versions.entries[side]);
    let lacks = |base: &usize| open.contains_key(base) && versions.link(side, *base).is_none();
    let look_alike =
        |base: usize| versions.links.weak.look_alikes[side].get(&base).copied().filter(|at| added.contains_key(at));
    let mut replacements: Vec<(usize, usize)> =
        (0..old.len()).filter(lacks).filter_map(|base| Some((base, look_alike(base)?))).collect();
    let mut taken: HashSet<usize> = replacements.iter().map(|&(_, at)| at).collect();
    for Hunk { before, after } in versions.links.pairings[side].between_staying() {
        let gone = before.filter(|base| lacks(base) && look_alike(*base).is_none());
        let came = after.filter(|at| added.contains_key(at));
        let gone: Vec<_> =
            gone.filter_map(|base| Some((base, old[base].node.filter(|&it| has_content(it))?))).collect();
        let came: Vec<_> = came.filter_map(|at| Some((at, new[at].node?))).collect();
        if gone.is_empty() || gone.len().max(came.len()) > MOST_REPLACED {
            continue;
        }
        let came: Vec<_> = came.iter().map(|&(at, it)| (at, it, Remainder::of(it), Bag::of(it.text()))).collect();
        for (base, node) in gone {
            let (remainder, words, is_edited) = (Remainder::of(node), Bag::of(node.text()), open[&base].is_some());
            let free = came.iter().filter(|(at, new, ..)| new.rule_id() == node.rule_id() && !taken.contains(at));
            let scored = free.map(|(at, _, rest, bag)| match remainder.is_same(rest) {
                true => (1.0, *at),
                false => (if is_edited { words.similarity(bag) } else { 0.0 }, *at),
            });
            let wrapper = || {
                let mut free =
                    came.iter().filter(|(at, new, ..)| !is_edited && !new.has_unique_key() && !taken.contains(at));
                free.find(|(_, new, ..)| node.has_unique_key() && holds_namesake(*new, node)).map(|(at, ..)| *at)
            };
            if let Some(at) = best_match(scored, SIMILAR).map(|best| best.item).or_else(wrapper) {
                taken.insert(at);
                replacements.push((base, at));
            }
        }
    }
    replacements
}

/// Whether `outer` has an entry with the rule and the key of `inner`, outside any body.
fn holds_namesake(outer: Node<'_>, inner: Node<'_>) -> bool {
    let key = inner.key();
    key.is_some() && outer.subtree().rev().skip(1).any(|part| part.rule_id() == inner.rule_id() && part.key() == key)
}

/// Makes a conflict of each new member whose neighbours on both hands the other side took into one new entry. It may
/// belong with them.
fn put_stranded_additions_in_conflict(versions: &Versions<'_, '_>, slots: &mut [Slot]) {
    let is_stranded = |side: Side, at: usize| {
        let (entries, other) = (versions.entries, side.other());
        let origin = |at: usize| versions.origin(side, at);
        let above = (0..at).rev().take(MOST_REPLACED).find_map(origin)?;
        let below = (at..entries[side].len()).take(MOST_REPLACED).find_map(origin)?;
        let lacked = |base: usize| entries.base[base].node.filter(|_| versions.link(other, base).is_none());
        let above: Vec<Node<'_>> = (0..=above).rev().take(NEIGHBOURS).map_while(lacked).collect();
        let below: Vec<Node<'_>> = (below..entries.base.len()).take(NEIGHBOURS).map_while(lacked).collect();
        above.first().and(below.first())?;
        let added = (0..entries[other].len()).filter(|&at| versions.origin(other, at).is_none());
        let mut added = added.take(MOST_REPLACED).filter_map(|at| entries[other][at].node);
        added.find(|&new| [&above, &below].iter().all(|hand| hand.iter().any(|&old| holds_namesake(new, old))))
    };
    for slot in slots.iter_mut().filter(|_| versions.rule.block) {
        let (side, at) = match *slot {
            Slot::Entry(Sides { base: None, left: Some(at), right: None }) => (Side::Left, at),
            Slot::Entry(Sides { base: None, left: None, right: Some(at) }) => (Side::Right, at),
            _ => continue,
        };
        if versions.entries[side][at].node.is_some() && is_stranded(side, at).is_some() {
            *slot = Slot::lone_conflict(side, at, None, ConflictKind::Order);
        }
    }
}

/// The statements of an unordered list that both sides rewrote beyond recognition, each with what a side has in its place.
/// A list's only entry may have been a placeholder.
fn rewritten_statements(
    versions: &Versions<'_, '_>,
    open: &HashMap<usize, Option<usize>>,
    added: &Sides<HashMap<usize, usize>>,
) -> Vec<(usize, Side, usize)> {
    let entries = versions.entries;
    let [left, right] = Side::BRANCHES.map(|side| {
        let in_place = versions.links.pairings[side].between_staying().filter_map(|Hunk { mut before, mut after }| {
            let base = before.find(|base| open.get(base) == Some(&None) && entries.base.len() > 1)?;
            let old = entries.base[base].node.filter(|old| old.is_statement() && !old.keeps_order_in(versions.rule))?;
            let at =
                after.find(|at| added[side].contains_key(at) && entries[side][*at].rule_id() == Some(old.rule_id()))?;
            memmem::find(entries[side][at].source.text, old.text()).is_none().then_some((base, at))
        });
        in_place.collect::<BTreeMap<usize, usize>>()
    });
    let both =
        left.iter().filter_map(|(&base, &at)| Some([(base, Side::Left, at), (base, Side::Right, *right.get(&base)?)]));
    both.flatten().collect()
}

/// Whether the node has a key and is more than that, as an import is not.
fn has_content(node: Node<'_>) -> bool {
    let rule = node.rule();
    !rule.unite
        && node.key().is_some_and(|key| !key.text.is_empty())
        && (!rule.sorted || Remainder::has_values(node, 1))
}

/// The one member of a set that each side replaced by another of its own. That is two answers to one
/// question, and not two additions.
fn replaced_member(
    versions: &Versions<'_, '_>,
    open: &HashMap<usize, Option<usize>>,
    added: &Sides<HashMap<usize, usize>>,
) -> Option<[(usize, Side, usize); 2]> {
    let (rule, entries) = (versions.rule, versions.entries);
    let (&base, _) = open.iter().next().filter(|(_, conflict)| open.len() == 1 && conflict.is_none())?;
    let old = entries.base[base].node.filter(|_| !entries.base[base].is_sorted())?;
    // One without a key is bare if it is no more than a qualified name.
    let is_bare = match old.rule().key {
        Some(_) => !Remainder::has_values(old, 1),
        None => rule.separator.is_some() || !Remainder::has_values(old, 3),
    };
    (rule.children == Children::Unordered && is_bare).then_some(())?;
    let replacement = |side: Side| {
        let is_swap = added[side].len() == 1 && entries[side].len() == entries.base.len();
        let at =
            added[side].keys().next().filter(|&&at| is_swap && entries[side][at].rule_id() == Some(old.rule_id()))?;
        Some((base, side, *at))
    };
    Some([replacement(Side::Left)?, replacement(Side::Right)?])
}
