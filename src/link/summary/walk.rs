//! Makes a summary in one walk over a tree, in the order of the text.
//!
//! Each node gets an expression once its children have theirs, and a local name is bound when the walk leaves its
//! declaration. The body of a function is entered only if it is wanted, which spares parsing it.

use super::around::Around;
use super::data::Summary;
use super::declared::{bind_ahead, bind_declared};
use super::definitions::{Defined, Definer};
use super::evaluation::Evaluation;
use super::expression::{Expression, Form};
use super::imports;
use super::notes::Notes;
use super::select::{self, facts};
use crate::language::grammar::across::{Fact, Mark, Modules, Sort};
use crate::language::grammar::{Path, Scope};
use crate::text::Span;
use crate::tree::{Node, Source};

/// `wanted` holds, in order, the places whose uses the summary is to have.
pub fn summarise(source: &Source<'_>, modules: &Modules, wanted: &[Span]) -> Summary {
    let mut notes = Notes::new(source.text, modules, wanted);
    visit(&mut notes, source.root(), &Around::default(), Expression::UNKNOWN);
    let mut summary = notes.summary;
    if summary.imports.iter().any(|import| imports::is_generator(import, modules)) {
        summary.definitions.iter_mut().filter(|it| it.sort == Sort::Type).for_each(|it| it.marks.add(Mark::Open));
    }
    summary
}

fn visit(notes: &mut Notes<'_>, node: Node<'_>, around: &Around, operand: Expression) -> Expression {
    let rule = node.rule();
    if rule.error {
        notes.open(around);
    }
    if node.is_leaf() && rule.across.is_empty() && rule.structure.is_none() && rule.declares.is_empty() {
        return Expression::UNKNOWN;
    }
    let facts: Vec<_> = facts(node).collect();
    let (inside, defined) = enter(notes, node, &facts, around, &operand);
    let is_scope = rule.scope.is_some_and(|scope| scope != Scope::Conditional) || !defined.is_empty();
    let entered = (is_scope && (rule.scope.is_some() || !around.is_local)).then(|| notes.locals.enter());
    let has_locals =
        rule.scope.is_some() && (!defined.is_empty() || (rule.scope == Some(Scope::Block) && inside.is_local));
    if has_locals && (!notes.modules.dynamic || notes.is_wanted(&node.span())) {
        bind_ahead(notes, node, !defined.is_empty(), inside.is_local);
    }
    let last = visit_children(notes, node, &facts, &inside);
    let mut expression = Evaluation { notes, node, around }.run(&facts, operand, last);
    let bindings = Definer { notes, node, around }.finish(&defined, &mut expression);
    entered.into_iter().for_each(|entered| notes.locals.leave(entered));
    if defined.is_empty() {
        bind_declared(notes, node, around);
    }
    bindings.into_iter().for_each(|(name, local)| notes.locals.bind(name, local));
    for fact in &facts {
        match fact {
            Fact::Import(import) if !import.nested || around.imports.is_some() => {
                imports::add(notes, node, import, around)
            }
            _ => {}
        }
    }
    notes.set_expression(node, &expression);
    expression
}

/// Gives the expression of the last child.
fn visit_children(notes: &mut Notes<'_>, node: Node<'_>, facts: &[&Fact<Path>], inside: &Around) -> Expression {
    if let Some(deeper) = node.rule().structure.filter(|_| node.is_leaf()) {
        let holds_members = matches!(node.source.grammar.rule(deeper).scope, Some(Scope::Members | Scope::Attributes));
        if (holds_members && !inside.is_local) || inside.is_constructor || notes.is_wanted(&node.span()) {
            match node.try_deep() {
                Ok(deep) => drop(visit(notes, deep, inside, Expression::UNKNOWN)),
                Err(_) => notes.open(inside),
            }
        }
        return Expression::UNKNOWN;
    }
    let is_chain = facts.iter().any(|fact| matches!(fact, Fact::Chain(_)));
    let is_creation = facts.iter().any(|fact| matches!(fact, Fact::New(_)));
    let mut operand = Expression::UNKNOWN;
    for child in node.children().into_iter().filter(|child| !child.is_token()) {
        let goes_on = is_chain || child.rule().across.iter().any(|fact| matches!(fact, Fact::Literal(_)));
        let expression = visit(notes, child, inside, if goes_on { operand.clone() } else { Expression::UNKNOWN });
        if is_chain || (is_creation && !operand.is_known()) {
            operand = expression;
        }
    }
    operand
}

/// What the children stand in, and what the node defines. Locals get no place in the summary.
fn enter<'t>(
    notes: &mut Notes<'_>,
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
            Fact::Module(link) => notes.summary.module = select::names(node, &link.at).into(),
            Fact::Namespace(link) => {
                let outer = around.namespace.iter().flat_map(|outer| outer.iter().cloned());
                inside.namespace = Some(outer.chain(select::names(node, &link.at)).collect());
            }
            Fact::Conditional(_) if node.is_leaf() => notes.summary.is_conditional = true,
            Fact::Conditional(_) => inside.is_conditional = true,
            Fact::Open(_) => notes.open(around),
            Fact::Imports(import) => inside.imports = Some(imports::target(notes, node, import, around)),
            Fact::Literal(_) if operand.is_known() => inside.literal = Expression::instance(operand.clone()),
            Fact::Literal(_) => inside.literal = Expression::of(Form::Element(around.literal.clone())),
            Fact::Define(define) => defined.extend(Definer { notes, node, around }.begin(define, &mut inside)),
            _ => {}
        }
    }
    let is_block = rule.deferred || (rule.scope == Some(Scope::Block) && !around.is_directly_owned);
    let holds_code = defined.iter().any(|it: &Defined<'_>| matches!(it.sort(), Sort::Function | Sort::Value));
    let is_constructor = defined.first().is_some_and(|it| it.sort() == Sort::Constructor);
    inside.is_local |= holds_code || is_constructor || (is_block && !inside.is_directly_owned);
    (inside, defined)
}
