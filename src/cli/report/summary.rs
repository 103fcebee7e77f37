//! The sums over all files and over whole merges, with the sentences that state them.

use serde::Serialize;

use crate::project::wording::counted;
use crate::study::{Skip, Sums, WholeSums};

#[derive(Serialize)]
pub struct FileSummary {
    title: String,
    pub headline: String,
    #[serde(flatten)]
    pub sums: Sums,
    pub whole_merges: Option<WholeSummary>,
}

impl FileSummary {
    pub fn new(title: String, sums: Sums, whole: Option<WholeSums>) -> FileSummary {
        FileSummary { title, headline: headline(&sums), sums, whole_merges: whole.map(WholeSummary::new) }
    }

    /// The sentences below the headline: what the check caught, and what the sums cover.
    pub fn remarks(&self) -> Vec<String> {
        let sums = &self.sums;
        let mut remarks = Vec::new();
        if sums.without_language > 0 {
            let files = counted(sums.without_language, "conflicting file");
            remarks.push(format!("It has no grammar for {files}."));
        }
        if sums.caught > 0 {
            let stops = if sums.history.is_some() { "would have stopped" } else { "stops" };
            remarks.push(format!("Its check {stops} {} that git merges in silence.", counted(sums.caught, "file")));
        }
        let files = counted(sums.files, "text file");
        remarks.push(match sums.history {
            Some(history) => {
                let merges = counted(history.replayed, "merge");
                format!("Replayed {merges}. Both sides changed {files} in {} of them.", sums.scenarios)
            }
            None => format!("Both sides changed {files} in {}.", counted(sums.scenarios, "scenario")),
        });
        let history = sums.history.unwrap_or_default();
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
        let files = sums.skipped.iter().map(|(&skip, &count)| (count, "file", describe(skip)));
        let left_out: Vec<String> =
            merges.chain(files).map(|(count, noun, why)| format!("{} {why}", counted(count, noun))).collect();
        if !left_out.is_empty() {
            remarks.push(format!("Left out: {}.", left_out.join(", ")));
        }
        remarks
    }
}

fn headline(sums: &Sums) -> String {
    let conflicting = sums.by_lines().map_or(0, |totals| totals.conflicting_files);
    let (resolves, rightly) = match sums.history {
        Some(_) => ("would have resolved", "as the committer did"),
        None => ("resolves", "as expected"),
    };
    let answer = format!("pleach {resolves} {} of {}", sums.resolved, counted(conflicting, "conflicting file"));
    match (sums.files, conflicting) {
        (0, _) => "No text file was changed on both sides.".to_owned(),
        (_, 0) => format!("The line merge has no conflict in {}.", counted(sums.files, "file")),
        _ if sums.resolved > 0 && sums.is_judged() => format!("{answer}; {} {rightly}.", sums.resolved_right),
        _ => format!("{answer}."),
    }
}

fn describe(skip: Skip) -> &'static str {
    match skip {
        Skip::Deleted => "deleted on one side",
        Skip::RenamedApart => "renamed in two ways",
        Skip::NotText => "not text",
        Skip::Missing => "not in this clone",
    }
}

#[derive(Serialize)]
pub struct WholeSummary {
    pub headline: String,
    #[serde(flatten)]
    pub sums: WholeSums,
}

impl WholeSummary {
    pub fn new(sums: WholeSums) -> WholeSummary {
        let stopped = format!("git stopped at {} of {}.", sums.stopped, counted(sums.merges, "merge"));
        let headline = match sums {
            WholeSums { merges: 0, .. } => "No merge could be replayed as a whole.".to_owned(),
            WholeSums { stopped: 0, .. } => format!("git stopped at none of {}.", counted(sums.merges, "merge")),
            WholeSums { finished: 0, .. } => format!("{stopped} pleach would have finished none of them."),
            WholeSums { finished, as_committed, .. } => {
                format!("{stopped} pleach would have finished {finished} of them, {as_committed} as committed.")
            }
        };
        WholeSummary { headline, sums }
    }

    /// The sentences below the headline.
    pub fn remarks(&self) -> Vec<String> {
        let WholeSums { merges, stopped, newly_stopped, broken, failed, .. } = self.sums;
        // Where git never stopped, the headline speaks of git alone.
        let (it, its) = if stopped == 0 { ("pleach", "pleach's") } else { ("It", "Its") };
        let mut remarks = Vec::new();
        if newly_stopped > 0 {
            remarks.push(format!("{it} would have stopped {} that git let through.", counted(newly_stopped, "merge")));
        }
        match broken {
            _ if merges == 0 => {}
            0 => remarks.push(format!("{its} check finds no break in what was committed.")),
            _ => remarks.push(format!("{its} check finds a break in {}.", counted(broken, "committed merge"))),
        }
        if failed > 0 {
            remarks.push(format!("Left out: {} that git cannot make again in this clone.", counted(failed, "merge")));
        }
        remarks
    }
}
