//! A set with members that exclude each other.
//!
//! Left adds `final` to a class and right adds `abstract`, on different lines.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let flaw = |list: Node<'_>| {
        let set = survey.language.set_of(list.rule())?;
        let reason = set.contradiction(&list.children_backwards().map(Node::text).collect::<Vec<_>>())?;
        Some(Flaw::new(Fault::Contradiction(reason), vec![list.span()], list.span()))
    };
    survey.crowded_sets().filter_map(|site| flaw(site.node)).collect()
}
