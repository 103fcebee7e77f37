//! Which of two version numbers is the higher, by one ecosystem's rules.

use std::cmp::Ordering;

use serde::Deserialize;

/// What follows the dotted numbers, and how it is ordered.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Suffixes {
    /// As in Semantic Versioning: dotted identifiers after `-` mark a pre-release, and what follows `+` has no order.
    Identifiers {
        #[serde(default)]
        ignore_case: bool,
    },
    /// Words with ranks, and numbers. Each inner list holds the spellings of one word.
    Words {
        /// What comes before the release, lowest first.
        #[serde(default)]
        before: Vec<Vec<String>>,
        /// What means the release itself.
        #[serde(default)]
        release: Vec<String>,
        /// What comes after the release, lowest first.
        #[serde(default)]
        after: Vec<Vec<String>>,
        /// The word that a suffix of only a number stands for.
        #[serde(default)]
        implied: Option<String>,
        /// Whether other words mark a pre-release, in the order of the alphabet. If not, they name a flavour.
        #[serde(default)]
        others_before: bool,
    },
}

/// A piece of a suffix. The variants are in rising order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    PreReleaseNumber(u128),
    PreReleaseWord(String),
    Before(usize),
    End,
    After(usize),
    Number(u128),
}

pub struct Number {
    /// The dotted numbers, without zeros at the end.
    pub release: Vec<u128>,
    suffix: Vec<Piece>,
    /// Words such as `jre` or `android`. Versions of two flavours have no order.
    flavour: Vec<String>,
}

impl Number {
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        (self.flavour == other.flavour).then(|| (&self.release, &self.suffix).cmp(&(&other.release, &other.suffix)))
    }
}

impl Suffixes {
    /// Whether `text`, which follows dotted numbers, is still part of the version.
    pub fn begin(&self, text: &str) -> bool {
        matches!(self, Suffixes::Words { .. }) || text.starts_with(['-', '+'])
    }

    pub fn read(&self, dotted: &str, suffix: &str) -> Option<Number> {
        let mut release: Vec<u128> = dotted.split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
        while release.last() == Some(&0) {
            release.pop();
        }
        let mut number = Number { release, suffix: Vec::new(), flavour: Vec::new() };
        let Suffixes::Words { before, release, after, implied, others_before } = self else {
            number.suffix = identifiers(suffix, matches!(self, Suffixes::Identifiers { ignore_case: true }));
            return Some(number);
        };
        let suffix = suffix.to_ascii_lowercase();
        let mut words: Vec<&str> = runs(&suffix).collect();
        if let Some(implied) = implied.as_ref().filter(|_| words.first().is_some_and(|it| it.parse::<u128>().is_ok())) {
            words.insert(0, implied);
        }
        for word in words {
            let is_among = |spellings: &Vec<String>| spellings.iter().any(|known| known.eq_ignore_ascii_case(word));
            let rank = |ranks: &[Vec<String>]| ranks.iter().position(is_among);
            match (word.parse(), rank(before).map(Piece::Before).or(rank(after).map(Piece::After))) {
                (Ok(value), _) => number.suffix.push(Piece::Number(value)),
                (_, Some(piece)) => number.close_with(piece),
                _ if is_among(release) => {}
                _ if *others_before => number.close_with(Piece::PreReleaseWord(word.to_owned())),
                _ => number.flavour.push(word.to_owned()),
            }
        }
        number.close_with(Piece::End);
        Some(number)
    }
}

impl Number {
    /// Ends a run of numbers, whose last zeros say nothing: `rc0` is `rc`.
    fn close_with(&mut self, piece: Piece) {
        while self.suffix.last() == Some(&Piece::Number(0)) {
            self.suffix.pop();
        }
        self.suffix.push(piece);
    }
}

fn identifiers(suffix: &str, ignore_case: bool) -> Vec<Piece> {
    let Some(marks) = suffix.split('+').next().and_then(|it| it.strip_prefix('-')) else { return vec![Piece::End] };
    let word = |word: &str| Piece::PreReleaseWord(if ignore_case { word.to_ascii_lowercase() } else { word.into() });
    marks.split('.').map(|mark| mark.parse().map_or_else(|_| word(mark), Piece::PreReleaseNumber)).collect()
}

/// The runs of letters and the runs of digits.
fn runs(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.as_bytes().chunk_by(|a, b| {
        (a.is_ascii_digit(), a.is_ascii_alphabetic()) == (b.is_ascii_digit(), b.is_ascii_alphabetic())
    });
    runs.filter(|run| run.iter().all(u8::is_ascii_alphanumeric)).filter_map(|run| std::str::from_utf8(run).ok())
}
