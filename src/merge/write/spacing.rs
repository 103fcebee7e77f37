//! Chooses the white space before each entry of the result, from what the versions have.

use std::borrow::Cow;
use std::cell::OnceCell;

use crate::language::grammar::RuleId;
use crate::merge::matching::{Entries, Entry};
use crate::merge::trees::{Shifts, Slot};
use crate::text::sides::{Side, Sides};
use crate::text::{count_newlines, encoding, indentation_at, leading_line_end};

/// Where a slot stands among the entries of the result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SlotPosition {
    /// The first after the opening frame.
    First,
    /// The first of the closing frame, after entries or after none.
    Closing {
        after_entries: bool,
    },
    Other,
}

pub struct GapChooser<'a, 't> {
    pub lists: &'a Sides<Entries<'t>>,
    pub shifts: &'a Shifts,
    pub slots: &'a [Slot],
    /// For each version, the gap that stands between all its entries, if one does.
    styles: OnceCell<Sides<Option<&'a Entry<'t>>>>,
}

impl<'a, 't> GapChooser<'a, 't> {
    pub fn new(lists: &'a Sides<Entries<'t>>, shifts: &'a Shifts, slots: &'a [Slot]) -> Self {
        GapChooser { lists, shifts, slots, styles: OnceCell::new() }
    }

    fn entry(&self, side: Side, at: usize) -> &'a Entry<'t> {
        &self.lists[side].all[at]
    }

    fn gap_before(&self, side: Side, at: usize) -> EntryGap<'a, 't> {
        EntryGap { side, entry: self.entry(side, at) }
    }

