//! Parses a result and runs every rule on it.

use super::exam::{Exam, Method};
use super::finding::{Fault, Finding};
use super::provenance::Provenance;
use super::{flaws, rules};
use crate::inputs::Inputs;
use crate::obstacle::Obstacle;
use crate::sides::Side;
use crate::tree::Failure;

/// The findings, or why the result cannot be checked.
pub fn check(inputs: &Inputs<'_>, result: &Provenance<'_>, method: Method<'_>) -> Result<Vec<Finding>, Obstacle> {
    let merged = match inputs.parse_result(result.text, Side::Left, &result.hunks.left) {
        Ok(merged) => merged,
        Err(error) => {
            for side in Side::BRANCHES {
                inputs.parsed(side)?;
            }
            if error.failure != Failure::Syntax {
                return Err(Obstacle::in_result(result.text, error));
            }
            let cause = error.cause(result.text, &inputs.language.grammar);
            return Ok(vec![Finding::new(Fault::Unparsable { cause }, Vec::new())]);
        }
    };
    let exam = Exam::new(inputs, &merged, result, method);
    let mut findings = flaws::brought_by_merge(&exam, rules::FLAWS);
    findings.extend(rules::COMPARISONS.iter().flat_map(|find| find(&exam)));
    if let Some(error) = merged.limit_reached().filter(|_| findings.is_empty()) {
        return Err(Obstacle::in_result(result.text, error));
    }
    for finding in &mut findings {
        finding.declaration = merged.root().declaration_at(finding.spans.first().map_or(0, |span| span.start));
    }
    Ok(findings)
}
