//! What a merge of trees is asked to do.

use crate::document::outcome::{MergeError, Merged};
use crate::language::Language;
use crate::merge::matching::Matcher;
use crate::options::Options;
use crate::text::sides::Sides;

/// The merge of a whole file, which the caller lends for a leaf that holds one.
pub type MergeFile = fn(Sides<&[u8]>, Option<&Language>, &Options) -> Result<Merged, MergeError>;

/// What to do at a terminal that both sides changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    Lines,
    /// Lines, and trees if those conflict.
    LinesThenTrees,
    Trees,
}

/// How many versions the file has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ways {
    Two,
    Three,
}

#[derive(Clone, Copy)]
pub struct Request<'t> {
    pub language: &'t Language,
    pub options: &'t Options,
    pub descent: Descent,
    pub merge_file: MergeFile,
}

impl Request<'_> {
    pub(super) fn matcher(&self) -> Matcher {
        Matcher { lookahead: self.options.lookahead }
    }
}
