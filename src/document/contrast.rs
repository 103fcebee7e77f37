//! Compares a result with git's line merge, so that each difference between the two is explained.

use super::model::{Document, Note};
use super::outcome::{ConflictKind, Resolution};
use crate::options::{ConflictStyle, Options};
use crate::text::diff::{Mapping, changed_bytes};
use crate::text::line_merge::Alignment;
use crate::text::{self, Span, lines};

impl Document {
    /// Notes which lines git has in conflict, since other conflicts get a reason on their marker, and adds a resolution
    /// for each of git's conflicts that nothing else accounts for.
    pub fn compare_with_git(&mut self, git: &Alignment<'_>, options: &Options) {
        if self.conflicts.iter().any(|conflict| conflict.cause.kind == ConflictKind::Lines) && self.notes.is_empty() {
            return;
        }
        if !self.conflicts.is_empty() {
            let texts = git.contested().flat_map(|region| git.slices(region).into_array());
            self.git_conflict_lines = texts.flat_map(lines).map(|line| text::hash(line.trim_ascii())).collect();
        }
        let resolutions = self.unexplained(git, options).into_iter().map(|at| {
            let reason = "the sides' edits meet in these lines, and not in the code";
            (at, Note::Resolution(Resolution::new(0, String::new(), "separate-edits", reason)))
        });
        self.add_notes(resolutions);
    }

    /// Where git's conflicts are that have neither a resolution nor a conflict near them. A rule may report its work far
    /// from where git stops, as for moved code, so this gives only as many as are missing from the count.
    fn unexplained(&self, git: &Alignment<'_>, options: &Options) -> Vec<usize> {
        let resolved = self.notes.iter().filter(|(_, note)| matches!(note, Note::Resolution(_)));
        let mut explained: Vec<Span> = resolved.map(|&(at, _)| at..at).collect();
        let count = git.contested().count();
        if count <= explained.len() + self.conflicts.len() {
            return Vec::new();
        }
        explained.extend(self.refined(ConflictStyle::Merge, options).map(|conflict| conflict.span));
        explained.sort_by_key(|span| span.start);
        let hunks = changed_bytes(git.texts.left.text, &self.text);
        let last_line = text::start_of_line(&self.text, text::count_newlines(&self.text));
        let mut line = text::line_counter(&self.text);
        let explained: Vec<Span> = explained.iter().map(|span| line(span.start)..line(span.end)).collect();
        let places = git.contested().filter_map(|region| {
            let span = Mapping::forward(&hunks).wide_span(&git.spans(region).left);
            let place = line(span.start)..line(span.end);
            let above = &explained[..explained.partition_point(|lines| lines.start <= place.end)];
            (!above.last().is_some_and(|lines| text::touch(lines, &place))).then(|| span.start.min(last_line))
        });
        places.take(count.saturating_sub(explained.len())).collect()
    }
}
