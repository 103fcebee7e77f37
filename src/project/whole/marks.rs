//! Turns findings across files into conflicts, as the check of one file does with its own.

use super::request::{FileMerge, Whole};
use crate::check::{self, Evidence, Fault, Provenance};
use crate::document::outcome::{ConflictKind, Merged};
use crate::document::{Page, render_page, tell_differences};
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::link::{Finding, Kind};
use crate::merge::pipeline::decode;
use crate::options::Mode;
use crate::text::line_merge::Alignment;
use crate::text::{self, Span, encoding};
use crate::tree::inputs::Inputs;

/// `result` with markers around each finding. `None` if there is nothing to choose between the sides there.
pub fn mark(whole: Whole<'_>, file: &FileMerge, result: &[u8], findings: &[&Finding]) -> Option<Merged> {
    let (language, options) = (whole.policy.language(&file.track.target, result)?, whole.policy.options(&file.track));
    let versions = whole.texts(&file.track);
    let (_, texts) = decode(versions.bytes()).ok()?;
    let (encoding, text) = encoding::decode(result)?;
    let page = Page::clean(encoding.prepare(text).into_owned());
    let own = |finding: &&Finding| check::Finding {
        fault: Fault::Contradiction(finding.message.clone()),
        evidence: Evidence::Proof,
        spans: line_span(&page.text, finding.at.line).into_iter().collect(),
        statements: Vec::new(),
        declaration: String::new(),
        mend: None,
    };
    let own: Vec<check::Finding> = findings.iter().map(own).collect();
    let alignment = Alignment::of_lines(texts.bytes(), options.algorithm);
    let mut marked = on_enough_stack(Budget::for_texts([&page.text]), || {
        let provenance = Provenance::by_comparison(&page.text, texts.bytes());
        check::mark(&Inputs::new(&language, &alignment), &page, &provenance, &own.iter().collect::<Vec<_>>())
    })
    .ok()?;
    for clash in &mut marked.clashes {
        let finding = findings.iter().find(|finding| finding.message == clash.cause.reason);
        let is_double = finding.is_some_and(|finding| finding.kind == Kind::Duplicate);
        clash.cause.kind = if is_double { ConflictKind::Duplicate } else { ConflictKind::Name };
        clash.rename = finding.and_then(|finding| finding.rename());
    }
    let mut stopped = Some(render_page(&marked, &options).into_merged(Mode::Line)).filter(|it| !it.is_clean())?;
    tell_differences(&mut stopped, &alignment, &options);
    let earlier = file.report.clone().unwrap_or_else(|| Merged::clean(Vec::new(), Mode::Line));
    Some(Merged { text: encoding.restore(stopped.text), conflicts: stopped.conflicts, ..earlier })
}

/// The line without its indentation and its end.
fn line_span(text: &[u8], number: usize) -> Option<Span> {
    let mut lines = text::lines(text);
    let start: usize = lines.by_ref().take(number.checked_sub(1)?).map(<[u8]>::len).sum();
    let line = lines.next()?;
    let end = line.trim_ascii_end().len();
    Some(start + text::leading_space(line).len().min(end)..start + end)
}
