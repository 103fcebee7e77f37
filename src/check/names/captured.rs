//! A new use that a new definition of the other side takes over.
//!
//! Left adds a function `open`, and right adds a call of the built-in `open`. Or left adds `show(int)` beside
//! `show(long)`, and right adds `show(1)`. The result may well compile, and do something else.

use super::comparison::UseComparison;
use crate::document::{Evidence, Finding};
use crate::language::grammar::names::{ScopeKind, Sort};
use crate::names::files::{Item, Version};
use crate::names::resolver::Binding;
use crate::names::summary::{Arguments, Form, signature};
use crate::text;

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    let (scene, now) = (it.scene, it.now.binding().filter(|_| it.scene.is_lone())?);
    let (new, deed) = match it.used.expression.form()? {
        Form::Name(_) => (Some(&now.item).filter(|new| hides(it, new))?, "redefined"),
        Form::Call(_, arguments) => (new_overload(it, now, arguments)?, "added an overload of"),
        _ => return None,
    };
    // If it takes over old uses too, then that is what it is for.
    let is_meant = scene.any_use(Version::Merged, it.used.name(), |unit, used| {
        let is_of_new = |binding: &Binding| binding.candidates.iter().any(|it| it.name_span == new.name_span);
        !scene.result.touched_by_any(&used.span)
            && used.arguments() == it.used.arguments()
            && scene.merged.meaning(unit, used).binding().is_some_and(is_of_new)
    });
    (!is_meant).then(|| it.broken(deed, Evidence::Suspicion, || (scene.removal(new), String::new())))
}

fn is_new(it: UseComparison<'_, '_>, item: &Item) -> bool {
    let scene = it.scene;
    item.is_in(scene.unit) && scene.is_by_changer(&item.name_span) && !scene.is_by_writer(&item.name_span)
}

/// Whether the writer meant a predeclared name, or a definition further out that is still there.
fn hides(it: UseComparison<'_, '_>, new: &Item) -> bool {
    // The body of such a type runs from the top, and its functions do not see its members.
    let is_attribute = new.owner.is_some() && new.unit.summary.scopes[new.scope].kind == Some(ScopeKind::Attributes);
    let is_not_yet_member = is_attribute && it.used.span.end < new.span.start;
    if !is_new(it, new) || is_not_yet_member {
        return false;
    }
    let Some(Binding { item: old, .. }) = it.was.binding() else {
        return it.own.file.dialect.is_predeclared(&new.name) && it.own.named(&new.name).next().is_none();
    };
    // A function that overrides an inherited one is meant for all its calls.
    let is_hidden =
        || new.sort == Sort::Value || text::contains(&old.unit.summary.scopes[old.scope].span, &it.original.span);
    !old.is_local
        && !new.is_local
        && old.full_name() != new.full_name()
        && is_hidden()
        && it.scene.unit.named(&old.name).any(|kept| kept.full_name() == old.full_name())
}

/// A new function that takes the arguments, where only one did. Their types may decide for either.
fn new_overload<'b>(it: UseComparison<'_, '_>, now: &'b Binding, arguments: &Arguments) -> Option<&'b Item> {
    let was = it.was.binding().filter(|was| was.is_unique && !now.is_unique && arguments.positional > 0)?;
    let is_rival = |new: &&Item| {
        new.parameters != was.item.parameters
            && new.parameters.as_deref().is_some_and(|parameters| signature::fits(arguments, parameters))
            && is_new(it, new)
    };
    now.candidates.iter().find(is_rival)
}
