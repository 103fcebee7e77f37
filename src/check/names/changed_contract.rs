//! A new use of a definition whose terms the other side changed.
//!
//! Left swaps two parameters, and right adds a call in the old order. Or left makes a function `async`, or gives a field
//! another type. The name still resolves and the arguments still fit, but the use may be wrong.

use memchr::memmem;

use super::comparison::UseComparison;
use super::evidence::{self, weakest};
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding};
use crate::language::grammar::names::{Mark, Sort};
use crate::language::grammar::{Feature, Grammar};
use crate::names::files::{Item, Unit, Version};
use crate::names::summary::{Role, Use};
use crate::text::sides::Side;
use crate::text::words::{is_word_byte, word_spans};
use crate::text::{Span, lines, without_space};

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    let (scene, used, before, after) = (it.scene, it.used, it.was.binding()?, it.now.binding()?);
    let (was, now, is_call) = (&before.item, &after.item, used.arguments().is_some());
    let spelled = |unit: &Unit, span: &Span| without_space(&unit.file.text[span.clone()]).collect::<Vec<_>>();
    let is_named_to_call = !is_call && used.named().is_some_and(|(_, it)| it.role == Role::Function);
    // The call has a use of its own, unless this is no function any more.
    let is_callee = is_named_to_call && now.parameters.is_some();
    let is_comparable = before.is_unique && after.is_unique && was.kind == now.kind && !is_callee;
    // A use that the other side edited too was written with both versions in mind.
    (is_comparable && spelled(it.own, &it.original.extent) == spelled(scene.unit, &used.extent)).then_some(())?;
    (spelled(&was.unit, &was.signature) != spelled(&now.unit, &now.signature)).then_some(())?;
    let differ = |old: &[Span], new: &[Span]| {
        let is_same = |(old, new)| {
            is_same_but_qualified(&spelled(&was.unit, old), &spelled(&now.unit, new), &now.unit.file.dialect.0)
        };
        old.len() != new.len() || !old.iter().zip(new).all(is_same)
    };
    let count = |item: &Item| item.parameters.as_ref().map(Vec::len);
    const CHANGED: &str = "changed the declaration of";
    let (brief, is_proved) = if is_reordered(used, was, now) {
        ("reordered the parameters or fields of", did_old_calls_follow(it, now))
    } else if (is_call || is_named_to_call || used.is_through_this()) && differ(&was.traits, &now.traits) {
        (CHANGED, did_old_calls_follow(it, now))
    } else if was.contract.is_empty() && was.sort == Sort::Value && is_value_kept(was, now) {
        return None;
    } else if was.sort == now.sort && differ(&was.contract, &now.contract) && count(was) == count(now) {
        (CHANGED, is_abandoned_idiom(it) || (is_call && was.results != now.results && !used.is_discarded))
    } else {
        return None;
    };
    let cause =
        || (scene.alteration(ConflictKind::Signature, now, &format!("{brief} `{{}}`")), "added a use of it".to_owned());
    Some(it.broken(brief, weakest([Some(Evidence::proof_if(is_proved)), evidence::for_operand(it, before)])?, cause))
}

/// Whether a variable is still given the value from which its type followed.
fn is_value_kept(was: &Item, now: &Item) -> bool {
    let value = |item: &Item| {
        without_space(&item.unit.file.text[item.name_span.end..item.value_end.max(item.name_span.end)])
            .collect::<Vec<_>>()
    };
    value(was).len() > 1 && value(now).ends_with(&value(was))
}

/// Old calls that the other side left alone speak against the change being a break.
fn did_old_calls_follow(it: UseComparison<'_, '_>, now: &Item) -> bool {
    let scene = it.scene;
    let has_old_call = |is_followed: bool| {
        scene.any_use(Version::Merged, it.used.name(), |unit, used| {
            used.arguments().is_some()
                && used.is_like(it.used)
                && !scene.is_by_writer(&used.span)
                && scene.is_by_changer(&used.extent) == is_followed
                && scene.merged.meaning(unit, used).binding().is_some_and(|it| it.item.identity() == now.identity())
        })
    };
    !has_old_call(false) || has_old_call(true)
}

/// Whether an argument that is given by position now goes to another parameter.
fn is_reordered(used: &Use, was: &Item, now: &Item) -> bool {
    let (Some(arguments), Some(old), Some(new)) = (used.arguments(), &was.parameters, &now.parameters) else {
        return false;
    };
    let given = arguments.positional + usize::from(now.has(Mark::Receiver) && now.owner.is_some());
    let mut by_position = old.iter().zip(new).take(given);
    by_position
        .any(|(was, now)| was.name != now.name && !was.name.is_empty() && new.iter().any(|it| it.name == was.name))
}

/// Whether the name and the word after it stood so in the base, and the other side rewrote each such place along with
/// the definition, as `items.length` to `items.size()`.
fn is_abandoned_idiom(it: UseComparison<'_, '_>) -> bool {
    const LONGEST_OPERATOR: usize = 4;
    let (text, span) = (it.scene.result.text, &it.used.span);
    let line = lines(&text[span.end..]).next().unwrap_or_default();
    let Some(next) = word_spans(line).next().filter(|next| next.start <= LONGEST_OPERATOR) else { return false };
    let idiom = &text[span.start..span.end + next.end];
    let has = |side: Side| it.scene.file(Version::Of(side)).map(|file| memmem::find(&file.text, idiom).is_some());
    has(Side::Base) == Some(true) && has(it.scene.changer()) == Some(false)
}

/// Whether one spelling is the other with a run of words put in, each followed by the same sign, as
/// `a.b.Task` is `Task`.
fn is_same_but_qualified(a: &[u8], b: &[u8], grammar: &Grammar) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let tail = short.iter().rev().zip(long.iter().rev()).take_while(|(a, b)| a == b).count();
    let head = short.len() - tail;
    let added = &long[head..long.len() - tail];
    let mut signs = added.iter().filter(|&&byte| !is_word_byte(byte));
    let is_qualifier = |sign: &u8| {
        sign.is_ascii_punctuation()
            && grammar
                .rules_with(Feature::Separator)
                .all(|rule| rule.separator.as_deref().map(str::as_bytes) != Some(&[*sign]))
            && is_word_byte(added[0])
            && short.get(head).copied().is_some_and(is_word_byte)
    };
    short[..head] == long[..head] && added.last().is_none_or(|sign| is_qualifier(sign) && signs.all(|it| it == sign))
}
