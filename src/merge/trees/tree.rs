//! The merged tree of a file, and its amendments: where moved code went, which imports must stay, and which
//! additions must come first.

use super::indent::Shifts;
use super::node::MergedNode;
use super::relocate::find_grafts;
use super::superimpose::{Observations, Superimposer};
use crate::language::Language;
use crate::language::grammar::Rule;
use crate::merge::matching::{Entry, Matcher};
use crate::options::Options;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::Node;

pub struct MergedTree<'t> {
    /// What stands before the root, which is a byte order mark at most.
    pub prefix: &'t [u8],
    pub root: MergedNode<'t>,
    pub notes: Observations<'t>,
    pub amendments: Amendments<'t>,
    request: TreeRequest<'t>,
    versions: Sides<Option<Node<'t>>>,
}

impl<'t> MergedTree<'t> {
    pub fn superimpose(base: Option<Node<'t>>, left: Node<'t>, right: Node<'t>, request: TreeRequest<'t>) -> Self {
        let (versions, prefix) = (Sides::new(base, Some(left), Some(right)), &left.source.text[..left.span().start]);
        let (mut notes, amendments) = Default::default();
        let root =
            Superimposer::new(request, &amendments, &[], &mut notes).versions(versions, &Shifts::default(), None);
        MergedTree { prefix, root, notes, amendments, request, versions }
    }

    /// Takes each edit that has lost its place to where the other side moved its code.
    pub fn relocate(&mut self) {
        let Some(roots) = self.versions.all() else { return };
        self.amendments.grafts = find_grafts(self.request.matcher(), roots, &self.root);
        while !self.amendments.grafts.is_empty() {
            let places: Vec<_> = self.amendments.grafts.iter().flat_map(Graft::places).collect();
            let placed = self.revise(&places);
            if !placed.contains(&false) {
                return;
            }
            // A graft whose target is itself in conflict found no place, and its edit would be lost.
            let mut placed = placed.into_iter();
            self.amendments.grafts.retain(|_| placed.next() == Some(true));
            self.revise(&places);
        }
    }

    /// Puts back declarations of one side that the other side deleted, and leaves out others that one side wrote.
    pub fn amend(&mut self, kept: Vec<(Side, Span)>, dropped: Vec<(Side, Span)>) {
        let amended = kept.iter().chain(&dropped).cloned();
        let places: Vec<_> = self.amendments.grafts.iter().flat_map(Graft::places).chain(amended).collect();
        (self.amendments.kept, self.amendments.dropped) = (kept, dropped);
        self.revise(&places);
    }

    /// Puts the first addition of each pair above the second, wherever they meet.
    pub fn reorder(&mut self, orders: Vec<[u64; 2]>) {
        self.amendments.orders.extend(orders);
        let everywhere = Side::BRANCHES.into_iter().filter_map(|side| Some((side, self.versions[side]?.span())));
        self.revise(&everywhere.collect::<Vec<_>>());
    }

    /// Brings the nodes that hold `places` in line with the amendments, and says which grafts found their place.
    fn revise(&mut self, places: &[(Side, Span)]) -> Vec<bool> {
        let mut superimposer = Superimposer::new(self.request, &self.amendments, places, &mut self.notes);
        let earlier = std::mem::replace(&mut self.root, MergedNode::EMPTY);
        self.root = superimposer.versions(self.versions, &Shifts::default(), Some(earlier));
        superimposer.placed
    }
}

/// What to do at a terminal that both sides changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    Lines,
    /// Lines, and trees if those conflict.
    LinesThenTrees,
    Trees,
}

/// What a merge of trees is asked to do.
#[derive(Clone, Copy)]
pub struct TreeRequest<'t> {
    pub language: &'t Language,
    pub options: &'t Options,
    pub descent: Descent,
    /// Without a base, members unite and every other difference conflicts.
    pub has_base: bool,
}

impl TreeRequest<'_> {
    pub(super) fn matcher(&self) -> Matcher {
        Matcher { lookahead: self.options.lookahead }
    }
}

/// Three versions of a run of entries, to be merged where `mover` has it.
#[derive(Clone)]
pub struct Graft<'t> {
    pub mover: Side,
    /// The rule of the list that the run went into.
    pub rule: &'t Rule,
    pub runs: Sides<Vec<Entry<'t>>>,
    /// Where the edit stood, in the base and in the editor's version.
    pub absorbed: [(Side, Span); 2],
}

/// From the first comment of a run of entries to its last.
pub fn span_of(run: &[Entry<'_>]) -> Span {
    run.first().zip(run.last()).map_or(0..0, |(first, last)| first.lead.start..last.trail.end)
}

impl Graft<'_> {
    /// The bytes of the mover's version that the graft replaces.
    pub fn target(&self) -> Span {
        span_of(&self.runs[self.mover])
    }

    /// The parts of the three versions whose merge depends on the graft.
    pub fn places(&self) -> impl Iterator<Item = (Side, Span)> + use<> {
        self.absorbed.clone().into_iter().chain([(self.mover, self.target())])
    }
}

#[derive(Clone, Default)]
pub struct Amendments<'t> {
    /// In the order of their targets.
    pub grafts: Vec<Graft<'t>>,
    /// Declarations of one side that stay although the other side deleted them.
    pub kept: Vec<(Side, Span)>,
    /// Declarations that are left out although one side wrote them.
    pub dropped: Vec<(Side, Span)>,
    /// Pairs of additions at one place whose order is given, by their code hashes.
    pub orders: Vec<[u64; 2]>,
}

impl Amendments<'_> {
    /// Whether the edit to `span` of one version is applied elsewhere, or not at all.
    pub fn absorbs(&self, side: Side, span: &Span) -> bool {
        let mut absorbed = self.grafts.iter().flat_map(|graft| &graft.absorbed).chain(&self.dropped);
        absorbed.any(|(owner, place)| *owner == side && text::contains(place, span))
    }
}
