//! A declaration that must be used, and no longer is.
//!
//! Each side removes one of the two uses of an import, in a language that makes that an error.

use foldhash::HashSet;

use crate::check::exam::CheckContext;
use crate::check::finding::{Fault, Finding};
use crate::language::grammar::{Feature, Usage};
use crate::limits;
use crate::names::{Declaration, Resolver};
use crate::text;
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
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
    let finding = |name: &[u8]| {
        let is_used_in = |side: Side, declared: &Declaration<'_>| {
            let place = exam.counterparts[side].places_of(&declared.name.span()).next();
            let own = exam.names_of(side).zip(place);
            own.is_some_and(|(names, place)| names.declarations_of(name, place).all(|it| !is_unused(names, &it)))
        };
        let mut declarations = exam.names.declarations_of(name, exam.names.root.span());
        let lost_its_use = |it: &Declaration<'_>| Side::BRANCHES.into_iter().all(|side| is_used_in(side, it));
        let declared = declarations.find(|it| is_unused(&exam.names, it) && lost_its_use(it))?;
        let scope = scope_of(&exam.names, &declared).span();
        let removals = Side::BRANCHES.into_iter().flat_map(|side| {
            exam.result.hunks[side].iter().filter(move |hunk| lost(side, hunk).any(|word| word == name))
        });
        let spans = removals.map(|hunk| hunk.after.clone()).filter(|span| text::touch(span, &scope));
        Some(Finding::new(Fault::Unused { name: name.to_vec() }, spans.collect()))
    };
    names.into_iter().take(limits::NAME_FINDINGS).filter_map(finding).collect()
}

fn scope_of<'t>(names: &Resolver<'t>, declared: &Declaration<'t>) -> Node<'t> {
    let path = names.path_to(&declared.name.span());
    path.into_iter().rfind(|it| it.rule().scope.is_some() && *it != declared.node).unwrap_or(names.root)
}

/// Whether a declaration lacks the use that it needs. A name that one scope declares again, as `b, err := …` does
/// after `a, err := …`, is still one variable.
fn is_unused<'t>(names: &Resolver<'t>, declared: &Declaration<'t>) -> bool {
    let scope = scope_of(names, declared);
    let mut reads = names.uses_of(declared.name.text(), scope.span()).filter(|used| !used.is_write());
    declared.declares.usage == Usage::Required
        && !reads.any(|used| names.meaning(&used).is_some_and(|it| scope_of(names, &it.declaration) == scope))
}
