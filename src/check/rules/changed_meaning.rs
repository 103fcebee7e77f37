//! A name that no longer means what it meant to the side that wrote it.
//!
//! Left renames `calc` to `postage`, and right adds a call of `calc`. Each use that one side added
//! is resolved in the result. If the other side had a hand in what it finds there, the use is
//! resolved in its author's version too, and the two meanings are compared.

use std::cell::OnceCell;

use foldhash::{HashMap, HashSet, HashSetExt};

use crate::check::exam::Exam;
use crate::check::finding::{Drift, Fault, Finding};
use crate::grammar::{Scope, Uses};
use crate::limits;
use crate::names::{Declaration, Meaning, Use};
use crate::sides::{Side, Sides};
use crate::text::diff::Hunk;
use crate::text::words::words;
use crate::text::{Span, line_start, lines};

pub fn find(exam: &Exam<'_, '_>) -> Vec<Finding> {
    if exam.merged.grammar.rules.iter().all(|rule| rule.uses.is_empty()) {
        return Vec::new();
    }
    let meanings = Meanings { exam, word_counts: Sides::default() };
    Side::BRANCHES.into_iter().flat_map(|author| meanings.written_by(author)).collect()
}

struct Meanings<'a, 't, 'i> {
    exam: &'a Exam<'t, 'i>,
    word_counts: Sides<OnceCell<HashMap<&'t [u8], usize>>>,
}

impl<'t> Meanings<'_, 't, '_> {
    fn written_by(&self, author: Side) -> Vec<Finding> {
        let (result, other) = (self.exam.result, author.other());
        let (text, own_text) = (result.text, self.exam.inputs.texts[author]);
        // Words rule out most uses without resolving them. A name may be several words, or none.
        let others_work = &result.hunks[author];
        let removed: HashSet<&[u8]> =
            others_work.iter().flat_map(|hunk| words(&own_text[hunk.before.clone()])).collect();
        let added: HashSet<&[u8]> = others_work.iter().flat_map(|hunk| words(&text[hunk.after.clone()])).collect();
        let may_be_in = |set: &HashSet<&[u8]>, span: &Span| words(&text[span.clone()]).all(|word| set.contains(word));
        // A changed parameter list may not be on the line of the name. Where both sides touched a
        // line, the other may have moved it.
        let is_at_risk = |uses: &Uses, span: &Span| {
            uses.arguments.is_some()
                || may_be_in(&removed, span)
                || may_be_in(&added, span)
                || result.touched_by(other, span)
        };
        let (mut findings, mut judged) = (Vec::new(), HashSet::new());
        for hunk in result.hunks[other].iter().filter(|hunk| !hunk.after.is_empty()) {
            let (uses, gains) = (self.exam.names.uses_in(&hunk.after, &is_at_risk), OnceCell::new());
            for used in &uses {
                if findings.len() >= limits::NAME_FINDINGS {
                    return findings;
                }
                let now = self.exam.names.meaning(used);
                let is_suspect =
                    now.map_or_else(|| may_be_in(&removed, &used.span), |now| self.is_suspect(other, used, now));
                let is_new = || gains.get_or_init(|| self.gains(other, hunk, &uses)).get(&Shape::of(used)) > Some(&0);
                let Some((drift, was)) = (is_suspect && is_new()).then(|| self.drift(author, used, now)).flatten()
                else {
                    continue;
                };
                if judged.insert((used.name, drift, hunk.after.start)) {
                    findings.extend(self.judge(author, used, drift, was, now));
                }
            }
        }
        findings
    }

    fn is_suspect(&self, other: Side, used: &Use<'t>, now: Meaning<'t>) -> bool {
        let touched = |span: Span| self.exam.result.touched_by(other, &span);
        !now.fits
            || now.too_early
            || now.unguarded
            || touched(now.declaration.name.span())
            || (now.declaration.is_import() && touched(now.declaration.node.span()))
            || used.member().is_some_and(touched)
    }

