//! `pleach merge` on three folders.

mod held;
mod output;
mod report;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::exit::{Exit, Failure};
use super::fallback::merge_as;
use super::progress::Progress;
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use super::{explain, files};
use crate::changeset::{self, Changeset, Item, MergedItem};
use crate::language::catalog::Catalog;
use crate::options::Options;
use crate::sides::Sides;
use crate::workers;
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
    let items: Vec<(usize, &Item)> = changeset.items.iter().enumerate().collect();
    let catalog = Catalog::for_folder(request.folders.left);
    request.engine.options_for(&catalog, Path::new(""))?;
    let named = request.language.named(&catalog)?;
    let output = Output::open(request.output)?;

    let progress = Mutex::new(Progress::new("files", || Some(items.len())));
    let results = workers::map(&items, |&(number, item)| {
        let options = request.options_for(&catalog, item)?;
        let (mut result, kept) = MergedItem::of(&changeset, item, |texts| {
            let language = || named.clone().map_or_else(|| catalog.detect(&[&item.target], texts.left), Ok);
            merge_as(texts, &options, language)
        })?;
        // Most folders hold files in no language, which are nothing to speak of until they conflict.
        if let Some(merged) = result.content.merged.as_mut().filter(|merged| merged.is_clean())
            && named.is_none()
            && catalog.listing_for(&item.target).is_none()
        {
            explain::hush_fallbacks(merged);
        }
        kept.iter().try_for_each(|kept| output.hold(number, kept))?;
        progress.lock().unwrap_or_else(PoisonError::into_inner).advance(1);
        Ok(result)
    });
    drop(progress);
    let mut results = results.into_iter().collect::<Result<Vec<MergedItem>, Failure>>()?;

    changeset::settle_names(&mut results.iter_mut().filter(|it| it.is_kept).map(|it| &mut it.item).collect::<Vec<_>>());
    let kept = results.iter().enumerate().filter(|(_, result)| result.is_kept);
    let names: Vec<(usize, &Path)> = kept.map(|(number, result)| (number, result.item.target.as_path())).collect();
    output.finish(&names, changeset.empty_folders(), &changeset.snapshots)?;
    report::tell(&results, request.detail);
    Ok(Exit::clean_if(results.iter().all(MergedItem::is_clean)))
}

impl Request<'_> {
    /// Markers name the versions of the file, not the folders.
    fn options_for(&self, catalog: &Catalog, item: &Item) -> Result<Options, Failure> {
        let paths = Sides::from_fn(|side| self.folders[side].join(item.sources[side].as_ref().unwrap_or(&item.target)));
        let mut options = self.engine.options_for(catalog, &item.target)?;
        self.markers.apply(&mut options, paths.as_ref().map(PathBuf::as_path))?;
        Ok(options)
    }
}
