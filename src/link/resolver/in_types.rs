//! Seeks a name among the members of a type: in its parts, in whichever file, and then in its supertypes.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use super::budget::Budget;
use super::evaluator::Evaluator;
use super::in_modules::ModuleLookup;
use crate::language::grammar::across::{Layout, Mark, Signatures, Sort};
use crate::link::meaning::{Ancestry, Answer, Foreign, Gap, Through, Value};
use crate::link::query::{Query, is_visible, suits, visible};
use crate::link::sources::Sources;
use crate::link::summary::Role;
use crate::link::unit::{Item, Unit};

/// By the identity of the type. One that is being worked out has only itself.
pub type Ancestries = RefCell<HashMap<(usize, usize), Rc<Ancestry>>>;

#[derive(Clone, Copy)]
pub struct TypeLookup<'r, 'a> {
    pub evaluator: &'r dyn Evaluator,
    pub sources: &'r Sources<'a>,
    pub modules: ModuleLookup<'r, 'a>,
    pub ancestries: &'r Ancestries,
    pub budget: &'r Budget,
}

impl TypeLookup<'_, '_> {
    /// Among the members of a type and its supertypes, less the first `skipped` of them.
    pub fn in_type(&self, item: &Item, skipped: usize, query: Query<'_>, through: Through) -> Answer {
        let ancestry = self.ancestry(item);
        let has_overloads = item.unit.modules().signatures == Signatures::Types;
        let (mut found, mut is_open) = (Vec::new(), ancestry.is_open);
        let is_final = |it: &Item| is_visible(it, query.from) && (!has_overloads || it.sort != Sort::Function);
        let is_apart = through == Through::Object && query.from.modules().fields_apart;
        let is_sought = |it: &Item| !is_apart || (it.sort == Sort::Function) == (query.role == Role::Function);
        for (index, holder) in ancestry.types.iter().enumerate().skip(skipped) {
            if index >= ancestry.own && found.iter().any(is_final) {
                break;
            }
            // Another language sees members under other names, such as a property for a getter.
            is_open |= holder.unit.is_foreign_to(query.from);
            let members = self.members(holder, query.name).unwrap_or_else(|| {
                is_open = true;
                Vec::new()
            });
            found.extend(members.into_iter().filter(|it| suits(it, query) && is_sought(it)));
        }
        let is_known = ancestry.library.iter().any(|known| known == query.name);
        match visible(found, query, through) {
            Answer::Missing(_) | Answer::Hidden(_) if is_open || is_known => Answer::Unknown,
            // There may be overloads that cannot be seen.
            Answer::Items(items, _) if (is_open || is_known) && has_overloads && items[0].sort == Sort::Function => {
                Answer::Unknown
            }
            Answer::Missing(_) => Answer::Missing(Gap {
                types: ancestry.types[skipped..].to_vec(),
                foreign_types: ancestry.foreign.clone(),
                ..Gap::default()
            }),
            answer => answer,
        }
    }

    /// The members of this name that a type has itself, in whichever file. `None` if one cannot be read.
    pub fn members(&self, holder: &Item, name: &str) -> Option<Vec<Item>> {
        let mut found: Vec<_> = holder.unit.members_named(Some(holder.id), name).collect();
        let modules = holder.unit.modules();
        let files = match modules.layout {
            _ if holder.sort != Sort::Type || holder.name.is_empty() => Vec::new(),
            Layout::Folders => self.sources.in_folder(holder.unit.folder(), name),
            _ if modules.parts_anywhere => self.sources.changed_with(name).collect(),
            _ => Vec::new(),
        };
        for file in files.iter().filter(|file| file.has_word(&holder.name)) {
            if modules.layout == Layout::Folders || file.path != holder.path() {
                let parts = self.parts_in(&file.outline()?, holder, |part| part.children().any(|it| it.name == name));
                found.extend(parts.iter().flat_map(|part| part.unit.members_named(Some(part.id), name)));
            }
        }
        Some(found)
    }

    /// The functions that make an object of a type. `None` if they are unknown.
    pub fn constructors(&self, item: &Item, from: &Unit) -> Option<Vec<Item>> {
        let ancestry = self.ancestry(item);
        let own = &ancestry.types[..ancestry.own];
        let is_own = |member: &Item| member.parent().is_some_and(|it| it.identity() == item.identity());
        match &item.unit.modules().constructor {
            _ if own.iter().any(|it| it.has(Mark::Open) || it.has(Mark::Interface)) => None,
            Some(name) => match self.in_type(item, 0, Query { from, name, role: Role::Function }, Through::Object) {
                Answer::Items(items, _) if ancestry.foreign.is_empty() || is_own(&items[0]) => Some(items),
                _ => None,
            },
            None => Some(own.iter().flat_map(Item::children).filter(|it| it.sort == Sort::Constructor).collect()),
        }
    }

