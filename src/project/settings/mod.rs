//! What a project has chosen in `.pleach/config.toml`, and for which paths. [`file`] reads that.

mod file;

use std::path::{Path, PathBuf};

use crate::git::config::GitSettings;
use crate::language::detect;
use crate::language::glob::{self, Case};
use crate::options::{ConflictStyle, Favor, Lookahead, Mode, Options, VersionPolicy};
pub use file::{SettingsError, read};

/// One layer of choices about a merge: flags, git's settings, or a section of `config.toml`. `None` leaves a choice open.
#[derive(Clone, Debug, Default)]
pub struct Choices {
    pub modes: Option<Vec<Mode>>,
    pub lookahead: Option<Lookahead>,
    pub check: Option<bool>,
    pub strict: Option<bool>,
    pub pause: Option<bool>,
    pub language: Option<String>,
    pub versions: Option<VersionPolicy>,
    pub style: Option<ConflictStyle>,
    pub favor: Option<Favor>,
    pub marker_size: Option<usize>,
}

impl Choices {
    pub fn or(&self, weaker: &Choices) -> Choices {
        Choices {
            modes: self.modes.as_ref().or(weaker.modes.as_ref()).cloned(),
            lookahead: self.lookahead.or(weaker.lookahead),
            check: self.check.or(weaker.check),
            strict: self.strict.or(weaker.strict),
            pause: self.pause.or(weaker.pause),
            language: self.language.as_ref().or(weaker.language.as_ref()).cloned(),
            versions: self.versions.or(weaker.versions),
            style: self.style.or(weaker.style),
            favor: self.favor.or(weaker.favor),
            marker_size: self.marker_size.or(weaker.marker_size),
        }
    }

    pub fn is_by_lines(&self) -> bool {
        self.modes.as_deref() == Some(&[Mode::Line])
    }

    /// The default options, with these choices made.
    pub fn options(self) -> Options {
        let default = Options::default();
        Options {
            modes: self.modes.unwrap_or(default.modes),
            lookahead: self.lookahead.unwrap_or(default.lookahead),
            check: self.check.unwrap_or(default.check),
            strict: self.strict.unwrap_or(default.strict),
            versions: self.versions.unwrap_or(default.versions),
            style: self.style.unwrap_or(default.style),
            favor: self.favor,
            marker_size: self.marker_size.unwrap_or(default.marker_size),
            ..default
        }
    }
}

impl From<&GitSettings> for Choices {
    fn from(&GitSettings { style, favor, strict, pause, .. }: &GitSettings) -> Choices {
        Choices { style: Some(style), favor, strict, pause, ..Choices::default() }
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
    #[cfg(feature = "cli")]
    pub fn globs_with_language(&self) -> impl Iterator<Item = &str> {
        let sections = self.files.iter().flat_map(|(_, sections)| sections);
        sections.filter(|it| it.choices.language.is_some()).flat_map(|it| &it.globs).map(String::as_str)
    }
}

/// Makes `options` fit for the merge that makes the common ancestor of a criss-cross merge. An ancestor that has taken
/// a side would make that side's change look like no change, and nobody is asked to resolve its conflicts.
pub fn for_inner_merge(options: &mut Options) {
    (options.favor, options.strict) = (None, false);
    if options.versions == VersionPolicy::Ours {
        options.versions = VersionPolicy::Conflict;
    }
}
