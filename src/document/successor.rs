//! Finds the word that a side wrote in place of a name.

use crate::text::diff::changed_bytes;
use crate::text::tokens::changed_tokens;
use crate::text::words::{is_word_byte, words};

/// What `changed` has for each `old` of `base` that it replaced by one word.
///
/// One member deleted and another added in its place can look like that. So it takes two
/// replacements, or changed lines in which nothing else differs.
pub fn successor<'a>(base: &[u8], changed: &'a [u8], old: &[u8]) -> Option<&'a [u8]> {
    let (mut found, mut is_sole_change) = (Vec::new(), false);
    for lines in changed_bytes(base, changed) {
        let (before, after) = (&base[lines.before], &changed[lines.after]);
        if !words(before).any(|word| word == old) {
            continue;
        }
        let hunks = changed_tokens(before, after);
        let replacements = hunks.iter().filter(|hunk| before[hunk.before.clone()] == *old);
        let new_words = replacements.map(|hunk| &after[hunk.after.clone()]);
        let known = found.len();
        found.extend(new_words.filter(|new| !new.is_empty() && new.iter().copied().all(is_word_byte)));
        is_sole_change |= found.len() - known == hunks.len();
    }
    let new = *found.first()?;
    (found.iter().all(|other| *other == new) && (found.len() > 1 || is_sole_change)).then_some(new)
}
