//! Breaks or joins the lines of a list that both sides changed, as a formatter with a maximum width does.
//!
//! The width and the rest of the style come from the sides: it must give each of their lists just as it is written.
//! A list with a comment or a blank line in it is left alone, and says nothing about the style.

use super::reformat::{Comparison, Replacement};
use crate::language::grammar::{Feature, LineBreaking};
use crate::merge::matching::{Entries, Entry};
use crate::text::diff::Mapping;
use crate::text::words::is_word_byte;
use crate::text::{self, Span, encoding};
use crate::tree::Node;

/// The widths that are tried if the sides do not keep to the grammar's.
const COMMON_WIDTHS: [u16; 5] = [80, 100, 120, 90, 110];
const TAB_WIDTH: usize = 4;
/// A formatter that fills lines leaves these columns free after a list on one line, and after each of several lines.
const MARGIN_OF_ONE_LINE: usize = 2;
const MARGIN_OF_FILLED_LINES: usize = 1;

pub fn replacements(result: &Comparison<'_>) -> Vec<Replacement> {
    let is_merged = |list: &List<'_>| {
        let lines = text::whole_lines(list.file(), &list.span());
        result.branches.iter().all(|branch| !Mapping::backward(&branch.hunks).overlapping(&lines).is_empty())
    };
    let merged: Vec<List<'_>> = outermost_lists(result.new_nodes()).filter(is_merged).collect();
    if merged.is_empty() {
        return Vec::new();
    }
    let models: Vec<List<'_>> = result.branches.iter().flat_map(|it| outermost_lists(result.nodes_of(it))).collect();
    let alike = |a: &List<'_>, b: &List<'_>| a.breaking.fills == b.breaking.fills;
    let mut replacements = Vec::new();
    for lists in merged.chunk_by(alike) {
        let models: Vec<&List<'_>> = models.iter().filter(|model| alike(model, &lists[0])).collect();
        let Some(style) = Style::of(&models, &lists[0]) else { continue };
        let formatted = lists.iter().map(|list| (list.span(), style.format(list)));
        replacements.extend(formatted.filter(|(span, new)| lists[0].file()[span.clone()] != *new));
    }
    replacements
}

/// `nodes` has each node before those in it.
fn outermost_lists<'t>(nodes: Vec<Node<'t>>) -> impl Iterator<Item = List<'t>> {
    let mut done = 0;
    let is_outermost = move |node: &Node<'t>| {
        let is_list = node.source.grammar.rule_has(node.rule_id(), Feature::Formatted)
            && node.rule().line_breaking.is_some()
            && node.span().start >= done;
        done = if is_list { node.span().end } else { done };
        is_list
    };
    nodes.into_iter().filter(is_outermost).filter_map(List::of)
}

/// A list in brackets.
struct List<'t> {
    node: Node<'t>,
    breaking: &'t LineBreaking,
    opening: Entry<'t>,
    closing: Entry<'t>,
    /// Each with the list that it is, if it has brackets too.
    entries: Vec<(Entry<'t>, Option<List<'t>>)>,
}

impl<'t> List<'t> {
    fn of(node: Node<'t>) -> Option<Self> {
        let (breaking, list) = (node.rule().line_breaking.as_ref()?, Entries::of(node));
        let around = list.all.get(list.body.start.checked_sub(1)?..=list.body.end)?;
        let [opening, body @ .., closing] = around else { return None };
        let is_bracket =
            |it: &Entry<'t>| it.node.is_some_and(Node::is_token) && !it.text().iter().any(|&it| is_word_byte(it));
        let is_plain = |entry: &Entry<'t>| {
            entry.node.is_some()
                && [&entry.lead, &entry.joint, &entry.trail].iter().all(|part| part.is_empty())
                && text::count_newlines(entry.slice(&entry.gap)) < 2
        };
        let has_comment = !opening.trail.is_empty() || !closing.lead.is_empty();
        (is_bracket(opening) && is_bracket(closing) && !has_comment && !body.is_empty()).then_some(())?;
        let entry = |entry: &Entry<'t>| {
            let inner = List::of(entry.node?);
            let can_move = is_plain(entry) && (inner.is_some() || !entry.text().contains(&b'\n'));
            can_move.then(|| (entry.clone(), inner))
        };
        let entries = body.iter().map(entry).collect::<Option<_>>()?;
        Some(List { node, breaking, opening: opening.clone(), closing: closing.clone(), entries })
    }

    fn file(&self) -> &'t [u8] {
        self.node.source.text
    }

    /// From bracket to bracket.
    fn span(&self) -> Span {
        self.opening.body.start..self.closing.body.end
    }

    fn separator(&self) -> &'t [u8] {
        self.node.rule().separator.as_deref().unwrap_or_default().as_bytes()
    }

    fn is_broken(&self) -> bool {
        self.entries[0].0.indentation().is_some()
    }

    fn needs_brackets(&self) -> bool {
        !(self.breaking.fills && self.node.rule().elastic && self.entries.len() == 1)
            || self.node.has_any(&self.breaking.enclosed)
    }

    /// Whether it is written with brackets, or its only entry is.
    fn shows_brackets(&self) -> bool {
        self.needs_brackets() || self.entries[0].1.as_ref().is_some_and(List::shows_brackets)
    }
}

