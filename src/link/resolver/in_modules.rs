//! Seeks a name in a module: among its definitions, then its imports, then what its wildcards bring.

use std::cell::RefCell;
use std::path::Path;
use std::sync::Arc;

use super::evaluator::Evaluator;
use crate::language::grammar::across::{Layout, Mark, Sort};
use crate::link::meaning::{Answer, Gap, Through, Value};
use crate::link::modules::{Finder, Located, Module};
use crate::link::namespaces::Namespaces;
use crate::link::query::{NO_NAME, Query, suits, visible};
use crate::link::sources::Sources;
use crate::link::summary::{DefinitionId, Form, Import, ModuleName, Role};
use crate::link::unit::{Item, SourceFile, Unit, folder_of};

/// The lookups that are under way, since imports may go in circles: a file's address, a module in it, and a name.
pub type Pending = RefCell<Vec<(usize, Option<DefinitionId>, String)>>;

#[derive(Clone, Copy)]
pub struct ModuleLookup<'r, 'a> {
    pub evaluator: &'r dyn Evaluator,
    pub sources: &'r Sources<'a>,
    pub namespaces: &'r Namespaces<'a>,
    pub finder: &'r Finder<'a>,
    pub pending: &'r Pending,
}

impl ModuleLookup<'_, '_> {
    pub fn in_module(&self, module: &Module, query: Query<'_>) -> Answer {
        let modules = query.from.modules();
        let (file, folder) = match module {
            Module::Declared(name) => return self.in_declared(name, query),
            Module::Folder(folder) => return self.in_folder(folder, None, query),
            Module::File(file, folder) => (file, folder),
        };
        if modules.steps.as_ref().is_some_and(|(_, parent, _)| parent == query.name) {
            return self.finder.module_over(modules, folder_of(folder)).into();
        }
        let unit = match file {
            Some(file) if *file == query.from.file.path => Some(Some(query.from.clone())),
            Some(file) => Some(self.sources.store.outline(self.sources.version, file)),
            None => None,
        };
        let submodule = || match modules.layout {
            Layout::Relative => Located::Missing,
            _ => self.finder.submodule(modules, folder, query.name),
        };
        match unit {
            Some(None) => Answer::Unknown,
            // A submodule hides what an import of all names brings.
            Some(Some(unit)) if modules.layout == Layout::Tree && !spells_out(&unit, query.name) => {
                Answer::from(submodule()).or(|| self.in_file(&unit, None, query))
            }
            // A package may import its own submodule, which is then not missing but unknown to `imported`.
            Some(Some(unit)) => match self.in_file(&unit, None, query) {
                Answer::Unknown => Answer::from(submodule()).or(|| Answer::Unknown),
                answer => answer.or(|| submodule().into()),
            },
            None if modules.layout == Layout::Relative => Answer::Unknown,
            None => submodule().into(),
        }
    }

    /// In a module that is a file, or lies inside one.
    pub fn in_file(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let key = (Arc::as_ptr(&unit.file).addr(), owner, query.name.to_owned());
        let own = visible(unit.members_named(owner, query.name).collect(), query, Through::Name);
        if self.pending.borrow().contains(&key) {
            let hidden = imports(unit, owner, query).filter(|it| it.name.as_deref() == Some(query.name));
            let is_imported = hidden.into_iter().any(|import| !is_export_of_itself(import));
            return own.or(|| if is_imported { Answer::Unknown } else { Answer::missing() });
        }
        self.pending.borrow_mut().push(key);
        let answer = match (own, unit.modules().dynamic) {
            // Which of a definition and an import holds is decided as the code runs.
            (Answer::Items(..), true) if unit.summary.imports.iter().any(|it| is_rival(it, query.name)) => {
                Answer::Unknown
            }
            (own, _) => own.or(|| self.imported(unit, owner, query)),
        };
        let answer = answer.or(|| self.through_wildcards(unit, owner, query));
        self.pending.borrow_mut().pop();
        let is_open = owner.map_or(unit.summary.is_open, |owner| unit.summary.definitions[owner].has(Mark::Open));
        if is_open { answer.or(|| Answer::Unknown) } else { answer }
    }

    /// `package` is the name that the files must declare, if only some of them count.
    pub fn in_folder(&self, folder: &Path, package: Option<&ModuleName>, query: Query<'_>) -> Answer {
        let (mut found, mut is_open) = (Vec::new(), false);
        for file in self.sources.in_folder(folder, query.name) {
            let unit = outline(&file, query);
            is_open |= unit.as_ref().is_none_or(|unit| unit.summary.is_open);
            if let Some(unit) = unit.filter(|unit| package.is_none_or(|package| unit.summary.module == *package)) {
                found.extend(unit.members_named(None, query.name));
            }
        }
        let answer = visible(found, query, Through::Name);
        if is_open { answer.or(|| Answer::Unknown) } else { answer }
    }

