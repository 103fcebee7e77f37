//! A conflict about a whole file: one side deleted it, it is no text, or it has no markers to go by.

use std::fs;

use super::checkpoint::{Checkpoint, Content};
use super::target::Target;
use super::work_file::{WorkFile, read_markers};
use crate::choices::{Choice, ChoiceProblem, Offer, Proposal};
use crate::cli::exit::Failure;
use crate::git::index::{self, Indexed};
use crate::git::tree::Entry;
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};

/// The kind of a file that is unmerged although nothing in it shows a conflict.
pub const UNCONFIRMED: &str = "unconfirmed";

pub struct WholeFile {
    pub kind: &'static str,
    pub cause: String,
    /// `None` where a version has no such file.
    pub texts: Sides<Option<Vec<u8>>>,
    pub offer: Offer,
    entries: Indexed,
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
    /// `file` is given where the work tree has a regular one.
    pub fn new(checkpoint: &Checkpoint, versions: Sides<Vec<u8>>, file: Option<&WorkFile>) -> WholeFile {
        let entries = checkpoint.entries.clone().unwrap_or_default();
        let text = |side: Side| match entries.stages[side].as_ref()? {
            entry if entry.is_submodule() => Some(format!("Subproject commit {}\n", entry.id).into_bytes()),
            _ => Some(versions[side].clone()),
        };
        let texts = Sides::from_fn(text);
        let current = file.map_or(checkpoint.bytes(), |file| &file.text);
        let disorder = file.and_then(|file| file.markers().err());
        let is_submodule = entries.stages.iter().flatten().any(Entry::is_submodule);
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
        let propose = |choice: Choice, text: &[u8]| {
            let problem = ChoiceProblem { kind: ConflictKind::Syntax, cause: "it has conflict markers".to_owned() };
            let problems = matches!(read_markers(text, None), Ok(Some(_))).then(|| vec![problem]);
            Proposal { choice, text: text.to_vec(), problems }
        };
        // Only `keep` leaves work that was done by hand.
        let sides = Choice::ALL.into_iter().filter_map(|choice| Some((choice, side_of(choice)?)));
        let sides = sides.filter(|&(_, side)| is_version && (side != Side::Base || texts.base.is_some()));
        let mut proposals: Vec<Proposal> =
            sides.map(|(choice, side)| propose(choice, texts[side].as_deref().unwrap_or_default())).collect();
        let can_keep = disorder.is_none() && matches!(checkpoint.content, Content::File(..) | Content::Link(_));
        proposals.extend((can_keep && (!is_version || kind == UNCONFIRMED)).then(|| propose(Choice::Keep, current)));
        WholeFile { kind, cause, texts, offer: Offer { declaration: String::new(), proposals }, entries }
    }

    pub fn deletes(&self, choice: Choice) -> bool {
        side_of(choice).is_some_and(|side| self.texts[side].is_none())
    }

    pub fn take(&self, target: &Target, choice: Choice, adds: bool) -> Result<(), Failure> {
        let path = &target.path;
        let Some(side) = side_of(choice) else {
            return if adds { Ok(index::add(path)?) } else { Ok(()) };
        };
        let taken = self.entries.stages[side].clone();
        match &taken {
            // A submodule's folder is its own business.
            _ if path.is_dir() && !path.is_symlink() => {}
            Some(_) => index::check_out(path, side)?,
            None if path.exists() || path.is_symlink() => {
                fs::remove_file(path).map_err(|error| Failure::at(path, error))?;
            }
            None => {}
        }
        match taken.filter(|_| adds) {
            Some(entry) => Indexed { merged: Some(entry), stages: Sides::default(), ..self.entries.clone() }.write()?,
            None if adds => index::remove(path)?,
            None => {}
        }
        Ok(())
    }
}
