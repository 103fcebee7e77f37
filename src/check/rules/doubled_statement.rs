//! A statement that both sides added or moved, to different places of one block.
//!
//! Each side adds `count += step(1);`, and the result counts twice. Two copies of `if (failed) return;`
//! are no fault if `failed` is set between them, or if the block had such a statement before.

use foldhash::HashMap;

use crate::check::finding::Fault;
use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::text::Span;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let is_distinctive = |node: &&Node<'_>| node.is_statement() && words(node.text()).nth(2).is_some();
    let mut flaws = Vec::new();
    for site in survey.contested_lists() {
        let mut seen = HashMap::default();
        for child in site.changed.iter().filter(is_distinctive) {
            let first = seen.insert(child.text(), child.span());
            if let Some(first) = first.filter(|first| !is_warranted(survey, site.node, first, *child)) {
                let fault = Fault::DoubledStatement { code: child.text().to_vec() };
                flaws.push(Flaw::new(fault, vec![first, child.span()], site.node.span()));
            }
        }
    }
    flaws
}

/// Whether `second` is the block's idiom, or reads something that was set since `first`.
fn is_warranted<'t>(survey: &Survey<'_, 't>, block: Node<'t>, first: &Span, second: Node<'t>) -> bool {
    const MOST_COMPARED: usize = 2000;
    let is_old_copy = |it: Node<'t>| it.text() == second.text() && !(survey.is_changed)(&it.span());
    let (names, between) = (survey.names, first.end..second.span().start);
    let is_set = |name: &'t [u8]| {
        names.uses_of(name, between.clone()).any(|it| it.is_write())
            || names.declarations_of(name, between.clone()).next().is_some()
    };
    block.children_backwards().take(MOST_COMPARED).any(is_old_copy)
        || names.uses_in(&second.span(), &|_, _| true).iter().any(|used| !used.is_write() && is_set(used.name))
}
