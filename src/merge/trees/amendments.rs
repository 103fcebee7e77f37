//! What was found out after superimposing: where moved code went, and which imports must stay.

use crate::language::grammar::Rule;
use crate::merge::matching::Entry;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};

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

#[derive(Clone, Copy, Default)]
pub struct Amendments<'a, 't> {
    /// In the order of their targets.
    pub grafts: &'a [Graft<'t>],
    /// Declarations of one side that stay although the other side deleted them.
    pub kept: &'a [(Side, Span)],
    /// Declarations that are left out although one side wrote them.
    pub dropped: &'a [(Side, Span)],
}

impl Amendments<'_, '_> {
    /// Whether the edit to `span` of one version is applied elsewhere, or not at all.
    pub fn absorbs(&self, side: Side, span: &Span) -> bool {
        let mut absorbed = self.grafts.iter().flat_map(|graft| &graft.absorbed).chain(self.dropped);
        absorbed.any(|(owner, place)| *owner == side && text::contains(place, span))
    }
}