    /// The space before the entries `at`, which stand in slot `index` and get `indentation` if they
    /// start a line. `must_break` says that a line comment comes before.
    pub fn gap(
        &self,
        index: usize,
        at: Sides<Option<usize>>,
        indentation: Option<&[u8]>,
        position: SlotPosition,
        must_break: bool,
    ) -> Cow<'t, [u8]> {
        let is_inner = position == SlotPosition::Other && index > 0;
        let Some(gap) = self.choose(index, at, position) else { return Cow::default() };
        let (text, file) = (gap.text(), gap.entry.source.text);
        let line_end = || encoding::usual_line_end(&file[..file.len().min(1000)]);
        let breaks = match memchr::memrchr(b'\n', text) {
            Some(newline) => &text[..=newline],
            None if must_break
                || (is_inner
                    && (gap.entry.starts_file()
                        || (text.is_empty() && self.stood_alone(&self.slots[index - 1], at)))) =>
            {
                line_end()
            }
            None => return Cow::Borrowed(text),
        };
        let breaks = match is_inner.then(|| self.lines_between_firsts(&self.slots[index - 1], at)).flatten() {
            Some(count) => Cow::Owned(line_end().repeat(count)),
            None => Cow::Borrowed(breaks),
        };
        let fallback = || {
            let own = indentation_at(file, gap.entry.lead.start);
            self.shifts[gap.side].indentation(own)
        };
        let indentation = indentation.map_or_else(fallback, Cow::Borrowed);
        let unchanged =
            text.len() == breaks.len() + indentation.len() && text.starts_with(&breaks) && text.ends_with(&indentation);
        if unchanged { Cow::Borrowed(text) } else { Cow::Owned([&*breaks, &indentation].concat()) }
    }

    /// The line ends between two entries that each side added as its only one of their rule, so
    /// that no version shows how such entries are spaced. Sorted ones form a block, and those of
    /// several lines in a list that was empty get a blank line.
    fn lines_between_firsts(&self, previous: &Slot, at: Sides<Option<usize>>) -> Option<usize> {
        let side = Side::BRANCHES.into_iter().find(|&side| at[side].is_some() && previous.range(side).is_empty())?;
        let entry = self.entry(side, at[side]?);
        let rule = entry
            .rule()
            .filter(|_| at.base.is_none() && !entry.separated && self.last_rule_of(previous) == entry.rule_id())?;
        if rule.sorted {
            let has_pair = |list: &Entries<'t>| {
                list.body().windows(2).any(|pair| pair.iter().all(|it| it.rule_id() == entry.rule_id()))
            };
            return (!self.lists.iter().any(has_pair)).then_some(1);
        }
        let is_lone = self.lists.iter().all(|list| list.body.len() < 2);
        // The blank line below a heading belongs to the heading.
        if is_lone && rule.key.is_none() && count_newlines(entry.slice(&entry.gap)) > 1 {
            return Some(1);
        }
        (is_lone
            && rule.key.is_some()
            && entry.text().contains(&b'\n')
            && self.lists.base.body().iter().all(|old| old.rule_id() != entry.rule_id()))
        .then_some(2)
    }

    /// Whether two entries that no version has side by side each ended a line as a list's only entry.
    fn stood_alone(&self, previous: &Slot, at: Sides<Option<usize>>) -> bool {
        let ends_line = |side: Side, at: usize| {
            let entry = self.entry(side, at);
            self.lists[side].all.len() == 1 && !leading_line_end(&entry.source.text[entry.trail.end..]).is_empty()
        };
        let is_first = |side: Side| at[side].is_none_or(|at| at == 0);
        let previous_ends_line = |side: Side| {
            previous.range(side).next_back().is_some_and(|at| {
                ends_line(side, at) || self.entry(side, at).trail.end == self.entry(side, at).source.text.len()
            })
        };
        Side::ALL.into_iter().all(is_first) && Side::BRANCHES.into_iter().any(previous_ends_line)
    }

    fn choose(&self, index: usize, at: Sides<Option<usize>>, position: SlotPosition) -> Option<EntryGap<'a, 't>> {
        let own = || Sides::from_fn(|side| Some(self.gap_before(side, at[side]?))).pick();
        let body = |side: Side| &self.lists[side].body;
        // Next to a bracket, a line break is as the version has it that has this very neighbour.
        // Other spacing there is the style of the whole list.
        let as_written = |is_there: &dyn Fn(Side, usize) -> bool| {
            let gaps = Sides::from_fn(|side| Some(self.gap_before(side, at[side].filter(|&at| is_there(side, at))?)));
            gaps.pick().filter(|gap| gap.entry.indentation().is_some())
        };
        match position {
            SlotPosition::First => as_written(&|side, at| at == body(side).start)
                .or_else(|| Sides::from_fn(|side| Some(self.gap_before(side, body(side).clone().next()?))).pick()),
            SlotPosition::Closing { after_entries } => {
                let alike = |side: Side| at[side].filter(|_| body(side).is_empty() != after_entries);
                as_written(&|side, at| index > 0 && at > 0 && self.slots[index - 1].range(side).end == at)
                    .or_else(|| Sides::from_fn(|side| Some(self.gap_before(side, alike(side)?))).pick())
                    .or_else(own)
            }
            SlotPosition::Other if index == 0 => {
                own().filter(|gap| gap.entry.gap.start == self.lists[gap.side].all[0].gap.start)
            }
            SlotPosition::Other => self.between(&self.slots[index - 1], at).or_else(own),
        }
    }

    /// The gap between two entries of the result.
    fn between(&self, previous: &Slot, at: Sides<Option<usize>>) -> Option<EntryGap<'a, 't>> {
        let after_previous =
            |side: Side| Some(previous.range(side)).filter(|range| !range.is_empty()).map(|range| range.end);
        let adjacent = Sides::from_fn(|side| {
            at[side].filter(|&at| after_previous(side) == Some(at)).map(|at| self.gap_before(side, at))
        });
        let inner = |side: Side, at: Option<usize>| {
            let body = &self.lists[side].body;
            at.filter(|&at| at > body.start && at < body.end).map(|at| self.gap_before(side, at))
        };
        let gap = adjacent.pick().or_else(|| {
            // Each brought its own spacing, and a blank line that parts groups belongs to neither.
            let before = Sides::from_fn(|side| inner(side, at[side])).pick();
            let after = Sides::from_fn(|side| inner(side, after_previous(side))).pick();
            let any = || Side::ALL.into_iter().find_map(|side| inner(side, Some(self.lists[side].body.start + 1)));
            let alike = before.zip(after).is_some_and(|_| self.rule_of(at) == self.last_rule_of(previous));
            match (before, after) {
                (Some(a), Some(b)) if a.entry.indentation().is_some() != b.entry.indentation().is_some() => {
                    [a, b].into_iter().find(|gap| gap.entry.indentation().is_some())
                }
                (Some(a), Some(b)) if (count_newlines(b.text()) < count_newlines(a.text())) == alike => after,
                _ => before.or(after).or_else(any),
            }
        })?;
        // Where one side rewrapped the list, the other's new entries follow suit.
        let styles = self.styles.get_or_init(|| self.lists.as_ref().map(style));
        let other = gap.side.other();
        let is_new = adjacent.base.is_none() && adjacent[other].is_none() && inner(gap.side, at[gap.side]).is_some();
        let wraps = |entry: &Entry<'t>| entry.indentation().is_some();
        match (styles.base, styles[other]) {
            (base, Some(entry))
                if is_new
                    && base.map_or(!wraps(gap.entry), wraps) != wraps(entry)
                    && (base.is_some() || wraps(entry)) =>
            {
                Some(EntryGap { side: other, entry })
            }
            _ => Some(gap),
        }
    }

    fn rule_of(&self, at: Sides<Option<usize>>) -> Option<RuleId> {
        Side::BRANCHES.into_iter().find_map(|side| self.entry(side, at[side]?).rule_id())
    }

    fn last_rule_of(&self, slot: &Slot) -> Option<RuleId> {
        self.rule_of(Sides::from_fn(|side| slot.range(side).next_back()))
    }
}

/// An entry whose gap stands for all those between a separated list's entries.
fn style<'a, 't>(list: &'a Entries<'t>) -> Option<&'a Entry<'t>> {
    let (first, rest) = list.body().get(1..)?.split_first()?;
    let alike = rest.iter().all(|entry| entry.indentation().is_some() == first.indentation().is_some());
    (alike && list.body()[0].separated).then_some(first)
}

/// The gap before an entry of one version. Two are equal if they differ in indentation at most.
#[derive(Clone, Copy)]
struct EntryGap<'a, 't> {
    side: Side,
    entry: &'a Entry<'t>,
}

impl<'t> EntryGap<'_, 't> {
    fn text(&self) -> &'t [u8] {
        self.entry.slice(&self.entry.gap)
    }
}

impl PartialEq for EntryGap<'_, '_> {
    fn eq(&self, other: &Self) -> bool {
        let breaks = |gap: &Self| gap.text().len() - gap.entry.indentation().map_or(0, <[u8]>::len);
        self.text()[..breaks(self)] == other.text()[..breaks(other)]
    }
}
