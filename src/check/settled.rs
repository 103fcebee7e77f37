//! Checks the settled parts of a result that still has conflicts.

use foldhash::HashSet;

use super::context::{Intent, Method};
use super::provenance::Provenance;
use super::run::check;
use crate::document::fault::Fault;
use crate::document::{Document, Finding};
use crate::text::sides::Side;
use crate::tree::fallback::FallbackCause;
use crate::tree::inputs::Inputs;

/// The findings outside the conflicts that stay whichever side is chosen. `result` is the document's text.
pub fn check_settled(
    inputs: &Inputs<'_>,
    document: &Document,
    result: &Provenance<'_>,
    intent: Intent<'_>,
) -> Result<Vec<Finding>, FallbackCause> {
    let mut findings = check(inputs, result, Method::Choice(intent))?;
    findings.retain(|finding| match finding.fault {
        // Conflicts that are cut by lines may leave either choice without sense.
        Fault::Unparsable { .. } => false,
        Fault::BrokenCode if document.conflicts.iter().any(|it| it.cause.declaration == finding.declaration) => false,
        _ => finding.spans.iter().all(|span| document.is_settled(span)),
    });
    if findings.is_empty() {
        return Ok(findings);
    }
    let rights = document.choose(Side::Right);
    let others = check(inputs, &Provenance::by_comparison(&rights, inputs.texts), Method::Choice(intent))?;
    let faults: HashSet<&Fault> = others.iter().map(|finding| &finding.fault).collect();
    findings.retain(|finding| faults.contains(&finding.fault));
    Ok(findings)
}
