//! A new pattern above another that it matches too.
//!
//! Left adds the route `/users/{name}`, and right adds `/users/me`, which must come first to be reached at all.

use super::lists::{ListEntry, SharedList};
use crate::document::{Evidence, Fault, Finding};
use crate::limits::budget;
use crate::text::{self, words::is_word_byte};
use crate::tree::Node;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Piece {
    Byte(u8),
    /// Any text without a slash.
    Segment,
    Anything,
}

struct Pattern<'l, 't> {
    entry: &'l ListEntry<'t>,
    node: Node<'t>,
    /// What stands before it in its entry's line, such as the method of a route. Only patterns with the same compete.
    prefix: &'t [u8],
    pieces: Vec<Piece>,
}

pub fn find(list: &SharedList<'_>) -> Vec<Finding> {
    let mut findings = Vec::new();
    for meeting in list.meetings() {
        let patterns: Vec<Pattern<'_, '_>> = meeting.iter().flat_map(patterns_of).collect();
        for (index, upper) in patterns.iter().enumerate() {
            let rivals = patterns[index..].iter().filter(|it| it.entry.meets(upper.entry) && it.prefix == upper.prefix);
            findings.extend(rivals.filter_map(|lower| compare(upper, lower)).next());
        }
    }
    findings
}

fn compare(upper: &Pattern<'_, '_>, lower: &Pattern<'_, '_>) -> Option<Finding> {
    let (above, below) = (&upper.pieces, &lower.pieces);
    let is_literal = |pieces: &[Piece]| pieces.iter().all(|it| matches!(it, Piece::Byte(_)));
    (!is_literal(above) || !is_literal(below) || above == below).then_some(())?;
    let fix = match (matches(above, below, false), matches(below, above, false)) {
        (false, true) => return None,
        (false, false) if !matches(above, below, true) => return None,
        (true, false) => lower.entry.above(upper.entry),
        _ => None,
    };
    let fault = Fault::ShadowedPattern { upper: upper.node.text().to_vec(), lower: lower.node.text().to_vec() };
    Some(Finding { fix, ..Finding::new(fault, vec![upper.node.span(), lower.node.span()]).on(Evidence::Suspicion) })
}

fn patterns_of<'l, 't>(entry: &'l ListEntry<'t>) -> impl Iterator<Item = Pattern<'l, 't>> {
    entry.node.patterns().into_iter().map(move |node| {
        let (text, start) = (node.source.text, node.span().start);
        let prefix = text[text::line_start(text, start).max(entry.node.span().start)..start].trim_ascii();
        Pattern { entry, node, prefix, pieces: pieces(node.text()) }
    })
}

/// Reads the notations that routes, globs and regular expressions have in common. Text with a space is no pattern.
fn pieces(text: &[u8]) -> Vec<Piece> {
    let is_quote = |byte: &u8| matches!(byte, b'"' | b'\'' | b'`');
    let inside = text.split(is_quote).nth(1).filter(|_| text.last().is_some_and(is_quote)).unwrap_or(text);
    let inside = inside.strip_prefix(b"^").unwrap_or(inside);
    let mut rest = inside.strip_suffix(b"$").unwrap_or(inside);
    if rest.contains(&b' ') {
        return rest.iter().copied().map(Piece::Byte).collect();
    }
    let (is_path, mut pieces) = (rest.contains(&b'/'), Vec::new());
    while let [first, after @ ..] = rest {
        let group = |closer: u8| after.iter().position(|&it| it == closer).map(|at| (&after[..at], at + 2));
        let repeats = |length: usize| matches!(rest.get(length), Some(b'*' | b'+'));
        let group = match first {
            b'{' if is_path => group(b'}'),
            b'<' if is_path => group(b'>'),
            b'(' => group(b')').filter(|(inside, _)| inside.iter().any(|it| b"*+".contains(it))),
            b'[' => group(b']').filter(|&(_, length)| repeats(length)).map(|(inside, length)| (inside, length + 1)),
            _ => None,
        };
        let (piece, length) = match (first, group) {
            (_, Some((inside, length))) => {
                let has = |part: &[u8]| memchr::memmem::find(inside, part).is_some();
                let has_slashes = [&b".*"[..], b".+", b"path:", b":path"].into_iter().any(has);
                (if has_slashes { Piece::Anything } else { Piece::Segment }, length)
            }
            (b'.', _) if repeats(1) => (Piece::Anything, 2),
            (b'*', _) => (Piece::Anything, 1),
            (b'\\', _) if repeats(2) => (Piece::Segment, 3),
            (b'\\', _) if !after.is_empty() => (Piece::Byte(after[0]), 2),
            (b':', _) if pieces.last() == Some(&Piece::Byte(b'/')) => {
                (Piece::Segment, 1 + after.iter().take_while(|it| is_word_byte(**it)).count())
            }
            _ => (Piece::Byte(*first), 1),
        };
        pieces.push(piece);
        rest = &rest[length..];
    }
    pieces
}

