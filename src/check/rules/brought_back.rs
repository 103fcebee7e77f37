//! A declaration that one side deleted, and that is back only because the other side moved it.
//!
//! To a line merge, both sides deleted the lines at the old place, and one added some elsewhere.

use std::cell::OnceCell;

use foldhash::HashSet;
use memchr::memmem;

use crate::check::exam::Exam;
use crate::check::finding::{Fault, Finding};
use crate::grammar::Children;
use crate::sides::{Side, Sides};
use crate::text::line_merge::Change;
use crate::text::{self, Span};

pub fn find(exam: &Exam<'_, '_>) -> Vec<Finding> {
    const LONGEST_LINE: usize = 1000;
    let (inputs, merged, result, kept) = (exam.inputs, exam.merged, exam.result, exam.method.kept());
    let alignment = &inputs.alignment;
    let of_both = alignment.regions.iter().filter(|region| !matches!(region.change, Change::One(_)));
    let removed: Vec<Span> =
        of_both.map(|region| alignment.spans(region).base).filter(|span| !span.is_empty()).collect();
    let base = inputs.texts.base;
    let removed_lines: HashSet<&[u8]> =
        removed.iter().flat_map(|span| text::lines(&base[span.clone()])).map(<[u8]>::trim_ascii).collect();
    let squeeze = |text: &[u8]| text::without_space(text).collect::<Vec<u8>>();
    let squeezed: Sides<OnceCell<Vec<u8>>> = Sides::default();
    let (mut findings, mut pending) = (Vec::new(), vec![merged.root()]);
    while let Some(parent) = pending.pop().filter(|_| !removed.is_empty()) {
        for node in
            parent.children_backwards().filter(|node| !node.rule().terminal && result.touched_by_any(&node.span()))
        {
            pending.push(node);
            let is_member = parent.rule().children == Children::Unordered && parent.rule().scope.is_some();
            let rest = &result.text[node.span().start..result.text.len().min(node.span().start + LONGEST_LINE)];
            let first_line = || text::lines(rest).next().unwrap_or_default().trim_ascii();
            if !is_member || !removed_lines.contains(first_line()) || node.unique_key().is_none() {
                continue;
            }
            let holds = |text: &[u8]| memmem::find(text, node.text()).is_some();
            let deleted = |side: Side| {
                let text = inputs.texts[side];
                !holds(text)
                    && memmem::find(squeezed[side].get_or_init(|| squeeze(text)), &squeeze(node.text())).is_none()
            };
            // A diff may cut a member's last lines off, where its neighbour ends alike.
            let was_removed =
                removed.iter().any(|span| holds(&base[span.start..base.len().min(span.end + node.text().len() / 2)]));
            let is_kept = kept.iter().any(|(side, span)| holds(&inputs.texts[*side][span.clone()]));
            let deleter = Side::BRANCHES.into_iter().find(|&side| was_removed && deleted(side));
            if let Some(side) = deleter.filter(|_| !is_kept) {
                let fault = Fault::BroughtBack { deleter: side, label: node.label().unwrap_or_default() };
                findings.push(Finding::new(fault, vec![node.span()]));
            }
        }
    }
    findings
}
