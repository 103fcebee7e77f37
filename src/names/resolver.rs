//! Finds the uses of names in one file, and what each refers to.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use super::declaration::{Declaration, Extent, Table};
use super::symbol::Symbol;
use super::uses::{Use, each_name};
use crate::grammar::{Declares, Hiding, Holder, Kind, Scope, Uses, Visible};
use crate::text::words::is_word_byte;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

/// What a use refers to.
#[derive(Clone, Copy)]
pub struct Meaning<'t> {
    pub declaration: Declaration<'t>,
    /// The scope that holds the declaration.
    pub scope: Scope,
    /// Some declaration of the name takes that many arguments.
    pub fits: bool,
    /// The use runs before the declaration does.
    pub too_early: bool,
    /// The use may be compiled when no declaration is.
    pub unguarded: bool,
}

pub struct Resolver<'t> {
    pub root: Node<'t>,
    /// The kinds of name that may be visible in the whole file.
    global_kinds: Vec<Kind>,
    tables: RefCell<HashMap<(usize, Extent), Rc<Table<'t>>>>,
    /// The children of large nodes, so that the way down is a binary search.
    children: RefCell<HashMap<usize, Rc<[Node<'t>]>>>,
}

impl<'t> Resolver<'t> {
    pub fn new(source: &'t Source<'t>) -> Self {
        let declarations = source.grammar.rules.iter().flat_map(|rule| &rule.declares);
        let global_kinds = declarations.filter(|it| it.visible == Visible::InFile).map(|it| it.kind).collect();
        Resolver { root: source.root(), global_kinds, tables: RefCell::default(), children: RefCell::default() }
    }

