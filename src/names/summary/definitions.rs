//! Reads a node's `defines`: the names on the way down, and their types on the way up.

use super::data::{Definition, DefinitionId, Marks};
use super::expression::{Expression, Form, Name, Role};
use super::signature::{ANY_TYPE, Parameter, Takes};
use super::walk::{Around, NodeSite, Summariser};
use crate::language::grammar::Path;
use crate::language::grammar::modules::{Modules, Start, Visibility};
use crate::language::grammar::names::{Clause, Define, Mark, ScopeKind, Sort, UseStep, Visible};
use crate::names::syntax::{self, defines, mark, nodes, signature_span, steps};
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::Node;

/// One name that a node defines.
pub struct Defined<'t> {
    define: &'t Define,
    id: DefinitionId,
    /// Which of how many names it is.
    place: (usize, usize),
}

impl Defined<'_> {
    pub fn sort(&self) -> Sort {
        self.define.sort
    }
}

impl Summariser<'_> {
    /// Adds what a node defines. What has members becomes the owner `inside`, of the node's further entries too.
    pub fn begin_definitions<'t>(&mut self, site: &NodeSite<'t>, inside: &mut Around) -> Vec<Defined<'t>> {
        let (node, mut defined) = (site.node, Vec::new());
        let segments = |define: &Define| nodes(node, &define.name).into_iter().map(syntax::name).collect::<Vec<_>>();
        for define in defines(node).filter(|it| it.visible != Some(Visible::Nowhere)) {
            match define.sort {
                Sort::Package => self.summary.module = segments(define).into(),
                Sort::Namespace => {
                    let outer = site.around.namespace.iter().flat_map(|outer| outer.iter().cloned());
                    (inside.namespace, inside.heading) =
                        (Some(outer.chain(segments(define)).collect()), node.address());
                }
                Sort::Anything => self.open(site.around),
                Sort::Imports => inside.imports = Some(self.import_target(site, define)),
                Sort::Import => self.add_import(site, define),
                Sort::Value if inside.is_skimmed && !define.typed.is_empty() => {}
                // A value beside a type, as in `struct point { … } origin;`, is no member of it.
                Sort::Value if inside.is_headed_by(Some(site)) => {
                    self.begin(
                        site,
                        define,
                        &mut Around { heading: inside.heading, ..site.around.clone() },
                        &mut defined,
                    );
                }
                _ => self.begin(site, define, inside, &mut defined),
            }
        }
        defined
    }

    fn begin<'t>(
        &mut self,
        site: &NodeSite<'t>,
        define: &'t Define,
        inside: &mut Around,
        defined: &mut Vec<Defined<'t>>,
    ) {
        let node = site.node;
        let mut names: Vec<_> = nodes(node, &define.name).into_iter().map(|it| (syntax::name(it), it.span())).collect();
        if define.name.is_empty() || define.called.is_some() {
            names = vec![(define.called.clone().unwrap_or_default(), node.span().start..node.span().start + 1)];
        } else if !matches!(define.sort, Sort::Value | Sort::Attribute) {
            names.drain(..names.len().saturating_sub(1));
        }
        // The body of a type, where it is a node of its own, goes on with the definition that names it.
        let is_body = define.sort == Sort::Type && define.name.is_empty() && define.called.is_none();
        if let Some(id) = inside.owner.filter(|_| is_body && inside.is_headed_by(site.parent)) {
            inside.heading = node.address();
            return defined.push(Defined { define, id, place: (0, 1) });
        }
        // A name with no type but a scope of members is a type.
        let is_plain = define.typed.is_empty() && define.parameters.is_none() && !inside.is_headed_by(Some(site));
        let holds_members = |it: Node<'_>| it.rule().scope.is_some_and(ScopeKind::holds_members);
        let is_type = is_plain && !node.is_leaf() && node.children_backwards().chain([node]).any(holds_members);
        let sort = if define.sort == Sort::Value && is_type { Sort::Type } else { define.sort };
        for (index, (name, name_span)) in names.iter().cloned().enumerate() {
            let value_end = names.get(index + 1).filter(|_| !define.marks.contains_key(&Mark::Unpacks));
            let value_end = value_end.map_or(node.span().end, |(_, next)| next.start);
            inside.is_constructor |= self.modules.is_dynamic() && self.modules.constructor.as_ref() == Some(&name);
            let definition = Definition { name, sort, name_span, value_end, ..self.describe(site, define, inside) };
            let id = self.add(definition, inside);
            if sort.has_members() {
                (inside.owner, inside.heading) = (Some(id), node.address());
                (inside.is_local, inside.is_skimmed) = (false, false);
            }
            defined.push(Defined { define, id, place: (index, names.len()) });
        }
    }

    pub fn add_anonymous_type(&mut self, site: &NodeSite<'_>, inside: &mut Around) {
        let span = site.node.span();
        let definition =
            Definition { sort: Sort::Type, is_local: true, name_span: span.clone(), span, ..Definition::default() };
        (inside.owner, inside.is_local) = (Some(self.add(definition, inside)), false);
    }

    /// All that an entry says of each of its names, but for expressions.
    fn describe(&self, site: &NodeSite<'_>, define: &Define, around: &Around) -> Definition {
        let (node, mut marks) = (site.node, Marks::default());
        let has = |it: Mark| mark(node, define, it);
        define.marks.keys().filter(|it| has(**it) == Some(true)).for_each(|it| marks.add(*it));
        let owner = around.owner.filter(|_| !around.is_local).map(|owner| &self.summary.definitions[owner]);
        let in_interface = owner.is_some_and(|owner| owner.has(Mark::Interface));
        let implements = owner.is_some_and(|owner| owner.sort == Sort::Part && !owner.interfaces.is_empty());
        let implied = [(in_interface && has(Mark::Body) == Some(false), Mark::Abstract), (implements, Mark::Overrides)];
        implied.into_iter().filter(|(holds, _)| *holds).for_each(|(_, it)| marks.add(it));
        let visibility = match has(Mark::Public) {
            _ if has(Mark::Private) == Some(true) => Visibility::File,
            Some(false) if !in_interface && !implements => self.modules.unmarked,
            _ => Visibility::Everywhere,
        };
        // A plain name in the heading of a type is a type variable, and no member.
        let home = &self.summary.scopes[around.home];
        let is_variable = define.sort == Sort::Value
            && define.typed.is_empty()
            && home.kind == Some(ScopeKind::Block)
            && owner.is_some_and(|owner| owner.span == home.span);
        let places = |paths: &[_]| paths.iter().flat_map(|path: &Path| node.select(path)).map(Node::span).collect();
        Definition {
            kind: define.kind.clone(),
            visible: define.visible(),
            visibility,
            marks,
            is_local: is_variable || (around.is_local && (define.sort != Sort::Attribute || around.owner.is_none())),
            // Its members must know, and the interfaces themselves have no expressions yet.
            interfaces: if node.has_any(&define.interfaces) { vec![Expression::UNKNOWN] } else { Vec::new() },
            results: define.contract.first().and_then(|path| node.select(path).pop()).map_or(0, Node::width),
            contract: places(&define.contract),
            traits: places(&define.traits),
            needs: define.needs.clone(),
            span: node.span(),
            signature: signature_span(node, define),
            ..Definition::default()
        }
    }

    /// Entries that describe one name add up, unless they give it different kinds.
    fn add(&mut self, mut new: Definition, around: &Around) -> DefinitionId {
        new.line = self.line(new.name_span.start);
        let is_module = |id: &DefinitionId| self.summary.definitions[*id].sort == Sort::Module;
        new.owner = if new.is_import() { self.summary.outwards(around.owner).find(is_module) } else { around.owner };
        let (summary, is_named) = (&mut self.summary, !new.name.is_empty() || new.is_import());
        let named = summary.by_name.entry(new.name.clone()).or_default();
        let is_same = |old: &Definition| {
            let (outer, inner) = (&old.name_span, &new.name_span);
            (text::contains(outer, inner) || text::contains(inner, outer))
                && (old.kind.is_some(), old.is_local) == (new.kind.is_none(), new.is_local)
        };
        let mut nearest = named.iter().rev().take(3).rev().copied();
        if let Some(id) = nearest.find(|&id| is_named && is_same(&summary.definitions[id])) {
            summary.definitions[id].absorb(new);
            return id;
        }
        let id = summary.definitions.len();
        named.push(id);
        new.module = around.namespace.clone().unwrap_or_else(|| summary.module.clone());
        (new.scope, new.is_conditional) = (around.home, around.is_conditional);
        summary.definitions.push(new);
        id
    }

    /// Completes the definitions now that the children have expressions. A node is the value that it defines.
    pub fn finish_definitions(
        &mut self,
        node: Node<'_>,
        inside: &Around,
        defined: &[Defined<'_>],
        own: &mut Expression,
    ) {
        for &Defined { define, id, place: (index, count) } in defined {
            let of = |it| if it == node { own.clone() } else { self.expression(it) };
            let whole = nodes(node, &define.typed).into_iter().map(of).find(Expression::is_known).unwrap_or_default();
            if index == 0 && mark(node, define, Mark::Unpacks) == Some(true) {
                let last = self.summary.uses.last_mut().filter(|used| used.expression.is_clone_of(&whole));
                last.into_iter().for_each(|used| used.results = Some(count));
            }
            let typed = if count == 1 || whole.is_type() { whole } else { Expression::of(Form::Nth(whole, index)) };
            match define.sort {
                Sort::Type => *own = Expression::instance(Expression::of(Form::This(id))),
                Sort::Value if !own.is_known() => *own = typed.clone(),
                _ => {}
            }
            let parameters = define.parameters.as_ref().map(|paths| {
                nodes(node, paths).into_iter().map(|it| self.parameter(it, node, define, inside)).collect()
            });
            let all = |paths| nodes(node, paths).into_iter().map(|it| self.expression(it)).collect::<Vec<_>>();
            let (supertypes, interfaces) = (all(&define.supertypes), all(&define.interfaces));
            let definition = &mut self.summary.definitions[id];
            definition.supertypes.extend(supertypes);
            if !interfaces.is_empty() {
                definition.interfaces = interfaces;
            }
            if mark(node, define, Mark::Interface) == Some(true) {
                definition.marks.add(Mark::Interface);
            }
            if typed.is_known() {
                definition.typed = typed;
            }
            definition.parameters = parameters.or(definition.parameters.take());
        }
    }

    /// A parameter has its own marks, and those of its function that lead into it.
    fn parameter(&self, node: Node<'_>, function: Node<'_>, of_function: &Define, inside: &Around) -> Parameter {
        let has = |wanted: Mark| {
            let paths = of_function.marks.get(&wanted).into_iter().flatten().map(|Clause((path, _))| path);
            defines(node).any(|define| mark(node, define, wanted) == Some(true))
                || nodes(function, paths).iter().any(|it| text::contains(&node.span(), &it.span()))
        };
        let takes =
            [(Mark::Keywords, Takes::AnyNamed), (Mark::Variadic, Takes::Any), (Mark::Default, Takes::OneOrNone)];
        let takes = takes.into_iter().find(|(mark, _)| has(*mark)).map_or(Takes::One, |(_, takes)| takes);
        let mut shape = Vec::new();
        if let Some(typed) = defines(node).find_map(|it| nodes(node, &it.typed).first().copied()) {
            self.add_shape(typed, inside, &mut shape);
        }
        let name = defines(node).find_map(|it| nodes(node, &it.name).pop()).map(syntax::name);
        let name = name.or_else(|| Some(String::from_utf8_lossy(&node.key()?.text).into_owned()));
        Parameter { name: name.unwrap_or_default(), takes, shape }
    }

    fn add_shape(&self, node: Node<'_>, inside: &Around, shape: &mut Vec<String>) {
        if node.is_leaf() && node.rule().uses.is_empty() {
            return shape.extend(words(node.text()).map(|word| String::from_utf8_lossy(word).into_owned()));
        }
        let named = steps(node).find_map(|step| if let UseStep::Type(it) = step { Some(it) } else { None });
        let names = named.map(|it| nodes(node, &it.at)).unwrap_or_default();
        if let Some((&last, named)) = names.last().zip(named) {
            let (summary, name) = (&self.summary, syntax::name(last));
            let is_variable = |&id: &DefinitionId| {
                let it = &summary.definitions[id];
                let is_in_scope = || summary.scopes_from(inside.scope).any(|(scope, _)| scope == it.scope);
                it.sort == Sort::Value && it.kind.is_some() && it.is_among(&named.kinds) && is_in_scope()
            };
            let is_variable = names.len() == 1 && summary.named(&name).iter().any(is_variable);
            shape.push(if is_variable { ANY_TYPE.to_owned() } else { name });
        }
        // What stands before the last name qualifies or annotates it.
        let start = names.last().map_or(0, |last| last.span().end);
        node.children()
            .into_iter()
            .filter(|it| it.span().start >= start)
            .for_each(|it| self.add_shape(it, inside, shape));
    }

    fn add_import(&mut self, site: &NodeSite<'_>, define: &Define) {
        let (node, around) = (site.node, site.around);
        if mark(node, define, Mark::Grouped) == Some(true) && around.imports.is_none() {
            return;
        }
        let (typed, is_public) = self.import_target(site, define);
        let stars = define.marks.get(&Mark::Wildcard).into_iter().flatten().map(|Clause((path, _))| path);
        let mut names: Vec<_> = nodes(node, &define.name).into_iter().map(|it| (syntax::name(it), it.span())).collect();
        if let Some(star) = nodes(node, stars).pop() {
            names = vec![(String::new(), star.span())];
        } else if let Some(last) =
            typed.last_name().filter(|_| names.is_empty() && (define.kind.is_none() || define.name.is_empty()))
        {
            let place = nodes(node, define.path.iter().chain(&define.from)).pop().unwrap_or(node);
            names.push((last.to_owned(), place.span()));
        }
        let origin: Vec<u8> =
            site.outwards().take(2).filter_map(Node::key).fold(Vec::new(), |it, key| [key.text, it].concat());
        for (name, name_span) in names {
            let (sort, typed, origin) = (Sort::Import, typed.clone(), origin.clone());
            let package_length = origin.strip_suffix(&self.text[name_span.clone()]).unwrap_or(&origin).len();
            let mut import = Definition {
                name,
                sort,
                name_span,
                typed,
                origin,
                package_length,
                ..self.describe(site, define, around)
            };
            // What a wildcard in a function brings is not told apart from what those of the file do.
            import.is_local &= !import.name.is_empty();
            is_public.filter(|&it| it).into_iter().for_each(|_| import.marks.add(Mark::Public));
            self.add(import, around);
        }
    }

    /// What an import points to, and whether it is public if it says so.
    fn import_target(&mut self, site: &NodeSite<'_>, define: &Define) -> (Expression, Option<bool>) {
        let (node, (mut target, outer_public)) = (site.node, site.around.imports.clone().unwrap_or_default());
        let from = nodes(node, &define.from);
        if let Some(place) = from.first().map(|it| it.span()) {
            let text = from.into_iter().map(syntax::name).collect::<Vec<_>>().join(".");
            target = self.add_use(Form::Module(text), place, node.span(), site);
        }
        let names = nodes(node, &define.path).into_iter().map(|place| (syntax::name(place), place.span()));
        for (text, place) in names.chain(define.called.clone().map(|member| (member, node.span()))) {
            let name =
                Name { text, role: Role::Import, kinds: Default::default(), scope: site.around.scope, at: place.start };
            let form = match target.is_known() {
                true if self.modules.start_of(&name.text) == Some(&Start::Own) => continue,
                true => Form::Member(target, name),
                false if self.modules.has_namespaces() => {
                    Form::Member(Expression::of(Form::Module(String::new())), name)
                }
                false => Form::Name(name),
            };
            target = self.add_use(form, place.clone(), place, site);
        }
        (target, mark(node, define, Mark::Public).or(outer_public))
    }
}

