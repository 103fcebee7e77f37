//! Tries the modes in turn, and checks what each makes.

use std::time::Instant;

use super::places::{doubles_shared_line, loses_words, narrow_by_lines, sees_more, solves_nothing};
use crate::check::{self, Fault, Finding, Intent, Mend, Method, Provenance};
use crate::document::outcome::{Conflict, Merged, Resolution, StageTimes};
use crate::document::{Page, Rendered, render_lines, render_page};
use crate::limits::budget;
use crate::merge::trees::{Descent, MergeFile, MergedTree, Request};
use crate::merge::write::{realign, write};
use crate::options::{Favor, Mode, Options};
use crate::text;
use crate::text::line_merge::Stretch;
use crate::text::sides::Side;
use crate::tree::Node;
use crate::tree::fallback::{Fallback, Obstacle};
use crate::tree::inputs::Inputs;

/// What one mode made.
struct Attempt {
    mode: Mode,
    rendered: Rendered,
    /// It came out clean, and then the check stopped it.
    stopped: bool,
}

impl Attempt {
    fn conflict_lines(&self) -> usize {
        self.rendered.conflicts.iter().map(|conflict| conflict.lines).sum()
    }

    fn is_clean(&self) -> bool {
        self.rendered.clashes == 0
    }
}

pub struct Tuner<'a, 'i> {
    inputs: &'a Inputs<'i>,
    options: &'a Options,
    merge_file: MergeFile,
    /// Only the first is kept, since later troubles follow from it.
    obstacle: Option<(Obstacle, Fallback)>,
    times: StageTimes,
    /// Whether the line merge has a conflict.
    git_stops: bool,
}

impl<'a, 'i> Tuner<'a, 'i> {
    pub fn new(inputs: &'a Inputs<'i>, options: &'a Options, merge_file: MergeFile) -> Self {
        let git_stops = inputs.alignment.stretches().iter().any(|stretch| matches!(stretch, Stretch::Contested(_)));
        Tuner { inputs, options, merge_file, obstacle: None, times: StageTimes::default(), git_stops }
    }

    /// The first clean result of the modes, or else the one with the fewest lines in conflict.
    pub fn run(mut self) -> Merged {
        let mut best: Option<Attempt> = None;
        for &mode in &self.options.modes {
            let attempt = match mode {
                Mode::Line => self.by_lines(),
                Mode::Semistructured => self.by_trees(mode, Descent::Lines).unwrap_or_else(|| self.by_lines()),
                Mode::Structured => self.by_trees(mode, Descent::Trees).unwrap_or_else(|| self.by_lines()),
                Mode::Auto => self.auto(),
            };
            if attempt.is_clean() || best.as_ref().is_none_or(|best| attempt.conflict_lines() <= best.conflict_lines())
            {
                best = Some(attempt);
            }
            if best.as_ref().is_some_and(Attempt::is_clean) {
                break;
            }
        }
        let Attempt { mode, rendered, .. } = best.unwrap_or_else(|| self.by_lines());
        if let Some(limit) = self.inputs.limit_reached() {
            self.note(limit, Fallback::Part);
        }
        self.finish(rendered, mode)
    }

    /// Merges two versions that have no base.
    pub fn run_two_way(mut self) -> Result<Merged, Obstacle> {
        if self.derived_by().is_some() {
            let rendered = render_lines(self.inputs.alignment, self.options);
            return Ok(self.finish(rendered, Mode::Line));
        }
        let (left, right) = (self.inputs.parsed(Side::Left)?.root(), self.inputs.parsed(Side::Right)?.root());
        Ok(match self.limited(Fallback::File, |tuner| tuner.unite(left, right)) {
            Some(united) => self.finish(united.rendered, united.mode),
            None => {
                let rendered = render_lines(self.inputs.alignment, self.options);
                self.finish(rendered, Mode::Line)
            }
        })
    }

