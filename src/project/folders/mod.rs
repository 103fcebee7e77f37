//! Merges three folders: each file by itself, and then the whole.
//!
//! [`inventory`] lists a folder, and [`renames`] finds what a side renamed. [`plan`] says which files belong together
//! and where each ends.

pub mod inventory;
pub mod plan;
pub mod renames;

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::whole::{self, Dispute, FileMerge, FileMerges, Policy, Revised, Whole};
use crate::document::Finding;
use crate::document::outcome::Merged;
use crate::limits::workers;
use crate::names::Files;
use crate::project::Failure;
use crate::text::sides::{Side, Sides};
use inventory::File;
pub use inventory::{FileOrLink, Inventory, ResultStore};
use plan::settle_names;
pub use plan::{Changeset, Item};

/// What became of one item. It holds no text, so that memory does not grow with the folders.
pub struct MergedItem {
    pub item: Item,
    /// What the sides disagree on about its content, and markers cannot show.
    dispute: Option<Dispute>,
    /// The report of the merge, if both sides changed the text.
    pub report: Option<Merged>,
    /// Whether the result has the file.
    pub is_kept: bool,
    /// Whether each side changed its content.
    pub edits: Sides<bool>,
    /// What the check across files found in it.
    pub findings: Vec<Finding>,
    /// Whether the conflicts in its report are those findings.
    pub is_marked_across_files: bool,
}

/// What became of each item. Its file is in `store`, under the item's index. `advance` is called after each.
pub fn merge(
    changeset: &Changeset<'_>,
    policy: &Policy<'_>,
    store: &ResultStore,
    advance: impl Fn() + Sync,
) -> Result<Vec<MergedItem>, Failure> {
    let items: Vec<(usize, &Item)> = changeset.items.iter().enumerate().collect();
    let results = workers::map(&items, |&(number, item)| {
        let versions = changeset.versions(item)?;
        let edits = versions.as_ref().map(|version| *version != versions.base);
        let (dispute, report, is_kept, findings, is_marked_across_files) = Default::default();
        let mut result =
            MergedItem { item: item.clone(), dispute, report, is_kept, edits, findings, is_marked_across_files };
        let kept = match result.merge_content(versions, policy) {
            // A renamed file that the other side deleted is a conflict, even with its content unchanged.
            None if item.dispute.is_some() => changeset.version(item, item.namer())?,
            kept => kept,
        };
        result.is_kept = kept.map(|kept| store.put(number, kept)).transpose()?.is_some();
        advance();
        Ok(result)
    });
    let mut results = results.into_iter().collect::<Result<Vec<MergedItem>, Failure>>()?;
    settle_names(&mut results.iter_mut().filter(|it| it.is_kept).map(|it| &mut it.item).collect::<Vec<_>>());
    refine(changeset, policy, store, &mut results)?;
    Ok(results)
}

impl MergedItem {
    pub fn disputes(&self) -> impl Iterator<Item = &Dispute> {
        self.item.dispute.iter().chain(&self.dispute)
    }

    #[cfg(feature = "cli")]
    pub fn is_clean(&self) -> bool {
        self.disputes().next().is_none() && self.report.as_ref().is_none_or(Merged::is_clean)
    }

    /// The entry for the result, or none if the file is deleted.
    fn merge_content(&mut self, mut versions: Sides<Option<FileOrLink>>, policy: &Policy<'_>) -> Option<FileOrLink> {
        if let Some(side) = versions.winner() {
            return versions[side].take();
        }
        let (kept, dispute) = match (versions.left, versions.right) {
            (None, kept) => (kept, Dispute::ChangedAndDeleted { deleter: Side::Left, moves: Vec::new() }),
            (kept, None) => (kept, Dispute::ChangedAndDeleted { deleter: Side::Right, moves: Vec::new() }),
            (Some(FileOrLink::File(left)), Some(FileOrLink::File(right))) => {
                let base = if let Some(FileOrLink::File(base)) = &versions.base { Some(base) } else { None };
                return Some(FileOrLink::File(self.merge_files(base, &left, &right, policy)));
            }
            (left @ Some(FileOrLink::Link(_)), Some(FileOrLink::Link(_))) => (left, Dispute::LinkTargets),
            (left, _) => (left, Dispute::LinkAndFile),
        };
        self.dispute = Some(dispute);
        kept
    }

