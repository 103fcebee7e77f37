//! An entry that runs before something that it needs, or after something that takes the place of what it meant.
//!
//! Left adds `client = create()`. Right makes `create` read `RETRIES`, and adds that at the same place, so it must come
//! first. Or right adds a method `list`, which must come after left's new use of the built-in `list`.

use foldhash::{HashMap, HashSet};

use super::lists::{Evaluations, RunningEntry, SharedList};
use crate::check::context::CheckContext;
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::Children;
use crate::language::grammar::names::{Mark, ScopeKind, Sort};
use crate::names::evaluation::{Evaluation, Read, immediate_code, is_ordered};
use crate::names::summary::{Definition, Use};
use crate::names::syntax::defined_names;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::Node;

/// The changed entries that meet a new definition, or stand above one whose name a side wrote.
pub fn candidates<'l, 't>(context: &CheckContext<'_, '_>, list: &'l SharedList<'t>) -> Vec<RunningEntry<'l, 't>> {
    let result = context.result;
    let is_open = list.node.rule().children == Children::Unordered || list.meetings().next().is_some();
    let is_changed = |span: &Span| result.touched_by_any(span);
    let running = list.entries.iter().filter(|entry| is_open && entry.is_changed);
    let running = running.map(|entry| RunningEntry { list, entry, code: immediate_code(entry.node, &is_changed) });
    let mut running: Vec<_> = running.filter(|it| !it.code.is_empty()).collect();
    let Some(first) = running.first().map(|it| it.entry.place) else { return running };
    let hunks = Side::BRANCHES.into_iter().flat_map(|side| result.work_in(side, &list.node.span()));
    let written: HashSet<&[u8]> = hunks.flat_map(|hunk| words(&result.text[hunk.after.clone()])).collect();
    let below = list.entries.iter().rev().take_while(|entry| entry.place >= first);
    let last = below.into_iter().find(|entry| defines_any(entry.node, &written));
    running.retain(|it| {
        last.is_some_and(|last| it.entry.node.span().start < last.node.span().start || it.entry.meets(last))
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
    let (merged, mut early) = (evaluations.merged, Vec::new());
    for it in running {
        let is_in_list = |read: &Read<'_>| it.list.entry_at(read.definition.name_span.start).is_some();
        let reads = early_reads(merged, &it.code, &it.entry.node.span());
        early.extend(reads.into_iter().filter(is_in_list).map(|read| (it, read)));
    }
    for side in Side::BRANCHES {
        excuse(evaluations, side, &mut early);
    }
    let finding = |(it, read): (&RunningEntry<'_, '_>, Read<'_>)| {
        let (name, is_direct) = (read.definition.name.clone(), std::ptr::eq(read.start, read.used));
        let fault = Fault::ReadTooEarly { name, through: (!is_direct).then(|| read.start.name().to_owned()) };
        let needed = it.list.entry_at(read.definition.name_span.start)?;
        let finding = Finding::new(fault, vec![read.start.span.clone(), read.definition.name_span.clone()]);
        Some(Finding { fix: needed.above(it.entry), ..finding.on(Evidence::Suspicion) })
    };
    early.into_iter().filter_map(finding).chain(running.iter().flat_map(|it| captures(merged, it))).collect()
}

fn uses<'u>(evaluation: &'u Evaluation<'_>, code: &'u [Span]) -> impl Iterator<Item = &'u Use> {
    code.iter().flat_map(|span| evaluation.unit.summary.uses_in(span))
}

