//! Carries one side's edit of a member into the file that the other side moved the member to.
//!
//! The merge of one file does the work. It is given the mover's new file three times: with the base's
//! member in it, with the editor's, and as it is. So the edit meets the same rules and the same check as
//! any other.

use std::path::Path;

use super::journey::Journey;
use super::members::{Address, Member};
use crate::language::Language;
use crate::merge::matching::Matcher;
use crate::merge::pipeline;
use crate::merge::trees::Shift;
use crate::names::files::{Dialect, FileStore};
use crate::names::syntax::header;
use crate::options::Options;
use crate::text::sides::{Side, Sides};
use crate::text::{self, encoding};
use crate::tree::Source;

pub struct Transplant<'a> {
    pub language: &'a Language,
    pub options: &'a Options,
    pub matcher: Matcher,
    pub mover: Side,
    /// The versions of the old file, and the member's address there.
    pub from: (Sides<&'a [u8]>, &'a Address),
    /// The mover's version of the new file, and the member's address there.
    pub to: (&'a [u8], &'a Address),
    /// The editor's path of the old file, and the mover's of the new one.
    pub files: [&'a Path; 2],
}

pub struct Transplanted {
    /// The editor's version of the old file, without the edit.
    pub old_file: Vec<u8>,
    /// The mover's version of the new file, with it.
    pub new_file: Vec<u8>,
    /// Where the member starts there.
    pub line: usize,
}

impl Transplant<'_> {
    /// `None` if the edit conflicts with the mover's, or may mean something else at the new place.
    pub fn run(&self, store: &FileStore<'_>) -> Option<Transplanted> {
        let ((versions, old_address), (new_text, new_address), editor) = (self.from, self.to, self.mover.other());
        (!is_generated(new_text) || is_generated(versions.base)).then_some(())?;
        let parse = |text| Source::parse(text, &self.language.grammar).ok();
        let sources = [parse(versions.base)?, parse(versions[editor])?, parse(new_text)?];
        let base = self.member(&sources[0], old_address)?;
        let edited = self.member(&sources[1], old_address)?;
        let moved = self.member(&sources[2], new_address)?;
        // The mover's new callers are in files that this merge does not see.
        let terms = |member: &Member<'_>| -> Vec<u8> {
            let (header, text) = (header(member.node), member.node.source.text);
            let has_body = header.end < member.node.span().end;
            text::without_space(if has_body { &text[header] } else { b"" }).collect()
        };
        (terms(&base) == terms(&edited)).then_some(())?;

        let mut texts = Sides::new(replaced(&moved, &base), Vec::new(), Vec::new());
        (texts[editor], texts[self.mover]) = (replaced(&moved, &edited), new_text.to_vec());
        // git would stop here, so a mere warning is reason enough not to go on.
        let options = Options { favor: None, check: true, ..self.options.clone() };
        let merged = pipeline::merge(texts.bytes(), Some(self.language), &options).ok()?;
        (merged.is_clean() && merged.warnings.is_empty()).then_some(())?;

        let source = Source::parse(&merged.text, &self.language.grammar).ok()?;
        let arrived = self.member(&source, new_address)?;
        let journey = Journey {
            base: &base,
            edited: &edited,
            moved: &moved,
            arrived: &arrived,
            editor,
            files: self.files,
            remains: versions[self.mover],
            store,
            dialect: Dialect(self.language.grammar.clone()),
        };
        journey.keeps_meaning().then_some(())?;
        let line = text::line_and_column(&merged.text, arrived.node.span().start).0;
        Some(Transplanted { old_file: replaced(&edited, &base), new_file: merged.text.clone(), line })
    }

    fn member<'t>(&self, source: &'t Source<'t>, address: &Address) -> Option<Member<'t>> {
        let mut found = Member::all(self.matcher, source.root()).into_iter().filter(|it| it.address == *address);
        found.next().filter(|_| found.next().is_none())
    }
}

/// Whether a file says that a program writes it, which would undo the edit.
fn is_generated(text: &[u8]) -> bool {
    const HEAD_LINES: usize = 20;
    let says = |line: &[u8], sign: &str| memchr::memmem::find(line, sign.as_bytes()).is_some();
    let mut head = text::lines(text).take(HEAD_LINES).map(<[u8]>::to_ascii_lowercase);
    head.any(|line| ["do not edit", "@generated", "auto-generated"].iter().any(|sign| says(&line, sign)))
}

/// The file of `place` with `member` there instead, in the indentation and the line ends of that file.
fn replaced(place: &Member<'_>, member: &Member<'_>) -> Vec<u8> {
    let (file, source) = (place.node.source.text, member.node.source.text);
    let indentation = |it: &Member<'_>| text::indentation_at(it.node.source.text, it.span().start).to_vec();
    let (shift, body) = (Shift::new(&indentation(member), &indentation(place)), member.node.span());
    let (above, below) = (&source[member.span().start..body.start], &source[body.end..member.span().end]);
    let mut moved = [shift.text(above), shift.code(member.node, body), shift.text(below)].concat();
    let (from, to) = (encoding::usual_line_end(source), encoding::usual_line_end(file));
    if from != to {
        let line = |line: &[u8]| line.strip_suffix(from).map_or_else(|| line.to_vec(), |bare| [bare, to].concat());
        moved = text::lines(&moved).flat_map(line).collect();
    }
    [&file[..place.span().start], &moved, &file[place.span().end..]].concat()
}
