//! What the expressions of a summary refer to, in one version of the repository.
//!
//! It is no compiler: it knows nothing of generics, conversions or libraries, and says `Unknown` where it would have
//! to. What it gets wrong, it gets wrong in each version alike, and only a difference between versions is reported.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::meaning::{Ancestry, Answer, Foreign, Gap, Through, Value};
use super::modules::{Finder, Located, Module};
use super::namespaces::{Namespaces, Root};
use super::query::{Query, is_visible, suits, visible};
use super::sources::Sources;
use super::store::{File, Item, Unit, folder_of};
use super::summary::{DefinitionId, Expression, Form, Import, ModuleName, Role};
use crate::grammar::across::{Layout, Mark, Signatures, Sort};

/// A name that nothing has.
const NO_NAME: &str = "\0";

pub struct Resolver<'a> {
    pub sources: Rc<Sources<'a>>,
    pub namespaces: Namespaces<'a>,
    finder: Finder<'a>,
    /// By the identity of the type. One that is being worked out has only itself.
    ancestries: RefCell<HashMap<(usize, usize), Rc<Ancestry>>>,
    /// The lookups of members of modules that are under way, since imports may go in circles.
    pending: RefCell<Vec<(usize, Option<DefinitionId>, String)>>,
    depth: Cell<usize>,
    steps: Cell<usize>,
}

impl<'a> Resolver<'a> {
    pub fn new(sources: Sources<'a>, roots: &'a [(Root, Vec<String>)]) -> Self {
        let finder = Finder::new(sources.store, sources.version, sources.family);
        let sources = Rc::new(sources);
        let namespaces = Namespaces::new(sources.clone(), roots);
        let (ancestries, pending, depth, steps) = Default::default();
        Resolver { sources, namespaces, finder, ancestries, pending, depth, steps }
    }

    /// Runs `work` unless the question that it serves has gone too deep or taken too long.
    fn bounded<T>(&self, otherwise: T, work: impl FnOnce() -> T) -> T {
        const DEEPEST: usize = 200;
        const MOST_STEPS: usize = 20_000;
        let depth = self.depth.get();
        self.steps.set(if depth == 0 { 0 } else { self.steps.get() + 1 });
        if depth > DEEPEST || self.steps.get() > MOST_STEPS {
            return otherwise;
        }
        self.depth.set(depth + 1);
        let result = work();
        self.depth.set(depth);
        result
    }

    /// What the last step of an expression names.
    pub fn answer(&self, unit: &Unit, expression: &Expression) -> Answer {
        self.answer_as(unit, expression, None)
    }

    /// Where the last step of an expression is sought in vain if it names nothing.
    pub fn gap(&self, unit: &Unit, expression: &Expression) -> Gap {
        match self.answer_as(unit, expression, Some(NO_NAME)) {
            Answer::Missing(gap) => gap,
            _ => Gap::default(),
        }
    }

    fn answer_as(&self, from: &Unit, expression: &Expression, other_name: Option<&str>) -> Answer {
        let query = |name, role: &Role| Query { from, name: other_name.unwrap_or(name), role: *role };
        self.bounded(Answer::Unknown, || match expression.form() {
            Some(Form::Module(text)) => self.finder.locate(from, text).into(),
            Some(Form::Name(name, role, owner)) => self.plain(query(name, role), *owner),
            Some(Form::Member(operand, name, role)) => self.member(&self.value(from, operand), query(name, role)),
            _ => Answer::Unknown,
        })
    }

