//! A new member that misses what the other side did to its like, along with a change of supertype.
//!
//! Left moves a class from `TestCase` to `@Test` on each method. Right adds `testOne`, which would
//! compile and never run.

use foldhash::HashSet;

use crate::check::exam::Exam;
use crate::check::finding::{Fault, Finding};
use crate::check::rebased::{Rebased, rebased_types};
use crate::names::{Declaration, header};
use crate::text::words::words;

pub fn find(exam: &Exam<'_, '_>) -> Vec<Finding> {
    rebased_types(exam).into_iter().flat_map(|rebased| in_type(exam, rebased)).flatten().collect()
}

fn in_type<'t>(exam: &Exam<'t, '_>, Rebased { author, before, now: owner }: Rebased<'t>) -> Option<Vec<Finding>> {
    const MOST_MEMBERS: usize = 500;
    const LIKE_NAME: usize = 4;
    let own = exam.names_of(author)?;
    let heading =
        |member: &Declaration<'t>| words(&member.node.source.text[header(member.node)]).collect::<HashSet<_>>();
    let (was, mut now) = (own.members(before), exam.names.members(owner));
    now.retain(|it| it.node.rule().deferred);
    now.sort_by_key(|it| it.node.span().start);
    now.truncate(MOST_MEMBERS);
    let (added, kept): (Vec<&Declaration<'t>>, Vec<&Declaration<'t>>) =
        now.iter().partition(|it| exam.result.touched_by(author, &it.name.span()));
    let gained = |member: &Declaration<'t>| {
        let earlier = was.iter().find(|it| it.node.key() == member.node.key())?;
        Some(&heading(member) - &heading(earlier))
    };
    let finding = |member: &Declaration<'t>| {
        let prefix = member.name.text().get(..LIKE_NAME)?;
        let gains: Vec<_> =
            kept.iter().filter(|it| it.name.text().starts_with(prefix)).filter_map(|it| gained(it)).collect();
        let is_general =
            |word: &&&[u8]| gains.iter().all(|gain| gain.contains(*word)) && !heading(member).contains(*word);
        let mark = gains.first()?.iter().filter(is_general).min()?.to_vec();
        Some(Finding::at(Fault::MissedMigration { author, label: member.node.label()?, mark }, member.node.span()))
    };
    Some(added.into_iter().filter_map(finding).collect())
}
