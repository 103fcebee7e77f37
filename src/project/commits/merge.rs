//! Merges two commits into a tree. Where pleach has nothing to add, git's result stays byte for byte.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use super::MergeRequest;
use super::attempt::{Attempt, Base};
use super::labels::relabel;
use super::pairs::{PairedFile, pairs};
use crate::document::Finding;
use crate::document::outcome::{ConflictKind, Merged};
use crate::git::VcsError;
use crate::git::index::Stages;
use crate::git::merge_tree::{Message, TreeMerge};
use crate::git::revision::Revision;
use crate::git::tree::{Id, TreeEntry};
use crate::git::writer::{Edits, Writer};
use crate::limits::workers;
use crate::merge::pipeline;
use crate::options::{Favor, Mode, Options};
use crate::project::Driver;
use crate::project::whole::{self, Dispute, FileMerge, FileMerges, Policy, Revised};
use crate::text::sides::{Side, Sides};

pub struct MergedCommits {
    /// As git would tell of it.
    pub merge: TreeMerge,
    /// The tree that git alone makes, unless it stops.
    pub clean_by_git: Option<Id>,
    /// Each file that pleach merged, or that is in conflict. One that it revised still has its text.
    pub files: FileMerges,
    /// For each file in `files` that pleach has something to say of.
    #[cfg(feature = "cli")]
    pub inputs: Vec<FileInputs>,
    pub findings: Vec<Finding>,
    pub revisions: Sides<Revision>,
    #[cfg(feature = "cli")]
    pub prefix: crate::git::Prefix,
}

/// What one file was merged from.
pub struct FileInputs {
    pub path: PathBuf,
    #[cfg(feature = "cli")]
    pub options: Options,
    pub stages: Stages,
    /// What the index gets if the file stays unmerged. These also hold the edits that followed their code into it,
    /// so that a tool that merges them again does not lose those.
    pub stages_with_edits: Stages,
}

pub(super) fn merge_bases(request: &MergeRequest<'_>) -> Result<Base, VcsError> {
    let MergedCommits { merge, files, .. } = merge(request)?;
    let resolved = files.into_iter().filter(|(_, file)| file.is_clean() && matches!(file.revised, Revised::Text(_)));
    let revision = Revision::of_tree("merged common ancestors".to_owned(), merge.tree);
    Ok(Base { revision, resolved: resolved.map(|(path, _)| path).collect() })
}

pub fn merge(request: &MergeRequest<'_>) -> Result<MergedCommits, VcsError> {
    let attempt = Attempt::new(request)?;
    let policy = attempt.policy();
    let pairs = pairs(&attempt, &policy)?;
    let merged = workers::map(&pairs, |pair| merge_file(&attempt, &policy, pair));
    let (mut files, mut stages) = (FileMerges::new(), BTreeMap::new());
    for (pair, merged) in pairs.into_iter().zip(merged) {
        let mut file = merged?;
        let is_left_to_git = pair.conflicts && file.report.is_none();
        file.hold = pair.hold.or(is_left_to_git.then_some(Dispute::ByGit));
        stages.insert(pair.track.target.clone(), pair.stages);
        files.insert(pair.track.target, file);
    }
    let findings = match request.is_inner {
        true => Vec::new(),
        false => attempt.with_whole(&attempt.git.tree, &policy, |whole| whole::refine(whole, &mut files))?,
    };
    let mut writer = Writer::new(request.repository);
    let inputs = inputs(&attempt, &mut writer, &files, stages)?;
    drop(policy);
    let revisions = attempt.revisions().map(Revision::clone);
    let Attempt { git: mut merge, names, .. } = attempt;
    let clean_by_git = merge.is_clean.then(|| merge.tree.clone());
    merge.tree = write_tree(request, &mut writer, &merge.tree, &files)?;
    restate(&mut merge, &files, &inputs);
    let labels = Side::ALL.map(|side| (names[side].as_str(), revisions[side].label.as_str()));
    let labels: Vec<_> = labels.into_iter().filter(|(name, label)| !name.is_empty() && name != label).collect();
    if !labels.is_empty() {
        relabel(request.repository, &mut merge, &labels)?;
    }
    Ok(MergedCommits {
        merge,
        clean_by_git,
        files,
        #[cfg(feature = "cli")]
        inputs,
        findings,
        revisions,
        #[cfg(feature = "cli")]
        prefix: attempt.prefix,
    })
}

/// `stages` has those of the files that git merged. The others' are looked up.
fn inputs(
    attempt: &Attempt<'_>,
    writer: &mut Writer<'_>,
    files: &FileMerges,
    mut stages: BTreeMap<PathBuf, Stages>,
) -> Result<Vec<FileInputs>, VcsError> {
    let (repository, revisions) = (attempt.request.repository, attempt.revisions());
    let mut inputs = Vec::new();
    for (path, file) in files.iter().filter(|(_, it)| it.report.is_some() || matches!(it.hold, Some(Dispute::Finding)))
    {
        let at = |side: Side| {
            file.track.sources[side].as_ref().map_or(Ok(None), |it| repository.entry(&revisions[side].tree, it))
        };
        let stages = stages.remove(path).map_or_else(|| Sides::from_fn(at).transpose(), Ok)?;
        let mut stages_with_edits = stages.clone();
        for side in Side::BRANCHES {
            if let (Some(entry), Some(text)) = (&mut stages_with_edits[side], &file.carried.versions[side]) {
                entry.id = writer.blob(text)?;
            }
        }
        inputs.push(FileInputs {
            path: path.clone(),
            #[cfg(feature = "cli")]
            options: attempt.policy().options(&file.track),
            stages,
            stages_with_edits,
        });
    }
    Ok(inputs)
}

