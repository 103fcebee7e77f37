//! Decides which files are versions of each other, and what the result of each is called.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::listing::Listing;
use super::renames::Renames;
use crate::cli::exit::Failure;
use crate::sides::{Side, Sides};

/// One file through its three versions.
#[derive(Clone)]
pub struct Item {
    /// Its path in each folder that has it.
    pub sources: Sides<Option<PathBuf>>,
    /// Its path in the result.
    pub target: PathBuf,
    /// What the sides disagree on about its name.
    pub dispute: Option<String>,
}

impl Item {
    /// The side that has the file under its final name, left if both do.
    pub fn namer(&self) -> Side {
        let has_name = |side: &Side| self.sources[*side].as_ref() == Some(&self.target);
        let has_file = |side: &Side| self.sources[*side].is_some();
        let find = |test: &dyn Fn(&Side) -> bool| Side::BRANCHES.into_iter().find(test);
        find(&has_name).or_else(|| find(&has_file)).unwrap_or(Side::Left)
    }

    /// The path that it had first, if that is not its final one.
    pub fn former_path(&self) -> Option<&Path> {
        self.sources.iter().flatten().next().map(PathBuf::as_path).filter(|path| *path != self.target)
    }
}

/// Sorted by target. Two items may still want the same one.
pub fn items(listings: &Sides<Listing>) -> Result<Vec<Item>, Failure> {
    let find = |side: Side| Renames::find(&listings.base, &listings[side]);
    let renames = Sides::from_fn(find).transpose()?;
    let mut items = Vec::new();
    for path in &listings.base.files {
        let sources = Sides::from_fn(|side| listings[side].files.get(path).or(renames[side].files.get(path)).cloned());
        items.extend(of_base_file(path, sources, &renames));
    }

    let mut added: BTreeMap<PathBuf, Sides<Option<PathBuf>>> = BTreeMap::new();
    for side in Side::BRANCHES {
        let renamed: BTreeSet<&PathBuf> = renames[side].files.values().collect();
        for path in listings[side].files.difference(&listings.base.files).filter(|path| !renamed.contains(path)) {
            let target = renames[side.other()].follow(path);
            match &mut added.entry(target.clone()).or_default()[side] {
                place @ None => *place = Some(path.clone()),
                // A renamed folder brought two files of one side together.
                Some(_) => {
                    let sources = Sides::from_fn(|it| (it == side).then(|| path.clone()));
                    items.push(Item { sources, target, dispute: None });
                }
            }
        }
    }
    items.extend(added.into_iter().map(|(target, sources)| Item { sources, target, dispute: None }));
    items.sort_by(|a, b| a.target.cmp(&b.target).then((a.namer() as u8).cmp(&(b.namer() as u8))));
    Ok(items)
}

fn of_base_file(path: &Path, sources: Sides<Option<PathBuf>>, renames: &Sides<Renames>) -> Vec<Item> {
    let new_name = |side: Side| {
        let renamed = sources[side].as_ref().filter(|source| *source != path)?;
        Some(if sources.left == sources.right { renamed.clone() } else { renames[side.other()].follow(renamed) })
    };
    let item = |target: PathBuf, dispute: Option<String>| Item { sources: sources.clone(), target, dispute };
    match (new_name(Side::Left), new_name(Side::Right)) {
        (None, None) => vec![item(path.to_owned(), None)],
        (Some(left), Some(right)) if left != right => {
            let (from, ours, theirs) = (path.display(), left.display(), right.display());
            let dispute = format!("left renamed {from} to {ours}, and right to {theirs}; both are kept");
            vec![item(left, Some(dispute.clone())), item(right, Some(dispute))]
        }
        (Some(target), _) | (_, Some(target)) => {
            let dispute = Side::BRANCHES.into_iter().find(|&side| sources[side].is_none()).map(|side| {
                format!("{} renamed it from {}, and {} deleted it", side.other().name(), path.display(), side.name())
            });
            vec![item(target, dispute)]
        }
    }
}

/// Gives a name of its own to each of `kept` whose target is another file's, or is needed for a folder.
pub fn settle_names(kept: &mut [&mut Item]) {
    let folders: BTreeSet<PathBuf> =
        kept.iter().flat_map(|item| item.target.ancestors().skip(1)).map(Path::to_owned).collect();
    let wanted: BTreeSet<PathBuf> = kept.iter().map(|item| item.target.clone()).collect();
    let mut given = BTreeSet::new();
    for item in kept {
        let rival = match (folders.contains(&item.target), given.insert(item.target.clone())) {
            (true, _) => "a folder",
            (false, false) => "another file",
            (false, true) => continue,
        };
        let side = item.namer().name();
        item.dispute = Some(format!("{side} has this file at {}, where {rival} is", item.target.display()));
        while folders.contains(&item.target) || wanted.contains(&item.target) || given.contains(&item.target) {
            item.target.as_mut_os_string().push(format!("~{side}"));
        }
        given.insert(item.target.clone());
    }
}

/// The folders that the result has even if no file is in them.
pub fn empty_folders(listings: &Sides<Listing>) -> impl Iterator<Item = &PathBuf> {
    let survives = |folder: &&PathBuf| {
        let exists = listings.as_ref().map(|listing| listing.folders.contains(*folder));
        exists.winner().is_some_and(|side| exists[side])
    };
    listings.left.empty_folders.union(&listings.right.empty_folders).filter(survives)
}
