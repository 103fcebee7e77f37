//! A trial without its texts. Its fields are the JSON output.

use serde::Serialize;

use super::places::{self, ConflictPlace};
use super::trial::{ModeAttempt, Trial};
use super::verdict::Verdict;
use crate::git::history::Commit;
use crate::options::Mode;

#[derive(Serialize)]
pub struct FileFigures {
    pub scenario: String,
    pub commit: Option<Commit>,
    pub path: String,
    pub language: Option<String>,
    /// One for each of [`Mode::ALL`].
    pub modes: Vec<ModeFigures>,
    pub places: Vec<ConflictPlace>,
}

/// What one mode made of the file.
#[derive(Serialize)]
pub struct ModeFigures {
    pub mode: Mode,
    pub verdict: Verdict,
    #[serde(flatten)]
    pub cost: Cost,
    pub warnings: Vec<String>,
}

/// What merging leaves to people, and what it takes of the machine.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Cost {
    pub conflicts: usize,
    pub lines: usize,
    pub tokens: usize,
    pub seconds: f64,
}

impl FileFigures {
    pub fn of(trial: &Trial) -> FileFigures {
        let case = &trial.case;
        FileFigures {
            scenario: case.scenario.clone(),
            commit: case.commit.clone(),
            path: case.path.clone(),
            language: case.language.as_ref().map(|language| language.name().to_owned()),
            modes: trial.attempts.iter().map(ModeFigures::of).collect(),
            places: places::of(trial),
        }
    }

    pub fn in_mode(&self, mode: Mode) -> Option<&ModeFigures> {
        self.modes.iter().find(|figures| figures.mode == mode)
    }
}

impl ModeFigures {
    fn of(attempt: &ModeAttempt) -> ModeFigures {
        let merged = &attempt.merged;
        let cost = Cost {
            conflicts: merged.conflicts.len(),
            lines: merged.conflict_lines(),
            tokens: merged.conflicts.iter().map(|conflict| conflict.tokens).sum(),
            seconds: attempt.time.as_secs_f64(),
        };
        ModeFigures { mode: attempt.mode, verdict: attempt.verdict, cost, warnings: merged.warnings.clone() }
    }

    pub fn is_clean(&self) -> bool {
        self.cost.conflicts == 0
    }
}

impl Cost {
    pub fn add(&mut self, other: Cost) {
        self.conflicts += other.conflicts;
        self.lines += other.lines;
        self.tokens += other.tokens;
        self.seconds += other.seconds;
    }
}
