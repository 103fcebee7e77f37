//! Prints a document: its conflict markers, and the report with the line of each conflict and note.

use std::sync::Arc;

use super::marker_lines::{BEFORE_REASON, Marker};
use super::model::{ConflictBlock, Document, Note};
use super::outcome::{Conflict, Merged, Resolution, Severity};
use crate::options::{ConflictStyle, Favor, Mode, Options};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::reason::reason;
use crate::text::sides::{Side, Sides};
use crate::text::{self, encoding, lines, words};

impl Document {
    /// The conflicts as `options` show them: cut for their style, and with a reason on each marker that needs one.
    fn shown(&self, options: &Options) -> impl Iterator<Item = ConflictBlock> {
        let with_reason = |it| ConflictBlock { marker_reason: self.marker_reason(&it, &options.labels), ..it };
        self.refined(options.style, options).map(with_reason)
    }

    /// Left's and right's lines in the conflicts that `style` shows and that `options` leave open.
    pub fn conflict_lines(&self, style: ConflictStyle, options: &Options) -> usize {
        let shown = self.refined(style, options);
        shown.filter(|conflict| favor(conflict, options).is_none()).map(|conflict| count_lines(&conflict)).sum()
    }

    /// The file and its report. If it has conflicts, the report keeps the document.
    pub fn into_merged(self, mode: Mode, options: &Options) -> Merged {
        if self.conflicts.is_empty() {
            return self.report(mode, Vec::new());
        }
        let mut open = Vec::new();
        let printed = self.rewritten(self.shown(options), |_, conflict, printed| match favor(conflict, options) {
            Some(favor) => printed.push_favored(conflict, favor),
            None => {
                open.push(Conflict::of(conflict, printed.text.len()));
                printed.push_markers(conflict, &options.labels, options.marker_size);
            }
        });
        Merged { document: Some(Box::new(self)), ..printed.report(mode, open) }
    }

    /// The report of a document whose markers are part of its text. Each of `conflicts` has its position for a line.
    fn report(self, mode: Mode, mut conflicts: Vec<Conflict>) -> Merged {
        let (mut merged, mut line) = (Merged::clean(Vec::new(), mode), text::line_counter(&self.text));
        conflicts.iter_mut().for_each(|conflict| conflict.line = line(conflict.line));
        for (at, note) in self.notes {
            match note {
                Note::Resolution(resolution) => merged.resolutions.push(Resolution { line: line(at), ..resolution }),
                Note::Warning(mut finding) => {
                    (finding.line, finding.severity) = (line(at), Severity::Warning);
                    merged.warn(reason!(format!("line {}: ", finding.line), finding.reason.clone()));
                    merged.suspicions.push(*finding);
                }
            }
        }
        drop(line);
        Merged { text: self.encoding.encode(self.text), conflicts, ..merged }
    }

    /// The file, saved as it was, with each conflict as it is.
    pub fn write(&self) -> Vec<u8> {
        self.encoding.encode(self.with_markers().0)
    }

    /// For each conflict, the nearest line in `file`, whose markers may be cut and styled otherwise.
    pub fn lines_in(&self, file: &[u8]) -> Vec<usize> {
        let ((own, starts), (_, file)) = (self.with_markers(), encoding::decode(file).unwrap_or_default());
        let hunks = changed_bytes(&own, &file);
        starts.into_iter().map(|at| Mapping::forward(&hunks).position(at)).map(text::line_counter(&file)).collect()
    }

    /// The text with markers that no line in a conflict can pass for, and where each conflict starts.
    fn with_markers(&self) -> (Vec<u8>, Vec<usize>) {
        let inside = || self.conflicts.iter().flat_map(|conflict| conflict.texts.iter()).flat_map(|text| lines(text));
        let is_free = |&size: &usize| inside().filter_map(Marker::of).all(|marker| marker.size != size);
        let (size, mut starts) = ((self.marker_size..).find(is_free).unwrap_or(self.marker_size), Vec::new());
        let printed = self.rewritten(&self.conflicts, |_, conflict, printed| {
            starts.push(printed.text.len());
            printed.push_markers(conflict, &self.labels, size);
        });
        (printed.text, starts)
    }

