//! What a project has chosen, and for which paths.

use std::path::{Path, PathBuf};

use crate::language::detect;
use crate::language::glob::{self, Case};
use crate::options::{Mode, Options, VersionPolicy};

/// `None` leaves a choice open.
#[derive(Clone, Default)]
pub struct Choices {
    pub modes: Option<Vec<Mode>>,
    pub check: Option<bool>,
    pub strict: Option<bool>,
    pub pause: Option<bool>,
    pub language: Option<String>,
    pub versions: Option<VersionPolicy>,
}

impl Choices {
    fn or(self, weaker: &Choices) -> Choices {
        Choices {
            modes: self.modes.or_else(|| weaker.modes.clone()),
            check: self.check.or(weaker.check),
            strict: self.strict.or(weaker.strict),
            pause: self.pause.or(weaker.pause),
            language: self.language.or_else(|| weaker.language.clone()),
            versions: self.versions.or(weaker.versions),
        }
    }

    /// The default options, with these choices made.
    pub fn options(self) -> Options {
        let default = Options::default();
        Options {
            modes: self.modes.unwrap_or(default.modes),
            check: self.check.unwrap_or(default.check),
            strict: self.strict.unwrap_or(default.strict),
            versions: self.versions.unwrap_or(default.versions),
            ..default
        }
    }
}

/// Choices for the files that any of `globs` matches.
pub struct Section {
    pub globs: Vec<String>,
    pub choices: Choices,
}

/// As in `.gitignore`: a glob with a `/` before its end starts at the top, and a folder stands for all in it.
fn covers(glob: &str, parts: &[impl AsRef<str>]) -> bool {
    let above = (!glob.trim_end_matches('/').contains('/')).then_some("**");
    let within = (glob.ends_with('/') || glob.ends_with("/**")).then_some("*");
    let own = glob.split('/').filter(|part| !matches!(*part, "" | "."));
    glob::matches_parts(above.into_iter().chain(own).chain(within).chain(["**"]), parts, Case::Exact)
}

/// All files of settings that hold somewhere.
#[derive(Default)]
pub struct Settings {
    /// The sections of each file, with the folder that its globs start at. Nearest first.
    pub files: Vec<(PathBuf, Vec<Section>)>,
    /// Where relative paths start. It stands in for the project's folder if it lies outside, as a copy may.
    pub start: PathBuf,
}

impl Settings {
    /// A nearer file wins, and in one file a later section.
    pub fn for_path(&self, path: &Path) -> Choices {
        let path = self.start.join(path);
        let (parts, start) = (detect::parts(&path), detect::parts(&self.start));
        let mut choices = Choices::default();
        for (folder, sections) in &self.files {
            let folder = detect::parts(folder);
            let inside = parts.strip_prefix(&folder[..]).or(parts.strip_prefix(&start[..]));
            let inside = inside.unwrap_or(&parts[parts.len().saturating_sub(1)..]);
            let sections = sections.iter().rev().filter(|it| it.globs.iter().any(|glob| covers(glob, inside)));
            choices = sections.fold(choices, |choices, section| choices.or(&section.choices));
        }
        choices
    }

    /// The globs of the files that are given a language.
    pub fn globs_with_language(&self) -> impl Iterator<Item = &str> {
        let sections = self.files.iter().flat_map(|(_, sections)| sections);
        sections.filter(|it| it.choices.language.is_some()).flat_map(|it| &it.globs).map(String::as_str)
    }
}
