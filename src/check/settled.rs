//! Checks the settled parts of a result that still has conflicts.

use foldhash::HashSet;

use super::exam::{Intent, Method};
use super::finding::{Fault, Finding};
use super::provenance::Provenance;
use super::run::check;
use crate::document::Page;
use crate::text::Span;
use crate::text::sides::Side;
use crate::tree::fallback::Obstacle;
use crate::tree::inputs::Inputs;

/// The findings outside the conflicts that stay whichever side is chosen. `result` is the page's text.
pub fn check_settled(
    inputs: &Inputs<'_>,
    page: &Page,
    result: &Provenance<'_>,
    intent: Intent<'_>,
) -> Result<Vec<Finding>, Obstacle> {
    let is_settled = |span: &Span| page.clashes.iter().all(|it| it.to <= span.start || span.end <= it.from);
    let mut findings = check(inputs, result, Method::Choice(intent))?;
    findings.retain(|finding| match finding.fault {
        // Conflicts that are cut by lines may leave either choice without sense.
        Fault::Unparsable { .. } => false,
        Fault::BrokenCode if page.clashes.iter().any(|it| it.cause.declaration == finding.declaration) => false,
        _ => finding.spans.iter().all(is_settled),
    });
    if findings.is_empty() {
        return Ok(findings);
    }
    let rights = page.choose(Side::Right);
    let others = check(inputs, &Provenance::by_comparison(&rights, inputs.texts), Method::Choice(intent))?;
    let faults: HashSet<&Fault> = others.iter().map(|finding| &finding.fault).collect();
    findings.retain(|finding| faults.contains(&finding.fault));
    Ok(findings)
}
