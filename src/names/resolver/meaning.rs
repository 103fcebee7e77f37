//! What a use means in one version, and in which ways it does not fit that.

use std::sync::Arc;

use super::{Answer, Gap, Query, Resolver, Through, Value};
use crate::language::grammar::names::{Mark, ScopeKind, Sort};
use crate::names::files::modules::Module;
use crate::names::files::{Item, Unit};
use crate::names::summary::signature::{self, Takes};
use crate::names::summary::{Arguments, Expression, Form, Role, Use};

pub enum Meaning {
    Bound(Binding),
    Module(Module),
    Missing(Gap),
    Unknown,
}

/// The definition that a use refers to.
pub struct Binding {
    /// For a new object of a type without constructors, the type.
    pub item: Item,
    /// All that it might have referred to, such as overloads.
    pub candidates: Vec<Item>,
    pub through: Through,
    /// No other candidate fits.
    pub is_unique: bool,
    pub misuses: Vec<Misuse>,
}

/// A way in which a use does not fit its definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Misuse {
    /// No candidate takes the arguments.
    Arguments,
    /// It may not be used from here.
    Hidden,
    /// The use runs before the definition does.
    TooEarly,
    /// The use may be compiled when the definition is not.
    Unguarded,
    /// It belongs to an object, and there is none.
    NeedsObject,
    /// It has another number of results.
    Results,
    ReadOnly,
}

/// Whether a use has a misuse of a candidate.
type MisuseTest<'t> = (Misuse, &'t dyn Fn(&Item) -> bool);

impl Binding {
    pub fn is_too_early(&self) -> bool {
        self.misuses.contains(&Misuse::TooEarly)
    }
}

impl Meaning {
    pub fn binding(&self) -> Option<&Binding> {
        if let Meaning::Bound(binding) = self { Some(binding) } else { None }
    }

    /// `fitting` are the candidates that the use may be of, and `tests` says which misuses it has of one.
    fn of(candidates: Vec<Item>, through: Through, fitting: &[Item], tests: &[MisuseTest<'_>]) -> Meaning {
        let misuses = match fitting {
            [] => vec![Misuse::Arguments],
            _ => tests.iter().filter(|(_, test)| fitting.iter().all(test)).map(|(misuse, _)| *misuse).collect(),
        };
        let best = fitting.iter().find(|it| tests.iter().all(|(_, test)| !test(it))).or(fitting.first());
        let Some(item) = best.or(candidates.first()).cloned() else { return Meaning::Unknown };
        Meaning::Bound(Binding { item, candidates, through, is_unique: fitting.len() == 1, misuses })
    }
}

impl Resolver<'_> {
    /// A call of something that is missing is unknown: the use of its name is the one that is broken.
    pub fn meaning(&self, unit: &Unit, used: &Use) -> Meaning {
        match used.expression.form() {
            Some(Form::Call(callee, arguments)) => match self.value(unit, callee) {
                Value::Functions(functions, through) => call(used, functions, through, arguments),
                // Calling a type may convert a value, so it must have constructors to be checked.
                Value::Type(item) if self.constructors(&item).is_none_or(|all| all.is_empty()) => Meaning::Unknown,
                Value::Type(_) | Value::Super(_) => {
                    self.creation(unit, used, callee, arguments).unwrap_or(Meaning::Unknown)
                }
                _ => Meaning::Unknown,
            },
            Some(Form::New(made, arguments)) => self.creation(unit, used, made, arguments).unwrap_or(Meaning::Unknown),
            _ => match self.answer(unit, &used.expression) {
                Answer::Items(items, through) => name(unit, used, items, through),
                Answer::Hidden(item) => Meaning::of(Vec::new(), Through::Name, &[item], &[(Misuse::Hidden, &|_| true)]),
                Answer::Module(Module::Namespace(_)) | Answer::Unknown => Meaning::Unknown,
                Answer::Module(module) => Meaning::Module(module),
                Answer::Missing(gap) => Meaning::Missing(gap),
            },
        }
    }

