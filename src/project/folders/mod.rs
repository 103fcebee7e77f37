//! Merges three folders: each file by itself, and then the whole.
//!
//! [`inventory`] lists a folder, and [`renames`] finds what a side renamed. [`plan`] says which files belong together
//! and where each ends, and [`item`] merges each of them.

pub mod inventory;
mod item;
pub mod plan;
pub mod renames;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::OnceLock;

use super::disk::ReadError;
use super::whole::{self, BlockReason, FileMerge, FileMerges, Policy, Problem, Revised, Whole};
use crate::limits::workers;
use crate::link::Files;
use crate::text::sides::{Side, Sides};
pub use inventory::{FileOrLink, FolderFiles, Inventory};
pub use item::MergedItem;
pub use plan::{Changeset, Item};
use plan::{Dispute, settle_names};

/// Keeps the result's files until they have their names. A file's number is the index of its item.
pub trait ResultStore: Sync {
    fn put(&self, number: usize, entry: &FileOrLink) -> Result<(), ReadError>;

    fn get(&self, number: usize) -> Result<FileOrLink, ReadError>;
}

/// What became of each item. `advance` is called after each.
pub fn merge(
    changeset: &Changeset,
    policy: &Policy<'_>,
    keeper: &dyn ResultStore,
    advance: impl Fn() + Sync,
) -> Result<Vec<MergedItem>, ReadError> {
    let items: Vec<(usize, &Item)> = changeset.items.iter().enumerate().collect();
    let results = workers::map(&items, |&(number, item)| {
        let (result, kept) = MergedItem::of(changeset, item, |texts| policy.merge(&item.track(), texts))?;
        kept.iter().try_for_each(|kept| keeper.put(number, kept))?;
        advance();
        Ok(result)
    });
    let mut results = results.into_iter().collect::<Result<Vec<MergedItem>, ReadError>>()?;
    settle_names(&mut results.iter_mut().filter(|it| it.is_kept).map(|it| &mut it.item).collect::<Vec<_>>());
    refine(changeset, policy, keeper, &mut results)?;
    Ok(results)
}

/// Runs `work` on the whole merge, whose result is `merged`. The versions put their first error where that does.
pub fn with_whole<T>(
    changeset: &Changeset,
    changed: &Sides<Vec<PathBuf>>,
    merged: &FolderFiles<'_>,
    policy: &Policy<'_>,
    work: impl FnOnce(Whole<'_>) -> T,
) -> T {
    let versions = changeset.inventories.as_ref().map(|inventory| FolderFiles::of(inventory, merged.failure));
    let versions = versions.as_ref().map(|files| files as &dyn Files);
    work(Whole { versions, merged, changed: changed.as_ref().map(Vec::as_slice), policy })
}

/// The paths at which each side differs from the base. Each item comes with whether each side changed its content.
pub fn changed_paths<'a>(items: impl Iterator<Item = (&'a Item, Sides<bool>)> + Clone) -> Sides<Vec<PathBuf>> {
    Sides::from_fn(|side| {
        let changed = items.clone().filter(|(item, edits)| edits[side] || item.sources[side] != item.sources.base);
        let paths = changed.flat_map(|(item, _)| item.sources.base.iter().chain(&item.sources[side]));
        let mut paths: Vec<PathBuf> = paths.cloned().collect();
        paths.sort_unstable();
        paths.dedup();
        paths
    })
}

fn refine(
    changeset: &Changeset,
    policy: &Policy<'_>,
    keeper: &dyn ResultStore,
    results: &mut [MergedItem],
) -> Result<(), ReadError> {
    let kept = results.iter().enumerate().filter(|(_, result)| result.is_kept);
    let numbers: BTreeMap<PathBuf, usize> = kept.map(|(number, it)| (it.item.target.clone(), number)).collect();
    let contested = numbers.iter().filter_map(|(path, &number)| Some((path.clone(), contest(&results[number])?)));
    let mut files: FileMerges = contested.collect();
    let changed = changed_paths(results.iter().map(|result| (&result.item, result.edits)));
    let mut failure = OnceLock::new();
    let merged = FolderFiles::new(numbers.clone(), Box::new(|_, number| keeper.get(number)), &failure);
    let findings = with_whole(changeset, &changed, &merged, policy, |it| whole::refine(it, &mut files));
    drop(merged);
    failure.take().map_or(Ok(()), Err)?;

    for (number, file) in files.into_iter().filter_map(|(path, file)| Some((*numbers.get(&path)?, file))) {
        let result = &mut results[number];
        result.content.merged = file.report;
        match (file.revised, keeper.get(number)?) {
            (Revised::Text(bytes), FileOrLink::File(mut kept)) => {
                kept.bytes = bytes;
                keeper.put(number, &FileOrLink::File(kept))?;
            }
            (Revised::Deleted, _) => (result.is_kept, result.content.dispute) = (false, None),
            _ => {}
        }
        match (file.hold, &mut result.content.dispute) {
            (Some(BlockReason::Deleted { notes }), Some(Dispute::ChangedAndDeleted { moves, .. })) => *moves = notes,
            (Some(BlockReason::Finding), dispute) => *dispute = Some(Dispute::Finding),
            _ => {}
        }
    }
    for problem in findings.into_iter().map(Problem::from) {
        if let Some(&number) = numbers.get(&problem.path) {
            results[number].findings.push(problem);
        }
    }
    Ok(())
}

/// `None` for a file that was just taken from one side.
fn contest(result: &MergedItem) -> Option<FileMerge> {
    let hold = match (&result.item.dispute, &result.content.dispute) {
        (None, None) => None,
        (None, Some(Dispute::ChangedAndDeleted { .. })) => Some(BlockReason::Deleted { notes: Vec::new() }),
        _ => Some(BlockReason::Other),
    };
    let is_displaced =
        Side::BRANCHES.iter().all(|&side| result.item.sources[side].as_ref() != Some(&result.item.target));
    let report = result.content.merged.clone();
    (hold.is_some() || report.is_some() || is_displaced).then(|| FileMerge {
        report,
        hold,
        ..FileMerge::new(result.item.track())
    })
}
