//! The library's way to merge and check many files.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::catalog::Catalog;
use super::config_dirs::is_project_file;
use super::folders::inventory::File;
use super::folders::{self, Changeset, FileOrLink, Inventory, Item, ResultStore};
use super::whole::{self, Policy};
use super::{Choices, Project};
use crate::document::Finding;
use crate::document::outcome::{Merged, Severity};
use crate::limits::workers;
use crate::merge::verify;
use crate::options::Options;
use crate::text::sides::{Side, Sides};

/// One version of many files, in memory: the bytes of each by its path from their common folder.
///
/// Collect one from pairs of a path and bytes, or [read](Self::read) a folder.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Snapshot(Arc<BTreeMap<PathBuf, Vec<u8>>>);

impl<P: Into<PathBuf>, B: Into<Vec<u8>>> FromIterator<(P, B)> for Snapshot {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Snapshot {
        Snapshot(Arc::new(files.into_iter().map(|(path, bytes)| (path.into(), bytes.into())).collect()))
    }
}

impl Snapshot {
    /// The regular files under `folder`, without `.git`, `.hg` and `.jj`. Links are left out.
    pub fn read(folder: &Path) -> io::Result<Snapshot> {
        let inventory = Inventory::of(folder).map_err(io::Error::other)?;
        let read =
            |path: &PathBuf| (inventory.read)(path).map(|entry| Some((path.clone(), entry.into_bytes()?))).transpose();
        inventory.files.iter().filter_map(read).collect::<Result<_, _>>().map_err(io::Error::other)
    }

    /// The bytes of one file.
    pub fn get(&self, path: impl AsRef<Path>) -> Option<&[u8]> {
        self.0.get(path.as_ref()).map(Vec::as_slice)
    }

    /// Each file, in the order of the paths.
    pub fn iter(&self) -> impl Iterator<Item = (&Path, &[u8])> {
        self.0.iter().map(|(path, bytes)| (path.as_path(), bytes.as_slice()))
    }

    fn inventory(&self) -> Inventory<'_> {
        let read = |path: &Path| {
            Ok(FileOrLink::File(File { bytes: self.get(path).unwrap_or_default().to_vec(), permissions: None }))
        };
        Inventory::new(self.0.keys().cloned().collect(), read)
    }
}

/// The result of [`merge_snapshots`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MergedSnapshot {
    /// The merged files, with markers around each conflict.
    pub files: Snapshot,
    /// For each file whose text was merged or marked, its report. The text is in `files`, and not here.
    pub reports: BTreeMap<PathBuf, Merged>,
    /// Each conflict that markers cannot show, such as a deletion against an edit, in words.
    pub disputes: Vec<(PathBuf, String)>,
    /// What the check across files found. Those that stop are conflicts too.
    pub findings: Vec<FileFinding>,
}

impl MergedSnapshot {
    /// Whether no conflict is left.
    pub fn is_clean(&self) -> bool {
        self.disputes.is_empty() && self.reports.values().all(Merged::is_clean)
    }
}

/// Something that a merge of many files broke, or may have broken.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileFinding {
    /// The file in the result.
    pub path: PathBuf,
    /// The line there, from 1.
    pub line: usize,
    /// The name that `pleach check` gives its sort, such as `renamed` or `duplicate`.
    pub kind: &'static str,
    /// Whether it stops the merge.
    pub severity: Severity,
    /// The finding in words.
    pub cause: String,
    /// For a finding across files, the file and line of the other side's change.
    pub other: Option<(PathBuf, usize)>,
    /// What the name is called now, if it was renamed or moved.
    pub new_name: Option<String>,
}

impl From<Finding> for FileFinding {
    fn from(finding: Finding) -> FileFinding {
        let other = finding.other().map(|(path, line)| (path.to_owned(), line));
        let new_name = finding.new_name().map(str::to_owned);
        let Finding { path, line, kind, severity, cause, .. } = finding;
        FileFinding { path, line, kind: kind.name(), severity, cause, other, new_name }
    }
}

