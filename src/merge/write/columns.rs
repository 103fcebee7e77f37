//! Lines up the columns of a paragraph that both sides changed.
//!
//! Left adds a field with a long name and pads the others. Right adds `Note  string` with the old
//! padding, which must grow too. Padding is computed as for elastic tab stops: a column is as wide as
//! its widest cell in neighbouring lines. The sides must show that this is how the file is kept.

use super::reformat::{Comparison, Replacement};
use crate::merge::matching::{Entries, Entry};
use crate::text::diff::{Hunk, Mapping};
use crate::text::{self, Span};
use crate::tree::Node;

/// One line's cells, each as its width and the padding after it. The last cell of a line is not among them.
type Cells = Vec<(usize, Span)>;

/// Entries on consecutive lines.
struct Paragraph {
    span: Span,
    rows: Vec<Cells>,
}

pub fn replacements(result: &Comparison<'_>) -> Vec<Replacement> {
    let mut crooked = paragraphs(result, result.root, |span| result.is_new(span));
    crooked.retain(|paragraph| !paragraph.corrections().is_empty());
    for branch in &result.branches {
        if crooked.is_empty() {
            break;
        }
        let own = paragraphs(result, branch.root, |span| branch.differs_at(span));
        let own = own.iter().filter(|own| !own.corrections().is_empty());
        let mut unkempt: Vec<Hunk> =
            own.flat_map(|own| Mapping::forward(&branch.hunks).touching(&own.span)).cloned().collect();
        unkempt.sort_by_key(|hunk| (hunk.after.start, hunk.after.end));
        crooked.retain(|paragraph| Mapping::backward(&unkempt).touching(&paragraph.span).is_empty());
    }
    crooked.iter().flat_map(Paragraph::corrections).map(|(padding, width)| (padding, vec![b' '; width])).collect()
}

impl Paragraph {
    /// Each padding that is wrong, with the width that it should have.
    fn corrections(&self) -> Vec<(Span, usize)> {
        let mut corrections = Vec::new();
        for column in 0..self.rows.iter().map(Vec::len).max().unwrap_or(0) {
            for block in self.rows.split(|row| row.len() <= column) {
                let cells = || block.iter().map(|row| &row[column]);
                let widest = cells().map(|(width, _)| *width).max().unwrap_or(0);
                let wanted = cells().map(|(width, padding)| (padding.clone(), widest + 1 - width));
                corrections.extend(wanted.filter(|(padding, width)| padding.len() != *width));
            }
        }
        corrections
    }
}

/// The paragraphs of aligned lists that `wanted` accepts, as it must every span around them.
fn paragraphs<'t>(result: &Comparison<'t>, root: Node<'t>, wanted: impl Fn(&Span) -> bool) -> Vec<Paragraph> {
    let mut found = Vec::new();
    for node in result.nodes(root, |node| wanted(&node.span())).into_iter().filter(|node| node.rule().aligned) {
        let is_tall = |entry: &Entry<'_>| entry.text().contains(&b'\n');
        let together = |above: &Entry<'_>, below: &Entry<'_>| {
            let stands_apart = is_tall(above) || (is_tall(below) && node.rule().separator.is_some());
            !stands_apart && below.lead.is_empty() && text::count_newlines(below.slice(&below.gap)) < 2
        };
        for entries in Entries::of(node).body().chunk_by(together) {
            let (text, last) = (node.source.text, &entries[entries.len() - 1]);
            if entries.iter().all(|entry| entry.indentation().is_some()) {
                // Hunks are whole lines, and one that took a line away from either end must touch too.
                let line_end = text::leading_line_end(&text[last.trail.end..]).len();
                let span = text::line_start(text, entries[0].body.start)..last.trail.end + line_end;
                found.extend(wanted(&span).then(|| Paragraph { span, rows: entries.iter().map(row).collect() }));
            }
        }
    }
    found
}

fn row(entry: &Entry<'_>) -> Cells {
    let (text, parts) = (entry.source.text, entry.node.map(Node::children).unwrap_or_default());
    let between = |at: usize| parts[at - 1].span().end..parts[at].span().start;
    // A token that stands free opens a cell, as in `= 1`, and one between two of a kind joins them, as in `a, b`.
    let is_joined = |at: usize| {
        parts[at - 1].is_token()
            && (at < 2 || !between(at - 1).is_empty() || parts[at - 2].rule_id() == parts[at].rule_id())
    };
    let before_comment = entry.trail.start..entry.trail.start + text::leading_space(entry.slice(&entry.trail)).len();
    let gaps = (1..parts.len()).filter(|&at| !is_joined(at)).map(between).chain([before_comment]);
    let is_padding = |gap: &Span| !gap.is_empty() && text[gap.clone()].iter().all(|&byte| byte == b' ');
    let mut start = entry.body.start;
    let cells = gaps.filter(is_padding).map_while(|gap| {
        let cell = &text[std::mem::replace(&mut start, gap.end)..gap.start];
        (!cell.contains(&b'\n')).then(|| (String::from_utf8_lossy(cell).chars().count(), gap))
    });
    cells.collect()
}
