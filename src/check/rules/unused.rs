//! A declaration that must be used, and no longer is.
//!
//! Each side removes one of the two uses of an import, in a language that makes that an error.

use foldhash::HashSet;

use crate::check::exam::Exam;
use crate::check::finding::{Fault, Finding};
use crate::grammar::{Feature, Usage};
use crate::limits;
use crate::names::{Declaration, Resolver};
use crate::sides::Side;
use crate::text::diff::Hunk;
use crate::text::words::words;

pub fn find(exam: &Exam<'_, '_>) -> Vec<Finding> {
    if !exam.inputs.language.grammar.has(Feature::DeclaresWhatMustBeUsed) {
        return Vec::new();
    }
    // The hunks from one side to the result hold what the other side removed.
    let lost = |side: Side, hunk: &Hunk| {
        let kept: HashSet<&[u8]> = words(&exam.result.text[hunk.after.clone()]).collect();
        words(&exam.inputs.texts[side][hunk.before.clone()]).filter(move |word| !kept.contains(word))
    };
    let [left, right] =
        Side::BRANCHES.map(|side| exam.result.hunks[side].iter().flat_map(|it| lost(side, it)).collect::<HashSet<_>>());
    let mut names: Vec<&[u8]> = left.intersection(&right).copied().collect();
    names.sort_unstable();
    let is_unused = |name: &&[u8]| {
        let count = unused(&exam.names, name);
        count > 0
            && Side::BRANCHES.into_iter().all(|side| exam.names_of(side).is_some_and(|it| unused(it, name) < count))
    };
    let finding = |name: &[u8]| {
        let removals = Side::BRANCHES.into_iter().flat_map(|side| {
            exam.result.hunks[side].iter().filter(move |hunk| lost(side, hunk).any(|word| word == name))
        });
        Finding::new(Fault::Unused { name: name.to_vec() }, removals.map(|hunk| hunk.after.clone()).collect())
    };
    names.into_iter().take(limits::NAME_FINDINGS).filter(is_unused).map(finding).collect()
}

/// How many declarations of `name` lack the use that they need.
fn unused<'t>(names: &Resolver<'t>, name: &[u8]) -> usize {
    let is_unused = |declared: &Declaration<'t>| {
        let path = names.path_to(&declared.name.span());
        let scope = path.iter().rfind(|it| it.rule().scope.is_some() && **it != declared.node).unwrap_or(&names.root);
        let mut reads = names.uses_of(declared.name.text(), scope.span()).filter(|used| !used.is_write());
        !reads.any(|used| names.meaning(&used).is_some_and(|meaning| meaning.declaration.name == declared.name))
    };
    let declarations = names.declarations_of(name, names.root.span());
    declarations.filter(|it| it.declares.usage == Usage::Required).filter(is_unused).count()
}
