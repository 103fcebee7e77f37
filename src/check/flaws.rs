//! Flaws show in one file alone. One is the merge's fault if neither side has it.
//! A side that does not parse can neither excuse a flaw nor prove it, which leaves a suspicion.

use foldhash::HashSet;

use super::context::CheckContext;
use super::survey::{Purpose, Survey};
use crate::document::{Evidence, Fault, Finding};
use crate::text::sides::Side;
use crate::text::{self, Span};

pub struct Flaw {
    pub fault: Fault,
    pub evidence: Evidence,
    pub spans: Vec<Span>,
    /// Where a side would have the same flaw.
    pub context: Span,
}

impl Flaw {
    pub fn new(fault: Fault, spans: Vec<Span>, context: Span) -> Flaw {
        Flaw { fault, evidence: Evidence::Proof, spans, context }
    }
}

pub type FlawRule = fn(&Survey<'_, '_>) -> Vec<Flaw>;

pub fn brought_by_merge(context: &CheckContext<'_, '_>, survey: &Survey<'_, '_>, rules: &[FlawRule]) -> Vec<Finding> {
    let (language, result) = (context.inputs.language, context.result);
    let flaws_in = |survey: &Survey<'_, '_>| rules.iter().flat_map(|find| find(survey)).collect::<Vec<_>>();
    let mut flaws = flaws_in(survey);
    for side in Side::BRANCHES {
        if flaws.is_empty() {
            break;
        }
        let Some(names) = context.version(side) else {
            flaws.iter_mut().for_each(|flaw| flaw.evidence = flaw.evidence.max(Evidence::Suspicion));
            continue;
        };
        // The other side may have moved the code, and its flaw with it.
        let places = |flaw: &Flaw| {
            let lines = flaw.spans.iter().take(2).flat_map(|span| context.counterparts[side].places_of(span).take(1));
            lines.chain([result.in_side(side, &flaw.context)]).collect::<Vec<_>>()
        };
        let mut contexts: Vec<Span> = flaws.iter().flat_map(places).collect();
        contexts.sort_by_key(|context| (context.start, context.end));
        contexts.dedup();
        let wanted = |span: &Span| contexts.iter().any(|context| text::touch(context, span));
        let own = flaws_in(&Survey::of(Purpose::Excuse, language, names, &wanted, &wanted));
        let faults: HashSet<&Fault> = own.iter().map(|flaw| &flaw.fault).collect();
        flaws.retain(|flaw| {
            let is_here = |own: &Flaw| text::touch(&own.context, &result.in_side(side, &flaw.context));
            match flaw.fault {
                // Only its place tells one syntax error from another.
                Fault::BrokenCode => !own.iter().any(|own| own.fault == flaw.fault && is_here(own)),
                _ => !faults.contains(&flaw.fault),
            }
        });
    }
    flaws.into_iter().map(|flaw| Finding::new(flaw.fault, flaw.spans).on(flaw.evidence)).collect()
}
