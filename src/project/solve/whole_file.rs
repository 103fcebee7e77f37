//! A conflict about a whole file: one side deleted it, it is no text, or it has no markers to go by.

use std::fs;

use super::checkpoint::{Checkpoint, Content};
use super::gate::{Gate, with_uses_renamed};
use super::remerge::Remerge;
use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::git::index::Indexed;
use crate::git::tree::TreeEntry;
use crate::merge::choices::{Choice, Offer, Proposal};
use crate::project::Failure;
use crate::text::sides::{Side, Sides};

/// The kind of a file that is unmerged although nothing in it shows a conflict.
pub const UNCONFIRMED: &str = "unconfirmed";

pub struct WholeFile {
    pub kind: &'static str,
    pub cause: String,
    /// `None` where a version has no such file.
    pub texts: Sides<Option<Vec<u8>>>,
    pub offer: Offer,
    entries: Indexed,
    /// Where the work tree has a regular file.
    file: Option<WorkFile>,
}

/// The version that a choice takes.
fn side_of(choice: Choice) -> Option<Side> {
    match choice {
        Choice::Ours => Some(Side::Left),
        Choice::Theirs => Some(Side::Right),
        Choice::Base => Some(Side::Base),
        _ => None,
    }
}

impl WholeFile {
    pub fn new(
        solver: &Solver,
        target: &Target,
        checkpoint: &Checkpoint,
        versions: &Sides<Vec<u8>>,
        file: Option<WorkFile>,
    ) -> Result<WholeFile, Failure> {
        let entries = checkpoint.entries.clone().unwrap_or_default();
        let text = |side: Side| match entries.stages[side].as_ref()? {
            entry if entry.is_submodule() => Some(format!("Subproject commit {}\n", entry.id).into_bytes()),
            _ => Some(versions[side].clone()),
        };
        let texts = Sides::from_fn(text);
        let current = file.as_ref().map_or(checkpoint.bytes(), |file| &file.text);
        let disorder = file.as_ref().and_then(|file| file.markers().err());
        let is_submodule = entries.stages.iter().flatten().any(TreeEntry::is_submodule);
        let is_version = match checkpoint.content {
            Content::Missing => true,
            Content::Folder => is_submodule,
            _ => texts.iter().flatten().any(|text| text == current),
        };
        let is_special = entries.stages.iter().flatten().any(|entry| !entry.is_file());
        let is_binary = versions.iter().any(|text| crate::text::encoding::decode(text).is_none());
        let (kind, cause) = match (&disorder, texts.as_ref().map(Option::is_some)) {
            (Some(disorder), _) => ("markers", format!("{disorder}; edit the file")),
            (_, Sides { left: false, right: false, .. }) => {
                ("delete-delete", "both sides deleted or renamed it".into())
            }
            (_, Sides { base: true, left: false, .. }) => ("delete-edit", "ours deleted it, theirs changed it".into()),
            (_, Sides { base: true, right: false, .. }) => ("delete-edit", "theirs deleted it, ours changed it".into()),
            (_, Sides { left: false, .. }) => ("rename", "only theirs has a file of this name".into()),
            (_, Sides { right: false, .. }) => ("rename", "only ours has a file of this name".into()),
            _ if is_special => ("special", "it is a link or a submodule, and the sides differ".into()),
            _ if is_binary => ("binary", "it is binary, and the sides differ".into()),
            _ if entries.has_disputed_mode() => (UNCONFIRMED, "only one side made it executable".to_owned()),
            _ => (UNCONFIRMED, "it has no conflict markers, and is not staged".to_owned()),
        };
        let gate = Gate::new(solver, target, versions.bytes(), file.as_ref());
        let propose = |choice: Choice, text: Option<&[u8]>| {
            let problems = text.map(|text| gate.problems(text)).transpose()?.filter(|problems| !problems.is_empty());
            let (is_deletion, text) = (text.is_none(), text.unwrap_or_default().to_vec());
            Ok::<_, Failure>(Proposal { choice, text, problems, is_deletion })
        };
        // Only `keep` and `rename` leave work that was done by hand.
        let sides = Choice::ALL.into_iter().filter_map(|choice| Some((choice, side_of(choice)?)));
        let sides = sides.filter(|&(_, side)| is_version && (side != Side::Base || texts.base.is_some()));
        let mut proposals =
            sides.map(|(choice, side)| propose(choice, texts[side].as_deref())).collect::<Result<Vec<_>, _>>()?;
        if file.is_some()
            && disorder.is_none()
            && let Some(renamed) = with_uses_renamed(&gate, current)
        {
            proposals.push(propose(Choice::Rename, Some(&renamed))?);
        }
        let can_keep = disorder.is_none() && matches!(checkpoint.content, Content::File(..) | Content::Link(_));
        if can_keep && (!is_version || kind == UNCONFIRMED) {
            proposals.push(propose(Choice::Keep, Some(current))?);
        }
        Ok(WholeFile { kind, cause, texts, offer: Offer { declaration: String::new(), proposals }, entries, file })
    }

    /// Whether the file is just what taking `choice` in all of its conflicts gives. A command that wrote that and did
    /// not stage it can then be repeated with `--force`.
    pub fn is_result_of(&self, solver: &Solver, choice: Choice) -> bool {
        let made_again = |file: &WorkFile| {
            let versions = self.texts.clone().map(Option::unwrap_or_default);
            let remerge = Remerge::new(solver, file, None, versions).ok()?;
            let document =
                remerge.with_bases(&remerge.merge(&remerge.options).ok().filter(|merged| !merged.is_clean())?);
            let wanted: Vec<(usize, Choice)> = (0..document.conflicts.len()).map(|index| (index, choice)).collect();
            let proposals: Vec<Proposal> =
                remerge.chooser().proposals(&document, &wanted).into_iter().collect::<Option<_>>()?;
            Some(document.settled_with(proposals.iter().map(|it| &it.text[..]).enumerate()).write())
        };
        let is_only_kept = self.offer.proposal(choice).is_none() && self.offer.proposal(Choice::Keep).is_some();
        self.file.as_ref().is_some_and(|file| is_only_kept && made_again(file).as_ref() == Some(&file.text))
    }

    pub fn take(&self, target: &Target, proposal: &Proposal, adds: bool) -> Result<(), Failure> {
        let Target { repository, path, .. } = target;
        let Some(side) = side_of(proposal.choice) else {
            if let Some(file) = self.file.as_ref().filter(|file| file.text != proposal.text) {
                file.write(&proposal.text)?;
            }
            return if adds { Ok(repository.stage(path)?) } else { Ok(()) };
        };
        let taken = self.entries.stages[side].clone();
        match &taken {
            // A submodule's folder is its own business.
            _ if path.is_dir() && !path.is_symlink() => {}
            Some(_) => repository.check_out_stage(path, side)?,
            None if path.exists() || path.is_symlink() => {
                fs::remove_file(path).map_err(|error| Failure::at(path, error))?;
            }
            None => {}
        }
        match taken.filter(|_| adds) {
            Some(entry) => repository.set_entries(&Indexed {
                merged: Some(entry),
                stages: Sides::default(),
                ..self.entries.clone()
            })?,
            None if adds => repository.stage_deletion(path)?,
            None => {}
        }
        Ok(())
    }
}