fn merge_file(attempt: &Attempt<'_>, policy: &Policy<'_>, pair: &PairedFile) -> Result<FileMerge, VcsError> {
    let (mut file, track) = (FileMerge::new(pair.track.clone()), &pair.track);
    let driver = if pair.is_text { attempt.request.project.driver(&track.target) } else { Driver::Other };
    let may_have_language = || track.target.extension().is_none() || policy.language(&track.target, b"").is_some();
    if driver == Driver::Other || (driver == Driver::Unspecified && !may_have_language()) {
        return Ok(file);
    }
    let texts = attempt.texts(pair)?;
    if driver == Driver::Unspecified && policy.language(&track.target, &texts.left).is_none() {
        return Ok(file);
    }
    match (policy.merge(track, texts.bytes()), policy.options(track)) {
        (Ok(merged), _) if driver == Driver::Pleach => file.revise(merged),
        (Ok(merged), _) if is_line_merge(&merged) && merged.is_clean() != pair.conflicts => {
            file.report = Some(Merged { text: Vec::new(), ..merged });
        }
        // git's way of comparing lines found no conflict, and ours is no reason to stop.
        (Ok(merged), options)
            if !pair.conflicts && !merged.is_clean() && conflicts_by_lines(texts.bytes(), &options) => {}
        (Ok(merged), _) => file.revise(merged),
        (Err(_), Options { favor: Some(favor @ (Favor::Left | Favor::Right)), .. }) if pair.conflicts => {
            let side = if favor == Favor::Left { Side::Left } else { Side::Right };
            file.revise(Merged::clean(texts[side].clone(), Mode::Line));
        }
        (Err(_), _) => {}
    }
    Ok(file)
}

fn is_line_merge(merged: &Merged) -> bool {
    let has_only_gits = merged.conflicts.iter().all(|conflict| conflict.kind == ConflictKind::Lines);
    merged.mode == Mode::Line && (merged.is_clean() || (has_only_gits && merged.resolutions.is_empty()))
}

fn conflicts_by_lines(texts: Sides<&[u8]>, options: &Options) -> bool {
    let options = Options { modes: vec![Mode::Line], ..options.clone() };
    pipeline::merge(texts, None, &options).is_ok_and(|merged| !merged.is_clean())
}

fn write_tree(
    request: &MergeRequest<'_>,
    writer: &mut Writer<'_>,
    tree: &str,
    files: &FileMerges,
) -> Result<String, VcsError> {
    let mut edits = Edits::new();
    for (path, file) in files {
        let entry = match &file.revised {
            Revised::No => continue,
            Revised::Deleted => None,
            Revised::Text(text) => {
                let old =
                    request.repository.entry(tree, path)?.ok_or_else(|| VcsError::Damaged { id: tree.to_owned() })?;
                if request.repository.read(&old.id)? == *text {
                    continue;
                }
                Some(TreeEntry { id: writer.blob(text)?, ..old })
            }
        };
        edits.insert(path.clone(), entry);
    }
    writer.edit(tree, &edits)
}

/// Makes git's list of conflicts, and its messages, true of the revised files.
fn restate(merge: &mut TreeMerge, files: &FileMerges, inputs: &[FileInputs]) {
    let had_conflicts = !merge.unmerged.is_empty();
    merge.unmerged.retain(|path, _| files.get(path).is_none_or(|file| !file.is_clean()));
    merge.messages.retain(|message| {
        let file = message.paths.first().and_then(|path| files.get(path));
        let is_settled = |file: &FileMerge| match file.revised {
            Revised::Deleted => message.kind == Message::MODIFY_DELETE,
            Revised::Text(_) => message.is_conflict_in_text() && file.report.as_ref().is_some_and(Merged::is_clean),
            Revised::No => false,
        };
        !file.is_some_and(is_settled)
    });
    // Some conflicts, such as a folder that was split, leave no path unmerged.
    merge.is_clean |= had_conflicts && merge.unmerged.is_empty() && !merge.messages.iter().any(Message::is_conflict);
    let told: BTreeSet<PathBuf> =
        merge.messages.iter().filter(|it| it.is_conflict()).flat_map(|it| it.paths.clone()).collect();
    for FileInputs { path, stages, stages_with_edits, .. } in inputs.iter().filter(|it| !files[&it.path].is_clean()) {
        merge.is_clean = false;
        if stages_with_edits != stages || !merge.unmerged.contains_key(path) {
            merge.unmerged.insert(path.clone(), stages_with_edits.clone());
        }
        if !told.contains(path) {
            let text = format!("CONFLICT (content): Merge conflict in {}", path.display());
            merge.messages.push(Message::new(path, Message::CONTENTS, &text));
        }
    }
    merge.sort_messages();
}
