//! A new use of a declaration whose terms the other side changed.
//!
//! Left makes a field `final`, and right adds an assignment to it. Or left swaps two parameters,
//! and right adds a call in the old order. The name still resolves, but the use is wrong.

use foldhash::{HashSet, HashSetExt};
use memchr::memmem;

use crate::check::exam::CheckContext;
use crate::check::finding::{Breach, Evidence, Fault, Finding};
use crate::check::replacement::evidence_for_operand;
use crate::language::grammar::{Feature, Grammar, Path};
use crate::limits;
use crate::names::{Declaration, Provider, Use, holds, spellings};
use crate::text::sides::Side;
use crate::text::words::{is_word_byte, word_spans};
use crate::text::{Span, lines};
use crate::tree::Node;

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    let (mut findings, mut judged) = (Vec::new(), HashSet::new());
    for (author, _, passage) in exam.passages() {
        for (used, now) in &passage.uses {
            let Some(now) = now.filter(|now| now.is_unique).map(|now| now.declaration) else { continue };
            // A last field may have been deleted, with its line.
            let Span { start, end } = now.terms();
            let is_suspect = exam.result.touched_by(author.other(), &(start..end + 2)) || !is_in_reach(used, &now);
            if findings.len() < limits::NAME_FINDINGS
                && is_suspect
                && let Some((breach, evidence)) = compare(exam, author, used, now)
                && exam.is_new(author, passage, used)
                && judged.insert((used.name, breach, passage.hunk.after.start))
            {
                let fault = Fault::ChangedContract { author, name: used.name.to_vec(), breach };
                findings.push(Finding::at(fault, used.span.clone()).on(evidence));
            }
        }
    }
    findings
}

/// Whether the use stands in the context that the declaration needs, such as an object.
fn is_in_reach(used: &Use<'_>, declared: &Declaration<'_>) -> bool {
    let Some(need) = declared.declares.needs.as_ref().filter(|need| holds(need, declared.node)) else { return true };
    !used.uses.qualified && Provider::around(&used.path, &need.name).is_none_or(Provider::is_open)
}

fn compare<'t>(
    exam: &CheckContext<'t, '_>,
    author: Side,
    used: &Use<'t>,
    now: Declaration<'t>,
) -> Option<(Breach, Evidence)> {
    let own = exam.names_of(author)?;
    // A use that the other side edited too was written with both versions in mind.
    let original = exam.originals(author, used).into_iter().find(|it| it.node.same_code(used.node))?;
    let was = own.meaning(&original).filter(|was| was.is_unique)?.declaration;
    (was.declares.kind == now.declares.kind).then_some(())?;
    let differ = |paths: &[Path]| {
        if was.node.rule_id() != now.node.rule_id() {
            return false;
        }
        let (old, new) = (spellings(was.node, paths), spellings(now.node, paths));
        old.len() != new.len()
            || old.iter().zip(&new).any(|(old, new)| !is_same_but_qualified(old, new, now.node.source.grammar))
    };
    let is_new_to_author = || memmem::find(exam.inputs.texts[author], &exam.result.text[now.terms()]).is_none();
    let is_read_only = |it: &Declaration<'t>| it.node.has_any(&it.declares.read_only);
    // Old uses that the other side left alone speak against the change being a break.
    let old_uses_followed = || {
        let uses = exam.names.uses_of(used.name, exam.names.root.span());
        let means_it =
            |it: &Use<'t>| exam.names.meaning(it).is_some_and(|meaning| meaning.declaration.name == now.name);
        let is_old =
            |it: &Use<'t>| it.is_like(used) && it.arguments().is_some() && !exam.result.touched_by(author, &it.span);
        let old: Vec<_> = uses.filter(|it| is_old(it) && means_it(it)).collect();
        old.is_empty() || old.iter().any(|it| exam.result.touched_by(author.other(), &it.node.span()))
    };
    let (breach, evidence) = if is_in_reach(&original, &was) && !is_in_reach(used, &now) {
        (Breach::OutOfReach, Evidence::Proof)
    } else if !exam.was_changed(author, was.terms()) && !is_new_to_author() {
        return None;
    } else if used.is_write() && is_read_only(&now) && !is_read_only(&was) {
        // Code that runs while an object is made may set what is read-only later.
        (Breach::ReadOnly, Evidence::proof_if(!used.path.iter().any(|node| node.rule().is_constructor())))
    } else if is_reordered(used, &was, &now) {
        (Breach::Reordered, Evidence::proof_if(old_uses_followed()))
    } else if (used.uses.arguments.is_some() || used.uses.member) && differ(&now.declares.traits) {
        (Breach::Contract, Evidence::proof_if(old_uses_followed()))
    } else if differ(&now.declares.contract)
        && was.parameters().map(|it| it.len()) == now.parameters().map(|it| it.len())
    {
        (
            Breach::Contract,
            Evidence::proof_if(is_abandoned_idiom(exam, author, used) || is_result_reshaped(used, &was, &now)),
        )
    } else {
        return None;
    };
    Some((breach, evidence.max(evidence_for_operand(exam, author, used, &was)?)))
}

