//! Runs the modes, cheapest first, and chooses among their results.

use std::time::Instant;

use crate::check::{self, Finding, Method, Provenance};
use crate::inputs::Inputs;
use crate::merge::{Descent, MergedTree, Request};
use crate::obstacle::{Fallback, Obstacle};
use crate::options::{Favor, Mode, Options};
use crate::outcome::{Conflict, Merged, Resolution, StageTimes};
use crate::render::{Draft, Rendered, render_draft, render_lines};
use crate::sides::Side;
use crate::text;
use crate::write::write;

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
    /// Only the first is kept, since later troubles follow from it.
    obstacle: Option<(Obstacle, Fallback)>,
    times: StageTimes,
}

impl<'a, 'i> Tuner<'a, 'i> {
    pub fn new(inputs: &'a Inputs<'i>, options: &'a Options) -> Self {
        Tuner { inputs, options, obstacle: None, times: StageTimes::default() }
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
        let (left, right) = (self.inputs.parsed(Side::Left)?.root(), self.inputs.parsed(Side::Right)?.root());
        let tree = MergedTree::superimpose(None, left, right, self.request(Descent::Lines));
        let draft = Draft { remarks: Vec::new(), ..write(&tree, self.inputs.alignment) };
        let mut rendered = render_draft(&draft, self.options);
        if rendered.clashes == 0 {
            let result = Provenance::by_comparison(&rendered.text, self.inputs.texts);
            rendered = match self.check(&result, Method::Trees { kept: &[], handled: &tree.notes.handled }) {
                Some(findings) => self.marked(&result, &findings).unwrap_or(rendered),
                None => render_lines(self.inputs.alignment, self.options),
            };
        }
        Ok(self.finish(rendered, Mode::Semistructured))
    }

    fn finish(self, rendered: Rendered, mode: Mode) -> Merged {
        let describe = |obstacle: Obstacle| obstacle.describe(self.inputs.texts, &self.inputs.language.grammar);
        let warnings = self.obstacle.iter().map(|(obstacle, fallback)| fallback.because(describe(*obstacle))).collect();
        Merged { warnings, times: self.times, ..rendered.into_merged(mode) }
    }

    fn request(&self, descent: Descent) -> Request<'a> {
        Request { language: self.inputs.language, options: self.options, descent }
    }

    fn marked(&self, result: &Provenance<'_>, findings: &[Finding]) -> Option<Rendered> {
        (!findings.is_empty()).then(|| render_draft(&check::mark(self.inputs, result, findings), self.options))
    }

    fn note(&mut self, obstacle: Obstacle, fallback: Fallback) {
        self.obstacle.get_or_insert((obstacle, fallback));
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
            let findings = self.check(&result, Method::Lines).unwrap_or_default();
            if let Some(marked) = self.marked(&result, &findings) {
                (attempt.rendered, attempt.stopped) = (marked, true);
            }
        }
        attempt
    }

    /// `None` if the result cannot be checked. Only a line merge is given unchecked.
    fn check(&mut self, result: &Provenance<'_>, method: Method<'_>) -> Option<Vec<Finding>> {
        if !self.options.check {
            return Some(Vec::new());
        }
        let (started, parsing) = (Instant::now(), self.inputs.parse_time.get());
        let checked = check::check(self.inputs, result, method);
        self.times.check += started.elapsed().saturating_sub(self.inputs.parse_time.get() - parsing);
        checked.map_err(|obstacle| self.note(obstacle, Fallback::Unchecked)).ok()
    }

    /// `None` if some version does not parse, or the result cannot be checked.
    fn by_trees(&mut self, mode: Mode, descent: Descent) -> Option<Attempt> {
        let roots = self.inputs.roots().map_err(|obstacle| self.note(obstacle, Fallback::File)).ok()?;
        let mut started = Instant::now();
        let mut tree = MergedTree::superimpose(Some(roots.base), roots.left, roots.right, self.request(descent));
        tree.relocate();
        loop {
            let draft = write(&tree, self.inputs.alignment);
            let matching = std::mem::take(&mut tree.notes.matching_time);
            self.times.matching += matching;
            self.times.merge += started.elapsed().saturating_sub(matching);
            let mode = match mode {
                Mode::Auto if tree.notes.descended => Mode::Structured,
                Mode::Auto => Mode::Semistructured,
                other => other,
            };
            if let Some(list) = tree.notes.over_budget {
                self.note(Obstacle::LongList { at: list.span().start, rule: list.rule_id() }, Fallback::Part);
            }
            let rendered = render_draft(&draft, self.options);
            if rendered.clashes > 0 {
                return Some(Attempt { mode, rendered, stopped: false });
            }
            let result = Provenance::by_comparison(&rendered.text, self.inputs.texts);
            let findings = self.check(&result, Method::Trees { kept: tree.kept(), handled: &tree.notes.handled })?;
            let wanted: Vec<_> = findings.iter().filter_map(|finding| finding.restore.clone()).collect();
            if !tree.kept().is_empty() || wanted.is_empty() {
                let marked = self.marked(&result, &findings);
                return Some(Attempt { mode, stopped: marked.is_some(), rendered: marked.unwrap_or(rendered) });
            }
            started = Instant::now();
            tree.keep(wanted);
        }
    }
}
