//! Keeps an entry that both sides wrote from being one side's edit and the other's addition.
//!
//! Left adds `use b;` beside `use a;`. Right adds it too and deletes `use a;`, which looks like an edit of `a` into `b`.
//! With that link, the result would have `use b;` twice.

use std::cell::LazyCell;

use foldhash::HashMap;

use crate::language::grammar::Rule;
use crate::merge::matching::{Entry, Link, Pairing};
use crate::text::sides::{Side, Sides};
use crate::text::words::words;
use crate::tree::Node;

/// Where order is meaning, code with fewer words than this may be written twice by chance.
const TELLING_WORDS: usize = 3;

/// Undoes each link to an entry that the other side has as one of its own. If the other side's link is a guess too,
/// it is led to that entry instead.
pub fn reconcile_links<'t>(rule: &Rule, entries: Sides<&[Entry<'t>]>, pairings: &mut Sides<Pairing>) {
    let changes = Side::BRANCHES.map(|side| {
        let (pairings, other) = (&*pairings, side.other());
        let written = LazyCell::new(|| written_by(rule, entries, other, &pairings[other]));
        let links = pairings[side].forward.iter().enumerate().filter_map(|(base, link)| Some((base, (*link)?)));
        let doubled = |&(base, link): &(usize, Link)| {
            let (old, new) = (&entries.base[base], &entries[side][link.to]);
            let theirs = pairings[other].forward[base].map(|link| &entries[other][link.to]);
            if old.text() == new.text() || theirs.is_some_and(|it| it.text() == new.text()) {
                return None;
            }
            let mut beside = pairings[other].inserted_beside(base);
            if !rule.is_list() {
                let is_replaced = old.rule_id() != new.rule_id() || new.node.is_some_and(Node::is_token);
                return beside.find(|&at| is_replaced && has_same_role(&entries[other][at], new));
            }
            // A link without any similarity needs less against it.
            let fewest = TELLING_WORDS - usize::from(link.replaced && rule.block);
            let is_telling =
                || !new.keeps_order_in(rule) || (theirs.is_some() && words(new.text()).nth(fewest - 1).is_some());
            let elsewhere = || written.get(new.text()).copied().filter(|_| is_telling());
            let copy = || beside.find(|&at| entries[other][at].text() == new.text()).or_else(elsewhere);
            (!new.has_unique_key()).then(copy)?.filter(|_| !old.same_code(new))
        };
        links.filter_map(|link| Some((link, doubled(&link)?))).collect::<Vec<_>>()
    });
    for (side, changes) in Side::BRANCHES.into_iter().zip(changes) {
        let (other, mut has_linked) = (side.other(), false);
        for ((base, link), copy) in changes {
            let is_guess = |link: Link| !entries[other][link.to].same_code(&entries.base[base]);
            let is_free = rule.is_list() && !link.replaced && pairings[other].backward[copy].is_none();
            if is_free && pairings[other].forward[base].is_some_and(is_guess) {
                pairings[other].unlink(base);
                pairings[other].link(base, copy);
                has_linked = true;
            } else {
                pairings[side].unlink(base);
            }
        }
        if has_linked {
            pairings[other].mark_moves();
        }
    }
}

/// The position of each text that `side` added, or made of an entry whose order does not matter.
fn written_by<'t>(
    rule: &Rule,
    entries: Sides<&[Entry<'t>]>,
    side: Side,
    pairing: &Pairing,
) -> HashMap<&'t [u8], usize> {
    let is_written = |(at, entry): &(usize, &Entry<'t>)| {
        pairing.backward[*at]
            .is_none_or(|base| entries.base[base].text() != entry.text() && !entry.keeps_order_in(rule))
    };
    entries[side].iter().enumerate().filter(is_written).map(|(at, entry)| (entry.text(), at)).collect()
}

/// Whether two children of a fixed node serve one purpose.
fn has_same_role(a: &Entry<'_>, b: &Entry<'_>) -> bool {
    a.rule_id() == b.rule_id() && (a.node.is_some_and(|node| !node.is_token()) || a.text() == b.text())
}
