//! What the rules get to see.

use std::cell::OnceCell;

use super::additions::{Additions, Passage};
use super::counterparts::{Counterparts, whole_lines};
use super::provenance::Provenance;
use crate::names::{Resolver, Use};
use crate::text::Span;
use crate::text::sides::{Side, Sides};
use crate::tree::fallback::Obstacle;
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
    /// The names of the result.
    pub names: Resolver<'t>,
    pub additions: [(Side, Additions<'t>); 2],
    pub counterparts: Sides<Counterparts<'t>>,
    versions: Sides<OnceCell<Option<Resolver<'t>>>>,
}

impl<'t, 'i> CheckContext<'t, 'i> {
    pub fn new(inputs: &'t Inputs<'i>, merged: &'t Source<'t>, result: &'t Provenance<'t>, method: Method<'t>) -> Self {
        let names = Resolver::new(merged);
        let additions = Side::BRANCHES.map(|side| (side, Additions::by(side, inputs, result, &names)));
        let counterparts = Sides::from_fn(|it| Counterparts::new(inputs.texts[it], result.text, &result.hunks[it]));
        CheckContext { inputs, result, method, names, additions, counterparts, versions: Sides::default() }
    }

    /// The names of one version, which is parsed for this if it was not yet.
    pub fn names_of(&self, side: Side) -> Option<&Resolver<'t>> {
        self.versions[side].get_or_init(|| self.inputs.parsed(side).ok().map(Resolver::new)).as_ref()
    }

    /// Why a version that some rule asked for has no tree. Only a line merge is sure to have a true base.
    pub fn missing_version(&self) -> Option<Obstacle> {
        let counts = |side: &Side| *side != Side::Base || matches!(self.method, Method::Lines);
        let mut asked = Side::ALL.into_iter().filter(counts).filter(|&side| self.versions[side].get().is_some());
        asked.find_map(|side| self.inputs.parsed(side).err())
    }

    /// Each passage with its author.
    pub fn passages(&self) -> impl Iterator<Item = (Side, &Additions<'t>, &Passage<'t>)> {
        self.additions.iter().flat_map(|(author, all)| all.passages.iter().map(move |passage| (*author, all, passage)))
    }

    pub fn is_new(&self, author: Side, passage: &Passage<'t>, used: &Use<'t>) -> bool {
        passage.is_new(used, || self.names_of(author.other()))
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

    /// The uses in the author's version that a use in the result may have come from.
    pub fn originals(&self, author: Side, used: &Use<'t>) -> Vec<Use<'t>> {
        let Some(own) = self.names_of(author) else { return Vec::new() };
        let like_it = |span: Span| own.all_uses_of(used.name, span).filter(|it| it.is_like(used)).collect::<Vec<_>>();
        self.counterparts[author].places_of(&used.span).map(like_it).find(|found| !found.is_empty()).unwrap_or_default()
    }

    /// The way from the root of one version to what a node of the result was there.
    pub fn original_path(&self, side: Side, node: Node<'t>, is_it: impl Fn(Node<'t>) -> bool) -> Option<Vec<Node<'t>>> {
        let own = self.names_of(side)?;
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
