//! Whether an edit to a member has the same effect in the file that the member went to.
//!
//! Right makes `price` read `./fees.json`, and left moves `price` from `eu/` to `us/`. The edit would merge, and read
//! another file. This file judges what ties code to its place without a name, and [`context`](super::context) the names.

use std::path::Path;

use super::context::Context;
use super::members::Member;
use crate::language::grammar::modules::ModuleUnit;
use crate::language::grammar::names::Sort;
use crate::names::files::{Dialect, FileStore, Version, folder_of, stem_of};
use crate::names::syntax::{Locator, defines};
use crate::text::Span;
use crate::text::diff::changed_bytes;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::tree::Node;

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
    /// Its merged version has the mover's side of each conflict.
    pub store: &'a FileStore<'a>,
    pub dialect: Dialect,
}

impl<'t> Journey<'_, 't> {
    pub fn keeps_meaning(&self) -> bool {
        let start = self.edited.node.span().start;
        let hunks = changed_bytes(self.base.node.text(), self.edited.node.text());
        let spans = hunks.iter().map(|hunk| start + hunk.after.start..start + hunk.after.end);
        let lines: Vec<Span> = spans.filter(|it| !it.is_empty()).collect();
        !self.is_setting()
            && !lines.iter().any(|span| self.needs_its_owner(span) || self.has_relative_path(span))
            && Context::keeps_names(self, &lines)
    }

    pub fn is_in_same_folder(&self) -> bool {
        self.files[0].parent() == self.files[1].parent()
    }

    pub fn has_same_owner(&self) -> bool {
        self.edited.address == self.arrived.address
    }

    /// Whether it is data that no code is seen to refer to. Whatever reads that picks it by the name of its file, so `db`
    /// in `prod.yml` is another setting than `db` in `dev.yml`.
    fn is_setting(&self) -> bool {
        let (node, name) = (self.moved.node, self.moved.name());
        let count = |text: &[u8]| words(text).filter(|word| *word == name).count();
        let is_referred_to = || {
            let (mover, name) = (self.editor.other(), String::from_utf8_lossy(name));
            count(node.source.text) > count(node.text())
                || count(self.remains) > 0
                || self
                    .store
                    .changed_with(mover, self.dialect.family(), &name)
                    .iter()
                    .any(|it| it.path != self.files[1])
        };
        // Where a module is more than a file, a move need not change the code that refers to it.
        let is_data = self.dialect.modules().unit == ModuleUnit::File
            && node.subtree().flat_map(defines).all(|it| !matches!(it.sort, Sort::Function | Sort::Constructor));
        defines(node).next().is_none() || (is_data && !is_referred_to())
    }

    /// Whether the member had some text already, and the mover left it as it was.
    fn was_accepted(&self, count: impl Fn(&[u8]) -> usize) -> bool {
        let before = count(self.base.node.text());
        before > 0 && before == count(self.moved.node.text())
    }

    /// Whether new code holds a word, such as the one for the current object, that the owner gives its meaning.
    fn needs_its_owner(&self, span: &Span) -> bool {
        let mut needs = false;
        Locator::new(self.edited.node.source.root()).each_in(span, &mut |path| {
            let is_bound = |node: &&Node<'t>| !node.rule().needs.is_empty() && words(node.text()).eq([node.text()]);
            let word = path.last().filter(is_bound).map(|node| node.text());
            needs |= word.is_some_and(|word| !self.was_accepted(|text| words(text).filter(|it| *it == word).count()));
        });
        needs && !self.has_same_owner()
    }

    /// Whether new code quotes a path that may start at the folder of its file, and would then lead elsewhere.
    fn has_relative_path(&self, span: &Span) -> bool {
        let folders = self.files.map(folder_of);
        let leads_elsewhere = |path: &str| {
            let segments = || path.split('/').filter(|it| !matches!(*it, "" | "."));
            let steps_up = segments().take_while(|it| *it == "..").count();
            let [old, new] = folders.map(|folder| folder.ancestors().nth(steps_up));
            let is_beside = |first: &str| {
                let entries = self.store.list(Version::Of(self.editor), folders[0]);
                entries.iter().any(|it| it.name == first || stem_of(it.name.as_ref()) == first)
            };
            old != new && (steps_up > 0 || path.starts_with("./") || segments().next().is_some_and(is_beside))
        };
        let text = String::from_utf8_lossy(&self.edited.node.source.text[span.clone()]);
        let mut quoted = text.split(['"', '\'', '`']).skip(1).filter(|it| !it.contains(char::is_whitespace));
        quoted.any(|path| {
            leads_elsewhere(path) && !self.was_accepted(|text| memchr::memmem::find_iter(text, path).count())
        })
    }
}
