//! Finds the entries that a version has and its base has not, at any depth. Code that seems
//! deleted may have been moved or shifted there.

use std::cell::{LazyCell, OnceCell};

use super::entry::{Entries, Entry};
use super::pairing::Matcher;
use crate::text::similarity::NEARLY_SAME;
use crate::text::words::Bag;
use crate::tree::Node;

/// A list with entries that are new in it.
pub struct FreshList<'t> {
    pub node: Node<'t>,
    pub entries: Entries<'t>,
    /// For each entry of the body, whether it is new.
    pub fresh: Vec<bool>,
    /// For each entry of the body, its words once they are asked for.
    words: Vec<OnceCell<Bag>>,
}

impl<'t> FreshList<'t> {
    pub fn fresh_entries(&self) -> impl Iterator<Item = &Entry<'t>> {
        self.entries.body().iter().zip(&self.fresh).filter(|(_, fresh)| **fresh).map(|(entry, _)| entry)
    }

    /// The words of an entry of the body, with those of its comments.
    pub fn words(&self, at: usize) -> &Bag {
        let entry = &self.entries.body()[at];
        self.words[at].get_or_init(|| Bag::of(entry.slice(&(entry.lead.start..entry.trail.end))))
    }
}

/// Collects the lists in `new` that gained entries. `deep` says whether to look inside terminals.
pub fn fresh_lists<'t>(
    matcher: Matcher,
    old: Option<Node<'t>>,
    new: Node<'t>,
    deep: bool,
    found: &mut Vec<FreshList<'t>>,
) {
    if old.is_some_and(|old| old.text() == new.text()) || (new.rule().terminal && !deep) {
        return;
    }
    let new = new.deep();
    if new.is_leaf() {
        return;
    }
    let entries = Entries::of(new);
    let before = old.map(Node::deep).filter(|old| old.rule().namespace == new.rule().namespace).map(Entries::of);
    let before = before.unwrap_or_default();
    let Ok(pairing) = matcher.pair(new.rule(), before.body(), entries.body()) else { return };
    let mut fresh = Vec::with_capacity(entries.body.len());
    for (entry, old) in entries.body().iter().zip(&pairing.backward) {
        let old = old.filter(|&old| pairing.forward[old].is_some_and(|link| !link.replaced));
        let old = old
            .map(|old| &before.body()[old])
            .filter(|old| !old.node.zip(entry.node).is_some_and(|(a, b)| is_shift(a, b)));
        fresh.push(old.is_none());
        if let Some(node) = entry.node {
            fresh_lists(matcher, old.and_then(|old| old.node), node, deep, found);
        }
    }
    if new.rule().is_list() && fresh.contains(&true) {
        found.push(FreshList { node: new, entries, words: vec![OnceCell::new(); fresh.len()], fresh });
    }
}

/// Whether one of two similar nodes is not the other edited, but holds it: a descendant of its
/// rule is more like the other than it is itself.
pub fn is_shift(old: Node<'_>, new: Node<'_>) -> bool {
    if !old.is_statement() || old.text() == new.text() {
        return false;
    }
    let (inner, outer) = if old.text().len() < new.text().len() { (old, new) } else { (new, old) };
    let words = LazyCell::new(|| Bag::of(inner.text()));
    let similarity = |node: Node<'_>| words.similarity(&Bag::of(node.text()));
    let to_beat = LazyCell::new(|| similarity(outer));
    let is_closer = |similarity: f32| similarity > NEARLY_SAME && similarity > *to_beat;
    let mut pending = outer.children();
    while let Some(node) = pending.pop() {
        if 2 * node.text().len() < inner.text().len() {
            continue;
        }
        if node.rule_id() == inner.rule_id() && is_closer(similarity(node)) {
            return true;
        }
        pending.extend(node.deep().children_backwards());
    }
    false
}
