//! Writes the result. Nothing has a name until all files are merged, and OUT is not touched until all
//! are written. So an error leaves OUT as it was, and OUT may be one of the inputs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::namesakes;
use crate::cli::exit::Failure;
use crate::project::disk;
use crate::project::folders::{FileOrLink, Inventory, ResultStore};
use crate::project::scratch::{self, ScratchFolder};
use crate::text::sides::Sides;

pub struct OutFolder {
    root: PathBuf,
    /// `root`, or the nearest folder above it that exists.
    nearest: PathBuf,
    pub held: ResultStore,
}

impl OutFolder {
    /// Refuses a `root` that overlaps an input, or that holds files and is no input, unless `force` allows that.
    pub fn check(root: &Path, inputs: Sides<&Path>, force: bool) -> Result<(), Failure> {
        let resolve = |path: &Path| resolved(path).map_err(|error| Failure::at(path, error));
        let (real, inputs) = (resolve(root)?, inputs.map(resolve).transpose()?);
        if inputs.iter().any(|input| *input != real && (real.starts_with(input) || input.starts_with(&real))) {
            return Err(Failure::at(root, "the output and an input lie one inside the other; choose another folder"));
        }
        let is_taken =
            root.exists() && !disk::list(root)?.iter().filter_map(|it| it.file_name()).all(scratch::is_scratch);
        if is_taken && !force && !inputs.iter().any(|input| *input == real) {
            return Err(Failure::at(root, "the folder holds other files; add --force to write among them"));
        }
        Ok(())
    }

    pub fn open(root: &Path) -> Result<OutFolder, Failure> {
        let failed = |error| Failure::cannot_write(root, error);
        let root = resolved(root).map_err(failed)?;
        let nearest = root.ancestors().find(|folder| folder.exists()).unwrap_or(&root).to_owned();
        scratch::remove_abandoned(&nearest);
        // A file without a name, which goes however the process ends. The system's temporary folder may be too small.
        let mut contents = tempfile::spooled_tempfile_in(0, &nearest);
        contents.roll().map_err(failed)?;
        Ok(OutFolder { held: ResultStore::new(root.clone(), contents), root, nearest })
    }

    /// Moves the held files to their `names`, and removes what the inputs had and the result has not.
    pub fn finish<'a>(
        self,
        names: &[(usize, &'a Path)],
        empty_folders: impl Iterator<Item = &'a PathBuf>,
        inputs: &Sides<Inventory<'_>>,
    ) -> Result<(), Failure> {
        let files: BTreeSet<&Path> = names.iter().map(|(_, name)| *name).collect();
        let empty = empty_folders.filter(|folder| !folder.ancestors().any(|path| files.contains(path)));
        let parents = files.iter().filter_map(|file| file.parent());
        let folders: BTreeSet<&Path> = parents.chain(empty.map(PathBuf::as_path)).flat_map(Path::ancestors).collect();
        let failed = |error| Failure::cannot_write(&self.root, error);
        let waiting = ScratchFolder::new(&self.nearest).map_err(failed)?;
        let [all_files, all_folders] = [&files, &folders].map(|paths| Vec::from_iter(paths.iter().copied()));
        namesakes::refuse(&waiting.path().join("trial"), &all_files, &all_folders).map_err(failed)?;
        if !self.root.exists() {
            return self.create(waiting.path(), names, &folders).map_err(failed);
        }
        let present = Inventory::of(&self.root)?;
        let moves = self.write_changed(waiting.path(), names, &present).map_err(failed)?;
        self.clear(&present, &files, &folders, inputs)?;
        for folder in folders.iter().map(|folder| self.root.join(folder)) {
            fs::create_dir_all(&folder).map_err(|error| Failure::at(&folder, error))?;
        }
        moves.iter().try_for_each(|(from, to)| fs::rename(from, to).map_err(|error| Failure::at(to, error)))
    }

    /// Builds a new OUT in `waiting`, and puts it in its place in one step.
    fn create(&self, waiting: &Path, names: &[(usize, &Path)], folders: &BTreeSet<&Path>) -> io::Result<()> {
        let built = waiting.join("out");
        fs::create_dir(&built)?;
        folders.iter().try_for_each(|folder| fs::create_dir_all(built.join(folder)))?;
        names.iter().try_for_each(|(number, name)| self.held.get(*number)?.write(&built.join(name)))?;
        self.root.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::rename(built, &self.root)
    }

    /// Writes into `waiting` the files that OUT lacks, and says where each must go. A file that is
    /// already right keeps its time, which build tools go by.
    fn write_changed(
        &self,
        waiting: &Path,
        names: &[(usize, &Path)],
        present: &Inventory<'_>,
    ) -> io::Result<Vec<(PathBuf, PathBuf)>> {
        let mut moves = Vec::new();
        for (number, name) in names {
            let (new, target) = (self.held.get(*number)?, self.root.join(name));
            // What is only seen there, through a link or under a name in another case, is about to be removed.
            if !present.files.contains(*name) || !FileOrLink::read(&target).is_ok_and(|old| old == new) {
                let written = waiting.join(number.to_string());
                new.write(&written)?;
                moves.push((written, target));
            }
        }
        Ok(moves)
    }

    /// Makes way for the result. Other files stay, and if one is in the way nothing is removed.
    fn clear(
        &self,
        present: &Inventory<'_>,
        files: &BTreeSet<&Path>,
        folders: &BTreeSet<&Path>,
        inputs: &Sides<Inventory<'_>>,
    ) -> Result<(), Failure> {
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
