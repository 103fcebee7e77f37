//! Nothing lost, invented or brought back. It compares words and texts, and needs no matcher.

use std::cell::OnceCell;

use foldhash::{HashMap, HashMapExt, HashSet};
use memchr::memmem;

use super::{Finding, Making, Provenance};
use crate::grammar::Children;
use crate::inputs::Inputs;
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::diff::Pieces;
use crate::text::line_merge::Change;
use crate::text::words::{word_spans, words};
use crate::text::{self, Span};
use crate::tree::Source;

/// How often a word stands in the lines that each side added and removed.
#[derive(Default)]
struct Tally {
    added: Sides<i64>,
    removed: Sides<i64>,
    /// How often it stands in added lines that the other side has too, somewhere.
    echoed: Sides<i64>,
    /// How much more often the result has it than left does.
    beyond_left: i64,
    kept: i64,
}

impl Tally {
    /// How far the result is from what the two sides' changes allow. A change that both made
    /// counts once, and any word that both added or both removed may be part of one.
    fn excess(&self) -> i64 {
        let Tally { added, removed, echoed, beyond_left, kept } = self;
        let shared = added.left.min(added.right).max(echoed.left).max(echoed.right);
        let expected = added.right - removed.right;
        let (least, most) = (expected - shared, expected + removed.left.min(removed.right) + kept);
        beyond_left - (*beyond_left).clamp(least, most)
    }
}

/// The words that a side brought and the result lacks, or that the result has too often.
pub fn lost_or_invented(inputs: &Inputs<'_>, result: &Provenance<'_>, making: &Making<'_>) -> Option<Finding> {
    let mut tallies: HashMap<&[u8], Tally> = HashMap::new();
    let mut count =
        |text, field: &dyn Fn(&mut Tally)| words(text).for_each(|word| field(tallies.entry(word).or_default()));
    let alignment = &inputs.alignment;
    let lines = alignment.texts.as_ref().map(Pieces::presence);
    for region in &alignment.regions {
        let slices = alignment.slices(region);
        for side in Side::BRANCHES.into_iter().filter(|side| region.change != Change::One(side.other())) {
            count(slices[side], &|tally| tally.added[side] += 1);
            count(slices.base, &|tally| tally.removed[side] += 1);
            let text = &alignment.texts[side];
            for line in region.pieces[side]
                .clone()
                .filter(|&line| lines[side.other()].get(text.tokens[line].0 as usize) == Some(&true))
            {
                count(text.slice(line..line + 1), &|tally| tally.echoed[side] += 1);
            }
        }
    }
    for hunk in &result.hunks.left {
        count(&result.text[hunk.after.clone()], &|tally| tally.beyond_left += 1);
        count(&inputs.texts.left[hunk.before.clone()], &|tally| tally.beyond_left -= 1);
    }
    making.kept.iter().for_each(|(side, span)| count(&inputs.texts[*side][span.clone()], &|tally| tally.kept += 1));

    for word in words(making.handled) {
        tallies.remove(word);
    }

    // Counting is loose where both sides worked. A word that is new to the file must be there anyway.
    let is_missing = |word: &[u8], tally: &Tally| {
        let (added, in_result) = (tally.added.left.max(tally.added.right), tally.added.left + tally.beyond_left);
        tally.removed.left + tally.removed.right == 0
            && in_result < added
            && memmem::find(inputs.texts.base, word).is_none()
    };
    let faults = tallies.iter().filter(|(word, tally)| tally.excess() != 0 || is_missing(word, tally));
    let (word, tally) = faults.min_by_key(|(word, _)| (std::cmp::Reverse(word.len()), **word))?;
    let fault =
        if tally.excess() > 0 { "more often than the sides' changes allow" } else { "less often than a side wrote it" };
    let has_word = |text: &[u8]| word_spans(text).any(|span| text[span] == **word);
    let concerned = Side::BRANCHES.into_iter().flat_map(|side| {
        let holds = move |before: &Span, after: &Span| {
            has_word(&inputs.texts[side][before.clone()]) || has_word(&result.text[after.clone()])
        };
        result.hunks[side].iter().filter(move |hunk| holds(&hunk.before, &hunk.after)).map(|hunk| hunk.after.clone())
    });
    let reason = format!("the result would have `{}` {fault}", text::excerpt(word));
    Some(Finding::new(ConflictKind::Content, reason, concerned.collect()))
}

/// Declarations that one side deleted and that are back only because the other side moved them.
pub fn brought_back(
    inputs: &Inputs<'_>,
    merged: &Source<'_>,
    result: &Provenance<'_>,
    kept: &[(Side, Span)],
) -> Vec<Finding> {
    const LONGEST_LINE: usize = 1000;
    let alignment = &inputs.alignment;
    let of_both = alignment.regions.iter().filter(|region| !matches!(region.change, Change::One(_)));
    let removed: Vec<Span> =
        of_both.map(|region| alignment.spans(region).base).filter(|span| !span.is_empty()).collect();
    let base = inputs.texts.base;
    let removed_lines: HashSet<&[u8]> =
        removed.iter().flat_map(|span| text::lines(&base[span.clone()])).map(<[u8]>::trim_ascii).collect();
    let squeeze = |text: &[u8]| text::without_space(text).collect::<Vec<u8>>();
    let squeezed: Sides<OnceCell<Vec<u8>>> = Sides::default();
    let (mut findings, mut pending) = (Vec::new(), vec![merged.root()]);
    while let Some(parent) = pending.pop().filter(|_| !removed.is_empty()) {
        for node in
            parent.children_backwards().filter(|node| !node.rule().terminal && result.touched_by_any(&node.span()))
        {
            pending.push(node);
            let is_member = parent.rule().children == Children::Unordered && parent.rule().scope.is_some();
            let rest = &result.text[node.span().start..result.text.len().min(node.span().start + LONGEST_LINE)];
            let first_line = || text::lines(rest).next().unwrap_or_default().trim_ascii();
            if !is_member || !removed_lines.contains(first_line()) || node.unique_key().is_none() {
                continue;
            }
            let holds = |text: &[u8]| memmem::find(text, node.text()).is_some();
            let deleted = |side: Side| {
                let text = inputs.texts[side];
                !holds(text)
                    && memmem::find(squeezed[side].get_or_init(|| squeeze(text)), &squeeze(node.text())).is_none()
            };
            // A diff may cut a member's last lines off, where its neighbour ends alike.
            let was_removed =
                removed.iter().any(|span| holds(&base[span.start..base.len().min(span.end + node.text().len() / 2)]));
            let is_kept = kept.iter().any(|(side, span)| holds(&inputs.texts[*side][span.clone()]));
            let deleter = Side::BRANCHES.into_iter().find(|&side| was_removed && deleted(side));
            if let Some(side) = deleter.filter(|_| !is_kept) {
                let name = node.label().unwrap_or_default();
                let reason = format!("{} deleted `{name}`, {} moved it", side.name(), side.other().name());
                findings.push(Finding::new(ConflictKind::Content, reason, vec![node.span()]));
            }
        }
    }
    findings
}
