//! A statement that both sides added or moved, to different places of one block.
//!
//! Each side adds `count += step(1);`, and the result counts twice.

use foldhash::HashMap;

use crate::check::finding::Fault;
use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::text::words::words;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let is_distinctive = |node: &&Node<'_>| node.is_statement() && words(node.text()).nth(2).is_some();
    let mut flaws = Vec::new();
    for site in survey.contested_lists() {
        let mut seen = HashMap::default();
        for child in site.changed.iter().filter(is_distinctive) {
            if let Some(first) = seen.insert(child.text(), child.span()) {
                let fault = Fault::DoubledStatement { code: child.text().to_vec() };
                flaws.push(Flaw { fault, spans: vec![first, child.span()], context: site.node.span() });
            }
        }
    }
    flaws
}
