//! Turns findings into ordinary conflicts at the lines concerned.

use super::finding::Finding;
use super::provenance::{Provenance, counterpart};
use crate::inputs::Inputs;
use crate::render::{Cause, Draft};
use crate::sides::{Side, Sides};
use crate::text::diff::changed_bytes;
use crate::text::{self, Span};

/// The result, with each side's own lines shown wherever a finding is. If choosing a side there
/// would not parse, every difference between the sides is shown.
pub fn mark(inputs: &Inputs<'_>, result: &Provenance<'_>, findings: &[Finding]) -> Draft {
    let draft = mark_places(result, inputs.texts, findings);
    match findings
        .first()
        .filter(|_| Side::BRANCHES.iter().any(|&side| !inputs.parses_as_well(side, &draft.choose(side))))
    {
        Some(first) => mark_places(result, inputs.texts, &[Finding { spans: Vec::new(), ..first.clone() }]),
        None => draft,
    }
}

fn mark_places(result: &Provenance<'_>, versions: Sides<&[u8]>, findings: &[Finding]) -> Draft {
    let mut places: Vec<(Span, &Finding)> = Vec::new();
    for finding in findings {
        let differ = |span: &Span| {
            versions.left[result.in_side(Side::Left, span)] != versions.right[result.in_side(Side::Right, span)]
        };
        let spans: Vec<Span> = finding.spans.iter().map(|span| widen(result, span)).filter(differ).collect();
        // Where the sides agree there is nothing to choose, so the choice is the whole file.
        let whole = spans.is_empty().then_some(0..result.text.len());
        places.extend(spans.into_iter().chain(whole).map(|span| (span, finding)));
    }
    places.sort_by_key(|(span, _)| span.start);
    places.dedup_by(|(next, _), (span, _)| {
        let joins = next.start <= span.end;
        span.end = if joins { span.end.max(next.end) } else { span.end };
        joins
    });

    let from_base = changed_bytes(versions.base, result.text);
    let (mut draft, mut done) = (Draft::default(), 0);
    for (span, finding) in places {
        draft.push(&result.text[done..span.start]);
        let hunks = |side: Side| if side == Side::Base { &from_base } else { &result.hunks[side] };
        let texts = Sides::from_fn(|side| versions[side][counterpart(hunks(side), &span)].to_vec());
        draft.push_clash(
            texts,
            Cause {
                kind: finding.fault.kind(),
                declaration: finding.declaration.clone(),
                reason: finding.fault.to_string(),
            },
        );
        done = span.end;
    }
    draft.push(&result.text[done..]);
    draft
}

/// Whole lines, and the whole of each side's hunks among them.
fn widen(result: &Provenance<'_>, span: &Span) -> Span {
    let last = span.end.saturating_sub(1).max(span.start);
    let end = memchr::memchr(b'\n', &result.text[last..]).map_or(result.text.len(), |newline| last + newline + 1);
    let mut span = text::line_start(result.text, span.start)..end;
    loop {
        let hunks = Side::BRANCHES.into_iter().flat_map(|side| result.work_in(side, &span));
        let wider = hunks.fold(span.clone(), |all, hunk| all.start.min(hunk.after.start)..all.end.max(hunk.after.end));
        if wider == span {
            return span;
        }
        span = wider;
    }
}
