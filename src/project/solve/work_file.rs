//! A file of the work tree, read and written as git stores it.
//!
//! git merges blobs, and converts only the result. Merging converted versions would make a conflict
//! of each expanded `$Id$`, and would not find the markers in a `working-tree-encoding`.

use super::Target;
use crate::document::marker_lines::{CommittedMarkers, USUAL_SIZE};
use crate::document::{Disorder, Document};
use crate::git::attributes::MergeAttributes;
use crate::project::{Failure, disk, scratch};
use crate::text::sides::Sides;

pub struct WorkFile {
    pub target: Target,
    pub text: Vec<u8>,
    is_converted: bool,
    pub marker_size: Option<usize>,
    pub language: Option<String>,
    pub committed: CommittedMarkers,
}

impl WorkFile {
    /// `versions` are those of the merge, if git has them.
    pub fn read(target: &Target, versions: Option<&Sides<Vec<u8>>>) -> Result<WorkFile, Failure> {
        let stored = versions.map(|it| if it.left.is_empty() { &it.right[..] } else { &it.left[..] });
        let Target { repository, path, name, .. } = target;
        let raw = disk::read(path)?;
        let MergeAttributes { language, marker_size, has_conversion, .. } = repository.attributes(path);
        let has_crlf = |text: &[u8]| memchr::memmem::find(text, b"\r\n").is_some();
        // git leaves the line ends alone in a file that it stores with CRLF.
        let may_differ = has_conversion || (has_crlf(&raw) && stored.is_some_and(|stored| !has_crlf(stored)));
        let cleaned = may_differ.then(|| repository.to_stored(path, &raw)).transpose();
        let cleaned = cleaned.map_err(|error| Failure::at(path, error))?;
        // During a merge, what was committed before it is no conflict. Otherwise it may be one that slipped in.
        let before =
            versions.is_none().then(|| repository.operation().and_then(|_| repository.in_commit("HEAD", name)));
        let before = before.flatten().unwrap_or_default();
        let versions = versions.map_or(Sides::from_fn(|_| &before[..]), Sides::bytes);
        Ok(WorkFile {
            committed: CommittedMarkers::of(versions, marker_size.unwrap_or(USUAL_SIZE)),
            is_converted: cleaned.as_ref().is_some_and(|cleaned| has_conversion || *cleaned != raw),
            text: cleaned.unwrap_or(raw),
            marker_size,
            language,
            target: target.clone(),
        })
    }

    /// Markers are longer than the attribute says where a line of the file would pass for one.
    pub fn markers(&self) -> Result<Option<Document>, Disorder> {
        match Document::read(&self.text, self.marker_size, &self.committed) {
            Ok(None) if self.marker_size.is_some() => {
                let longer = Document::read(&self.text, None, &self.committed).ok().flatten();
                Ok(longer.filter(|marked| Some(marked.marker_size) > self.marker_size))
            }
            read => read,
        }
    }

    pub fn write(&self, text: &[u8]) -> Result<(), Failure> {
        let Target { repository, path, name, .. } = &self.target;
        match self.is_converted {
            true => scratch::write(path, &repository.to_work_tree(name, text)?),
            false => scratch::write(path, text),
        }
    }
}
