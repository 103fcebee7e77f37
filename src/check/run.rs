//! Parses a result and runs every rule on it.

use super::context::{CheckContext, Method};
use super::provenance::Provenance;
use super::survey::{Purpose, Survey};
use super::{flaws, pairs, rules};
use crate::document::{Fault, Finding};
use crate::limits;
use crate::text::Span;
use crate::text::sides::Side;
use crate::tree::fallback::FallbackCause;
use crate::tree::inputs::Inputs;
use crate::tree::{Failure, Node};

/// The findings, or why the result cannot be checked.
pub fn check(inputs: &Inputs<'_>, result: &Provenance<'_>, method: Method<'_>) -> Result<Vec<Finding>, FallbackCause> {
    let merged = match inputs.parse_result(result.text, Side::Left, &result.hunks.left) {
        Ok(merged) => merged,
        Err(error) => {
            for side in Side::BRANCHES {
                inputs.parsed(side)?;
            }
            if error.failure != Failure::Syntax {
                return Err(FallbackCause::in_result(result.text, error));
            }
            let cause = error.cause(result.text, &inputs.language.grammar);
            return Ok(vec![Finding::at(Fault::Unparsable { cause }, error.at..error.at)]);
        }
    };
    let context = CheckContext::new(inputs, &merged, result, method);
    let (by_any, by_both) = (|span: &Span| result.touched_by_any(span), |span: &Span| result.touched_by_both(span));
    let survey = Survey::of(Purpose::Blame, inputs.language, &context.merged, &by_any, &by_both);
    let mut findings = flaws::brought_by_merge(&context, &survey, rules::FLAWS);
    findings.extend(rules::COMPARISONS.iter().flat_map(|find| find(&context)));
    findings.extend(pairs::find(&context, &survey));
    let limit = merged.limit_reached().map(|error| FallbackCause::in_result(result.text, error));
    if let Some(cause) = limit.or_else(|| context.missing_version()).filter(|_| findings.is_empty()) {
        return Err(cause);
    }
    // That a name is there twice says all about what it may now mean.
    let doubled = |fault: &Fault| if let Fault::Redeclaration { name } = fault { Some(name.clone()) } else { None };
    let doubled: Vec<Vec<u8>> =
        findings.iter().filter_map(|finding| doubled(&finding.fault)).take(limits::NAME_FINDINGS).collect();
    findings.retain(|finding| !matches!(&finding.fault, Fault::BrokenUse { name, .. } if doubled.contains(name)));
    findings.sort_by_key(|finding| finding.evidence);
    findings.truncate(limits::NAME_FINDINGS);
    for finding in &mut findings {
        finding.declaration = merged.root().declaration_at(finding.start());
        let statement = |span: &Span| {
            let path = context.merged.path_to(span);
            let is_entry = |pair: &&[Node<'_>]| {
                let (list, entry) = (pair[0].rule(), pair[1]);
                list.block && (entry.is_statement() || entry.has_unique_key())
            };
            Some(path.windows(2).rfind(is_entry)?[1].span())
        };
        finding.statements = finding.spans.iter().filter(|span| !span.is_empty()).filter_map(statement).collect();
    }
    Ok(findings)
}
