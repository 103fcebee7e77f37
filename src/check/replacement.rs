//! Evidence about names whose declaration this file cannot show.

use std::cell::LazyCell;

use memchr::memmem;

use super::exam::CheckContext;
use super::finding::Evidence;
use crate::names::{Declaration, Use};
use crate::text::lines;
use crate::text::sides::Side;
use crate::text::words::words;

/// One side wrote the same other word wherever it changed a name.
pub struct Replacement<'t> {
    pub new: &'t [u8],
    /// For each place, the word before it.
    pub qualifiers: Vec<&'t [u8]>,
}

impl<'t> Replacement<'t> {
    /// What the side that is not `author` made of `old`.
    pub fn of(exam: &CheckContext<'t, '_>, author: Side, old: &[u8]) -> Option<Self> {
        const MOST_COMPARED: usize = 200;
        let (own, text): (&'t [u8], &'t [u8]) = (exam.inputs.texts[author], exam.result.text);
        let mut found: Option<Replacement<'t>> = None;
        let mut unexplained = 0;
        let new_lines = LazyCell::new(|| {
            let new_lines = exam.result.hunks[author].iter().flat_map(|hunk| lines(&text[hunk.after.clone()]));
            new_lines.take(10 * MOST_COMPARED).map(|line| words(line).collect()).collect::<Vec<Vec<&[u8]>>>()
        });
        let finder = memmem::Finder::new(old);
        let old_texts = exam.result.hunks[author].iter().map(|hunk| &own[hunk.before.clone()]);
        let old_lines = old_texts.filter(|text| finder.find(text).is_some()).flat_map(lines);
        for line in old_lines.filter(|line| words(line).any(|word| word == old)).take(MOST_COMPARED) {
            let before: Vec<&[u8]> = words(line).collect();
            let at = before.iter().position(|word| *word == old)?;
            let differences =
                |after: &Vec<&[u8]>| before.iter().zip(after).filter(|(a, b)| a != b && **a != old).count();
            let alike = new_lines.iter().filter(|after| after.len() == before.len() && after[at] != old);
            // A line of its own, such as an import, may have been sorted in elsewhere.
            match alike.min_by_key(|after| differences(after)).filter(|after| 4 * differences(after) < before.len()) {
                Some(after) if before.len() > 1 => {
                    let replacement = found.get_or_insert(Replacement { new: after[at], qualifiers: Vec::new() });
                    (replacement.new == after[at]).then_some(())?;
                    replacement.qualifiers.push(at.checked_sub(1).map_or(&[], |previous| before[previous]));
                }
                _ => unexplained += 1,
            }
        }
        found.filter(|found| found.qualifiers.len() > unexplained)
    }
}

/// How sure it is that a use means `declared`, where that depends on the type of an operand, as in
/// `x.close()`. `None` if the operand is something else.
pub fn evidence_for_operand<'t>(
    exam: &CheckContext<'t, '_>,
    author: Side,
    used: &Use<'t>,
    declared: &Declaration<'t>,
) -> Option<Evidence> {
    if !used.uses.on_operand {
        return Some(Evidence::Proof);
    }
    // An imported extension applies to any value, though the value may have such a member of its own.
    if declared.is_import() {
        return Some(Evidence::Suspicion);
    }
    let Some(operand) = used.operand().and_then(|name| exam.names.meaning_of(name)) else {
        return Some(Evidence::Suspicion);
    };
    let operand = operand.declaration;
    let (symbol, key) = (exam.names_of(author)?.symbol(declared), declared.node.key().map(|key| key.text));
    let mut owners = key.iter().chain(symbol.owner.last()).flat_map(|key| words(key)).filter(|word| *word != used.name);
    // `s := NewServer()` counts, but a short name would be found in anything.
    let names = |owner: &[u8]| {
        words(operand.node.text()).any(|word| word == owner || (owner.len() > 3 && word.ends_with(owner)))
    };
    match () {
        _ if operand.is_import() => None,
        _ if owners.any(names) => Some(Evidence::Proof),
        _ if operand.node.has_any(&operand.declares.contract) => None,
        _ => Some(Evidence::Suspicion),
    }
}
