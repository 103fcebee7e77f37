//! The report as a table, for a terminal or a spreadsheet.

use std::collections::BTreeSet;

use super::flags::Selection;
use super::summary::{FileSummary, WholeSummary};
use crate::cli::explain::printable;
use crate::git::history::Commit;
use crate::options::Mode;
use crate::project::wording::counted;
use crate::study::{ConflictPlace, Cost, FileFigures, Sums, Totals, Verdict};

#[derive(Clone, Copy)]
enum Align {
    Left,
    /// All but the first column.
    Right,
}

pub fn summary(summary: &FileSummary) -> String {
    let mut text = summary.whole_merges.as_ref().map(whole_merges).unwrap_or_default();
    text += &format!("{}\n{}\n", summary.headline, summary.remarks().join("\n"));
    let sums = &summary.sums;
    if sums.files == 0 {
        return text;
    }
    let header = ["mode", "conflicting files", "conflicts", "lines", "tokens", "time"];
    text += &per_mode(sums, &header, |Totals { conflicting_files, cost, .. }| {
        let counts = [*conflicting_files, cost.conflicts, cost.lines, cost.tokens];
        counts.iter().map(usize::to_string).chain([duration(cost.seconds)]).collect()
    });
    if sums.files > 1 && sums.is_judged() {
        let used: BTreeSet<Verdict> = sums.modes.iter().flat_map(|totals| totals.verdicts.keys().copied()).collect();
        let header: Vec<&str> = ["verdicts"].into_iter().chain(used.iter().map(|verdict| verdict.name())).collect();
        text += &per_mode(sums, &header, |totals| {
            used.iter().map(|verdict| totals.verdicts.get(verdict).unwrap_or(&0).to_string()).collect()
        });
    }
    if sums.scenarios > 1 && sums.modes.iter().any(|totals| totals.conflicting_files > 0) {
        let header = ["scenarios with", "fewer conflicts", "as many", "more", "fewer by"];
        text += &per_mode(sums, &header, |Totals { against_line: it, .. }| {
            let reduction = if it.fewer > 0 { format!("{:.0}%", 100.0 * it.mean_reduction) } else { "-".to_owned() };
            [it.fewer, it.same, it.more].iter().map(usize::to_string).chain([reduction]).collect()
        });
    }
    text
}

/// The answer for whole merges, the first breaks, and the file types that block the most.
fn whole_merges(whole: &WholeSummary) -> String {
    const SHOWN: usize = 10;
    const BREAKS_OF_A_MERGE: usize = 2;
    let WholeSummary { headline, sums } = whole;
    let rest = |count: usize| match count.saturating_sub(SHOWN) {
        0 => String::new(),
        more => format!("and {more} more; --html and --json have all\n"),
    };
    let mut text = String::new();
    for merge in sums.notable.iter().filter(|merge| !merge.breaks.is_empty()).take(SHOWN) {
        let Commit { date, subject, .. } = &merge.commit;
        text += &format!("{} {date} {}\n", merge.commit.short_id(), printable(subject));
        for it in merge.breaks.iter().take(BREAKS_OF_A_MERGE) {
            text += &format!("  {}:{}: {}\n", printable(&it.path), it.line, printable(&it.message));
        }
        if merge.breaks.len() > BREAKS_OF_A_MERGE {
            text += &format!("  and {} more\n", merge.breaks.len() - BREAKS_OF_A_MERGE);
        }
    }
    if sums.broken > 0 {
        text = format!("\nWhat `pleach check` would have caught:\n{text}{}", rest(sums.broken));
    }
    if !sums.blockers.is_empty() {
        let mut rows = vec![row("what blocks the rest", ["merges", "alone", "files"].map(str::to_owned))];
        let counts = sums.blockers.iter().take(SHOWN).map(|it| (&it.file_type, [it.merges, it.alone, it.files]));
        rows.extend(counts.map(|(name, counts)| row(&printable(name), counts.map(|count| count.to_string()))));
        text += &format!("\n{}{}", grid(&rows, "", Align::Right), rest(sums.blockers.len()));
    }
    let sentences: String = [headline.clone()].into_iter().chain(whole.remarks()).map(|line| line + "\n").collect();
    format!("{sentences}{text}\n")
}

