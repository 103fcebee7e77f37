//! A new use of a member through a value of unknown type, where the other side took a member of that name away
//! together with its uses. It only warns: the value may be of another type that has such a member too.
//!
//! ```text
//! left    renames `Querier.selectSorted`, and each call
//! right   queriers.stream().map(q -> q.selectSorted())
//! ```

use super::scene::Scene;
use crate::document::{Evidence, Finding};
use crate::language::grammar::names::{Mark, Sort};
use crate::names::files::Version;
use crate::names::resolver::Value;
use crate::names::summary::{Form, Name};
use crate::text::sides::Side;

pub fn find(scene: &Scene<'_>) -> Vec<Finding> {
    let (unit, mut asked, mut findings) = (scene.unit, Vec::new(), Vec::new());
    for used in &unit.summary.uses {
        let Some(Form::Member(operand, Name { text: name, .. })) = used.expression.form() else { continue };
        let Some(lost) = scene.affected.lost.get(name).filter(|_| is_distinctive(name) && !asked.contains(&name))
        else {
            continue;
        };
        let is_member = lost.iter().all(|it| it.owner.is_some() && it.sort == Sort::Function);
        let origin = lost.iter().find(|it| is_member && !it.has(Mark::Overrides));
        let Some(origin) = origin.filter(|_| matches!(scene.merged.value(unit, operand), Value::Unknown)) else {
            continue;
        };
        asked.push(name);
        let holders = |side| {
            let files = scene.store.changed_by(scene.changer(), scene.family);
            files.filter(|path| scene.store.file(Version::Of(side), path).is_some_and(|it| it.has_word(name))).count()
        };
        let is_defined = || {
            scene
                .merged
                .sources
                .changed_with(name)
                .any(|file| file.outline().is_none_or(|unit| unit.named(name).next().is_some()))
        };
        let is_kept = scene.file(Version::Of(scene.changer())).is_some_and(|file| file.has_word(name));
        if !is_kept && holders(scene.changer()) == 0 && holders(Side::Base) > 1 && !is_defined() {
            let deed = "added a use of a member of that name";
            findings.push(scene.finding_across(used.line, Evidence::Suspicion, scene.removal(origin), deed));
        }
    }
    findings
}

/// Whether a name has several words, so that another type is unlikely to have it by chance.
fn is_distinctive(name: &str) -> bool {
    const SHORTEST: usize = 8;
    name.len() >= SHORTEST && name.trim_start_matches('_').chars().skip(1).any(|it| it == '_' || it.is_uppercase())
}
