//! Writes git's conflict markers.

use super::page::{Cause, LineClash, Page};
use super::refine::{refine, trim};
use crate::document::outcome::{Conflict, Finding, Merged, Resolution, Severity};
use crate::options::{ConflictStyle, Favor, Mode, Options};
use crate::text::diff::{Numbering, Pieces};
use crate::text::line_merge::{Alignment, Change, Region};
use crate::text::sides::{Side, Sides};
use crate::text::{count_newlines, encoding, lines, words};

/// A file with markers, and what they stand for.
#[derive(Default)]
pub struct Rendered {
    pub text: Vec<u8>,
    pub conflicts: Vec<Conflict>,
    pub resolutions: Vec<Resolution>,
    pub suspicions: Vec<Finding>,
    /// The number of conflicts, those that a [`Favor`] settled included.
    pub clashes: usize,
}

impl Rendered {
    pub fn into_merged(self, mode: Mode) -> Merged {
        let Rendered { text, conflicts, resolutions, suspicions, .. } = self;
        let warnings = suspicions.iter().map(Finding::warning).collect();
        Merged { conflicts, resolutions, warnings, suspicions, ..Merged::clean(text, mode) }
    }
}

/// The line merge, byte for byte as git writes it.
pub fn render_lines(alignment: &Alignment<'_>, options: &Options) -> Rendered {
    let texts = &alignment.texts;
    let mut writer = Writer::new(options, texts.left.text.len());
    let regions = refine(texts, &alignment.regions, options);
    writer.regions(texts, &regions, &Cause::lines(String::new()), |region| marker_line_end(texts, region));
    writer.rendered
}

pub fn render_page(page: &Page, options: &Options) -> Rendered {
    let mut writer = Writer::new(options, page.text.len());
    let (mut remarks, mut suspicions) = (page.remarks.iter().peekable(), page.suspicions.iter().peekable());
    let mut done = 0;
    for clash in page.clashes.iter().map(Some).chain([None]) {
        let to = clash.map_or(page.text.len(), |clash| clash.from);
        let first_line = writer.line();
        let mut counted = (done, first_line);
        while let Some(remark) = remarks.next_if(|remark| remark.at <= to) {
            let (declaration, reason) = (remark.declaration.clone(), remark.reason.clone());
            let line = count_lines(&page.text, &mut counted, remark.at);
            writer.rendered.resolutions.push(Resolution { line, declaration, rule: remark.rule, reason });
        }
        counted = (done, first_line);
        while let Some((at, Cause { kind, declaration, reason, .. })) = suspicions.next_if(|(at, _)| *at <= to) {
            let (line, severity) = (count_lines(&page.text, &mut counted, *at), Severity::Warning);
            let (declaration, cause) = (declaration.clone(), reason.clone());
            writer.rendered.suspicions.push(Finding { line, declaration, kind: *kind, severity, cause });
        }
        writer.push(&page.text[done..to]);
        if let Some(clash) = clash {
            writer.clash(clash);
            done = clash.to;
        }
    }
    writer.rendered
}

/// The line of byte `at`. `counted` holds an earlier byte and its line, and moves on.
fn count_lines(text: &[u8], counted: &mut (usize, usize), at: usize) -> usize {
    let at = at.max(counted.0);
    *counted = (at, counted.1 + count_newlines(&text[counted.0..at]));
    counted.1
}

/// Git writes CRLF after markers only if no version speaks against it.
fn marker_line_end(texts: &Sides<Pieces<'_>>, region: &Region) -> &'static [u8] {
    let is_crlf = |side: Side, line: usize| {
        let mut candidates = (0..texts[side].len().min(line + 1)).rev().map(|at| texts[side].slice(at..at + 1));
        candidates.find(|text| text.ends_with(b"\n")).map(|text| text.ends_with(b"\r\n"))
    };
    let allows = |side: Side| is_crlf(side, region.pieces[side].start.saturating_sub(1)) != Some(false);
    if allows(Side::Left) && allows(Side::Right) && is_crlf(Side::Base, 0) == Some(true) { b"\r\n" } else { b"\n" }
}

struct Writer<'a> {
    options: &'a Options,
    rendered: Rendered,
    /// How far line ends were counted, and the line there.
    counted: (usize, usize),
}

