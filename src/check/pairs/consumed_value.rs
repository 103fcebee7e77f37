//! An entry that uses a value below another that uses it up, where neither side had them so.
//!
//! In `S { name: s, length: s.len() }` the second field comes too late. Each side may have added one of them, or one
//! side swapped two fields and the other began to use `s` in the one that was first.

use super::lists::SharedList;
use crate::check::context::CheckContext;
use crate::document::{Evidence, Fault, Finding};
use crate::limits::budget;
use crate::text::sides::Side;
use crate::text::{self, Span};
use crate::tree::Node;

pub fn find<'t>(context: &CheckContext<'t, '_>, list: &SharedList<'t>) -> Option<Finding> {
    let mut consumed = list.entries.iter().enumerate().flat_map(|(index, upper)| {
        upper.node.consumed().into_iter().map(move |name| (upper, name, &list.entries[index + 1..]))
    });
    consumed.find_map(|(upper, name, below)| {
        let mut users = below.iter().filter(|it| (it.is_changed || upper.is_changed) && uses(it.node, name.text()));
        let is_known = |lower: Node<'t>| {
            let mut versions = Side::BRANCHES.into_iter().flat_map(|side| versions_in(context, side, list.node));
            versions.any(|own| has_in_order(own, [upper.node, lower], name.text()))
        };
        let lower = users.find(|lower| !is_known(lower.node))?;
        let fault = Fault::SharedObject { name: text::excerpt(name.text()) };
        let finding = Finding::new(fault, vec![upper.node.span(), lower.node.span()]).on(Evidence::Suspicion);
        Some(Finding { fix: lower.above(upper).filter(|_| !consumes(lower.node, name.text())), ..finding })
    })
}

fn consumes(entry: Node<'_>, name: &[u8]) -> bool {
    entry.consumed().iter().any(|it| it.text() == name)
}

fn uses(entry: Node<'_>, name: &[u8]) -> bool {
    budget::spend(entry.text().len());
    let mut is_used = false;
    if memchr::memmem::find(entry.text(), name).is_some() {
        entry.each_leaf(&mut |leaf| is_used |= leaf.text() == name && !leaf.rule().uses.is_empty());
    }
    is_used || consumes(entry, name)
}

/// The lists of one rule that a side has at the place of `list`.
fn versions_in<'t>(context: &CheckContext<'t, '_>, side: Side, list: Node<'t>) -> Vec<Node<'t>> {
    let place: Span = context.result.in_side(side, &list.span());
    let (mut found, mut pending) = (Vec::new(), Vec::from_iter(context.version(side).map(|it| it.root)));
    while let Some(node) = pending.pop().map(Node::deep) {
        pending.extend(node.children_backwards().filter(|child| text::touch(&child.span(), &place)));
        found.extend((node.rule_id() == list.rule_id()).then_some(node));
    }
    found
}

fn has_in_order(list: Node<'_>, [upper, lower]: [Node<'_>; 2], name: &[u8]) -> bool {
    let mut entries = list.children().into_iter();
    entries.any(|it| it.key() == upper.key() && consumes(it, name))
        && entries.any(|it| it.key() == lower.key() && uses(it, name))
}
