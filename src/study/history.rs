//! Takes the merges of a history apart: finds the files that both sides changed, through renames, and what became of each.

use serde::Serialize;

use super::trial::{Case, Expected, Skip};
use crate::git::VcsError;
use crate::git::history::MergeCommit;
use crate::git::objects::{Objects, PathChange, PathChanges};
use crate::limits::workers;
use crate::project::folders::plan::NewPath;
use crate::text::sides::Sides;

/// One file of a merge, as the ids of its blobs.
pub struct ContestedFile {
    /// Where the merge puts it.
    path: Vec<u8>,
    /// The base is `None` if both sides added the file.
    blobs: Sides<Option<String>>,
    committed: Expected<String>,
}

impl ContestedFile {
    /// The case, as yet without a language.
    pub fn read(&self, objects: &Objects<'_>, merge: &MergeCommit) -> Result<Case, Skip> {
        let read = |id: &String| objects.blob(id).map_err(|_| Skip::Missing);
        let versions = self.blobs.as_ref().map(|id| id.as_ref().map_or(Ok(Vec::new()), read)).transpose()?;
        let expected = self.committed.read_with(read)?;
        let path = String::from_utf8_lossy(&self.path).into_owned();
        let (scenario, commit) = (merge.commit.id.clone(), Some(merge.commit.clone()));
        Ok(Case { scenario, commit, path, language: None, versions, expected })
    }
}

/// The files of `merge` that cannot be taken from one side.
fn contested(
    objects: &Objects<'_>,
    merge: &MergeCommit,
    base: &str,
) -> Result<Vec<Result<ContestedFile, Skip>>, VcsError> {
    let (left_id, right_id) = (&merge.parents[0], &merge.parents[1]);
    if base == left_id || base == right_id {
        return Ok(Vec::new());
    }
    let (mut left, mut right) = (objects.changes(base, left_id)?, objects.changes(base, right_id)?);
    let (left_hides, right_hides) = (may_hide_rename(&left, &right), may_hide_rename(&right, &left));
    let left_known = !left_hides || find_renames(objects, base, left_id, &mut left);
    let right_known = !right_hides || find_renames(objects, base, right_id, &mut right);
    let both = left.iter().filter_map(|(origin, left)| Some(BothChanged { origin, left, right: right.get(origin)? }));
    let mut pairs: Vec<BothChanged<'_>> = both.filter(BothChanged::is_contested).collect();
    if !pairs.is_empty()
        && let Some(mut wanted) = objects.wanted_changes(base, left_id)?
    {
        wanted.extend(objects.wanted_changes(base, right_id)?.unwrap_or_default());
        pairs.retain(|pair| [pair.origin, &pair.left.path, &pair.right.path].iter().any(|it| wanted.contains_key(*it)));
    }
    if pairs.is_empty() {
        return Ok(Vec::new());
    }
    let mut done = objects.changes(left_id, &merge.commit.id)?;
    if pairs.iter().any(|pair| pair.target().is_ok_and(|path| matches!(pair.committed(path, &done), Expected::Deleted)))
    {
        find_renames(objects, left_id, &merge.commit.id, &mut done);
    }
    let file = |pair: &BothChanged<'_>| match pair.target() {
        Err(Skip::Deleted) if !(left_known && right_known) => Err(Skip::Missing),
        Err(skip) => Err(skip),
        Ok(path) => Ok(ContestedFile {
            path: path.to_vec(),
            blobs: pair.blobs().map(|id| id.map(str::to_owned)),
            committed: pair.committed(path, &done),
        }),
    };
    Ok(pairs.iter().map(file).collect())
}

/// Pairs deleted with added files, and says whether git could. It cannot if the clone lacks one of
/// them, which is no reason to give up the merge's other files.
fn find_renames(objects: &Objects<'_>, from: &str, to: &str, changes: &mut PathChanges) -> bool {
    objects.changes_with_renames(from, to).map(|followed| *changes = followed).is_ok()
}

/// The search for renames is slow, and matters only for a file that the other side touched.
fn may_hide_rename(changes: &PathChanges, others: &PathChanges) -> bool {
    changes.iter().any(|(path, change)| change.after.is_none() && others.contains_key(path))
}

/// What each side did to one path of the base.
struct BothChanged<'a> {
    origin: &'a Vec<u8>,
    left: &'a PathChange,
    right: &'a PathChange,
}

impl BothChanged<'_> {
    fn blobs(&self) -> Sides<Option<&str>> {
        Sides::new(&self.left.before, &self.left.after, &self.right.after).map(|blob| Some(&*blob.as_ref()?.id))
    }

    fn destination(&self) -> NewPath<&[u8]> {
        let [left, right] = [self.left, self.right].map(|change| change.after.as_ref().map(|_| &change.path[..]));
        // git's trees are compared file by file, so no folder counts as renamed.
        NewPath::of(&&self.origin[..], &Sides::new(Some(&self.origin[..]), left, right), |_, path| path)
    }

    fn is_contested(&self) -> bool {
        let deleted_once = self.left.after.is_none() != self.right.after.is_none();
        deleted_once || self.blobs().winner().is_none() || !matches!(self.destination(), NewPath::Agreed(_))
    }

    /// Where the merged text goes, or why no merge of texts can settle this file.
    fn target(&self) -> Result<&[u8], Skip> {
        match (&self.left.after, &self.right.after, self.destination()) {
            (.., NewPath::RenamedApart { .. }) => Err(Skip::RenamedApart),
            (Some(left), Some(right), NewPath::Agreed(path)) if left.is_file() && right.is_file() => Ok(path),
            (Some(_), Some(_), _) => Err(Skip::NotText),
            _ => Err(Skip::Deleted),
        }
    }

    /// `done` holds the changes from the left parent to the merge commit.
    fn committed(&self, target: &[u8], done: &PathChanges) -> Expected<String> {
        let change = done.get(target).or_else(|| done.get(&self.left.path)).unwrap_or(self.left);
        change.after.as_ref().map_or(Expected::Deleted, |blob| Expected::Text(blob.id.clone()))
    }
}

/// How many merge commits were found, and what was unusual about them.
#[derive(Clone, Copy, Default, Serialize)]
pub struct History {
    pub replayed: usize,
    /// Replayed from the newest of their merge bases.
    pub several_bases: usize,
    pub no_base: usize,
    pub octopus: usize,
    pub unreadable: usize,
}

impl History {
    /// Counts `merges`, each of which has its merge bases in `bases`, and gives the files that both sides changed.
    pub fn add<'m>(
        &mut self,
        objects: &Objects<'_>,
        merges: &'m [MergeCommit],
        bases: &[Vec<String>],
    ) -> Vec<(&'m MergeCommit, Result<ContestedFile, Skip>)> {
        let mut with_base = Vec::new();
        for (merge, bases) in merges.iter().zip(bases) {
            match (merge.parents.len(), bases.first()) {
                (2, Some(base)) => with_base.push((merge, base, bases.len())),
                (2, None) => self.no_base += 1,
                _ => self.octopus += 1,
            }
        }
        let paired = workers::map(&with_base, |(merge, base, _)| contested(objects, merge, base));
        let mut files = Vec::new();
        for (&(merge, _, bases), paired) in with_base.iter().zip(paired) {
            let Ok(paired) = paired else {
                self.unreadable += 1;
                continue;
            };
            self.replayed += 1;
            self.several_bases += usize::from(bases > 1);
            files.extend(paired.into_iter().map(|file| (merge, file)));
        }
        files
    }
}
