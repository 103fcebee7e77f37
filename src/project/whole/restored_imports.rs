//! An import that the merge of its file put back, and whose target the side that dropped it has deleted.
//!
//! Left inlines `OPTS`, drops `from shared import OPTS` and deletes `shared.py`. Right adds a use of `OPTS`. The import is
//! pleach's own doing, so a likeness of names is enough to stop: no grammar need say how the import is resolved.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::request::{FileMerge, Whole};
use crate::document::outcome::ConflictKind;
use crate::document::{Across, Finding, Place};
use crate::language::Language;
use crate::names::files::{Dialect, Item, SourceFile, Unit, folder_of, stem_of};
use crate::text::encoding;
use crate::text::reason::reason;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;

/// `whole.merged` has the file's result.
pub fn find(whole: Whole<'_>, file: &FileMerge) -> Option<Vec<Finding>> {
    let (path, report) = (&file.track.target, file.report.as_ref().filter(|_| file.is_clean())?);
    report.resolutions.iter().find(|it| it.rule == "import-stays")?;
    let language = whole.policy.language(path, b"")?;
    let outline = |bytes: &[u8]| {
        let text = encoding::text_of(bytes)?.into_owned();
        Arc::new(SourceFile::new(path, Dialect(language.grammar.clone()), text)).outline()
    };
    let merged = outline(&whole.merged.read(path)?)?;
    let versions: Sides<Unit> = whole.texts(&file.track).bytes().map(outline).all()?;
    let finding = |import: Item| {
        let has_it =
            |side: Side| versions[side].imports().any(|it| it.name == import.name && it.origin == import.origin);
        let dropper = Side::BRANCHES.into_iter().find(|&side| has_it(Side::Base) && !has_it(side))?;
        let is_source = |it: &&PathBuf| {
            *it != path && may_name(whole, &language, &import, it) && is_lost(whole, dropper, &import, it)
        };
        let source = whole.changed[dropper].iter().find(is_source)?;
        let (name, file) = (import.name.clone(), source.display());
        let reason =
            reason!(dropper, " removed `{name}` ({file}) and its import, and ", dropper.other(), " added a use of it");
        let other = Place { side: dropper, path: source.clone(), line: 1 };
        let across = Across { side: dropper.other(), name, new_name: None, other, more_lines: Vec::new() };
        Some(Finding {
            path: path.clone(),
            across: Some(across),
            ..Finding::at_line(ConflictKind::Removed, import.line, reason)
        })
    };
    Some(merged.imports().filter_map(finding).collect())
}

/// Whether an import spells the name of a file, or of the folder that the file stands for.
fn may_name(whole: Whole<'_>, language: &Language, import: &Item, file: &Path) -> bool {
    let family = |language: &Language| Dialect(language.grammar.clone()).family().to_owned();
    let name = match whole.policy.language(file, b"").is_some_and(|it| family(&it) == family(language)) {
        true if import.unit.modules().index_stems().any(|it| it == stem_of(file)) => stem_of(folder_of(file)),
        true => stem_of(file),
        false => file.file_name().and_then(|name| name.to_str()).filter(|it| it.contains('.')).unwrap_or_default(),
    };
    let (package, own) = import.origin.split_at(import.package_length);
    let (name, spelled): (Vec<_>, Vec<_>) =
        (words(name.as_bytes()).collect(), words(package).chain(words(own)).collect());
    !name.is_empty() && spelled.windows(name.len()).any(|it| it == name)
}

/// Whether a side deleted a file, or took the imported name out of it.
fn is_lost(whole: Whole<'_>, side: Side, import: &Item, file: &Path) -> bool {
    let name = import.typed.form().map_or(Some(&import.name), |form| Some(&form.name()?.text)).map(String::as_bytes);
    let has_name = |side: Side| whole.versions[side].read(file).map(|text| words(&text).any(|word| Some(word) == name));
    matches!((has_name(Side::Base), has_name(side)), (Some(_), None) | (Some(true), Some(false)))
}
