//! A word that the result has more or less often than the sides' changes allow.
//!
//! If right added `commit()` and the result lacks it, an edit was lost. Counting needs no matcher,
//! so a wrong match cannot excuse itself.

use foldhash::{HashMap, HashMapExt};
use memchr::memmem;

use crate::check::context::{CheckContext, Intent, Method};
use crate::document::{Fault, Finding};
use crate::text::Span;
use crate::text::diff::Pieces;
use crate::text::line_merge::Change;
use crate::text::sides::{Side, Sides};
use crate::text::words::{word_spans, words};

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

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    match context.method {
        Method::Lines | Method::Choice(_) => Vec::new(),
        Method::Trees(intent) => miscounted(context, intent).into_iter().collect(),
    }
}

fn miscounted(context: &CheckContext<'_, '_>, intent: Intent<'_>) -> Option<Finding> {
    let (inputs, result) = (context.inputs, context.result);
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
    let text_of = |(side, span): &(Side, Span)| &inputs.texts[*side][span.clone()];
    for (side, span) in intent.kept {
        // A list that may come and go stays with its entry.
        let around = context.version(*side).map(|names| names.path_to(span)).unwrap_or_default();
        let whole = around.iter().find(|node| node.rule().unite).map_or(span.clone(), |list| list.span());
        count(&inputs.texts[*side][whole], &|tally| tally.kept += 1);
    }

    for word in words(intent.handled).chain(intent.dropped.iter().map(text_of).flat_map(words)) {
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
    let fault = if tally.excess() > 0 { Fault::InventedWord } else { Fault::LostWord };
    let has_word = |text: &[u8]| word_spans(text).any(|span| text[span] == **word);
    let concerned = Side::BRANCHES.into_iter().flat_map(|side| {
        let holds = move |before: &Span, after: &Span| {
            has_word(&inputs.texts[side][before.clone()]) || has_word(&result.text[after.clone()])
        };
        result.hunks[side].iter().filter(move |hunk| holds(&hunk.before, &hunk.after)).map(|hunk| hunk.after.clone())
    });
    Some(Finding::new(fault(word.to_vec()), concerned.collect()))
}
