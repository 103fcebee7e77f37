//! Makes a summary in one walk over a tree, in the order of the text.
//!
//! A node defines its names on the way down, and gets its expression on the way up. The body of a function is entered
//! only if it is wanted, which spares parsing it.

use std::cell::Cell;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::data::{Definition, DefinitionId, ModuleName, Scope, ScopeId, Summary};
use super::expression::{Expression, Form};
use crate::language::grammar::Feature;
use crate::language::grammar::modules::Modules;
use crate::language::grammar::names::{Define, Mark, ScopeKind, Sort, UseStep};
use crate::names::syntax::{defines, holds, mark, steps};
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

/// The hashes of some words.
pub type FocusWords = HashSet<u64>;

/// `wanted` holds, in order, the places whose uses the summary is to have. With a `focus`, a function, a value or an import
/// outside those places is left out unless its name is among these words, and no lines are counted.
pub fn summarise(source: &Source<'_>, wanted: &[Span], focus: Option<&FocusWords>) -> Summary {
    let modules = source.grammar.header.modules();
    let (root, line) = (source.root(), Cell::new((0, 1)));
    let file = Scope { kind: root.rule().scope.or(Some(ScopeKind::Block)), span: root.span(), ..Scope::default() };
    let summary = Summary { scopes: vec![file], ..Summary::default() };
    let mut walk =
        Summariser { text: source.text, modules, summary, wanted, focus, line, expressions: HashMap::default() };
    walk.visit(&NodeSite { node: root, parent: None, around: &Around::default() }, Expression::UNKNOWN);
    let mut summary = walk.summary;
    for id in 0..summary.definitions.len() {
        match &summary.definitions[id] {
            it if it.is_local => {}
            it if it.is_import() => summary.imports.push(id),
            Definition { owner: Some(owner), .. } => {
                let owner = *owner;
                summary.definitions[owner].members.push(id);
            }
            _ => summary.top.push(id),
        }
    }
    summary.uses.sort_by_key(|used| used.span.start);
    if summary.imports.iter().any(|&id| summary.definitions[id].is_generator(modules)) {
        summary.definitions.iter_mut().filter(|it| it.sort == Sort::Type).for_each(|it| it.marks.add(Mark::Open));
    }
    summary
}

pub struct Summariser<'a> {
    pub text: &'a [u8],
    pub modules: &'a Modules,
    pub summary: Summary,
    wanted: &'a [Span],
    focus: Option<&'a FocusWords>,
    /// The last place whose line was asked for, and that line.
    line: Cell<(usize, usize)>,
    /// Of the nodes behind the walk, by their addresses.
    pub expressions: HashMap<usize, Expression>,
}

/// A node, and where it stands.
#[derive(Clone, Copy)]
pub struct NodeSite<'s> {
    pub node: Node<'s>,
    pub parent: Option<&'s NodeSite<'s>>,
    pub around: &'s Around,
}

impl<'s> NodeSite<'s> {
    /// The node and those around it, from the inside out.
    pub fn outwards(&self) -> impl Iterator<Item = Node<'s>> {
        std::iter::successors(Some(*self), |site| site.parent.copied()).map(|site| site.node)
    }
}

/// What the walk hands down from a node to its children.
#[derive(Clone, Default)]
pub struct Around {
    pub owner: Option<DefinitionId>,
    /// The node whose children stand directly in `owner` or in `namespace`, by its address.
    pub heading: usize,
    pub namespace: Option<ModuleName>,
    /// The nearest scope of any sort, and the nearest that holds names.
    pub scope: ScopeId,
    pub home: ScopeId,
    /// What is defined here is no member.
    pub is_local: bool,
    /// It is in a function none of whose code is wanted.
    pub is_skimmed: bool,
    pub is_conditional: bool,
    /// The bodies here are entered, wanted or not, since they define attributes.
    pub is_constructor: bool,
    pub lacks: Arc<[String]>,
    pub literal: Expression,
    /// What the imports here start with, and whether they are public.
    pub imports: Option<(Expression, Option<bool>)>,
}

impl Around {
    pub fn is_headed_by(&self, site: Option<&NodeSite<'_>>) -> bool {
        site.is_some_and(|site| site.node.address() == self.heading)
    }
}

