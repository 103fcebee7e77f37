//! A pair that is only the best of several is no pair.
//!
//! Say `[{id: 1, on: true}, {id: 2, on: false}]` becomes `[{id: 2, on: true}]`. The record that is left
//! differs in one word from either, so nothing says which of them it is.

use std::cell::OnceCell;

use super::entry::Entry;
use super::pairing::Pairing;
use crate::text::words::Bag;

/// How many changed entries before and after a pair are tried as its rivals.
const MOST_RIVALS: usize = 20;
/// What is less alike than this is no rival, however weak the pair.
const LEAST_SIMILARITY: f32 = 0.5;
/// A rival must be more than this many times as far as the partner.
const MARGIN: usize = 2;

/// An entry that neither its code nor its key ties to the other version.
struct Open<'a, 't> {
    at: usize,
    entry: &'a Entry<'t>,
    partner: Option<usize>,
    /// How many open entries stand right before and after it.
    neighbours: (usize, usize),
    words: OnceCell<Bag>,
}

impl Open<'_, '_> {
    fn words(&self) -> &Bag {
        self.words.get_or_init(|| Bag::of(self.entry.text()))
    }
}

/// The open entries of one version, in order.
struct Field<'a, 't>(Vec<Open<'a, 't>>);

impl<'a, 't> Field<'a, 't> {
    fn new(own: &'a [Entry<'t>], others: &[Entry<'t>], partner: impl Fn(usize) -> Option<usize>) -> Self {
        let is_tied = |a: &Entry<'t>, b: &Entry<'t>| {
            a.text() == b.text() || a.unique_key().map_or_else(|| a.same_code(b), |key| Some(key) == b.unique_key())
        };
        let code = (0..own.len()).filter(|&at| own[at].node.is_some());
        let tied: Vec<_> = code.map(|at| (at, partner(at).is_some_and(|to| is_tied(&own[at], &others[to])))).collect();
        let mut open = Vec::new();
        for run in tied.split(|&(_, is_tied)| is_tied) {
            open.extend(run.iter().enumerate().map(|(index, &(at, _))| Open {
                at,
                entry: &own[at],
                partner: partner(at),
                neighbours: (index, run.len() - 1 - index),
                words: OnceCell::new(),
            }));
        }
        Field(open)
    }

    fn get(&self, at: usize) -> Option<&Open<'a, 't>> {
        self.0.binary_search_by_key(&at, |open| open.at).ok().map(|index| &self.0[index])
    }

    /// Whether an entry near `own` has as good a claim to `prize`, which stands in `opposite`.
    fn has_rival(
        &self,
        own: &Open,
        prize: &Open,
        opposite: &Field,
        margin: usize,
        may_compete: impl Fn(usize) -> bool,
    ) -> bool {
        let index = self.0.partition_point(|open| open.at < own.at);
        let near = &self.0[index.saturating_sub(MOST_RIVALS)..self.0.len().min(index + MOST_RIVALS + 1)];
        let sort = |open: &Open| open.entry.rule().map(|rule| rule.namespace);
        let key = prize.entry.key().filter(|key| own.entry.key().as_ref() == Some(key));
        near.iter().filter(|rival| rival.at != own.at && may_compete(rival.at)).any(|rival| {
            if sort(rival) != sort(prize) || (key.is_some() && rival.entry.key() != key) {
                return false;
            }
            let (to_beat, distance) = (own.words().distance(prize.words()), rival.words().distance(prize.words()));
            // Where as many entries came as went, the place is evidence too.
            let is_close =
                if own.neighbours == prize.neighbours { distance < to_beat } else { distance <= margin * to_beat };
            let partner = rival.partner.and_then(|at| opposite.get(at));
            is_close
                && rival.words().similarity(prize.words()) >= LEAST_SIMILARITY
                && partner.is_none_or(|partner| distance <= rival.words().distance(partner.words()))
        })
    }
}

pub struct Rivals<'a, 't> {
    old: Field<'a, 't>,
    new: Field<'a, 't>,
}

impl<'a, 't> Rivals<'a, 't> {
    pub fn new(old: &'a [Entry<'t>], new: &'a [Entry<'t>], pairing: &Pairing) -> Self {
        Rivals {
            old: Field::new(old, new, |at| pairing.forward[at].map(|link| link.to)),
            new: Field::new(new, old, |at| pairing.backward[at]),
        }
    }

    fn pair(&self, old: usize) -> Option<(&Open<'a, 't>, &Open<'a, 't>)> {
        let old = self.old.get(old)?;
        Some((old, self.new.get(old.partner?)?))
    }

    /// Whether the partner of `old` may as well come from another old entry.
    pub fn has_other_origin(&self, old: usize) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.old.has_rival(old, new, &self.new, MARGIN, |_| true))
    }

    /// The same without a margin, among the old entries that `may_compete` accepts.
    pub fn has_equal_origin(&self, old: usize, may_compete: impl Fn(usize) -> bool) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.old.has_rival(old, new, &self.new, 1, may_compete))
    }

    /// Whether `old` may as well have become another new entry than its partner.
    pub fn has_other_fate(&self, old: usize) -> bool {
        self.pair(old).is_some_and(|(old, new)| self.new.has_rival(new, old, &self.old, MARGIN, |_| true))
    }
}
