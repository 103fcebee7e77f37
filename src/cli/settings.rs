//! The flags that several commands share.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::exit::Failure;
use crate::language::Language;
use crate::options::{ConflictStyle, Lookahead, Mode, Options};
use crate::project::catalog::{Catalog, LanguageError};
use crate::project::{Choices, Project};
use crate::text::sides::{Side, Sides};

/// Which language a file is in.
#[derive(Args, Clone, Debug, Default)]
pub struct LanguageFlags {
    /// The language, by its name in `pleach languages`
    #[arg(long, value_name = "NAME", conflicts_with = "grammar")]
    pub language: Option<String>,
    /// A grammar file to use
    #[arg(long, value_name = "FILE")]
    pub grammar: Option<PathBuf>,
    /// The file's real name, which chooses the language and appears in messages
    #[arg(long, value_name = "PATH")]
    pub path: Option<PathBuf>,
}

impl LanguageFlags {
    /// The language that a flag names, if one does.
    pub fn named(&self, catalog: &Catalog) -> Result<Option<Arc<Language>>, LanguageError> {
        match (&self.grammar, &self.language) {
            (Some(file), _) => catalog.load_file(file).map(Some),
            (None, Some(name)) => catalog.by_name(name).map(Some),
            (None, None) => Ok(None),
        }
    }

    /// The project of `catalog`, with the language that a flag names. It fails for broken settings.
    pub fn project(&self, catalog: Catalog, chosen: Choices) -> Result<Project, LanguageError> {
        // The line merge needs neither.
        let named = if chosen.is_by_lines() { None } else { catalog.settings().and_then(|_| self.named(&catalog))? };
        let mut project = Project::new(catalog, chosen);
        project.named = named;
        Ok(project)
    }

    /// The paths that tell a file's language: that of `--path`, or else those of its versions.
    pub fn paths<'a>(&'a self, versions: &[&'a Path]) -> Vec<&'a Path> {
        self.path.as_deref().map_or_else(|| versions.to_vec(), |path| vec![path])
    }
}

/// How to merge.
#[derive(Args, Clone, Debug, Default)]
pub struct EngineFlags {
    /// line, semistructured, structured or auto; a list is tried in order until one is clean [default: auto]
    #[arg(long, value_name = "MODE", value_delimiter = ',')]
    pub mode: Vec<Mode>,
    /// How deep to search for renamed, moved and shifted code [default: as the grammar says]
    #[arg(long, value_name = "off|N|full")]
    pub lookahead: Option<Lookahead>,
    #[command(flatten)]
    pub safety: SafetyFlags,
}

/// What the safety check does. Of two flags that disagree, the last counts.
#[derive(Args, Clone, Copy, Debug, Default)]
pub struct SafetyFlags {
    /// Skip the safety check
    #[arg(long, overrides_with = "check")]
    pub no_check: bool,
    /// Run the safety check, whatever the settings say
    #[arg(long)]
    pub check: bool,
    /// Make the check's warnings stop the merge too
    #[arg(long, overrides_with = "no_strict")]
    pub strict: bool,
    /// Let warnings pass, whatever the settings say
    #[arg(long)]
    pub no_strict: bool,
}

impl SafetyFlags {
    pub fn choices(self) -> Choices {
        let (check, strict) = (switch(self.check, self.no_check), switch(self.strict, self.no_strict));
        Choices { check, strict, ..Choices::default() }
    }
}

/// What a flag and its opposite say.
pub fn switch(on: bool, off: bool) -> Option<bool> {
    (on || off).then_some(on)
}

impl EngineFlags {
    /// The flags, and after them `PLEACH=0`.
    pub fn choices(&self) -> Choices {
        let modes =
            if self.mode.is_empty() { is_switched_off().then(|| vec![Mode::Line]) } else { Some(self.mode.clone()) };
        Choices { modes, lookahead: self.lookahead, ..self.safety.choices() }
    }
}

/// The user cannot add a flag to a command that version control runs, but can set `PLEACH=0`.
pub fn is_switched_off() -> bool {
    std::env::var_os("PLEACH").is_some_and(|value| value == "0")
}

/// How to write conflicts.
#[derive(Args, Clone, Debug, Default)]
pub struct MarkerFlags {
    /// Show the base in conflicts
    #[arg(long, overrides_with = "zdiff3")]
    pub diff3: bool,
    /// Show the base, with the lines that both sides share outside the conflict
    #[arg(long, overrides_with = "diff3")]
    pub zdiff3: bool,
    /// The length of conflict markers [default: 7]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    pub marker_size: Option<u16>,
    /// A label for markers, up to three times: left, base, right [default: the file names]
    #[arg(short = 'L', value_name = "LABEL", allow_hyphen_values = true)]
    pub labels: Vec<OsString>,
}

impl MarkerFlags {
    /// Sets what the flags say, and takes missing labels from `paths`.
    pub fn apply(&self, options: &mut Options, paths: Sides<&Path>) -> Result<(), Failure> {
        if self.labels.len() > 3 {
            return Err(Failure::Other("-L is given more than three times".to_owned()));
        }
        for (index, side) in [Side::Left, Side::Base, Side::Right].into_iter().enumerate() {
            let label = self.labels.get(index).map_or(paths[side].as_os_str(), OsString::as_os_str);
            options.labels[side] = label.as_encoded_bytes().to_vec();
        }
        if self.diff3 || self.zdiff3 {
            options.style = if self.diff3 { ConflictStyle::Diff3 } else { ConflictStyle::Zdiff3 };
        }
        options.marker_size = self.marker_size.map_or(options.marker_size, usize::from);
        Ok(())
    }
}
