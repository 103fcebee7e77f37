//! A declaration that one side deleted, and that is back because the other side moved or renamed it.
//!
//! To a line merge, both sides deleted the lines at the old place, and one added some elsewhere.
//! An import that comes back under another path or in another form, and that nothing uses, can simply be left out. One
//! that comes back under a similar name may be another import, which acts without being named, so it is a suspicion.

use std::cell::OnceCell;

use foldhash::HashMap;

use crate::check::context::CheckContext;
use crate::document::{Evidence, Fault, Finding, Fix};
use crate::language::grammar::names::{Mark, Sort};
use crate::limits;
use crate::names::syntax::{defined_names, defines, mark};
use crate::text::line_merge::Change;
use crate::text::sides::{Side, Sides};
use crate::text::words::{Bag, words};
use crate::text::{self, Span};
use crate::tree::{Key, Node};

/// The keyed entries of one version, by their own key and those around them.
type Members<'t> = HashMap<(u64, Key), Node<'t>>;

/// Overloads and constants of one family are nearly the same, so a member that came back must be closer still.
const ALMOST_EQUAL: f32 = 0.85;

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    let alignment = context.inputs.alignment;
    let spans = |side: Side, of_both: bool| -> Vec<Span> {
        let regions = alignment.regions.iter().filter(|it| !(of_both && matches!(it.change, Change::One(_))));
        regions.map(|region| alignment.spans(region)[side].clone()).filter(|it| !(of_both && it.is_empty())).collect()
    };
    let removed = spans(Side::Base, true);
    let Some(base) = (!removed.is_empty()).then(|| context.version(Side::Base)).flatten() else { return Vec::new() };
    let mut old = members(base.root, &|span| touches(&removed, span));
    old.retain(|_, node| touches(&removed, &(node.span().start + 1..node.span().start + 1)));
    let versions = Sides::from_fn(|side| {
        let changed = spans(side, false);
        let names = (!old.is_empty()).then(|| context.version(side)).flatten()?;
        Some(members(names.root, &|span| touches(&changed, span)))
    });
    let Some(versions) = versions.all() else { return Vec::new() };
    let mut gone: Vec<_> = old.iter().filter(|(id, _)| versions.iter().any(|it| !it.contains_key(id))).collect();
    gone.sort_by_key(|(_, node)| node.span().start);
    gone.truncate(limits::NAME_FINDINGS);
    let merged = members(context.merged.root, &|span| !gone.is_empty() && context.result.touched_by_any(span));
    let mut fresh: Vec<_> = merged.iter().filter(|(id, _)| !versions.base.contains_key(id)).collect();
    fresh.sort_by_key(|(_, node)| node.span().start);
    fresh.truncate(limits::NAME_FINDINGS);

    let everything: Sides<OnceCell<Members<'_>>> = Sides::default();
    let is_kept = |node: Node<'_>| {
        context
            .method
            .intent()
            .kept
            .iter()
            .any(|(side, span)| context.inputs.texts[*side][span.clone()] == *node.text())
    };
    let finding = |(id, &was): (&(u64, Key), &Node<'_>)| {
        let import = imported(was);
        let label = || import.map(|(name, _)| text::excerpt(name)).or_else(|| was.label()).unwrap_or_default();
        let fault = |deleter: Side| Fault::BroughtBack { deleter, label: label() };
        if let Some(&now) = merged.get(id) {
            // Another list of imports may have the same key.
            (!now.has_any(&now.rule().repeats)).then_some(())?;
            // The same keys come again in each record of a list, so the unchanged ones count too.
            let lacks_it = |side: Side| {
                let all = || context.version(side).map(|names| members(names.root, &|_| true)).unwrap_or_default();
                !versions[side].contains_key(id) && !everything[side].get_or_init(all).contains_key(id)
            };
            let deleter = Side::BRANCHES.into_iter().find(|&side| lacks_it(side))?;
            return (!is_kept(now) && !now.rule().stays_for_additions())
                .then(|| Finding::at(fault(deleter), now.span()));
        }
        Side::BRANCHES.iter().all(|&side| !versions[side].contains_key(id)).then_some(())?;
        let words = Bag::of(was.text());
        let is_same_import = |now: Node<'_>| import.is_some() && imported(now) == import;
        let succeeds = |now: Node<'_>| match import {
            Some(_) => is_same_import(now) || is_renamed_import(was, now),
            None => now.rule_id() == was.rule_id() && is_renamed(was, &words, now),
        };
        let successors = fresh.iter().filter(|(_, now)| succeeds(**now));
        let (new_id, now) = successors.min_by_key(|(_, now)| !is_same_import(**now))?;
        let mover = Side::BRANCHES.into_iter().find(|&side| versions[side].contains_key(new_id))?;
        let has_successor = |(id, it): (&(u64, Key), &Node<'_>)| !versions.base.contains_key(id) && succeeds(*it);
        if versions[mover.other()].iter().any(has_successor) {
            return None;
        }
        let fix = is_same_import(**now).then(|| Fix::Drop(mover, versions[mover][*new_id].span()));
        let evidence = Evidence::proof_if(import.is_none() || fix.is_some());
        let is_used =
            import.and(imported(**now)).is_some_and(|(name, _)| is_mentioned_twice(context.result.text, name));
        (!is_used).then(|| Finding { fix, ..Finding::at(fault(mover.other()), now.span()) }.on(evidence))
    };
    let mut findings: Vec<Finding> = gone.into_iter().filter_map(finding).collect();
    // A list of one import, and that import, have the same successor.
    findings.dedup_by(|a, b| a.spans == b.spans);
    findings
}

