//! Puts the names of the branches in a message that speaks of left and right.

use crate::text::sides::{Side, Sides};

/// A label as a message gives it. In a rebase, git adds the commit's subject in brackets.
pub fn short_label(label: &[u8]) -> String {
    let label = String::from_utf8_lossy(label);
    let name = label.split_once(" (").filter(|_| label.ends_with(')')).map_or(&*label, |(name, _)| name);
    name.chars().filter(|c| !c.is_control()).collect()
}

/// Code, which stands in backticks, stays as it is. So does all else if the labels do not tell the sides apart.
pub fn with_names(message: &str, labels: &Sides<Vec<u8>>) -> String {
    let names = labels.bytes().map(short_label);
    if names.left.is_empty() || names.right.is_empty() || names.left == names.right {
        return message.to_owned();
    }
    let words: Vec<&str> = message.split(' ').collect();
    let mut in_code = false;
    let named = words.iter().enumerate().map(|(index, &word)| {
        let opens = !in_code && word.starts_with('`');
        if opens || in_code {
            in_code = !word[usize::from(opens)..].trim_end_matches([',', ';', ':', '.', ')']).ends_with('`');
            return word.to_owned();
        }
        let (stem, ending) = word.split_at(word.find([',', ';', ':', '\'']).unwrap_or(word.len()));
        let is_plain_english = words[..index].last().is_some_and(|before| ["is", "are", "was", "be"].contains(before))
            || words.get(index + 1).is_some_and(|after| ["out", "alone", "as"].contains(after));
        match Side::BRANCHES.into_iter().find(|side| side.name() == stem && !is_plain_english) {
            Some(side) => format!("{}{ending}", names[side]),
            None => word.to_owned(),
        }
    });
    named.collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_sides_get_names() {
        let labels = Sides::new("", "right", "1a2b3c4 (Fix (all) of it)").map(|label| label.as_bytes().to_vec());
        let message = "left changed `a + left + b` to `left`, right's is left out";
        assert_eq!(with_names(message, &labels), "right changed `a + left + b` to `left`, 1a2b3c4's is left out");
    }
}
