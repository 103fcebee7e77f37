//! Seeks a name in a module: among its definitions, then its imports, then what its wildcards bring.

use std::path::Path;
use std::sync::Arc;

use super::{Answer, Gap, NO_NAME, Query, Resolver, Through, Value};
use crate::language::grammar::modules::Start;
use crate::language::grammar::names::{Mark, Sort};
use crate::names::files::modules::{Located, Module};
use crate::names::files::{Item, SourceFile, Unit, folder_of};
use crate::names::summary::{Definition, DefinitionId, Form, ModuleName, Role};

impl Resolver<'_> {
    pub(super) fn in_module(&self, module: &Module, query: Query<'_>) -> Answer {
        let modules = query.from.modules();
        let (file, folder) = match module {
            Module::Namespace(name) => return self.in_namespace(name, query),
            Module::Folder(folder) => return self.in_folder(folder, None, query),
            Module::File(file, folder) => (file, folder),
        };
        if modules.start_of(query.name) == Some(&Start::Parent) {
            return self.finder.module_over(modules, folder_of(folder)).into();
        }
        let unit = match file {
            Some(file) if *file == query.from.file.path => Some(Some(query.from.clone())),
            Some(file) => Some(self.sources.store.outline(self.sources.version, file)),
            None => None,
        };
        let submodule = || match modules.separator {
            Some(_) => self.finder.submodule(modules, folder, query.name),
            None => Located::Missing,
        };
        match unit {
            Some(None) => Answer::Unknown,
            // A submodule hides what an import of all names brings.
            Some(Some(unit)) if unit.defining(query.name, |it| it.owner.is_none() && !it.is_local).next().is_none() => {
                Answer::from(submodule()).or(|| self.in_file(&unit, None, query))
            }
            // A package may import its own submodule, which is then not missing but unknown to `imported`.
            Some(Some(unit)) => match self.in_file(&unit, None, query) {
                Answer::Unknown => Answer::from(submodule()).or(|| Answer::Unknown),
                // A module without a body only announces a file.
                Answer::Items(items, through) if items.iter().all(Item::is_announcement) => {
                    Answer::from(submodule()).or(|| Answer::Items(items, through))
                }
                answer => answer.or(|| submodule().into()),
            },
            None if modules.separator.is_none() => Answer::Unknown,
            None => submodule().into(),
        }
    }

    /// In a module that is a file, or lies inside one.
    pub(super) fn in_file(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let key = (Arc::as_ptr(&unit.file).addr(), owner, query.name.to_owned());
        let own = query.among(unit.members_named(owner, query.name), Through::Name);
        let is_imported = || imports(unit, owner, query.name, query).any(|import| !is_export_of_itself(&import));
        if self.pending.borrow().contains(&key) {
            return own.or(|| if is_imported() { Answer::Unknown } else { Answer::missing() });
        }
        self.pending.borrow_mut().push(key);
        let answer = match own {
            // Which of a definition and an import holds is decided as the code runs.
            Answer::Items(..) if unit.modules().is_dynamic() && is_imported() => Answer::Unknown,
            own => own.or(|| self.imported(unit, owner, query)),
        };
        let answer = answer.or(|| self.through_wildcards(unit, owner, query));
        self.pending.borrow_mut().pop();
        let is_open = owner.map_or(unit.summary.is_open, |owner| unit.summary.definitions[owner].has(Mark::Open));
        if is_open { answer.or(Answer::open) } else { answer }
    }

    /// `package` is the name that the files must declare, if only some of them count.
    pub(super) fn in_folder(&self, folder: &Path, package: Option<&ModuleName>, query: Query<'_>) -> Answer {
        let (mut found, mut is_unknown) = (Vec::new(), false);
        let own = (folder == query.from.folder()).then(|| query.from.file.clone());
        let others =
            self.sources.in_folder(folder, query.name).into_iter().filter(|it| it.path != query.from.file.path);
        for file in own.into_iter().chain(others) {
            let unit = outline(&file, query, &mut is_unknown);
            if let Some(unit) = unit.filter(|unit| package.is_none_or(|package| unit.summary.module == *package)) {
                found.extend(unit.members_named(None, query.name));
            }
        }
        query.among(found, Through::Name).or(|| if is_unknown { Answer::Unknown } else { Answer::missing() })
    }

    pub(super) fn in_namespace(&self, module: &ModuleName, query: Query<'_>) -> Answer {
        let (mut found, mut is_unknown) = (Vec::<Item>::new(), false);
        // A file is named after a type, if after anything.
        let is_in_no_file = query.role == Role::Function && !query.from.modules().files.is_empty();
        if self.sources.store.is_lone() {
            found.extend(query.from.members_named(None, query.name).filter(|it| it.module == *module));
        } else if query.name != NO_NAME && !is_in_no_file {
            self.namespaces.each_batch(query.from, module, query.name, &mut |files| {
                files.iter().any(|file| {
                    let unit = outline(file, query, &mut is_unknown);
                    let named = unit.iter().flat_map(|unit| unit.members_named(None, query.name));
                    let fresh =
                        |it: &Item| it.module == *module && found.iter().all(|old| old.identity() != it.identity());
                    let named: Vec<_> = named.filter(fresh).collect();
                    found.extend(named);
                    // The same name in a farther file belongs to another build.
                    found.iter().any(|it| it.sort == Sort::Type && !it.has(Mark::Partial))
                })
            });
        }
        let inner = Module::Namespace(module.iter().cloned().chain([query.name.to_owned()]).collect());
        query.among(found, Through::Name).or(|| match is_unknown {
            true => Answer::Unknown,
            false => Answer::Missing(Gap { module: Some(inner), ..Gap::default() }),
        })
    }

    pub(super) fn imported(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let answers = imports(unit, owner, query.name, query).map(|import| self.through_import(&import, query));
        answers.fold(Answer::missing(), |answer, next| match (answer, next) {
            (Answer::Missing(_), next) => next,
            (Answer::Items(items, through), Answer::Items(more, _)) => Answer::Items([items, more].concat(), through),
            (Answer::Module(first), Answer::Module(second)) if first == second => Answer::Module(first),
            (earlier, Answer::Missing(_)) => earlier,
            _ => Answer::Unknown,
        })
    }

    /// Whether it imports from another file, where there is none. That spares most of the work for a lone file.
    fn leads_outside(&self, import: &Item) -> bool {
        let is_own = |name: &str| import.unit.members_named(None, name).next().is_some();
        self.sources.store.is_lone()
            && matches!(import.typed.steps().last(), Some(Form::Module(_)))
            && !(import.unit.modules().has_namespaces() && import.typed.names().any(is_own))
    }

    pub(super) fn through_import(&self, import: &Item, query: Query<'_>) -> Answer {
        if self.leads_outside(import) {
            return Answer::Unknown;
        }
        match self.answer(&import.unit, &import.typed) {
            Answer::Items(mut items, _) => {
                let query = Query { kinds: if items[0].owner.is_some() { query.kinds } else { &[] }, ..query };
                items.retain(|item| query.suits(item) || item.is_import());
                Answer::of(items, Through::Name)
            }
            // A name that nothing has may be that of a namespace.
            Answer::Missing(Gap { module: Some(Module::Namespace(name)), .. }) if self.namespaces.has_folder(&name) => {
                Answer::Module(Module::Namespace(name))
            }
            // The import is a use of its own, and the fault is reported there.
            Answer::Missing(_) | Answer::Hidden(_) if !is_export_of_itself(import) => Answer::Unknown,
            answer => answer,
        }
    }

    pub(super) fn through_wildcards(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        // What one such import points to is not sought through the others, which would try them in every order.
        let key = || (Arc::as_ptr(&unit.file).addr(), owner, "*".to_owned());
        let wildcards = imports(unit, owner, "", query).filter(|_| !self.pending.borrow().contains(&key()));
        wildcards.fold(Answer::missing(), |answer, import| {
            answer.or(|| {
                self.pending.borrow_mut().push(key());
                let target = if self.leads_outside(&import) { Value::Unknown } else { self.value(unit, &import.typed) };
                self.pending.borrow_mut().pop();
                let foreign = || Answer::Missing(Gap { foreign_modules: vec![import.clone()], ..Gap::default() });
                match (self.member(&target, query), target) {
                    (_, Value::Unknown) => foreign(),
                    (Answer::Missing(_), Value::Module(Module::Namespace(name)))
                        if !self.namespaces.has_folder(&name) =>
                    {
                        foreign()
                    }
                    (Answer::Missing(gap), _) => Answer::Missing(Gap { module: None, ..gap }),
                    (answer, _) => answer,
                }
            })
        })
    }
}

/// The imports of a name into a module of a file, as far as the asking code may see them.
fn imports(unit: &Unit, owner: Option<DefinitionId>, name: &str, query: Query<'_>) -> impl Iterator<Item = Item> {
    let is_inside = unit.file.path == query.from.file.path;
    let is_seen = move |it: &Definition| match is_inside {
        true => it.name.is_empty() || it.is_among(query.kinds),
        false => it.has(Mark::Public),
    };
    unit.defining(name, move |it| it.is_import() && !it.is_local && it.owner == owner && is_seen(it))
}

/// The asking file has a summary already. Of another, notes whether it may define more than can be seen.
fn outline(file: &Arc<SourceFile>, query: Query<'_>, is_unknown: &mut bool) -> Option<Unit> {
    if Arc::ptr_eq(file, &query.from.file) {
        return Some(query.from.clone());
    }
    let unit = file.outline();
    *is_unknown |= unit.as_ref().is_none_or(|unit| unit.summary.is_open);
    unit
}

/// Whether an import only makes a name of its own file public.
fn is_export_of_itself(import: &Definition) -> bool {
    matches!(import.typed.form(), Some(Form::Name(name)) if name.text == import.name)
}
