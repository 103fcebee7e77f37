//! A table with a row that is not as wide as the others.
//!
//! Left adds a column to every row of `{{"a", 1}, {"b", 2}}`, and right adds a row without it.

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::{Evidence, Fault};
use crate::language::grammar::Children;
use crate::text;
use crate::tree::Node;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    let tables = survey.contested_lists().map(|site| site.node).filter(|list| list.rule().separator.is_some());
    tables.filter_map(uneven).collect()
}

fn uneven(table: Node<'_>) -> Option<Flaw> {
    let rows = table.children_backwards().filter(|child| !child.is_token()).map(|row| Some((row, shape(row)?)));
    let rows: Vec<(Node<'_>, (u64, usize))> = rows.collect::<Option<_>>()?;
    let (_, (sort, _)) = *rows.first()?;
    let mut widths: Vec<usize> = rows.iter().map(|(_, (_, width))| *width).collect();
    widths.sort_unstable();
    let widest = widths[widths.len() - 1];
    if rows.iter().any(|(_, (other, _))| *other != sort) || widths[0] == widest {
        return None;
    }
    let usual = widths[widths.len() / 2];
    let odd: Vec<_> = rows.iter().rev().filter(|(_, (_, width))| *width != usual).map(|(row, _)| row.span()).collect();
    // One row is no table yet.
    let evidence = Evidence::proof_if(rows.len() - odd.len() > 1);
    Some(Flaw { evidence, ..Flaw::new(Fault::UnevenRow { table: sort }, odd, table.span()) })
}

/// What sort of row this is, and how many entries it has by position.
fn shape(row: Node<'_>) -> Option<(u64, usize)> {
    let (mut node, mut sort) = (row, 0);
    loop {
        node = node.deep();
        let mut parts = node.children_backwards().filter(|child| !child.is_token());
        let rule = node.rule();
        if rule.separator.is_some() {
            let is_positional = |entry: Node<'_>| entry.keeps_order_in(rule) && entry.rule().key.is_none();
            let width = parts.try_fold(0, |width, entry| is_positional(entry).then_some(width + 1))?;
            return Some((text::mix(sort, node.rule_id().0.into()), width));
        }
        // What comes before the list, such as the name of a function, is the same in all rows.
        let last = parts.next().filter(|_| rule.children != Children::Whole && rule.key.is_none())?;
        sort = parts.fold(sort, |sort, part| text::mix(sort, text::hash(part.text())));
        node = last;
    }
}