/// `spans` rise.
fn touches(spans: &[Span], span: &Span) -> bool {
    spans.get(spans.partition_point(|it| it.end < span.start)).is_some_and(|it| text::touch(it, span))
}

fn members<'t>(root: Node<'t>, is_wanted: &dyn Fn(&Span) -> bool) -> Members<'t> {
    let (mut found, mut pending) = (Members::default(), vec![(root, 0)]);
    while let Some((parent, owner)) = pending.pop() {
        for node in parent.children_backwards().filter(|node| !node.is_token() && is_wanted(&node.span())) {
            let key = node.key();
            if !node.rule().terminal {
                pending.push((node, key.as_ref().map_or(owner, |key| text::mix(owner, text::hash(&key.text)))));
            }
            let is_member =
                parent.rule().is_list() && (!node.has_any(&node.rule().repeats) || imported(node).is_some());
            found.extend(key.filter(|key| is_member && !key.text.is_empty()).map(|key| ((owner, key), node)));
        }
    }
    found
}

/// The one name that the node imports, and whether that is for the file's own use and not only passed on.
fn imported(node: Node<'_>) -> Option<(&[u8], bool)> {
    defines(node).find(|it| matches!(it.sort, Sort::Import | Sort::Imports))?;
    let importers: Vec<Node<'_>> = node.subtree().filter(|it| defines(*it).any(|it| it.sort == Sort::Import)).collect();
    let named = importers.iter().flat_map(|&node| defined_names(node).map(move |(define, name)| (node, define, name)));
    let named: Vec<_> = named.filter(|(_, define, _)| define.sort == Sort::Import).collect();
    let [(node, define, name)] = named[..] else { return None };
    // A list may also import something that it does not name.
    let is_alone = importers.iter().all(|it| text::contains(&it.span(), &name.span()));
    (is_alone && mark(node, define, Mark::Wildcard) != Some(true)).then(|| (name.text(), define.kind.is_some()))
}

/// Whether two imports differ only in words that share a start or an end of half their length.
fn is_renamed_import(was: Node<'_>, now: Node<'_>) -> bool {
    let is_alike = |(old, new): (&[u8], &[u8])| {
        let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let end = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
        2 * start.max(end) >= old.len().max(new.len())
    };
    let (old, new) = (|| words(was.text()), || words(now.text()));
    imported(now).is_some() && old().count() == new().count() && old().zip(new()).all(is_alike)
}

/// A comment may rest on an import too, so any mention counts.
fn is_mentioned_twice(text: &[u8], name: &[u8]) -> bool {
    words(text).filter(|word| *word == name).nth(1).is_some()
}

/// Short members look alike by nature, so only those with some code count.
fn is_renamed(was: Node<'_>, words: &Bag, now: Node<'_>) -> bool {
    const LEAST_WORDS: usize = 7;
    let is_near_in_size = was.text().len().abs_diff(now.text().len()) < was.text().len() / 2;
    words.len() >= LEAST_WORDS && is_near_in_size && words.similarity(&Bag::of(now.text())) >= ALMOST_EQUAL
}
