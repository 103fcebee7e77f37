//! Only for the messages that are still strings. Build a `Reason` instead; this file goes with its last caller.

use crate::text::reason::Reason;
use crate::text::sides::Side;

pub fn guessed(message: &str) -> Reason {
    let words: Vec<&str> = message.split(' ').collect();
    let (mut in_code, mut reason) = (false, Reason::default());
    for (index, &word) in words.iter().enumerate() {
        reason = reason.and(if index > 0 { " " } else { "" });
        let opens = !in_code && word.starts_with('`');
        if opens || in_code {
            in_code = !word[usize::from(opens)..].trim_end_matches([',', ';', ':', '.', ')']).ends_with('`');
            reason = reason.and(word);
            continue;
        }
        let (stem, ending) = word.split_at(word.find([',', ';', ':', '\'']).unwrap_or(word.len()));
        let is_plain_english = words[..index].last().is_some_and(|before| ["is", "are", "was", "be"].contains(before))
            || words.get(index + 1).is_some_and(|after| ["out", "alone", "as"].contains(after));
        reason = match Side::BRANCHES.into_iter().find(|side| side.name() == stem && !is_plain_english) {
            Some(side) => reason.and(side).and(ending),
            None => reason.and(word),
        };
    }
    reason
}
