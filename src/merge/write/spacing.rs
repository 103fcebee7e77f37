//! Chooses the white space before each entry of the result, from what the versions have.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::cmp::Reverse;

use crate::language::grammar::RuleId;
use crate::merge::matching::{Entries, Entry};
use crate::merge::trees::{ListLayout, Shifts, Slot, sort_together};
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
    layout: &'a ListLayout<'t>,
    lists: &'a Sides<Entries<'t>>,
    pub shifts: &'a Shifts,
    slots: &'a [Slot],
    /// For each entry of each version, whether the result has it.
    kept: OnceCell<Sides<Vec<bool>>>,
    /// For each version, the gap that stands between all its entries, if one does.
    styles: OnceCell<Sides<Option<&'a Entry<'t>>>>,
}

impl<'a, 't> GapChooser<'a, 't> {
    pub fn new(layout: &'a ListLayout<'t>, shifts: &'a Shifts) -> Self {
        let (lists, slots) = (&layout.lists, &layout.slots);
        GapChooser { layout, lists, shifts, slots, kept: OnceCell::new(), styles: OnceCell::new() }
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
        let chosen = self.choose(index, at, position);
        let Some(gap) = self.overruling(index, at, chosen).or(chosen) else { return Cow::default() };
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
        let lines_between = || {
            let are_joined = || gap.line_ends() > 1 && self.share_old_blank_line(index) == Some(true);
            self.lines_between_firsts(&self.slots[index - 1], at).or_else(|| are_joined().then_some(1))
        };
        let breaks = match is_inner.then(lines_between).flatten() {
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

    /// Whether the sides' insertions meet before slot `index`, and both went to one side of the base's blank lines
    /// without adding any. Then they need none between them.
    fn share_old_blank_line(&self, index: usize) -> Option<bool> {
        let author = |slot: &Slot| {
            let mut sides = Side::ALL.into_iter().filter(|&side| !slot.range(side).is_empty());
            sides.next().filter(|&side| side != Side::Base && sides.next().is_none())
        };
        (author(&self.slots[index - 1])? != author(&self.slots[index])?).then_some(())?;
        let (above, below) = self.old_neighbours(index)?;
        let line_ends = |side: Side, at: usize| {
            let list = &self.lists[side];
            count_newlines(list.all.get(at).map_or(list.rest, |entry| entry.slice(&entry.gap)))
        };
        let [left, right] = Side::BRANCHES.map(|side| [above[side] + 1, below[side]].map(|at| line_ends(side, at)));
        Some(left == right && left[0] + left[1] == line_ends(Side::Base, below.base) + 1)
    }

    /// The entries around the insertions before or at slot `index`, if the base has them side by side and both sides
    /// keep them. The second may be the end of the list.
    fn old_neighbours(&self, index: usize) -> Option<(Sides<usize>, Sides<usize>)> {
        const LONGEST_INSERTION: usize = 200;
        let positions = |slot: &Slot| if let Slot::Entry(at) = slot { at.all() } else { None };
        let above = positions(self.slots[..index].iter().rev().take(LONGEST_INSERTION).find(|slot| is_old(slot))?)?;
        let below = match self.slots[index..].iter().take(LONGEST_INSERTION).find(|slot| is_old(slot)) {
            Some(slot) => positions(slot)?,
            None => self.lists.as_ref().map(|list| list.all.len()),
        };
        (below.base == above.base + 1).then_some((above, below))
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

    /// The gap of the side that decides where lines start, if the `chosen` one disagrees with it.
    fn overruling(
        &self,
        index: usize,
        at: Sides<Option<usize>>,
        chosen: Option<EntryGap<'a, 't>>,
    ) -> Option<EntryGap<'a, 't>> {
        let side = self.layout.spaced_by(self.layout.entries_at(at))?;
        let first = self.layout.body.contains(&index).then_some(self.lists[side].body.start);
        let gap = self.gap_before(side, at[side].or(first)?);
        let is_inside = (self.layout.body.start..=self.layout.body.end).contains(&index);
        (is_inside && chosen?.entry.indentation().is_some() != gap.entry.indentation().is_some()).then_some(gap)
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
            SlotPosition::Other => self
                .blank_line_beside_insertion(index)
                .or_else(|| self.between(&self.slots[index - 1], at))
                .or_else(own),
        }
    }

    /// The blank line that one side put where the other inserted something. It goes below the insertion, or above
    /// it if that is a paragraph with a blank line of its own below.
    fn blank_line_beside_insertion(&self, index: usize) -> Option<EntryGap<'a, 't>> {
        let is_below = is_old(&self.slots[index]);
        (is_old(&self.slots[index - 1]) != is_below).then_some(())?;
        let (above, below) = self.old_neighbours(index).filter(|(_, below)| below.base < self.lists.base.all.len())?;
        let side = Side::BRANCHES.into_iter().find(|&side| below[side] == above[side] + 1)?;
        let inserter = side.other();
        let first = self.lists[inserter].all.get(above[inserter] + 1..below[inserter])?.first()?;
        let (old, new) = (self.gap_before(Side::Base, below.base), self.gap_before(side, below[side]));
        let is_as_before = |at: usize| self.gap_before(inserter, at) == old;
        let is_paragraph = !first.lead.is_empty() || first.text().contains(&b'\n');
        let has_room = match is_as_before(below[inserter]) {
            true => is_below,
            false => !is_below && is_paragraph && is_as_before(above[inserter] + 1),
        };
        (has_room && old.line_ends() == 1 && new.line_ends() > 1).then_some(new)
    }

    /// The gap before `at`. Among sorted entries, a blank line beyond those that the result lacks still ends the group.
    fn widest_gap(&self, side: Side, at: Option<usize>, forward: bool) -> Option<EntryGap<'a, 't>> {
        let kept = &self.kept.get_or_init(|| {
            Sides::from_fn(|side| {
                let mut kept = vec![false; self.lists[side].all.len()];
                self.slots.iter().for_each(|slot| kept[slot.range(side)].fill(true));
                kept
            })
        })[side];
        let body = &self.lists[side].body;
        let is_inner = |at: &usize| *at > body.start && *at < body.end;
        let next = |&at: &usize| {
            let (passed, next) = if forward { (at, at + 1) } else { (at - 1, at - 1) };
            let is_among_sorted = |&next: &usize| {
                self.entry(side, next).is_sorted() && sort_together(self.entry(side, next - 1), self.entry(side, next))
            };
            Some(next).filter(|_| !kept[passed]).filter(is_inner).filter(is_among_sorted)
        };
        let gaps = std::iter::successors(at.filter(is_inner), next);
        gaps.map(|at| self.gap_before(side, at)).min_by_key(|gap| Reverse(gap.line_ends().max(1)))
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
        // The space before a part of a record does not suit another part in its place.
        let rules = self.layout.entries_at(at).all().filter(|_| !self.layout.rule.is_list());
        let replacer =
            rules.map(|it| it.map(Entry::rule_id)).and_then(|it| it.winner().filter(|&side| it[side] != it.base));
        if let Some(side) = replacer.filter(|&side| adjacent[side].is_none()) {
            return Some(self.gap_before(side, at[side]?));
        }
        let gap = adjacent.pick().or_else(|| {
            // Each brought its own spacing, and a blank line that parts groups belongs to neither.
            let before = Sides::from_fn(|side| self.widest_gap(side, at[side], false)).pick();
            let after = Sides::from_fn(|side| self.widest_gap(side, after_previous(side), true)).pick();
            let any = || Side::ALL.into_iter().find_map(|side| inner(side, Some(self.lists[side].body.start + 1)));
            let alike = before.zip(after).is_some_and(|_| self.rule_of(at) == self.last_rule_of(previous));
            match (before, after) {
                (Some(a), Some(b)) if a.entry.indentation().is_some() != b.entry.indentation().is_some() => {
                    [a, b].into_iter().find(|gap| gap.entry.indentation().is_some())
                }
                // Within a line, each part of a record has a space of its own before it.
                (Some(a), Some(_)) if a.line_ends() == 0 && !self.layout.rule.is_list() => before,
                (Some(a), Some(b)) if (b.line_ends() < a.line_ends()) == alike => after,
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

fn is_old(slot: &Slot) -> bool {
    !slot.range(Side::Base).is_empty()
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

    fn line_ends(&self) -> usize {
        count_newlines(self.text())
    }
}

impl PartialEq for EntryGap<'_, '_> {
    fn eq(&self, other: &Self) -> bool {
        let breaks = |gap: &Self| gap.text().len() - gap.entry.indentation().map_or(0, <[u8]>::len);
        self.text()[..breaks(self)] == other.text()[..breaks(other)]
    }
}
