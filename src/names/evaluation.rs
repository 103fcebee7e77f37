//! What some code reads when it runs, directly and through the functions of its file.
//!
//! With `def create(): return defaults()`, the code `client = create()` reads `create` and `defaults`. A function that is
//! mentioned counts as called, and a method of an unknown object as each method of that name. So the answer may be
//! too large, and callers compare it between versions.

use std::cell::OnceCell;
use std::sync::Arc;

use foldhash::HashSet;

use super::files::{Item, SourceFile, Unit};
use super::resolver::{Answer, Resolver};
use super::summary::{Definition, DefinitionId, Form, Role, Use};
use super::syntax::{defines, steps};
use crate::language::grammar::names::{Define, Sort, UseStep, Visible};
use crate::limits::budget;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

/// Whether a name exists only once its definition has run.
pub fn is_ordered(visible: Visible) -> bool {
    matches!(visible, Visible::Below | Visible::Further)
}

/// The `wanted` expressions of a list's entry that run when the entry is reached, in order.
pub fn immediate_code(entry: Node<'_>, is_wanted: &dyn Fn(&Span) -> bool) -> Vec<Span> {
    // A field may run later than its type is defined, but it runs in turn with its siblings.
    let is_field = |node: Node<'_>| defines(node).any(|it| it.sort == Sort::Value && is_ordered(it.visible()));
    let is_function = |it: &Define| matches!(it.sort, Sort::Function | Sort::Constructor);
    let names_something = |step: &UseStep| {
        step.is_call() || matches!(step, UseStep::Chain(_) | UseStep::Name(_) | UseStep::Each(_) | UseStep::Member(_))
    };
    // Each node comes with the definition that it is part of.
    let (mut pending, mut code) = (vec![(entry, entry)], Vec::new());
    while let Some((node, outer)) = pending.pop() {
        let (rule, holder) = (node.rule(), if node.rule().defines.is_empty() { outer } else { node });
        let is_whole_value = || {
            let rest = &node.source.text[node.span().end..holder.span().end];
            rest.is_empty() || node.source.grammar.header.optional_tokens.iter().any(|it| it.as_bytes() == rest)
        };
        let is_deferred = rule.deferred && !is_field(node) && (rule.key.is_some() || is_whole_value());
        if is_deferred || (rule.structure.is_some() && defines(holder).any(is_function)) {
            continue;
        } else if steps(node).any(names_something) {
            code.push(node.span());
            continue;
        }
        let inside = node.deep().children_backwards().filter(|child| !child.is_token() && is_wanted(&child.span()));
        pending.extend(inside.map(|child| (child, holder)));
    }
    code
}

/// Which code counts as run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Following {
    /// Functions, and what makes an object of a type that is called.
    Calls,
    /// Also all code in each value and type that is mentioned, since it may be a callback, a getter or an operator.
    Mentions,
}

/// A use that some code arrives at.
pub struct Read<'u> {
    /// The use in that code itself that leads here.
    pub start: &'u Use,
    pub used: &'u Use,
    pub id: DefinitionId,
    pub definition: &'u Definition,
}

/// One version of a file, with the uses in some code and in all that it runs.
pub struct Evaluation<'a> {
    resolver: &'a Resolver<'a>,
    pub unit: Unit,
    /// What each use may mean.
    meanings: Vec<OnceCell<Vec<DefinitionId>>>,
}

impl<'a> Evaluation<'a> {
    pub fn of(resolver: &'a Resolver<'a>, file: &Arc<SourceFile>, source: &Source<'_>, code: &[Span]) -> Self {
        /// Each level of calls takes a new summary. Past this many, one of the whole file is cheaper.
        const MOST_LEVELS: usize = 3;
        let with_uses_in = |wanted: &[Span]| {
            let unit = file.with_uses_from(source, wanted, None);
            Evaluation { resolver, meanings: vec![OnceCell::new(); unit.summary.uses.len()], unit }
        };
        let mut wanted = code.to_vec();
        for _ in 0..MOST_LEVELS {
            text::join(&mut wanted);
            let evaluation = with_uses_in(&wanted);
            let reads = evaluation.reads(evaluation.unit.summary.uses.iter(), &(0..0), Following::Mentions);
            let is_known = |span: &Span| {
                wanted.get(wanted.partition_point(|it| it.end < span.end)).is_some_and(|it| it.start <= span.start)
            };
            let spans = reads.iter().filter(|it| !it.definition.is_import()).map(|it| it.definition.span.clone());
            let missing: Vec<Span> = spans.filter(|span| !is_known(span)).collect();
            if missing.is_empty() {
                return evaluation;
            }
            wanted.extend(missing);
        }
        with_uses_in(&[source.root().span()])
    }

