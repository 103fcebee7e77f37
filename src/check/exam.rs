//! What the rules get to see.

use std::cell::OnceCell;

use super::provenance::Provenance;
use crate::inputs::Inputs;
use crate::names::Resolver;
use crate::sides::{Side, Sides};
use crate::text::Span;
use crate::tree::Source;

/// How a result was made, as far as the check must allow for it.
#[derive(Clone, Copy)]
pub enum Method<'a> {
    Lines,
    Trees {
        /// Declarations that were kept on purpose although one side deleted them.
        kept: &'a [(Side, Span)],
        /// What handlers were given and made.
        handled: &'a [u8],
    },
}

impl<'a> Method<'a> {
    pub fn kept(self) -> &'a [(Side, Span)] {
        match self {
            Method::Lines => &[],
            Method::Trees { kept, .. } => kept,
        }
    }
}

/// One result beside the versions that it came from.
pub struct Exam<'t, 'i> {
    pub inputs: &'t Inputs<'i>,
    pub merged: &'t Source<'t>,
    pub result: &'t Provenance<'t>,
    pub method: Method<'t>,
    /// The names of the result.
    pub names: Resolver<'t>,
    versions: Sides<OnceCell<Option<Resolver<'t>>>>,
}

impl<'t, 'i> Exam<'t, 'i> {
    pub fn new(inputs: &'t Inputs<'i>, merged: &'t Source<'t>, result: &'t Provenance<'t>, method: Method<'t>) -> Self {
        Exam { inputs, merged, result, method, names: Resolver::new(merged), versions: Sides::default() }
    }

    /// The names of one version, which is parsed for this if it was not yet.
    pub fn names_of(&self, side: Side) -> Option<&Resolver<'t>> {
        self.versions[side].get_or_init(|| self.inputs.parsed(side).ok().map(Resolver::new)).as_ref()
    }
}
