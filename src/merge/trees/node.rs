//! The nodes of a merged tree.

use std::borrow::Cow;

use super::indent::{Shift, Shifts};
use super::layout::Layout;
use super::reasons::{Decision, Dispute};
use crate::document::outcome::Merged;
use crate::text::Span;
use crate::text::sides::Sides;
use crate::tree::Node;

/// What became of the versions of one node, or of one comment.
pub enum MergedNode<'t> {
    /// The part `span` of one side's node.
    Copy {
        node: Node<'t>,
        span: Span,
        shift: Shift,
    },
    /// Text that was merged by lines, by words or by a handler.
    Text(Cow<'t, [u8]>),
    /// The clean merge of a leaf in another language, with what the check suspects in it.
    Embedded(Box<Merged>),
    Conflict(Box<Conflict<'t>>),
    List(Box<MergedList<'t>>),
    /// One after the other: the stretches of a text, or a copy with merged code inside it.
    Parts(Vec<MergedNode<'t>>),
    /// A node together with the rule that made it.
    Decided(Box<Decided<'t>>),
    /// A node that messages about its inside name by the key of `holder`.
    Declaration {
        holder: Node<'t>,
        node: Box<MergedNode<'t>>,
    },
}

pub struct Conflict<'t> {
    pub texts: Sides<Vec<u8>>,
    /// Where in the base.
    pub base: Span,
    pub dispute: Dispute<'t>,
}

pub struct Decided<'t> {
    pub decision: Decision<'t>,
    /// Where in the base.
    pub base: Span,
    pub node: MergedNode<'t>,
}

/// The merged children of a node.
pub struct MergedList<'t> {
    pub layout: Layout<'t>,
    pub shifts: Shifts,
    /// One for each slot of the layout.
    pub fillings: Vec<Filling<'t>>,
    /// What follows the last entry.
    pub rest: MergedNode<'t>,
    /// The outermost terminal around the list, if it lies in one.
    pub terminal: Option<Sides<Node<'t>>>,
}

/// What stands in one slot of a list.
pub enum Filling<'t> {
    Entry(MergedEntry<'t>),
    /// A graft in place of this entry, with its comments, and perhaps of the next ones.
    Graft(MergedEntry<'t>),
    /// The graft in an earlier slot stands for this entry too.
    Covered,
    /// The slot says which entries of each side are in conflict.
    Clash,
}

pub struct MergedEntry<'t> {
    /// The indentation that it gets if it starts a line. `None` if it starts none in any version.
    pub indentation: Option<Cow<'t, [u8]>>,
    pub shifts: Shifts,
    pub body: MergedNode<'t>,
    pub comments: Option<Box<Comments<'t>>>,
}

/// The merged parts of an [`Entry`](crate::merge::matching::Entry) around its body.
pub struct Comments<'t> {
    pub lead: MergedNode<'t>,
    pub joint: MergedNode<'t>,
    pub trail: MergedNode<'t>,
}

impl<'t> MergedNode<'t> {
    pub const EMPTY: MergedNode<'t> = MergedNode::Text(Cow::Borrowed(b""));

    pub(super) fn conflict(texts: Sides<&[u8]>, base: Span, dispute: Dispute<'t>) -> Self {
        MergedNode::Conflict(Box::new(Conflict { texts: texts.map(<[u8]>::to_vec), base, dispute }))
    }

    pub(super) fn decided(self, base: Span, decision: Decision<'t>) -> Self {
        MergedNode::Decided(Box::new(Decided { decision, base, node: self }))
    }

    /// The list that this node is, under whatever explains it.
    pub(super) fn into_list(self) -> Option<Box<MergedList<'t>>> {
        match self {
            MergedNode::List(list) => Some(list),
            MergedNode::Decided(decided) => decided.node.into_list(),
            MergedNode::Declaration { node, .. } => node.into_list(),
            _ => None,
        }
    }

    /// Calls `visit` on each list, outer ones first.
    pub(super) fn each_list(&self, visit: &mut impl FnMut(&MergedList<'t>)) {
        match self {
            MergedNode::List(list) => {
                visit(list);
                for filling in &list.fillings {
                    if let Filling::Entry(entry) | Filling::Graft(entry) = filling {
                        entry.body.each_list(visit);
                    }
                }
            }
            MergedNode::Parts(parts) => parts.iter().for_each(|part| part.each_list(visit)),
            MergedNode::Decided(decided) => decided.node.each_list(visit),
            MergedNode::Declaration { node, .. } => node.each_list(visit),
            MergedNode::Copy { .. } | MergedNode::Text(_) | MergedNode::Embedded(_) | MergedNode::Conflict(_) => {}
        }
    }
}