    /// Calls `visit` on each child of `node` that overlaps `span`, from last to first.
    fn each_child_in(&self, node: Node<'t>, span: &Span, mut visit: impl FnMut(Node<'t>)) {
        const MANY_DESCENDANTS: usize = 500;
        let (starts_in_time, ends_in_time) =
            (|child: &Node<'t>| child.span().start < span.end, |child: &Node<'t>| child.span().end > span.start);
        if node.is_leaf() {
            Some(node.deep()).filter(|deep| *deep != node).into_iter().for_each(visit);
        } else if node.subtree().size_hint().0 < MANY_DESCENDANTS {
            node.children_backwards().take_while(ends_in_time).filter(starts_in_time).for_each(visit);
        } else {
            let children =
                self.children.borrow_mut().entry(node.address()).or_insert_with(|| node.children().into()).clone();
            let before = &children[..children.partition_point(starts_in_time)];
            before.iter().copied().rev().take_while(ends_in_time).for_each(&mut visit);
        }
    }

    /// The nodes from the root down to the innermost one that holds `span`.
    pub fn path_to(&self, span: &Span) -> Vec<Node<'t>> {
        let down = |&node: &Node<'t>| {
            let mut holder = None;
            self.each_child_in(node, &(span.start..span.start + 1), |child| holder = Some(child));
            holder.filter(|child| text::contains(&child.span(), span))
        };
        std::iter::successors(Some(self.root), down).collect()
    }

    /// The uses whose names lie in `span` and that `wanted` accepts, from first to last.
    pub fn uses_in(&self, span: &Span, wanted: &impl Fn(&Uses, &Span) -> bool) -> Vec<Use<'t>> {
        let mut found = Vec::new();
        self.collect_uses(&mut vec![self.root], span, wanted, &mut found);
        found.sort_by_key(|used| used.span.start);
        found
    }

    fn collect_uses(
        &self,
        path: &mut Vec<Node<'t>>,
        within: &Span,
        wanted: &impl Fn(&Uses, &Span) -> bool,
        found: &mut Vec<Use<'t>>,
    ) {
        let Some(&node) = path.last() else { return };
        each_name(node, &mut |uses, span| {
            if text::contains(within, &span) && wanted(uses, &span) && !(uses.qualified && self.owners(path).is_empty())
            {
                found.push(Use { name: &node.source.text[span.clone()], span, uses, node, path: path.clone() });
            }
        });
        self.each_child_in(node, within, |child| {
            if !child.is_token() {
                path.push(child);
                self.collect_uses(path, within, wanted, found);
                path.pop();
            }
        });
    }

    /// The uses whose name is the text at `span`.
    fn uses_at(&self, span: &Span) -> Vec<Use<'t>> {
        self.uses_in(span, &|_, name| name == span)
    }

    /// The member scopes of what is named just before the last node of `path`.
    fn owners(&self, path: &[Node<'t>]) -> Vec<Node<'t>> {
        let [.., parent, node] = *path else { return Vec::new() };
        // Only a chain's first link can name a type. Nodes are stored children first.
        let mut links = parent.subtree();
        let qualifier = links.next().filter(|_| links.next() == node.subtree().next());
        let uses = qualifier.map(|name| self.uses_at(&name.span())).unwrap_or_default();
        let Some(meaning) = uses.iter().find_map(|used| self.meaning(used)) else { return Vec::new() };
        let has_members = |node: &Node<'t>| matches!(node.rule().scope, Some(Scope::Members | Scope::Attributes));
        let declaration = meaning.declaration.node;
        declaration.children_backwards().chain([declaration]).filter(has_members).collect()
    }

    /// The places inside `span` at which `name` may stand. Searching the text spares parsing the bodies without it.
    fn places(&self, name: &'t [u8], span: Span) -> impl Iterator<Item = Span> {
        const MOST_VISITED: usize = 200;
        let text = self.root.source.text;
        let places = memchr::memmem::find_iter(&text[span.clone()], name)
            .map(move |at| span.start + at..span.start + at + name.len());
        let splits_word = |at: usize| at > 0 && at < text.len() && is_word_byte(text[at - 1]) && is_word_byte(text[at]);
        places.filter(move |place| !splits_word(place.start) && !splits_word(place.end)).take(MOST_VISITED)
    }

    /// The uses of `name` inside `span`.
    pub fn uses_of(&self, name: &'t [u8], span: Span) -> impl Iterator<Item = Use<'t>> {
        self.places(name, span).flat_map(|place| self.uses_at(&place))
    }

    /// A declaration of the name on the object itself, in any method of `scope`.
    fn set_on_object(&self, scope: Node<'t>, used: &Use<'t>) -> Option<Declaration<'t>> {
        let is_wanted = |declares: &&Declares| declares.holder == Holder::Object && used.is_related_to(declares);
        self.root.source.grammar.rules.iter().flat_map(|rule| &rule.declares).find(is_wanted)?;
        self.places(used.name, scope.span()).find_map(|place| {
            let [.., parent, node, name] = self.path_to(&place)[..] else { return None };
            let declares =
                node.rule().declares.iter().find(is_wanted).filter(|it| node.select(&it.name).contains(&name))?;
            Some(Declaration { node, name, declares, parent, conditional: false })
        })
    }

    pub fn wildcards(&self) -> Vec<Declaration<'t>> {
        self.table(self.root, Extent::Own).wildcards.clone()
    }

    pub fn symbol(&self, declaration: &Declaration<'t>) -> Symbol {
        let path = self.path_to(&declaration.node.span());
        declaration.symbol(path.split(|node| *node == declaration.node).next().unwrap_or_default())
    }

    fn table(&self, scope: Node<'t>, extent: Extent) -> Rc<Table<'t>> {
        let build = || Rc::new(Table::of(scope, extent));
        self.tables.borrow_mut().entry((scope.address(), extent)).or_insert_with(build).clone()
    }

    /// The declarations in `scope` that the use may refer to.
    fn candidates(&self, scope: Node<'t>, used: &Use<'t>) -> Vec<Declaration<'t>> {
        let is_global = scope == self.root && used.uses.kinds.iter().any(|kind| self.global_kinds.contains(kind));
        let mut found = Vec::new();
        for extent in [Extent::Own].into_iter().chain(is_global.then_some(Extent::File)) {
            found.extend(self.table(scope, extent).named(used.name).filter(|it| used.is_related_to(it.declares)));
        }
        found
    }

    pub fn meaning(&self, used: &Use<'t>) -> Option<Meaning<'t>> {
        let (is_qualified, is_member) = (used.uses.qualified, used.uses.member);
        let (mut deferred, mut premature) = (is_qualified, None);
        let owners = if is_qualified { self.owners(&used.path) } else { Vec::new() };
        for &node in if is_qualified { &owners } else { &used.path }.iter().rev() {
            let scope = node.rule().scope.or((node == self.root).then_some(Scope::Block));
            let is_searched = match scope {
                Some(Scope::Block) => !is_member,
                Some(Scope::Attributes) => is_member || is_qualified || !deferred,
                Some(Scope::Members) => true,
                Some(Scope::Conditional) | None => false,
            };
            if let Some(scope) = scope.filter(|_| is_searched) {
                let mut candidates = self.candidates(node, used);
                if is_member && candidates.is_empty() {
                    candidates.extend(self.set_on_object(node, used));
                }
                let runs_later = deferred || node.rule().deferred && node.rule().key.is_none();
                let is_ready = |it: &&Declaration<'t>| {
                    runs_later || it.declares.visible != Visible::Below || it.name.span().start <= used.span.start
                };
                let ready = candidates.iter().find(is_ready);
                if let Some(&declaration) = ready.or(candidates.first()) {
                    let fits = used.arguments().is_none_or(|arguments| {
                        candidates.iter().any(|it| it.parameters().is_none_or(|parameters| arguments.fit(&parameters)))
                    });
                    let is_guard = |node: &Node<'t>| node.rule().scope == Some(Scope::Conditional);
                    let unguarded = candidates.len() == 1 && declaration.conditional && !used.path.iter().any(is_guard);
                    let meaning = Meaning { declaration, scope, fits, too_early: ready.is_none(), unguarded };
                    // Above its declaration, such a name still means the outer one.
                    if !(meaning.too_early && declaration.declares.hiding == Hiding::Forbidden) {
                        return Some(meaning);
                    }
                    premature = premature.or(Some(meaning));
                } else if is_member {
                    return None;
                }
            }
            deferred |= node.rule().deferred;
        }
        premature
    }
}
