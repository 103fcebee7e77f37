//! What the rules get to see.

use std::cell::OnceCell;

use super::additions::Additions;
use super::counterparts::{Counterparts, whole_lines};
use super::provenance::Provenance;
use crate::names::syntax::Locator;
use crate::text::Span;
use crate::text::sides::{Side, Sides};
use crate::tree::fallback::FallbackCause;
use crate::tree::inputs::Inputs;
use crate::tree::{Node, Source};

/// What a merge of trees did on purpose, and what it takes its text to be.
#[derive(Clone, Copy, Default)]
pub struct Intent<'a> {
    /// Declarations that stay although one side deleted them.
    pub kept: &'a [(Side, Span)],
    /// Declarations that are left out although one side wrote them.
    pub dropped: &'a [(Side, Span)],
    /// What handlers were given and made.
    pub handled: &'a [u8],
    /// Where in the result a side's node was copied to.
    pub copies: &'a [Span],
}

/// How a result was made, as far as the check must allow for it.
#[derive(Clone, Copy)]
pub enum Method<'a> {
    /// By lines, which keeps each changed line by construction.
    Lines,
    /// By trees, with every edit in it.
    Trees(Intent<'a>),
    /// By choosing in conflicts, so that edits may be missing on purpose.
    Choice(Intent<'a>),
}

impl<'a> Method<'a> {
    pub fn intent(self) -> Intent<'a> {
        match self {
            Method::Lines => Intent::default(),
            Method::Trees(intent) | Method::Choice(intent) => intent,
        }
    }
}

/// One result beside the versions that it came from.
pub struct CheckContext<'t, 'i> {
    pub inputs: &'t Inputs<'i>,
    pub result: &'t Provenance<'t>,
    pub method: Method<'t>,
    pub merged: Locator<'t>,
    /// Left's and right's.
    pub additions: [Additions<'t>; 2],
    pub counterparts: Sides<Counterparts<'t>>,
    versions: Sides<OnceCell<Option<Locator<'t>>>>,
}

impl<'t, 'i> CheckContext<'t, 'i> {
    pub fn new(inputs: &'t Inputs<'i>, merged: &'t Source<'t>, result: &'t Provenance<'t>, method: Method<'t>) -> Self {
        let merged = Locator::new(merged.root());
        let additions = Side::BRANCHES.map(|side| Additions::by(side, inputs, result, &merged));
        let counterparts = Sides::from_fn(|it| Counterparts::new(inputs.texts[it], result.text, &result.hunks[it]));
        CheckContext { inputs, result, method, merged, additions, counterparts, versions: Sides::default() }
    }

    /// The tree of one version, which is parsed for this if it was not yet.
    pub fn version(&self, side: Side) -> Option<&Locator<'t>> {
        self.versions[side].get_or_init(|| Some(Locator::new(self.inputs.parsed(side).ok()?.root()))).as_ref()
    }

    /// Why a version that some rule asked for has no tree. Only a line merge is sure to have a true base.
    pub fn missing_version(&self) -> Option<FallbackCause> {
        let counts = |side: &Side| *side != Side::Base || matches!(self.method, Method::Lines);
        let mut asked = Side::ALL.into_iter().filter(counts).filter(|&side| self.versions[side].get().is_some());
        asked.find_map(|side| self.inputs.parsed(side).err())
    }

    /// Whether the author's version has the text at `span` more often than the result, so that the
    /// other side must have changed it. A diff alone may take one of two like lines for the other.
    pub fn was_changed(&self, author: Side, span: Span) -> bool {
        let own = self.inputs.texts[author];
        // With the rest of its lines, or a new first or last word would go unnoticed.
        let code = own[whole_lines(own, &span)].trim_ascii();
        let finder = memchr::memmem::Finder::new(code);
        let count = |text: &[u8]| {
            let starts_line =
                |at: &usize| text[..*at].iter().rev().take_while(|&&it| it != b'\n').all(u8::is_ascii_whitespace);
            finder.find_iter(text).filter(starts_line).count()
        };
        count(self.result.text) < count(own)
    }

    /// The way from the root of one version to what a node of the result was there.
    pub fn original_path(&self, side: Side, node: Node<'t>, is_it: impl Fn(Node<'t>) -> bool) -> Option<Vec<Node<'t>>> {
        let own = self.version(side)?;
        self.counterparts[side].places_of(&(node.span().start..node.span().start + 1)).find_map(|place| {
            let mut found = None;
            own.each_in(&place, &mut |path| {
                let last = path[path.len() - 1];
                if last.rule_id() == node.rule_id() && place.contains(&last.span().start) && is_it(last) {
                    found = Some(path.to_vec());
                }
            });
            found
        })
    }
}
