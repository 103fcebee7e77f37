//! A use that no longer fits its definition, or that now has another.
//!
//! Left gives `close` a parameter, makes it private or moves it below the use, and right adds a call of it. Or left
//! adds a local `total`, which captures right's new use of the field.

use super::cause::OtherChange;
use super::comparison::UseComparison;
use super::evidence::{self, weakest};
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding, successor};
use crate::language::grammar::modules::Signatures;
use crate::language::grammar::names::{Mark, ScopeKind, Sort};
use crate::names::files::{Item, Version};
use crate::names::resolver::{Binding, Meaning, Misuse};
use crate::names::summary::{Form, Summary, Use, signature};
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span, line_start};

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    let (was, now) = (it.was.binding()?, it.now.binding()?);
    match now.misuses.iter().find(|misuse| !was.misuses.contains(misuse)) {
        _ if was.misuses.contains(&Misuse::Arguments) => None,
        Some(misuse) => misused(it, was, now, *misuse),
        None if !it.scene.is_lone() || !matches!(it.used.expression.form(), Some(Form::Name(_))) => None,
        None if was.item.is_import() && now.item.is_import() => swapped(it, &was.item, &now.item),
        None => rebound(it, &was.item, &now.item),
    }
}

fn misused(it: UseComparison<'_, '_>, was: &Binding, now: &Binding, misuse: Misuse) -> Option<Finding> {
    let (scene, meant, proof) = (it.scene, &was.item, Some(Evidence::Proof));
    let general =
        evidence::for_use(it, was, &|meaning| meaning.binding().is_some_and(|it| it.misuses.contains(&misuse)));
    const OLD_WAY: &str = "added a call in the old way";
    let (brief, change, deed) = match misuse {
        Misuse::Arguments => ("changed the parameters of", "", OLD_WAY),
        Misuse::Hidden => ("reduced the visibility of", "made `{}` less visible", "added a use of it from outside"),
        Misuse::TooEarly => ("moved down the declaration of", "moved `{}` down", "added a use of it above"),
        Misuse::Unguarded => ("put a condition on", "put a condition on `{}`", "added a use of it without one"),
        Misuse::NeedsObject => {
            ("changed where code may use", "made `{}` need an object", "added a use of it without one")
        }
        Misuse::Results => ("changed the declaration of", "changed the results of `{}`", OLD_WAY),
        Misuse::ReadOnly => ("forbade writing to", "made `{}` read-only", "added a write to it"),
    };
    let is_its_own_node = |item: &Item| item.parent().is_none_or(|owner| owner.span != item.span);
    let own = match misuse {
        // A decorator may give arguments, and an override may inherit defaults.
        Misuse::Arguments if now.candidates.iter().any(|it| it.has(Mark::Open)) => Some(Evidence::Suspicion),
        // Without overloads, the nearest function of the name is the one that is called.
        Misuse::Arguments if meant.sort == Sort::Function && meant.unit.modules().signatures == Signatures::Types => {
            let before = scene.own.gap(it.own, it.original.expression.form()?.operand()?);
            let after = scene.merged.gap(scene.unit, it.used.expression.form()?.operand()?);
            // A function whose parameters changed has not just left its calls to an inherited one.
            let is_changed = meant.is_in(it.own) && replacement(it, now).is_some();
            weakest([
                if is_changed { proof } else { evidence::against_libraries(meant, &before, &after) },
                evidence::against_new_homes(scene, meant),
            ])
        }
        Misuse::Hidden => evidence::against_new_homes(scene, meant),
        // A constructor may set what is read-only later.
        Misuse::ReadOnly => {
            Some(Evidence::proof_if(!scene.unit.items().any(|item| {
                is_its_own_node(&item) && item.is_constructor() && item.span.contains(&it.used.span.start)
            })))
        }
        _ => proof,
    };
    let cause = || match misuse {
        Misuse::Arguments => new_parameters(it, meant, now),
        Misuse::Hidden => scene.alteration(ConflictKind::Hidden, &now.item, change),
        _ => scene.alteration(ConflictKind::Signature, &now.item, change),
    };
    Some(it.broken(brief, weakest([general, own])?, || (cause(), deed.to_owned())))
}

/// The candidate whose parameters the base did not have.
fn replacement<'b>(it: UseComparison<'_, '_>, now: &'b Binding) -> Option<&'b Item> {
    now.candidates
        .iter()
        .find(|new| it.scene.counterpart(Side::Base, new).is_none_or(|old| old.parameters != new.parameters))
}