    fn creation(&self, unit: &Unit, used: &Use, made: &Expression, arguments: &Arguments) -> Option<Meaning> {
        let made = match self.value(unit, made) {
            Value::Super(item) => self.value(&item.unit, item.supertypes.first()?),
            made => made,
        };
        let (Value::Type(made) | Value::Instance(made)) = made else { return None };
        let mut all = self.constructors(&made)?;
        let mut fitting: Vec<_> = all.iter().filter(|it| takes(it, Through::Object, arguments)).cloned().collect();
        if all.is_empty() {
            fitting.extend((*arguments == Arguments::default()).then(|| made.clone()));
            all.push(made);
        }
        let query = Query { from: unit, at: used.span.start, name: "", role: Role::Function, kinds: &[] };
        let is_hidden = |it: &Item| it.sort != Sort::Type && !query.sees(it);
        Some(Meaning::of(all, Through::Object, &fitting, &[(Misuse::Hidden, &is_hidden)]))
    }
}

fn name(unit: &Unit, used: &Use, items: Vec<Item>, through: Through) -> Meaning {
    let is_plain = matches!(used.expression.form(), Some(Form::Name(_)));
    let is_early = |it: &Item| {
        is_plain
            && Arc::ptr_eq(&it.unit.summary, &unit.summary)
            && !unit.summary.is_ready(it, used.scope, used.span.start)
    };
    let is_guard = |kind| kind == Some(ScopeKind::Conditional);
    let is_unguarded = |it: &Item| {
        let mut guards = it.unit.summary.scopes.iter().filter(|scope| is_guard(scope.kind));
        (items.len() == 1 && it.is_conditional && guards.any(|scope| scope.span.contains(&it.name_span.start)))
            && !unit.summary.scopes_from(used.scope).any(|(_, scope)| is_guard(scope.kind))
    };
    // The call has its own use, and a function may be named through its type to be passed on.
    let is_called = used.named().is_some_and(|(_, name)| name.role == Role::Function);
    let lacks_object = |it: &Item| {
        (it.sort != Sort::Function || !(is_called || through == Through::Type)) && lacks_object(used, it, through)
    };
    let tests: [MisuseTest<'_>; 4] = [
        (Misuse::TooEarly, &is_early),
        (Misuse::Unguarded, &is_unguarded),
        (Misuse::NeedsObject, &lacks_object),
        (Misuse::ReadOnly, &|it| used.is_write && it.has(Mark::ReadOnly)),
    ];
    Meaning::of(items.clone(), through, &items, &tests)
}

fn call(used: &Use, functions: Vec<Item>, through: Through, arguments: &Arguments) -> Meaning {
    let fitting: Vec<_> = functions.iter().filter(|it| takes(it, through, arguments)).cloned().collect();
    let count = |item: &Item| if let Some(Form::Tuple(parts)) = item.typed.form() { parts.len() } else { 1 };
    let tests: [MisuseTest<'_>; 2] = [
        (Misuse::NeedsObject, &|it| lacks_object(used, it, through)),
        (Misuse::Results, &|it| used.results.is_some_and(|results| count(it) != results)),
    ];
    Meaning::of(functions, through, &fitting, &tests)
}

fn lacks_object(used: &Use, item: &Item, through: Through) -> bool {
    let Some(context) = item.needs.as_ref().filter(|_| !item.has(Mark::Static)) else { return false };
    let is_shared = |owner: Item| owner.has(Mark::Static) || (owner.has(Mark::Interface) && item.sort == Sort::Value);
    let is_implied = through == Through::Name || used.is_through_this();
    (through == Through::Type || (is_implied && used.lacks.contains(context))) && !item.parent().is_none_or(is_shared)
}

fn takes(function: &Item, through: Through, arguments: &Arguments) -> bool {
    let is_bound = function.has(Mark::Receiver)
        && function.owner.is_some()
        && (matches!(through, Through::Object | Through::Guess)
            || (through == Through::Type && function.has(Mark::Static)));
    function.parameters.as_deref().is_none_or(|all| {
        let skipped = usize::from(is_bound && all.first().is_some_and(|it| it.takes == Takes::One));
        signature::fits(arguments, &all[skipped..])
    })
}
