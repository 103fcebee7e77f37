//! Carries the choice `rename` to the uses that its conflict does not show.
//!
//! A finding across files is marked at the first use of the old name, often its import. The check knows the lines of
//! the others. Replacing the word everywhere would also change strings, and other things of that name.

use super::gate::Gate;
use crate::document::tokens::{replace_token, tokens};
use crate::text::{encoding, lines};

/// `text` with the new name in each stale use. `None` if it has no such use.
pub fn renamed(gate: &Gate<'_>, text: &[u8]) -> Option<Vec<u8>> {
    let once = rename_known_uses(gate, text)?;
    // The uses of an imported name show only when its import has the new name.
    Some(rename_known_uses(gate, &once).unwrap_or(once))
}

fn rename_known_uses(gate: &Gate<'_>, text: &[u8]) -> Option<Vec<u8>> {
    let (encoding, decoded) = encoding::decode(text)?;
    let mut all: Vec<Vec<u8>> = lines(&decoded).map(<[u8]>::to_vec).collect();
    for finding in gate.across_files(text) {
        let Some(rename) = finding.rename() else { continue };
        let mut numbers = [&[finding.at.line], &finding.more_lines[..]].concat();
        numbers.sort_unstable();
        for uses in numbers.chunk_by(usize::eq) {
            // If the line has the word more often than it uses the name, a person must tell which is which.
            let is_clear = |line: &&mut Vec<u8>| tokens(line).filter(|it| *it == rename.old).count() <= uses.len();
            if let Some(line) = all.get_mut(uses[0].saturating_sub(1)).filter(is_clear) {
                *line = replace_token(line, &rename.old, &rename.new);
            }
        }
    }
    Some(all.concat()).filter(|new| *new != *decoded).map(|new| encoding.encode(new))
}
