//! What sorted entries are compared by, and the ways to compare that.

use std::cmp::Ordering;

use crate::language::grammar::{PartOrder, Stands};
use crate::merge::matching::Entry;
use crate::text::count_newlines;
use crate::tree::{Node, SortedBy};

/// A part with a rank other than zero comes before or after all ordinary ones.
#[derive(Clone)]
struct Part {
    rank: isize,
    text: Vec<u8>,
}

/// An entry's key as one part, or its leaves where its rule is sorted by parts.
#[derive(Clone, Default)]
pub struct SortKey(Vec<Part>);

impl SortKey {
    pub fn of(node: Node<'_>, by: SortedBy) -> Option<SortKey> {
        let Some(order) = &node.rule().by_parts else {
            return Some(SortKey(vec![Part { rank: 0, text: node.sorting_key(by)?.text }]));
        };
        let mut parts = Vec::new();
        let mut pending = vec![node];
        while let Some(node) = pending.pop() {
            match node.is_leaf() {
                true => parts.extend(part(order, node)),
                false => pending.extend(node.children_backwards().filter(|it| !order.omitted.contains(&it.rule_id()))),
            }
        }
        Some(SortKey(parts))
    }
}

fn part(order: &PartOrder, leaf: Node<'_>) -> Option<Part> {
    let among = |words: &[String]| words.iter().position(|word| word.as_bytes() == leaf.text()).map(|at| at as isize);
    let before = among(&order.first).map(|at| at - order.first.len() as isize);
    let rank = before.or_else(|| among(&order.last).map(|at| at + 1));
    (rank.is_some() || !leaf.is_token()).then(|| Part { rank: rank.unwrap_or(0), text: leaf.text().to_vec() })
}

/// A way to compare two texts.
#[derive(Clone, Copy)]
pub struct Collation(pub fn(&[u8], &[u8]) -> Ordering);

/// The ways in which people and tools sort: by bytes, ignoring case, with capitals before or after other words, and
/// with numbers by value.
pub const COLLATIONS: [Collation; 5] = [
    Collation(|a, b| a.cmp(b)),
    Collation(ignoring_case),
    Collation(|a, b| case_class(a).cmp(&case_class(b)).then_with(|| ignoring_case(a, b))),
    Collation(|a, b| case_class(b).cmp(&case_class(a)).then_with(|| a.cmp(b))),
    Collation(|a, b| numbers_and_letters(a).cmp(numbers_and_letters(b))),
];

impl Collation {
    pub fn compare(self, a: &SortKey, b: &SortKey) -> Ordering {
        let mut orders = a.0.iter().zip(&b.0).map(|(a, b)| a.rank.cmp(&b.rank).then_with(|| self.0(&a.text, &b.text)));
        orders.find(|order| order.is_ne()).unwrap_or_else(|| a.0.len().cmp(&b.0.len()))
    }

    /// How many keys come after the next one.
    pub fn strays(self, keys: &[SortKey]) -> usize {
        keys.windows(2).filter(|pair| self.compare(&pair[0], &pair[1]).is_gt()).count()
    }
}

fn ignoring_case(a: &[u8], b: &[u8]) -> Ordering {
    a.iter().map(u8::to_ascii_lowercase).cmp(b.iter().map(u8::to_ascii_lowercase))
}

/// `CAPITALS`, then `Mixed`, then `small`.
fn case_class(text: &[u8]) -> (bool, bool) {
    (text.iter().any(u8::is_ascii_lowercase), text.first().is_some_and(u8::is_ascii_lowercase))
}

/// An underscore comes first, and a longer number after a shorter one.
fn numbers_and_letters(text: &[u8]) -> impl Iterator<Item = (u8, usize, &[u8])> {
    text.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(|run| match run[0] {
        b'_' => (0, 0, run),
        b'0'..=b'9' => (b'0', run.len(), run),
        letter => (letter, 0, run),
    })
}

/// Whether the two would be sorted among each other, if they are sorted at all.
pub fn sort_together(a: &Entry<'_>, b: &Entry<'_>) -> bool {
    let [ours, theirs] = [a, b].map(|entry| entry.rule().and_then(|rule| rule.by_parts.as_ref()));
    a.rule_id() == b.rule_id() || (ours.is_some() && ours == theirs)
}

/// Whether two neighbours are sorted as one run. Blank lines part groups of names, but releases are one series.
pub fn in_one_paragraph(above: &Entry<'_>, below: &Entry<'_>) -> bool {
    let is_series = below.rule().is_some_and(|rule| rule.by_version || rule.downwards);
    sort_together(above, below) && (is_series || count_newlines(below.slice(&below.gap)) < 2)
}

pub fn sort_keys(entries: &[Entry<'_>], by: SortedBy) -> Vec<SortKey> {
    entries.iter().map(|entry| entry.node.and_then(|node| SortKey::of(node, by)).unwrap_or_default()).collect()
}

/// How an entry compares with ordinary ones, whatever its key.
pub fn fixed_end(entry: &Entry<'_>) -> Ordering {
    match entry.stands() {
        Some(Stands::First) => Ordering::Less,
        Some(Stands::Last) => Ordering::Greater,
        _ => Ordering::Equal,
    }
}
