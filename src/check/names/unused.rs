//! A definition that must be used, and no longer is.
//!
//! Each side removes one of the two uses of an import, in a language that makes that an error.

use foldhash::HashSet;

use super::scene::Scene;
use crate::check::context::CheckContext;
use crate::document::{Fault, Finding};
use crate::language::grammar::Feature;
use crate::language::grammar::names::Mark;
use crate::limits;
use crate::names::files::{Item, Version};
use crate::names::resolver::Resolver;
use crate::names::summary::{Form, Use};
use crate::text;
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::words::words;

/// The words that a hunk from one side to the result takes away. The other side removed them.
fn lost<'t>(context: &CheckContext<'t, '_>, side: Side, hunk: &Hunk) -> impl Iterator<Item = &'t [u8]> + use<'t> {
    let kept: HashSet<&[u8]> = words(&context.result.text[hunk.after.clone()]).collect();
    let own: &'t [u8] = context.inputs.texts[side];
    words(&own[hunk.before.clone()]).filter(move |word| !kept.contains(word))
}

/// The words of which both sides removed some.
pub fn candidates<'t>(context: &CheckContext<'t, '_>) -> Vec<&'t [u8]> {
    if !context.inputs.language.grammar.has(Feature::MustBeUsed) {
        return Vec::new();
    }
    let all =
        |side: Side| context.result.hunks[side].iter().flat_map(|it| lost(context, side, it)).collect::<HashSet<_>>();
    let mut names: Vec<&[u8]> = all(Side::Left).intersection(&all(Side::Right)).copied().collect();
    names.sort_unstable();
    names.truncate(limits::NAME_FINDINGS);
    names
}

pub fn find(context: &CheckContext<'_, '_>, scene: &Scene<'_>, word: &[u8]) -> Option<Finding> {
    let name = std::str::from_utf8(word).ok()?;
    let is_used_by = |side: Side, resolver: &Resolver<'_>, merged: &Item| {
        let own = scene
            .mentioning(Version::Of(side), name)
            .zip(context.counterparts[side].places_of(&merged.name_span).next());
        own.is_some_and(|(unit, place)| {
            unit.defining(name, |it| place.contains(&it.name_span.start)).all(|it| !is_unused(resolver, &it))
        })
    };
    let unit = scene.mentioning(Version::Merged, name)?;
    let mut unused = unit.defining(name, |_| true).filter(|it| is_unused(scene.merged, it));
    let item =
        unused.find(|it| is_used_by(scene.writer, scene.own, it) && is_used_by(scene.changer(), scene.other, it))?;
    let removals = Side::BRANCHES.into_iter().flat_map(|side| {
        context.result.hunks[side].iter().filter(move |hunk| lost(context, side, hunk).any(|it| it == word))
    });
    let spans =
        removals.map(|hunk| hunk.after.clone()).filter(|span| text::touch(span, &unit.summary.scopes[item.scope].span));
    Some(Finding::new(Fault::Unused { name: word.to_vec() }, spans.collect()))
}

/// A name that one scope defines again, as `b, err := …` does after `a, err := …`, is still one variable.
fn is_unused(resolver: &Resolver<'_>, item: &Item) -> bool {
    let reads = |used: &Use| match used.expression.form() {
        Some(Form::Name(_)) => {
            resolver.meaning(&item.unit, used).binding().is_some_and(|it| it.item.scope == item.scope)
        }
        // The key of a literal may be a field or a variable.
        Some(Form::Member(_, name)) => !name.kinds.is_empty() && item.is_among(&name.kinds),
        _ => false,
    };
    let mut uses = item.unit.summary.uses_in(&item.unit.summary.scopes[item.scope].span).iter();
    item.has(Mark::MustBeUsed) && !uses.any(|used| used.name() == item.name && !used.is_write && reads(used))
}
