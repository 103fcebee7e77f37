//! Tells which entries have the same code, and parses as few bodies for that as it can.
//!
//! A hash of all the code would parse every body in a changed entry. But entries that differ outside
//! their bodies are different, and two that do not can be compared up to their first difference.

use foldhash::{HashMap, HashMapExt};

use super::entry::Entry;

/// For each entry a number, which is the same for those with the same code.
pub fn code_numbers(entries: &[&Entry<'_>]) -> Vec<u64> {
    let outlines: Vec<Option<u64>> = entries.iter().map(|entry| entry.node?.outline_hash()).collect();
    let mut alike: HashMap<u64, Vec<usize>> = HashMap::new();
    for (at, outline) in outlines.iter().enumerate() {
        if let Some(outline) = outline {
            alike.entry(*outline).or_default().push(at);
        }
    }
    let number = |(at, outline): (usize, &Option<u64>)| match outline.map(|it| (it, &alike[&it][..])) {
        Some((outline, [_])) => outline,
        Some((outline, &[first, second])) if at == first || entries[first].same_code(entries[second]) => outline,
        Some((outline, [_, _])) => !outline,
        _ => entries[at].code_hash(),
    };
    outlines.iter().enumerate().map(number).collect()
}
