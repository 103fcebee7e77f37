//! A type that no longer fits a supertype in the same file.
//!
//! Left gives a method of an interface a second parameter. Right adds a class that implements the
//! old one, so that it lacks the new method, and its own overrides nothing.

use foldhash::HashSet;

use crate::check::finding::Fault;
use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::names::{Declaration, header};
use crate::tree::Key;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let (names, mut flaws) = (survey.names, Vec::new());
    for subtype in survey.sites.iter().map(|site| site.node).filter(|node| node.has_any(&node.rule().supertypes)) {
        let supertypes = names.supertypes(subtype);
        if supertypes.is_empty() {
            continue;
        }
        let methods =
            |owner| names.members(owner).into_iter().filter(|it: &Declaration<'_>| it.declares.parameters.is_some());
        let (mut own, mut inherited): (Vec<_>, Vec<_>) =
            (methods(subtype).collect(), supertypes.iter().copied().flat_map(methods).collect());
        own.sort_by_key(|it| it.node.span().start);
        inherited.sort_by_key(|it| it.node.span().start);
        let is_abstract = |it: &&Declaration<'_>| it.node.has_any(&it.declares.abstract_at);
        let keys = |all: &mut dyn Iterator<Item = &Declaration<'_>>| {
            all.filter_map(|it| it.node.key()).collect::<HashSet<Key>>()
        };
        let lacks = |keys: &HashSet<Key>, it: &Declaration<'_>| it.node.key().is_some_and(|key| !keys.contains(&key));
        let (owner, label) =
            (subtype.label().unwrap_or_default(), |it: &Declaration<'_>| it.node.label().unwrap_or_default());

        let offered = keys(&mut inherited.iter());
        for stale in own.iter().filter(|it| it.node.has_any(&it.declares.overrides) && lacks(&offered, it)) {
            let fault = Fault::OverridesNothing { owner: owner.clone(), member: label(stale) };
            flaws.push(Flaw::new(fault, vec![stale.node.span()], subtype.span()));
        }
        if subtype.rule().declares.iter().any(|it| subtype.has_any(&it.abstract_at)) {
            continue;
        }
        let implemented = keys(&mut own.iter().chain(inherited.iter().filter(|it| !is_abstract(it))));
        for missing in inherited.iter().filter(is_abstract).filter(|it| lacks(&implemented, it)) {
            let fault = Fault::Unimplemented { owner: owner.clone(), member: label(missing) };
            flaws.push(Flaw::new(fault, vec![missing.node.span(), header(subtype)], subtype.span()));
        }
    }
    flaws
}
