//! Says where two edits to prose may be combined.
//!
//! One side makes "It is safe to delete it" into "It is not safe to delete it", and the other into "It is safe to
//! keep it". The edits share no word, but together they say what neither meant. So each sentence of a result must
//! be one that a side wrote, but for its spelling, its punctuation and the addresses in it.

use crate::limits::budget;
use crate::text::lines;
use crate::text::sides::{Side, Sides};
use crate::text::words::{is_word_byte, word_spans};

/// In a shorter word, one letter is often the whole meaning, as in `not` and `now`.
const SHORTEST_MISSPELT: usize = 5;
/// How many words may stand before the colon of a label, as in `count (int):`.
const LONGEST_LABEL: usize = 3;

/// What stands before a word.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Boundary {
    None,
    /// A line break that may end a sentence. Wrapping the text anew moves it.
    Line,
    Sentence,
}

struct Term<'a> {
    /// Without the marks around it. It is empty for an address, a path or a dotted number.
    word: &'a [u8],
    before: Boundary,
}

/// Whether each sentence of `merged` stands in one of the branches.
pub fn has_only_written_sentences(merged: &[u8], texts: Sides<&[u8]>) -> bool {
    let (merged, written) = (terms(merged), Side::BRANCHES.map(|side| terms(texts[side])));
    let starts: Vec<usize> = (0..merged.len()).filter(|&at| merged[at].before != Boundary::None).collect();
    starts.windows(2).all(|ends| {
        // The term after a sentence tells how it ends.
        let sentence = &merged[ends[0]..=ends[1]];
        budget::spend(written[0].len() + written[1].len());
        written.iter().flat_map(|side| side.windows(sentence.len())).any(|other| says_the_same(sentence, other))
    })
}

fn says_the_same(sentence: &[Term<'_>], other: &[Term<'_>]) -> bool {
    let end = sentence.len() - 1;
    let is_bounded = |at: usize| sentence[at].before == Boundary::Line || other[at].before != Boundary::None;
    is_bounded(0) && is_bounded(end) && (0..end).all(|at| is_same_word(sentence[at].word, other[at].word))
}

/// Whether two words differ at most in their case, or in one slip after the first letter.
fn is_same_word(a: &[u8], b: &[u8]) -> bool {
    let is_slip = || strsim::osa_distance(&String::from_utf8_lossy(a), &String::from_utf8_lossy(b)) == 1;
    let is_spelt = || a.iter().chain(b).all(u8::is_ascii_alphabetic);
    a.eq_ignore_ascii_case(b)
        || (a.len().max(b.len()) >= SHORTEST_MISSPELT && a.first() == b.first() && is_spelt() && is_slip())
}

/// The terms of a text, and an empty one for its end.
fn terms(text: &[u8]) -> Vec<Term<'_>> {
    let (mut terms, mut before, mut is_open) = (Vec::new(), Boundary::Sentence, false);
    for line in lines(text) {
        if before == Boundary::None && !is_open && !continues_sentence(line) {
            before = Boundary::Line;
        }
        for piece in pieces(line) {
            if let Some((first, last)) = word_spans(piece).next().zip(word_spans(piece).last()) {
                let word = &piece[first.start..last.end];
                let is_plain = word.iter().all(|&byte| is_word_byte(byte) || b"'-".contains(&byte));
                terms.push(Term { word: if is_plain { word } else { b"" }, before });
                before = Boundary::None;
            }
            let mut marks = piece.iter().rev().take_while(|&&byte| !is_word_byte(byte));
            if marks.any(|mark| b".!?;".contains(mark)) {
                before = Boundary::Sentence;
            }
        }
        is_open = line.trim_ascii_end().ends_with(b",");
    }
    terms.push(Term { word: b"", before: Boundary::Sentence });
    terms
}

fn pieces(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.split(u8::is_ascii_whitespace).filter(|piece| !piece.is_empty())
}

fn has_word(text: &[u8]) -> bool {
    text.iter().copied().any(is_word_byte)
}

/// Whether the line starts with a small letter, and is no item of a list and no row of a table.
fn continues_sentence(line: &[u8]) -> bool {
    let marks = line.iter().take_while(|&&byte| !is_word_byte(byte)).count();
    line.get(marks).is_some_and(u8::is_ascii_lowercase)
        && !line[..marks].iter().any(|mark| b"-+|".contains(mark))
        && !starts_with_label(line)
}

/// Whether the first words of a text are a tag such as `@param`, or a label such as `count:`.
pub fn starts_with_label(text: &[u8]) -> bool {
    let line = lines(text).find(|line| has_word(line)).unwrap_or_default();
    let mut first = pieces(line).filter(|piece| has_word(piece)).take(LONGEST_LABEL).peekable();
    first.peek().is_some_and(|piece| matches!(piece[0], b'@' | b'\\')) || first.any(|piece| piece.ends_with(b":"))
}
