//! The names that one side took away or reshaped. Only the other side's code that mentions one needs a look.
//!
//! They are a sieve, so too many do no harm. For a lone file they are read from the changed lines, which spares parsing
//! the versions. For a project they come from comparing the summaries of each changed file with the base's.

use std::hash::BuildHasher;
use std::path::Path;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};

use crate::check::provenance::Provenance;
use crate::language::grammar::Feature;
use crate::language::grammar::modules::ModuleUnit;
use crate::language::grammar::names::{Mark, Sort};
use crate::limits::workers;
use crate::names::files::namespaces::SourceRoot;
use crate::names::files::{FileStore, Item, Unit, Version, stem_of};
use crate::names::summary::{Expression, Form, Use};
use crate::names::syntax::{defined_names, defines, mark, nodes, signature_span};
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::words::{sifted, words};
use crate::text::{self, Span};
use crate::tree::inputs::Inputs;
use crate::tree::{Node, Source};

#[derive(Default)]
pub struct AffectedNames {
    is_everything: bool,
    /// The hashes of their words.
    names: HashSet<u64>,
    /// Those of them whose definitions the side touched in a lone file.
    pub defined: HashSet<u64>,
    /// The same for the words in the lines that the side took out of a lone file.
    removed: HashSet<u64>,
    /// The base's definitions that the side does not have in that shape, by name. Only a project has them.
    pub lost: HashMap<String, Vec<Item>>,
    /// Some type demands more of its subtypes than it did.
    pub demands_more: bool,
    /// A supertype or a wildcard import may be gone, and with it names that the file does not show.
    pub offers_less: bool,
    /// A constructor changed, which another may call without naming it.
    pub has_constructor: bool,
    /// Where the modules of the side's files lie.
    pub source_roots: Vec<SourceRoot>,
}

/// All that code elsewhere may rely on.
fn shape(item: &Item) -> u64 {
    let types: Vec<_> = item.all_supertypes().chain([&item.typed]).map(Expression::to_string).collect();
    let spelled = |span: &Span| text::without_space(&item.unit.file.text[span.clone()]).collect::<Vec<_>>();
    let terms: Vec<_> = item.contract.iter().chain(&item.traits).map(spelled).collect();
    let place = (item.full_name(), &item.module, item.sort, item.parent().is_some_and(|it| it.has(Mark::Static)));
    FixedState::default().hash_one((
        place,
        item.visibility,
        item.marks,
        item.is_conditional,
        &item.parameters,
        types,
        terms,
    ))
}

/// Whether the base has a definition of the name of `item` in its file, which `side` does not have in that shape.
pub fn is_lost(store: &FileStore<'_>, side: Side, item: &Item) -> bool {
    let (name, version) = (item.full_name(), |side| store.outline(Version::Of(side), item.path()));
    let shapes = |unit: Option<Unit>| {
        let named = unit.iter().flat_map(|unit| unit.named(&item.name)).filter(|it| it.sort == item.sort);
        named.filter(|it| it.full_name() == name).map(|it| shape(&it)).collect::<Vec<_>>()
    };
    store.is_changed_by(side, item.path()) && {
        let kept = shapes(version(side));
        shapes(version(Side::Base)).iter().any(|shape| !kept.contains(shape))
    }
}

impl AffectedNames {
    /// Those of the side that is not `author`. `root` is the result's.
    pub fn in_file(author: Side, inputs: &Inputs<'_>, result: &Provenance<'_>, root: Node<'_>) -> Self {
        let (own, hunks, grammar) = (inputs.texts[author], &result.hunks[author], root.source.grammar);
        let removed: HashSet<&[u8]> = hunks.iter().flat_map(|hunk| words(&own[hunk.before.clone()])).collect();
        let mut all = AffectedNames { removed: removed.iter().copied().map(text::hash).collect(), ..Self::default() };
        all.offers_less = grammar.has(Feature::Wildcard) && removes_wildcard(own, hunks, root);
        all.note_definitions(root, hunks, |hunk| &hunk.after);
        // A member that is defined by setting it hides in a body.
        let Some(source) = inputs.already_parsed(author).filter(|_| !grammar.has(Feature::Attributes)) else {
            all.defined = all.names.clone();
            all.names.extend(&all.removed);
            return all;
        };
        all.note_definitions(source.root(), hunks, |hunk| &hunk.before);
        all.defined = all.names.clone();
        // A name that another file defines is affected if it was replaced throughout. Comments may keep some of it.
        const MOST_SURVIVORS: u8 = 2;
        let added: HashSet<&[u8]> = hunks.iter().flat_map(|it| words(&result.text[it.after.clone()])).collect();
        let (mut lost, mut survivors) = (&removed - &added, HashMap::<&[u8], u8>::default());
        for word in sifted(inputs.texts[author.other()], &lost) {
            if lost.contains(word) && *survivors.entry(word).and_modify(|it| *it += 1).or_insert(1) > MOST_SURVIVORS {
                lost.remove(word);
            }
        }
        all.names.extend(lost.into_iter().map(text::hash));
        all
    }

