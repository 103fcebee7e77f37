//! The merged tree of a file, and the edits to it.

use super::amendments::{Amendments, Graft};
use super::node::MergedNode;
use super::relocate::find_grafts;
use super::request::Request;
use super::superimpose::{Notes, Superimposer};
use crate::text::Span;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

pub struct MergedTree<'t> {
    /// What stands before the root, which is a byte order mark at most.
    pub prefix: &'t [u8],
    pub root: MergedNode<'t>,
    pub notes: Notes<'t>,
    request: Request<'t>,
    versions: Sides<Option<Node<'t>>>,
    grafts: Vec<Graft<'t>>,
    kept: Vec<(Side, Span)>,
    dropped: Vec<(Side, Span)>,
}

impl<'t> MergedTree<'t> {
    /// Without a base, members unite and every other difference conflicts.
    pub fn superimpose(base: Option<Node<'t>>, left: Node<'t>, right: Node<'t>, request: Request<'t>) -> Self {
        let (versions, mut notes) = (Sides::new(base, Some(left), Some(right)), Notes::default());
        let root = Superimposer::new(request, Amendments::default(), &[], &mut notes).root(versions, None);
        let prefix = &left.source.text[..left.span().start];
        MergedTree { prefix, root, notes, request, versions, grafts: Vec::new(), kept: Vec::new(), dropped: Vec::new() }
    }

    /// Takes each edit that has lost its place to where the other side moved its code.
    pub fn relocate(&mut self) {
        let Some(roots) = self.versions.all() else { return };
        self.grafts = find_grafts(self.request.matcher(), roots, &self.root);
        while !self.grafts.is_empty() {
            let places: Vec<_> = self.grafts.iter().flat_map(Graft::places).collect();
            let placed = self.revise(&places);
            if !placed.contains(&false) {
                return;
            }
            // A graft whose target is itself in conflict found no place, and its edit would be lost.
            let mut placed = placed.into_iter();
            self.grafts.retain(|_| placed.next() == Some(true));
            self.revise(&places);
        }
    }

    /// Puts back declarations of one side that the other side deleted, and leaves out others that one side wrote.
    pub fn amend(&mut self, kept: Vec<(Side, Span)>, dropped: Vec<(Side, Span)>) {
        (self.kept, self.dropped) = (kept, dropped);
        let amended = self.kept.iter().chain(&self.dropped).cloned();
        let places: Vec<_> = self.grafts.iter().flat_map(Graft::places).chain(amended).collect();
        self.revise(&places);
    }

    pub fn dropped(&self) -> &[(Side, Span)] {
        &self.dropped
    }

    pub fn kept(&self) -> &[(Side, Span)] {
        &self.kept
    }

    /// Brings the nodes that hold `places` in line with the amendments, and says which grafts found their place.
    fn revise(&mut self, places: &[(Side, Span)]) -> Vec<bool> {
        let amendments = Amendments { grafts: &self.grafts, kept: &self.kept, dropped: &self.dropped };
        let mut superimposer = Superimposer::new(self.request, amendments, places, &mut self.notes);
        let earlier = std::mem::replace(&mut self.root, MergedNode::EMPTY);
        self.root = superimposer.root(self.versions, Some(earlier));
        superimposer.placed
    }
}