    /// `None` if the result cannot be checked, or would hold something twice.
    fn unite(&mut self, left: Node<'a>, right: Node<'a>) -> Option<Attempt> {
        let tree = MergedTree::superimpose(None, left, right, self.request(Descent::Lines));
        let page = Page { remarks: Vec::new(), ..write(&tree, self.inputs.alignment).into_page() };
        if doubles_shared_line(self.inputs, &page) {
            self.note(Obstacle::Doubled, Fallback::File);
            return None;
        }
        let result = Provenance::by_comparison(&page.text, self.inputs.texts);
        let intent = Intent { handled: &tree.notes.handled, ..Intent::default() };
        let findings = self.check(&page, &result, Method::Trees(intent))?;
        Some(self.conclude(Mode::Semistructured, &page, &result, &findings))
    }

    fn finish(self, rendered: Rendered, mode: Mode) -> Merged {
        let describe = |obstacle: Obstacle| obstacle.describe(self.inputs.texts, &self.inputs.language.grammar);
        let mut merged = Merged { times: self.times, ..rendered.into_merged(mode) };
        let unexpected = self
            .obstacle
            .filter(|(obstacle, _)| !obstacle.is_expected(self.inputs.texts, &self.inputs.language.grammar));
        merged.warnings.splice(0..0, unexpected.map(|(obstacle, fallback)| fallback.because(describe(obstacle))));
        if let Some(command) = self.derived_by().filter(|_| !merged.is_clean()) {
            merged.warnings.push(format!(
                "a program writes this file; settle the files that it is made from, take either side, and run `{command}`"
            ));
        }
        merged
    }

