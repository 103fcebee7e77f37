//! A type that fitted its supertypes on the side that wrote it, and does not in the merge: a member overrides
//! nothing any more, or one that a supertype demands is not there.
//!
//! ```text
//! base    interface Filter { Object apply(Object input); }
//! left    interface Filter { Object apply(Object input, int line); }
//! right   class Reverse implements Filter { @Override public Object apply(Object input) { … } }
//! ```

use crate::document::outcome::Severity;
use crate::language::grammar::across::{Layout, Mark, Signatures, Sort};
use crate::link::edit::Edit;
use crate::link::evidence::{self, stop_if};
use crate::link::finding::{Finding, Kind};
use crate::link::meaning::{Ancestry, Gap};
use crate::link::query::is_visible;
use crate::link::resolver::Resolver;
use crate::link::scene::Scene;
use crate::link::stakes::is_abstract;
use crate::link::summary::signature;
use crate::link::unit::{Item, Unit};

pub fn find(scene: &Scene<'_>, edit: &Edit) -> Vec<Finding> {
    let mut findings = Vec::new();
    // A type that only embeds others owes them nothing.
    if edit.merged.modules().layout == Layout::Folders {
        return findings;
    }
    let is_subtype = |it: &Item| it.all_supertypes().next().is_some() && edit.overlaps(&it.span);
    for subtype in edit.merged.items().filter(is_subtype) {
        let is_at_stake = |member: &Item| {
            let mut supertypes = subtype.all_supertypes().filter_map(|it| it.last_name());
            edit.overlaps(&member.span) && (scene.stakes.has(&member.name) || supertypes.any(|it| scene.stakes.has(it)))
        };
        let members = subtype.children().filter(|it| it.sort != Sort::Constructor && is_at_stake(it));
        let overrides: Vec<_> =
            members.filter_map(|it| Some((lost_override(scene, edit, &subtype, &it)?, it))).collect();
        let lacks = if scene.stakes.demands_more { unimplemented(scene, edit, &subtype) } else { Vec::new() };
        // A member whose parameters changed is both, and one finding says it.
        let is_told = |demand: &Item| {
            overrides.iter().any(|(it, member)| member.name == demand.name && it.severity == Severity::Stop)
        };
        findings.extend(lacks.into_iter().filter(|(_, demand)| !is_told(demand)).map(|(finding, _)| finding));
        findings.extend(overrides.into_iter().map(|(finding, _)| finding));
    }
    findings
}

/// The same type in another version of its file. Anonymous ones are told apart by what they hold.
fn counterparts(unit: &Unit, item: &Item) -> Vec<Item> {
    let key = |it: &Item| {
        let supertypes: Vec<_> = it.all_supertypes().filter(|_| it.name.is_empty()).map(|it| it.to_string()).collect();
        (it.sort, it.full_name(), supertypes)
    };
    let named: Vec<_> = unit.items().filter(|it| it.name == item.name && key(it) == key(item)).collect();
    match named.iter().find(|it| it.text() == item.text()) {
        Some(same) => vec![same.clone()],
        None => named,
    }
}

/// The changer's version of a file, with the anonymous types in the functions that mention a supertype of `item`.
fn changers_version(edit: &Edit, item: &Item) -> Option<Unit> {
    let file = edit.other.as_ref()?;
    if item.is_local { file.with_uses_of(item.all_supertypes().next()?.last_name()?) } else { file.outline() }
}

fn takes_place_of(member: &Item, inherited: &Item) -> bool {
    let by = member.unit.modules().signatures;
    let is_foreign = member.unit.is_foreign_to(&inherited.unit);
    match (&member.parameters, &inherited.parameters) {
        (Some(own), Some(theirs)) => {
            signature::overrides(own, theirs, if is_foreign { by.min(Signatures::Counts) } else { by })
        }
        (None, None) => true,
        _ => !member.unit.modules().calls_apart,
    }
}

/// The members of the supertypes that have the name of `member`.
fn namesakes(resolver: &Resolver<'_>, ancestry: &Ancestry, member: &Item) -> Vec<Item> {
    let holders = ancestry.types[ancestry.own..].iter();
    holders.flat_map(|holder| resolver.types().members(holder, &member.name).unwrap_or_default()).collect()
}

/// The inherited member that `member` of `subtype` overrides.
fn overridden(resolver: &Resolver<'_>, subtype: &Item, member: &Item) -> Option<Item> {
    let namesakes = namesakes(resolver, &resolver.types().ancestry(subtype), member);
    namesakes.into_iter().find(|it| takes_place_of(member, it) && is_visible(it, &member.unit))
}

/// Why `member` may not override `inherited`, if it may not.
fn obstacle(member: &Item, inherited: &Item) -> Option<&'static str> {
    let is_static = inherited.has(Mark::Static) && !member.has(Mark::Static);
    let is_checked =
        member.sort == Sort::Function && (member.has(Mark::Overrides) || member.unit.modules().calls_apart);
    [(inherited.has(Mark::Final), "final"), (is_static && !inherited.parent()?.has(Mark::Interface), "static")]
        .into_iter()
        .find_map(|(holds, word)| (holds && is_checked).then_some(word))
}

