//! The merge of prose by words.

use crate::options::DiffAlgorithm;
use crate::sides::Sides;
use crate::text::diff::{Numbering, Pieces};
use crate::text::is_blank;
use crate::text::line_merge::{Alignment, Stretch};

/// Merges with each word, and the white space before it, as a piece. Edits to neighbouring
/// words conflict, as edits to neighbouring lines do in a line merge.
pub fn merge_words(texts: Sides<&[u8]>) -> Option<Vec<u8>> {
    let mut numbering = Numbering::with_capacity(texts.base.len() / 4);
    let pieces = texts.map(|text| {
        let ends = (1..text.len()).filter(|&at| text[at].is_ascii_whitespace() && !text[at - 1].is_ascii_whitespace());
        Pieces::new(text, ends, &mut numbering, None)
    });
    let mut merged = Vec::new();
    for stretch in Alignment::new(pieces, &numbering, DiffAlgorithm::Histogram).stretches() {
        merged.extend_from_slice(match stretch {
            Stretch::Settled(text) => text,
            Stretch::Contested(texts) => texts[texts.winner_by(|a, b| same_words(a, b))?],
        });
    }
    Some(merged)
}

fn same_words(a: &[u8], b: &[u8]) -> bool {
    let words = |text| <[u8]>::split(text, u8::is_ascii_whitespace).filter(|word| !is_blank(word));
    words(a).eq(words(b))
}
