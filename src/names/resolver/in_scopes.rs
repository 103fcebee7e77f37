//! Seeks a name that stands alone: in the scopes around it from the inside out, and then where its module says.

use super::{Answer, Gap, Query, Resolver, Through};
use crate::language::grammar::modules::{ModuleUnit, Start};
use crate::language::grammar::names::{Mark, ScopeKind, Sort, Visible};
use crate::names::files::Item;
use crate::names::files::modules::{Module, submodules_of};
use crate::names::summary::{Definition, ModuleName, Role, ScopeId};

impl Resolver<'_> {
    pub(super) fn in_scopes(&self, query: Query<'_>, innermost: ScopeId) -> Answer {
        let (unit, summary) = (query.from, &query.from.summary);
        if let Some(answer) = self.module_word(query, innermost) {
            return answer;
        }
        // A variable hides no type.
        let is_sought = |it: &Definition| {
            it.is_local
                && it.is_among(query.kinds)
                && (query.role != Role::Type || it.kind.is_some() || it.sort != Sort::Value)
        };
        let locals: Vec<Item> = unit.defining(query.name, is_sought).collect();
        let (mut answer, mut last_resort, mut is_deferred) = (Answer::missing(), None, false);
        for (id, scope) in summary.scopes_from(innermost) {
            let here: Vec<&Item> = locals.iter().filter(|it| it.scope == id).collect();
            let is_past = |it: &Item| it.name_span.start <= query.at && !it.is_given_value_at(query.at);
            let later =
                || here.iter().find(|it| it.name_span.start > query.at && summary.is_ready(it, innermost, query.at));
            match here.iter().rfind(|it| is_past(it)).or_else(later).or(here.first()) {
                // In its own value, and above one that may hide nothing, a name means an outer one if there is any.
                Some(&it)
                    if !is_past(it)
                        && later().is_none()
                        && (it.has(Mark::Nested) || it.name_span.start <= query.at) =>
                {
                    last_resort = last_resort.or(Some(it.clone()));
                }
                Some(&it) if it.is_import() => return answer.or(|| self.through_import(it, query).or_import(it)),
                Some(&it) if it.sort == Sort::Function => {
                    let overloads = here.iter().filter(|it| it.sort == Sort::Function).map(|it| (*it).clone());
                    return answer.or(|| Answer::of(overloads.collect(), Through::Name));
                }
                Some(&it) => return answer.or(|| Answer::of(vec![it.clone()], Through::Name)),
                None => {}
            }
            if let Some(item) = scope.owner.map(|id| unit.item(id)) {
                answer = answer.or(|| match scope.kind {
                    _ if item.sort == Sort::Module => self.in_own_module(Some(&item), query),
                    Some(ScopeKind::Members) => {
                        match self.whole_type(item).map(|it| self.in_type(&it, 0, query, Through::Name)) {
                            // Members that are made up would hide every type and import, so only values may be among them.
                            Some(Answer::Unknown) | None if query.role == Role::Type => Answer::missing(),
                            answer => answer.unwrap_or(Answer::Unknown),
                        }
                    }
                    _ if is_deferred => Answer::missing(),
                    _ => query.among(
                        unit.members_named(Some(item.id), query.name).filter(|it| it.sort != Sort::Attribute),
                        Through::Name,
                    ),
                });
            }
            is_deferred |= scope.is_deferred;
        }
        let anywhere = |it: &Definition| {
            it.visible == Visible::InFile
                && !it.is_local
                && it.kind.as_ref().is_some_and(|kind| query.kinds.contains(kind))
        };
        let answer = answer
            .or(|| self.at_top(query, &summary.module_at(query.at)))
            .or(|| Answer::of(unit.defining(query.name, anywhere).collect(), Through::Name));
        answer.or(|| Answer::of(last_resort.into_iter().collect(), Through::Name))
    }

    /// In a module of the asking file. A name whose import leads nowhere that is known means that import.
    fn in_own_module(&self, module: Option<&Item>, query: Query<'_>) -> Answer {
        self.or_own_import(self.in_file(query.from, module.map(|it| it.id), query), module, query)
    }

    fn or_own_import(&self, answer: Answer, module: Option<&Item>, query: Query<'_>) -> Answer {
        let is_it = |it: &Definition| it.is_import() && !it.is_local && it.owner == module.map(|it| it.id);
        let import = || query.from.defining(query.name, is_it).find(|it| it.is_among(query.kinds));
        match matches!(answer, Answer::Unknown).then(import).flatten() {
            Some(import) => answer.or_import(&import),
            None => answer,
        }
    }

    /// Outside all types and inner modules. `namespace` is that of the asking code.
    fn at_top(&self, query: Query<'_>, namespace: &ModuleName) -> Answer {
        let (unit, modules) = (query.from, query.from.modules());
        let own = || query.among(unit.members_named(None, query.name), Through::Name);
        let imported = || self.or_own_import(self.imported(unit, None, query), None, query);
        match modules.unit {
            _ if unit.file.dialect.is_predeclared(query.name) => own().or(imported).or(Answer::open),
            ModuleUnit::Namespace => self.in_namespaces(query, namespace, imported),
            ModuleUnit::Folder => imported()
                .or(|| self.in_folder(unit.folder(), Some(namespace), query))
                .or(|| self.through_wildcards(unit, None, query)),
            ModuleUnit::File => match modules.start_of("*") {
                // Where modules are named like anything else, so are submodules and other projects.
                Some(Start::Project(roots)) => self
                    .or_own_import(self.in_module(&self.own_module(query), query), None, query)
                    .or(|| self.finder.named_project(unit, query.name, roots).into()),
                _ => self.in_own_module(None, query),
            },
        }
    }

    fn own_module(&self, query: Query<'_>) -> Module {
        let path = &query.from.file.path;
        Module::File(Some(path.clone()), submodules_of(query.from.modules(), path))
    }

    /// The module that a word of the grammar's `search` leads to.
    fn module_word(&self, query: Query<'_>, scope: ScopeId) -> Option<Answer> {
        let start = query.from.modules().start_of(query.name)?;
        let around = query.from.summary.scopes_from(scope).filter_map(|(_, it)| Some(query.from.item(it.owner?)));
        let mut inner = around.filter(|it| it.sort == Sort::Module).collect::<Vec<_>>();
        inner.dedup_by_key(|it| it.id);
        let module = |item: Option<&Item>| match item {
            Some(item) => Answer::of(vec![item.clone()], Through::Name),
            None => Answer::Module(self.own_module(query)),
        };
        Some(match start {
            Start::Project(roots) => self.finder.top_module(query.from, roots).into(),
            Start::Own => module(inner.first()),
            Start::Parent if !inner.is_empty() => module(inner.get(1)),
            Start::Parent => self.in_module(&self.own_module(query), query),
            Start::Beside | Start::Above(_) => return None,
        })
    }

    fn in_namespaces(&self, query: Query<'_>, namespace: &ModuleName, imported: impl FnOnce() -> Answer) -> Answer {
        let (unit, sees_outer) = (query.from, query.from.modules().sees_outer_namespaces());
        let own = unit.members_named(None, query.name).filter(|it| query.suits(it) && it.module == *namespace);
        let mut answer = match Answer::of(own.collect(), Through::Name) {
            // Overloads and further parts may lie in other files.
            Answer::Items(items, _) if items[0].sort == Sort::Function => Answer::missing(),
            answer => answer.or(imported),
        };
        for length in (if sees_outer { 0 } else { namespace.len() }..=namespace.len()).rev() {
            answer = answer.or(|| match self.in_namespace(&namespace[..length].into(), query) {
                Answer::Missing(Gap { module: Some(Module::Namespace(inner)), .. }) if length > 0 => {
                    let is_module = sees_outer && self.namespaces.has_folder(&inner);
                    Answer::Missing(Gap { module: is_module.then_some(Module::Namespace(inner)), ..Gap::default() })
                }
                answer => answer,
            });
        }
        let top = Module::Namespace([query.name.to_owned()].into());
        answer
            .or(|| self.through_wildcards(unit, None, query))
            .or(|| Answer::Missing(Gap { module: Some(top), ..Gap::default() }))
    }
}

impl Answer {
    fn or_import(self, import: &Item) -> Answer {
        if matches!(self, Answer::Unknown) { Answer::of(vec![import.clone()], Through::Name) } else { self }
    }
}
