//! Which of two version numbers is the higher, by one ecosystem's rules. Where those are unclear, neither is.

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
        /// The spellings that have their rank only right before a number.
        #[serde(default)]
        need_number: Vec<String>,
        #[serde(default)]
        match_case: bool,
        #[serde(default)]
        hyphen: Hyphen,
    },
}

/// What a `-` in a suffix means.
#[derive(Debug, Default, PartialEq, Eq, Deserialize)]
pub enum Hyphen {
    /// It ends the dotted numbers, and is otherwise like a dot.
    #[default]
    Separator,
    /// It is like a dot everywhere, and so is a `+`, so that a version is one run of parts. In that, a zero at the end counts.
    Dot,
    /// It opens a level, so two suffixes have an order only as far as they are punctuated alike.
    Level,
    /// It stands for this word.
    Word(String),
}

/// A piece of a suffix. The variants are in rising order, but for the last.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    PreReleaseNumber(u128),
    PreReleaseWord(String),
    Before(usize),
    /// A word that means the release, where more follows it.
    Release,
    End,
    After(usize),
    Number(u128),
    /// A word such as `jre` or `android`, or the `+` before a local suffix.
    Flavour(String),
}

/// How a piece is joined to those around it, where hyphens open levels.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    NoDot,
    /// A dot goes on with the dotted numbers, so it matters how many those are, and whether a word is followed by more.
    Dot {
        numbers: usize,
        is_followed: bool,
    },
}

pub struct Number {
    /// The dotted numbers, without the zeros at the end that do not count.
    pub release: Vec<u128>,
    /// Each piece with its joint, if that matters.
    suffix: Vec<(Piece, Option<Joint>)>,
}

impl Number {
    /// Versions of two flavours have no order.
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        self.flavours().eq(other.flavours()).then_some(())?;
        if self.release != other.release {
            return Some(self.release.cmp(&other.release));
        }
        let shared = self.suffix.iter().zip(&other.suffix).take_while(|(a, b)| a == b).count();
        let Some(((a, joint), (b, other_joint))) = self.suffix.get(shared).zip(other.suffix.get(shared)) else {
            return Some(self.suffix.len().cmp(&other.suffix.len()));
        };
        match (a, b) {
            _ if joint.zip(*other_joint).is_some_and(|(own, other)| own != other) => None,
            _ if self.suffix[..shared].iter().any(|(piece, _)| *piece == Piece::Release) => None,
            (Piece::Number(_), Piece::Number(_)) => Some(a.cmp(b)),
            // Ecosystems differ in whether such a zero or such a word counts for anything.
            (Piece::Flavour(_) | Piece::Release | Piece::Number(0), _) => None,
            (_, Piece::Flavour(_) | Piece::Release | Piece::Number(0)) => None,
            _ => Some(a.cmp(b)),
        }
    }

    fn flavours(&self) -> impl Iterator<Item = &Piece> {
        self.suffix.iter().map(|(piece, _)| piece).filter(|piece| matches!(piece, Piece::Flavour(_)))
    }
}

impl Suffixes {
    /// Whether `text`, which follows dotted numbers, is still part of the version.
    pub fn begin(&self, text: &str) -> bool {
        matches!(self, Suffixes::Words { .. }) || text.starts_with(['-', '+'])
    }

    pub fn read(&self, dotted: &str, suffix: &str) -> Option<Number> {
        let mut release: Vec<u128> = dotted.split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
        let mut suffix = match self {
            Suffixes::Identifiers { ignore_case } => identifiers(suffix, *ignore_case),
            Suffixes::Words { .. } => self.words(suffix, release.len()),
        };
        if let Suffixes::Words { hyphen: Hyphen::Dot, .. } = self {
            while let Some(&(Piece::Number(number), _)) = suffix.first() {
                release.push(number);
                suffix.remove(0);
            }
        } else {
            while release.pop_if(|last| *last == 0).is_some() {}
        }
        Some(Number { release, suffix })
    }

