//! The merge by words that a person may choose. It is bolder than any rule of the merge itself.
//!
//! Left makes `f(a, b)` into `g(a, b)`, and right into `f(x, b)`. The edits touch, so a merge by
//! git's rule would stop. They share no word, so both are made: `g(x, b)`.

use crate::text::diff::{Hunk, changed_bytes};
use crate::text::line_merge::group;
use crate::text::sides::{Side, Sides};
use crate::text::tokens::changed_tokens;
use crate::text::words::is_word_byte;
use crate::text::{Span, without_space};

/// A stretch of the base that the sides changed in different ways.
pub struct Overlap<'a> {
    pub texts: Sides<&'a [u8]>,
    /// Where each text is in its version.
    pub spans: Sides<Span>,
}

/// `None` if the sides changed the same word, or inserted at one place.
pub fn merge_words(texts: Sides<&[u8]>) -> Option<Vec<u8>> {
    merge_overlapping(texts, &|overlap| {
        let layout_yields = overlap.texts.winner_by(|a, b| without_space(a).eq(without_space(b)));
        layout_yields.map(|side| overlap.texts[side].to_vec())
    })
}

/// Makes each side's changes, by lines and then by tokens. `settle` says what stands where they overlap.
pub fn merge_overlapping(texts: Sides<&[u8]>, settle: &dyn Fn(&Overlap<'_>) -> Option<Vec<u8>>) -> Option<Vec<u8>> {
    apply_both(texts, changed_bytes, &|lines| {
        // Lines that both sides inserted have nothing to be aligned with.
        if lines.texts.base.is_empty() {
            return settle(lines);
        }
        apply_both(lines.texts, changed_tokens, &|tokens| {
            let by = |side: Side| lines.spans[side].start;
            let spans = Sides::from_fn(|side| tokens.spans[side].start + by(side)..tokens.spans[side].end + by(side));
            settle(&Overlap { texts: tokens.texts, spans })
        })
    })
}

fn apply_both(
    texts: Sides<&[u8]>,
    diff: fn(&[u8], &[u8]) -> Vec<Hunk>,
    settle: &dyn Fn(&Overlap<'_>) -> Option<Vec<u8>>,
) -> Option<Vec<u8>> {
    let hunks = Sides::new(Vec::new(), diff(texts.base, texts.left), diff(texts.base, texts.right));
    let (mut merged, mut done) = (Vec::new(), 0);
    for (spans, _) in group(&hunks, |hunk, base| hunk.start < base.end || hunk == base) {
        let base = spans.base.clone();
        let overlap = Overlap { texts: Sides::from_fn(|side| &texts[side][spans[side].clone()]), spans };
        let taken = match overlap.texts.winner() {
            Some(side) => overlap.texts[side].to_vec(),
            None => settle(&overlap)?,
        };
        for piece in [&texts.base[done..base.start], &taken] {
            // Two words that ran together would be a third, which nobody wrote.
            if merged.last().zip(piece.first()).is_some_and(|(&a, &b)| is_word_byte(a) && is_word_byte(b)) {
                return None;
            }
            merged.extend_from_slice(piece);
        }
        done = base.end;
    }
    merged.extend_from_slice(&texts.base[done..]);
    Some(merged)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn merged(base: &str, left: &str, right: &str) -> Option<String> {
        merge_words(Sides::new(base, left, right).map(str::as_bytes)).map(|text| String::from_utf8(text).unwrap())
    }

    #[test]
    fn edits_may_touch_but_not_overlap() {
        assert_eq!(merged("a(b)\n", "x(b)\n", "a[b]\n").as_deref(), Some("x[b]\n"));
        assert_eq!(merged("a\n", "", "a\nb\n").as_deref(), Some("b\n"));
        assert_eq!(merged("a(b)\n", "a(x)\n", "a(y)\n"), None);
        assert_eq!(merged("", "a\n", "b\n"), None);
        assert_eq!(merged("a-b\n", "ab\n", "a-c\n"), None);
    }
}
