//! One file merged in every mode, each result timed and judged. `compare` and `replay` both
//! consist of such trials.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::verdict::{Judge, Verdict};
use crate::document::outcome::{MergeError, Merged};
use crate::git::history::Commit;
use crate::language::Language;
use crate::options::{Mode, Options};
use crate::project::Project;
use crate::text::sides::Sides;

/// What one mode made of a case.
pub struct ModeAttempt {
    pub mode: Mode,
    pub merged: Merged,
    pub time: Duration,
    pub verdict: Verdict,
}

pub struct Trial {
    pub case: Case,
    /// One for each of [`Mode::ALL`].
    pub attempts: Vec<ModeAttempt>,
}

impl Trial {
    /// With the language and the options that `project` has for `path`.
    pub fn in_project(mut case: Case, project: &Project, path: &Path) -> Result<Trial, Skip> {
        case.language = project.language_if_any(path, &case.versions.left);
        Trial::run(case, &project.options_or_lines(path)).map_err(|_| Skip::NotText)
    }

    /// Every mode starts from the bytes, so that none profits from another's parsing.
    pub fn run(case: Case, options: &Options) -> Result<Trial, MergeError> {
        let merge = |mode| {
            let options = Options { modes: vec![mode], ..options.clone() };
            crate::merge(case.versions.bytes(), case.language.as_deref(), &options)
        };
        // Untimed, or else the first mode alone would pay for bringing the bytes into the cache.
        merge(Mode::Line)?;
        let mut judge = Judge::new(&case);
        let mut attempts: Vec<ModeAttempt> = Vec::new();
        for mode in Mode::ALL {
            let start = Instant::now();
            let merged = merge(mode)?;
            let time = start.elapsed();
            let twin = attempts.iter().find(|earlier| earlier.merged.text == merged.text);
            let verdict = twin.map_or_else(|| judge.verdict(&merged), |twin| twin.verdict);
            attempts.push(ModeAttempt { mode, merged, time, verdict });
        }
        Ok(Trial { case, attempts })
    }

    pub fn attempt(&self, mode: Mode) -> Option<&ModeAttempt> {
        self.attempts.iter().find(|attempt| attempt.mode == mode)
    }

    pub fn conflicts_in(&self, mode: Mode) -> bool {
        self.attempt(mode).is_some_and(|attempt| !attempt.merged.is_clean())
    }
}

/// One file to merge.
pub struct Case {
    /// The same for all files of one merge.
    pub scenario: String,
    pub commit: Option<Commit>,
    pub path: String,
    pub language: Option<Arc<Language>>,
    pub versions: Sides<Vec<u8>>,
    pub expected: Expected,
}

/// What a merge should give. Until it is read, a text is a `T` that says where it is.
pub enum Expected<T = Vec<u8>> {
    Unknown,
    Text(T),
    /// The file is not in the finished merge.
    Deleted,
    Conflict,
}

impl<T> Expected<T> {
    pub fn read_with<E>(&self, read: impl FnOnce(&T) -> Result<Vec<u8>, E>) -> Result<Expected, E> {
        Ok(match self {
            Expected::Unknown => Expected::Unknown,
            Expected::Text(place) => Expected::Text(read(place)?),
            Expected::Deleted => Expected::Deleted,
            Expected::Conflict => Expected::Conflict,
        })
    }
}

impl Expected {
    pub fn text(&self) -> Option<&[u8]> {
        match self {
            Expected::Text(text) => Some(text),
            _ => None,
        }
    }
}

/// Why a file that both sides changed is put to no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Skip {
    Deleted,
    RenamedApart,
    NotText,
    Missing,
}
