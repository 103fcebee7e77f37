//! Two members without a key that are so alike that they are one, added twice.
//!
//! Each side adds a static initialiser that sets the same field.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::text::words::Bag;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    const MOST_COMPARED: usize = 50;
    let mut flaws = Vec::new();
    for site in survey.crowded_sets() {
        let mut earlier: Vec<(Node<'_>, Bag)> = Vec::new();
        let keyless = site.changed.iter().filter_map(|child| Some((*child, child.rule().never_doubled()?)));
        for (child, similarity) in keyless.take(MOST_COMPARED) {
            let content = Bag::of(child.text());
            let is_twin = |(other, bag): &&(Node<'_>, Bag)| {
                other.rule_id() == child.rule_id() && bag.similarity(&content) >= similarity
            };
            if let Some((first, _)) = earlier.iter().find(is_twin) {
                let fault = Fault::DoubledMember { rule: child.rule().name.clone() };
                flaws.push(Flaw::new(fault, vec![first.span(), child.span()], site.node.span()));
            }
            earlier.push((child, content));
        }
    }
    flaws
}
