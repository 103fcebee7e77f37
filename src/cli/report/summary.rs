//! The sums over all files, and the sentences that state them.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::Serialize;

use super::counted;
use super::entry::{Cost, Entry};
use crate::cli::trial::Verdict;
use crate::options::Mode;
use crate::outcome::ConflictKind;

/// Why a file that both sides changed is put to no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Skip {
    Deleted,
    RenamedApart,
    NotText,
    Missing,
}

impl Skip {
    fn describe(self) -> &'static str {
        match self {
            Skip::Deleted => "deleted on one side",
            Skip::RenamedApart => "renamed in two ways",
            Skip::NotText => "not text",
            Skip::Missing => "not in this clone",
        }
    }
}

/// How many merge commits were found, and what was unusual about them.
#[derive(Clone, Copy, Default, Serialize)]
pub struct History {
    pub replayed: usize,
    /// Replayed from the newest of their merge bases.
    pub several_bases: usize,
    pub no_base: usize,
    pub octopus: usize,
    pub unreadable: usize,
}

#[derive(Default, Serialize)]
pub struct Summary {
    pub title: String,
    pub headline: String,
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

impl Summary {
    pub fn new(title: String) -> Summary {
        let totals = |mode| Totals {
            mode,
            conflicting_files: 0,
            cost: Cost::default(),
            verdicts: BTreeMap::new(),
            kinds: BTreeMap::new(),
            against_line: AgainstLine::default(),
            conflicts_in_open_scenario: 0,
        };
        Summary { title, modes: Mode::ALL.map(totals).into(), ..Summary::default() }
    }

    pub fn skip(&mut self, skip: Skip) {
        *self.skipped.entry(skip).or_default() += 1;
    }

    pub fn add(&mut self, entry: &Entry) {
        if self.open_scenario.as_ref() != Some(&entry.scenario) {
            self.close_scenario();
            self.open_scenario = Some(entry.scenario.clone());
            self.scenarios += 1;
        }
        self.files += 1;
        for (totals, outcome) in self.modes.iter_mut().zip(&entry.modes) {
            totals.conflicting_files += usize::from(!outcome.is_clean());
            totals.cost.add(outcome.cost);
            totals.conflicts_in_open_scenario += outcome.cost.conflicts;
            *totals.verdicts.entry(outcome.verdict).or_default() += 1;
            let conflicts = entry.places.iter().flat_map(|place| &place.conflicts);
            for conflict in conflicts.filter(|conflict| conflict.mode == outcome.mode) {
                *totals.kinds.entry(conflict.kind).or_default() += 1;
            }
        }
        if let (Some(line), Some(auto)) = (entry.outcome(Mode::Line), entry.outcome(Mode::Auto)) {
            let resolved = !line.is_clean() && auto.is_clean();
            self.resolved += usize::from(resolved);
            self.resolved_right += usize::from(resolved && auto.verdict.is_right());
            self.without_language += usize::from(!line.is_clean() && entry.language.is_none());
            self.caught += usize::from(line.is_clean() && !auto.is_clean());
        }
    }

    fn by_lines(&self) -> Option<&Totals> {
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
        self.headline = self.answer();
    }

    /// Whether any clean result had something to be set beside.
    pub fn is_judged(&self) -> bool {
        let mut verdicts = self.modes.iter().flat_map(|totals| totals.verdicts.keys());
        verdicts.any(|verdict| !matches!(verdict, Verdict::Clean | Verdict::Conflict))
    }

    fn answer(&self) -> String {
        let conflicting = self.by_lines().map_or(0, |totals| totals.conflicting_files);
        let (resolves, rightly) = match self.history {
            Some(_) => ("would have resolved", "as the committer did"),
            None => ("resolves", "as expected"),
        };
        let answer = format!("pleach {resolves} {} of {}", self.resolved, counted(conflicting, "conflicting file"));
        match (self.files, conflicting) {
            (0, _) => "No text file was changed on both sides.".to_owned(),
            (_, 0) => format!("The line merge has no conflict in {}.", counted(self.files, "file")),
            _ if self.resolved > 0 && self.is_judged() => format!("{answer}; {} {rightly}.", self.resolved_right),
            _ => format!("{answer}."),
        }
    }

    /// The sentences below the headline: what the check caught, and what the sums cover.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.without_language > 0 {
            let files = counted(self.without_language, "conflicting file");
            remarks.push(format!("It has no grammar for {files}."));
        }
        if self.caught > 0 {
            let stops = if self.history.is_some() { "would have stopped" } else { "stops" };
            remarks.push(format!("Its check {stops} {} that git merges in silence.", counted(self.caught, "file")));
        }
        let files = counted(self.files, "text file");
        remarks.push(match self.history {
            Some(history) => {
                let merges = counted(history.replayed, "merge");
                format!("Replayed {merges}. Both sides changed {files} in {} of them.", self.scenarios)
            }
            None => format!("Both sides changed {files} in {}.", counted(self.scenarios, "scenario")),
        });
        let history = self.history.unwrap_or_default();
        if history.several_bases > 0 {
            let merges = counted(history.several_bases, "merge");
            remarks.push(format!("For {merges} with several merge bases, the newest was taken."));
        }
        let merges = [
            (history.no_base, "with no common ancestor in this clone"),
            (history.octopus, "of more than two parents"),
            (history.unreadable, "that git cannot read"),
        ];
        let merges = merges.into_iter().filter(|(count, _)| *count > 0).map(|(count, why)| (count, "merge", why));
        let files = self.skipped.iter().map(|(skip, &count)| (count, "file", skip.describe()));
        let left_out: Vec<String> =
            merges.chain(files).map(|(count, noun, why)| format!("{} {why}", counted(count, noun))).collect();
        if !left_out.is_empty() {
            remarks.push(format!("Left out: {}.", left_out.join(", ")));
        }
        remarks
    }
}
