//! Makes any bytes fit for the terminal, in rows no wider than it.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::project::wording::visible;

const TAB: &str = "    ";

/// Text from a file or a commit.
pub fn span(text: &[u8], style: Style) -> Span<'static> {
    Span::styled(visible(&String::from_utf8_lossy(text).replace('\t', TAB)), style)
}

pub fn width(text: &str) -> usize {
    Span::raw(text).width()
}

/// One line of code in as many rows as it needs. The first starts with `gutter`.
pub fn fold(gutter: Span<'static>, spans: &[Span<'static>], columns: usize) -> Vec<Line<'static>> {
    let indent = gutter.width();
    let (mut rows, mut row, mut used) = (Vec::new(), Line::from(gutter), indent);
    for span in spans {
        let mut piece = String::new();
        for grapheme in span.styled_graphemes(Style::new()).map(|it| it.symbol) {
            if used + width(grapheme) > columns && used > indent {
                row.push_span(Span::styled(std::mem::take(&mut piece), span.style));
                rows.push(std::mem::replace(&mut row, Line::from(" ".repeat(indent))));
                used = indent;
            }
            piece.push_str(grapheme);
            used += width(grapheme);
        }
        row.push_span(Span::styled(piece, span.style));
    }
    rows.push(row);
    rows
}

/// Prose in at most `most` rows, broken at spaces.
pub fn paragraph(text: &str, style: Style, columns: usize, most: usize) -> Vec<Line<'static>> {
    let mut rows: Vec<String> = Vec::new();
    for word in visible(text).split(' ').filter(|word| !word.is_empty()) {
        let is_last = rows.len() == most;
        match rows.last_mut() {
            Some(row) if is_last || width(row) + 1 + width(word) <= columns => row.extend([" ", word]),
            _ => rows.push(word.to_owned()),
        }
    }
    rows.into_iter().map(|row| Line::styled(head(&row, columns), style)).collect()
}

/// As much of the start of `text` as fits.
pub fn head(text: &str, columns: usize) -> String {
    if width(text) <= columns {
        return text.to_owned();
    }
    fitting(text.chars(), columns).chain(['…']).collect()
}

/// As much of the end of `text` as fits.
pub fn tail(text: &str, columns: usize) -> String {
    if width(text) <= columns {
        return text.to_owned();
    }
    fitting(text.chars().rev(), columns).chain(['…']).collect::<Vec<_>>().into_iter().rev().collect()
}

/// Leaves one column free.
fn fitting(characters: impl Iterator<Item = char>, columns: usize) -> impl Iterator<Item = char> {
    let mut used = 0;
    characters.take_while(move |character| {
        used += width(character.encode_utf8(&mut [0; 4]));
        used < columns
    })
}
