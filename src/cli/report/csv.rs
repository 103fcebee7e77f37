//! A row for each file and mode, for spreadsheets.

use crate::study::{Cost, FileFigures};

pub const HEADER: &str = "scenario,date,subject,path,language,mode,verdict,conflicts,lines,tokens,seconds\r\n";

pub fn rows(figures: &FileFigures) -> String {
    let (date, subject) = figures.commit.as_ref().map_or(("", ""), |commit| (&commit.date, &commit.subject));
    let language = figures.language.as_deref().unwrap_or_default();
    let file = [&figures.scenario, date, subject, &figures.path, language].map(cell).join(",");
    let rows = figures.modes.iter().map(|in_mode| {
        let Cost { conflicts, lines, tokens, seconds } = in_mode.cost;
        format!("{file},{},{},{conflicts},{lines},{tokens},{seconds:.6}\r\n", in_mode.mode, in_mode.verdict.name())
    });
    rows.collect()
}

/// Quotes as RFC 4180 says. An apostrophe keeps a spreadsheet from running the text as a formula.
fn cell(text: &str) -> String {
    let is_formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
