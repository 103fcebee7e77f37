//! An entry that runs before something that it needs, or after something that takes the place of what it meant.
//!
//! Left adds `client = create()`. Right makes `create` read `RETRIES`, and adds that at the same place, so it must come
//! first. Or right adds a method `list`, which must come after left's new use of the built-in `list`.

use foldhash::{HashMap, HashSet};

use super::lists::{Evaluations, ListEntry, RunningEntry, SharedList};
use crate::check::context::CheckContext;
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::Children;
use crate::language::grammar::names::{Mark, ScopeKind, Sort};
use crate::names::evaluation::{Evaluation, Following, Read, immediate_code, is_ordered};
use crate::names::summary::Definition;
use crate::names::syntax::defined_names;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::Node;

/// The entries that one side changed, at or above a definition whose name the other side wrote.
pub fn candidates<'l, 't>(context: &CheckContext<'_, '_>, list: &'l SharedList<'t>) -> Vec<RunningEntry<'l, 't>> {
    let result = context.result;
    let is_open = list.node.rule().children == Children::Unordered || list.meetings().next().is_some();
    let is_changed = |span: &Span| result.touched_by_any(span);
    let running = list.entries.iter().filter(|entry| is_open && entry.is_changed);
    let running = running.map(|entry| RunningEntry { list, entry, code: immediate_code(entry.node, &is_changed) });
    let mut running: Vec<_> = running.filter(|it| !it.code.is_empty()).collect();
    let Some(first) = running.first().map(|it| it.entry.place) else { return running };
    let last_places = Side::BRANCHES.map(|side| {
        let hunks = result.hunks[side].iter();
        let written: HashSet<&[u8]> = hunks.flat_map(|hunk| words(&result.text[hunk.after.clone()])).collect();
        let mut below = list.entries.iter().rev().take_while(|entry| entry.place >= first);
        (side, below.find(|entry| defines_any(entry.node, &written)).map(|entry| entry.place))
    });
    running.retain(|it| {
        let is_by = |side: Side| it.code.iter().any(|span| result.touched_by(side, span));
        last_places.iter().any(|&(side, last)| last >= Some(it.entry.place) && is_by(side))
    });
    running
}

/// Whether an entry defines, for the code below it, a name that is made of `written` words.
fn defines_any(node: Node<'_>, written: &HashSet<&[u8]>) -> bool {
    let is_written = |name: Node<'_>| words(name.text()).all(|word| written.contains(word));
    defined_names(node).any(|(define, name)| is_ordered(define.visible()) && is_written(name))
        || (node.rule().scope.is_none_or(|kind| kind == ScopeKind::Conditional)
            && node.children_backwards().any(|child| !child.is_token() && defines_any(child, written)))
}

pub fn find(evaluations: &Evaluations<'_, '_, '_>, running: &[RunningEntry<'_, '_>]) -> Vec<Finding> {
    let (merged, mut early, mut findings) = (evaluations.merged, Vec::new(), Vec::new());
    for it in running {
        let (entry, mut seen) = (it.entry.node.span(), HashSet::default());
        for read in ordered_reads(merged, &it.code, &entry) {
            let defining = it.list.entry_at(read.definition.name_span.start);
            let other = defining.filter(|other| other.meets(it.entry));
            // Only the side that added a definition can have meant it.
            let is_meant = other.and_then(|other| other.author).is_some_and(|author| {
                let is_hiding = || {
                    has_other_meaning(merged, read.definition, |it| !it.is_local || it.scope == read.definition.scope)
                };
                evaluations.context.result.touched_by(author, &read.used.span) || !is_hiding()
            });
            let is_below = read.definition.name_span.start >= entry.end;
            let is_early = if other.is_some() { is_meant && is_below } else { is_early(merged, &read, &entry) };
            if is_early && defining.is_some() && seen.insert((read.id, true)) {
                early.push((it, read));
            } else if !is_meant && !is_below && seen.insert((read.id, false)) {
                findings.extend(other.and_then(|other| captured(it.entry, other, &read)));
            }
        }
    }
    Side::BRANCHES.into_iter().for_each(|side| excuse(evaluations, side, &mut early));
    findings.extend(early.into_iter().map(|(it, read)| too_early(it, &read)));
    findings
}

