//! Merges text that has no structure: terminals by lines, comments by words, handlers, and embedded code.

use std::borrow::Cow;

use super::node::{ConflictCause, Decision, MergedNode, TextKind};
use super::tree::TreeRequest;
use crate::document::outcome::Merged;
use crate::language::Language;
use crate::language::grammar::{Embedded, Feature};
use crate::language::handler::{LineBreaks, Strategy, merge_words};
use crate::merge::pipeline;
use crate::options::{Mode, Options};
use crate::text::line_merge::{Alignment, Stretch};
use crate::text::sides::{Side, Sides};
use crate::text::{Span, is_blank, lines, trimmed_lines, without_line_end};
use crate::tree::Node;

pub struct TextMerge<'a, 't> {
    pub request: TreeRequest<'t>,
    /// Where in the base the text is.
    pub base: Span,
    /// Collects the texts that handlers were given and made.
    pub handled: &'a mut Vec<u8>,
}

fn owned<'t>(text: Vec<u8>) -> MergedNode<'t> {
    MergedNode::Text(Cow::Owned(text))
}

/// Whether `side` only trimmed the ends of lines, and the other side's text has nothing left to trim.
fn is_trimming_moot(texts: Sides<&[u8]>, side: Side) -> bool {
    let contents = |text| lines(text).map(without_line_end);
    contents(texts.base).map(<[u8]>::trim_ascii_end).eq(contents(texts[side]))
        && contents(texts[side.other()]).all(|line| line == line.trim_ascii_end())
}

impl<'t> TextMerge<'_, 't> {
    /// Merges texts that both sides changed.
    pub fn text(self, texts: Sides<&[u8]>, strategy: &Strategy, subject: TextKind<'t>) -> MergedNode<'t> {
        let mut decision = Decision::Handler(subject);
        let outcome = match strategy {
            Strategy::Set(set) => set.merge(texts),
            Strategy::Whole(handler) => handler.merge(texts).map_err(Into::into),
            Strategy::Version(version) => match version.rivals(texts) {
                Some(rivals) => {
                    let side = rivals.settle(self.request.options.versions);
                    decision = side.as_ref().map_or(decision, |&side| Decision::Version { side });
                    side.map(|side| texts[side].to_vec())
                }
                None => return self.lines(texts, |_| None, subject),
            },
            Strategy::Lines => return self.lines(texts, |_| None, subject),
            Strategy::Words(wording) => {
                let breaks = match subject {
                    TextKind::Comment => LineBreaks::Layout,
                    TextKind::Node(_) => LineBreaks::Content,
                };
                return self.lines(texts, |texts| merge_words(texts, breaks, *wording), subject);
            }
        };
        match outcome {
            Ok(merged) => {
                self.handled.extend([texts.base, texts.left, texts.right, &merged, b""].join(&b' '));
                owned(merged).decided(self.base, decision)
            }
            Err(reason) => MergedNode::conflict(texts, self.base, ConflictCause::Refused(reason)),
        }
    }

    /// `finer` gets the lines that conflict.
    fn lines(
        self,
        texts: Sides<&[u8]>,
        finer: impl Fn(Sides<&[u8]>) -> Option<Vec<u8>>,
        subject: TextKind<'t>,
    ) -> MergedNode<'t> {
        let stretches = Alignment::of_lines(texts, self.request.options.algorithm).stretches();
        let parts = stretches.into_iter().map(|stretch| match stretch {
            Stretch::Settled(text) => owned(text.to_vec()),
            Stretch::Contested(texts) => match finer(texts) {
                Some(merged) => owned(merged).decided(self.base.clone(), Decision::Words(subject)),
                None => match Side::BRANCHES.into_iter().find(|&side| is_trimming_moot(texts, side)) {
                    Some(side) => {
                        owned(texts[side.other()].to_vec()).decided(self.base.clone(), Decision::Layout { side })
                    }
                    None => MergedNode::conflict(texts, self.base.clone(), ConflictCause::EditedText(subject)),
                },
            },
        });
        MergedNode::Parts(parts.collect()).decided(self.base, Decision::SeparateEdits)
    }

    /// Merges comments and the white space around them.
    pub fn comment(self, mut texts: Sides<Cow<'t, [u8]>>) -> MergedNode<'t> {
        let bytes = texts.bytes();
        if let Some(side) = bytes.winner().or_else(|| bytes.winner_by(|a, b| trimmed_lines(a).eq(trimmed_lines(b)))) {
            let is_edited = bytes[side] != bytes.base;
            let taken = MergedNode::Text(std::mem::take(&mut texts[side]));
            return if is_edited { taken.decided(self.base, Decision::SeparateEdits) } else { taken };
        }
        let strategy = self.request.language.comment_strategy();
        match Side::BRANCHES.into_iter().find(|&side| is_blank(bytes[side])) {
            Some(side) => MergedNode::conflict(bytes, self.base, ConflictCause::DeletedComment(side)),
            None => self.text(bytes, strategy, TextKind::Comment),
        }
    }
}

/// The clean merge of leaves that hold code in another language, as a fenced block of Markdown does.
pub fn merge_embedded(request: TreeRequest<'_>, leaves: Sides<Node<'_>>, texts: Sides<&[u8]>) -> Option<Merged> {
    let name = match leaves.base.rule().embedded.as_ref()? {
        Embedded::Named(name) => name.as_str(),
        Embedded::Tagged(path) => {
            let tags = leaves.map(|leaf| Some(leaf.parent()?.select(path).first()?.unquoted())).all()?;
            tags.iter().all(|tag| *tag == tags.base).then_some(str::from_utf8(tags.base).ok()?)?
        }
    };
    let language = Language::builtin(name).or_else(|| Language::for_path(format!("file.{name}").as_ref()))?;
    // One level only, since each could double the work.
    if language.grammar.has(Feature::Embedded) {
        return None;
    }
    let options = Options { modes: vec![Mode::Auto], favor: None, ..request.options.clone() };
    let merged = pipeline::merge(texts, Some(&language), &options).ok()?;
    // The lines conflict, so a merge that had to fall back on them in some part has too little evidence.
    let fell_back = merged.warnings.len() > merged.suspicions.len();
    (merged.is_clean() && !fell_back).then_some(merged)
}
