//! What the expressions of a summary refer to, in one version of a project.
//!
//! It is no compiler: it knows nothing of generics, conversions or libraries, and says `Unknown` where it would have
//! to. What it gets wrong, it gets wrong in each version alike, and only a difference between versions is reported.
//!
//! This file evaluates an expression step by step. Each name is sought [`in_scopes`] if it stands alone, and else
//! [`in_modules`] or [`in_types`]. [`meaning`] then says whether the use fits what was found.

mod answer;
mod in_modules;
mod in_scopes;
mod in_types;
mod meaning;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use foldhash::HashMap;

pub use answer::{Ancestry, Answer, Gap, Query, Through, Value};
pub use meaning::{Binding, Meaning, Misuse};

use super::files::modules::Finder;
use super::files::namespaces::{Namespaces, SourceRoot};
use super::files::sources::Sources;
use super::files::{FileStore, Unit, Version};
use super::summary::{DefinitionId, Expression, Form, Role};
use crate::language::grammar::names::{Mark, Sort, Visible};
use crate::limits::budget;

/// A name that nothing has. Seeking it shows where another would be sought.
const NO_NAME: &str = "\0";

pub struct Resolver<'a> {
    pub sources: Rc<Sources<'a>>,
    pub namespaces: Namespaces<'a>,
    finder: Finder<'a>,
    /// By the address of a type's summary and its place there. One that is being worked out has only itself.
    ancestries: RefCell<HashMap<(usize, DefinitionId), Rc<Ancestry>>>,
    /// The lookups that are under way, since imports may go in circles: a file's address, a module in it, and a name.
    pending: RefCell<Vec<(usize, Option<DefinitionId>, String)>>,
    /// How deep the present question has gone, and how many steps it has taken.
    effort: Cell<(usize, usize)>,
}

impl<'a> Resolver<'a> {
    pub fn new(store: &'a FileStore<'a>, version: Version, family: &'a str, roots: &'a [SourceRoot]) -> Self {
        let (finder, sources) = (Finder::new(store, version, family), Rc::new(Sources::new(store, version, family)));
        let (namespaces, (ancestries, pending, effort)) = (Namespaces::new(sources.clone(), roots), Default::default());
        Resolver { sources, namespaces, finder, ancestries, pending, effort }
    }

    /// What the last step of an expression names.
    pub fn answer(&self, unit: &Unit, expression: &Expression) -> Answer {
        self.answer_as(unit, expression, None)
    }

    /// Where the last step of an expression is sought in vain if it names nothing.
    pub fn gap(&self, unit: &Unit, expression: &Expression) -> Gap {
        if let Answer::Missing(gap) = self.answer_as(unit, expression, Some(NO_NAME)) { gap } else { Gap::default() }
    }

    fn answer_as(&self, from: &Unit, expression: &Expression, other_name: Option<&str>) -> Answer {
        let query = |name| Query { name: other_name.unwrap_or(Query::of(from, name).name), ..Query::of(from, name) };
        self.bounded(Answer::Unknown, || match expression.form() {
            Some(Form::Module(text)) => self.finder.locate(from, text).into(),
            Some(Form::Name(name)) => self.in_scopes(query(name), name.scope),
            Some(Form::Member(operand, name)) => {
                let (operand, query) = (self.value(from, operand), query(name));
                // An extension applies to any value. So may any member that the whole file sees, if the type is unknown.
                let guess = || {
                    let is_loose = |it: &_| matches!(operand, Value::Unknown) && *it == Visible::InFile;
                    let named = from.defining(query.name, |it| it.has(Mark::Extension) || is_loose(&it.visible));
                    Answer::of(named.filter(|it| !it.is_local && it.is_among(query.kinds)).collect(), Through::Guess)
                };
                match self.member(&operand, query) {
                    answer if query.role == Role::Import => answer,
                    Answer::Unknown => guess().or(|| Answer::Unknown),
                    answer => answer.or(guess),
                }
            }
            _ => Answer::Unknown,
        })
    }

