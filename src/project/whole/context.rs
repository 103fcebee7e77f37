//! Whether an edit to a member means the same in the file that the member went to.
//!
//! Each name in the edited lines must be the member's own, or be one that the mover took along, or refer
//! to the same thing in both files. A name that neither file declares may be inherited, or come from
//! a wildcard or a neighbouring file, so those must not differ either.

use std::path::Path;

use super::members::Member;
use super::request::Whole;
use crate::language::Language;
use crate::names::{Meaning, Resolver, Use, spellings};
use crate::text::diff::changed_bytes;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span};
use crate::tree::Source;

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
        let [old, new] = [self.edited, self.arrived].map(|member| Resolver::new(member.node.source));
        let start = self.edited.node.span().start;
        let hunks = changed_bytes(self.base.node.text(), self.edited.node.text());
        let lines: Vec<Span> = hunks.iter().map(|hunk| start + hunk.after.start..start + hunk.after.end).collect();
        let arrived = new.uses_in(&self.arrived.node.span(), &|_, _| true);
        let keeps = |used: &Use<'t>| {
            let before = old.meaning(used);
            if self.is_own(before) || self.came_along(used) {
                return true;
            }
            let mut there = arrived.iter().filter(|it| it.name == used.name && it.is_like(used)).peekable();
            there.peek().is_some()
                && there.all(|there| match (before, new.meaning(there)) {
                    (Some(before), Some(after)) => self.is_same(&old, before, &new, after),
                    (None, None) if used.is_foreign && !used.uses.member => true,
                    (None, None) => {
                        self.has_same_surroundings(&old, &new, used) && !self.is_neighbour(whole, language, used)
                    }
                    _ => false,
                })
        };
        let edited = lines.iter().filter(|span| !span.is_empty());
        edited.clone().flat_map(|span| old.uses_in(span, &|_, _| true)).all(|used| keeps(&used))
            && edited.clone().all(|span| !self.needs_its_owner(&old, span))
    }

    fn is_own(&self, meaning: Option<Meaning<'t>>) -> bool {
        meaning.is_some_and(|it| text::contains(&self.edited.node.span(), &it.declaration.node.span()))
    }

    /// The member used the name already, and the mover left each such use as it was.
    fn came_along(&self, used: &Use<'t>) -> bool {
        let count = |member: &Member<'t>| {
            let names = Resolver::new(member.node.source);
            names.all_uses_of(used.name, member.node.span()).filter(|it| it.is_like(used)).count()
        };
        !used.is_foreign && count(self.base) > 0 && count(self.base) == count(self.moved)
    }

    fn is_in_same_folder(&self) -> bool {
        self.files[0].parent() == self.files[1].parent()
    }

    fn is_same(&self, old: &Resolver<'t>, before: Meaning<'t>, new: &Resolver<'t>, after: Meaning<'t>) -> bool {
        let (before, after) = (before.declaration, after.declaration);
        match (old.symbol(&before).module, new.symbol(&after).module) {
            (Some(from), Some(to)) => {
                let is_relative = memchr::memmem::find(&from, b"./").is_some() || from.starts_with(b".");
                from == to && (self.is_in_same_folder() || !is_relative)
            }
            // It moved too.
            (None, None) => before.node.same_code(after.node) && words(self.remains).all(|it| it != before.name.text()),
            _ => false,
        }
    }

    /// Whether the supertypes around the member, and the wildcards of its file, are there at the new place too.
    fn has_same_surroundings(&self, old: &Resolver<'t>, new: &Resolver<'t>, used: &Use<'t>) -> bool {
        let supertypes = |names: &Resolver<'t>, member: &Member<'t>| {
            let owners = names.path_to(&member.node.span()).into_iter().take_while(|node| *node != member.node);
            owners.flat_map(|owner| spellings(owner, &owner.rule().supertypes)).collect::<Vec<_>>()
        };
        let (wildcards, theirs) = (old.wildcards(), new.wildcards());
        let is_rehomed = self.edited.address != self.arrived.address;
        let is_known_there =
            || new.uses_of(used.name, new.root.span()).any(|it| !text::contains(&self.arrived.node.span(), &it.span));
        let is_inherited_alike =
            || supertypes(old, self.edited).iter().all(|it| supertypes(new, self.arrived).contains(it));
        let is_imported_alike = || wildcards.iter().all(|ours| theirs.iter().any(|it| it.node.same_code(ours.node)));
        !(used.uses.member && is_rehomed) && (is_known_there() || (is_inherited_alike() && is_imported_alike()))
    }

    /// Whether a file beside the old one declares the name, and the new file is elsewhere.
    fn is_neighbour(&self, whole: Whole<'_>, language: &Language, used: &Use<'t>) -> bool {
        if self.is_in_same_folder() {
            return false;
        }
        let (files, folder) = (whole.versions[self.editor], self.files[0].parent().unwrap_or(Path::new("")));
        let paths = files.list(folder).into_iter().filter(|it| !it.is_folder).map(|it| folder.join(it.name));
        let paths: Vec<_> = paths.filter(|path| path.extension() == self.files[0].extension()).collect();
        let declares = |text: Vec<u8>| {
            let is_declared = |source: Source<'_>| {
                let names = Resolver::new(&source);
                names.members(source.root()).iter().any(|it| it.name.text() == used.name && !it.is_import())
                    || source.root().children().iter().any(|it| it.key().is_some_and(|key| key.text == used.name))
            };
            words(&text).any(|word| word == used.name) && Source::parse(&text, &language.grammar).is_ok_and(is_declared)
        };
        paths.len() > MOST_NEIGHBOURS || paths.iter().filter_map(|path| files.read(path)).any(declares)
    }

    /// Whether new code holds a word, such as the one for the current object, that the owner gives its meaning.
    fn needs_its_owner(&self, old: &Resolver<'t>, span: &Span) -> bool {
        let mut needs = false;
        old.each_in(span, &mut |path| {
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
