//! What a merge of trees is asked to do.

use crate::language::Language;
use crate::matching::Matcher;
use crate::options::Options;

/// What to do at a terminal that both sides changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    Lines,
    /// Lines, and trees if those conflict.
    LinesThenTrees,
    Trees,
}

#[derive(Clone, Copy)]
pub struct Request<'t> {
    pub language: &'t Language,
    pub options: &'t Options,
    pub descent: Descent,
}

impl Request<'_> {
    pub(super) fn matcher(&self) -> Matcher {
        Matcher { lookahead: self.options.lookahead }
    }
}
