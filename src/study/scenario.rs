//! Corpus-style folders: `base`, `left` and `right`, and perhaps what their merge should give.

use std::path::{Path, PathBuf};

use crate::project::Failure;
use crate::project::disk::{self, ReadError};
use crate::text::sides::Sides;

pub struct Scenario {
    pub folder: PathBuf,
    pub versions: Sides<PathBuf>,
    /// What a file named `path` says, for a language that an extension does not tell.
    pub real_name: Option<PathBuf>,
    /// The file named `expected`.
    pub expected: Option<PathBuf>,
    /// Whether a file named `conflict` says that the merge must stop.
    pub must_conflict: bool,
}

impl Scenario {
    /// Every scenario in `folder` or below it, sorted.
    pub fn find_all(folder: &Path) -> Result<Vec<Scenario>, Failure> {
        let (mut found, mut pending) = (Vec::new(), vec![folder.to_owned()]);
        while let Some(folder) = pending.pop() {
            let entries = disk::list(&folder)?;
            let named = |stem: &str| {
                entries.iter().find(|path| path.file_stem().is_some_and(|it| it == stem) && path.is_file())
            };
            match Sides::from_fn(|side| named(side.name()).cloned()).all() {
                Some(versions) => {
                    let (expected, must_conflict) = (named("expected").cloned(), named("conflict").is_some());
                    let naming = entries.iter().find(|path| path.ends_with("path") && path.is_file());
                    let real_name = naming.map(|file| disk::read_text(file)).transpose()?;
                    let real_name = real_name.map(|name| PathBuf::from(name.trim()));
                    found.push(Scenario { folder, versions, real_name, expected, must_conflict });
                }
                None => pending.extend(entries.into_iter().rev().filter(|path| path.is_dir() && !path.is_symlink())),
            }
        }
        if found.is_empty() {
            return Err(Failure::at(folder, "no folder here holds files named base, left and right"));
        }
        Ok(found)
    }

    pub fn read(&self) -> Result<Sides<Vec<u8>>, ReadError> {
        self.versions.as_ref().map(|path| disk::read(path)).transpose()
    }
}
