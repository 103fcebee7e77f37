//! A name that no longer means what it meant to the side that wrote it.
//!
//! Left renames `calc` to `postage`, and right adds a call of `calc`. Each use that one side added
//! is resolved in the result. If the other side had a hand in what it finds there, the use is
//! resolved in its author's version too, and the two meanings are compared.

use std::cell::OnceCell;

use foldhash::{HashMap, HashSet, HashSetExt};

use crate::check::counterparts::{Counterpart, Counterparts, whole_lines};
use crate::check::exam::CheckContext;
use crate::check::finding::{Drift, Evidence, Fault, Finding, Fix};
use crate::check::replacement::{Replacement, evidence_for_operand};
use crate::language::grammar::Scope;
use crate::limits;
use crate::names::{Declaration, Meaning, Use};
use crate::text::diff::Hunk;
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::text::{Span, line_start, lines};

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    let meanings = Meanings { exam, word_counts: Sides::default() };
    let (mut findings, mut judged) = (Vec::new(), HashSet::new());
    for (author, additions, passage) in exam.passages() {
        for (used, now) in passage.uses.iter().filter(|(used, _)| !used.is_foreign) {
            let touched = |span: &Span| exam.result.touched_by(author.other(), span);
            let is_suspect = used.member().is_some_and(|member| touched(&member))
                || match now {
                    None => additions.stakes.may_be_removed(used.name),
                    Some(now) => {
                        let declared = now.declaration;
                        !now.fits
                            || now.too_early
                            || now.unguarded
                            || touched(&if declared.is_import() { declared.node } else { declared.name }.span())
                    }
                };
            if findings.len() < limits::NAME_FINDINGS
                && is_suspect
                && let Some((drift, was)) = meanings.drift(author, used, *now)
                && exam.is_new(author, passage, used)
                && judged.insert((used.name, drift, passage.hunk.after.start))
            {
                findings.extend(meanings.judge(author, used, drift, was, *now));
            }
        }
    }
    findings
}

struct Meanings<'a, 't, 'i> {
    exam: &'a CheckContext<'t, 'i>,
    word_counts: Sides<OnceCell<HashMap<&'t [u8], usize>>>,
}

impl<'t> Meanings<'_, 't, '_> {
    /// How the use has changed its meaning, and what it meant to its author.
    fn drift(&self, author: Side, used: &Use<'t>, now: Option<Meaning<'t>>) -> Option<(Drift, Meaning<'t>)> {
        let own = self.exam.names_of(author)?;
        let mut originals = self.exam.originals(author, used);
        if originals.is_empty() && now.is_some_and(|now| now.too_early) {
            originals = own.uses_of(used.name, own.root.span()).filter(|it| it.is_like(used)).collect();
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
        if excused {
            return None;
        }
        let declared = was.declaration;
        let evidence = match drift {
            // If the import changed and none of its uses did, the class most likely moved.
            Drift::Swapped if !self.changed_uses(author, name) => Evidence::Hint,
            Drift::Swapped if self.is_path_respelt(author, was, now) => Evidence::Hint,
            Drift::Gone if self.may_be_inherited(author, was) => Evidence::Suspicion,
            _ => evidence_for_operand(self.exam, author, used, &declared)?,
        };
        let can_stay = drift == Drift::Gone && declared.is_import() && !self.was_renamed_at_source(author, &declared);
        let fix = can_stay.then(|| Fix::Keep(author, declared.node.span()));
        let fault = Fault::ChangedMeaning { author, name: name.to_vec(), drift };
        Some(Finding { fix, ..Finding::at(fault, used.span.clone()).on(evidence) })
    }

    /// Whether one import's path is the end of the other's, as a relative path is of a full one.
    fn is_path_respelt(&self, author: Side, was: Meaning<'t>, now: Option<Meaning<'t>>) -> bool {
        let old = self.exam.names_of(author).and_then(|own| own.symbol(&was.declaration).module);
        let new = now.and_then(|now| self.exam.names.symbol(&now.declaration).module);
        old.zip(new).is_some_and(|(old, new)| {
            let (old, new): (Vec<_>, Vec<_>) = (words(&old).collect(), words(&new).collect());
            old.len() != new.len() && old.len().min(new.len()) > 1 && (old.ends_with(&new) || new.ends_with(&old))
        })
    }

    /// Whether the other side changed or removed some line in which the author's version uses `name`.
    fn changed_uses(&self, author: Side, name: &'t [u8]) -> bool {
        let Some(own) = self.exam.names_of(author) else { return false };
        self.exam.result.hunks[author].iter().any(|hunk| own.uses_of(name, hunk.before.clone()).next().is_some())
    }

    /// Whether a supertype may still give the member, and nothing says that it was renamed.
    fn may_be_inherited(&self, author: Side, was: Meaning<'t>) -> bool {
        let (Some(own), declared) = (self.exam.names_of(author), was.declaration) else { return false };
        let overrides = &declared.declares.overrides;
        let is_in_subtype = || {
            let owner = own
                .path_to(&declared.node.span())
                .into_iter()
                .rfind(|it| *it != declared.node && !it.rule().supertypes.is_empty());
            owner.is_some_and(|owner| owner.has_any(&owner.rule().supertypes))
        };
        // Where a language has no mark for overrides, any member of a subtype may be one.
        let may_override = match overrides.is_empty() {
            true => was.scope == Scope::Attributes && is_in_subtype(),
            false => declared.node.has_any(overrides),
        };
        let is_renamed = || {
            let reverse = |hunk: &Hunk| Hunk { before: hunk.after.clone(), after: hunk.before.clone() };
            let hunks: Vec<Hunk> = self.exam.result.hunks[author].iter().map(reverse).collect();
            let own_text = self.exam.inputs.texts[author];
            let line = whole_lines(own_text, &declared.name.span());
            matches!(Counterparts::new(self.exam.result.text, own_text, &hunks).of_line(&line), Counterpart::Similar(_))
        };
        may_override && !self.changed_uses(author, declared.name.text()) && !is_renamed()
    }

    /// Whether the other side replaced an imported name with another from the same place. Keeping
    /// the old import would then only hide that it is gone.
    fn was_renamed_at_source(&self, author: Side, import: &Declaration<'t>) -> bool {
        let (Some(own), names) = (self.exam.names_of(author), &self.exam.names) else { return false };
        let Some(Replacement { new, .. }) = Replacement::of(self.exam, author, import.name.text()) else {
            return false;
        };
        let is_sibling = |it: Declaration<'t>| {
            it.is_import()
                && self.exam.result.touched_by(author.other(), &it.name.span())
                && names.symbol(&it).package() == own.symbol(import).package()
        };
        names.declarations_of(new, names.root.span()).any(is_sibling)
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
