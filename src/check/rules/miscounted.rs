//! A count that both sides raised for their own addition.
//!
//! Each side makes `[2]int` a `[3]int` and adds an element. The same change twice is one change, and
//! four elements do not fit.

use foldhash::{HashMap, HashSet};

use crate::check::context::CheckContext;
use crate::document::{Fault, Finding};
use crate::text::line_merge::Change;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::tree::Node;

pub fn find<'t>(context: &CheckContext<'t, '_>) -> Vec<Finding> {
    const MOST_COMPARED: usize = 100;
    let alignment = context.inputs.alignment;
    let numbers = |text: &[u8]| {
        let mut counts: HashMap<usize, usize> = HashMap::default();
        let digits = words(text).filter(|word| word[0].is_ascii_digit());
        digits
            .filter_map(|word| str::from_utf8(word).ok()?.parse().ok())
            .for_each(|it| *counts.entry(it).or_default() += 1);
        counts
    };
    // Each number that both sides wrote, with those that both took away there.
    let mut raised: Vec<(usize, HashSet<usize>)> = Vec::new();
    for region in alignment.regions.iter().filter(|region| !matches!(region.change, Change::One(_))).take(MOST_COMPARED)
    {
        let Sides { base, left, right } = alignment.slices(region).map(numbers);
        let lost: HashSet<usize> =
            base.keys().copied().filter(|it| left.get(it).max(right.get(it)) < base.get(it)).collect();
        let mut gained: Vec<usize> =
            left.keys().copied().filter(|it| left.get(it).min(right.get(it)) > base.get(it)).collect();
        gained.sort_unstable();
        raised.extend(gained.into_iter().filter(|_| !lost.is_empty()).take(MOST_COMPARED).map(|it| (it, lost.clone())));
    }
    let mut lists: Vec<Node<'t>> = Vec::new();
    for hunk in context.result.hunks.left.iter().filter(|_| !raised.is_empty()) {
        context.merged.each_in(&hunk.after, &mut |path| {
            let list = path[path.len() - 1];
            if list.rule().separator.is_some() && context.result.touched_by_both(&list.span()) {
                lists.push(list);
            }
        });
    }
    lists.sort_by_key(|list| (list.span().start, list.span().end));
    lists.dedup();
    let length = |list: Node<'t>| list.children_backwards().filter(|child| !child.is_token()).count();
    let finding = |list: Node<'t>| {
        let total = length(list);
        // If each side added as many as it raised the count by, the base had twice the count less the total.
        let fits = |(count, old): &&(usize, HashSet<usize>)| {
            *count < total && (2 * count).checked_sub(total).is_some_and(|base| base > 0 && old.contains(&base))
        };
        let is_each_sides = |count: &usize| {
            Side::BRANCHES
                .into_iter()
                .all(|side| context.original_path(side, list, |it| length(it) == *count).is_some())
        };
        let count = raised.iter().filter(fits).map(|(count, _)| *count).find(is_each_sides)?;
        Some(Finding::at(Fault::Miscounted { count, length: total }, list.span()))
    };
    lists.into_iter().filter_map(finding).collect()
}
