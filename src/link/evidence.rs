//! Whether the loss of a definition is proof of a break, or something that cannot be seen may stand in for it.
//!
//! Each function gives `None` where there is a likely excuse, and a warning where there is a possible one.

use std::path::Path;

use super::meaning::Gap;
use super::scene::Scene;
use super::stakes::is_abstract;
use super::store::Version;
use super::unit::{Item, Unit, stem_of};
use crate::document::outcome::Severity;
use crate::language::grammar::across::{Layout, Mark, Sort};
use crate::text::words::words;

pub fn stop_if(is_proved: bool) -> Severity {
    if is_proved { Severity::Stop } else { Severity::Warning }
}

/// The lesser of two verdicts.
pub fn both(a: Option<Severity>, b: Option<Severity>) -> Option<Severity> {
    Some(stop_if(a? == Severity::Stop && b? == Severity::Stop))
}

/// Whether a library may provide what `lost` did. The gaps are those of the writer's version and of the merged one.
pub fn against_libraries(lost: &Item, before: &Gap, after: &Gap) -> Option<Severity> {
    let modules = lost.unit.modules();
    let has_new_wildcard = after.foreign_modules.iter().any(|module| !before.foreign_modules.contains(module));
    // A tool may generate the other parts of a type.
    if lost.owner.is_some() && after.types.iter().any(|it| it.has(Mark::Partial)) {
        return (!lost.has(Mark::Overrides)).then_some(Severity::Warning);
    }
    if after.foreign_types.is_empty() || lost.owner.is_none() || lost.sort == Sort::Constructor {
        return Some(stop_if(!has_new_wildcard));
    }
    // What it overrode may be in the repository, and gone too.
    let mut inherited = before.types.iter().flat_map(|it| it.unit.members_named(Some(it.id), &lost.name));
    if lost.has(Mark::Overrides) && inherited.all(|it| it.has(Mark::Overrides)) {
        return None;
    }
    // Without overloads, a function that says its own name may have only passed the call on to the library.
    let mentions = words(lost.text()).filter(|word| *word == lost.name.as_bytes());
    if modules.layout != Layout::Declared && mentions.count() > 1 {
        return Some(Severity::Warning);
    }
    let has_new_supertype = after.foreign_types.iter().any(|foreign| !before.foreign_types.contains(foreign));
    let is_concrete = after.types.first().is_some_and(|it| !is_abstract(it));
    let overrode_nothing = modules.marks_overrides
        || (modules.layout == Layout::Declared && (lost.sort != Sort::Function || lost.has(Mark::Static)))
        || (is_concrete && after.foreign_types.iter().all(|foreign| !foreign.is_class))
        || lost.unit.summary.definitions.iter().any(|it| it.has(Mark::Overrides));
    Some(stop_if(overrode_nothing && !has_new_supertype && !has_new_wildcard))
}

/// Whether the changer gave the name a new home that lookups do not reach.
pub fn against_new_homes(scene: &Scene<'_>, lost: &Item) -> Option<Severity> {
    let (modules, homes) = (lost.unit.modules(), scene.newly_named(&lost.name));
    let is_same_name = |home: &Item| {
        modules.layout == Layout::Declared && home.module == lost.module && home.owner.or(lost.owner).is_none()
    };
    let is_extension = |home: &Item| {
        lost.owner.is_some() && (home.has(Mark::Extension) || home.parent().is_some_and(|it| it.has(Mark::Extension)))
    };
    if homes.iter().any(|home| is_same_name(home) || is_extension(home)) {
        return None;
    }
    // A condition may choose the module, and the summary shows only one of the choices.
    if homes
        .iter()
        .any(|home| home.is_conditional && home.path() == lost.path() && home.full_name() == lost.full_name())
    {
        return Some(Severity::Warning);
    }
    let is_subtype = |owner: &Item| modules.narrows && owner.all_supertypes().next().is_some();
    let may_be_reached = |owner: Item| modules.dynamic || modules.parts_anywhere || is_subtype(&owner);
    Some(stop_if(lost.owner.is_none() || !homes.iter().filter_map(Item::parent).any(may_be_reached)))
}

/// Whether a deleted file may now be generated, be written in another language, or come from a library.
pub fn against_other_sources(scene: &Scene<'_>, deleted: &Path, has_successor: bool) -> Option<Severity> {
    let (store, changer) = (scene.store, scene.changer());
    if has_successor || store.file(Version::Of(changer), deleted).is_some() {
        return Some(Severity::Stop);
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
    (!touched.iter().any(|path| is_translation(path))).then_some(stop_if(!is_ignored_now))
}

/// In a dynamic language, any function of the searched types or of the using file may set the attribute.
pub fn against_assignments(user: &Unit, name: &str, gap: &Gap) -> Option<Severity> {
    let units =
        gap.types.iter().map(|it| &it.unit).chain([user]).filter(|_| user.modules().dynamic && !gap.types.is_empty());
    let mut summaries = units.filter(|unit| unit.file.has_word(name)).filter_map(|unit| unit.file.with_uses_of(name));
    let is_set = summaries.any(|unit| unit.named(name).any(|it| it.sort == Sort::Attribute));
    (!is_set).then_some(Severity::Stop)
}
