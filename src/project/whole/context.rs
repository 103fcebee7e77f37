//! Whether the names in an edit refer to the same things in the file that the edited member went to.
//!
//! Each is resolved at the old place, in the editor's version of the project, and at the new one. It must be the member's
//! own, or lead to the same definition, or to one that the mover took along. A name that leads nowhere comes from a
//! library, so the supertypes and wildcards that may bring it must not differ.

use std::sync::Arc;

use super::journey::Journey;
use super::members::Member;
use crate::language::grammar::modules::Start;
use crate::language::grammar::names::Visible;
use crate::names::files::namespaces::SourceRoot;
use crate::names::files::{Item, SourceFile, Unit, Version};
use crate::names::resolver::{Gap, Meaning, Resolver};
use crate::names::summary::{Form, Use};
use crate::names::syntax::defines;
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::Node;

/// By convention, the names that start with this are set by the language for each file, as its path is.
const RESERVED_PREFIX: &str = "__";

pub struct Context<'a, 't> {
    journey: &'a Journey<'a, 't>,
    /// The files of the base's member and of the mover's, with the uses in it.
    base: Unit,
    moved: Unit,
    old: Place<'a>,
    new: Place<'a>,
}

struct Place<'a> {
    unit: &'a Unit,
    resolver: Resolver<'a>,
}

impl<'t> Context<'_, 't> {
    /// `lines` are the editor's new ones.
    pub fn keeps_names(journey: &Journey<'_, 't>, lines: &[Span]) -> bool {
        let summary = |member: &Member<'t>, path, wanted: Span| {
            let file = Arc::new(SourceFile::new(path, journey.dialect.clone(), member.node.source.text.to_vec()));
            file.with_uses_from(member.node.source, &[wanted], None)
        };
        let [from, to] = journey.files;
        let [base, old, moved] = [(journey.base, from), (journey.edited, from), (journey.moved, to)]
            .map(|(member, path)| summary(member, path, member.node.span()));
        let new = summary(journey.arrived, to, 0..journey.arrived.node.source.text.len());
        // Two folders that are named after one namespace belong to two builds.
        let is_one_build = old.summary.module != new.summary.module;
        let roots: Vec<_> = [&old, &new].into_iter().filter_map(SourceRoot::of).collect();
        let (old_roots, new_roots) =
            if is_one_build { (&roots[..], &roots[..]) } else { roots.split_at(roots.len() / 2) };
        let resolver = |version, roots| Resolver::new(journey.store, version, journey.dialect.family(), roots);
        let context = Context {
            journey,
            base,
            moved,
            old: Place { unit: &old, resolver: resolver(Version::Of(journey.editor), old_roots) },
            new: Place { unit: &new, resolver: resolver(Version::Merged, new_roots) },
        };
        // A call means what the name that it calls does.
        let mut names = lines.iter().flat_map(|span| old.summary.uses_in(span)).filter(|it| it.arguments().is_none());
        names.all(|used| context.keeps(used))
    }

    fn keeps(&self, used: &Use) -> bool {
        let journey = self.journey;
        let before = self.old.resolver.meaning(self.old.unit, used);
        let is_own = |item: &Item| item.is_in(self.old.unit) && text::contains(&journey.edited.node.span(), &item.span);
        // The member used the name already, and the mover left each such use as it was.
        let count = alike(&self.base, journey.base, used).count();
        if before.binding().is_some_and(|it| is_own(&it.item))
            || (count > 0 && count == alike(&self.moved, journey.moved, used).count())
        {
            return true;
        }
        let mut there = alike(self.new.unit, journey.arrived, used).peekable();
        there.peek().is_some()
            && there.all(|there| match (&before, self.new.resolver.meaning(self.new.unit, there)) {
                (Meaning::Bound(before), Meaning::Bound(after)) => self.is_same(&before.item, &after.item),
                (Meaning::Module(before), Meaning::Module(after)) => *before == after,
                (Meaning::Missing(before), Meaning::Missing(after)) => {
                    self.is_from_outside(used, Some([before, &after]))
                }
                (Meaning::Missing(_) | Meaning::Unknown, Meaning::Missing(_) | Meaning::Unknown) => {
                    self.is_from_outside(used, None)
                }
                _ => false,
            })
    }

    fn is_same(&self, before: &Item, after: &Item) -> bool {
        if before.is_import() || after.is_import() {
            return (before.sort, &before.origin) == (after.sort, &after.origin)
                && before.typed.to_string() == after.typed.to_string()
                && before.typed.steps().last().is_none_or(|start| self.starts_alike(start));
        } else if before.path() == after.path() {
            return (before.full_name(), &before.module) == (after.full_name(), &after.module);
        }
        // It moved too.
        let home = match before.path() == self.journey.files[0] {
            true => Some(self.journey.remains.to_vec()),
            false => self.journey.store.read(Version::Merged, before.path()),
        };
        text::without_space(before.text()).eq(text::without_space(after.text()))
            && words(&home.unwrap_or_default()).all(|it| it != before.name.as_bytes())
    }

    /// Whether the first step of a path that cannot be followed is the same from both files.
    fn starts_alike(&self, step: &Form) -> bool {
        let modules = self.old.unit.modules();
        let start = match step {
            Form::Module(text) => modules.search.iter().find(|it| text.starts_with(&it.0)).map(|it| &it.1),
            step => step.name().and_then(|name| modules.start_of(&name.text)),
        };
        match start {
            Some(Start::Own) => false,
            Some(Start::Beside) => self.journey.is_in_same_folder(),
            Some(Start::Parent) => modules.has_namespaces() || self.journey.is_in_same_folder(),
            Some(Start::Above(_) | Start::Project(_)) | None => true,
        }
    }

    /// Whether a name that neither place resolves has one source. `gaps` say where it was sought, if that is known.
    fn is_from_outside(&self, used: &Use, gaps: Option<[&Gap; 2]>) -> bool {
        let (journey, name) = (self.journey, used.name());
        let has_same_sources = || gaps.map_or(journey.has_same_owner(), |gaps| self.has_same_sources(used, gaps));
        match used.expression.form() {
            Some(Form::Member(..)) if used.is_through_this() => journey.has_same_owner() && has_same_sources(),
            // The operand is a use of its own. If it is no variable, it may stand for the old file or its type.
            Some(Form::Member(operand, _)) => {
                let is_left_behind =
                    self.old.unit.named(name).next().is_some() && self.new.unit.named(name).next().is_none();
                let is_variable = || {
                    let mut variables = operand.names().last().into_iter();
                    variables.any(|name| self.old.unit.defining(name, |_| true).next().is_some())
                };
                !is_left_behind || is_variable()
            }
            Some(form) if !self.starts_alike(form) => false,
            Some(Form::Name(_)) => {
                !name.starts_with(RESERVED_PREFIX) && (journey.dialect.is_predeclared(name) || has_same_sources())
            }
            _ => true,
        }
    }

    fn has_same_sources(&self, used: &Use, [before, after]: [&Gap; 2]) -> bool {
        let (journey, old, new) = (self.journey, &self.old.unit.summary, &self.new.unit.summary);
        // Such a grammar does not say how files see each other, so all that may have a say must be the same.
        if journey.dialect.0.header.names.modules.is_none() {
            let (ours, theirs) = (directives(journey.edited), directives(journey.arrived));
            return journey.is_in_same_folder() && journey.has_same_owner() && ours == theirs && covers(after, before);
        }
        let arrived = journey.arrived.node.span();
        let is_known_there = || {
            let mut others = new.uses.iter().filter(|it| !it.is_import() && !text::contains(&arrived, &it.span));
            others.any(|it| it.is_like(used))
        };
        // A namespace may have members that no search finds, so only a wildcard explains a name that leaves it.
        let may_be_neighbour = journey.dialect.modules().has_namespaces()
            && old.module_at(used.span.start) != new.module_at(arrived.start)
            && before.foreign_modules.is_empty();
        (covers(after, before) && !may_be_neighbour) || (covers(before, after) && is_known_there())
    }
}

