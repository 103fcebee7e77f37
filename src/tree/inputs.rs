//! The three versions of a file, aligned by lines and parsed when that is first needed.

use std::cell::{Cell, OnceCell};
use std::time::{Duration, Instant};

use crate::language::Language;
use crate::limits::budget::Budget;
use crate::text::diff::{Hunk, Mapping};
use crate::text::line_merge::Alignment;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::fallback::{FallbackCause, ambiguous_backslash};
use crate::tree::{Node, ParseError, Source};

pub struct Inputs<'a> {
    pub language: &'a Language,
    pub texts: Sides<&'a [u8]>,
    pub alignment: &'a Alignment<'a>,
    parsed: Sides<OnceCell<Result<Source<'a>, FallbackCause>>>,
    pub parse_time: Cell<Duration>,
}

impl<'a> Inputs<'a> {
    pub fn new(language: &'a Language, alignment: &'a Alignment<'a>) -> Self {
        let texts = alignment.texts.as_ref().map(|lines| lines.text);
        Inputs { language, texts, alignment, parsed: Sides::default(), parse_time: Cell::default() }
    }

    /// How much work each stage of their merge may do.
    pub fn budget(&self) -> Budget {
        Budget::for_texts(self.texts.iter())
    }

    /// Fails if some version's encoding may mislead the parser.
    pub fn check_encoding(&self) -> Result<(), FallbackCause> {
        let doubt = |side| Some((side, ambiguous_backslash(self.texts[side], &self.language.grammar)?));
        Side::ALL.into_iter().find_map(doubt).map_or(Ok(()), |(side, at)| Err(FallbackCause::Backslash { side, at }))
    }

    /// One version's tree.
    pub fn parsed(&self, side: Side) -> Result<&Source<'_>, FallbackCause> {
        let (text, grammar) = (self.texts[side], &self.language.grammar);
        let parse = || {
            let started = Instant::now();
            let source = match Side::ALL.into_iter().find_map(|known| Some((known, self.already_parsed(known)?))) {
                Some((known, similar)) => {
                    Source::parse_like(text, grammar, similar, &self.alignment.hunks(known, side))
                }
                None => Source::parse(text, grammar),
            };
            self.parse_time.set(self.parse_time.get() + started.elapsed());
            source.map_err(|error| FallbackCause::Unparsed { side, error })
        };
        self.parsed[side].get_or_init(parse).as_ref().map_err(|cause| *cause)
    }

    pub fn already_parsed(&self, side: Side) -> Option<&Source<'a>> {
        self.parsed[side].get()?.as_ref().ok()
    }

    /// Parses a result, to which `hunks` lead from one version.
    pub fn parse_result<'r>(&'r self, text: &'r [u8], side: Side, hunks: &[Hunk]) -> Result<Source<'r>, ParseError> {
        match self.already_parsed(side) {
            Some(similar) => Source::parse_like(text, &self.language.grammar, similar, hunks),
            None => Source::parse(text, &self.language.grammar),
        }
    }

    /// All three trees, if they can be merged as trees.
    pub fn roots(&self) -> Result<Sides<Node<'_>>, FallbackCause> {
        let root = |side: Side| {
            let root = self.parsed(side)?.root();
            // Between conflict markers, what looks like members is two versions of them.
            match root.subtree().find(|node| node.rule().error && has_marker(node.source.text, node.span())) {
                Some(node) => Err(FallbackCause::Markers { side, at: node.span().start }),
                None => Ok(root),
            }
        };
        Sides::from_fn(root).transpose()
    }

    /// Whether `text` has no syntax error where it differs from one version, and no more broken entries.
    pub fn parses_as_well(&self, side: Side, text: &[u8]) -> bool {
        let hunks = text::diff::changed_bytes(self.texts[side], text);
        let is_new = |span: Span| !Mapping::backward(&hunks).touching(&span).is_empty();
        // A change may also break an entry far from it, such as the end of a block that has lost its start.
        let broken = |source: &Source<'_>| source.root().subtree().filter(|node| node.rule().error).count();
        let breaks_more = |source: &Source<'_>| match broken(source) {
            0 => false,
            count => self.parsed(side).is_ok_and(|own| broken(own) < count),
        };
        let parsed = self.parse_result(text, side, &hunks);
        parsed.is_ok_and(|source| source.root().first_error(&is_new).is_none() && !breaks_more(&source))
    }

    /// The first limit that a terminal ran into.
    pub fn limit_reached(&self) -> Option<FallbackCause> {
        let reached =
            |side: Side| Some(FallbackCause::Unparsed { side, error: self.already_parsed(side)?.limit_reached()? });
        Side::ALL.into_iter().find_map(reached)
    }
}

fn has_marker(text: &[u8], span: Span) -> bool {
    text::lines(&text[span]).any(|line| line.starts_with(b"<<<<<<<") || line.starts_with(b">>>>>>>"))
}
