//! Runs the modes, cheapest first, and chooses among their results.

mod against_lines;

use std::cell::{Cell, LazyCell};
use std::time::Instant;

use self::against_lines::{doubles_shared_line, loses_words, narrow_by_lines, sees_more, solves_nothing};
use crate::check::{self, Intent, Method, Provenance};
use crate::document::Fault;
use crate::document::outcome::{Merged, Resolution, StageTimes};
use crate::document::{Cause, Document, Finding, Fix, Note};
use crate::limits::{self, budget};
use crate::merge::trees::{Descent, MergedTree, TreeRequest};
use crate::merge::write::{reformat, write};
use crate::options::{ConflictStyle, Mode, Options};
use crate::text;
use crate::text::reason::{Reason, reason};
use crate::text::sides::Side;
use crate::tree::Node;
use crate::tree::fallback::{Fallback, FallbackCause};
use crate::tree::inputs::Inputs;

/// What one mode made.
pub struct ModeResult {
    pub mode: Mode,
    pub document: Document,
    /// Why less structure was used than asked for.
    pub warnings: Vec<Reason>,
    pub times: StageTimes,
    pub depends_on_style: bool,
}

impl ModeResult {
    pub fn new(mode: Mode, document: Document) -> ModeResult {
        ModeResult { mode, document, warnings: Vec::new(), times: StageTimes::default(), depends_on_style: false }
    }

    pub fn into_merged(self, options: &Options) -> Merged {
        let ModeResult { times, depends_on_style, .. } = self;
        let mut merged = Merged { times, depends_on_style, ..self.document.into_merged(self.mode, options) };
        merged.warnings.splice(0..0, self.warnings.iter().map(Reason::to_string));
        merged.warning_reasons.extend(self.warnings);
        merged
    }

    fn is_clean(&self) -> bool {
        self.document.conflicts.is_empty()
    }

    /// The first warning that another order of two additions would remove.
    fn wrong_order(&self) -> Option<&Finding> {
        self.document.notes.iter().find_map(|(_, note)| match note {
            Note::Warning(finding) if matches!(finding.fix, Some(Fix::Order(_))) => Some(&**finding),
            _ => None,
        })
    }

    /// Whether some conflict is not the check's.
    fn has_own_conflicts(&self) -> bool {
        self.document.conflicts.iter().any(|conflict| !conflict.cause.is_finding)
    }
}

pub struct ModeRunner<'a, 'i> {
    inputs: &'a Inputs<'i>,
    options: &'a Options,
    /// Only the first is kept, since later troubles follow from it.
    obstacle: Option<(FallbackCause, Fallback)>,
    times: StageTimes,
    /// Whether the line merge has a conflict.
    git_stops: bool,
    depends_on_style: Cell<bool>,
}

impl<'a, 'i> ModeRunner<'a, 'i> {
    pub fn new(inputs: &'a Inputs<'i>, options: &'a Options) -> Self {
        let git_stops = inputs.alignment.contested().next().is_some();
        ModeRunner {
            inputs,
            options,
            obstacle: None,
            times: StageTimes::default(),
            git_stops,
            depends_on_style: Cell::new(false),
        }
    }

    /// The first clean result of the modes, or else the one with the fewest lines in conflict.
    pub fn run(mut self) -> ModeResult {
        let mut best: Option<ModeResult> = None;
        for &mode in &self.options.modes {
            let attempt = match mode {
                Mode::Line => self.by_lines(),
                Mode::Semistructured => self.by_trees(mode, Descent::Lines).unwrap_or_else(|| self.by_lines()),
                Mode::Structured => self.by_trees(mode, Descent::Trees).unwrap_or_else(|| self.by_lines()),
                Mode::Auto => self.auto(),
            };
            if attempt.is_clean()
                || best.as_ref().is_none_or(|best| !self.is_smaller(&best.document, &attempt.document))
            {
                best = Some(attempt);
            }
            if best.as_ref().is_some_and(ModeResult::is_clean) {
                break;
            }
        }
        let best = best.unwrap_or_else(|| self.by_lines());
        if let Some(limit) = self.inputs.limit_reached() {
            self.note(limit, Fallback::Part);
        }
        self.finish(best)
    }

    /// Merges two versions that have no base.
    pub fn run_two_way(mut self) -> Result<ModeResult, FallbackCause> {
        let mut united = None;
        if self.derived_by().is_none() {
            let (left, right) = (self.inputs.parsed(Side::Left)?.root(), self.inputs.parsed(Side::Right)?.root());
            united = self.limited(Fallback::File, |runner| runner.unite(left, right));
        }
        let outcome = united.unwrap_or_else(|| ModeResult::new(Mode::Line, Document::of_lines(self.inputs.alignment)));
        Ok(self.finish(outcome))
    }

