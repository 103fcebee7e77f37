//! Seeks a name among the members of a type: in its parts, in whichever file, and then in its supertypes.

use std::rc::Rc;
use std::sync::Arc;

use super::answer::Foreign;
use super::{Ancestry, Answer, Gap, Query, Resolver, Through, Value};
use crate::language::grammar::Feature;
use crate::language::grammar::modules::{ModuleUnit, Signatures};
use crate::language::grammar::names::{Mark, Sort};
use crate::names::files::{Item, Unit};
use crate::names::summary::Role;

impl Resolver<'_> {
    /// Among the members of a type and its supertypes, less the first `skipped` of them.
    pub(super) fn in_type(&self, item: &Item, skipped: usize, query: Query<'_>, through: Through) -> Answer {
        let ancestry = self.ancestry(item);
        let has_overloads = item.unit.modules().signatures == Signatures::Types;
        let (mut found, mut is_unknown) = (Vec::new(), false);
        let is_final = |it: &Item| query.sees(it) && (!has_overloads || it.sort != Sort::Function);
        for (index, holder) in ancestry.types.iter().enumerate().skip(skipped) {
            if index >= ancestry.own && found.iter().any(is_final) {
                break;
            }
            let members = self.members(holder, query.name);
            // Another language sees members under other names, such as a property for a getter.
            is_unknown |= members.is_none() || holder.unit.is_foreign_to(query.from);
            found.extend(members.into_iter().flatten().filter(|it| query.suits(it)));
        }
        is_unknown |= ancestry.library.iter().chain(item.unit.modules().common_members()).any(|it| it == query.name);
        match query.among(found, through) {
            Answer::Hidden(_) if is_unknown || ancestry.is_open => Answer::Unknown,
            Answer::Missing(_) if is_unknown => Answer::Unknown,
            // There may be overloads that cannot be seen.
            Answer::Items(items, _) if is_unknown && has_overloads && items[0].sort == Sort::Function => {
                Answer::Unknown
            }
            Answer::Missing(_) => Answer::Missing(Gap {
                types: ancestry.types[skipped..].to_vec(),
                foreign_types: ancestry.foreign.clone(),
                is_open: ancestry.is_open,
                ..Gap::default()
            }),
            answer => answer,
        }
    }

    /// The members of this name that a type has itself, in whichever file. `None` if one cannot be read.
    pub fn members(&self, holder: &Item, name: &str) -> Option<Vec<Item>> {
        let mut found: Vec<_> = holder.unit.members_named(Some(holder.id), name).collect();
        let files = match holder.unit.modules().unit {
            _ if holder.sort != Sort::Type || holder.name.is_empty() || !has_parts_elsewhere(&holder.unit) => {
                Vec::new()
            }
            ModuleUnit::Folder => self.sources.in_folder(holder.unit.folder(), name),
            _ => self.sources.changed_with(name).collect(),
        };
        for file in files.iter().filter(|file| file.path != holder.path() && file.has_word(&holder.name)) {
            let unit = file.outline()?;
            let is_in_part = |it: &Item| !it.is_local && it.parent().is_some_and(|part| self.is_part_of(&part, holder));
            found.extend(unit.named(name).filter(is_in_part));
        }
        Some(found)
    }

    /// The functions that make an object of a type. `None` if they are unknown.
    pub(super) fn constructors(&self, item: &Item) -> Option<Vec<Item>> {
        let ancestry = self.ancestry(item);
        let own = &ancestry.types[..ancestry.own];
        let is_own = |member: &Item| member.parent().is_some_and(|it| it.identity() == item.identity());
        let unnamed =
            || own.iter().flat_map(Item::children).filter(|it| it.sort == Sort::Constructor).collect::<Vec<_>>();
        match &item.unit.modules().constructor {
            _ if own.iter().any(|it| it.has(Mark::Open) || it.has(Mark::Interface)) => None,
            Some(name) => match self.in_type(item, 0, Query::at(item, name, Role::Function), Through::Object) {
                Answer::Items(items, _) if is_own(&items[0]) => Some(items),
                _ if !unnamed().is_empty() => Some(unnamed()),
                Answer::Items(items, _) if ancestry.foreign.is_empty() => Some(items),
                _ => None,
            },
            None => Some(unnamed()),
        }
    }

    pub fn ancestry(&self, item: &Item) -> Rc<Ancestry> {
        const MOST_TYPES: usize = 200;
        let key = (Arc::as_ptr(&item.unit.summary).addr(), item.id);
        if let Some(known) = self.ancestries.borrow().get(&key) {
            return known.clone();
        }
        let alone = Ancestry { types: vec![item.clone()], own: 1, ..Ancestry::default() };
        self.ancestries.borrow_mut().insert(key, Rc::new(alone));
        let (library, types) = (&item.unit.modules().library, self.parts(item));
        let is_open = types.iter().any(|it| it.has(Mark::Open));
        let mut all = Ancestry { own: types.len(), types: types.clone(), is_open, ..Ancestry::default() };
        for part in &types {
            for (index, supertype) in part.all_supertypes().enumerate() {
                let name = supertype.last_name().unwrap_or_default();
                let is_class = index < part.supertypes.len() && !part.has(Mark::Interface);
                match (self.value(&part.unit, supertype), library.get(name)) {
                    (Value::Instance(parent) | Value::Type(parent), _) if parent.sort == Sort::Type => {
                        let inherited = self.bounded(None, || Some(self.ancestry(&parent)));
                        all.is_open |= inherited.as_ref().is_none_or(|it| it.is_open) || all.types.len() > MOST_TYPES;
                        inherited.into_iter().for_each(|inherited| inherit(&mut all, &inherited, is_class));
                    }
                    (_, Some(members)) => all.library.extend(members.iter().cloned()),
                    _ => all.foreign.push(Foreign { name: name.to_owned(), is_class }),
                }
            }
        }
        let all = Rc::new(all);
        self.ancestries.borrow_mut().insert(key, all.clone());
        all
    }

    /// The type that a definition is, or is a part of.
    pub(super) fn whole_type(&self, item: Item) -> Option<Item> {
        match item.sort {
            Sort::Part if item.typed.is_known() => match self.value(&item.unit, &item.typed) {
                Value::Instance(whole) | Value::Type(whole) if whole.sort == Sort::Type => Some(whole),
                _ => None,
            },
            Sort::Part if has_parts_elsewhere(&item.unit) => None,
            Sort::Part => item.parent().filter(|parent| parent.sort == Sort::Type),
            _ => Some(item),
        }
    }

    /// The definitions that make up a type, itself first, as far as they can be found without a member's name.
    fn parts(&self, item: &Item) -> Vec<Item> {
        let mut parts = vec![item.clone()];
        parts.extend(item.unit.defining("", |it| it.sort == Sort::Part).filter(|part| self.is_part_of(part, item)));
        if item.has(Mark::Partial) {
            let query = Query::at(item, &item.name, Role::Type);
            let all = match item.parent() {
                Some(parent) => self.member(&Value::Type(parent), query),
                None if item.unit.modules().has_namespaces() => self.in_namespace(&item.module, query),
                None => self.in_file(&item.unit, None, query),
            };
            if let Answer::Items(all, _) = all {
                parts.extend(all.into_iter().filter(|it| it.identity() != item.identity()));
            }
        }
        parts
    }

    fn is_part_of(&self, part: &Item, whole: &Item) -> bool {
        part.sort == Sort::Part
            && (!part.typed.is_known() || part.label() == whole.name)
            && match part.unit.modules().unit {
                // Each build may define the type in another file.
                ModuleUnit::Folder => part.unit.summary.module == whole.unit.summary.module,
                _ => self.whole_type(part.clone()).is_some_and(|it| it.identity() == whole.identity()),
            }
    }
}

/// Whether the language has parts that name their type, and so may stand in another file than it.
fn has_parts_elsewhere(unit: &Unit) -> bool {
    unit.file.dialect.0.has(Feature::TypedParts)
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
