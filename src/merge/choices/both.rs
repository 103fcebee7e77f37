//! Both sides' code, one after the other.
//!
//! Left ends an object with `"a": 1`, and right with `"b": 2`. In left's tree that is an entry of a
//! list with commas, so a comma follows it. Which of several readings is meant, only parsing can tell.

use super::words::{Overlap, merge_overlapping};
use crate::text::sides::{Side, Sides};
use crate::text::words::is_word_byte;
use crate::text::{self, Span, encoding, is_blank, lines};
use crate::tree::Node;

pub struct Joiner<'a, 't> {
    pub texts: Sides<&'a [u8]>,
    pub has_base: bool,
    pub first: Side,
    /// The tree of the file with the first side taken, and where the conflict starts in it.
    pub tree: Option<(Node<'t>, usize)>,
}

impl<'t> Joiner<'_, 't> {
    /// The likeliest first. There is always one.
    pub fn readings(&self) -> Vec<Vec<u8>> {
        let (first, second) = (self.texts[self.first], self.texts[self.first.other()]);
        let head: usize = lines(first).zip(lines(second)).take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum();
        let ends = lines(&first[head..]).rev().zip(lines(&second[head..]).rev());
        let tail: usize = ends.take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum();
        // Sections with empty lines in them need the empty line that ends each, too.
        let has_gap = |text: &[u8]| lines(&text[head..text.len() - tail]).any(is_blank);
        let gap: usize = lines(&first[first.len() - tail..]).take_while(|line| is_blank(line)).map(<[u8]>::len).sum();
        let tail = if has_gap(first) || has_gap(second) { tail - gap } else { tail };
        let whole = self.join(0..first.len(), second);
        let inner = self.join(head..first.len() - tail, &second[head..second.len() - tail]);
        let shared_once = [&first[..head], &inner, &first[first.len() - tail..]].concat();
        let mut readings: Vec<Vec<u8>> = self.insertions().into_iter().collect();
        match self.cuts_entry(head) || self.cuts_entry(first.len() - tail) {
            true => readings.extend([whole, shared_once]),
            false => readings.extend([shared_once, whole]),
        }
        readings.dedup();
        readings
    }

    /// The base with the changes of both, if they meet only where both inserted.
    fn insertions(&self) -> Option<Vec<u8>> {
        let is_met = std::cell::Cell::new(false);
        let settle = |overlap: &Overlap<'_>| {
            is_met.set(true);
            let second = overlap.texts[self.first.other()];
            overlap.texts.base.is_empty().then(|| self.join(overlap.spans[self.first].clone(), second))
        };
        let has_base = self.has_base && !is_blank(self.texts.base);
        has_base.then(|| merge_overlapping(self.texts, &settle))?.filter(|_| is_met.get())
    }

    /// The part `span` of the first side's text, and then `second`.
    fn join(&self, span: Span, second: &[u8]) -> Vec<u8> {
        let first = &self.texts[self.first][span.clone()];
        // In a conflict on the first line, each side has the file's byte order mark.
        let second = second.strip_prefix(encoding::UTF8_MARK).filter(|_| !first.is_empty()).unwrap_or(second);
        let mut joined = first.to_vec();
        if is_blank(first) || is_blank(second) {
            return [first, second].concat();
        }
        let ends_file = span.end == self.texts[self.first].len() && !first.ends_with(b"\n");
        let separator = self.separator_between(&span, second.trim_ascii_start());
        if let Some((end, mark)) = separator {
            joined.splice(end - span.start..end - span.start, mark.iter().copied());
        }
        let is_tight = |byte: Option<&u8>| byte.is_some_and(|byte| !byte.is_ascii_whitespace());
        let is_word = |byte: Option<&u8>| byte.copied().is_some_and(is_word_byte);
        if ends_file && span.start == text::line_start(self.texts[self.first], span.start) {
            joined.extend_from_slice(encoding::usual_line_end(&[first, second].concat()));
        } else if (separator.is_some() && is_tight(joined.last()) && is_tight(second.first()))
            || (is_word(joined.last()) && is_word(second.first()))
        {
            joined.push(b' ');
        }
        joined.extend_from_slice(second);
        joined
    }

    /// If `span` ends with an entry of a separated list and no separator, and `next` goes on with another entry:
    /// where the separator goes, and its text.
    fn separator_between(&self, span: &Span, next: &[u8]) -> Option<(usize, &'t [u8])> {
        let (root, offset) = self.tree?;
        let (start, end) = (span.start + offset, span.end + offset);
        let mut node = root;
        loop {
            node = node.deep();
            let child = node.children_backwards().find(|child| child.span().start < end && !child.span().is_empty())?;
            if child.span().end <= start {
                return None;
            }
            if let Some(separator) = node.rule().separator.as_ref().filter(|_| child.span().end <= end) {
                let closer = node.children_backwards().next().filter(|last| last.is_token());
                let needs_none =
                    next.starts_with(separator.as_bytes()) || closer.is_some_and(|it| next.starts_with(it.text()));
                return (!child.is_token() && !needs_none).then(|| (child.span().end - offset, separator.as_bytes()));
            }
            if text::contains(&(start..end), &child.span()) && node.rule().is_list() {
                return None;
            }
            node = child;
        }
    }

    /// Whether `at` lies inside a node that is whole in the first side's text. What stands before it
    /// and after it, such as an annotation, then belongs to each side's node.
    fn cuts_entry(&self, at: usize) -> bool {
        let Some((root, offset)) = self.tree else { return false };
        let (own, at) = (offset..offset + self.texts[self.first].len(), offset + at);
        let holder = |node: &Node<'t>| {
            node.deep().children_backwards().find(|child| child.span().start < at && at < child.span().end)
        };
        std::iter::successors(holder(&root), holder).any(|node| text::contains(&own, &node.span()))
    }
}
