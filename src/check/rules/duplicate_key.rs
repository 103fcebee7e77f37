//! Two siblings with one key.
//!
//! Each side adds a member `"port"` to an object, one at its top and one at its end.

use foldhash::HashMap;

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let (mut seen, mut flaws) = (HashMap::default(), Vec::new());
    for site in survey.crowded_sets() {
        for child in &site.changed {
            let Some(first) = child.unique_key().and_then(|key| seen.insert((site.identity, key), child.span())) else {
                continue;
            };
            let label = child.label().unwrap_or_else(|| child.rule().name.replace('_', " "));
            let context = first.start.min(site.node.span().start)..site.node.span().end;
            flaws.push(Flaw::new(Fault::DuplicateKey { label }, vec![first, child.span()], context));
        }
    }
    flaws
}