    /// The command that makes the file. Only that can tell which entries belong together, so trees are not merged.
    fn derived_by(&self) -> Option<&'a str> {
        self.inputs.language.grammar.header.derived.as_deref()
    }

    fn request(&self, descent: Descent) -> Request<'a> {
        Request { language: self.inputs.language, options: self.options, descent, merge_file: self.merge_file }
    }

    fn note(&mut self, obstacle: Obstacle, fallback: Fallback) {
        self.obstacle.get_or_insert((obstacle, fallback));
    }

    /// Runs one stage on a budget of its own, so that what an earlier one found is not lost with it.
    fn limited<T>(&mut self, fallback: Fallback, stage: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let outcome = budget::within(self.inputs.budget(), || stage(self));
        outcome.map_err(|cause| self.note(Obstacle::TooMuchWork(cause), fallback)).ok()?
    }

    fn auto(&mut self) -> Attempt {
        let line = (!self.git_stops).then(|| self.by_lines());
        let line = match line {
            Some(line) if line.is_clean() => return line,
            line => line,
        };
        let Some(mut tree) = self.by_trees(Mode::Auto, Descent::LinesThenTrees) else {
            return line.unwrap_or_else(|| self.by_lines());
        };
        if tree.stopped {
            // A clean line merge of some terminal may be what the check stopped.
            let deeper = self.by_trees(Mode::Structured, Descent::Trees);
            tree = deeper
                .filter(|deeper| deeper.conflict_lines() < tree.conflict_lines() || deeper.is_clean())
                .unwrap_or(tree);
        }
        let Some(line) = line else { return tree };
        if !tree.is_clean() {
            // A favor may have settled the tree's conflicts, and must not settle the finding with them.
            let is_settled = tree.rendered.conflicts.len() < tree.rendered.clashes;
            return if is_settled || line.conflict_lines() < tree.conflict_lines() { line } else { tree };
        }
        let told = |conflict: &Conflict| Resolution {
            line: conflict.line.min(text::count_newlines(&tree.rendered.text).max(1)),
            declaration: conflict.declaration.clone(),
            rule: "check",
            reason: format!("the line merge is clean but unsafe: {}", conflict.cause),
        };
        tree.rendered.resolutions.splice(0..0, line.rendered.conflicts.first().map(told));
        tree
    }

    fn by_lines(&mut self) -> Attempt {
        let rendered = render_lines(self.inputs.alignment, self.options);
        if rendered.clashes > 0 {
            return Attempt { mode: Mode::Line, rendered, stopped: false };
        }
        let page = Page::clean(rendered.text);
        let result = match self.inputs.alignment.has_conflicts() {
            // The sides agree in the end, though they came there by different edits.
            true => Provenance::by_comparison(&page.text, self.inputs.texts),
            false => Provenance::of_line_merge(&page.text, self.inputs.alignment),
        };
        let findings = self.limited(Fallback::Unchecked, |tuner| tuner.check(&page, &result, Method::Lines));
        let findings = findings.unwrap_or_default();
        self.conclude(Mode::Line, &page, &result, &findings)
    }

    /// `None` if the result cannot be checked. Only a line merge is given unchecked.
    fn check(&mut self, page: &Page, result: &Provenance<'_>, method: Method<'_>) -> Option<Vec<Finding>> {
        if !self.options.check {
            return Some(Vec::new());
        }
        let (started, parsing) = (Instant::now(), self.inputs.parse_time.get());
        let checked = match page.clashes.is_empty() {
            true => check::check(self.inputs, result, method),
            false => check::check_settled(self.inputs, page, result, method.intent()),
        };
        self.times.check += started.elapsed().saturating_sub(self.inputs.parse_time.get() - parsing);
        checked.map_err(|obstacle| self.note(obstacle, Fallback::Unchecked)).ok()
    }

    /// Marks the findings that stop, warns of the others, and renders the page.
    fn conclude(&self, mode: Mode, page: &Page, result: &Provenance<'_>, findings: &[Finding]) -> Attempt {
        let is_only_obstacle = page.clashes.is_empty() && self.git_stops;
        let (stops, mut warnings): (Vec<_>, Vec<_>) =
            findings.iter().partition(|finding| finding.evidence.stops(self.options, is_only_obstacle));
        if findings.is_empty() {
            return Attempt { mode, rendered: render_page(page, self.options), stopped: false };
        }
        let mut marked = if stops.is_empty() { page.clone() } else { check::mark(self.inputs, page, result, &stops) };
        // A finding that leaves nothing to choose between the sides is still told.
        warnings.extend(stops.iter().filter(|_| marked.clashes.len() == page.clashes.len()));
        warnings.sort_by_key(|finding| finding.start());
        warnings.dedup_by_key(|finding| finding.fault.clone());
        marked.suspicions.extend(warnings.into_iter().map(|finding| (finding.start(), finding.cause())));
        marked.suspicions.sort_by_key(|(at, _)| *at);
        let stopped = page.clashes.is_empty() && !marked.clashes.is_empty();
        Attempt { mode, rendered: render_page(&marked, self.options), stopped }
    }

    /// `None` if some version does not parse, if the result cannot be checked, or if it is worse than git's conflicts.
    fn by_trees(&mut self, mode: Mode, descent: Descent) -> Option<Attempt> {
        self.limited(Fallback::File, |tuner| tuner.merge_trees(mode, descent))
    }

    fn merge_trees(&mut self, mode: Mode, descent: Descent) -> Option<Attempt> {
        if self.derived_by().is_some() {
            return None;
        }
        let roots = self.inputs.roots().map_err(|obstacle| self.note(obstacle, Fallback::File)).ok()?;
        let is_auto = self.git_stops && self.options.modes.contains(&Mode::Auto);
        let mut started = Instant::now();
        let mut tree = MergedTree::superimpose(Some(roots.base), roots.left, roots.right, self.request(descent));
        tree.relocate();
        loop {
            let mut draft = write(&tree, self.inputs.alignment);
            let copies = if draft.clashes.is_empty() { std::mem::take(&mut draft.copies) } else { Vec::new() };
            let mut page = draft.into_page();
            if is_auto {
                page = narrow_by_lines(self.inputs, page, self.options.algorithm);
            }
            let matching = std::mem::take(&mut tree.notes.matching_time);
            self.times.matching += matching;
            self.times.merge += started.elapsed().saturating_sub(matching);
            if let Some(list) = tree.notes.over_budget {
                self.note(Obstacle::LongList { at: list.span().start, rule: list.rule_id() }, Fallback::Part);
            }
            let intent =
                Intent { kept: tree.kept(), dropped: tree.dropped(), handled: &tree.notes.handled, copies: &copies };
            let result = Provenance::by_comparison(&page.text, self.inputs.texts);
            let findings = self.check(&page, &result, Method::Trees(intent))?;
            let (mut kept, mut dropped) = (Vec::new(), Vec::new());
            for finding in findings.iter().filter(|_| intent.kept.is_empty() && intent.dropped.is_empty()) {
                match finding.mend.clone() {
                    Some(Mend::Keep(side, span)) => kept.push((side, span)),
                    Some(Mend::Drop(side, span)) => dropped.push((side, span)),
                    None => {}
                }
            }
            if kept.is_empty() && dropped.is_empty() {
                let mode = match mode {
                    Mode::Auto if tree.notes.descended => Mode::Structured,
                    Mode::Auto => Mode::Semistructured,
                    other => other,
                };
                if self.git_stops && self.is_unsound(&page, intent, &findings) {
                    self.note(Obstacle::Miscounted, Fallback::File);
                    return None;
                }
                let mut attempt = self.conclude(mode, &page, &result, &findings);
                // This changes only spaces within lines, so it leaves the check and the line numbers alone.
                if attempt.is_clean()
                    && let Some(text) = realign(self.inputs.language, roots, &attempt.rendered.text)
                {
                    attempt.rendered.text = text;
                }
                let may_yield = is_auto && findings.is_empty() && !page.clashes.is_empty();
                return Some(may_yield.then(|| self.smaller_by_lines(&page, &attempt)).flatten().unwrap_or(attempt));
            }
            started = Instant::now();
            tree.amend(kept, dropped);
        }
    }

    /// git's conflicts, if they are fewer lines, bring back nothing that the trees solved, and either choice parses.
    /// Or if they are far fewer, as where the keys of a long list have all shifted.
    fn smaller_by_lines(&self, page: &Page, tree: &Attempt) -> Option<Attempt> {
        const LONG_CONFLICT: usize = 100;
        let git = self.inputs.alignment;
        let (is_futile, lines) = (solves_nothing(git, page), tree.conflict_lines());
        // git may not see that both sides added one thing, and would leave it twice.
        let is_futile = is_futile && !sees_more(git, page);
        let rendered = (is_futile || lines > LONG_CONFLICT).then(|| render_lines(git, self.options))?;
        let line = Attempt { mode: Mode::Line, rendered, stopped: false };
        let parses = |(favor, side): (Favor, Side)| {
            self.inputs
                .parses_as_well(side, &render_lines(git, &Options { favor: Some(favor), ..self.options.clone() }).text)
        };
        let choices = [(Favor::Left, Side::Left), (Favor::Right, Side::Right)];
        let is_far_smaller = lines > LONG_CONFLICT && 4 * line.conflict_lines() < lines;
        (is_far_smaller || (is_futile && line.conflict_lines() < lines && choices.into_iter().all(parses)))
            .then_some(line)
    }

    /// Whether the trees lost or invented text, which no choice between the sides could mend.
    fn is_unsound(&self, page: &Page, intent: Intent<'_>, findings: &[Finding]) -> bool {
        let dropped = intent.dropped.iter().map(|(side, span)| &self.inputs.texts[*side][span.clone()]);
        let excused: Vec<&[u8]> = dropped.chain([intent.handled]).collect();
        findings.iter().any(|finding| matches!(finding.fault, Fault::LostWord(_) | Fault::InventedWord(_)))
            || (!page.clashes.is_empty() && loses_words(self.inputs, page, &excused))
    }
}