/// What stands above the list of files.
pub fn heading(selection: Selection, count: usize) -> String {
    let which = match selection {
        _ if count == 0 => return String::new(),
        Selection::All => return String::new(),
        Selection::Notable => "where some mode does not give the expected bytes",
        Selection::Conflicting => "with a conflict in some mode",
        Selection::Disagreeing => "where the modes disagree",
        Selection::Resolved => "that auto resolves",
        Selection::Different => "where auto is clean but not as expected",
        Selection::Caught => "that git merges in silence and the check stops",
    };
    format!("\n{} {which}:\n", counted(count, "file"))
}

/// A file's name, what each mode does at each of its conflicts, and the verdicts.
pub fn file(figures: &FileFigures) -> String {
    let title = match &figures.commit {
        Some(commit) => format!("{} {} {}\n", commit.short_id(), commit.date, printable(&commit.subject)),
        None => String::new(),
    };
    let mut rows = vec![row("", Mode::ALL.map(|mode| mode.name().to_owned()))];
    for place in &figures.places {
        let label = format!("line {} {}", place.line, printable(&place.declaration));
        rows.push(row(label.trim_end(), Mode::ALL.map(|mode| kinds_at(place, mode))));
    }
    rows.push(row("verdict", figures.modes.iter().map(|in_mode| in_mode.verdict.name().to_owned())));
    let conflicts = figures.places.iter().flat_map(|place| place.conflicts.iter().map(move |it| (place.line, it)));
    let causes = conflicts
        .filter(|(_, conflict)| conflict.mode == Mode::Auto)
        .map(|(line, conflict)| format!("  auto, line {line}: {}\n", printable(&conflict.cause)));
    let warnings: BTreeSet<&String> = figures.modes.iter().flat_map(|in_mode| &in_mode.warnings).collect();
    let warnings = warnings.into_iter().map(|warning| format!("  warning: {}\n", printable(warning)));
    let notes: String = causes.chain(warnings).collect();
    format!("{title}{}\n{}{notes}", printable(&figures.path), grid(&rows, "  ", Align::Left))
}

fn kinds_at(place: &ConflictPlace, mode: Mode) -> String {
    let conflicts = place.conflicts.iter().filter(|conflict| conflict.mode == mode);
    let kinds: BTreeSet<&str> = conflicts.map(|conflict| conflict.kind.name()).collect();
    if kinds.is_empty() { "merged".to_owned() } else { Vec::from_iter(kinds).join("+") }
}

fn per_mode(sums: &Sums, header: &[&str], cells: impl Fn(&Totals) -> Vec<String>) -> String {
    let mut rows = vec![header.iter().map(|&name| name.to_owned()).collect()];
    rows.extend(sums.modes.iter().map(|totals| row(totals.mode.name(), cells(totals))));
    format!("\n{}", grid(&rows, "", Align::Right))
}

fn row(label: &str, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    [label.to_owned()].into_iter().chain(cells).collect()
}

fn grid(rows: &[Vec<String>], indentation: &str, align: Align) -> String {
    let width = |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.chars().count())).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            let padding = " ".repeat(width - cell.chars().count());
            match align {
                Align::Right if column > 0 => format!("{padding}{cell}"),
                _ => format!("{cell}{padding}"),
            }
        });
        format!("{indentation}{}\n", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}

fn duration(seconds: f64) -> String {
    if seconds < 1.0 { format!("{:.1} ms", seconds * 1e3) } else { format!("{seconds:.2} s") }
}

pub const CSV_HEADER: &str = "scenario,date,subject,path,language,mode,verdict,conflicts,lines,tokens,seconds\r\n";

/// A row for each mode, for spreadsheets.
pub fn csv_rows(figures: &FileFigures) -> String {
    let (date, subject) = figures.commit.as_ref().map_or(("", ""), |commit| (&commit.date, &commit.subject));
    let language = figures.language.as_deref().unwrap_or_default();
    let file = [&figures.scenario, date, subject, &figures.path, language].map(csv_cell).join(",");
    let rows = figures.modes.iter().map(|in_mode| {
        let Cost { conflicts, lines, tokens, seconds } = in_mode.cost;
        format!("{file},{},{},{conflicts},{lines},{tokens},{seconds:.6}\r\n", in_mode.mode, in_mode.verdict.name())
    });
    rows.collect()
}

/// Quotes as RFC 4180 says. An apostrophe keeps a spreadsheet from running the text as a formula.
fn csv_cell(text: &str) -> String {
    let is_formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