fn too_early(it: &RunningEntry<'_, '_>, read: &Read<'_>) -> Finding {
    let through = (!std::ptr::eq(read.start, read.used)).then(|| read.start.name().to_owned());
    let fault = Fault::ReadTooEarly { name: read.definition.name.clone(), through };
    let fix = it.list.entry_at(read.definition.name_span.start).and_then(|needed| needed.above(it.entry));
    let place = if fix.is_some() { &read.definition.name_span } else { &read.used.span };
    Finding { fix, ..Finding::new(fault, vec![read.start.span.clone(), place.clone()]).on(Evidence::Suspicion) }
}

fn captured(entry: &ListEntry<'_>, other: &ListEntry<'_>, read: &Read<'_>) -> Option<Finding> {
    let (author, name) = (entry.author?, read.definition.name.clone().into_bytes());
    let spans = vec![read.definition.name_span.clone(), read.start.span.clone()];
    let finding = Finding::new(Fault::BrokenUse { author, name, deed: "redefined" }, spans);
    Some(Finding { fix: entry.above(other), ..finding.on(Evidence::Suspicion) })
}

/// What the `code` of an entry reads of the definitions that run in turn with it.
fn ordered_reads<'u>(evaluation: &'u Evaluation<'_>, code: &[Span], entry: &Span) -> Vec<Read<'u>> {
    let summary = &evaluation.unit.summary;
    let mut reads = evaluation.reads(code.iter().flat_map(|span| summary.uses_in(span)), entry, Following::Mentions);
    reads.retain(|Read { start, definition, .. }| {
        // The static members of a type are all set before any of an object.
        let runs_in_turn = |context| start.lacks.contains(context) == definition.has(Mark::Static);
        is_ordered(definition.visible)
            && definition.sort != Sort::Attribute
            && text::contains(&summary.scopes[definition.scope].span, entry)
            && definition.needs.as_ref().is_none_or(runs_in_turn)
    });
    reads
}

/// Whether the name is defined only below the entry, or by the very code that is running.
fn is_early(evaluation: &Evaluation<'_>, Read { start, used, definition, .. }: &Read<'_>, entry: &Span) -> bool {
    let is_under_way = definition.span.contains(&start.span.start) && !definition.span.contains(&used.span.start);
    let is_earlier = |it: &Definition| it.scope == definition.scope && it.name_span.start < entry.start;
    (definition.name_span.start >= entry.end || is_under_way) && !has_other_meaning(evaluation, definition, is_earlier)
}

/// Whether the name is predeclared, or has an earlier definition that `counts`.
fn has_other_meaning(evaluation: &Evaluation<'_>, new: &Definition, counts: impl Fn(&Definition) -> bool) -> bool {
    let is_other = |it: &Definition| it.name_span.start < new.name_span.start && counts(it);
    evaluation.unit.file.dialect.is_predeclared(&new.name)
        || evaluation.unit.defining(&new.name, is_other).next().is_some()
}

/// Drops the reads that are too early in a side as well. Those may never happen, and the merge did not make them.
fn excuse(evaluations: &Evaluations<'_, '_, '_>, side: Side, early: &mut Vec<(&RunningEntry<'_, '_>, Read<'_>)>) {
    let context = evaluations.context;
    let own_line = |(it, read): &(&RunningEntry<'_, '_>, Read<'_>)| {
        let line = context.counterparts[side].places_of(&read.start.span).next()?;
        let text = &context.inputs.texts[side][line.clone()];
        let start = line.start + text::leading_space(text).len();
        let is_met = it.list.entry_at(read.definition.name_span.start).is_some_and(|other| other.meets(it.entry));
        (it.entry.author != Some(side.other()) && !is_met).then(|| start..start + text.trim_ascii().len())
    };
    let lines: Vec<Span> = early.iter().filter_map(own_line).collect();
    if lines.is_empty() {
        return;
    }
    evaluations.in_side(side, &lines, |own| {
        let early_names = |line: &Span| {
            let reads = ordered_reads(own, std::slice::from_ref(line), line);
            reads.iter().filter(|read| is_early(own, read, line)).map(|read| read.definition.name.clone()).collect()
        };
        let mut known: HashMap<Span, HashSet<String>> = HashMap::default();
        early.retain(|it| {
            own_line(it)
                .is_none_or(|line| !known.entry(line).or_insert_with_key(early_names).contains(&it.1.definition.name))
        });
    });
}
