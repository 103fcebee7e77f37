//! Decides which files are versions of each other, and what the result of each is called.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::inventory::{FileOrLink, Inventory};
use super::renames::{Renames, TooManyFiles};
use crate::project::Failure;
use crate::project::whole::{Dispute, Track};
use crate::text::sides::{Side, Sides};

/// Three folders, and which of their files belong together.
pub struct Changeset<'a> {
    pub inventories: Sides<Inventory<'a>>,
    /// Sorted by target. Two items may still want the same one.
    pub items: Vec<Item>,
}

impl<'a> Changeset<'a> {
    #[cfg(feature = "cli")]
    pub fn of_folders(roots: Sides<&'a Path>, warn: impl Fn(TooManyFiles)) -> Result<Self, Failure> {
        Changeset::of_inventories(roots.map(Inventory::of).transpose()?, warn)
    }

    pub fn of_inventories(inventories: Sides<Inventory<'a>>, warn: impl Fn(TooManyFiles)) -> Result<Self, Failure> {
        let renames = Sides::from_fn(|side| Renames::find(&inventories.base, &inventories[side], &warn)).transpose()?;
        Ok(Changeset { items: items(&inventories, &renames), inventories })
    }

    /// What one folder holds for `item`.
    pub fn version(&self, item: &Item, side: Side) -> Result<Option<FileOrLink>, Failure> {
        item.track.sources[side].as_deref().map(&self.inventories[side].read).transpose()
    }

    pub fn versions(&self, item: &Item) -> Result<Sides<Option<FileOrLink>>, Failure> {
        Sides::from_fn(|side| self.version(item, side)).transpose()
    }

    /// The folders that the result has even if no file is in them.
    #[cfg(feature = "cli")]
    pub fn empty_folders(&self) -> impl Iterator<Item = &PathBuf> {
        let survives = |folder: &&PathBuf| {
            let exists = self.inventories.as_ref().map(|inventory| inventory.folders.contains(*folder));
            exists.winner().is_some_and(|side| exists[side])
        };
        self.inventories.left.empty_folders.union(&self.inventories.right.empty_folders).filter(survives)
    }
}

/// One file through its three versions.
#[derive(Clone)]
pub struct Item {
    pub track: Track,
    /// What the sides disagree on about its name.
    pub dispute: Option<Dispute>,
}

impl Item {
    /// The side that has the file under its final name, left if both do.
    pub fn namer(&self) -> Side {
        let has_name = |side: &Side| self.track.sources[*side].as_ref() == Some(&self.track.target);
        let has_file = |side: &Side| self.track.sources[*side].is_some();
        let find = |test: &dyn Fn(&Side) -> bool| Side::BRANCHES.into_iter().find(test);
        find(&has_name).or_else(|| find(&has_file)).unwrap_or(Side::Left)
    }

    /// The path that it had first, if that is not its final one.
    #[cfg(feature = "cli")]
    pub fn former_path(&self) -> Option<&Path> {
        self.track.sources.iter().flatten().next().map(PathBuf::as_path).filter(|path| *path != self.track.target)
    }
}

fn items(inventories: &Sides<Inventory<'_>>, renames: &Sides<Renames>) -> Vec<Item> {
    let mut items = Vec::new();
    for path in &inventories.base.files {
        let sources =
            Sides::from_fn(|side| inventories[side].files.get(path).or(renames[side].files.get(path)).cloned());
        items.extend(of_base_file(path, sources, renames));
    }

    let mut added: BTreeMap<PathBuf, Sides<Option<PathBuf>>> = BTreeMap::new();
    for side in Side::BRANCHES {
        let renamed: BTreeSet<&PathBuf> = renames[side].files.values().collect();
        for path in inventories[side].files.difference(&inventories.base.files).filter(|path| !renamed.contains(path)) {
            let target = renames[side.other()].refile(path);
            match &mut added.entry(target.clone()).or_default()[side] {
                place @ None => *place = Some(path.clone()),
                // A renamed folder brought two files of one side together.
                Some(_) => {
                    let sources = Sides::from_fn(|it| (it == side).then(|| path.clone()));
                    items.push(Item { track: Track { sources, target }, dispute: None });
                }
            }
        }
    }
    items.extend(added.into_iter().map(|(target, sources)| Item { track: Track { sources, target }, dispute: None }));
    items.sort_by(|a, b| a.track.target.cmp(&b.track.target).then((a.namer() as u8).cmp(&(b.namer() as u8))));
    items
}

