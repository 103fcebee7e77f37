//! A new member that misses what the other side did to its like, along with a change of supertype.
//!
//! Left moves a class from `TestCase` to `@Test` on each method. Right adds `testOne`, which would
//! compile and never run.

use foldhash::HashSet;

use crate::check::changed_supertypes::{Rebased, rebased_types};
use crate::check::exam::CheckContext;
use crate::check::finding::{Fault, Finding};
use crate::names::{Declaration, header};
use crate::text;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    rebased_types(exam).into_iter().flat_map(|rebased| in_type(exam, rebased)).flatten().collect()
}

fn in_type<'t>(
    exam: &CheckContext<'t, '_>,
    Rebased { author, before, now: owner }: Rebased<'t>,
) -> Option<Vec<Finding>> {
    const MOST_MEMBERS: usize = 500;
    let own = exam.names_of(author)?;
    let heading =
        |member: &Declaration<'t>| words(&member.node.source.text[header(member.node)]).collect::<HashSet<_>>();
    let (was, mut now) = (own.members(before), exam.names.members(owner));
    now.retain(|it| it.node.rule().deferred);
    now.sort_by_key(|it| it.node.span().start);
    now.truncate(MOST_MEMBERS);
    let (added, kept): (Vec<&Declaration<'t>>, Vec<&Declaration<'t>>) =
        now.iter().partition(|it| exam.result.touched_by(author, &it.name.span()));
    let gained = |member: &Declaration<'t>, counts_type: bool| {
        let earlier = was.iter().find(|it| it.node.key() == member.node.key())?;
        let gained = &heading(member) - &heading(earlier);
        Some(marks(member, counts_type).into_iter().filter(|mark| gained.contains(mark)).collect::<HashSet<_>>())
    };
    let finding = |member: &Declaration<'t>| {
        let is_alike = |it: &&&Declaration<'t>| first_word(it.name.text()) == first_word(member.name.text());
        let alike: Vec<_> = kept.iter().filter(is_alike).collect();
        // One member's new type may be just what its counterpart in the new supertype has.
        let gains: Vec<_> = alike.iter().filter_map(|it| gained(it, alike.len() > 1)).collect();
        let is_general =
            |word: &&&[u8]| gains.iter().all(|gain| gain.contains(*word)) && !heading(member).contains(*word);
        let mark = gains.first()?.iter().filter(is_general).min()?.to_vec();
        Some(Finding::at(Fault::MissedMigration { author, label: member.node.label()?, mark }, member.node.span()))
    };
    Some(added.into_iter().filter_map(finding).collect())
}

/// The words before a member's name that may follow a convention: those of its annotations, and perhaps of its type.
/// Its modifiers change to fit its own counterpart in the new supertype, as everything does in a member that overrides.
fn marks<'t>(member: &Declaration<'t>, counts_type: bool) -> Vec<&'t [u8]> {
    if member.node.has_any(&member.declares.overrides) {
        return Vec::new();
    }
    let types: Vec<_> = member.declares.contract.iter().flat_map(|path| member.node.select(path)).collect();
    let is_mark = |part: &Node<'t>| match types.iter().any(|it| text::contains(&it.span(), &part.span())) {
        true => counts_type,
        false => !part.is_leaf() && !part.rule().is_list(),
    };
    let before = member.node.subtree().filter(|part| part.span().end <= member.name.span().start);
    before.filter(is_mark).flat_map(|part| words(part.text())).collect()
}

/// `test` of `testOne`, `test_one` and `test1`.
fn first_word(name: &[u8]) -> &[u8] {
    let start = name.iter().take_while(|byte| !byte.is_ascii_lowercase()).count();
    &name[..start + name[start..].iter().take_while(|byte| byte.is_ascii_lowercase()).count()]
}
