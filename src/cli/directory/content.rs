//! Merges the versions of one file, whatever they are.

use super::listing::{Entry, File};
use crate::outcome::{MergeError, Merged};
use crate::sides::{Side, Sides};

/// What became of a file.
#[derive(Default)]
pub struct Verdict {
    /// A conflict that markers cannot show.
    pub dispute: Option<String>,
    /// The report of the merge, without its text, if both sides changed the text.
    pub merged: Option<Merged>,
}

impl Verdict {
    fn disputed(dispute: String) -> Verdict {
        Verdict { dispute: Some(dispute), merged: None }
    }
}

/// The entry for the result, or none if the file is deleted.
pub fn merge(
    mut versions: Sides<Option<Entry>>,
    merge_text: impl FnOnce(Sides<&[u8]>) -> Result<Merged, MergeError>,
) -> (Option<Entry>, Verdict) {
    if let Some(side) = versions.winner() {
        return (versions[side].take(), Verdict::default());
    }
    let Sides { base, left, right } = versions;
    let deleted_by = |side: Side| {
        Verdict::disputed(format!("{} deleted it, and {} changed it; it is kept", side.name(), side.other().name()))
    };
    match (left, right) {
        (None, kept) => (kept, deleted_by(Side::Left)),
        (kept, None) => (kept, deleted_by(Side::Right)),
        (Some(Entry::File(left)), Some(Entry::File(right))) => {
            let (file, verdict) = merge_files(base.as_ref().and_then(Entry::file), &left, &right, merge_text);
            (Some(Entry::File(file)), verdict)
        }
        (left @ Some(Entry::Link(_)), Some(Entry::Link(_))) => {
            (left, Verdict::disputed("the sides point the link at different targets; left's is kept".to_owned()))
        }
        (left, _) => (left, Verdict::disputed("one side has a link, the other a file; left's is kept".to_owned())),
    }
}

fn merge_files(
    base: Option<&File>,
    left: &File,
    right: &File,
    merge_text: impl FnOnce(Sides<&[u8]>) -> Result<Merged, MergeError>,
) -> (File, Verdict) {
    let mut verdict = Verdict::default();
    let run_bits = Sides::new(base, Some(left), Some(right)).map(|file| file.map(File::is_executable));
    let permissions = match run_bits.winner() {
        Some(Side::Right) => right.permissions.clone(),
        Some(_) => left.permissions.clone(),
        None => {
            verdict.dispute = Some("both sides added it, only one as executable; left's bit is kept".to_owned());
            left.permissions.clone()
        }
    };
    let texts = Sides::new(base.map_or(&[][..], |base| &base.bytes), &left.bytes, &right.bytes);
    let bytes = match texts.winner().ok_or_else(|| merge_text(texts)) {
        Ok(side) => texts[side].to_vec(),
        Err(Ok(merged)) => std::mem::take(&mut verdict.merged.insert(merged).text),
        Err(Err(error)) => {
            verdict.dispute = Some(format!("both sides changed it, and {error}; left's is kept"));
            left.bytes.clone()
        }
    };
    (File { bytes, permissions }, verdict)
}
