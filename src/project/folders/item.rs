//! Merges one item of a changeset, and says what became of it.

use super::inventory::{File, FileOrLink};
use super::plan::{Changeset, Dispute, Item};
use crate::document::outcome::{MergeError, Merged};
use crate::project::disk::ReadError;
use crate::project::whole::Problem;
use crate::text::sides::{Side, Sides};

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
        let (mut kept, content) = merge_content(versions, merge_text);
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

/// What became of a file's content.
#[derive(Default)]
pub struct ContentReport {
    pub dispute: Option<Dispute>,
    /// The report of the merge, without its text, if both sides changed the text.
    pub merged: Option<Merged>,
}

impl ContentReport {
    fn disputed(dispute: Dispute) -> ContentReport {
        ContentReport { dispute: Some(dispute), merged: None }
    }
}

/// The entry for the result, or none if the file is deleted.
fn merge_content(
    mut versions: Sides<Option<FileOrLink>>,
    merge_text: impl FnOnce(Sides<&[u8]>) -> Result<Merged, MergeError>,
) -> (Option<FileOrLink>, ContentReport) {
    if let Some(side) = versions.winner() {
        return (versions[side].take(), ContentReport::default());
    }
    let Sides { base, left, right } = versions;
    let deleted_by = |deleter: Side| ContentReport::disputed(Dispute::ChangedAndDeleted { deleter, moves: Vec::new() });
    match (left, right) {
        (None, kept) => (kept, deleted_by(Side::Left)),
        (kept, None) => (kept, deleted_by(Side::Right)),
        (Some(FileOrLink::File(left)), Some(FileOrLink::File(right))) => {
            let (file, report) = merge_files(base.as_ref().and_then(FileOrLink::file), &left, &right, merge_text);
            (Some(FileOrLink::File(file)), report)
        }
        (left @ Some(FileOrLink::Link(_)), Some(FileOrLink::Link(_))) => {
            (left, ContentReport::disputed(Dispute::LinkTargets))
        }
        (left, _) => (left, ContentReport::disputed(Dispute::LinkAndFile)),
    }
}

fn merge_files(
    base: Option<&File>,
    left: &File,
    right: &File,
    merge_text: impl FnOnce(Sides<&[u8]>) -> Result<Merged, MergeError>,
) -> (File, ContentReport) {
    let mut report = ContentReport::default();
    let run_bits = Sides::new(base, Some(left), Some(right)).map(|file| file.map(File::is_executable));
    let permissions = match run_bits.winner() {
        Some(Side::Right) => right.permissions.clone(),
        Some(_) => left.permissions.clone(),
        None => {
            report.dispute = Some(Dispute::RunBit);
            left.permissions.clone()
        }
    };
    let texts = Sides::new(base.map_or(&[][..], |base| &base.bytes), &left.bytes, &right.bytes);
    let bytes = match texts.winner().ok_or_else(|| merge_text(texts)) {
        Ok(side) => texts[side].to_vec(),
        Err(Ok(merged)) => std::mem::take(&mut report.merged.insert(merged).text),
        Err(Err(error)) => {
            report.dispute = Some(Dispute::Unmergeable(error));
            left.bytes.clone()
        }
    };
    (File { bytes, permissions }, report)
}
