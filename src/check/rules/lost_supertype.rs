//! A new use of a member that the type can only have inherited, after the other side took a supertype away.
//!
//! Left drops `extends TestCase`, and right adds a call of `assertEquals`.

use foldhash::HashSet;

use crate::check::changed_supertypes::{Rebased, rebased_types};
use crate::check::exam::CheckContext;
use crate::check::finding::{Evidence, Fault, Finding};
use crate::language::grammar::Uses;
use crate::names::{Declaration, Use};
use crate::text::words::words;
use crate::text::{self, Span};

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    rebased_types(exam).into_iter().filter_map(|rebased| in_type(exam, rebased)).collect()
}

fn in_type<'t>(exam: &CheckContext<'t, '_>, Rebased { author, now, .. }: Rebased<'t>) -> Option<Finding> {
    let (names, own) = (&exam.names, exam.names_of(author)?);
    // What the other side still uses, it still has.
    let known: HashSet<&[u8]> = words(exam.inputs.texts[author.other()]).collect();
    let predeclared = &names.root.source.grammar.header.predeclared;
    // A plain call may be of a member only where the language lets code reach members by name.
    let is_method =
        |declared: &Declaration<'t>| declared.declares.needs.is_some() && declared.declares.parameters.is_some();
    let methods: Vec<_> = names.members(now).into_iter().filter(is_method).collect();
    let is_novel_member = |uses: &Uses, name: &Span| {
        let is_call = uses.arguments.is_some() && methods.iter().any(|it| uses.kinds.contains(&it.declares.kind));
        let name = &exam.result.text[name.clone()];
        (uses.member || (is_call && !uses.qualified))
            && !known.contains(name)
            && predeclared.iter().all(|known| known.as_bytes() != name)
    };
    let is_inherited = |used: &Use<'t>| {
        text::contains(&now.span(), &used.span)
            && names.meaning(used).is_none()
            && exam.originals(author, used).iter().all(|original| own.meaning(original).is_none())
    };
    let hunks = exam.result.work_in(author, &now.span()).iter();
    let used = hunks.flat_map(|hunk| names.uses_in(&hunk.after, &is_novel_member)).find(is_inherited)?;
    let has_other_source = now.has_any(&now.rule().supertypes) || (!used.uses.member && !names.wildcards().is_empty());
    let fault = Fault::LostSupertype { author, owner: now.label()?, name: used.name.to_vec() };
    Some(Finding::at(fault, used.span).on(Evidence::proof_if(!has_other_source)))
}
