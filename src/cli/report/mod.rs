//! Turns a stream of trials into a table, JSON, CSV or a web page.
//!
//! Only sums are kept. What is said about each file goes out at once or waits in a temporary
//! file, so that memory does not grow with the number of trials. Of whole merges, only those that stop are kept.

mod columns;
mod flags;
mod html;
mod spool;
mod summary;
mod table;

use super::exit::Failure;
use super::files::{self, json};
use super::progress::Progress;
use crate::limits::workers;
use crate::study::{FileFigures, History, Skip, Sums, Trial, WholeSums};
pub use flags::{ReportFlags, Selection};
use html::WebPage;
use spool::Spool;
use summary::FileSummary;

/// How many merges or files are in work at once: enough to keep all cores busy, and few enough
/// for memory and for a command line that names two commits of each.
pub const BATCH: usize = 200;

/// The version of the JSON output.
const JSON_FORMAT: u32 = 1;

enum Sink {
    /// With the text that follows the table.
    Table(Spool),
    Json,
    Csv,
}

pub struct Report {
    flags: ReportFlags,
    /// The files that the table is followed by, unless `--only` names others.
    listed: Selection,
    title: String,
    sums: Sums,
    output: Sink,
    page: Option<WebPage>,
    printed_files: usize,
}

/// All that the report needs of a trial.
pub struct Prepared {
    figures: FileFigures,
    /// Whether it belongs in the main output.
    chosen: bool,
    difference: Vec<u8>,
    comparison: Option<columns::SideBySide>,
}

impl Report {
    pub fn begin(flags: ReportFlags, title: String, listed: Selection) -> Result<Report, Failure> {
        let page = flags.html.as_deref().map(WebPage::new).transpose()?;
        let output = match (flags.json, flags.csv) {
            (true, _) => files::print(format!("{{\"format\":{JSON_FORMAT},\"files\":[")).map(|()| Sink::Json)?,
            (_, true) => files::print(table::CSV_HEADER).map(|()| Sink::Csv)?,
            _ => Sink::Table(Spool::default()),
        };
        let listed = flags.only.unwrap_or(listed);
        Ok(Report { flags, listed, title, sums: Sums::new(), output, page, printed_files: 0 })
    }

    /// The costly part of reporting, which any thread may do.
    pub fn prepare(&self, trial: &Trial) -> Prepared {
        let chosen = match self.output {
            Sink::Table(_) => self.listed.holds(trial),
            Sink::Json | Sink::Csv => self.flags.chooses(trial),
        };
        let difference = self.flags.show.filter(|_| chosen).map(|pair| pair.difference(trial)).unwrap_or_default();
        let on_page = self.page.is_some() && self.flags.only.unwrap_or(Selection::Notable).holds(trial);
        Prepared {
            figures: FileFigures::of(trial),
            chosen,
            difference,
            comparison: on_page.then(|| columns::compare(trial)),
        }
    }

    /// Tries some files at once. Those of one scenario must follow each other.
    pub fn add_all<T: Sync>(
        &mut self,
        files: &[T],
        progress: &mut Progress,
        run: impl Fn(&T) -> Result<Result<Trial, Skip>, Failure> + Sync,
    ) -> Result<(), Failure> {
        let prepared = workers::map(files, |file| run(file).map(|trial| trial.map(|trial| self.prepare(&trial))));
        progress.hide();
        prepared.into_iter().try_for_each(|prepared| self.add(prepared?))
    }

    pub fn add(&mut self, prepared: Result<Prepared, Skip>) -> Result<(), Failure> {
        let Prepared { figures, chosen, difference, comparison } = match prepared {
            Ok(prepared) => prepared,
            Err(skip) => {
                self.sums.skip(skip);
                return Ok(());
            }
        };
        self.sums.add(&figures);
        if let (Some(page), Some(comparison)) = (&mut self.page, &comparison) {
            page.add(&figures, comparison)?;
        }
        if !chosen {
            return Ok(());
        }
        self.printed_files += 1;
        match &mut self.output {
            Sink::Table(spool) => spool.push(&[b"\n", table::file(&figures).as_bytes(), &difference].concat()),
            Sink::Json => files::print([if self.printed_files > 1 { ",\n" } else { "\n" }, &json(&figures)?].concat()),
            Sink::Csv => files::print(table::csv_rows(&figures)),
        }
    }

    pub fn finish(mut self, history: Option<History>, whole: Option<WholeSums>) -> Result<(), Failure> {
        self.sums.finish(history);
        let summary = FileSummary::new(self.title, self.sums, whole);
        match self.output {
            Sink::Table(spool) => {
                files::print(table::summary(&summary))?;
                files::print(table::heading(self.listed, self.printed_files))?;
                spool.print()?;
            }
            Sink::Json => files::print(format!("\n],\"summary\":{}}}\n", json(&summary)?))?,
            Sink::Csv => {}
        }
        self.page.map_or(Ok(()), |page| page.finish(&summary))
    }
}
