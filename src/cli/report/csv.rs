//! A row for each file and mode, for spreadsheets.

use super::entry::{Cost, Entry};

pub const HEADER: &str = "scenario,date,subject,path,language,mode,verdict,conflicts,lines,tokens,seconds\r\n";

pub fn rows(entry: &Entry) -> String {
    let (date, subject) = entry.commit.as_ref().map_or(("", ""), |commit| (&commit.date, &commit.subject));
    let language = entry.language.as_deref().unwrap_or_default();
    let file = [&entry.scenario, date, subject, &entry.path, language].map(cell).join(",");
    let rows = entry.modes.iter().map(|outcome| {
        let Cost { conflicts, lines, tokens, seconds } = outcome.cost;
        format!("{file},{},{},{conflicts},{lines},{tokens},{seconds:.6}\r\n", outcome.mode, outcome.verdict.name())
    });
    rows.collect()
}

/// Quotes as RFC 4180 says. An apostrophe keeps a spreadsheet from running the text as a formula.
fn cell(text: &str) -> String {
    let is_formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