    fn push_markers(&mut self, conflict: &ConflictBlock, labels: &Sides<Vec<u8>>, size: usize) {
        let ConflictBlock { texts, has_base, marker_reason, line_end, .. } = conflict;
        let label = |side: Side| [b" ", &labels[side][..]].concat();
        let reason = marker_reason.as_ref().map(|reason| format!("{BEFORE_REASON}{reason}")).unwrap_or_default();
        let sections = [
            Some((b'<', [label(Side::Left), reason.into_bytes()].concat(), &texts.left[..])),
            has_base.then(|| (b'|', label(Side::Base), &texts.base[..])),
            Some((b'=', Vec::new(), &texts.right[..])),
            Some((b'>', label(Side::Right), &[][..])),
        ];
        for (sign, label, text) in sections.into_iter().flatten() {
            self.push(&[&vec![sign; size][..], &label, line_end].concat());
            self.push_whole_lines(text, line_end);
        }
    }

    fn push_favored(&mut self, conflict: &ConflictBlock, favor: Favor) {
        let ConflictBlock { texts, cause, .. } = conflict;
        let taken = match favor {
            Favor::Left => reason!(Side::Left, "'s"),
            Favor::Right => reason!(Side::Right, "'s"),
            Favor::Union => reason!("both sides'"),
        };
        let reason = reason!(cause.reason.clone(), "; ", taken, " lines are taken, as asked");
        let resolution = Resolution::new(0, cause.declaration.clone(), "favor", reason);
        self.notes.push((self.text.len(), Note::Resolution(resolution)));
        if favor == Favor::Union {
            self.push_whole_lines(&texts.left, conflict.line_end);
        }
        self.push(if favor == Favor::Left { &texts.left } else { &texts.right });
    }

    fn push_whole_lines(&mut self, text: &[u8], line_end: &[u8]) {
        self.push(text);
        if !text.is_empty() && !text.ends_with(b"\n") {
            self.push(line_end);
        }
    }
}

/// No favor settles a finding.
fn favor(conflict: &ConflictBlock, options: &Options) -> Option<Favor> {
    options.favor.filter(|_| !conflict.cause.is_finding)
}

fn count_lines(conflict: &ConflictBlock) -> usize {
    lines(&conflict.texts.left).count() + lines(&conflict.texts.right).count()
}

impl Conflict {
    fn of(open: &ConflictBlock, line: usize) -> Conflict {
        Conflict {
            line,
            lines: count_lines(open),
            tokens: words::count_tokens(&open.texts.left) + words::count_tokens(&open.texts.right),
            declaration: open.cause.declaration.clone(),
            kind: open.cause.kind,
            cause: open.cause.reason.to_string(),
            reason: open.cause.reason.clone(),
            is_finding: open.cause.is_finding,
            has_moved_away: false,
        }
    }
}

impl Merged {
    /// Writes the markers anew in the style of `options`, which are otherwise those of the merge. Unless the result
    /// [depends on the style](Self::depends_on_style), it is then that of a merge with these options.
    #[cfg(feature = "cli")]
    pub(crate) fn restyle(&mut self, options: &Options) {
        let Some(document) = self.document.take() else { return };
        let restyled = document.into_merged(self.mode, options);
        let mut warnings = std::mem::take(&mut self.warnings);
        for (old, new) in self.suspicions.iter().map(|it| it.warning()).zip(&restyled.warnings) {
            warnings.iter_mut().filter(|warning| **warning == old).for_each(|warning| warning.clone_from(new));
        }
        let warning_reasons = [&self.warning_reasons[..], &restyled.warning_reasons].concat();
        *self = Merged { warnings, warning_reasons, times: self.times, ..restyled };
    }

    /// The result as a person is shown it with `options`, ready for choices. Each cause names the sides by their labels.
    pub(crate) fn document(&self, options: &Options) -> Document {
        let mut document = match &self.document {
            Some(own) => own.rewritten(own.shown(options), |_, conflict, new| new.push_unless_agreed(conflict)),
            None => {
                let (encoding, text) = encoding::decode(&self.text).unwrap_or_default();
                Document { encoding, ..Document::clean(text.into_owned()) }
            }
        };
        (document.labels, document.marker_size) = (options.labels.clone(), options.marker_size);
        for cause in document.conflicts.iter_mut().map(|conflict| Arc::make_mut(&mut conflict.cause)) {
            let rename = cause.rename.as_ref().map(|rename| format!("{rename}: ")).unwrap_or_default();
            cause.reason = reason!(rename, cause.reason.named(&options.labels));
        }
        document
    }
}
