//! Names still mean what they meant: each use that one side wrote is resolved in that side and
//! in the result, if the other side touched that name at all.

use std::cell::OnceCell;

use foldhash::{HashMap, HashSet, HashSetExt};

use super::scopes::{Declaration, Meaning, Scopes, Use};
use super::{Finding, Provenance};
use crate::grammar::{Origin, Scope};
use crate::inputs::Inputs;
use crate::limits;
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::words::{word_spans, words};
use crate::text::{Span, excerpt, line_start, lines};
use crate::tree::Source;

pub fn changed_meanings<'t>(inputs: &'t Inputs<'_>, merged: &'t Source<'t>, result: &Provenance<'t>) -> Vec<Finding> {
    if merged.grammar.rules.iter().all(|rule| rule.uses.is_empty()) {
        return Vec::new();
    }
    let names =
        Names { inputs, result, merged: Scopes::new(merged), sides: Sides::default(), word_counts: Sides::default() };
    Side::BRANCHES.into_iter().flat_map(|author| names.written_by(author)).collect()
}

struct Names<'a, 't, 'i> {
    inputs: &'t Inputs<'i>,
    result: &'a Provenance<'t>,
    merged: Scopes<'t>,
    sides: Sides<OnceCell<Option<Scopes<'t>>>>,
    word_counts: Sides<OnceCell<HashMap<&'t [u8], usize>>>,
}

/// How the meaning of a use differs in the result.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Change {
    Gone,
    Arity,
    TooEarly,
    Unguarded,
    Swapped,
    Rebound,
}

