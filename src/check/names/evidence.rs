//! Whether a changed meaning is proof of a break, or something that cannot be seen may make the code right.
//!
//! Each function gives `None` where there is a likely excuse, and a suspicion where there is a possible one.

use std::path::Path;

use super::comparison::UseComparison;
use super::scene::Scene;
use crate::document::Evidence;
use crate::language::grammar::Feature;
use crate::language::grammar::modules::{ModuleUnit, Typing};
use crate::language::grammar::names::{Mark, ScopeKind, Sort};
use crate::names::files::{Item, Unit, Version, stem_of};
use crate::names::resolver::{Answer, Binding, Gap, Meaning, Through};
use crate::names::summary::{Form, Role, Use};
use crate::text::words::words;

pub fn weakest<const N: usize>(all: [Option<Evidence>; N]) -> Option<Evidence> {
    all.into_iter().try_fold(Evidence::Proof, |weakest, next| Some(weakest.max(next?)))
}

/// What holds for any fault of a use. `is_fault` tells that fault in a meaning.
pub fn for_use(it: UseComparison<'_, '_>, was: &Binding, is_fault: &dyn Fn(&Meaning) -> bool) -> Option<Evidence> {
    let is_expected = it.used.is_conditional && !was.item.is_in(it.own);
    weakest([
        for_operand(it, was),
        against_the_changers_uses(it, Some(&was.item), is_fault),
        Some(Evidence::proof_if(!is_expected)),
    ])
}

/// How sure it is that a use means its definition, where that was guessed for want of the operand's type.
pub fn for_operand(it: UseComparison<'_, '_>, was: &Binding) -> Option<Evidence> {
    let (item, operand) = (&was.item, it.used.named().and_then(|(form, _)| form.operand()));
    let Some(operand) = operand.filter(|_| was.through == Through::Guess && !it.used.is_through_this()) else {
        return Some(Evidence::Proof);
    };
    // An imported extension applies to any value, though the value may have such a member of its own.
    let is_plain = matches!(operand.form(), Some(Form::Name(_))) && !item.is_import();
    let Answer::Items(values, _) = it.scene.merged.answer(it.scene.unit, operand).filter(is_plain) else {
        return Some(Evidence::Suspicion);
    };
    // An extension may have the name of its type just before its own.
    let heading = &item.unit.file.text[item.span.start..item.name_span.start.max(item.span.start)];
    let extended = words(heading).last().filter(|_| !heading.last().is_some_and(u8::is_ascii_whitespace));
    let parent = item.parent();
    // `s := NewServer()` counts, but a short name would be found in anything.
    let is_named =
        |owner: &[u8]| words(values[0].text()).any(|it| it == owner || (owner.len() > 3 && it.ends_with(owner)));
    match () {
        _ if values[0].is_import() => None,
        _ if parent.iter().map(|it| it.label().as_bytes()).chain(extended).any(is_named) => Some(Evidence::Proof),
        _ => values[0].contract.is_empty().then_some(Evidence::Suspicion),
    }
}