fn lost_override(scene: &Scene<'_>, edit: &Edit, subtype: &Item, member: &Item) -> Option<Finding> {
    let now = overridden(scene.merged, subtype, member);
    let obstacle = now.as_ref().and_then(|now| obstacle(member, now));
    let ancestry = scene.merged.types().ancestry(subtype);
    let is_excused = ancestry.is_open || ancestry.library.contains(&member.name);
    if obstacle.is_none()
        && (now.is_some() || is_excused || member.sort != Sort::Function && !member.has(Mark::Overrides))
    {
        return None;
    }
    let versions = |unit: &Unit| {
        let members = |it: Item| it.children().map(|member| (it.clone(), member)).collect::<Vec<_>>();
        let all = counterparts(unit, subtype).into_iter().flat_map(members);
        all.filter(|(_, it)| it.name == member.name && it.parameters == member.parameters).collect::<Vec<_>>()
    };
    let works = |resolver, (subtype, member): &(Item, Item)| {
        overridden(resolver, subtype, member).filter(|inherited| self::obstacle(member, inherited).is_none())
    };
    let (own_type, meant) =
        versions(edit.own()?).into_iter().find_map(|it| Some((it.0.clone(), works(scene.own, &it)?)))?;
    let theirs = changers_version(edit, subtype).map(|unit| versions(&unit)).unwrap_or_default();
    if theirs.iter().any(|it| works(scene.other, it).is_none()) {
        return None;
    }
    let at = (&edit.merged, member.line);
    if let Some((now, word)) = now.zip(obstacle) {
        let cause = scene.alteration(Kind::Override, &now, |name| format!("made `{name}` {word}"));
        return Some(scene.finding(Severity::Stop, cause, at, "added an override of it"));
    }
    let gap = |it: &Ancestry| Gap { types: it.types.clone(), foreign_types: it.foreign.clone(), ..Gap::default() };
    let (before, mut after) = (gap(&scene.own.types().ancestry(&own_type)), gap(&ancestry));
    after.types.clear();
    let severity = evidence::against_libraries(&meant, &before, &after)?;
    let mut cause = match scene.counterpart(scene.changer(), &meant) {
        None if scene.is_lost(&meant) && scene.counterpart(scene.changer(), &meant.parent()?).is_none() => {
            // The supertype itself is gone, which its use reports.
            return None;
        }
        None if scene.is_lost(&meant) => scene.removal(&meant),
        Some(now) if scene.is_lost(&meant) => {
            scene.alteration(Kind::Override, &now, |name| format!("changed the signature of `{name}`"))
        }
        _ => {
            let changed = before.types.iter().find(|it| scene.is_lost(it))?;
            scene.alteration(Kind::Override, changed, |name| format!("changed what `{name}` inherits"))
        }
    };
    (cause.kind, cause.name) = (Kind::Override, meant.full_name());
    // Without the mark it compiles, but is no longer called.
    let severity = stop_if(severity == Severity::Stop && member.has(Mark::Overrides) && !member.is_conditional);
    Some(scene.finding(severity, cause, at, &format!("added an override of the old `{}`", member.name)))
}

/// The members that the supertypes of a concrete type demand, and that nothing implements.
fn demands(resolver: &Resolver<'_>, subtype: &Item) -> Vec<Item> {
    let ancestry = resolver.types().ancestry(subtype);
    if ancestry.is_open || ancestry.types[..ancestry.own].iter().any(is_abstract) {
        return Vec::new();
    }
    let is_demand = |it: &Item| it.has(Mark::Abstract) && !it.has(Mark::Optional) && it.sort != Sort::Type;
    let is_met = |demand: &Item| {
        let mut all = ancestry.types.iter().flat_map(|holder| holder.unit.members_named(Some(holder.id), &demand.name));
        // Another language may implement a getter as a property.
        demand.unit.is_foreign_to(&subtype.unit)
            || subtype
                .unit
                .modules()
                .library
                .get("*")
                .is_some_and(|all| all.contains(&demand.name) && subtype.sort == Sort::Type)
            || all.any(|it| !it.has(Mark::Abstract) && takes_place_of(&it, demand))
    };
    let inherited = ancestry.types[ancestry.own..].iter().flat_map(Item::children);
    inherited.filter(|it| is_demand(it) && !is_met(it)).collect()
}

fn unimplemented(scene: &Scene<'_>, edit: &Edit, subtype: &Item) -> Vec<(Finding, Item)> {
    let mut lacking = demands(scene.merged, subtype);
    let own = edit.own().filter(|_| !lacking.is_empty()).map(|own| counterparts(own, subtype)).unwrap_or_default();
    if own.is_empty() {
        return Vec::new();
    }
    let theirs = changers_version(edit, subtype).map(|unit| counterparts(&unit, subtype)).unwrap_or_default();
    let old =
        own.iter().flat_map(|it| demands(scene.own, it)).chain(theirs.iter().flat_map(|it| demands(scene.other, it)));
    let mut names: Vec<_> = old.map(|demand| demand.name.clone()).collect();
    lacking.retain(|demand| {
        !names.contains(&demand.name) && scene.store.is_changed_by(scene.changer(), demand.path()) && {
            names.push(demand.name.clone());
            true
        }
    });
    let ancestry = scene.merged.types().ancestry(subtype);
    let may_inherit = subtype.has(Mark::Partial) || ancestry.foreign.iter().any(|foreign| foreign.is_class);
    // In a dynamic language, a type that lacks a member is abstract, and may be meant to be.
    let severity = stop_if(!may_inherit && !subtype.unit.modules().dynamic && !subtype.is_conditional);
    let label = if subtype.label().is_empty() { "a type".to_owned() } else { format!("`{}`", subtype.label()) };
    let finding = |demand: Item| {
        let cause = scene.alteration(Kind::Unimplemented, &demand, |name| format!("demands `{name}` of subtypes"));
        let deed = format!("wrote {label} without it");
        (scene.finding(severity, cause, (&edit.merged, subtype.line), &deed), demand)
    };
    lacking.into_iter().map(finding).collect()
}
