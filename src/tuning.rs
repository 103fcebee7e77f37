//! Runs the modes, cheapest first, and chooses among their results.

use std::time::Instant;

use crate::check::{self, Finding, Making, Provenance};
use crate::inputs::Inputs;
use crate::merge::{Descent, Request, merge_trees};
use crate::options::{Favor, Mode, Options};
use crate::outcome::{Conflict, Merged, Resolution, StageTimes};
use crate::render::{Decision, Draft, Rendered, render_draft, render_lines};
use crate::sides::Side;
use crate::text::line_merge::Change;
use crate::text::{self, Span};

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
    warnings: Vec<String>,
    times: StageTimes,
}

impl<'a, 'i> Tuner<'a, 'i> {
    pub fn new(inputs: &'a Inputs<'i>, options: &'a Options) -> Self {
        Tuner { inputs, options, warnings: Vec::new(), times: StageTimes::default() }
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
            self.warn(format!("{limit}; that part is merged by lines"));
        }
        Merged { warnings: self.warnings, times: self.times, ..rendered.into_merged(mode) }
    }

    /// Checks and renders the draft of a two-way merge.
    pub fn finish_two_way(mut self, draft: &Draft) -> Merged {
        let mut rendered = render_draft(draft, self.options);
        if rendered.clashes == 0 {
            let result = Provenance::by_comparison(&rendered.text, self.inputs.texts);
            rendered = match self.check(&result, &Making::default()) {
                Some(findings) => self.marked(&result, &findings).unwrap_or(rendered),
                None => render_lines(self.inputs.alignment, self.options),
            };
        }
        Merged { warnings: self.warnings, ..rendered.into_merged(Mode::Semistructured) }
    }

    fn marked(&self, result: &Provenance<'_>, findings: &[Finding]) -> Option<Rendered> {
        (!findings.is_empty()).then(|| render_draft(&check::mark(self.inputs, result, findings), self.options))
    }

    /// One line is enough, since later troubles follow from the first.
    fn warn(&mut self, message: String) {
        if self.warnings.is_empty() {
            self.warnings.push(message);
        }
    }

    fn auto(&mut self) -> Attempt {
        let line = self.by_lines();
        if line.is_clean() {
            return line;
        }
        let Some(mut tree) = self.by_trees(Mode::Auto, Descent::LinesThenTrees) else { return line };
        if tree.stopped {
            // A clean line merge of some terminal may be what the check stopped.
            let deeper = self.by_trees(Mode::Structured, Descent::Trees);
            tree = deeper
                .filter(|deeper| deeper.conflict_lines() < tree.conflict_lines() || deeper.is_clean())
                .unwrap_or(tree);
        }
        if line.stopped && tree.is_clean() {
            let told = |conflict: &Conflict| Resolution {
                line: conflict.line.min(text::count_newlines(&tree.rendered.text).max(1)),
                declaration: conflict.declaration.clone(),
                rule: "check",
                reason: format!("the line merge is clean but unsafe: {}", conflict.cause),
            };
            tree.rendered.resolutions.splice(0..0, line.rendered.conflicts.first().map(told));
        }
        let smaller = !tree.is_clean() && line.conflict_lines() < tree.conflict_lines();
        if smaller && (line.stopped || self.either_side_of_line_merge_parses()) { line } else { tree }
    }

    fn either_side_of_line_merge_parses(&self) -> bool {
        let alignment = self.inputs.alignment;
        [(Favor::Left, Side::Left), (Favor::Right, Side::Right)].into_iter().all(|(favor, side)| {
            let text = render_lines(alignment, &Options { favor: Some(favor), ..self.options.clone() }).text;
            self.inputs.parses_as_well(side, &text)
        })
    }

    fn by_lines(&mut self) -> Attempt {
        let rendered = render_lines(self.inputs.alignment, self.options);
        let mut attempt = Attempt { mode: Mode::Line, rendered, stopped: false };
        if attempt.is_clean() {
            let result = Provenance::of_line_merge(&attempt.rendered.text, self.inputs.alignment);
            let findings = self.check(&result, &Making { by_lines: true, ..Making::default() }).unwrap_or_default();
            if let Some(marked) = self.marked(&result, &findings) {
                (attempt.rendered, attempt.stopped) = (marked, true);
            }
        }
        attempt
    }

    /// `None` if the result cannot be checked. Only a line merge is given unchecked.
    fn check(&mut self, result: &Provenance<'_>, making: &Making<'_>) -> Option<Vec<Finding>> {
        if !self.options.check {
            return Some(Vec::new());
        }
        let (started, parsing) = (Instant::now(), self.inputs.parse_time.get());
        let checked = check::check(self.inputs, result, making);
        self.times.check += started.elapsed().saturating_sub(self.inputs.parse_time.get() - parsing);
        checked.map_err(|message| self.warn(format!("{message}; merged by lines, unchecked"))).ok()
    }

    /// Where in the base the line merge fails: its conflicts, or all its changes if it is clean.
    fn contested(&self) -> Vec<Span> {
        let alignment = self.inputs.alignment;
        let conflicts = alignment.has_conflicts();
        let regions = alignment.regions.iter().filter(|region| region.change == Change::Both || !conflicts);
        regions.map(|region| alignment.spans(region).base).collect()
    }

    /// `None` if some version does not parse, or the result cannot be checked.
    fn by_trees(&mut self, mode: Mode, descent: Descent) -> Option<Attempt> {
        let roots = self.inputs.roots().map_err(|message| self.warn(format!("{message}; merged by lines"))).ok()?;
        let (contested, mut keep) = (self.contested(), Vec::new());
        loop {
            let started = Instant::now();
            let request = Request {
                language: self.inputs.language,
                options: self.options,
                descent,
                contested: &contested,
                keep: &keep,
            };
            let outcome = merge_trees(roots, &request);
            self.times.matching += outcome.matching_time;
            self.times.merge += started.elapsed().saturating_sub(outcome.matching_time);
            let mode = match mode {
                Mode::Auto if outcome.descended => Mode::Structured,
                Mode::Auto => Mode::Semistructured,
                other => other,
            };
            if let Some(limit) = outcome.over_budget {
                self.warn(format!("{limit}; that part is merged by lines"));
            }
            let mut draft = outcome.draft;
            self.note_kept(&mut draft, &keep);
            if !self.inputs.alignment.has_conflicts() {
                draft.decisions.retain(|decision| decision.rule != "separate-edits");
            }
            let rendered = render_draft(&draft, self.options);
            if rendered.clashes > 0 {
                return Some(Attempt { mode, rendered, stopped: false });
            }
            let result = Provenance::by_comparison(&rendered.text, self.inputs.texts);
            let findings = self.check(&result, &Making { by_lines: false, kept: &keep, handled: &outcome.handled })?;
            let wanted: Vec<_> = findings.iter().filter_map(|finding| finding.restore.clone()).collect();
            if keep.is_empty() && !wanted.is_empty() {
                keep = wanted;
                continue;
            }
            let marked = self.marked(&result, &findings);
            return Some(Attempt { mode, stopped: marked.is_some(), rendered: marked.unwrap_or(rendered) });
        }
    }

    fn note_kept(&self, draft: &mut Draft, keep: &[(Side, Span)]) {
        for (side, span) in keep {
            let kept = &self.inputs.texts[*side][span.clone()];
            let reason = format!(
                "{} dropped `{}`, but {} began to use it",
                side.other().name(),
                text::excerpt(kept),
                side.name()
            );
            let at = memchr::memmem::find(&draft.settled, kept)
                .filter(|_| draft.decisions.iter().all(|it| it.reason != reason));
            draft.decisions.extend(at.map(|at| Decision {
                at,
                declaration: String::new(),
                rule: "import-stays",
                reason,
            }));
        }
        draft.decisions.sort_by_key(|decision| decision.at);
    }
}