    /// All that runs from `starts`, which stand in the code at `origin`.
    pub fn reads<'u>(
        &'u self,
        starts: impl Iterator<Item = &'u Use>,
        origin: &Span,
        following: Following,
    ) -> Vec<Read<'u>> {
        let (summary, mut reads, mut entered) = (&self.unit.summary, Vec::new(), HashSet::default());
        let mut pending: Vec<(&Use, &Use)> = starts.map(|start| (start, start)).collect();
        let mut next = 0;
        while let Some(&(start, used)) = pending.get(next) {
            budget::spend(budget::NODE);
            next += 1;
            for &id in self.meanings_of(used) {
                let definition = &summary.definitions[id];
                reads.push(Read { start, used, id, definition });
                let is_around = !origin.is_empty() && text::contains(&definition.span, origin);
                let is_created = definition.sort == Sort::Type && used.arguments().is_some();
                let is_whole = following == Following::Mentions && !is_around;
                let is_function = matches!(definition.sort, Sort::Function | Sort::Constructor);
                if (is_whole || is_created || is_function) && !definition.is_import() && entered.insert(id) {
                    let inner = self.uses_run_by(id, is_whole || is_function);
                    // The static code of the type around the origin is under way already.
                    let inner = inner.filter(|it| !(is_around && is_created) || it.lacks != start.lacks);
                    pending.extend(inner.map(|inner| (start, inner)));
                }
            }
        }
        reads
    }

    /// The uses in a definition: all, or those outside its methods.
    fn uses_run_by(&self, id: DefinitionId, is_whole: bool) -> impl Iterator<Item = &Use> {
        let item = self.unit.item(id);
        let is_method =
            |it: &Item| !is_whole && it.sort != Sort::Value && it.sort != Sort::Attribute && !it.is_constructor();
        let methods: Vec<Span> = item.children().filter(is_method).map(|it| it.span.clone()).collect();
        let uses = self.unit.summary.uses_in(&item.span);
        uses.iter().filter(move |it| {
            let next = methods.partition_point(|method| method.end <= it.span.start);
            methods.get(next).is_none_or(|method| method.start > it.span.start)
        })
    }

    /// The definitions in this file that a use may mean.
    pub fn meanings_of(&self, used: &Use) -> &[DefinitionId] {
        let uses = &self.unit.summary.uses;
        let from = uses.partition_point(|it| it.span.start < used.span.start);
        let Some(offset) = uses[from..].iter().position(|it| std::ptr::eq(it, used)) else { return &[] };
        self.meanings[from + offset].get_or_init(|| self.resolve(used))
    }

    fn resolve(&self, used: &Use) -> Vec<DefinitionId> {
        let unit = &self.unit;
        let named = |sort: Sort| unit.defining(used.name(), move |it| it.sort == sort);
        let resolved = || match self.resolver.answer(unit, &used.expression) {
            Answer::Items(items, _) => items,
            _ => Vec::new(),
        };
        let is_supertype = || {
            let owners = unit.summary.outwards(used.owner).take(1).map(|id| &unit.summary.definitions[id]);
            owners.flat_map(|it| &it.supertypes).any(|it| it.last_name() == Some(used.name()))
        };
        let items: Vec<_> = match used.expression.form() {
            Some(Form::Call(..) | Form::New(..)) => named(Sort::Type).collect(),
            Some(Form::Name(name) | Form::Member(_, name)) if name.role == Role::Type && !is_supertype() => Vec::new(),
            Some(Form::Name(_)) => resolved(),
            Some(Form::Member(..)) => {
                resolved().into_iter().chain(named(Sort::Function).filter(|it| it.owner.is_some())).collect()
            }
            _ => Vec::new(),
        };
        items.iter().filter(|it| Arc::ptr_eq(&it.unit.summary, &unit.summary)).map(|it| it.id).collect()
    }
}
