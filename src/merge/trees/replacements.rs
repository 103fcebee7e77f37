//! Puts into a conflict what a side has in place of an entry that it seems to have deleted.
//!
//! Left makes `int count;` into `int size;`, which is too short to be followed as a rename. If right
//! edits `count`, choosing right must not give both fields. If right deletes it, it must not come back
//! as `size`.

use foldhash::{HashMap, HashSet};

use super::amendments::Amendments;
use super::slot::Slot;
use super::versions::Versions;
use super::weak_matches::is_sorted;
use crate::document::outcome::ConflictKind;
use crate::language::grammar::Children;
use crate::merge::matching::{Entries, Remainder};
use crate::text::sides::{Side, Sides};
use crate::text::words::Bag;
use crate::tree::Node;

/// Where more entries than this went or came at one place, none stands in the place of another.
const MOST_REPLACED: usize = 20;
const LEAST_SIMILARITY: f32 = 0.5;

/// Whether `side`, which lacks the base's list `old`, has all or several of its entries in one new or changed
/// sibling. Then it renamed or moved the list, as by changing the path of an import, and additions may belong
/// under the new key.
pub fn is_list_rehoused(versions: &Versions<'_, '_>, side: Side, old: Node<'_>) -> bool {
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

pub fn dispute_heirs(versions: &Versions<'_, '_>, amendments: Amendments<'_, '_>, slots: &mut Vec<Slot>) {
    let entries = versions.entries;
    let is_lost = |base: usize| Side::BRANCHES.iter().all(|&side| versions.link(side, base).is_none());
    let mut open: HashMap<usize, Option<usize>> =
        (0..entries.base.len()).filter(|&base| is_lost(base)).map(|base| (base, None)).collect();
    for (index, slot) in slots.iter().enumerate() {
        let Slot::Clash(ranges, _) = slot else { continue };
        ranges.base.clone().for_each(|base| _ = open.remove(&base));
        if ranges.base.len() == 1 && ranges.left.len() + ranges.right.len() == 1 && !is_lost(ranges.base.start) {
            open.insert(ranges.base.start, Some(index));
        }
    }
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
    let mut heirs: Vec<(usize, Side, usize)> = Vec::new();
    for side in Side::BRANCHES {
        let found = heirs_in(versions, side, &open, &added[side]);
        heirs.extend(found.into_iter().map(|(base, at)| (base, side, at)));
    }
    if heirs.is_empty() {
        heirs.extend(replaced_member(versions, &open, &added).into_iter().flatten());
    }
    let mut absorbed = HashSet::default();
    for (base, side, at) in heirs {
        let own = added[side][&at];
        let index = *open.entry(base).or_default().get_or_insert(own);
        let mut ranges = Sides::from_fn(|side| slots[index].range(side));
        (ranges.base, ranges[side]) = (base..base + 1, at..at + 1);
        let kind = if ranges[side.other()].is_empty() { ConflictKind::DeleteEdit } else { ConflictKind::EditEdit };
        slots[index] = Slot::Clash(ranges, kind);
        absorbed.extend((index != own).then_some(own));
    }
    let mut indices = 0..;
    slots.retain(|_| indices.next().is_some_and(|index| !absorbed.contains(&index)));
}

/// Pairs the `open` entries that `side` lacks with those that it `added` in their place. One that is in
/// conflict already takes any that is similar. One that both sides lack takes only itself, renamed.
fn heirs_in(
    versions: &Versions<'_, '_>,
    side: Side,
    open: &HashMap<usize, Option<usize>>,
    added: &HashMap<usize, usize>,
) -> Vec<(usize, usize)> {
    let (old, new) = (versions.entries.base, versions.entries[side]);
    let lacks = |base: &usize| open.contains_key(base) && versions.link(side, *base).is_none();
    let look_alike = |base: usize| versions.links.look_alike(side, base).filter(|at| added.contains_key(at));
    let mut heirs: Vec<(usize, usize)> =
        (0..old.len()).filter(lacks).filter_map(|base| Some((base, look_alike(base)?))).collect();
    let mut taken: HashSet<usize> = heirs.iter().map(|&(_, at)| at).collect();
    let staying = (0..old.len()).filter_map(|base| Some((base, versions.stays(side, base)?)));
    let mut from = (0, 0);
    for to in staying.chain([(old.len(), new.len())]) {
        let gone = (from.0..to.0).filter(|base| lacks(base) && look_alike(*base).is_none());
        let came = (from.1..to.1).filter(|at| added.contains_key(at));
        from = (to.0 + 1, to.1 + 1);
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
            let best = scored.filter(|&(score, _)| score >= LEAST_SIMILARITY).min_by(|a, b| b.0.total_cmp(&a.0));
            if let Some((_, at)) = best {
                taken.insert(at);
                heirs.push((base, at));
            }
        }
    }
    heirs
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
    let (&base, _) = open.iter().next().filter(|(_, clash)| open.len() == 1 && clash.is_none())?;
    let old = entries.base[base].node.filter(|_| !is_sorted(&entries.base[base]))?;
    // One without a key is bare if it is no more than a qualified name.
    let is_bare = match old.rule().key {
        Some(_) => !Remainder::has_values(old, 1),
        None => rule.separator.is_some() || !Remainder::has_values(old, 3),
    };
    (rule.children == Children::Unordered && is_bare).then_some(())?;
    let heir = |side: Side| {
        let is_swap = added[side].len() == 1 && entries[side].len() == entries.base.len();
        let at =
            added[side].keys().next().filter(|&&at| is_swap && entries[side][at].rule_id() == Some(old.rule_id()))?;
        Some((base, side, *at))
    };
    Some([heir(Side::Left)?, heir(Side::Right)?])
}
