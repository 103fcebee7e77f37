//! `pleach merge` on three folders.

mod held;
mod namesakes;
mod output;
mod report;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::exit::{Exit, Failure};
use super::files;
use super::progress::Progress;
use super::settings::{EngineFlags, LanguageFlags, MarkerFlags};
use crate::options::Options;
use crate::project::catalog::Catalog;
use crate::project::folders::{self, Changeset, MergedItem};
use crate::project::whole::Policy;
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
    let project = request.language.project(Catalog::for_folder(request.folders.left), request.engine.choices())?;
    // A mistake in the flags is the same for every file, so it shows here or never.
    request.markers.apply(&mut Options::default(), request.folders)?;
    let policy = Policy::of_folders(&project, |track, options| {
        // Markers name the versions of the file, not the folders.
        let paths =
            Sides::from_fn(|side| request.folders[side].join(track.sources[side].as_ref().unwrap_or(&track.target)));
        let _ = request.markers.apply(options, paths.as_ref().map(PathBuf::as_path));
    });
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
