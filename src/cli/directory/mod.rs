//! `pleach merge` on three folders.

mod held;
mod namesakes;
mod output;
mod report;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::exit::{Exit, Failure};
use super::fallback::merge_as;
use super::progress::Progress;
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::document::outcome::{MergeError, Merged};
use crate::language::Language;
use crate::options::Options;
use crate::project::catalog::{Catalog, LanguageError};
use crate::project::whole::{Policy, Track};
use crate::project::{Changeset, MergedItem, folders};
use crate::text::sides::Sides;
use output::Output;
pub use report::Detail;

pub struct Request<'a> {
    pub folders: Sides<&'a Path>,
    pub output: &'a Path,
    /// Whether `output` may hold other files.
    pub force: bool,
    pub engine: &'a EngineFlags,
    pub language: &'a LanguageFlags,
    pub markers: &'a MarkerFlags,
    pub detail: Detail,
}

pub fn run(request: &Request<'_>) -> Result<Exit, Failure> {
    if request.language.path.is_some() {
        return Err(Failure::Other("--path names one file, and cannot be used with folders".to_owned()));
    }
    Output::check(request.output, request.folders, request.force)?;
    let changeset = Changeset::of_folders(request.folders, files::warn)?;
    let catalog = Catalog::for_folder(request.folders.left);
    let policy = FolderPolicy { request, named: request.language.named(&catalog)?, catalog };
    // A mistake in the flags or the settings is the same for every file, so it shows here or never.
    policy.checked_options(&Track { sources: Sides::default(), target: PathBuf::new() })?;
    let output = Output::open(request.output)?;

    let progress = Mutex::new(Progress::new("files", || Some(changeset.items.len())));
    let advance = || progress.lock().unwrap_or_else(PoisonError::into_inner).advance(1);
    let results = folders::merge(&changeset, &policy, &output, advance);
    drop(progress);
    let results = results?;

    let kept = results.iter().enumerate().filter(|(_, result)| result.is_kept);
    let names: Vec<(usize, &Path)> = kept.map(|(number, result)| (number, result.item.target.as_path())).collect();
    output.finish(&names, changeset.empty_folders(), &changeset.inventories)?;
    report::tell(&results, request.detail);
    Ok(Exit::clean_if(results.iter().all(MergedItem::is_clean)))
}

struct FolderPolicy<'a> {
    request: &'a Request<'a>,
    catalog: Catalog,
    /// The language that a flag gives every file.
    named: Option<Arc<Language>>,
}

impl FolderPolicy<'_> {
    /// Markers name the versions of the file, not the folders.
    fn checked_options(&self, track: &Track) -> Result<Options, Failure> {
        let Request { folders, engine, markers, .. } = self.request;
        let paths = Sides::from_fn(|side| folders[side].join(track.sources[side].as_ref().unwrap_or(&track.target)));
        let mut options = engine.options_for(&self.catalog, &track.target)?;
        markers.apply(&mut options, paths.as_ref().map(PathBuf::as_path))?;
        Ok(options)
    }

    fn language_or_reason(&self, path: &Path, text: &[u8]) -> Result<Arc<Language>, LanguageError> {
        self.named.clone().map_or_else(|| self.catalog.detect(&[path], text), Ok)
    }
}

impl Policy for FolderPolicy<'_> {
    fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        self.language_or_reason(path, text).ok()
    }

    fn options(&self, track: &Track) -> Options {
        self.checked_options(track).unwrap_or_default()
    }

    fn merge(&self, track: &Track, texts: Sides<&[u8]>) -> Result<Merged, MergeError> {
        let mut merged = merge_as(texts, &self.options(track), || self.language_or_reason(&track.target, texts.left))?;
        // Most folders hold files in no language, which are nothing to speak of until they conflict.
        if merged.is_clean() && self.named.is_none() && self.catalog.listing_for(&track.target).is_none() {
            explain::hush_fallbacks(&mut merged);
        }
        Ok(merged)
    }
}
