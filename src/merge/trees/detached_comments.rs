//! Finds the comments that do not belong to the entry below them, since a side parted the two.

use std::cell::LazyCell;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::versions::Versions;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{Span, hash_trimmed_lines, trimmed_lines};

/// The hashes of comments that stand above one entry in the base and above another in a
/// branch, where something was inserted below them or deleted from under them.
pub fn detached_comments(versions: &Versions<'_, '_>) -> HashSet<u64> {
    let mut detached = added_by_both(versions);
    // Where many entries have one comment, that one loses it and another gains it shows nothing.
    let repeated = LazyCell::new(|| {
        let mut seen = HashSet::default();
        let hashes = versions.entries.base.iter().map(|entry| hash_trimmed_lines(entry.slice(&entry.lead)));
        hashes.filter(|&hash| !seen.insert(hash)).collect::<HashSet<u64>>()
    });
    for side in Side::BRANCHES {
        let lost = strays(versions, Side::Base, side);
        if lost.is_empty() {
            continue;
        }
        let found = strays(versions, side, Side::Base);
        let hash = |side: Side, at: usize| hash_trimmed_lines(paragraph(&versions.entries[side][at]));
        let arrived: HashSet<u64> = found.iter().map(|&at| hash(side, at)).collect();
        let (whole, split): (Vec<usize>, Vec<usize>) =
            lost.into_iter().partition(|&at| arrived.contains(&hash(Side::Base, at)));
        detached.extend(whole.into_iter().map(|at| hash(Side::Base, at)).filter(|hash| !repeated.contains(hash)));
        detached.extend(split_off(versions, side, split, &found));
    }
    detached
}

/// The comments that stand alone on one side, while the other added them at the same place, above some code or among
/// further comments.
fn added_by_both(versions: &Versions<'_, '_>) -> HashSet<u64> {
    let mut detached = HashSet::default();
    for side in Side::BRANCHES {
        let is_new = |at: usize| versions.origin(side, at).is_none() && versions.twin(side, at).is_none();
        let mut alone = (0..versions.entries[side].len())
            .filter(|&at| versions.entries[side][at].node.is_none() && is_new(at))
            .peekable();
        if alone.peek().is_none() {
            continue;
        }
        let stable: Vec<Sides<usize>> = versions.stable().collect();
        let place = |side: Side, at: usize| stable.partition_point(|anchor| anchor[side] < at);
        let (other, found) = (side.other(), strays(versions, side.other(), Side::Base));
        let theirs = owners(versions.entries[other], &found);
        for at in alone {
            let own = owners(versions.entries[side], &[at]);
            let holders: HashSet<Option<usize>> = own.keys().map(|hash| theirs.get(hash).copied().flatten()).collect();
            let holder = holders.iter().next().filter(|_| holders.len() == 1).copied().flatten();
            let Some(holder) = holder.filter(|&holder| place(other, holder) == place(side, at)) else { continue };
            let hash = |side: Side, at: usize| hash_trimmed_lines(paragraph(&versions.entries[side][at]));
            match hash(side, at) == hash(other, holder) {
                true => detached.extend([hash(side, at)]),
                false => detached.extend(own.into_keys()),
            }
        }
    }
    detached
}

/// The single comments that `side` took from a paragraph which the other side changed too, as when
/// each turns one of its lines into code.
fn split_off(versions: &Versions<'_, '_>, side: Side, mut lost: Vec<usize>, found: &[usize]) -> Vec<u64> {
    lost.retain(|&base| {
        let has_owner = versions.entries.base[base].node.is_none() || versions.link(side, base).is_some();
        has_owner && is_stray(versions, Side::Base, base, side.other())
    });
    if lost.is_empty() {
        return Vec::new();
    }
    let now = owners(versions.entries[side], found);
    let moved = owners(versions.entries.base, &lost).into_iter().filter(|(hash, old)| {
        let new = now.get(hash).copied().flatten();
        old.is_some() && new.is_some_and(|new| versions.origin(side, new) != *old)
    });
    moved.map(|(hash, _)| hash).collect()
}

/// For each comment with words, the one of the `chosen` entries that has it. `None` if it stands twice.
fn owners(entries: &[Entry<'_>], chosen: &[usize]) -> HashMap<u64, Option<usize>> {
    let mut owners = HashMap::new();
    for &at in chosen {
        let entry = &entries[at];
        let comments = entry.source.comments_in(paragraph_span(entry).clone());
        for comment in comments.iter().map(|span| entry.slice(span)).filter(|text| words(text).next().is_some()) {
            owners.entry(hash_trimmed_lines(comment)).and_modify(|owner| *owner = None).or_insert(Some(at));
        }
    }
    owners
}

/// The entries of `from` whose comments their counterparts in `to` do not have.
fn strays(versions: &Versions<'_, '_>, from: Side, to: Side) -> Vec<usize> {
    (0..versions.entries[from].len()).filter(|&at| is_stray(versions, from, at, to)).collect()
}

fn is_stray(versions: &Versions<'_, '_>, from: Side, at: usize, to: Side) -> bool {
    let own = paragraph(&versions.entries[from][at]);
    let partner =
        if from == Side::Base { versions.link(to, at).map(|link| link.to) } else { versions.origin(from, at) };
    let theirs = partner.map(|at| paragraph(&versions.entries[to][at]));
    !own.is_empty() && theirs.is_none_or(|theirs| theirs != own && !trimmed_lines(theirs).eq(trimmed_lines(own)))
}

fn paragraph_span<'e>(entry: &'e Entry<'_>) -> &'e Span {
    if entry.node.is_none() { &entry.body } else { &entry.lead }
}

fn paragraph<'t>(entry: &Entry<'t>) -> &'t [u8] {
    entry.slice(paragraph_span(entry))
}