/// One read of each name that the `code` of an entry needs, and that is defined only below the entry.
fn early_reads<'u>(evaluation: &'u Evaluation<'_>, code: &'u [Span], entry: &Span) -> Vec<Read<'u>> {
    let mut seen = HashSet::default();
    let is_early = |read: &Read<'_>| {
        let definition = read.definition;
        // The static members of a type are all set before any of an object.
        let runs_in_turn = |context| read.start.lacks.contains(context) == definition.has(Mark::Static);
        definition.name_span.start >= entry.end
            && is_ordered(definition.visible)
            && definition.sort != Sort::Attribute
            && text::contains(&evaluation.unit.summary.scopes[definition.scope].span, entry)
            && definition.needs.as_ref().is_none_or(runs_in_turn)
            && !has_earlier_meaning(evaluation, read, entry.end)
    };
    let reads = evaluation.reads(uses(evaluation, code), entry).into_iter();
    reads.filter(is_early).filter(|read| seen.insert(read.id)).collect()
}

/// Whether the name means something in its scope before `at`.
fn has_earlier_meaning(evaluation: &Evaluation<'_>, read: &Read<'_>, at: usize) -> bool {
    let (unit, definition) = (&evaluation.unit, read.definition);
    let is_earlier = |it: &_| is_rival(it, definition) && it.name_span.start < at;
    unit.file.dialect.is_predeclared(&definition.name) || unit.defining(&definition.name, is_earlier).next().is_some()
}

/// Whether a name may mean `one` until `other` is defined: it is in the same scope, or plainly visible from there.
fn is_rival(one: &Definition, other: &Definition) -> bool {
    one.scope == other.scope || (one.scope == 0 && other.needs.is_none())
}

/// Drops the reads that are too early in a side as well. Those may never happen, and the merge did not make them.
fn excuse(evaluations: &Evaluations<'_, '_, '_>, side: Side, early: &mut Vec<(&RunningEntry<'_, '_>, Read<'_>)>) {
    let context = evaluations.context;
    let place = |(it, read): &(&RunningEntry<'_, '_>, Read<'_>)| {
        let line = context.counterparts[side].places_of(&read.start.span).next();
        line.filter(|_| it.entry.author != Some(side.other()))
    };
    let places: Vec<Span> = early.iter().filter_map(place).collect();
    if places.is_empty() {
        return;
    }
    evaluations.in_side(side, &places, |own| {
        let mut names: HashMap<Span, HashSet<String>> = HashMap::default();
        let names_at = |line: &Span| {
            let code = [line.clone()];
            early_reads(
                own,
                &code,
                &(line.start + text::leading_space(&own.unit.file.text[line.clone()]).len()
                    ..line.end.saturating_sub(1).max(line.start)),
            )
            .iter()
            .map(|it| it.definition.name.clone())
            .collect()
        };
        early.retain(|it| {
            place(it).is_none_or(|line| !names.entry(line).or_insert_with_key(names_at).contains(&it.1.definition.name))
        });
    });
}

/// The uses in a new entry that would mean the other side's new definition above it, instead of an older one.
fn captures(evaluation: &Evaluation<'_>, it: &RunningEntry<'_, '_>) -> Vec<Finding> {
    let (entry, unit) = (it.entry, &evaluation.unit);
    let captured = |used: &Use| {
        let definitions = evaluation.meanings_of(used).iter().map(|&id| (id, &unit.summary.definitions[id]));
        let above =
            definitions.filter(|(_, it)| is_ordered(it.visible) && it.name_span.start < entry.node.span().start);
        let (id, definition) = above.max_by_key(|(_, it)| it.name_span.start).filter(|_| used.is_plain())?;
        let other = it.list.entry_at(definition.name_span.start).filter(|other| other.meets(entry))?;
        let read = Read { start: used, used, id, definition };
        has_earlier_meaning(evaluation, &read, other.node.span().start).then_some(())?;
        let fault = Fault::BrokenUse { author: entry.author?, name: definition.name.clone().into(), deed: "redefined" };
        let finding = Finding::new(fault, vec![definition.name_span.clone(), used.span.clone()]);
        Some(Finding { fix: entry.above(other), ..finding.on(Evidence::Suspicion) })
    };
    uses(evaluation, &it.code).filter_map(captured).collect()
}