    /// The pieces of a suffix that follows so many dotted `numbers`.
    fn words(&self, suffix: &str, numbers: usize) -> Vec<(Piece, Option<Joint>)> {
        let Suffixes::Words { before, release, after, implied, others_before, need_number, match_case, hyphen } = self
        else {
            return Vec::new();
        };
        let mut suffix = if *match_case { suffix.to_owned() } else { suffix.to_ascii_lowercase() };
        match hyphen {
            Hyphen::Word(word) => suffix = suffix.replace('-', &format!(".{word}.")),
            Hyphen::Dot => suffix = suffix.replace('+', "."),
            Hyphen::Separator | Hyphen::Level => {}
        }
        if let Some(implied) =
            implied.as_ref().filter(|_| runs(&suffix).find(|run| is_piece(run)).is_some_and(is_number))
        {
            suffix.insert_str(0, implied);
        }
        let runs: Vec<&str> = runs(&suffix).collect();
        let is_word = |at: usize| runs.get(at).is_some_and(|run| run.starts_with(char::is_alphabetic));
        let mut pieces = Vec::new();
        for (at, &run) in runs.iter().enumerate().filter(|(_, run)| is_piece(run)) {
            let is_it = |known: &String| if *match_case { known == run } else { known.eq_ignore_ascii_case(run) };
            let rank = |ranks: &[Vec<String>]| ranks.iter().position(|spellings| spellings.iter().any(is_it));
            let is_local = runs[..=at].contains(&"+");
            let lacks_number = need_number.iter().any(is_it) && !runs.get(at + 1).copied().is_some_and(is_number);
            let piece = match (run.parse(), rank(before).map(Piece::Before).or(rank(after).map(Piece::After))) {
                // In `+cu118`, the digits are part of the word.
                (Ok(_), _) if is_local && (is_word(at - 1) || is_word(at + 1)) => Piece::Flavour(run.to_owned()),
                (Ok(value), _) => Piece::Number(value),
                _ if is_local || lacks_number => Piece::Flavour(run.to_owned()),
                (_, Some(ranked)) => ranked,
                _ if release.iter().any(is_it) => Piece::Release,
                _ if *others_before => Piece::PreReleaseWord(run.to_owned()),
                _ => Piece::Flavour(run.to_owned()),
            };
            let is_followed = !is_number(run) && runs.get(at + 1).is_some_and(|next| !is_piece(next));
            let joint =
                if runs[..at].last() == Some(&".") { Joint::Dot { numbers, is_followed } } else { Joint::NoDot };
            pieces.push((piece, (*hyphen == Hyphen::Level).then_some(joint)));
        }
        pieces.pop_if(|(last, _)| *last == Piece::Release);
        pieces.push((Piece::End, None));
        pieces
    }
}

fn identifiers(suffix: &str, ignore_case: bool) -> Vec<(Piece, Option<Joint>)> {
    let Some(marks) = suffix.split('+').next().and_then(|it| it.strip_prefix('-')) else {
        return vec![(Piece::End, None)];
    };
    let word = |word: &str| Piece::PreReleaseWord(if ignore_case { word.to_ascii_lowercase() } else { word.into() });
    marks.split('.').map(|mark| (mark.parse().map_or_else(|_| word(mark), Piece::PreReleaseNumber), None)).collect()
}

/// The runs of letters, the runs of digits, and each other character.
fn runs(text: &str) -> impl Iterator<Item = &str> {
    let joins = |a: &u8, b: &u8| {
        (a.is_ascii_digit() && b.is_ascii_digit()) || (a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
    };
    text.as_bytes().chunk_by(joins).filter_map(|run| str::from_utf8(run).ok())
}

fn is_piece(run: &str) -> bool {
    run.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '+')
}

fn is_number(run: &str) -> bool {
    run.starts_with(|c: char| c.is_ascii_digit())
}
