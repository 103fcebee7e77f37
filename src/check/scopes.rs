//! Finds the uses of names in one file, and what each refers to.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::{HashMap, HashMapExt};

use crate::grammar::{Declares, Hiding, Holder, Kind, Origin, Scope, Uses, Visible};
use crate::text::words::is_word_byte;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

/// A name where it stands: a leaf, or a word inside one.
#[derive(Clone, Copy, PartialEq)]
pub struct Name<'t> {
    start: usize,
    text: &'t [u8],
}

impl<'t> Name<'t> {
    pub fn span(self) -> Span {
        self.start..self.start + self.text.len()
    }

    pub fn text(self) -> &'t [u8] {
        self.text
    }
}

/// One use of a name.
pub struct Use<'t> {
    pub name: Name<'t>,
    uses: &'t Uses,
    /// The nodes from the root down to the one that uses the name.
    path: Vec<Node<'t>>,
    /// For a qualified name, the scopes of the declaration that it is qualified with.
    owners: Vec<Node<'t>>,
}

impl<'t> Use<'t> {
    /// The outermost declaration around the use whose code runs later, such as its method.
    pub fn member(&self) -> Option<Span> {
        self.path.iter().find(|node| node.rule().deferred).map(|node| node.span())
    }

    pub fn is_like(&self, other: &Use<'_>) -> bool {
        self.uses.kinds == other.uses.kinds
            && self.uses.member == other.uses.member
            && self.uses.qualified == other.uses.qualified
    }

    pub fn is_related_to(&self, declares: &Declares) -> bool {
        self.uses.kinds.contains(&declares.kind)
    }

    fn arguments(&self) -> Option<usize> {
        let arguments = self.path.last()?.select(self.uses.arguments.as_ref()?);
        arguments
            .iter()
            .all(|argument| !self.uses.spread.contains(&argument.rule_id()))
            .then_some(arguments.len() + usize::from(self.uses.receiver))
    }
}

#[derive(Clone, Copy)]
pub struct Declaration<'t> {
    pub node: Node<'t>,
    pub name: Node<'t>,
    pub declares: &'t Declares,
    /// The node that holds `node`.
    pub parent: Node<'t>,
    pub conditional: bool,
}

impl Declaration<'_> {
    fn takes(&self, count: usize, used: &Use<'_>) -> bool {
        let Some(path) = &self.declares.parameters else { return true };
        let parameters = self.node.select(path);
        let variadic = parameters.iter().filter(|parameter| parameter.has_any(&self.declares.variadic)).count();
        let optional = |parameter: &&Node<'_>| {
            parameter.has_any(&self.declares.optional) || parameter.has_any(&self.declares.variadic)
        };
        let keywords = used.path.last().zip(used.uses.keywords.as_ref()).map(|(call, path)| call.select(path));
        let is_named =
            |keyword: &Node<'_>| parameters.iter().filter_map(|it| it.key()).any(|key| key.text == keyword.text());
        (variadic > 0 || keywords.iter().flatten().all(is_named))
            && count >= parameters.len() - parameters.iter().filter(optional).count()
            && (variadic > 0 || count <= parameters.len())
    }
}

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

#[derive(Default)]
struct Table<'t> {
    /// Sorted by the hash of the name.
    by_name: Vec<(u64, Declaration<'t>)>,
    wildcards: Vec<Declaration<'t>>,
}

pub struct Scopes<'t> {
    pub root: Node<'t>,
    /// The kinds of name that may be visible in the whole file.
    global_kinds: Vec<Kind>,
    tables: RefCell<HashMap<(usize, Reach), Rc<Table<'t>>>>,
    /// The children of large nodes, so that the way down is a binary search.
    children: RefCell<HashMap<usize, Rc<[Node<'t>]>>>,
}

impl<'t> Scopes<'t> {
    pub fn new(source: &'t Source<'t>) -> Self {
        let declarations = source.grammar.rules.iter().flat_map(|rule| &rule.declares);
        let global_kinds = declarations.filter(|it| it.visible == Visible::InFile).map(|it| it.kind).collect();
        Scopes {
            root: source.root(),
            global_kinds,
            tables: RefCell::new(HashMap::new()),
            children: RefCell::new(HashMap::new()),
        }
    }

