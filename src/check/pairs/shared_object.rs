//! Two additions at one place that both act on one object when they run.
//!
//! Left adds `const done = db.close()`, and right adds `const rows = db.all()`. Nothing says which must come first.

use foldhash::HashMap;

use super::lists::{ListEntry, RunningEntry, SharedList};
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::modules::Start;
use crate::language::grammar::names::{Mark, Sort};
use crate::names::evaluation::{Evaluation, Following, immediate_code};
use crate::names::files::{Item, Unit};
use crate::names::summary::{DefinitionId, Form, Use};
use crate::names::syntax::defined_names;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};

/// What one side's new entries do with an object.
#[derive(Default)]
struct Access<'u> {
    /// The first place in them that leads to it.
    place: Option<Span>,
    is_written: bool,
    /// The name of each method that is called on it, with the text of the call.
    calls: Vec<(&'u str, &'u [u8])>,
    /// The text of each call that has it as its only argument, as `next(codes)` has.
    passes: Vec<&'u [u8]>,
}

/// The new entries that meet the other side's, where both sides have code that runs.
pub fn candidates<'l, 't>(list: &'l SharedList<'t>) -> Vec<RunningEntry<'l, 't>> {
    // A decorator only wraps its definition, and a case or a test runs by itself.
    let runs_in_turn = |entry: &&ListEntry<'t>| {
        // A declaration may be a mere wrapper of what it declares.
        let inner = entry.node.children_backwards().filter(|_| entry.node.rule().defines.is_empty());
        let names = defined_names(entry.node).chain(inner.flat_map(defined_names));
        let mut sorts = names.map(|(define, _)| define.sort).peekable();
        let is_named_part = list.node.rule().block && entry.node.rule().key.is_some() && sorts.peek().is_none();
        !is_named_part && sorts.all(|sort| matches!(sort, Sort::Value | Sort::Attribute))
    };
    let of_meeting = |meeting: &'l [ListEntry<'t>]| {
        let with_code =
            |entry: &'l ListEntry<'t>| RunningEntry { list, entry, code: immediate_code(entry.node, &|_| true) };
        let running: Vec<_> =
            meeting.iter().filter(runs_in_turn).map(with_code).filter(|it| !it.code.is_empty()).collect();
        if running.iter().any(|it| it.entry.meets(running[0].entry)) { running } else { Vec::new() }
    };
    list.meetings().flat_map(of_meeting).collect()
}

pub fn find(evaluation: &Evaluation<'_>, running: &[RunningEntry<'_, '_>]) -> Vec<Finding> {
    let meetings = running.chunk_by(|a, b| a.list.node == b.list.node && a.entry.place == b.entry.place);
    meetings.filter_map(|meeting| in_meeting(evaluation, meeting)).collect()
}

fn in_meeting(evaluation: &Evaluation<'_>, meeting: &[RunningEntry<'_, '_>]) -> Option<Finding> {
    let (unit, list) = (&evaluation.unit, meeting.first()?.list);
    let mut objects: HashMap<DefinitionId, Sides<Access<'_>>> = HashMap::default();
    for it in meeting {
        let (entry, author) = (it.entry.node.span(), it.entry.author?);
        // A callback may run at any time.
        let is_immediate = |used: &&Use| {
            let mut inner =
                unit.summary.scopes_from(used.scope).take_while(|(_, it)| !text::contains(&it.span, &entry));
            !inner.any(|(_, scope)| scope.is_deferred)
        };
        let uses = it.code.iter().flat_map(|span| unit.summary.uses_in(span)).filter(is_immediate);
        for read in evaluation.reads(uses, &entry, Following::Calls) {
            // What a function keeps for itself, or for each new object, is not shared.
            let is_own = read.definition.needs.is_some()
                && !read.definition.has(Mark::Static)
                && read.start.arguments().is_some();
            if is_own || !text::contains(&unit.summary.scopes[read.definition.scope].span, &entry) {
                continue;
            }
            let access = &mut objects.entry(read.id).or_default()[author];
            access.place.get_or_insert(read.start.span.clone());
            access.is_written |= read.used.is_write;
            let call = call_on(unit, read.used);
            access.calls.extend(call.map(|it| (it.name(), &unit.file.text[read.used.span.start..it.extent.end])));
            access.passes.extend(call_with(unit, read.used).map(|it| &unit.file.text[it.span.start..it.extent.end]));
        }
    }
    let is_contested = |(id, access): &(DefinitionId, Sides<Access<'_>>)| {
        is_contested(&unit.item(*id), [&access.left, &access.right], list.node.rule().block)
    };
    let (id, access) = objects.into_iter().filter(is_contested).min_by_key(|(id, _)| *id)?;
    let mut spans: Vec<Span> = Side::BRANCHES.into_iter().filter_map(|side| access[side].place.clone()).collect();
    spans.sort_by_key(|span| span.start);
    let fault = Fault::SharedObject { name: unit.summary.definitions[id].name.clone() };
    Some(Finding::new(fault, spans).on(Evidence::Suspicion))
}

fn is_contested(object: &Item, both @ [ours, theirs]: [&Access<'_>; 2], in_block: bool) -> bool {
    let mut pairs = ours.calls.iter().flat_map(|a| theirs.calls.iter().map(move |b| (a, b)));
    let is_value = matches!(object.sort, Sort::Value | Sort::Attribute);
    if both.iter().any(|it| it.place.is_none()) {
        false
    } else if is_value && both.iter().any(|it| it.is_written) {
        true
    } else if is_value && in_block {
        both.iter().any(|it| !it.calls.is_empty()) || ours.passes.iter().any(|it| theirs.passes.contains(it))
    } else if is_value {
        // Within an expression, calls mostly fetch values. But the same call twice is meant to give two.
        pairs.any(|(a, b)| a.1 == b.1)
    } else {
        // It may be a module, and two calls of one of its functions rarely depend on their order.
        in_block
            && is_from_nearby_file(object)
            && both.iter().all(|it| !it.calls.is_empty())
            && pairs.all(|(a, b)| a.0 != b.0)
    }
}

/// Whether it is imported by a relative path, and so from no library.
fn is_from_nearby_file(import: &Item) -> bool {
    let Some(Form::Module(path)) = import.typed.steps().last().filter(|_| import.is_import()) else { return false };
    import.unit.modules().search.iter().any(|(prefix, start)| *start == Start::Beside && path.starts_with(prefix))
}

/// The call of a method of `object`, or of one of its members.
fn call_on<'u>(unit: &'u Unit, object: &Use) -> Option<&'u Use> {
    /// The name of the method is among the next few uses.
    const NEAREST: usize = 4;
    let mut following = unit.summary.uses_in(&(object.span.end..usize::MAX)).iter().take(NEAREST);
    following.find(|call| {
        let Some(Form::Call(callee, _)) = call.expression.form() else { return false };
        let mut receiver = callee.steps().skip(1).take_while(|form| !matches!(form, Form::Call(..)));
        receiver.any(|form| form.name().is_some_and(|name| name.at == object.span.start))
    })
}

/// The call whose only argument is `object`.
fn call_with<'u>(unit: &'u Unit, object: &Use) -> Option<&'u Use> {
    let call = unit.summary.uses_in(&(0..object.span.start)).last()?;
    let is_only = call.arguments().is_some_and(|it| it.positional == 1 && it.keywords.is_empty());
    (is_only && call.extent.end == object.span.end + 1).then_some(call)
}
