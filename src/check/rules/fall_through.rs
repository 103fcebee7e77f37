//! A case that runs on into one that it never ran into.
//!
//! Left removes the `break` of the last case, and right adds a case below it.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::text::excerpt;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let mut flaws = Vec::new();
    for list in survey.contested_lists().map(|site| site.node) {
        let mut next: Option<Node<'_>> = None;
        for node in list.children_backwards().filter(|node| !node.is_token()) {
            let falls = node.falls_through();
            if let Some(next) = next.filter(|_| falls) {
                let [from, into] = [node, next].map(|node| node.label().unwrap_or_else(|| excerpt(node.text())));
                let span = node.span().start..next.span().end;
                flaws.push(Flaw::new(Fault::FallThrough { from, into }, vec![span], list.span()));
            }
            // A label alone leads to the next code.
            if !falls || has_code(node) {
                next = Some(node);
            }
        }
    }
    flaws
}

fn has_code(case: Node<'_>) -> bool {
    case.children_backwards().next().is_some_and(|body| body.subtree().any(|it| it.is_leaf() && !it.is_token()))
}
