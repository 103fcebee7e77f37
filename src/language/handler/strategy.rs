//! The ways in which a handler can take part in a merge.

use std::sync::Arc;

use super::interface::Handler;
use super::set::Set;
use super::version::Version;

/// A handler as the engine applies it.
#[derive(Clone)]
pub(crate) enum Strategy {
    /// By lines, with conflicts as small as the lines allow.
    Lines,
    /// By lines, and by words where those conflict.
    Words,
    /// On a list, rules for its entries. On a leaf, a merge of its separated parts.
    Set(Arc<Set>),
    /// By the policy for versions, where only a version differs.
    Version(Arc<Version>),
    /// All or nothing.
    Whole(Arc<dyn Handler>),
}