impl Summariser<'_> {
    pub fn is_wanted(&self, span: &Span) -> bool {
        let next = self.wanted.partition_point(|wanted| wanted.end <= span.start);
        self.wanted.get(next).is_some_and(|wanted| wanted.start < span.end)
    }

    pub fn line(&self, at: usize) -> usize {
        if self.focus.is_some() {
            return 0;
        }
        let ((last, line), count) = (self.line.get(), |span: Span| text::count_newlines(&self.text[span]));
        self.line.set((at, if last <= at { line + count(last..at) } else { line - count(at..last) }));
        self.line.get().1
    }

    pub fn expression(&self, node: Node<'_>) -> Expression {
        self.expressions.get(&node.address()).cloned().unwrap_or_default()
    }

    /// Takes note that the owner may have members that it does not show.
    pub fn open(&mut self, around: &Around) {
        match around.owner {
            _ if around.is_local => {}
            Some(owner) => self.summary.definitions[owner].marks.add(Mark::Open),
            None => self.summary.is_open = true,
        }
    }

    fn is_in_focus(&self, name: &[u8]) -> bool {
        self.focus.is_none_or(|focus| words(name).all(|word| focus.contains(&text::hash(word))))
    }

    /// Whether nothing that is wanted can depend on a node.
    fn is_idle(&self, site: &NodeSite<'_>) -> bool {
        let (node, rule) = (site.node, site.node.rule());
        if (rule.defines.is_empty() && !rule.statement) || self.is_wanted(&node.span()) {
            return false;
        } else if rule.defines.is_empty() || site.around.is_local || self.focus.is_none() {
            return rule.statement && !node.holds_any(&[Feature::Defines, Feature::Structure]);
        }
        let owner = site.around.owner.map(|owner| &self.summary.definitions[owner]);
        let is_owner_idle =
            || owner.is_some_and(|it| !self.is_wanted(&it.span) && !self.is_in_focus(it.name.as_bytes()));
        let is_idle = |define: &Define| {
            let (mut has_name, mut is_needed) = (false, define.called.is_some());
            for path in &define.name {
                node.select_backwards(path, &mut |name| {
                    let is_constructor =
                        self.modules.constructor.as_ref().is_some_and(|it| it.as_bytes() == name.text());
                    has_name = true;
                    is_needed |= if is_constructor { !is_owner_idle() } else { self.is_in_focus(name.text()) };
                });
            }
            match define.sort {
                Sort::Function => !is_needed,
                Sort::Part => rule.deferred,
                Sort::Constructor => is_owner_idle(),
                Sort::Value => {
                    has_name && !is_needed && !node.children_backwards().any(|it| it.holds_any(&[Feature::Defines]))
                }
                Sort::Import => has_name && !is_needed && mark(node, define, Mark::Wildcard) != Some(true),
                _ => false,
            }
        };
        // An import may have an entry for each of its forms, of which one applies.
        let applies = |define: &&Define| {
            define.sort != Sort::Import
                || define.name.is_empty()
                || node.has_any(&define.name)
                || mark(node, define, Mark::Wildcard) == Some(true)
        };
        let mut all = defines(node).filter(applies).peekable();
        all.peek().is_some() && all.all(is_idle)
    }

    /// `operand` is what a member or a call in this node goes on from.
    pub fn visit(&mut self, site: &NodeSite<'_>, operand: Expression) -> Expression {
        let (node, rule) = (site.node, site.node.rule());
        if self.is_idle(site) {
            return Expression::UNKNOWN;
        } else if rule.error {
            self.summary.error.get_or_insert(node.span().start);
            self.open(site.around);
        }
        if rule.defines.is_empty()
            && rule.uses.is_empty()
            && rule.provides.is_empty()
            && rule.scope.is_none()
            && !rule.deferred
        {
            self.visit_children(site, &[], site.around);
            return Expression::UNKNOWN;
        }
        let steps: Vec<&UseStep> = steps(node).collect();
        let mut inside = site.around.clone();
        let defined = self.begin_definitions(site, &mut inside);
        // A function may stand in one node with its owner, but its code is no part of that.
        if defined.iter().any(|it| it.sort() == Sort::Function) {
            inside.heading = 0;
        }
        let is_function = defined.iter().any(|it| matches!(it.sort(), Sort::Function | Sort::Constructor));
        self.enter_scope(site, is_function, &mut inside);
        for step in &steps {
            match step {
                UseStep::Conditional(_) if node.is_leaf() => self.summary.is_conditional = true,
                UseStep::Conditional(_) => inside.is_conditional = true,
                UseStep::Literal(_) if operand.is_known() => inside.literal = Expression::instance(operand.clone()),
                UseStep::Literal(_) => inside.literal = Expression::of(Form::Element(site.around.literal.clone())),
                _ => {}
            }
        }
        let last_child = self.visit_children(site, &steps, &inside);
        let mut expression =
            self.evaluate(&NodeSite { around: &inside, ..*site }, site.around, &steps, operand, last_child);
        self.finish_definitions(node, &inside, &defined, &mut expression);
        if expression.is_known() {
            self.expressions.insert(node.address(), expression.clone());
        }
        expression
    }

    fn enter_scope(&mut self, site: &NodeSite<'_>, is_function: bool, inside: &mut Around) {
        let (node, rule) = (site.node, site.node.rule());
        let kind = rule.scope.or(is_function.then_some(ScopeKind::Block)).filter(|_| site.parent.is_some());
        for context in rule.provides.iter().filter(|_| self.is_wanted(&node.span())) {
            if holds(&context.when, node) == inside.lacks.contains(&context.name) {
                let others = inside.lacks.iter().filter(|it| **it != context.name);
                inside.lacks = others.chain((!holds(&context.when, node)).then_some(&context.name)).cloned().collect();
            }
        }
        if kind.is_none() && !rule.deferred {
            return;
        }
        let is_heading = inside.is_headed_by(Some(site));
        let is_owners = is_heading || (inside.is_headed_by(site.parent) && !is_function && !rule.deferred);
        let holds_members = kind.is_some_and(ScopeKind::holds_members);
        if holds_members && is_owners && inside.owner.is_none() {
            // The members of a namespace are those of the file.
            return;
        } else if holds_members && !is_owners {
            self.add_anonymous_type(site, inside);
        }
        let is_module = inside.owner.is_some_and(|it| self.summary.definitions[it].sort == Sort::Module);
        let owner = inside.owner.filter(|_| holds_members || (is_owners && is_module));
        let (parent, is_closure) = (Some(inside.scope), rule.deferred && rule.key.is_none());
        inside.scope = self.summary.scopes.len();
        self.summary.scopes.push(Scope {
            kind,
            is_deferred: rule.deferred,
            is_closure,
            parent,
            owner,
            span: node.span(),
        });
        match kind {
            Some(ScopeKind::Conditional) => inside.is_conditional = true,
            Some(_) => inside.home = inside.scope,
            None => {}
        }
        if !is_owners && !holds_members && (rule.deferred || kind == Some(ScopeKind::Block)) {
            inside.is_skimmed = !inside.is_local && !inside.is_constructor && !self.is_wanted(&node.span());
            inside.is_skimmed |= site.around.is_skimmed;
            inside.is_local = true;
        }
    }

    /// Gives what a step of the node goes on from: the last link of a chain, or the type that is created.
    fn visit_children(&mut self, site: &NodeSite<'_>, steps: &[&UseStep], inside: &Around) -> Expression {
        let (node, parent) = (site.node, Some(site));
        if node.is_leaf() {
            let Some(deeper) = node.rule().structure else { return Expression::UNKNOWN };
            let scope = node.source.grammar.rule(deeper).scope;
            let holds_members = !inside.is_local && scope.is_some_and(ScopeKind::holds_members);
            if holds_members || inside.is_constructor || self.is_wanted(&node.span()) {
                let heading = if inside.is_headed_by(site.parent) { node.address() } else { inside.heading };
                let around = &Around { heading, ..inside.clone() };
                match node.try_deep() {
                    Ok(node) => drop(self.visit(&NodeSite { node, parent, around }, Expression::UNKNOWN)),
                    Err(error) => {
                        self.summary.error.get_or_insert(error.at);
                        self.open(inside);
                    }
                }
            }
            return Expression::UNKNOWN;
        }
        let is_chain = steps.iter().any(|step| matches!(step, UseStep::Chain(_)));
        let is_creation = steps.iter().any(|step| matches!(step, UseStep::New(_)));
        let (mut operand, mut previous) = (Expression::UNKNOWN, Expression::UNKNOWN);
        let mut children: Vec<_> = node.children_backwards().filter(|child| !child.is_token()).collect();
        while let Some(node) = children.pop() {
            let before = match node.rule().uses.first() {
                Some(UseStep::Member(_)) => previous,
                Some(UseStep::Literal(_)) => operand.clone(),
                _ if is_chain => previous,
                _ => Expression::UNKNOWN,
            };
            previous = self.visit(&NodeSite { node, parent, around: inside }, before);
            if is_chain || (is_creation && !operand.is_known()) {
                operand = previous.clone();
            }
        }
        operand
    }
}
