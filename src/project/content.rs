//! Merges the versions of one file, whatever they are.

use super::dispute::Dispute;
use super::inventory::{File, FileOrLink};
use crate::document::outcome::{MergeError, Merged};
use crate::text::sides::{Side, Sides};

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
pub fn merge(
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
