//! Turns a stream of trials into a table, JSON, CSV or a web page.
//!
//! Only sums are kept. What is said about each file goes out at once or waits in a temporary
//! file, so that memory does not grow with the number of trials.

mod columns;
mod csv;
mod entry;
mod flags;
mod html;
mod spool;
mod summary;
mod table;

use serde::Serialize;

use super::exit::Failure;
use super::files;
use super::trial::Trial;
pub use entry::Entry;
pub use flags::{ReportFlags, Selection};
use html::Page;
use spool::Spool;
use summary::Summary;
pub use summary::{History, Skip};

/// How many merges or files are in work at once: enough to keep all cores busy, and few enough
/// for memory and for a command line that names two commits of each.
pub const BATCH: usize = 200;

/// The version of the JSON output.
const JSON_FORMAT: u32 = 1;

enum Output {
    /// With the text that follows the table.
    Table(Spool),
    Json,
    Csv,
}

pub struct Report {
    flags: ReportFlags,
    /// The files that the table is followed by, unless `--only` names others.
    listed: Selection,
    summary: Summary,
    output: Output,
    page: Option<Page>,
    printed_files: usize,
}

/// A trial without its texts, which is all that the report needs of it.
pub struct Prepared {
    entry: Entry,
    /// Whether it belongs in the main output.
    chosen: bool,
    difference: Vec<u8>,
    comparison: Option<columns::Comparison>,
}

impl Report {
    pub fn begin(flags: ReportFlags, title: String, listed: Selection) -> Result<Report, Failure> {
        let page = flags.html.as_deref().map(Page::new).transpose()?;
        let output = match (flags.json, flags.csv) {
            (true, _) => files::print(format!("{{\"format\":{JSON_FORMAT},\"files\":[")).map(|()| Output::Json)?,
            (_, true) => files::print(csv::HEADER).map(|()| Output::Csv)?,
            _ => Output::Table(Spool::default()),
        };
        let listed = flags.only.unwrap_or(listed);
        Ok(Report { flags, listed, summary: Summary::new(title), output, page, printed_files: 0 })
    }

    /// The costly part of reporting, which any thread may do.
    pub fn prepare(&self, trial: &Trial) -> Prepared {
        let chosen = match self.output {
            Output::Table(_) => self.listed.holds(trial),
            Output::Json | Output::Csv => self.flags.chooses(trial),
        };
        let difference = self.flags.show.filter(|_| chosen).map(|pair| pair.difference(trial)).unwrap_or_default();
        let on_page = self.page.is_some() && self.flags.only.unwrap_or(Selection::Notable).holds(trial);
        Prepared { entry: Entry::of(trial), chosen, difference, comparison: on_page.then(|| columns::compare(trial)) }
    }

    /// Takes the files of one scenario one after the other.
    pub fn add(&mut self, prepared: Result<Prepared, Skip>) -> Result<(), Failure> {
        let Prepared { entry, chosen, difference, comparison } = match prepared {
            Ok(prepared) => prepared,
            Err(skip) => {
                self.summary.skip(skip);
                return Ok(());
            }
        };
        self.summary.add(&entry);
        if let (Some(page), Some(comparison)) = (&mut self.page, &comparison) {
            page.add(&entry, comparison)?;
        }
        if !chosen {
            return Ok(());
        }
        self.printed_files += 1;
        match &mut self.output {
            Output::Table(spool) => spool.push(&[b"\n", table::file(&entry).as_bytes(), &difference].concat()),
            Output::Json => files::print([if self.printed_files > 1 { ",\n" } else { "\n" }, &json(&entry)?].concat()),
            Output::Csv => files::print(csv::rows(&entry)),
        }
    }

    pub fn finish(mut self, history: Option<History>) -> Result<(), Failure> {
        self.summary.finish(history);
        match self.output {
            Output::Table(spool) => {
                files::print(table::summary(&self.summary))?;
                files::print(table::heading(self.listed, self.printed_files))?;
                spool.print()?;
            }
            Output::Json => files::print(format!("\n],\"summary\":{}}}\n", json(&self.summary)?))?,
            Output::Csv => {}
        }
        self.page.map_or(Ok(()), |page| page.finish(&self.summary))
    }
}

fn json(value: &impl Serialize) -> Result<String, Failure> {
    serde_json::to_string(value).map_err(|error| Failure::Other(format!("cannot write JSON: {error}")))
}

/// Such as "1 file" and "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
