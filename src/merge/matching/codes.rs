//! Tells which nodes have the same code, and parses as few bodies for that as it can.
//!
//! A hash of all the code would parse every body in a changed node. But nodes that differ outside
//! their bodies are different, and the few that do not can be compared up to their first difference.

use foldhash::{HashMap, HashMapExt};

use super::entry::Entry;
use crate::text::mix;
use crate::tree::Node;

/// Where more nodes than this differ only in their bodies, hashing each costs less than comparing all pairs.
const MOST_COMPARED: usize = 8;

/// For each node a number, which is the same for those with the same code.
pub fn code_numbers(nodes: &[Node<'_>]) -> Vec<u64> {
    let outlines: Vec<Option<u64>> = nodes.iter().map(|node| node.outline_hash()).collect();
    let mut alike: HashMap<u64, Vec<usize>> = HashMap::new();
    for (at, outline) in outlines.iter().enumerate() {
        if let Some(outline) = outline {
            alike.entry(*outline).or_default().push(at);
        }
    }
    let number = |(at, outline): (usize, &Option<u64>)| match outline.map(|it| (it, &alike[&it])) {
        Some((outline, group)) if group.len() <= MOST_COMPARED => {
            let first = group.iter().take_while(|&&other| other < at && !nodes[other].same_code(nodes[at])).count();
            mix(outline, first as u64)
        }
        _ => nodes[at].code_hash(),
    };
    outlines.iter().enumerate().map(number).collect()
}

/// The same for entries, of which some may be comments.
pub fn entry_numbers(entries: &[&Entry<'_>]) -> Vec<u64> {
    let mut numbers = code_numbers(&entries.iter().filter_map(|entry| entry.node).collect::<Vec<_>>()).into_iter();
    entries.iter().map(|entry| entry.node.and_then(|_| numbers.next()).unwrap_or_else(|| entry.code_hash())).collect()
}
