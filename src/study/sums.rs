//! What is kept of each trial, and the sums over all files. The fields are the JSON output.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::Serialize;

use super::history::History;
use super::places::{self, ConflictPlace};
use super::trial::{ModeAttempt, Skip, Trial};
use super::verdict::Verdict;
use crate::document::outcome::ConflictKind;
use crate::git::history::Commit;
use crate::options::Mode;

#[derive(Default, Serialize)]
pub struct Sums {
    pub history: Option<History>,
    /// The merges in which both sides changed some file.
    pub scenarios: usize,
    pub files: usize,
    pub skipped: BTreeMap<Skip, usize>,
    /// The files where the line merge conflicts and auto is clean.
    pub resolved: usize,
    /// Those of them that are as expected.
    pub resolved_right: usize,
    /// The files where the line merge is clean and auto is not.
    pub caught: usize,
    /// The files where the line merge conflicts and no grammar can help.
    pub without_language: usize,
    /// One for each of [`Mode::ALL`].
    pub modes: Vec<Totals>,
    #[serde(skip)]
    open_scenario: Option<String>,
}

#[derive(Serialize)]
pub struct Totals {
    pub mode: Mode,
    pub conflicting_files: usize,
    #[serde(flatten)]
    pub cost: Cost,
    pub verdicts: BTreeMap<Verdict, usize>,
    pub kinds: BTreeMap<ConflictKind, usize>,
    pub against_line: AgainstLine,
    #[serde(skip)]
    conflicts_in_open_scenario: usize,
}

/// A mode's number of conflicts beside the line merge's, in the scenarios where either has some.
#[derive(Default, Serialize)]
pub struct AgainstLine {
    pub fewer: usize,
    pub same: usize,
    pub more: usize,
    /// The mean share of conflicts that went away, in the scenarios with fewer.
    pub mean_reduction: f64,
}

impl AgainstLine {
    fn add(&mut self, conflicts: usize, by_lines: usize) {
        match conflicts.cmp(&by_lines) {
            Ordering::Less => {
                self.fewer += 1;
                let reduction = 1.0 - conflicts as f64 / by_lines as f64;
                self.mean_reduction += (reduction - self.mean_reduction) / self.fewer as f64;
            }
            Ordering::Equal => self.same += usize::from(conflicts > 0),
            Ordering::Greater => self.more += 1,
        }
    }
}

impl Sums {
    pub fn new() -> Sums {
        let totals = |mode| Totals {
            mode,
            conflicting_files: 0,
            cost: Cost::default(),
            verdicts: BTreeMap::new(),
            kinds: BTreeMap::new(),
            against_line: AgainstLine::default(),
            conflicts_in_open_scenario: 0,
        };
        Sums { modes: Mode::ALL.map(totals).into(), ..Sums::default() }
    }

    pub fn skip(&mut self, skip: Skip) {
        *self.skipped.entry(skip).or_default() += 1;
    }

    pub fn add(&mut self, file: &FileFigures) {
        if self.open_scenario.as_ref() != Some(&file.scenario) {
            self.close_scenario();
            self.open_scenario = Some(file.scenario.clone());
            self.scenarios += 1;
        }
        self.files += 1;
        for (totals, figures) in self.modes.iter_mut().zip(&file.modes) {
            totals.conflicting_files += usize::from(!figures.is_clean());
            totals.cost.add(figures.cost);
            totals.conflicts_in_open_scenario += figures.cost.conflicts;
            *totals.verdicts.entry(figures.verdict).or_default() += 1;
            let conflicts = file.places.iter().flat_map(|place| &place.conflicts);
            for conflict in conflicts.filter(|conflict| conflict.mode == figures.mode) {
                *totals.kinds.entry(conflict.kind).or_default() += 1;
            }
        }
        if let (Some(line), Some(auto)) = (file.in_mode(Mode::Line), file.in_mode(Mode::Auto)) {
            let resolved = !line.is_clean() && auto.is_clean();
            self.resolved += usize::from(resolved);
            self.resolved_right += usize::from(resolved && auto.verdict.is_right());
            self.without_language += usize::from(!line.is_clean() && file.language.is_none());
            self.caught += usize::from(line.is_clean() && !auto.is_clean());
        }
    }

    pub fn by_lines(&self) -> Option<&Totals> {
        self.modes.iter().find(|totals| totals.mode == Mode::Line)
    }

    fn close_scenario(&mut self) {
        let by_lines = self.by_lines().map_or(0, |totals| totals.conflicts_in_open_scenario);
        for totals in &mut self.modes {
            totals.against_line.add(std::mem::take(&mut totals.conflicts_in_open_scenario), by_lines);
        }
    }

    pub fn finish(&mut self, history: Option<History>) {
        self.close_scenario();
        self.history = history;
    }

    /// Whether any clean result had something to be set beside.
    pub fn is_judged(&self) -> bool {
        let mut verdicts = self.modes.iter().flat_map(|totals| totals.verdicts.keys());
        verdicts.any(|verdict| !matches!(verdict, Verdict::Clean | Verdict::Conflict))
    }
}

/// A trial without its texts.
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
