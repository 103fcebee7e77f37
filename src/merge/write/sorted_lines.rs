//! Sorts a paragraph of imports that both sides changed, if both keep all such paragraphs sorted.
//!
//! The plan sorts in what the sides add at one place. But where an entry belongs also depends on its merged text, and
//! on which blank lines are left. Both are known only once the result is written.

use std::cell::LazyCell;

use super::reformat::{Comparison, Replacement};
use crate::language::grammar::{Children, Feature};
use crate::merge::matching::{Entries, Entry};
use crate::merge::trees::{COLLATIONS, Collation, SortKey, fixed_end, in_one_paragraph, sort_keys, sort_together};
use crate::text::{self, Span};
use crate::tree::{Node, SortedBy};

struct Paragraph<'t> {
    entries: Vec<Entry<'t>>,
    keys: Vec<SortKey>,
}

pub fn replacements(result: &Comparison<'_>) -> Vec<Replacement> {
    let of_sides = LazyCell::new(|| {
        let lists = result.branches.iter().flat_map(|branch| result.nodes_of(branch));
        lists.flat_map(|list| paragraphs(list, |_| true)).collect::<Vec<_>>()
    });
    let sorted = |paragraph: Paragraph<'_>| {
        let fits = |collation: &Collation| paragraph.is_sorted_by(*collation);
        (!COLLATIONS.iter().all(fits)).then_some(())?;
        let models = || of_sides.iter().filter(|model| sort_together(&model.entries[0], &paragraph.entries[0]));
        models().next()?;
        let kept: Vec<Collation> =
            COLLATIONS.into_iter().filter(|&it| models().all(|own| own.is_sorted_by(it))).collect();
        kept.first().filter(|_| !kept.iter().any(fits)).map(|&collation| paragraph.sorted_by(collation))
    };
    let new = result.new_nodes().into_iter().flat_map(|list| paragraphs(list, |span| result.is_new(span)));
    new.filter_map(sorted).collect()
}

impl Paragraph<'_> {
    fn is_sorted_by(&self, collation: Collation) -> bool {
        collation.strays(&self.keys) == 0
    }

    /// Each entry takes the comment at its end along. White space and separators stay.
    fn sorted_by(&self, collation: Collation) -> Replacement {
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        order.sort_by(|&a, &b| collation.compare(&self.keys[a], &self.keys[b]));
        let span = span_of(&self.entries);
        let (mut text, mut done) = (Vec::new(), span.start);
        for (place, entry) in self.entries.iter().zip(order.into_iter().map(|at| &self.entries[at])) {
            let (gap, separator) = (done..place.body.start, place.body.end..place.trail.start);
            text.extend([place.slice(&gap), entry.text(), place.slice(&separator), entry.slice(&entry.trail)].concat());
            done = place.trail.end;
        }
        (span, text)
    }
}

fn span_of(entries: &[Entry<'_>]) -> Span {
    entries[0].body.start..entries[entries.len() - 1].trail.end
}

/// The runs of several entries that may be put in any order, and whose spans are `wanted`.
fn paragraphs<'t>(list: Node<'t>, wanted: impl Fn(&Span) -> bool) -> Vec<Paragraph<'t>> {
    let is_sorted = |node: Node<'t>| {
        list.source.grammar.rule_has(node.rule_id(), Feature::Formatted)
            && node.rule().is_sorted_by_tools()
            && !node.keeps_order_in(list.rule())
    };
    if list.rule().children != Children::Unordered || !list.children_backwards().any(is_sorted) {
        return Vec::new();
    }
    // A comment above an entry may be a heading. Within a line, only a separator keeps entries apart in any order.
    let can_move = |entry: &Entry<'t>| {
        entry.node.is_some_and(is_sorted)
            && entry.lead.is_empty()
            && entry.joint.is_empty()
            && (list.rule().separator.is_some() || entry.indentation().is_some() || entry.starts_file())
    };
    let together = |a: &Entry<'t>, b: &Entry<'t>| {
        can_move(a) && can_move(b) && in_one_paragraph(a, b) && fixed_end(a) == fixed_end(b)
    };
    // A comment that runs to the end of its line must not come to stand before code.
    let can_take_comments = |run: &[Entry<'t>]| {
        let ends_line = |entry: &Entry<'t>| {
            let rest = &entry.source.text[entry.trail.end..];
            rest.is_empty() || !text::leading_line_end(rest).is_empty()
        };
        run.iter().all(|entry| entry.trail.is_empty()) || run.iter().all(ends_line)
    };
    let entries = Entries::of(list);
    let runs = entries.body().chunk_by(together).filter(|run| run.len() > 1 && can_take_comments(run));
    runs.filter(|run| wanted(&span_of(run)))
        .map(|run| Paragraph { entries: run.to_vec(), keys: sort_keys(run, SortedBy::Key) })
        .collect()
}
