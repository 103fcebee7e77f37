//! A new use of a name from outside a lone file, which the other side replaced wherever it stood.
//!
//! Left makes every `Cart` a `Basket`, and right adds a use of `Cart`. The class is defined in another file, where it
//! was most likely renamed.

use std::cell::LazyCell;

use super::comparison::UseComparison;
use super::scene::Scene;
use crate::document::{Evidence, Fault, Finding};
use crate::names::files::Version;
use crate::names::summary::{Form, Role};
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{line_start, lines};

pub fn find(it: UseComparison<'_, '_>) -> Option<Finding> {
    let (scene, used, name) = (it.scene, it.used, it.used.name());
    let is_foreign =
        it.was.binding().is_none() && it.now.binding().is_none() && !scene.unit.file.dialect.is_predeclared(name);
    let (form, _) =
        used.named().filter(|(_, it)| is_foreign && used.arguments().is_none() && it.role != Role::Import)?;
    let Replacement { new, qualifiers } = replacement(scene, name)?;
    // A word that was there before shows only that a deleted line is like some other line.
    let is_novel = words(&scene.file(Version::Of(Side::Base))?.text).all(|word| word != new);
    (is_novel && !scene.any_use(Version::Of(scene.changer()), name, |_, _| true)).then_some(())?;
    let text = scene.result.text;
    let qualifier = words(&text[line_start(text, used.span.start)..used.span.start]).last().unwrap_or_default();
    // A member of something else may only share the name.
    let is_same_thing = form.operand().is_none_or(|operand| match operand.form() {
        Some(Form::Name(_)) => qualifiers.iter().any(|it| it == qualifier),
        _ => used.is_through_this(),
    });
    let fault = Fault::ReplacedName { author: scene.writer, old: name.into(), new };
    Some(Finding::at(fault, used.span.clone()).on(Evidence::proof_if(is_same_thing && qualifiers.len() > 1)))
}

/// One side wrote the same other word wherever it changed a name.
#[derive(Clone)]
pub struct Replacement {
    pub new: Vec<u8>,
    /// For each place, the word before it.
    qualifiers: Vec<Vec<u8>>,
}

/// What the changer of a lone file made of `old`.
pub fn replacement(scene: &Scene<'_>, old: &str) -> Option<Replacement> {
    (scene.is_lone() && scene.affected.may_be_removed(old)).then_some(())?;
    scene.replacements.borrow_mut().entry(old.to_owned()).or_insert_with(|| search(scene, old)).clone()
}

fn search(scene: &Scene<'_>, old: &str) -> Option<Replacement> {
    const MOST_COMPARED: usize = 200;
    let own = scene.file(Version::Of(scene.writer))?;
    let (old, hunks, mut found, mut unexplained) =
        (old.as_bytes(), &scene.result.hunks[scene.writer], None::<Replacement>, 0);
    let new_lines = LazyCell::new(|| {
        let new_lines = hunks.iter().flat_map(|hunk| lines(&scene.result.text[hunk.after.clone()]));
        new_lines.take(10 * MOST_COMPARED).map(|line| words(line).collect()).collect::<Vec<Vec<&[u8]>>>()
    });
    let finder = memchr::memmem::Finder::new(old);
    let old_texts = hunks.iter().map(|hunk| &own.text[hunk.before.clone()]).filter(|text| finder.find(text).is_some());
    for line in old_texts.flat_map(lines).filter(|line| words(line).any(|word| word == old)).take(MOST_COMPARED) {
        let before: Vec<&[u8]> = words(line).collect();
        let at = before.iter().position(|word| *word == old)?;
        let differences = |after: &Vec<&[u8]>| before.iter().zip(after).filter(|(a, b)| a != b && **a != old).count();
        let alike = new_lines.iter().filter(|after| after.len() == before.len() && after[at] != old);
        // A line of its own, such as an import, may have been sorted in elsewhere.
        match alike.min_by_key(|after| differences(after)).filter(|after| 4 * differences(after) < before.len()) {
            Some(after) if before.len() > 1 => {
                let replacement = found.get_or_insert(Replacement { new: after[at].to_vec(), qualifiers: Vec::new() });
                (replacement.new == after[at]).then_some(())?;
                replacement.qualifiers.push(at.checked_sub(1).map_or(Vec::new(), |previous| before[previous].to_vec()));
            }
            _ => unexplained += 1,
        }
    }
    found.filter(|found| found.qualifiers.len() > unexplained)
}
