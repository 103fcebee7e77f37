//! A new name that is sought from the place of its file, which the other side moved to another folder or namespace.
//!
//! ```text
//! left    moves eu/prices.py to us/prices.py
//! right   adds `from .conf import FEE` to it, which is eu/conf.py for right, and us/conf.py in the result
//! ```

use std::path::Path;

use super::cause::OtherChange;
use super::evidence::{self, weakest};
use super::scene::Scene;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding, Place};
use crate::names::files::modules::Module;
use crate::names::files::{FileStore, Unit, Version};
use crate::names::resolver::Meaning;
use crate::names::summary::{Form, Use};
use crate::text::sides::Side;

/// Whether a side took a file of the base from its path, or gave it another namespace.
pub fn has_moved(store: &FileStore<'_>, side: Side, path: &Path) -> bool {
    let module = |side| store.outline(Version::Of(side), path).map(|unit| unit.summary.module_at(0));
    store.is_changed_by(side, path)
        && match store.file(Version::Of(side), path) {
            Some(file) => file.dialect.modules().has_namespaces() && module(side) != module(Side::Base),
            None => true,
        }
}

pub fn find(scene: &Scene<'_>) -> Vec<Finding> {
    if !has_moved(scene.store, scene.changer(), scene.written) {
        return Vec::new();
    }
    let written = scene.result.hunks[scene.changer()].iter().flat_map(|it| scene.unit.summary.uses_in(&it.after));
    let uses: Vec<&Use> = written.filter(|it| it.arguments().is_none() && starts_outside(scene.unit, it)).collect();
    let places = uses.iter().flat_map(|it| (scene.places)(&it.span)).collect();
    let Some(own) = scene.summary(Version::Of(scene.writer), places) else { return Vec::new() };
    let mut findings: Vec<Finding> = uses.iter().filter_map(|used| judge(scene, &own, used)).collect();
    findings.dedup_by_key(|it| it.line);
    findings
}

/// An import that the file has is a use of its own, which the mover has seen to.
fn starts_outside(unit: &Unit, used: &Use) -> bool {
    match used.expression.steps().last() {
        Some(Form::Module(_)) => true,
        Some(Form::Name(name)) => unit.defining(&name.text, |_| true).next().is_none(),
        _ => false,
    }
}

fn judge(scene: &Scene<'_>, own: &Unit, used: &Use) -> Option<Finding> {
    let is_same = |it: &Use| it.expression.names().eq(used.expression.names());
    let places = (scene.places)(&used.span);
    let original = places.iter().flat_map(|it| own.summary.uses_in(it)).find(|it| it.is_like(used) && is_same(it))?;
    let keeps_namespace = own.summary.module_at(original.span.start) == scene.unit.summary.module_at(used.span.start);
    // Where the mover has the same use, it has accepted its meaning.
    let is_accepted = || scene.any_use(Version::Of(scene.changer()), used.name(), |_, it| is_same(it));
    let is_at_home = own.modules().has_namespaces() && keeps_namespace;
    (!is_at_home && !is_accepted()).then_some(())?;

    let (was, now) = (scene.own.meaning(own, original), scene.merged.meaning(scene.unit, used));
    let (before, after) = (target(&was)?, target(&now));
    (after != Some(before) && !matches!(now, Meaning::Unknown) && is_still_there(scene, &was)).then_some(())?;
    let libraries = match (&was, &now) {
        (Meaning::Bound(it), Meaning::Missing(gap)) => {
            evidence::against_libraries(&it.item, &scene.own.gap(own, &original.expression), gap)
        }
        // Another module on the way may still lead to the same thing.
        (Meaning::Module(_), Meaning::Module(_)) if is_operand(scene.unit, used) => None,
        _ => Some(Evidence::Proof),
    };
    // The mover may have made a copy for the new place. Where imports may hold for a whole project, one may supply it.
    let is_excused =
        after.map_or(own.modules().sees_outer_namespaces(), |it| scene.store.is_changed_by(scene.changer(), it));
    let evidence = weakest([libraries, Some(Evidence::proof_if(!is_excused && !used.is_conditional))])?;

    let (name, path) = (used.name().to_owned(), scene.unit.file.path.clone());
    let there = after.map_or("is not found".to_owned(), |it| format!("means the one in `{}`", it.display()));
    let deed = format!("added a use of `{name}` from `{}`, which now {there}", before.display());
    let change = match scene.written == path {
        true => "changed the namespace of this file".to_owned(),
        false => format!("moved `{}` here", scene.written.display()),
    };
    let place = Place { side: scene.changer(), path, line: 1 };
    let cause = OtherChange { kind: ConflictKind::Moved, name, new_name: None, place, deed: change };
    Some(scene.finding_across(used.line, evidence, cause, &deed))
}

/// The file or the folder that holds what a use refers to.
fn target(meaning: &Meaning) -> Option<&Path> {
    match meaning {
        Meaning::Bound(it) => Some(it.item.path()),
        Meaning::Module(Module::File(Some(path), _) | Module::File(None, path) | Module::Folder(path)) => Some(path),
        _ => None,
    }
}

/// What the mover took along, or away, is left to the other rules.
fn is_still_there(scene: &Scene<'_>, was: &Meaning) -> bool {
    let exists =
        |path| scene.store.read(Version::Merged, path).is_some() || !scene.store.list(Version::Merged, path).is_empty();
    match was {
        Meaning::Bound(it) => it.item.owner.is_none() && !scene.is_lost(&it.item),
        module => target(module).is_some_and(exists),
    }
}

fn is_operand(unit: &Unit, used: &Use) -> bool {
    let mut operands = unit.summary.uses.iter().filter_map(|it| it.expression.form()?.operand());
    operands.any(|it| it.names().eq(used.expression.names()))
}