    /// `None` if the result cannot be checked, or would hold something twice.
    fn unite(&mut self, left: Node<'a>, right: Node<'a>) -> Option<ModeResult> {
        let tree = MergedTree::superimpose(None, left, right, self.request(Descent::Lines, false));
        let mut document = write(&tree, self.inputs.alignment).into_document();
        document.notes.retain(|(_, note)| matches!(note, Note::Warning(_)));
        if doubles_shared_line(self.inputs, &document) {
            self.note(FallbackCause::Doubled, Fallback::File);
            return None;
        }
        let result = Provenance::by_comparison(&document.text, self.inputs.texts);
        let intent = Intent { handled: &tree.notes.handled, ..Intent::default() };
        let findings = self.check(&document, &result, Method::Trees(intent))?;
        let mut united = self.with_findings(&document, &result, findings).unwrap_or(document);
        if united.conflicts.is_empty() {
            let reason = "both sides added the file, and the members of both are kept";
            united.add_notes([(0, Note::Resolution(Resolution::new(0, String::new(), "union", reason)))]);
        }
        Some(ModeResult::new(Mode::Semistructured, united))
    }

    fn finish(self, mut outcome: ModeResult) -> ModeResult {
        let (texts, grammar) = (self.inputs.texts, &self.inputs.language.grammar);
        let unexpected = self.obstacle.filter(|(obstacle, _)| !obstacle.is_expected(texts, grammar));
        outcome.warnings.extend(unexpected.map(|(obstacle, it)| it.because(obstacle.describe(texts, grammar))));
        if let Some(command) =
            self.derived_by().filter(|_| outcome.document.conflict_lines(self.options.style, self.options) > 0)
        {
            outcome.warnings.push(reason!(
                "a program writes this file; settle the files that it is made from, take either side, and run `{command}`"
            ));
        }
        ModeResult { times: self.times, depends_on_style: self.depends_on_style.get(), ..outcome }
    }

    /// Applies a test of conflict sizes in the style that is asked for, and notes if another style answers otherwise.
    fn in_style(&self, test: impl Fn(ConflictStyle) -> bool) -> bool {
        let answer = test(self.options.style);
        let mut others = ConflictStyle::ALL.into_iter().filter(|&style| style != self.options.style);
        self.depends_on_style.set(self.depends_on_style.get() || others.any(|style| test(style) != answer));
        answer
    }

    fn is_smaller(&self, a: &Document, b: &Document) -> bool {
        self.in_style(|style| a.conflict_lines(style, self.options) < b.conflict_lines(style, self.options))
    }