fn new_parameters(it: UseComparison<'_, '_>, meant: &Item, now: &Binding) -> OtherChange {
    let by = meant.unit.modules().signatures;
    let describe = |item: &Item| signature::describe(item.parameters.as_deref().unwrap_or_default(), by);
    let (old, kind) = (describe(meant), ConflictKind::Signature);
    match replacement(it, now).or(now.candidates.first().filter(|_| now.candidates.len() == 1)) {
        Some(new) => it.scene.alteration(
            kind,
            new,
            &format!("changed the parameters of `{{}}` from `{old}` to `{}`", describe(new)),
        ),
        None => it.scene.alteration(kind, meant, &format!("removed `{{}}{old}`")),
    }
}

/// The name is imported from elsewhere now.
fn swapped(it: UseComparison<'_, '_>, old: &Item, new: &Item) -> Option<Finding> {
    let (scene, name) = (it.scene, it.used.name());
    (old.origin != new.origin).then_some(())?;
    let count = |side| scene.file(Version::Of(side)).map_or(0, |file| file.places_of(name).count());
    // With the very line of the use, the changer found it right with its own imports.
    let line =
        text::lines(&scene.result.text[line_start(scene.result.text, it.used.span.start)..]).next()?.trim_ascii();
    let has_line = text::lines(&scene.file(Version::Of(scene.changer()))?.text).any(|it| it.trim_ascii() == line);
    (count(scene.writer) > count(Side::Base) && !has_line).then_some(())?;
    // One path may be the end of the other, as a relative one is of a full one.
    let (before, after): (Vec<_>, Vec<_>) = (words(&old.origin).collect(), words(&new.origin).collect());
    let is_respelt = before.len() != after.len()
        && before.len().min(after.len()) > 1
        && (before.ends_with(&after) || after.ends_with(&before));
    // If the import changed and none of its uses did, the class most likely moved.
    let evidence = if is_respelt || !scene.changed_uses(name) { Evidence::Hint } else { Evidence::Proof };
    Some(it.broken("imported another", evidence, || (scene.removal(old), String::new())))
}

/// The name was a local, a member or an import, and is another of those now.
fn rebound(it: UseComparison<'_, '_>, old: &Item, new: &Item) -> Option<Finding> {
    let (scene, name) = (it.scene, it.used.name());
    let home = |item: &Item| item.unit.summary.scopes[item.scope].kind;
    let is_in_block = |item: &Item| home(item) == Some(ScopeKind::Block) && item.sort != Sort::Attribute;
    (!new.is_import() && (old.is_import() || is_in_block(old) != is_in_block(new))).then_some(())?;
    let is_added = scene.is_by_changer(&new.name_span);
    let function = function_or_block(&scene.unit.summary, it.used);
    let is_renamed = || {
        let code = function_or_block(&it.own.summary, it.original).zip(function.clone()).filter(|_| is_in_block(old));
        code.is_some_and(|(was, now)| {
            successor(&it.own.file.text[was], &scene.result.text[now], name.as_bytes()).is_some()
        })
    };
    let is_rewritten = scene.result.hunks[scene.writer].iter().any(|it| it.before.contains(&old.name_span.start));
    let is_converted = is_added && is_rewritten && !is_renamed();
    // The changer meant its new definition to take over such uses, if it does so with others in the function.
    let is_meant = || match is_in_block(old) {
        true => scene.any_use(Version::Of(scene.changer()), name, |unit, used| {
            function.as_ref().is_none_or(|it| scene.result.in_side(scene.changer(), it).contains(&used.span.start))
                && used.may_mean(old)
                && scene.other.meaning(unit, used).binding().is_some_and(|it| home(&it.item) == home(new))
        }),
        false => is_added && scene.any_use(Version::Merged, name, |unit, used| {
            function.as_ref().is_some_and(|it| it.contains(&used.span.start))
                && !scene.result.touched_by_any(&used.span)
                && matches!(scene.merged.meaning(unit, used), Meaning::Bound(it) if it.item.name_span == new.name_span)
        }),
    };
    let cause = || (scene.removal(old), String::new());
    (!is_converted && !is_meant()).then(|| it.broken("changed what is meant by", Evidence::Proof, cause))
}

/// Where names must be declared above their uses, a function is a block like any other.
fn function_or_block(summary: &Summary, used: &Use) -> Option<Span> {
    let blocks = summary.scopes_from(used.scope).filter(|(id, it)| *id != 0 && it.kind == Some(ScopeKind::Block));
    summary.function_around(used).or_else(|| blocks.last().map(|(_, it)| it.span.clone()))
}
