//! Merges a leaf that one side only spelt anew, with other quotes or line breaks, while the other edited it.

use crate::text::diff::Hunk;
use crate::text::is_blank;
use crate::text::sides::{Side, Sides};
use crate::text::tokens::{changed_tokens, tokens};
use crate::text::words::is_word_byte;
use crate::tree::Node;

/// The merged text, and the side that changed only the spelling.
pub fn merge_respelt(leaves: Sides<Node<'_>>) -> Option<(Side, Vec<u8>)> {
    leaves.iter().all(|leaf| leaf.is_leaf() && leaf.rule_id() == leaves.base.rule_id()).then_some(())?;
    Side::BRANCHES.into_iter().find_map(|side| {
        let (base, respelt, edited) = (leaves.base, leaves[side], leaves[side.other()]);
        let is_included = || is_spaced_alike(base.text(), respelt.text(), edited.text());
        Some((side, requoted(base, respelt, edited).or_else(|| is_included().then(|| edited.text().to_vec()))?))
    })
}

/// The edited text in the new quotes. Dropping quotes can change the type of a value or end it early, so the edit
/// must have kept the first word, which is no number, and all the marks.
fn requoted(base: Node<'_>, respelt: Node<'_>, edited: Node<'_>) -> Option<Vec<u8>> {
    let (old, new) = (base.unquoted(), edited.unquoted());
    let quote = |leaf: Node<'_>| leaf.text()[..(leaf.text().len() - leaf.unquoted().len()) / 2].to_vec();
    let shape = |text| (0..).zip(tokens(text)).map(|(at, it)| Some(it).filter(|it| at == 0 || !is_word_byte(it[0])));
    let fits = old.first().is_some_and(u8::is_ascii_alphabetic) && shape(old).eq(shape(new));
    (fits && respelt.unquoted() == old && quote(edited) == quote(base))
        .then(|| [&quote(respelt), new, &quote(respelt)].concat())
}

/// Whether `respaced` changed only white space, and `edited` made each of those changes too.
fn is_spaced_alike(base: &[u8], respaced: &[u8], edited: &[u8]) -> bool {
    let edits = changed_tokens(base, edited);
    changed_tokens(base, respaced).into_iter().all(|Hunk { before, after }| {
        let same_place = edits.binary_search_by_key(&before.start, |edit| edit.before.start).map(|at| &edits[at]);
        same_place.is_ok_and(|edit| edit.before == before && edited[edit.after.clone()] == respaced[after.clone()])
            && is_blank(&base[before])
            && is_blank(&respaced[after])
    })
}