    fn child_at(&self, node: Node<'t>, span: &Span) -> Option<Node<'t>> {
        const MANY_DESCENDANTS: usize = 500;
        let child = if node.subtree().size_hint().0 < MANY_DESCENDANTS {
            node.children_backwards().find(|child| child.span().start <= span.start)
        } else {
            let children =
                self.children.borrow_mut().entry(node.address()).or_insert_with(|| node.children().into()).clone();
            children[..children.partition_point(|child| child.span().start <= span.start)].last().copied()
        };
        child.filter(|child| text::contains(&child.span(), span))
    }

    /// The nodes from the root down to the innermost one that holds `span`.
    fn path_to(&self, span: &Span) -> Vec<Node<'t>> {
        let down = |&node: &Node<'t>| {
            if node.is_leaf() { Some(node.deep()).filter(|deep| *deep != node) } else { self.child_at(node, span) }
        };
        std::iter::successors(Some(self.root), down).collect()
    }

    /// The uses whose name is the word at `span`.
    pub fn uses_at(&self, span: &Span) -> Vec<Use<'t>> {
        let path = self.path_to(span);
        let name = Name { start: span.start, text: &self.root.source.text[span.clone()] };
        let mut found = Vec::new();
        for (depth, node) in path.iter().enumerate().filter(|_| path.last().is_some_and(|leaf| leaf.is_leaf())) {
            for uses in &node.rule().uses {
                let is_at =
                    |leaf: &Node<'t>| uses.between.map_or(leaf.span() == *span, |ends| is_code_in(*leaf, span, ends));
                if node.select(&uses.name).iter().any(is_at) {
                    let owners = if uses.qualified { self.owners(&path[..=depth]) } else { Vec::new() };
                    found.extend((uses.qualified != owners.is_empty()).then(|| Use {
                        name,
                        uses,
                        path: path[..=depth].to_vec(),
                        owners,
                    }));
                }
            }
        }
        found
    }

    /// The member scopes of what is named just before the last node of `path`.
    fn owners(&self, path: &[Node<'t>]) -> Vec<Node<'t>> {
        let [.., parent, node] = *path else { return Vec::new() };
        // Only a chain's first link can name a type, and it ends where the second starts.
        let first = self.child_at(parent, &(parent.span().start..parent.span().start + 1));
        let qualifier = first.filter(|first| first.is_leaf() && first.span().end == node.span().start);
        let meaning = qualifier.and_then(|name| self.uses_at(&name.span()).iter().find_map(|used| self.meaning(used)));
        let Some(declaration) = meaning.map(|meaning| meaning.declaration.node) else { return Vec::new() };
        let has_members = |node: &Node<'t>| matches!(node.rule().scope, Some(Scope::Members | Scope::Attributes));
        declaration.children_backwards().chain([declaration]).filter(has_members).collect()
    }

    /// The places of `name` inside `span`.
    fn places(&self, name: &'t [u8], span: Span) -> impl Iterator<Item = Span> {
        const MOST_VISITED: usize = 200;
        let text = self.root.source.text;
        let places = memchr::memmem::find_iter(&text[span.clone()], name)
            .map(move |at| span.start + at..span.start + at + name.len());
        let is_edge = |at: Option<usize>| at.and_then(|at| text.get(at)).is_none_or(|&byte| !is_word_byte(byte));
        places.filter(move |place| is_edge(place.start.checked_sub(1)) && is_edge(Some(place.end))).take(MOST_VISITED)
    }

    /// The uses of `name` inside `span`.
    pub fn uses_of(&self, name: &'t [u8], span: Span) -> impl Iterator<Item = Use<'t>> {
        self.places(name, span).flat_map(|place| self.uses_at(&place))
    }

    /// A declaration of the name on the object itself, in any method of `scope`.
    fn set_on_object(&self, scope: Node<'t>, used: &Use<'t>) -> Option<Declaration<'t>> {
        let is_wanted = |declares: &&Declares| declares.holder == Holder::Object && used.is_related_to(declares);
        self.root.source.grammar.rules.iter().flat_map(|rule| &rule.declares).find(is_wanted)?;
        self.places(used.name.text(), scope.span()).find_map(|place| {
            let [.., parent, node, name] = self.path_to(&place)[..] else { return None };
            let declares =
                node.rule().declares.iter().find(is_wanted).filter(|it| node.select(&it.name).contains(&name))?;
            Some(Declaration { node, name, declares, parent, conditional: false })
        })
    }

    pub fn wildcards(&self) -> Vec<Declaration<'t>> {
        self.table(self.root, Reach::Own).wildcards.clone()
    }

    fn table(&self, scope: Node<'t>, reach: Reach) -> Rc<Table<'t>> {
        let build = || {
            let mut table = Table::default();
            collect(scope, scope, reach, false, &mut table);
            table.by_name.sort_unstable_by_key(|(hash, declaration)| (*hash, declaration.name.span().start));
            Rc::new(table)
        };
        self.tables.borrow_mut().entry((scope.address(), reach)).or_insert_with(build).clone()
    }

    /// The declarations in `scope` that the use may refer to.
    fn candidates(&self, scope: Node<'t>, used: &Use<'t>) -> Vec<Declaration<'t>> {
        const MOST_OVERLOADS: usize = 200;
        let hash = text::hash(used.name.text());
        let is_global = scope == self.root && used.uses.kinds.iter().any(|kind| self.global_kinds.contains(kind));
        let mut found = Vec::new();
        for reach in [Reach::Own].into_iter().chain(is_global.then_some(Reach::Everywhere)) {
            let table = self.table(scope, reach);
            let from = table.by_name.partition_point(|(known, _)| *known < hash);
            let named = table.by_name[from..].iter().take(MOST_OVERLOADS).take_while(|(known, _)| *known == hash);
            found.extend(named.map(|(_, declaration)| *declaration).filter(|it| used.is_related_to(it.declares)));
        }
        found
    }

    pub fn meaning(&self, used: &Use<'t>) -> Option<Meaning<'t>> {
        let (is_qualified, is_member) = (used.uses.qualified, used.uses.member);
        let (mut deferred, mut premature) = (is_qualified, None);
        for &node in if is_qualified { &used.owners } else { &used.path }.iter().rev() {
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
                    runs_later
                        || it.declares.visible != Visible::Below
                        || it.name.span().start <= used.name.span().start
                };
                let ready = candidates.iter().find(is_ready);
                if let Some(&declaration) = ready.or(candidates.first()) {
                    let fits = used.arguments().is_none_or(|count| candidates.iter().any(|it| it.takes(count, used)));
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

/// Whether the word at `span` stands in the code that a string holds, and is no member of something else.
fn is_code_in(string: Node<'_>, span: &Span, (open, close): (char, char)) -> bool {
    let Some(before) = string.source.text.get(string.span().start..span.start).filter(|_| span.end < string.span().end)
    else {
        return false;
    };
    let is = |byte: u8, end: char| u32::from(byte) == u32::from(end);
    let last_end = before.iter().rposition(|&byte| is(byte, open) || is(byte, close));
    // A doubled opening character is text.
    let opens = last_end.map_or(0, |at| before[..=at].iter().rev().take_while(|&&byte| is(byte, open)).count());
    opens % 2 == 1 && before.last() != Some(&b'.')
}

/// Which declarations a table holds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reach {
    /// Those of the scope itself.
    Own,
    /// Those in any nested scope that are visible in the whole file.
    Everywhere,
}

fn collect<'t>(scope: Node<'t>, parent: Node<'t>, reach: Reach, conditional: bool, table: &mut Table<'t>) {
    for node in parent.children_backwards().filter(|node| !node.is_token()) {
        let rule = node.rule();
        for declares in
            rule.declares.iter().filter(|it| (it.visible == Visible::InFile) == (reach == Reach::Everywhere))
        {
            node.select_backwards(&declares.name, &mut |name| {
                let declaration = Declaration { node, name, declares, parent, conditional };
                match declares.origin == Origin::Wildcard {
                    true => table.wildcards.push(declaration),
                    false => table.by_name.push((text::hash(name.text()), declaration)),
                }
            });
        }
        match rule.structure {
            // A body that is no scope of its own declares into the block around it.
            Some(deeper)
                if scope.rule().scope == Some(Scope::Block)
                    && reach == Reach::Own
                    && node.source.grammar.rule(deeper).scope.is_none() =>
            {
                collect(scope, node.deep(), reach, conditional, table);
            }
            _ if rule.scope.is_none() => collect(scope, node, reach, conditional, table),
            _ if rule.scope == Some(Scope::Conditional) => collect(scope, node, reach, true, table),
            _ if reach != Reach::Own && !rule.deferred => collect(scope, node, reach, conditional, table),
            _ => {}
        }
    }
}