    /// How much more often each shape stands among `uses` than in the lines of `other` that they replace.
    fn gains(&self, other: Side, hunk: &Hunk, uses: &[Use<'t>]) -> HashMap<Shape<'t>, i32> {
        let mut gains: HashMap<Shape<'t>, i32> = HashMap::default();
        uses.iter().for_each(|used| *gains.entry(Shape::of(used)).or_default() += 1);
        if let Some(theirs) = (!hunk.before.is_empty()).then(|| self.exam.names_of(other)).flatten() {
            for used in theirs.uses_in(&hunk.before, &|_, _| true) {
                gains.entry(Shape::of(&used)).and_modify(|count| *count -= 1);
            }
        }
        gains
    }

    /// How the use has changed its meaning, and what it meant to its author.
    fn drift(&self, author: Side, used: &Use<'t>, now: Option<Meaning<'t>>) -> Option<(Drift, Meaning<'t>)> {
        let own = self.exam.names_of(author)?;
        let like_it = |span: Span| own.uses_of(used.name, span).filter(|it| it.is_like(used)).collect::<Vec<_>>();
        let mut originals = like_it(self.exam.result.in_side(author, &used.span));
        if originals.is_empty() && now.is_some_and(|now| now.too_early) {
            originals = like_it(own.root.span());
        }
        let drifts = originals.into_iter().map(|original| {
            let was = own.meaning(&original)?;
            let Some(now) = now else { return Some((Drift::Gone, was)) };
            let (old, new) = (was.declaration, now.declaration);
            let drift = match () {
                _ if was.fits && !now.fits => Drift::Arity,
                _ if !was.too_early && now.too_early => Drift::TooEarly,
                _ if !was.unguarded && now.unguarded => Drift::Unguarded,
                _ if old.is_import()
                    && new.is_import()
                    && own.symbol(&old).module != self.exam.names.symbol(&new).module =>
                {
                    Drift::Swapped
                }
                _ if !new.is_import()
                    && (old.is_import() || (was.scope == Scope::Block) != (now.scope == Scope::Block)) =>
                {
                    Drift::Rebound
                }
                _ => return None,
            };
            Some((drift, was))
        });
        drifts.collect::<Option<Vec<_>>>()?.pop()
    }

    /// The finding, unless the other side meant the change to apply to such uses.
    fn judge(
        &self,
        author: Side,
        used: &Use<'t>,
        drift: Drift,
        was: Meaning<'t>,
        now: Option<Meaning<'t>>,
    ) -> Option<Finding> {
        let (other, name) = (author.other(), used.name);
        let theirs = self.exam.names_of(other)?;
        let is_local = was.scope == Scope::Block || drift == Drift::Rebound;
        let range = used
            .member()
            .filter(|_| is_local)
            .map_or(theirs.root.span(), |member| self.exam.result.in_side(other, &member));
        let they_have = |test: &dyn Fn(Option<Meaning<'t>>) -> bool| {
            theirs
                .uses_of(name, range.clone())
                .any(|it| it.is_related_to(was.declaration.declares) && test(theirs.meaning(&it)))
        };
        let count = |side: Side| {
            let counts = self.word_counts[side].get_or_init(|| count_words(self.exam.inputs.texts[side]));
            words(name).map(|word| counts.get(word)).min()
        };
        let excused = match drift {
            Drift::Gone => they_have(&|meaning| meaning.is_none()) || self.gained_wildcard(author, &was.declaration),
            Drift::Arity => they_have(&|meaning| meaning.is_some_and(|it| !it.fits)),
            Drift::TooEarly => they_have(&|meaning| meaning.is_some_and(|it| it.too_early)),
            Drift::Unguarded => they_have(&|meaning| meaning.is_some_and(|it| it.unguarded)),
            Drift::Swapped => count(author) <= count(Side::Base) || self.has_same_line(other, used),
            Drift::Rebound => {
                let now = now?;
                let converted = self.exam.result.touched_by(other, &now.declaration.name.span())
                    && !self.still_there(author, &was.declaration);
                let rebound_too = match was.scope {
                    Scope::Block => they_have(&|meaning| meaning.is_some_and(|it| it.scope == now.scope)),
                    _ => self.captures_old_use(other, used, &now.declaration),
                };
                converted || rebound_too
            }
        };
        let restore =
            (drift == Drift::Gone && was.declaration.is_import()).then(|| (author, was.declaration.node.span()));
        let fault = Fault::ChangedMeaning { author, name: name.to_vec(), drift };
        (!excused).then(|| Finding { restore, ..Finding::new(fault, vec![used.span.clone()]) })
    }

    /// Whether `side` has the very line of the use, and so found it right with its own imports.
    fn has_same_line(&self, side: Side, used: &Use<'t>) -> bool {
        let text = self.exam.result.text;
        let line = lines(&text[line_start(text, used.span.start)..]).next().unwrap_or_default();
        let own = self.exam.inputs.texts[side];
        let is_whole_line = |at: usize| {
            lines(&own[line_start(own, at)..]).next().is_some_and(|it| it.trim_ascii() == line.trim_ascii())
        };
        memchr::memmem::find_iter(own, line.trim_ascii()).any(is_whole_line)
    }

    /// Whether a declaration that `side` added also takes over a use that was there before.
    fn captures_old_use(&self, side: Side, used: &Use<'t>, added: &Declaration<'t>) -> bool {
        let is_old = |it: &Use<'t>| !self.exam.result.touched_by_any(&it.span) && it.span != used.span;
        let mut uses = self.exam.names.uses_of(used.name, used.member().unwrap_or_default()).filter(is_old);
        self.exam.result.touched_by(side, &added.name.span())
            && uses.any(|it| self.exam.names.meaning(&it).is_some_and(|meaning| meaning.declaration.name == added.name))
    }

    /// Whether the other side left the line of one of the author's declarations alone.
    fn still_there(&self, author: Side, declaration: &Declaration<'t>) -> bool {
        !self.exam.result.hunks[author].iter().any(|hunk| hunk.before.contains(&declaration.name.span().start))
    }

    /// Whether the other side put a wildcard in place of an import, from the same origin.
    fn gained_wildcard(&self, author: Side, dropped: &Declaration<'t>) -> bool {
        let (Some(own), names) = (self.exam.names_of(author), &self.exam.names) else { return false };
        let is_new = |wildcard: &&Declaration<'t>| self.exam.result.touched_by(author.other(), &wildcard.name.span());
        let covers = |wildcard: &Declaration<'t>| names.symbol(wildcard).package() == own.symbol(dropped).package();
        dropped.is_import() && names.wildcards().iter().filter(is_new).any(covers)
    }
}

fn count_words(text: &[u8]) -> HashMap<&[u8], usize> {
    let mut counts = HashMap::default();
    words(text).for_each(|word| *counts.entry(word).or_default() += 1);
    counts
}

/// What tells a new use from one that was there: `x` is not `a.x`, and `f()` is not `f(1)`.
#[derive(PartialEq, Eq, Hash)]
struct Shape<'t> {
    name: &'t [u8],
    /// The annotation, by its address.
    role: usize,
    arguments: Option<(usize, Vec<&'t [u8]>)>,
}

impl<'t> Shape<'t> {
    fn of(used: &Use<'t>) -> Self {
        let arguments = used.arguments().map(|arguments| (arguments.count, arguments.keywords));
        Shape { name: used.name, role: std::ptr::from_ref(used.uses).addr(), arguments }
    }
}