/// Merges the changes that left and right made to many files, as `pleach merge` does with folders.
///
/// It follows renamed files and code that moved between files, and checks the names across them. Languages are
/// found as the command finds them: in left's `.pleach`, among the user's grammars, and among the built-in ones.
///
/// ```
/// use pleach::{Options, Sides, Snapshot, merge_snapshots};
///
/// let base = Snapshot::from_iter([("a.json", r#"{"name": "a", "size": 1}"#)]);
/// let left = Snapshot::from_iter([("b.json", r#"{"name": "a", "size": 1}"#)]);
/// let right = Snapshot::from_iter([("a.json", r#"{"name": "a", "size": 2}"#)]);
/// let merged = merge_snapshots(Sides::new(&base, &left, &right), &Options::default());
/// assert!(merged.is_clean());
/// assert_eq!(merged.files, Snapshot::from_iter([("b.json", r#"{"name": "a", "size": 2}"#)]));
/// ```
pub fn merge_snapshots(versions: Sides<&Snapshot>, options: &Options) -> MergedSnapshot {
    let (store, project) =
        (ResultStore::new(PathBuf::new(), tempfile::spooled_tempfile(usize::MAX)), project_of(versions.left));
    let policy = Policy::of_folders(&project, |_, own| own.clone_from(options));
    let results = Changeset::of_inventories(versions.map(Snapshot::inventory), drop)
        .and_then(|changeset| folders::merge(&changeset, &policy, &store, || ()));
    let (mut files, mut reports, mut disputes, mut findings) = (Vec::new(), BTreeMap::new(), Vec::new(), Vec::new());
    let results = results.unwrap_or_else(|error| {
        // Memory can always be read. Should that ever change, the merge must not look clean.
        disputes.push((PathBuf::new(), error.to_string()));
        Vec::new()
    });
    for (number, result) in results.into_iter().enumerate() {
        let path = &result.item.track.target;
        let kept = store.get(number).ok().filter(|_| result.is_kept).and_then(FileOrLink::into_bytes);
        files.extend(kept.map(|bytes| (path.clone(), bytes)));
        disputes.extend(result.disputes().map(|dispute| (path.clone(), dispute.to_string())));
        reports.extend(result.report.map(|report| (path.clone(), report)));
        findings.extend(result.findings.into_iter().map(FileFinding::from));
    }
    MergedSnapshot { files: files.into_iter().collect(), reports, disputes, findings }
}

/// Runs the safety check on `result`, a merge of `versions` by any tool or by hand: on each file that both
/// sides changed, and across files. A file that the check across files cannot read gives a warning of the kind
/// `unchecked`.
pub fn check_snapshots(versions: Sides<&Snapshot>, result: &Snapshot, options: &Options) -> Vec<FileFinding> {
    let Ok(changeset) = Changeset::of_inventories(versions.map(Snapshot::inventory), drop) else { return Vec::new() };
    let project = project_of(versions.left);
    let policy = Policy::of_folders(&project, |_, own| own.clone_from(options));
    let texts =
        |item: &Item| Sides::from_fn(|side| item.track.sources[side].as_ref().and_then(|it| versions[side].get(it)));
    let in_files = workers::map(&changeset.items, |item| {
        let (texts, text) =
            (Some(texts(item)).filter(|texts| texts.winner().is_none())?, result.get(&item.track.target)?);
        let texts = Sides::new(texts.base.unwrap_or_default(), texts.left?, texts.right?);
        let findings = verify::check(texts, text, &*policy.language(&item.track.target, text)?, options).ok()?;
        Some(
            findings
                .into_iter()
                .map(|finding| Finding { path: item.track.target.clone(), ..finding })
                .collect::<Vec<_>>(),
        )
    });
    let edits = |item: &Item| Sides::from_fn(|side: Side| texts(item)[side] != texts(item).base);
    let changed = folders::changed_paths(changeset.items.iter().map(|item| (item, edits(item))));
    let across = whole::names_across_files(folders::as_whole(&changeset, &changed, &result.inventory(), &policy), &[]);
    whole::joined(in_files.into_iter().flatten().flatten().collect(), across)
        .into_iter()
        .map(FileFinding::from)
        .collect()
}

fn project_of(left: &Snapshot) -> Project {
    let files = left.iter().filter(|(path, _)| is_project_file(path)).map(|(path, it)| (path.into(), it.into()));
    Project::new(Catalog::of_tree(files.collect(), Path::new("")), Choices::default())
}
