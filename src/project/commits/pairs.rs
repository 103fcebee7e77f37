//! Which versions git merged into each file.
//!
//! git names them only for a file in conflict. A file that merged cleanly and kept its name has them at that
//! name. For one that was renamed, git is asked again, so that its renames are never guessed at here.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use foldhash::HashMap;

use super::attempt::Attempt;
use crate::git::VcsError;
use crate::git::index::Stages;
use crate::git::merge_tree::Message;
use crate::git::tree::{Id, TreeEntry};
use crate::project::whole::{Dispute, Policy, Track};
use crate::text::sides::{Side, Sides};

/// A file that git merged by its content, or left unmerged.
pub struct PairedFile {
    pub track: Track,
    pub stages: Stages,
    /// Both sides have it as a regular file, and the versions are known.
    pub is_text: bool,
    /// git left a conflict in the text.
    pub conflicts: bool,
    /// What git stopped for beside the text.
    pub hold: Option<Dispute>,
}

pub fn pairs(attempt: &Attempt<'_>, policy: &Policy<'_>) -> Result<Vec<PairedFile>, VcsError> {
    let mut told: BTreeMap<&Path, Vec<&Message>> =
        attempt.git.unmerged.keys().map(|path| (&**path, Vec::new())).collect();
    for message in attempt.git.messages.iter().filter(|it| it.is_conflict() || it.kind == Message::AUTO_MERGING) {
        message.paths.iter().for_each(|path| told.entry(path).or_default().push(message));
    }
    let mut finder = SourceFinder { attempt, by_id: Sides::default() };
    let (mut pairs, mut second_merge) = (Vec::new(), None);
    for (path, messages) in told {
        let was_merged = messages.iter().any(|message| message.kind == Message::AUTO_MERGING);
        let unmerged = attempt.git.unmerged.get(path);
        let stages = match unmerged {
            Some(stages) => stages.clone(),
            None if !was_merged => continue,
            None => match Sides::from_fn(|side| finder.at(side, path)).transpose()? {
                stages if stages.iter().all(Option::is_some) => stages,
                _ if policy.language(path, b"").is_none() => continue,
                _ => {
                    let paired = match &second_merge {
                        Some(paired) => paired,
                        None => second_merge.insert(attempt.only_paired()?),
                    };
                    let Some(stages) = paired.unmerged.get(path) else { continue };
                    stages.clone()
                }
            },
        };
        let sources = Sides::from_fn(|side| finder.source(side, path, stages[side].as_ref())).transpose()?;
        // A version that no side has is itself a merge, where two files met at one path.
        let is_known = |side: Side| match &stages[side] {
            Some(entry) => entry.is_file() && (sources[side].is_some() || attempt.request.shifts_trees()),
            None => true,
        };
        let are_known = Side::ALL.into_iter().all(is_known);
        let is_text = was_merged && are_known && stages.left.is_some() && stages.right.is_some();
        let modes = stages.as_ref().map(|entry| entry.as_ref().map(|entry| entry.mode));
        let kinds: BTreeSet<&str> = messages
            .iter()
            .filter(|it| it.is_conflict() && !it.is_conflict_in_text())
            .map(|it| it.kind.as_str())
            .collect();
        let hold = unmerged.and_then(|_| match Side::BRANCHES.into_iter().find(|&side| stages[side].is_none()) {
            Some(deleter)
                if are_known && kinds.iter().eq([&Message::MODIFY_DELETE]) && modes[deleter.other()] == modes.base =>
            {
                Some(Dispute::ChangedAndDeleted { deleter, moves: Vec::new() })
            }
            _ => (!is_text || !kinds.is_empty() || modes.winner().is_none()).then_some(Dispute::ByGit),
        });
        let conflicts = messages.iter().any(|message| message.is_conflict_in_text());
        pairs.push(PairedFile { track: Track { sources, target: path.to_owned() }, stages, is_text, conflicts, hold });
    }
    Ok(pairs)
}

struct SourceFinder<'a> {
    attempt: &'a Attempt<'a>,
    /// For each version, the changed paths by their blobs. Only a rename makes it necessary.
    by_id: Sides<Option<HashMap<Id, PathBuf>>>,
}

impl SourceFinder<'_> {
    fn at(&self, side: Side, path: &Path) -> Result<Option<TreeEntry>, VcsError> {
        Ok(self
            .attempt
            .request
            .repository
            .entry(&self.attempt.revisions()[side].tree, path)?
            .filter(|it| !it.is_folder()))
    }

    /// Where one version has the blob that git merged into `target`.
    fn source(&mut self, side: Side, target: &Path, entry: Option<&TreeEntry>) -> Result<Option<PathBuf>, VcsError> {
        let Some(entry) = entry else { return Ok(None) };
        // git's merge of several bases has other markers than ours.
        let is_virtual = side == Side::Base && self.attempt.base.revision.commit.is_none();
        if self.at(side, target)?.is_some_and(|there| is_virtual || there.id == entry.id) {
            return Ok(Some(target.to_owned()));
        }
        if self.by_id[side].is_none() {
            let mut paths = HashMap::default();
            for path in self.attempt.changed.iter().flatten() {
                paths.extend(self.at(side, path)?.map(|entry| (entry.id, path.clone())));
            }
            self.by_id[side] = Some(paths);
        }
        Ok(self.by_id[side].as_ref().and_then(|paths| paths.get(&entry.id)).cloned())
    }
}