/// Whether one spelling is the other with a run of words put in, each followed by the same sign, as
/// `a.b.Task` is `Task`.
fn is_same_but_qualified(a: &[u8], b: &[u8], grammar: &Grammar) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let tail = short.iter().rev().zip(long.iter().rev()).take_while(|(a, b)| a == b).count();
    let head = short.len() - tail;
    let added = &long[head..long.len() - tail];
    let mut signs = added.iter().filter(|&&byte| !is_word_byte(byte));
    let is_qualifier = |sign: &u8| {
        sign.is_ascii_punctuation()
            && grammar
                .rules_with(Feature::Separator)
                .all(|rule| rule.separator.as_deref().map(str::as_bytes) != Some(&[*sign]))
            && is_word_byte(added[0])
            && short.get(head).copied().is_some_and(is_word_byte)
    };
    short[..head] == long[..head] && added.last().is_none_or(|sign| is_qualifier(sign) && signs.all(|it| it == sign))
}

/// Whether a call gives another number of results, and the use does something with them.
fn is_result_reshaped(used: &Use<'_>, was: &Declaration<'_>, now: &Declaration<'_>) -> bool {
    let results = |it: &Declaration<'_>| {
        let result = it.declares.contract.first().and_then(|path| it.node.select(path).pop());
        result.map_or(0, Node::width)
    };
    let statement = used.path.iter().rfind(|node| node.is_statement());
    let stands_alone = statement.is_some_and(|it| {
        it.children_backwards().filter(|part| !part.is_token()).count() == 1
            && it.rule().needs.is_empty()
            && it.rule().declares.is_empty()
    });
    used.uses.arguments.is_some() && results(was) != results(now) && !stands_alone
}

/// Whether an argument that is given by position now goes to another parameter.
fn is_reordered(used: &Use<'_>, was: &Declaration<'_>, now: &Declaration<'_>) -> bool {
    let (Some(arguments), Some(old), Some(new)) = (used.arguments(), was.parameters(), now.parameters()) else {
        return false;
    };
    let mut by_position = old.iter().zip(&new).take(arguments.count.saturating_sub(arguments.keywords.len()));
    by_position.any(|(was, now)| was.key != now.key && was.key.is_some() && new.iter().any(|it| it.key == was.key))
}

/// Whether the name and the word after it stood so in the base, and the other side rewrote each
/// such place along with the declaration, as `items.length` to `items.size()`.
fn is_abandoned_idiom(exam: &CheckContext<'_, '_>, author: Side, used: &Use<'_>) -> bool {
    let after = &exam.result.text[used.span.end..];
    let line = lines(after).next().unwrap_or_default();
    let Some(next) = word_spans(line).next().filter(|next| next.start <= 4) else { return false };
    let idiom = &exam.result.text[used.span.start..used.span.end + next.end];
    let has = |side: Side| memmem::find(exam.inputs.texts[side], idiom).is_some();
    has(Side::Base) && !has(author.other())
}
