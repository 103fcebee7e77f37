//! Whether a use holds in one version, and if not, why.

use super::meaning::{Answer, Gap, Through, Value};
use super::modules::Module;
use super::query::is_visible;
use super::resolver::{Evaluator, Resolver};
use super::summary::{Arguments, Expression, Form, Role, Use, signature};
use super::unit::{Item, Unit};
use crate::language::grammar::across::{Layout, Mark, Sort};

pub enum Status {
    Means(Item),
    MeansModule(Module),
    Broken(Fault),
    Unknown,
}

pub enum Fault {
    Missing(Gap),
    Hidden(Item),
    /// None of the functions takes the arguments. Where a type has no constructor, this is the type.
    Arguments(Vec<Item>),
    /// It has another number of results.
    Results(Item),
    /// It is used through its type, but belongs to an object.
    NeedsObject(Item),
}

impl Status {
    pub fn of(resolver: &Resolver<'_>, unit: &Unit, used: &Use) -> Status {
        match used.expression.form() {
            Some(Form::Call(callee, arguments)) => match resolver.value(unit, callee) {
                Value::Functions(functions, through) => call(functions, through, arguments, used.results),
                // Calling a type may convert a value, so it must have constructors to be checked.
                Value::Type(item) => match resolver.types().constructors(&item, unit) {
                    Some(all) if !all.is_empty() => creation(item, all, arguments, unit),
                    _ => Status::Unknown,
                },
                Value::Super(_) => Status::of_creation(resolver, unit, callee, arguments),
                _ => Status::Unknown,
            },
            Some(Form::New(made, arguments)) => Status::of_creation(resolver, unit, made, arguments),
            form => match resolver.answer(unit, &used.expression) {
                Answer::Items(mut items, through) => {
                    let is_read = matches!(form, Some(Form::Member(_, _, Role::Value)));
                    match is_read && items.iter().all(|it| it.sort == Sort::Value && needs_object(it, through)) {
                        true => Status::Broken(Fault::NeedsObject(items.swap_remove(0))),
                        false => Status::Means(items.swap_remove(0)),
                    }
                }
                Answer::Module(Module::Declared(_)) | Answer::Unknown => Status::Unknown,
                Answer::Module(module) => Status::MeansModule(module),
                Answer::Hidden(item) => Status::Broken(Fault::Hidden(item)),
                Answer::Missing(gap) => Status::Broken(Fault::Missing(gap)),
            },
        }
    }

    fn of_creation(resolver: &Resolver<'_>, unit: &Unit, made: &Expression, arguments: &Arguments) -> Status {
        let found =
            made_type(resolver, unit, made).and_then(|item| Some((resolver.types().constructors(&item, unit)?, item)));
        found.map_or(Status::Unknown, |(all, item)| creation(item, all, arguments, unit))
    }
}

fn made_type(resolver: &Resolver<'_>, unit: &Unit, made: &Expression) -> Option<Item> {
    match resolver.value(unit, made) {
        Value::Type(item) | Value::Instance(item) => Some(item),
        Value::Super(item) => match resolver.value(&item.unit, item.supertypes.first()?) {
            Value::Type(parent) | Value::Instance(parent) => Some(parent),
            _ => None,
        },
        _ => None,
    }
}

fn needs_object(item: &Item, through: Through) -> bool {
    let is_shared = |owner: Item| owner.has(Mark::Static) || (owner.has(Mark::Interface) && item.sort == Sort::Value);
    let modules = item.unit.modules();
    through == Through::Type
        && !(modules.dynamic || modules.parts_anywhere || modules.layout == Layout::Folders)
        && !(item.has(Mark::Static) || item.parent().is_none_or(is_shared))
}

fn takes(function: &Item, through: Through, arguments: &Arguments) -> bool {
    let is_bound = function.has(Mark::Receiver)
        && function.owner.is_some()
        && (through == Through::Object || (through == Through::Type && function.has(Mark::Static)));
    let parameters = function
        .parameters
        .as_deref()
        .filter(|_| !function.has(Mark::Open) && !function.unit.modules().takes_any_arguments);
    parameters.is_none_or(|all| {
        let skipped = usize::from(is_bound && all.first().is_some_and(|it| it.takes == signature::Takes::One));
        signature::fits(arguments, &all[skipped..])
    })
}

fn call(functions: Vec<Item>, through: Through, arguments: &Arguments, results: Option<usize>) -> Status {
    let fitting: Vec<_> = functions.iter().filter(|it| takes(it, through, arguments)).collect();
    let count = |item: &Item| if let Some(Form::Tuple(parts)) = item.typed.form() { parts.len() } else { 1 };
    match fitting.first().map(|first| (*first).clone()) {
        None => Status::Broken(Fault::Arguments(functions)),
        Some(first) if fitting.iter().all(|it| needs_object(it, through)) => Status::Broken(Fault::NeedsObject(first)),
        Some(first) if results.is_some_and(|results| fitting.iter().all(|it| count(it) != results)) => {
            Status::Broken(Fault::Results(first))
        }
        Some(first) => Status::Means(first),
    }
}

fn creation(item: Item, constructors: Vec<Item>, arguments: &Arguments, from: &Unit) -> Status {
    let fitting: Vec<_> = constructors.iter().filter(|it| takes(it, Through::Object, arguments)).collect();
    match (fitting.iter().find(|it| is_visible(it, from)), fitting.first()) {
        (Some(seen), _) => Status::Means((*seen).clone()),
        (None, Some(hidden)) => Status::Broken(Fault::Hidden((*hidden).clone())),
        _ if !constructors.is_empty() => Status::Broken(Fault::Arguments(constructors)),
        _ if *arguments == Arguments::default() => Status::Means(item),
        _ => Status::Broken(Fault::Arguments(vec![item])),
    }
}
