//! Makes the definitions of a node: their names on the way down, and their types on the way up.

use super::around::Around;
use super::data::Definition;
use super::expression::{DefinitionId, Expression, Form};
use super::locals::Local;
use super::notes::Notes;
use super::parameters::parameters;
use super::select::{self, nodes};
use crate::language::grammar::Path;
use crate::language::grammar::across::{Define, Mark, Sort, Visibility};
use crate::tree::Node;

/// One name that a node defines.
pub struct Defined<'t> {
    define: &'t Define<Path>,
    name: String,
    /// `None` for a local.
    id: Option<DefinitionId>,
    /// Which of how many names it is.
    place: (usize, usize),
}

impl Defined<'_> {
    pub fn sort(&self) -> Sort {
        self.define.sort
    }
}

pub struct Definer<'n, 'a, 't> {
    pub notes: &'n mut Notes<'a>,
    pub node: Node<'t>,
    pub around: &'n Around,
}

impl<'t> Definer<'_, '_, 't> {
    /// Adds what one fact defines, and makes that the owner `inside` if it has members.
    pub fn begin(&mut self, define: &'t Define<Path>, inside: &mut Around) -> Vec<Defined<'t>> {
        let (node, around) = (self.node, self.around);
        let spelled = if define.called.is_some() { Vec::new() } else { nodes(node, &define.name) };
        let mut names: Vec<_> = spelled.into_iter().map(|name| (select::name(name), self.notes.line(name))).collect();
        if define.name.is_empty() || define.called.is_some() {
            names.push((define.called.clone().unwrap_or_default(), self.notes.line(node)));
        }
        let is_owner = matches!(define.sort, Sort::Module | Sort::Type | Sort::Part);
        if !matches!(define.sort, Sort::Value | Sort::Attribute) {
            names.drain(..names.len().saturating_sub(1));
        }
        // The body of a type, where it is a node of its own, goes on with the definition that names it.
        let is_body = define.sort == Sort::Type && define.name.is_empty() && define.called.is_none();
        if let Some(owner) = around.owner.filter(|_| is_body && around.is_directly_owned) {
            inside.is_directly_owned = true;
            return vec![Defined { define, name: String::new(), id: Some(owner), place: (0, 1) }];
        }
        let (count, mut defined) = (names.len(), Vec::new());
        for (index, (name, line)) in names.into_iter().enumerate() {
            let is_member = !inside.is_local || (define.sort == Sort::Attribute && inside.owner.is_some());
            let id = (is_member || is_owner).then(|| self.add(define, name.clone(), line, inside));
            inside.is_constructor |=
                self.notes.modules.dynamic && self.notes.modules.constructor.as_ref() == Some(&name);
            if is_owner {
                (inside.owner, inside.is_local, inside.is_directly_owned) = (id, false, true);
            }
            defined.push(Defined { define, name, id, place: (index, count) });
        }
        defined
    }

    /// Completes the definitions now that the children have expressions, and gives the names that they bind.
    pub fn finish(&mut self, defined: &[Defined<'_>], expression: &mut Expression) -> Vec<(String, Local)> {
        let (node, around, mut bindings) = (self.node, self.around, Vec::new());
        for Defined { define, name, id, place: (index, count) } in defined {
            let of = |it| if it == node { expression.clone() } else { self.notes.expression(it) };
            let mut candidates = nodes(node, &define.typed).into_iter().map(of);
            let whole = candidates.find(Expression::is_known).unwrap_or_default();
            if *index == 0 && define.sort == Sort::Value && self.notes.modules.counts_results {
                let last = self.notes.summary.uses.last_mut().filter(|used| used.expression.is_clone_of(&whole));
                last.into_iter().for_each(|used| used.results = Some(*count));
            }
            let is_shared = *count == 1 || whole.is_type();
            let typed = if is_shared { whole } else { Expression::of(Form::Nth(whole, *index)) };
            let is_type = define.sort == Sort::Type;
            match id {
                _ if expression.is_known() && !is_type => {}
                Some(id) if is_type => *expression = Expression::instance(Expression::of(Form::This(*id))),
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
            let parameters = define.parameters.as_ref().map(|paths| parameters(node, paths, &self.notes.locals));
            let all = |paths| nodes(node, paths).into_iter().map(|it| self.notes.expression(it)).collect::<Vec<_>>();
            let (supertypes, interfaces) = (all(&define.supertypes), all(&define.interfaces));
            let marks = select::marks(node, define);
            let definition = &mut self.notes.summary.definitions[id];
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

    fn add(&mut self, define: &Define<Path>, name: String, line: usize, around: &Around) -> DefinitionId {
        let node = self.node;
        let mut marks = select::marks(node, define);
        let owner = around.owner.map(|owner| &self.notes.summary.definitions[owner]);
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
            Some(public) if !in_interface && !implements && !node.has_any(public) => self.notes.modules.unmarked,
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
        self.notes.add_definition(definition, around)
    }
}
