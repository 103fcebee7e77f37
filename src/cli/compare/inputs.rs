//! Finds the files to compare, without reading more of them than that takes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::cli::exit::Failure;
use crate::cli::files;
use crate::cli::report::Skip;
use crate::cli::scenario::Scenario;
use crate::cli::trial::{Case, Expected};
use crate::sides::Sides;

/// Where the versions of one file are.
pub struct Input {
    scenario: String,
    /// Its name in the report.
    name: String,
    /// `None` for a file that both sides added.
    base: Option<PathBuf>,
    pub left: PathBuf,
    right: PathBuf,
    expected: Expected<PathBuf>,
}

impl Input {
    pub fn of_files(paths: Sides<&Path>, expected: Option<&Path>, name: &Path) -> Input {
        let Sides { base, left, right } = paths.map(Path::to_owned);
        let expected = expected.map_or(Expected::Unknown, |path| Expected::Text(path.to_owned()));
        let name = name.display().to_string();
        Input { scenario: name.clone(), name, base: Some(base), left, right, expected }
    }

    /// The case, as yet without a language.
    pub fn read(&self) -> Result<Case, Failure> {
        let base = self.base.as_deref().map(files::read).transpose()?.unwrap_or_default();
        let versions = Sides::new(base, files::read(&self.left)?, files::read(&self.right)?);
        let expected = self.expected.read_with(|path| files::read(path))?;
        let (scenario, path) = (self.scenario.clone(), self.name.clone());
        Ok(Case { scenario, commit: None, path, language: None, versions, expected })
    }
}

pub fn of_scenarios(folder: &Path) -> Result<Vec<Result<Input, Skip>>, Failure> {
    let input = |scenario: Scenario| {
        let paths = scenario.versions.as_ref().map(PathBuf::as_path);
        let inside = scenario.folder.strip_prefix(folder).ok().filter(|inside| !inside.as_os_str().is_empty());
        let input = Input::of_files(paths, scenario.expected.as_deref(), inside.unwrap_or(folder));
        Ok(if scenario.must_conflict { Input { expected: Expected::Conflict, ..input } } else { input })
    };
    Ok(Scenario::find_all(folder)?.into_iter().map(input).collect())
}

/// The files that both sides changed, in different ways. They are paired by path.
pub fn of_folders(roots: Sides<&Path>, expected: Option<&Path>) -> Result<Vec<Result<Input, Skip>>, Failure> {
    if let Some(other) = roots.iter().copied().chain(expected).find(|path| !path.is_dir()) {
        return Err(Failure::at(other, "is no folder, although another version is"));
    }
    let listings = roots.map(files_below).transpose()?;
    let mut inputs = Vec::new();
    for path in listings.left.union(&listings.right) {
        let found = Sides::from_fn(|side| listings[side].contains(path).then(|| roots[side].join(path)));
        let texts = found.as_ref().map(|path| path.as_deref().map(files::read).transpose()).transpose()?;
        if texts.winner().is_some() {
            continue;
        }
        let expected = match expected.map(|root| root.join(path)) {
            None => Expected::Unknown,
            Some(file) if file.is_file() => Expected::Text(file),
            Some(_) => Expected::Deleted,
        };
        let (scenario, name) = (roots.left.display().to_string(), path.display().to_string());
        let sides = found.left.zip(found.right).ok_or(Skip::Deleted);
        inputs.push(sides.map(|(left, right)| Input { scenario, name, base: found.base, left, right, expected }));
    }
    Ok(inputs)
}

/// The regular files in `root` and below it, relative to it.
fn files_below(root: &Path) -> Result<BTreeSet<PathBuf>, Failure> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![root.to_owned()]);
    while let Some(folder) = pending.pop() {
        for path in files::list(&folder)?.into_iter().filter(|path| !path.is_symlink() && !path.ends_with(".git")) {
            if path.is_dir() {
                pending.push(path);
            } else if path.is_file() {
                found.extend(path.strip_prefix(root).map(Path::to_owned));
            }
        }
    }
    Ok(found)
}
