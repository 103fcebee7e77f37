//! `pleach merge` on three folders.
//!
//! `listing` reads the folders, `renames` and `plan` say which files belong together, `content`
//! merges each of them, `output` writes the result and `report` sums it up.

mod content;
pub mod listing;
mod output;
pub mod plan;
mod renames;
mod report;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::catalog::Catalog;
use super::exit::{Exit, Failure};
use super::merge::merge_as;
use super::progress::Progress;
use super::settings::{LanguageFlags, MarkerFlags};
use super::workers;
use crate::options::Options;
use crate::sides::Sides;
use content::Verdict;
use listing::Listing;
use output::Output;
use plan::Item;
pub use report::Detail;

pub struct Request<'a> {
    pub folders: Sides<&'a Path>,
    pub output: &'a Path,
    /// Whether `output` may hold other files.
    pub force: bool,
    pub options: Options,
    pub language: &'a LanguageFlags,
    pub markers: &'a MarkerFlags,
    pub detail: Detail,
}

/// What became of one item.
struct Outcome {
    item: Item,
    verdict: Verdict,
    /// Whether the result has the file.
    is_kept: bool,
    /// Whether either side changed its content.
    is_changed: bool,
}

impl Outcome {
    fn disputes(&self) -> impl Iterator<Item = &String> {
        self.item.dispute.iter().chain(&self.verdict.dispute)
    }

    fn is_clean(&self) -> bool {
        self.disputes().next().is_none() && self.verdict.merged.as_ref().is_none_or(|merged| merged.is_clean())
    }
}

pub fn run(request: &Request<'_>) -> Result<Exit, Failure> {
    if request.language.path.is_some() {
        return Err(Failure::Other("--path names one file, and cannot be used with folders".to_owned()));
    }
    Output::check(request.output, request.folders, request.force)?;
    let listings = request.folders.map(Listing::of).transpose()?;
    let items: Vec<(usize, Item)> = plan::items(&listings)?.into_iter().enumerate().collect();
    let catalog = Catalog::for_folder(request.folders.left);
    let named = request.language.named(&catalog)?;
    let output = Output::open(request.output)?;

    let progress = Mutex::new(Progress::new("files", || Some(items.len())));
    let outcomes = workers::map(&items, |(number, item)| {
        let read = |side| item.sources[side].as_deref().map(|path| listings[side].read(path)).transpose();
        let versions = Sides::from_fn(read).transpose()?;
        let is_changed = versions.left != versions.base || versions.right != versions.base;
        let options = request.options_for(item)?;
        let (mut entry, mut verdict) = content::merge(versions, |texts| {
            let language = || named.clone().map_or_else(|| catalog.detect(&[&item.target], texts.left), Ok);
            merge_as(texts, &options, language)
        });
        // A renamed file that the other side deleted is a conflict, even with its content unchanged.
        if entry.is_none() && item.dispute.is_some() {
            entry = read(item.namer())?;
        }
        // Most folders hold files in no language, which are nothing to speak of until they conflict.
        if let Some(merged) = verdict.merged.as_mut().filter(|merged| merged.is_clean()) {
            merged.warnings.retain(|_| named.is_some() || catalog.listing_for(&item.target).is_some());
        }
        entry.iter().try_for_each(|entry| output.hold(*number, entry))?;
        progress.lock().unwrap_or_else(PoisonError::into_inner).advance(1);
        Ok(Outcome { item: item.clone(), verdict, is_kept: entry.is_some(), is_changed })
    });
    drop(progress);
    let mut outcomes = outcomes.into_iter().collect::<Result<Vec<Outcome>, Failure>>()?;

    plan::settle_names(&mut outcomes.iter_mut().filter(|it| it.is_kept).map(|it| &mut it.item).collect::<Vec<_>>());
    let kept = outcomes.iter().enumerate().filter(|(_, outcome)| outcome.is_kept);
    let names: Vec<(usize, &Path)> = kept.map(|(number, outcome)| (number, outcome.item.target.as_path())).collect();
    output.finish(&names, plan::empty_folders(&listings), &listings)?;
    report::tell(&outcomes, request.detail);
    Ok(Exit::clean_if(outcomes.iter().all(Outcome::is_clean)))
}

impl Request<'_> {
    /// Markers name the versions of the file, not the folders.
    fn options_for(&self, item: &Item) -> Result<Options, Failure> {
        let paths = Sides::from_fn(|side| self.folders[side].join(item.sources[side].as_ref().unwrap_or(&item.target)));
        let mut options = self.options.clone();
        self.markers.apply(&mut options, paths.as_ref().map(PathBuf::as_path))?;
        Ok(options)
    }
}
