//! Writes the result. Files wait in a hidden folder until all are merged, so that an error leaves
//! OUT as it was, and so that OUT may be one of the inputs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use tempfile::TempDir;

use crate::changeset::{FileOrLink, Snapshot};
use crate::cli::exit::Failure;
use crate::disk;
use crate::sides::Sides;

pub struct Output {
    root: PathBuf,
    waiting: TempDir,
}

impl Output {
    /// Refuses a `root` that overlaps an input, or that holds files and is no input, unless `force` allows that.
    pub fn check(root: &Path, inputs: Sides<&Path>, force: bool) -> Result<(), Failure> {
        let resolve = |path: &Path| resolved(path).map_err(|error| Failure::at(path, error));
        let (real, inputs) = (resolve(root)?, inputs.map(resolve).transpose()?);
        if inputs.iter().any(|input| *input != real && (real.starts_with(input) || input.starts_with(&real))) {
            return Err(Failure::at(root, "the output and an input lie one inside the other; choose another folder"));
        }
        let is_taken = root.exists() && !disk::list(root)?.is_empty();
        if is_taken && !force && !inputs.iter().any(|input| *input == real) {
            return Err(Failure::at(root, "the folder holds other files; add --force to write among them"));
        }
        Ok(())
    }

    pub fn open(root: &Path) -> Result<Output, Failure> {
        let failed = |error| Failure::at(root, format_args!("cannot write: {error}"));
        let root = resolved(root).map_err(failed)?;
        let nearest = root.ancestors().find(|folder| folder.exists()).unwrap_or(&root);
        let waiting = tempfile::Builder::new().prefix(".pleach-").tempdir_in(nearest).map_err(failed)?;
        Ok(Output { root, waiting })
    }

    /// Keeps `entry` under a number until it has its name.
    pub fn hold(&self, number: usize, entry: &FileOrLink) -> Result<(), Failure> {
        entry.write(&self.held(number)).map_err(|error| Failure::at(&self.root, format_args!("cannot write: {error}")))
    }

    fn held(&self, number: usize) -> PathBuf {
        self.waiting.path().join(number.to_string())
    }

    /// Moves the held files to their `names`, and removes what the inputs had and the result has not.
    pub fn finish<'a>(
        self,
        names: &[(usize, &'a Path)],
        empty_folders: impl Iterator<Item = &'a PathBuf>,
        inputs: &Sides<Snapshot>,
    ) -> Result<(), Failure> {
        let files: BTreeSet<&Path> = names.iter().map(|(_, name)| *name).collect();
        let empty = empty_folders.filter(|folder| !folder.ancestors().any(|path| files.contains(path)));
        let parents = files.iter().filter_map(|file| file.parent());
        let folders: BTreeSet<&Path> = parents.chain(empty.map(PathBuf::as_path)).flat_map(Path::ancestors).collect();
        if self.root.exists() {
            self.clear(&files, &folders, inputs)?;
        }
        for folder in folders.iter().map(|folder| self.root.join(folder)).chain([self.root.clone()]) {
            fs::create_dir_all(&folder).map_err(|error| Failure::at(&folder, error))?;
        }
        for (number, name) in names {
            let (held, target) = (self.held(*number), self.root.join(name));
            // A file that is already right keeps its time, which build tools go by.
            if !FileOrLink::read(&target).is_ok_and(|old| FileOrLink::read(&held).is_ok_and(|new| old == new)) {
                fs::rename(held, &target).map_err(|error| Failure::at(&target, error))?;
            }
        }
        Ok(())
    }

    /// Makes way for the result. Other files stay, and if one is in the way nothing is removed.
    fn clear(
        &self,
        files: &BTreeSet<&Path>,
        folders: &BTreeSet<&Path>,
        inputs: &Sides<Snapshot>,
    ) -> Result<(), Failure> {
        let present = Snapshot::of(&self.root)?;
        let is_input = |path: &Path| inputs.iter().any(|input| input.files.contains(path));
        let is_covered = |path: &Path| path.ancestors().skip(1).any(|folder| files.contains(folder));
        if let Some(other) =
            present.files.iter().find(|it| !is_input(it) && (folders.contains(it.as_path()) || is_covered(it)))
        {
            return Err(Failure::at(&self.root.join(other), "this file is in the way of the result; move it"));
        }
        for file in present.files.iter().filter(|file| is_input(file) && !files.contains(file.as_path())) {
            let file = self.root.join(file);
            fs::remove_file(&file).map_err(|error| Failure::at(&file, error))?;
        }
        for folder in present.folders.iter().rev().filter(|folder| !folders.contains(folder.as_path())) {
            let was_input = folder.parent().is_some() && inputs.iter().any(|input| input.folders.contains(folder));
            if was_input || files.contains(folder.as_path()) || is_covered(folder) {
                // This fails, as it should, for a folder that holds other files.
                let _ = fs::remove_dir(self.root.join(folder));
            }
        }
        Ok(())
    }
}

/// The path without links, whether or not its end exists.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    let existing = path.ancestors().find(|folder| folder.exists()).unwrap_or(&path);
    let mut real = fs::canonicalize(existing)?;
    for part in path.components().skip(existing.components().count()) {
        match part {
            std::path::Component::ParentDir => {
                return Err(io::Error::other("`..` follows a folder that does not exist"));
            }
            _ => real.push(part),
        }
    }
    Ok(real)
}