    fn merge_files(&mut self, base: Option<&File>, left: &File, right: &File, policy: &Policy<'_>) -> File {
        let run_bit = Sides::new(base, Some(left), Some(right)).map(|file| file.map(File::is_executable)).winner();
        self.dispute = run_bit.is_none().then_some(Dispute::RunBit);
        let texts = Sides::new(base.map_or(&[][..], |base| &base.bytes), &left.bytes, &right.bytes);
        let bytes = match texts.winner().ok_or_else(|| policy.merge(&self.item.track, texts)) {
            Ok(side) => texts[side].to_vec(),
            Err(Ok(merged)) => std::mem::take(&mut self.report.insert(merged).text),
            Err(Err(error)) => {
                self.dispute = Some(Dispute::Unmergeable(error));
                left.bytes.clone()
            }
        };
        File { bytes, permissions: if run_bit == Some(Side::Right) { right } else { left }.permissions.clone() }
    }
}

/// The whole merge, whose result is `merged`.
pub fn as_whole<'a>(
    changeset: &'a Changeset<'_>,
    changed: &'a Sides<Vec<PathBuf>>,
    merged: &'a dyn Files,
    policy: &'a Policy<'a>,
) -> Whole<'a> {
    let versions = changeset.inventories.as_ref().map(|files| files as &dyn Files);
    Whole { versions, merged, changed: changed.as_ref().map(Vec::as_slice), policy }
}

/// The paths at which each side differs from the base. Each item comes with whether each side changed its content.
pub fn changed_paths<'a>(items: impl Iterator<Item = (&'a Item, Sides<bool>)> + Clone) -> Sides<Vec<PathBuf>> {
    Sides::from_fn(|side| {
        let changed =
            items.clone().filter(|(item, edits)| edits[side] || item.track.sources[side] != item.track.sources.base);
        let paths = changed.flat_map(|(item, _)| item.track.sources.base.iter().chain(&item.track.sources[side]));
        let mut paths: Vec<PathBuf> = paths.cloned().collect();
        paths.sort_unstable();
        paths.dedup();
        paths
    })
}

fn refine(
    changeset: &Changeset<'_>,
    policy: &Policy<'_>,
    store: &ResultStore,
    results: &mut [MergedItem],
) -> Result<(), Failure> {
    let kept = results.iter().enumerate().filter(|(_, result)| result.is_kept);
    let numbers: BTreeMap<PathBuf, usize> = kept.map(|(number, it)| (it.item.track.target.clone(), number)).collect();
    let contested = numbers.iter().filter_map(|(path, &number)| Some((path.clone(), contest(&results[number])?)));
    let mut files: FileMerges = contested.collect();
    let changed = changed_paths(results.iter().map(|result| (&result.item, result.edits)));
    let get = |number: usize| store.get(number).map_err(|error| Failure::io(&store.root, error));
    let merged = Inventory::new(numbers.keys().cloned().collect(), |path| get(numbers[path]));
    let findings = whole::refine(as_whole(changeset, &changed, &merged, policy), &mut files);
    changeset.inventories.iter().try_for_each(Inventory::failure).and_then(|()| merged.failure())?;

    for (number, file) in files.into_iter().filter_map(|(path, file)| Some((*numbers.get(&path)?, file))) {
        let result = &mut results[number];
        (result.report, result.is_marked_across_files) = (file.report, file.is_marked_across_files);
        if result.item.dispute.is_none() {
            result.dispute = file.hold;
        }
        match (file.revised, get(number)?) {
            (Revised::Text(bytes), FileOrLink::File(mut kept)) => {
                kept.bytes = bytes;
                store.put(number, FileOrLink::File(kept))?;
            }
            (Revised::Deleted, _) => result.is_kept = false,
            _ => {}
        }
    }
    for finding in findings {
        if let Some(&number) = numbers.get(&finding.path) {
            results[number].findings.push(finding);
        }
    }
    Ok(())
}

/// `None` for a file that was just taken from one side.
fn contest(result: &MergedItem) -> Option<FileMerge> {
    let hold = result.disputes().next().cloned();
    let is_displaced =
        Side::BRANCHES.iter().all(|&side| result.item.track.sources[side].as_ref() != Some(&result.item.track.target));
    let report = result.report.clone();
    (hold.is_some() || report.is_some() || is_displaced).then(|| FileMerge {
        report,
        hold,
        ..FileMerge::new(result.item.track.clone())
    })
}
