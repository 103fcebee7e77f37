//! Resolves each use that the writer added, in the result and in the writer's version, and asks the rules about those
//! whose meanings differ.

use std::mem::{Discriminant, discriminant};

use foldhash::HashMap;

use super::cause::OtherChange;
use super::scene::Scene;
use super::{captured, changed_binding, changed_contract, lost_definition, lost_source, replaced_name};
use crate::document::{Across, Evidence, Fault, Finding};
use crate::language::grammar::Feature;
use crate::limits;
use crate::names::files::{Item, Unit, Version};
use crate::names::resolver::Meaning;
use crate::names::summary::{Form, Role, Use};
use crate::text::Span;
use crate::text::diff::{Hunk, Mapping};

/// One use, in the result and as the writer has it.
#[derive(Clone, Copy)]
pub struct UseComparison<'c, 's> {
    pub scene: &'c Scene<'s>,
    pub used: &'c Use,
    pub now: &'c Meaning,
    pub own: &'c Unit,
    pub original: &'c Use,
    pub was: &'c Meaning,
}

const RULES: [fn(UseComparison<'_, '_>) -> Option<Finding>; 6] = [
    lost_definition::find,
    changed_binding::find,
    captured::find,
    changed_contract::find,
    lost_source::find,
    replaced_name::find,
];

/// What gets one finding in a file, and whether that is proved.
#[derive(PartialEq, Eq, Hash)]
enum Topic {
    /// In a project, all uses of a name.
    Name(String, bool),
    /// All names that a lost supertype or wildcard may have given.
    Source(Discriminant<Fault>, bool),
    /// A fault in the run of new lines that starts here.
    Place(Fault, usize),
}

impl Topic {
    fn of(finding: &Finding, used: &Use, hunk: &Hunk) -> Topic {
        let (fault, is_proved) = (&finding.fault, finding.evidence == Evidence::Proof);
        match (&finding.across, fault) {
            (Some(across), _) => Topic::Name(across.name.clone(), is_proved),
            (_, Fault::LostWildcard { .. } | Fault::LostSupertype { .. }) => {
                Topic::Source(discriminant(fault), is_proved)
            }
            (_, Fault::ReplacedName { .. }) => Topic::Place(fault.clone(), used.span.start),
            _ => Topic::Place(fault.clone(), hunk.after.start),
        }
    }
}

pub fn find(scene: &Scene<'_>) -> Vec<Finding> {
    let (unit, hunks) = (scene.unit, &scene.result.hunks[scene.changer()]);
    let written = hunks.iter().flat_map(|hunk| unit.summary.uses_in(&hunk.after).iter().map(move |used| (hunk, used)));
    let suspects: Vec<_> = written.filter_map(|(hunk, used)| Some((hunk, used, suspect(scene, used)?))).collect();
    let Some(own) = writers_version(scene, suspects.iter().map(|(_, used, now)| (*used, now))) else {
        return Vec::new();
    };
    let (mut findings, mut told, mut judged) = (Vec::<Finding>::new(), HashMap::default(), HashMap::default());
    for (hunk, used, now) in &suspects {
        // In a project, a use that is spelled and resolved like an earlier one shares its finding.
        let sought = match now {
            Meaning::Bound(it) => Some(it.item.identity()),
            Meaning::Missing(gap) => gap.types.first().map(Item::identity),
            _ => None,
        };
        let way = (used.expression.to_string(), sought, used.is_write, used.results, used.is_conditional);
        let count = findings.len();
        let known = judged.get(&way).copied().filter(|_| !scene.is_lone()).or_else(|| {
            let finding = judge(scene, &own, used, now).filter(|_| is_new(scene, hunk, used))?;
            Some(*told.entry(Topic::of(&finding, used, hunk)).or_insert_with(|| {
                findings.push(finding);
                findings.len() - 1
            }))
        });
        let Some(index) = known else { continue };
        judged.insert(way, index);
        let is_further = |it: &&mut Across| index < count && it.name.ends_with(used.name());
        findings[index].across.iter_mut().filter(is_further).for_each(|it| it.more_lines.push(used.line));
        if scene.is_lone() && findings.len() >= limits::NAME_FINDINGS {
            break;
        }
    }
    findings
}

/// Where the use may have come from several in the writer's version, it must be broken as each of them.
fn judge(scene: &Scene<'_>, own: &Unit, used: &Use, now: &Meaning) -> Option<Finding> {
    let as_original = |original| {
        let was = &scene.own.meaning(own, original);
        RULES.iter().find_map(|rule| rule(UseComparison { scene, used, now, own, original, was }))
    };
    originals(scene, own, used, now).into_iter().map(as_original).collect::<Option<Vec<_>>>()?.pop()
}

