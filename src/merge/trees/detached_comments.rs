//! Finds the comments that do not belong to the entry below them, since a side parted the two.

use foldhash::{HashMap, HashMapExt, HashSet};

use super::versions::Versions;
use crate::merge::matching::Entry;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{Span, hash_trimmed_lines, trimmed_lines};

/// The hashes of comments that stand above one entry in the base and above another in a
/// branch, where something was inserted below them or deleted from under them.
pub fn detached_comments(versions: &Versions<'_, '_>) -> HashSet<u64> {
    let mut detached = HashSet::default();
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
        detached.extend(whole.into_iter().map(|at| hash(Side::Base, at)));
        detached.extend(split_off(versions, side, split, &found));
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