fn width(text: &[u8]) -> usize {
    String::from_utf8_lossy(text).chars().map(|it| if it == '\t' { TAB_WIDTH } else { 1 }).sum()
}

/// Where a list stands in its line.
#[derive(Clone, Copy)]
struct Place<'a> {
    indentation: &'a [u8],
    /// The columns that the rest of the line takes, before and after the list.
    taken: usize,
}

#[derive(Clone, Copy)]
struct Style<'t> {
    width: usize,
    /// One level of indentation.
    step: &'t [u8],
    /// What stands inside the brackets of a list on one line.
    padding: &'t [u8],
    /// Whether the last entry of a list on several lines has a separator.
    trails: bool,
}

impl<'t> Style<'t> {
    /// The style of `models`, for lists like `list`.
    fn of(models: &[&List<'t>], list: &List<'t>) -> Option<Self> {
        let [broken, joined] = [true, false].map(|is_broken| models.iter().find(|it| it.is_broken() == is_broken));
        // One entry to a line is what people write by hand too, so there is no default for that.
        (list.breaking.fills || (broken.is_some() && joined.is_some())).then_some(())?;
        let step = match broken {
            Some(it) => {
                it.entries[0].0.indentation()?.strip_prefix(text::indentation_at(it.file(), it.span().start))?
            }
            None if memchr::memmem::find(list.file(), b"\n\t").is_some() => b"\t",
            None => &[b' '; TAB_WIDTH],
        };
        let padding = joined.map(|it| &it.entries[0].0).map(|first| first.slice(&first.gap)).unwrap_or_default();
        let trails = broken.and_then(|it| it.entries.last()).is_none_or(|(last, _)| last.separated);
        let widths = [list.breaking.width].into_iter().chain(COMMON_WIDTHS);
        let mut styles = widths.map(|width| Style { width: width.into(), step, padding, trails });
        styles.find(|style| models.iter().all(|model| style.format(model) == model.file()[model.span()]))
    }

    /// An outermost list, from bracket to bracket.
    fn format(self, list: &List<'_>) -> Vec<u8> {
        let (file, span) = (list.file(), list.span());
        let lines = text::whole_lines(file, &span);
        let taken = width(&file[lines.start..span.start]) + width(text::without_line_end(&file[span.end..lines.end]));
        self.list(list, Place { indentation: text::indentation_at(file, span.start), taken })
    }

    fn entry(self, (entry, inner): &(Entry<'_>, Option<List<'_>>), place: Place<'_>) -> Vec<u8> {
        let Some(inner) = inner else { return entry.text().to_vec() };
        let (head, tail) = (entry.body.start..inner.span().start, inner.span().end..entry.body.end);
        let (head, tail) = (entry.slice(&head), entry.slice(&tail));
        [head, &self.list(inner, Place { taken: place.taken + width(head) + width(tail), ..place }), tail].concat()
    }

    fn list(self, list: &List<'_>, place: Place<'_>) -> Vec<u8> {
        if !list.needs_brackets() {
            return self.entry(&list.entries[0], place);
        }
        let (fills, separator) = (list.breaking.fills, list.separator());
        let indentation = [place.indentation, self.step].concat();
        let inner = Place { indentation: &indentation, taken: width(&indentation) + separator.len() };
        let texts: Vec<Vec<u8>> = list.entries.iter().map(|entry| self.entry(entry, inner)).collect();
        let nests = list.entries.iter().any(|(_, inner)| inner.as_ref().is_some_and(List::shows_brackets));
        let joined = texts.join(&[separator, b" "].concat()[..]);
        let one_line = [list.opening.text(), self.padding, &joined, self.padding, list.closing.text()].concat();
        let margin = if fills { MARGIN_OF_ONE_LINE } else { 0 };
        if !(fills && nests) && place.taken + width(&one_line) + margin <= self.width {
            return one_line;
        }
        // The last separator counts only once there is more than one line.
        let fits_between_brackets = width(&indentation) + width(&joined) + MARGIN_OF_FILLED_LINES <= self.width;
        let stands_alone =
            |at: usize| !fills || (nests && list.entries[at].0.rule().is_some_and(|rule| rule.line_breaking.is_some()));
        let line_end = encoding::usual_line_end(list.file());
        let (mut text, mut column) = (list.opening.text().to_vec(), 0);
        for (at, entry) in texts.iter().enumerate() {
            let is_last = at + 1 == texts.len();
            let entry = [&entry[..], if is_last && !self.trails { &[][..] } else { separator }].concat();
            let is_full = column + 1 + width(&entry) + MARGIN_OF_FILLED_LINES > self.width && !fits_between_brackets;
            let starts_line = at == 0 || stands_alone(at - 1) || stands_alone(at) || is_full;
            text.extend(if starts_line { [line_end, &indentation].concat() } else { vec![b' '] });
            column = width(&entry) + if starts_line { width(&indentation) } else { column + 1 };
            text.extend(entry);
        }
        [&text, line_end, place.indentation, list.closing.text()].concat()
    }
}
