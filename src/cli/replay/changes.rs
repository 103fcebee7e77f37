//! Finds the files that both sides of a merge changed, through renames, and what became of each.

use std::io;

use super::history::Merge;
use super::objects::{Change, Changes, Objects};
use crate::cli::report::Skip;
use crate::cli::trial::Expected;
use crate::sides::Sides;

/// One file of a merge, as the ids of its blobs.
pub struct FileMerge {
    /// Where the merge puts it.
    pub path: Vec<u8>,
    /// The base is `None` if both sides added the file.
    pub blobs: Sides<Option<String>>,
    pub committed: Expected<String>,
}

/// The files of `merge` that cannot be taken from one side.
pub fn contested(objects: &Objects<'_>, merge: &Merge, base: &str) -> io::Result<Vec<Result<FileMerge, Skip>>> {
    let (left_id, right_id) = (&merge.parents[0], &merge.parents[1]);
    if base == left_id || base == right_id {
        return Ok(Vec::new());
    }
    let (mut left, mut right) = (objects.changes(base, left_id)?, objects.changes(base, right_id)?);
    let (left_hides, right_hides) = (may_hide_rename(&left, &right), may_hide_rename(&right, &left));
    let left_known = !left_hides || follow_renames(objects, base, left_id, &mut left);
    let right_known = !right_hides || follow_renames(objects, base, right_id, &mut right);
    let both = left.iter().filter_map(|(origin, left)| Some(Pair { origin, left, right: right.get(origin)? }));
    let mut pairs: Vec<Pair<'_>> = both.filter(Pair::is_contested).collect();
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
    if pairs.iter().any(|pair| pair.obstacle().is_none() && matches!(pair.committed(&done), Expected::Deleted)) {
        follow_renames(objects, left_id, &merge.commit.id, &mut done);
    }
    let file = |pair: &Pair<'_>| match pair.obstacle() {
        Some(Skip::Deleted) if !(left_known && right_known) => Err(Skip::Missing),
        Some(skip) => Err(skip),
        None => Ok(FileMerge {
            path: pair.destination().to_vec(),
            blobs: pair.blobs().map(|id| id.map(str::to_owned)),
            committed: pair.committed(&done),
        }),
    };
    Ok(pairs.iter().map(file).collect())
}

/// Pairs deleted with added files, and says whether git could. It cannot if the clone lacks one of
/// them, which is no reason to give up the merge's other files.
fn follow_renames(objects: &Objects<'_>, from: &str, to: &str, changes: &mut Changes) -> bool {
    objects.changes_with_renames(from, to).map(|followed| *changes = followed).is_ok()
}

/// The search for renames is slow, and matters only for a file that the other side touched.
fn may_hide_rename(changes: &Changes, others: &Changes) -> bool {
    changes.iter().any(|(path, change)| change.after.is_none() && others.contains_key(path))
}

/// What each side did to one path of the base.
struct Pair<'a> {
    origin: &'a Vec<u8>,
    left: &'a Change,
    right: &'a Change,
}

impl Pair<'_> {
    fn blobs(&self) -> Sides<Option<&str>> {
        Sides::new(&self.left.before, &self.left.after, &self.right.after).map(|blob| Some(&*blob.as_ref()?.id))
    }

    fn paths(&self) -> Sides<&[u8]> {
        Sides::new(self.origin, &self.left.path, &self.right.path).map(Vec::as_slice)
    }

    fn destination(&self) -> &[u8] {
        self.paths().winner().map_or(&self.left.path, |side| self.paths()[side])
    }

    fn is_contested(&self) -> bool {
        let deleted_once = self.left.after.is_none() != self.right.after.is_none();
        deleted_once || self.blobs().winner().is_none() || self.paths().winner().is_none()
    }

    /// Why no merge of texts can settle this pair.
    fn obstacle(&self) -> Option<Skip> {
        match (&self.left.after, &self.right.after) {
            (None, _) | (_, None) => Some(Skip::Deleted),
            _ if self.paths().winner().is_none() => Some(Skip::RenamedApart),
            (Some(left), Some(right)) => (!left.is_file || !right.is_file).then_some(Skip::NotText),
        }
    }

    /// `done` holds the changes from the left parent to the merge commit.
    fn committed(&self, done: &Changes) -> Expected<String> {
        let change = done.get(self.destination()).or_else(|| done.get(&self.left.path)).unwrap_or(self.left);
        change.after.as_ref().map_or(Expected::Deleted, |blob| Expected::Text(blob.id.clone()))
    }
}
