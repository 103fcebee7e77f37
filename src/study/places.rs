//! Finds which conflicts of different modes are about the same code.
//!
//! Line numbers of results cannot be compared, and the line merge knows no declarations. So each
//! conflict is traced back to the stretch of the left version that it holds, and conflicts whose
//! stretches overlap share a place.

use memchr::memmem;
use serde::Serialize;

use super::trial::{ModeAttempt, Trial};
use crate::document::outcome::{Conflict, ConflictKind};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::options::{Mode, Options};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::sides::Side;
use crate::text::{self, Span, encoding};
use crate::tree::Source;

/// A stretch of code where at least one mode has a conflict.
#[derive(Serialize)]
pub struct ConflictPlace {
    /// In the left version, from 1.
    pub line: usize,
    pub declaration: String,
    pub conflicts: Vec<ModeConflict>,
    /// The modes that have no conflict here.
    pub merged_by: Vec<Mode>,
    #[serde(skip)]
    span: Span,
}

#[derive(Serialize)]
pub struct ModeConflict {
    pub mode: Mode,
    pub kind: ConflictKind,
    pub cause: String,
}

/// Where any mode has a conflict, from the top of the file.
pub fn of(trial: &Trial) -> Vec<ConflictPlace> {
    let Some((_, left)) = encoding::decode(&trial.case.versions.left) else { return Vec::new() };
    let mut traced: Vec<(Span, Mode, &Conflict)> = Vec::new();
    for attempt in trial.attempts.iter().filter(|attempt| !attempt.merged.is_clean()) {
        let spans = trace(attempt, &left).into_iter().zip(&attempt.merged.conflicts);
        traced.extend(spans.map(|(span, conflict)| (span, attempt.mode, conflict)));
    }
    traced.sort_by_key(|(span, ..)| (span.start, span.end));

    let mut places: Vec<ConflictPlace> = Vec::new();
    let mut line_of = text::line_counter(&left);
    for (span, mode, conflict) in traced {
        if !places.last().is_some_and(|place| meets(&place.span, &span)) {
            let line = line_of(span.start);
            let (declaration, conflicts, merged_by) = (String::new(), Vec::new(), Mode::ALL.to_vec());
            places.push(ConflictPlace { line, declaration, conflicts, merged_by, span: span.clone() });
        }
        let Some(place) = places.last_mut() else { continue };
        place.span.end = place.span.end.max(span.end);
        place.merged_by.retain(|&other| other != mode);
        place.conflicts.push(ModeConflict { mode, kind: conflict.kind, cause: conflict.cause.clone() });
        if place.declaration.is_empty() {
            place.declaration.clone_from(&conflict.declaration);
        }
    }
    if let Some(language) = &trial.case.language
        && places.iter().any(|place| place.declaration.is_empty())
    {
        // A place keeps its line number if the left version does not parse.
        let _ = on_large_stack(Budget::UNLIMITED, || {
            Source::parse(&left, &language.grammar).map(|source| name(&mut places, &source))
        });
    }
    places
}

/// Whether `later`, which does not start before `earlier`, overlaps it. An empty stretch meets what it touches.
fn meets(earlier: &Span, later: &Span) -> bool {
    later.start < earlier.end || (later.start == earlier.end && (earlier.is_empty() || later.is_empty()))
}

fn name(places: &mut [ConflictPlace], left: &Source<'_>) {
    for place in places.iter_mut().filter(|place| place.declaration.is_empty()) {
        let indentation = left.text[place.span.clone()].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        place.declaration = left.root().declaration_at(place.span.start + indentation);
    }
}

/// For each conflict of `attempt`, the stretch of `left` that it holds.
fn trace(attempt: &ModeAttempt, left: &[u8]) -> Vec<Span> {
    let (chosen, spans) = attempt.merged.document(&Options::default()).view(Side::Left);
    let hunks = changed_bytes(&chosen, left);
    let in_left = |span: Span| {
        let start = Mapping::forward(&hunks).position(span.start);
        let held = &chosen[span.clone()];
        if left.get(start..).is_some_and(|rest| rest.starts_with(held)) {
            return start..start + held.len();
        }
        // The other side has moved this code, or has changes of its own in these lines.
        let mut found = memmem::find_iter(left, held);
        match (found.next(), found.next()) {
            (Some(at), None) => at..at + held.len(),
            _ => start..Mapping::forward(&hunks).position(span.end).max(start),
        }
    };
    spans.into_iter().map(in_left).collect()
}