    /// Notes the names whose signatures some hunk touches, without looking into bodies.
    fn note_definitions(&mut self, root: Node<'_>, hunks: &[Hunk], part: fn(&Hunk) -> &Span) {
        let index = |at: usize| hunks.partition_point(|hunk| part(hunk).end < at);
        let next = |at: usize| hunks.get(index(at)).map(part);
        let is_touched = |span: Span| next(span.start).is_some_and(|it| it.start <= span.end + 2);
        // A type that comes or goes as a whole changes nothing for the members of others.
        let is_whole = |span: Span| next(span.end).is_some_and(|it| it.start <= span.start);
        // Each node comes with the name of the type around it, and whether that is whole.
        let mut pending = vec![(root, (&b""[..], false))];
        while let Some((parent, outer)) = pending.pop() {
            for node in parent.children_backwards().filter(|node| !node.is_token() && is_touched(node.span())) {
                let mut owner = outer;
                for define in defines(node) {
                    let names = nodes(node, &define.name);
                    owner = names
                        .last()
                        .filter(|_| define.sort == Sort::Type)
                        .map_or(owner, |it| (it.text(), is_whole(node.span())));
                    if !is_touched(signature_span(node, define)) {
                        continue;
                    }
                    let constructor = root.source.grammar.header.modules().constructor.as_ref();
                    let mut names = names.iter().map(|it| it.text()).chain(define.called.as_deref().map(str::as_bytes));
                    if define.sort == Sort::Constructor
                        || constructor.is_some_and(|it| names.clone().any(|name| name == it.as_bytes()))
                    {
                        self.has_constructor |= !owner.1;
                        self.add(owner.0);
                    }
                    names.by_ref().for_each(|name| self.add(name));
                    // A heading that only comes or goes gives the members below it another owner.
                    let is_one_sided = || {
                        hunks
                            .get(index(node.span().start))
                            .is_some_and(|it| it.before.is_empty() || it.after.is_empty())
                    };
                    if define.sort == Sort::Type && !owner.1 && is_one_sided() {
                        node.subtree().flat_map(defined_names).for_each(|(_, name)| self.add(name.text()));
                    }
                    let is_demand = mark(node, define, Mark::Abstract) == Some(true)
                        || mark(node, define, Mark::Body) == Some(false);
                    self.offers_less |= !owner.1 && define.all_supertypes().next().is_some();
                    self.demands_more |= !owner.1 && (is_demand || mark(node, define, Mark::Interface) == Some(true));
                }
                pending.push((node, owner));
            }
        }
    }

    /// Where this side changed far more files than the other, it is cheaper to look at all of the other's new code, and
    /// to open only the files that it leads to. Then every name counts as affected.
    pub fn in_project(store: &FileStore<'_>, side: Side, family: &str) -> AffectedNames {
        let paths: Vec<_> = store.changed_by(side, family).collect();
        if paths.len() > 30 + 10 * store.changed_by(side.other(), family).count() {
            return AffectedNames { is_everything: true, demands_more: true, ..AffectedNames::default() };
        }
        let mut all = AffectedNames::default();
        for of_file in workers::map(&paths, |path| AffectedNames::by_summaries(store, side, path)) {
            all.names.extend(of_file.names);
            of_file.lost.into_iter().for_each(|(name, items)| all.lost.entry(name).or_default().extend(items));
            all.demands_more |= of_file.demands_more;
            all.source_roots.extend(of_file.source_roots);
        }
        all
    }

