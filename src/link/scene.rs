//! One direction of the check: what one side wrote, against what the other side changed.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use foldhash::HashMap;

use super::edit::heir;
use super::finding::{Finding, Kind, Place};
use super::resolver::Resolver;
use super::stakes::AffectedNames;
use super::store::{FileStore, Version};
use super::successors::Candidates;
use super::unit::{Item, Unit};
use crate::document::outcome::Severity;
use crate::language::grammar::across::{Layout, Sort};
use crate::text::sides::Side;

pub struct Scene<'a> {
    pub store: &'a FileStore<'a>,
    pub family: &'a str,
    /// The side whose code may no longer hold.
    pub writer: Side,
    /// Those of the other side.
    pub stakes: &'a AffectedNames,
    pub merged: &'a Resolver<'a>,
    /// The writer's version.
    pub own: &'a Resolver<'a>,
    pub other: &'a Resolver<'a>,
    /// What the other side added to each file that a successor was sought in.
    pub added: RefCell<HashMap<PathBuf, Candidates>>,
}

/// What the other side did, as a finding tells it.
pub struct Cause {
    pub kind: Kind,
    pub name: String,
    pub new_name: Option<String>,
    pub place: Place,
    /// Such as ``renamed `a` to `b` ``.
    pub deed: String,
}

impl Scene<'_> {
    pub fn changer(&self) -> Side {
        self.writer.other()
    }

    /// `deed` is what the writer did, such as "added a use of it".
    pub fn finding(&self, severity: Severity, cause: Cause, at: (&Unit, usize), deed: &str) -> Finding {
        let Cause { kind, name, new_name, place, deed: change } = cause;
        let (changer, writer, file) = (self.changer(), self.writer, place.path.display());
        let message = format!("{changer} {change} ({file}:{}), and {writer} {deed}", place.line);
        let at = Place { side: writer, path: at.0.file.path.clone(), line: at.1 };
        Finding { severity, kind, name, new_name, at, more_lines: Vec::new(), cause: place, message }
    }

    /// The place of a definition of any version in the changer's version, or else in the base.
    pub fn place(&self, item: &Item) -> Place {
        let found = [self.changer(), Side::Base].into_iter().find_map(|side| self.counterpart(side, item));
        Place { side: self.changer(), path: item.path().to_owned(), line: found.map_or(item.line, |it| it.line) }
    }

    /// The definition of the same name in a version of the same file. Among overloads, the same or else a new one.
    pub fn counterpart(&self, side: Side, item: &Item) -> Option<Item> {
        let (unit, name) = (self.store.outline(Version::Of(side), item.path())?, item.full_name());
        let is_named = |it: &Item| it.sort == item.sort && it.module == item.module;
        let named: Vec<_> = unit.named(&item.name).filter(|it| is_named(it) && it.full_name() == name).collect();
        named.iter().find(|it| it.parameters == item.parameters).or(named.first()).cloned()
    }

    /// Whether the changer took a definition away, or reshaped it.
    pub fn is_lost(&self, item: &Item) -> bool {
        AffectedNames::is_lost(self.store, self.changer(), item)
    }

    /// Whether the base lacks one of the changer's definitions.
    fn is_new(&self, item: &Item) -> bool {
        !item.is_local && self.counterpart(Side::Base, item).is_none()
    }

    /// The definitions of this name that the changer added, in whichever file.
    pub fn newly_named(&self, name: &str) -> Vec<Item> {
        let units =
            self.store.changed_with(self.changer(), self.family, name).into_iter().filter_map(|it| it.outline());
        units.flat_map(|unit| unit.named(name).filter(|it| self.is_new(it)).collect::<Vec<_>>()).collect()
    }

    /// What a definition that the changer took away has become.
    pub fn successor(&self, lost: &Item) -> Option<Item> {
        const RENAMED: f32 = 0.6;
        const MOVED: f32 = 0.3;
        let owner = |item: &Item| item.unit.summary.full_name(item.owner);
        let renamed_in = |path: &Path| {
            let unit = self.store.outline(Version::Of(self.changer()), path)?;
            let new = || Candidates::new(unit.items().filter(|it| self.is_new(it)).collect());
            let mut added = self.added.borrow_mut();
            added.entry(path.to_owned()).or_insert_with(new).most_like(lost, RENAMED, |it| owner(it) == owner(lost))
        };
        let is_deleted = || self.store.file(Version::Of(self.changer()), lost.path()).is_none();
        Candidates::new(self.newly_named(&lost.name)).most_like(lost, MOVED, |_| true).or_else(|| match is_deleted() {
            true => renamed_in(&heir(self.store, self.changer(), &lost.unit.file)?.path),
            false => renamed_in(lost.path()),
        })
    }

    /// Tells that the changer removed, renamed or moved a definition.
    pub fn removal(&self, lost: &Item) -> Cause {
        let name = lost.full_name();
        let Some(successor) = self.successor(lost) else {
            let deed = format!("removed `{name}`");
            return Cause { kind: Kind::Removed, name, new_name: None, place: self.place(lost), deed };
        };
        let (kind, new_name) = match successor.full_name() {
            new_name if successor.name != lost.name => (Kind::Renamed, new_name),
            new_name if new_name != name => (Kind::Moved, new_name),
            _ => (Kind::Moved, qualified(&successor)),
        };
        let deed = format!("{} `{name}` to `{new_name}`", kind.name());
        Cause { kind, name, new_name: Some(new_name), place: self.place(&successor), deed }
    }

    /// Tells that the changer altered a definition that is still there.
    pub fn alteration(&self, kind: Kind, item: &Item, deed: impl FnOnce(&str) -> String) -> Cause {
        let name = item.full_name();
        Cause { kind, deed: deed(&name), name, new_name: None, place: self.place(item) }
    }
}

/// A definition's name with its module.
fn qualified(item: &Item) -> String {
    let name = if item.sort == Sort::Constructor { String::new() } else { item.full_name() };
    match item.unit.modules().layout {
        Layout::Declared => item.module.iter().cloned().chain([name]).collect::<Vec<_>>().join("."),
        Layout::Folders => format!("{}.{name}", item.unit.folder().display()),
        Layout::Dotted | Layout::Relative | Layout::Tree => format!("{}:{name}", item.path().display()),
    }
}