    pub fn in_declared(&self, module: &ModuleName, query: Query<'_>) -> Answer {
        let (mut found, mut is_open) = (Vec::<Item>::new(), false);
        let is_sought = query.name != NO_NAME && !(query.role == Role::Function && query.from.modules().calls_apart);
        if is_sought {
            self.namespaces.each_batch(query.from, module, query.name, &mut |files| {
                for file in files {
                    let unit = outline(file, query);
                    is_open |= unit.as_ref().is_none_or(|unit| unit.summary.is_open);
                    let named = unit.iter().flat_map(|unit| unit.members_named(None, query.name));
                    let fresh =
                        |it: &Item| it.module == *module && found.iter().all(|old| old.identity() != it.identity());
                    let named: Vec<_> = named.filter(fresh).collect();
                    found.extend(named);
                    // The same name in a farther file belongs to another build.
                    if found.iter().any(|it| it.sort == Sort::Type && !it.has(Mark::Partial)) {
                        return true;
                    }
                }
                false
            });
        }
        let inner = Module::Declared(module.iter().cloned().chain([query.name.to_owned()]).collect());
        visible(found, query, Through::Name).or(|| match is_open {
            true => Answer::Unknown,
            false => Answer::Missing(Gap { module: Some(inner), ..Gap::default() }),
        })
    }

    pub fn imported(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let named = imports(unit, owner, query).filter(|import| import.name.as_deref() == Some(query.name));
        let mut answer = None;
        for import in named {
            let next = match self.evaluator.answer(unit, &import.target) {
                Answer::Items(mut items, _) => {
                    items.retain(|item| suits(item, query));
                    Answer::of(items, Through::Name)
                }
                Answer::Missing(Gap { module: Some(module), .. }) => Answer::Module(module),
                // The import is a use of its own, and the fault is reported there.
                Answer::Missing(_) | Answer::Hidden(_) if !is_export_of_itself(import) => Answer::Unknown,
                next => next,
            };
            answer = Some(match (answer, next) {
                (None | Some(Answer::Missing(_)), next) => next,
                (Some(Answer::Items(items, through)), Answer::Items(more, _)) => {
                    Answer::Items([items, more].concat(), through)
                }
                (Some(Answer::Module(first)), Answer::Module(second)) if first == second => Answer::Module(first),
                (Some(earlier), Answer::Missing(_)) => earlier,
                _ => Answer::Unknown,
            });
        }
        answer.unwrap_or_else(Answer::missing)
    }

    pub fn through_wildcards(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        // What one such import points to is not sought through the others, which would try them in every order.
        let key = (Arc::as_ptr(&unit.file).addr(), owner, "*".to_owned());
        if self.pending.borrow().contains(&key) {
            return Answer::missing();
        }
        let target = |import: &Import| {
            self.pending.borrow_mut().push(key.clone());
            let target = self.evaluator.value(unit, &import.target);
            self.pending.borrow_mut().pop();
            target
        };
        let wildcards = imports(unit, owner, query).filter(|import| import.name.is_none());
        wildcards.fold(Answer::missing(), |answer, import| {
            answer.or(|| {
                let foreign = Gap { foreign_modules: vec![import.target.to_string()], ..Gap::default() };
                match target(import) {
                    Value::Unknown => Answer::Missing(foreign),
                    target => match (self.evaluator.member(&target, query), target) {
                        (Answer::Missing(_), Value::Module(Module::Declared(name)))
                            if !self.namespaces.has_folder(&name) =>
                        {
                            Answer::Missing(foreign)
                        }
                        (Answer::Missing(gap), _) => Answer::Missing(Gap { module: None, ..gap }),
                        (answer, _) => answer,
                    },
                }
            })
        })
    }
}

/// The imports of a module in a file that the asking file may see.
fn imports<'u>(unit: &'u Unit, owner: Option<DefinitionId>, query: Query<'_>) -> impl Iterator<Item = &'u Import> {
    let is_inside = unit.file.path == query.from.file.path;
    unit.summary.imports.iter().filter(move |import| import.owner == owner && (is_inside || import.is_public))
}

/// The asking file has a summary already.
fn outline(file: &Arc<SourceFile>, query: Query<'_>) -> Option<Unit> {
    if Arc::ptr_eq(file, &query.from.file) { Some(query.from.clone()) } else { file.outline() }
}

/// Whether an import only makes a name of its own file public.
fn is_export_of_itself(import: &Import) -> bool {
    matches!(import.target.form(), Some(Form::Name(name, ..)) if Some(name) == import.name.as_ref())
}

/// Whether a file defines or imports this very name.
fn spells_out(unit: &Unit, name: &str) -> bool {
    let is_imported = |import: &Import| import.owner.is_none() && import.name.as_deref() == Some(name);
    unit.members_named(None, name).next().is_some() || unit.summary.imports.iter().any(is_imported)
}

fn is_rival(import: &Import, name: &str) -> bool {
    import.name.as_deref() == Some(name) && !is_export_of_itself(import)
}
