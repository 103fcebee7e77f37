//! Text that does not parse to the tree that was merged.
//!
//! Left makes the body of an `if` another `if`, without braces, and right adds an `else`. In the
//! merged tree it belongs to the outer one, and in the text to the inner.

use crate::check::context::CheckContext;
use crate::document::{Fault, Finding};
use crate::text::Span;

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    let (text, source) = (context.result.text, context.merged.root.source);
    // A block without brackets owns the comments after it, and those may have come or gone.
    let is_trivia = |span: Span| {
        let comments: usize = source.comments_in(span.clone()).iter().map(|it| visible(&text[it.clone()])).sum();
        comments == visible(&text[span])
    };
    let is_a_node = |copy: &Span| {
        let path = context.merged.path_to(&(copy.start..copy.start + 1));
        let starts_here = path.iter().rev().filter(|node| node.span().start == copy.start).map(|node| node.span().end);
        // A body that does not parse has a finding of its own.
        path.last().is_some_and(|leaf| leaf.rule().error || leaf.rule().structure.is_some())
            || starts_here.clone().any(|end| end == copy.end)
            || starts_here.clone().any(|end| is_trivia(end.min(copy.end)..end.max(copy.end)))
    };
    let is_changed = |copy: &&Span| context.result.touched_by_any(&(copy.start.saturating_sub(1)..copy.end + 2));
    let copies = context.method.intent().copies.iter().filter(is_changed);
    let finding = |copy: &Span| Finding::at(Fault::Misread { code: text[copy.clone()].to_vec() }, copy.clone());
    copies.filter(|copy| !is_a_node(copy)).map(finding).collect()
}

fn visible(text: &[u8]) -> usize {
    text.iter().filter(|byte| !byte.is_ascii_whitespace()).count()
}
