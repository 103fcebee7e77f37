//! A pair that is only the best of several is no pair.
//!
//! Say `[{id: 1, on: true}, {id: 2, on: false}]` becomes `[{id: 2, on: true}]`. The record that is left
//! differs in one word from either, so nothing says which of them it is.

use std::cell::OnceCell;

use super::entry::Entry;
use super::pairing::Pairing;
use crate::text::similarity::SIMILAR;
use crate::text::words::Bag;

/// How many changed entries before and after a pair are tried as its rivals.
const MOST_RIVALS: usize = 20;
/// A rival must be more than this many times as far as the partner.
const DISTANCE_FACTOR: usize = 2;

/// A loose entry is one that neither its code nor its key ties to the other version.
struct LooseEntry<'a, 't> {
    at: usize,
    entry: &'a Entry<'t>,
    partner: Option<usize>,
    /// How many loose entries stand right before and after it.
    neighbours: (usize, usize),
    words: OnceCell<Bag>,
}

impl LooseEntry<'_, '_> {
    fn words(&self) -> &Bag {
        self.words.get_or_init(|| Bag::of(self.entry.text()))
    }
}

/// The loose entries of one version, in order.
struct LooseEntries<'a, 't>(Vec<LooseEntry<'a, 't>>);

impl<'a, 't> LooseEntries<'a, 't> {
    fn new(own: &'a [Entry<'t>], others: &[Entry<'t>], partner: impl Fn(usize) -> Option<usize>) -> Self {
        let is_tied = |a: &Entry<'t>, b: &Entry<'t>| {
            a.text() == b.text() || a.unique_key().map_or_else(|| a.same_code(b), |key| Some(key) == b.unique_key())
        };
        let code = (0..own.len()).filter(|&at| own[at].node.is_some());
        let tied: Vec<_> = code.map(|at| (at, partner(at).is_some_and(|to| is_tied(&own[at], &others[to])))).collect();
        let mut loose = Vec::new();
        for run in tied.split(|&(_, is_tied)| is_tied) {
            loose.extend(run.iter().enumerate().map(|(index, &(at, _))| LooseEntry {
                at,
                entry: &own[at],
                partner: partner(at),
                neighbours: (index, run.len() - 1 - index),
                words: OnceCell::new(),
            }));
        }
        LooseEntries(loose)
    }

    fn get(&self, at: usize) -> Option<&LooseEntry<'a, 't>> {
        self.0.binary_search_by_key(&at, |loose| loose.at).ok().map(|index| &self.0[index])
    }

    /// Whether an entry near `own` has as good a claim to `target`, which stands in `opposite`.
    fn has_rival(
        &self,
        own: &LooseEntry,
        target: &LooseEntry,
        opposite: &LooseEntries,
        margin: usize,
        may_compete: impl Fn(usize) -> bool,
    ) -> bool {
        let index = self.0.partition_point(|loose| loose.at < own.at);
        let near = &self.0[index.saturating_sub(MOST_RIVALS)..self.0.len().min(index + MOST_RIVALS + 1)];
        let sort = |loose: &LooseEntry| loose.entry.rule().map(|rule| rule.namespace);
        let key = target.entry.key().filter(|key| own.entry.key().as_ref() == Some(key));
        near.iter().filter(|rival| rival.at != own.at && may_compete(rival.at)).any(|rival| {
            if sort(rival) != sort(target) || (key.is_some() && rival.entry.key() != key) {
                return false;
            }
            let (to_beat, distance) = (own.words().distance(target.words()), rival.words().distance(target.words()));
            // Where as many entries came as went, the place is evidence too.
            let is_close =
                if own.neighbours == target.neighbours { distance < to_beat } else { distance <= margin * to_beat };
            let partner = rival.partner.and_then(|at| opposite.get(at));
            is_close
                && rival.words().similarity(target.words()) >= SIMILAR
                && partner.is_none_or(|partner| distance <= rival.words().distance(partner.words()))
        })
    }
}

pub struct Rivals<'a, 't> {
    old: LooseEntries<'a, 't>,
    new: LooseEntries<'a, 't>,
}

impl<'a, 't> Rivals<'a, 't> {
    pub fn new(old: &'a [Entry<'t>], new: &'a [Entry<'t>], pairing: &Pairing) -> Self {
        Rivals {
            old: LooseEntries::new(old, new, |at| pairing.forward[at].map(|link| link.to)),
            new: LooseEntries::new(new, old, |at| pairing.backward[at]),
        }
    }

    fn pair(&self, old: usize) -> Option<(&LooseEntry<'a, 't>, &LooseEntry<'a, 't>)> {
        let old = self.old.get(old)?;
        Some((old, self.new.get(old.partner?)?))
    }

    /// Whether the partner of `old` may as well come from another old entry.
    pub fn has_other_origin(&self, old: usize) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.old.has_rival(old, new, &self.new, DISTANCE_FACTOR, |_| true))
    }

    /// The same without a margin, among the old entries that `may_compete` accepts.
    pub fn has_equal_origin(&self, old: usize, may_compete: impl Fn(usize) -> bool) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.old.has_rival(old, new, &self.new, 1, may_compete))
    }

    /// Whether `old` may as well have become another new entry than its partner.
    pub fn has_other_fate(&self, old: usize) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.new.has_rival(new, old, &self.old, DISTANCE_FACTOR, |_| true))
    }
}