    /// The command that makes the file. Only that can tell which entries belong together, so trees are not merged.
    fn derived_by(&self) -> Option<&'a str> {
        self.inputs.language.grammar.header.derived.as_deref()
    }

    fn request(&self, descent: Descent, has_base: bool) -> TreeRequest<'a> {
        TreeRequest { language: self.inputs.language, options: self.options, descent, has_base }
    }

    fn note(&mut self, obstacle: FallbackCause, fallback: Fallback) {
        self.obstacle.get_or_insert((obstacle, fallback));
    }

    /// Runs one stage on a budget of its own, so that what an earlier one found is not lost with it.
    fn limited<T>(&mut self, fallback: Fallback, stage: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let outcome = budget::within(self.inputs.budget(), || stage(self));
        outcome.map_err(|cause| self.note(FallbackCause::TooMuchWork(cause), fallback)).ok()?
    }

    fn auto(&mut self) -> ModeResult {
        let line = (!self.git_stops).then(|| self.by_lines());
        let line = match line {
            Some(line) if line.is_clean() && line.wrong_order().is_none() => return line,
            line => line,
        };
        let Some(mut tree) = self.by_trees(Mode::Auto, Descent::LinesThenTrees) else {
            return line.unwrap_or_else(|| self.by_lines());
        };
        if !tree.is_clean() && !tree.has_own_conflicts() {
            // A clean line merge of some terminal may be what the check stopped.
            let deeper = self.by_trees(Mode::Structured, Descent::Trees);
            tree = deeper
                .filter(|deeper| deeper.is_clean() || self.is_smaller(&deeper.document, &tree.document))
                .unwrap_or(tree);
        }
        let Some(line) = line else { return tree };
        if line.is_clean() && (!tree.is_clean() || tree.wrong_order().is_some()) {
            return line;
        } else if !tree.is_clean() {
            // A favor would settle the tree's conflicts, and must not settle the finding with them.
            let is_settled = self.options.favor.is_some() && tree.has_own_conflicts();
            return if is_settled || self.is_smaller(&line.document, &tree.document) { line } else { tree };
        }
        let stop = line.document.conflicts.first().map(|it| (it.span.start, Cause::clone(&it.cause)));
        if let Some((start, cause)) = stop.or_else(|| line.wrong_order().map(|it| (it.start(), it.conflict_cause()))) {
            let number = text::line_counter(&line.document.text)(start);
            let at = text::start_of_line(&tree.document.text, number.min(text::count_newlines(&tree.document.text)));
            let reason = reason!("the line merge is clean but unsafe: ", cause.reason);
            let resolution = Resolution::new(0, cause.declaration, "check", reason);
            tree.document.add_notes([(at, Note::Resolution(resolution))]);
        }
        tree
    }

    fn by_lines(&mut self) -> ModeResult {
        let document = Document::of_lines(self.inputs.alignment);
        if self.git_stops {
            return ModeResult::new(Mode::Line, document);
        }
        let document = Document::clean(document.text);
        let result = match self.inputs.alignment.has_conflicts() {
            // The sides agree in the end, though they came there by different edits.
            true => Provenance::by_comparison(&document.text, self.inputs.texts),
            false => Provenance::of_line_merge(&document.text, self.inputs.alignment),
        };
        let findings = self.limited(Fallback::Unchecked, |runner| runner.check(&document, &result, Method::Lines));
        ModeResult::new(
            Mode::Line,
            self.with_findings(&document, &result, findings.unwrap_or_default()).unwrap_or(document),
        )
    }

    /// `None` if the result cannot be checked. Only a line merge is given unchecked.
    fn check(&mut self, document: &Document, result: &Provenance<'_>, method: Method<'_>) -> Option<Vec<Finding>> {
        if !self.options.check {
            return Some(Vec::new());
        }
        let (started, parsing) = (Instant::now(), self.inputs.parse_time.get());
        let checked = match document.conflicts.is_empty() {
            true => check::check(self.inputs, result, method),
            false => check::check_settled(self.inputs, document, result, method.intent()),
        };
        self.times.check += started.elapsed().saturating_sub(self.inputs.parse_time.get() - parsing);
        checked.map_err(|obstacle| self.note(obstacle, Fallback::Unchecked)).ok()
    }

    /// The document with a conflict for each finding that stops, and a warning for each other. `None` without findings.
    fn with_findings(&self, document: &Document, result: &Provenance<'_>, findings: Vec<Finding>) -> Option<Document> {
        findings.first()?;
        let is_only_obstacle = document.conflicts.is_empty() && self.git_stops;
        let (stops, mut warnings): (Vec<_>, Vec<_>) =
            findings.iter().partition(|finding| finding.evidence.stops(self.options, is_only_obstacle));
        let conflicts = match stops.is_empty() {
            true => document.conflicts.clone(),
            false => check::mark(self.inputs, document, result, &stops),
        };
        // A finding that leaves nothing to choose between the sides is still reported.
        warnings.extend(stops.iter().filter(|_| conflicts.len() == document.conflicts.len()));
        warnings.sort_by_key(|finding| finding.start());
        warnings.dedup_by(|a, b| a.fault == b.fault);
        let mut document = document.clone();
        document.add_notes(warnings.into_iter().map(|it| (it.start(), Note::Warning(Box::new(it.clone())))));
        Some(document.with_conflicts(conflicts))
    }

    /// `None` if some version does not parse, if the result cannot be checked, or if it is worse than git's conflicts.
    fn by_trees(&mut self, mode: Mode, descent: Descent) -> Option<ModeResult> {
        self.limited(Fallback::File, |runner| runner.merge_trees(mode, descent))
    }

    fn merge_trees(&mut self, mode: Mode, descent: Descent) -> Option<ModeResult> {
        if self.derived_by().is_some() {
            return None;
        }
        let roots = self.inputs.roots().map_err(|obstacle| self.note(obstacle, Fallback::File)).ok()?;
        let is_auto = self.git_stops && self.options.modes.contains(&Mode::Auto);
        let mut started = Instant::now();
        let mut tree = MergedTree::superimpose(Some(roots.base), roots.left, roots.right, self.request(descent, true));
        tree.relocate();
        let mut reorderings = 0;
        loop {
            let mut draft = write(&tree, self.inputs.alignment);
            let copies = if draft.conflicts.is_empty() { std::mem::take(&mut draft.copies) } else { Vec::new() };
            let mut document = draft.into_document();
            if is_auto {
                document = narrow_by_lines(self.inputs, document, self.options.algorithm);
            }
            let matching = std::mem::take(&mut tree.notes.matching_time);
            self.times.matching += matching;
            self.times.merge += started.elapsed().saturating_sub(matching);
            if let Some(list) = tree.notes.over_budget {
                self.note(FallbackCause::LongList { at: list.span().start, rule: list.rule_id() }, Fallback::Part);
            }
            let (kept, dropped) = (&tree.amendments.kept, &tree.amendments.dropped);
            let intent = Intent { kept, dropped, handled: &tree.notes.handled, copies: &copies };
            let result = Provenance::by_comparison(&document.text, self.inputs.texts);
            let findings = self.check(&document, &result, Method::Trees(intent))?;
            let (mut kept, mut dropped) = (Vec::new(), Vec::new());
            for finding in findings.iter().filter(|_| intent.kept.is_empty() && intent.dropped.is_empty()) {
                match finding.fix.clone() {
                    Some(Fix::Keep(side, span)) => kept.push((side, span)),
                    Some(Fix::Drop(side, span)) => dropped.push((side, span)),
                    Some(Fix::Rename(_) | Fix::Order(_)) | None => {}
                }
            }
            let order = |it: &Finding| if let Some(Fix::Order(pair)) = it.fix { Some(pair) } else { None };
            let orders: Vec<_> =
                findings.iter().filter_map(order).filter(|it| !tree.amendments.orders.contains(it)).collect();
            if !orders.is_empty() && reorderings < limits::REORDERINGS {
                (started, reorderings) = (Instant::now(), reorderings + 1);
                tree.reorder(orders);
                continue;
            }
            if kept.is_empty() && dropped.is_empty() {
                let mode = match mode {
                    Mode::Auto if tree.notes.descended => Mode::Structured,
                    Mode::Auto => Mode::Semistructured,
                    other => other,
                };
                if self.git_stops && self.is_unsound(&document, intent, &findings) {
                    self.note(FallbackCause::Miscounted, Fallback::File);
                    return None;
                }
                let may_yield = is_auto && findings.is_empty() && !document.conflicts.is_empty();
                if let Some(lines) = may_yield.then(|| self.smaller_by_lines(&document)).flatten() {
                    return Some(ModeResult::new(Mode::Line, lines));
                }
                let mut document = self.with_findings(&document, &result, findings).unwrap_or(document);
                // This changes only layout, so the check still holds.
                if document.conflicts.is_empty()
                    && let Some(text) = reformat(self.inputs.language, roots, &document.text)
                {
                    document.replace_lines(text);
                }
                return Some(ModeResult::new(mode, document));
            }
            started = Instant::now();
            tree.amend(kept, dropped);
        }
    }

    /// git's conflicts, if they are fewer lines, bring back nothing that the trees solved, and either choice parses.
    /// Or if they are far fewer, as where the keys of a long list have all shifted.
    fn smaller_by_lines(&self, document: &Document) -> Option<Document> {
        const LONG_CONFLICT: usize = 100;
        let git = self.inputs.alignment;
        let lines = LazyCell::new(|| Document::of_lines(git));
        let is_far_smaller = self.in_style(|style| {
            let size = document.conflict_lines(style, self.options);
            size > LONG_CONFLICT && 4 * lines.conflict_lines(style, self.options) < size
        });
        // git may not see that both sides added one thing, and would leave it twice.
        let is_futile = || solves_nothing(git, document) && !sees_more(git, document);
        let parses = || Side::BRANCHES.into_iter().all(|side| self.inputs.parses_as_well(side, &lines.choose(side)));
        (is_far_smaller || (is_futile() && self.is_smaller(&lines, document) && parses())).then(|| lines.clone())
    }

    /// Whether the trees lost or invented text, which no choice between the sides could mend.
    fn is_unsound(&self, document: &Document, intent: Intent<'_>, findings: &[Finding]) -> bool {
        let dropped = intent.dropped.iter().map(|(side, span)| &self.inputs.texts[*side][span.clone()]);
        let excused: Vec<&[u8]> = dropped.chain([intent.handled]).collect();
        findings.iter().any(|finding| matches!(finding.fault, Fault::LostWord(_) | Fault::InventedWord(_)))
            || (!document.conflicts.is_empty() && loses_words(self.inputs, document, &excused))
    }
}
