//! A member or a body that does not parse.
//!
//! A block needs one statement at least, and each side removes one of its two.

use crate::check::finding::Fault;
use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::tree::{Failure, Node};

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let is_broken =
        |node: &Node<'_>| node.rule().error || node.try_deep().is_err_and(|error| error.failure == Failure::Syntax);
    let contested = survey.sites.iter().map(|site| site.node).filter(|node| (survey.is_contested)(&node.span()));
    let flaw = |node: Node<'_>| Flaw { fault: Fault::BrokenCode, spans: vec![node.span()], context: node.span() };
    contested.filter(is_broken).map(flaw).collect()
}