    pub fn value(&self, unit: &Unit, expression: &Expression) -> Value {
        let Some(form) = expression.form() else { return Value::Unknown };
        self.bounded(Value::Unknown, || match form {
            Form::Module(_) | Form::Name(..) | Form::Member(..) => {
                self.value_of(self.answer(unit, expression), unit, form)
            }
            Form::This(id) => self.whole_type(unit.item(*id)).map_or(Value::Unknown, Value::Instance),
            Form::Super(id) => Value::Super(unit.item(*id)),
            Form::Instance(operand) | Form::New(operand, _) => match self.value(unit, operand) {
                Value::Type(item) | Value::Instance(item) => Value::Instance(item),
                known @ (Value::Many(_) | Value::Library(_)) => known,
                _ => match operand.form() {
                    Some(Form::Name(name)) if self.sources.changed_named(&name.text).next().is_none() => {
                        unit.modules().library.get(&name.text).cloned().map_or(Value::Unknown, Value::Library)
                    }
                    _ => Value::Unknown,
                },
            },
            Form::Call(callee, _) => match self.value(unit, callee) {
                Value::Type(item) => Value::Instance(item),
                Value::Functions(items, through) if through != Through::Guess => {
                    // The type of the arguments would have to choose among overloads that differ in their results.
                    let is_clear = items.iter().all(|it| it.is_typed_like(&items[0]) && !it.has(Mark::Open));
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

    /// The value of what `form` in `unit` names.
    fn value_of(&self, answer: Answer, unit: &Unit, form: &Form) -> Value {
        match answer {
            Answer::Items(items, through) if items.iter().all(|item| item.sort == Sort::Function) => {
                Value::Functions(items, through)
            }
            Answer::Items(mut items, through) if through != Through::Guess => {
                let (first, is_type) = (items.remove(0), |sort| matches!(sort, Sort::Type | Sort::Module));
                let is_own_value =
                    first.is_in(unit) && form.name().is_some_and(|name| first.is_given_value_at(name.at));
                match is_type(first.sort) {
                    true if items.iter().all(|it| is_type(it.sort) && it.has(Mark::Partial)) => Value::Type(first),
                    false if !is_own_value && items.iter().all(|it| it.is_typed_like(&first)) => {
                        self.value(&first.unit, &first.typed)
                    }
                    _ => Value::Unknown,
                }
            }
            Answer::Module(module) | Answer::Missing(Gap { module: Some(module), is_open: false, .. }) => {
                Value::Module(module)
            }
            _ => Value::Unknown,
        }
    }

    /// What a name means after a value, be that a module, a type or an object.
    fn member(&self, of: &Value, query: Query<'_>) -> Answer {
        match of {
            Value::Module(module) => self.in_module(module, query),
            Value::Type(item) if item.is_announcement() => Answer::Unknown,
            Value::Type(item) if item.sort == Sort::Module => self.in_file(&item.unit, Some(item.id), query),
            // A static type is its own object.
            Value::Type(item) if item.has(Mark::Static) => self.in_type(item, 0, query, Through::Object),
            Value::Type(item) => self.in_type(item, 0, query, Through::Type),
            Value::Instance(item) => self.in_type(item, 0, query, Through::Object),
            Value::Super(item) => self.in_type(item, self.ancestry(item).own, query, Through::Object),
            Value::Library(members) => {
                let mut known = members.iter().chain(query.from.modules().common_members());
                if known.any(|name| name == query.name) { Answer::Unknown } else { Answer::missing() }
            }
            Value::Unknown | Value::Functions(..) | Value::Many(_) | Value::Tuple(_) => Answer::Unknown,
        }
    }

    /// Runs `work` unless the question that it serves has gone too deep or taken too long, as in a circle of types.
    fn bounded<T>(&self, otherwise: T, work: impl FnOnce() -> T) -> T {
        const DEEPEST: usize = 200;
        const MOST_STEPS: usize = 20_000;
        let (depth, steps) = self.effort.get();
        if depth > DEEPEST || (depth > 0 && steps > MOST_STEPS) {
            return otherwise;
        }
        budget::spend(budget::ITEM);
        self.effort.set((depth + 1, if depth == 0 { 0 } else { steps + 1 }));
        let result = work();
        self.effort.set((depth, self.effort.get().1));
        result
    }
}