impl<'t> Names<'_, 't, '_> {
    fn side(&self, side: Side) -> Option<&Scopes<'t>> {
        self.sides[side].get_or_init(|| self.inputs.parsed(side).ok().map(Scopes::new)).as_ref()
    }

    fn written_by(&self, author: Side) -> Vec<Finding> {
        let (text, own_text) = (self.result.text, self.inputs.texts[author]);
        let others_work = &self.result.hunks[author];
        let removed: HashSet<&[u8]> =
            others_work.iter().flat_map(|hunk| words(&own_text[hunk.before.clone()])).collect();
        let added: HashSet<&[u8]> = others_work.iter().flat_map(|hunk| words(&text[hunk.after.clone()])).collect();
        // A changed parameter list may not be on the line of the name.
        let is_call = |span: &Span| text.get(span.end) == Some(&b'(');
        let mut findings = Vec::new();
        let mut judged = HashSet::new();
        for hunk in &self.result.hunks[author.other()] {
            let (theirs, ours) = (&self.inputs.texts[author.other()][hunk.before.clone()], &text[hunk.after.clone()]);
            let gained = gained_words(theirs, ours);
            let signs = |text: &[u8]| memchr::memchr2_iter(b',', b'=', text).count();
            let same_arguments = signs(theirs) == signs(ours);
            for span in word_spans(&text[hunk.after.clone()])
                .map(|span| hunk.after.start + span.start..hunk.after.start + span.end)
            {
                let word = &text[span.clone()];
                let is_new = gained.contains(word) || (is_call(&span) && !same_arguments);
                // Where both sides touched the line, the other may have moved it.
                let is_touched =
                    || removed.contains(word) || added.contains(word) || self.result.touched_by(author.other(), &span);
                if findings.len() >= limits::NAME_FINDINGS {
                    return findings;
                }
                if !is_new || !(is_call(&span) || is_touched()) {
                    continue;
                }
                for used in self.merged.uses_at(&span) {
                    let now = self.merged.meaning(&used);
                    let is_suspect = match now {
                        None => removed.contains(word),
                        Some(now) => {
                            !now.fits
                                || now.too_early
                                || now.unguarded
                                || self.result.touched_by(author.other(), &now.declaration.name.span())
                                || self.result.touched_by(author.other(), &now.declaration.node.span())
                                    && now.declaration.declares.origin == Origin::Import
                                || used.member().is_some_and(|member| self.result.touched_by(author.other(), &member))
                        }
                    };
                    let Some((change, was)) = is_suspect.then(|| self.change(author, &used, now)).flatten() else {
                        continue;
                    };
                    if judged.insert((word, change, hunk.after.start)) {
                        findings.extend(self.judge(author, &used, change, was, now));
                    }
                }
            }
        }
        findings
    }

    /// How the use has changed its meaning, and what it meant to its author.
    fn change(&self, author: Side, used: &Use<'t>, now: Option<Meaning<'t>>) -> Option<(Change, Meaning<'t>)> {
        let own = self.side(author)?;
        let like_it =
            |span: Span| own.uses_of(used.name.text(), span).filter(|it| it.is_like(used)).collect::<Vec<_>>();
        let mut originals = like_it(self.result.in_side(author, &used.name.span()));
        if originals.is_empty() && now.is_some_and(|now| now.too_early) {
            originals = like_it(own.root.span());
        }
        let changes = originals.into_iter().map(|original| {
            let was = own.meaning(&original)?;
            let Some(now) = now else { return Some((Change::Gone, was)) };
            let (old, new) = (was.declaration.declares, now.declaration.declares);
            let change = match () {
                _ if was.fits && !now.fits => Change::Arity,
                _ if !was.too_early && now.too_early => Change::TooEarly,
                _ if !was.unguarded && now.unguarded => Change::Unguarded,
                _ if old.origin == Origin::Import
                    && new.origin == Origin::Import
                    && origin(&was.declaration) != origin(&now.declaration) =>
                {
                    Change::Swapped
                }
                _ if new.origin != Origin::Import
                    && (old.origin == Origin::Import || (was.scope == Scope::Block) != (now.scope == Scope::Block)) =>
                {
                    Change::Rebound
                }
                _ => return None,
            };
            Some((change, was))
        });
        changes.collect::<Option<Vec<_>>>()?.pop()
    }

    /// The finding, unless the other side meant the change to apply to such uses.
    fn judge(
        &self,
        author: Side,
        used: &Use<'t>,
        change: Change,
        was: Meaning<'t>,
        now: Option<Meaning<'t>>,
    ) -> Option<Finding> {
        let (other, name) = (author.other(), used.name.text());
        let theirs = self.side(other)?;
        let is_local = was.scope == Scope::Block || change == Change::Rebound;
        let range =
            used.member().filter(|_| is_local).map_or(theirs.root.span(), |member| self.result.in_side(other, &member));
        let they_have = |test: &dyn Fn(Option<Meaning<'t>>) -> bool| {
            theirs
                .uses_of(name, range.clone())
                .any(|it| it.is_related_to(was.declaration.declares) && test(theirs.meaning(&it)))
        };
        let count = |side: Side| self.word_counts[side].get_or_init(|| count_words(self.inputs.texts[side])).get(name);
        let (excused, deed) = match change {
            Change::Gone => (
                they_have(&|meaning| meaning.is_none()) || self.gained_wildcard(author, &was.declaration),
                "renamed or removed",
            ),
            Change::Arity => (they_have(&|meaning| meaning.is_some_and(|it| !it.fits)), "changed the parameters of"),
            Change::TooEarly => {
                (they_have(&|meaning| meaning.is_some_and(|it| it.too_early)), "moved down the declaration of")
            }
            Change::Unguarded => (they_have(&|meaning| meaning.is_some_and(|it| it.unguarded)), "put a condition on"),
            Change::Swapped => {
                (count(author) <= count(Side::Base) || self.has_same_line(other, used), "imported another")
            }
            Change::Rebound => {
                let now = now?;
                let converted = self.result.touched_by(other, &now.declaration.name.span())
                    && !self.still_there(author, &was.declaration);
                let rebound_too = match was.scope {
                    Scope::Block => they_have(&|meaning| meaning.is_some_and(|it| it.scope == now.scope)),
                    _ => self.captures_old_use(other, used, &now.declaration),
                };
                (converted || rebound_too, "changed what is meant by")
            }
        };
        let reason = format!("{} {deed} `{}`, {} added a use of it", other.name(), excerpt(name), author.name());
        let restore = (change == Change::Gone && was.declaration.declares.origin == Origin::Import)
            .then(|| (author, was.declaration.node.span()));
        (!excused).then(|| Finding { restore, ..Finding::new(ConflictKind::Name, reason, vec![used.name.span()]) })
    }

    /// Whether `side` has the very line of the use, and so found it right with its own imports.
    fn has_same_line(&self, side: Side, used: &Use<'t>) -> bool {
        let text = self.result.text;
        let line = lines(&text[line_start(text, used.name.span().start)..]).next().unwrap_or_default();
        let own = self.inputs.texts[side];
        let is_whole_line = |at: usize| {
            lines(&own[line_start(own, at)..]).next().is_some_and(|it| it.trim_ascii() == line.trim_ascii())
        };
        memchr::memmem::find_iter(own, line.trim_ascii()).any(is_whole_line)
    }

    /// Whether a declaration that `side` added also takes over a use that was there before.
    fn captures_old_use(&self, side: Side, used: &Use<'t>, added: &Declaration<'t>) -> bool {
        let is_old = |it: &Use<'t>| !self.result.touched_by_any(&it.name.span()) && it.name != used.name;
        let mut uses = self.merged.uses_of(used.name.text(), used.member().unwrap_or_default()).filter(is_old);
        self.result.touched_by(side, &added.name.span())
            && uses.any(|it| self.merged.meaning(&it).is_some_and(|meaning| meaning.declaration.name == added.name))
    }

    /// Whether the other side left the line of one of the author's declarations alone.
    fn still_there(&self, author: Side, declaration: &Declaration<'t>) -> bool {
        !self.result.hunks[author].iter().any(|hunk| hunk.before.contains(&declaration.name.span().start))
    }

    /// Whether the other side put a wildcard in place of an import, from the same origin.
    fn gained_wildcard(&self, author: Side, dropped: &Declaration<'t>) -> bool {
        let place = |declaration: &Declaration<'t>| {
            let full = origin(declaration);
            full.strip_suffix(declaration.name.text()).map(<[u8]>::to_vec).unwrap_or(full)
        };
        let is_new = |wildcard: &Declaration<'t>| self.result.touched_by(author.other(), &wildcard.name.span());
        dropped.declares.origin == Origin::Import
            && self.merged.wildcards().iter().any(|wildcard| is_new(wildcard) && place(wildcard) == place(dropped))
    }
}

