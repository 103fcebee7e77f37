//! What one side took away or reshaped. Only the other side's code that mentions some of it needs a look.
//!
//! Where this side changed far more files than the other, it is cheaper to look at all of the other's new code, and
//! to open only the files that it leads to. Then everything counts as at stake.

use std::hash::BuildHasher;
use std::path::Path;

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};

use super::namespaces::SourceRoot;
use super::store::{FileStore, Version};
use super::summary::{Expression, Form, Use};
use super::unit::{Item, SourceFile, Unit, stem_of};
use crate::language::grammar::across::{Layout, Mark, Sort};
use crate::limits::workers;
use crate::text::sides::Side;
use crate::text::words::words;

#[derive(Default)]
pub struct AffectedNames {
    is_everything: bool,
    names: HashSet<Vec<u8>>,
    /// The base's definitions that the side does not have in that shape, by name. Empty if everything is at stake.
    pub lost: HashMap<String, Vec<Item>>,
    /// Some type demands more of its subtypes than it did.
    pub demands_more: bool,
    /// Where the modules of the side's files lie.
    pub landmarks: Vec<SourceRoot>,
}

/// All that code elsewhere may rely on.
fn shape(item: &Item) -> u64 {
    let spelled = |all: &mut dyn Iterator<Item = &Expression>| all.map(Expression::to_string).collect::<Vec<_>>();
    let types = spelled(&mut item.all_supertypes().chain([&item.typed]));
    let place = (item.full_name(), &item.module, item.sort);
    FixedState::default().hash_one((place, item.visibility, item.marks, &item.parameters, types))
}

impl AffectedNames {
    pub fn of(store: &FileStore<'_>, side: Side, family: &str) -> AffectedNames {
        let paths: Vec<_> = store.changed_by(side, family).collect();
        if is_lopsided(paths.len(), store.changed_by(side.other(), family).count()) {
            return AffectedNames { is_everything: true, demands_more: true, ..AffectedNames::default() };
        }
        let mut all = AffectedNames::default();
        for stakes in workers::map(&paths, |path| AffectedNames::of_file(store, side, path)) {
            all.names.extend(stakes.names);
            stakes.lost.into_iter().for_each(|(name, items)| all.lost.entry(name).or_default().extend(items));
            all.demands_more |= stakes.demands_more;
            all.landmarks.extend(
                stakes.landmarks.into_iter().filter(|landmark| !all.landmarks.contains(landmark)).collect::<Vec<_>>(),
            );
        }
        all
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

    fn of_file(store: &FileStore<'_>, side: Side, path: &Path) -> AffectedNames {
        let mut stakes = AffectedNames::default();
        let Some(before) = store.outline(Version::Of(Side::Base), path) else { return stakes };
        stakes.landmarks.extend(SourceRoot::of(&before));
        let after = match store.file(Version::Of(side), path).map(|file| file.outline()) {
            Some(None) => return stakes,
            after => after.flatten(),
        };
        let shapes =
            |unit: &Unit| unit.items().filter(|it| !it.is_local).map(|it| (shape(&it), it)).collect::<Vec<_>>();
        let (old, new) = (shapes(&before), after.as_ref().map(shapes).unwrap_or_default());
        let set = |shapes: &[(u64, Item)]| shapes.iter().map(|(shape, _)| *shape).collect::<HashSet<_>>();
        let (old_shapes, new_shapes) = (set(&old), set(&new));
        for (_, item) in old.into_iter().filter(|(shape, _)| !new_shapes.contains(shape)) {
            stakes.add_name_of(&item);
            let is_inherited = after.is_some() && item.parent().is_some_and(|it| is_abstract(&it));
            stakes.demands_more |= is_inherited && item.sort == Sort::Function && !item.has(Mark::Abstract);
            stakes.lost.entry(item.name.clone()).or_default().push(item);
        }
        for (_, item) in new.iter().filter(|(shape, _)| !old_shapes.contains(shape)) {
            stakes.demands_more |= if item.sort == Sort::Type { is_abstract(item) } else { item.has(Mark::Abstract) };
            // The first constructor takes the place of the one that was understood.
            if is_constructor(item) {
                stakes.add_name_of(item);
            }
        }
        stakes.add_imports(&before, after.as_ref());
        if after.is_none() && before.modules().layout != Layout::Declared {
            let folder = before.folder().file_name().and_then(|name| name.to_str()).unwrap_or_default();
            let is_folder = before.modules().layout == Layout::Folders
                || before.modules().index.iter().any(|index| index == stem_of(path));
            stakes.add(if is_folder { folder } else { stem_of(path) });
        }
        stakes
    }

    fn add(&mut self, name: &str) {
        self.names.extend(words(name.as_bytes()).map(<[u8]>::to_vec));
    }

    fn add_name_of(&mut self, item: &Item) {
        match item.parent().filter(|_| is_constructor(item)) {
            Some(owner) => self.add(&owner.name),
            None if item.sort == Sort::Part => {}
            None => self.add(&item.name),
        }
    }

    /// What a file imports, others may import from it.
    fn add_imports(&mut self, before: &Unit, after: Option<&Unit>) {
        let offered = |unit: &Unit| {
            let public = unit.summary.imports.iter().filter(|import| import.is_public);
            public.map(|import| (import.name.clone(), import.target.to_string())).collect::<HashSet<_>>()
        };
        for (name, _) in offered(before).difference(&after.map(offered).unwrap_or_default()) {
            let folder = before.folder().file_name().and_then(|name| name.to_str()).unwrap_or_default();
            match name {
                Some(name) => self.add(name),
                None => [stem_of(&before.file.path), folder].into_iter().for_each(|module| self.add(module)),
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty() && !self.demands_more
    }

    pub fn has(&self, name: &str) -> bool {
        self.is_everything || words(name.as_bytes()).any(|word| self.names.contains(word))
    }

    pub fn concern(&self, file: &SourceFile) -> bool {
        self.demands_more || words(&file.text).any(|word| self.names.contains(word))
    }

    /// Whether something at stake lies on the way to what a use means.
    pub fn bear_on(&self, unit: &Unit, used: &Use) -> bool {
        let is_imported = |name: &String| {
            let mut imports = unit.summary.imports.iter().filter(|import| import.name.as_ref() == Some(name));
            imports.any(|import| import.target.names().any(|name| self.has(name)))
        };
        let is_inherited = |owner: Option<usize>| {
            let mut owners = unit.summary.outwards(owner).map(|id| &unit.summary.definitions[id]);
            owners.any(|it| {
                self.has(it.label()) || it.all_supertypes().flat_map(Expression::names).any(|it| self.has(it))
            })
        };
        used.expression.names().any(|name| self.has(name))
            || match used.expression.steps().last() {
                Some(Form::Name(name, _, owner)) => {
                    is_imported(name) || (unit.modules().sees_members && is_inherited(*owner))
                }
                Some(Form::This(owner) | Form::Super(owner)) => is_inherited(Some(*owner)),
                _ => false,
            }
    }
}

/// Whether summarising `changed` files costs more than following the new names of `written` ones.
fn is_lopsided(changed: usize, written: usize) -> bool {
    changed > 30 + 10 * written
}

pub fn is_abstract(item: &Item) -> bool {
    item.has(Mark::Abstract) || item.has(Mark::Interface)
}

fn is_constructor(item: &Item) -> bool {
    item.sort == Sort::Constructor || item.unit.modules().constructor.as_ref() == Some(&item.name)
}
