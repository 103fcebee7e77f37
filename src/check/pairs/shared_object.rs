//! Two additions at one place that both act on one object when they run.
//!
//! Left adds `const done = db.close()`, and right adds `const rows = db.all()`. Nothing says which must come first.

use foldhash::HashMap;

use super::lists::{RunningEntry, SharedList};
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::names::{Mark, Sort};
use crate::names::evaluation::{Evaluation, immediate_code};
use crate::names::summary::{Definition, DefinitionId, Form, Use};
use crate::names::syntax::defines;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};

/// What one side's new entries do with an object.
#[derive(Default)]
struct Dealings<'u> {
    mention: Option<Span>,
    is_written: bool,
    /// The name of each method that is called on it, with the text of the call.
    calls: Vec<(&'u str, &'u [u8])>,
}

/// The new entries that meet the other side's, where both have code that runs. A decorator only wraps its definition.
pub fn candidates<'l, 't>(list: &'l SharedList<'t>) -> Vec<RunningEntry<'l, 't>> {
    let of_meeting = |meeting: &'l [_]| {
        let running = meeting.iter().map(|entry| RunningEntry { list, entry, code: Vec::new() });
        let values = running.filter(|it| defines(it.entry.node).all(|define| define.sort == Sort::Value));
        let values = values.map(|it| RunningEntry { code: immediate_code(it.entry.node, &|_| true), ..it });
        let running: Vec<_> = values.filter(|it| !it.code.is_empty()).collect();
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
    let mut objects: HashMap<DefinitionId, Sides<Dealings<'_>>> = HashMap::default();
    for it in meeting {
        let (entry, author) = (it.entry.node.span(), it.entry.author?);
        // The code in a callback or a block may run at any time.
        let is_immediate = |used: &&Use| {
            let scope = &unit.summary.scopes[used.scope].span;
            text::contains(scope, &entry)
        };
        let uses = || it.code.iter().flat_map(|span| unit.summary.uses_in(span)).filter(is_immediate);
        for read in evaluation.reads(uses(), &entry) {
            let dealings = &mut objects.entry(read.id).or_default()[author];
            dealings.mention.get_or_insert(read.start.span.clone());
            dealings.is_written |= read.used.is_write;
            let calls = uses().filter(|call| std::ptr::eq(read.start, read.used) && is_called_on(call, read.used));
            dealings.calls.extend(calls.map(|it| (it.name(), &unit.file.text[read.used.span.start..it.extent.end])));
        }
    }
    let is_shared = |(id, dealings): &(DefinitionId, Sides<Dealings<'_>>)| {
        let (object, ours, theirs) = (&unit.summary.definitions[*id], &dealings.left, &dealings.right);
        let mut pairs = ours.calls.iter().flat_map(|a| theirs.calls.iter().map(move |b| (a, b)));
        let is_called = || Side::BRANCHES.map(|side| !dealings[side].calls.is_empty());
        match object.sort {
            _ if ours.mention.is_none() || theirs.mention.is_none() => false,
            // A module's functions mostly have no effect, and two calls of one rarely depend on their order.
            Sort::Import if !list.node.rule().block || unit.modules().has_namespaces() => false,
            Sort::Import => is_called() == [true; 2] && pairs.all(|(a, b)| a.0 != b.0),
            Sort::Value | Sort::Attribute if list.node.rule().block => {
                is_called().contains(&true) || (is_written_by_any(dealings) && outlives(evaluation, object, list))
            }
            // In an expression, calls mostly fetch values. The same call twice is meant to give two.
            Sort::Value | Sort::Attribute => pairs.any(|(a, b)| a.1 == b.1),
            _ => false,
        }
    };
    let (id, dealings) = objects.into_iter().filter(is_shared).min_by_key(|(id, _)| *id)?;
    let mut spans: Vec<Span> = Side::BRANCHES.into_iter().filter_map(|side| dealings[side].mention.clone()).collect();
    spans.sort_by_key(|span| span.start);
    let fault = Fault::SharedObject { name: unit.summary.definitions[id].name.clone() };
    Some(Finding::new(fault, spans).on(Evidence::Suspicion))
}

fn is_written_by_any(dealings: &Sides<Dealings<'_>>) -> bool {
    dealings.left.is_written || dealings.right.is_written
}

/// Whether there is one such value for all entries of the list, and not one for each call or each new object.
fn outlives(evaluation: &Evaluation<'_>, value: &Definition, list: &SharedList<'_>) -> bool {
    text::contains(&evaluation.unit.summary.scopes[value.scope].span, &list.node.span())
        && (value.needs.is_none() || value.has(Mark::Static))
}

/// Whether `call` is of a method of `object`, or of one of its members.
fn is_called_on(call: &Use, object: &Use) -> bool {
    let Some(Form::Call(callee, _)) = call.expression.form() else { return false };
    let mut receiver = callee.steps().skip(1).take_while(|form| !matches!(form, Form::Call(..)));
    receiver.any(|form| form.name().is_some_and(|name| name.at == object.span.start))
}
