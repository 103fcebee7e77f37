//! Whether an edit to a member means the same in the file that the member went to.
//!
//! Each name in the edited lines must be the member's own, or be one that the mover took along, or refer
//! to the same thing in both files. A name that neither file defines may be inherited, or come from
//! a wildcard or a neighbouring file, so those must not differ either.

use std::path::Path;
use std::sync::Arc;

use super::members::Member;
use super::request::Whole;
use crate::language::Language;
use crate::names::files::{Dialect, FileStore, Item, SourceFile, Unit, Version};
use crate::names::resolver::Resolver;
use crate::names::summary::{Form, Role, Use};
use crate::names::syntax::{Locator, supertypes};
use crate::text::diff::changed_bytes;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, Span};

/// The most files beside the old one that are searched for a name.
const MOST_NEIGHBOURS: usize = 500;

/// The versions of a member that moved.
pub struct Journey<'a, 't> {
    pub base: &'a Member<'t>,
    pub edited: &'a Member<'t>,
    /// As the mover has it.
    pub moved: &'a Member<'t>,
    /// At its new place, with the edit.
    pub arrived: &'a Member<'t>,
    pub editor: Side,
    /// The old file and the new one.
    pub files: [&'a Path; 2],
    /// What the mover left of the old file.
    pub remains: &'a [u8],
}

impl<'t> Journey<'_, 't> {
    pub fn keeps_meaning(&self, whole: Whole<'_>, language: &Language) -> bool {
        let (dialect, store) =
            (Dialect(language.grammar.clone()), FileStore::lone(&language.grammar, Sides::default(), b""));
        let resolver = Resolver::new(&store, Version::Merged, dialect.family(), &[]);
        let summary = |member: &Member<'t>, wanted: Span| {
            let file = Arc::new(SourceFile::new(Path::new(""), dialect.clone(), member.node.source.text.to_vec()));
            file.with_uses_from(member.node.source, &[wanted], None)
        };
        let [base, old, moved] = [self.base, self.edited, self.moved].map(|member| summary(member, member.node.span()));
        let new = summary(self.arrived, 0..self.arrived.node.source.text.len());
        let meaning = |unit: &Unit, used: &Use| resolver.meaning(unit, used).binding().map(|it| it.item.clone());
        let like = |unit: &Unit, member: &Member<'t>, used: &Use| {
            unit.summary.uses_in(&member.node.span()).iter().filter(|it| it.is_like(used)).count()
        };
        let keeps = |used: &Use| {
            let before = meaning(&old, used);
            let is_own = before.as_ref().is_some_and(|it| text::contains(&self.edited.node.span(), &it.span));
            // A member of another value is the same wherever the code stands, if that value is.
            let is_foreign = !matches!(used.expression.form(), Some(Form::Name(_))) && !used.is_through_this();
            // The member used the name already, and the mover left each such use as it was.
            let count = like(&base, self.base, used);
            if is_own
                || is_foreign
                || used.arguments().is_some()
                || (count > 0 && count == like(&moved, self.moved, used))
            {
                return true;
            }
            let mut there =
                new.summary.uses_in(&self.arrived.node.span()).iter().filter(|it| it.is_like(used)).peekable();
            there.peek().is_some()
                && there.all(|there| match (&before, meaning(&new, there)) {
                    (Some(before), Some(after)) => self.is_same(before, &after),
                    (None, None) => {
                        self.has_same_surroundings(&old, &new, used) && !self.is_neighbour(whole, &dialect, used)
                    }
                    _ => false,
                })
        };
        let start = self.edited.node.span().start;
        let hunks = changed_bytes(self.base.node.text(), self.edited.node.text());
        let mut lines =
            hunks.iter().map(|hunk| start + hunk.after.start..start + hunk.after.end).filter(|it| !it.is_empty());
        lines.all(|span| old.summary.uses_in(&span).iter().all(keeps) && !self.needs_its_owner(&span))
    }

    fn is_in_same_folder(&self) -> bool {
        self.files[0].parent() == self.files[1].parent()
    }

    fn is_same(&self, before: &Item, after: &Item) -> bool {
        if before.is_import() || after.is_import() {
            let is_relative = memchr::memmem::find(&before.origin, b"./").is_some() || before.origin.starts_with(b".");
            return (before.sort, &before.origin) == (after.sort, &after.origin)
                && (self.is_in_same_folder() || !is_relative);
        }
        // It moved too.
        text::without_space(before.text()).eq(text::without_space(after.text()))
            && words(self.remains).all(|it| it != before.name.as_bytes())
    }

    /// Whether the supertypes around the member, and the wildcards of its file, are there at the new place too.
    fn has_same_surroundings(&self, old: &Unit, new: &Unit, used: &Use) -> bool {
        let inherited = |member: &Member<'t>| {
            let path = Locator::new(member.node.source.root()).path_to(&member.node.span());
            path.into_iter().take_while(|node| *node != member.node).flat_map(supertypes).collect::<Vec<_>>()
        };
        let is_known_there = || {
            let mut plain = new.summary.uses.iter().filter(|it| {
                it.named().is_some_and(|(form, it)| matches!(form, Form::Name(_)) && it.role != Role::Import)
            });
            plain.any(|it| it.name() == used.name() && !text::contains(&self.arrived.node.span(), &it.span))
        };
        let is_inherited_alike = || inherited(self.edited).iter().all(|it| inherited(self.arrived).contains(it));
        let is_imported_alike =
            || old.defining("", |it| it.is_import()).all(|ours| new.imports().any(|it| it.origin == ours.origin));
        let is_rehomed = self.edited.address != self.arrived.address;
        !(used.is_through_this() && is_rehomed) && (is_known_there() || (is_inherited_alike() && is_imported_alike()))
    }

    /// Whether a file beside the old one defines the name, and the new file is elsewhere.
    fn is_neighbour(&self, whole: Whole<'_>, dialect: &Dialect, used: &Use) -> bool {
        if self.is_in_same_folder() {
            return false;
        }
        let (files, folder) = (whole.versions[self.editor], self.files[0].parent().unwrap_or(Path::new("")));
        let paths = files.list(folder).into_iter().filter(|it| !it.is_folder).map(|it| folder.join(it.name));
        let paths: Vec<_> = paths.filter(|path| path.extension() == self.files[0].extension()).collect();
        let defines = |text: Vec<u8>| {
            let file =
                Some(Arc::new(SourceFile::new(folder, dialect.clone(), text))).filter(|it| it.has_word(used.name()));
            file.and_then(|it| it.outline()).is_some_and(|unit| unit.members_named(None, used.name()).next().is_some())
        };
        paths.len() > MOST_NEIGHBOURS || paths.iter().filter_map(|path| files.read(path)).any(defines)
    }

    /// Whether new code holds a word, such as the one for the current object, that the owner gives its meaning.
    fn needs_its_owner(&self, span: &Span) -> bool {
        let mut needs = false;
        Locator::new(self.edited.node.source.root()).each_in(span, &mut |path| {
            let is_bound =
                |node: &&crate::tree::Node<'t>| !node.rule().needs.is_empty() && words(node.text()).count() == 1;
            let count = |member: &Member<'t>, word: &[u8]| words(member.node.text()).filter(|it| *it == word).count();
            let word = path.last().filter(is_bound).map(|node| node.text()).filter(|it| words(it).eq([*it]));
            needs |= word
                .is_some_and(|word| count(self.base, word) == 0 || count(self.base, word) != count(self.moved, word));
        });
        needs && self.edited.address != self.arrived.address
    }
}
