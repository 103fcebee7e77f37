//! Sets a result beside git's line merge, and tells of each place where the two part.

use foldhash::HashSet;

use super::naming::with_names;
use crate::document::outcome::{Conflict, ConflictKind, Merged, Resolution};
use crate::options::Options;
use crate::text::diff::changed_bytes;
use crate::text::line_merge::{Alignment, Change, Region};
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span, count_newlines, lines};

/// What stands between the label of an opening marker and the reason.
pub const BEFORE_REASON: &str = " -- pleach: ";

/// Reports what git stops at and no rule has spoken of, and writes on its marker why there is a
/// conflict that git would not show.
pub fn tell_differences(merged: &mut Merged, git: &Alignment<'_>, options: &Options) {
    let is_contested =
        |region: &&Region| region.change == Change::Both && git.slices(region).left != git.slices(region).right;
    let contested: Vec<&Region> = git.regions.iter().filter(is_contested).collect();
    if merged.conflicts.iter().any(|conflict| conflict.kind != ConflictKind::Lines) {
        add_reasons(merged, git, &contested, options);
    }
    if merged.conflicts.iter().any(|conflict| conflict.kind == ConflictKind::Lines) && merged.resolutions.is_empty() {
        // The line merge joins conflicts that lie close, so their number says nothing.
        return;
    }
    add_resolutions(merged, git, &contested);
}

/// `text` with only the label on each opening marker.
pub fn without_reasons(text: &[u8]) -> Vec<u8> {
    let parts = lines(text).flat_map(|line| {
        let reason = memchr::memmem::find(line, BEFORE_REASON.as_bytes()).filter(|_| line.starts_with(b"<"));
        reason.map_or([line, b""], |at| [&line[..at], &line[line.trim_ascii_end().len()..]])
    });
    parts.collect::<Vec<_>>().concat()
}

fn add_reasons(merged: &mut Merged, git: &Alignment<'_>, contested: &[&Region], options: &Options) {
    let texts = contested.iter().flat_map(|region| Side::ALL.map(|side| git.slices(region)[side]));
    let shown_by_git: HashSet<&[u8]> = texts.flat_map(lines).map(<[u8]>::trim_ascii).collect();
    let all: Vec<&[u8]> = lines(&merged.text).collect();
    let closing = vec![b'>'; options.marker_size];
    let is_news = |conflict: &Conflict| {
        let inside = all.iter().skip(conflict.line).take_while(|line| !line.starts_with(&closing));
        let mut telling = inside.map(|line| line.trim_ascii()).filter(|line| words(line).next().is_some());
        conflict.kind != ConflictKind::Lines
            && (conflict.is_finding || !telling.any(|line| shown_by_git.contains(line)))
    };
    let mut news = merged.conflicts.iter().filter(|conflict| is_news(conflict)).peekable();
    let mut text = Vec::with_capacity(merged.text.len());
    for (number, line) in (1..).zip(&all) {
        // A conflict in embedded text has its reason from the merge of that text.
        let is_bare = |_: &&Conflict| memchr::memmem::find(line, BEFORE_REASON.as_bytes()).is_none();
        let Some(conflict) = news.next_if(|conflict| conflict.line == number).filter(is_bare) else {
            text.extend_from_slice(line);
            continue;
        };
        let reason = match &conflict.rename {
            Some(rename) => rename.to_string(),
            None => with_names(&conflict.cause, &options.labels).replace(char::is_control, " "),
        };
        let (marker, end) = line.split_at(line.len() - if line.ends_with(b"\r\n") { 2 } else { 1 });
        text.extend([marker, BEFORE_REASON.as_bytes(), reason.as_bytes(), end].concat());
    }
    merged.text = text;
}

/// A rule may tell of its work far from where git stops, as for moved code. So this adds only as
/// many as are missing from the count.
fn add_resolutions(merged: &mut Merged, git: &Alignment<'_>, contested: &[&Region]) {
    let missing = contested.len().saturating_sub(merged.resolutions.len() + merged.conflicts.len());
    if missing == 0 {
        return;
    }
    let hunks = changed_bytes(git.texts.left.text, &merged.text);
    let in_result = |span: Span| {
        let shifted = |at: usize, passed: usize| match hunks[..passed].last() {
            Some(hunk) => hunk.after.end + at.saturating_sub(hunk.before.end),
            None => at,
        };
        let start = hunks.partition_point(|hunk| hunk.before.end < span.start);
        let from = shifted(hunks.get(start).map_or(span.start, |hunk| hunk.before.start.min(span.start)), start);
        from..shifted(span.end, hunks.partition_point(|hunk| hunk.before.start <= span.end))
    };
    let line_ends: Vec<usize> = memchr::memchr_iter(b'\n', &merged.text).collect();
    let line = |at: usize| line_ends.partition_point(|&end| end < at) + 1;
    let resolved = merged.resolutions.iter().map(|it| it.line..it.line);
    let mut told: Vec<Span> =
        resolved.chain(merged.conflicts.iter().map(|it| it.line..it.line + it.lines + 2)).collect();
    told.sort_by_key(|lines| lines.start);
    let last_line = count_newlines(&merged.text).max(1);
    let untold = contested.iter().filter_map(|region| {
        let span = in_result(git.spans(region).left);
        let place = line(span.start)..line(span.end);
        let before = &told[..told.partition_point(|lines| lines.start <= place.end)];
        (!before.last().is_some_and(|lines| text::touch(lines, &place))).then(|| Resolution {
            line: place.start.min(last_line),
            declaration: String::new(),
            rule: "separate-edits",
            reason: "the sides' edits meet in these lines, and not in the code".to_owned(),
        })
    });
    merged.resolutions.extend(untold.take(missing));
    merged.resolutions.sort_by_key(|resolution| resolution.line);
}
