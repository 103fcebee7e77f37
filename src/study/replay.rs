//! Takes the merges of a history apart into files, and counts those merges.

use serde::Serialize;

use super::case::Skip;
use super::contested::{ContestedFile, contested};
use crate::git::history::MergeCommit;
use crate::git::objects::Objects;
use crate::limits::workers;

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
