//! Merges one item of a changeset, and says what became of it.

use super::content::{self, ContentReport};
use super::dispute::Dispute;
use super::inventory::FileOrLink;
use super::plan::{Changeset, Item};
use super::whole::Problem;
use crate::document::outcome::{MergeError, Merged};
use crate::project::disk::ReadError;
use crate::text::sides::Sides;

/// What became of one item. It holds no text, so that memory does not grow with the folders.
pub struct MergedItem {
    pub item: Item,
    pub content: ContentReport,
    /// Whether the result has the file.
    pub is_kept: bool,
    /// Whether each side changed its content.
    pub edits: Sides<bool>,
    /// What the check across files found in it.
    pub findings: Vec<Problem>,
}

impl MergedItem {
    /// Also gives what the result holds for `item`. `merge_text` is called if both sides changed the text.
    pub fn of(
        changeset: &Changeset,
        item: &Item,
        merge_text: impl FnOnce(Sides<&[u8]>) -> Result<Merged, MergeError>,
    ) -> Result<(MergedItem, Option<FileOrLink>), ReadError> {
        let versions = changeset.versions(item)?;
        let edits = versions.as_ref().map(|version| *version != versions.base);
        let (mut kept, content) = content::merge(versions, merge_text);
        // A renamed file that the other side deleted is a conflict, even with its content unchanged.
        if kept.is_none() && item.dispute.is_some() {
            kept = changeset.version(item, item.namer())?;
        }
        Ok((MergedItem { item: item.clone(), content, is_kept: kept.is_some(), edits, findings: Vec::new() }, kept))
    }

    pub fn disputes(&self) -> impl Iterator<Item = &Dispute> {
        self.item.dispute.iter().chain(&self.content.dispute)
    }

    pub fn is_clean(&self) -> bool {
        self.disputes().next().is_none() && self.content.merged.as_ref().is_none_or(Merged::is_clean)
    }
}