fn of_base_file(path: &Path, sources: Sides<Option<PathBuf>>, renames: &Sides<Renames>) -> Vec<Item> {
    let item = |target, dispute| Item { track: Track { sources: sources.clone(), target }, dispute };
    let from = path.to_owned();
    match NewPath::of(&from, &sources, |side, path| renames[side].refile(path)) {
        NewPath::Agreed(target) => vec![item(target, None)],
        NewPath::RenamedAndDeleted { path, deleter } => {
            vec![item(path, Some(Dispute::RenamedAndDeleted { from, deleter }))]
        }
        NewPath::RenamedApart { left, right } => {
            let dispute = Dispute::RenamedApart { from, left: left.clone(), right: right.clone() };
            vec![item(left, Some(dispute.clone())), item(right, Some(dispute))]
        }
    }
}

/// Gives a name of its own to each of `kept` whose target is another file's, or is needed for a folder.
pub fn settle_names(kept: &mut [&mut Item]) {
    let folders: BTreeSet<PathBuf> =
        kept.iter().flat_map(|item| item.track.target.ancestors().skip(1)).map(Path::to_owned).collect();
    let wanted: BTreeSet<PathBuf> = kept.iter().map(|item| item.track.target.clone()).collect();
    let mut given = BTreeSet::new();
    for item in kept {
        let (side, path) = (item.namer(), item.track.target.clone());
        item.dispute = Some(match (folders.contains(&path), given.insert(path.clone())) {
            (true, _) => Dispute::PathOfFolder { side, path },
            (false, false) => Dispute::PathOfOtherFile { side, path },
            (false, true) => continue,
        });
        let target = &mut item.track.target;
        while folders.contains(target) || wanted.contains(target) || given.contains(target) {
            target.as_mut_os_string().push(format!("~{}", side.name()));
        }
        given.insert(target.clone());
    }
}

/// Where the merge puts a file of the base, after the renames of both sides. `P` is a path.
pub enum NewPath<P> {
    /// The sides do not disagree about its name.
    Agreed(P),
    /// One side gave it this name, and the other deleted it.
    RenamedAndDeleted {
        path: P,
        deleter: Side,
    },
    RenamedApart {
        left: P,
        right: P,
    },
}

impl<P: Clone + PartialEq> NewPath<P> {
    /// `paths` has the file's path on each side that kept it. `refile` says where a side's renamed
    /// folders take a path that the other side chose.
    pub fn of(origin: &P, paths: &Sides<Option<P>>, refile: impl Fn(Side, &P) -> P) -> NewPath<P> {
        let new_name = |side: Side| {
            let renamed = paths[side].as_ref().filter(|path| *path != origin)?;
            Some(if paths.left == paths.right { renamed.clone() } else { refile(side.other(), renamed) })
        };
        match (new_name(Side::Left), new_name(Side::Right)) {
            (None, None) => NewPath::Agreed(origin.clone()),
            (Some(left), Some(right)) if left != right => NewPath::RenamedApart { left, right },
            (Some(path), _) | (_, Some(path)) => match Side::BRANCHES.into_iter().find(|&side| paths[side].is_none()) {
                Some(deleter) => NewPath::RenamedAndDeleted { path, deleter },
                None => NewPath::Agreed(path),
            },
        }
    }
}
