//! What the expressions of a summary refer to, in one version of the repository.
//!
//! It is no compiler: it knows nothing of generics, conversions or libraries, and says `Unknown` where it would have
//! to. What it gets wrong, it gets wrong in each version alike, and only a difference between versions is reported.
//!
//! This file evaluates an expression step by step. Each name is sought [`in_modules`], [`in_types`] or, if it stands
//! alone, as [`plain`] says. Those come back here through the [`Evaluator`].

mod budget;
mod evaluator;
mod in_modules;
mod in_types;
mod plain;

use std::rc::Rc;

pub use evaluator::Evaluator;

use super::meaning::{Answer, Gap, Through, Value};
use super::modules::Finder;
use super::namespaces::{Namespaces, SourceRoot};
use super::query::{NO_NAME, Query};
use super::sources::Sources;
use super::summary::{Expression, Form, Role};
use super::unit::{Item, Unit};
use crate::language::grammar::across::{Mark, Sort};
use budget::Budget;
use in_modules::{ModuleLookup, Pending};
use in_types::{Ancestries, TypeLookup};
use plain::PlainLookup;

pub struct Resolver<'a> {
    pub sources: Rc<Sources<'a>>,
    pub namespaces: Namespaces<'a>,
    finder: Finder<'a>,
    ancestries: Ancestries,
    pending: Pending,
    budget: Budget,
}

impl<'a> Resolver<'a> {
    pub fn new(sources: Sources<'a>, landmarks: &'a [SourceRoot]) -> Self {
        let finder = Finder::new(sources.store, sources.version, sources.family);
        let sources = Rc::new(sources);
        let namespaces = Namespaces::new(sources.clone(), landmarks);
        let (ancestries, pending, budget) = Default::default();
        Resolver { sources, namespaces, finder, ancestries, pending, budget }
    }

    /// Where the last step of an expression is sought in vain if it names nothing.
    pub fn gap(&self, unit: &Unit, expression: &Expression) -> Gap {
        match self.answer_as(unit, expression, Some(NO_NAME)) {
            Answer::Missing(gap) => gap,
            _ => Gap::default(),
        }
    }

    pub fn types(&self) -> TypeLookup<'_, 'a> {
        let Resolver { sources, ancestries, budget, .. } = self;
        TypeLookup { evaluator: self, sources, modules: self.modules(), ancestries, budget }
    }

    fn modules(&self) -> ModuleLookup<'_, 'a> {
        let Resolver { sources, namespaces, finder, pending, .. } = self;
        ModuleLookup { evaluator: self, sources, namespaces, finder, pending }
    }

    fn plain(&self) -> PlainLookup<'_, 'a> {
        PlainLookup { modules: self.modules(), types: self.types() }
    }

    fn answer_as(&self, from: &Unit, expression: &Expression, other_name: Option<&str>) -> Answer {
        let query = |name, role: &Role| Query { from, name: other_name.unwrap_or(name), role: *role };
        self.budget.bounded(Answer::Unknown, || match expression.form() {
            Some(Form::Module(text)) => self.finder.locate(from, text).into(),
            Some(Form::Name(name, role, owner)) => self.plain().find(query(name, role), *owner),
            Some(Form::Member(operand, name, role)) => self.member(&self.value(from, operand), query(name, role)),
            _ => Answer::Unknown,
        })
    }

    fn value_of(&self, answer: Answer) -> Value {
        match answer {
            Answer::Items(mut items, through) => {
                if items.iter().all(|item| item.sort == Sort::Function) {
                    return Value::Functions(items, through);
                }
                let is_type = |item: &Item| matches!(item.sort, Sort::Type | Sort::Module);
                let first = items.remove(0);
                match is_type(&first) {
                    true if items.iter().all(|it| is_type(it) && it.has(Mark::Partial)) => Value::Type(first),
                    false if items.iter().all(|it| it.typed.to_string() == first.typed.to_string()) => {
                        self.value(&first.unit, &first.typed)
                    }
                    _ => Value::Unknown,
                }
            }
            Answer::Module(module) | Answer::Missing(Gap { module: Some(module), .. }) => Value::Module(module),
            _ => Value::Unknown,
        }
    }
}

impl Evaluator for Resolver<'_> {
    fn answer(&self, unit: &Unit, expression: &Expression) -> Answer {
        self.answer_as(unit, expression, None)
    }

    fn value(&self, unit: &Unit, expression: &Expression) -> Value {
        let Some(form) = expression.form() else { return Value::Unknown };
        self.budget.bounded(Value::Unknown, || match form {
            Form::Module(_) | Form::Name(..) | Form::Member(..) => self.value_of(self.answer(unit, expression)),
            Form::This(id) => self.types().whole_type(unit.item(*id)).map_or(Value::Unknown, Value::Instance),
            Form::Super(id) => Value::Super(unit.item(*id)),
            Form::Instance(operand) | Form::New(operand, _) => match self.value(unit, operand) {
                Value::Type(item) | Value::Instance(item) => Value::Instance(item),
                known @ (Value::Many(_) | Value::Library(_)) => known,
                _ => match operand.form() {
                    Some(Form::Name(name, ..)) if self.sources.changed_named(name).next().is_none() => {
                        unit.modules().library.get(name).cloned().map_or(Value::Unknown, Value::Library)
                    }
                    _ => Value::Unknown,
                },
            },
            Form::Call(callee, _) => match self.value(unit, callee) {
                Value::Type(item) => Value::Instance(item),
                Value::Functions(items, _) => {
                    let result = |item: &Item| item.typed.to_string();
                    // The type of the arguments would have to choose among overloads that differ in their results.
                    let is_clear = items.iter().all(|it| result(it) == result(&items[0]) && !it.has(Mark::Open));
                    let nearest = items.iter().all(|it| it.parameters == items[0].parameters);
                    if is_clear || nearest { self.value(&items[0].unit, &items[0].typed) } else { Value::Unknown }
                }
                _ => Value::Unknown,
            },
            Form::Many(element) => Value::Many(Box::new(self.value(unit, element))),
            Form::Element(many) => match self.value(unit, many) {
                Value::Many(element) => *element,
                Value::Instance(item) if item.typed.is_type() => {
                    self.value(&item.unit, &Expression::of(Form::Element(item.typed.clone())))
                }
                _ => Value::Unknown,
            },
            Form::Tuple(parts) => Value::Tuple(parts.iter().map(|part| self.value(unit, part)).collect()),
            Form::Nth(tuple, index) => match self.value(unit, tuple) {
                Value::Tuple(parts) => parts.into_iter().nth(*index).unwrap_or_default(),
                _ => Value::Unknown,
            },
        })
    }

    fn member(&self, of: &Value, query: Query<'_>) -> Answer {
        match of {
            Value::Module(module) => self.modules().in_module(module, query),
            Value::Type(item) if item.sort == Sort::Module => self.modules().in_file(&item.unit, Some(item.id), query),
            Value::Type(item) => self.types().in_type(item, 0, query, Through::Type),
            Value::Instance(item) => self.types().in_type(item, 0, query, Through::Object),
            Value::Super(item) => self.types().in_type(item, self.types().ancestry(item).own, query, Through::Object),
            Value::Library(members) => {
                let mut known = members.iter().chain(query.from.modules().library.get("*").into_iter().flatten());
                if known.any(|name| name == query.name) { Answer::Unknown } else { Answer::missing() }
            }
            Value::Unknown | Value::Functions(..) | Value::Many(_) | Value::Tuple(_) => Answer::Unknown,
        }
    }
}
