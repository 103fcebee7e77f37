//! What the other side did to a definition, as a finding tells it.

use std::path::Path;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::scene::Direction;
use crate::document::Place;
use crate::document::outcome::ConflictKind;
use crate::language::grammar::modules::ModuleUnit;
use crate::language::grammar::names::Sort;
use crate::names::files::{FileStore, Item, SourceFile, Version};
use crate::text::sides::Side;
use crate::text::similarity::best_match;
use crate::text::words::{Bag, words};

/// The share of its words that a definition or a file keeps when it is renamed.
const RENAMED: f32 = 0.6;
/// The same for a definition that keeps its name in another place.
const MOVED: f32 = 0.3;

pub struct OtherChange {
    pub kind: ConflictKind,
    pub name: String,
    pub new_name: Option<String>,
    pub place: Place,
    /// Such as ``renamed `a` to `b` ``.
    pub deed: String,
}

impl Direction<'_> {
    /// The place of a definition of any version in the changer's version, or else in the base.
    fn place(&self, item: &Item) -> Place {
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
    fn successor(&self, lost: &Item) -> Option<Item> {
        let owner = |item: &Item| item.unit.summary.full_name(item.owner);
        Successors::among(self.newly_named(&lost.name)).most_like(lost, MOVED, |_| true).or_else(|| {
            let file = self.store.file(Version::Of(self.changer()), lost.path());
            let unit = file.or_else(|| renamed_file(self.store, self.changer(), &lost.unit.file))?.outline()?;
            let new = || Successors::among(unit.items().filter(|it| self.is_new(it)).collect());
            let mut known = self.successors.borrow_mut();
            known
                .entry(unit.file.path.clone())
                .or_insert_with(new)
                .most_like(lost, RENAMED, |it| owner(it) == owner(lost))
        })
    }

    /// Tells that the changer removed, renamed or moved a definition.
    pub fn removal(&self, lost: &Item) -> OtherChange {
        let Some(successor) = self.successor(lost) else {
            return self.alteration(ConflictKind::Removed, lost, "removed `{}`");
        };
        let name = lost.full_name();
        let (kind, new_name) = match successor.full_name() {
            new_name if successor.name != lost.name => (ConflictKind::Renamed, new_name),
            new_name if new_name != name => (ConflictKind::Moved, new_name),
            _ => (ConflictKind::Moved, qualified(&successor)),
        };
        let deed = format!("{} `{name}` to `{new_name}`", kind.name());
        OtherChange { kind, name, new_name: Some(new_name), place: self.place(&successor), deed }
    }

    /// Tells that the changer altered a definition. Its name takes the place of the `{}` in `deed`.
    pub fn alteration(&self, kind: ConflictKind, item: &Item, deed: &str) -> OtherChange {
        let name = item.full_name();
        OtherChange { kind, deed: deed.replacen("{}", &name, 1), name, new_name: None, place: self.place(item) }
    }
}

/// A definition's name with its module.
fn qualified(item: &Item) -> String {
    let name = if item.sort == Sort::Constructor { String::new() } else { item.full_name() };
    match item.unit.modules().unit {
        ModuleUnit::Namespace => item.module.iter().cloned().chain([name]).collect::<Vec<_>>().join("."),
        ModuleUnit::Folder => format!("{}.{name}", item.unit.folder().display()),
        ModuleUnit::File => format!("{}:{name}", item.path().display()),
    }
}

/// The file that a side added in place of one that it deleted: one of the same name, or else the most similar.
pub fn renamed_file(store: &FileStore<'_>, side: Side, deleted: &SourceFile) -> Option<Arc<SourceFile>> {
    const MOST_FILES: usize = 200;
    let is_new = |path: &&Path| store.file(Version::Of(Side::Base), path).is_none();
    let (namesakes, others): (Vec<_>, Vec<_>) =
        store.changed_by(side, deleted.dialect.family()).partition(|path| path.file_name() == deleted.path.file_name());
    let words = Bag::of(&deleted.text);
    [namesakes, others].into_iter().find_map(|paths| {
        let files = paths.into_iter().filter(is_new).filter_map(|path| store.file(Version::Of(side), path));
        Some(
            best_match(files.take(MOST_FILES).map(|file| (words.similarity(&Bag::of(&file.text)), file)), RENAMED)?
                .item,
        )
    })
}

/// Where there are more candidates than this, only those that share a word that no more than this many have are
/// compared. Comparing all would be quadratic in the number of renames.
const MOST_COMPARED: usize = 50;

pub struct Successors {
    items: Vec<(Item, Bag)>,
    /// The items that have each word, if there are too many to compare all.
    holders: HashMap<Vec<u8>, Vec<usize>>,
}

impl Successors {
    fn among(items: Vec<Item>) -> Successors {
        let mut holders: HashMap<Vec<u8>, Vec<usize>> = HashMap::default();
        for (index, item) in items.iter().enumerate().filter(|_| items.len() > MOST_COMPARED) {
            let distinct: HashSet<&[u8]> = words(item.text()).collect();
            distinct.into_iter().for_each(|word| holders.entry(word.to_vec()).or_default().push(index));
        }
        let items = items.into_iter().map(|item| (Bag::of(item.text()), item)).map(|(bag, item)| (item, bag));
        Successors { items: items.collect(), holders }
    }

    /// The one accepted item that is more like `lost` than any other, and has at least this share of its words.
    fn most_like(&self, lost: &Item, least: f32, accepts: impl Fn(&Item) -> bool) -> Option<Item> {
        let mut compared: Vec<usize> = match self.items.len() {
            count @ ..=MOST_COMPARED => (0..count).collect(),
            _ => {
                let rare = words(lost.text()).filter_map(|word| self.holders.get(word));
                rare.filter(|holders| holders.len() <= MOST_COMPARED).flatten().copied().collect()
            }
        };
        compared.sort_unstable();
        compared.dedup();
        let alike =
            compared.into_iter().map(|index| &self.items[index]).filter(|(it, _)| it.sort == lost.sort && accepts(it));
        let own = Bag::of(lost.text());
        let scored = alike.map(|(item, words)| (own.similarity(words), item));
        best_match(scored, least).filter(|best| best.is_unique()).map(|best| best.item.clone())
    }
}
