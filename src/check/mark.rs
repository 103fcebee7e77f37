//! Turns findings into conflicts at the lines concerned.
//!
//! Each side of such a conflict is the merged code without what the other side did in those lines.
//! The lines are as few as will do, so that choosing a side keeps every other edit.

use std::cell::RefCell;

use foldhash::{HashMap, HashSet};

use super::counterparts::{Counterpart, Counterparts};
use super::provenance::Provenance;
use crate::document::fault::{Fault, REMOVED};
use crate::document::{ConflictBlock, Document, Finding, Rename, successor};
use crate::limits::{self, budget};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{self, Span, line_spans, whole_lines};
use crate::tree::inputs::Inputs;

/// The conflicts of a document whose text is that of `result`, and one for each finding. Each replaces the text at its span.
pub fn mark(
    inputs: &Inputs<'_>,
    document: &Document,
    result: &Provenance<'_>,
    findings: &[&Finding],
) -> Vec<ConflictBlock> {
    let from_base = changed_bytes(inputs.texts.base, result.text);
    let hunks = Sides::new(&from_base, &result.hunks.left, &result.hunks.right);
    let marker = FindingMarker {
        document,
        result,
        versions: Sides::from_fn(|it| Counterparts::new(inputs.texts[it], result.text, hunks[it])),
        renames: RefCell::default(),
    };
    // A conflict that is there already may be why a choice does not parse.
    let widest = if document.conflicts.is_empty() { marker.widest() } else { 1 };
    let parses = |conflicts: &Vec<ConflictBlock>| {
        let marked = Document::clean(document.text.clone()).with_conflicts(conflicts.clone());
        Side::BRANCHES.iter().all(|&side| inputs.parses_as_well(side, &marked.choose(side)))
    };
    let mut attempts = (0..=widest).map(|reach| marker.marked(findings, reach));
    budget::within(inputs.budget(), || attempts.find(parses))
        .ok()
        .flatten()
        .unwrap_or_else(|| marker.marked(findings, 0))
}

struct FindingMarker<'a> {
    document: &'a Document,
    result: &'a Provenance<'a>,
    versions: Sides<Counterparts<'a>>,
    /// Each takes a diff of the whole file, and is asked for at every reach.
    renames: RefCell<HashMap<Fault, Option<Rename>>>,
}

