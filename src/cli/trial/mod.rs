//! One file merged in every mode, each result timed and judged. `compare` and `replay` both
//! consist of such trials.

mod places;
mod verdict;

use std::path::Path;
use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

use serde::Serialize;

use super::catalog::Catalog;
use super::files;
use crate::language::Language;
use crate::options::{Mode, Options};
use crate::outcome::{MergeError, Merged};
use crate::sides::Sides;
pub use places::Place;
pub use verdict::{Expected, Verdict};

/// A merge commit.
#[derive(Clone, Debug, Serialize)]
pub struct Commit {
    pub id: String,
    pub date: String,
    pub subject: String,
}

impl Commit {
    pub fn short_id(&self) -> &str {
        self.id.get(..10).unwrap_or(&self.id)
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

/// The language of one file among many. That a file has none is no news, but a broken grammar is, once.
pub fn language_of(catalog: &Catalog, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
    static WARNING: Once = Once::new();
    let language = catalog.detect(&[path], text);
    if let (Err(reason), Some(_)) = (&language, catalog.listing_for(path)) {
        WARNING.call_once(|| files::warn(format_args!("{reason}; its files are merged by lines")));
    }
    language.ok()
}

/// What one mode made of a case.
pub struct Attempt {
    pub mode: Mode,
    pub merged: Merged,
    pub time: Duration,
    pub verdict: Verdict,
}

pub struct Trial {
    pub case: Case,
    /// One for each of [`Mode::ALL`].
    pub attempts: Vec<Attempt>,
}

impl Trial {
    /// Every mode starts from the bytes, so that none profits from another's parsing.
    pub fn run(case: Case, options: &Options) -> Result<Trial, MergeError> {
        let merge = |mode| {
            let options = Options { modes: vec![mode], ..options.clone() };
            crate::merge(case.versions.bytes(), case.language.as_deref(), &options)
        };
        // Untimed, or else the first mode alone would pay for bringing the bytes into the cache.
        merge(Mode::Line)?;
        let mut judge = verdict::Judge::new(&case);
        let mut attempts: Vec<Attempt> = Vec::new();
        for mode in Mode::ALL {
            let start = Instant::now();
            let merged = merge(mode)?;
            let time = start.elapsed();
            let twin = attempts.iter().find(|earlier| earlier.merged.text == merged.text);
            let verdict = twin.map_or_else(|| judge.verdict(&merged), |twin| twin.verdict);
            attempts.push(Attempt { mode, merged, time, verdict });
        }
        Ok(Trial { case, attempts })
    }

    pub fn attempt(&self, mode: Mode) -> Option<&Attempt> {
        self.attempts.iter().find(|attempt| attempt.mode == mode)
    }

    pub fn conflicts_in(&self, mode: Mode) -> bool {
        self.attempt(mode).is_some_and(|attempt| !attempt.merged.is_clean())
    }

    /// Where any mode has a conflict, from the top of the file.
    pub fn places(&self) -> Vec<Place> {
        places::of(self)
    }
}
