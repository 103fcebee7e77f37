//! A member or a body that does not parse.
//!
//! A block needs one statement at least, and each side removes one of its two. What only one side
//! changed may be broken too, as is the end of a block whose start the other side took away.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::{Evidence, Fault};
use crate::tree::{Failure, Node};

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let is_broken =
        |node: &Node<'_>| node.rule().error || node.try_deep().is_err_and(|error| error.failure == Failure::Syntax);
    let is_contested = |node: &Node<'_>| (survey.is_contested)(&node.span());
    let suspects = survey.sites.iter().map(|site| site.node).filter(|node| node.rule().error || is_contested(node));
    let flaw = |node: Node<'_>| {
        // The conflict starts where the parser stumbled, and grows from there as far as it must.
        let at = node.first_error(&|_| true).map_or(node.span().start, |error| error.at);
        let spans = std::iter::once(at..(at + 1).min(node.span().end)).collect();
        Flaw { evidence: Evidence::proof_if(is_contested(&node)), ..Flaw::new(Fault::BrokenCode, spans, node.span()) }
    };
    suspects.filter(is_broken).map(flaw).collect()
}
