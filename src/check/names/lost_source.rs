//! A new name that nothing in sight defines, after the other side took away what it most likely came from.
//!
//! Left drops `extends TestCase`, and right adds a call of `assertEquals`. Or left narrows `java.util.*` to the `List`
//! that it knows of, and right begins to use `Map`.

use super::cause::OtherChange;
use super::comparison::UseComparison;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Fault, Finding};
use crate::names::files::{Item, Unit, Version};
use crate::names::resolver::{Gap, Meaning};
use crate::names::summary::{Form, Role, Use};

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    let (scene, name) = (it.scene, it.used.name());
    let (Meaning::Missing(_) | Meaning::Unknown, Meaning::Missing(after)) = (it.was, it.now) else { return None };
    // What the other side still uses, it still has.
    let is_known = || scene.file(Version::Of(scene.changer())).is_some_and(|file| file.has_word(name));
    (!scene.unit.file.dialect.is_predeclared(name) && !is_known()).then_some(())?;
    let before = scene.own.gap(it.own, &it.original.expression);
    supertype(it, &before, after).or_else(|| wildcard(it, &before, after))
}

fn supertype(it: UseComparison<'_, '_>, before: &Gap, after: &Gap) -> Option<Finding> {
    let (scene, used) = (it.scene, it.used);
    let is_member = used.is_through_this();
    (is_member || matches!(used.expression.form(), Some(Form::Name(name)) if name.role == Role::Function))
        .then_some(())?;
    let (owner, parent) = before.types.iter().find_map(|old| {
        let new = after
            .types
            .iter()
            .find(|new| new.name == old.name && !new.name.is_empty() && new.full_name() == old.full_name())?;
        let mut parents = old.all_supertypes().filter_map(|it| it.last_name());
        Some((old, parents.find(|parent| new.all_supertypes().all(|it| it.last_name() != Some(parent)))?))
    })?;
    let is_proved = after.foreign_types.is_empty() && (is_member || after.foreign_modules.is_empty());
    let name = used.name().to_owned();
    let fault = Fault::LostSupertype { author: scene.writer, owner: owner.name.clone(), name: name.clone().into() };
    let cause = || {
        let cause = scene.alteration(ConflictKind::Removed, owner, &format!("made `{{}}` no longer a `{parent}`"));
        (OtherChange { name: name.clone(), ..cause }, format!("added a call of the inherited `{name}`"))
    };
    Some(scene.finding(
        fault,
        vec![used.span.clone()],
        used.line,
        Evidence::proof_if(is_proved && !after.is_open),
        cause,
    ))
}

/// The name may also come from another such import, or from the file's own package, if others do.
fn wildcard(it: UseComparison<'_, '_>, before: &Gap, after: &Gap) -> Option<Finding> {
    let (scene, used) = (it.scene, it.used);
    let wildcards = |unit: &Unit| unit.imports().filter(|it| it.name.is_empty()).collect::<Vec<_>>();
    let is_among = |all: &[Item], one: &Item| all.iter().any(|it| it.origin == one.origin);
    let (old, new) = (wildcards(it.own), wildcards(scene.unit));
    // One that took its place, or that the writer added, explains a new name as well.
    let has_new = new.iter().any(|it| scene.is_by_writer(&it.name_span) || !is_among(&old, it));
    let lost: Vec<_> = before
        .foreign_modules
        .iter()
        .rev()
        .filter(|it| !is_among(&after.foreign_modules, it) && used.may_mean(it))
        .collect();
    (scene.is_lone() && !has_new && !lost.is_empty()).then_some(())?;

    let is_alike = |name: &str| name.starts_with(char::is_uppercase) == used.name().starts_with(char::is_uppercase);
    let theirs = scene.with_uses_of(Version::Of(scene.changer()), None)?;
    let is_undefined = |peer: &Use| {
        is_alike(peer.name())
            && lost.iter().any(|wildcard| peer.may_mean(wildcard))
            && !theirs.file.dialect.is_predeclared(peer.name())
            && matches!(
                (peer.expression.form(), scene.other.meaning(&theirs, peer)),
                (Some(Form::Name(_)), Meaning::Missing(_))
            )
    };
    let has_other_source = !new.is_empty() || theirs.summary.uses.iter().any(is_undefined);
    // The names that were put in its place show what sort of thing the import gave.
    let was_narrowed = |wildcard: &&&Item| {
        scene
            .unit
            .imports()
            .any(|it| scene.is_by_changer(&it.name_span) && it.package() == wildcard.package() && is_alike(&it.name))
    };
    let (wildcard, evidence) = match lost.iter().find(was_narrowed) {
        Some(wildcard) => (wildcard, Evidence::proof_if(!has_other_source)),
        None if has_other_source => return None,
        None => (lost.first()?, Evidence::Suspicion),
    };
    let fault =
        Fault::LostWildcard { author: scene.writer, name: used.name().into(), import: wildcard.text().to_vec() };
    Some(Finding::at(fault, used.span.clone()).on(evidence))
}
