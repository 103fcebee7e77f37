//! Merges the indentation of a list's entries, and re-indents text that lands at another depth than it was written at.

use std::borrow::Cow;
use std::rc::Rc;

use super::layout::ListLayout;
use super::line_starts::is_tall;
use super::slot::Slot;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::Node;

/// A change of indentation, or none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shift(Option<Rc<(Vec<u8>, Vec<u8>)>>);

/// For each version, how its lines move to stand in the result.
pub type Shifts = Sides<Shift>;

impl Shift {
    pub fn new(from: &[u8], to: &[u8]) -> Shift {
        Shift((from != to).then(|| Rc::new((from.to_vec(), to.to_vec()))))
    }

    pub fn indentation<'a>(&self, old: &'a [u8]) -> Cow<'a, [u8]> {
        let Some((from, to)) = self.0.as_deref() else { return Cow::Borrowed(old) };
        let Some(deeper) = old.strip_prefix(from.as_slice()) else { return Cow::Borrowed(old) };
        let all = |text: &[u8], byte: u8| !text.is_empty() && text.iter().all(|&found| found == byte);
        // Where tabs became spaces or spaces tabs, the deeper levels follow.
        let deeper = if all(from, b'\t') && all(to, b' ') && to.len() % from.len() == 0 {
            let width = to.len() / from.len();
            deeper.iter().flat_map(|&byte| std::iter::repeat_n(b' ', if byte == b'\t' { width } else { 1 })).collect()
        } else if all(from, b' ') && all(to, b'\t') && all(deeper, b' ') && from.len() % to.len() == 0 {
            let width = from.len() / to.len();
            [vec![b'\t'; deeper.len() / width], vec![b' '; deeper.len() % width]].concat()
        } else {
            deeper.to_vec()
        };
        Cow::Owned([to.as_slice(), &deeper].concat())
    }

    /// White space and comments, with each line after the first moved.
    pub fn text<'a>(&self, text: &'a [u8]) -> Cow<'a, [u8]> {
        if self.0.is_none() || !text.contains(&b'\n') {
            return Cow::Borrowed(text);
        }
        let mut moved = Vec::with_capacity(text.len());
        for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
            let old = text::leading_space(line);
            let is_last = line.as_ptr_range().end == text.as_ptr_range().end;
            if index > 0 {
                moved.push(b'\n');
            }
            match index > 0 && (is_last || !text::is_blank(line)) {
                true => moved.extend_from_slice(&self.indentation(old)),
                false => moved.extend_from_slice(old),
            }
            moved.extend_from_slice(&line[old.len()..]);
        }
        Cow::Owned(moved)
    }

    /// The part `span` of a node, with each line moved that does not start inside a leaf that keeps its lines.
    pub fn code<'t>(&self, node: Node<'t>, span: Span) -> Cow<'t, [u8]> {
        let source = node.source.text;
        if self.0.is_none() || !source[span.clone()].contains(&b'\n') {
            return Cow::Borrowed(&source[span]);
        }
        let (mut moved, mut done) = (Vec::with_capacity(span.len()), span.start);
        node.each_leaf(&mut |leaf| {
            if text::contains(&span, &leaf.span()) {
                moved.extend_from_slice(&self.text(&source[done..leaf.span().start]));
                let follows = leaf.rule().follows_indent;
                moved.extend_from_slice(&if follows { self.text(leaf.text()) } else { Cow::Borrowed(leaf.text()) });
                done = leaf.span().end;
            }
        });
        moved.extend_from_slice(&self.text(&source[done..span.end]));
        Cow::Owned(moved)
    }
}

pub struct Levels<'a, 't> {
    pub layout: &'a ListLayout<'t>,
    /// How the lines of the list as a whole move.
    pub shifts: &'a Shifts,
}

