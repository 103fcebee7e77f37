//! A set with members that exclude each other.
//!
//! Left adds `final` to a class and right adds `abstract`, on different lines. A member with a key is known by it, so two
//! settings of a mapping may exclude each other too.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let flaw = |list: Node<'_>| {
        let set = survey.language.set_of(list.rule())?;
        let name = |member: Node<'_>| member.key().map_or_else(|| member.text().to_vec(), |key| key.text);
        let names: Vec<Vec<u8>> = list.children_backwards().map(name).collect();
        let reason = set.contradiction(&names.iter().map(Vec::as_slice).collect::<Vec<_>>())?;
        Some(Flaw::new(Fault::Contradiction(reason), vec![list.span()], list.span()))
    };
    survey.crowded_sets().filter_map(|site| flaw(site.node)).collect()
}
