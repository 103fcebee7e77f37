//! Cuts code into words, marks and white space, without a grammar.

use super::diff::{Hunk, Numbering, Pieces, diff};
use super::words::is_word_byte;

/// Words, single marks, line ends and runs of other white space. Together they are all of `text`.
pub fn tokens(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_space = |byte: u8| byte == b' ' || byte == b'\t';
    text.chunk_by(move |&a, &b| {
        (is_word_byte(a) && is_word_byte(b)) || (is_space(a) && is_space(b)) || (a, b) == (b'\r', b'\n')
    })
}

fn token_pieces<'a>(text: &'a [u8], numbering: &mut Numbering<&'a [u8]>) -> Pieces<'a> {
    let ends = tokens(text).scan(0, |end, token| {
        *end += token.len();
        Some(*end)
    });
    Pieces::new(text, ends, numbering)
}

/// The tokens that differ between two texts, as hunks of bytes.
pub fn changed_tokens(before: &[u8], after: &[u8]) -> Vec<Hunk> {
    let mut numbering = Numbering::with_capacity(before.len() / 4);
    let (old, new) = (token_pieces(before, &mut numbering), token_pieces(after, &mut numbering));
    let hunks = diff(&old.tokens, &new.tokens);
    hunks.into_iter().map(|hunk| Hunk { before: old.span(hunk.before), after: new.span(hunk.after) }).collect()
}

pub fn replace_token(text: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    tokens(text).flat_map(|token| if token == old { new } else { token }).copied().collect()
}