impl FindingMarker<'_> {
    /// The reach at which a conflict takes in the whole file.
    fn widest(&self) -> u32 {
        self.result.hunks.iter().map(Vec::len).sum::<usize>().max(1).ilog2() + 3
    }

    fn marked(&self, findings: &[&Finding], reach: u32) -> Vec<ConflictBlock> {
        let is_choice = |span: &Span| self.view(Side::Left, span) != self.view(Side::Right, span);
        let mut places: Vec<(Span, &Finding)> = Vec::new();
        for &finding in findings.iter().take(limits::MARKED_FINDINGS) {
            let at = |reach: u32| {
                finding
                    .spans
                    .iter()
                    .take(limits::MARKED_FINDINGS)
                    .map(move |span| self.widen(span, finding, reach))
                    .filter(is_choice)
            };
            let spans = (reach..=self.widest()).map(|reach| at(reach).collect::<Vec<_>>()).find(|it| !it.is_empty());
            places.extend(spans.into_iter().flatten().map(|span| (span, finding)));
        }
        places.sort_by_key(|(span, _)| span.start);
        places.dedup_by(|(next, _), (span, _)| {
            let joins = next.start <= span.end;
            span.end = if joins { span.end.max(next.end) } else { span.end };
            joins
        });
        let mut conflicts = self.document.conflicts.clone();
        for (span, finding) in places.into_iter().filter(|(span, _)| self.document.is_settled(span)) {
            let (mut cause, mut renames) = (finding.conflict_cause(), self.renames.borrow_mut());
            let found = || renames.entry(finding.fault.clone()).or_insert_with_key(|it| self.rename(it)).clone();
            cause.rename = cause.rename.or_else(found);
            conflicts.push(ConflictBlock::new(span.clone(), self.views(&span), cause));
        }
        conflicts.sort_by_key(|conflict| (conflict.span.start, conflict.span.end));
        conflicts
    }

    fn rename(&self, fault: &Fault) -> Option<Rename> {
        match fault {
            Fault::ReplacedName { author, old, new } => {
                Some(Rename { author: *author, old: old.clone(), new: new.clone() })
            }
            Fault::BrokenUse { author, name, deed: REMOVED } => {
                // The result has the author's order, so this holds even if the author moved the code.
                let in_result = successor(self.versions[*author].version, self.result.text, name);
                let in_other = || successor(self.versions.base.version, self.versions[author.other()].version, name);
                let new = in_result.or_else(in_other)?;
                Some(Rename { author: *author, old: name.clone(), new: new.to_vec() })
            }
            _ => None,
        }
    }

    /// At reach 0, the changed lines of the statement. At 1, each side's hunks among them. From
    /// there on, ever more hunks on either hand.
    fn widen(&self, span: &Span, finding: &Finding, reach: u32) -> Span {
        let text = self.result.text;
        let lines = if span.is_empty() && text::line_start(text, span.start) == span.start {
            span.clone()
        } else {
            whole_lines(text, span)
        };
        if reach == 0 {
            let statement = finding.statements.iter().find(|statement| text::contains(statement, span));
            let (changed, statement) = (self.with_hunks(lines.clone()), statement.map(|it| whole_lines(text, it)));
            return statement.map_or(lines, |it| it.start.max(changed.start)..it.end.min(changed.end));
        }
        let count = (1_usize << (reach - 1)) / 2;
        let mut wider = lines.clone();
        for hunks in Side::BRANCHES.map(|side| &self.result.hunks[side]) {
            let before = &hunks[..hunks.partition_point(|hunk| hunk.after.start < lines.start)];
            let after = &hunks[hunks.partition_point(|hunk| hunk.after.end <= lines.end)..];
            for hunk in before.iter().rev().take(count).chain(after.iter().take(count)) {
                wider = wider.start.min(hunk.after.start)..wider.end.max(hunk.after.end);
            }
        }
        if reach == self.widest() {
            // A deletion counts only with a line on either hand.
            wider = whole_lines(text, &(wider.start.saturating_sub(1)..text.len().min(wider.end + 1)));
        }
        self.with_hunks(wider)
    }

    fn with_hunks(&self, mut span: Span) -> Span {
        loop {
            let hunks = Side::BRANCHES.into_iter().flat_map(|side| self.result.work_in(side, &span));
            let wider = hunks.fold(span.clone(), |all, it| all.start.min(it.after.start)..all.end.max(it.after.end));
            if wider == span {
                return span;
            }
            span = wider;
        }
    }

    /// The three texts of a conflict. No word of the result is missing from both sides.
    fn views(&self, span: &Span) -> Sides<Vec<u8>> {
        let (mut views, merged) = (Sides::from_fn(|side| self.view(side, span)), &self.result.text[span.clone()]);
        let shown: HashSet<&[u8]> = words(&views.left).chain(words(&views.right)).collect();
        if let Some(word) = words(merged).find(|word| !shown.contains(word)) {
            let is_lefts = words(self.versions.left.version).any(|known| known == word);
            views[if is_lefts { Side::Left } else { Side::Right }] = merged.to_vec();
        }
        views
    }

    /// The lines `span` of the result as `side` would have them.
    fn view(&self, side: Side, span: &Span) -> Vec<u8> {
        let (version, text) = (&self.versions[side], self.result.text);
        if *span == (0..text.len()) && !version.hunks.iter().any(|hunk| version.has_moved_lines(hunk)) {
            return version.version.to_vec();
        }
        let (mut view, mut done) = (Vec::new(), span.start);
        for hunk in Mapping::backward(version.hunks).touching(span) {
            let shared = hunk.after.start.max(span.start)..hunk.after.end.min(span.end);
            // What was deleted at the edge is another edit, unless that deletion is the very place.
            let is_beside = shared.is_empty() && !span.is_empty() && [span.start, span.end].contains(&shared.start);
            if is_beside || (span.is_empty() && !hunk.after.is_empty()) {
                continue;
            }
            view.extend_from_slice(&text[done..shared.start]);
            done = shared.end;
            if shared == hunk.after && !version.has_moved_lines(hunk) {
                view.extend_from_slice(&version.version[hunk.before.clone()]);
            } else {
                self.push_line_by_line(version, shared, &mut view);
            }
        }
        view.extend_from_slice(&text[done..span.end]);
        view
    }

    fn push_line_by_line(&self, version: &Counterparts<'_>, span: Span, view: &mut Vec<u8>) {
        // A line without words, such as a closing bracket, goes with the one that opened its block.
        let mut dropped_at: Vec<&[u8]> = Vec::new();
        for line in line_spans(self.result.text, span) {
            let text = &self.result.text[line.clone()];
            let indentation = text::leading_space(text);
            let follows_dropped = dropped_at.contains(&indentation);
            dropped_at.retain(|known| *known != indentation);
            match version.of_line(&line) {
                _ if follows_dropped && words(text).next().is_none() => {}
                Counterpart::Same(_) => view.extend_from_slice(text),
                Counterpart::Similar(own) => {
                    view.extend_from_slice(indentation);
                    view.extend_from_slice(version.version[own].trim_ascii());
                    view.extend_from_slice(&text[text.trim_ascii_end().len()..]);
                }
                Counterpart::None => dropped_at.push(indentation),
            }
        }
    }
}
