//! Makes a summary in one walk over a tree, in the order of the text.
//!
//! Each node gets an expression once its children have theirs, and a local name is bound when the walk leaves its
//! declaration. The body of a function is entered only if it is wanted, which spares parsing it.

use foldhash::HashMap;

use super::data::{Definition, Import, ModuleName, Summary, Use};
use super::expression::{DefinitionId, Expression, Form, Role};
use super::locals::{Local, Locals};
use super::parameters::parameters;
use super::select::{self, facts, nodes};
use crate::grammar::across::{self, Define, Fact, Layout, Link, Mark, Modules, Sort, Visibility};
use crate::grammar::{Origin, Path, Scope, Visible};
use crate::names;
use crate::text::Span;
use crate::tree::{Node, Source};

/// `wanted` holds, in order, the places whose uses the summary is to have.
pub fn summarise(source: &Source<'_>, modules: &Modules, wanted: &[Span]) -> Summary {
    let line_ends = memchr::memchr_iter(b'\n', source.text).collect();
    let (summary, locals, expressions) = Default::default();
    let mut walk = Walk { modules, wanted, line_ends, summary, locals, expressions };
    walk.visit(source.root(), &Around::default(), Expression::UNKNOWN);
    let mut summary = walk.summary;
    let is_generator = |import: &Import| {
        let is_covered = |rest: &str| rest.is_empty() || (import.name.is_none() && rest.starts_with('.'));
        let may_be = |generator: &&String| {
            import
                .target
                .names()
                .filter(|name| !name.is_empty())
                .last()
                .is_some_and(|first| generator.starts_with(first))
        };
        modules
            .generators
            .iter()
            .filter(may_be)
            .any(|it| it.strip_prefix(&import.target.to_string()).is_some_and(is_covered))
    };
    if summary.imports.iter().any(is_generator) {
        summary.definitions.iter_mut().filter(|it| it.sort == Sort::Type).for_each(|it| it.marks.add(Mark::Open));
    }
    summary
}

/// What a node stands in.
#[derive(Clone, Default)]
struct Around {
    owner: Option<DefinitionId>,
    namespace: Option<ModuleName>,
    /// What is defined here is no member.
    is_local: bool,
    is_conditional: bool,
    /// The parent node defines `owner`.
    is_directly_owned: bool,
    /// The bodies here are entered, wanted or not, since they define attributes.
    is_constructor: bool,
    literal: Expression,
    /// What the imports here start with, and whether they are public.
    imports: Option<(Expression, Option<bool>)>,
}

struct Walk<'a> {
    modules: &'a Modules,
    wanted: &'a [Span],
    line_ends: Vec<usize>,
    summary: Summary,
    locals: Locals,
    /// By the address of the node.
    expressions: HashMap<usize, Expression>,
}