/// If the changer's own code has the same fault, the merge did not cause it, or the fault is none.
pub fn against_the_changers_uses(
    it: UseComparison<'_, '_>,
    meant: Option<&Item>,
    is_fault: &dyn Fn(&Meaning) -> bool,
) -> Option<Evidence> {
    const MOST_FILES: usize = 8;
    let (scene, used) = (it.scene, it.used);
    let Some(word) = words(used.name().as_bytes()).last().map(String::from_utf8_lossy) else {
        return Some(Evidence::Proof);
    };
    let is_in_block = |item: &&Item| item.unit.summary.scopes[item.scope].kind == Some(ScopeKind::Block);
    let function = meant.filter(is_in_block).and_then(|_| scene.unit.summary.function_around(used));
    let range = function.map(|span| scene.result.in_side(scene.changer(), &span));
    let is_direct = |used: &Use| used.is_plain() || used.is_through_this();
    let has_fault = |unit: Option<Unit>| {
        let is_same = |theirs: &&Use| match meant.filter(|_| is_direct(used)) {
            Some(meant) => theirs.name() == used.name() && is_direct(theirs) && theirs.may_mean(meant),
            None => theirs.expression.names().eq(used.expression.names()),
        };
        let is_near = |theirs: &&Use| range.as_ref().is_none_or(|range| range.contains(&theirs.span.start));
        unit.is_some_and(|unit| {
            unit.summary.uses.iter().filter(is_same).filter(is_near).any(|it| is_fault(&scene.other.meaning(&unit, it)))
        })
    };
    if has_fault(scene.mentioning(Version::Of(scene.changer()), &word)) {
        return None;
    }
    // A plain name means something else in each folder.
    let (is_near_only, path) =
        (used.is_plain() && used.named().is_some_and(|it| it.1.role != Role::Type), &scene.unit.file.path);
    let files =
        scene.store.changed_with(scene.changer(), scene.family, &word).into_iter().filter(|it| it.path != *path);
    let mut files = files.filter(|file| !is_near_only || file.path.parent() == path.parent()).take(MOST_FILES);
    Some(Evidence::proof_if(!files.any(|file| has_fault(file.with_uses_of(&word)))))
}

/// For a definition that the changer took away. `is_traced` says that its successor is known.
pub fn for_removal(scene: &Scene<'_>, lost: &Item, is_traced: bool) -> Option<Evidence> {
    let is_namespaced = lost.unit.modules().has_namespaces() && !scene.is_lone();
    // A namespace that is gone altogether may be a library now.
    let is_home_gone = || {
        !(is_traced
            || lost.owner.is_some()
            || lost.module.is_empty()
            || scene.merged.namespaces.has_folder(&lost.module))
    };
    // What only some builds define tends to stand in for what the others get from a library.
    let is_proved = !(is_namespaced && (lost.is_conditional || is_home_gone()));
    weakest([
        Some(Evidence::proof_if(is_proved)),
        against_new_homes(scene, lost),
        against_other_sources(scene, lost.path(), is_traced),
    ])
}

/// Whether a library may provide what `lost` did. The gaps are those of the writer's version and of the merged one.
pub fn against_libraries(lost: &Item, before: &Gap, after: &Gap) -> Option<Evidence> {
    let (modules, is_member) = (lost.unit.modules(), lost.parent().is_some_and(|it| it.sort != Sort::Module));
    let has_new_wildcard =
        after.foreign_modules.iter().any(|new| before.foreign_modules.iter().all(|old| old.origin != new.origin));
    // What it overrode may be in the repository, and gone too.
    let mut inherited = before.types.iter().flat_map(|it| it.unit.members_named(Some(it.id), &lost.name));
    if lost.has(Mark::Overrides) && inherited.all(|it| it.has(Mark::Overrides)) {
        return Some(Evidence::Suspicion);
    }
    // A tool may generate members, or the other parts of a type.
    if after.is_open && (is_member || !before.is_open) {
        // Where a generator is known, that is the usual reason to take a member out.
        return (before.is_open && modules.generators.is_empty()).then_some(Evidence::Suspicion);
    } else if is_member && after.types.iter().any(|it| it.has(Mark::Partial)) {
        return Some(Evidence::Suspicion);
    } else if after.foreign_types.is_empty() || !is_member || lost.sort == Sort::Constructor {
        return Some(Evidence::proof_if(!has_new_wildcard));
    }
    // Without overloads, a function that says its own name may have only passed the call on to the library.
    let mentions = words(lost.text()).filter(|word| *word == lost.name.as_bytes());
    let has_new_supertype = after.foreign_types.iter().any(|foreign| !before.foreign_types.contains(foreign));
    let is_concrete = after.types.first().is_some_and(|it| !it.is_abstract());
    let overrode_nothing = modules.marks_overrides
        || (modules.has_namespaces() && (lost.sort != Sort::Function || lost.has(Mark::Static)))
        || (is_concrete && after.foreign_types.iter().all(|foreign| !foreign.is_class))
        || lost
            .unit
            .file
            .outline()
            .is_some_and(|unit| unit.summary.definitions.iter().any(|it| it.has(Mark::Overrides)));
    let passes_on = !modules.has_namespaces() && mentions.count() > 1;
    Some(Evidence::proof_if(overrode_nothing && !passes_on && !has_new_supertype && !has_new_wildcard))
}