    pub fn value(&self, unit: &Unit, expression: &Expression) -> Value {
        let Some(form) = expression.form() else { return Value::Unknown };
        self.bounded(Value::Unknown, || match form {
            Form::Module(_) | Form::Name(..) | Form::Member(..) => self.value_of(self.answer(unit, expression)),
            Form::This(id) => self.whole_type(unit.item(*id)).map_or(Value::Unknown, Value::Instance),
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

    /// The type that a definition is, or is a part of.
    pub fn whole_type(&self, item: Item) -> Option<Item> {
        match item.sort {
            Sort::Part if item.typed.is_known() => match self.value(&item.unit, &item.typed) {
                Value::Instance(whole) | Value::Type(whole) if whole.sort == Sort::Type => Some(whole),
                _ => None,
            },
            Sort::Part if item.unit.modules().parts_anywhere => None,
            Sort::Part => item.parent().filter(|parent| parent.sort == Sort::Type),
            _ => Some(item),
        }
    }

    // ------------------------------------------------------------ Plain names

    fn plain(&self, query: Query<'_>, owner: Option<DefinitionId>) -> Answer {
        let (unit, modules) = (query.from, query.from.modules());
        if let Some(answer) = self.step(query, owner) {
            return answer;
        }
        let mut answer = Answer::missing();
        for item in unit.summary.outwards(owner).map(|id| unit.item(id)) {
            answer = answer.or(|| match item.sort {
                Sort::Module => self.in_file(unit, Some(item.id), query),
                _ if !modules.sees_members => Answer::missing(),
                // Members that are made up would hide every type and import, so only values may be among them.
                _ => match self.whole_type(item).map(|item| self.in_type(&item, 0, query, Through::Name)) {
                    Some(Answer::Unknown) | None if query.role == Role::Type => Answer::missing(),
                    answer => answer.unwrap_or(Answer::Unknown),
                },
            });
        }
        let module = owner.map_or(&unit.summary.module, |owner| &unit.summary.definitions[owner].module);
        answer.or(|| match modules.layout {
            _ if unit.file.dialect.is_predeclared(query.name) => {
                let own = visible(unit.members_named(None, query.name).collect(), query, Through::Name);
                own.or(|| self.imported(unit, None, query)).or(|| Answer::Unknown)
            }
            Layout::Declared => self.plain_declared(query, module),
            Layout::Folders => self
                .imported(unit, None, query)
                .or(|| self.in_folder(unit.folder(), Some(module), query))
                .or(|| self.through_wildcards(unit, None, query)),
            Layout::Dotted | Layout::Relative => self.in_file(unit, None, query),
            Layout::Tree => self
                .in_module(&self.finder.module_of(modules, &unit.file.path), query)
                .or(|| self.finder.named_project(unit, query.name).into()),
        })
    }

    /// The module that one of the header's `steps` leads to from a place in the asking file.
    fn step(&self, query: Query<'_>, owner: Option<DefinitionId>) -> Option<Answer> {
        let unit = query.from;
        let (top, parent, here) = unit.modules().steps.as_ref()?;
        let mut inner = unit.summary.outwards(owner).map(|id| unit.item(id)).filter(|it| it.sort == Sort::Module);
        let file = || self.finder.module_of(unit.modules(), &unit.file.path);
        let module = |item: Option<Item>| item.map_or(Answer::Module(file()), |it| Answer::of(vec![it], Through::Name));
        match query.name {
            name if name == top => Some(self.finder.top_module(unit).into()),
            name if name == here => Some(module(inner.next())),
            name if name == parent && inner.next().is_some() => Some(module(inner.next())),
            name if name == parent => Some(self.in_module(&file(), query)),
            _ => None,
        }
    }

    fn plain_declared(&self, query: Query<'_>, module: &ModuleName) -> Answer {
        let unit = query.from;
        let outermost = if unit.modules().sees_outer_modules { 0 } else { module.len() };
        let own = unit.members_named(None, query.name).filter(|it| suits(it, query) && it.module == *module).collect();
        let mut answer = match Answer::of(own, Through::Name) {
            // Overloads and further parts may lie in other files.
            Answer::Items(items, _) if items[0].sort == Sort::Function => Answer::missing(),
            answer => answer.or(|| self.imported(unit, None, query)),
        };
        for length in (outermost..=module.len()).rev() {
            answer = answer.or(|| match self.in_declared(&module[..length].into(), query) {
                Answer::Missing(Gap { module: Some(Module::Declared(inner)), .. }) if length > 0 => {
                    let is_module = unit.modules().sees_outer_modules && self.namespaces.has_folder(&inner);
                    Answer::Missing(Gap { module: is_module.then_some(Module::Declared(inner)), ..Gap::default() })
                }
                answer => answer,
            });
        }
        let top = Module::Declared([query.name.to_owned()].into());
        answer
            .or(|| self.through_wildcards(unit, None, query))
            .or(|| Answer::Missing(Gap { module: Some(top), ..Gap::default() }))
    }

    // ------------------------------------------------------------ Imports

    /// The imports of a module in a file that the asking file may see.
    fn imports<'u>(unit: &'u Unit, owner: Option<DefinitionId>, query: Query<'_>) -> impl Iterator<Item = &'u Import> {
        let is_inside = unit.file.path == query.from.file.path;
        unit.summary.imports.iter().filter(move |import| import.owner == owner && (is_inside || import.is_public))
    }

    fn imported(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let named = Self::imports(unit, owner, query).filter(|import| import.name.as_deref() == Some(query.name));
        let mut answer = None;
        for import in named {
            let next = match self.answer(unit, &import.target) {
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

    fn through_wildcards(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        // What one such import points to is not sought through the others, which would try them in every order.
        let key = (Arc::as_ptr(&unit.file).addr(), owner, "*".to_owned());
        if self.pending.borrow().contains(&key) {
            return Answer::missing();
        }
        let target = |import: &Import| {
            self.pending.borrow_mut().push(key.clone());
            let target = self.value(unit, &import.target);
            self.pending.borrow_mut().pop();
            target
        };
        let wildcards = Self::imports(unit, owner, query).filter(|import| import.name.is_none());
        wildcards.fold(Answer::missing(), |answer, import| {
            answer.or(|| {
                let foreign = Gap { foreign_modules: vec![import.target.to_string()], ..Gap::default() };
                match target(import) {
                    Value::Unknown => Answer::Missing(foreign),
                    target => match (self.member(&target, query), target) {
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

    // ------------------------------------------------------------ Members of modules

    pub fn member(&self, of: &Value, query: Query<'_>) -> Answer {
        match of {
            Value::Module(module) => self.in_module(module, query),
            Value::Type(item) if item.sort == Sort::Module => self.in_file(&item.unit, Some(item.id), query),
            Value::Type(item) => self.in_type(item, 0, query, Through::Type),
            Value::Instance(item) => self.in_type(item, 0, query, Through::Object),
            Value::Super(item) => self.in_type(item, self.ancestry(item).own, query, Through::Object),
            Value::Library(members) => {
                let mut known = members.iter().chain(query.from.modules().library.get("*").into_iter().flatten());
                if known.any(|name| name == query.name) { Answer::Unknown } else { Answer::missing() }
            }
            Value::Unknown | Value::Functions(..) | Value::Many(_) | Value::Tuple(_) => Answer::Unknown,
        }
    }

    fn in_module(&self, module: &Module, query: Query<'_>) -> Answer {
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
    fn in_file(&self, unit: &Unit, owner: Option<DefinitionId>, query: Query<'_>) -> Answer {
        let key = (Arc::as_ptr(&unit.file).addr(), owner, query.name.to_owned());
        let own = visible(unit.members_named(owner, query.name).collect(), query, Through::Name);
        if self.pending.borrow().contains(&key) {
            let hidden = Self::imports(unit, owner, query).filter(|it| it.name.as_deref() == Some(query.name));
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
    fn in_folder(&self, folder: &std::path::Path, package: Option<&ModuleName>, query: Query<'_>) -> Answer {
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

    fn in_declared(&self, module: &ModuleName, query: Query<'_>) -> Answer {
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

    // ------------------------------------------------------------ Members of types

    /// Among the members of a type and its supertypes, less the first `skipped` of them.
    fn in_type(&self, item: &Item, skipped: usize, query: Query<'_>, through: Through) -> Answer {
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

    fn parts_in(&self, unit: &Unit, whole: &Item, accepts: impl Fn(&Item) -> bool) -> Vec<Item> {
        let is_named = |part: &Item| part.sort == Sort::Part && (!part.typed.is_known() || part.label() == whole.name);
        let belongs = |part: &Item| match unit.modules().layout {
            // Each build may define the type in another file.
            Layout::Folders => unit.summary.module == whole.unit.summary.module,
            _ => self.whole_type(part.clone()).is_some_and(|it| it.identity() == whole.identity()),
        };
        unit.items().filter(|part| is_named(part) && accepts(part) && belongs(part)).collect()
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
                Some(parent) => self.member(&Value::Type(parent), query),
                None if item.unit.modules().layout == Layout::Declared => self.in_declared(&item.module, query),
                None => self.in_file(&item.unit, None, query),
            };
            if let Answer::Items(all, _) = all {
                parts.extend(all.into_iter().filter(|it| it.identity() != item.identity()));
            }
        }
        parts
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
        self.ancestries.borrow_mut().insert(item.identity(), all.clone());
        all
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

/// The asking file has a summary already.
fn outline(file: &Arc<File>, query: Query<'_>) -> Option<Unit> {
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