/// The uses in a member that are spelled like `used`.
fn alike<'u>(unit: &'u Unit, member: &Member<'_>, used: &'u Use) -> impl Iterator<Item = &'u Use> + use<'u> {
    let is_alike = |it: &&Use| it.is_like(used) && it.expression.names().eq(used.expression.names());
    unit.summary.uses_in(&member.node.span()).iter().filter(is_alike)
}

/// Whether one search met all the libraries that another did.
fn covers(gap: &Gap, other: &Gap) -> bool {
    other.foreign_types.iter().all(|it| gap.foreign_types.contains(it))
        && other.foreign_modules.iter().all(|it| gap.foreign_modules.iter().any(|known| known.origin == it.origin))
}

/// The code at the top level of a member's file that defines nothing, such as what includes other files.
fn directives(member: &Member<'_>) -> Vec<Vec<u8>> {
    let (mut pending, mut found) = (vec![member.node.source.root()], Vec::new());
    let defines_nothing = |node: Node<'_>| defines(node).all(|it| it.visible() == Visible::Nowhere);
    while let Some(node) = pending.pop() {
        if node.subtree().all(defines_nothing) {
            found.push(text::without_space(node.text()).collect());
        } else if defines_nothing(node) {
            pending.extend(node.children().into_iter().filter(|it| !it.is_token()));
        }
    }
    found.sort();
    found
}
