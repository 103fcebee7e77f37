//! One walk over the changed parts of a file, which gathers what the rules for flaws look at.

use crate::language::Language;
use crate::language::grammar::Children;
use crate::language::grammar::names::ScopeKind;
use crate::names::syntax::Locator;
use crate::text::{self, Span};
use crate::tree::Node;

/// A node that defines names, is a scope or a list, or may hide a syntax error.
pub struct Site<'t> {
    pub node: Node<'t>,
    pub parent: Option<Node<'t>>,
    /// Tells it from other nodes. The parts of one type share it.
    pub identity: u64,
    /// Whether it may be one of several such parts.
    pub is_shared: bool,
    /// The nearest scope around it, among [`Survey::sites`].
    pub scope: Option<usize>,
    /// Its children that changed, but no tokens.
    pub changed: Vec<Node<'t>>,
}

/// What flaws are looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// To blame the merge, which needs evidence.
    Blame,
    /// To find a flaw of the result in a side, where any trace of it will do.
    Excuse,
}

pub struct Survey<'a, 't> {
    pub purpose: Purpose,
    pub language: &'a Language,
    pub tree: &'a Locator<'t>,
    /// Which nodes to look at.
    pub is_changed: &'a dyn Fn(&Span) -> bool,
    /// Which of those both sides changed. Only such terminals are parsed further.
    pub is_contested: &'a dyn Fn(&Span) -> bool,
    /// Outer ones first.
    pub sites: Vec<Site<'t>>,
}

impl<'a, 't> Survey<'a, 't> {
    pub fn of(
        purpose: Purpose,
        language: &'a Language,
        tree: &'a Locator<'t>,
        is_changed: &'a dyn Fn(&Span) -> bool,
        is_contested: &'a dyn Fn(&Span) -> bool,
    ) -> Self {
        let mut survey = Survey { purpose, language, tree, is_changed, is_contested, sites: Vec::new() };
        survey.visit(tree.root, None, None, 0);
        survey
    }

    /// The scopes around a site, from the nearest outwards.
    pub fn scopes_around(&self, site: &Site<'t>) -> impl Iterator<Item = &Site<'t>> {
        let outer = |site: &Site<'t>| site.scope.map(|index| &self.sites[index]);
        std::iter::successors(outer(site), move |site| outer(site))
    }

    /// The lists that both sides changed.
    pub fn contested_lists(&self) -> impl Iterator<Item = &Site<'t>> {
        self.sites.iter().filter(|site| site.node.rule().is_list() && (self.is_contested)(&site.node.span()))
    }

    /// The lists whose order is taste, and in which two changes may meet.
    pub fn crowded_sets(&self) -> impl Iterator<Item = &Site<'t>> {
        let is_set = |site: &Site<'t>| site.node.rule().children == Children::Unordered;
        self.sites.iter().filter(move |site| is_set(site) && (site.is_shared || site.changed.len() > 1))
    }

    /// `path` stands for the keys of the nodes around.
    fn visit(&mut self, node: Node<'t>, parent: Option<Node<'t>>, scope: Option<usize>, mut path: u64) {
        let rule = node.rule();
        let is_shared = parent.is_some_and(|parent| parent.rule().key.is_some())
            && rule.scope.is_some_and(ScopeKind::holds_members);
        let keyed_path = node.key().filter(|_| !node.is_leaf()).map(|key| text::mix(path, text::hash(&key.text)));
        let identity = if is_shared { keyed_path.unwrap_or(path) } else { node.address() as u64 };
        let is_wanted = |child: &Node<'t>| !child.is_token() && (self.is_changed)(&child.span());
        let mut changed: Vec<Node<'t>> = node.children_backwards().filter(is_wanted).collect();
        changed.reverse();
        let is_opened = rule.error || (rule.structure.is_some() && (self.is_contested)(&node.span()));
        let inner_scope = rule.scope.map(|_| self.sites.len()).or(scope);
        if is_opened || rule.is_list() || rule.scope.is_some() || rule.defines_names() {
            self.sites.push(Site { node, parent, identity, is_shared, scope, changed: changed.clone() });
        }
        if node.is_leaf() {
            if let Some(deep) = (is_opened && !rule.error).then(|| node.try_deep().ok()).flatten() {
                self.visit(deep, None, scope, path);
            }
            return;
        }
        match keyed_path {
            Some(keyed_path) => path = keyed_path,
            None if rule.scope.is_some() || rule.statement => path = identity,
            None => {}
        }
        changed.into_iter().for_each(|child| self.visit(child, Some(node), inner_scope, path));
    }
}
