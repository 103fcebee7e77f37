//! Pairs two trees from the top down, as the merge does.

use super::comments::{self, Gaps};
use super::{ChangeKind, ChangedPart, RawChange};
use crate::language::grammar::Rule;
use crate::merge::matching::{Entries, Entry, Link, Matcher, OverBudget, Pairing, is_shift, key_parts};
use crate::options::Lookahead;
use crate::tree::Node;

pub const MATCHER: Matcher = Matcher { lookahead: Lookahead::Grammar };

/// An entry that has no counterpart among the children of its parent's counterpart.
pub struct Stray<'t> {
    pub entry: Entry<'t>,
    pub node: Node<'t>,
    /// The same for all strays of one pair of parents.
    pub site: usize,
    /// Where it is, or would be, in the new version.
    pub near: usize,
    /// For an old stray, the new one that took its place.
    pub successor: Option<usize>,
}

#[derive(Default)]
pub struct Walk<'t> {
    pub changes: Vec<RawChange<'t>>,
    /// Those of the old version and those of the new.
    pub strays: [Vec<Stray<'t>>; 2],
    pub matched: usize,
    /// The new names of renamed nodes that are being walked. They are no changes of their own.
    names: Vec<Node<'t>>,
}

impl<'t> Walk<'t> {
    pub fn report(&mut self, kind: ChangeKind, old: Node<'t>, new: Node<'t>) {
        let parts = [old, new].map(|node| Some(ChangedPart::Node(node)));
        self.changes.push(RawChange { kind, parts, near: new.span().start });
    }

    /// Compares two versions of one node.
    pub fn nodes(&mut self, old: Node<'t>, new: Node<'t>) {
        let is_root = new == new.source.root();
        if self.names.contains(&new) || (!is_root && old.same_content(new)) {
            self.matched += size(old).min(size(new));
            return;
        }
        if !is_root && (old.deep().is_leaf() || new.deep().is_leaf()) {
            return self.report(ChangeKind::Changed, old, new);
        }
        let outer_names = self.names.len();
        if let Some(names) = new_names(old, new) {
            self.report(ChangeKind::Renamed, old, new);
            self.names.extend(names);
        }
        self.matched += 1;
        self.children(old.deep(), new.deep());
        self.names.truncate(outer_names);
    }

    fn children(&mut self, old: Node<'t>, new: Node<'t>) {
        let entries = [old, new].map(Entries::of);
        let pairing = pair(new.rule(), &entries);
        let [before, after] = &entries;
        let site = new.address();
        let mut gaps = Gaps::default();
        let mut near = new.span().start;
        let mut is_settled = vec![false; after.all.len()];
        let mut tokens_differ = false;
        for (at, (entry, link)) in before.all.iter().zip(&pairing.forward).enumerate() {
            let Some(node) = entry.node else { continue };
            let other = link.and_then(|link| Some((link, &after.all[link.to], after.all[link.to].node?)));
            let Some((link, other_entry, other)) = other.filter(|(.., other)| other.is_token() == node.is_token())
            else {
                tokens_differ |= node.is_token();
                self.stray(0, entry, site, near, None);
                continue;
            };
            is_settled[link.to] = true;
            if !link.moved {
                near = other.span().end;
            }
            if !node.is_token() && (link.replaced || !is_same_sort(node, other) || is_shift(node, other)) {
                self.stray(0, entry, site, other.span().start, Some(self.strays[1].len()));
                self.stray(1, other_entry, site, other.span().start, None);
                continue;
            }
            if link.moved {
                self.report(ChangeKind::Moved, node, other);
                self.changes.extend(comments::around(entry, other_entry));
            } else {
                gaps.stays(at, link.to);
            }
            self.nodes(node, other);
        }
        for (entry, _) in after.all.iter().zip(is_settled).filter(|(_, is_settled)| !is_settled) {
            tokens_differ |= entry.node.is_some_and(Node::is_token);
            self.stray(1, entry, site, entry.body.start, None);
        }
        // A bracket or a keyword says little alone, so the node that holds it is what changed.
        if tokens_differ {
            self.report(ChangeKind::Changed, old, new);
        }
        self.changes.extend(gaps.compare([old, new], &entries));
    }

    fn stray(&mut self, version: usize, entry: &Entry<'t>, site: usize, near: usize, successor: Option<usize>) {
        if let Some(node) = entry.node.filter(|node| !node.is_token()) {
            self.strays[version].push(Stray { entry: entry.clone(), node, site, near, successor });
        }
    }
}

/// Whether the two can be compared child by child, or else as leaves.
pub fn is_same_sort(old: Node<'_>, new: Node<'_>) -> bool {
    let (old, new) = (old.deep(), new.deep());
    old.is_leaf() == new.is_leaf() && (old.is_leaf() || old.rule().namespace == new.rule().namespace)
}

/// The leaves of a declaration's key, if they changed. A larger part of a key, such as a list of
/// parameters, is no name.
fn new_names<'t>(old: Node<'t>, new: Node<'t>) -> Option<Vec<Node<'t>>> {
    if !new.rule().defines_names() && !new.has_unique_key() {
        return None;
    }
    let [before, after] =
        [old, new].map(|node| key_parts(node).into_iter().filter(|part| part.is_leaf()).collect::<Vec<_>>());
    let differ = before.iter().zip(&after).any(|(old, new)| !old.same_code(*new));
    (differ && before.len() == after.len()).then_some(after)
}

/// Pairs all entries: a list's frame by its roles, and the rest as its rule says.
fn pair(rule: &Rule, entries: &[Entries<'_>; 2]) -> Pairing {
    let [old, new] = entries;
    let frame = Rule::default();
    let mut all = Pairing::empty(old.all.len(), new.all.len());
    let stretches = [
        (&frame, 0..old.body.start, 0..new.body.start),
        (rule, old.body.clone(), new.body.clone()),
        (&frame, old.body.end..old.all.len(), new.body.end..new.all.len()),
    ];
    for (rule, from, to) in stretches {
        let (before, after) = (&old.all[from.clone()], &new.all[to.clone()]);
        let by_code =
            |OverBudget| Pairing::of_unchanged([before, after].map(|all| all.iter().map(Entry::code_hash).collect()));
        let pairing = MATCHER.pair(rule, before, after).unwrap_or_else(by_code);
        for (at, link) in from.zip(pairing.forward) {
            all.forward[at] = link.map(|link| Link { to: link.to + to.start, ..link });
        }
    }
    all
}

/// The number of nodes that count, inside terminals too.
pub fn size(node: Node<'_>) -> usize {
    let one = |node: Node<'_>| match node.deep() {
        deep if deep == node => usize::from(!node.is_token()),
        deep => size(deep),
    };
    node.subtree().map(one).sum()
}
