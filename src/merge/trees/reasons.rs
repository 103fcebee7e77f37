//! Why a part of the merged tree is as it is.

use crate::document::outcome::ConflictKind;
use crate::language::grammar::Rule;
use crate::text::reason::Reason;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

/// A text that was merged without structure.
#[derive(Clone, Copy)]
pub enum Subject<'t> {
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
    Words(Subject<'t>),
    Handler(Subject<'t>),
    /// The project's policy took the version number of `side`.
    Version {
        side: Side,
    },
}

/// What the sides disagree about.
pub enum Dispute<'t> {
    ChangedTwice(Sides<Node<'t>>),
    AddedTwice(Node<'t>),
    EditedText(Subject<'t>),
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

impl Dispute<'_> {
    pub fn kind(&self) -> ConflictKind {
        match self {
            Dispute::ChangedTwice(_) | Dispute::EditedText(_) | Dispute::Relocated { .. } => ConflictKind::EditEdit,
            Dispute::AddedTwice(_) => ConflictKind::AddAdd,
            Dispute::DeletedComment(_) => ConflictKind::DeleteEdit,
            Dispute::Refused(_) => ConflictKind::Handler,
        }
    }
}