impl Definition {
    /// Takes over what another entry says of the same name.
    fn absorb(&mut self, other: Definition) {
        let longer = |a: Span, b: Span| a.start.min(b.start)..a.end.max(b.end);
        if other.kind.is_some() {
            (self.kind, self.visible, self.needs) = (other.kind, other.visible, other.needs);
            (self.contract, self.traits, self.results) = (other.contract, other.traits, other.results);
            (self.origin, self.package_length, self.name_span) = (other.origin, other.package_length, other.name_span);
        } else {
            (self.visibility, self.interfaces, self.typed) = (other.visibility, other.interfaces, other.typed);
            // What has members is the owner of its node's further entries, and so of this one.
            self.owner = if self.sort.has_members() { self.owner } else { other.owner };
            self.sort = other.sort;
        }
        self.value_end = self.value_end.max(other.value_end);
        self.marks = self.marks.with(other.marks);
        self.signature = longer(self.signature.clone(), other.signature);
    }

    /// Whether it imports one of the `generators`, which give types members that they do not show.
    pub(super) fn is_generator(&self, modules: &Modules) -> bool {
        let Some(first) = self.typed.names().filter(|name| !name.is_empty()).last() else { return false };
        let is_covered = |rest: &str| rest.is_empty() || (self.name.is_empty() && rest.starts_with('.'));
        let mut alike = modules.generators.iter().filter(|generator| generator.starts_with(first));
        alike.any(|generator| generator.strip_prefix(&self.typed.to_string()).is_some_and(is_covered))
    }
}
