//! A use of something that is no longer there.
//!
//! ```text
//! base    class Session { void shutdown() {} }
//! left    class Session { void close() {} }
//! right   void stop(Session session) { session.shutdown(); }
//! ```

use std::mem::discriminant;
use std::path::Path;

use super::cause::{OtherChange, renamed_file};
use super::comparison::UseComparison;
use super::evidence::{self, weakest};
use super::replaced_name::replacement;
use crate::document::fault::REMOVED;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding, Fix, Place};
use crate::language::grammar::names::Sort;
use crate::names::files::modules::Module;
use crate::names::files::{Item, Version};
use crate::names::resolver::{Answer, Binding, Gap, Meaning, Misuse, Through};
use crate::names::summary::Form;
use crate::text::sides::Side;

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    match (it.was, it.now) {
        (Meaning::Bound(was), Meaning::Missing(gap)) if was.misuses != [Misuse::Hidden] => missing(it, was, gap),
        (Meaning::Bound(was), Meaning::Unknown) if was.through == Through::Guess && it.used.arguments().is_none() => {
            missing(it, was, &Gap::default())
        }
        // What it finds now is the private namesake of another file.
        (Meaning::Bound(was), Meaning::Bound(now))
            if was.misuses.is_empty()
                && now.misuses == [Misuse::Hidden]
                && now.item.path() != was.item.path()
                && it.used.arguments().is_none() =>
        {
            missing(it, was, &it.scene.merged.gap(it.scene.unit, &it.used.expression))
        }
        (Meaning::Module(module), Meaning::Missing(_)) => missing_module(it, module),
        _ => None,
    }
}

fn missing(it: UseComparison<'_, '_>, was: &Binding, gap: &Gap) -> Option<Finding> {
    let (scene, meant) = (it.scene, &was.item);
    let general = evidence::for_use(it, was, &|meaning| {
        meaning.binding().is_none() && discriminant(meaning) == discriminant(it.now)
    })?;
    if meant.is_import() || meant.is_local {
        // The check of the file itself has seen to these.
        scene.is_lone().then_some(())?;
        let fix = if meant.is_import() { dropped_import(it, meant)? } else { None };
        return Some(Finding { fix, ..it.broken(REMOVED, general, || (scene.removal(meant), String::new())) });
    }
    // It only stood in for a name that needs no definition.
    (!it.used.is_plain() || !scene.unit.file.dialect.is_predeclared(&meant.name)).then_some(())?;
    let before = scene.own.gap(it.own, &it.original.expression);
    let (cause, deed, own) = if !scene.is_lost(meant) || scene.counterpart(scene.changer(), meant).is_some() {
        let cause = detour(it, meant, &before);
        // Where imports may hold for a whole project, one may have gone there.
        let is_proved =
            scene.is_lone() || cause.kind != ConflictKind::Hidden || !it.own.modules().sees_outer_namespaces();
        (cause, format!("added a use of `{}`", meant.full_name()), Some(Evidence::proof_if(is_proved)))
    } else {
        let cause = scene.removal(meant);
        let own = evidence::for_removal(scene, meant, cause.new_name.is_some());
        (cause, "added a use of it".to_owned(), own)
    };
    // What the changer renamed, or took out of other lines, is not just inherited or generated now.
    let is_withdrawn = || cause.kind == ConflictKind::Renamed || scene.changed_uses(&meant.name);
    let unseen = match evidence::against_libraries(meant, &before, gap) {
        less if less != Some(Evidence::Proof) && meant.is_in(it.own) && is_withdrawn() => Some(Evidence::Proof),
        unseen => unseen,
    };
    let evidence = weakest([Some(general), own, unseen, evidence::against_assignments(scene, it.used, gap)])?;
    Some(it.broken(REMOVED, evidence, || (cause, deed)))
}