fn count_words(text: &[u8]) -> HashMap<&[u8], usize> {
    let mut counts = HashMap::default();
    words(text).for_each(|word| *counts.entry(word).or_default() += 1);
    counts
}

/// The words that `after` has more often than `before`.
fn gained_words<'a>(before: &'a [u8], after: &'a [u8]) -> HashSet<&'a [u8]> {
    // With the bytes around it, `x` is not `a.x`, and `f()` is not `f(1)`.
    let shapes = |text: &'a [u8]| {
        word_spans(text).map(move |span| {
            let is_qualified = span.start > 0 && text[span.start - 1] == b'.';
            (&text[span.clone()], is_qualified, text[span.end..].starts_with(b"()"))
        })
    };
    let mut balance: HashMap<_, i32> = HashMap::default();
    shapes(after).for_each(|shape| *balance.entry(shape).or_default() += 1);
    shapes(before).for_each(|shape| *balance.entry(shape).or_default() -= 1);
    balance.into_iter().filter(|(_, count)| *count > 0).map(|((word, ..), _)| word).collect()
}

/// Where an import comes from: the key of its list, if that has one, and its own.
fn origin(declaration: &Declaration<'_>) -> Vec<u8> {
    [declaration.parent, declaration.node].into_iter().filter_map(|node| node.key()).flat_map(|key| key.text).collect()
}
