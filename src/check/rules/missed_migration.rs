//! A new member that misses what the other side did to its like, along with a change of supertype.
//!
//! Left moves a class from `TestCase` to `@Test` on each method. Right adds `testOne`, which would
//! compile and never run.

use foldhash::{HashMap, HashSet};

use crate::check::context::CheckContext;
use crate::document::{Fault, Finding};
use crate::language::grammar::names::{Mark, ScopeKind};
use crate::names::syntax::{defined_names, defines, header, mark, nodes, supertypes};
use crate::text;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    let (mut findings, mut pending) = (Vec::new(), vec![context.merged.root]);
    while let Some(node) = pending.pop() {
        pending
            .extend(node.children_backwards().filter(|it| !it.is_leaf() && context.result.touched_by_both(&it.span())));
        findings.extend(Side::BRANCHES.into_iter().filter_map(|author| in_type(context, author, node)).flatten());
    }
    findings
}

/// A function of a type, and its name.
type Method<'t> = (Node<'t>, Node<'t>);

fn methods(owner: Node<'_>) -> Vec<Method<'_>> {
    const MOST_MEMBERS: usize = 500;
    let bodies =
        owner.children_backwards().chain([owner]).filter(|it| it.rule().scope.is_some_and(ScopeKind::holds_members));
    let functions = bodies.flat_map(Node::children).filter(|it| it.rule().deferred);
    functions.filter_map(|it| Some((it, defined_names(it).next()?.1))).take(MOST_MEMBERS).collect()
}

/// `author` is the side that left the supertypes of `owner` alone.
fn in_type<'t>(context: &CheckContext<'t, '_>, author: Side, owner: Node<'t>) -> Option<Vec<Finding>> {
    let may_inherit = defines(owner).any(|it| it.all_supertypes().next().is_some());
    (may_inherit && context.result.touched_by(author.other(), &header(owner))).then_some(())?;
    let (before, kept) =
        (context.original_path(author, owner, |it| it.key() == owner.key())?.pop()?, supertypes(owner));
    supertypes(before).iter().find(|it| !kept.contains(it))?;
    let heading = |member: Node<'t>| words(&member.source.text[header(member)]).collect::<HashSet<_>>();
    let (added, kept): (Vec<_>, Vec<_>) =
        methods(owner).into_iter().partition(|it| context.result.touched_by(author, &it.1.span()));
    let was: HashMap<_, _> = methods(before).into_iter().rev().map(|(member, _)| (member.key(), member)).collect();
    let gained = |member: Method<'t>, counts_type: bool| {
        let gained = &heading(member.0) - &heading(*was.get(&member.0.key())?);
        Some(marks(member, counts_type).into_iter().filter(|mark| gained.contains(mark)).collect::<HashSet<_>>())
    };
    let finding = |(member, name): Method<'t>| {
        let alike: Vec<_> = kept.iter().filter(|it| first_word(it.1.text()) == first_word(name.text())).collect();
        // One member's new type may be just what its counterpart in the new supertype has.
        let gains: Vec<_> = alike.iter().filter_map(|it| gained(**it, alike.len() > 1)).collect();
        let is_general =
            |word: &&&[u8]| gains.iter().all(|gain| gain.contains(*word)) && !heading(member).contains(*word);
        let mark = gains.first()?.iter().filter(is_general).min()?.to_vec();
        Some(Finding::at(Fault::MissedMigration { author, label: member.label()?, mark }, member.span()))
    };
    Some(added.into_iter().filter_map(finding).collect())
}

/// The words before a member's name that may follow a convention: those of its annotations, and perhaps of its type.
/// Its modifiers change to fit its own counterpart in the new supertype, as everything does in a member that overrides.
fn marks<'t>((member, name): Method<'t>, counts_type: bool) -> Vec<&'t [u8]> {
    if defines(member).any(|it| mark(member, it, Mark::Overrides) == Some(true)) {
        return Vec::new();
    }
    let types = nodes(member, defines(member).flat_map(|it| &it.contract));
    let is_mark = |part: &Node<'t>| match types.iter().any(|it| text::contains(&it.span(), &part.span())) {
        true => counts_type,
        false => !part.is_leaf() && !part.rule().is_list(),
    };
    let before = member.subtree().filter(|part| part.span().end <= name.span().start);
    before.filter(is_mark).flat_map(|part| words(part.text())).collect()
}

/// `test` of `testOne`, `test_one` and `test1`.
fn first_word(name: &[u8]) -> &[u8] {
    let start = name.iter().take_while(|byte| !byte.is_ascii_lowercase()).count();
    &name[..start + name[start..].iter().take_while(|byte| byte.is_ascii_lowercase()).count()]
}