/// How to mend the loss of an import, or `None` if it is no loss.
fn dropped_import(it: UseComparison<'_, '_>, import: &Item) -> Option<Option<Fix>> {
    let scene = it.scene;
    let takes_its_place = |name: &str| {
        let mut imports = scene.unit.defining(name, |it| it.is_import());
        imports.any(|it| scene.is_by_changer(&it.name_span) && it.package() == import.package())
    };
    (!takes_its_place("")).then_some(())?;
    // Keeping the import of a name that was renamed at its source would only hide that it is gone.
    let is_renamed =
        replacement(scene, &import.name).is_some_and(|it| takes_its_place(&String::from_utf8_lossy(&it.new)));
    // Of several imports of one name, only types could tell which the use needs.
    let is_ambiguous =
        it.own.defining(&import.name, |it| it.is_import() && it.origin != import.origin).next().is_some();
    // The other side made the file a part of what it imported.
    let is_itself = scene.unit.summary.module != it.own.summary.module && *scene.unit.summary.module == [&*import.name];
    Some((!is_renamed && !is_ambiguous && !is_itself).then(|| Fix::Keep(scene.writer, import.span.clone())))
}

/// What changed on the way to a definition that is still there.
fn detour(it: UseComparison<'_, '_>, meant: &Item, before: &Gap) -> OtherChange {
    let scene = it.scene;
    let mut operands = it.original.expression.steps().filter_map(Form::operand);
    let passed = operands.find_map(|operand| match scene.own.answer(it.own, operand) {
        Answer::Items(items, _) => items.into_iter().find(|it| it.sort != Sort::Type && scene.is_lost(it)),
        _ => None,
    });
    if let Some(item) = passed {
        return scene.alteration(ConflictKind::Signature, &item, "changed the type of `{}`");
    } else if let Some(item) = before.types.iter().find(|it| scene.is_lost(it)) {
        return scene.alteration(ConflictKind::Removed, item, "changed what `{}` inherits");
    } else if scene.store.outline(Version::Merged, meant.path()).is_none_or(|it| it.named(&meant.name).next().is_none())
    {
        return scene.alteration(ConflictKind::Removed, meant, "has no `{}`, nor has the merge");
    }
    let path = match it.original.expression.form().and_then(Form::operand).map(|of| scene.own.answer(it.own, of)) {
        Some(Answer::Module(Module::File(Some(file), _))) => file,
        _ => scene.unit.file.path.clone(),
    };
    let cause = scene.alteration(ConflictKind::Hidden, meant, "no longer has `{}` in this file");
    OtherChange { place: Place { side: scene.changer(), path, line: 1 }, ..cause }
}

fn missing_module(it: UseComparison<'_, '_>, module: &Module) -> Option<Finding> {
    let (scene, store) = (it.scene, it.scene.store);
    let mut changed = store.changed_by(scene.changer(), scene.family).filter(|_| !scene.is_lone());
    let (name, path): (&Path, &Path) = match module {
        Module::File(Some(file), _) => (file, changed.find(|path| path == file)?),
        Module::Folder(folder) | Module::File(None, folder) => (folder, changed.find(|it| it.starts_with(folder))?),
        Module::Namespace(_) => return None,
    };
    let renamed = renamed_file(store, scene.changer(), &*store.file(Version::Of(Side::Base), path)?);
    let new_path =
        renamed.as_ref().and_then(|renamed| if name == path { Some(&*renamed.path) } else { renamed.path.parent() });
    let (name, new_name) = (name.display().to_string(), new_path.map(|path| path.display().to_string()));
    // A module that is named by one word, wherever the importer lies, may be installed from elsewhere.
    let modules = it.own.modules();
    let separator = modules.separator.as_ref().filter(|_| modules.start_of("").is_some());
    let is_inside = separator.is_none_or(|separator| it.original.expression.to_string().contains(separator));
    let evidence = weakest([
        evidence::against_other_sources(scene, path, new_name.is_some()),
        evidence::against_the_changers_uses(it, None, &|meaning| matches!(meaning, Meaning::Missing(_))),
        Some(Evidence::proof_if((is_inside || new_name.is_some()) && !it.used.is_conditional)),
    ])?;
    let (kind, deed) = match &new_name {
        Some(new_name) => (ConflictKind::Moved, format!("moved `{name}` to `{new_name}`")),
        None => (ConflictKind::Removed, format!("removed `{name}`")),
    };
    let place = Place { side: scene.changer(), path: renamed.map_or(path.to_owned(), |it| it.path.clone()), line: 1 };
    Some(scene.finding_across(
        it.used.line,
        evidence,
        OtherChange { kind, name, new_name, place, deed },
        "added a use of it",
    ))
}
