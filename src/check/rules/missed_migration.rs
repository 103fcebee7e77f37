//! A new member that misses what the other side did to its like, along with a change of supertype.
//!
//! Left moves a class from `TestCase` to `@Test` on each method. Right adds `testOne`, which would
//! compile and never run.

use foldhash::HashSet;

use crate::check::exam::Exam;
use crate::check::finding::{Fault, Finding};
use crate::names::{Declaration, header, spellings};
use crate::sides::Side;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(exam: &Exam<'_, '_>) -> Vec<Finding> {
    let (mut findings, mut pending) = (Vec::new(), vec![exam.names.root]);
    while let Some(node) = pending.pop() {
        pending.extend(node.children_backwards().filter(|it| !it.is_leaf() && exam.result.touched_by_both(&it.span())));
        for author in Side::BRANCHES.into_iter().filter(|_| !node.rule().supertypes.is_empty()) {
            if exam.result.touched_by(author.other(), &header(node)) {
                findings.extend(in_type(exam, author, node).into_iter().flatten());
            }
        }
    }
    findings
}

fn in_type<'t>(exam: &Exam<'t, '_>, author: Side, owner: Node<'t>) -> Option<Vec<Finding>> {
    const MOST_MEMBERS: usize = 500;
    const LIKE_NAME: usize = 4;
    let own = exam.names_of(author)?;
    let is_it = |it: &Declaration<'t>| it.node.rule_id() == owner.rule_id();
    let name = owner.rule().declares.iter().find_map(|it| owner.select(&it.name).pop())?;
    let before = own.declarations_of(name.text(), own.root.span()).find(is_it)?.node;
    let (old, new) = (spellings(before, &owner.rule().supertypes), spellings(owner, &owner.rule().supertypes));
    old.iter().find(|supertype| !new.contains(supertype))?;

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
