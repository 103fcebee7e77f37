//! The merge of prose by words.

use crate::text::diff::DiffAlgorithm;
use crate::text::diff::{Numbering, Pieces};
use crate::text::line_merge::{Alignment, Stretch};
use crate::text::sides::{Side, Sides};
use crate::text::without_space;

/// What it means where a line of a text ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineBreaks {
    /// Nothing, as in a comment. Wrapping it anew yields to an edit.
    Layout,
    /// It is part of a value, as in a string.
    Content,
}

/// Merges with each word, and the white space before it, as a piece. Edits to neighbouring
/// words conflict, as edits to neighbouring lines do in a line merge.
pub fn merge_words(texts: Sides<&[u8]>, breaks: LineBreaks) -> Option<Vec<u8>> {
    merge_pieces(texts, ends_word, |texts| {
        let rewrapped = texts.winner_by(|a, b| breaks == LineBreaks::Layout && differ_in_wrapping(a, b));
        rewrapped.map(|side| texts[side].to_vec()).or_else(|| merge_spacing(texts))
    })
}

fn ends_word(before: u8, after: u8) -> bool {
    !before.is_ascii_whitespace() && after.is_ascii_whitespace()
}

/// Where one side changed only white space, that is a piece of its own, so that it conflicts only
/// with an edit that it touches.
fn merge_spacing(texts: Sides<&[u8]>) -> Option<Vec<u8>> {
    Side::BRANCHES.into_iter().find(|&side| without_space(texts[side]).eq(without_space(texts.base)))?;
    merge_pieces(texts, |before, after| before.is_ascii_whitespace() != after.is_ascii_whitespace(), |_| None)
}

fn merge_pieces(
    texts: Sides<&[u8]>,
    is_cut: fn(u8, u8) -> bool,
    settle: impl Fn(Sides<&[u8]>) -> Option<Vec<u8>>,
) -> Option<Vec<u8>> {
    let mut numbering = Numbering::with_capacity(texts.base.len() / 4);
    let pieces = texts.map(|text| {
        let ends = (1..text.len()).filter(|&at| is_cut(text[at - 1], text[at]));
        Pieces::new(text, ends, &mut numbering)
    });
    let mut merged = Vec::new();
    for stretch in Alignment::new(pieces, &numbering, DiffAlgorithm::Histogram).stretches() {
        match stretch {
            Stretch::Settled(text) => merged.extend_from_slice(text),
            Stretch::Contested(texts) => merged.extend(settle(texts)?),
        }
    }
    Some(merged)
}

/// Whether the words are the same, and so is each space at which neither text breaks its line.
fn differ_in_wrapping(a: &[u8], b: &[u8]) -> bool {
    let pieces = |text| <[u8]>::chunk_by(text, |&before, &after| !ends_word(before, after));
    let same = |(a, b): (&[u8], &[u8])| {
        a == b || (a.trim_ascii() == b.trim_ascii() && (a.contains(&b'\n') || b.contains(&b'\n')))
    };
    let (a, b) = (a.trim_ascii_end(), b.trim_ascii_end());
    pieces(a).count() == pieces(b).count() && pieces(a).zip(pieces(b)).all(same)
}
