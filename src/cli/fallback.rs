//! What the commands do, and say, when a file has no language: they merge it by lines.

use std::path::Path;
use std::sync::{Arc, Once};

use super::files;
use crate::document::outcome::{MergeError, Merged};
use crate::language::Language;
use crate::options::{Mode, Options};
use crate::project::catalog::{Catalog, LanguageError};
use crate::text::sides::Sides;

/// Merges in a language that is looked up only if a mode needs it. Where there is none, a warning says why.
pub fn merge_as(
    versions: Sides<&[u8]>,
    options: &Options,
    language: impl FnOnce() -> Result<Arc<Language>, LanguageError>,
) -> Result<Merged, MergeError> {
    let language = (options.modes != [Mode::Line]).then(language).transpose();
    let mut merged = crate::merge(versions, language.as_ref().ok().and_then(Option::as_deref), options)?;
    merged.warnings.extend(language.err().map(|reason| format!("{reason}; merged by lines")));
    Ok(merged)
}

/// The language of one file among many. That a file has none is no news, but a broken grammar is, once.
pub fn language_of(catalog: &Catalog, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
    static WARNING: Once = Once::new();
    let language = catalog.detect(&[path], text);
    if let (Err(reason), Some(_)) = (&language, catalog.listing_for(path)) {
        WARNING.call_once(|| files::warn(format_args!("{reason}; its files are merged by lines")));
    }
    language.ok()
}
