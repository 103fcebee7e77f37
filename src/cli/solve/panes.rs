//! The rows that show what a side did to the base, and what a choice would give.

use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::rows;
use crate::text::diff::changed_bytes;
use crate::text::tokens::changed_tokens;
use crate::text::{self, encoding, is_blank, leading_space, lines};

/// How many unchanged lines are shown beside a change.
const CONTEXT: usize = 2;
/// Nobody scrolls farther, and each key would pay for laying the rest out.
const MOST_ROWS: usize = 2000;

pub struct Pane {
    pub rows: Vec<Line<'static>>,
    columns: usize,
    /// The indentation that all lines share, which is not shown.
    margin: usize,
    is_colored: bool,
}

/// The indentation that all lines of `texts` have.
pub fn shared_margin<'a>(texts: impl Iterator<Item = &'a [u8]>) -> usize {
    texts.flat_map(lines).filter(|line| !is_blank(line)).map(|line| leading_space(line).len()).min().unwrap_or(0)
}

/// The settled lines that are shown above and below a result.
pub fn context([above, below]: [&[u8]; 2]) -> [&[u8]; 2] {
    let length = |lines: &mut dyn Iterator<Item = &[u8]>| lines.take(CONTEXT).map(<[u8]>::len).sum::<usize>();
    [&above[above.len() - length(&mut lines(above).rev())..], &below[..length(&mut lines(below))]]
}

impl Pane {
    pub fn new(columns: usize, margin: usize, is_colored: bool) -> Pane {
        Pane { rows: Vec::new(), columns, margin, is_colored }
    }

    pub fn remark(&mut self, remark: &str) {
        self.rows.push(Line::styled(format!("  ({remark})"), Style::new().dim()));
    }

    /// Says so, and gives `false`, if one of `texts` is binary. The last is the one to be shown.
    pub fn can_show(&mut self, texts: &[&[u8]]) -> bool {
        let is_binary = texts.iter().any(|text| encoding::decode(text).is_none());
        if is_binary {
            self.remark(&format!("binary, {} bytes", texts.last().map_or(0, |text| text.len())));
        }
        !is_binary
    }

    /// The lines of `old` that are gone, unless it is only the other side, and those of `new` that came.
    pub fn changes(&mut self, old: &[u8], new: &[u8], is_from_base: bool) {
        let (hunks, mut done) = (changed_bytes(old, new), 0);
        if hunks.is_empty() {
            self.remark("no change here");
        }
        for hunk in hunks {
            self.unchanged(&new[done..hunk.after.start]);
            let (before, after) = (&old[hunk.before], &new[hunk.after.clone()]);
            // Where all is new or all is gone, no word stands out.
            let words = if before.is_empty() || after.is_empty() { Vec::new() } else { changed_tokens(before, after) };
            let (gone, came): (Vec<_>, Vec<_>) = words.into_iter().map(|it| (it.before, it.after)).unzip();
            if is_from_base {
                self.lines("- ", before, self.style(Color::Red), &gone);
            }
            self.lines("+ ", after, self.style(Color::Green), &came);
            done = hunk.after.end;
        }
        self.unchanged(&new[done..]);
    }

    pub fn result(&mut self, text: &[u8], [above, below]: [&[u8]; 2]) {
        self.lines("  ", above, Style::new().dim(), &[]);
        match text.is_empty() {
            true => self.remark("nothing"),
            false => self.lines("> ", text, self.style(Color::Cyan), &[]),
        }
        self.lines("  ", below, Style::new().dim(), &[]);
    }

    fn style(&self, color: Color) -> Style {
        if self.is_colored { Style::new().fg(color) } else { Style::new() }
    }

    fn unchanged(&mut self, text: &[u8]) {
        let count = lines(text).count();
        if count <= 2 * CONTEXT + 1 {
            return self.lines("  ", text, Style::new(), &[]);
        }
        let [last, first] = context([text, text]);
        self.lines("  ", first, Style::new(), &[]);
        self.remark(&format!("{} unchanged lines", count - 2 * CONTEXT));
        self.lines("  ", last, Style::new(), &[]);
    }

    /// `marked` are the spans of `text` that stand out, in order.
    fn lines(&mut self, gutter: &'static str, text: &[u8], style: Style, marked: &[text::Span]) {
        let mut start = 0;
        for line in lines(text) {
            if self.rows.len() > MOST_ROWS {
                return;
            }
            let content = line.strip_suffix(b"\n").map_or(line, |it| it.strip_suffix(b"\r").unwrap_or(it));
            let content = &content[..content.len().min(MOST_ROWS * self.columns)];
            let (end, indent) = (start + content.len(), leading_space(content).len());
            let (mut spans, mut done) = (Vec::new(), start + indent.min(self.margin));
            let first = marked.partition_point(|span| span.end <= start);
            for span in marked[first..].iter().take_while(|span| span.start < end) {
                let (from, to) = (span.start.max(start + indent), span.end.min(end));
                if from < to {
                    spans.extend([rows::span(&text[done..from], style), rows::span(&text[from..to], style.reversed())]);
                    done = to;
                }
            }
            spans.push(rows::span(&text[done..end], style));
            self.rows.extend(rows::fold(Span::styled(gutter, style), &spans, self.columns));
            start += line.len();
            if self.rows.len() > MOST_ROWS {
                self.remark("the rest is too long to show");
            }
        }
    }
}
