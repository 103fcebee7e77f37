//! What the walk has gathered so far: the summary, the locals in scope, and the expression of each node behind it.

use foldhash::HashMap;

use super::around::Around;
use super::data::{Definition, Summary, Use};
use super::expression::{DefinitionId, Expression, Form};
use super::locals::Locals;
use crate::language::grammar::across::{Mark, Modules};
use crate::text::Span;
use crate::tree::Node;

pub struct Notes<'a> {
    pub modules: &'a Modules,
    pub summary: Summary,
    pub locals: Locals,
    wanted: &'a [Span],
    line_ends: Vec<usize>,
    /// By the address of the node.
    expressions: HashMap<usize, Expression>,
}

impl<'a> Notes<'a> {
    pub fn new(text: &[u8], modules: &'a Modules, wanted: &'a [Span]) -> Self {
        let (summary, locals, expressions) = Default::default();
        Notes { modules, summary, locals, wanted, line_ends: memchr::memchr_iter(b'\n', text).collect(), expressions }
    }

    pub fn is_wanted(&self, span: &Span) -> bool {
        let next = self.wanted.partition_point(|wanted| wanted.end <= span.start);
        self.wanted.get(next).is_some_and(|wanted| wanted.start < span.end)
    }

    pub fn line(&self, node: Node<'_>) -> usize {
        1 + self.line_ends.partition_point(|&end| end < node.span().start)
    }

    pub fn expression(&self, node: Node<'_>) -> Expression {
        self.expressions.get(&node.address()).cloned().unwrap_or_default()
    }

    pub fn set_expression(&mut self, node: Node<'_>, expression: &Expression) {
        if expression.is_known() {
            self.expressions.insert(node.address(), expression.clone());
        }
    }

    /// Takes note that the owner may have members that it does not show.
    pub fn open(&mut self, around: &Around) {
        match around.owner {
            _ if around.is_local => {}
            Some(owner) => self.summary.definitions[owner].marks.add(Mark::Open),
            None => self.summary.is_open = true,
        }
    }

    pub fn add_definition(&mut self, mut definition: Definition, around: &Around) -> DefinitionId {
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

    /// Makes an expression, and keeps it as a use at `place` if any of `extent` is wanted.
    pub fn add_use(&mut self, form: Form, place: Node<'_>, extent: Node<'_>, around: &Around) -> Expression {
        let is_use = !matches!(&form, Form::Call(callee, _) | Form::New(callee, _) if !callee.is_known());
        let expression = Expression::of(form);
        if is_use && expression.is_known() && self.is_wanted(&extent.span()) {
            let (owner, is_conditional, line) = (around.owner, around.is_conditional, self.line(place));
            self.summary.uses.push(Use { expression: expression.clone(), owner, results: None, is_conditional, line });
        }
        expression
    }
}