/// The meaning of a use in the result, if the changer may have had a hand in it.
fn suspect(scene: &Scene<'_>, used: &Use) -> Option<Meaning> {
    let (affected, name) = (scene.affected, used.name());
    let is_affected = affected.bear_on(scene.unit, used);
    // What a lost supertype or wildcard gave is a word that the changer does not have.
    let is_novel =
        || affected.offers_less && scene.file(Version::Of(scene.changer())).is_some_and(|it| !it.has_word(name));
    // In a function that both touched, the changer may have removed a local, or changed what surrounds the use.
    let is_shared = scene.is_shared(used) && used.named().is_some_and(|(_, it)| it.role != Role::Type);
    let has_local = || scene.unit.defining(name, |it| it.is_local).next().is_some();
    let is_exposed = || is_shared && (affected.may_be_removed(name) || has_local());
    (is_affected || is_exposed() || (is_shared && (used.is_conditional || !used.lacks.is_empty())) || is_novel())
        .then_some(())?;
    let now = scene.merged.meaning(scene.unit, used);
    let is_suspect = match &now {
        Meaning::Bound(it) if !it.misuses.is_empty() => true,
        Meaning::Bound(it) if it.item.is_in(scene.unit) => {
            let has_moved = || {
                let hunks = Mapping::forward(&scene.result.hunks[scene.writer]);
                (scene.places)(&used.span).first().is_some_and(|it| hunks.hunk_at(it.start).is_some())
            };
            let is_new_rival = |it: &Item| it.is_in(scene.unit) && scene.is_by_changer(&it.name_span);
            // A last field may have been deleted, with its line.
            scene.is_by_changer(&(it.item.signature.start..it.item.signature.end + 2))
                || (used.arguments().is_some() && it.candidates.iter().any(is_new_rival))
                || (is_shared && used.is_plain() && affected.may_be_removed(name) && (!it.item.is_local || has_moved()))
        }
        Meaning::Bound(it) => scene.is_lost(&it.item),
        Meaning::Missing(gap) => {
            let is_member = !used.is_plain() && !gap.types.is_empty();
            let may_be_gone = affected.has(name) && affected.may_be_removed(name);
            !scene.is_lone() || may_be_gone || (is_member && is_affected) || is_exposed() || is_novel()
        }
        Meaning::Unknown => {
            let may_be_guessed = !used.is_plain() && scene.unit.file.dialect.0.has(Feature::Loose);
            used.arguments().is_none()
                && (affected.may_be_removed(name) && affected.has(name))
                && (may_be_guessed || replaced_name::replacement(scene, name).is_some())
        }
        Meaning::Module(_) => false,
    };
    is_suspect.then_some(now)
}

/// With the uses that the suspects may have come from.
fn writers_version<'u>(scene: &Scene<'_>, suspects: impl Iterator<Item = (&'u Use, &'u Meaning)>) -> Option<Unit> {
    let (version, mut wanted, mut names) = (Version::Of(scene.writer), Vec::new(), Vec::new());
    for (used, now) in suspects {
        wanted.extend((scene.places)(&used.span));
        match now {
            // Any function may define an attribute by setting it.
            Meaning::Missing(gap) if !gap.types.is_empty() && scene.unit.file.dialect.0.has(Feature::Attributes) => {
                names.push(used.name())
            }
            Meaning::Bound(it) if it.is_too_early() => names.push(used.name()),
            _ => {}
        }
    }
    let file = scene.file(version).filter(|_| !wanted.is_empty())?;
    names.sort_unstable();
    names.dedup();
    wanted.extend(names.into_iter().flat_map(|name| file.places_of(name)));
    scene.summary(version, wanted)
}

/// The uses in the writer's version that a use in the result may have come from.
fn originals<'u>(scene: &Scene<'_>, own: &'u Unit, used: &Use, now: &Meaning) -> Vec<&'u Use> {
    // Code that now stands above a definition may have been moved from anywhere.
    let anywhere = now.binding().filter(|it| it.is_too_early()).map(|_| 0..own.file.text.len());
    let like_it = |span: Span| own.summary.uses_in(&span).iter().filter(|it| it.is_like(used)).collect::<Vec<_>>();
    let mut found = (scene.places)(&used.span)
        .into_iter()
        .chain(anywhere)
        .map(like_it)
        .find(|it| !it.is_empty())
        .unwrap_or_default();
    let (spelling, is_same) =
        (used.expression.to_string(), |it: &&Use, spelling: &str| it.expression.to_string() == spelling);
    if found.iter().any(|it| is_same(it, &spelling)) {
        found.retain(|it| is_same(it, &spelling));
    } else if !used.is_through_this() && matches!(used.named(), Some((Form::Member(..), _))) {
        // It is a member of something else.
        found.retain(|it| it.expression.names().eq(used.expression.names()));
    }
    found
}

/// Whether the use is no mere survivor of the lines that were here: `x` is not `x = 1`, and `f()` is not `f(1)`.
fn is_new(scene: &Scene<'_>, hunk: &Hunk, used: &Use) -> bool {
    let count = |unit: &Unit, span: &Span| {
        let is_same =
            |it: &&Use| it.is_like(used) && (it.arguments(), it.is_write) == (used.arguments(), used.is_write);
        unit.summary
            .uses_in(span)
            .iter()
            .filter(is_same)
            .filter(|it| it.expression.names().eq(used.expression.names()))
            .count()
    };
    let theirs =
        (!hunk.before.is_empty()).then(|| scene.mentioning(Version::Of(scene.changer()), used.name())).flatten();
    theirs.is_none_or(|theirs| count(scene.unit, &hunk.after) > count(&theirs, &hunk.before))
}

impl UseComparison<'_, '_> {
    /// The finding that the changer's `deed` to the name, such as "forbade writing to", breaks the use.
    pub fn broken(
        self,
        deed: &'static str,
        evidence: Evidence,
        cause: impl FnOnce() -> (OtherChange, String),
    ) -> Finding {
        let (author, span) = (self.scene.writer, self.used.span.clone());
        let fault = Fault::BrokenUse { author, name: self.scene.result.text[span.clone()].to_vec(), deed };
        self.scene.finding(fault, vec![span], self.used.line, evidence, cause)
    }
}