impl<'t> Levels<'_, 't> {
    /// How the further lines of each version of an entry move, if its code gets `level`.
    pub fn shifts_to(&self, entries: Sides<Option<&Entry<'t>>>, level: Option<&[u8]>) -> Shifts {
        let spaced_by = self.layout.spaced_by(entries);
        let starts_line = match spaced_by {
            Some(side) => entries[side].is_none_or(|entry| entry.level().is_some()),
            None => entries.map(|entry| Some(entry?.level().is_some())).pick() == Some(true),
        };
        // An entry that joins the line above takes its further lines to that line's depth.
        let joined = || {
            let inline = |side: Side| Some((side, entries[side].filter(|entry| entry.level().is_none())?));
            let (side, entry) = Side::BRANCHES.into_iter().find_map(inline).filter(|_| spaced_by.is_none())?;
            Some(self.shifts[side].indentation(text::indentation_at(entry.source.text, entry.body.start)))
        };
        Sides::from_fn(|side| {
            let shift = entries[side].and_then(Entry::level).and_then(|own| match starts_line {
                true => Some(Shift::new(own, level?)),
                false => Some(Shift::new(own, &joined().filter(|_| entries[side].is_some_and(is_tall))?)),
            });
            shift.unwrap_or_else(|| self.shifts[side].clone())
        })
    }

    fn merged(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        Sides::from_fn(|side| Some(self.shifts[side].indentation(entries[side]?.level()?))).pick()
    }

    /// The indentation of an entry's first line, if its code gets `level`. They differ where that line is a comment that
    /// was written at another depth, as code that is commented out at the margin is.
    pub fn first_line(
        entries: Sides<Option<&Entry<'t>>>,
        shifts: &Shifts,
        level: Option<Cow<'t, [u8]>>,
    ) -> Option<Cow<'t, [u8]>> {
        let has_comment = entries.map(|entry| Some(!entry?.lead.is_empty())).pick() == Some(true);
        let own_depth = |side: Side| {
            let entry = entries[side]?;
            Some(entry.indentation().filter(|own| Some(*own) != entry.level()).map(|own| shifts[side].indentation(own)))
        };
        has_comment.then(|| Sides::from_fn(own_depth).pick().flatten()).flatten().or(level)
    }

    /// The indentation of the code in slot `index`. An entry that only one side has goes with the
    /// nearest neighbour that stood level with it. A comment's depth says nothing, so it is no such neighbour.
    pub fn level(&self, index: usize, entries: Sides<Option<&Entry<'t>>>) -> Option<Cow<'t, [u8]>> {
        const FARTHEST_NEIGHBOUR: usize = 200;
        if entries.iter().all(Option::is_some) {
            return self.merged(entries);
        }
        let (side, own) =
            [Side::Left, Side::Right, Side::Base].into_iter().find_map(|side| Some((side, entries[side]?.level()?)))?;
        let slots = &self.layout.slots;
        let before = slots[..index].iter().rev().take(FARTHEST_NEIGHBOUR);
        let mut neighbours = before.chain(slots[index..].iter().take(FARTHEST_NEIGHBOUR)).filter_map(|slot| {
            let Slot::Entry(at) = slot else { return None };
            // What took an entry's place, such as a directive around it, may stand at a level of its own.
            at.all().map(|_| self.layout.entries_at(*at)).filter(|entries| {
                entries
                    .iter()
                    .flatten()
                    .all(|entry| entry.node.is_some() && entry.rule_id() == entries.base.and_then(Entry::rule_id))
            })
        });
        let level = neighbours.find(|neighbour| neighbour[side].and_then(Entry::level) == Some(own));
        level.and_then(|level| self.merged(level)).or_else(|| {
            // The other side may have re-indented or rewritten all that the base had.
            let first = |side: Side| {
                self.layout.lists[side].body().iter().filter(|it| it.node.is_some()).find_map(Entry::level)
            };
            let moved = first(side.other()).filter(|_| first(Side::Base) == Some(own) && side != Side::Base);
            Some(
                moved
                    .map_or_else(|| self.shifts[side].indentation(own), |it| self.shifts[side.other()].indentation(it)),
            )
        })
    }
}
