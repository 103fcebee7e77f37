//! Bytes, lines and words: everything that needs no grammar.

pub mod diff;
pub mod encoding;
mod histogram;
mod hunk;
pub mod line_merge;
pub mod reason;
pub mod sides;
pub mod similarity;
pub mod tokens;
pub mod words;

use std::ops::Range;

use crate::limits::budget;

/// A range of bytes in one text.
pub type Span = Range<usize>;

pub fn is_blank(text: &[u8]) -> bool {
    text.iter().all(u8::is_ascii_whitespace)
}

pub fn count_newlines(text: &[u8]) -> usize {
    budget::spend(text.len() / budget::FAST_BYTES);
    memchr::memchr_iter(b'\n', text).count()
}

/// The lines of `text`, each with its line end.
pub fn lines(text: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n').inspect(|line| budget::spend(line.len()))
}

/// The lines of `text[span]`, each with its line end.
pub fn line_spans(text: &[u8], span: Span) -> impl Iterator<Item = Span> {
    let mut start = span.start;
    lines(&text[span]).map(move |line| {
        start += line.len();
        start - line.len()..start
    })
}

/// The whole lines that `span` lies in.
pub fn whole_lines(text: &[u8], span: &Span) -> Span {
    let last = span.end.saturating_sub(1).max(span.start).min(text.len());
    let end = memchr::memchr(b'\n', &text[last..]).map_or(text.len(), |newline| last + newline + 1);
    line_start(text, span.start.min(text.len()))..end
}

/// Where line `number`, from 1, starts. The end of the text if it has fewer lines.
pub fn start_of_line(text: &[u8], number: usize) -> usize {
    let after = |index| memchr::memchr_iter(b'\n', text).nth(index).map_or(text.len(), |newline| newline + 1);
    number.checked_sub(2).map_or(0, after)
}

/// Gives the line, from 1, of each byte that it is called with. It is fast while they rise.
pub fn line_counter(text: &[u8]) -> impl FnMut(usize) -> usize {
    let (mut done, mut line) = (0, 1);
    move |at| {
        line = line + count_newlines(&text[done.min(at)..at]) - count_newlines(&text[at.min(done)..done]);
        done = at;
        line
    }
}

/// `line` without its LF or CRLF.
pub fn without_line_end(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\n").map_or(line, |rest| rest.strip_suffix(b"\r").unwrap_or(rest))
}

/// How many bytes the two start with in common.
pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    const STEP: usize = 32;
    let blocks = a.as_chunks::<STEP>().0.iter().zip(b.as_chunks::<STEP>().0);
    let shared = STEP * blocks.take_while(|(a, b)| a == b).count();
    budget::spend(shared / budget::FAST_BYTES);
    shared + a[shared..].iter().zip(&b[shared..]).take_while(|(a, b)| a == b).count()
}

pub fn line_start(text: &[u8], at: usize) -> usize {
    let start = memchr::memrchr(b'\n', &text[..at]).map_or(0, |newline| newline + 1);
    budget::spend((at - start) / budget::FAST_BYTES);
    start
}

/// The spaces and tabs that `text` starts with.
pub fn leading_space(text: &[u8]) -> &[u8] {
    &text[..text.iter().take_while(|&&byte| byte == b' ' || byte == b'\t').count()]
}

/// The indentation of the line that holds `at`. A line that starts too far back counts as not
/// indented, which keeps the cost constant in minified files.
pub fn indentation_at(text: &[u8], at: usize) -> &[u8] {
    const LONGEST_LINE: usize = 4096;
    let from = at.saturating_sub(LONGEST_LINE);
    match memchr::memrchr(b'\n', &text[from..at]) {
        Some(newline) => leading_space(&text[from + newline + 1..]),
        None if from == 0 => leading_space(text),
        None => b"",
    }
}

/// The line end that `text` starts with, or nothing.
pub fn leading_line_end(text: &[u8]) -> &'static [u8] {
    match text {
        [b'\n', ..] => b"\n",
        [b'\r', b'\n', ..] => b"\r\n",
        _ => b"",
    }
}

/// The line and column of a byte, both from 1. Columns count characters.
pub fn line_and_column(text: &[u8], at: usize) -> (usize, usize) {
    let before = &text[line_start(text, at)..at];
    (count_newlines(&text[..at]) + 1, String::from_utf8_lossy(before).chars().count() + 1)
}

/// The start of `text` on one line, fit for a message.
pub fn excerpt(text: &[u8]) -> String {
    const LONGEST: usize = 60;
    let text = text.trim_ascii();
    let line = lines(&text[..text.len().min(4 * LONGEST)]).next().unwrap_or_default().trim_ascii();
    let whole = String::from_utf8_lossy(line);
    let mut short: String = whole.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if line.len() < text.len() || whole.chars().count() > LONGEST {
        short.push('…');
    }
    short
}

pub fn hash(text: &[u8]) -> u64 {
    use std::hash::BuildHasher;
    budget::spend(text.len() / budget::FAST_BYTES);
    foldhash::quality::FixedState::default().hash_one(text)
}

/// Adds `next` to a hash of a sequence.
pub fn mix(sequence: u64, next: u64) -> u64 {
    use std::hash::BuildHasher;
    foldhash::quality::FixedState::default().hash_one((sequence, next))
}

pub fn contains(outer: &Span, inner: &Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

pub fn without_space(text: &[u8]) -> impl Iterator<Item = u8> {
    budget::spend(text.len());
    text.iter().copied().filter(|byte| !byte.is_ascii_whitespace())
}

/// What a comment says: its lines without the space at their ends. Space within a line is content,
/// since it can switch a directive on or off.
pub fn trimmed_lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    lines(text).map(<[u8]>::trim_ascii).filter(|line| !line.is_empty())
}

pub fn hash_trimmed_lines(text: &[u8]) -> u64 {
    trimmed_lines(text).map(hash).fold(0, mix)
}

/// Whether two spans overlap or meet.
pub fn touch(a: &Span, b: &Span) -> bool {
    a.start <= b.end && b.start <= a.end
}

/// Sorts spans, and joins those that overlap or meet.
pub fn join(spans: &mut Vec<Span>) {
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, last| {
        let meets = next.start <= last.end;
        last.end = if meets { last.end.max(next.end) } else { last.end };
        meets
    });
}