    fn by_summaries(store: &FileStore<'_>, side: Side, path: &Path) -> AffectedNames {
        let mut all = AffectedNames::default();
        let Some(before) = store.outline(Version::Of(Side::Base), path) else { return all };
        all.source_roots.extend(SourceRoot::of(&before));
        let after = match store.file(Version::Of(side), path).map(|file| file.outline()) {
            Some(None) => return all,
            after => after.flatten(),
        };
        let shapes =
            |unit: &Unit| unit.items().filter(|it| !it.is_local).map(|it| (shape(&it), it)).collect::<Vec<_>>();
        let (old, new) = (shapes(&before), after.as_ref().map(shapes).unwrap_or_default());
        let set = |shapes: &[(u64, Item)]| shapes.iter().map(|(shape, _)| *shape).collect::<HashSet<_>>();
        let (old_shapes, new_shapes) = (set(&old), set(&new));
        for (_, item) in old.into_iter().filter(|(shape, _)| !new_shapes.contains(shape)) {
            all.add(item.parent().filter(|_| item.is_constructor()).as_ref().unwrap_or(&item).name.as_bytes());
            let is_inherited = after.is_some() && item.parent().is_some_and(|it| it.is_abstract());
            all.demands_more |= is_inherited && item.sort == Sort::Function && !item.has(Mark::Abstract);
            all.lost.entry(item.name.clone()).or_default().push(item);
        }
        for (_, item) in new.iter().filter(|(shape, _)| !old_shapes.contains(shape)) {
            all.demands_more |= if item.sort == Sort::Type { item.is_abstract() } else { item.has(Mark::Abstract) };
            // The first constructor takes the place of the one that was understood.
            item.parent().filter(|_| item.is_constructor()).inspect(|owner| all.add(owner.name.as_bytes()));
        }
        // What a file imports, others may import from it.
        let offered = |unit: &Unit| {
            let public = unit.imports().filter(|import| import.has(Mark::Public));
            public.map(|import| (import.name.clone(), import.typed.to_string())).collect::<HashSet<_>>()
        };
        let (folder, stem) = (before.folder().file_name().unwrap_or_default().as_encoded_bytes(), stem_of(path));
        for (name, _) in offered(&before).difference(&after.as_ref().map(offered).unwrap_or_default()) {
            let names = if name.is_empty() { [stem.as_bytes(), folder] } else { [name.as_bytes(); 2] };
            names.into_iter().for_each(|name| all.add(name));
        }
        let modules = before.modules();
        if after.is_none() && !modules.has_namespaces() {
            let is_folder = modules.unit == ModuleUnit::Folder || modules.index_stems().any(|index| index == stem);
            all.add(if is_folder { folder } else { stem.as_bytes() });
        }
        all
    }

    fn add(&mut self, name: &[u8]) {
        self.names.extend(words(name).map(text::hash));
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty() && !self.demands_more
    }

    /// Whether some word of a name or of any text is affected.
    pub fn has(&self, text: impl AsRef<[u8]>) -> bool {
        self.is_everything
            || (!self.names.is_empty() && words(text.as_ref()).any(|it| self.names.contains(&text::hash(it))))
    }

    pub fn has_changed_definition(&self, text: &[u8]) -> bool {
        !self.defined.is_empty() && words(text).any(|it| self.defined.contains(&text::hash(it)))
    }

    pub fn may_be_removed(&self, name: &str) -> bool {
        words(name.as_bytes()).all(|word| self.removed.contains(&text::hash(word)))
    }

    /// Whether something affected lies on the way to what a use means.
    pub fn bear_on(&self, unit: &Unit, used: &Use) -> bool {
        const MOST_LOCALS: usize = 8;
        let is_inherited = |owner: Option<usize>| {
            let mut owners = unit.summary.outwards(owner).map(|id| &unit.summary.definitions[id]);
            owners.any(|it| {
                self.has(it.label()) || it.all_supertypes().flat_map(Expression::names).any(|it| self.has(it))
            })
        };
        // An import or a local leads on to what it stands for.
        let mut expressions = std::iter::successors(Some(used.expression.clone()), |expression| {
            let name = expression.steps().last()?.name()?;
            let earlier = unit.defining(&name.text, |it| it.is_import() || (it.is_local && it.value_end <= name.at));
            Some(earlier.last()?.typed.clone())
        });
        expressions.by_ref().take(MOST_LOCALS).any(|expression| {
            expression.names().any(|name| self.has(name))
                || match expression.steps().last() {
                    Some(Form::Name(_)) => unit.modules().has_namespaces() && is_inherited(used.owner),
                    Some(Form::This(owner) | Form::Super(owner)) => is_inherited(Some(*owner)),
                    _ => false,
                }
        })
    }
}

/// Whether a line that a side removed above the first function is a wildcard import. Parsing those lines alone is much
/// cheaper than parsing a version.
fn removes_wildcard(before: &[u8], hunks: &[Hunk], root: Node<'_>) -> bool {
    const MOST_LINES: usize = 200;
    let code_start = root.subtree().find(|node| node.rule().deferred).map_or(usize::MAX, |node| node.span().start);
    let removed = hunks.iter().take_while(|it| it.after.start <= code_start).map(|it| &before[it.before.clone()]);
    let is_wildcard = |node: Node<'_>| defines(node).any(|it| mark(node, it, Mark::Wildcard) == Some(true));
    removed.flat_map(text::lines).take(MOST_LINES).any(|line| {
        Source::parse(line.trim_ascii(), root.source.grammar)
            .is_ok_and(|source| source.root().subtree().any(is_wildcard))
    })
}
