//! The members of a file that may move to another one.

use crate::language::grammar::names::ScopeKind;
use crate::merge::matching::{Entries, Entry, Matcher};
use crate::names::syntax::defined_names;
use crate::text::words::{Bag, words};
use crate::text::{self, Span};
use crate::tree::{Key, Node};

/// The keys from the outermost declaration down to a member.
pub type Address = Vec<Key>;

#[derive(Clone)]
pub struct Member<'t> {
    pub address: Address,
    pub entry: Entry<'t>,
    pub node: Node<'t>,
    /// How like it other code must be to be this member.
    pub least_similarity: f32,
}

impl<'t> Member<'t> {
    /// Outer ones first. What stands under a condition is left out, since it means something else without it.
    pub fn all(matcher: Matcher, root: Node<'t>) -> Vec<Member<'t>> {
        let mut members = Vec::new();
        collect(matcher, root, &mut Vec::new(), &mut members);
        members
    }

    /// With its comments.
    pub fn span(&self) -> Span {
        self.entry.lead.start..self.entry.trail.end
    }

    /// A word that stands in every file that has the member.
    pub fn name(&self) -> &'t [u8] {
        let declared = defined_names(self.node).map(|(_, name)| name);
        let keyed = self.node.rule().key.iter().flatten().flat_map(|path| self.node.select(path));
        declared.chain(keyed).find_map(|name| words(name.text()).next()).unwrap_or_default()
    }

    pub fn sketch(&self) -> MemberSketch {
        let code: Vec<u8> = text::without_space(self.node.text()).collect();
        MemberSketch { address: self.address.clone(), words: Bag::of(self.node.text()), code: text::hash(&code) }
    }
}

/// Enough of a member to compare it, once its tree is gone.
#[derive(Clone)]
pub struct MemberSketch {
    pub address: Address,
    pub words: Bag,
    /// A hash that is blind to white space.
    pub code: u64,
}

impl MemberSketch {
    pub fn has_key_of(&self, other: &MemberSketch) -> bool {
        self.address.last() == other.address.last()
    }
}

fn collect<'t>(matcher: Matcher, parent: Node<'t>, address: &mut Address, members: &mut Vec<Member<'t>>) {
    let rule = parent.rule();
    if parent.is_leaf() || rule.terminal || rule.deferred || rule.separator.is_some() {
        return;
    }
    for entry in Entries::of(parent).all {
        let Some(node) = entry.node.filter(|node| !node.is_token()) else { continue };
        if node.is_statement() || node.rule().scope == Some(ScopeKind::Conditional) {
            continue;
        }
        let key = node.unique_key().filter(|key| !key.text.is_empty());
        let depth = address.len();
        address.extend(key);
        if let Some(reach) = matcher.reach(node.rule()).filter(|reach| reach.depth > 0 && address.len() > depth) {
            members.push(Member { address: address.clone(), entry, node, least_similarity: reach.similarity });
        }
        collect(matcher, node, address, members);
        address.truncate(depth);
    }
}
