//! The files that the paths on the command line stand for.

use std::path::PathBuf;

use crate::cli::exit::Failure;
use crate::git::index::{Indexed, Unmerged};
use crate::git::work_tree;
use crate::project::disk;

#[derive(Clone)]
pub struct Target {
    pub path: PathBuf,
    /// From the top of the work tree, if there is one.
    pub name: PathBuf,
    pub unmerged: Option<Unmerged>,
}

impl Target {
    /// No path stands for all that git lists as unmerged.
    pub fn all(paths: &[PathBuf]) -> Result<Vec<Target>, Failure> {
        let of_index = |it: Unmerged| Target { path: it.path.clone(), name: it.full_name.clone(), unmerged: Some(it) };
        let here = work_tree::prefix();
        if paths.is_empty() {
            let here = here.map_err(|failure| Failure::Other(format!("{failure}; name the files to solve")))?;
            return Ok(Unmerged::all(&here)?.into_iter().map(of_index).collect());
        }
        let mut targets: Vec<Target> = Vec::new();
        for path in paths {
            // git refuses a path outside its work tree, which may still hold markers.
            let unmerged = here.as_ref().ok().and_then(|here| Unmerged::under(path, here).ok()).unwrap_or_default();
            if unmerged.is_empty() && !(path.is_dir() && here.is_ok()) {
                disk::read(path)?;
                let name = here.as_ref().map_or_else(|_| path.clone(), |here| here.join(path));
                targets.push(Target { path: path.clone(), name, unmerged: None });
            }
            targets.extend(unmerged.into_iter().map(of_index));
        }
        targets.sort_by(|a, b| a.path.cmp(&b.path));
        targets.dedup_by(|a, b| a.path == b.path);
        Ok(targets)
    }

    /// What the index holds now, for a file that git had stopped at.
    pub fn entries(&self) -> Result<Option<Indexed>, Failure> {
        Ok(if self.unmerged.is_some() { Indexed::of(&self.path)? } else { None })
    }
}
