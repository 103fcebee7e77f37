//! The nodes of a merged tree, and why each is as it is.

use std::borrow::Cow;

use super::indent::{Shift, Shifts};
use super::layout::ListLayout;
use crate::document::outcome::{ConflictKind, Merged};
use crate::language::grammar::Rule;
use crate::text::Span;
use crate::text::reason::Reason;
use crate::text::sides::{Side, Sides};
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
    Conflict(Box<NodeConflict<'t>>),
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

pub struct NodeConflict<'t> {
    pub texts: Sides<Vec<u8>>,
    /// Where in the base.
    pub base: Span,
    pub cause: ConflictCause<'t>,
}

pub struct Decided<'t> {
    pub decision: Decision<'t>,
    /// Where in the base.
    pub base: Span,
    pub node: MergedNode<'t>,
}

/// The merged children of a node.
pub struct MergedList<'t> {
    pub layout: ListLayout<'t>,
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
    Conflict,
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

    pub(super) fn conflict(texts: Sides<&[u8]>, base: Span, cause: ConflictCause<'t>) -> Self {
        MergedNode::Conflict(Box::new(NodeConflict { texts: texts.map(<[u8]>::to_vec), base, cause }))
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

/// A text that was merged without structure.
#[derive(Clone, Copy)]
pub enum TextKind<'t> {
    Node(&'t Rule),
    Comment,
}

/// What a rule settled.
#[derive(Clone, Copy)]
pub enum Decision<'t> {
    /// One side's edit was taken. That is the explanation where no rule gives another.
    SeparateEdits,
    Union,
    SameAddition,
    /// `side` gave the node the key that `renamed` has.
    Rename {
        side: Side,
        renamed: Node<'t>,
    },
    /// `side` changed only layout, and yields.
    Layout {
        side: Side,
    },
    /// `side` changed what is around the other's edit.
    Wrapping {
        side: Side,
    },
    /// `side` took what the other edited into a list of `rule`.
    Relocation {
        side: Side,
        rule: &'t Rule,
    },
    Words(TextKind<'t>),
    Handler(TextKind<'t>),
    /// The project's policy took the version number of `side`.
    Version {
        side: Side,
    },
}

/// What the sides disagree about.
pub enum ConflictCause<'t> {
    ChangedTwice(Sides<Node<'t>>),
    AddedTwice(Node<'t>),
    EditedText(TextKind<'t>),
    /// This side deleted a comment that the other edited.
    DeletedComment(Side),
    /// A handler's own words.
    Refused(Reason),
    /// An edit could not be merged where `side` took the code, into a list of `rule`.
    Relocated {
        side: Side,
        rule: &'t Rule,
    },
}

impl ConflictCause<'_> {
    pub fn kind(&self) -> ConflictKind {
        match self {
            ConflictCause::ChangedTwice(_) | ConflictCause::EditedText(_) | ConflictCause::Relocated { .. } => {
                ConflictKind::EditEdit
            }
            ConflictCause::AddedTwice(_) => ConflictKind::AddAdd,
            ConflictCause::DeletedComment(_) => ConflictKind::DeleteEdit,
            ConflictCause::Refused(_) => ConflictKind::Handler,
        }
    }
}
