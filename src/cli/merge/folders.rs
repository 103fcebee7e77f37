//! `pleach merge` on three folders.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::output::OutFolder;
use super::{Arguments, report};
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::cli::progress::Progress;
use crate::options::Options;
use crate::project::catalog::Catalog;
use crate::project::folders::{self, Changeset, MergedItem};
use crate::project::whole::Policy;
use crate::text::sides::Sides;

pub fn run(arguments: &Arguments, folders: Sides<&Path>) -> Result<Exit, Failure> {
    if arguments.right.is_none() {
        return Err(Failure::Other("folders need a base; give BASE LEFT RIGHT".to_owned()));
    }
    if let Some(other) = folders.iter().find(|path| !path.is_dir()) {
        return Err(Failure::at(other, "this is no folder; give three files or three folders"));
    }
    let output = arguments.output.as_deref();
    let output = output.ok_or_else(|| Failure::Other("merged folders need a place; add -o OUT".to_owned()))?;
    if arguments.language.path.is_some() {
        return Err(Failure::Other("--path names one file, and cannot be used with folders".to_owned()));
    }
    OutFolder::check(output, folders, arguments.force)?;
    let changeset = Changeset::of_folders(folders, files::warn)?;
    let project = arguments.language.project(Catalog::for_folder(folders.left), arguments.engine.choices())?;
    // A mistake in the flags is the same for every file, so it shows here or never.
    arguments.markers.apply(&mut Options::default(), folders)?;
    let policy = Policy::of_folders(&project, |track, options| {
        // Markers name the versions of the file, not the folders.
        let paths = Sides::from_fn(|side| folders[side].join(track.sources[side].as_ref().unwrap_or(&track.target)));
        let _ = arguments.markers.apply(options, paths.as_ref().map(PathBuf::as_path));
    });
    let output = OutFolder::open(output)?;

    let progress = Mutex::new(Progress::new("files", || Some(changeset.items.len())));
    let advance = || progress.lock().unwrap_or_else(PoisonError::into_inner).advance(1);
    let results = folders::merge(&changeset, &policy, &output.held, advance);
    drop(progress);
    let results = results?;

    let kept = results.iter().enumerate().filter(|(_, result)| result.is_kept);
    let names: Vec<(usize, &Path)> =
        kept.map(|(number, result)| (number, result.item.track.target.as_path())).collect();
    output.finish(&names, changeset.empty_folders(), &changeset.inventories)?;
    report::tell(&results, arguments.json, arguments.explain);
    Ok(Exit::clean_if(results.iter().all(MergedItem::is_clean)))
}
