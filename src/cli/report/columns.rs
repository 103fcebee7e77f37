//! Lays the results of all modes side by side, around the lines where they differ.
//!
//! Each result is compared with one reference: the expected file, or else the left version. The
//! reference's lines are cut into stretches that some result changes and stretches that none does.

use std::borrow::Cow;
use std::ops::Range;

use serde::Serialize;

use crate::options::Mode;
use crate::study::Trial;
use crate::text::diff::{Hunk, Mapping, diff};
use crate::text::{self, encoding};

const CONTEXT_LINES: usize = 3;
const LINES_IN_CELL: usize = 120;
const LINES_IN_FILE: usize = 500;
const BYTES_IN_LINE: usize = 400;

#[derive(Serialize)]
pub struct SideBySide {
    /// For each column, the results that it stands for. The reference is in the last.
    columns: Vec<Vec<&'static str>>,
    rows: Vec<Row>,
    /// Whether differences are left out at the end.
    cut: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Row {
    /// This many lines that all columns share and that are not shown.
    Gap(usize),
    Shared(Vec<String>),
    Apart(Vec<Cell>),
}

#[derive(Serialize)]
struct Cell {
    /// Each starts with `+` if it is marked, and otherwise with a space.
    lines: Vec<String>,
    omitted: usize,
}

struct Column<'a> {
    lines: Vec<&'a [u8]>,
    /// Against the reference.
    hunks: Vec<Hunk>,
    /// The lines that the reference lacks. In the reference, those that auto's result lacks.
    marked: Vec<Range<usize>>,
}

pub fn compare(trial: &Trial) -> SideBySide {
    let (columns, texts) = distinct_texts(trial);
    let reference: Vec<&[u8]> = texts.last().map(|text| text::lines(text).collect()).unwrap_or_default();
    let mut aligned: Vec<Column<'_>> = texts.iter().map(|text| Column::new(text, &reference)).collect();
    let auto = columns.iter().position(|names| names.contains(&Mode::Auto.name())).unwrap_or(0);
    aligned[columns.len() - 1].marked = aligned[auto].hunks.iter().map(|hunk| hunk.before.clone()).collect();
    let shared = |range: Range<usize>| Row::Shared(reference[range].iter().map(|line| shown(line)).collect());

    let mut comparison = SideBySide { columns, rows: Vec::new(), cut: false };
    let (mut done, mut height) = (0, 0);
    for stretch in changed_stretches(&aligned) {
        if height > LINES_IN_FILE {
            comparison.cut = true;
            break;
        }
        let after_last = if comparison.rows.is_empty() { 0 } else { (done + CONTEXT_LINES).min(stretch.start) };
        let before_next = stretch.start.saturating_sub(CONTEXT_LINES).max(after_last);
        let cells: Vec<Cell> = aligned.iter().map(|column| column.cell(&stretch)).collect();
        height += 2 * CONTEXT_LINES + cells.iter().map(|cell| cell.lines.len()).max().unwrap_or(0);
        let gap = Row::Gap(before_next - after_last);
        comparison.rows.extend([shared(done..after_last), gap, shared(before_next..stretch.start), Row::Apart(cells)]);
        done = stretch.end;
    }
    if !comparison.rows.is_empty() && !comparison.cut {
        comparison.rows.push(shared(done..reference.len().min(done + CONTEXT_LINES)));
    }
    comparison.rows.retain(|row| !matches!(row, Row::Gap(0)) && !matches!(row, Row::Shared(lines) if lines.is_empty()));
    comparison
}

/// Modes with the same result share a column. The reference always has its own.
fn distinct_texts(trial: &Trial) -> (Vec<Vec<&'static str>>, Vec<Cow<'_, [u8]>>) {
    let decode = |file| encoding::text_of(file).unwrap_or_default();
    let (mut names, mut texts): (Vec<Vec<&str>>, Vec<Cow<'_, [u8]>>) = Default::default();
    for attempt in &trial.attempts {
        let text = decode(&attempt.merged.text);
        match texts.iter().position(|known| *known == text) {
            Some(twin) => names[twin].push(attempt.mode.name()),
            None => {
                names.push(vec![attempt.mode.name()]);
                texts.push(text);
            }
        }
    }
    let case = &trial.case;
    let (name, reference) = match case.expected.text() {
        Some(expected) => (if case.commit.is_some() { "committed" } else { "expected" }, expected),
        None => ("left version", case.versions.left.as_slice()),
    };
    names.push(vec![name]);
    texts.push(decode(reference));
    (names, texts)
}

/// The ranges of the reference's lines that some column changes. No two of them touch.
fn changed_stretches(columns: &[Column<'_>]) -> Vec<Range<usize>> {
    let mut stretches: Vec<_> = columns.iter().flat_map(|it| &it.hunks).map(|hunk| hunk.before.clone()).collect();
    stretches.sort_by_key(|stretch| stretch.start);
    // A conflict's markers should stay in one cell with the few lines between them.
    stretches.dedup_by(|next, last| {
        let near = next.start <= last.end + 2 * CONTEXT_LINES;
        if near {
            last.end = last.end.max(next.end);
        }
        near
    });
    stretches
}

impl<'a> Column<'a> {
    fn new(text: &'a [u8], reference: &[&'a [u8]]) -> Self {
        let lines: Vec<&[u8]> = text::lines(text).collect();
        let hunks = diff(reference, &lines);
        Column { marked: hunks.iter().map(|hunk| hunk.after.clone()).collect(), lines, hunks }
    }

    /// This column's lines for a stretch of the reference that cuts none of its hunks.
    fn cell(&self, stretch: &Range<usize>) -> Cell {
        let range = Mapping::forward(&self.hunks).wide_span(stretch);
        let line = |number: usize| {
            let is_marked = self.marked.iter().any(|lines| lines.contains(&number));
            format!("{}{}", if is_marked { '+' } else { ' ' }, shown(self.lines[number]))
        };
        let omitted = range.len().saturating_sub(LINES_IN_CELL);
        Cell { lines: range.take(LINES_IN_CELL).map(line).collect(), omitted }
    }
}

fn shown(line: &[u8]) -> String {
    let line = line.trim_ascii_end();
    let start = String::from_utf8_lossy(&line[..line.len().min(BYTES_IN_LINE)]);
    if line.len() > BYTES_IN_LINE { format!("{start}…") } else { start.into_owned() }
}