    pub fn ancestry(&self, item: &Item) -> Rc<Ancestry> {
        const MOST_TYPES: usize = 200;
        if let Some(known) = self.ancestries.borrow().get(&item.identity()) {
            return known.clone();
        }
        let alone = Ancestry { types: vec![item.clone()], own: 1, ..Ancestry::default() };
        self.ancestries.borrow_mut().insert(item.identity(), Rc::new(alone));
        let library = &item.unit.modules().library;
        let types = self.parts(item);
        let everyones = library.get("*").cloned().unwrap_or_default();
        let is_open = types.iter().any(|it| it.has(Mark::Open));
        let mut all =
            Ancestry { own: types.len(), types: types.clone(), library: everyones, is_open, foreign: Vec::new() };
        for part in &types {
            for (index, supertype) in part.all_supertypes().enumerate() {
                let name = supertype.last_name().unwrap_or_default();
                let is_class = index < part.supertypes.len() && !part.has(Mark::Interface);
                match (self.evaluator.value(&part.unit, supertype), library.get(name)) {
                    (Value::Instance(parent) | Value::Type(parent), _) if parent.sort == Sort::Type => {
                        let inherited = self.budget.bounded(None, || Some(self.ancestry(&parent)));
                        all.is_open |= inherited.as_ref().is_none_or(|it| it.is_open) || all.types.len() > MOST_TYPES;
                        inherited.into_iter().for_each(|inherited| inherit(&mut all, &inherited, is_class));
                    }
                    (_, Some(members)) => all.library.extend(members.iter().cloned()),
                    _ => all.foreign.push(Foreign { name: name.to_owned(), is_class }),
                }
            }
        }
        let all = Rc::new(all);
        self.ancestries.borrow_mut().insert(item.identity(), all.clone());
        all
    }

    /// The type that a definition is, or is a part of.
    pub fn whole_type(&self, item: Item) -> Option<Item> {
        match item.sort {
            Sort::Part if item.typed.is_known() => match self.evaluator.value(&item.unit, &item.typed) {
                Value::Instance(whole) | Value::Type(whole) if whole.sort == Sort::Type => Some(whole),
                _ => None,
            },
            Sort::Part if item.unit.modules().parts_anywhere => None,
            Sort::Part => item.parent().filter(|parent| parent.sort == Sort::Type),
            _ => Some(item),
        }
    }

    /// The definitions that make up a type, itself first, as far as they can be found without a member's name.
    fn parts(&self, item: &Item) -> Vec<Item> {
        let mut parts = vec![item.clone()];
        if item.unit.modules().layout != Layout::Folders {
            parts.extend(self.parts_in(&item.unit, item, |_| true));
        }
        if item.has(Mark::Partial) {
            let query = Query { from: &item.unit, name: &item.name, role: Role::Type };
            let all = match item.parent() {
                Some(parent) => self.evaluator.member(&Value::Type(parent), query),
                None if item.unit.modules().layout == Layout::Declared => self.modules.in_declared(&item.module, query),
                None => self.modules.in_file(&item.unit, None, query),
            };
            if let Answer::Items(all, _) = all {
                parts.extend(all.into_iter().filter(|it| it.identity() != item.identity()));
            }
        }
        parts
    }

    fn parts_in(&self, unit: &Unit, whole: &Item, accepts: impl Fn(&Item) -> bool) -> Vec<Item> {
        let is_named = |part: &Item| part.sort == Sort::Part && (!part.typed.is_known() || part.label() == whole.name);
        let belongs = |part: &Item| match unit.modules().layout {
            // Each build may define the type in another file.
            Layout::Folders => unit.summary.module == whole.unit.summary.module,
            _ => self.whole_type(part.clone()).is_some_and(|it| it.identity() == whole.identity()),
        };
        unit.items().filter(|part| is_named(part) && accepts(part) && belongs(part)).collect()
    }
}

fn inherit(all: &mut Ancestry, inherited: &Ancestry, is_class: bool) {
    for parent in &inherited.types {
        if all.types.iter().all(|known| known.identity() != parent.identity()) {
            all.types.push(parent.clone());
        }
    }
    for foreign in &inherited.foreign {
        let foreign = Foreign { is_class: foreign.is_class && is_class, name: foreign.name.clone() };
        if !all.foreign.contains(&foreign) {
            all.foreign.push(foreign);
        }
    }
    let fresh: Vec<_> = inherited.library.iter().filter(|name| !all.library.contains(name)).cloned().collect();
    all.library.extend(fresh);
}
