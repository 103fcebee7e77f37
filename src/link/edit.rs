//! The code that one side wrote, where it stands in the merged version.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::stakes::AffectedNames;
use super::store::{FileStore, Version};
use super::unit::{SourceFile, Unit};
use crate::limits::workers;
use crate::text::sides::Side;
use crate::text::words::Bag;
use crate::text::{self, Span, diff};

/// One file that the writing side changed.
pub struct Edit {
    /// With the uses in `added`.
    pub merged: Unit,
    /// What the merged file has and the other side's has not. Where lines are gone, it is the seam.
    pub added: Vec<Span>,
    /// The other side's version.
    pub other: Option<Arc<SourceFile>>,
    written: Arc<SourceFile>,
    base: Option<Arc<SourceFile>>,
    own: OnceLock<Option<Unit>>,
}

impl Edit {
    /// The edits of `writer` that the other side's `stakes` may bear on.
    pub fn all(store: &FileStore<'_>, writer: Side, family: &str, stakes: &AffectedNames) -> Vec<Edit> {
        let paths: Vec<_> = store.changed_by(writer, family).filter(|_| !stakes.is_empty()).collect();
        let edit = |path: &&Path| {
            let written = store.file(Version::Of(writer), path).filter(|file| stakes.concern(file))?;
            let base = store.file(Version::Of(Side::Base), path);
            let merged = match store.file(Version::Merged, path) {
                Some(merged) => merged,
                None => store.file(Version::Merged, &heir(store, writer.other(), base.as_ref()?)?.path)?,
            };
            let other = store.file(Version::Of(writer.other()), &merged.path);
            let added = added(other.as_deref(), &merged);
            let merged = Some(merged).filter(|it| !store.is_conflicted(&it.path))?.with_uses(&added)?;
            Some(Edit { merged, added, other, written, base, own: OnceLock::new() })
        };
        workers::map(&paths, edit).into_iter().flatten().collect()
    }

    /// The writer's version, with the uses that it added.
    pub fn own(&self) -> Option<&Unit> {
        let summarise = || match Arc::ptr_eq(&self.written, &self.merged.file) {
            true => Some(self.merged.clone()),
            false => self.written.with_uses(&added(self.base.as_deref(), &self.written)),
        };
        self.own.get_or_init(summarise).as_ref()
    }

    pub fn overlaps(&self, span: &Span) -> bool {
        self.added.iter().any(|added| added.start < span.end && span.start < added.end)
    }
}

fn added(before: Option<&SourceFile>, after: &SourceFile) -> Vec<Span> {
    let Some(before) = before else { return std::iter::once(0..after.text.len()).collect() };
    let ends = text::lines(&after.text).scan(0, |end, line| {
        *end += line.len();
        Some(*end)
    });
    let starts: Vec<_> = [0].into_iter().chain(ends).collect();
    let span = |lines: Span| match (starts[lines.start], starts[lines.end]) {
        (start, end) if start == end => start.saturating_sub(1)..end,
        (start, end) => start..end,
    };
    diff::diff(text::lines(&before.text), text::lines(&after.text)).into_iter().map(|hunk| span(hunk.after)).collect()
}

/// The file that a side added in place of one that it deleted: one of the same name, or else the most similar.
pub fn heir(store: &FileStore<'_>, side: Side, deleted: &SourceFile) -> Option<Arc<SourceFile>> {
    const MOST_COMPARED: usize = 200;
    const LEAST_SIMILARITY: f32 = 0.6;
    let is_new = |path: &&Path| store.file(Version::Of(Side::Base), path).is_none();
    let (namesakes, others): (Vec<_>, Vec<_>) =
        store.changed_by(side, deleted.dialect.family()).partition(|path| path.file_name() == deleted.path.file_name());
    let words = Bag::of(&deleted.text);
    [namesakes, others].into_iter().find_map(|paths| {
        let files = paths.into_iter().filter(is_new).filter_map(|path| store.file(Version::Of(side), path));
        let scored = files.take(MOST_COMPARED).map(|file| (words.similarity(&Bag::of(&file.text)), file));
        scored.filter(|(score, _)| *score >= LEAST_SIMILARITY).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, file)| file)
    })
}