impl<'a> Writer<'a> {
    fn new(options: &'a Options, size: usize) -> Self {
        let rendered = Rendered { text: Vec::with_capacity(size + size / 8), ..Rendered::default() };
        Writer { options, rendered, counted: (0, 1) }
    }

    fn push(&mut self, text: &[u8]) {
        self.rendered.text.extend_from_slice(text);
    }

    /// The number of the line being written.
    fn line(&mut self) -> usize {
        count_lines(&self.rendered.text, &mut self.counted, self.rendered.text.len())
    }

    fn clash(&mut self, clash: &LineClash) {
        let mut numbering = Numbering::with_capacity(16);
        let texts = clash.texts.bytes().map(|text| Pieces::lines(text, &mut numbering));
        if clash.texts.left == clash.texts.right {
            return self.push(&clash.texts.left);
        }
        let mut whole = Region { change: Change::Both, pieces: texts.as_ref().map(|text| 0..text.len()) };
        whole = trim(&texts, &whole, &Side::ALL);
        let above = &self.rendered.text[self.rendered.text.len().saturating_sub(2)..];
        let end = encoding::usual_line_end(&[above, &clash.texts.left, &clash.texts.right].concat());
        let known = self.rendered.conflicts.len();
        self.regions(&texts, &refine(&texts, &[whole], self.options), &clash.cause, |_| end);
        self.rendered.conflicts[known..].iter_mut().for_each(|conflict| conflict.rename.clone_from(&clash.rename));
    }

    /// Writes left's text with `regions` applied.
    fn regions(
        &mut self,
        texts: &Sides<Pieces<'_>>,
        regions: &[Region],
        cause: &Cause,
        line_end: impl Fn(&Region) -> &'static [u8],
    ) {
        let mut done = 0;
        for region in regions {
            self.push(texts.left.slice(done..region.pieces.left.start));
            let slices = Sides::from_fn(|side| texts[side].slice(region.pieces[side].clone()));
            match region.change {
                Change::One(side) => self.push(slices[side]),
                _ => self.conflict(slices, cause, line_end(region)),
            }
            done = region.pieces.left.end;
        }
        self.push(texts.left.slice(done..texts.left.len()));
    }

    fn conflict(&mut self, texts: Sides<&[u8]>, cause: &Cause, end: &[u8]) {
        self.rendered.clashes += 1;
        let favor = self.options.favor.filter(|_| !cause.is_finding);
        if let Some(favor) = favor {
            let taken = match favor {
                Favor::Left => "left's lines are",
                Favor::Right => "right's lines are",
                Favor::Union => "both sides' lines are",
            };
            let (line, declaration) = (self.line(), cause.declaration.clone());
            let reason = format!("{}; {taken} taken, as asked", cause.reason);
            self.rendered.resolutions.push(Resolution { line, declaration, rule: "favor", reason });
        }
        match favor {
            Some(Favor::Left) => return self.push(texts.left),
            Some(Favor::Right) => return self.push(texts.right),
            Some(Favor::Union) => {
                self.push_lines(texts.left, end);
                return self.push(texts.right);
            }
            None => {}
        }
        let line = self.line();
        self.rendered.conflicts.push(Conflict {
            line,
            lines: lines(texts.left).count() + lines(texts.right).count(),
            tokens: words::count_tokens(texts.left) + words::count_tokens(texts.right),
            declaration: cause.declaration.clone(),
            kind: cause.kind,
            cause: cause.reason.clone(),
            is_finding: cause.is_finding,
            rename: None,
            has_moved_away: false,
        });
        self.marker(b'<', Some(Side::Left), end);
        self.push_lines(texts.left, end);
        if self.options.style != ConflictStyle::Merge {
            self.marker(b'|', Some(Side::Base), end);
            self.push_lines(texts.base, end);
        }
        self.marker(b'=', None, end);
        self.push_lines(texts.right, end);
        self.marker(b'>', Some(Side::Right), end);
    }

    fn push_lines(&mut self, text: &[u8], end: &[u8]) {
        self.push(text);
        if !text.is_empty() && !text.ends_with(b"\n") {
            self.push(end);
        }
    }

    fn marker(&mut self, sign: u8, label: Option<Side>, end: &[u8]) {
        let options = self.options;
        self.rendered.text.extend(std::iter::repeat_n(sign, options.marker_size));
        if let Some(side) = label {
            self.push(b" ");
            self.push(&options.labels[side]);
        }
        self.push(end);
    }
}
