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
    let flaw = |node: Node<'_>| {
        // The conflict starts where the parser stumbled, and grows from there as far as it must.
        let at = node.first_error(&|_| true).map_or(node.span().start, |error| error.at);
        Flaw::new(Fault::BrokenCode, std::iter::once(at..(at + 1).min(node.span().end)).collect(), node.span())
    };
    contested.filter(is_broken).map(flaw).collect()
}
