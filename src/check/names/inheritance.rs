//! A type that fitted its supertypes on the side that wrote it, and does not in the merge: a member overrides
//! nothing any more, or one that a supertype demands is not there.
//!
//! ```text
//! base    interface Filter { Object apply(Object input); }
//! left    interface Filter { Object apply(Object input, int line); }
//! right   class Reverse implements Filter { @Override public Object apply(Object input) { … } }
//! ```

use super::evidence;
use super::scene::Scene;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::modules::{ModuleUnit, Signatures};
use crate::language::grammar::names::{Mark, Sort};
use crate::names::files::{Item, Unit, Version};
use crate::names::resolver::{Ancestry, Gap, Query, Resolver};
use crate::names::summary::{Role, signature};

pub fn find(scene: &Scene<'_>) -> Vec<Finding> {
    let mut findings = Vec::new();
    // A type that only embeds others owes them nothing.
    if scene.unit.modules().unit == ModuleUnit::Folder {
        return findings;
    }
    let is_subtype = |it: &Item| it.all_supertypes().next().is_some() && scene.is_by_writer(&it.span);
    for subtype in scene.unit.items().filter(is_subtype) {
        let is_at_stake = |member: &Item| {
            let mut supertypes = subtype.all_supertypes().filter_map(|it| it.last_name());
            scene.is_by_writer(&member.span)
                && (scene.affected.has(&member.name) || supertypes.any(|it| scene.affected.has(it)))
        };
        let members = subtype.children().filter(|it| it.sort != Sort::Constructor && is_at_stake(it));
        let overrides: Vec<_> = members.filter_map(|it| Some((lost_override(scene, &subtype, &it)?, it))).collect();
        let lacks = if scene.affected.demands_more { unimplemented(scene, &subtype) } else { Vec::new() };
        // A member whose parameters changed is both. A project is told so once, and a lone file has both places marked.
        let stops = |it: &Finding| it.evidence == Evidence::Proof;
        let has =
            |all: &[(Finding, Item)], item: &Item| all.iter().any(|(it, other)| other.name == item.name && stops(it));
        let lacking = lacks.iter().filter(|(_, demand)| scene.is_lone() || !has(&overrides, demand));
        let stale = overrides.iter().filter(|(it, member)| stops(it) || !scene.is_lone() || !has(&lacks, member));
        findings.extend(lacking.chain(stale).map(|(finding, _)| finding.clone()));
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

/// What one side has for a type, which may be an anonymous one in a function.
fn in_version(scene: &Scene<'_>, version: Version, item: &Item) -> Vec<Item> {
    let word =
        if item.name.is_empty() { item.all_supertypes().find_map(|it| it.last_name()) } else { Some(&*item.name) };
    word.and_then(|word| scene.mentioning(version, word)).map(|unit| counterparts(&unit, item)).unwrap_or_default()
}

/// The name of a member, with its parameters if they tell it from others.
fn label(member: &Item) -> String {
    let by = member.unit.modules().signatures;
    let parameters = member.parameters.as_ref().filter(|_| by == Signatures::Types);
    member.name.clone() + &parameters.map(|all| signature::describe(all, by).replace(", ", ",")).unwrap_or_default()
}

fn takes_place_of(member: &Item, inherited: &Item) -> bool {
    let by = member.unit.modules().signatures;
    let is_foreign = member.unit.is_foreign_to(&inherited.unit);
    match (&member.parameters, &inherited.parameters) {
        (Some(own), Some(theirs)) => {
            signature::overrides(own, theirs, if is_foreign { by.min(Signatures::Counts) } else { by })
        }
        (None, None) => true,
        _ => by != Signatures::Types,
    }
}

/// The members of the supertypes that have the name of `member`.
fn namesakes(resolver: &Resolver<'_>, ancestry: &Ancestry, member: &Item) -> Vec<Item> {
    let holders = ancestry.types[ancestry.own..].iter();
    holders.flat_map(|holder| resolver.members(holder, &member.name).unwrap_or_default()).collect()
}

/// The inherited member that `member` of `subtype` overrides.
fn overridden(resolver: &Resolver<'_>, subtype: &Item, member: &Item) -> Option<Item> {
    let namesakes = namesakes(resolver, &resolver.ancestry(subtype), member);
    namesakes.into_iter().find(|it| takes_place_of(member, it) && Query::at(member, "", Role::Function).sees(it))
}

/// Why `member` may not override `inherited`, if it may not.
fn prohibition(member: &Item, inherited: &Item) -> Option<&'static str> {
    let is_static = inherited.has(Mark::Static) && !member.has(Mark::Static);
    let modules = member.unit.modules();
    let is_implied = modules.signatures == Signatures::Types && !modules.marks_overrides;
    let is_checked = member.sort == Sort::Function && (member.has(Mark::Overrides) || is_implied);
    [(inherited.has(Mark::Final), "final"), (is_static && !inherited.parent()?.has(Mark::Interface), "static")]
        .into_iter()
        .find_map(|(holds, word)| (holds && is_checked).then_some(word))
}

fn lost_override(scene: &Scene<'_>, subtype: &Item, member: &Item) -> Option<Finding> {
    let now = overridden(scene.merged, subtype, member);
    let prohibition = now.as_ref().and_then(|now| prohibition(member, now));
    let ancestry = scene.merged.ancestry(subtype);
    let is_excused = ancestry.is_open
        || ancestry.library.iter().chain(member.unit.modules().common_members()).any(|it| *it == member.name);
    if prohibition.is_none()
        && (now.is_some() || is_excused || member.sort != Sort::Function && !member.has(Mark::Overrides))
    {
        return None;
    }
    let versions = |side| {
        let members = |it: Item| it.children().map(|member| (it.clone(), member)).collect::<Vec<_>>();
        let all = in_version(scene, Version::Of(side), subtype).into_iter().flat_map(members);
        all.filter(|(_, it)| it.name == member.name && it.parameters == member.parameters).collect::<Vec<_>>()
    };
    let works = |resolver, (subtype, member): &(Item, Item)| {
        overridden(resolver, subtype, member).filter(|inherited| self::prohibition(member, inherited).is_none())
    };
    let (own_type, meant) =
        versions(scene.writer).into_iter().find_map(|it| Some((it.0.clone(), works(scene.own, &it)?)))?;
    if versions(scene.changer()).iter().any(|it| works(scene.other, it).is_none()) {
        return None;
    }
    let fault = Fault::OverridesNothing { owner: subtype.label().to_owned(), member: label(member) };
    let finding = |evidence, cause, deed: &str| {
        scene.finding(fault, vec![member.span.clone()], member.line, evidence, || (cause, deed.to_owned()))
    };
    if let Some((now, word)) = now.zip(prohibition) {
        let cause = scene.alteration(ConflictKind::Override, &now, &format!("made `{{}}` {word}"));
        return Some(finding(Evidence::Proof, cause, "added an override of it"));
    }
    let gap = |it: &Ancestry| Gap { types: it.types.clone(), foreign_types: it.foreign.clone(), ..Gap::default() };
    let (before, mut after) = (gap(&scene.own.ancestry(&own_type)), gap(&ancestry));
    after.types.clear();
    let unseen = evidence::against_libraries(&meant, &before, &after)?;
    let mut cause = match scene.counterpart(scene.changer(), &meant) {
        None if scene.is_lost(&meant) && scene.counterpart(scene.changer(), &meant.parent()?).is_none() => {
            // The supertype itself is gone, which its use reports.
            return None;
        }
        None if scene.is_lost(&meant) => scene.removal(&meant),
        Some(now) if scene.is_lost(&meant) => {
            scene.alteration(ConflictKind::Override, &now, "changed the signature of `{}`")
        }
        _ => {
            let changed = before.types.iter().find(|it| scene.is_lost(it))?;
            scene.alteration(ConflictKind::Override, changed, "changed what `{}` inherits")
        }
    };
    (cause.kind, cause.name) = (ConflictKind::Override, meant.full_name());
    // Without the mark it compiles, but is no longer called.
    let evidence =
        Evidence::proof_if(unseen == Evidence::Proof && member.has(Mark::Overrides) && !member.is_conditional);
    Some(finding(evidence, cause, &format!("added an override of the old `{}`", member.name)))
}

/// The members that the supertypes of a concrete type demand, and that nothing implements.
fn demands(resolver: &Resolver<'_>, subtype: &Item) -> Vec<Item> {
    let ancestry = resolver.ancestry(subtype);
    if ancestry.is_open || ancestry.types[..ancestry.own].iter().any(|it| it.is_abstract()) {
        return Vec::new();
    }
    let is_demand = |it: &Item| it.has(Mark::Abstract) && !it.has(Mark::Optional) && it.sort != Sort::Type;
    let is_met = |demand: &Item| {
        let mut all = ancestry.types.iter().flat_map(|holder| holder.unit.members_named(Some(holder.id), &demand.name));
        // Another language may implement a getter as a property.
        demand.unit.is_foreign_to(&subtype.unit)
            || (subtype.sort == Sort::Type && subtype.unit.modules().common_members().contains(&demand.name))
            || all.any(|it| !it.has(Mark::Abstract) && takes_place_of(&it, demand))
    };
    let inherited = ancestry.types[ancestry.own..].iter().flat_map(Item::children);
    inherited.filter(|it| is_demand(it) && !is_met(it)).collect()
}

fn unimplemented(scene: &Scene<'_>, subtype: &Item) -> Vec<(Finding, Item)> {
    let mut lacking = demands(scene.merged, subtype);
    let own = if lacking.is_empty() { Vec::new() } else { in_version(scene, Version::Of(scene.writer), subtype) };
    if own.is_empty() {
        return Vec::new();
    }
    let theirs = in_version(scene, Version::Of(scene.changer()), subtype);
    let old =
        own.iter().flat_map(|it| demands(scene.own, it)).chain(theirs.iter().flat_map(|it| demands(scene.other, it)));
    let mut names: Vec<_> = old.map(|demand| demand.name.clone()).collect();
    lacking.retain(|demand| {
        !names.contains(&demand.name) && scene.store.is_changed_by(scene.changer(), demand.path()) && {
            names.push(demand.name.clone());
            true
        }
    });
    let ancestry = scene.merged.ancestry(subtype);
    let may_inherit = subtype.has(Mark::Partial) || ancestry.foreign.iter().any(|foreign| foreign.is_class);
    // In a dynamic language, a type that lacks a member is abstract, and may be meant to be.
    let may_be_meant = subtype.unit.modules().is_dynamic() && !scene.is_lone();
    let evidence = Evidence::proof_if(!may_inherit && !may_be_meant && !subtype.is_conditional);
    let name = if subtype.label().is_empty() { "a type".to_owned() } else { format!("`{}`", subtype.label()) };
    let finding = |demand: Item| {
        let cause = || {
            (
                scene.alteration(ConflictKind::Unimplemented, &demand, "demands `{}` of subtypes"),
                format!("wrote {name} without it"),
            )
        };
        let fault = Fault::Unimplemented { owner: subtype.label().to_owned(), member: label(&demand) };
        (
            scene.finding(fault, vec![demand.span.clone(), subtype.signature.clone()], subtype.line, evidence, cause),
            demand,
        )
    };
    lacking.into_iter().map(finding).collect()
}