/// Whether the changer gave the name a new home that lookups do not reach.
pub fn against_new_homes(scene: &Scene<'_>, lost: &Item) -> Option<Evidence> {
    let (modules, mut homes) = (lost.unit.modules(), scene.newly_named(&lost.name));
    let is_same_name =
        |home: &Item| modules.has_namespaces() && home.module == lost.module && home.owner.or(lost.owner).is_none();
    let is_extension = |home: &Item| {
        lost.owner.is_some() && (home.has(Mark::Extension) || home.parent().is_some_and(|it| it.has(Mark::Extension)))
    };
    if homes.iter().any(|home| (is_same_name(home) && home.path() != lost.path()) || is_extension(home)) {
        return None;
    }
    // A condition may choose the module, and the summary shows only one of the choices.
    let is_choice =
        |home: &Item| home.is_conditional && home.path() == lost.path() && home.full_name() == lost.full_name();
    let has_parts_anywhere = modules.unit != ModuleUnit::Folder && lost.unit.file.dialect.0.has(Feature::TypedParts);
    let may_be_reached = |owner: Item| match modules.typing {
        Typing::Dynamic => true,
        Typing::Narrowing => owner.all_supertypes().next().is_some(),
        Typing::Static => has_parts_anywhere,
    };
    homes.retain(|home| is_choice(home) || (lost.owner.is_some() && home.parent().is_some_and(may_be_reached)));
    Some(Evidence::proof_if(homes.is_empty()))
}

/// Whether a deleted file may now be generated, be written in another language, or come from a library.
pub fn against_other_sources(scene: &Scene<'_>, deleted: &Path, has_successor: bool) -> Option<Evidence> {
    let (store, changer) = (scene.store, scene.changer());
    if has_successor || store.file(Version::Of(changer), deleted).is_some() {
        return Some(Evidence::Proof);
    }
    let touched = store.touched_by(changer);
    let is_translation = |path: &Path| {
        stem_of(path) == stem_of(deleted)
            && store.dialect(path).is_none_or(|dialect| dialect.family() != scene.family)
            && store.read(Version::Of(changer), path).is_some()
    };
    let is_ignored_now = touched.iter().filter(|path| path.ends_with(".gitignore")).any(|path| {
        let text = store.read(Version::Of(changer), path).unwrap_or_default();
        let names = |line: &str| deleted.to_string_lossy().contains(line) && line.len() > 2;
        String::from_utf8_lossy(&text).lines().any(|line| names(line.trim().trim_matches(['*', '/'])))
    });
    (!touched.iter().any(|path| is_translation(path))).then_some(Evidence::proof_if(!is_ignored_now))
}

/// Any function of the searched types, or of the using file, may set an attribute.
pub fn against_assignments(scene: &Scene<'_>, used: &Use, gap: &Gap) -> Option<Evidence> {
    if !scene.unit.file.dialect.0.has(Feature::Attributes) || gap.types.is_empty() {
        return Some(Evidence::Proof);
    }
    let name = used.name();
    // In a lone file, another type's attribute is no excuse.
    let is_set = |unit: Unit| {
        let is_searched =
            |owner: Item| !scene.is_lone() || gap.types.iter().any(|it| it.identity() == owner.identity());
        unit.named(name).any(|it| it.sort == Sort::Attribute && it.parent().is_some_and(is_searched))
    };
    let others = gap.types.iter().filter(|it| !it.is_in(scene.unit) && it.unit.file.has_word(name));
    let mut units =
        others.filter_map(|it| it.unit.file.with_uses_of(name)).chain(scene.mentioning(Version::Merged, name));
    (!units.any(is_set)).then_some(Evidence::Proof)
}
