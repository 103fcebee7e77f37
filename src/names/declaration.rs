//! The declarations of a scope.

use super::symbol::{Parameter, Symbol, Takes};
use crate::language::grammar::{Declares, Feature, Origin, Path, Scope, Visible};
use crate::text::{self, Span};
use crate::tree::Node;

/// One name that a node declares.
#[derive(Clone, Copy)]
pub struct Declaration<'t> {
    pub node: Node<'t>,
    pub name: Node<'t>,
    pub declares: &'t Declares,
    /// The node that holds `node`.
    pub parent: Node<'t>,
    pub conditional: bool,
}

impl<'t> Declaration<'t> {
    pub fn is_import(&self) -> bool {
        self.declares.origin == Origin::Import
    }

    /// The part that uses rely on. The fields of a record may stand in its body.
    pub fn terms(&self) -> Span {
        let last = self.declares.parameters.as_ref().and_then(|path| self.node.select(path).pop());
        let header = header(self.node);
        header.start..last.map_or(0, |last| last.span().end).max(header.end)
    }

    pub fn parameters(&self) -> Option<Vec<Parameter>> {
        let parameter = |node: Node<'t>| Parameter {
            key: node.key().map(|key| key.text),
            takes: match () {
                _ if node.has_any(&self.declares.variadic) => Takes::Any,
                _ if node.has_any(&self.declares.optional) => Takes::OneOrNone,
                _ => Takes::One,
            },
        };
        Some(self.node.select(self.declares.parameters.as_ref()?).into_iter().map(parameter).collect())
    }

    /// `around` holds the nodes from the root down to this one's parent.
    pub(super) fn symbol(&self, around: &[Node<'t>]) -> Symbol {
        let keys = |nodes: &[Node<'t>]| nodes.iter().filter_map(|node| Some(node.key()?.text)).collect::<Vec<_>>();
        let module = (self.declares.origin != Origin::Here).then(|| keys(&[self.parent, self.node]).concat());
        let (name, kind) = (self.name.text().to_vec(), self.declares.kind);
        Symbol { module, owner: keys(around), name, kind, parameters: self.parameters() }
    }
}

/// A node without its body, if it has one.
pub fn header(node: Node<'_>) -> Span {
    let rule = node.rule();
    // Such a list is its own body.
    if rule.is_list() && rule.separator.is_none() && !rule.head.is_empty() {
        let frame = node.children().into_iter().take_while(|child| rule.is_framed_by(child.rule_id()));
        return node.span().start..frame.last().map_or(node.span().start + 1, |last| last.span().end);
    }
    let is_body = |child: &Node<'_>| {
        let rule = child.rule();
        rule.structure.is_some() || child.is_statement() || (rule.is_list() && rule.separator.is_none() && !rule.unite)
    };
    let body = node.children_backwards().find(|child| !child.is_token()).filter(is_body);
    node.span().start..body.map_or(node.span().end, |body| body.span().start).max(node.span().start + 1)
}

/// What stands at `paths`, without its layout.
pub fn spellings(node: Node<'_>, paths: &[Path]) -> Vec<Vec<u8>> {
    let spelling = |part: Node<'_>| {
        let mut text = Vec::new();
        part.spell(&[], &mut text);
        text
    };
    paths.iter().flat_map(|path| node.select(path)).map(spelling).collect()
}

/// What a scope itself declares.
pub fn declared_in(scope: Node<'_>) -> Vec<Declaration<'_>> {
    Table::of(scope, Extent::Own).all().collect()
}

/// Which declarations a table holds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Extent {
    /// Those of the scope itself.
    Own,
    /// Those in any nested scope that are visible in the whole file.
    File,
}

#[derive(Default)]
pub struct Table<'t> {
    /// Sorted by the hash of the name.
    by_name: Vec<(u64, Declaration<'t>)>,
    pub wildcards: Vec<Declaration<'t>>,
}

impl<'t> Table<'t> {
    pub fn of(scope: Node<'t>, extent: Extent) -> Self {
        let mut table = Table::default();
        table.collect(scope, scope, extent, false);
        table.by_name.sort_unstable_by_key(|(hash, declaration)| (*hash, declaration.name.span().start));
        table
    }

    pub fn all(&self) -> impl Iterator<Item = Declaration<'t>> {
        self.by_name.iter().map(|(_, declaration)| *declaration)
    }

    pub fn named(&self, name: &[u8]) -> impl Iterator<Item = Declaration<'t>> {
        const MOST_OVERLOADS: usize = 200;
        let hash = text::hash(name);
        let from = self.by_name.partition_point(|(known, _)| *known < hash);
        let named = self.by_name[from..].iter().take(MOST_OVERLOADS).take_while(move |(known, _)| *known == hash);
        named.map(|(_, declaration)| *declaration)
    }

    fn collect(&mut self, scope: Node<'t>, parent: Node<'t>, extent: Extent, conditional: bool) {
        for node in parent.children_backwards().filter(|node| node.holds_any(&[Feature::Declares, Feature::Structure]))
        {
            let rule = node.rule();
            let declared = rule.declares.iter().filter(|it| it.visible != Visible::Nowhere);
            for declares in declared.filter(|it| (it.visible == Visible::InFile) == (extent == Extent::File)) {
                node.select_backwards(&declares.name, &mut |name| {
                    let declaration = Declaration { node, name, declares, parent, conditional };
                    match declares.origin {
                        Origin::Wildcard => self.wildcards.push(declaration),
                        _ => self.by_name.push((text::hash(name.text()), declaration)),
                    }
                });
            }
            match rule.structure {
                // A body that is no scope of its own declares into the block around it.
                Some(deeper)
                    if scope.rule().scope == Some(Scope::Block)
                        && extent == Extent::Own
                        && node.source.grammar.rule(deeper).scope.is_none() =>
                {
                    self.collect(scope, node.deep(), extent, conditional);
                }
                _ if rule.scope.is_none() => self.collect(scope, node, extent, conditional),
                _ if rule.scope == Some(Scope::Conditional) => self.collect(scope, node, extent, true),
                _ if extent == Extent::File && !rule.deferred => self.collect(scope, node, extent, conditional),
                _ => {}
            }
        }
    }
}
