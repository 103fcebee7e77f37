//! A statement that both sides added or moved, to different places of one block.
//!
//! Each side adds `count += step(1);`, and the result counts twice. Two copies of `if (failed) return;`
//! are no fault if `failed` is set between them, or if the block had such a statement before.

use std::cell::LazyCell;

use foldhash::HashMap;

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::names::summary::{FocusWords, Summary, summarise};
use crate::text::Span;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let is_distinctive = |node: &&Node<'_>| node.is_statement() && words(node.text()).nth(2).is_some();
    let mut flaws = Vec::new();
    for site in survey.contested_lists() {
        let (mut seen, summary) = (
            HashMap::default(),
            LazyCell::new(|| summarise(site.node.source, &[site.node.span()], Some(&FocusWords::default()))),
        );
        for child in site.changed.iter().filter(is_distinctive) {
            let first = seen.insert(child.text(), child.span());
            if let Some(first) =
                first.filter(|first| !is_idiom(survey, site.node, *child) && !reads_anew(&summary, first, child.span()))
            {
                let fault = Fault::DoubledStatement { code: child.text().to_vec() };
                flaws.push(Flaw::new(fault, vec![first, child.span()], site.node.span()));
            }
        }
    }
    flaws
}

/// Whether the block had such a statement before.
fn is_idiom(survey: &Survey<'_, '_>, block: Node<'_>, statement: Node<'_>) -> bool {
    const MOST_COMPARED: usize = 2000;
    block
        .children_backwards()
        .take(MOST_COMPARED)
        .any(|it| it.text() == statement.text() && !(survey.is_changed)(&it.span()))
}

/// Whether `second` reads something that was set since `first`.
fn reads_anew(summary: &Summary, first: &Span, second: Span) -> bool {
    let between = first.end..second.start;
    let is_set = |name: &str| {
        summary.uses_in(&between).iter().any(|it| it.is_write && it.name() == name)
            || summary.named(name).iter().any(|&id| between.contains(&summary.definitions[id].name_span.start))
    };
    summary.uses_in(&second).iter().any(|used| !used.is_write && is_set(used.name()))
}
