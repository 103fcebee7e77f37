//! The flags that `compare` and `replay` share.

use std::path::PathBuf;
use std::str::FromStr;

use clap::{Args, ValueEnum};

use crate::cli::settings::SafetyFlags;
use crate::options::{Lookahead, Mode};
use crate::project::Choices;
use crate::study::{Trial, Verdict};
use crate::text::encoding;

#[derive(Args, Clone)]
pub struct ReportFlags {
    /// Print JSON in place of the table
    #[arg(long, conflicts_with = "csv")]
    pub(super) json: bool,
    /// Print CSV in place of the table, a row for each file and mode
    #[arg(long)]
    pub(super) csv: bool,
    /// Also write a report for the browser
    #[arg(long, value_name = "FILE")]
    pub(super) html: Option<PathBuf>,
    /// Which files to list; the sums always cover all
    #[arg(long, value_name = "WHICH")]
    pub(super) only: Option<Selection>,
    /// Print how two results differ in each listed file: two modes, or one and `expected` [default: line,auto]
    #[arg(long, value_name = "A,B", num_args = 0..=1, default_missing_value = "line,auto")]
    #[arg(conflicts_with_all = ["json", "csv"])]
    pub(super) show: Option<ResultPair>,
    /// As for `pleach merge`, in every mode
    #[arg(long, value_name = "off|N|full")]
    lookahead: Option<Lookahead>,
    #[command(flatten)]
    safety: SafetyFlags,
}

impl ReportFlags {
    pub fn choices(&self) -> Choices {
        Choices { lookahead: self.lookahead, ..self.safety.choices() }
    }

    /// CSV has only rows of files.
    pub fn shows_sums(&self) -> bool {
        !self.csv || self.html.is_some()
    }

    /// Whether `--only` lets this file through.
    pub fn chooses(&self, trial: &Trial) -> bool {
        self.only.is_none_or(|selection| selection.holds(trial))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Selection {
    /// Every file that both sides changed
    All,
    /// All but those where every mode gives the expected bytes, with no warning from the check
    Notable,
    /// Some mode has a conflict
    Conflicting,
    /// The modes do not all give the same text
    Disagreeing,
    /// The line merge conflicts and auto is clean
    Resolved,
    /// Auto is clean, but not as expected
    Different,
    /// The line merge is clean and auto's check stops it
    Caught,
}

impl Selection {
    pub(super) fn holds(self, trial: &Trial) -> bool {
        let attempts = &trial.attempts;
        match self {
            Selection::All => true,
            Selection::Notable => {
                attempts.iter().any(|it| it.verdict != Verdict::Exact || !it.merged.suspicions.is_empty())
            }
            Selection::Conflicting => attempts.iter().any(|attempt| !attempt.merged.is_clean()),
            Selection::Disagreeing => attempts.windows(2).any(|pair| pair[0].merged.text != pair[1].merged.text),
            Selection::Resolved => trial.conflicts_in(Mode::Line) && !trial.conflicts_in(Mode::Auto),
            Selection::Different => trial.attempt(Mode::Auto).is_some_and(|auto| auto.verdict.is_different()),
            Selection::Caught => !trial.conflicts_in(Mode::Line) && trial.conflicts_in(Mode::Auto),
        }
    }
}

/// Two results to compare. `None` stands for the expected file.
#[derive(Clone, Copy)]
pub struct ResultPair([Option<Mode>; 2]);

const EXPECTED: &str = "expected";

impl FromStr for ResultPair {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (first, second) = text.split_once(',').ok_or("expected two names with a comma, such as line,auto")?;
        let parse = |name: &str| if name == EXPECTED { Ok(None) } else { name.parse().map(Some) };
        Ok(ResultPair([parse(first)?, parse(second)?]))
    }
}

impl ResultPair {
    /// A unified diff, which is empty if the two are the same or one is missing.
    pub(super) fn difference(self, trial: &Trial) -> Vec<u8> {
        let text = |mode: Option<Mode>| match mode {
            Some(mode) => encoding::text_of(&trial.attempt(mode)?.merged.text),
            None => encoding::text_of(trial.case.expected.text()?),
        };
        let [Some(before), Some(after)] = self.0.map(text) else { return Vec::new() };
        if before == after {
            return Vec::new();
        }
        let [first, second] = self.0.map(|mode| mode.map_or(EXPECTED, Mode::name));
        let mut options = diffy::DiffOptions::new();
        options.set_original_filename(first).set_modified_filename(second);
        options.create_patch_bytes(&before, &after).to_bytes()
    }
}
