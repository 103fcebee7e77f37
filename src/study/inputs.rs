//! Finds the files to compare. They are read again when their turn comes, so that few are in memory at once.

use std::path::{Path, PathBuf};

use super::trial::{Case, Expected, Skip};
use crate::project::folders::renames::TooManyFiles;
use crate::project::folders::{Changeset, FileOrLink};
use crate::project::{Failure, disk};
use crate::text::sides::{Side, Sides};

/// Where the versions of one file are.
pub struct Input {
    scenario: String,
    /// Its name in the report.
    name: String,
    /// The path that tells its language and its settings.
    pub real_name: PathBuf,
    /// A file that both sides added has no base.
    versions: Sides<Option<PathBuf>>,
    expected: Expected<PathBuf>,
}

impl Input {
    pub fn of_files(paths: Sides<&Path>, expected: Option<&Path>, name: &Path) -> Input {
        let (real_name, versions) = (paths.left.to_owned(), paths.map(|path| Some(path.to_owned())));
        let expected = expected.map_or(Expected::Unknown, |path| Expected::Text(path.to_owned()));
        let name = name.display().to_string();
        Input { scenario: name.clone(), name, real_name, versions, expected }
    }

    /// The case, as yet without a language.
    pub fn read(&self) -> Result<Case, Failure> {
        let versions =
            self.versions.as_ref().map(|path| path.as_deref().map_or(Ok(Vec::new()), disk::read)).transpose()?;
        let expected = self.expected.read_with(|path| disk::read(path))?;
        let (scenario, path) = (self.scenario.clone(), self.name.clone());
        Ok(Case { scenario, commit: None, path, language: None, versions, expected })
    }

    pub fn of_scenarios(folder: &Path) -> Result<Vec<Result<Input, Skip>>, Failure> {
        let input = |scenario: Scenario| {
            let paths = scenario.versions.as_ref().map(PathBuf::as_path);
            let inside = scenario.folder.strip_prefix(folder).ok().filter(|inside| !inside.as_os_str().is_empty());
            let mut input = Input::of_files(paths, scenario.expected.as_deref(), inside.unwrap_or(folder));
            if let Some(name) = &scenario.real_name {
                input.real_name = scenario.folder.join(name);
            }
            Ok(if scenario.must_conflict { Input { expected: Expected::Conflict, ..input } } else { input })
        };
        Ok(Scenario::find_all(folder)?.into_iter().map(input).collect())
    }

    /// The files that both sides changed in different ways, paired as the merge of folders pairs them.
    pub fn of_folders(
        roots: Sides<&Path>,
        expected: Option<&Path>,
        warn: impl Fn(TooManyFiles),
    ) -> Result<Vec<Result<Input, Skip>>, Failure> {
        if let Some(other) = roots.iter().copied().chain(expected).find(|path| !path.is_dir()) {
            return Err(Failure::at(other, "is no folder, although another version is"));
        }
        let changeset = Changeset::of_folders(roots, warn)?;
        let mut inputs = Vec::new();
        for item in &changeset.items {
            let entries = changeset.versions(item)?;
            let is_settled = entries.as_ref().map(|entry| entry.as_ref().map(FileOrLink::content)).winner().is_some();
            let found = Sides::from_fn(|side| Some(roots[side].join(item.track.sources[side].as_ref()?)));
            match (found.left.clone(), &found.right) {
                _ if is_settled && item.dispute.is_none() => {}
                // Such a file is two items, one under each name.
                (Some(_), Some(_)) if item.dispute.is_some() => {
                    inputs.extend((item.namer() == Side::Left).then_some(Err(Skip::RenamedApart)));
                }
                _ if entries.iter().flatten().any(|entry| matches!(entry, FileOrLink::Link(_))) => {
                    inputs.push(Err(Skip::NotText))
                }
                (Some(real_name), Some(_)) => {
                    let expected = match expected.map(|root| root.join(&item.track.target)) {
                        None => Expected::Unknown,
                        Some(file) if file.is_file() => Expected::Text(file),
                        Some(_) => Expected::Deleted,
                    };
                    let (scenario, name) = (roots.left.display().to_string(), item.track.target.display().to_string());
                    inputs.push(Ok(Input { scenario, name, real_name, versions: found, expected }));
                }
                _ => inputs.push(Err(Skip::Deleted)),
            }
        }
        Ok(inputs)
    }
}

/// A folder like those of the corpus: `base`, `left` and `right`, and perhaps what their merge should give.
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

    pub fn read(&self) -> Result<Sides<Vec<u8>>, Failure> {
        self.versions.as_ref().map(|path| disk::read(path)).transpose()
    }
}
