//! The safety check. It looks at a clean result without knowing how that was made, and blames
//! the merge only for what neither side had.

mod content;
mod flaws;
mod mark;
mod names;
mod provenance;
mod scopes;

pub use mark::mark;
pub use provenance::Provenance;

use crate::inputs::Inputs;
use crate::outcome::ConflictKind;
use crate::sides::Side;
use crate::text::Span;
use crate::tree::Failure;

/// Something that the merge broke.
#[derive(Clone, Debug)]
pub struct Finding {
    pub kind: ConflictKind,
    pub reason: String,
    /// Where in the result.
    pub spans: Vec<Span>,
    pub declaration: String,
    /// A declaration of one side that would mend it by staying.
    pub restore: Option<(Side, Span)>,
}

impl Finding {
    fn new(kind: ConflictKind, reason: String, spans: Vec<Span>) -> Finding {
        Finding { kind, reason, spans, declaration: String::new(), restore: None }
    }
}

/// How a result came about, as far as the check must allow for it.
#[derive(Default)]
pub struct Making<'a> {
    /// A line merge keeps each changed line by construction, so its words need no counting.
    pub by_lines: bool,
    /// Declarations that were kept on purpose although one side deleted them.
    pub kept: &'a [(Side, Span)],
    /// What handlers were given and made.
    pub handled: &'a [u8],
}

/// The findings, or a message that says why the result cannot be checked.
pub fn check(inputs: &Inputs<'_>, result: &Provenance<'_>, making: &Making<'_>) -> Result<Vec<Finding>, String> {
    let grammar = &inputs.language.grammar;
    let merged = match inputs.parse_result(result.text, Side::Left, &result.hunks.left) {
        Ok(merged) => merged,
        Err(error) => {
            for side in Side::BRANCHES {
                inputs.parsed(side)?;
            }
            if error.failure != Failure::Syntax {
                return Err(format!("the result: {}", error.describe(result.text, grammar)));
            }
            let reason = format!("the result would not parse: {}", error.cause(result.text, grammar));
            return Ok(vec![Finding::new(ConflictKind::Syntax, reason, Vec::new())]);
        }
    };
    let mut findings = flaws::brought_by_merge(inputs, &merged, result);
    findings.extend(names::changed_meanings(inputs, &merged, result));
    findings.extend(content::brought_back(inputs, &merged, result, making.kept));
    if !making.by_lines {
        findings.extend(content::lost_or_invented(inputs, result, making));
    }
    if let Some(error) = merged.limit_reached().filter(|_| findings.is_empty()) {
        return Err(format!("the result: {}", error.describe(result.text, grammar)));
    }
    for finding in &mut findings {
        finding.declaration = merged.root().declaration_at(finding.spans.first().map_or(0, |span| span.start));
    }
    Ok(findings)
}
