//! The merge of prose by words.

use foldhash::HashSet;

use super::sentences::{has_only_written_sentences, starts_with_label};
use crate::text::diff::{DiffAlgorithm, Numbering, Pieces};
use crate::text::line_merge::{Alignment, Change, Stretch};
use crate::text::sides::{Side, Sides};
use crate::text::words::{Bag, words};
use crate::text::{lines, without_space};

/// What it means where a line of a text ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineBreaks {
    /// Nothing, as in a comment. Wrapping it anew yields to an edit.
    Layout,
    /// It is part of a value, as in a string.
    Content,
}

/// Which combinations of the sides' words make a result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wording {
    Any,
    /// Only sentences that a side wrote.
    AsWritten,
}

/// Merges with each word, and the white space before it, as a piece. Edits to neighbouring
/// words conflict, as edits to neighbouring lines do in a line merge.
pub fn merge_words(texts: Sides<&[u8]>, breaks: LineBreaks, wording: Wording) -> Option<Vec<u8>> {
    let alignment = align(texts, ends_word);
    let merged = merge_pieces(&alignment, |texts| {
        let rewrapped = texts.winner_by(|a, b| breaks == LineBreaks::Layout && differ_in_wrapping(a, b));
        rewrapped.map(|side| texts[side].to_vec()).or_else(|| merge_spacing(texts))
    });
    if wording == Wording::Any {
        return merged;
    }
    let sound = merged.filter(|merged| !inserts_twice(&alignment) && has_only_written_sentences(merged, texts));
    sound.or_else(|| Side::BRANCHES.into_iter().find_map(|side| with_labelled_lines(texts, side)))
}

/// Whether the sides insert the same words at different places.
fn inserts_twice(alignment: &Alignment<'_>) -> bool {
    let insertions = |side: Side| {
        let regions = alignment.regions.iter().filter(move |region| region.change == Change::One(side));
        let only_adds = |texts: &Sides<&[u8]>| words(texts.base).next().is_none();
        let inserted = regions.map(|region| alignment.slices(region)).filter(only_adds);
        inserted.map(move |texts| words(texts[side]).collect::<Vec<_>>()).filter(|words| !words.is_empty())
    };
    let left: HashSet<_> = insertions(Side::Left).collect();
    insertions(Side::Right).any(|words| left.contains(&words))
}

/// The merge where `side` only put new lines above or below those that the other side edited or deleted. Lines that
/// start with a tag or a label stand by themselves.
fn with_labelled_lines(texts: Sides<&[u8]>, side: Side) -> Option<Vec<u8>> {
    let (base, edited) = (texts.base, texts[side.other()]);
    let is_whole = |text: &[u8]| text.is_empty() || text.ends_with(b"\n");
    let above = texts[side].strip_suffix(base).map(|new| (new, [new, edited]));
    let below = texts[side].strip_prefix(base).filter(|_| is_whole(base)).map(|new| (new, [edited, new]));
    let (new, parts) = above.or(below)?;
    // The edit may be another spelling of the new lines.
    let is_edit_of_base = || {
        let words = Bag::of(edited);
        edited.is_empty() || words.similarity(&Bag::of(base)) > words.similarity(&Bag::of(new))
    };
    let are_apart = is_whole(parts[0]) && starts_with_label(new) && starts_with_label(base);
    (are_apart && lines(edited).count() <= lines(base).count() && is_edit_of_base()).then(|| parts.concat())
}

fn ends_word(before: u8, after: u8) -> bool {
    !before.is_ascii_whitespace() && after.is_ascii_whitespace()
}

/// Where one side changed only white space, that is a piece of its own, so that it conflicts only
/// with an edit that it touches.
fn merge_spacing(texts: Sides<&[u8]>) -> Option<Vec<u8>> {
    Side::BRANCHES.into_iter().find(|&side| without_space(texts[side]).eq(without_space(texts.base)))?;
    merge_pieces(&align(texts, |before, after| before.is_ascii_whitespace() != after.is_ascii_whitespace()), |_| None)
}

fn align(texts: Sides<&[u8]>, is_cut: fn(u8, u8) -> bool) -> Alignment<'_> {
    let mut numbering = Numbering::with_capacity(texts.base.len() / 4);
    let pieces = texts.map(|text| {
        let ends = (1..text.len()).filter(|&at| is_cut(text[at - 1], text[at]));
        Pieces::new(text, ends, &mut numbering)
    });
    Alignment::new(pieces, &numbering, DiffAlgorithm::Histogram)
}

fn merge_pieces(alignment: &Alignment<'_>, settle: impl Fn(Sides<&[u8]>) -> Option<Vec<u8>>) -> Option<Vec<u8>> {
    let mut merged = Vec::new();
    for stretch in alignment.stretches() {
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
