//! What the walk hands down from a node to its children.

use super::data::ModuleName;
use super::expression::{DefinitionId, Expression};

/// What a node stands in.
#[derive(Clone, Default)]
pub struct Around {
    pub owner: Option<DefinitionId>,
    pub namespace: Option<ModuleName>,
    /// What is defined here is no member.
    pub is_local: bool,
    pub is_conditional: bool,
    /// The parent node defines `owner`.
    pub is_directly_owned: bool,
    /// The bodies here are entered, wanted or not, since they define attributes.
    pub is_constructor: bool,
    pub literal: Expression,
    /// What the imports here start with, and whether they are public.
    pub imports: Option<(Expression, Option<bool>)>,
}
