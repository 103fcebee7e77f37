//! Seeks a name that stands alone: in the types and modules around it, and then where its layout says.

use super::in_modules::ModuleLookup;
use super::in_types::TypeLookup;
use crate::language::grammar::across::{Layout, Sort};
use crate::link::meaning::{Answer, Gap, Through};
use crate::link::modules::Module;
use crate::link::query::{Query, suits, visible};
use crate::link::summary::{DefinitionId, ModuleName, Role};
use crate::link::unit::Item;

pub struct PlainLookup<'r, 'a> {
    pub modules: ModuleLookup<'r, 'a>,
    pub types: TypeLookup<'r, 'a>,
}

impl PlainLookup<'_, '_> {
    /// `owner` is the type or the module that the name stands in.
    pub fn find(&self, query: Query<'_>, owner: Option<DefinitionId>) -> Answer {
        let (unit, modules) = (query.from, query.from.modules());
        if let Some(answer) = self.step(query, owner) {
            return answer;
        }
        let mut answer = Answer::missing();
        for item in unit.summary.outwards(owner).map(|id| unit.item(id)) {
            answer = answer.or(|| match item.sort {
                Sort::Module => self.modules.in_file(unit, Some(item.id), query),
                _ if !modules.sees_members => Answer::missing(),
                // Members that are made up would hide every type and import, so only values may be among them.
                _ => match self.types.whole_type(item).map(|item| self.types.in_type(&item, 0, query, Through::Name)) {
                    Some(Answer::Unknown) | None if query.role == Role::Type => Answer::missing(),
                    answer => answer.unwrap_or(Answer::Unknown),
                },
            });
        }
        let module = owner.map_or(&unit.summary.module, |owner| &unit.summary.definitions[owner].module);
        answer.or(|| match modules.layout {
            _ if unit.file.dialect.is_predeclared(query.name) => {
                let own = visible(unit.members_named(None, query.name).collect(), query, Through::Name);
                own.or(|| self.modules.imported(unit, None, query)).or(|| Answer::Unknown)
            }
            Layout::Declared => self.find_declared(query, module),
            Layout::Folders => self
                .modules
                .imported(unit, None, query)
                .or(|| self.modules.in_folder(unit.folder(), Some(module), query))
                .or(|| self.modules.through_wildcards(unit, None, query)),
            Layout::Dotted | Layout::Relative => self.modules.in_file(unit, None, query),
            Layout::Tree => self
                .modules
                .in_module(&self.modules.finder.module_of(modules, &unit.file.path), query)
                .or(|| self.modules.finder.named_project(unit, query.name).into()),
        })
    }

    /// The module that one of the header's `steps` leads to from a place in the asking file.
    fn step(&self, query: Query<'_>, owner: Option<DefinitionId>) -> Option<Answer> {
        let unit = query.from;
        let (top, parent, here) = unit.modules().steps.as_ref()?;
        let mut inner = unit.summary.outwards(owner).map(|id| unit.item(id)).filter(|it| it.sort == Sort::Module);
        let file = || self.modules.finder.module_of(unit.modules(), &unit.file.path);
        let module = |item: Option<Item>| item.map_or(Answer::Module(file()), |it| Answer::of(vec![it], Through::Name));
        match query.name {
            name if name == top => Some(self.modules.finder.top_module(unit).into()),
            name if name == here => Some(module(inner.next())),
            name if name == parent && inner.next().is_some() => Some(module(inner.next())),
            name if name == parent => Some(self.modules.in_module(&file(), query)),
            _ => None,
        }
    }

    fn find_declared(&self, query: Query<'_>, module: &ModuleName) -> Answer {
        let unit = query.from;
        let outermost = if unit.modules().sees_outer_modules { 0 } else { module.len() };
        let own = unit.members_named(None, query.name).filter(|it| suits(it, query) && it.module == *module).collect();
        let mut answer = match Answer::of(own, Through::Name) {
            // Overloads and further parts may lie in other files.
            Answer::Items(items, _) if items[0].sort == Sort::Function => Answer::missing(),
            answer => answer.or(|| self.modules.imported(unit, None, query)),
        };
        for length in (outermost..=module.len()).rev() {
            answer = answer.or(|| match self.modules.in_declared(&module[..length].into(), query) {
                Answer::Missing(Gap { module: Some(Module::Declared(inner)), .. }) if length > 0 => {
                    let is_module = unit.modules().sees_outer_modules && self.modules.namespaces.has_folder(&inner);
                    Answer::Missing(Gap { module: is_module.then_some(Module::Declared(inner)), ..Gap::default() })
                }
                answer => answer,
            });
        }
        let top = Module::Declared([query.name.to_owned()].into());
        answer
            .or(|| self.modules.through_wildcards(unit, None, query))
            .or(|| Answer::Missing(Gap { module: Some(top), ..Gap::default() }))
    }
}
