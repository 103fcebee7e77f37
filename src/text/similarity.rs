//! Finds what some code has become: the candidate that shares the most words with it.
//!
//! Every search for renamed, moved or edited code scores its candidates with [`Bag::similarity`](super::words::Bag::similarity),
//! and then chooses here. The searches differ in where they look, and in how much other evidence they have.

use std::hash::Hash;

use foldhash::HashSet;

/// Enough where the place, the key or the name agrees too.
pub const SIMILAR: f32 = 0.5;
/// Enough for code of some size without other evidence.
pub const VERY_SIMILAR: f32 = 0.7;
/// Enough to overrule other evidence, such as a different key or nesting.
pub const NEARLY_SAME: f32 = 0.8;
/// An edit follows code to a new place only if every other place is less similar by more than this.
const MARGIN: f32 = 0.25;

pub struct BestMatch<T> {
    pub item: T,
    pub score: f32,
    /// The score of the next candidate that is similar enough.
    runner_up: Option<f32>,
}

/// The candidate with the highest score, if that is at least `least`. Of equals, it is the first.
pub fn best_match<T>(scored: impl IntoIterator<Item = (f32, T)>, least: f32) -> Option<BestMatch<T>> {
    let mut best: Option<BestMatch<T>> = None;
    for (score, item) in scored.into_iter().filter(|(score, _)| *score >= least) {
        match &mut best {
            Some(best) if score <= best.score => best.runner_up = Some(score.max(best.runner_up.unwrap_or(score))),
            _ => best = Some(BestMatch { item, score, runner_up: best.map(|best| best.score) }),
        }
    }
    best
}

impl<T> BestMatch<T> {
    /// Whether no other candidate is as similar.
    pub fn is_unique(&self) -> bool {
        self.runner_up.is_none_or(|other| other < self.score)
    }

    /// Whether no other candidate is nearly as similar.
    pub fn is_clear(&self) -> bool {
        !self.runner_up.is_some_and(|other| self.is_rivalled_by(other))
    }

    pub fn is_rivalled_by(&self, score: f32) -> bool {
        score + MARGIN >= self.score
    }
}

/// Of pairs of an old and a new item, the best first, those whose items no better pair has taken.
pub fn greedy_pairs<T: Copy + Hash + Eq>(pairs: impl IntoIterator<Item = (T, T)>) -> Vec<(T, T)> {
    let (mut olds, mut news) = (HashSet::default(), HashSet::default());
    pairs.into_iter().filter(|&(old, new)| !news.contains(&new) && olds.insert(old) && news.insert(new)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_match_knows_its_rivals() {
        let best = |scores: &[f32]| {
            best_match(scores.iter().copied().zip(0..), SIMILAR).map(|it| (it.item, it.is_unique(), it.is_clear()))
        };
        assert_eq!(best(&[0.4]), None);
        assert_eq!(best(&[0.4, 0.6]), Some((1, true, true)));
        assert_eq!(best(&[0.6, 0.9, 0.7]), Some((1, true, false)));
        assert_eq!(best(&[0.9, 0.9, 0.5]), Some((0, false, false)));
        assert_eq!(greedy_pairs([(0, 1), (1, 1), (0, 0), (1, 0)]), [(0, 1), (1, 0)]);
    }
}