impl Walk<'_> {
    fn is_wanted(&self, span: &Span) -> bool {
        let next = self.wanted.partition_point(|wanted| wanted.end <= span.start);
        self.wanted.get(next).is_some_and(|wanted| wanted.start < span.end)
    }

    fn line(&self, node: Node<'_>) -> usize {
        1 + self.line_ends.partition_point(|&end| end < node.span().start)
    }

    fn expression(&self, node: Node<'_>) -> Expression {
        self.expressions.get(&node.address()).cloned().unwrap_or_default()
    }

    fn visit(&mut self, node: Node<'_>, around: &Around, operand: Expression) -> Expression {
        let rule = node.rule();
        if rule.error {
            self.open(around);
        }
        if node.is_leaf() && rule.across.is_empty() && rule.structure.is_none() && rule.declares.is_empty() {
            return Expression::UNKNOWN;
        }
        let facts: Vec<_> = facts(node).collect();
        let (inside, defined) = self.enter(node, &facts, around, &operand);
        let is_scope = rule.scope.is_some_and(|scope| scope != Scope::Conditional) || !defined.is_empty();
        let entered = (is_scope && (rule.scope.is_some() || !around.is_local)).then(|| self.locals.enter());
        let has_locals =
            rule.scope.is_some() && (!defined.is_empty() || (rule.scope == Some(Scope::Block) && inside.is_local));
        if has_locals && (!self.modules.dynamic || self.is_wanted(&node.span())) {
            self.bind_ahead(node, !defined.is_empty(), inside.is_local);
        }
        let last = self.visit_children(node, &facts, &inside);
        let mut expression = self.evaluate(node, &facts, around, operand, last);
        let bindings = self.finish(node, &defined, around, &mut expression);
        entered.into_iter().for_each(|entered| self.locals.leave(entered));
        if defined.is_empty() {
            self.bind_declared(node, around);
        }
        bindings.into_iter().for_each(|(name, local)| self.locals.bind(name, local));
        for fact in &facts {
            match fact {
                Fact::Import(import) if !import.nested || around.imports.is_some() => self.import(node, import, around),
                _ => {}
            }
        }
        if expression.is_known() {
            self.expressions.insert(node.address(), expression.clone());
        }
        expression
    }

    /// Gives the expression of the last child.
    fn visit_children(&mut self, node: Node<'_>, facts: &[&Fact<Path>], inside: &Around) -> Expression {
        if let Some(deeper) = node.rule().structure.filter(|_| node.is_leaf()) {
            let holds_members =
                matches!(node.source.grammar.rule(deeper).scope, Some(Scope::Members | Scope::Attributes));
            if (holds_members && !inside.is_local) || inside.is_constructor || self.is_wanted(&node.span()) {
                match node.try_deep() {
                    Ok(deep) => drop(self.visit(deep, inside, Expression::UNKNOWN)),
                    Err(_) => self.open(inside),
                }
            }
            return Expression::UNKNOWN;
        }
        let is_chain = facts.iter().any(|fact| matches!(fact, Fact::Chain(_)));
        let is_creation = facts.iter().any(|fact| matches!(fact, Fact::New(_)));
        let mut operand = Expression::UNKNOWN;
        for child in node.children().into_iter().filter(|child| !child.is_token()) {
            let goes_on = is_chain || child.rule().across.iter().any(|fact| matches!(fact, Fact::Literal(_)));
            let expression = self.visit(child, inside, if goes_on { operand.clone() } else { Expression::UNKNOWN });
            if is_chain || (is_creation && !operand.is_known()) {
                operand = expression;
            }
        }
        operand
    }

    fn open(&mut self, around: &Around) {
        match around.owner {
            _ if around.is_local => {}
            Some(owner) => self.summary.definitions[owner].marks.add(Mark::Open),
            None => self.summary.is_open = true,
        }
    }

    /// What the children stand in, and what the node defines. Locals get no place in the summary.
    fn enter<'t>(
        &mut self,
        node: Node<'t>,
        facts: &[&'t Fact<Path>],
        around: &Around,
        operand: &Expression,
    ) -> (Around, Vec<Defined<'t>>) {
        let rule = node.rule();
        let (mut inside, mut defined) = (Around { is_directly_owned: false, ..around.clone() }, Vec::new());
        inside.is_conditional |= rule.scope == Some(Scope::Conditional);
        for fact in facts {
            match fact {
                Fact::Module(link) => self.summary.module = select::names(node, &link.at).into(),
                Fact::Namespace(link) => {
                    let outer = around.namespace.iter().flat_map(|outer| outer.iter().cloned());
                    inside.namespace = Some(outer.chain(select::names(node, &link.at)).collect());
                }
                Fact::Conditional(_) if node.is_leaf() => self.summary.is_conditional = true,
                Fact::Conditional(_) => inside.is_conditional = true,
                Fact::Open(_) => self.open(around),
                Fact::Imports(import) => inside.imports = Some(self.import_target(node, import, around)),
                Fact::Literal(_) if operand.is_known() => inside.literal = instance(operand.clone()),
                Fact::Literal(_) => inside.literal = Expression::of(Form::Element(around.literal.clone())),
                Fact::Define(define) => self.define(node, define, around, &mut inside, &mut defined),
                _ => {}
            }
        }
        let is_block = rule.deferred || (rule.scope == Some(Scope::Block) && !around.is_directly_owned);
        let holds_code = defined.iter().any(|it: &Defined<'_>| matches!(it.define.sort, Sort::Function | Sort::Value));
        let is_constructor = defined.first().is_some_and(|it| it.define.sort == Sort::Constructor);
        inside.is_local |= holds_code || is_constructor || (is_block && !inside.is_directly_owned);
        (inside, defined)
    }

    fn define<'t>(
        &mut self,
        node: Node<'t>,
        define: &'t Define<Path>,
        around: &Around,
        inside: &mut Around,
        defined: &mut Vec<Defined<'t>>,
    ) {
        let spelled = if define.called.is_some() { Vec::new() } else { nodes(node, &define.name) };
        let mut names: Vec<_> = spelled.into_iter().map(|name| (select::name(name), self.line(name))).collect();
        if define.name.is_empty() || define.called.is_some() {
            names.push((define.called.clone().unwrap_or_default(), self.line(node)));
        }
        let is_owner = matches!(define.sort, Sort::Module | Sort::Type | Sort::Part);
        if !matches!(define.sort, Sort::Value | Sort::Attribute) {
            names.drain(..names.len().saturating_sub(1));
        }
        // The body of a type, where it is a node of its own, goes on with the definition that names it.
        let is_body = define.sort == Sort::Type && define.name.is_empty() && define.called.is_none();
        if let Some(owner) = around.owner.filter(|_| is_body && around.is_directly_owned) {
            inside.is_directly_owned = true;
            return defined.push(Defined { define, name: String::new(), id: Some(owner), place: (0, 1) });
        }
        let count = names.len();
        for (index, (name, line)) in names.into_iter().enumerate() {
            let is_member = !inside.is_local || (define.sort == Sort::Attribute && inside.owner.is_some());
            let id = (is_member || is_owner).then(|| self.add(node, define, name.clone(), line, inside));
            inside.is_constructor |= self.modules.dynamic && self.modules.constructor.as_ref() == Some(&name);
            if is_owner {
                (inside.owner, inside.is_local, inside.is_directly_owned) = (id, false, true);
            }
            defined.push(Defined { define, name, id, place: (index, count) });
        }
    }

    fn add(
        &mut self,
        node: Node<'_>,
        define: &Define<Path>,
        name: String,
        line: usize,
        around: &Around,
    ) -> DefinitionId {
        let mut marks = select::marks(node, define);
        let owner = around.owner.map(|owner| &self.summary.definitions[owner]);
        let in_interface = owner.is_some_and(|owner| owner.has(Mark::Interface));
        if in_interface && define.body.as_ref().is_some_and(|body| !node.has_any(body)) {
            marks.add(Mark::Abstract);
        }
        let implements = owner.is_some_and(|owner| owner.sort == Sort::Part && !owner.interfaces.is_empty());
        if implements {
            marks.add(Mark::Overrides);
        }
        let visibility = match &define.public {
            _ if marks.has(Mark::Private) => Visibility::File,
            Some(public) if !in_interface && !implements && !node.has_any(public) => self.modules.unmarked,
            _ => Visibility::Everywhere,
        };
        let definition = Definition {
            name,
            sort: define.sort,
            visibility,
            marks,
            // Its members must know, and the interfaces themselves have no expressions yet.
            interfaces: if node.has_any(&define.interfaces) { vec![Expression::UNKNOWN] } else { Vec::new() },
            is_local: around.is_local && define.sort != Sort::Attribute,
            span: node.span(),
            line,
            ..Definition::default()
        };
        self.push(definition, around)
    }

    fn push(&mut self, mut definition: Definition, around: &Around) -> DefinitionId {
        let id = self.summary.definitions.len();
        definition.module = around.namespace.clone().unwrap_or_else(|| self.summary.module.clone());
        (definition.owner, definition.is_conditional) = (around.owner, around.is_conditional);
        match around.owner {
            _ if definition.is_local => {}
            Some(owner) => self.summary.definitions[owner].members.push(id),
            None => self.summary.top.push(id),
        }
        self.summary.definitions.push(definition);
        id
    }

    /// Completes the definitions now that the children have expressions, and gives the names that they bind.
    fn finish(
        &mut self,
        node: Node<'_>,
        defined: &[Defined<'_>],
        around: &Around,
        expression: &mut Expression,
    ) -> Vec<(String, Local)> {
        let mut bindings = Vec::new();
        for Defined { define, name, id, place: (index, count) } in defined {
            let of = |it| if it == node { expression.clone() } else { self.expression(it) };
            let mut candidates = nodes(node, &define.typed).into_iter().map(of);
            let whole = candidates.find(Expression::is_known).unwrap_or_default();
            if *index == 0 && define.sort == Sort::Value && self.modules.counts_results {
                let last = self.summary.uses.last_mut().filter(|used| is_same(&used.expression, &whole));
                last.into_iter().for_each(|used| used.results = Some(*count));
            }
            let is_shared = *count == 1 || whole.is_type();
            let typed = if is_shared { whole } else { Expression::of(Form::Nth(whole, *index)) };
            let is_type = define.sort == Sort::Type;
            match id {
                _ if expression.is_known() && !is_type => {}
                Some(id) if is_type => *expression = instance(Expression::of(Form::This(*id))),
                _ if define.sort == Sort::Value => *expression = typed.clone(),
                _ => {}
            }
            match (define.sort, id) {
                _ if !around.is_local || name.is_empty() => {}
                (Sort::Value, None) => bindings.push((name.clone(), Local::Value(typed.clone()))),
                (Sort::Attribute, _) => {}
                _ => bindings.push((name.clone(), Local::Other(Expression::UNKNOWN))),
            }
            let Some(id) = *id else { continue };
            let parameters = define.parameters.as_ref().map(|paths| parameters(node, paths, &self.locals));
            let all = |paths| nodes(node, paths).into_iter().map(|it| self.expression(it)).collect::<Vec<_>>();
            let (supertypes, interfaces) = (all(&define.supertypes), all(&define.interfaces));
            let marks = select::marks(node, define);
            let definition = &mut self.summary.definitions[id];
            definition.supertypes.extend(supertypes);
            if !interfaces.is_empty() {
                definition.interfaces = interfaces;
            }
            if marks.has(Mark::Interface) {
                definition.marks.add(Mark::Interface);
            }
            (definition.typed, definition.parameters) = (typed, parameters);
        }
        bindings
    }

    /// Hides, for a whole scope, the outer names that it declares again and that code above may use.
    fn bind_ahead(&mut self, scope: Node<'_>, is_definition: bool, is_local: bool) {
        for declaration in names::declared_in(scope) {
            let sort = |fact: &Fact<Path>| if let Fact::Define(define) = fact { Some(define.sort) } else { None };
            let is_early = declaration.declares.visible != Visible::Below || is_definition;
            let hides = match declaration.node.rule().across.iter().find_map(sort) {
                _ if declaration.declares.origin != Origin::Here && !is_local => false,
                None => self.modules.dynamic || is_early,
                Some(sort) => is_local && (self.modules.dynamic || (is_early && sort != Sort::Value)),
            };
            if hides {
                self.locals.bind(select::name(declaration.name), Local::Other(Expression::UNKNOWN));
            }
        }
    }

    /// Takes note of the names that only `declares` tells of. What they mean is unknown.
    fn bind_declared(&mut self, node: Node<'_>, around: &Around) {
        let declares = node.rule().declares.iter();
        for declares in declares.filter(|it| it.origin == Origin::Here && it.visible != Visible::Nowhere) {
            for name in node.select(&declares.name) {
                if around.is_local {
                    self.locals.bind(select::name(name), Local::Value(Expression::UNKNOWN));
                } else if self.modules.dynamic {
                    let (name, line) = (select::name(name), self.line(name));
                    self.push(Definition { name, span: node.span(), line, ..Definition::default() }, around);
                }
            }
        }
    }

    fn evaluate(
        &mut self,
        node: Node<'_>,
        facts: &[&Fact<Path>],
        around: &Around,
        mut value: Expression,
        last_child: Expression,
    ) -> Expression {
        let mut has_value = false;
        for (index, fact) in facts.iter().enumerate() {
            let is_called = matches!(facts.get(index + 1), Some(Fact::Call(_)));
            let role = |link: &Link<Path>| if is_called || link.function { Role::Function } else { Role::Value };
            let of = Expression::of;
            value = match fact {
                Fact::Chain(_) => last_child.clone(),
                Fact::Name(link) => self.path(node, link, None, role(link), around),
                Fact::Type(link) => instance(self.path(node, link, None, Role::Type, around)),
                Fact::Member(link) => self.path(node, link, Some(value), role(link), around),
                Fact::This(_) => around.owner.map(|owner| of(Form::This(owner))).unwrap_or_default(),
                Fact::Super(_) => around.owner.map(|owner| of(Form::Super(owner))).unwrap_or_default(),
                Fact::Filled(_) => around.literal.clone(),
                Fact::Same(link) => {
                    let all = nodes(node, &link.at);
                    let chosen = if link.first { all.first() } else { all.last() };
                    chosen.map(|it| self.expression(*it)).unwrap_or_default()
                }
                Fact::Tuple(link) => match &nodes(node, &link.at)[..] {
                    [only] => self.expression(*only),
                    parts => of(Form::Tuple(parts.iter().map(|part| self.expression(*part)).collect())),
                },
                Fact::Call(link) => self.note(Form::Call(value, select::arguments(node, link)), node, node, around),
                Fact::New(link) => self.note(Form::New(value, select::arguments(node, link)), node, node, around),
                Fact::Literal(_) | Fact::Instance(_) => instance(value),
                Fact::Many(_) => of(Form::Many(value)),
                Fact::Element(_) => of(Form::Element(value)),
                Fact::Pairs(_) => of(Form::Tuple(vec![Expression::UNKNOWN, of(Form::Element(value))])),
                _ => continue,
            };
            has_value = true;
        }
        if has_value { value } else { Expression::UNKNOWN }
    }

    /// The names of a link, each a member of the one before it. `role` is that of the last.
    fn path(
        &mut self,
        node: Node<'_>,
        link: &Link<Path>,
        mut operand: Option<Expression>,
        role: Role,
        around: &Around,
    ) -> Expression {
        let names = nodes(node, &link.at);
        for (index, &place) in names.iter().enumerate() {
            let role = if index + 1 == names.len() || role == Role::Type { role } else { Role::Value };
            let name = select::name(place);
            let local = self.locals.find(&name, role).filter(|_| role != Role::Function || !self.modules.calls_apart);
            let owner = around.owner.filter(|_| self.modules.this.contains(&name));
            operand = Some(match (operand, local, owner) {
                (Some(operand), ..) => self.note(Form::Member(operand, name, role), place, place, around),
                (None, _, Some(owner)) if self.summary.definitions[owner].sort != Sort::Module => {
                    Expression::of(Form::This(owner))
                }
                (None, Some(local), _) => local.clone(),
                (None, None, _) => self.note(Form::Name(name, role, around.owner), place, place, around),
            });
        }
        operand.filter(|_| !names.is_empty()).unwrap_or_default()
    }

    /// Makes an expression, and keeps it as a use at `place` if any of `extent` is wanted.
    fn note(&mut self, form: Form, place: Node<'_>, extent: Node<'_>, around: &Around) -> Expression {
        let is_use = !matches!(&form, Form::Call(callee, _) | Form::New(callee, _) if !callee.is_known());
        let expression = Expression::of(form);
        if is_use && expression.is_known() && self.is_wanted(&extent.span()) {
            let (owner, is_conditional, line) = (around.owner, around.is_conditional, self.line(place));
            self.summary.uses.push(Use { expression: expression.clone(), owner, results: None, is_conditional, line });
        }
        expression
    }

    /// What an import points to, and whether it is public if it says so.
    fn import_target(
        &mut self,
        node: Node<'_>,
        import: &across::Import<Path>,
        around: &Around,
    ) -> (Expression, Option<bool>) {
        let (mut target, outer_public) = around.imports.clone().unwrap_or_default();
        let from = nodes(node, &import.from);
        if let Some(&place) = from.first() {
            let text = from.into_iter().map(select::name).collect::<Vec<_>>().join(".");
            target = self.note(Form::Module(text), place, node, around);
        }
        let names = nodes(node, &import.names).into_iter().map(|place| (select::name(place), place));
        for (name, place) in names.chain(import.member.clone().map(|member| (member, node))) {
            let form = match target.is_known() {
                true if self.modules.steps.as_ref().is_some_and(|(_, _, here)| *here == name) => continue,
                true => Form::Member(target, name, Role::Import),
                false if self.modules.layout == Layout::Declared => {
                    Form::Member(Expression::of(Form::Module(String::new())), name, Role::Import)
                }
                false => Form::Name(name, Role::Import, around.owner),
            };
            target = self.note(form, place, place, around);
        }
        (target, import.public.as_ref().map(|paths| node.has_any(paths)).or(outer_public))
    }

    fn import(&mut self, node: Node<'_>, import: &across::Import<Path>, around: &Around) {
        let (target, is_public) = self.import_target(node, import, around);
        let name = select::names(node, &import.alias).pop().or_else(|| Some(target.last_name()?.to_owned()));
        match name.filter(|_| !node.has_any(&import.all)) {
            Some(name) if around.is_local => self.locals.bind(name, Local::Other(target)),
            name => {
                let is_module = |id: &DefinitionId| self.summary.definitions[*id].sort == Sort::Module;
                let owner = self.summary.outwards(around.owner).find(is_module);
                let (is_public, line) = (is_public.unwrap_or(false), self.line(node));
                self.summary.imports.push(Import { name, target, owner, is_public, line });
            }
        }
    }
}

/// One name that a node defines.
struct Defined<'t> {
    define: &'t Define<Path>,
    name: String,
    /// `None` for a local.
    id: Option<DefinitionId>,
    /// Which of how many names it is.
    place: (usize, usize),
}

fn instance(of: Expression) -> Expression {
    if of.is_type() || !of.is_known() { of } else { Expression::of(Form::Instance(of)) }
}

fn is_same(a: &Expression, b: &Expression) -> bool {
    a.form().zip(b.form()).is_some_and(|(a, b)| std::ptr::eq(a, b))
}
