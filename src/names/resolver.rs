//! Finds the uses of names in one file, and what each refers to.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use super::declaration::{Declaration, Extent, Table};
use super::symbol::Symbol;
use super::uses::{Use, each_name, operand_of};
use crate::language::grammar::{Declares, Feature, Hiding, Holder, Kind, Scope, Uses, Visible};
use crate::limits::budget;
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
    /// No other declaration of the name does.
    pub is_unique: bool,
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
    /// For each type, the declarations of its supertypes in this file, the nearest first.
    supertypes: RefCell<HashMap<usize, Rc<[Node<'t>]>>>,
    /// The children of large nodes, so that the way down is a binary search.
    children: RefCell<HashMap<usize, Rc<[Node<'t>]>>>,
}

impl<'t> Resolver<'t> {
    pub fn new(source: &'t Source<'t>) -> Self {
        let declarations = source.grammar.rules_with(Feature::DeclaresInFile).flat_map(|rule| &rule.declares);
        let global_kinds = declarations.filter(|it| it.visible == Visible::InFile).map(|it| it.kind).collect();
        let (tables, supertypes, children) = Default::default();
        Resolver { root: source.root(), global_kinds, tables, supertypes, children }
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

    /// Calls `visit` with the way from the root to each node that overlaps `span`, tokens aside.
    pub fn each_in(&self, span: &Span, visit: &mut impl FnMut(&[Node<'t>])) {
        self.walk(span, &mut |path| {
            visit(path);
            true
        });
    }

    /// Like [`Self::each_in`], but goes into a node only if `visit` says so. That may spare parsing a body.
    pub fn walk(&self, span: &Span, visit: &mut impl FnMut(&[Node<'t>]) -> bool) {
        self.descend(&mut vec![self.root], span, visit);
    }

    fn descend(&self, path: &mut Vec<Node<'t>>, span: &Span, visit: &mut impl FnMut(&[Node<'t>]) -> bool) {
        budget::spend(budget::ITEM);
        let Some(&node) = path.last().filter(|_| visit(path)) else { return };
        self.each_child_in(node, span, |child| {
            if !child.is_token() {
                path.push(child);
                self.descend(path, span, visit);
                path.pop();
            }
        });
    }

    /// Adds the uses by the last node of `path` that `wanted` accepts.
    pub fn uses_by(&self, path: &[Node<'t>], wanted: &impl Fn(&Uses, &Span) -> bool, found: &mut Vec<Use<'t>>) {
        let Some(&node) = path.last() else { return };
        each_name(node, &mut |uses, span| {
            if wanted(uses, &span) {
                let (name, is_foreign) =
                    (&node.source.text[span.clone()], uses.qualified && self.owners(path).is_empty());
                found.push(Use { name, span, uses, node, path: path.to_vec(), is_foreign });
            }
        });
    }

    /// The uses whose names lie in `span` and that `wanted` accepts, from first to last.
    pub fn uses_in(&self, span: &Span, wanted: &impl Fn(&Uses, &Span) -> bool) -> Vec<Use<'t>> {
        let mut found = Vec::new();
        let wanted = |uses: &Uses, name: &Span| text::contains(span, name) && wanted(uses, name);
        self.each_in(span, &mut |path| self.uses_by(path, &wanted, &mut found));
        found.sort_by_key(|used| used.span.start);
        found
    }

    /// The uses whose name is the text at `span`.
    fn uses_at(&self, span: &Span) -> Vec<Use<'t>> {
        self.uses_in(span, &|_, name| name == span)
    }

    /// What the name that is this node refers to.
    pub fn meaning_of(&self, name: Node<'t>) -> Option<Meaning<'t>> {
        self.uses_at(&name.span()).iter().find_map(|used| self.meaning(used))
    }

    /// The member scopes of what is named just before the last node of `path`. Only a chain's first link can name a type.
    fn owners(&self, path: &[Node<'t>]) -> Vec<Node<'t>> {
        let meaning = operand_of(path).and_then(|name| self.meaning_of(name));
        meaning.map(|meaning| member_scopes(meaning.declaration.node).collect()).unwrap_or_default()
    }

    /// The types of this file that `subtype` extends or implements, at any remove.
    pub fn supertypes(&self, subtype: Node<'t>) -> Rc<[Node<'t>]> {
        const MOST_SUPERTYPES: usize = 32;
        if let Some(known) = self.supertypes.borrow().get(&subtype.address()) {
            return known.clone();
        }
        // Resolving a supertype's name may lead back here.
        self.supertypes.borrow_mut().insert(subtype.address(), Rc::default());
        let (mut found, mut next) = (vec![subtype], 0);
        while let Some(&node) = found.get(next).filter(|_| found.len() <= MOST_SUPERTYPES) {
            next += 1;
            for name in node.rule().supertypes.iter().flat_map(|path| node.select(path)) {
                // Asking the types around for what they inherit would recurse as far as the chain is long.
                let uses = self.uses_at(&name.span());
                let meaning = uses.iter().find_map(|used| self.resolve(used, Inherited::Ignored));
                let supertype = meaning.map(|it| it.declaration.node).filter(|it| member_scopes(*it).next().is_some());
                found.extend(supertype.filter(|it| !found.contains(it)));
            }
        }
        let found: Rc<[Node<'t>]> = found[1..].into();
        self.supertypes.borrow_mut().insert(subtype.address(), found.clone());
        found
    }

    /// What a type itself declares.
    pub fn members(&self, owner: Node<'t>) -> Vec<Declaration<'t>> {
        member_scopes(owner).flat_map(|scope| self.table(scope, Extent::Own).all().collect::<Vec<_>>()).collect()
    }

    /// The places inside `span` at which `name` may stand. Searching the text spares parsing the bodies without it.
    fn places(&self, name: &[u8], span: Span) -> impl Iterator<Item = Span> {
        const MOST_VISITED: usize = 200;
        let text = self.root.source.text;
        budget::spend(span.len() / budget::FAST_BYTES);
        let places = memchr::memmem::find_iter(&text[span.clone()], name)
            .map(move |at| span.start + at..span.start + at + name.len());
        let splits_word = |at: usize| at > 0 && at < text.len() && is_word_byte(text[at - 1]) && is_word_byte(text[at]);
        places.filter(move |place| !splits_word(place.start) && !splits_word(place.end)).take(MOST_VISITED)
    }

    /// The uses of `name` inside `span`, members of foreign things too.
    pub fn all_uses_of(&self, name: &[u8], span: Span) -> impl Iterator<Item = Use<'t>> {
        self.places(name, span).flat_map(|place| self.uses_at(&place))
    }

    /// The uses of `name` inside `span` that this file may declare.
    pub fn uses_of(&self, name: &[u8], span: Span) -> impl Iterator<Item = Use<'t>> {
        self.all_uses_of(name, span).filter(|used| !used.is_foreign)
    }

    /// The declarations of `name` inside `span`.
    pub fn declarations_of(&self, name: &[u8], span: Span) -> impl Iterator<Item = Declaration<'t>> {
        self.places(name, span).flat_map(|place| {
            let path = self.path_to(&place);
            let name = path.last().copied().filter(|name| name.span() == place);
            let declared = path.windows(2).flat_map(|pair| {
                let (parent, node) = (pair[0], pair[1]);
                node.rule().declares.iter().filter_map(move |declares| {
                    let name = name.filter(|name| node.select(&declares.name).contains(name))?;
                    Some(Declaration { node, name, declares, parent, conditional: false })
                })
            });
            declared.collect::<Vec<_>>()
        })
    }

    /// A declaration of the name on the object itself, in any method of `scope`.
    fn set_on_object(&self, scope: Node<'t>, used: &Use<'t>) -> Option<Declaration<'t>> {
        let is_wanted = |declares: &&Declares| declares.holder == Holder::Object && used.is_related_to(declares);
        self.root
            .source
            .grammar
            .rules_with(Feature::DeclaresOnObject)
            .flat_map(|rule| &rule.declares)
            .find(is_wanted)?;
        self.declarations_of(used.name, scope.span()).find(|it| is_wanted(&it.declares))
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

    /// The declarations that the use may refer to in `scope`, inherited ones too.
    fn visible_in(&self, scope: Node<'t>, used: &Use<'t>, inherited: Inherited) -> Vec<Declaration<'t>> {
        if used.uses.unnamed {
            let table = self.table(scope, Extent::File);
            return table.all().filter(|it| it.parent == scope && used.is_related_to(it.declares)).collect();
        }
        let mut found = self.candidates(scope, used);
        if used.uses.member && found.is_empty() {
            found.extend(self.set_on_object(scope, used));
        }
        if found.is_empty() && inherited == Inherited::Searched && has_members(scope) {
            let parent = used.path.windows(2).find(|pair| pair[1] == scope).map(|pair| pair[0]);
            let subtype = [scope].into_iter().chain(parent).find(|node| !node.rule().supertypes.is_empty());
            let supertypes = subtype.map(|subtype| self.supertypes(subtype)).unwrap_or_default();
            let scopes = supertypes.iter().flat_map(|supertype| member_scopes(*supertype));
            found.extend(scopes.flat_map(|scope| self.candidates(scope, used)));
        }
        found
    }

    pub fn meaning(&self, used: &Use<'t>) -> Option<Meaning<'t>> {
        self.resolve(used, Inherited::Searched)
    }

    fn resolve(&self, used: &Use<'t>, inherited: Inherited) -> Option<Meaning<'t>> {
        let (is_qualified, is_member) = (used.uses.qualified, used.uses.member || used.uses.unnamed);
        let (mut deferred, mut premature) = (is_qualified, None);
        let owners = if is_qualified && !used.is_foreign { self.owners(&used.path) } else { Vec::new() };
        for &node in if is_qualified { &owners } else { &used.path }.iter().rev() {
            let scope = node.rule().scope.or((node == self.root).then_some(Scope::Block));
            let is_searched = match scope {
                Some(Scope::Block) => !is_member,
                Some(Scope::Attributes) => is_member || is_qualified || !deferred,
                Some(Scope::Members) => true,
                Some(Scope::Conditional) | None => false,
            };
            if let Some(scope) = scope.filter(|_| is_searched) {
                let runs_later = deferred || node.rule().deferred && node.rule().key.is_none();
                match choose(&self.visible_in(node, used, inherited), used, scope, runs_later) {
                    // Above its declaration, such a name still means the outer one.
                    Some(meaning) if meaning.too_early && meaning.declaration.declares.hiding == Hiding::Forbidden => {
                        premature = premature.or(Some(meaning));
                    }
                    None if !is_member => {}
                    meaning => return meaning,
                }
            }
            deferred |= node.rule().deferred;
        }
        premature
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Inherited {
    Searched,
    Ignored,
}

fn has_members(node: Node<'_>) -> bool {
    matches!(node.rule().scope, Some(Scope::Members | Scope::Attributes))
}

fn member_scopes(owner: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    owner.children_backwards().chain([owner]).filter(|node| has_members(*node))
}

/// The meaning of a use, given the declarations of its name in one scope.
fn choose<'t>(candidates: &[Declaration<'t>], used: &Use<'t>, scope: Scope, runs_later: bool) -> Option<Meaning<'t>> {
    let first = candidates.first()?;
    let arguments = used.arguments();
    let fits = |it: &&Declaration<'t>| {
        arguments.as_ref().is_none_or(|arguments| it.parameters().is_none_or(|parameters| arguments.fit(&parameters)))
    };
    let is_ready = |it: &&Declaration<'t>| {
        let must_precede =
            it.declares.visible == Visible::Further || (it.declares.visible == Visible::Below && !runs_later);
        !must_precede || it.name.span().start <= used.span.start
    };
    let fitting: Vec<_> = candidates.iter().filter(fits).collect();
    let ready = fitting.iter().copied().find(is_ready).or(candidates.iter().find(is_ready));
    let declaration = *ready.unwrap_or(first);
    let is_guard = |node: &Node<'t>| node.rule().scope == Some(Scope::Conditional);
    Some(Meaning {
        declaration,
        scope,
        fits: !fitting.is_empty(),
        is_unique: fitting.len() == 1,
        too_early: ready.is_none(),
        unguarded: candidates.len() == 1 && declaration.conditional && !used.path.iter().any(is_guard),
    })
}
