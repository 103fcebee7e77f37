//! A new use of a name that the other side replaced wherever it stood.
//!
//! Left makes every `Cart` a `Basket`, and right adds a use of `Cart`. The class is declared in
//! another file, where it was most likely renamed.

use foldhash::{HashMap, HashMapExt};

use crate::check::exam::CheckContext;
use crate::check::finding::{Evidence, Fault, Finding};
use crate::check::replacement::Replacement;
use crate::limits;
use crate::text::line_start;
use crate::text::sides::Side;
use crate::text::words::words;

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    let (mut findings, mut known) = (Vec::new(), HashMap::new());
    let predeclared = &exam.inputs.language.grammar.header.predeclared;
    for (author, additions, passage) in exam.passages() {
        let unresolved =
            passage.uses.iter().filter(|(used, now)| now.is_none() && additions.stakes.may_be_removed(used.name));
        for (used, _) in unresolved {
            if known.len() >= limits::NAME_FINDINGS || predeclared.iter().any(|name| name.as_bytes() == used.name) {
                continue;
            }
            let has = |side: Side, name| {
                exam.names_of(side).is_some_and(|names| names.all_uses_of(name, names.root.span()).next().is_some())
            };
            let replacement = known.entry((author, used.name)).or_insert_with(|| {
                let replacement = Replacement::of(exam, author, used.name)?;
                // A word that was there before shows only that a deleted line is like some other line.
                let is_novel = words(exam.inputs.texts.base).all(|word| word != replacement.new);
                (is_novel && !has(author.other(), used.name)).then_some(replacement)
            });
            let Some(Replacement { new, qualifiers }) = replacement else { continue };
            let was_declared = || {
                let own = exam.names_of(author);
                exam.originals(author, used).iter().any(|it| own.and_then(|own| own.meaning(it)).is_some())
            };
            let text = exam.result.text;
            let qualifier = words(&text[line_start(text, used.span.start)..used.span.start]).last().unwrap_or_default();
            // A member of something else may only share the name.
            let is_same_thing = !(used.uses.qualified || used.uses.on_operand)
                || (used.operand().is_some() && qualifiers.contains(&qualifier));
            if exam.is_new(author, passage, used) && !was_declared() {
                let is_proved = is_same_thing && qualifiers.len() > 1;
                let fault = Fault::ReplacedName { author, old: used.name.to_vec(), new: new.to_vec() };
                findings.push(Finding::at(fault, used.span.clone()).on(Evidence::proof_if(is_proved)));
            }
        }
    }
    findings
}