/// Whether `pattern` matches all that `other` does, or with `in_part` some of it.
fn matches(pattern: &[Piece], other: &[Piece], in_part: bool) -> bool {
    budget::spend(pattern.len() * other.len());
    let takes = |wildcard: Piece, piece: Piece| match (wildcard, piece) {
        (Piece::Byte(_), _) | (Piece::Segment, Piece::Byte(b'/')) => false,
        (Piece::Segment, Piece::Anything) => in_part,
        _ => true,
    };
    // Whether so many pieces of each can stand for the same text. A wildcard stays open until it is passed.
    let mut reached = vec![vec![false; other.len() + 2]; pattern.len() + 2];
    reached[0][0] = true;
    for row in 0..=pattern.len() {
        for column in 0..=other.len() {
            let (ours, theirs) = (pattern.get(row).copied(), other.get(column).copied());
            if !reached[row][column] {
                continue;
            }
            let both = ours.zip(theirs);
            let we_take = both.is_some_and(|(ours, theirs)| takes(ours, theirs));
            let they_take = in_part && both.is_some_and(|(ours, theirs)| takes(theirs, ours));
            reached[row + 1][column + 1] |= we_take || they_take || both.is_some_and(|(ours, theirs)| ours == theirs);
            reached[row][column + 1] |= we_take || (in_part && theirs == Some(Piece::Anything));
            reached[row + 1][column] |= they_take || ours == Some(Piece::Anything);
        }
    }
    reached[pattern.len()][other.len()]
}

#[cfg(test)]
mod tests {
    use super::{matches, pieces};

    fn relation(a: &str, b: &str) -> (bool, bool, bool) {
        let (a, b) = (pieces(a.as_bytes()), pieces(b.as_bytes()));
        (matches(&a, &b, false), matches(&b, &a, false), matches(&a, &b, true))
    }

    #[test]
    fn a_general_pattern_matches_all_of_a_special_one() {
        let general = ["/u/{name}", "'/u/<int:id>'", "/u/:id", "r\"^/u/(?P<id>\\w+)$\"", "/u/[a-z]+", "/.*", "*"];
        for pattern in general {
            assert_eq!(relation(pattern, "\"/u/me\""), (true, false, true), "{pattern}");
        }
        assert_eq!(relation("/<path:rest>", "/u/{name}"), (true, false, true));
    }

    #[test]
    fn patterns_may_overlap_or_be_apart() {
        assert_eq!(relation("/u/{a}", "/u/:b"), (true, true, true));
        assert_eq!(relation("/{a}/edit", "/u/{b}"), (false, false, true));
        assert_eq!(relation("*.js", "src/*"), (false, false, true));
        assert_eq!(relation("/u/{a}", "/u/me/posts"), (false, false, false));
        assert_eq!(relation("/u/{a}", "/v/{a}"), (false, false, false));
        assert_eq!(relation("Hello {name}/x", "Hello you/x"), (false, false, false));
    }
}
